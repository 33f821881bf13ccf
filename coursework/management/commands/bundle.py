from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand, CommandError
from tqdm import tqdm

from coursework.classroom import bundles
from coursework.classroom.models import Assignment, Bundle
from coursework.management.base import prepare
from coursework.server.folders import replacing


class Command(BaseCommand):
    help = "Write a group's worked notes or answer keys as one ZIP."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument(
            "group", help="its name, or the id in the address of an assignment's board"
        )
        parser.add_argument("--course", help="if the group has several assignments")
        parser.add_argument("--kind", choices=Bundle.Kind.values, default=Bundle.Kind.NOTES)
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES))
        parser.add_argument("--output", type=Path, required=True, metavar="FILE.zip")

    def handle(self, *args: str, **options: Any) -> None:
        prepare()
        found = [
            each
            for each in Assignment.objects.select_related("group")
            if options["group"] in (each.group.name, str(each.id))
            and options["course"] in (None, each.course_id)
        ]
        if len(found) != 1:
            listed = ", ".join(f"{each.id} ({each.course_id})" for each in found)
            message = (
                f"name one of these assignments: {listed}"
                if found
                else "there is no such group with such an assignment"
            )
            raise CommandError(message, returncode=2)
        kind, language = options["kind"], options["lang"] or found[0].course.language
        parts = (
            bundles.Part(
                work, bundles.suffix_of(kind), bundles.order_of(work, kind, language).make()
            )
            for work in tqdm(list(bundles.works_of(found[0])), unit="file")
        )
        with replacing(options["output"]) as target:
            bundles.pack(target, parts, language)

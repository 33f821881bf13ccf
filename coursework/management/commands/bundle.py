from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.core.management.base import BaseCommand
from tqdm import tqdm

from coursework.classroom import bundles
from coursework.classroom.models import Bundle
from coursework.management.base import add_assignment, assignment_named, prepare
from coursework.server.folders import replacing


class Command(BaseCommand):
    help = "Write a group's worked notes or answer keys as one ZIP."

    def add_arguments(self, parser: ArgumentParser) -> None:
        add_assignment(parser)
        parser.add_argument("--kind", choices=Bundle.Kind.values, default=Bundle.Kind.NOTES)
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES))
        parser.add_argument("--output", type=Path, required=True, metavar="FILE.zip")

    def handle(self, *args: str, **options: Any) -> None:
        prepare()
        assignment = assignment_named(options)
        kind, language = options["kind"], options["lang"] or assignment.course.language
        parts = (
            bundles.Part(
                work, bundles.suffix_of(kind), bundles.order_of(work, kind, language).make()
            )
            for work in tqdm(list(bundles.works_of(assignment)), unit="file")
        )
        with replacing(options["output"]) as target:
            bundles.pack(target, parts, language)

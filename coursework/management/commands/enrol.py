import json
from argparse import ArgumentParser
from collections import defaultdict
from pathlib import Path
from typing import Any

from django.conf import settings
from django.contrib.auth.models import User
from django.utils import translation

from calc.worksheet import BadInput, Text, _
from calc.worksheet.typed import read_text
from coursework.checking import spreadsheets
from coursework.classroom import accounts, intake, rosters
from coursework.classroom.rosters.reading import LONGEST_GROUP
from coursework.documents.wording import plain
from coursework.management.base import PlainCommand, prepare
from coursework.notes.input_files import read_file


class Command(PlainCommand):
    help = "Add the students of a list to their groups, and print them as JSON."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("file", type=Path, help="CSV, XLSX, XLS, ODS or plain text")
        parser.add_argument("--group", default="", metavar="NAME", help="for rows that name none")
        parser.add_argument("--dry-run", action="store_true", help="print, and save nothing")
        parser.add_argument("--instructor", metavar="NAME", help="whose groups they are")
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES), help="of the messages")

    def handle(self, *args: str, **options: Any) -> None:
        with translation.override(options["lang"] or settings.LANGUAGE_CODE):
            try:
                roster = _read(options["file"], options["group"])
                prepare()
                owner = _owner(options["instructor"], {each.group for each in roster.entries})
            except BadInput as error:
                self.refuse(error)
            for each in roster.left_out:
                self._say(_("Left out. {text}", text=each))
            if owner and not options["instructor"] and User.objects.count() > 1:
                text = _("The groups are those of {name}; see --instructor.", name=owner.username)
                self._say(text)
            students = self._enrol(owner, roster.entries, options["dry_run"])
        printed = json.dumps([each._asdict() for each in students], ensure_ascii=False, indent=1)
        self.print_bytes(printed.encode() + b"\n")

    def _enrol(
        self, owner: User | None, entries: list[rosters.Entry], dry_run: bool
    ) -> list[rosters.Entry]:
        """Everyone on the list, as they stand once it is saved."""
        rows = self._without_repeats(intake.compare(owner, entries))
        for entry, _state, student in rows:
            if student and (student.name != entry.name or _differ(entry, intake.entry_of(student))):
                text = _(
                    "{listed} is taken for {name}, who is in {group} already and is not changed.",
                    listed=entry.name,
                    name=student.name,
                    group=entry.group,
                )
                self._say(text)
        new = iter(intake.numbered(owner, [row.entry for row in rows if not row.student]))
        if not dry_run:
            kept = [row.entry for row in rows]
            intake.save(
                owner or accounts.first_instructor(), kept, lambda _at, row: not row.student
            )
        return [
            intake.entry_of(student)._replace(email=student.email or entry.email)
            if student
            else next(new)
            for entry, _state, student in rows
        ]

    def _without_repeats(self, rows: list[intake.Row]) -> list[intake.Row]:
        """There is nobody to ask, so a namesake is another person only by an email or a variant."""
        kept = []
        earlier: dict[tuple[str, ...], list[rosters.Entry]] = defaultdict(list)
        for row in rows:
            namesakes = earlier[rosters.identity(row.entry)]
            if row.state == "namesake" and not all(_differ(row.entry, each) for each in namesakes):
                text = _(
                    "{name} is listed twice in {group}, and taken once. Add a namesake on the site.",
                    name=row.entry.name,
                    group=row.entry.group,
                )
                self._say(text)
            else:
                kept.append(row)
                namesakes.append(row.entry)
        return kept

    def _say(self, text: Text) -> None:
        self.stderr.write(plain(text))


def _differ(one: rosters.Entry, other: rosters.Entry) -> bool:
    marks = ((each.cipher, each.number, each.email.casefold()) for each in (one, other))
    return any(a and b and a != b for a, b in zip(*marks, strict=True))


def _read(path: Path, group: str) -> rosters.Roster:
    # Under an ASCII locale, Python hands on a Cyrillic argument as escaped bytes.
    group = group.encode(errors="surrogateescape").decode(errors="replace")
    try:
        group = read_text(group, LONGEST_GROUP)
    except BadInput as error:
        raise BadInput(error.text, "--group") from None
    tabs = spreadsheets.read_tabs(read_file(path, spreadsheets.LARGEST_KB))
    roster = rosters.read_roster(tabs, group)
    if roster.errors:
        raise BadInput(roster.errors[0])
    for entry in roster.entries:
        if not entry.group:
            raise BadInput(
                _("The list names no group for {name}. Give one with --group.", name=entry.name)
            )
    return roster


def _owner(name: str | None, groups: set[str]) -> User | None:
    """The one named; or the only one who has any of these groups; or else the first, if there is one."""
    if name is not None:
        if found := User.objects.filter(username=name).first():
            return found
        raise BadInput(_("There is no instructor named {name}.", name=name))
    teaching = list(User.objects.filter(taught__name__in=groups).distinct().order_by("id"))
    if len(teaching) > 1:
        names = ", ".join(each.username for each in teaching)
        text = _(
            "Several instructors have these groups: {names}. Name one with --instructor.",
            names=names,
        )
        raise BadInput(text)
    return teaching[0] if teaching else User.objects.order_by("-is_superuser", "id").first()

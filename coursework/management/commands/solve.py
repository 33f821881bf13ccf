import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any, NoReturn

from django.conf import settings
from django.core.management.base import BaseCommand, CommandParser
from django.utils import translation

from calc.courses import COURSES, Course
from calc.worksheet import BadInput, Text, _, verbatim
from calc.worksheet.typed import read_name
from coursework import brief, database
from coursework.documents import FORMATS
from coursework.export.pdf import HOW_TO_GET_PANGO, PangoMissing
from coursework.export.wording import plain
from coursework.input_files import read_input_file


class Command(BaseCommand):
    help = "Work a course for one variant and write the note."
    requires_system_checks = []

    def create_parser(self, prog_name: str, subcommand: str, **kwargs: Any) -> CommandParser:
        parser = super().create_parser(prog_name, subcommand, **kwargs)
        parser.error = lambda message: self._stop(verbatim("{text}", text=message))  # type: ignore[method-assign]
        return parser

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("course", help=", ".join(COURSES))
        which = parser.add_mutually_exclusive_group()
        which.add_argument("--cipher", help="five Ukrainian letters, such as ОПШЕВ")
        which.add_argument("--variant", help="the variant's number, in a course that has them")
        parser.add_argument(
            "--input", type=Path, metavar="FILE.toml", help="[inputs] and [choices]"
        )
        parser.add_argument(
            "--set",
            action="extend",
            nargs="+",
            default=[],
            metavar="ID=VALUE",
            help="give an input or pin a choice",
        )
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES))
        parser.add_argument("--remarks", action="store_true", help="print the remarks in the PDF")
        parser.add_argument("--format", choices=FORMATS, help="default: by --output, or json")
        parser.add_argument("--output", type=Path, metavar="FILE", help="default: standard output")

    def handle(self, *args: str, **options: Any) -> None:
        with translation.override(options["lang"] or settings.LANGUAGE_CODE):
            try:
                course = COURSES[read_name(options["course"], COURSES)]
                translation.activate(options["lang"] or course.language)
                self._write(self._brief(course, options), options["format"], options["output"])
            except BadInput as error:
                named = verbatim("{field}: {text}", field=error.field, text=error.text)
                self._stop(named if error.field else error.text)
            except PangoMissing:
                self._stop(HOW_TO_GET_PANGO, status=1)

    def _brief(self, course: Course, options: dict[str, Any]) -> brief.Brief:
        given = []
        for setting in options["set"]:
            id, sign, value = setting.partition("=")
            if not sign:
                raise BadInput(_("“{text}” is not of the form ID=VALUE.", text=setting))
            given.append((id.strip(), value))
        overridden = dict(given)
        if options["input"]:
            given += [
                pair for pair in read_input_file(options["input"]) if pair[0] not in overridden
            ]
        for name in ("cipher", "variant", "lang"):
            if options[name] is not None:
                if not options[name].strip():
                    raise BadInput(_("The value is empty."), name)
                given.append((name, options[name]))
        if options["remarks"]:
            given.append(("remarks", "1"))
        database.prepare()
        reading = brief.read(course, given)
        for name, text in reading.errors.items():
            raise BadInput(text, name)
        return reading.brief

    def _write(self, asked: brief.Brief, format: str | None, output: Path | None) -> None:
        suffix = output.suffix.lower().lstrip(".") if output else ""
        format = format or (suffix if suffix in FORMATS else "json")
        if format == "pdf" and not output and sys.stdout.isatty():
            raise BadInput(_("Name a file for the PDF with --output."))
        content = FORMATS[format].make(asked, asked.solve())
        if output:
            try:
                output.write_bytes(content)
            except OSError as error:
                name, reason = str(output), error.strerror
                text = _("The file {name} cannot be written: {reason}.", name=name, reason=reason)
                raise BadInput(text) from None
        elif format == "pdf":
            sys.stdout.buffer.write(content)
        else:
            self.stdout.write(content.decode())

    def _stop(self, text: Text, status: int = 2) -> NoReturn:
        self.stderr.write(" ".join(plain(text).split()))
        sys.exit(status)

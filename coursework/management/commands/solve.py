import sys
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from calc.worksheet import BadInput, _
from coursework.documents.formats import FORMATS
from coursework.documents.unconfirmed import notices
from coursework.documents.wording import plain
from coursework.management.base import VariantCommand, write_file
from coursework.notes.parameters import NoteParameters


class Command(VariantCommand):
    help = "Work a course for one variant and write the note."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument("--remarks", action="store_true", help="print the remarks in the note")
        parser.add_argument("--format", choices=FORMATS, help="default: by --output, or json")
        parser.add_argument("--output", type=Path, metavar="FILE", help="default: standard output")

    def run(self, asked: NoteParameters, options: dict[str, Any]) -> None:
        format, output = options["format"], options["output"]
        suffix = output.suffix.lower().lstrip(".") if output else ""
        format = format or (suffix if suffix in FORMATS else "json")
        if format not in ("json", "html") and not output and sys.stdout.isatty():
            raise BadInput(_("Name a file with --output."))
        worksheet = asked.solve()
        content = FORMATS[format].make(asked.manuscript(worksheet))
        if output:
            write_file(output, content)
        else:
            self.print_bytes(content + b"\n" * (format == "json" and not content.endswith(b"\n")))
        for notice in notices(worksheet):
            self.stderr.write(plain(notice))

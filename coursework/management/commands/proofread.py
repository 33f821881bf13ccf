import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from django.conf import settings
from django.utils import translation

from calc.worksheet import BadInput
from coursework.checking.proofs import Proof, proofread
from coursework.checking.word import read_note
from coursework.checking.word.refusals import LARGEST_MB
from coursework.documents.wording import plain
from coursework.management.base import PlainCommand, write_file
from coursework.notes.input_files import read_file


class Command(PlainCommand):
    help = "Recompute every line of arithmetic in a Word note, on any subject."

    def add_arguments(self, parser: ArgumentParser) -> None:
        parser.add_argument("note", type=Path, metavar="NOTE.docx")
        parser.add_argument("--lang", choices=dict(settings.LANGUAGES), help="default: the note's")
        parser.add_argument("--format", choices=["json"], default="json")
        parser.add_argument(
            "--output", type=Path, metavar="COMMENTED.docx", help="the note, with comments"
        )

    def handle(self, *args: str, **options: Any) -> None:
        with translation.override(options["lang"] or settings.LANGUAGE_CODE):
            try:
                note = read_note(read_file(options["note"], LARGEST_MB * 1024))
                proof = proofread(note, options["lang"])
                if options["output"]:
                    write_file(options["output"], proof.docx())
            except BadInput as error:
                self.refuse(error)
        self._report(proof)

    def _report(self, proof: Proof) -> None:
        found = {"lines": [line._asdict() for line in proof.lines], "pictures": proof.note.pictures}
        self.print_bytes(json.dumps(found, ensure_ascii=False, indent=1).encode() + b"\n")
        with translation.override(proof.language):
            self.stderr.write(plain(proof.summary), style_func=str)

import json
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from calc import marking
from calc.worksheet import BadInput, _
from calc.worksheet.steps import Step
from coursework.checking import spreadsheets
from coursework.checking.answer_files import read_answers
from coursework.documents.json_note import number_or_name
from coursework.documents.wording import plain
from coursework.management.base import VariantCommand
from coursework.notes import variants
from coursework.notes.input_files import read_file
from coursework.notes.parameters import NoteParameters


def _values(steps: Iterable[Step]) -> dict[str, object]:
    return {step.id: number_or_name(step.value) for step in steps}


def _fits(marks: marking.Marks) -> dict[str, object] | None:
    if not (fits := marks.fits):
        return None
    return {
        "source": fits.source,
        "variant": fits.variant or None,
        "inputs": {id: number_or_name(value) for id, value in fits.inputs.items()},
        "points_if_own": marks.restored_points,
    }


class Command(VariantCommand):
    help = "Mark a student's answers for one variant."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--answers",
            type=Path,
            required=True,
            metavar="FILE",
            help="CSV, XLSX, XLS or ODS, with id and value",
        )
        parser.add_argument("--tolerance", default="1", metavar="PERCENT", help="default: 1")
        parser.add_argument("--format", choices=["json"], default="json")

    def run(self, asked: NoteParameters, options: dict[str, Any]) -> None:
        try:
            allowed = marking.TOLERANCE_FIELD.read(options["tolerance"]) / 100
        except BadInput as error:
            raise BadInput(error.text, "tolerance") from None
        answers = read_answers(read_file(options["answers"], spreadsheets.LARGEST_KB))
        table = variants.shipped(asked.course)
        marks = marking.mark(asked.course, asked.values, answers, allowed, table)
        marks.refuse_strange(answers)
        verdicts = [
            {
                "id": each.id,
                "verdict": each.verdict,
                "expected": number_or_name(each.step.value),
                "hint": plain(each.hint) if each.hint else "",
                "earns": each.earns,
                "inferred": _values(each.inferred),
            }
            for each in marks.judged.values()
        ]
        found = {
            "points": marks.points,
            "max_points": marks.max_points,
            "fits": _fits(marks),
            "verdicts": verdicts,
        }
        if unused := ", ".join(id for id in answers if id not in marks.judged):
            text = _("Not marked, as this design has no such steps: {ids}.", ids=unused)
            self.stderr.write(plain(text))
        self.print_bytes(json.dumps(found, ensure_ascii=False, indent=1).encode() + b"\n")

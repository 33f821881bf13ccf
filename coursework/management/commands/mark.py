import json
from argparse import ArgumentParser
from pathlib import Path
from typing import Any

from calc import marking
from calc.worksheet import BadInput, _
from coursework import spreadsheets, variants
from coursework.answers import read_answers
from coursework.brief import Brief
from coursework.export.data import number_or_name
from coursework.export.wording import plain
from coursework.management.base import VariantCommand


class Command(VariantCommand):
    help = "Mark a student's answers for one variant."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--answers",
            type=Path,
            required=True,
            metavar="FILE",
            help="CSV or XLSX, with id and value",
        )
        parser.add_argument("--tolerance", default="1", metavar="PERCENT", help="default: 1")
        parser.add_argument("--format", choices=["json"], default="json")

    def run(self, asked: Brief, options: dict[str, Any]) -> None:
        course, path = asked.course, options["answers"]
        try:
            allowed = marking.TOLERANCE_FIELD.read(options["tolerance"]) / 100
        except BadInput as error:
            raise BadInput(error.text, "tolerance") from None
        try:
            with path.open("rb") as file:
                answers = read_answers(file.read(spreadsheets.LARGEST_KB * 1024 + 1))
        except OSError as error:
            text = _(
                "The file {name} cannot be read: {reason}.", name=str(path), reason=error.strerror
            )
            raise BadInput(text) from None
        marks = marking.mark(
            course, asked.values, answers, allowed, variants.all_values(variants.shipped(course))
        )
        marks.refuse_strange(answers)
        verdicts = [
            {
                "id": each.id,
                "verdict": each.verdict,
                "expected": number_or_name(each.step.value),
                "hint": plain(each.hint) if each.hint else "",
            }
            for each in marks.judged.values()
        ]
        found = {"points": marks.points, "max_points": marks.max_points, "verdicts": verdicts}
        self.print_bytes(json.dumps(found, ensure_ascii=False, indent=1).encode() + b"\n")

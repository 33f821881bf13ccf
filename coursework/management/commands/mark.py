import json
from argparse import ArgumentParser
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from calc import marking
from calc.worksheet import BadInput, _
from calc.worksheet.steps import Step
from coursework.checking.answer_files import read_answers
from coursework.checking.marked_notes import is_note, mark_note
from coursework.checking.word import read_note
from coursework.checking.word.refusals import LARGEST_MB
from coursework.documents.json_note import number_or_name
from coursework.documents.wording import plain
from coursework.management.base import VariantCommand, write_file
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


def _as_json(marks: marking.Marks) -> dict[str, object]:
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
    points = {"points": marks.points, "max_points": marks.max_points}
    return points | {"fits": _fits(marks), "verdicts": verdicts}


class Command(VariantCommand):
    help = "Mark a student's answers for one variant."

    def add_arguments(self, parser: ArgumentParser) -> None:
        super().add_arguments(parser)
        parser.add_argument(
            "--answers",
            type=Path,
            required=True,
            metavar="FILE",
            help="a Word note; or CSV, XLSX, XLS or ODS, with id and value",
        )
        parser.add_argument(
            "--output", type=Path, metavar="COMMENTED.docx", help="the Word note, with comments"
        )
        parser.add_argument("--tolerance", default="1", metavar="PERCENT", help="default: 1")
        parser.add_argument("--format", choices=["json"], default="json")

    def run(self, asked: NoteParameters, options: dict[str, Any]) -> None:
        try:
            allowed = marking.TOLERANCE_FIELD.read(options["tolerance"]) / 100
        except BadInput as error:
            raise BadInput(error.text, "tolerance") from None
        path, output = options["answers"], options["output"]
        content, table = read_file(path, LARGEST_MB * 1024), variants.shipped(asked.course)
        if is_note(path.name, content):
            marked = mark_note(asked.course, asked.values, read_note(content), allowed, table)
            if output:
                write_file(output, marked.docx())
            read = {id: number_or_name(each.value) for id, each in marked.reading.found.items()}
            found = _as_json(marked.marks) | {"read": read, "pictures": marked.note.pictures}
        elif output:
            raise BadInput(_("Only a Word note can be handed back with comments."), "output")
        else:
            answers = read_answers(content)
            marks = marking.mark(asked.course, asked.values, answers, allowed, table)
            marks.refuse_strange(answers)
            if unused := ", ".join(id for id in answers if id not in marks.judged):
                text = _("Not marked, as this design has no such steps: {ids}.", ids=unused)
                self.stderr.write(plain(text))
            found = _as_json(marks)
        self.print_bytes(json.dumps(found, ensure_ascii=False, indent=1).encode() + b"\n")

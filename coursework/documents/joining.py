"""What a step takes in from the entries just before it, and where a figure or table is mentioned."""

from itertools import islice, takewhile
from typing import Literal

from calc.worksheet import Quantity, Text, _
from calc.worksheet.steps import Comparison, Step
from coursework.documents import equation
from coursework.documents.entries import (
    Chapter,
    Choice,
    Paragraph,
    Row,
    Section,
    Working,
)
from coursework.documents.labels import Label, Numbering
from coursework.documents.sentences import is_plain

Holding = Literal["inputs", "lookups", "results"]
_NEAR = 8  # entries


def join(chapter: Chapter, check: Step, numbering: Numbering) -> bool:
    """Write a check in one with the step just before it, if that step is one of its sides."""
    condition = check.condition
    if not (condition and check.printed) or len(condition.parts) > 1:
        return False
    last = next(chapter.backwards(), None)
    sides = (condition.parts[0].demand, condition.parts[0].capacity)
    if isinstance(last, Choice) and not last.check:
        if check.fails or not is_plain(condition):
            return False
        last.check = check if any(equation.is_side(last.step, side) for side in sides) else None
        return bool(last.check)
    if not isinstance(last, Working) or last.verdict or last.check or not last.steps:
        return False
    (formula,) = last.steps
    if formula.unit != condition.unit or not any(equation.is_side(formula, s) for s in sides):
        return False
    assert check.text is not None
    last.steps.append(check)
    last.lead, last.source = check.text, numbering.cite(check.citation) or last.source
    last.line = equation.of_condition(condition, formula)
    return True


def take_legend(chapter: Chapter, formula: Step | Comparison) -> list[Row]:
    """Figures stated just before a formula that uses them go under it, after "where"."""
    if not isinstance(next(chapter.backwards(), None), Row):
        return []
    written = formula.condition or (formula.expr if isinstance(formula, Step) else None)
    assert written is not None
    used = {leaf.id for leaf in written.leaves() if isinstance(leaf, Quantity)}
    legend: list[Row] = []
    for row in chapter.backwards():
        if not (isinstance(row, Row) and row.step.id in used and row.step.kind == "lookup"):
            break
        legend.insert(0, row)
    for row in legend:
        chapter.entries.remove(row)
    return legend


def mention_figure(chapter: Chapter, label: Label) -> None:
    """A size adopted just before a figure is in it. Any other sentence may be of something else."""
    section = takewhile(lambda each: not isinstance(each, Section), chapter.backwards())
    if adopted := next((e for e in islice(section, _NEAR) if isinstance(e, Choice)), None):
        adopted.mentions.append(label)
    else:
        add_sentence(chapter, _("The scheme is shown in figure\u00a0{number}.", number=label))


def mention_table(chapter: Chapter, label: Label, holding: Holding) -> None:
    """Only words that lead straight into a table can mention it in passing."""
    last = next(chapter.backwards(), None)
    if holding == "inputs":
        add_sentence(chapter, _("The given data are in table\u00a0{number}.", number=label))
    elif isinstance(last, Choice | Paragraph) and last.kind in ("choice", "paragraph"):
        last.mentions.append(label)
    elif holding == "results":
        add_sentence(chapter, _("The results are gathered in table\u00a0{number}.", number=label))
    else:
        add_sentence(
            chapter, _("The data for the calculation are in table\u00a0{number}.", number=label)
        )


def add_sentence(chapter: Chapter, sentence: Text) -> None:
    """It ends the paragraph before it, if there is one."""
    last = next(chapter.backwards(), None)
    if isinstance(last, Paragraph) and last.kind in ("paragraph", "pointer"):
        last.texts.append(sentence)
    else:
        chapter.entries.append(Paragraph("pointer", [sentence]))

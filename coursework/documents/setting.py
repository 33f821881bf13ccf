"""How a formula stands on paper, the same in the PDF and in Word."""

from typing import NamedTuple

from calc.worksheet import Text
from calc.worksheet.symbols import Symbol
from coursework.documents.entries import Working
from coursework.documents.equation import Equation
from coursework.documents.graphics import boxes
from coursework.documents.graphics.typeset import Fit, fit
from coursework.documents.wording import spans

TEXT_WIDTH = 173.0  # between the margins of the page
INDENT = 12.5
_GAP = 3.0  # after a lead-in, and before a number


class Setting(NamedTuple):
    equation: Equation
    fit: Fit
    number: float  # the room that its number takes
    lead: float  # the room that its lead-in takes on the same line; 0, if that stands above
    afterword: Text | None


def set_out(
    working: Working, size: float, run_in: bool, stretch: float = 1, hanging: bool = True
) -> Setting:
    """A numbered formula has a line of its own (DSTU 3008), unless it may `run_in` with its lead-in.

    `stretch` is for a format whose formulas come out wider than they are measured. If the number is
    `hanging`, only the last line leaves room for it.
    """
    number = _width(f"({working.label.text})", size) + _GAP if working.label else 0

    def fitted(equation: Equation) -> Fit:
        if hanging:
            return fit(equation, size, TEXT_WIDTH / stretch, number)
        return fit(equation, size, (TEXT_WIDTH - number) / stretch)

    equation, afterword = working.equation, None
    lines = fitted(equation)
    if equation.verdict and (len(lines.rows) > 1 or lines.size < size):
        bare = equation._replace(verdict="")
        shorter = fitted(bare)
        if len(shorter.rows) < len(lines.rows) or shorter.size > lines.size:
            equation, lines, afterword = bare, shorter, working.afterword
    lead = INDENT + _width(working.sentence, size) + _GAP
    beside = len(lines.rows) == 1 and lead + lines.width * stretch + number <= TEXT_WIDTH
    beside = beside and (run_in or not working.label)
    return Setting(equation, lines, number, lead * beside, afterword)


def _width(text: object, size: float) -> float:
    return sum(
        boxes.symbol(span, size).width
        if isinstance(span, Symbol)
        else boxes.letters(span if isinstance(span, str) else span.text, size).width
        for span in spans(text)
    )

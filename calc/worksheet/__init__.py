"""The worksheet: formulas written once, checked units, and a record of every step."""

from calc.worksheet.conditions import between
from calc.worksheet.dialect import Dialect
from calc.worksheet.expressions import (
    Expr,
    Number,
    Operand,
    Quantity,
    atan,
    ceil,
    cos,
    empirical,
    figure_of,
    floor,
    greatest,
    least,
    not_below_zero,
    pi,
    round_down,
    round_up,
    sin,
    sqrt,
    tan,
    within,
)
from calc.worksheet.fields import Amount, Field, Named, Option, Value
from calc.worksheet.sheet import Sheet, Sizes, settles_choices
from calc.worksheet.sources import Citation, Source
from calc.worksheet.steps import Cure
from calc.worksheet.tables import Curve, Surface, read_table
from calc.worksheet.text import BadInput, Text, _, verbatim
from calc.worksheet.trial import write_failed_trial

__all__ = [
    "Amount",
    "BadInput",
    "Citation",
    "Cure",
    "Curve",
    "Dialect",
    "Expr",
    "Field",
    "Named",
    "Number",
    "Operand",
    "Option",
    "Quantity",
    "Sheet",
    "Sizes",
    "Source",
    "Surface",
    "Text",
    "Value",
    "_",
    "atan",
    "between",
    "ceil",
    "cos",
    "empirical",
    "figure_of",
    "floor",
    "greatest",
    "least",
    "not_below_zero",
    "pi",
    "read_table",
    "round_down",
    "round_up",
    "settles_choices",
    "sin",
    "sqrt",
    "tan",
    "verbatim",
    "within",
    "write_failed_trial",
]

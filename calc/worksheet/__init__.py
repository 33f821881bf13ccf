"""The worksheet: formulas written once, checked units, and a record of every step."""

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
    pi,
    round_down,
    round_up,
    sin,
    sqrt,
    tan,
    within,
)
from calc.worksheet.fields import Amount, Field, Named, Option, Value
from calc.worksheet.sheet import Sheet
from calc.worksheet.sources import Citation, Source
from calc.worksheet.tables import Curve, read_table
from calc.worksheet.text import BadInput, Text, _, verbatim

__all__ = [
    "Amount",
    "BadInput",
    "Citation",
    "Curve",
    "Expr",
    "Field",
    "Named",
    "Number",
    "Operand",
    "Option",
    "Quantity",
    "Sheet",
    "Source",
    "Text",
    "Value",
    "_",
    "atan",
    "ceil",
    "cos",
    "empirical",
    "figure_of",
    "floor",
    "greatest",
    "least",
    "pi",
    "read_table",
    "round_down",
    "round_up",
    "sin",
    "sqrt",
    "tan",
    "verbatim",
    "within",
]

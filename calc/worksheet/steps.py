"""What a course run records: steps, and the prose, tables and figures between them."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple

from calc.worksheet import lines
from calc.worksheet.conditions import Condition
from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Expr, Number, Quantity
from calc.worksheet.fields import Field, Named, Result, Value
from calc.worksheet.notation import Node
from calc.worksheet.rounding import exceeds
from calc.worksheet.sources import Citation
from calc.worksheet.tables import Curve
from calc.worksheet.text import Text
from calc.worksheet.units import ONE

Kind = Literal["input", "lookup", "formula", "choice", "check"]


class Cure(NamedTuple):
    """Which choice to change, and which way, when a check fails."""

    id: str
    increase: bool


class Rejection(NamedTuple):
    """Why a choice is not the size that its rule tried just before."""

    tried: Result
    check: Step


@dataclass(slots=True, eq=False)
class Step:
    kind: Kind
    result: Result
    # A noun phrase for tables and legends, and the sentence that leads into the step.
    label: Text | None = None
    text: Text | None = None
    citation: Citation | None = None
    # A formula, a check's utilisation, an interpolation, or a figure in its table's own unit.
    expr: Expr | None = None
    # For an interpolation: the column that is read, and at what argument.
    read_from: tuple[Curve, Expr] | None = None
    # If not, it is on the page and in the JSON only, and no printed line may use it.
    printed: bool = True
    # Inputs and choices.
    field: Field | None = None
    pinned: bool = False  # on a check: it is of a size that the assignment gives
    rejection: Rejection | None = None
    # Whether `text` is why it was picked: not for a pin, nor where no candidate passed.
    by_rule: bool = True
    # Checks.
    condition: Condition | None = None
    in_guide: bool = True  # one that the guide does not make never costs a student points
    limit: float = 1
    cures: tuple[Cure, ...] = ()
    # Of a deflection and its check, which may be given as a share of it.
    span: Quantity | None = None

    @property
    def id(self) -> str:
        return self.result.id

    @property
    def value(self) -> Value:
        return self.result.key if isinstance(self.result, Named) else self.result.number

    @property
    def unit(self) -> Unit:
        return self.result.unit if isinstance(self.result, Quantity) else ONE

    @property
    def fails(self) -> bool:
        return self.kind == "check" and exceeds(float(self.value), self.limit)

    @property
    def substituted(self) -> Node | None:
        """The line of numbers, for a step that works something out."""
        if self.expr is None or (self.kind == "lookup" and isinstance(self.expr, Number)):
            return None
        return lines.substituted(self.expr, self.unit)


@dataclass(frozen=True, slots=True)
class Heading:
    title: Text
    level: int
    # The rest is for chapters. `pattern` joins number and title, where that is not "2 Title".
    anchor: str = ""
    pattern: Text | None = None
    number: str = ""


class ByCode(NamedTuple):
    """The utilisation that a remark knows of, in a check of the code that the note does not make."""

    utilisation: float
    omitted: bool  # by the guide; or else the guide makes it, with milder figures


@dataclass(frozen=True, slots=True)
class Prose:
    """A paragraph. A remark is the program's own word, and is printed only on request."""

    text: Text
    role: Literal["paragraph", "remark", "notice", "conclusion"] = "paragraph"
    by_code: ByCode | None = None


@dataclass(frozen=True, slots=True)
class Comparison:
    """An inequality that is shown and decides nothing: a first trial, or which case applies."""

    text: Text
    condition: Condition
    citation: Citation | None = None
    outcome: Text | None = None  # what follows from it, to end the sentence


@dataclass(frozen=True, slots=True)
class Fold:
    """Opens the working behind a row of the next table; with no title, closes it."""

    title: Text | None


@dataclass(frozen=True, slots=True)
class Listing:
    """A table of steps. Those in `recalled` were recorded earlier and are only repeated."""

    caption: Text
    rows: list[Step] = field(default_factory=list)
    recalled: set[str] = field(default_factory=set)


@dataclass(frozen=True, slots=True)
class Tabulation:
    """A table whose cells are texts, or results recorded elsewhere."""

    caption: Text
    head: Sequence[Text]
    rows: Sequence[Sequence[object]]


@dataclass(frozen=True, slots=True)
class Figure:
    """`draw` returns a `calc.drawing.Drawing`, and is called only when the figure is shown."""

    caption: Text
    draw: Callable[[], Any]
    adopted: bool = True  # or else it shows a trial, and goes on no drawing sheet


Block = Step | Heading | Prose | Comparison | Fold | Listing | Tabulation | Figure

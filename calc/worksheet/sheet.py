"""The worksheet as a member writes on it."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Sequence
from functools import wraps
from typing import Any, Concatenate, NoReturn, ParamSpec, TypeVar, cast, overload

from calc.worksheet.conditions import Condition, Inequalities
from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Expr, Number, Operand, Quantity, lift
from calc.worksheet.fields import Amount, Field, Named, Option, Result, Value
from calc.worksheet.prose import Writer
from calc.worksheet.record import Record, Rejected
from calc.worksheet.rounding import digits_of, rounded, rounded_beside
from calc.worksheet.search import Search
from calc.worksheet.sources import Citation
from calc.worksheet.steps import (
    Cure,
    Heading,
    Rejection,
    Step,
)
from calc.worksheet.tables import Curve, Surface
from calc.worksheet.text import BadInput, Text, _
from calc.worksheet.units import ONE

P = ParamSpec("P")
T = TypeVar("T")
R = TypeVar("R")
V = TypeVar("V", float, str)
Sizes = tuple[float, ...]


def settles_choices(
    member: Callable[Concatenate[Sheet, P], R],
) -> Callable[Concatenate[Sheet, P], R]:
    """Sizes picked from candidates inside `member` stay on trial until it returns.

    It is run again for each candidate, so it must change nothing but the sheet.
    """

    @wraps(member)
    def settled(sheet: Sheet, /, *args: P.args, **kwargs: P.kwargs) -> R:
        return sheet._search.settle(lambda: member(sheet, *args, **kwargs))

    return settled


class Sheet(Writer):
    """Records steps under one prefix: `A_req` on the sheet `tension` is `tension.A_req`.

    A step's symbol is its name, unless another is given. Each step returns its printed value,
    so that what is printed is what is carried.
    """

    __slots__ = ("_prefix", "_search")

    def __init__(self, record: Record, prefix: str = "", search: Search | None = None) -> None:
        self._record = record
        self._search = search or Search(record)
        self._prefix = prefix

    def under(self, prefix: str) -> Sheet:
        return Sheet(self._record, prefix, self._search)

    def chapter(
        self,
        prefix: str,
        title: Text,
        number: str = "",
        pattern: Text | None = None,
    ) -> Sheet:
        """`assignment`, `introduction` and `conclusions` have no number, and a place of their own."""
        self._record.blocks.append(Heading(title, 1, prefix, pattern, number))
        return self.under(prefix)

    def _id(self, name: str) -> str:
        return f"{self._prefix}.{name}"

    def _quantity(self, name: str, number: float, unit: Unit, symbol: str) -> Quantity:
        id = self._id(name)
        return Quantity(number, unit, self._record.symbols.get(id, symbol), id)

    def _result(self, field: Field, value: Value) -> Result:
        if isinstance(field, Amount):
            return self._quantity(field.name, float(value), field.unit, field.symbol)
        return field.result(value, self._id(field.name))

    # The five kinds of step.

    @overload
    def input(self, field: Amount) -> Quantity: ...
    @overload
    def input(self, field: Option[T]) -> Named[T]: ...
    def input(self, field: Field) -> Result:
        result = self._result(field, self.peek(field))
        self._record.add(Step("input", result, field.label, field=field))
        return result

    @overload
    def given(self, field: Amount) -> Quantity | None: ...
    @overload
    def given(self, field: Option[T]) -> Named[T] | None: ...
    def given(self, field: Field) -> Result | None:
        """An optional input."""
        return self.input(field) if self.has(field) else None

    def has(self, field: Field) -> bool:
        return self._id(field.name) in self._record.inputs

    def given_or(self, field: Amount, usual: float) -> Quantity:
        """An optional input whose usual value depends on the others."""
        number = float(self._record.inputs.get(self._id(field.name), usual))
        result = self._quantity(field.name, number, field.unit, field.symbol)
        self._record.add(Step("input", result, field.label, field=field))
        return result

    def peek(self, field: Field) -> Value:
        """An input that decides what the note holds, and is no step of it."""
        return self._record.inputs[self._id(field.name)]

    def lookup(
        self,
        name: str,
        reading: Number | float,
        label: Text,
        citation: Citation | None,
        *,
        unit: Unit | None = None,
        symbol: str = "",
    ) -> Quantity:
        """A figure as its table prints it, turned into `unit` if one is given. Ours cite nothing."""
        figure = reading if isinstance(reading, Number) else Number(reading)
        number = float(digits_of(figure.to(unit))) if unit else figure.number
        result = self._quantity(name, number, unit or figure.unit, symbol or name)
        return self._worked(Step("lookup", result, label, None, citation, figure))

    def interpolate(
        self,
        name: str,
        curve: Curve,
        x: Expr,
        text: Text,
        citation: Citation | None,
        *,
        symbol: str = "",
    ) -> Quantity:
        expr = curve.at(x)
        result = self._quantity(name, rounded(expr.value), ONE, symbol or name)
        return self._worked(Step("lookup", result, None, text, citation, expr, (curve, x)))

    def interpolate_twice(
        self,
        name: str,
        table: Surface,
        arguments: tuple[Expr, Quantity],
        text: Text,
        citation: Citation,
        *,
        symbol: str = "",
    ) -> Quantity:
        """Along the two rows next to the second argument, and then between them."""
        (x, y), symbol = arguments, symbol or name
        rows = table.rows_at(y)
        if len(rows) == 1:
            return self.interpolate(name, table.curves[rows[0]], x, text, citation, symbol=symbol)
        low, high = (
            self.interpolate(
                f"{name}_{side}",
                table.curves[row],
                x,
                _("At {y:=} the table gives", y=Quantity(row, ONE, y.symbol)),
                citation,
                symbol=f"{symbol}_{mark}",
            )
            for row, side, mark in zip(rows, ("low", "high"), "ab", strict=True)
        )
        share = (y - rows[0]) / (Number(rows[1]) - rows[0])
        return self.formula(name, low + (high - low) * share, ONE, text, citation, symbol=symbol)

    def formula(
        self,
        name: str,
        expr: Operand,
        unit: Unit,
        text: Text,
        citation: Citation | None = None,
        *,
        symbol: str = "",
        against: Expr | None = None,
    ) -> Quantity:
        """`against` is the limit that it is checked by: rounding never takes it across that."""
        expr = lift(expr)
        limits = () if against is None else (against.to(unit),)
        result = self._quantity(name, rounded_beside(expr.to(unit), *limits), unit, symbol or name)
        return self._worked(Step("formula", result, None, text, citation, expr))

    @overload
    def choose(
        self,
        field: Amount,
        by_rule: Operand | Iterable[float],
        text: Text | None = None,
        citation: Citation | None = None,
    ) -> Quantity: ...
    @overload
    def choose(
        self,
        field: Option[T],
        by_rule: str | Iterable[str],
        text: Text | None = None,
        citation: Citation | None = None,
    ) -> Named[T]: ...
    def choose(
        self, field: Field, by_rule: Any, text: Text | None = None, citation: Citation | None = None
    ) -> Result:
        """The designer's pick: the pinned value if there is one, or else the rule's.

        A rule that gives several values is searched, as by `candidate`. `text` says what the rule
        is, and is printed only where that is the reason for the size.
        """
        if not isinstance(by_rule, (Expr, float, int, str)):
            by_rule = self.candidate(field, by_rule)
        result = self._chosen(field, by_rule)
        step = Step("choice", result, field.label, text, citation, field=field)
        step.pinned = result.id in self._record.pins
        step.by_rule = self._record.settled(result.id) is None
        self._record.add(step)
        return result

    def check(
        self,
        name: str,
        inequality: Inequalities,
        label: Text,
        text: Text,
        citation: Citation | None = None,
        *,
        cures: tuple[Cure, ...],
        unit: Unit | None = None,
        one_in: bool = False,
        symbol: str = "",
        limit: float = 1,
        of_given: bool = False,
        in_guide: bool = True,
    ) -> Quantity:
        """An inequality as the guide writes it, such as `sigma <= R_y * gamma_c`. Returns its utilisation.

        `unit`, `one_in` and `symbol` say how its sides are printed. `limit` allows an overstress.
        `of_given`: the size is the assignment's, so a failure is not that no design exists.
        """
        parts = inequality if isinstance(inequality, tuple) else (inequality,)
        symbol = self._record.symbols.get(self._id(name), symbol)
        condition = Condition(parts, unit, one_in, symbol)
        expr = condition.utilisation
        # Only in a check written as a ratio is the demand's symbol that of the utilisation.
        named = symbol if expr is parts[0].demand else ""
        result = Quantity(rounded_beside(expr.to(ONE), 1, limit), ONE, named, self._id(name))
        step = Step("check", result, label, text, citation, expr, condition=condition, cures=cures)
        step.pinned, step.limit, step.in_guide = of_given, limit, in_guide
        return self._worked(step)

    def _worked(self, step: Step) -> Quantity:
        result, stand_in = step.result, self._record.stand_in
        assert isinstance(result, Quantity)
        self._record.add(step)
        number = stand_in(step) if stand_in else None
        return result if number is None else Quantity(number, result.unit, result.symbol, result.id)

    def as_shares(self, span: Quantity, *results: Quantity) -> None:
        """Let a student give these as a share of the span, such as 1/626."""
        for result in results:
            if step := self._record.steps.get(result.id):  # A trial's checks are no steps.
                step.span = span

    # Choices.

    def candidate(self, field: Field, candidates: Iterable[V]) -> V:
        """The pin, or the first candidate that no check from here on turns down.

        It records nothing: `choose` the field where the note states it. The candidates are read
        once, so a generator costs nothing on a replay; it must not write on the sheet.
        """
        id = self._id(field.name)
        settled: Any = self._record.settled(id)
        if settled is None:
            return self._search.candidate(frozenset((id,)), candidates, field)
        return cast(V, settled)

    def candidate_sizes(self, fields: Sequence[Amount], candidates: Iterable[Sizes]) -> Sizes:
        """As `candidate`, for sizes that are picked as one, such as a plate's width and thickness."""
        settled = {id: self._record.settled(id) for id in (self._id(f.name) for f in fields)}
        if free := frozenset(id for id, size in settled.items() if size is None):
            return self._search.candidate(free, candidates)
        return cast(Sizes, tuple(settled.values()))

    def cheapest(self, field: Field, candidates: Sequence[V], cost: Callable[[V], Any]) -> V:
        """The pin, or the candidate that passes at the least cost; the first, if costs are equal.

        `cost` writes its steps in draft, so the caller then writes those of the winner.
        """
        id = self._id(field.name)
        settled = self._record.settled(id)
        return self._search.cheapest(id, candidates, cost) if settled is None else cast(V, settled)

    def explain(self, field: Field, reason: Callable[[Rejection], Text | None]) -> None:
        """Give a settled choice its reason, from the check that turned down the size before it."""
        step = self._record.steps[self._id(field.name)]
        if step.rejection:
            step.text = reason(step.rejection) or step.text

    def pinned(self, field: Field) -> Any:
        """The value that the field is pinned to, or None."""
        return self._record.pins.get(self._id(field.name))

    def range_of(self, field: Amount, sizes: Sequence[float]) -> Sequence[float]:
        """The sizes open to a search: all of them, or the pin alone."""
        pin = self.pinned(field)
        return sizes if pin is None else (pin,)

    def drafted(self, steps: Callable[P, R], *args: P.args, **kwargs: P.kwargs) -> R:
        """The result of `steps`, which are judged and then forgotten."""
        with self._record.draft():
            return self._search.settle(lambda: steps(*args, **kwargs))

    def look_ahead(self, steps: Callable[P, object], *args: P.args, **kwargs: P.kwargs) -> None:
        """Let checks that come much later in the note judge the size now on trial."""
        if self._record.on_trial:
            self.drafted(steps, *args, **kwargs)

    def foresee(self, field: Amount, by_rule: Operand) -> Quantity:
        """What `choose` will return further on, for a step that needs the size sooner."""
        result = self._chosen(field, by_rule)
        assert isinstance(result, Quantity)
        return result

    def _chosen(self, field: Field, by_rule: Operand | str) -> Result:
        id = self._id(field.name)
        if id in self._record.pins:
            return self._result(field, self._record.pins[id])
        if isinstance(by_rule, Expr):
            assert isinstance(field, Amount)
            return self._result(field, float(digits_of(by_rule.to(field.unit))))
        return self._result(field, by_rule)

    def more(self, field: Field) -> Cure:
        return Cure(self._id(field.name), increase=True)

    def less(self, field: Field) -> Cure:
        return Cure(self._id(field.name), increase=False)

    def refuse(self, text: Text, *causes: Cure) -> NoReturn:
        """Stop at sizes with which the calculation has no meaning, blaming one that was set."""
        if self._record.on_trial:
            raise Rejected(None)
        pins, named = self._record.pins, [cause.id for cause in causes]
        # Any pin may have led the rules to the sizes that are named.
        nearby = sorted(pins, key=lambda id: not id.startswith(f"{self._prefix}."))
        suspects = [id for id in named if id in pins or id in self._record.inputs] + nearby + named
        raise BadInput(text, suspects[0], tuple(suspects[1:]))

    def governing(self, *prefixes: str) -> Step:
        """The check with the greatest utilisation among those under these prefixes, or with these ids."""
        checks = (c for c in self._record.checks if {c.id, c.id.partition(".")[0]} & {*prefixes})
        return max(checks, key=lambda check: check.value)

"""A first trial that fails, for a guide that has the student write it down."""

from collections.abc import Callable
from typing import Any

from calc.worksheet.dimensions import Unit
from calc.worksheet.expressions import Expr, Quantity
from calc.worksheet.sheet import Sheet
from calc.worksheet.steps import Comparison, Figure, Step
from calc.worksheet.text import Text, _


def write_failed_trial(sheet: Sheet, steps: Callable[[Sheet], object]) -> bool:
    """Write `steps` as far as their first failing check. If none fails, nothing stays written."""
    mark = sheet._record.mark()
    try:
        steps(_Trial(sheet._record, sheet._prefix, sheet._search))
    except _Failed:
        return True
    sheet._record.roll_back(mark)
    return False


class _Failed(Exception):
    pass


class _Trial(Sheet):
    """Its ids end in `_trial`, its checks decide nothing, and it has no headings or remarks."""

    __slots__ = ()

    def _id(self, name: str) -> str:
        return super()._id(f"{name}_trial")

    def _quantity(self, name: str, number: float, unit: Unit, symbol: str) -> Quantity:
        symbol = self._record.symbols.get(super()._id(name), symbol)
        return super()._quantity(name, number, unit, symbol)

    def _worked(self, step: Step) -> Quantity:
        if not step.condition:
            return super()._worked(step)
        assert step.text is not None
        if step.fails:
            outcome = _("the condition is not met")
        elif float(step.value) > 1:
            outcome = _("such an overstress is allowed")
        else:
            outcome = _("the condition is met")
        self._record.blocks.append(Comparison(step.text, step.condition, step.citation, outcome))
        if step.fails:
            raise _Failed
        return Quantity(float(step.value), step.unit, step.condition.symbol)

    def figure(self, caption: Text, draw: Callable[[], Any]) -> None:
        caption = _("{caption}, as first tried", caption=caption)
        self._record.blocks.append(Figure(caption, draw, adopted=False))

    def section(self, title: Text, level: int = 2) -> None:
        pass

    def remark(self, text: Text) -> None:
        pass

    def stricter_check(self, utilisation: Expr, text: Text) -> None:
        pass

    def omitted_check(self, utilisation: Expr, text: Text) -> None:
        pass

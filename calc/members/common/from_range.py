"""A profile picked as Bannikov's guide picks it: the nearest larger one, and another if that fails."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from calc.worksheet import Named, Option, Sheet, Text, _, write_failed_trial

T = TypeVar("T")


def pick(
    sheet: Sheet,
    field: Option[T],
    candidates: Sequence[str],
    rule: Text,
    checks: Callable[[Sheet, Named[T]], object],
) -> Named[T]:
    """`rule` leads to the first candidate. If that is not adopted, the note shows how it fails."""
    name, first = sheet.candidate(field, candidates), field.result(candidates[0])
    if len(candidates) == 1:  # the range's last, which may well be less than the rule asks
        return sheet.choose(field, name)
    if name == first.key:
        return sheet.choose(field, name, rule)

    def trial(on: Sheet) -> None:
        on.say(_("{rule}. We first take {profile}.", rule=rule, profile=first))
        checks(on, first)

    if write_failed_trial(sheet, trial):
        sheet.say(_("We take another profile and repeat the calculation."))
        sheet.section(_("The final section"))
    return sheet.choose(field, name)

"""Whether a student's answers fit other data far better than their own."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain

from calc.courses.columns import Column, usual_values
from calc.marking.accounts import Account
from calc.marking.causes import Usual
from calc.marking.inquiry import Inquiry
from calc.marking.marks import Source
from calc.marking.other_data import misreading, tabled, worked_back
from calc.marking.other_data.tabled import Data
from calc.worksheet import BadInput, Value

_BEYOND_DOUBT = 4  # answers mended, for each that is still wrong


@dataclass(frozen=True)
class Fit:
    source: Source
    variant: str
    inputs: dict[str, Value]  # those that are not the student's
    inquiry: Inquiry  # into the same answers, with these data
    since: str = ""  # the first answer that fits them, if those before it are the student's own


def inquire(own: Inquiry, table: Sequence[Column]) -> Fit | None:
    """Follow the answers through, and say what other data they fit, if any.

    A plain copy is told before the search for excuses, which would find none.
    """
    plain = own.plain
    usual = usual_values(own.course, table) if plain.astray else {}
    fit = next(
        filter(None, (_tried(own, data, usual) for data in tabled.nearest(plain, table))), None
    )
    if fit and _is_beyond_doubt(own, fit):
        own.follow_as(fit.inquiry)
        return fit
    if len(own.follow(usual).slips) < 2:
        return None
    if misread := misreading.likeliest(own, usual):
        own.follow_misread(*misread)
        return fit if _saves_two(own, fit) else None
    # Where the group's variants are known and are not these data, two misreadings are likelier.
    guessed = worked_back.candidates(own, usual, least=3 if table else 2)
    untabled = (_tried(own, Data("inputs", inputs), usual) for inputs in guessed)
    saving = (each for each in chain([fit], untabled) if _saves_two(own, each))
    return next(saving, None) or _in_part(own, table)


def _saves_two(own: Inquiry, fit: Fit | None) -> bool:
    """One misread input costs one slip, so other data must save two."""
    return fit is not None and len(own.slips) - len(fit.inquiry.slips) >= 2


def _in_part(own: Inquiry, table: Sequence[Column]) -> Fit | None:
    if not (found := tabled.in_part(own, table)):
        return None
    data, since = found
    other = Inquiry(own.course, data.inputs, own.paper, own.plain.rerun.tolerance)
    return Fit(data.source, data.variant, own.plain.unlike(data.inputs), other, since)


def _tried(own: Inquiry, data: Data, usual: Usual) -> Fit | None:
    """If the answers follow from these data far better than from the student's own."""
    plain = own.plain
    changed = plain.unlike(data.inputs)
    if len(changed) < 2:
        return None
    try:
        other = Inquiry(own.course, data.inputs, own.paper, plain.rerun.tolerance)
    except BadInput:
        return None
    as_example = changed.items() <= own.course.example.inputs.items()
    fit = Fit(
        "example" if as_example and not data.variant else data.source, data.variant, changed, other
    )
    if data.source != "inputs" and _mended(own, fit) < 2:
        return None
    slips = len(other.follow(usual).slips)
    whole = not slips and 2 * len(plain.answered) >= len(own.course.rubric.keys)
    several = _mended(own, fit) >= worked_back.SEVERAL and 2 * slips <= len(plain.astray)
    return fit if whole or several or data.source == "inputs" else None


def _mended(own: Inquiry, fit: Fit) -> int:
    return own.plain.misfit - fit.inquiry.plain.misfit


def _is_beyond_doubt(own: Inquiry, fit: Fit) -> bool:
    left = max(len(fit.inquiry.slips), 1)
    return _mended(own, fit) >= _BEYOND_DOUBT * left and not _one_will_do(own.plain, fit)


def _one_will_do(own: Account, fit: Fit) -> bool:
    """Whether one of the other inputs alone, misread, accounts for about as much."""
    behind = Counter(id for each in own.astray for id in own.graph.behind(each) if id in fit.inputs)
    alone = (own.but({id: fit.inputs[id]}) for id, _count in behind.most_common(3))
    return any(each.misfit <= fit.inquiry.plain.misfit + 1 for each in alone)

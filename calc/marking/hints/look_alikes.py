"""One step of the note taken for another."""

from collections.abc import Iterator
from typing import NamedTuple

from calc.marking.arithmetic import Working
from calc.marking.hints.guesses import (
    COMMON,
    OCCASIONAL,
    TYPICAL,
    Guess,
    Slip,
    beside,
    misread,
    name_in,
    sign_of,
)
from calc.worksheet import Quantity, Text, _

HEEL_AND_TOE = _("The heel and the toe seem to be swapped.")
AXES = _("The axes $x$ and $y$ seem to be mixed up.")
GROSS_AND_NET = _("The gross and the net area seem to be mixed up.")


class _Kind(NamedTuple):
    """Either of a pair may be taken for the other.

    Each is a whole id, or a name within one member. `lambda_x` stands for `lambda_x_top2` too.
    """

    pairs: str
    text: Text | None = None  # by default, the two symbols are named
    rarity: int = COMMON


_KINDS = (
    _Kind(
        "q/q_n q_m/q_e M/M_n F/F_n",
        _(
            "The design and the service load seem to be mixed up. Strength is checked under the "
            "design load, and deflection under the service load."
        ),
        TYPICAL,
    ),
    _Kind("K_heel/K_toe l_heel/l_toe", HEEL_AND_TOE),
    _Kind("A/An A/A_n", GROSS_AND_NET),
    _Kind("tension.d/bolts.db", _("The diameters of the bolt and its hole seem to be mixed up.")),
    _Kind("gamma_n1/gamma_n2 gamma_fm/gamma_fe beta_f/beta_z Rbs/Rbp h/h_w bay.L/bay.B"),
    _Kind("ix/iy lx/ly lambda_x/lambda_y phi_x/phi_y", AXES),
    _Kind("Ry/Rs Ry/Rp Rwf/Rwz h/h_f h_w/h_f h/h_ef t_f/t_w tf/tw", rarity=OCCASIONAL),
    # The girder at midspan, and where its flange is narrowed.
    _Kind("M/M1 Q/Q1 I_x/I_x1 b_f/b_f1", rarity=OCCASIONAL),
)
_SWAPS = [
    (one, other, kind)
    for kind in _KINDS
    for pair in kind.pairs.split()
    for one, other in (pair.split("/"), pair.split("/")[::-1])
]


def guesses(slip: Slip, working: Working) -> Iterator[Guess]:
    for id, quantity in working.quantities.items():
        for other_id, kind in _kindred(id):
            other = _as_written(slip, other_id)
            if other and other.dimension == quantity.dimension and quantity.value:
                text = kind.text or _swap(other, quantity)
                rarity = kind.rarity + working.depths[id]
                yield misread(quantity, other.value / quantity.value, text, rarity)


def taken_for(other: object, quantity: Quantity) -> Text:
    return _("{other} seems to be taken in place of {name}.", other=other, name=sign_of(quantity))


def _swap(other: Quantity, quantity: Quantity) -> Text:
    if other.number != 1 or other.dimension:
        return taken_for(sign_of(other), quantity)
    return _(
        "The factor {name} seems to be left out, or {other} taken in its place.",
        name=sign_of(quantity),
        other=sign_of(other),
    )


def _as_written(slip: Slip, id: str) -> Quantity | None:
    """Another step's value, as the student has it."""
    result = slip.steps[id].result if id in slip.steps and id != slip.step.id else None
    if not isinstance(result, Quantity):
        return None
    return Quantity(slip.rerun.given.get(id, result.number), result.unit, result.symbol)


def _kindred(id: str) -> Iterator[tuple[str, _Kind]]:
    name = name_in(id)
    for one, other, kind in _SWAPS:
        if id == one:
            yield other, kind
        elif name == one or name.startswith(f"{one}_"):
            yield beside(id, other + name.removeprefix(one)), kind

"""Which angles and legs are tried, and in what order."""

from collections.abc import Iterator

from calc.members.truss.task import Loaded, Task
from calc.norms import welds
from calc.sections.angles import SHORT_RANGE, Angle
from calc.sections.picking import from_size
from calc.worksheet import Expr
from calc.worksheet.units import cm2, mm

_UNIFIED_GAIN = 1.15  # in area, at most


def angles(task: Task, loaded: Loaded, chords: list[Angle]) -> Iterator[str]:
    """Lightest first: those thick enough at the toe for the least weld, and not plainly too weak."""
    strongest = task.data.steel.item.shapes[0]
    hopeless = (abs(loaded.N) * task.gamma_n / (2 * strongest.R_y)).to(cm2)
    weldable = [
        angle
        for angle in SHORT_RANGE
        if welds.greatest_leg_at_rounded_edge(angle.t * mm)
        >= task.least_leg(*chords, *[angle] * loaded.bar.in_chord)
    ]
    yield from (angle.name for angle in from_size(weldable, lambda each: each.A, 0.999 * hopeless))


def unified(lightest: dict[str, Angle], pinned: set[str]) -> dict[Angle, Angle]:
    """The web's sizes that give way, each to the next heavier one in use. A pinned size stays in use."""
    kept: list[Angle] = []
    replaced: dict[Angle, Angle] = {}
    for angle in sorted(set(lightest.values()), key=lambda each: (-each.A, each.name)):
        users = {name for name, each in lightest.items() if each is angle}
        if kept and kept[-1].A <= _UNIFIED_GAIN * angle.A and users - pinned:
            replaced[angle] = kept[-1]
        if angle not in replaced or users & pinned:
            kept.append(angle)
    return replaced


def unified_first(lightest: Angle, replaced: dict[Angle, Angle]) -> list[str]:
    return [replaced[lightest].name, lightest.name] if lightest in replaced else [lightest.name]


def third_legs(task: Task) -> list[float]:
    """The least sizes of the third leg to try, 2 mm apart, as far as the gusset allows."""
    usual = int(task.least_leg().number) + 4
    largest = max(int(welds.greatest_leg(task.t_g).to(mm) + 1e-6), usual)
    return [float(k) for k in range(usual, largest + 1, 2)]


def support_legs(usual: float, limit: Expr) -> list[float]:
    """One of the truss's three legs, and then larger ones, 2 mm apart."""
    return [usual, *(usual + more for more in range(2, 30, 2) if (usual + more) * mm <= limit)]

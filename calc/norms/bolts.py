"""Bolted and friction joints, DBN V.2.6-198:2014."""

from dataclasses import dataclass

from calc.worksheet import Expr, Number, Operand, least, read_table
from calc.worksheet.units import MPa, cm2, mm


@dataclass(frozen=True, slots=True)
class Bolt:
    A_b: Number
    A_bn: Number
    preferred: bool


@dataclass(frozen=True, slots=True)
class Accuracy:
    """An accuracy class, with the gap between hole and bolt that it allows, in mm."""

    name: str
    least_gap: float
    greatest_gap: float


@dataclass(frozen=True, slots=True)
class Surface:
    name: str
    mu: float
    gamma_h_small_gap: float
    gamma_h_large_gap: float


BOLTS = {
    float(r["d_mm"]): Bolt(
        float(r["Ab_cm2"]) * cm2, float(r["Abn_cm2"]) * cm2, r["preferred"] == "yes"
    )
    for r in read_table(__package__, "bolt_areas")
}
ACCURACIES = {a.name: a for a in (Accuracy("A", 0, 0.3), Accuracy("B", 1, 3), Accuracy("C", 3, 5))}
SHEAR_RESISTANCES = {
    row["grade"]: float(row["Rbs"]) * MPa for row in read_table(__package__, "dbn_bolt_shear")
}
TENSILE_RESISTANCES = {
    float(row["d_mm"]): float(row["Rbh"]) * MPa
    for row in read_table(__package__, "dbn_friction_bolts")
}
SURFACES = {
    r["surface"]: Surface(
        r["surface"], float(r["mu"]), float(r["gamma_h_small_gap"]), float(r["gamma_h_large_gap"])
    )
    for r in read_table(__package__, "dbn_friction")
}
SMALL_GAP = 4 * mm

DBN_BEARING = read_table(__package__, "dbn_bolt_bearing")
SNIP_BEARING = read_table(__package__, "snip_bolt_bearing")
SNIP_SHEAR_RESISTANCES = {
    row["grade"]: float(row["Rbs"]) * MPa for row in read_table(__package__, "snip_bolt_shear")
}


def bearing_resistance(
    R_un: Expr, accuracy: str, table: list[dict[str, str]] = DBN_BEARING
) -> Number:
    """Rbp, table Д.5. A steel between two rows takes the lower."""
    return next(float(r[accuracy]) * MPa for r in reversed(table) if R_un >= int(r["Run"]) * MPa)


def shear_capacity(R_bs: Expr, A_b: Expr, n_s: Operand, gamma_b: Operand) -> Expr:
    return R_bs * A_b * n_s * gamma_b


def bearing_capacity(R_bp: Expr, d_b: Expr, t: Expr, gamma_b: Operand) -> Expr:
    return R_bp * d_b * t * gamma_b


def friction_capacity(R_bh: Expr, area: Expr, mu: Expr, gamma_h: Expr) -> Expr:
    """What one friction plane of one bolt carries."""
    return R_bh * area * mu / gamma_h


def group_factor(accuracy: str) -> float:
    """γb of a joint of several bolts, table 16.4."""
    return 1 if accuracy == "A" else 0.9


def spacing_factor(edge: float, pitch: float, R_yn: Expr) -> float:
    """What close spacing, in hole diameters, does to γb in bearing: table 16.4."""
    edge, pitch = max(edge, 1.5), max(pitch, 2)
    if R_yn <= 290 * MPa:
        return min(1, 0.4 * edge + 0.2, 0.4 * pitch)
    return min(1, 0.5 * edge, 0.5 * pitch - 0.25)


def friction_group_factor(count: int) -> float:
    """γb of a friction joint."""
    return 0.8 if count < 5 else 0.9 if count < 10 else 1


def least_pitch(d: Expr) -> Expr:
    """This and the next three are table 16.3; `t` is the thinnest outer part."""
    return 2 * d


def greatest_pitch(d: Expr, t: Expr) -> Expr:
    return least(8 * d, 12 * t)


def least_end_distance(d: Expr) -> Expr:
    return 1.5 * d


def greatest_end_distance(d: Expr, t: Expr) -> Expr:
    return least(4 * d, 8 * t)

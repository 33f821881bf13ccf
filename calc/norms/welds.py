"""Fillet welds, DBN V.2.6-198:2014."""

from typing import Literal

from calc.norms.steel import Grade
from calc.worksheet import Expr, Number, greatest, read_table
from calc.worksheet.units import MPa, mm

Process = Literal["manual", "mechanised"]

LEGS = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30)
# What a weld loses at its start and its crater.
END_LOSS = 10 * mm

_METAL = read_table(__package__, "dbn_weld_metal")
ELECTRODES = {row["type"]: float(row["Rwf"]) * MPa for row in read_table(__package__, "electrodes")}
# The wire that gives a weld metal of each resistance, in MPa: SNiP table 56.
FLUX = "АН-348-А"  # SNiP table 55* has it for both the carbon and the low-alloy steels
_WIRES = {180: "Св-08А", 200: "Св-08ГА", 215: "Св-10ГА"}
DBN_LEAST_LEGS = read_table(__package__, "dbn_least_legs")
SNIP_LEAST_LEGS = read_table(__package__, "snip_least_legs")


def metal_resistance(steel: Grade) -> Number:
    """Rwf, table Д.2."""
    return next(float(r["Rwf"]) * MPa for r in _METAL if steel.number <= int(r["class_max"]))


def electrode(R_wf: Expr, ductile: bool = False) -> str:
    """The first type that is as strong. The ductile ones end in А."""
    strong = (name for name, strength in ELECTRODES.items() if strength >= R_wf)
    return next(name for name in strong if name.endswith("А") or not ductile)


def wire(R_wf: Expr) -> str:
    return next(name for strength, name in _WIRES.items() if strength * MPa >= R_wf)


def fusion_resistance(R_un: Expr) -> Expr:
    """Rwz."""
    return 0.45 * R_un


def penetration(welding: Process, leg: float) -> tuple[float, float]:
    """βf and βz, table 16.2; mechanised welding is with wire of 1.4 to 2 mm, in the flat position."""
    if welding == "manual" or leg > 12:
        return 0.7, 1
    return (0.9, 1.05) if leg <= 8 else (0.8, 1)


def greatest_leg(t: Expr) -> Expr:
    return 1.2 * t


def greatest_leg_at_rounded_edge(t: Expr) -> Expr:
    return 0.9 * t


def least_leg(
    thicker: Expr,
    R_yn: Expr,
    welding: Process,
    sides: int = 2,
    table: list[dict[str, str]] = DBN_LEAST_LEGS,
) -> Number:
    """DBN table 16.1, or SNiP table 38*."""
    row = next(
        row
        for row in table
        if (row["sides"], row["welding"]) == (str(sides), welding)
        and R_yn.to(MPa) <= int(row["Ryn_max"])
    )
    columns = [column for column in row if column.isdigit()]
    return int(row[next((c for c in columns if thicker <= int(c) * mm), columns[-1])]) * mm


def greatest_length(beta_f: Expr, k_f: Expr) -> Expr:
    return 85 * beta_f * k_f


def least_length(k_f: Expr) -> Expr:
    return greatest(4 * k_f, 50 * mm)

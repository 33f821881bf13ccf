"""The base of a column: a plate on concrete, with two traverses."""

from dataclasses import dataclass
from functools import partial

from calc.members.column import base_plate, traverses
from calc.members.column.figures import details as figures
from calc.members.column.task import Shaft, Task
from calc.norms import bases
from calc.worksheet import Amount, Named, Number, Option, Quantity, Sheet, _
from calc.worksheet.units import MPa, cm2, m

CONCRETE = Option("concrete", _("concrete class of the foundations"), bases.CONCRETES)
DEPTH = Amount("depth", "h_z", m, _("depth of the base below the floor"), 0, 1)


@dataclass(frozen=True, slots=True)
class Base:
    B: Quantity
    L: Quantity
    t: Quantity
    t_traverse: Quantity
    h_traverse: Quantity
    sizes: figures.BaseSizes


def design(sheet: Sheet, task: Task, shaft: Shaft, concrete: Named[Number]) -> Base:
    source, traverse = task.method.source, sheet.part("traverse")
    R_b = sheet.lookup(
        "Rb",
        concrete.item,
        _("design resistance of concrete {name}", name=concrete),
        source,
        symbol=task.steel.code.concrete[0],
    )
    gamma = sheet.lookup("gamma", 1.2, _("factor for a footing wider than the plate"), source)
    R = sheet.formula(
        "R",
        gamma * R_b,
        MPa,
        _("Under local pressure the concrete resists"),
        symbol=task.steel.code.concrete[1],
    )
    A_req = sheet.formula("A_req", task.N / R, cm2, _("The base plate needs the area"))

    def with_traverse(thickness: float) -> Base:
        t_t = traverse.choose(
            traverses.TRAVERSE,
            thickness,
            _(
                "The traverses are 10 mm thick, or up to {most} mm if their welds need it",
                most=task.method.base.traverses[-1],
            ),
        )
        plate = base_plate.design(sheet, task, shaft, base_plate.Footing(R, A_req), t_t)
        k_f, h_t = traverses.design(traverse, task, shaft, plate, t_t)
        count = int(plate.n_dia.number) if plate.n_dia else 0
        h_d = traverses.diaphragms(sheet, task, plate, t_t, h_t) if count else 0
        B, L, t = plate.B, plate.L, plate.t
        sizes = figures.BaseSizes(
            B.number, L.number, t.number, t_t.number, h_t.number, k_f.number, count, h_d
        )
        sheet.figure(
            _("The base. Panels of the plate: 1, cantilever; 2, held on three sides; 3, on four"),
            partial(figures.base, shaft.outline, sizes),
        )
        return Base(B, L, t, t_t, h_t, sizes)

    return traverse.search(traverses.TRAVERSE, task.method.base.traverses, with_traverse)

"""5.3: the base of a column, a plate on concrete with two traverses."""

from functools import partial

from calc.members.column.base import plates, traverses
from calc.members.column.choices import TRAVERSE
from calc.members.column.figures import ends
from calc.members.column.task import Base, Shaft, Task
from calc.worksheet import Quantity, Sheet, _, settles_choices
from calc.worksheet.units import MPa, cm2


@settles_choices
def design(sheet: Sheet, task: Task, shaft: Shaft) -> Base:
    method, traverse = task.method.base, sheet.under("traverse")
    R, A_req = _concrete(sheet, task)
    rule = _(
        "The traverses are 10 mm thick, or up to {most} mm if their welds need it",
        most=method.traverses[-1],
    )
    t_t = traverse.choose(TRAVERSE, method.traverses, rule)
    footing = plates.Footing(R, A_req, shaft.between_traverses + 2 * t_t)
    plate = (plates.lightest if method.lightest else plates.narrowest)(sheet, task, shaft, footing)
    if method.checks_traverses:
        k_f, h_t = traverses.by_bending(traverse, task, shaft, plate, t_t)
    else:
        k_f, h_t = traverses.by_welds(traverse, task, shaft, t_t)
    count = int(plate.n_dia.number) if plate.n_dia else 0
    h_d = traverses.diaphragms(sheet, task, plate, t_t, h_t) if count else 0
    B, L, t = plate.B, plate.L, plate.t
    sizes = ends.BaseSizes(
        B.number, L.number, t.number, t_t.number, h_t.number, k_f.number, count, h_d
    )
    caption = _("The base. Panels of the plate: 1, cantilever; 2, held on three sides; 3, on four")
    sheet.figure(caption, partial(ends.base, shaft.outline, sizes))
    return Base(B, L, t, t_t, h_t, sizes)


def _concrete(sheet: Sheet, task: Task) -> tuple[Quantity, Quantity]:
    """5.3: the concrete's resistance under the plate, and the area that the plate needs."""
    source, symbols = task.method.source, task.steel.code.concrete
    label = _("design resistance of concrete {name}", name=task.concrete)
    R_b = sheet.lookup("Rb", task.concrete.item, label, source, symbol=symbols[0])
    gamma = sheet.lookup("gamma", 1.2, _("factor for a footing wider than the plate"), source)
    text = _("Under local pressure the concrete resists")
    R = sheet.formula("R", gamma * R_b, MPa, text, symbol=symbols[1])
    return R, sheet.formula("A_req", task.N / R, cm2, _("The base plate needs the area"))

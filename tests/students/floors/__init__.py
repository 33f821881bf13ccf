"""The chapters that `platform` and `girder` share. Section numbers are `platform`'s unless named."""

from tests.students.floors import beams, column, ends, girder, materials, splice, web


def work(p):
    materials.resistances(p)
    p.redo(beams.deck_and_beam)
    girder.forces(p)
    p.redo(girder.section, girder.change_of_section, web.stiffeners, web.panel)
    girder.stability(p)
    girder.flange_welds(p)
    girder.support_rib(p)
    if not p.platform:
        p.redo(splice.SPLICES[p["splice.type"]])
    beams.bolts(p)
    column.scheme(p)
    p.redo(column.SHAFTS[p["column.type"]], ends.base, ends.traverses, ends.head)
    if p["column.type"] == "battened":
        column.batten_layout(p)

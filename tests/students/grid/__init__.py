"""A student of the beam grid project. The numbers in docstrings are the guide's formulas."""

from tests.students.grid.column import column
from tests.students.grid.ends import base, head
from tests.students.grid.floor import floor
from tests.students.grid.girder import girder
from tests.students.grid.web import bolts, flange_welds, stiffeners, support_rib


def work(pencil, inputs):
    layout = floor(pencil, inputs)
    main = girder(pencil, inputs, layout)
    t_stiffener, pressure = stiffeners(pencil, main, layout)
    flange_welds(pencil, main, pressure)
    b_rib = support_rib(pencil, main)
    if main.joint != "stacked":
        bolts(pencil, inputs, main, layout.beam, t_stiffener)
    shaft = column(pencil, inputs, main)
    base(pencil, inputs, shaft)
    head(pencil, shaft, b_rib)

import pytest

from tests.students import girder
from tests.students.floors.example import worked_example

# As the guide prints them, in its units. It has no figures after the support rib.
# Its beam load, 19.8 kN/m, is 0.4 % above what the student derives from the deck.
PRINTED = {
    "girder.M": 2741.58,
    "girder.h_min": 89.29,
    "girder.A_f_req": 92.15,
    "girder.I_x": 782536.45,
    "girder.sigma": 210.21,
    "girder.sigma_red": 207.03,
    "girder.l_max": 712.56,
    "web.sigma_cr": 552.43,
    "web.tau_cr": 263.65,
    "web.buckling": 0.35,
    "girder.f": 2.83,
    "girder.k_f_req": 0.35,
    "rib.buckling": 137.19,
}


def test_the_student_meets_the_guides_figures():
    written = worked_example("girder", girder.work)
    assert {id: written[id] for id in PRINTED} == pytest.approx(PRINTED, rel=0.01)

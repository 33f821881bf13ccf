import pytest

from tests.students import platform
from tests.students.floors.example import worked_example

# As the guide prints them, in its units.
PRINTED = {
    "deck.t_req": 1.386,
    "beam.M": 185.77,
    "beam.deflection": 1 / 310,
    "girder.M": 4168.45,
    "girder.h_min": 82.0,
    "girder.I_x": 1350716,
    "girder.deflection": 1 / 626,
    "girder.sigma_red": 178,
    "girder.l_max": 690.3,
    "web.sigma_cr": 1391.1,
    "web.tau_cr": 353.6,
    "web.buckling": 0.186,
    "girder.k_f_req": 0.25,
    "rib.lambda": 23.6,
    "joint.n_req": 2.99,
    "column.l_c": 8850,
    "column.lambda_ef": 52.5,
    "base.L_req": 49.54,
    "base.M_three": 56.63,
    "traverse.l_w_req": 50.1,
    "head.shear": 90.2,
}


def test_the_student_meets_the_guides_figures():
    written = worked_example("platform", platform.work)
    assert {id: written[id] for id in PRINTED} == pytest.approx(PRINTED, rel=0.005)

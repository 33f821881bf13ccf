from random import Random

import pytest

from calc.courses import COURSES
from tests.students.frame import work
from tests.students.pencil import Pencil

# As the guide prints them, but for two slips of arithmetic that it does not carry on.
PRINTED = {
    "bar.lambda_bar": 4.22,
    "bar.phi": 0.419,
    "bar.stability": 0.92,
    "bar.N_t": 390,
    "bar.N_c": 163.4,
    "eccentric.lambda_bar": 4,
    "eccentric.m": 3.3,
    "eccentric.eta": (1.45 - 0.05 * 3.3) - 0.1 * (5 - 3.3) * 4,  # printed as 0.545
    "eccentric.m_ef": 2,
    "eccentric.phi_e": 0.256,
    "eccentric.stability": 0.894,
    "lap.N": 460.8,
    "lap.l_wf": 30.5,
    "lap.l_wz": 23,
    "lap.L": 110,
    "bolts.N_bs": 84.4,
    "bolts.N_bp": 48.5 * 1.6 * 1.6 * 0.9,  # printed with 1.4 cm for the strip's 1.6
    "bolts.N": 337.6,
    "friction.Q_bh": 70.7,
    "friction.n_req": 3.4,
    "friction.overlap": 330,
}


class FrugalPencil(Pencil):
    def pick(self, safe, among=3):
        return super().pick(safe, 1)


def test_the_student_meets_the_guides_figures():
    pencil = FrugalPencil(Random(0), trusting=True)
    work(pencil, COURSES["frame"].defaults)
    assert {id: pencil.lines[id].value for id in PRINTED} == pytest.approx(PRINTED, rel=0.006)

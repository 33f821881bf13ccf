from random import Random

import pytest

from tests.students.elements import work
from tests.students.pencil import Pencil
from tests.variants import example

# As the guide prints them. Its beam.shear and beam.lambda_w mix up profiles, and are left out.
PRINTED = {
    "tension.A_req": 28.41,
    "tension.An": 27.16,
    "tension.strength": 0.89,
    "column.A_req": 128.16,
    "column.lambda_bar": 3.03,
    "column.phi": 0.637,
    "column.stability": 1.02,
    "column.lambda_u": 118.8,
    "column.lambda_f": 0.24,
    "column.lambda_uw": 2.26,
    "beam.q_m": 0.45,
    "beam.W_req": 1392,
    "beam.f": 1.02,
    "weld.ratio": 0.87,
    "weld.A_req": 40.99,
    "weld.l_heel": 280,
    "weld.l_toe": 160,
    "bolts.N_bs": 276.9,
    "bolts.N_bp": 139.7,
    "bolts.n_req": 7.6,
    "bolts.n": 8,
    "friction.Q_bh": 125.21,
    "friction.n_req": 6.63,
    "friction.n": 7,
}


class GuidesPencil(Pencil):
    """Takes the first size that will do, but the guide's own weld leg."""

    def pick(self, safe, among=3):
        return super().pick(safe, 1)

    def size(self, id, value, unit=""):
        return super().size(id, 10 if id == "weld.kf" else value, unit)


def test_the_student_meets_the_guides_figures():
    pencil = GuidesPencil(Random(0), trusting=True)
    work(pencil, example("elements")["inputs"])
    assert {id: pencil.lines[id].value for id in PRINTED} == pytest.approx(PRINTED, rel=0.004)

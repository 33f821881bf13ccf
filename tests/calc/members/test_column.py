"""The column's head, battens and length. Each number is worked by hand beside it."""

import pytest

from calc.courses import COURSES
from calc.worksheet.steps import Comparison, Heading, Prose
from tests.variants import inputs_of_variant

PLATFORM, GIRDER, GRID = (COURSES[id] for id in ("platform", "girder", "grid"))
PICKS = {**PLATFORM.example.inputs, **PLATFORM.example.picks}


def values(worksheet, *ids):
    return [worksheet.steps[id].value for id in ids]


def near(*numbers):
    return pytest.approx(numbers, rel=0.002)


def test_the_examples_web_needs_an_insert():
    # The web of 9 mm has 3031.6/(4·56·0.9·13.92) = 1.080, and a plate of 10 mm has 0.972.
    worksheet = PLATFORM.solve(PICKS)
    assert values(worksheet, "head.t_insert", "head.web_shear") == near(10, 0.972)
    assert not worksheet.steps["head.web_shear"].in_guide


def test_a_pinned_insert_that_is_too_thin_fails():
    worksheet = PLATFORM.solve(PICKS | {"head.t_insert": 9})
    assert values(worksheet, "head.web_shear") == near(1.080)
    assert [check.id for check in worksheet.failures] == ["head.web_shear"]
    remarks = (b.text for b in worksheet.blocks if isinstance(b, Prose))
    (leg,) = (text for text in remarks if "at most 1.2 of the thinner" in text.message)
    assert leg.arguments["limit"].number == 10.8


def test_a_web_that_holds_gets_no_insert():
    # 3031.6/(4·62·0.9·13.92) = 0.9757
    worksheet = PLATFORM.solve(PICKS | {"head.h_rib": 620})
    assert "head.t_insert" not in worksheet.steps
    assert values(worksheet, "head.web_shear") == near(0.9757)


def test_a_solid_web_is_sheared_in_two_planes():
    # 2314/(2·43·13.92) = 1.933 cm, so 20 mm. The head is its plate, its ribs, the horizontal
    # ribs, and what the insert adds to a web of 9 mm.
    worksheet = GRID.solve(inputs_of_variant(4))
    volume = 0.49**2 * 0.025 + 0.441 * (0.43 * 0.028 + 0.426 * 0.01) + 0.426 * 0.43 * 0.011
    found = values(worksheet, "head.t_insert", "head.web_shear", "mass.head")
    assert found == near(20, 0.9665, 7850 * volume)


def test_a_rib_bears_on_no_more_than_its_width():
    # Between the webs of two I40 at 300 mm, it is 300 − 8.3 wide.
    bay = {"bay.L": 18, "bay.B": 5, "bay.H": 9, "load.p": 24, "bay.joint": "stacked"}
    worksheet = GIRDER.solve(bay)
    N, l_ef, t, used = values(worksheet, "column.N", "head.l_ef", "head.t_rib", "head.bearing")
    assert [l_ef, used] == near(291.7, N * 1000 / (291.7 * t * 336))
    assert used <= 1


def test_the_welds_of_a_batten_are_worked_as_in_the_guide():
    # The guide's W_s, A_w and W_w; the stresses follow from Q_fic = 37.27 kN.
    ids = ("batten.W", "batten.A_w", "batten.W_w", "batten.sigma_w", "batten.tau_shear")
    Q_s = 37.27 / 2
    stresses = (Q_s * 118 / 2 / 73.17 * 10, Q_s * 118 / 40 / 15.68 * 10)
    assert values(PLATFORM.solve(PICKS), *ids) == near(117.6, 15.68, 73.17, *stresses)


@pytest.mark.parametrize("variant", [1, 2, 3, 9, 10, 11, 12])
def test_a_batten_is_deepened_before_it_passes_10_mm(variant):
    inputs = inputs_of_variant(variant)
    b, d, t = values(GRID.solve(inputs), "column.b", "batten.d", "batten.t")
    assert t <= 10 and b / 2 <= d <= 0.75 * b
    if d - 10 >= b / 2:
        assert values(GRID.solve(inputs | {"column.b": b, "batten.d": d - 10}), "batten.t")[0] > 10


@pytest.mark.parametrize("kind", ["laced", "battened", "solid"])
def test_the_parts_add_up_to_the_columns_length(kind):
    # 8 + 0.15 − (1.208 + 0.02) m
    worksheet = GIRDER.solve({"column.type": kind, "girder.h": 1200})
    assert values(worksheet, "column.l_ef", "column.l_sum") == near(6.922, 6922)


def test_the_understress_is_shown_against_five_per_cent():
    # The example's column is used to 0.9864.
    blocks = GIRDER.worked_example.blocks
    column = next(
        i for i, b in enumerate(blocks) if isinstance(b, Heading) and b.anchor == "column"
    )
    shown = next(b for b in blocks[column:] if isinstance(b, Comparison))
    assert shown.condition.sides(shown.condition.governing) == pytest.approx((1.36, 5), abs=0.05)


def test_thin_plates_of_a_solid_column_are_not_said_to_be_of_another_steel():
    worksheet = GIRDER.solve({"column.type": "solid", "column.t_f": 12})
    R_y = worksheet.steps["column.Ry"]
    assert R_y.value == 230 and "С255" not in R_y.label.arguments.values()

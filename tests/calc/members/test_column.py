"""The column's head, battens and length. Each number is worked by hand beside it."""

import pytest

from calc.courses import COURSES
from calc.worksheet.steps import Comparison, Heading, Prose
from tests.calculator import hidden_failures
from tests.variants import inputs_of_variant, notes_of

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
    # 3031.6/(4·62·0.9·13.92) = 0.9757, and the leg is within 1.2·9 mm.
    worksheet = PLATFORM.solve(PICKS | {"head.h_rib": 620, "head.k_f": 10})
    assert "head.t_insert" not in worksheet.steps
    assert values(worksheet, "head.web_shear") == near(0.9757)


def test_a_solid_web_is_sheared_in_two_planes():
    # 2314/(2·43·13.92) = 1.933 cm, so 20 mm. The head is its plate, its ribs, the horizontal
    # ribs, and what the insert adds to a web of 9 mm. Beside the insert the ribs are 450 − 20 mm.
    worksheet = GRID.solve(inputs_of_variant(4))
    volume = 0.49**2 * 0.025 + 0.43 * 0.43 * 0.028 + 0.441 * 0.426 * 0.01 + 0.426 * 0.43 * 0.011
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


def test_a_column_measured_to_the_girders_flanges_is_made_shorter_by_their_ribs():
    # From -0.600 to the rib's foot at 10.000 - 0.006 - 1.400 - 0.020.
    worksheet = GRID.solve(inputs_of_variant(4))
    assert values(worksheet, "column.l_c", "column.l_built") == [9.194, 9.174]


def test_the_weight_that_the_guide_neglects_is_remarked_on():
    worksheet = PLATFORM.solve({"bay.L": 14, "bay.B": 6.5, "bay.joint": "flush", "load.p": 18})
    total, column = values(worksheet, "mass.total", "mass.column")
    remarks = (b.text for b in worksheet.blocks if isinstance(b, Prose))
    (found,) = (
        text
        for text in remarks
        if text.message.startswith("With the weight of the adopted members the force")
    )
    live, per_kg = 1.2 * 18 * 14 * 6.5, 1.05 * 9.81e-3
    N = found.arguments["N"].number
    assert live + per_kg * (total - column) - 1 < N < live + per_kg * total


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


def said(worksheet):
    return [block.text.message for block in worksheet.blocks if isinstance(block, Prose)]


@pytest.mark.parametrize("course", [PLATFORM, GIRDER, GRID], ids=lambda course: course.id)
def test_no_sound_design_breaks_a_limit_of_a_leg_by_however_little(course):
    limits = ("The code allows a leg", "The code asks for a leg")
    for worksheet in notes_of(course):
        broken = [text for text in said(worksheet) if text.startswith(limits)]
        assert worksheet.status != "ok" or broken == [], worksheet.inputs


@pytest.mark.parametrize(
    "bay",
    [
        {"bay.L": 20, "bay.B": 8, "bay.H": 8, "bay.h_clear": 4, "base.concrete": "B20"},
        {
            "bay.L": 9,
            "bay.B": 8,
            "bay.H": 14,
            "bay.h_clear": 10,
            "column.steel": "С275",
            "girder.steel": "С255",
        },
    ],
    ids=["traverses", "battens"],
)
def test_the_heaviest_columns_keep_their_legs_within_the_limit_too(bay):
    heavy = {"load.p": 30, "base.depth": 0, "girder.L_ship": 14, "column.type": "battened"}
    worksheet = GRID.solve(heavy | bay)
    assert (worksheet.status, hidden_failures(worksheet)) == ("ok", [])


@pytest.mark.parametrize(("leg", "excess"), [(15, "1.250"), (3, "1.333")])
def test_a_leg_pinned_past_a_limit_counts_as_a_hidden_failure(leg, excess):
    # The traverse of 10 mm allows 12 mm, and table 16.1 asks for 4 mm on a flange of 14.2 mm.
    found = hidden_failures(PLATFORM.solve(PICKS | {"traverse.k_f": leg}))
    assert any(each.startswith(excess) for each in found), found


def test_a_leg_rounded_up_past_the_webs_limit_gets_an_insert():
    # The web holds in shear, as above, but 11 mm > 1.2·9 mm, and 11/1.2 = 9.2 mm.
    assert values(PLATFORM.solve(PICKS | {"head.h_rib": 620}), "head.t_insert") == near(10)


def test_the_head_plate_is_not_welded_to_a_web_too_thin_for_the_leg():
    # Table 38* asks for 8 mm on the plate of 25 mm, and the web of a channel 20 is 5.2 mm.
    worksheet = GIRDER.solve(
        {"bay.L": 8, "bay.B": 4, "bay.H": 5, "load.p": 10, "column.type": "battened"}
    )
    assert worksheet.steps["head.k_f_plate"].value == 8
    assert any("only to the flanges" in text for text in said(worksheet))


def test_a_solid_shaft_of_the_grid_has_two_pairs_of_stiffeners_at_the_least():
    # The guide's 5.1, item 8. The web is under 420 mm deep: 420/30 + 40 = 54 mm, so 60 mm.
    worksheet = GRID.solve(inputs_of_variant(6))
    assert any("two pairs of transverse stiffeners" in text for text in said(worksheet))
    assert values(worksheet, "column.b_stiffener") == near(60)


@pytest.mark.parametrize(("kind", "R_y", "R_un"), [("solid", 260, 370), ("laced", 270, 380)])
def test_a_welded_shaft_has_the_resistances_of_plate(kind, R_y, R_un):
    # SNiP table 51*, С275 of up to 20 mm.
    worksheet = GIRDER.solve({"column.type": kind, "column.steel": "С275"})
    assert values(worksheet, "column.Ry0", "column.Run") == near(R_y, R_un)

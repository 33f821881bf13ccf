import random

import pytest

from calc.courses import COURSES
from calc.sections.beams import PARALLEL_BEAMS
from calc.worksheet.steps import Comparison, Figure, Prose
from tests.calculator import hidden_failures, miscomputed
from tests.variants import example, inputs_of_columns

ELEMENTS = COURSES["elements"]


def values(changes, *ids):
    steps = ELEMENTS.solve(changes).steps
    return [steps[id].value for id in ids]


def remarks(changes, words):
    blocks = ELEMENTS.solve(changes).blocks
    found = (b.text for b in blocks if isinstance(b, Prose) and b.role == "remark")
    return [text.arguments for text in found if words in text.message]


def sentences(worksheet):
    """Of the note as it is handed in."""
    blocks = (b for b in worksheet.blocks if getattr(b, "role", "") != "remark")
    return " ".join(b.text.message for b in blocks if getattr(b, "text", None))


def failed_trials(worksheet):
    """Both sides of each."""
    trials = (b for b in worksheet.blocks if isinstance(b, Comparison) and b.outcome)
    failed = (b.condition for b in trials if b.outcome.message == "the condition is not met")
    return [tuple(condition.sides(condition.governing)) for condition in failed]


def test_the_rules_reach_the_guides_choices():
    choices = example("elements")["choices"]
    assert values({}, *choices) == list(choices.values())


def test_a_sample_of_ciphers():
    rng = random.Random(1)
    for _round in range(250):
        worksheet = ELEMENTS.solve(inputs_of_columns([rng.randrange(8) for _ in range(5)]))
        assert worksheet.status == "ok"
        assert miscomputed(worksheet) == []
        assert hidden_failures(worksheet) == []


@pytest.mark.parametrize(
    ("steel", "expected"),
    [
        ("С235", [22, 36, 18]),
        ("С245", [23, 37, 18]),
        ("С255", [23, 37, 18]),
        ("С275", [27, 38, 18]),
        ("С285", [27, 39, 18]),
        ("С295", [28.5, 43, 18]),
        ("С325", [30, 46, 20]),
        ("С345", [30, 46, 20]),
        ("С375", [32.5, 48, 21.5]),
    ],
)
def test_resistances(steel, expected):
    assert values({"common.steel": steel}, "common.Ry", "common.Run", "weld.Rwf") == expected


@pytest.mark.parametrize(
    ("accuracy", "sizes"),
    [
        ("A", [27, 18, 22, 24, 20, 24, 22, 20]),
        ("B", [24, 16, 20, 24, 20, 24, 20, 18]),
        ("C", [24, 16, 18, 20, 16, 22, 20, 16]),
    ],
)
def test_bolt_for_each_hole(accuracy, sizes):
    holes = (27, 19, 22, 25, 21, 26, 23, 20)
    found = [values({"tension.d": d, "bolts.accuracy": accuracy}, "bolts.db")[0] for d in holes]
    assert found == sizes


def test_two_rows():
    # 30.04 − 2·2.1·1.2 = 25; seven bolts in two rows count as six.
    changes = {"tension.d": 21, "tension.angle": "L160x100x12", "bolts.n": 7}
    rows, A_n, n_req, strength, n = values(
        changes, "tension.rows", "tension.An", "bolts.n_req", "bolts.strength", "friction.n"
    )
    assert (rows, A_n, n % 2) == (2, 25, 0)
    assert strength == pytest.approx(n_req / 6, rel=1e-3)


def test_a_large_hole_forces_a_wide_leg():
    changes = {"tension.N": 400, "tension.d": 27, "tension.angle_type": "equal"}
    assert values(changes, "tension.angle", "tension.a1") == ["L140x9", 75]
    assert remarks(changes, "usual largest hole")
    worksheet = ELEMENTS.solve(changes)
    assert worksheet.by_code[0] == (pytest.approx(27 / 25), False)
    assert "The holes govern" in sentences(worksheet)
    assert worksheet.steps["tension.a1"].citation is None


def test_the_fusion_boundary_governs():
    # 850·1.25/(2·1·0.45·36·0.8) = 40.99
    assert values({"weld.beta_f": 1.1, "weld.beta_z": 1}, "weld.ratio", "weld.A_req") == [
        1.222,
        40.99,
    ]


@pytest.mark.parametrize(("span", "limit"), [(6, 3), (6.25, 2.5)])
def test_the_limit_of_deflection(span, limit):
    assert values({"beam.l": span}, "beam.f_u") == [limit]


def test_phi_at_both_ends_of_its_table():
    stocky = {"column.lx": 1, "column.ly": 0.5}
    assert values(stocky, "column.phi") == [1]
    # λ̄ = 1100/7.54·√(22/20600) = 4.768; 7.6/4.768² = 0.3343, below the table's 0.3346.
    assert values({"column.profile": "30К3", "column.ly": 11}, "column.phi") == [0.3343]


def test_a_pin_is_kept_and_names_its_failures():
    worksheet = ELEMENTS.solve({"beam.profile": "45Б2"})
    assert worksheet.status == "failed"
    assert [step.id for step in worksheet.failures] == ["beam.strength"]


def test_too_great_a_force_has_no_design():
    worksheet = ELEMENTS.solve({"column.N": 20_000})
    assert worksheet.status == "infeasible"
    assert worksheet.steps["column.profile"].value == "40К5"


def test_only_the_profile_with_a_recalled_depth_is_unconfirmed():
    assert [name for name, each in PARALLEL_BEAMS.items() if each.unconfirmed] == ["60Ш3"]
    assert ELEMENTS.solve({"column.profile": "60Ш3"}).steps["column.A"].citation.unconfirmed


def test_remarks_give_the_codes_values():
    assert remarks({}, "accepts an overstress")
    assert remarks({}, "gives bolts")[0]["n"] == 9
    (friction,) = remarks({}, "net area of the bolt")
    assert (friction["Q"].number, friction["n"]) == (97.69, 8)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"tension.d": 22}, "no high-strength bolt"),
        ({"tension.angle": "L160x12"}, "not of the type"),
    ],
)
def test_a_remark_appears_only_where_it_applies(changes, words):
    assert remarks(changes, words)
    assert not remarks({}, words)


def test_the_codes_stricter_figures_are_recorded():
    # The column: 1.017, as in the guide. Bolts: 1062.5/(47.5·2·1.4·0.9)/8 = 1.110.
    # Friction: 1062.5/(97.69·2·0.9·0.8)/7 = 1.079.
    by_code = ELEMENTS.solve({}).by_code
    assert [each.utilisation for each in by_code] == pytest.approx([1.017, 1.11, 1.079], abs=1e-3)
    assert not any(each.omitted for each in by_code)


def test_the_pitch_stands_between_its_limits():
    # The guide, problem 1, item 6: 48 ≤ 100 ≤ 144.
    condition = ELEMENTS.solve({}).steps["tension.pitch"].condition
    assert [condition.sides(part) for part in condition.parts] == [(48, 100), (100, 144)]


def test_a_failed_first_trial_is_written_out():
    # ЖДБЖА. The angle L75×7 takes holes of 21 mm, not 23. The column 26К3 has
    # λ̄ = 575/6.55·√(30/20600) = 3.35 and φ = 0.572, so 1950/(0.572·105.9·30·0.95) = 1.13.
    inputs = inputs_of_columns([6, 4, 1, 6, 0])
    worksheet = ELEMENTS.solve(inputs)
    assert (worksheet.status, failed_trials(worksheet)) == ("ok", [(23, 21), (1.13, 1)])
    assert worksheet.steps["column.phi_trial"].value == 0.572
    figures = [block for block in worksheet.blocks if isinstance(block, Figure)]
    assert len(worksheet.blueprints()[0].panels) == len(figures) - 1

    picks = {"tension.angle": "L75x7", "column.profile": "26К3"}
    assert failed_trials(ELEMENTS.solve(inputs | picks)) == []


@pytest.mark.parametrize("changes", [{}, {"beam.profile": "60Б1", "tension.angle": "L200x125x16"}])
def test_a_first_trial_that_passes_leaves_no_trace(changes):
    assert not [id for id in ELEMENTS.solve(changes).steps if id.endswith("_trial")]


def test_the_note_says_that_holes_are_drilled_to_a_class_a_bolt():
    # ОБЖКЖ: holes of 19 mm and bolts M18, which may have a gap of 0.3 mm.
    worksheet = ELEMENTS.solve(inputs_of_columns([5, 1, 6, 1, 6]))
    assert [worksheet.steps[id].value for id in ("bolts.gap", "bolts.d_hole")] == [1, 18.3]
    assert "drilled to the bolt" in sentences(worksheet)
    assert "drilled" not in sentences(ELEMENTS.solve({"bolts.accuracy": "A"}))


def test_the_friction_joint_names_its_own_holes():
    # Problem 5 drills 24.3 mm for its class A bolts; problem 6 keeps the 26 mm of problem 1.
    worksheet = ELEMENTS.solve({"tension.d": 26, "bolts.accuracy": "A"})
    *_others, bolted, friction = (
        b.text for b in worksheet.blocks if getattr(b, "role", "") == "conclusion"
    )
    assert [text.arguments["d"].number for text in (bolted, friction)] == [24.3, 26]
    assert "in the holes of problem 1" in sentences(worksheet)


def test_a_profile_past_the_table_of_steels_is_said_to_be():
    # The table has С275 shapes up to 20 mm; the flanges of 40К2 and 40К3 are 20 and 24.5 mm.
    for profile, past in (("40К2", False), ("40К3", True)):
        worksheet = ELEMENTS.solve({"common.steel": "С275", "column.profile": profile})
        assert ("the profile is thicker" in sentences(worksheet)) == past


def test_the_toe_gets_its_own_leg_and_the_guides_length_stands():
    # 0.9·12 = 10.8, so 10 mm. By the guide 14.35/1.2 = 11.96 cm; with that leg 14.35 cm, so 160 mm.
    ids = ("weld.l_toe_req", "weld.l_toe", "weld.kf_toe", "weld.l_toe_own")
    assert values({"weld.kf": 12}, *ids) == [11.96, 130, 10, 160]
    assert "weld.kf_toe" not in ELEMENTS.solve({}).steps


def test_short_welds_are_lengthened():
    # 100·1.25/(2·0.9·18·0.8) = 4.823 cm², so 31 and 17 mm by strength; the least is 50 + 10 mm.
    ids = ("weld.l_heel", "weld.l_toe", "weld.l_heel_least", "weld.l_toe_least")
    assert values({"weld.N": 100}, *ids) == [50, 30, 60, 60]


@pytest.mark.parametrize(
    ("pins", "id", "utilisation"),
    [
        ({"weld.kf": 4}, "weld.length", 2.19),  # 26.64/0.4 = 66.6, so 67 cm, over 85·0.9·0.4
        ({"weld.kf": 3}, "weld.least_leg", 1.333),  # table 16.1: 4 mm on a gusset of 14
        ({"weld.kf": 5, "bolts.t_gusset": 40}, "weld.least_leg", 1.2),  # and 6 mm on one of 40
        ({"weld.kf_toe": 12}, "weld.toe_leg", 1.111),  # 12 over 0.9·12
    ],
)
def test_a_limit_that_the_guide_omits_is_checked(pins, id, utilisation):
    check = ELEMENTS.solve(pins).steps[id]
    assert (check.value, check.fails, check.in_guide) == (utilisation, True, False)


def test_a_leg_too_small_for_manual_welding_is_mechanised():
    # An angle of 5 mm has a leg of 4. Table 16.1, for С345 and a gusset of 8: 5 by hand, or else 4.
    changes = {"common.steel": "С345", "tension.d": 19, "tension.angle": "L75x50x5"}
    changes |= {"tension.N": 200, "weld.N": 200, "weld.beta_f": 0.7}
    assert values(changes, "weld.kf", "weld.kf_min") == [4, 4]
    assert "mechanised" in sentences(ELEMENTS.solve(changes))
    assert "mechanised" not in sentences(ELEMENTS.solve({"weld.beta_f": 0.7}))


@pytest.mark.parametrize(("beta_f", "automatic"), [(0.9, False), (1.1, True)])
def test_only_automatic_welding_gives_the_deepest_penetration(beta_f, automatic):
    assert ("automatic" in sentences(ELEMENTS.solve({"weld.beta_f": beta_f}))) == automatic


@pytest.mark.parametrize(
    ("N", "length"),
    # 0.65·N·1.25/(2·0.9·18·0.8)/0.4 is 29.38 and 30.4 cm; the limit is 85·0.9·0.4 = 30.6 cm.
    [(375, 30), (388, 30.4)],
)
def test_the_adopted_length_is_checked_unless_only_its_rounding_is_too_long(N, length):
    utilisation = values({"weld.N": N, "weld.kf": 4}, "weld.length")
    assert utilisation == [pytest.approx(length / 30.6, rel=1e-3)]


def test_the_second_row_has_its_distance_to_the_toe():
    # 160 − 60 − 70.
    assert values({"tension.d": 21, "tension.angle": "L160x100x12"}, "tension.a3") == [30]


@pytest.mark.parametrize(("accuracy", "said"), [("A", True), ("B", False)])
def test_a_gap_outside_the_table_of_friction_is_said_to_be(accuracy, said):
    # Holes of 27 mm take M27 in class A, and M24 in class B.
    worksheet = ELEMENTS.solve({"tension.d": 27, "bolts.accuracy": accuracy})
    assert ("no column for this gap" in sentences(worksheet)) == said


def test_an_angle_too_thin_to_weld_is_not_picked():
    worksheet = ELEMENTS.solve({"tension.N": 40, "weld.N": 40, "tension.d": 13})
    assert worksheet.steps["tension.t"].value >= 4 / 0.9
    assert not [check for check in worksheet.failures if check.id.startswith("weld.")]

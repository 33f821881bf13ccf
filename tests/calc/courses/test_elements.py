import random

import pytest

from calc.courses import COURSES
from calc.sections.beams import PARALLEL_BEAMS
from calc.worksheet.steps import Prose
from tests.calculator import miscomputed
from tests.variants import example, inputs_of_columns

ELEMENTS = COURSES["elements"]


def values(changes, *ids):
    steps = ELEMENTS.solve(changes).steps
    return [steps[id].value for id in ids]


def remarks(changes, words):
    blocks = ELEMENTS.solve(changes).blocks
    found = (b.text for b in blocks if isinstance(b, Prose) and b.role == "remark")
    return [text.arguments for text in found if words in text.message]


def test_the_rules_reach_the_guides_choices():
    choices = example("elements")["choices"]
    assert values({}, *choices) == list(choices.values())


def test_a_sample_of_ciphers():
    rng = random.Random(1)
    for _round in range(250):
        worksheet = ELEMENTS.solve(inputs_of_columns([rng.randrange(8) for _ in range(5)]))
        assert worksheet.status == "ok"
        assert miscomputed(worksheet) == []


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
    assert remarks({}, "accepts this overstress")
    assert remarks({}, "gives bolts")[0]["n"] == 9
    (friction,) = remarks({}, "net area of the bolt")
    assert (friction["Q"].number, friction["n"]) == (97.69, 8)


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"weld.kf": 12}, "rounded toe"),
        ({"weld.kf": 3}, "table 16.1"),
        ({"weld.kf": 4}, "heel weld is longer"),
        ({"weld.N": 100}, "toe weld is shorter"),
        ({"tension.d": 23, "bolts.accuracy": "A"}, "drilled to the bolt"),
        ({"tension.d": 22}, "no high-strength bolt"),
        ({"tension.angle": "L160x12"}, "not of the type"),
    ],
)
def test_a_remark_appears_only_where_it_applies(changes, words):
    assert remarks(changes, words)
    assert not remarks({}, words)


def test_a_pinned_gusset_reaches_the_earlier_weld():
    changes = {"weld.kf": 5, "bolts.t_gusset": 40}
    assert remarks(changes, "table 16.1")[0]["limit"].number == 6

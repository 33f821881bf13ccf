import random

import pytest

from calc.courses import COURSES
from calc.sections.plates import WIDTHS
from calc.worksheet import BadInput
from tests.calculator import faults
from tests.variants import any_assignment

GIRDER = COURSES["girder"]
EXAMPLE = {**GIRDER.example.inputs, **GIRDER.example.picks}
SOLID = {"column.type": "solid", "column.b": 360, "column.t_f": 12, "column.t_w": 8}


def values(changes, *ids):
    steps = GIRDER.solve(changes).steps
    return [steps[id].value for id in ids]


@pytest.mark.parametrize("kind", ["laced", "battened", "solid"])
def test_a_sample_of_assignments(kind):
    rng, statuses = random.Random(1), []
    for round in range(25):
        inputs = any_assignment(rng, GIRDER, corner=round % 5 == 0) | {"column.type": kind}
        worksheet = GIRDER.solve(inputs)
        assert faults(worksheet) == [], inputs
        statuses.append(worksheet.status)
    assert statuses.count("ok") >= 18 and "failed" not in statuses


def test_the_rules_reach_the_examples_splice_and_lacing():
    ids = [
        id
        for id in GIRDER.example.picks
        if id.startswith(("splice.", "lacing.", "column.", "rib."))
    ]
    assert values(GIRDER.example.inputs, *ids) == [GIRDER.example.picks[id] for id in ids]


def test_without_given_loads_the_beam_carries_the_deck():
    # (20 + 0.616)·0.8 and (24 + 1.05·0.616)·0.8
    assert values({}, "beam.q_n", "beam.q") == [16.49, 19.72]


@pytest.mark.parametrize(
    ("loads", "id"), [({"load.q": 20}, "load.q"), ({"load.q_n": 20, "load.q": 19}, "load.q")]
)
def test_given_loads_come_as_a_sound_pair(loads, id):
    with pytest.raises(BadInput) as refusal:
        GIRDER.solve(loads)
    assert refusal.value.field == id


def test_a_welded_splice_is_checked_as_the_full_section():
    # 2729 kN·m over 13 040 cm³ and 220 MPa; over 1.175 m; 115 cm² at 220 MPa.
    found = values(EXAMPLE | {"splice.type": "welded"}, "splice.butt", "splice.N_f", "splice.N_w")
    assert found == pytest.approx([0.9513, 2323, 2530], rel=0.001)


def test_a_solid_column_by_hand():
    # A = 33.6·0.8 + 2·36·1.2 = 113.28; I_y = 1.2·36³/6 = 9331; λ = 692.2/9.076 = 76.27;
    # table 72 gives 0.7519 at 200 MPa and 0.7114 at 240, so 0.7215 at 230; λ̄ = 2.548.
    pins = {
        id: v for id, v in EXAMPLE.items() if not id.startswith(("base.B", "base.L", "base.t"))
    } | SOLID
    ids = ("A", "lambda_y", "phi_y", "buckling_y", "web_buckling", "flange_buckling")
    web, flange = 42 * 0.033414 / (0.36 + 0.8 * 2.548), 14.667 * 0.033414 / (0.36 + 0.2548)
    expected = [113.28, 76.27, 0.7215, 18280 / (0.7215 * 113.28 * 230), web, flange]
    assert values(pins, *(f"column.{id}" for id in ids)) == pytest.approx(expected, rel=0.001)
    assert values(pins, "base.B", "base.b_four") == [500, 176]


def test_no_lighter_solid_column_passes():
    inputs = {"column.type": "solid"}
    (area,) = values(inputs, "column.A")
    for b in (b for b in WIDTHS if b <= 500):
        for t_f, t_w in (
            (f, w) for f in (8, 10, 12, 14, 16, 18, 20) for w in (8, 10) if w <= f < 3 * w
        ):
            if 0.7 * area < (2 * b * t_f + (b - 2 * t_f) * t_w) / 100 < area - 0.1:
                pins = {"column.b": b, "column.t_f": t_f, "column.t_w": t_w}
                assert any(
                    c.id.startswith("column.") for c in GIRDER.solve(inputs | pins).failures
                ), pins


def test_struts_halve_the_length_of_a_branch():
    changes = EXAMPLE | {"lacing.scheme": "struts", "lacing.alpha": 45}
    assert values(changes, "lacing.l", "lacing.alpha_1") == [310, 28.28]


def test_the_bearing_table_says_it_is_unconfirmed():
    assert GIRDER.solve({}).steps["joint.Rbp"].citation.unconfirmed

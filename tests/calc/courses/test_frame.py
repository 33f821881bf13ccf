import pytest

from calc.courses import COURSES
from calc.worksheet import BadInput

FRAME = COURSES["frame"]


def solve(part, **changes):
    return FRAME.solve({"note.part": part} | {f"{part}.{name}": v for name, v in changes.items()})


def values(worksheet, names):
    part = worksheet.inputs["note.part"]
    return [worksheet.steps[f"{part}.{name}"].value for name in names.split()]


@pytest.mark.parametrize("part", FRAME.parts.titles)
def test_a_part_alone_has_the_steps_that_it_has_in_the_whole(part):
    whole = {id: s.value for id, s in FRAME.solve({}).steps.items() if id.startswith(f"{part}.")}
    assert {id: step.value for id, step in solve(part).steps.items()} == whole


def test_the_rules_reach_the_guides_choices():
    steps = FRAME.solve({}).steps
    assert {id: steps[id].value for id in FRAME.example.picks} == FRAME.example.picks


def test_a_given_section_that_fails_is_not_a_design_that_cannot_exist():
    assert solve("eccentric").status == solve("bar", N=200).status == "failed"
    assert solve("eccentric", N=60, M=5.7).status == "ok"
    assert solve("friction", angle="L50x5").status == "infeasible"


@pytest.mark.parametrize(
    ("changes", "eta"),
    [
        # Af/Aw = 100/256 = 0.3906, between 1.217 and 1.75 − 0.3302 − 0.02·1.698·4 = 1.284.
        ({"b": 100}, 1.217 + 0.067 * 0.5624),
        # Af/Aw above 1 and m = 6.604: 1.4 − 0.02·4.
        ({"b": 300, "M": 22.8}, 1.32),
        # λ̄ = 5.7, above 5.
        ({"L": 4}, 1.2),
        # No moment counts as m = 0.1: 1.445 − 0.01·4.9·4.
        ({"M": 0}, 1.249),
    ],
)
def test_the_factor_for_the_shape(changes, eta):
    assert values(solve("eccentric", **changes), "eta") == [pytest.approx(eta, rel=0.001)]


def test_a_friction_joint_does_not_swing_between_four_bolts_and_five():
    # 470 kN needs 4.15 bolts at γb = 0.8, but only 3.69 at 0.9, which five have.
    assert values(solve("friction", N=470), "n gamma_b n_req") == [5, 0.9, pytest.approx(3.691)]


def test_a_wide_leg_takes_the_gauge_of_two_rows():
    assert values(solve("friction", angle="L160x100x10"), "d_max a db d") == [23, 60, 20, 23]


def test_a_short_lap_is_five_times_the_thinner_part():
    # 20×16 carries 76.8 kN, which needs 5.08 cm of weld: (5.08 − 2)/2 + 1.2 = 2.74 cm.
    assert values(solve("lap", b=20), "L_req L") == [pytest.approx(2.74, rel=0.001), 50]


def test_one_bolt_a_side_keeps_its_whole_bearing():
    assert values(solve("bolts", n_total=2), "gamma_bp N") == [1, 84.42]


@pytest.mark.parametrize(
    ("part", "changes", "id"),
    [
        ("bolts", {"n_total": 7}, "bolts.n_total"),
        ("eccentric", {"M": 100}, "eccentric.M"),
        ("eccentric", {"t": 30}, "eccentric.t"),
        ("truss", {"g_e": 1}, "truss.g_e"),
    ],
)
def test_what_has_no_meaning_is_refused(part, changes, id):
    with pytest.raises(BadInput) as refusal:
        solve(part, **changes)
    assert refusal.value.field == id

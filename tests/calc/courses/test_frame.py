import pytest

from calc.courses import COURSES
from calc.worksheet import BadInput
from calc.worksheet.steps import Heading, Prose
from coursework.documents.status import printed_status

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


def said(worksheet, role):
    return [b.text for b in worksheet.blocks if isinstance(b, Prose) and b.role == role]


@pytest.mark.parametrize(
    ("part", "utilisation"),
    # 0.9196/0.75 for an angle fixed by one leg; γb = 0.9 in shear.
    [("bar", 1.226), ("bolts", 1 / 0.9)],
)
def test_the_codes_stricter_figures_are_known(part, utilisation):
    assert solve(part).by_code == [(pytest.approx(utilisation, rel=0.001), False)]


def test_a_slender_bar_keeps_its_status_and_is_said_to_need_bracing():
    # λ = 400/1.98 = 202, against 180 − 60·0.5.
    worksheet = solve("bar", L=4, N=10, gamma_c=0.75)
    assert worksheet.status == "ok"
    assert worksheet.by_code[0].utilisation == pytest.approx(202 / 150, rel=0.001)
    assert "too slender" in said(worksheet, "conclusion")[0].message


def test_a_side_weld_past_the_codes_limit_fails():
    # 400×20 carries 1920 kN: on legs of 7 mm, (1920/(0.7·0.7·18) − 40)/2 = 88.84 cm > 41.65.
    worksheet = solve("lap", b=400, t=20, t_plate=6)
    (check,) = worksheet.failures
    assert (check.id, check.in_guide) == ("lap.side_weld", False)
    assert check.value == pytest.approx(88.84 / 41.65, rel=0.001)


def test_the_net_section_of_a_splice():
    # Two holes of 19 mm: (14 − 3.8)·1.6·24 = 391.7 kN, which is more than the bolts' 337.7.
    assert values(solve("bolts"), "n_holes N_n") == [2, 391.7]
    # Six bolts a side carry 506.5 kN, and even one row leaves only (14 − 1.9)·1.6·24.
    worksheet = solve("bolts", n_total=12)
    assert values(worksheet, "N n_holes N_n") == [506.5, 1, 464.6]
    assert said(worksheet, "conclusion")[0].arguments["N_n"].number == 464.6


def test_a_strip_too_narrow_for_its_holes_fails():
    (check,) = solve("bolts", b=50).failures
    assert (check.id, check.value) == ("bolts.width", 3 * 19 / 50)


def test_the_strip_has_room_for_both_rows():
    # 2·1.5·19 + 2.5·19 = 104.5 mm.
    assert values(solve("bolts"), "width") == [pytest.approx(104.5 / 140, rel=0.001)]


def test_a_slender_bar_shows_both_buckling_factors():
    # λ̄ = 4.574: δ = 34.46, so formula (8.4) gives 0.369, and 7.6/4.574² = 0.3633.
    found = values(solve("bar", L=2.6), "lambda_bar phi_uncapped phi")
    assert found == pytest.approx([4.574, 0.369, 0.3633], rel=0.002)


def test_a_pitch_wider_than_the_guide_and_the_code_allow_fails():
    # Holes of 23 mm allow 8·23, however thick the outer parts are.
    (check,) = solve("friction", pitch=190).failures
    assert (check.id, check.in_guide) == ("friction.pitch_max", False)
    assert check.value == pytest.approx(190 / 184, rel=0.001)


def test_angles_too_thin_for_the_guides_distances_get_strips():
    # The guide's end of 60 mm is above 8·6. Strips of 60/8 = 7.5, so 8 mm, allow 64.
    worksheet = solve("friction")
    assert values(worksheet, "edge t_strip edge_max") == [60, 8, 60 / 64]
    assert (worksheet.status, worksheet.by_code) == ("ok", [])
    # On the leg of 100 the gauge is 55; the fillet leaves 55 − 6 − 10 = 39 mm on either side.
    joint = said(worksheet, "conclusion")[0].arguments["joint"].arguments
    assert (joint["b"], joint["t"].number) == (75, 8)
    assert "friction.t_strip" not in solve("friction", angle="L100x63x8").steps


def test_the_friction_joint_says_what_steel_its_angles_need():
    # 520/(2·(9.58 − 2.3·0.6)) = 31.71 kN/cm².
    worksheet = solve("friction", N=520)
    assert values(worksheet, "Ry_req") == [31.71]
    assert "not checked" in said(worksheet, "conclusion")[0].message


def test_the_covers_length_follows_from_the_bolts():
    # Holes of 19 mm, two by two on a side: 2·50 + 4·40 + 10.
    assert values(solve("bolts"), "pitch edge l_cover") == [50, 40, 270]


def test_the_table_of_steels_is_not_cited_past_its_last_band():
    # It has С245 plate up to 20 mm.
    for t, cited in ((20, True), (22, False)):
        steps = solve("lap", t=t).steps
        assert [bool(steps[id].citation) for id in ("lap.Ry", "lap.Run")] == [cited, cited]


@pytest.mark.parametrize(("part", "framed"), [("all", True), ("truss", True), ("problems", False)])
def test_a_note_with_the_truss_has_an_introduction_and_conclusions(part, framed):
    blocks = FRAME.solve({"note.part": part}).blocks
    first, *_others, last = (b.anchor for b in blocks if isinstance(b, Heading) and b.level == 1)
    assert ((first, last) == ("introduction", "conclusions")) == framed


@pytest.mark.parametrize(("length", "too_slender"), [(1.8, False), (2.6, True)])
def test_the_verdict_credits_the_guide_with_the_problems_only(length, too_slender):
    # L100x8 has i = 1.98 cm: λ = 91 is within any limit, and 131 is over 180 − 60·0.99.
    worksheet = FRAME.solve({"bar.L": length, "bar.N": 140, "eccentric.N": 70, "eccentric.M": 4})
    verdict = printed_status(worksheet)
    assert verdict.message.startswith("In problems 1 to 5")
    assert "ordinary design practice" in verdict.arguments["truss"].message
    assert ("except" in verdict.message) == too_slender


def test_the_conclusions_name_what_fails():
    *_others, last = said(solve("truss", angle_top="L50x5"), "paragraph")
    assert "cannot be used" in last.message
    assert "cannot be used" not in said(solve("truss"), "paragraph")[-1].message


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

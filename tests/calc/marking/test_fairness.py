"""The students here work from the guides, apart from the program. `scripts/sweep marks` tries more."""

from itertools import takewhile
from random import Random

import pytest

from calc.courses import COURSES
from calc.marking import asked, mark
from tests.students import papers, trials
from tests.variants import inputs_of_columns, inputs_of_variant

ELEMENTS, PLATFORM, GRID = (COURSES[id] for id in ("elements", "platform", "grid"))
EXAMPLE = {id: str(size) for id, size in PLATFORM.example.picks.items()}


def verdicts(course, answers, inputs=None, **options):
    judged = mark(course, inputs or {}, answers, **options).judged
    return {id: judged[id].verdict for id in answers}


@pytest.mark.parametrize(
    "trial",
    [each for each in trials.TRIALS if each not in trials.HARDER],
    ids=lambda trial: trial.__name__,
)
@pytest.mark.parametrize("course", COURSES.values(), ids=COURSES)
def test_independent_students_are_marked_fairly(course, trial):
    assert trial(course, Random(1)) == []


@pytest.mark.parametrize(
    ("id", "typed"),
    [
        # The guide's example: Q = 158.6 kN, M = 27 752 kN·cm, f = 1.021 cm on 7 m.
        ("beam.Q", "158,6 кН"),
        ("beam.M", "2,775·10^4"),
        ("beam.M", "277,5 кН·м"),
        ("beam.f", "10,2 мм"),
        ("beam.f", "1/686"),
        ("beam.deflection", "1/686"),
        ("beam.deflection", "1,02 см"),
        ("beam.deflection", "0,365"),
        ("tension.angle", "2L160×100×12"),
        ("bolts.db", "М20"),
    ],
)
def test_answers_as_people_write_them(id, typed):
    assert verdicts(ELEMENTS, {id: typed}) == {id: "correct"}


@pytest.mark.parametrize("trial", trials.HARDER, ids=lambda trial: trial.__name__)
def test_so_are_they_where_less_is_known(trial):
    assert trial(PLATFORM, Random(1)) == []


def test_a_unit_of_another_kind_is_named_and_later_answers_are_not_held_to_a_guess():
    # With q_m = 0.5 kN/cm, M = 0.5·700²/8 = 30 625 kN·cm.
    marks = mark(ELEMENTS, {}, {"beam.q_m": "0,5 см", "beam.M": "30625"})
    assert list(marks.unreadable) == ["beam.q_m"]
    assert [marks.judged[id].verdict for id in ("beam.q_m", "beam.M")] == ["wrong", "carried"]


@pytest.mark.parametrize("typed", ["216,8 МПа", "21,68 кН/см²", "216,8", "0,985", "98,5 %"])
def test_a_check_takes_either_side_and_stands_for_its_stress(typed):
    # The guide's σ = 216.8 MPa, against 220.
    marks = mark(PLATFORM, {}, EXAMPLE | {"girder.bending": typed})
    assert marks.judged["girder.bending"].verdict == "correct"
    assert "girder.bending" in marks.keys
    assert "girder.sigma" not in marks.keys


def test_the_limit_of_a_stress_is_no_answer_to_its_check():
    assert verdicts(PLATFORM, EXAMPLE | {"head.shear": "139,2 МПа"})["head.shear"] == "wrong"


def test_no_key_step_is_one_that_its_guide_never_works_out():
    for course in COURSES.values():
        random = Random(3)
        for _round in range(4):
            inputs, lines = trials.student(course, random)
            marks = mark(course, inputs, papers.answers(course, lines))
            assert set(marks.keys) <= lines.keys()
            assert marks.max_points == 25


def test_stored_answers_to_a_step_that_is_no_longer_asked_keep_their_points():
    # The example's f/l = 1/626 on 11 m.
    assert mark(PLATFORM, {}, {"girder.f": "1,757"} | EXAMPLE).chapters[2].points == pytest.approx(
        mark(PLATFORM, {}, {"girder.deflection": "1/626"} | EXAMPLE).chapters[2].points
    )
    assert "girder.f" in mark(PLATFORM, {}, {"girder.f": "1,757"}).keys


def test_a_blank_size_is_inferred_and_named():
    # With the guide's q = 275.6 kN/m, M1 = 275.6·2.5·(11 − 2.5)/2 = 2928 kN·m.
    sizes = {id: EXAMPLE[id] for id in ("beam.n", "deck.t", "girder.h", "girder.t_w")}
    judged = mark(PLATFORM, {}, sizes | {"girder.M1": "2928"}).judged["girder.M1"]
    assert judged.verdict == "correct"
    assert [(each.id, each.value) for each in judged.inferred] == [("girder.x1", 2.5)]
    given = sizes | {"girder.x1": "1.8", "girder.M1": "2928"}
    assert verdicts(PLATFORM, given)["girder.M1"] == "wrong"


def test_no_unsound_or_absurd_size_is_inferred():
    # A leg of 6 mm needs 3031.6/(4·0.7·0.6·18) = 100 cm, and only 85·0.7·0.6 = 36 cm of it work.
    sizes = {id: size for id, size in EXAMPLE.items() if not id.startswith(("traverse", "rib"))}
    found = verdicts(PLATFORM, sizes | {"traverse.l_w_req": "100", "rib.buckling": "33,3"})
    assert (found["traverse.l_w_req"], found["rib.buckling"]) == ("wrong", "wrong")


def test_each_size_is_asked_just_before_the_first_answer_that_depends_on_it():
    order = [step.id for each in asked(mark(PLATFORM, {}, {})) for step in each.steps]
    for size, answer in [
        ("girder.x1", "girder.M1"),
        ("rib.a", "column.l_c"),
        ("batten.k_f", "batten.weld"),
        ("traverse.k_f", "traverse.l_w_req"),
    ]:
        assert order.index(answer) - order.index(size) == 1
    assert len(order) == len(set(order))


def test_the_guides_misprinted_method_is_carried_and_its_rounding_is_correct():
    # As the guide prints them.
    printed = {"web.sigma_cr": "1391,1", "girder.k_f_req": "2,5", "web.tau_cr": "353,6"}
    judged = mark(PLATFORM, {}, EXAMPLE | printed).judged
    assert [judged[id].verdict for id in printed] == ["carried", "correct", "correct"]
    assert "shorter side" in repr(judged["web.sigma_cr"].hint)
    # A/B = 2972/60 = 49.5 cm, though the anchor bolts need more.
    assert verdicts(PLATFORM, EXAMPLE | {"base.L_req": "49,5 см"})["base.L_req"] == "correct"


@pytest.mark.parametrize("course", COURSES.values(), ids=COURSES)
def test_sizes_that_are_safe_by_the_guide_are_never_unsafe(course):
    random = Random(4)
    for trusting in (True, False, True):
        inputs, lines = trials.student(course, random, trusting=trusting)
        judged = mark(course, inputs, papers.answers(course, lines)).judged
        assert [id for id, each in judged.items() if each.verdict == "unsafe"] == []


def test_the_data_that_a_copy_fits_are_named():
    table = trials.table_of(GRID)
    lines = papers.worked(GRID, GRID.defaults | inputs_of_variant(7), Random(0))
    marks = mark(GRID, inputs_of_variant(1), papers.answers(GRID, lines), table=table)
    assert marks.fits[:2] == ("variant", "7")
    assert marks.points < 5 < 10 < marks.restored_points

    lines = papers.worked(PLATFORM, PLATFORM.defaults, Random(0))
    marks = mark(PLATFORM, {"bay.L": 14, "load.p": 24}, papers.answers(PLATFORM, lines))
    assert marks.fits[::2] == ("example", {"bay.L": 11, "load.p": 40})


def test_one_copied_problem_costs_only_its_own_points():
    own, theirs = inputs_of_columns([1, 1, 0, 0, 0]), inputs_of_columns([1, 1, 1, 2, 3])
    mine, copied = (papers.worked(ELEMENTS, each, Random(0)) for each in (own, theirs))
    lines = mine | {id: line for id, line in copied.items() if id.startswith("beam.")}
    marks = mark(ELEMENTS, own, papers.answers(ELEMENTS, lines), table=trials.table_of(ELEMENTS))
    assert marks.fits.inputs == {"beam.q0": 30, "beam.gamma_fm": 1.2, "beam.l": 5.25}
    assert {each.id for each in marks.chapters if each.points < each.max_points} == {"beam"}
    assert marks.points == 19


def test_with_the_solution_hidden_no_hint_changes_with_the_size_of_a_wrong_guess():
    guesses = [f"{1.3717 * 3.1**power:.5g}" for power in range(-14, 22)]
    hints = {
        mark(ELEMENTS, {}, {"beam.M": each}, guarded=True).judged["beam.M"].hint.message
        for each in guesses
    }
    assert len(hints) == 1
    assert (
        mark(ELEMENTS, {}, {"beam.profile": "80Б1"}, guarded=True).judged["beam.profile"].hint
        is None
    )


def test_a_copy_whose_opening_is_worked_anew_keeps_only_the_opening():
    table = trials.table_of(PLATFORM)
    own, theirs = (PLATFORM.defaults | table[place].inputs for place in (0, 1))
    mine, copied = (papers.worked(PLATFORM, each, Random(0)) for each in (own, theirs))
    opening = dict(takewhile(lambda line: line[0] != "girder.h_opt", mine.items()))
    marks = mark(PLATFORM, own, papers.answers(PLATFORM, copied | opening), table=table)
    assert marks.fits[:2] == ("variant", "2")
    assert 3 <= marks.points <= 7.5


def test_mistaken_grades_and_a_forgotten_depth_are_slips_and_no_copy():
    own = PLATFORM.defaults | {"bay.L": 12, "bay.B": 7, "bay.H": 8, "load.p": 18}
    misread = own | {"girder.steel": "С255", "base.depth": 0, "base.concrete": "B20"}
    marks = mark(
        PLATFORM, own, papers.answers(PLATFORM, papers.worked(PLATFORM, misread, Random(0)))
    )
    assert marks.fits is None
    assert marks.points >= 23

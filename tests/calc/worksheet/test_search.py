import pytest

from calc.courses.course import Course, fields
from calc.courses.examples import Example
from calc.courses.rubrics import Rubric
from calc.norms.documents import BANNIKOV
from calc.worksheet import Amount, BadInput, settles_choices, verbatim
from calc.worksheet.units import ONE, MPa, kN, mm

WORDS = verbatim("")
FORCE = Amount("N", "N", kN, WORDS, 1, 1e6)
THICKNESS = Amount("t", "t", mm, WORDS, 1, 100)
WIDTH = Amount("b", "b", mm, WORDS, 1, 1000)


@settles_choices
def strip(note):
    """A strip at 100 MPa: the thinnest that passes at some width, then the narrowest."""
    sheet = note.chapter("strip", WORDS)
    N = sheet.input(FORCE)
    t = sheet.choose(THICKNESS, (10, 13, 20, 30), WORDS)
    if t.number == 13:
        sheet.refuse(WORDS, sheet.more(THICKNESS))
    b = sheet.choose(WIDTH, (100, 200), WORDS)
    sigma = sheet.formula("sigma", N / (b * t), MPa, WORDS)
    both = (sheet.more(THICKNESS), sheet.more(WIDTH))
    sheet.check("strength", sigma <= 100 * MPa, WORDS, WORDS, cures=both)
    sheet.check("shape", b <= 25 * t, WORDS, WORDS, cures=both[:1])


def course(write):
    inputs, choices = fields(strip=[FORCE]), fields(strip=[THICKNESS, WIDTH])
    return Course(
        "",
        *[WORDS] * 4,
        BANNIKOV,
        "en",
        inputs,
        choices,
        Example({"strip.N": 1}, {}, {}),
        write,
        Rubric((), {}),
    )


def solve(**values):
    return course(strip).solve({f"strip.{name}": value for name, value in values.items()})


@pytest.mark.parametrize(
    ("values", "t", "b", "status"),
    [
        ({"N": 100}, 10, 100, "ok"),
        ({"N": 150}, 10, 200, "ok"),
        ({"N": 250}, 20, 200, "ok"),
        ({"N": 250, "b": 100}, 30, 100, "ok"),
        ({"N": 250, "t": 10}, 10, 200, "failed"),
        # No thickness suits this width, so the thickness is that of the unpinned design.
        ({"N": 250, "b": 900}, 20, 900, "failed"),
        ({"N": 700}, 30, 200, "infeasible"),
        ({"N": 700, "t": 10}, 10, 200, "infeasible"),
        ({"N": 700, "t": 40}, 40, 200, "ok"),
    ],
)
def test_search_and_pins(values, t, b, status):
    worksheet = solve(**values)
    assert (worksheet.steps["strip.t"].value, worksheet.steps["strip.b"].value) == (t, b)
    assert worksheet.status == status


def test_rejected_trials_leave_no_steps_but_their_reason():
    worksheet = solve(N=250)
    assert len(worksheet.blocks) == 1 + len(worksheet.steps) == 7
    tried, check = worksheet.steps["strip.t"].rejection
    assert (tried.number, check.id) == (10, "strip.strength")


def test_a_meaningless_pin_is_refused_by_its_id():
    with pytest.raises(BadInput) as refusal:
        solve(t=13)
    assert refusal.value.field == "strip.t"


def test_a_size_is_settled_when_its_member_returns():
    @settles_choices
    def thickness(sheet):
        return sheet.choose(THICKNESS, (10, 20), WORDS)

    def write(note):
        sheet = note.chapter("strip", WORDS)
        too_late = thickness(sheet) >= 15 * mm
        sheet.check("late", too_late, WORDS, WORDS, cures=(sheet.more(THICKNESS),))

    assert course(write).solve({}).steps["strip.late"].value == 1.5


def test_a_replay_does_not_read_the_candidates_again():
    read = []

    def widths():
        read.append(True)
        yield from (100, 200, 300)

    @settles_choices
    def write(note):
        sheet = note.chapter("strip", WORDS)
        b = sheet.choose(WIDTH, widths(), WORDS)
        sheet.check("width", b >= 250 * mm, WORDS, WORDS, cures=(sheet.more(WIDTH),))

    assert course(write).solve({}).steps["strip.b"].value == 300
    assert read == [True]


def test_a_search_outside_any_member_is_a_fault():
    def write(note):
        note.chapter("strip", WORDS).choose(WIDTH, (100, 200), WORDS)

    with pytest.raises(RuntimeError, match="settles_choices"):
        course(write).solve({})


def test_the_printed_value_is_the_one_carried():
    def write(note):
        sheet = note.chapter("strip", WORDS)
        third = sheet.formula("third", sheet.input(FORCE) / (3 * kN), ONE, WORDS)
        sheet.formula("whole", 3 * third, ONE, WORDS)

    assert course(write).solve({}).steps["strip.whole"].value == 0.9999

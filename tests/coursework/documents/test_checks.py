"""How checks, choices and roundings are worded. The numbers are worked by hand in each case."""

import json

import pytest
from django.utils import translation

from calc.courses.course import Course, fields
from calc.courses.examples import Example
from calc.courses.rubrics import Rubric
from calc.norms.documents import BANNIKOV
from calc.worksheet import Amount, Dialect, Quantity, _, between, greatest, round_up, verbatim
from calc.worksheet.notation import Digits, Fraction, Row, Sign, python_of
from calc.worksheet.symbols import Symbol
from calc.worksheet.units import ONE, MPa, cm, cm3, kNm, mm
from coursework.documents.formats import FORMATS
from coursework.documents.json_note import as_json
from coursework.documents.manuscript import Manuscript
from coursework.documents.outline import Outline
from coursework.documents.wording import plain

LEAD = verbatim("Lead")
WEB = Amount("t", "t", mm, _("thickness of the web"), 1, 100)
M, W = Quantity(216.8, kNm, "M"), Quantity(1000, cm3, "W")
R_y, gamma_c = Quantity(220, MPa, "R_y"), Quantity(1, ONE, "gamma_c")


def solve(write, pins=(), **options):
    example, rubric = Example({}, {}, {}), Rubric((), {})
    facts = ("", *[LEAD] * 4, BANNIKOV, "en", {}, fields(a=[WEB]), example)
    course = Course(*facts, lambda note: write(note.chapter("a", LEAD)), rubric, **options)
    return course.solve(dict(pins))


def flat(node):
    match node:
        case Symbol():
            return plain(node)
        case Digits(text, _source, unit):
            return f"{text} {unit.id}".strip()
        case Row(items):
            return "".join(map(flat, items))
        case Fraction(above, below):
            return f"{flat(above)}/{flat(below)}"
        case Sign(text):
            return text
    return python_of(node)


def printed(worksheet, medium="pdf", language="en"):
    found = []
    with translation.override(language):
        for entry in Outline(worksheet, medium, remarks=False).chapters[-1].entries:
            if entry.kind == "choice":
                found.append(" ".join(map(plain, entry.sentences)))
            elif entry.line:
                sides = " ".join(f"{sign} {flat(node)}" for sign, node in entry.equation.sides)
                found.append(sides[2:] + entry.equation.ending)
            else:
                found.append(plain(entry.sentence))
    return [line.replace("\u00a0", " ") for line in found]


def last_step(worksheet):
    return json.loads(as_json(Manuscript(worksheet, "en")))["steps"][-1]


def check(inequality, **options):
    return solve(
        lambda sheet: sheet.check("x", inequality, LEAD, LEAD, cures=(), **options) and None
    )


def test_a_stress_and_its_check_are_one_line():
    def write(sheet):
        sigma = sheet.formula("sigma", M / W, MPa, LEAD)
        sheet.check("bending", sigma <= R_y * gamma_c, LEAD, LEAD, cures=())

    worksheet = solve(write)
    assert printed(worksheet) == [
        "σ = M/W = 216.8*10**3/1000 = 216.8 MPa < Ry*γc = 220*1 = 220 MPa — the condition is met."
    ]
    expected = {"value": 0.9855, "demand": 216.8, "capacity": 220, "measure": "MPa", "ok": True}
    assert last_step(worksheet).items() >= expected.items()


def test_a_deflection_is_one_in_so_many():
    f, l = Quantity(2, cm, "f"), Quantity(620, cm, "l")
    worksheet = check(f / l <= Quantity(1, ONE, "") / 250, one_in=True)
    assert printed(worksheet) == ["f/l = 2/620 = 1/310 < 1/250 — the condition is met."]
    expected = {"value": 0.8065, "demand": 0.003226, "capacity": 0.004, "measure": ""}
    assert last_step(worksheet).items() >= expected.items()


@pytest.mark.parametrize(
    ("size", "line", "sides"),
    [
        (100, "52 mm < S = 100 mm < 108 mm — the condition is met.", (100, 108)),
        (52, "52 mm ≤ S = 52 mm < 108 mm — the condition is met.", (52, 52)),
        (50, "52 mm > S = 50 mm < 108 mm.", (52, 50)),
    ],
)
def test_a_range_gives_its_governing_side(size, line, sides):
    worksheet = check(between(52 * mm, Quantity(size, mm, "S"), 108 * mm))
    assert printed(worksheet) == [f"Lead: {line}"]
    assert (last_step(worksheet)["demand"], last_step(worksheet)["capacity"]) == sides


def test_sides_that_would_round_alike_keep_the_digits_that_part_them():
    worksheet = check(Quantity(220.01, kNm, "M") / W <= R_y, symbol="sigma")
    assert printed(worksheet) == ["σ = M/W = 220.01*10**3/1000 = 220.01 MPa > Ry = 220 MPa."]


def test_no_maximum_and_no_ceiling_is_printed():
    def write(sheet):
        a, b = Quantity(153, mm, "a"), Quantity(50, mm, "b")
        sheet.formula("l", round_up(greatest(a, b), 10 * mm) + 10 * mm, mm, LEAD)

    assert printed(solve(write)) == ["l = a+10 mm = 153+10 = 163 mm — we take 170 mm."]


def adopt_web(sheet):
    t = sheet.choose(WEB, 10, verbatim("Rule"))
    sheet.check("web", t >= Quantity(8.5, mm, "t_min"), LEAD, LEAD, cures=())


def test_a_bound_ends_the_sentence_that_adopts_the_size():
    assert printed(solve(adopt_web), language="uk") == [
        "Rule. Приймаємо товщину стінки t = 10 мм > tmin = 8,5 мм."
    ]


def test_a_pinned_size_is_given_no_reason():
    assert printed(solve(adopt_web, {"a.t": 8})) == [
        "We adopt the thickness of the web t = 8 mm.",
        "Lead: t = 8 mm < tmin = 8.5 mm.",
    ]


def test_a_guide_has_its_own_symbols_and_terms():
    dialect = Dialect({"a.t": "delta"}, [(WEB.label, _("thickness of the wall"))])
    (line,) = printed(solve(adopt_web, dialect=dialect))
    assert line == "Rule. We adopt the thickness of the wall δ = 10 mm > tmin = 8.5 mm."


def test_a_joined_line_keeps_both_anchors_across_a_remark():
    def write(sheet):
        sigma = sheet.formula("sigma", M / W, MPa, LEAD)
        sheet.remark(LEAD)
        sheet.check("bending", sigma <= R_y * gamma_c, LEAD, LEAD, cures=())

    page = FORMATS["html"].make(Manuscript(solve(write), "en")).decode()
    assert page.count('class="formula"') == 1
    assert 'id="a.sigma"' in page and 'id="a.bending"' in page


def test_an_unprinted_step_is_on_the_page_only():
    def write(sheet):
        with sheet.unprinted():
            sheet.formula("sigma", M / W, MPa, LEAD)

    worksheet = solve(write)
    assert [len(printed(worksheet, medium)) for medium in ("screen", "pdf", "word")] == [1, 0, 0]

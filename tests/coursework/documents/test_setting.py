"""How lines stand on paper."""

import pytest
from django.utils import translation

from calc.courses import COURSES
from calc.worksheet import Quantity, lines
from calc.worksheet.notation import Brackets, Digits, Power
from calc.worksheet.symbols import symbol_of
from calc.worksheet.units import cm, mm
from coursework.documents.conversions import with_constants_as_taken
from coursework.documents.equation import of_angle
from coursework.documents.outline import Outline
from coursework.documents.setting import set_out
from coursework.documents.unbroken import STANDARD_OR_UNIT, tied
from coursework.documents.wording import plain


def entries(course, kind):
    chapters = Outline(COURSES[course].worked_example, "pdf", remarks=False).chapters
    return [entry for chapter in chapters for entry in chapter.entries if entry.kind == kind]


@pytest.mark.parametrize("course", COURSES)
def test_a_check_has_its_verdict_and_a_numbered_formula_its_line(course):
    workings = [each for each in entries(course, "working") if each.line]
    settings = [set_out(each, 5, COURSES[course].limits_pages) for each in workings]
    for working, setting in zip(workings, settings, strict=True):
        if working.check and not working.fails and not working.legend:
            assert setting.equation.verdict or setting.afterword
    assert any(setting.lead for setting in settings) == (course in ("platform", "girder"))


def test_a_name_a_unit_and_a_bound_do_not_break():
    assert tied("за ДБН В.2.6-198, a < b").split(" ") == [
        "за",
        "ДБН\u00a0В.2.6-198,",
        "a\u00a0<\u00a0b",
    ]
    assert STANDARD_OR_UNIT.findall("48 кН/см² за СНиП II-23-81*.") == ["кН/см²", "СНиП II-23-81*"]


def test_the_square_of_a_sine_stands_on_its_name():
    alpha, two = symbol_of("alpha"), Digits("2")
    assert of_angle(Power(Brackets((alpha,), "sin"), two)) == ("sin", two, alpha)
    assert of_angle(Brackets((alpha,), "abs")) is None


def test_a_constant_is_written_in_the_unit_of_its_line():
    length = with_constants_as_taken(Quantity(43, cm, "h") - 10 * mm, cm)
    assert lines.symbolic(length).items[-1] == Digits("1", unit=cm)


def test_a_load_is_given_as_the_formulas_take_it():
    rows = [row for table in entries("elements", "table") for row in table.rows]
    with translation.override("en"):
        values = {plain(row.value).replace("\u00a0", " ") for row in rows if row.kind == "given"}
    # As in the guide's third example.
    assert "25 kN/m = 0.25 kN/cm" in values

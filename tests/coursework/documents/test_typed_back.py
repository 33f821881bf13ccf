"""Whatever a note prints for a step can be typed back."""

import pytest
from django.utils import translation

from calc.courses import COURSES
from calc.worksheet import Amount, BadInput, Option, Quantity, verbatim
from calc.worksheet.measures import read_measure
from calc.worksheet.notation import Brackets, Digits, Fraction, Power, Root, Row, Sign
from calc.worksheet.typed import LONGEST
from calc.worksheet.units import cm
from coursework.documents.entries import Folder, Working
from coursework.documents.equation import SIGNS
from coursework.documents.outline import Outline
from coursework.documents.sentences import sides
from coursework.documents.wording import decimal, plain, unit_suffix


@pytest.fixture(params=["uk", "ru", "en"])
def _language(request):
    with translation.override(request.param):
        yield


@pytest.fixture(scope="module", params=COURSES)
def worksheet(request):
    return COURSES[request.param].worked_example


def flat(node):
    match node:
        case Digits(text, _source, unit):
            return decimal(text) + unit_suffix(unit)
        case Sign(text):
            return SIGNS[text]
        case Row(items):
            return "".join(map(flat, items))
        case Fraction(above, below):
            return f"{flat(above)}/{flat(below)}"
        case Power(base, exponent):
            return f"{flat(base)}^{flat(exponent)}"
        case Root(body):
            return f"√({flat(body)})"
        case Brackets(arguments, function):
            return f"{function}({'; '.join(map(flat, arguments))})"
    return plain(node)


def workings(entries):
    for entry in entries:
        if isinstance(entry, Folder):
            yield from workings(entry.entries)
        elif isinstance(entry, Working) and entry.line and entry.steps:
            yield entry


@pytest.mark.usefixtures("_language")
def test_every_result(worksheet):
    for step in worksheet.steps.values():
        if step.condition:
            demand, _capacity = step.condition.sides(step.condition.governing)
            read = read_measure(plain(sides(step))).to(step.condition.unit)
            assert read == pytest.approx(1 / demand if step.condition.one_in else demand), step.id
        elif isinstance(step.result, Quantity):
            form = "{result:=}" if step.result.symbol else "{result}"
            printed = plain(verbatim(form, result=step.result))
            assert read_measure(printed).to(step.unit) == pytest.approx(step.value), step.id
            if isinstance(step.field, Amount):
                assert step.field.read(printed) == step.value, step.id


@pytest.mark.usefixtures("_language")
def test_every_line(worksheet):
    entries = [
        entry
        for chapter in Outline(worksheet, "pdf", remarks=False).chapters
        for entry in chapter.entries
    ]
    compared = 0
    for working in workings(entries):
        line = " ".join(f"{sign} {flat(node)}" for sign, node in working.equation.sides)
        line = line[2:] + working.equation.ending
        if len(line) > LONGEST:
            continue
        measure, step = read_measure(line), working.steps[0]
        if not (step.condition or measure.one_in):
            assert measure.to(step.unit) == pytest.approx(step.value, rel=1e-3), line
            compared += 1
    assert compared > 20


@pytest.mark.usefixtures("_language")
def test_every_name():
    """If a wording has changed, repeat it in calc/worksheet/wordings.csv."""
    fields = (each for c in COURSES.values() for each in (*c.inputs.values(), *c.choices.values()))
    for option in {id(f.items): f for f in fields if isinstance(f, Option)}.values():
        for name in option.items:
            assert option.read(name) == option.read(plain(option.result(name).text)) == name


@pytest.mark.parametrize(
    ("typed", "said"),
    [("3 МН", "МН"), ("3 ГПа", "ГПа"), ("3 Па", "Па"), ("3 кН·м", "кН·м"), ("3 шт", "шт.")],
)
def test_a_refusal_words_both_units(typed, said):
    with pytest.raises(BadInput) as refusal, translation.override("uk"):
        read_measure(typed).to(cm)
    with translation.override("uk"):
        assert plain(refusal.value.text) == f"Одиницю {said} не можна перевести в см."

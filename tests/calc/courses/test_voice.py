"""Guide, code and print: what holds for the note of any design, in every course."""

from collections import defaultdict

import pytest

from calc.courses import COURSES
from calc.worksheet import Option, Quantity
from tests.calculator import hidden_failures
from tests.variants import notes_of

pytestmark = pytest.mark.parametrize("course", COURSES.values(), ids=COURSES)


def test_no_sound_design_hides_a_failure(course):
    for worksheet in notes_of(course):
        assert worksheet.status != "ok" or hidden_failures(worksheet) == [], worksheet.inputs


def test_demand_over_capacity_is_the_utilisation(course):
    for worksheet in notes_of(course):
        for check in (step for step in worksheet.steps.values() if step.kind == "check"):
            demand, capacity = check.condition.sides(check.condition.governing)
            ratio = capacity / demand if check.condition.one_in else demand / capacity
            assert ratio == pytest.approx(check.value, rel=0.006, abs=1e-9), check.id


def test_a_printed_line_uses_only_printed_steps(course):
    for worksheet in notes_of(course):
        hidden = {id for id, step in worksheet.steps.items() if not step.printed}
        for step in worksheet.steps.values():
            if step.printed and step.expr:
                assert not hidden & {getattr(x, "id", "") for x in step.expr.leaves()}, step.id


def test_a_symbol_has_one_dimension_in_a_note(course):
    for worksheet in notes_of(course):
        meanings = defaultdict(dict)
        for step in worksheet.steps.values():
            if step.printed and isinstance(step.result, Quantity) and step.result.symbol:
                meanings[step.result.symbol][step.result.dimension] = step.id
        assert [list(ids.values()) for ids in meanings.values() if len(ids) > 1] == []


def test_every_name_is_adopted_by_a_whole_sentence(course):
    named = {id: field for id, field in course.choices.items() if isinstance(field, Option)}
    assert [id for id, field in named.items() if not field.adoption] == []


def test_a_dialect_changes_only_what_the_note_has(course):
    ids = {id for worksheet in notes_of(course) for id in worksheet.steps}
    assert set(course.dialect.symbols) - ids - set(course.inputs) - set(course.choices) == set()

"""What holds for every course."""

import random

import pytest

from calc.courses import COURSES
from calc.worksheet import BadInput, Quantity, pi
from tests.calculator import miscomputed
from tests.variants import any_value, example

pytestmark = pytest.mark.parametrize("course", COURSES.values(), ids=COURSES)


def worked(course):
    if not course.example.picks:
        pytest.skip("its guide has no worked example")
    return example(course.id)


def test_the_worked_example(course):
    guide = worked(course)
    worksheet = course.solve(guide["inputs"] | guide["choices"])
    found = {id: [worksheet.steps[id].value, worksheet.steps[id].unit.id] for id in guide["expect"]}
    assert found == {
        id: [pytest.approx(value, rel=0.005), unit] for id, (value, unit) in guide["expect"].items()
    }
    assert [check.id for check in worksheet.failures] == guide.get("fails", [])
    assert miscomputed(worksheet) == []


def test_missing_inputs_are_those_of_the_example(course):
    needed = {id: v for id, v in worked(course)["inputs"].items() if not id.startswith("load.q")}
    assert course.solve({}).inputs.items() >= needed.items()


def test_any_inputs_and_pins_give_a_note_or_a_refusal(course):
    rng, statuses = random.Random(3), set()
    for _round in range(150):
        share = rng.choice((0.1, 0.4, 1))
        values = {id: any_value(rng, f) for id, f in course.inputs.items() if rng.random() < share}
        for id in rng.sample(sorted(course.choices), rng.choice((0, 1, 1, 2, 5))):
            values[id] = any_value(rng, course.choices[id])
        try:
            worksheet = course.solve(values)
        except BadInput as refusal:
            assert refusal.blamed_among(values), values
            continue
        statuses.add(worksheet.status)
        assert miscomputed(worksheet) == [], values
        for id, value in values.items():
            assert id not in worksheet.steps or worksheet.steps[id].value == value
        for step in worksheet.steps.values():
            assert step.kind != "check" or step.value >= 0, (step.id, values)
            assert all(cure.id in worksheet.steps for cure in step.cures)
    assert {"ok", "failed"} <= statuses


def test_every_symbol_in_a_formula_comes_from_an_earlier_step(course):
    seen = set()
    for step in course.solve({}).steps.values():
        for leaf in step.expr.leaves() if step.expr else ():
            if isinstance(leaf, Quantity) and leaf is not pi:
                assert leaf.id in seen, (step.id, leaf.symbol)
        seen.add(step.id)


def test_no_formula_has_one_symbol_for_two_things(course):
    for step in course.worked_example.steps.values():
        leaves = [x for x in (step.expr.leaves() if step.expr else ()) if isinstance(x, Quantity)]
        assert len({x.symbol for x in leaves}) == len({x.id for x in leaves}), step.id


def test_the_shipped_example_is_the_guides_and_each_correction_changes_a_value(course):
    assert course.example.picks == worked(course)["choices"]
    for id, correction in course.example.corrections.items():
        assert course.worked_example.steps[id].value != pytest.approx(correction.printed, rel=0.005)

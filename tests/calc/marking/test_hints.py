import random
from functools import cache

import pytest

from calc.courses import COURSES
from calc.marking import hints
from calc.marking.rerun import Rerun
from calc.worksheet import Number, Quantity, Text
from calc.worksheet.steps import Step
from calc.worksheet.symbols import Symbol
from calc.worksheet.units import kN_cm2
from tests.calc.marking.planted import PLANTED

LETTERS = {"γ": "gamma", "β": "beta", "λ": "lambda", "φ": "phi"}
every_course = pytest.mark.parametrize("course", COURSES)


@cache
def example(course):
    return COURSES[course].solve({})


def hint_for(course, id, given, thorough=True, others=None, step=None):
    """For a student who gives this step alone, to three digits, with the example's sizes."""
    design, given = example(course), float(f"{given:.3g}") if given % 1 else float(given)
    steps = design.steps
    sizes = {id: step.value for id, step in steps.items() if step.kind == "choice"}
    hidden = {s.id: s for s in steps.values() if s.text and s.id not in sizes and s.id != id}
    rerun = Rerun(design.course, design.inputs, sizes, {id: given}, 0.01)
    return hints.hint(
        hints.Slip(given, step or steps[id], steps, hidden, rerun, others or {}), thorough
    )


def worded(part):
    match part:
        case Text():
            return part.message.format(**{k: worded(v) for k, v in part.arguments.items()})
        case Symbol():
            return "_".join((LETTERS.get(part.letter, part.letter), *part.subscripts))
        case Number() if not isinstance(part, Quantity):
            return f"{part.number:g}"
    raise AssertionError(f"a hint gives {part} away")


def key_numbers(course):
    steps, keys = example(course).steps, COURSES[course].rubric.keys
    return {id: steps[id].value for id in keys if id in steps and steps[id].kind != "choice"}


@pytest.mark.parametrize(
    ("course", "id", "given", "words"),
    [(course, *slip) for course, slips in PLANTED.items() for slip in slips],
)
def test_a_hint_names_the_cause(course, id, given, words):
    assert words in worded(hint_for(course, id, given))


def test_an_input_of_another_variant_is_named():
    hint = hint_for("elements", "beam.M", 0.453 * 600**2 / 8, others={"beam.l": [5, 6]})
    assert worded(hint) == "l seems to be taken from another variant."


def test_the_stress_of_a_check_gets_the_hint_that_its_utilisation_would():
    check = example("elements").steps["tension.strength"]
    stress = check.expr * example("elements").steps["common.Ry"].result
    side = Step("formula", Quantity(stress.to(kN_cm2), kN_cm2, "sigma", check.id), expr=stress)
    on_gross_area = 850 * 1.25 / (2 * 30.04)
    assert "gross" in worded(hint_for("elements", check.id, on_gross_area, step=side))


def test_two_causes_that_fit_alike_are_both_named():
    # The beam carries 41.1 kN/m in service, and 40 + 1.08·1.05 = 41.1 without γf on its live load.
    both = worded(hint_for("platform", "beam.M", 41.1 * 5.5**2 / 8))
    assert "service load" in both
    assert "gamma_fp seems to be left out" in both


def test_of_three_causes_that_fit_alike_none_is_named():
    # γb and γc are both 0.8, and so is 1/γn: leaving out any one of them gives this.
    assert hint_for("elements", "friction.n_req", 1062.5 / (125.2 * 2 * 0.8)) == hints.NO_CAUSE


def test_a_number_near_a_slip_is_not_that_slip():
    # q·l²/12 is 18 500.
    assert hint_for("elements", "beam.M", 18_400) == hints.NO_CAUSE


@every_course
def test_few_random_numbers_get_a_cause(course):
    rng = random.Random(1)
    found = [
        hint_for(course, id, right * 2 ** rng.uniform(-1, 1), thorough=False) != hints.NO_CAUSE
        for id, right in key_numbers(course).items()
        for _round in range(12)
    ]
    assert sum(found) <= 0.05 * len(found)


@every_course
def test_a_number_that_is_far_out_is_not_told_so(course):
    for id, right in key_numbers(course).items():
        for factor in (1.37e-11, 1.37e11, -1.37e11):
            assert hint_for(course, id, right * factor, thorough=False) == hints.NO_CAUSE, id

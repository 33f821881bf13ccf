"""Inputs for tests and sweeps."""

import tomllib
from pathlib import Path

from calc.worksheet import Amount

ROOT = Path(__file__).parent.parent
_ELEMENTS = tomllib.loads((ROOT / "fixtures" / "elements.toml").read_text("utf-8"))
_GRID = tomllib.loads((ROOT / "fixtures" / "grid.toml").read_text("utf-8"))


def inputs_of_variant(number):
    return {id: row[number - 1] for id, row in _GRID["position"]["1"].items()}


def example(course):
    return tomllib.loads((ROOT / "tests" / "examples" / f"{course}.toml").read_text("utf-8"))


def inputs_of_columns(columns):
    """The inputs of a cipher whose five letters fall in these columns."""
    return {
        id: row[column]
        for position, column in enumerate(columns, 1)
        for id, row in _ELEMENTS["position"][str(position)].items()
    }


def any_assignment(random, course, corner=False):
    """Inputs spread evenly over their whole ranges, or at their ends."""
    values = {}
    for id, field in course.inputs.items():
        if not isinstance(field, Amount):
            values[id] = random.choice(list(field.items))
        elif corner:
            values[id] = random.choice((field.low, field.high))
        else:
            values[id] = round(random.uniform(field.low, field.high), 2)
    values["bay.B"] = min(values["bay.B"], values["bay.L"])
    if "bay.h_clear" in values:
        values["bay.H"] = round(
            values["bay.h_clear"]
            + (random.uniform(0.4, 3.5) if not corner else random.choice((0.1, 4))),
            2,
        )
    if "load.q" in values:
        values["load.q_n"], values["load.q"] = sorted((values["load.q_n"], values["load.q"]))
        if random.random() < 0.6:
            del values["load.q_n"], values["load.q"]
    return values


def any_value(random, field):
    """A value that the field takes, with its ends more likely than chance."""
    if not isinstance(field, Amount):
        return random.choice(list(field.items))
    if field.listed_only or (field.sizes and random.random() < 0.5):
        return random.choice(field.sizes)
    if random.random() < 0.15:
        return random.choice((field.low, field.high))
    value = field.low + (field.high - field.low) * random.random() ** 2
    return round(value) if field.whole else min(max(round(value, 2), field.low), field.high)

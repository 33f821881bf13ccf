"""The worksheet as JSON: the contract of docs/reference.md."""

import json
from typing import Any

from calc.worksheet import Value
from calc.worksheet.conditions import Sides
from calc.worksheet.notation import python_of
from calc.worksheet.rounding import rounded
from calc.worksheet.steps import Step
from coursework.documents.manuscript import Manuscript
from coursework.documents.status import reservations
from coursework.documents.unconfirmed import notices
from coursework.documents.wording import plain


def as_json(manuscript: Manuscript) -> bytes:
    worksheet = manuscript.worksheet
    steps = ",\n".join(json.dumps(_step(s), ensure_ascii=False) for s in worksheet.steps.values())
    about = {
        "course": worksheet.course.id,
        "status": worksheet.status,
        "notices": [*map(plain, notices(worksheet))],
        "reservations": [*map(plain, reservations(worksheet))],
    }
    head = json.dumps(about, ensure_ascii=False)
    return f'{head[:-1]}, "steps": [\n{steps}]}}\n'.encode()


def number_or_name(value: Value) -> Value:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _step(step: Step) -> dict[str, Any]:
    value = number_or_name(step.value)
    entry: dict[str, Any] = {"id": step.id, "kind": step.kind, "value": value, "unit": step.unit.id}
    if line := step.substituted:
        entry["substituted"] = python_of(line)
    if condition := step.condition:
        sides = condition.sides(part := condition.governing)
        if condition.one_in:
            sides = Sides(rounded(part.demand.value), rounded(part.capacity.value))
        entry["demand"], entry["capacity"] = map(number_or_name, sides)
        entry["measure"] = condition.unit.id
        entry["ok"] = not step.fails
    if step.citation and step.citation.unconfirmed:
        entry["unconfirmed"] = True
    return entry

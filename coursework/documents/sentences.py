"""The whole sentences that adopt a size, state a plain bound, and say what to change."""

from collections.abc import Mapping, Sequence

from calc.worksheet import Cure, Field, Number, Quantity, Text, _, verbatim
from calc.worksheet.conditions import Condition
from calc.worksheet.steps import Step
from coursework.documents.equation import is_side, sign_of
from coursework.documents.labels import Cited


def listed(texts: Sequence[Text | None]) -> Text:
    """Texts one after another, parted by semicolons."""
    names = {f"item{index}": text for index, text in enumerate(texts)}
    return verbatim("; ".join(f"{{{name}}}" for name in names), **names)


def citing(text: Text, source: Cited | None) -> Text:
    return verbatim("{text} {source}", text=text, source=source) if source else text


def is_plain(condition: Condition) -> bool:
    """Whether it has nothing to work out, and so needs no line of its own."""
    sides = (side for part in condition.parts for side in (part.demand, part.capacity))
    return all(isinstance(side, Number) for side in sides) and not condition.one_in


def bound(condition: Condition, first: Step | None = None) -> Text:
    """A plain condition, as in "t = 10 mm > t_req = 8.5 mm". `first` is the side to begin with."""
    pattern, figures, last = "", dict[str, object](), None
    for part in condition.parts:
        turned = is_side(first, part.capacity) or (part.capacity_first and not first)
        demand, capacity = condition.sides(part)
        halves = [(part.demand, demand), (part.capacity, capacity)][:: -1 if turned else 1]
        signs = ("; " * bool(pattern), f"\u00a0{sign_of(part, demand == capacity, turned)} ")
        for sign, (side, number) in zip(signs, halves, strict=True):
            if side is not last:
                name, last = f"x{len(figures)}", side
                named = isinstance(side, Quantity) and side.symbol
                figures[name] = (
                    Quantity(number, condition.unit, side.symbol, side.id)
                    if isinstance(side, Quantity)
                    else Number(number, condition.unit)
                )
                pattern += sign + (f"{{{name}:=}}" if named else f"{{{name}}}")
    return verbatim(pattern, **figures)


def sides(check: Step) -> Text:
    """The two numbers that govern a check, as in "216.8 < 220 MPa"."""
    assert check.condition is not None
    condition, part = check.condition, check.condition.governing
    demand, capacity = condition.sides(part)
    sign = sign_of(part, demand == capacity, capacity_first=False)
    pattern = (
        "1/{demand} {sign}\u00a01/{capacity}"
        if condition.one_in
        else "{demand} {sign}\u00a0{capacity}"
    )
    return verbatim(pattern, demand=demand, sign=sign, capacity=Number(capacity, condition.unit))


def adoption(step: Step, source: Cited | None, check: Step | None = None) -> Text:
    """`check` is a plain bound on the size, which the sentence then ends with."""
    assert step.field is not None
    value = verbatim("{result:=}", result=step.result)
    if check and check.condition:
        value = bound(check.condition, step)
    value = citing(value, source)
    sentence = step.field.adoption or _("We adopt the {size:accusative} {value}.")
    if isinstance(sentence, Mapping):
        sentence = sentence[str(step.value)]
    return Text(sentence.message, {**sentence.arguments, "size": step.label, "value": value})


def dropped_trial(step: Step) -> Text | None:
    if not step.rejection:
        return None
    tried, check = step.rejection
    return _(
        "The previous trial, {tried}, fails the check “{check}”: {utilisation} > {limit}.",
        tried=tried,
        check=check.label,
        utilisation=check.value,
        limit=check.limit,
    )


def advice(cure: Cure, field: Field) -> Text:
    if cure.increase:
        return _("The {size:accusative} should be increased.", size=field.label)
    return _("The {size:accusative} should be reduced.", size=field.label)

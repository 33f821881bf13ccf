"""The fields by which a note's inputs, choices and title page are changed."""

from dataclasses import dataclass

from django.utils.html import format_html_join
from django.utils.safestring import SafeString
from django.utils.translation import gettext

from calc.worksheet import Amount, Field, Text, Value
from calc.worksheet.rounding import digits_of
from coursework.brief import TITLE_PAGE
from coursework.editing import Edit
from coursework.export.wording import decimal, plain, unit_name


@dataclass(frozen=True)
class Control:
    name: str
    label: Text
    text: str
    error: Text | None
    focus: bool
    options: SafeString | None = None  # the content of a select, if it is one
    sizes: tuple[str, ...] = ()
    placeholder: str = ""
    unit: str = ""
    numeric: bool = False
    # The assigned value of an input that the user has changed.
    assigned: str = ""


def controls_of(edit: Edit) -> dict[str, Control]:
    """A control for each parameter that this note has."""
    brief, steps = edit.brief, edit.worksheet.steps
    focused = next(iter(edit.edited), None)
    controls = {}
    for name, (label, _longest) in TITLE_PAGE.items():
        text = edit.typed[name] if name in edit.errors else brief.title_page.get(name, "")
        controls[name] = Control(name, label, text, edit.errors.get(name), name == focused)
    for id, step in steps.items():
        if step.field:
            value = brief.values.get(id)
            kept = id in edit.errors or edit.held_back
            text = edit.typed.get(id, as_typed(value)) if kept else as_typed(value)
            by_rule = gettext("by the rule") if step.kind == "choice" else ""
            if step.field.optional:
                by_rule = as_typed(step.value) if value is None else "—"
            differs = brief.variant and step.kind == "input" and id in brief.changes
            assigned = plain(step.field.result(brief.assigned[id])) if differs else ""
            error = edit.errors.get(id)
            controls[id] = control_for(
                id, step.field, text, error, id == focused, by_rule, assigned
            )
    return controls


def as_typed(value: Value | None) -> str:
    return "" if value is None else value if isinstance(value, str) else decimal(digits_of(value))


def control_for(
    id: str,
    field: Field,
    text: str,
    error: Text | None,
    focus: bool,
    by_rule: str = "",
    assigned: str = "",
) -> Control:
    if isinstance(field, Amount):
        sizes, unit = tuple(map(as_typed, field.sizes)), unit_name(field.unit)
        return Control(
            id, field.label, text, error, focus, None, sizes, by_rule, unit, True, assigned
        )
    choices = {"": by_rule} if by_rule else {}
    choices |= {key: plain(field.result(key).text) for key in field.items}
    choices.setdefault(text, text)
    options = format_html_join(
        "",
        '<option value="{}"{}>{}</option>',
        ((key, " selected" * (key == text), name) for key, name in choices.items()),
    )
    return Control(id, field.label, text, error, focus, options, assigned=assigned)

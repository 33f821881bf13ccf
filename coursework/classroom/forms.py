from collections.abc import Callable
from typing import Any

from django import forms
from django.contrib.auth.forms import UserCreationForm
from django.contrib.auth.models import User
from django.utils.translation import gettext, gettext_lazy

from calc import marking
from calc.courses import COURSES, Course
from calc.courses.cipher import read_cipher
from calc.worksheet import Amount, BadInput, Field, Value, _
from calc.worksheet.typed import read_text
from calc.worksheet.units import ONE
from coursework.classroom import input_names, rosters, variant_tables
from coursework.classroom.merging import MergingForm
from coursework.classroom.models import Assignment, Review, Student, Table
from coursework.documents.wording import plain, unit_name
from coursework.notes.widgets import as_typed


class Typed(forms.CharField):
    """A number or a name, read as everywhere else on the site."""

    def __init__(self, field: Field, **options: Any) -> None:
        self.reads = field
        unit = unit_name(field.unit) if isinstance(field, Amount) else ""
        label = plain(field.label) + f", {unit}" * bool(unit)
        widget: forms.Widget = forms.TextInput({"inputmode": "decimal"})
        if not isinstance(field, Amount):
            widget = forms.Select(
                choices=[(key, plain(field.result(key).text)) for key in field.items]
            )
        super().__init__(label=label[:1].upper() + label[1:], widget=widget, **options)

    def prepare_value(self, value: Value | None) -> str:
        return as_typed(value)

    def clean(self, value: str) -> Any:
        text = super().clean(value)
        try:
            return self.reads.read(text) if text else None
        except BadInput as error:
            raise forms.ValidationError(plain(error.text)) from None


def _courses() -> list[tuple[str, str]]:
    return [(id, plain(course.title)) for id, course in COURSES.items()]


def _parts(course: Course) -> list[tuple[str, str]]:
    if not course.parts:
        return []
    field = course.inputs[course.parts.id]
    return [(key, plain(field.result(key).text)) for key in course.parts.taken]  # type: ignore[union-attr]


def _by_course(choices_of: Callable[[Course], list[Any]]) -> list[tuple[str, list[Any]]]:
    """Choices under their courses' titles. static/js/forms.js shows only the chosen course's."""
    groups = [(plain(course.title), choices_of(course)) for course in COURSES.values()]
    return [(title, choices) for title, choices in groups if choices]


class AccountForm(UserCreationForm):  # type: ignore[type-arg]
    # Named here so that our catalogue has it: Django's own Ukrainian is ungrammatical.
    _REWORDED = gettext_lazy("Your password can’t be entirely numeric.")

    def clean_username(self) -> str:
        name: str = self.cleaned_data["username"]
        if User.objects.filter(username__iexact=name).exclude(pk=self.instance.pk).exists():
            raise forms.ValidationError(gettext("This name is taken."))
        return name


class StudentForm(MergingForm, forms.ModelForm):  # type: ignore[type-arg]
    number = forms.IntegerField(label=gettext_lazy("Variant's number"), min_value=1, max_value=9999)

    class Meta:
        model = Student
        fields = ["name", "number", "cipher", "email"]
        help_texts = {"cipher": gettext_lazy("Leave it empty to make it from the name.")}

    def clean_name(self) -> str:
        return rosters.mended(read_text(self.cleaned_data["name"]))

    def clean_cipher(self) -> str:
        typed, name = self.cleaned_data["cipher"], self.cleaned_data.get("name", "")
        try:
            return read_cipher(typed) if typed else rosters.cipher_from(name)
        except BadInput as error:
            raise forms.ValidationError(plain(error.text)) from None


class AssignmentForm(MergingForm, forms.ModelForm):  # type: ignore[type-arg]
    attempts = forms.IntegerField(
        label=gettext_lazy("Attempts"), min_value=1, max_value=20, initial=3
    )

    class Meta:
        model = Assignment
        fields = ["course_id", "part", "table", "deadline", "tolerance", "attempts", "shown"]
        widgets = {"deadline": forms.DateTimeInput({"type": "datetime-local"}, "%Y-%m-%dT%H:%M")}
        help_texts = {
            "deadline": gettext_lazy("Kyiv time. Later work is taken, and marked as late.")
        }

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        tables = Table.objects.filter(owner=self.instance.group.owner)
        self.fields["course_id"] = forms.ChoiceField(label=gettext("Course"), choices=_courses())
        self.fields["part"] = forms.ChoiceField(
            label=gettext("Part, in a course that has parts"),
            choices=_by_course(_parts),
            required=False,
        )
        self.fields["table"] = table = forms.ModelChoiceField(
            tables.filter(course_id=self.instance.course_id) if self.edits else tables,
            label=gettext("Variant table"),
            required=False,
            empty_label=None
            if self._keeps_a_table
            else gettext("The guide's, or new variants if it has none"),
        )
        self.fields["tolerance"] = Typed(marking.TOLERANCE_FIELD, initial=1)
        if self.edits:
            self.fields["course_id"].disabled = self.fields["part"].disabled = True
        else:
            ours = _by_course(lambda course: [(t.id, t.name) for t in tables if t.course is course])
            table.choices = [("", table.empty_label), *ours]

    @property
    def edits(self) -> bool:
        return not self.instance._state.adding

    @property
    def _keeps_a_table(self) -> bool:
        """A course with no table of its guide's has variants generated once, and never anew."""
        return self.edits and bool(self.instance.course.usual)

    def clean_table(self) -> Table | None:
        table: Table | None = self.cleaned_data["table"]
        return self.instance.table if table is None and self._keeps_a_table else table

    def clean(self) -> None:
        super().clean()
        course = COURSES.get(self.cleaned_data.get("course_id", ""))
        table = self.cleaned_data.get("table")
        if course and table and table.course is not course:
            self.add_error("table", gettext("This table is of another course."))
        if course and not course.parts:
            self.cleaned_data["part"] = self.instance.part = ""
        if course and not self.edits:
            self.ask_if_set_already()

    def ask_if_set_already(self) -> None:
        said = self.cleaned_data
        alike = {"course_id": said["course_id"], "part": said.get("part", "")}
        if not self.instance.group.assignments.filter(**alike).exists():
            return
        self.fields["again"] = forms.BooleanField(
            label=gettext("Set it once more, with a gradebook of its own"), required=False
        )
        if not self.data.get("again"):
            self.clashed = True
            self.add_error(None, gettext("Nothing is saved yet: the group has this assignment."))


class TableForm(forms.Form):
    name = forms.CharField(label=gettext_lazy("Name"), max_length=80)
    course = forms.ChoiceField(label=gettext_lazy("Course"), choices=_courses)
    count = forms.IntegerField(
        label=gettext_lazy("Number of variants"),
        min_value=1,
        max_value=variant_tables.MOST_VARIANTS,
        initial=30,
        help_text=gettext_lazy("For a course with no table. A guide's own table is copied whole."),
    )


class ColumnForm(MergingForm, forms.Form):
    """A variant of a table, or a new one that starts as a copy of it."""

    def __init__(self, course: Course, ids: list[str], adding: bool, **kwargs: Any) -> None:
        super().__init__(**kwargs)
        for id in ids:
            problem = input_names.problem_of(course, id)
            self.fields[id] = Typed(course.inputs[id], help_text=plain(problem or ""))
        self.adding = adding

    @property
    def edits(self) -> bool:
        return not self.adding


class ReviewForm(MergingForm, forms.Form):
    state = forms.ChoiceField(label=gettext_lazy("State"), choices=Review.State.choices)
    comment = forms.CharField(
        label=gettext_lazy("Comment on the whole work"),
        required=False,
        max_length=4000,
        widget=forms.Textarea({"rows": 3}),
    )

    def __init__(self, review: Review, data: Any = None) -> None:
        # These are sent by the button that is pressed. If the form comes back, Save sends them again.
        self.decision = data.get("state", "") if data else ""
        self.restoring = data.get("restore", "") if data else ""
        self.last_shown = data.get("last-attempt", "") if data else ""
        self.last_attempt = str(review.submission.work.submissions.count())
        said = {f"on-{id}": text for id, text in review.comments.items()}
        whole = {"state": review.state, "comment": review.comment, "points": review.points}
        super().__init__(data, initial=whole | said)
        submission = review.submission
        points = Amount(
            "points", "", ONE, _("points, in place of those marked"), 0, submission.max_points
        )
        self.fields["points"] = Typed(points, required=False)
        for each in submission.verdicts:
            widget = forms.TextInput(
                dict.fromkeys(("aria-label", "placeholder"), gettext("Comment"))
            )
            self.fields[f"on-{each['id']}"] = forms.CharField(
                required=False, max_length=500, widget=widget
            )

    def _insists(self, name: str) -> bool:
        return name == "state" and bool(self.decision)

    def clean(self) -> None:
        if self.last_shown not in ("", self.last_attempt):
            self.clashed = True
            text = gettext(
                "Nothing is saved yet: attempt {number} has come since you opened this page. "
                "Look at it, or save again to review this one."
            )
            self.add_error(None, text.format(number=self.last_attempt))

    @property
    def on_the_whole(self) -> list[forms.BoundField]:
        return [self[name] for name in ("state", "comment", "points")]

    @property
    def comments(self) -> dict[str, str]:
        found = self.cleaned_data.items()
        return {
            name.removeprefix("on-"): text
            for name, text in found
            if name.startswith("on-") and text
        }

"""The form that takes a list of students, and the one that corrects how each of its tables is read."""

from typing import Any

from django import forms
from django.utils.translation import gettext, gettext_lazy

from calc.worksheet.typed import read_text
from coursework.checking import spreadsheets
from coursework.classroom.rosters import Layout, Order, Role, Table
from coursework.classroom.rosters.reading import LONGEST_GROUP

_MOST_COLUMNS = 30  # offered in a table, besides those that are read
_ROLES = {
    Role.NONE: gettext_lazy("Do not use"),
    Role.NAME: gettext_lazy("Full name"),
    Role.SURNAME: gettext_lazy("Surname"),
    Role.GIVEN: gettext_lazy("Given name"),
    Role.PATRONYMIC: gettext_lazy("Patronymic"),
    Role.GROUP: gettext_lazy("Group"),
    Role.CIPHER: gettext_lazy("Cipher"),
    Role.NUMBER: gettext_lazy("Variant's number"),
    Role.EMAIL: gettext_lazy("Email"),
    Role.STATUS: gettext_lazy("Student or teacher"),
}


class ImportForm(forms.Form):
    group = forms.CharField(
        label=gettext_lazy("Group"),
        max_length=LONGEST_GROUP,
        required=False,
        help_text=gettext_lazy("For the students whose group the list does not name."),
    )
    file = forms.FileField(
        label=gettext_lazy("A CSV or XLSX file"),
        required=False,
        widget=forms.FileInput({"accept": ".csv,.xlsx,.xls,.ods,.txt,.tsv"}),
        help_text=gettext_lazy("XLS and ODS will do too. Up to 1 MB and 2000 students."),
    )
    pasted = forms.CharField(
        label=gettext_lazy("Or paste the list from a spreadsheet"),
        required=False,
        strip=False,
        widget=forms.Textarea({"rows": 8}),
        help_text=gettext_lazy("One student in a row: surname, given name and patronymic."),
    )

    def clean(self) -> None:
        if self.errors:
            return
        file, pasted = self.cleaned_data["file"], self.cleaned_data["pasted"]
        if file and pasted.strip():
            self.add_error("file", gettext("Give a file or a pasted list, not both."))
        elif not file and not pasted.strip():
            self.add_error("file", gettext("Choose a file, or paste a list."))

    def content(self) -> bytes:
        if file := self.cleaned_data["file"]:
            return bytes(file.read(spreadsheets.LARGEST_KB * 1024 + 1))
        return str(self.cleaned_data["pasted"]).encode("utf-8-sig", "replace")


class LayoutForm(forms.Form):
    read = forms.BooleanField(label=gettext_lazy("Read this table"), required=False)
    order = forms.ChoiceField(
        label=gettext_lazy("Order in a full name"),
        choices=[
            (Order.SURNAME, gettext_lazy("Surname first")),
            (Order.GIVEN, gettext_lazy("Given name first")),
            (Order.MIXED, gettext_lazy("Differs from row to row")),
        ],
    )
    group = forms.CharField(
        label=gettext_lazy("Group, where a row names none"),
        max_length=LONGEST_GROUP,
        required=False,
    )

    def __init__(self, table: Table, shown: Layout, **options: Any) -> None:
        roles = {column: role for role, column in shown.roles.items()}
        initial = {f"column-{column}": role for column, role in roles.items()}
        super().__init__(
            initial={"read": shown.read, "order": shown.order, "group": shown.group} | initial,
            **options,
        )
        self.table = table
        self.places = sorted({*list(table.samples)[:_MOST_COLUMNS], *roles})
        for column in self.places:
            letter, heading = spreadsheets.column_letter(column), table.heading(column)
            self.fields[f"column-{column}"] = forms.ChoiceField(
                label=f"{letter}: {heading[:40]}" if heading else letter,
                choices=_ROLES.items(),
                required=False,
            )

    def columns(self) -> list[tuple[forms.BoundField, list[str]]]:
        """Each with its first values."""
        samples = self.table.samples
        return [(self[f"column-{at}"], samples.get(at, [])[:2]) for at in self.places]

    def _roles(self) -> list[tuple[Role, int]]:
        chosen = ((self.cleaned_data.get(f"column-{at}"), at) for at in self.places)
        return [(Role(role), at) for role, at in chosen if role]

    def clean(self) -> None:
        roles = dict(self._roles())
        for role, at in self._roles():
            if roles[role] != at:
                text = gettext("Column {letter} is marked the same. Leave only one of them.")
                letter = spreadsheets.column_letter(roles[role])
                self.add_error(f"column-{at}", text.format(letter=letter))

    def layout(self) -> Layout:
        data = self.cleaned_data
        group = read_text(data["group"])
        return Layout(dict(self._roles()), Order(data["order"]), group, data["read"])

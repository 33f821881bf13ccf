"""A list of students set against an instructor's groups: who is new, and what saving it would do."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from django.contrib.auth.models import User
from django.db import transaction

from coursework.classroom import enrolment, rosters
from coursework.classroom.models import Group, Student
from coursework.classroom.rosters import Entry


class Row(NamedTuple):
    entry: Entry
    state: rosters.State
    student: Student | None  # who it is, if known


def entry_of(student: Student) -> Entry:
    return Entry(student.name, student.group.name, student.cipher, student.number, student.email)


def _students(owner: User | None) -> list[Student]:
    if owner is None:
        return []
    return list(Student.objects.filter(group__owner=owner).select_related("group"))


def compare(owner: User | None, entries: Sequence[Entry]) -> list[Row]:
    students, groups = _students(owner), owner.taught.all() if owner else ()
    entries = rosters.spelled_as(entries, (group.name for group in groups))
    matches = rosters.match(entries, [entry_of(student) for student in students])
    return [
        Row(entry, state, None if saved is None else students[saved])
        for entry, (state, saved) in zip(entries, matches, strict=True)
    ]


def numbered(owner: User | None, entries: Sequence[Entry]) -> list[Entry]:
    """With the numbers that they would get."""
    students = _students(owner)
    free = {
        group: enrolment.free_numbers(
            (each for each in students if each.group.name == group),
            (each for each in entries if each.group == group),
        )
        for group in {each.group for each in entries}
    }
    return [each._replace(number=each.number or next(free[each.group])) for each in entries]


def save(
    owner: User, entries: Sequence[Entry], adds: Callable[[int, Row], bool]
) -> tuple[int, list[Group]]:
    """How many were added, and where. Those who are known only gain an email, if they had none."""
    with transaction.atomic():
        # Two lists that come at once are compared and saved one after the other.
        User.objects.select_for_update().get(id=owner.id)
        added = []
        for place, row in enumerate(compare(owner, entries)):
            if adds(place, row):
                added.append(row.entry)
            elif row.student and row.entry.email:
                Student.objects.filter(id=row.student.id, email="").update(email=row.entry.email)
        groups = enrolment.add(owner, added)
    enrolment.hand_out_in(groups)
    return len(added), groups

"""Putting students into groups, and giving each a variant of every assignment."""

from collections.abc import Iterable, Mapping
from functools import lru_cache, partial
from itertools import count

from django.contrib.auth.models import User
from django.core.files.storage import default_storage
from django.db import transaction

from calc.courses import Course
from calc.worksheet import BadInput, Value
from coursework.classroom import bundles
from coursework.classroom.models import Assignment, Bundle, Group, Student, Submission, Work
from coursework.classroom.rosters import Entry
from coursework.notes import variants
from coursework.server.jobs import cache


def enrol(owner: User, entries: Iterable[Entry]) -> list[Group]:
    by_group: dict[str, list[Entry]] = {}
    for entry in entries:
        by_group.setdefault(entry.group, []).append(entry)
    groups = []
    with transaction.atomic():
        for name, listed in by_group.items():
            group, _new = Group.objects.get_or_create(owner=owner, name=name)
            numbers = group.students.values_list("number", flat=True)
            taken = {*numbers, *(each.number for each in listed)}
            free = (number for number in count(1) if number not in taken)
            Student.objects.bulk_create(
                Student(
                    group=group,
                    name=each.name,
                    cipher=each.cipher,
                    number=each.number or next(free),
                )
                for each in listed
            )
            groups.append(group)
    for assignment in Assignment.objects.filter(group__in=groups):
        hand_out(assignment)
    return groups


@lru_cache(maxsize=4096)
def _failures(course: Course, inputs: frozenset[tuple[str, Value]]) -> tuple[str, ...]:
    return tuple(check.id for check in course.solve(dict(inputs)).failures)


def failures(course: Course, inputs: Mapping[str, Value]) -> tuple[str, ...]:
    """The checks that a variant fails with the sizes that the rules pick."""
    return _failures(course, frozenset(inputs.items()))


def hand_out(assignment: Assignment) -> None:
    """Give each student the variant that is theirs now. Work that has been submitted keeps its own."""
    course, columns = assignment.course, assignment.columns
    begun = assignment.works.filter(submissions__isnull=False).values("student")
    works = []
    for student in assignment.group.students.exclude(id__in=begun):
        work = Work(assignment=assignment, student=student)
        typed = (
            student.cipher if course.cipher_parts else str((student.number - 1) % len(columns) + 1)
        )
        try:
            variant, inputs = variants.read_variant(course, typed, columns)
            if course.parts and assignment.part:
                inputs[course.parts.id] = assignment.part
            work.infeasible = bool(failures(course, inputs))
            work.variant, work.inputs = variant, course.defaults | inputs
        except BadInput:
            pass  # The board shows that this student has no variant.
        works.append(work)
    Work.objects.bulk_create(
        works,
        update_conflicts=True,
        unique_fields=["assignment", "student"],
        update_fields=["variant", "inputs", "infeasible"],
    )


@transaction.atomic
def erase(what: Group | Student | Assignment) -> None:
    """With all its submissions, their attachments, and the documents that bear its names."""
    path = {Group: "work__student__group", Student: "work__student", Assignment: "work__assignment"}
    submissions = Submission.objects.filter(**{path[type(what)]: what}).exclude(attachment="")
    for name in submissions.values_list("attachment", flat=True):
        transaction.on_commit(partial(default_storage.delete, name))
    transaction.on_commit(cache.clear)
    group = what if isinstance(what, Group) else what.group
    bundles.discard(Bundle.objects.filter(assignment__group=group))
    what.delete()

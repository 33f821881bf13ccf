"""A variant that a student has seen changes only on the instructor's word."""

import pytest
from django.urls import reverse

from calc.courses import COURSES
from coursework.classroom import enrolment, rosters, variant_changes, variant_tables
from coursework.classroom.models import Assignment, Student, Table, Work
from tests.classroom import NAMES, faculty, hand_in, signed_in
from tests.tabs import Tab

pytestmark = pytest.mark.usefixtures("tables")

OTHER_CIPHER = "АБВГД"


def held(work):
    return Work.objects.values_list("variant", "inputs").get(id=work.id)


def save(site, route, *arguments, **changed):
    answer = Tab(site.teacher, reverse(route, args=arguments)).send(changed)
    assert answer.status_code == 302
    return answer.url


def offered(site, path):
    return {c.work.student.name: c.key for c in site.teacher.get(path).context["changes"]}


def fourth_of_three():
    """Number 4 in a table of three rows has the first."""
    site = faculty(course="frame", part="bar")
    Student.objects.filter(number=1).update(number=4)
    enrolment.hand_out(site.assignment)
    return site


def add_a_row(site):
    return save(site, "column", site.assignment.table_id, 3, **{"bar.N": 77})


def edit_a_row(site):
    return save(site, "column", site.assignment.table_id, 0, **{"bar.N": 77})


def take_another_table(site):
    other = variant_tables.make(site.owner, COURSES["frame"], "Other", 1, "another seed")
    return save(site, "change_assignment", site.assignment.id, table=other.id)


def change_the_number(site):
    return save(site, "student", site.work.student_id, number=3)


@pytest.mark.parametrize("road", [add_a_row, edit_a_row, take_another_table, change_the_number])
def test_a_seen_variant_waits_for_the_instructor(road):
    site = fourth_of_three()
    work, before = site.work.get_absolute_url() + "?lang=en", held(site.work)
    site.student.post(work, {"v-bar.phi": "0,5"})
    asking = road(site)
    keys = offered(site, asking)
    assert held(site.work) == before and list(keys) == [NAMES[0]]
    assert (
        "earlier variant" in site.teacher.get(f"{site.assignment.get_absolute_url()}?lang=en").text
    )

    site.teacher.post(asking)  # nobody is ticked
    assert held(site.work) == before and "changed your variant" not in site.student.get(work).text
    site.teacher.post(asking, {"change": keys.values()})
    assert held(site.work)[1] != before[1] and offered(site, asking) == {}
    assert Work.objects.get(id=site.work.id).draft == {"bar.phi": "0,5"}
    for path in (work, reverse("works") + "?lang=en"):
        assert "changed your variant" in site.student.get(path).text


@pytest.mark.parametrize("how", ["not at all", "list", "work", "note", "stored by 0.2.0"])
def test_what_counts_as_seen(how):
    site = faculty(shown="always")
    paths = {
        "list": reverse("works"),
        "work": site.work.get_absolute_url(),
        "note": reverse("work_note", args=[site.work.id, "json"]),
    }
    if how in paths:
        site.student.get(paths[how])
    elif how == "stored by 0.2.0":
        Work.objects.update(unseen=Work._meta.get_field("unseen").db_default)
    save(site, "student", site.work.student_id, cipher=OTHER_CIPHER)
    assert held(site.work)[0] == (OTHER_CIPHER if how == "not at all" else "ОПШЕВ")


def test_saving_an_assignment_or_adding_students_changes_no_variant():
    site = fourth_of_three()
    site.student.get(reverse("works"))
    before = {work: held(work) for work in Work.objects.all()}
    board = save(site, "change_assignment", site.assignment.id, table="", part="lap", attempts=5)
    enrolment.enrol(site.owner, [rosters.Entry("Жук Іван", "Б-31", OTHER_CIPHER, 4)])
    assert board == site.assignment.get_absolute_url() and Assignment.objects.get().attempts == 5
    assert {work: held(work) for work in before} == before and Table.objects.count() == 1


def test_only_the_named_get_only_what_was_shown():
    site = faculty()
    classmate = Work.objects.get(student__number=2)
    for client in (site.student, signed_in(classmate.student)):
        client.get(reverse("works"))
    for student in Student.objects.all():
        save(site, "student", student.id, cipher=OTHER_CIPHER)
    asking = reverse("assignment_variants", args=[site.assignment.id])
    keys = offered(site, asking)
    save(site, "student", classmate.student_id, cipher="ДГВБА")
    assert site.teacher.post(asking, {"change": keys[NAMES[1]]}).status_code == 409
    assert (held(site.work)[0], held(classmate)[0]) == ("ОПШЕВ", "ЄІҐУД")
    site.teacher.post(asking, {"change": keys[NAMES[0]]})
    assert (held(site.work)[0], held(classmate)[0]) == (OTHER_CIPHER, "ЄІҐУД")


def test_a_change_after_an_attempt_leaves_it_whole_and_is_told_until_the_next():
    site = faculty()
    hand_in(site)
    asking = save(site, "student", site.work.student_id, cipher=OTHER_CIPHER)
    site.teacher.post(asking, {"change": offered(site, asking).values()})
    site.work.refresh_from_db()
    assert site.work.submissions.get().variant == "ОПШЕВ"
    assert site.work.newly_changed and site.work.new_data
    hand_in(site, 2)
    assert not site.work.newly_changed

    site.teacher.post(site.work.submissions.last().get_absolute_url(), {"state": "accepted"})
    save(site, "student", site.work.student_id, cipher="ДГВБА")
    assert variant_changes.waiting(site.assignment) == [] and held(site.work)[0] == OTHER_CIPHER


def test_a_variant_seen_while_the_new_one_is_solved_is_kept(monkeypatch):
    site = faculty()
    Student.objects.update(cipher=OTHER_CIPHER)
    monkeypatch.setattr(
        variant_changes, "failures", lambda *_: site.student.get(reverse("works")) and ()
    )
    enrolment.hand_out(site.assignment)
    assert sorted(Work.objects.values_list("variant", flat=True)) == [OTHER_CIPHER, "ОПШЕВ"]

"""A browser's recent work, through signing in and out on a shared computer."""

import pytest
from django.test import Client
from django.urls import reverse

from calc.courses import COURSES
from coursework.classroom import accounts, enrolment
from coursework.classroom.models import Site, Student
from coursework.notes.models import Practice
from coursework.notes.parameters import NoteParameters
from tests.classroom import PASSWORD, class_of, faculty, signed_in
from tests.tabs import Tab

pytestmark = pytest.mark.usefixtures("tables")
CHECK, FIELD = "/check/elements/", "v-beam.q_m"


def listed(client):
    return [each.address for each in client.get("/").context["recent"]]


def save_project(client):
    return client.post("/solve/elements/save/", {"state": "title.student=Ґудзь"}).url


@pytest.mark.parametrize("way", ["link", "password", "invitation"])
def test_signing_in_keeps_the_browsers_work(client, way):
    site, project = faculty(), save_project(client)
    Tab(client, CHECK).send({FIELD: "5"})
    account = {"username": "dean", "password1": PASSWORD, "password2": PASSWORD}
    path, fields = {
        "link": (site.work.student.link, {}),
        "password": ("/sign-in/", {"username": "owner", "password": PASSWORD}),
        "invitation": (accounts.invite(), account),
    }[way]
    assert client.post(path, fields).status_code == 302
    assert Tab(client, CHECK).fields[FIELD] == "5" and listed(client) == [CHECK, project]
    assert (site.work.get_absolute_url() in client.get("/").text) == (way == "link")
    assert listed(Client()) == []


def test_a_persons_work_leaves_with_them_and_comes_back(client):
    first, second = faculty().group.students.all()
    Tab(client, CHECK).send({FIELD: "5"})
    client.post(first.link)
    Tab(client, CHECK).send({FIELD: "6"})
    project = save_project(client)
    for path in ("/sign-out/", second.link):
        client.post(path)
        assert listed(client) == [CHECK] and Tab(client, CHECK).fields[FIELD] == "5"
    client.post("/forget/")
    assert listed(client) == []
    client.post(first.link)
    assert listed(client) == [project, CHECK] and Tab(client, CHECK).fields[FIELD] == "6"


def test_whoever_changes_the_browsers_work_gets_a_copy_and_leaves_the_original(client):
    first, second = faculty().group.students.all()
    project = save_project(client)
    Tab(client, CHECK).send({FIELD: "5"})
    client.post(second.link)
    Tab(client, project).send({"title.city": "Суми"})
    Tab(client, CHECK).send({"v-weld.kf": "6"})
    assert listed(client) == [CHECK, project] and Tab(client, CHECK).fields[FIELD] == "5"
    client.post(first.link)
    fields = Tab(client, CHECK).fields
    assert listed(client) == [CHECK, project] and (fields[FIELD], fields["v-weld.kf"]) == ("5", "")


def test_an_assignment_offers_the_draft_that_was_typed_for_the_same_data(client):
    work = class_of(1, "elements").works.get()
    work.variant, work.inputs = (
        "ОППЕТ",
        NoteParameters.blank(COURSES["elements"]).with_typed("cipher", "ОППЕТ").values,
    )
    work.save()
    Tab(client, f"{CHECK}?cipher=ОППЕТ").send({FIELD: "5"})
    Tab(client, f"{CHECK}?cipher=АІТКА").send({FIELD: "7"})
    client.post(work.student.link)
    form = Tab(client, work.get_absolute_url())
    assert 'name="bring"' in form.page.text and form.fields[FIELD] == ""
    assert 'name="bring"' not in form.send({"bring": ""}).text
    work.refresh_from_db()
    assert work.draft == {"beam.q_m": "5"}


def test_a_replaced_link_hides_a_students_work_and_their_deletion_removes_it():
    site = faculty()
    Tab(site.student, CHECK).send({FIELD: "5"})
    site.teacher.post(reverse("student", args=[site.work.student_id]), {"reset": ""})
    assert listed(site.student) == []
    assert listed(signed_in(Student.objects.get(number=1))) == [CHECK]
    enrolment.erase(site.group)
    assert not Practice.objects.exists()


def test_the_list_has_opened_projects_and_can_be_cleared(client):
    project = save_project(Client())
    client.get(project)
    assert listed(client) == [project] and "Ґудзь" in client.get("/").text
    Site.objects.create(solver_closed=True)
    assert listed(client) == []
    Site.objects.all().delete()
    client.post("/forget/")
    assert listed(client) == [] and client.get(project).status_code == 200


def test_a_draft_in_a_session_of_the_earlier_version_is_kept(client):
    data, session = COURSES["elements"].defaults | {"tension.N": 777.0}, client.session
    session["drafts"] = {repr(("elements", sorted(data.items()))): {"beam.q_m": "5"}}
    session.save()
    client.post(faculty().work.student.link)
    assert listed(client) == [f"{CHECK}?tension.N=777"]
    assert Tab(client, f"{CHECK}?tension.N=777").fields[FIELD] == "5"

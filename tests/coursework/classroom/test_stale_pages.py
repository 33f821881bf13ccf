"""An instructor's page that has stood open overwrites nothing, and loses nothing typed in it."""

import pytest
from django.test import Client
from django.urls import reverse
from playwright.sync_api import expect

from coursework.classroom.models import Assignment, Review, Student, Table, Work
from tests.classroom import PASSWORD, faculty, hand_in
from tests.tabs import Tab

pytestmark = pytest.mark.usefixtures("tables")


@pytest.fixture
def review(transactional_db, tables):
    return hand_in(faculty(), tension__A_req=1.1).url


def test_two_tabs_of_a_review(review, open_page):
    def press(page, name):
        with page.expect_navigation():
            page.get_by_role("button", name=name).click()

    def typed(page, fields):
        for name, text in fields.items():
            page.locator(f'[name="{name}"]').fill(text)

    first = open_page(review.replace("/submissions/", "/sign-in/?next=/submissions/"))
    typed(first, {"username": "owner", "password": PASSWORD})
    press(first, "Увійти")
    second, third = first.context.new_page(), first.context.new_page()
    for tab in (second, third):
        tab.goto(first.url)
    typed(first, {"comment": "Перший рядок\nдругий", "points": "20", "on-beam.q_m": "Одиниці"})
    press(first, "Повернути")

    typed(second, {"on-beam.W_req": "Знак"})
    second.once("dialog", lambda question: question.dismiss())
    with second.expect_event("dialog"):
        second.get_by_role("link", name="Б-31").click(no_wait_after=True)
    first.goto(second.url.partition("/submissions/")[0] + "/sign-in/")  # This changes the token.
    typed(first, {"username": "owner", "password": PASSWORD})
    press(first, "Увійти")
    press(second, "Зберегти")
    expect(second.locator("[name=points]")).to_have_value("20")
    expect(second.locator(".state")).to_have_text("Повернуто")

    typed(third, {"points": "7,5", "on-beam.f": "Прогин"})
    press(third, "Зарахувати")
    alerts = third.locator("ul[role=alert] li")
    expect(alerts).to_contain_text(["«Повернуто»", "«20»"])
    expect(third.locator("[name=points]")).to_have_value("7,5")
    second.reload()
    expect(second.locator(".score")).to_have_text("20/25")
    press(third, "Зберегти")

    second.reload()
    expect(second.locator(".state")).to_have_text("Зараховано")
    kept = {
        "on-beam.q_m": "Одиниці",
        "on-beam.W_req": "Знак",
        "on-beam.f": "Прогин",
        "points": "7,5",
    }
    for name, text in (kept | {"comment": "Перший рядок\nдругий"}).items():
        expect(second.locator(f'[name="{name}"]')).to_have_value(text)


def test_a_review_stops_for_an_attempt_that_has_come_since():
    site = faculty()
    send = tab(site, hand_in(site, tension__A_req=1.1).url + "?lang=en")
    hand_in(site, 2)
    stopped = send({"state": "accepted", "points": "12"})
    assert stopped.status_code == 409 and "attempt 2 has come" in stopped.text
    assert not Review.objects.exists()
    assert send({"state": "accepted"}).status_code == 302 and Review.objects.get().points == 12


@pytest.mark.parametrize("cause", ["token", "cookies", "session"])
@pytest.mark.parametrize("page", ["review", "student", "answers"])
def test_a_refused_form_comes_back_and_can_be_sent_again(page, cause):
    site = faculty()
    person, path, field, rows = {
        "review": (site.teacher, hand_in(site).url, "comment", Review.objects),
        "student": (site.teacher, f"/teach/students/{site.work.student_id}/", "name", Student.objects),
        "answers": (site.student, site.work.get_absolute_url(), "v-beam.q_m", Work.objects),
    }[page]  # fmt: skip
    browser = Client(enforce_csrf_checks=True, headers={"Origin": "http://testserver"})
    browser.cookies = person.cookies
    opened, session = Tab(browser, path), browser.cookies["sessionid"].value
    if cause == "token":
        browser.cookies["csrftoken"] = "x" * 32
    else:
        del browser.cookies["csrftoken" if cause == "cookies" else "sessionid"]
    refused = opened.send({field: "Набране"})
    assert refused.status_code in (403, 404) and refused.context["cause"] == cause
    assert "Набране" not in str([*rows.values()])
    browser.cookies["sessionid"] = session
    opened.send()
    assert "Набране" in str([*rows.values()])


@pytest.mark.parametrize(
    ("origin", "field"),
    [("http://other.test", "name"), ("null", "name"), ("http://testserver", "password")],
)
def test_neither_another_sites_form_nor_a_password_comes_back(origin, field):
    browser = Client(enforce_csrf_checks=True, headers={"Origin": origin})
    refused = browser.post(reverse("sign_in"), {field: "Набране"})
    assert refused.status_code == 403
    assert not any(kept in refused.text for kept in ("Набране", "csrfmiddlewaretoken"))


def test_an_assignment_is_set_twice_only_on_purpose():
    site = faculty(course="frame", part="bar")
    send = tab(site, reverse("assign", args=[site.group.id]))
    frame = {"course_id": "frame", "table": site.assignment.table_id}
    assert send(frame | {"part": "bar"}).status_code == 409 and Assignment.objects.count() == 1
    assert send(frame | {"part": "bar", "again": "on"}).status_code == 302
    assert send(frame | {"part": "truss"}).status_code == 302 and Assignment.objects.count() == 3


def tab(site, path):
    """Opens the page, and returns what sends it later with some fields changed."""
    return Tab(site.teacher, path).send


def test_a_review_is_cleared_on_purpose_and_a_second_click_is_no_clash():
    site = faculty()
    path = hand_in(site).url
    tab(site, path)({"points": "7,5", "on-beam.q_m": "?"})
    send, stale = tab(site, path), tab(site, path + "?lang=en")
    for _click in range(2):
        assert send({"points": "", "on-beam.q_m": "", "state": "returned"}).status_code == 302
    refused = stale({"points": "99", "comment": "kept"})
    assert refused.status_code == 409 and ">\nkept</textarea>" in refused.text
    assert Review.objects.values_list("points", "comments").get() == (None, {})


@pytest.mark.parametrize("page", ["student", "change_assignment", "column"])
def test_the_other_forms_merge_too(page):
    site = faculty(course="frame", part="bar")
    arguments, one, other, stored = {
        "student": ([site.work.student_id], "number", "name", Student.objects.values().last),
        "change_assignment": (
            [site.assignment.id], "attempts", "tolerance", Assignment.objects.values().get
        ),
        "column": (
            [site.assignment.table_id, 0], "bar.N", "bar.L",
            lambda: Table.objects.get().columns[0]["inputs"],
        ),
    }[page]  # fmt: skip
    first, second, third = (tab(site, reverse(page, args=arguments)) for _tab in range(3))
    assert first({one: 17}).status_code == second({other: "1.5"}).status_code == 302
    clash = third({one: 18})
    assert clash.status_code == 409 and 'value="18"' in clash.text and "«17»" in clash.text
    assert (stored()[one], str(stored()[other])) == (17, "1.5")


def test_two_pages_each_add_their_variant_once():
    site = faculty(course="frame", part="bar")
    path = reverse("column", args=[site.assignment.table_id, 3])
    first, second = tab(site, path), tab(site, path)
    for send, force in ((first, 71), (second, 72), (second, 72)):
        assert send({"bar.N": force}).status_code == 302
    added = Table.objects.get().columns[3:]
    assert [(each["keys"], each["inputs"]["bar.N"]) for each in added] == [("4", 71), ("5", 72)]

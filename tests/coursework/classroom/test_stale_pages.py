"""An instructor's page that has stood open overwrites nothing, and loses nothing typed in it."""

import pytest
from django.urls import reverse
from playwright.sync_api import expect

from coursework.classroom.models import Assignment, Review, Student, Table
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
    typed(first, {"comment": "Перший рядок\nдругий", "points": "20", "on-beam.M": "Одиниці"})
    press(first, "Повернути")

    typed(second, {"on-beam.Q": "Знак"})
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
    press(third, "Зарахувати")

    second.reload()
    expect(second.locator(".state")).to_have_text("Зараховано")
    kept = {"on-beam.M": "Одиниці", "on-beam.Q": "Знак", "on-beam.f": "Прогин", "points": "7,5"}
    for name, text in (kept | {"comment": "Перший рядок\nдругий"}).items():
        expect(second.locator(f'[name="{name}"]')).to_have_value(text)


def tab(site, path):
    """Opens the page, and returns what sends it later with some fields changed."""
    return Tab(site.teacher, path).send


def test_a_review_is_cleared_on_purpose_and_a_second_click_is_no_clash():
    site = faculty()
    path = hand_in(site).url
    tab(site, path)({"points": "7,5", "on-beam.M": "?"})
    send, stale = tab(site, path), tab(site, path + "?lang=en")
    for _click in range(2):
        assert send({"points": "", "on-beam.M": "", "state": "returned"}).status_code == 302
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

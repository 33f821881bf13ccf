import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from coursework.classroom import bundles
from tests.classroom import PASSWORD, faculty, hand_in


@pytest.fixture
def site(transactional_db, tables):
    site = faculty()
    site.review, site.link = hand_in(site, tension__A_req=10).url, site.work.student.link
    site.bundle = bundles.begin(site.assignment, "keys", "uk")
    return site


def test_axe_finds_no_serious_fault(site, open_page):
    page, faults = open_page(site.link, viewport={"width": 390, "height": 800}), []
    root = page.url.partition("/join/")[0]

    def check(*paths):
        for path in paths:
            if path:
                assert page.goto(root + path).status in (200, 400), path
            for found in Axe().run(page).response["violations"]:
                if found["impact"] in ("serious", "critical"):
                    faults.append((path, found["id"], found["nodes"][0]["html"][:120]))

    check("/", "/courses/elements/", "/courses/platform/", "/courses/grid/", "/sign-in/")
    check("/courses/platform/corrections/", "/solve/elements/?beam.profile=20Б1&weld.kf=x")
    check("/solve/girder/sheets/", "/check/platform/", site.link)
    page.get_by_role("button", name="Це я").click()
    work = site.work.get_absolute_url()
    check("/work/", site.review, work + "hand-in/", work)
    page.get_by_role("button", name="Перевірити відповіді").click()
    check("", "/sign-in/")
    page.locator("[name=username]").fill("owner")
    page.locator("[name=password]").fill(PASSWORD)
    page.get_by_role("button", name="Увійти").click()
    mine = (site.group, site.assignment, site.assignment.table, site.bundle)
    check("/teach/", "/teach/import/", site.review, *(each.get_absolute_url() for each in mine))
    check("/teach/import/")
    page.locator("[name=pasted]").fill("Список\nПІБ;Email\nЖук Іван;i@example.org\nЖук Іван;")
    page.get_by_role("button", name="Попередній перегляд").click()
    expect(page.get_by_label("Порядок слів у ПІБ")).to_be_visible()
    check("")
    assert faults == []

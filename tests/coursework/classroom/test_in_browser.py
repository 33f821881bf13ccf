"""From a list of students to the gradebook, in real Chromium."""

import pytest
from openpyxl import load_workbook
from playwright.sync_api import expect

from coursework.classroom import accounts
from tests.classroom import PASSWORD


@pytest.fixture
def first_link(transactional_db):
    return accounts.first_invitation()


def test_from_a_list_through_a_slip_to_the_gradebook(first_link, open_page):
    teacher = open_page(first_link)
    expect(teacher.get_by_text("не може складатися лише з цифр")).to_be_visible()
    teacher.locator("[name=username]").fill("dean")
    for name in ("password1", "password2"):
        teacher.locator(f"[name={name}]").fill(PASSWORD)
    teacher.get_by_role("button", name="Зберегти й увійти").click()
    teacher.get_by_role("link", name="Додати студентів").click()
    listed = "ПІБ;Група\nШевченко Олег Петрович;Б-31\nҐудзь Євгенія Іванівна;Б-31\n"
    file = {"name": "group.csv", "mimeType": "text/csv", "buffer": listed.encode("cp1251")}
    teacher.get_by_label("Файл CSV або XLSX").set_input_files(file)
    teacher.get_by_role("button", name="Попередній перегляд").click()
    expect(teacher.get_by_role("cell", name="ОПШЕВ")).to_be_visible()
    teacher.get_by_role("button", name="Зберегти").click()
    teacher.get_by_role("link", name="Особисті посилання").click()
    link = teacher.get_by_text("/join/").first.inner_text()
    teacher.go_back()
    teacher.get_by_role("link", name="Видати завдання").click()
    expect(teacher.locator("[name=part]")).to_be_hidden()
    teacher.get_by_role("button", name="Зберегти").click()

    student = open_page(
        link[link.index("/join/") :].strip(), viewport={"width": 360, "height": 740}
    )
    student.get_by_role("button", name="Це я").click()
    student.get_by_role("link", name="Елементи та з’єднання").click()
    area = student.locator('[name="v-tension.A_req"]')
    area.fill("284,1")
    expect(student.locator("#saved")).to_have_text("Збережено")
    student.reload()
    expect(area).to_have_value("284,1")
    student.get_by_role("button", name="Перевірити відповіді").click()
    expect(student.locator("#result")).to_contain_text("Перша помилка")
    assert student.evaluate("document.documentElement.scrollWidth") <= 360
    note = {"name": "note.pdf", "mimeType": "application/pdf", "buffer": b"%PDF-1.7"}
    student.get_by_label("Ваша записка").set_input_files(note)
    student.get_by_role("button", name="Перевірити відповіді").click()
    student.get_by_role("button", name="Переглянути і здати").click()
    expect(student.get_by_role("link", name="note.pdf")).to_be_visible()
    assert student.evaluate("document.documentElement.scrollWidth") <= 360
    student.get_by_role("button", name="Надіслати викладачеві").click()
    expect(student.get_by_text("Вашу роботу здано")).to_be_visible()

    teacher.reload()
    teacher.get_by_role("link", name="Шевченко").click()
    expect(teacher.locator(".first-error")).to_contain_text("284,1")
    expect(teacher.get_by_role("link", name="Долучена записка")).to_be_visible()
    teacher.locator('[name="on-tension.A_req"]').fill("Стежте за одиницями")
    teacher.locator("[name=points]").fill("3,5")
    teacher.get_by_role("button", name="Зарахувати", exact=True).click()
    with teacher.expect_download() as download:
        teacher.get_by_role("link", name="XLSX").click()
    with download.value.path().open("rb") as book:
        _header, first, second = load_workbook(book).active.values
    assert (first[0], first[3], first[5]) == ("Шевченко Олег Петрович", 3.5, "Зараховано")
    assert second[5] == "Не здано"
    student.reload()
    expect(student.get_by_text("Стежте за одиницями")).to_be_visible()


def test_what_is_typed_before_the_scripts_come_is_saved(open_page):
    page, held = open_page("/"), []
    page.route("**/*.js", lambda route: held.append(route))
    page.goto(page.url + "check/elements/", wait_until="commit")
    page.locator('[name="v-tension.A_req"]').fill("28,4")
    while not held:
        page.wait_for_timeout(20)
    for route in held:
        route.continue_()
    expect(page.locator("#saved")).to_have_text("Збережено")

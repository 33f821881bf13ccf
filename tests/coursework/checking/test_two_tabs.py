"""Two tabs and a bad connection, in real Chromium."""

import pytest
from playwright.sync_api import expect

from tests.classroom import faculty, form_of


@pytest.fixture
def site(transactional_db, tables, settings, tmp_path):
    settings.MEDIA_ROOT = tmp_path
    site = faculty()
    site.link, site.answers = site.work.student.link, form_of(site.work)
    return site


def another(page):
    tab = page.context.new_page()
    tab.goto(page.url)
    return tab


def lose_next_answer(page):
    """The request reaches the site."""
    page.route("**/*", lambda route: (route.fetch(), route.abort()), times=1)


def test_answers(site, open_page):
    def field(page, name):
        return page.locator(f'[name="{name}"]')

    def says(page, text):
        expect(page.locator("#saved")).to_contain_text(text)

    old = open_page(site.link)
    old.get_by_role("button", name="Це я").click()
    old.get_by_role("link", name="Елементи та з’єднання").click()
    new = another(old)
    names = [name for name in site.answers if new.locator(f'input[name="{name}"]').count()]
    first, second, *_others, ninth = names[:9]
    for name in names[:8]:
        field(new, name).fill("8")
    says(new, "Збережено")
    field(old, ninth).fill("9")
    says(old, "Збережено")
    expect(field(old, first)).to_have_value("8")

    for name, button in ((first, "Залишити мою"), (second, "Взяти збережену")):
        field(new, name).fill("1")
        says(new, "Збережено")
        field(old, name).fill("2")
        says(old, "Не збережено")
        expect(old.locator(".conflict")).to_contain_text("«1»")
        old.get_by_role("button", name=button).click()
        says(old, "Збережено")

    lose_next_answer(old)
    field(old, ninth).fill("91")
    says(old, "Ще не збережено")
    field(old, ninth).fill("912")
    says(old, "Збережено")

    old.context.set_offline(True)
    field(old, names[2]).fill("3")
    field(new, names[3]).fill("4")
    says(old, "Ще не збережено")
    new.close()
    old.context.set_offline(False)
    says(old, "Збережено")
    says(another(old), "Збережено")  # what the closed tab could not send
    old.reload()
    assert [field(old, name).input_value() for name in names[:9]] == [*"21348888", "912"]

    def choose(name, content):
        old.locator("#attachment").set_input_files(
            {"name": name, "mimeType": "", "buffer": content}
        )

    choose("first.pdf", b"%PDF-1")
    expect(old.get_by_role("link", name="first.pdf")).to_be_visible()
    last_page = old.url + "hand-in/"
    old.context.set_offline(True)
    field(old, ninth).fill("0,55")
    says(old, "Ще не збережено")
    old.goto("about:blank")
    old.context.set_offline(False)
    old.goto(last_page)
    expect(old.locator(".going b", has_text="0,55")).to_be_visible()

    send = old.get_by_role("button", name="Надіслати викладачеві")
    choose("photo.jpg", b"JFIF")
    expect(old.locator("#attaching")).to_contain_text("photo.jpg")
    send.click()
    expect(old.locator(".refusal")).to_contain_text("photo.jpg")
    choose("second.pdf", b"%PDF-2")
    expect(old.get_by_role("link", name="second.pdf")).to_be_visible()
    send.click()
    expect(old.locator(".receipt")).to_contain_text("second.pdf")
    old.go_back()
    send.click()  # It waits for the box "without a note".
    old.get_by_role("button", name="Долучити записку зі спроби 1").click()
    expect(old.get_by_role("link", name="second.pdf")).to_be_visible()
    expect(old.get_by_role("link", name="Спроба")).to_have_count(1)


def test_a_project(open_page):
    def enter(page, name, text):
        page.locator(f'[id="set-{name}"]').fill(text)
        page.keyboard.press("Tab")

    old = open_page("/solve/elements/")
    old.get_by_role("button", name="Зберегти як проєкт").click()
    old.wait_for_url("**/p/**")
    new = another(old)
    enter(new, "weld.kf", "6")
    expect(new.locator("#report")).to_contain_text("→ 6")
    enter(old, "weld.kf", "7")
    expect(old.locator("#report")).to_contain_text("«7» не збережено")

    lose_next_answer(old)
    enter(old, "tension.N", "700")
    expect(old.locator("#report")).to_contain_text("з’єднання")
    enter(old, "tension.N", "777")
    expect(old.locator(".saved")).to_be_visible()
    new.reload()
    values = [new.locator(f'[id="set-{name}"]').input_value() for name in ("weld.kf", "tension.N")]
    assert values == ["6", "777"]

    force = old.locator('[id="set-tension.N"]')
    for text in ("80", "800"):  # The cursor stays in the field.
        with old.expect_response("**/p/**"):
            force.fill(text)
        expect(old.locator(".saved")).to_be_visible()
    new.reload()
    expect(new.locator('[id="set-tension.N"]')).to_have_value("800")
    enter(old, "tension.N", "810")
    expect(old.locator("#report")).to_contain_text("Змін")
    expect(force).to_have_value("810")

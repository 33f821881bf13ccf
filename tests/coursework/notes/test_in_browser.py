"""The site in real Chromium."""

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from calc.courses import COURSES

PHONE = {"width": 360, "height": 740}


def widget(page, id):
    return page.locator(f'[id="set-{id}"]')


def test_from_a_name_to_a_changed_profile_to_a_pdf(pango, open_page):
    page = open_page("/")
    page.get_by_role("link", name="Елементи та з’єднання").click()
    page.get_by_label("Прізвище").press_sequentially("Шевченко")
    expect(page.locator(".cipher")).to_have_text("ШЕВ")
    page.get_by_label("Ім’я").fill("Олег")
    page.get_by_label("По батькові").fill("Петрович")
    expect(page.locator(".cipher")).to_have_text("ОПШЕВ")
    expect(page.locator(".variants mark")).to_have_count(20)
    page.keyboard.press("Enter")

    profile = widget(page, "beam.profile")
    profile.focus()
    page.evaluate("document.fonts.ready")
    place = profile.bounding_box()["y"]
    profile.select_option("40Б1")
    expect(page.locator("#report")).to_contain_text("Не виконуються перевірки")
    expect(profile).to_be_focused()
    assert profile.bounding_box()["y"] == pytest.approx(place, abs=2)
    profile.select_option("55Б1")
    expect(page.locator("#report")).to_contain_text("№ 40Б1 → № 55Б1")

    with page.expect_download() as download:
        page.get_by_role("link", name="Завантажити PDF").click()
    text = "".join(each.extract_text() for each in PdfReader(download.value.path()).pages)
    assert "Шевченко Олег Петрович" in text and "55Б1" in text and "50Б1" not in text
    page.reload()
    expect(profile).to_have_value("55Б1")


def test_typing_on_while_the_note_updates(open_page):
    page = open_page("/solve/elements/")
    held = []
    page.route("**/solve/elements/?*", lambda route: held.append(route), times=1)
    widget(page, "tension.N").fill("700,5")
    page.keyboard.press("Tab")
    page.keyboard.type("2")
    page.wait_for_timeout(100)
    held[0].continue_()
    expect(page.locator("#report")).to_contain_text("Змінено значень")
    page.keyboard.type("1")
    page.keyboard.press("Tab")
    expect(page.locator('[id="tension.S1_min"] .equation')).to_contain_text("42")
    expect(widget(page, "tension.N")).to_have_value("700,5")


# The form's markup, what its fields hold and the report: of this page, or of a fresh load.
STATE = """async (address) => {
    const loaded = address && await (await fetch(address, { cache: "no-store" })).text();
    const page = loaded ? new DOMParser().parseFromString(loaded, "text/html") : document;
    const form = page.getElementById("note");
    const markup = form.innerHTML.trim().replace(/ (open|autofocus)=""/g, "").replace(/>\\s+</g, "><");
    const [content] = markup.split('<input type="hidden" id="shown"');
    return [content, [...new FormData(form)], page.getElementById("report").textContent.trim()];
}"""


def test_after_any_edit_the_page_is_what_a_fresh_load_gives(open_page):
    page = open_page("/solve/platform/?lang=en")

    def edit(act):
        shown = page.locator("#shown").element_handle()
        with page.expect_response(lambda answer: "was=" in answer.url) as answer:
            act()
        while page.evaluate("shown => shown.isConnected", shown):
            page.wait_for_timeout(20)
        assert page.evaluate(STATE) == page.evaluate(STATE, answer.value.url)

    def typed(id, text):
        widget(page, id).fill(text)
        widget(page, id).blur()

    fold = page.locator("#title-page")
    fold.locator("summary").click()
    span = widget(page, "bay.L").input_value()
    edit(lambda: typed("bay.L", f"{span},00"))
    edit(lambda: widget(page, "bay.joint").select_option("flush"))
    edit(lambda: typed("girder.h", "tall"))
    edit(lambda: typed("girder.h", "1500"))
    edit(page.locator('[id="nearby-girder.t_w"]').click)
    edit(page.locator("#pick-1").click)
    edit(page.locator("[name=undo]").click)

    # The server has worked this edit, and its answer is lost. The page asks again by itself.
    page.route("**/*was=*", lambda route: (route.fetch(), route.abort()), times=1)
    edit(lambda: typed("load.p", "12"))

    # One edit overtakes another.
    page.route("**/*was=*", lambda route: route.fetch(), times=1)
    typed("load.p", "30")
    edit(lambda: typed("bay.H", "9"))
    expect(widget(page, "load.p")).to_have_value("30")
    expect(fold).to_have_attribute("open", "")


def test_a_project_is_saved_edited_and_undone(open_page):
    page = open_page("/solve/elements/?cipher=ОПШЕВ")
    page.get_by_role("button", name="Зберегти як проєкт").click()
    widget(page, "weld.kf").fill("6")
    page.keyboard.press("Tab")
    page.get_by_role("button", name="Скасувати").click()
    expect(widget(page, "weld.kf")).to_have_value("")
    widget(page, "weld.kf").fill("7")
    page.keyboard.press("Enter")
    expect(page.locator("#report")).to_contain_text("→ 7")
    assert "/p/" in page.url
    page.reload()
    expect(widget(page, "weld.kf")).to_have_value("7")


def test_with_scripts_off(open_page):
    page = open_page("/courses/elements/", java_script_enabled=False)
    page.get_by_label("Або сам шифр").fill("опшев")
    page.keyboard.press("Enter")
    widget(page, "weld.kf").fill("20")
    page.keyboard.press("Enter")
    expect(page.locator("#report")).to_contain_text("катет швів")
    expect(widget(page, "weld.kf")).to_be_in_viewport()


def test_no_page_scrolls_sideways_on_a_phone(open_page):
    paths = ["/", *(f"/{page}/{id}/" for id in COURSES for page in ("courses", "solve"))]
    for path in paths:
        page = open_page(path, viewport=PHONE)
        page.evaluate("document.fonts.ready")
        assert page.evaluate("document.documentElement.scrollWidth") == PHONE["width"], path


@pytest.mark.parametrize("scripts", [True, False])
def test_from_the_assignment_form_to_a_nearby_size(open_page, scripts):
    page = open_page("/courses/platform/", java_script_enabled=scripts, viewport=PHONE)
    widget(page, "load.p").fill("22,5")
    page.keyboard.press("Enter")
    page.locator('[id="nearby-beam.profile"]').click()
    page.locator(".offers .fails button").last.click()
    expect(page.locator("#report")).to_contain_text("згин балки настилу")
    expect(widget(page, "beam.profile")).to_be_in_viewport()
    expect(widget(page, "load.p")).to_have_value("22,5")


def test_a_number_in_a_formula_leads_to_its_step(open_page):
    page = open_page("/solve/elements/")
    page.locator('[id="tension.A_req"] [data-step="tension.N"]').click()
    expect(page.locator('[id="tension.N"]')).to_be_in_viewport()
    assert page.url.endswith("#tension.N")


def test_a_blueprint_zooms(open_page):
    page = open_page("/solve/frame/sheets/", viewport=PHONE)
    blueprint = page.locator(".board svg")
    width = blueprint.bounding_box()["width"]
    page.get_by_role("button", name="Збільшити").click()
    assert blueprint.bounding_box()["width"] > 1.5 * width
    assert page.evaluate("document.documentElement.scrollWidth") <= PHONE["width"]

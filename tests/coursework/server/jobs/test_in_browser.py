import zipfile

from playwright.sync_api import expect

from coursework.server.jobs import line, waiting
from coursework.server.jobs.models import Job
from coursework.server.jobs.orders import Order


def test_a_browser_shows_its_place_and_then_downloads(
    transactional_db, tables, request, monkeypatch
):
    monkeypatch.setattr(waiting, "BROWSER_SECONDS", 0.2)
    monkeypatch.setenv("DJANGO_ALLOW_ASYNC_UNSAFE", "1")
    monkeypatch.setattr(waiting.runners, "run_here", lambda: False)
    for name in "ab":
        line.ask(Order("tests.makers.echo", {"text": name}, "en"))
    page = request.getfixturevalue("open_page")("/solve/elements/")
    page.get_by_role("link", name="Word").click()

    def make_next():
        job = line.take("runner", Job.Rank.AWAITED)
        line.finish(job, Job.Outcome.MADE, job.order.make())

    expect(page.locator("#place")).to_be_visible()
    page.context.set_offline(True)
    expect(page.locator("#offline")).to_be_visible()
    page.context.set_offline(False)
    for place in "32":
        expect(page.locator("#place")).to_have_text(place)
        make_next()
    with page.expect_download() as download:
        make_next()
    assert "word/document.xml" in zipfile.ZipFile(download.value.path()).namelist()
    expect(page.locator("#ready")).to_be_visible()
    page.locator("#back button").click()
    expect(page.locator("#note")).to_be_visible()

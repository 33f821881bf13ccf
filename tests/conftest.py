import os
import shutil
import uuid

import psycopg
import pytest
from playwright.sync_api import expect, sync_playwright

# The tests share the cores, so a page may be slow.
expect.set_options(timeout=30_000)


@pytest.hookimpl(tryfirst=True)
def pytest_collection_modifyitems(items):
    for item in items:
        if {"db", "transactional_db", "database_url"} & set(item.fixturenames):
            item.add_marker("database")


@pytest.fixture
def database_url():
    """Of an empty database for a site in a process of its own. Nothing stands for SQLite."""
    server, name = os.environ.get("TEST_DATABASE_URL"), f"site_{uuid.uuid4().hex}"
    if not server:
        yield ""
        return
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name}")
        yield f"{server.rpartition('/')[0]}/{name}"
        connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@pytest.fixture
def tables(db):
    from coursework.notes.variants import load_fixtures

    load_fixtures()


@pytest.fixture(scope="session")
def pango():
    from coursework.documents import pdf

    _require(pdf.available(), "Pango")


@pytest.fixture(scope="session")
def chromium_path():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = os.environ.get("CHROMIUM") or next(filter(None, map(shutil.which, names)), None)
    _require(path, "Chromium")
    return path


def _require(present, name):
    """On a developer's machine a missing program skips its tests; in CI it fails them."""
    if not present:
        (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{name} is not installed")


@pytest.fixture
def open_page(live_server, tables, chromium_path):
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=chromium_path)
        errors = []

        def opened(path, **options):
            page = browser.new_context(locale="uk", **options).new_page()
            page.on("pageerror", lambda error: errors.append(error))
            page.on("console", lambda said: "Security Policy" in said.text and errors.append(said))
            page.goto(live_server.url + path)
            return page

        yield opened
        browser.close()
    assert errors == []

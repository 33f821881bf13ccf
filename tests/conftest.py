import os
import shutil

import pytest


@pytest.fixture
def tables(db):
    from coursework.variants import load_fixtures

    load_fixtures()


@pytest.fixture(scope="session")
def pango():
    from coursework.export import pdf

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

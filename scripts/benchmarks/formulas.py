"""The same 250 formulas from their numbers to a page, here and in two libraries that do the like."""

import importlib.util
import tempfile
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import Any

from django.template.loader import render_to_string

from benchmarks.timing import compare
from calc.courses import COURSES
from calc.worksheet import Sheet, _, sqrt
from calc.worksheet.units import ONE
from coursework.documents.manuscript import Manuscript

_COUNT = 250
_GIVEN = {"a": 850.0, "b": 1.25, "c": 22.0}


def _write(note: Sheet) -> None:
    sheet, text = note.chapter("x", _("Assignment")), _("The whole mass is")
    source = COURSES["elements"].guide.whole()
    a, b, c = (sheet.lookup(name, value, text, source) for name, value in _GIVEN.items())
    x = a
    for i in range(_COUNT):
        x = sheet.formula(f"x_{i}", a * b / (2 * c) + sqrt(x), ONE, text)


def _ours() -> str:
    course = replace(COURSES["elements"], write=_write)
    return render_to_string(
        "documents/html/body.html", Manuscript(course.solve({}), course.language).context()
    )


def _efficalc() -> object:
    import efficalc
    from efficalc.report_builder import ReportBuilder

    def write() -> None:
        a, b, c = (efficalc.Input(name, value) for name, value in _GIVEN.items())
        x = a
        for i in range(_COUNT):
            x = efficalc.Calculation(
                f"x_{{{i}}}", a * b / (2 * c) + efficalc.sqrt(x), description="The mass"
            )

    return ReportBuilder(write).get_html_as_str()


def _handcalcs(folder: str) -> Any:
    """It reads a function's source, so that has to be in a file."""
    lines = [
        f"    x_{i} = a * b / (2 * c) + sqrt({f'x_{i - 1}' if i else 'a'})" for i in range(_COUNT)
    ]
    head = [
        "from math import sqrt",
        "from handcalcs.decorator import handcalc",
        "@handcalc()",
        "def f(a, b, c):",
    ]
    (path := Path(folder, "formulas.py")).write_text("\n".join([*head, *lines, ""]))
    spec = importlib.util.spec_from_file_location("formulas", path)
    assert spec and spec.loader
    spec.loader.exec_module(module := importlib.util.module_from_spec(spec))
    return partial(module.f, **_GIVEN)


def to_a_page() -> None:
    with tempfile.TemporaryDirectory() as folder:
        works = {"Zapyska": _ours, "efficalc": _efficalc, "handcalcs": _handcalcs(folder)}
        compare(f"{_COUNT} formulas to a page", works, rounds=3)

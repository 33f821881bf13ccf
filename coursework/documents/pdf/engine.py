"""WeasyPrint, kept to one thread of its own: Pango must never be shared between threads."""

import atexit
import gc
import io
import os
import tempfile
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from contextlib import redirect_stdout, suppress
from functools import cache
from pathlib import Path
from typing import Any

import lxml.etree
from django.utils import translation

from calc.worksheet import _
from coursework.server.folders import ASSETS

HOW_TO_GET_PANGO = _(
    "PDFs need the Pango library, which this computer lacks. Debian or Ubuntu: “sudo apt install "
    "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0”. macOS: “brew install pango”. Windows: "
    "install MSYS2 and run “pacman -S mingw-w64-ucrt-x86_64-pango” in it. Then start Zapyska again."
)

Finisher = Callable[[Any, Any], None]

_thread = ThreadPoolExecutor(1, "pdf")


class PangoMissing(RuntimeError):
    pass


@cache
def _weasyprint() -> tuple[Any, Any, Any] | None:
    """The HTML class, the note's style sheet and its fonts; None without Pango."""
    return _thread.submit(_load).result()


@cache
def _load() -> tuple[Any, Any, Any] | None:
    try:
        with redirect_stdout(io.StringIO()):
            from weasyprint import CSS, HTML
            from weasyprint.html import UA_STYLESHEET
            from weasyprint.text.fonts import FontConfiguration
    except (OSError, ImportError):
        return None
    _drop_markers(UA_STYLESHEET.matcher)
    fonts = FontConfiguration()
    fonts._folder = _folder_for_fonts()
    atexit.register(_release)
    return HTML, CSS(filename=ASSETS / "templates/documents/pdf/note.css", font_config=fonts), fonts


def _drop_markers(matcher: Any) -> None:
    """We print no lists or footnotes, and WeasyPrint would style six such marks for every element."""
    matcher.other_selectors = [
        (test, specificity, order, pseudo_element, rule)
        for test, specificity, order, pseudo_element, rule in matcher.other_selectors
        if not pseudo_element
    ]


def _folder_for_fonts() -> Path | None:
    """One with an ASCII path, since WeasyPrint hands that to Fontconfig in the system's code page.

    On Windows, the usual temporary folder has the user's name in its path.
    """
    shared = (os.environ.get(name) for name in ("PROGRAMDATA", "PUBLIC"))
    for parent in (tempfile.gettempdir(), *shared, "/tmp"):
        if parent and parent.isascii():
            with suppress(OSError):
                return Path(tempfile.mkdtemp(prefix="weasyprint-", dir=parent))
    return None


def _release() -> None:
    """Let WeasyPrint remove its temporary fonts while the interpreter is still whole."""
    _weasyprint.cache_clear()
    _load.cache_clear()
    gc.collect()


def available() -> bool:
    return _weasyprint() is not None


def require() -> None:
    if not available():
        raise PangoMissing


def _parsed(HTML: Any, markup: str) -> Any:
    """By lxml: WeasyPrint's own parser is in Python, and takes a twentieth of a note's time."""
    html = HTML(string="")
    html.etree_element = lxml.etree.HTML(markup, lxml.etree.HTMLParser(remove_comments=True))
    html.wrapper_element = type(html.wrapper_element).from_html_root(html.etree_element)
    return html


def render(
    markup: str, finisher: Finisher | None = None, arrange: Callable[[Any], Any] | None = None
) -> bytes:
    """`arrange` remakes the laid-out document. `finisher` gets that and the pydyf file."""
    language, loaded = translation.get_language(), _weasyprint()
    if loaded is None:
        raise PangoMissing
    HTML, styles, fonts = loaded

    def work() -> bytes:
        with translation.override(language):
            document = _parsed(HTML, markup).render(stylesheets=[styles], font_config=fonts)
            document = arrange(document) if arrange else document
            return bytes(document.write_pdf(finisher=finisher))

    return _thread.submit(work).result()

"""The note as a web page."""

import base64
import re
from functools import cache
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from calc.courses import Worksheet
from coursework.brief import Brief
from coursework.export.outline import Outline
from coursework.export.verdicts import status_text
from coursework.folders import ASSETS


def context(brief: Brief, worksheet: Worksheet) -> dict[str, Any]:
    return {
        "brief": brief,
        "course": brief.course,
        "worksheet": worksheet,
        "outline": Outline(worksheet),
        "status": status_text(worksheet),
        "edit": {"changed": None},
    }


def standalone(brief: Brief, worksheet: Worksheet) -> bytes:
    """One file that needs nothing else: its styles and fonts are inside."""
    page = render_to_string(
        "note/standalone.html", context(brief, worksheet) | {"styles": _styles()}
    )
    # It has no script to follow the values in its formulas.
    return page.replace('<a class="value" data-step="', '<a class="value" href="#').encode()


@cache
def _styles() -> SafeString:
    def embedded(link: re.Match[str]) -> str:
        font = base64.b64encode((ASSETS / "static" / link[1]).read_bytes()).decode()
        return f'url("data:font/woff2;base64,{font}")'

    sheets = (ASSETS / "static" / "css" / name for name in ("site.css", "note.css"))
    styles = "".join(sheet.read_text("utf-8") for sheet in sheets)
    return mark_safe(re.sub(r'url\("\.\./(fonts/[^"]+)"\)', embedded, styles))

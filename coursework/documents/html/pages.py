"""The note as one HTML file, and the blueprints as inline SVG."""

import base64
import re
from functools import cache

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from coursework.documents.blueprints import framed
from coursework.documents.html.elements import markup
from coursework.documents.html.paper import Editing, contents, paper
from coursework.documents.html.svg import svg
from coursework.documents.manuscript import Manuscript
from coursework.documents.wording import plain
from coursework.server.folders import ASSETS


def blueprints(manuscript: Manuscript) -> bytes:
    """A part of a page."""
    shown = [(each.title, svg(each.picture(), plain(each.title))) for each in framed(manuscript)]
    return render_to_string("documents/html/blueprints.html", {"blueprints": shown}).encode()


def standalone(manuscript: Manuscript) -> bytes:
    """One file that needs nothing else: its styles and fonts are inside."""
    context = manuscript.context()
    outline = context["outline"]
    context |= {"styles": _styles(), "body": markup([contents(outline), paper(outline, Editing())])}
    page = render_to_string("documents/html/standalone.html", context)
    # It has no script to follow the values in its formulas.
    return page.replace('<a class="value" data-step="', '<a class="value" href="#').encode()


@cache
def _styles() -> SafeString:
    def embedded(link: re.Match[str]) -> str:
        font = base64.b64encode((ASSETS / "static" / link[1]).read_bytes()).decode()
        return f'url("data:font/woff2;base64,{font}")'

    paths = (ASSETS / "static" / "css" / name for name in ("site.css", "note.css"))
    styles = "".join(path.read_text("utf-8") for path in paths)
    return mark_safe(re.sub(r'url\("\.\./(fonts/[^"]+)"\)', embedded, styles))

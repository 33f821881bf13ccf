"""Puts the printed note together."""

import re
from typing import Any

from django.template.loader import render_to_string
from django.utils.safestring import SafeString, mark_safe

from calc.drawing import frames
from coursework.documents.graphics import boxes
from coursework.documents.graphics.picture import Picture
from coursework.documents.graphics.plot import items_of
from coursework.documents.graphics.typeset import SIZE
from coursework.documents.manuscript import Manuscript
from coursework.documents.pdf import engine, painter

TEXT_WIDTH = 173.0  # between the page margins of note.css
_MM_A_PIXEL = 25.4 / 96
_CONTENTS = "contents-"
_CONTENTS_BASELINE = 1.35  # above the bottom of a line of the contents


class Slots:
    """The empty blocks that WeasyPrint places, and the pictures that go in them."""

    def __init__(self) -> None:
        self.pictures: dict[str, Picture] = {}

    def block(self, picture: Picture) -> SafeString:
        name = f"slot-{len(self.pictures)}"
        self.pictures[name] = picture
        return mark_safe(
            f'<div class="slot" id="{name}" style="height:{picture.height:.2f}mm"></div>'
        )


def note(manuscript: Manuscript) -> bytes:
    slots = Slots()
    context = manuscript.context("pdf")
    context |= {"details": manuscript.title_page, "slots": slots}

    def finish(document: Any, pdf: Any) -> None:
        layers = _frames(manuscript, len(document.pages))
        _fill(layers, document.pages, slots)
        painter.paint(pdf, ["".join(layer) for layer in layers])

    return engine.render(
        _spaces_inside(render_to_string("documents/pdf/note.html", context)), finish
    )


def _spaces_inside(markup: str) -> str:
    """Move each space before an inline element into an element.

    Where a run of text fits its line but the space that ends it does not, WeasyPrint breaks the
    run after its first word.
    """
    markup = re.sub(r'( |\u00a0|&nbsp;)(?=<span class="(?:bar|cite)">)', r"<span>\1</span>", markup)
    return re.sub(r"( |\u00a0|&nbsp;)(<i>|<b>)", r"\2\1", markup)


def _frames(manuscript: Manuscript, pages: int) -> list[list[str]]:
    """Each page's content so far: its frame, title block and number."""
    entries = manuscript.title_block(pages)
    following = painter.operators(items_of(frames.following_page(entries)))
    return [
        [painter.operators(items_of(frames.title_page()))],
        [painter.operators(items_of(frames.first_text_page(entries, 2)))],
        *(
            [following, painter.operators(items_of(frames.page_number(number)))]
            for number in range(3, pages + 1)
        ),
    ]


def _fill(layers: list[list[str]], pages: list[Any], slots: Slots) -> None:
    page_of = {name: place for place, page in enumerate(pages, 1) for name in page.anchors}
    for layer, page in zip(layers, pages, strict=True):
        for name, corners in page.anchors.items():
            left, _top, right, bottom = (pixels * _MM_A_PIXEL for pixels in corners)
            y = frames.A4[1] - bottom
            if picture := slots.pictures.get(name):
                x = (left + right - picture.width) / 2
                layer.append(painter.operators(picture.items, x - picture.left, y - picture.bottom))
            elif name.startswith(_CONTENTS):
                number = boxes.letters(str(page_of[name.removeprefix(_CONTENTS)]), SIZE)
                layer.append(
                    painter.operators(number.placed(right - number.width, y + _CONTENTS_BASELINE))
                )

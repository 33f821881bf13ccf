"""Puts the printed note together."""

import re
from functools import partial
from typing import Any, NamedTuple

from django.template.loader import render_to_string

from calc.courses import Course
from calc.drawing import frames
from coursework.documents.entries import Illustration, Working
from coursework.documents.graphics import boxes
from coursework.documents.graphics.picture import Picture
from coursework.documents.graphics.plot import items_of
from coursework.documents.graphics.typeset import MM_A_POINT, SINGLE, text_line, typeset
from coursework.documents.manuscript import Manuscript
from coursework.documents.pdf import engine, galley, painter
from coursework.documents.setting import TEXT_WIDTH, Setting, set_out
from coursework.documents.title_page import title_page
from coursework.documents.unbroken import STANDARD_OR_UNIT, tied

_CONTENTS = "contents-"
_CONTENTS_SPACING = 1.1


class Slot(NamedTuple):
    """An empty block, or one that holds only the lead-in of its formula."""

    name: str
    setting: Setting | None = None


class Slots:
    """The blocks that WeasyPrint places, and the pictures that go in them."""

    def __init__(self, course: Course) -> None:
        self.pictures: dict[str, Picture] = {}
        self.sizes: dict[str, tuple[float, float]] = {}
        self.size, self.spacing = course.type_size * MM_A_POINT, course.line_spacing
        self.run_in = course.limits_pages

    def _named(self, picture: Picture, top: float = 0) -> str:
        """`top` is what brings a lead-in down to the formula's baseline, in mm."""
        name = f"slot-{len(self.pictures)}"
        self.pictures[name] = picture
        self.sizes[name] = round(top, 2), round(picture.height - top, 2)
        return name

    def of(self, entry: Working | Illustration) -> Slot:
        if isinstance(entry, Illustration):
            return Slot(self._named(entry.picture))
        setting = set_out(entry, self.size, self.run_in)
        number = f"({entry.label.text})" if entry.label else ""
        picture = typeset(
            setting.fit.lines, number, self.size, self.spacing, TEXT_WIDTH, setting.lead
        )
        top = picture.bottom + picture.height - text_line(self.size, self.spacing)[0]
        return Slot(self._named(picture, top), setting)


def note(manuscript: Manuscript) -> bytes:
    course = manuscript.course
    slots = Slots(course)
    context = manuscript.context("pdf") | {
        "title": title_page(manuscript),
        "slots": slots,
        "type": f"font-size:{course.type_size}pt;line-height:{SINGLE * course.line_spacing}",
        "contents_type": f"line-height:{SINGLE * _CONTENTS_SPACING}",
    }

    def finish(document: Any, pdf: Any) -> None:
        layers = _frames(manuscript, len(document.pages))
        _fill(layers, document.pages, slots)
        painter.paint(pdf, ["".join(layer) for layer in layers])

    markup = _spaces_inside(_kept_whole(render_to_string("documents/pdf/note.html", context)))
    cut = partial(galley.cut, give=galley.give(course), sizes=slots.sizes)
    return engine.render(markup, finish, cut)


def _kept_whole(markup: str) -> str:
    def marked(text: re.Match[str]) -> str:
        return STANDARD_OR_UNIT.sub(r'<span class="whole">\1</span>', tied(text[0]))

    head, body = markup.split("<body>")
    return f"{head}<body>{re.sub(r'(?<=>)[^<]+', marked, body)}"


def _spaces_inside(markup: str) -> str:
    """Move each space before an inline element into an element.

    Where a run of text fits its line but the space that ends it does not, WeasyPrint breaks the
    run after its first word.
    """
    markup = re.sub(
        r'( |\u00a0|&nbsp;)(?=<span class="(?:bar|cite|whole)">)', r"<span>\1</span>", markup
    )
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
            left, top, right, bottom = (pixels / galley.PIXELS_A_MM for pixels in corners)
            y = frames.A4[1] - bottom
            if picture := slots.pictures.get(name):
                scale = min(round((bottom - top) / picture.height, 2), 1)
                x = (left + right - scale * picture.width) / 2 - scale * picture.left
                layer.append(painter.operators(picture.items, x, y - scale * picture.bottom, scale))
            elif name.startswith(_CONTENTS):
                number = boxes.letters(str(page_of[name.removeprefix(_CONTENTS)]), slots.size)
                y += text_line(slots.size, _CONTENTS_SPACING)[1]
                layer.append(painter.operators(number.placed(right - number.width, y)))

"""The note's pages, each a picture with its frame."""

from collections.abc import Iterable, Iterator, Mapping

from calc.drawing import frames
from calc.worksheet import _
from coursework.documents.graphics.picture import Item, Path, Picture, Run, placed
from coursework.documents.graphics.plot import items_of
from coursework.documents.manuscript import Manuscript
from coursework.documents.pdf import galley
from coursework.documents.pdf.pagination import Placed, paginate
from coursework.documents.printout.column import Band, Column, Pointer
from coursework.documents.printout.prose import Block, Style, paragraph, stacked
from coursework.documents.setting import TEXT_WIDTH
from coursework.documents.title_page import Signatory, TitlePage, title_page

_LEFT = 26.0


def pages_of(manuscript: Manuscript) -> list[Picture]:
    column = Column(manuscript)
    give = galley.give(manuscript.course)
    dealt = paginate(list(column.strips()), lambda index: galley.room(index + 1), give)
    page_of = {
        strip.content.anchor: number
        for number, page in enumerate(dealt, 2)
        for strip, _top in page
        if isinstance(strip.content, Band)
    }
    texts = [_title(title_page(manuscript), column.body.points)]
    texts += [_text(page, page_of) for page in dealt]
    framed = _frames(manuscript.title_block(len(texts)), len(texts))
    return [
        Picture(placed(text, _LEFT, frames.A4[1] - galley.TOP) + frame, 0, 0, *frames.A4)
        for text, frame in zip(texts, framed, strict=True)
    ]


def _frames(entries: frames.Entries, pages: int) -> Iterator[list[Item]]:
    yield items_of(frames.title_page())
    yield items_of(frames.first_text_page(entries, 2))
    following = items_of(frames.following_page(entries))
    for number in range(3, pages + 1):
        yield following + items_of(frames.page_number(number))


def _text(page: Placed, page_of: Mapping[str, int]) -> list[Item]:
    items: list[Item] = []
    for strip, top in page:
        held = strip.content
        block = _led(held, page_of[held.target]) if isinstance(held, Pointer) else held.block
        scale = strip.height / block.height  # less than 1 for a figure that has shrunk
        items += placed(block.items, TEXT_WIDTH * (1 - scale) / 2, -top, scale)
    return items


def _led(pointer: Pointer, page: int) -> Block:
    """With dots that lead to the number."""
    (*above, last), style = pointer.lines, pointer.style
    dot, end = style.width("."), TEXT_WIDTH - style.width("000")
    dots = max(int((end - last.width) / dot) - 1, 0)
    runs = [
        Run(end - dots * dot, style.baseline, "." * dots + " ", style.size),
        Run(TEXT_WIDTH - style.width(str(page)), style.baseline, str(page), style.size),
    ]
    return stacked([*above, last._replace(items=[*last.items, *runs])])


def _title(title: TitlePage, points: float) -> list[Item]:
    usual = Style(points, 1.22, "centre")
    subject = [
        (title.kind, usual._replace(points=18, bold=True, case="upper"), 2),
        (title.discipline, usual, 2),
        (title.theme, usual._replace(points=16, bold=True), 10),
        *((line, usual, 2) for line in title.particulars),
    ]
    place = paragraph(title.place, usual)
    return [
        *_spread((line, usual, 2) for line in title.institution).items,
        *placed(_spread(subject).items, 0, -80),
        *placed(stacked(map(_to_sign, title.signatories)).items, 0, -185),
        *placed(place.items, 0, place.height - 266),
    ]


def _spread(texts: Iterable[tuple[object, Style, float]]) -> Block:
    """Each with the space below it."""
    return stacked(
        block
        for text, style, below in texts
        for block in (paragraph(text, style), Block((), 0, below))
    )


def _to_sign(signatory: Signatory) -> Block:
    """The role, a line for the signature and one for the name, with a hint under each line."""
    role = paragraph(signatory.role, Style(14), 63)
    name = paragraph(signatory.name, Style(14, align="centre"), 70)
    y = -max(role.height, name.height)
    items = placed(role.items, 0, y + role.height) + placed(name.items, 103, y + name.height)
    for x, width, hint in ((63, 35, _("(signature)")), (103, 70, _("(surname and initials)"))):
        items.append(Path(((x, y), (x + width, y)), 0.2))
        items += placed(paragraph(hint, Style(10, align="centre"), width).items, x, y)
    return Block(items, TEXT_WIDTH, 9.5 - y)

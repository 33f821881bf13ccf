"""Cuts the one long page that WeasyPrint lays out into sheets of A4.

WeasyPrint cannot let text go ahead of a figure, nor caption the rest of a broken table. Its boxes
are not public, which is why its version is bounded.
"""

from collections.abc import Iterator, Mapping
from typing import Any

from calc.courses import Course
from calc.drawing.frames import A4
from coursework.documents.graphics.typeset import MM_A_POINT, SINGLE
from coursework.documents.pdf.pagination import Placed, Strip, paginate

PIXELS_A_MM = 96 / 25.4
# The frame is 5 mm from the edges. The title block is 15 mm high, but 40 mm on the second page, and
# the first has none.
TOP, _BOTTOMS = 13.0, (14.0, 50.0, 25.0)
MOST_SHRINK = 0.25  # of a figure: its lettering is still legible


def room(page: int) -> float:
    """The height of the text on a page, by its index, in mm."""
    return A4[1] - TOP - _BOTTOMS[min(page, 2)]


def give(course: Course) -> float:
    """How far paragraphs may close up, in mm: a third of the space that is added between lines."""
    return (course.line_spacing - 1) * SINGLE * course.type_size * MM_A_POINT / 3


def cut(document: Any, give: float, sizes: Mapping[str, tuple[float, float]]) -> Any:
    """`give` is how far paragraphs may close up to fit a page. All is in mm.

    `sizes` are the top padding and the height of blocks, by their ids. Given in a `style`, each
    would cost WeasyPrint a cascade of its own.
    """
    (galley,) = document.pages
    sheet = galley._page_box
    root = sheet.children[0]
    (body,) = root.children
    for block in body.children:
        if size := sizes.get(block.element.get("id")):
            _resize(block, *size)
        elif block.element_tag == "a":
            _join_dots(block)

    def page(placed: Placed) -> Any:
        boxes = [_moved(strip, TOP * PIXELS_A_MM + top) for strip, top in placed]
        box = sheet.copy_with_children([root.copy_with_children(boxes)])
        box.height = A4[1] * PIXELS_A_MM - box.margin_top - box.margin_bottom
        return type(galley)(box)

    strips = list(_strips(body.children))
    pages = paginate(strips, lambda index: room(index) * PIXELS_A_MM, give * PIXELS_A_MM)
    return document.copy([page(placed) for placed in pages])


def _resize(block: Any, top: float, height: float) -> None:
    block.padding_top, block.height = top * PIXELS_A_MM, height * PIXELS_A_MM
    for line in block.children:
        line.translate(dy=block.padding_top)


def _join_dots(entry: Any) -> None:
    """WeasyPrint would shape and draw each dot of a line of the contents by itself."""
    for leader in [box for box in entry.descendants() if box.is_leader and box.children]:
        leftmost = leader.children[-1]
        leftmost.text = leftmost.pango_layout.text = leftmost.text * len(leader.children)
        leader.children = (leftmost,)


def _moved(strip: Strip, top: float) -> Any:
    box, was = strip.content
    # The head of a table may stand on several pages.
    box = box.deepcopy() if box.is_table_wrapper else box
    if strip.floats:
        box.height = strip.height
    box.translate(dy=top - was)
    return box


def _strips(blocks: list[Any]) -> Iterator[Strip]:
    continued: list[Strip] = []
    for block in blocks:
        classes = block.element.get("class", "").split()
        strips = _rows(block, continued) if block.is_table_wrapper else _lines(block)
        first, last = strips[0], strips[-1]
        first.above, last.below = block.margin_top, block.margin_bottom
        first.opens_page = block.element_tag == "h1"
        first.floats = "floats" in classes
        first.shrink = MOST_SHRINK * first.height * ("shrinks" in classes)
        first.fence = block.element_tag in ("h2", "h3") or "conclusion" in classes
        first.continues = "legend" in classes or "sequel" in classes
        last.held = block.style["break_after"] == "avoid"
        for strip in strips[1:]:
            strip.continues = True
        continued = strips if "continued" in classes else []
        yield from [] if continued else strips


def _strip(box: Any, band: Any) -> Strip:
    return Strip((box, band.border_box_y()), band.border_height())


def _lines(block: Any) -> list[Strip]:
    """A paragraph leaves two lines at least on each page."""
    if block.element_tag != "p" or len(block.children) < 4:
        return [_strip(block, block)]
    lines = [_strip(block.copy_with_children([line]), line) for line in block.children]
    lines[0].held = lines[-2].held = True
    return lines


def _rows(wrapper: Any, continued: list[Strip]) -> list[Strip]:
    """A table leaves two rows at least on each page, under its head."""
    table = wrapper.get_wrapped_table()
    strips = []
    for group in table.children:
        for row in group.children:
            alone = table.copy_with_children([group.copy_with_children([row])])
            strips.append(_strip(wrapper.copy_with_children([alone]), row))
            strips[-1].held = row.style["break_after"] == "avoid"
    head, *rows = strips
    for strip in (head, *rows[:1], *rows[-2:-1]):
        strip.held = True
    for strip in rows:
        strip.resumed = [*continued, head]
    return strips

"""A note as the proofreader sees it, whatever file it came from.

Text and equations are in one linear notation, in which braces only group, and are not seen:
`R_{y}`, `l^{2}`, the fraction `{{a+b}/{c}}`, the roots `√{x}` and `√[3]{x}`. A bar is U+0304 after
its letter. Braces that the writer typed become round brackets. U+FFFC stands for what cannot be
read: a picture, or a broken equation.
"""

from typing import NamedTuple

UNREADABLE = "\ufffc"


class Cell(NamedTuple):
    table: int
    row: int
    column: int


class Paragraph(NamedTuple):
    text: str
    heading: bool = False  # by its style; most students' headings have none
    cell: Cell | None = None

"""The paragraphs of a document in reading order, with the place of each in the file."""

from calc.proofreading.paragraphs import Cell, Paragraph
from coursework.checking.word.embedded import Embedded
from coursework.checking.word.markup import Element, child, number, outermost, short, shown
from coursework.checking.word.package import Package
from coursework.checking.word.runs import Runs
from coursework.checking.word.styles import Styles


class Body:
    """A line break begins a new paragraph. Empty ones and the table of contents are left out."""

    def __init__(self, package: Package) -> None:
        self.paragraphs: list[Paragraph] = []
        self.anchors: list[Element] = []  # for each, the `w:p` that takes its comments
        self._styles, self._embedded = Styles(package.styles), Embedded(package)
        self._tables = 0
        self._blocks(package.document, None, None)

    def _blocks(self, parent: Element, cell: Cell | None, anchor: Element | None) -> None:
        """`anchor` is given inside a text box, where Word allows no comment."""
        for element in shown(parent):
            match short(element.tag):
                case "w:p":
                    self._paragraph(element, cell, element if anchor is None else anchor)
                case "w:tbl":
                    self._table(element, anchor)
                case "w:body" | "w:ins" | "w:moveTo":
                    self._blocks(element, cell, anchor)

    def _paragraph(self, element: Element, cell: Cell | None, anchor: Element) -> None:
        role, runs = self._styles.role(element), Runs(self._styles, self._embedded)
        lines = [] if role.in_contents else runs.text(element).split("\n")
        for line in filter(None, map(str.strip, lines)):
            self.paragraphs.append(Paragraph(line, role.heading, cell))
            self.anchors.append(anchor)
        for box in runs.boxes:
            self._blocks(box, None, anchor)

    def _table(self, element: Element, anchor: Element | None) -> None:
        """Columns are those of the table's grid, so a value stands under its heading."""
        table, self._tables = self._tables, self._tables + 1
        for row, cells in enumerate(outermost(element, "w:tr")):
            column = number(child(cells, "w:trPr", "w:gridBefore"))
            for each in outermost(cells, "w:tc"):
                self._blocks(each, Cell(table, row, column), anchor)
                column += number(child(each, "w:tcPr", "w:gridSpan"), 1)

"""The paragraphs of a document, in reading order."""

from calc.proofreading.paragraphs import UNREADABLE, Cell, Paragraph
from coursework.checking.word import notation
from coursework.checking.word.markup import Element, attribute, child, children, short
from coursework.checking.word.omml import equation


class Body:
    def __init__(self, document: Element) -> None:
        self.paragraphs: list[Paragraph] = []
        self.pictures = 0
        self._tables = 0
        self._blocks(document, None)

    def _blocks(self, parent: Element, cell: Cell | None) -> None:
        for element in parent:
            match short(element.tag):
                case "w:p":
                    lines = self._inside(element).split("\n")
                    self.paragraphs += [
                        Paragraph(each.strip(), cell=cell) for each in lines if each.strip()
                    ]
                case "w:tbl":
                    table, self._tables = self._tables, self._tables + 1
                    for row, cells in enumerate(children(element, "w:tr")):
                        for column, each in enumerate(children(cells, "w:tc")):
                            self._blocks(each, Cell(table, row, column))
                case _:
                    self._blocks(element, cell)

    def _inside(self, parent: Element) -> str:
        return "".join(map(self._text, parent))

    def _text(self, element: Element) -> str:
        match name := short(element.tag):
            case "w:t" | "m:t":
                return notation.typed(element.text or "")
            case "w:tab":
                return "\t"
            case "w:br":
                return "\n"
            case "w:object":
                self.pictures += 1
                return UNREADABLE
            case "w:pPr" | "w:del" | "w:drawing" | "w:pict":
                return ""
            case "w:r":
                text = self._inside(element)
                align = attribute(child(element, "w:rPr", "w:vertAlign"), "w:val")
                if align == "subscript":
                    return notation.scripts(lower=text)
                return notation.scripts(upper=text) if align == "superscript" else text
        return equation(element, self._inside) if name.startswith("m:") else self._inside(element)

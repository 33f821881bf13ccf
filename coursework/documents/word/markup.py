"""Runs, paragraphs, fields and tables."""

import re
from collections.abc import Sequence
from html import escape

from calc.worksheet.symbols import Symbol
from coursework.documents.wording import Linked, is_italic, slopes, spans, subscript

TWIPS_A_MM, EMU_A_MM = 1440 / 25.4, 36000
TEXT_WIDTH = 173.0
NAMESPACES = (
    " ".join(
        f'xmlns:{prefix}="http://schemas.{path}"'
        for prefix, path in {
            "w": "openxmlformats.org/wordprocessingml/2006/main",
            "m": "openxmlformats.org/officeDocument/2006/math",
            "r": "openxmlformats.org/officeDocument/2006/relationships",
            "a": "openxmlformats.org/drawingml/2006/main",
            "pic": "openxmlformats.org/drawingml/2006/picture",
            "wp": "openxmlformats.org/drawingml/2006/wordprocessingDrawing",
            "mc": "openxmlformats.org/markup-compatibility/2006",
            "wps": "microsoft.com/office/word/2010/wordprocessingShape",
        }.items()
    )
    + ' xmlns:v="urn:schemas-microsoft-com:vml"'
)

KEEP = "<w:keepNext/>"
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]")


def literal(text: str) -> str:
    return escape(_NOT_XML.sub("", text))


def run(text: str, style: str = "") -> str:
    properties = f"<w:rPr>{style}</w:rPr>" if style else ""
    return f'<w:r>{properties}<w:t xml:space="preserve">{literal(text)}</w:t></w:r>' if text else ""


def runs(*texts: object, bold: bool = False, capital: bool = False) -> str:
    """Texts one after another. None is left out."""
    weight, written = "<w:b/>" * bold, []
    words = ""
    for span in (span for text in texts if text is not None for span in spans(text)):
        if isinstance(span, Symbol):
            letter = span.letter + "\u0304" * span.bar
            written += [run(words, weight), run(letter, weight + "<w:i/>" * is_italic(span.letter))]
            written += [
                run(part, f'{weight}{"<w:i/>" * italic}<w:vertAlign w:val="subscript"/>')
                for part, italic in slopes(subscript(span))
            ]
            words = ""
        else:
            words += span.text if isinstance(span, Linked) else span
            if capital and not written and not "α" <= words[:1] <= "ω":
                words = words[:1].upper() + words[1:]
    return "".join([*written, run(words, weight)])


def paragraph(content: str, style: str = "BodyText", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(code: str) -> str:
    instruction = f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
    return field_mark("begin") + instruction + field_mark("separate")


def field(code: str, shown: object) -> str:
    return field_start(code) + run(str(shown)) + field_mark("end")


def table(
    head: Sequence[str], rows: Sequence[Sequence[str]], shares: Sequence[float], named: bool = False
) -> str:
    """Cells are runs. A row of one cell spans the table; with `named`, the first column is set left."""
    widths = [round(TEXT_WIDTH * TWIPS_A_MM * share / sum(shares)) for share in shares]
    style = "TableSmall" if len(head) > 6 else "TableText"

    def row(cells: Sequence[str], heading: bool = False) -> str:
        whole, written = len(cells) == 1, []
        for index, (cell, width) in enumerate(zip(cells, widths, strict=False)):
            size = f'<w:tcW w:w="{sum(widths) if whole else width}" w:type="dxa"/>'
            size += f'<w:gridSpan w:val="{len(widths)}"/>' * whole
            left = named and not (index or heading or whole)
            text = paragraph(cell, style, KEEP * (heading or whole) + '<w:jc w:val="left"/>' * left)
            written.append(f'<w:tc><w:tcPr>{size}<w:vAlign w:val="center"/></w:tcPr>{text}</w:tc>')
        properties = "<w:cantSplit/>" + "<w:tblHeader/>" * heading
        return f"<w:tr><w:trPr>{properties}</w:trPr>{''.join(written)}</w:tr>"

    margins = "".join(f'<w:{side} w:w="50" w:type="dxa"/>' for side in ("left", "right"))
    grid = "".join(f'<w:gridCol w:w="{width}"/>' for width in widths)
    return (
        f'<w:tbl><w:tblPr><w:tblStyle w:val="TableGrid"/><w:tblW w:w="{sum(widths)}" w:type="dxa"/>'
        f'<w:jc w:val="center"/><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>'
        f"<w:tblGrid>{grid}</w:tblGrid>{row(head, heading=True)}{''.join(map(row, rows))}</w:tbl>"
    ) + paragraph("", "Gap")

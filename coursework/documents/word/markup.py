"""Runs, paragraphs, fields and tables."""

import re
from collections.abc import Sequence
from html import escape, unescape

from calc.worksheet.symbols import Symbol
from coursework.documents.labels import Label
from coursework.documents.setting import TEXT_WIDTH
from coursework.documents.unbroken import STANDARD, tied
from coursework.documents.wording import Reference, is_italic, slopes, spans, subscript

TWIPS_A_MM, EMU_A_MM = 1440 / 25.4, 36000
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
    start = '<w:t xml:space="preserve">'
    hyphen = f"</w:t><w:noBreakHyphen/>{start}"
    letters = STANDARD.sub(lambda name: name[0].replace("-", hyphen), tied(literal(text)))
    return f"<w:r>{properties}{start}{letters}</w:t></w:r>" if text else ""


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
        elif isinstance(span, Label):
            written += [run(words, weight), _reference(span.anchor, span.text)]
            words = ""
        elif isinstance(span, Reference):
            written += [run(f"{words}[", weight), _reference(f"source-{span.number}", span.number)]
            words = f"{span.place}]"
        else:
            words += span if isinstance(span, str) else span.text
            if capital and not written and not "α" <= words[:1] <= "ω":
                words = words[:1].upper() + words[1:]
    return "".join([*written, run(words, weight)])


def text_of(runs: str) -> str:
    return unescape("".join(re.findall(r"<w:t [^>]*>([^<]*)", runs)))


def paragraph(content: str, style: str = "BodyText", properties: str = "") -> str:
    return f'<w:p><w:pPr><w:pStyle w:val="{style}"/>{properties}</w:pPr>{content}</w:p>'


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(code: str) -> str:
    instruction = f'<w:r><w:instrText xml:space="preserve"> {code} </w:instrText></w:r>'
    return field_mark("begin") + instruction + field_mark("separate")


def field(code: str, shown: object) -> str:
    return field_start(code) + run(str(shown)) + field_mark("end")


def _mark(anchor: str) -> str:
    return "_Ref_" + anchor.replace("-", "_")


def _reference(anchor: str, shown: object) -> str:
    return field(rf"REF {_mark(anchor)} \h", shown)


def bookmark(name: str, id: int, content: str) -> str:
    return f'<w:bookmarkStart w:id="{id}" w:name="{name}"/>{content}<w:bookmarkEnd w:id="{id}"/>'


def target(anchor: str, id: int, number: str) -> str:
    """A number that `runs` can refer to."""
    return bookmark(_mark(anchor), id, number)


def twips(length: float) -> int:
    return round(length * TWIPS_A_MM)


def cell(paragraphs: str, width: float, properties: str = "", side: str = "center") -> str:
    size = f'<w:tcW w:w="{twips(width)}" w:type="dxa"/>'
    return f'<w:tc><w:tcPr>{size}{properties}<w:vAlign w:val="{side}"/></w:tcPr>{paragraphs}</w:tc>'


def row(cells: str, properties: str = "") -> str:
    return f"<w:tr><w:trPr><w:cantSplit/>{properties}</w:trPr>{cells}</w:tr>"


def table(rows: str, widths: Sequence[float], ruled: bool = False) -> str:
    margins = "".join(f'<w:{side} w:w="{50 * ruled}" w:type="dxa"/>' for side in ("left", "right"))
    grid = "".join(f'<w:gridCol w:w="{twips(width)}"/>' for width in widths)
    style = '<w:tblStyle w:val="TableGrid"/>' * ruled
    return (
        f'<w:tbl><w:tblPr>{style}<w:tblW w:w="{twips(TEXT_WIDTH)}" w:type="dxa"/>'
        f'<w:jc w:val="center"/><w:tblLayout w:type="fixed"/><w:tblCellMar>{margins}</w:tblCellMar>'
        f"</w:tblPr><w:tblGrid>{grid}</w:tblGrid>{rows}</w:tbl>"
    )

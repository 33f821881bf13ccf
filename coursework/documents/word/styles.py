"""The styles and settings of an empty note."""

import docx
from docx.document import Document
from docx.oxml.parser import parse_xml

from calc.courses import Course
from coursework.documents.setting import TEXT_WIDTH
from coursework.documents.word.markup import KEEP, NAMESPACES, TWIPS_A_MM

_LOCALES = {"uk": "uk-UA", "ru": "ru-RU", "en": "en-GB"}
_INDENT, _CENTRE = '<w:ind w:firstLine="709"/>', '<w:jc w:val="center"/>'
_BOLD = "<w:b/>"


def _spacing(before: int = 0, after: int = 0, lines: float = 1) -> str:
    """In points."""
    return (
        f'<w:spacing w:before="{20 * before}" w:after="{20 * after}" w:line="{240 * lines:.0f}" '
        'w:lineRule="auto"/>'
    )


def _size(points: float) -> str:
    return f'<w:sz w:val="{2 * points:.0f}"/>'


def _contents(level: int) -> str:
    tab = f'<w:tab w:val="right" w:leader="dot" w:pos="{TEXT_WIDTH * TWIPS_A_MM:.0f}"/>'
    return f'<w:tabs>{tab}</w:tabs>{_spacing(lines=1.1)}<w:ind w:left="{340 * (level - 1)}"/>'


def _heading(level: int, layout: str) -> str:
    numbered = f'<w:numPr><w:ilvl w:val="{level - 1}"/><w:numId w:val="1"/></w:numPr>'
    place = KEEP + "<w:pageBreakBefore/>" * (level == 1)
    return f'{place}{numbered}{layout}<w:outlineLvl w:val="{level - 1}"/>'


# By id: the name, and the properties of the paragraph and of its text.
_STYLES = {
    "BodyText": ("Body Text", _INDENT + '<w:jc w:val="both"/>', ""),
    "Heading1": ("heading 1", _heading(1, _spacing(0, 12) + _CENTRE), _BOLD + "<w:caps/>"),
    "Heading2": ("heading 2", _heading(2, _spacing(12, 6) + _INDENT), _BOLD),
    "Heading3": ("heading 3", _heading(3, _spacing(9, 6) + _INDENT), _BOLD),
    "TOCHeading": (
        "TOC Heading",
        KEEP + "<w:pageBreakBefore/>" + _spacing(0, 12) + _CENTRE,
        _BOLD + "<w:caps/>",
    ),
    **{f"TOC{level}": (f"toc {level}", _contents(level), "") for level in (1, 2, 3)},
    "Caption": ("caption", _spacing(6, 6, 1), ""),
    "Title": ("Title", _spacing(18, 18, 1) + _CENTRE, _BOLD + _size(18)),
    "Header": ("header", _spacing(lines=1), _size(2)),
    "Centred": ("Centred", _CENTRE, ""),
    "Equation": ("Equation", _spacing(3, 3, 1) + _CENTRE, ""),
    "Lead": ("Lead", _spacing(3, 3, 1) + _INDENT, ""),
    "Number": ("Formula Number", _spacing(3, 3, 1) + '<w:jc w:val="right"/>', ""),
    "Hairline": ("Hairline", '<w:spacing w:line="20" w:lineRule="exact"/>', _size(1)),
    "Legend": ("Legend", '<w:ind w:left="369"/>', ""),
    "Figure": ("Figure", KEEP + _spacing(6, 0, 1) + _CENTRE, ""),
    "Remark": ("Remark", _spacing(3, 6, 1) + _INDENT + '<w:jc w:val="both"/>', _size(12)),
    "TableText": ("Table Text", _spacing(lines=1) + _CENTRE, _size(12)),
    "TableSmall": ("Table Small", _spacing(lines=1) + _CENTRE, _size(10)),
    "Gap": ("Gap", _spacing(lines=1), _size(8)),
}


def _stylesheet(course: Course, language: str) -> str:
    fonts = " ".join(f'w:{kind}="Times New Roman"' for kind in ("ascii", "hAnsi", "cs", "eastAsia"))
    spelling = f'<w:lang w:val="{_LOCALES[language]}"/>'
    text = f"<w:rPr><w:rFonts {fonts}/>{_size(course.type_size)}{spelling}</w:rPr>"
    borders = "".join(
        f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="auto"/>'
        for side in ("top", "left", "bottom", "right", "insideH", "insideV")
    )
    return (
        f"<w:docDefaults><w:rPrDefault>{text}</w:rPrDefault></w:docDefaults>"
        '<w:style w:type="paragraph" w:default="1" w:styleId="Normal"><w:name w:val="Normal"/><w:qFormat/>'
        f"<w:pPr><w:widowControl/>{_spacing(lines=course.line_spacing)}</w:pPr>{text}</w:style>"
        '<w:style w:type="table" w:styleId="TableGrid"><w:name w:val="Table Grid"/>'
        f"<w:tblPr><w:tblBorders>{borders}</w:tblBorders></w:tblPr></w:style>"
    ) + "".join(
        f'<w:style w:type="paragraph" w:styleId="{id}"><w:name w:val="{name}"/><w:basedOn w:val="Normal"/>'
        f'<w:next w:val="BodyText"/><w:qFormat/><w:pPr>{block}</w:pPr><w:rPr>{letters}</w:rPr></w:style>'
        for id, (name, block, letters) in _STYLES.items()
    )


# Word fills in the pages of the contents when the file is opened, and keeps the figures fine.
_SETTINGS = (
    '<w:updateFields w:val="true"/><w:compat><w:compatSetting w:name="compatibilityMode" '
    'w:uri="http://schemas.microsoft.com/office/word" w:val="15"/></w:compat><w:doNotAutoCompressPictures/>'
)


def parsed(markup: str) -> list[object]:
    return list(parse_xml(f"<w:body {NAMESPACES}>{markup}</w:body>"))


def blank(course: Course, language: str) -> Document:
    document = docx.Document()
    document.styles.element[:] = parsed(_stylesheet(course, language))
    document.settings.element[:] = parsed(_SETTINGS)
    # The library's template has a picture of its own first page, and a second set of styles.
    for holder in (document.part.package, document.part):
        for id, relation in list(holder.rels.items()):
            if relation.reltype.endswith(("thumbnail", "stylesWithEffects")):
                del holder.rels[id]
    return document

"""Puts the Word file together: the title page, the assignment, the contents and the rest."""

import io
from collections.abc import Iterator
from itertools import count

from django.utils import timezone
from docx.document import Document
from docx.shared import Mm

from calc.drawing import Drawing, frames
from calc.worksheet import _
from coursework.documents.entries import Section
from coursework.documents.manuscript import Manuscript
from coursework.documents.outline import Outline
from coursework.documents.title_page import Signatory, title_page
from coursework.documents.word import styles
from coursework.documents.word.body import Body
from coursework.documents.word.frames import PAGE, PAGES, shapes
from coursework.documents.word.headings import Headings
from coursework.documents.word.markup import (
    TWIPS_A_MM,
    cell,
    field,
    paragraph,
    row,
    run,
    runs,
    table,
    target,
    twips,
)
from coursework.documents.wording import plain

_SIGNATURE_COLUMNS = (63, 35, 5, 70)


def note(manuscript: Manuscript) -> bytes:
    document, ids = styles.blank(manuscript.course, manuscript.language), count(1)
    outline, headings = manuscript.outline("word"), Headings(ids)
    body = Body(document.part, manuscript, headings, ids)
    assignment = body.chapter(outline.assignment) + "".join(
        paragraph(runs(text, bold=warns)) for text, warns in manuscript.under_assignment
    )
    text = "".join(map(body.chapter, outline.body)) + _references(headings, outline, ids)
    text += body.chapter(outline.appendix) if outline.appendix else ""
    parts = (_title_page(manuscript), assignment, headings.contents(), text, "<w:sectPr/>")
    document.element.body[:] = styles.parsed("".join(parts))
    document.part.numbering_part.element[:] = styles.parsed(headings.numbering())
    _frame(document, manuscript, ids)

    about = document.core_properties
    about.title, about.comments = plain(manuscript.theme), ""
    about.author = about.last_modified_by = manuscript.title_page.get("student", "")
    about.created = about.modified = timezone.now()
    output = io.BytesIO()
    document.save(output)
    return output.getvalue()


def _title_page(manuscript: Manuscript) -> str:
    page = title_page(manuscript)

    def below(millimetres: float) -> str:
        return f'<w:spacing w:before="{twips(millimetres)}"/>'

    at_the_foot = (
        '<w:framePr w:w="9800" w:hAnchor="margin" w:vAnchor="margin" '
        'w:xAlign="center" w:yAlign="bottom"/>'
    )
    return "".join(
        [
            *(paragraph(runs(line), "Centred") for line in page.institution),
            paragraph(run(plain(page.kind).upper()), "Title", below(45)),
            paragraph(runs(page.discipline), "Centred"),
            paragraph(runs(page.theme, bold=True), "Centred", '<w:spacing w:after="360"/>'),
            *(paragraph(runs(line), "Centred") for line in page.particulars),
            paragraph("", "Gap", below(25)),
            table("".join(map(_signatory, page.signatories)), _SIGNATURE_COLUMNS),
            paragraph(run(page.place), "Centred", at_the_foot),
            paragraph("", "Gap", "<w:sectPr/>"),
        ]
    )


def _signatory(signatory: Signatory) -> str:
    rule = '<w:tcBorders><w:bottom w:val="single" w:sz="4" w:color="auto"/></w:tcBorders>'
    lines = (runs(signatory.role), "", "", run(signatory.name))
    hints = ("", runs(_("(signature)")), "", runs(_("(surname and initials)")))
    written = (
        cell(paragraph(line, "Caption"), width, rule * bool(hint), side="bottom")
        for line, hint, width in zip(lines, hints, _SIGNATURE_COLUMNS, strict=True)
    )
    under = map(cell, (paragraph(hint, "TableSmall") for hint in hints), _SIGNATURE_COLUMNS)
    return row("".join(written)) + row("".join(under))


def _references(headings: Headings, outline: Outline, ids: Iterator[int]) -> str:
    listed = (
        paragraph(
            target(f"source-{number}", next(ids), field(r"SEQ Source \* ARABIC", number))
            + runs(". ", source.entry)
        )
        for number, source in enumerate(outline.sources, 1)
    )
    return headings.write(Section("references", _("References"))) + "".join(listed)


def _frame(document: Document, manuscript: Manuscript, ids: Iterator[int]) -> None:
    block = manuscript.title_block(PAGES)
    following = [*frames.following_page(block).shapes, *frames.page_number(PAGE).shapes]
    cover, text = document.sections
    for section in (cover, text):
        section.page_width, section.page_height = Mm(frames.A4[0]), Mm(frames.A4[1])
        section.left_margin, section.right_margin = Mm(26), Mm(11)
        section.top_margin, section.bottom_margin = Mm(13), Mm(25 if section is text else 12)
        section.header_distance = section.footer_distance = Mm(6)
        section.gutter = Mm(0)
    text.different_first_page_header_footer = True
    for header, drawing in (
        (cover.header, frames.title_page()),
        (text.first_page_header, frames.first_text_page(block, PAGE)),
        (text.header, Drawing(shapes=following)),
    ):
        header.is_linked_to_previous = False
        header.part.element[:] = styles.parsed(paragraph(shapes(drawing, ids), "Header"))
    # An empty footer keeps the text of the first page above its tall title block.
    tall = f'<w:spacing w:line="{43 * TWIPS_A_MM:.0f}" w:lineRule="exact"/>'
    for footer, height in ((text.first_page_footer, tall), (text.footer, "")):
        footer.is_linked_to_previous = False
        footer.part.element[:] = styles.parsed(paragraph("", "Header", height))

"""Puts the Word file together: the title page, the assignment, the contents and the rest."""

import io
from collections.abc import Iterator
from itertools import count

from django.utils import timezone
from django.utils.translation import gettext
from docx.document import Document
from docx.shared import Mm

from calc.drawing import Drawing, frames
from calc.worksheet import _
from coursework.documents import entries
from coursework.documents.manuscript import Manuscript
from coursework.documents.outline import Outline
from coursework.documents.status import status_text
from coursework.documents.word import styles
from coursework.documents.word.body import Body
from coursework.documents.word.frames import PAGE, PAGES, shapes
from coursework.documents.word.markup import KEEP, TWIPS_A_MM, paragraph, run, runs, table
from coursework.documents.wording import plain


def note(manuscript: Manuscript) -> bytes:
    document, ids = styles.blank(manuscript.language), count(1)
    outline = manuscript.outline("word")
    body = Body(document.part, manuscript.worksheet, set(manuscript.starred), ids)
    assignment = _assignment(body, outline)
    chapters = [body.chapter(each, each.new_page or not i) for i, each in enumerate(outline.body)]
    back = _summary(body, outline) + _references(body, outline) + _appendix(body)
    front = _title_page(manuscript) + assignment + body.contents()
    document.element.body[:] = styles.parsed("".join([front, *chapters, back, "<w:sectPr/>"]))
    _frame(document, manuscript, ids)

    about = document.core_properties
    about.title, about.comments = plain(manuscript.course.title), ""
    about.author = about.last_modified_by = manuscript.title_page.get("student", "")
    about.created = about.modified = timezone.now()
    output = io.BytesIO()
    document.save(output)
    return output.getvalue()


def _title_page(manuscript: Manuscript) -> str:
    details, course, blank = manuscript.title_page, manuscript.course, "_" * 22

    def centred(*texts: object) -> str:
        return paragraph(runs(*texts), "Centred")

    def below(millimetres: float) -> str:
        return f'<w:spacing w:before="{millimetres * TWIPS_A_MM:.0f}"/>'

    people = [
        paragraph(
            run(f"{role}: {details.get(key) or blank}"),
            "Normal",
            below(25) * (key == "student") + '<w:ind w:left="4250"/>',
        )
        for role, key in (
            (gettext("Student"), "student"),
            (gettext("Group"), "group"),
            (gettext("Instructor"), "teacher"),
        )
    ]
    place = " – ".join(filter(None, (details.get("city"), manuscript.year)))
    at_the_foot = (
        '<w:framePr w:w="9800" w:hAnchor="margin" w:vAnchor="margin" '
        'w:xAlign="center" w:yAlign="bottom"/>'
    )
    return "".join(
        [
            centred(gettext("Ministry of Education and Science of Ukraine")),
            centred(details.get("university") or blank * 2),
            centred(details.get("department") or f"{gettext('Department')} {blank}"),
            paragraph(run(plain(course.kind_of_work).upper()), "Title", below(45)),
            centred(
                gettext("in the discipline “%(discipline)s”")
                % {"discipline": plain(course.discipline)}
            ),
            paragraph(runs(course.title), "Title"),
            centred(gettext("Explanatory note")),
            centred(manuscript.variant_word, " ", manuscript.variant) if manuscript.variant else "",
            centred(details.get("code", "")),
            *people,
            paragraph(run(place), "Centred", at_the_foot),
            paragraph("", "Gap", "<w:sectPr/>"),
        ]
    )


def _assignment(body: Body, outline: Outline) -> str:
    if outline.assignment:
        text = body.chapter(outline.assignment, new_page=False)
    else:
        rows: list[entries.Row | entries.Chapter] = []
        for chapter in outline.chapters:
            rows += [chapter, *chapter.inputs] if chapter.inputs else []
        text = body.heading(gettext("Assignment")) + body.data(rows)
    if body.starred:
        text += paragraph(run(gettext("Values marked * differ from those of the variant.")))
    if body.worksheet.failures:
        text += paragraph(runs(status_text(body.worksheet), bold=True))
    return text


def _summary(body: Body, outline: Outline) -> str:
    rows: list[list[str]] = []
    for chapter in (chapter for chapter in outline.chapters if chapter.checks):
        rows.append([runs(chapter.title)])
        rows += [
            [
                runs(check.label, bold=check.fails, capital=True),
                runs(check.value, " > " if check.fails else " ≤ ", check.limit, bold=check.fails),
            ]
            for check in chapter.checks
        ]
    lead = gettext("The utilisation is the ratio of what a check finds to what it allows.")
    return (
        body.heading(gettext("Summary of checks"), new_page=not outline.assignment)
        + paragraph(runs(lead, " ", status_text(body.worksheet)))
        + body.caption(outline.next_table, gettext("Results of the checks"))
        + table([run(gettext("Check")), run(gettext("Utilisation"))], rows, (127, 46), named=True)
    )


def _references(body: Body, outline: Outline) -> str:
    listed = (paragraph(runs(f"{n}. ", each.entry)) for n, each in enumerate(outline.sources, 1))
    return body.heading(gettext("References")) + "".join(listed)


def _appendix(body: Body) -> str:
    """The steps that the page folds away. The student may keep them or cut them."""
    if not body.folders:
        return ""
    written = [body.heading(gettext("Appendix. The working behind the tables"), new_page=True)]
    for number, folders in body.folders.items():
        written.append(body.heading(_("To table {number}", number=number), level=2))
        for folder in folders:
            written.append(paragraph(runs(folder.title, bold=True, capital=True), properties=KEEP))
            written.append(body.entries(folder.entries))
    return "".join(written)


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

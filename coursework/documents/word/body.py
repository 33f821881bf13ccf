"""The chapters of a note."""

import io
from collections.abc import Iterator, Sequence

from django.utils.translation import gettext
from docx.parts.document import DocumentPart

from calc.worksheet import Text
from coursework.documents import entries as e
from coursework.documents import status
from coursework.documents.graphics.typeset import MM_A_POINT
from coursework.documents.labels import Label
from coursework.documents.manuscript import Manuscript
from coursework.documents.sentences import citing
from coursework.documents.setting import TEXT_WIDTH, Setting, set_out
from coursework.documents.word import omml, tables
from coursework.documents.word.headings import Headings
from coursework.documents.word.markup import (
    EMU_A_MM,
    KEEP,
    cell,
    field,
    literal,
    paragraph,
    row,
    run,
    runs,
    table,
    target,
)
from coursework.documents.word.raster import png
from coursework.documents.wording import NBSP, plain

_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"
_SEQUENCES = {"figure": "Figure", "table": "Table", "formula": "Equation"}
# A bound cannot break, and would stretch the line before it.
_LEFT = '<w:jc w:val="left"/>'


def _sentences(texts: Sequence[object]) -> list[object]:
    return [part for text in texts for part in (" ", text)][1:]


class Body:
    def __init__(
        self, part: DocumentPart, manuscript: Manuscript, headings: Headings, ids: Iterator[int]
    ) -> None:
        self.part, self.manuscript, self.headings, self.ids = part, manuscript, headings, ids

    def chapter(self, chapter: e.Chapter) -> str:
        return self.headings.write(chapter) + "".join(map(self._entry, chapter.entries))

    def _entry(self, entry: e.Entry) -> str:
        match entry:
            case e.Section():
                return self.headings.write(entry)
            case e.Working():
                return self._working(entry)
            case e.Choice():
                words = runs(*_sentences(entry.sentences))
                return paragraph(words, properties=_LEFT * bool(entry.check))
            case e.Row() | e.Table(label=None):
                return paragraph(runs(entry.sentence, capital=True))
            case e.Table():
                return self._listing(entry)
            case e.Grid():
                head, *rows = ([*map(runs, cells)] for cells in (entry.head, *entry.rows))
                return self._table(entry, head, rows, tables.shares(entry))
            case e.Illustration():
                return self._figure(entry)
            case e.Folder():
                title = paragraph(runs(entry.title, bold=True, capital=True), properties=KEEP)
                return title + "".join(map(self._entry, entry.entries))
            case e.Paragraph():
                return _prose(entry)

    def _number(self, label: Label) -> str:
        """As Word's own captions have it. What is in no numbered chapter is counted apart."""
        name = _SEQUENCES[label.kind]
        if label.chapter.isdigit():
            number = field(r"STYLEREF 1 \s", label.chapter) + run(".")
            # LibreOffice does not know the switch that begins the count again in each chapter.
            restart = r"\r 1" if label.place == 1 else r"\s 1"
            number += field(rf"SEQ {name} \* ARABIC {restart}", label.place)
        else:
            number = run(label.text.removesuffix(str(label.place)))
            number += field(rf"SEQ {name}_{label.chapter or 0} \* ARABIC", label.place)
        return target(label.anchor, next(self.ids), number)

    def _caption(self, word: str, label: Label | None, caption: Text) -> str:
        if label is None:
            return runs(caption)
        return run(word + NBSP) + self._number(label) + runs(f"{NBSP}– ", caption)

    def _listing(self, listing: e.Table) -> str:
        def cells(each: e.Row | e.Section) -> list[str]:
            if isinstance(each, e.Section):
                return [runs(each.title)]
            assert each.step.label is not None
            star = "*" * (each.step.id in self.manuscript.starred and not each.recalled)
            name = citing(each.step.label, None if listing.source else each.source)
            return [runs(name, capital=True), runs(each.symbol or "–"), runs(each.value, star)]

        head = [run(gettext("Quantity")), run(gettext("Symbol")), run(gettext("Value"))]
        return self._table(listing, head, [*map(cells, listing.rows)], (100, 27, 46))

    def _table(
        self,
        entry: e.Table | e.Grid,
        head: list[str],
        rows: list[list[str]],
        shares: Sequence[float],
    ) -> str:
        caption = self._caption(gettext("Table"), entry.label, entry.caption)
        named, variant = isinstance(entry, e.Table), self.manuscript.variant
        if isinstance(entry, e.Table) and entry.has_inputs and variant:
            caption += run(f" ({plain(self.manuscript.variant_word).lower()} {variant})")
        return tables.captioned(caption, entry.label, head, rows, shares, named)

    def _working(self, working: e.Working) -> str:
        held = KEEP * bool(working.legend or working.fails)
        if working.line:
            course = self.manuscript.course
            size = course.type_size * MM_A_POINT
            setting = set_out(working, size, course.limits_pages, omml.STRETCH, hanging=False)
            written = [self._formula(working, setting, KEEP if setting.afterword else held)]
            written += [paragraph(runs(setting.afterword))] if setting.afterword else []
        else:
            written = [paragraph(runs(working.sentence), properties=held + _LEFT)]
        for index, (_row, text) in enumerate(working.explanations):
            written.append(
                paragraph(runs(text), "Legend", '<w:ind w:hanging="369"/>' * (not index))
            )
        if (check := working.check) and check.fails:
            cures = [cure for _id, cure in status.cures(check, self.manuscript.worksheet)]
            failed = runs(gettext("The condition is not met."), bold=True)
            written.append(paragraph(failed + runs(" ", *_sentences(cures))))
        return "".join(written)

    def _formula(self, working: e.Working, setting: Setting, held: str) -> str:
        """In a table without rules: beside other text, Word would shrink its fractions."""
        *lines, last = omml.lines(setting)
        formula = "".join(paragraph(line, "Equation", KEEP) for line in lines)
        formula += paragraph(last, "Equation", held)
        number = run("(") + self._number(working.label) + run(")") if working.label else ""
        cells = [
            (formula, TEXT_WIDTH - setting.lead - setting.number),
            (paragraph(number, "Number", held), setting.number),
        ]
        # Two tables that touch would become one.
        before = paragraph("", "Hairline", KEEP)
        if setting.lead:
            cells.insert(0, (paragraph(runs(working.sentence), "Lead", held), setting.lead))
        else:
            before = paragraph(runs(working.sentence), properties=KEEP)
        written = row("".join(cell(*each) for each in cells))
        return before + table(written, [width for _text, width in cells])

    def _figure(self, figure: e.Illustration) -> str:
        picture, id = figure.picture, next(self.ids)
        relation, _image = self.part.get_or_add_image(io.BytesIO(png(picture)))
        size = f'cx="{picture.width * EMU_A_MM:.0f}" cy="{picture.height * EMU_A_MM:.0f}"'
        name = f'id="{id}" name="Figure {id}" descr="{literal(plain(figure.caption))}"'
        drawing = (
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {name}/><a:graphic>"
            f'<a:graphicData uri="{_PICTURE}"><pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/>'
            f'</pic:nvPicPr><pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData>'
            "</a:graphic></wp:inline></w:drawing></w:r>"
        )
        words = self._caption(gettext("Figure"), figure.label, figure.caption)
        return paragraph(drawing, "Figure") + paragraph(words, "Caption", '<w:jc w:val="center"/>')


def _prose(prose: e.Paragraph) -> str:
    words = runs(prose.heading, " ", bold=True) if prose.heading else ""
    words += runs(*_sentences(prose.sentences), bold=prose.kind == "notice")
    return paragraph(words, "Remark" if e.is_aside(prose) else "BodyText")

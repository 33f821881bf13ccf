"""The chapters of a note."""

import io
from collections.abc import Collection, Iterator, Sequence

from django.utils.translation import gettext
from docx.parts.document import DocumentPart

from calc.courses import Worksheet
from coursework.documents import entries as e
from coursework.documents import status
from coursework.documents.word import omml
from coursework.documents.word.markup import (
    EMU_A_MM,
    KEEP,
    field,
    field_mark,
    field_start,
    literal,
    paragraph,
    run,
    runs,
    table,
)
from coursework.documents.word.raster import png
from coursework.documents.wording import NBSP, plain

_PICTURE = "http://schemas.openxmlformats.org/drawingml/2006/picture"


def _cited(source: object) -> tuple[object, ...]:
    return (" ", source) if source else ()


def _sentences(texts: Sequence[object]) -> list[object]:
    return [part for text in texts for part in (" ", text)][1:]


class Body:
    def __init__(
        self, part: DocumentPart, worksheet: Worksheet, starred: Collection[str], ids: Iterator[int]
    ) -> None:
        self.part, self.worksheet, self.starred, self.ids = part, worksheet, starred, ids
        self.headings: list[tuple[int, str, str]] = []  # each with its level and its bookmark
        self.folders: dict[int, list[e.Folder]] = {}  # by the number of their table
        self._last_table = 0

    def heading(self, title: object, level: int = 1, new_page: bool = False) -> str:
        id, words = next(self.ids), runs(title, capital=True)
        self.headings.append((level, words, f"_Toc{id}"))
        marked = (
            f'<w:bookmarkStart w:id="{id}" w:name="_Toc{id}"/>{words}<w:bookmarkEnd w:id="{id}"/>'
        )
        return paragraph(marked, f"Heading{level}", "<w:pageBreakBefore/>" * new_page)

    def contents(self) -> str:
        """After all the headings."""
        lines = [
            f'<w:hyperlink w:anchor="{mark}">{words}<w:r><w:tab/></w:r>'
            f"{field(f'PAGEREF {mark}', '…')}</w:hyperlink>"
            for _level, words, mark in self.headings
        ]
        lines[0] = field_start(r'TOC \o "1-3" \h \z') + lines[0]
        lines[-1] += field_mark("end")
        return paragraph(run(gettext("Contents")), "TOCHeading") + "".join(
            paragraph(line, f"TOC{level}")
            for line, (level, *_rest) in zip(lines, self.headings, strict=True)
        )

    def chapter(self, chapter: e.Chapter, new_page: bool) -> str:
        return self.heading(chapter.title, new_page=new_page) + self.entries(chapter.entries)

    def entries(self, entries: Sequence[e.Entry]) -> str:
        return "".join(map(self._entry, entries))

    def caption(self, number: int, *title: object) -> str:
        self._last_table = number
        words = run(gettext("Table") + NBSP) + field(r"SEQ Table \* ARABIC", number)
        return paragraph(words + runs(f"{NBSP}– ", *title), "Caption", KEEP)

    def data(self, rows: Sequence[e.Row | e.Chapter], sources: bool = False) -> str:
        def cells(row: e.Row | e.Chapter) -> list[str]:
            if isinstance(row, e.Chapter):
                return [runs(row.title)]
            star = "*" * (row.step.id in self.starred and not row.recalled)
            name = runs(row.step.label, *_cited(sources and row.source), capital=True)
            return [name, runs(row.symbol or "–"), runs(row.value, star)]

        head = [run(gettext("Quantity")), run(gettext("Symbol")), run(gettext("Value"))]
        return table(head, [cells(row) for row in rows], (100, 27, 46), named=True)

    def _entry(self, entry: e.Entry) -> str:
        match entry:
            case e.Section():
                return self.heading(entry.title, entry.level)
            case e.Working():
                return self._working(entry)
            case e.Choice():
                return paragraph(runs(*_sentences(entry.sentences)))
            case e.Row():
                stated = (
                    ": ",
                    entry.symbol,
                    f"{NBSP}={NBSP}" if entry.symbol else "",
                    entry.value,
                    ".",
                )
                return paragraph(
                    runs(entry.step.label, *_cited(entry.source), *stated, capital=True)
                )
            case e.Table():
                caption = self.caption(entry.number, entry.caption, *_cited(entry.source))
                return caption + self.data(entry.rows, entry.has_sources)
            case e.Grid():
                return self.caption(entry.number, entry.caption) + _grid(entry)
            case e.Illustration():
                return self._figure(entry)
            case e.Folder():
                self.folders.setdefault(self._last_table, []).append(entry)
                return ""
            case e.Paragraph():
                return _prose(entry)

    def _working(self, working: e.Working) -> str:
        written = [paragraph(runs(working.sentence), properties=KEEP * bool(working.line))]
        if working.line:
            *lines, last = omml.lines(working.equation)
            written += [paragraph(line, "Equation", KEEP) for line in lines]
            written.append(
                paragraph(last, "Equation", KEEP * bool(working.legend or working.fails))
            )
        for index, row in enumerate(working.legend):
            start, end = gettext("where") + " ", ";" if row is not working.legend[-1] else "."
            stated = (row.symbol, f"{NBSP}={NBSP}", row.value, f"{NBSP}— ", row.step.label)
            words = runs(start * (not index), *stated, *_cited(row.source), end)
            written.append(paragraph(words, "Legend", '<w:ind w:hanging="369"/>' * (not index)))
        if (check := working.check) and check.fails:
            cures = [
                part for _id, cure in status.cures(check, self.worksheet) for part in (" ", cure)
            ]
            written.append(
                paragraph(runs(gettext("The condition is not met."), bold=True) + runs(*cures))
            )
        return "".join(written)

    def _figure(self, figure: e.Illustration) -> str:
        picture, id = figure.picture, next(self.ids)
        relation, _image = self.part.get_or_add_image(io.BytesIO(png(picture)))
        size = f'cx="{picture.width * EMU_A_MM:.0f}" cy="{picture.height * EMU_A_MM:.0f}"'
        name = f'id="{id}" name="Figure {figure.number}" descr="{literal(plain(figure.caption))}"'
        drawing = (
            f"<w:r><w:drawing><wp:inline><wp:extent {size}/><wp:docPr {name}/><a:graphic>"
            f'<a:graphicData uri="{_PICTURE}"><pic:pic><pic:nvPicPr><pic:cNvPr {name}/><pic:cNvPicPr/>'
            f'</pic:nvPicPr><pic:blipFill><a:blip r:embed="{relation}"/><a:stretch><a:fillRect/></a:stretch>'
            f'</pic:blipFill><pic:spPr><a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>'
            '<a:prstGeom prst="rect"><a:avLst/></a:prstGeom></pic:spPr></pic:pic></a:graphicData>'
            "</a:graphic></wp:inline></w:drawing></w:r>"
        )
        words = run(gettext("Figure") + NBSP) + field(r"SEQ Figure \* ARABIC", figure.number)
        words += runs(f"{NBSP}– ", figure.caption)
        return paragraph(drawing, "Figure") + paragraph(words, "Caption", '<w:jc w:val="center"/>')


def _grid(grid: e.Grid) -> str:
    """Each column is as wide as its longest word needs, and wider for long cells."""

    def share(column: Sequence[object]) -> float:
        texts = [plain(cell) for cell in column]
        word = max(len(word) for text in texts for word in text.split(" "))
        return word + 2 + 0.3 * max(max(map(len, texts[1:])) - word, 0)

    shares = [share(column) for column in zip(grid.head, *grid.rows, strict=True)]
    return table(
        [runs(cell) for cell in grid.head], [[runs(c) for c in row] for row in grid.rows], shares
    )


def _prose(prose: e.Paragraph) -> str:
    lead = {
        "remark": gettext("Remark.") + " ",
        "correction": gettext("Remark.") + " ",
        "conclusion": gettext("Conclusion.") + " ",
    }.get(prose.kind, "")
    words = runs(lead, bold=True) + runs(*_sentences(prose.sentences), bold=prose.kind == "notice")
    return paragraph(
        words, "Remark" if prose.kind in ("remark", "correction", "caveat") else "BodyText"
    )

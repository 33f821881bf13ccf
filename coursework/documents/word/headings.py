"""Headings that number themselves, and the contents that list them."""

from collections.abc import Iterator

from django.utils.translation import gettext

from coursework.documents.entries import Section
from coursework.documents.word.markup import (
    bookmark,
    field,
    field_mark,
    field_start,
    literal,
    paragraph,
    run,
    runs,
)
from coursework.documents.wording import plain


class Headings:
    def __init__(self, ids: Iterator[int]) -> None:
        self.listed: list[tuple[Section, str]] = []  # each with its bookmark
        self._ids = ids
        # Each chapter that begins a run of numbers.
        self._starts: list[Section] = []
        self._last = 0

    def write(self, section: Section) -> str:
        if section.anchor == "assignment":
            # It stands before the contents, and so is not in them.
            return paragraph(runs(section.name), "TOCHeading")
        if section.level == 1 and section.number:
            if not self._starts or int(section.number) != self._last + 1:
                self._starts.append(section)
            self._last = int(section.number)
        id = next(self._ids)
        self.listed.append((section, f"_Toc{id}"))
        # The styles have the first run of numbers.
        series = len(self._starts) if section.number else 0
        numbered = (
            f'<w:numPr><w:ilvl w:val="{section.level - 1}"/><w:numId w:val="{series}"/></w:numPr>'
        )
        words = bookmark(f"_Toc{id}", id, runs(section.name, capital=True))
        return paragraph(words, f"Heading{section.level}", numbered * (series != 1))

    def contents(self) -> str:
        """After all the headings."""
        lines = [
            f'<w:hyperlink w:anchor="{mark}">{runs(plain(section.title), capital=True)}<w:r><w:tab/></w:r>'
            f"{field(f'PAGEREF {mark}', '…')}</w:hyperlink>"
            for section, mark in self.listed
        ]
        lines[0] = field_start(r'TOC \o "1-3" \h \z') + lines[0]
        lines[-1] += field_mark("end")
        return paragraph(run(gettext("Contents")), "TOCHeading") + "".join(
            paragraph(line, f"TOC{section.level}")
            for line, (section, _mark) in zip(lines, self.listed, strict=True)
        )

    def numbering(self) -> str:
        """The content of the file's numbering part."""
        series = list(enumerate(self._starts, 1))
        return "".join(_levels(id, first) for id, first in series) + "".join(
            f'<w:num w:numId="{id}"><w:abstractNumId w:val="{id}"/></w:num>'
            for id, _first in series
        )


def _levels(id: int, first: Section) -> str:
    patterns = (plain(first.numbered("%1", "")).strip(), "%1.%2", "%1.%2.%3")
    levels = "".join(
        f'<w:lvl w:ilvl="{level}"><w:start w:val="{1 if level else first.number}"/>'
        '<w:numFmt w:val="decimal"/>'
        + f'<w:pStyle w:val="Heading{level + 1}"/>' * (id == 1)
        + f'<w:suff w:val="space"/><w:lvlText w:val="{literal(pattern)}"/></w:lvl>'
        for level, pattern in enumerate(patterns)
    )
    kind = '<w:multiLevelType w:val="multilevel"/>'
    return f'<w:abstractNum w:abstractNumId="{id}">{kind}{levels}</w:abstractNum>'

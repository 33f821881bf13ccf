"""Comments in the margin of the student's own file."""

import re
from collections.abc import Iterable
from itertools import count
from typing import NamedTuple

from lxml import etree
from lxml.builder import ElementMaker

from coursework.checking.word.body import Body
from coursework.checking.word.markup import Element, attribute, child, outermost, short
from coursework.checking.word.note import Note
from coursework.checking.word.package import Package

AUTHOR = "Zapyska"  # by which the comments of an earlier pass are known

_MARKS = ("commentRangeStart", "commentRangeEnd", "commentReference")
_SPACE = "{http://www.w3.org/XML/1998/namespace}space"
_NOT_XML = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]")


class Comment(NamedTuple):
    paragraph: int  # its place in `Note.paragraphs`
    text: str


def commented(note: Note, comments: Iterable[Comment], summary: str) -> bytes:
    """The note's file with these comments in place of our earlier ones, and no other change."""
    package = Package(note.docx)
    anchors, margin = Body(package).anchors, _Margin(package)
    if summary:
        margin.add(next(outermost(package.document, "w:p")), summary)
    for comment in comments:
        margin.add(anchors[comment.paragraph], comment.text)
    return package.with_comments(margin.comments)


def with_longer_summary(docx: bytes, more: str) -> bytes:
    """Of a file that `commented` has made."""
    package = Package(docx)
    assert package.comments is not None
    summary = next(each for each in package.comments if attribute(each, "w:author") == AUTHOR)
    w = ElementMaker(namespace=etree.QName(summary).namespace)
    summary.extend(w.p(w.r(w.t(_NOT_XML.sub("", line)))) for line in more.splitlines())
    return package.with_comments(package.comments)


class _Margin:
    def __init__(self, package: Package) -> None:
        self._namespace = etree.QName(package.document).namespace
        self._w = ElementMaker(namespace=self._namespace, nsmap={"w": self._namespace})
        self.comments = self._w.comments() if package.comments is None else package.comments
        marks = list(package.document.iter(*map(self._name, _MARKS)))
        earlier = [each for each in self.comments if attribute(each, "w:author") == AUTHOR]
        freed = set(map(_id, earlier))
        for element in earlier + [mark for mark in marks if _id(mark) in freed]:
            _remove(element)
        taken = set(map(_id, [*marks, *self.comments])) - freed
        self._ids = (id for id in map(str, count()) if id not in taken)

    def add(self, paragraph: Element, text: str) -> None:
        w, id = self._w, {self._name("id"): next(self._ids)}
        first, *rest = (
            w.r(w.t(_NOT_XML.sub("", line), {_SPACE: "preserve"}))
            for line in text.splitlines() or [""]
        )
        signed = {self._name("author"): AUTHOR, self._name("initials"): AUTHOR[0]}
        self.comments.append(
            w.comment(id, signed, w.p(w.r(w.annotationRef()), first), *map(w.p, rest))
        )
        if (properties := child(paragraph, "w:pPr")) is None:
            paragraph.insert(0, w.commentRangeStart(id))
        else:
            properties.addnext(w.commentRangeStart(id))
        paragraph.extend([w.commentRangeEnd(id), w.r(w.commentReference(id))])

    def _name(self, local: str) -> str:
        return f"{{{self._namespace}}}{local}"


def _id(element: Element) -> str:
    return attribute(element, "w:id")


def _remove(element: Element) -> None:
    """With its run, if that holds nothing else."""
    parent = element.getparent()
    parent.remove(element)
    if short(parent.tag) == "w:r" and all(short(each.tag) == "w:rPr" for each in parent):
        _remove(parent)

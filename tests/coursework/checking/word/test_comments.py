import io
import re

import docx
from lxml import etree

from coursework.checking.word import Comment, commented, read_note
from tests.word_files import (
    W,
    construct,
    document,
    ole_object,
    p,
    r,
    strict,
    table,
    tag,
    text_box,
    unzipped,
)

BODY = (
    p(tag("w:pPr", "<w:keepNext/>"), r("Title"))
    + p(tag("m:oMathPara", tag("m:oMath", construct("f", num="1", den="2"))))
    + table([p(r("cell"))])
    + p(r("anchor"), text_box(p(r("boxed"))), ole_object())
)
NOTE = read_note(document(BODY, objects=[b"kept as it is"]))
COMMENTS = [Comment(1, "at the equation"), Comment(2, "in the cell"), Comment(4, "in the box")]


def margin(content):
    """Each comment's text with that of its paragraph, as python-docx finds them."""
    file = docx.Document(io.BytesIO(content))
    found = []
    for reference in file.element.iter(f"{{{W}}}commentReference"):
        id, paragraph = reference.get(f"{{{W}}}id"), reference.getparent().getparent()
        assert paragraph.xpath("w:commentRangeStart/@w:id").count(id) == 1
        assert paragraph.xpath("w:commentRangeEnd/@w:id").count(id) == 1
        found.append((paragraph.text, file.comments.get(int(id)).text))
    assert len(found) == len(file.comments)
    return found


def test_each_comment_is_on_its_paragraph_and_the_summary_on_the_first():
    assert margin(commented(NOTE, COMMENTS, "3 slips\nof 9")) == [
        ("Title", "3 slips\nof 9"),
        ("", "at the equation"),
        ("cell", "in the cell"),
        ("anchor", "in the box"),
    ]


def test_nothing_else_changes():
    before, after = unzipped(NOTE.docx), unzipped(commented(NOTE, COMMENTS, "summary"))
    assert {name for name in after if after[name] != before.get(name)} == {
        "[Content_Types].xml",
        "word/_rels/document.xml.rels",
        "word/comments.xml",
        "word/document.xml",
    }
    assert b"<w:p><w:pPr><w:keepNext/></w:pPr><w:commentRangeStart" in after["word/document.xml"]
    marks = rb"<w:commentRange[^>]*>|<w:r><w:commentReference[^>]*></w:r>"
    old, new = before["word/document.xml"], re.sub(marks, b"", after["word/document.xml"])
    assert len({etree.tostring(etree.fromstring(xml), method="c14n") for xml in (old, new)}) == 1


def test_a_second_pass_replaces_our_comments_and_keeps_the_others():
    file, saved = docx.Document(io.BytesIO(commented(NOTE, COMMENTS, "first"))), io.BytesIO()
    file.add_comment(file.paragraphs[0].runs[0], "See me", "Instructor")
    file.save(saved)
    again = commented(read_note(saved.getvalue()), [Comment(2, "still")], "second")
    assert margin(again) == [("Title", "See me"), ("Title", "second"), ("cell", "still")]
    assert commented(read_note(again), [Comment(2, "still")], "second") == again


def test_a_comments_text_stays_text():
    content = commented(NOTE, [Comment(0, " </w:t> &amp; \x00\ud800<b>")], "")
    assert margin(content) == [("Title", " </w:t> &amp; <b>")]


def test_a_strict_file_gets_strict_comments():
    parts = unzipped(commented(read_note(strict(p(r("a")))), [], "summary"))
    assert (
        b"purl.oclc.org/ooxml/officeDocument/relationships/comments"
        in parts["word/_rels/document.xml.rels"]
    )
    assert b"purl.oclc.org" in parts["word/comments.xml"]
    assert W.encode() not in parts["word/comments.xml"] + parts["word/document.xml"]

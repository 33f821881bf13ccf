import io
import subprocess
import sys
import threading
import zipfile
from contextlib import suppress
from http.server import BaseHTTPRequestHandler, HTTPServer
from random import Random

import openpyxl
import psutil
import pytest

from calc.proofreading.paragraphs import UNREADABLE
from calc.worksheet import BadInput
from coursework.checking.word import Comment, commented, converting, read_note, refusals
from tests.word_files import (
    compound,
    construct,
    document,
    mutated,
    ole_object,
    p,
    parts_of,
    r,
    table,
    tag,
    text_box,
    unzipped,
    zipped,
)

PARTS = parts_of(p(r("2·3 = 6")))
SOUND = zipped(PARTS)
DOC = compound("WordDocument", bytes(12))
# An Equation 3.0 object that holds the digit 7.
SEVEN = compound(
    "Equation Native", bytes(28) + bytes.fromhex("03 01 01 03 0a 01 02 88 37 00 00 00")
)


def with_text(xml):
    return zipped(PARTS | {"word/document.xml": xml})


def with_entity(declaration):
    return with_text(
        f"<!DOCTYPE d [{declaration}]>" + PARTS["word/document.xml"].replace("6<", "&e;<")
    )


def nested(depth):
    return document(p("<m:e>" * depth + "</m:e>" * depth))


def workbook():
    openpyxl.Workbook().save(file := io.BytesIO())
    return file.getvalue()


def with_password():
    content = bytearray(SOUND)
    content[content.index(b"PK\x01\x02") + 8] |= 1
    return bytes(content)


REFUSED = {
    "empty": (lambda: b"", "empty"),
    "no text": (lambda: document(p()), "no text"),
    "large": (lambda: SOUND + bytes(15 * 2**20), "larger than"),
    "truncated": (lambda: SOUND[:-40], "damaged"),
    "truncated DOC": (lambda: DOC[:700], "damaged"),
    "broken XML": (lambda: with_text(PARTS["word/document.xml"][:-9]), "damaged"),
    "no body": (lambda: with_text(""), "damaged"),
    "entity": (lambda: with_entity('<!ENTITY e "6">'), "damaged"),
    "outer entity": (lambda: with_entity('<!ENTITY e SYSTEM "six.txt">'), "damaged"),
    "encrypted": (lambda: compound("EncryptedPackage", b""), "password"),
    "encrypted DOC": (lambda: compound("WordDocument", bytes(11) + b"\x01"), "password"),
    "encrypted ZIP": (with_password, "password"),
    "PDF": (lambda: b"%PDF-1.7", "PDF file"),
    "RTF": (lambda: rb"{\rtf1 a}", "Save As"),
    "XLSX": (workbook, "spreadsheet"),
    "XLS": (lambda: compound("Workbook", b""), "spreadsheet"),
    "picture": (lambda: b"\xff\xd8\xff\xe0", "picture"),
    "text": (lambda: b"2*3 = 6", "not a Word document"),
    "ODT": (lambda: zipped({"mimetype": "application/vnd.oasis.opendocument.text"}), "as DOCX"),
    "notes": (lambda: zipped({"Іваненко.DOCX": SOUND}), "ZIP archive"),
    "bzip2": (lambda: zipped(PARTS, zipfile.ZIP_BZIP2), "not a Word document"),
    "bomb": (lambda: zipped(PARTS | {"a": bytes(100 * 2**20)}), "Unpacked"),
    "huge": (lambda: document("<w:p/>" * 1_500_000), "too long"),
    "long": (lambda: document(p(r("a" * 3_000_001))), "too long"),
    "deep": (lambda: nested(120), "too deeply"),
    "deeper": (lambda: nested(50_000), "too deeply"),
}


@pytest.mark.parametrize("kind", REFUSED)
def test_a_bad_file_is_refused_with_its_cause(kind):
    made, cause = REFUSED[kind]
    with pytest.raises(BadInput, match=cause):
        read_note(made())


def test_the_deepest_equation_allowed_is_read():
    depth = refusals.DEEPEST - 5  # less the document, its body, the paragraph, the run and its text
    body = p("<m:box>" * depth + r("1") + "</m:box>" * depth)
    assert read_note(document(body)).paragraphs[0].text == "1"


def test_one_object_used_over_and_over_counts_each_time(monkeypatch):
    monkeypatch.setattr(refusals, "MOST_EQUATIONS_MB", 1)
    with pytest.raises(BadInput, match="too long"):
        read_note(document(p(ole_object()) * 300, objects=[SEVEN]))  # of 4 KB each


def test_an_object_outside_the_file_is_not_opened(tmp_path):
    (outside := tmp_path / "seven.bin").write_bytes(SEVEN)
    parts, links = parts_of(p(ole_object()), objects=[SEVEN]), "word/_rels/document.xml.rels"
    assert read_note(zipped(parts)).paragraphs[0].text == "7"
    parts[links] = parts[links].replace('embeddings/0.bin"', f'{outside}" TargetMode="External"')
    assert read_note(zipped(parts)).paragraphs[0].text == UNREADABLE


def test_a_spoiled_file_is_refused_or_else_can_be_commented():
    random, outcomes = Random(3), set()
    body = table([p(ole_object(), text_box(p(r("a"))), tag("m:oMath", construct("rad", e="2")))])
    parts = unzipped(sound := document(body, objects=[SEVEN]))
    for _trial in range(600):
        name = random.choice([*parts, None, None])
        content = (
            zipped(parts | {name: mutated(random, parts[name])}) if name else mutated(random, sound)
        )
        try:
            note = read_note(content)
        except BadInput:
            outcomes.add("refused")
        else:
            assert read_note(commented(note, [Comment(0, "a")], "b")).paragraphs == note.paragraphs
            outcomes.add("read")
    assert outcomes == {"read", "refused"}


def test_without_libreoffice_a_doc_is_told_how_to_become_a_docx(monkeypatch):
    monkeypatch.setattr(converting, "libreoffice", lambda: None)
    with pytest.raises(BadInput, match="Save As"):
        read_note(DOC)


@pytest.mark.skipif(sys.platform == "win32", reason="The stand-in is a shell script.")
def test_a_conversion_that_hangs_is_ended_with_its_children(monkeypatch, tmp_path):
    program = tmp_path / "soffice"
    program.write_text(f"#!/bin/sh\nsleep 100 &\necho $! > {tmp_path}/child\nwait\n")
    program.chmod(0o700)
    monkeypatch.setattr(converting, "libreoffice", lambda: str(program))
    monkeypatch.setattr(converting, "SECONDS", 0.5)
    with pytest.raises(BadInput, match="too long to convert"):
        read_note(DOC)
    with suppress(psutil.NoSuchProcess):
        child = psutil.Process(int((tmp_path / "child").read_text()))
        psutil.wait_procs([child], timeout=0.5)
        assert child.status() == psutil.STATUS_ZOMBIE


@pytest.fixture
def picture_server():
    asked = []

    class Handler(BaseHTTPRequestHandler):
        def parse_request(self):
            asked.append(self.raw_requestline)
            return super().parse_request()

    with HTTPServer(("127.0.0.1", 0), Handler) as server:
        threading.Thread(target=server.serve_forever, args=[0.02]).start()
        yield f"http://127.0.0.1:{server.server_port}/a.png", asked
        server.shutdown()


@pytest.mark.skipif(not converting.libreoffice(), reason="LibreOffice is not installed.")
def test_a_doc_is_converted_with_its_equations_and_its_links_are_not_followed(
    tmp_path, picture_server
):
    address, asked = picture_server
    formula = '<math xmlns="http://www.w3.org/1998/Math/MathML"><mfrac><mn>1</mn><mn>2</mn></mfrac></math>'
    spaces = " ".join(
        f'xmlns:{name}="urn:oasis:names:tc:opendocument:xmlns:{full}:1.0"'
        for name, full in (("office", "office"), ("text", "text"), ("draw", "drawing"))
    )
    frame = 'draw:frame text:anchor-type="as-char"'
    line = tag(frame, tag("draw:object", formula)) + "=0,5"
    link = tag(
        frame, f'<draw:image xmlns:xlink="http://www.w3.org/1999/xlink" xlink:href="{address}"/>'
    )
    (tmp_path / "note.fodt").write_text(
        '<?xml version="1.0"?>'
        + tag(
            f'office:document {spaces} office:mimetype="application/vnd.oasis.opendocument.text"',
            tag("office:body", tag("office:text", tag("text:p", line), tag("text:p", link))),
        )
    )
    profile = f"-env:UserInstallation={tmp_path.as_uri()}"
    making = [converting.libreoffice(), profile, "--headless", "--convert-to", "doc", "note.fodt"]
    subprocess.run(making, cwd=tmp_path, capture_output=True, check=True, timeout=120)
    content = (tmp_path / "note.doc").read_bytes()
    assert address.encode() in content.replace(b"\0", b"")
    asked.clear()
    note = read_note(content)
    assert (note.paragraphs[0].text, asked) == ("{{1}/{2}}=0,5", [])
    assert "word/document.xml" in unzipped(note.docx)

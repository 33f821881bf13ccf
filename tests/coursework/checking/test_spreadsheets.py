"""The reader of spreadsheets, and of the answers in them."""

import io
import json
import zipfile
from datetime import date

import pytest
from django.core.management import call_command
from django.utils import translation
from openpyxl import load_workbook

from calc.worksheet import BadInput
from coursework.checking import spreadsheets
from coursework.checking.answer_files import read_answers
from coursework.documents.wording import plain
from tests.spreadsheets import FORMATS, Sheet, ods, rewritten, saved_every_way, xlsx

HEADER = ["id", "value"]
SHEET_XML = "xl/worksheets/sheet1.xml"


def answers(*rows, save=xlsx):
    return save(Sheet("Mine", [HEADER, *rows]))


def refusal(content):
    with pytest.raises(BadInput) as error:
        read_answers(content)
    with translation.override("en"):
        return plain(error.value.text)


def test_the_same_answers_however_they_are_saved():
    rows = [["note", "ID", "Value"], ["Площа, см2", "tension.A_req", "28,41"], ["", "weld.kf", 8]]
    for content in saved_every_way([*rows, ["", "beam.M", ""]]):
        assert read_answers(content) == {"tension.A_req": "28,41", "weld.kf": "8"}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        *(("Шевченко Олег", page) for page in ("cp1251", "cp866", "koi8-u", "mac-cyrillic")),
        ("Шевченко Олег", "iso8859-5"),
        *((name, "cp1125") for name in ("Їжак Олег", "Жук Ілля", "Юлія", "Ґудзь Євген", "Заїка")),
        *((name, "cp866") for name in ("Їжак Євген", "Заїка Олег", "Андрєєв")),
        *((value, "cp1251") for value in ("158 кН", "20 кПа", "277 кН·м", "24 кН/см2", "240 МПа")),
        ("ШЕВЧЕНКО ОЛЕГ", "cp1251"),
        ("Шевченко Iлля", "cp1251"),
        ("L160х100х12", "cp1251"),
        ("50Б1", "cp1251"),
        ("José Müller", "cp1252"),
    ],
)
def test_the_code_page_is_told_by_the_text(text, encoding):
    assert spreadsheets.read_tabs(text.encode(encoding))[0].rows == [[text]]


@pytest.mark.parametrize("save", FORMATS)
def test_every_visible_sheet_gives_its_answers(save):
    old = Sheet("Old", [HEADER, ["beam.M", 1]], hidden=True)
    cover = Sheet("Cover", [["Steel"]])
    beam, weld = Sheet("Beam", [HEADER, ["beam.M", 2.5]]), Sheet("Weld", [HEADER, ["weld.kf", 8]])
    assert read_answers(save(cover, old, beam, weld)) == {"beam.M": "2.5", "weld.kf": "8"}
    assert "beam.M is given twice" in refusal(save(beam, old._replace(hidden=False)))
    assert "Hidden, and not read: Old" in refusal(save(cover, old))


@pytest.mark.parametrize("save", FORMATS)
def test_what_a_workbook_has_lost_or_hides_far_away_is_named(save):
    cause = refusal(answers(["beam.f", date(2026, 2, 1)], save=save))
    assert "beam.f" in cause and "B2 into a date" in cause
    assert "#DIV/0!" in refusal(answers(["beam.f", "#DIV/0!"], save=save))
    assert read_answers(answers(["beam.f", 1, date(2026, 2, 1)], save=save)) == {"beam.f": "1"}


@pytest.mark.parametrize("save", [xlsx, ods])
def test_a_formula_with_no_saved_value_is_refused(save):
    assert "B2 has a formula and no saved value" in refusal(answers(["beam.Q", "=2*3"], save=save))


@pytest.mark.parametrize(
    ("cell", "read"),
    [(b"><f>2*3</f><v>6</v>", {"beam.Q": "6"}), (b' t="str"><f>""</f><v></v>', {})],
)
def test_a_formula_gives_its_saved_value(cell, read):
    content = rewritten(answers(["beam.Q", 7]), SHEET_XML, b' t="n"><v>7</v>', cell)
    assert read_answers(content) == read


def test_the_limits_hold_in_every_format():
    far = [*[[]] * 20_002, ["beam.M", 1]]
    for save in FORMATS[:2]:
        assert "row 20004: A table may have only 5000 rows" in refusal(answers(*far, save=save))
    assert "row 20004" in refusal(b"id,value" + b"\n" * 20_003 + b"beam.M,1").lower()

    def repeating(tag, times):
        old = f"<table:table-{tag}".encode()
        count = f' table:number-{"rows" if tag == "row" else "columns"}-repeated="{times}"'
        return rewritten(answers(save=ods), "content.xml", old, old + count.encode())

    assert "5000 rows" in refusal(repeating("row", 10**9))
    assert "256 columns" in refusal(repeating("cell", 10**9))
    empty_cells = b"<row>" + b"<c/>" * 5_000_000 + b"</row></sheetData>"
    assert "too many cells" in refusal(
        rewritten(answers(), SHEET_XML, b"</sheetData>", empty_cells)
    )
    assert "50 sheets" in refusal(xlsx(*(Sheet(str(i), []) for i in range(51))))


def test_empty_cells_that_fill_an_ods_sheet_cost_nothing():
    rest = (
        b'<table:table-row table:number-rows-repeated="1048000">'
        b'<table:table-cell table:number-columns-repeated="16384"/></table:table-row></table:table>'
    )
    content = rewritten(answers(["beam.M", 1], save=ods), "content.xml", b"</table:table>", rest)
    assert read_answers(content) == {"beam.M": "1"}


def test_a_number_beside_the_value_is_not_its_decimals():
    assert read_answers(b"id,value,points\nbolts.n,8,2\n") == {"bolts.n": "8"}
    assert read_answers(b"id;value;note\nbolts.n;8;2\n") == {"bolts.n": "8"}


def test_decimal_marks_may_be_mixed_where_they_leave_no_doubt():
    assert read_answers(b"id;value\na.a;28.41\na.b;1,021\na.c;1.5")["a.b"] == "1,021"
    assert (
        read_answers(answers(["a.a", "28,41"], ["a.b", 27.752], ["a.c", "1,5"]))["a.b"] == "27.752"
    )
    assert read_answers("id;value\na.a;２８.４".encode()) == {"a.a": "28.4"}


def test_a_column_of_units_gives_a_bare_number_its_unit():
    rows = "id;value;unit\na.f;10,2;мм\na.Q;158 кН;Н\na.k;0,9;—\na.r;1/626;см\na.p;I36;мм"
    read = {"a.f": "10,2 мм", "a.Q": "158 кН", "a.k": "0,9", "a.r": "1/626", "a.p": "I36"}
    assert read_answers(rows.encode()) == read


def test_the_units_of_a_downloaded_sheet_are_not_the_students():
    rows = "Part;Quantity;Symbol;value;Unit;id\nBeam;stress;σ;0,98;MPa;a.check"
    assert read_answers(rows.encode()) == {"a.check": "0,98"}


def test_one_answer_may_be_given_twice_in_two_spellings():
    rows = "id;value\na.f;10,2 мм\na.f;1.02 cm\na.p;двотавр №36\na.p;I36"
    assert read_answers(rows.encode()) == {"a.f": "10,2 мм", "a.p": "двотавр №36"}


def archive_of(name, content):
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr(name, content)
    return output.getvalue()


REFUSED = {
    "twice": (b"id,value\nbeam.M,1\nbeam.M,2\n", "beam.M is given twice"),
    "twice, in two units": (b"id,value\nbeam.f,1 cm\nbeam.f,1 mm\n", "beam.f is given twice"),
    "split after a symbol": (b"id,value\nbeam.M,M = 28,41\n", "beam.M is split"),
    "thousands of a unit": (b"id;value\na.b;2.4 m\na.Q;27,750 N\na.c;1.5", "another decimal mark"),
    "split": (b"id,value\nbeam.M,28,41\n", "beam.M is split"),
    "split into the unit": (b"id,value,unit\nbeam.f,2,8\n", "beam.f is split"),
    "split into a remark": (b"id,value,why\nbeam.f,-2,8 cm,\n", "beam.f is split"),
    "thousands": (b"id;value\na.b;28.41\nbeam.M;27,750\na.c;1.5\n", "another decimal mark"),
    "one cell": (b"id;value\nbeam.M;1\nbeam.f,2.8\n", "in one cell"),
    "no id": (b"id;value\n;2,8\n", "no id"),
    "a date": (b"id;value\nbeam.f;01.02.2026\n", "into a date"),
    "a month": ("id;value\nbeam.f;02.сер\n".encode(), "into a date"),
    "a formula": (b"id;value\nbeam.f;=B1*2\n", "formula"),
    "open quote": (b'id;value;note\nbeam.f;1;"so\nbeam.M;2\n', "Row 2: A quotation mark"),
    "no columns": (b"a,b\n1,2\n", "“id”"),
    "empty": (b"", "empty"),
    "size": (b"x" * (2**20 + 1), "1024"),
    "unpacked": (archive_of("xl/workbook.xml", b" " * 21 * 2**20), "20 MB"),
    "damaged": (b"PK\x03\x04 broken", "XLSX"),
    "damaged XLS": (b"\xd0\xcf\x11\xe0 broken", "XLSX"),
    "Word": (archive_of("word/document.xml", b""), "not a spreadsheet"),
    "a web page": (b"<html><table><tr><td>id", "not a spreadsheet"),
    "stray byte": ("id,value\ncommon.steel,Сталь".encode() + b"\xff", "UTF-8"),
}


@pytest.mark.parametrize("case", REFUSED)
def test_a_refusal_names_its_cause(case):
    content, cause = REFUSED[case]
    assert cause in refusal(content)


def test_text_is_never_written_as_a_formula():
    rows = [["=1+1", 2.5]]
    cell = load_workbook(io.BytesIO(spreadsheets.as_xlsx(rows, (9, 9)))).active["A1"]
    assert (cell.value, cell.data_type) == ("=1+1", "s")
    assert spreadsheets.as_csv(rows, decimal_comma=True).decode("utf-8-sig") == "'=1+1;2,5\r\n"


def test_the_mark_command(tables, tmp_path, capsys):
    path = tmp_path / "answers.csv"
    path.write_text("id;value\ntension.A_req;284,1\n")
    call_command("mark", "elements", "--answers", str(path), "--lang", "en")
    found = json.loads(capsys.readouterr().out)
    assert list(found) == ["points", "max_points", "fits", "verdicts"]
    assert found["fits"] is None
    by_id = {each["id"]: each for each in found["verdicts"]}
    wrong = by_id.pop("tension.A_req")
    assert (wrong["verdict"], wrong["expected"]) == ("wrong", 28.41)
    assert "power of ten" in wrong["hint"]
    assert {each["verdict"] for each in by_id.values()} == {"missing"}
    assert found["points"] == 0

    path.write_text("id;value\ntension.Areq;1\n")
    with pytest.raises(SystemExit) as stop:
        call_command("mark", "elements", "--answers", str(path))
    assert stop.value.code == 2 and "tension.A_req" in capsys.readouterr().err

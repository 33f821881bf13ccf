"""The readers of answers and of lists of students."""

import io
import json
import zipfile

import pytest
from django.core.management import call_command
from openpyxl import load_workbook

from calc.worksheet import BadInput
from coursework.checking import spreadsheets
from coursework.checking.answer_files import read_answers
from coursework.classroom.rosters import read_roster
from coursework.documents.wording import plain
from tests.classroom import workbook


def saved_every_way(rows):
    yield workbook(rows)
    for mark, end in ((";", "\r\n"), ("\t", "\n"), (",", "\r")):
        quoted = [[f'"{c}"' if mark in str(c) else str(c) for c in row] for row in rows]
        text = end.join(mark.join(row) for row in quoted) + end
        for encoding in ("utf-8", "utf-8-sig", "utf-16", "utf-16-be", "cp1251"):
            yield text.encode(encoding)
    yield ("sep=;\n" + "\n".join(";".join(map(str, row)) for row in rows)).encode()


def students(content):
    return read_roster(spreadsheets.read_tabs(content)).entries


@pytest.mark.parametrize("header", [[], [["ПІБ"]]])
def test_the_same_students_however_the_list_is_saved(header):
    for content in saved_every_way([*header, ["Ґудзь Євгенія"], ["Лук’яненко Ілля"]]):
        assert [each.name for each in students(content)] == ["Ґудзь Євгенія", "Лук’яненко Ілля"]


def test_a_title_a_header_and_empty_rows_are_not_students():
    rows = [
        ["Список групи Б-31", "", ""],
        ["ПІБ", "Група", "Шифр"],
        ["Шевченко Олег Петрович", "Б-31", ""],
        ["", "", ""],
        ["Лук'яненко Ілля", "Б-31", "вбжзб"],
    ]
    for content in saved_every_way(rows):
        assert [each[:3] for each in students(content)] == [
            ("Шевченко Олег Петрович", "Б-31", "ОПШЕВ"),
            ("Лук’яненко Ілля", "Б-31", "ВБЖЗБ"),
        ]


def test_the_same_answers_however_they_are_saved():
    rows = [["note", "ID", "Value"], ["Площа, см2", "tension.A_req", "28,41"], ["", "weld.kf", 8]]
    for content in saved_every_way([*rows, ["", "beam.M", ""]]):
        assert read_answers(content) == {"tension.A_req": "28,41", "weld.kf": "8"}


def bomb():
    output = io.BytesIO()
    with zipfile.ZipFile(output, "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", b" " * 21 * 2**20)
    return output.getvalue()


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (b"id,value\nbeam.M,1\nbeam.M,2\n", "beam.M"),
        (b"id,value\nbeam.M,28,41\n", "beam.M"),
        (b"a,b\n1,2\n", "«id»"),
        (b"id,value\n" + b"a,1\n" * 5001, "5000"),
        (b"x" * (2**20 + 1), "1024"),
        (bomb(), "20"),
        (b"PK\x03\x04 broken", "XLSX"),
        ("id,value\ncommon.steel,Сталь".encode() + b"\xff", "UTF-8"),
    ],
    ids=["twice", "split", "no columns", "rows", "size", "unpacked", "damaged", "stray byte"],
)
def test_a_refusal_names_its_cause(content, cause):
    with pytest.raises(BadInput) as refusal:
        read_answers(content)
    assert cause in plain(refusal.value.text)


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
    assert list(found) == ["points", "max_points", "verdicts"]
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

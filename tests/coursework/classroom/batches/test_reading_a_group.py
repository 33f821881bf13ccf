import contextlib
import io
import random

import pytest
from django.utils import translation

from calc.worksheet import BadInput
from coursework.classroom.batches import archives
from coursework.classroom.batches.authors import Authors, Guess
from coursework.classroom.batches.worksheets import Grade, Worksheet
from tests.batches import unzipped, worksheet, zipped

GROUP = (
    "Шевченко Олег Петрович",
    "Шевченко Ольга Іванівна",
    "Ґудзь Євгенія Іванівна",
    "Гнатюк Юрій Андрійович",
    "Лук’яненко-Щур Ілля Сергійович",
    "Хмельницький Андрій Ігорович",
    "Хмельницька Анна Ігорівна",
)


@pytest.mark.parametrize(
    ("path", "place", "sure"),
    [
        ("Олег Шевченко_1_assignsubmission_file_/Гнатюк Юрій.docx", 0, True),
        ("Б-31/Шевченко О.І./записка.docx", 1, True),
        ("ШевченкоОП_КР.docx", 0, True),
        ("О.П.Шевченко.docx", 0, True),
        ("Shevchenko_Olga.docx", 1, True),
        ("Yevheniia Gudz.docx", 2, True),
        ("gnatyuk_yuriy_v2.docx", 3, True),
        ("Hnatiuk Yu.A..docx", 3, True),
        ("Курсова Гнатюк.docx", 3, True),
        ("Курсова з МК Гнатюк.docx", 3, True),
        ("Гнатюк КР.docx", 3, True),
        ("Lukianenko-Shchur Illia.docx", 4, True),
        ("Лук'яненко-Щур.docx", 4, True),
        ("Khmelnytskyi.docx", 5, True),
        ("Хмельницька А..docx", 6, True),
        ("Шевченко О.docx", None, False),
        ("Гнатюк Марія.docx", 3, False),
        ("Гнатюк М.П..docx", 3, False),
        ("Гнатук Юрій.docx", 3, False),
        ("Зеновій Гнатюк_2_assignsubmission_file/a.docx", 3, False),
        ("записка.docx", None, False),
    ],
)
def test_a_path_names_its_student(path, place, sure):
    guess = Authors(GROUP).of_note(path, b"")
    assert (guess.place, guess.doubt is None) == (place, sure)


def test_a_title_page_settles_a_doubt_but_does_not_beat_a_path():
    def author(path):
        runs = "<w:p>Керівник: Гнатюк В. В.</w:p><w:p>Виконала Шев<w:r/>ченко О. І.</w:p>"
        return Authors(GROUP).of_note(path, zipped({"word/document.xml": runs}))

    assert author("1.docx") == author("Шевченко.docx") == Guess(1, titled=1)
    assert author("Ґудзь Євгенія.docx") == Guess(2, titled=1)
    assert author("Ґудзь.docx").doubt


@pytest.mark.parametrize(
    ("title", "place", "candidates"),
    [("Шифр: АВМЕЛ", 1, ()), ("Варіант № 07", 2, ()), ("Група 7", None, [1, 2])],
)
def test_a_cipher_or_a_variant_tells_namesakes_apart(title, place, candidates):
    authors = Authors(["Бондар Юлія", "Мельник Андрій", "Мельник Андрій"], ["1", "АВМЕЛ", "7"])
    guess = authors.of_note("Андрій Мельник.docx", zipped({"word/document.xml": title}))
    assert (guess.place, guess.candidates) == (place, candidates)


def test_only_grades_that_differ_are_listed_as_changed():
    given = Worksheet(worksheet((1, "А", '"25,00"'), (2, "Б", "30"), (3, "В"), (4, "Г", "9")))
    assert given.changes(dict.fromkeys("123", Grade(0.5, 0))) == [("А", "25,00", "30,00")]


def test_a_cause_is_told_once_and_goes_when_the_file_is_mended():
    given = worksheet((1, "А", "", "Див. мене"))
    told = Worksheet(given).filled({}, {"1": "Це PDF."})
    assert "Це PDF." in told.decode()
    assert Worksheet(told).filled({}, {"1": "Це PDF."}) == told
    assert Worksheet(told).filled({"1": Grade(1, 0)}).decode().endswith(",Див. мене\r\n")


def members(content):
    return {each.path: each for each in archives.members(io.BytesIO(content))}


@pytest.mark.parametrize("encoding", ["utf-8", "cp866", "cp1251"])
def test_names_are_read_in_any_code_page(encoding):
    name = "Шевченко Олег/Записка Є.docx"
    stand_in = "x" * len(name.encode(encoding))
    content = zipped({stand_in: b"note"}).replace(stand_in.encode(), name.encode(encoding))
    assert members(content)[name].content == b"note"


def test_junk_and_bad_members_are_named_and_paths_are_made_harmless():
    inner = zipped({"b.docx": b"b", "deep.zip": zipped({"c.docx": b"c"})})
    junk = ["__MACOSX/a.docx", "x/~$a.docx", "a.pdf", "a.dwg"]
    files = {"C:\\..\\..\\a.docx": b"a", "/in.zip": inner, "big.docx": bytes(16 * 2**20)}
    found = members(zipped(files | dict.fromkeys(junk, b"x")))
    assert [path for path, each in found.items() if each.junk] == junk
    assert [path for path, each in found.items() if each.content] == ["C_/a.docx", "in.zip/b.docx"]
    assert found["in.zip/deep.zip"].cause
    assert found["big.docx"].cause


def test_a_zip_past_a_limit_is_refused_before_its_first_file(monkeypatch):
    monkeypatch.setattr(archives, "LARGEST_MB", 1)
    crowded = {f"{number}.docx": b"" for number in range(1001)}
    for content in (zipped(crowded), zipped({"a.docx": bytes(2**21)}), b"Rar!"):
        with pytest.raises(BadInput):
            next(archives.members(io.BytesIO(content)))


def test_converted_notes_go_back_as_docx_and_none_is_lost():
    archives.pack(file := io.BytesIO(), [("a/1.doc", b"old"), ("a/1.docx", b"new")])
    assert unzipped(file.getvalue()) == {"a/1.docx": b"old", "a/1_.docx": b"new"}


@pytest.mark.parametrize(
    ("encoding", "before", "after"),
    [
        (
            "utf-8-sig",
            "Identifier,Full name,Grade,Maximum Grade,Feedback comments\n"
            'Participant 1,=A B,,5.00,"See\n""me"""\n"Participant 2",C D,1.00,5.00,',
            "Identifier,Full name,Grade,Maximum Grade,Feedback comments\n"
            'Participant 1,=A B,3.75,5.00,"See\n""me"" — Steps not found in the note, and not '
            'counted: 2."\n"Participant 2",C D,1.00,5.00,',
        ),
        (  # as Excel saves it again
            "cp1251",
            "Идентификатор;Полное имя;Оценка;Максимальная оценка\r\nУчастник1;Иван Петров;;10\r\n",
            "Идентификатор;Полное имя;Оценка;Максимальная оценка\r\nУчастник1;Иван Петров;7,50;10\r\n",
        ),
        (  # in words of another language pack
            "utf-16",
            "Код\tСтудент\tБал\tНайвищий бал\nУчасник 1\tІван Петренко\t\t12,00\n",
            "Код\tСтудент\tБал\tНайвищий бал\nУчасник 1\tІван Петренко\t9,00\t12,00\n",
        ),
    ],
)
def test_three_quarters_are_filled_in_and_nothing_else_changes(encoding, before, after):
    with translation.override("en"):
        for given in (before, after):
            filled = Worksheet(given.encode(encoding)).filled({"1": Grade(0.75, 2)})
            assert filled == after.encode(encoding)


def test_a_worksheet_with_a_scale_of_words_is_refused():
    with pytest.raises(BadInput, match="maximum"):
        Worksheet(b'Identifier,Full name,Grade,Scale\nParticipant 1,A B,,"Fail\nPass"\n')


def test_damaged_files_are_read_or_refused():
    rng = random.Random(5)
    samples = {
        zipped({"Гнатюк/a.docx": b"note" * 9, "b.zip": zipped({"c.docx": b"c"})}): members,
        worksheet((1, "А Б"), (2, "В Г")): lambda given: Worksheet(given).filled(
            {"1": Grade(1, 1)}
        ),
    }
    for sample, read in samples.items():
        for _round in range(500):
            content = bytearray(sample)
            for _change in range(rng.randint(1, 3)):
                content[rng.randrange(len(content))] = rng.choice(b'\0\xff",\n;1')
            with contextlib.suppress(BadInput):
                read(bytes(content))

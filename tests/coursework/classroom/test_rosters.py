"""Lists of students, as registries, Moodle, Word and people write them."""

import pytest
from django.utils import translation

from coursework.checking.spreadsheets import read_tabs
from coursework.classroom.rosters import Entry, match, read_roster, spelled_as
from coursework.documents.wording import plain
from tests.spreadsheets import FORMATS, Sheet, saved_every_way, xlsx

OLEH, HANNA, IVAN = "Шевченко Олег Петрович", "Коваль Ганна Іванівна", "Жук Іван Ілліч"


def read(content, group="Д-1"):
    """In text, `/` ends a row, and the letters O, H and I in braces are the three students."""
    if isinstance(content, str):
        content = content.format(O=OLEH, H=HANNA, I=IVAN).replace(" / ", "\n").encode()
    return read_roster(read_tabs(content), group)


def said(texts):
    with translation.override("en"):
        return " | ".join(map(plain, texts))


def found(content, *fields, group="Д-1"):
    roster = read(content, group)
    assert not roster.errors, said(roster.errors)
    return [getattr(entry, field) for entry in roster.entries for field in fields]


@pytest.mark.parametrize("header", [[], [["ПІБ"]]])
def test_the_same_students_however_the_list_is_saved(header):
    for content in saved_every_way([*header, ["Ґудзь Євгенія"], ["Лук’яненко Ілля"]]):
        assert found(content, "name") == ["Ґудзь Євгенія", "Лук’яненко Ілля"]


def test_a_title_a_header_and_empty_rows_are_not_students():
    rows = [
        ["Список групи Б-31", "", "", ""],
        ["ПІБ", "Група", "Шифр", "Варіант"],
        [OLEH, "Б-31", "", 7],
        ["", "", "", ""],
        ["Лук'яненко Ілля", "Б-31", "вбжзб", ""],
    ]
    for content in saved_every_way(rows):
        assert read(content).entries == [
            Entry(OLEH, "Б-31", "ОПШЕВ", 7),
            Entry("Лук’яненко Ілля", "Б-31", "ВБЖЗБ", None),
        ]


@pytest.mark.parametrize(
    "text",
    [
        "1.{O} / 2){H}",
        "1 {O} / 2. {H}.",
        "1.\t{O} / {H}",
        "• {O}; / • {H}",
        "1. {O} (староста) / 2. {H} – контракт",
        "{O} староста / {H} - бюджет",
        "{O}, староста / {H}",
        "{O} ✅ / **{H}**",
        "1.1 {O}-контракт / 1.2 {H} /академ/",
        "Здобувач вищої освіти;Академічна група / {O};Б-31 / Вільне місце;Б-31 / {H};Б-31",
        "№,Прізвище, ім'я, по батькові,Група / 1,{O},Б-31 / 2,{H},Б-31",
        "{O} [відрахований] / {H}*",
        "Шевченко Oлег Петрович / Коваль Ганна Iванiвна",
        "Олег Петрович Шевченко / {H}",
        "Шевченко;Олег;Петрович;студент / Коваль;Ганна;Іванівна;студентка",
        "Олег Петрович,Шевченко / Ганна Іванівна,Коваль",
        "{O};студент;денна / {H};староста;заочна",
        "Статус;ПІБ;Форма навчання / студент;{O};денна / студентка;{H};заочна",
        "№;Студент / 1;{O} / 2;{H}",
        "Хто навчається;Звідки / {O};Кривий Ріг / {H};Біла Церква",
        "Кривий Ріг;{O} / Біла Церква;{H}",
        "ПІБ керівника;П.І.Б. здобувача освіти / Бондар Ігор Ілліч;{O} / Бондар Ігор Ілліч;{H}",
        "Ф.И.О. студента;Руководитель / {O};доц. Бондар І.І. / {H};проф. Мельник О.О.",
        "№;ПІБ;; / ;Прізвище;Ім'я;По батькові / 1;Шевченко;Олег;Петрович / 2;Коваль;Ганна;Іванівна",
        "ПІБ;; / Шевченко;Олег;Петрович / Коваль;Ганна;Іванівна",
        "Прізвище;Ім'я та по батькові / Шевченко;Олег Петрович / Коваль;Ганна Іванівна",
        "Прізвище / {O} / {H}",
        "№;ПІБ;Бал / 1;2;3 / 1;{O};90 / №;ПІБ;Бал / 2;{H};75 / ;Разом: 2;",
        "ПІБ;Шифр / {O};21-0345 / {H};21-0346",
        "ПІБ;Роль / Бондар Ігор Ілліч;Викладач / {O};Студент / {H};Студент",
        "Bondar Ihor,Non-editing teacher / {O},Student / {H},Student",
        "Факультет Будівництва / Викладач: Бондар І. І. / {O} / {H} / Декан ____ Мельник О.О.",
        "ПІБ / доц. Бондар І.І. / {O} / {H} / Мельник Ольга Юріївна (куратор)",
        "№;ПІБ / 1;{O} / 2;{H} / Старший викладач;Бондар І.І. / Староста:;Коваль Г.І.",
        "Викладач;Бондар Ігор Ілліч / №;ПІБ / 1;{O} / ;Заочна форма / 2;{H}",
        "{O} / {H} / Староста: Коваль Г. І. / Київ 2026",
        "№;ПІБ;Бал / 1;{O};90 / 2;{H};75 / ;; / ;Відмінно;1 / ;Не з'явилися;0 / ;Боржники;0",
        "ПІБ;Бал / {O};90 / {H};75 / Добре;1 / Дуже Добре;0 / НЕ ЯВИЛИСЬ;0 / Середній бал;82",
    ],
)
def test_names_are_found_and_cleaned(text):
    assert found(text, "name", "cipher") == [OLEH, "ОПШЕВ", HANNA, "ГІКОВ"]


@pytest.mark.parametrize(
    "name",
    [
        "Декан Олег Петрович",
        "Староста Ганна",
        "Студент Іван Ілліч",
        "Шухевич Іван Петрович",
        "Квітка-Основ’яненко Григорій",
        "Алієв Рашид Ахмед огли",
        "Коваль Г. І.",
        "ШЕВЧЕНКО ОЛЕГ",
        "Роман Олег",
        "Зав’ялов Устим",
        "Бюджетов Устим",
        "Поштаренко Зиновій",
        "Smith John",
    ],
)
def test_an_uncommon_name_is_kept_as_it_is(name):
    assert found(f"{name} / {OLEH}", "name") == [name, OLEH]


@pytest.mark.parametrize("name", ["=1+1", '<b>Іван</b> & "Ко"', "Сухарто"])
def test_under_a_heading_any_text_is_a_name(name):
    assert found(f"ПІБ;Група / {name};Б-1 / {OLEH};Б-1", "name")[0].startswith(name[:5])


@pytest.mark.parametrize(
    ("text", "name"),
    [
        ("Identifier,Full name / Participant 1,Олег Шевченко", "Шевченко Олег"),
        ("Ідентифікатор,Повна назва / Учасник1,Зиновій Жук", "Жук Зиновій"),
        ("Full name / Шевченко Олег / Коваль Ганна", "Шевченко Олег"),
        ("Олег Шевченко / Ганна Коваль", "Шевченко Олег"),
        ("Ганна Коваль / Шевченко Олег / Жук Іван", "Коваль Ганна"),
        ("Шевченко Олег / Ганна Коваль / Іван Жук", "Шевченко Олег"),
        ("Зиновій ЖУК / Устим БІЛИК", "ЖУК Зиновій"),
        ("О.П.Шевченко / {H}", "Шевченко О.П."),
        ("First name,Last name / Олег,Шевченко", "Шевченко Олег"),
        ("Name,Surname / Олег,Шевченко", "Шевченко Олег"),
    ],
)
def test_the_surname_is_put_first(text, name):
    assert found(text, "name")[0] == name


@pytest.mark.parametrize(
    "text",
    [
        "№ з/п;ПІБ здобувача;Шифр групи;№ варіанта;Ел. пошта / 1;{O};Б-31;7.0;o@example.org",
        "Хто;Потік;Вар.;Адреса / {O};Б-31;№ 7;o@example.org",
        "1;{O};Б-31;7;o@example.org",
        "{O}    Б-31    7    o@example.org",
        "o@example.org\tБ-31\t{O}\t07",
        "1. {O} Б-31 варіант 7 <o@example.org>",
        "Имя,Фамилия,Адрес электронной почты,Группы,Вариант / "
        'Олег Петрович,Шевченко,o@example.org,"Всі, Б-31",7',
    ],
)
def test_columns_are_told_by_heading_or_by_content(text):
    assert read(text).entries == [Entry(OLEH, "Б-31", "ОПШЕВ", 7, "o@example.org")]


def test_ordinals_marks_and_record_books_are_not_variants():
    assert found("5;{O};90;210345 / 6;{H};90;210346", "number") == [None, None]


@pytest.mark.parametrize(
    "text",
    [
        "Група Б-31 / {O} / {H} / Група Б-32 / {I}",
        "Б-31; / №;ПІБ / 1;{O} / 2;{H} / Б-32; / №;ПІБ / 1;{I}",
        "Список студентів групи Б-31 / ПІБ / {O} / {H} / Група:;Б-32 / №;ПІБ / 1;{I}",
        "Група Б-31;куратор Бондар І.І. / {O} / {H} / Група Б-32 / {I}",
        "Шевченко;Олег Петрович;гр. Б-31 / Коваль;Ганна Іванівна;гр. Б-31 / Жук;Іван Ілліч;гр. Б-32",
        "Б-31;Б-32 / {O};{I} / {H};",
        "Група Б-31;;;Група Б-32 / №;ПІБ;;№;ПІБ / 1;{O};;1;{I} / 2;{H}",
    ],
)
def test_groups_are_read_from_titles(text):
    assert found(text, "name", "group") == [OLEH, "Б-31", HANNA, "Б-31", IVAN, "Б-32"]


def test_the_group_asked_for_is_for_rows_that_name_none():
    assert found("ПІБ;Група / {O};Б-31 / {H};", "group") == ["Б-31", "Д-1"]
    assert found("Список групи Б-31 / {O}", "group") == ["Д-1"]
    assert found("Список групи Б-31 / {O}", "group", group="") == ["Б-31"]
    assert found("Львів – 2026 / {O} / Всього 1 / Б-9", "group", group="") == [""]
    once_merged = "Група;ПІБ / Б-31;{O} / ;{H} / Б-32;{I} / ;Бондар Ігор"
    assert found(once_merged, "group") == ["Б-31", "Б-31", "Б-32", "Б-32"]


@pytest.mark.parametrize("save", FORMATS)
def test_every_visible_sheet_is_read_and_the_others_are_named(save):
    rows = [["Група", "ПІБ"], ["Б-31", OLEH], ["", HANNA], ["", "Разом"]]
    content = save(
        Sheet("Вступ", [["Київський Політех"], ["Металеві конструкції"], ["Бондар Ігор Ілліч"]]),
        Sheet("Торік", [["Мельник Ольга"]], hidden=True),
        Sheet("Перша", rows, merged=[(0, 1, 2)]),
        Sheet("Б-32", [[IVAN]]),
        Sheet("Викладачі", [["ПІБ"], ["Бондар Ігор Ілліч"]]),
    )
    assert found(content, "name", "group") == [OLEH, "Б-31", HANNA, "Б-31", IVAN, "Б-32"]
    left_out = said(read(content).left_out)
    for part in ("“Вступ” is not", "“Торік” is hidden", "“Викладачі” is not", "row 4: Разом"):
        assert part in left_out


@pytest.mark.parametrize("save", FORMATS)
def test_a_hidden_or_struck_row_is_in_doubt(save):
    sheet = Sheet("Б-31", [["ПІБ"], [OLEH], [HANNA], [IVAN]], hidden_rows=[1], struck_rows=[3])
    doubts = {place: said([text]) for place, text in read(save(sheet)).doubts.items()}
    assert doubts == {0: "the row is hidden", 2: "the name is struck through"}


@pytest.mark.parametrize(
    "text",
    [
        "ПІБ;Примітка / {O};староста / {H};відрахована наказом № 5",
        "{O} / {H} (академ. відпустка)",
        "{O};академічна стипендія / {H};отчислена",
        "Відраховано: 1 / {O} / Відраховані: / {H}",
    ],
)
def test_one_who_is_said_to_have_left_is_in_doubt(text):
    assert found(text, "name") == [OLEH, HANNA] and list(read(text).doubts) == [1]


def test_a_title_that_gave_the_group_is_not_left_out():
    assert not read("Група Б-31 / {O} / Група Б-32 / {I}").left_out
    assert not read("Список групи Б-31 / {O}", group="").left_out
    assert "Б-31" in said(read("Список групи Б-31 / {O}").left_out)


def test_a_name_merged_over_two_rows_is_one_student():
    rows = [["ПІБ", "Тема"], [OLEH, "балка"], ["", "колона"]]
    assert found(xlsx(Sheet("1", rows, merged=[(0, 1, 2)])), "name") == [OLEH]


def test_whatever_is_left_out_is_named():
    roster = read(
        "ПІБ;Email;Пара / доц. Бондар І.І. / {O};o.example.org;{I} / {H};h@example.org;{I}"
    )
    left_out = said(roster.left_out)
    assert "Row 2: доц. Бондар" in left_out and "Column C" in left_out
    assert "“o.example.org” is not an email" in left_out


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("ПІБ;Варіант / {O};3,5", "Row 2: A variant's number"),
        ("ПІБ;Варіант / {O};#N/A", "error #N/A"),
        ("ПІБ;Шифр / {O};OПШЕВ", "Latin letter"),
        ("ПІБ / Жук ?ван", "lost some letters"),
        ("{O} / Жук ?ван", "lost some letters"),
        ("ПІБ / {O} {H}", "several names"),
        ("ПІБ / " + "Ж" * 81, "80"),
        ("ПІБ;Група", "No students"),
        ("id;value / beam.M;1", "No students"),
        (xlsx(Sheet("1", [["ПІБ"], [OLEH], ["=B1"]])), "A3 has a formula"),
    ],
    ids=range(10),
)
def test_a_row_that_cannot_be_read_is_an_error(content, cause):
    assert cause in said(read(content).errors)


def person(name, email="", group="Б-31"):
    return Entry(name, group, "", None, email)


@pytest.mark.parametrize(
    ("listed", "state"),
    [
        (person("ШЕВЧЕНКО ОЛЕГ ПЕТРОВИЧ"), "known"),
        (person("Шевченко Олег"), "known"),
        (person("Шевченко О.П."), "known"),
        (person("Коваль Олег Петрович", "O@example.org"), "known"),
        (person("Жук Іван"), "known"),
        (person("Шевченко Олег Ілліч"), "new"),
        (person("Шевченко Ольга"), "new"),
        (person("Жук Іванна"), "new"),
        (person("Коваль Ганна", "o@example.org"), "new"),
        (person(OLEH, group="Б-32"), "new"),
    ],
)
def test_a_student_is_known_in_another_spelling(listed, state):
    saved = [person(OLEH, "o@example.org"), person("Жук Iван")]  # with a Latin I
    assert match([listed], saved)[0].state == state


def test_a_saved_student_answers_for_the_row_that_fits_best():
    listed = [person("Шевченко О."), person(OLEH), person(OLEH, "o@example.org")]
    states = [each.state for each in match(listed, [person(OLEH, "o@example.org")])]
    assert states == ["new", "namesake", "known"]


def test_initials_that_fit_two_are_told_by_variant_or_email_and_never_by_order():
    short = Entry("Савчук І.П.", "Б-31", "", 4, "s@example.org")
    iryna, ihor = person("Савчук Ірина Павлівна"), person("Савчук Ігор Петрович")

    def states(listed, saved):
        return [each.state for each in match(listed, saved)]

    for marked in (ihor._replace(number=4), ihor._replace(email="s@example.org")):
        assert states([iryna, marked], [short]) == ["new", "known"]
        assert match([short], [iryna, marked])[0].saved == 1
    assert states([iryna, ihor], [short]) == ["ambiguous", "ambiguous"]
    assert match([short], [iryna, ihor])[0].alike == (0, 1)


def test_a_group_is_the_same_in_another_spelling():
    listed = [person(OLEH, group=group) for group in ("мб 31", "MБ–31", "МБ-3-1")]
    assert [each.group for each in spelled_as(listed, ["МБ-31"])] == ["МБ-31", "МБ-31", "МБ-3-1"]

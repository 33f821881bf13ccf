"""A list's way into the groups: by the preview, and by `manage.py enrol`."""

import json

import pytest
from django.contrib.auth.models import User
from django.core.management import call_command
from django.urls import reverse

from coursework.classroom import accounts
from coursework.classroom.models import Group, Student
from tests.classroom import NAMES, faculty, instructor
from tests.tabs import Tab

pytestmark = pytest.mark.usefixtures("tables")


def previewed(client, pasted, group="Б-31"):
    return client.post(reverse("import"), {"group": group, "pasted": pasted})


def sent(client, preview, changes=()):
    """The preview's form, as a browser sends it."""
    fields = {f"row-{place}": answer for place, *_, answer in preview.context["rows"]}
    for form in preview.context["forms"]:
        fields |= {field.html_name: field.value() or "" for field in form}
    data = {"listed": preview.context["listed"]} | fields | dict(changes)
    return client.post(reverse("import"), data)


def saved(*fields):
    return list(Student.objects.values_list(*fields))


def test_a_list_is_saved_once_and_namesakes_are_asked_about():
    _user, client = instructor("owner")
    listed = "Жук Іван\nКоваль Ганна\nЖук Іван"
    preview = previewed(client, listed)
    assert sent(client, preview).status_code == 400 and not Student.objects.exists()
    for _click in range(2):
        sent(client, preview, {"row-2": "add"})
    sent(client, previewed(client, listed))
    assert saved("number", "name") == [(1, "Жук Іван"), (2, "Коваль Ганна"), (3, "Жук Іван")]


def test_a_changed_guess_is_shown_before_it_is_saved():
    _user, client = instructor("owner")
    preview = previewed(client, "Хто;Бал;Де\nЗиновій Білик;7;перша\nдоц. Бондар І.І.", group="")
    assert preview.status_code == 400 and "доц. Бондар І.І." in preview.text
    twice = {"table-0-column-1": "name"}
    assert sent(client, preview, twice).context["forms"][0].errors
    changes = {"table-0-order": "given", "table-0-column-1": "number", "table-0-column-2": "group"}
    preview = sent(client, preview, changes)
    assert "Білик Зиновій" in preview.text and not Student.objects.exists()
    sent(client, preview)
    assert saved("name", "cipher", "number", "group__name") == [
        ("Білик Зиновій", "ЗИБІЛ", 7, "перша")
    ]


def test_a_column_that_cannot_be_read_can_be_set_aside():
    _user, client = instructor("owner")
    preview = previewed(client, "ПІБ;Варіант\nЖук Іван;А\nКоваль Ганна;2")
    assert sent(client, preview).status_code == 400 and not Student.objects.exists()
    sent(client, sent(client, preview, {"table-0-column-1": ""}))
    assert saved("name") == [("Жук Іван",), ("Коваль Ганна",)]


def test_an_email_is_gained_shown_and_edited():
    site = faculty()
    student, client = site.work.student, site.teacher
    sent(client, previewed(client, "Full name,Email address\nОлег Шевченко,o@example.org"))
    assert Student.objects.count() == 2
    assert "o@example.org" in client.get(site.group.get_absolute_url()).text
    fields = {"name": student.name, "number": 1, "cipher": student.cipher}
    page = reverse("student", args=[student.id])
    assert client.post(page, fields | {"email": "nobody"}).status_code == 400
    client.post(page, fields | {"email": "oleh@example.org"})
    sent(client, previewed(client, "Full name,Email address\nОлег Шевченко,o@example.org"))
    assert saved("email") == [("oleh@example.org",), ("",)]


def test_rows_that_fit_the_same_initials_are_asked_about():
    _user, client = instructor("owner")
    sent(client, previewed(client, "Савчук І.П."))
    preview = previewed(client, "Савчук Ірина Павлівна\nСавчук Ігор Петрович")
    assert sent(client, preview).status_code == 400
    for _click in range(2):
        sent(client, preview, {"row-0": "add", "row-1": "skip"})
    assert saved("name") == [("Савчук І.П.",), ("Савчук Ірина Павлівна",)]


def test_one_who_has_left_is_added_only_by_a_tick():
    _user, client = instructor("owner")
    preview = previewed(client, "Жук Іван (відрахований)\nКоваль Ганна")
    assert "відрахований" in preview.text
    sent(client, preview)
    assert saved("number", "name") == [(1, "Коваль Ганна")]
    sent(client, preview, {"row-0": "add"})
    assert saved("number", "name") == [(1, "Коваль Ганна"), (2, "Жук Іван")]


def test_a_corrected_list_updates_those_who_are_chosen():
    _user, client = instructor("owner")
    sent(client, previewed(client, "Бойко Іван Ілліч\nМельник Ольга\nЖук Іван"))
    Student.objects.filter(name="Жук Іван").update(cipher="АБВГД")
    before = saved("name", "cipher", "number")
    listed = "ПІБ;Варіант\nБойко І.І.;9\nМельник Ольга Іванівна;\nЖук Іван Ілліч;"
    preview = previewed(client, listed)
    assert "на сайті — 1, у списку — 9" in preview.text
    sent(client, preview)
    assert saved("name", "cipher", "number") == before
    sent(client, preview, {"row-1": "update"})
    olha = ("Мельник Ольга Іванівна", "ОІМЕЛ", 2)
    assert saved("name", "cipher", "number") == [before[0], olha, before[2]]
    sent(client, preview, {"update": ""})
    others = [("Жук Іван Ілліч", "АБВГД", 3), ("Бойко Іван Ілліч", "ІІБОЙ", 9)]
    assert saved("name", "cipher", "number") == [olha, *others]
    sent(client, previewed(client, "ПІБ;Шифр\nЖук Іван Ілліч;ІІЖУК"), {"update": ""})
    assert Student.objects.get(number=3).cipher == "ІІЖУК"


def test_an_old_preview_does_not_undo_a_later_edit():
    _user, client = instructor("owner")
    sent(client, previewed(client, "Жук Іван"))
    preview = previewed(client, "ПІБ;Варіант\nЖук Іван;9")
    Student.objects.update(number=5)
    assert "не оновлено" in client.get(sent(client, preview, {"update": ""}).url).text
    assert saved("number") == [(5,)]


def test_a_list_changes_a_seen_variant_only_after_confirmation():
    site = faculty(course="frame", part="bar")
    site.student.get(site.work.get_absolute_url())
    preview = previewed(site.teacher, f"ПІБ;Варіант\n{NAMES[0]};2\n{NAMES[1]};3")
    page = sent(site.teacher, preview, {"update": ""}).url
    variants = site.assignment.works.order_by("student__number").values_list("variant", flat=True)
    assert list(variants.all()) == ["1", "3"]
    [change] = site.teacher.get(page).context["changes"]
    _other, stranger = instructor("other")
    stranger.post(page, {"change": change.key})
    assert list(variants.all()) == ["1", "3"] and not stranger.get(page).context["changes"]
    site.teacher.post(page, {"change": change.key})
    assert list(variants.all()) == ["2", "3"]


def test_a_cipher_that_a_new_name_leaves_behind_is_pointed_out():
    _user, client = instructor("owner")
    sent(client, previewed(client, "Мельник Ольга"))
    page = reverse("student", args=[Student.objects.get().id])
    answer = Tab(client, page).send({"name": "Мельник Ольга Іванівна"})
    assert "ОІМЕЛ" in client.get(answer.url).text and saved("cipher") == [("ОЛМЕЛ",)]


@pytest.fixture
def enrol(tmp_path, capsys):
    def run(text, *flags):
        """What it printed, or its exit status; and what it said."""
        path = tmp_path / "list.csv"
        path.write_text(text, "utf-8")
        try:
            call_command("enrol", str(path), "--lang", "en", *flags)
        except SystemExit as stop:
            return stop.code, capsys.readouterr().err
        printed = capsys.readouterr()
        return json.loads(printed.out), printed.err

    return run


def test_the_command_prints_the_same_dry_or_not_and_saves_once(enrol):
    text = "Ім'я,Прізвище,Email,Групи,Варіант\nІван,Жук,,,\nГанна,Коваль,h@example.org,Б-31,1\n"
    expected = [
        {"name": "Жук Іван", "group": "Б-31", "cipher": "ІВЖУК", "number": 2, "email": ""},
        {"name": "Коваль Ганна", "group": "Б-31", "cipher": "ГАКОВ", "number": 1, "email": "h@example.org"},
    ]  # fmt: skip
    assert enrol(text, "--group", "Б-31", "--dry-run") == (expected, "")
    assert not User.objects.exists() and not Group.objects.exists()
    for _time in range(2):
        assert enrol(text, "--group", "Б-31") == (expected, "")
    assert saved("number", "name") == [(1, "Коваль Ганна"), (2, "Жук Іван")]
    assert Group.objects.get().owner == accounts.first_instructor()


def test_the_command_tells_namesakes_by_their_emails(enrol):
    text = "Жук Іван;a@example.org\nЖук Іван;b@example.org\nЖук Іван;a@example.org"
    for _time in range(2):
        _printed, said = enrol(text, "--group", "Б-31")
        assert saved("email") == [("a@example.org",), ("b@example.org",)] and "twice" in said


def test_the_command_does_not_guess_between_initials(enrol):
    enrol("ПІБ;Варіант\nСавчук І.П.;4", "--group", "Б-31")
    status, said = enrol("Савчук Ірина Павлівна\nСавчук Ігор Петрович", "--group", "Б-31")
    assert status == 2 and "Савчук І.П." in said
    enrol("ПІБ;Варіант\nСавчук Ірина Павлівна;5\nСавчук Ігор Петрович;4", "--group", "Б-31")
    assert saved("number", "name") == [(4, "Савчук І.П."), (5, "Савчук Ірина Павлівна")]


def test_the_command_names_who_has_left_and_what_differs(enrol):
    _printed, said = enrol("Жук Іван (відрахований)\nКоваль Ганна", "--group", "Б-31")
    assert "Жук Іван is not added" in said
    _printed, said = enrol("ПІБ;Варіант\nКоваль Ганна;9", "--group", "Б-31")
    assert "the site has 1, the list has 9" in said
    assert saved("number", "name") == [(1, "Коваль Ганна")]


def test_a_group_is_read_under_an_ascii_locale(enrol):
    escaped = "Б-31".encode().decode("ascii", "surrogateescape")
    assert enrol("Жук Іван", "--group", escaped)[0][0]["group"] == "Б-31"


def test_whose_groups_they_become(enrol):
    site, (other, _client) = faculty(), instructor("other")
    enrol("Жук Іван", "--group", "Б-32", "--instructor", "other")
    enrol("Коваль Ганна", "--group", "Б-32")
    assert other.taught.get().students.count() == 2
    assert "owner" in enrol("Жук Іван", "--group", "Б-33")[1] and site.owner.taught.count() == 2
    enrol("Жук Іван", "--group", "Б-31")
    assert site.assignment.works.count() == 3
    Group.objects.create(owner=other, name="Б-31")
    status, said = enrol("Бондар Ігор", "--group", "Б-31")
    assert status == 2 and "owner, other" in said


@pytest.mark.parametrize(
    ("text", "flags", "cause"),
    [
        ("Список\nЖук Іван", [], "--group"),
        ("Жук Іван", ["--group", "Б" * 31], "30"),
        ("Жук Іван", ["--group", "Б", "--instructor", "nobody"], "nobody"),
        ("ПІБ;Варіант\nЖук Іван;1\nКоваль Ганна;0", ["--group", "Б"], "Row 3"),
        ("Жук Іван\n" * 2001, ["--group", "Б"], "2000"),
    ],
    ids=["no group", "long group", "no instructor", "variant", "too many"],
)
def test_bad_input_is_one_line_and_saves_nobody(enrol, text, flags, cause):
    status, said = enrol(text, *flags)
    assert status == 2 and cause in said and said.count("\n") == 1
    assert not Student.objects.exists()

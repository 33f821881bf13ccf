import pytest

pytestmark = pytest.mark.usefixtures("tables")


def language(client, path):
    page = client.get(path, headers={"accept-language": "ru"})
    assert f'<html lang="{page["Content-Language"]}"' in page.text
    return page["Content-Language"]


def test_the_address_beats_the_last_language_picked_which_beats_the_browsers(client):
    paths = ("/", "/?lang=de", "/?lang=+EN", "/", "/nothing/", "/?lang=uk", "/")
    assert [language(client, path) for path in paths] == ["ru", "ru", "en", "en", "en", "uk", "uk"]


def test_a_notes_language_is_not_taken_for_its_readers(client):
    client.cookies["django_language"] = "uk"  # as 0.2.0 sets it
    assert language(client, "/solve/elements/?lang=en") == "en"
    assert language(client, "/") == "uk"

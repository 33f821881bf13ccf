import re

import pytest
from babel.messages.pofile import read_po

from coursework.server.catalogues import SOURCES
from tests.messages import extracted

MARKUP = re.compile(r"\{[^}]*\}|%\(\w+\)s")


@pytest.mark.parametrize("path", SOURCES, ids=lambda path: path.stem)
def test_every_message_is_translated_with_its_arguments(path):
    with path.open("rb") as file:
        catalogue = {(m.context, m.id): m.string for m in read_po(file) if m.id}
    assert set(catalogue) == set(extracted()), "run scripts/messages"
    for (_context, message), translated in catalogue.items():
        assert translated, message
        assert set(MARKUP.findall(translated)) == set(MARKUP.findall(message)), message
        assert translated.count("$") % 2 == 0, message

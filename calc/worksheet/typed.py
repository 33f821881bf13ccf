"""The one reader of what people type: numbers, names from a list, and free text."""

import difflib
import math
import re
import unicodedata
from collections.abc import Iterable

from calc.worksheet.text import BadInput, _

LONGEST = 200

_DASHES = dict.fromkeys(map(ord, "−–—‐‑‒"), "-")
_NUMBER = re.compile(
    r"[+-]?(?:(?:[0-9]{1,3}(?: [0-9]{3})+|[0-9]+)(?:[.,][0-9]*)?|[.,][0-9]+)(?:[eE][+-]?[0-9]+)?"
)
# Letters that look the same in both alphabets.
LATIN_TWINS = "ABCEHIKMOPTXY"
CYRILLIC_TWINS = "АВСЕНІКМОРТХУ"
_LOOKALIKES = str.maketrans(CYRILLIC_TWINS, LATIN_TWINS) | _DASHES
_SIGNS = str.maketrans("×*,", "XX.", " ")


def read_text(typed: str, longest: int = LONGEST) -> str:
    """One line, composed, with single plain spaces and nothing invisible."""
    if len(typed) > 10 * longest:
        raise _too_long(longest)
    spaced = " ".join(unicodedata.normalize("NFC", typed).split())
    text = "".join(c for c in spaced if unicodedata.category(c) not in ("Cc", "Cf", "Cs")).strip()
    if len(text) > longest:
        raise _too_long(longest)
    return text


def _too_long(longest: int) -> BadInput:
    return BadInput(_("The text is too long: the limit is {limit} characters.", limit=longest))


def read_number(typed: str) -> float:
    """`23,5`, `23.5`, `1 250,4` or `−4,2`. A comma is always the decimal mark."""
    text = read_text(typed).translate(_DASHES)
    if not text:
        raise BadInput(_("Enter a number."))
    if not _NUMBER.fullmatch(text):
        raise BadInput(
            _("“{text}” is not a number. Use digits with one decimal comma or point.", text=text)
        )
    number = float(text.replace(" ", "").replace(",", "."))
    if not math.isfinite(number):
        raise BadInput(_("The number “{text}” is too large.", text=text))
    return float(f"{number:.12g}")


def lookalike(text: str) -> str:
    """In capitals, and in Latin letters wherever the two alphabets look the same."""
    return text.upper().translate(_LOOKALIKES)


def folded(name: str) -> str:
    """What is left of a name when case, spaces and the choice of alphabet are set aside."""
    return lookalike(name).translate(_SIGNS)


def read_name(typed: str, names: Iterable[str], prefixes: str = "") -> str:
    """The name meant: `C245` in either alphabet, `160х100х12` for `L160x100x12`, `50б1`.

    `prefixes` are the profile signs that may be typed before a name, or left out.
    """
    text = read_text(typed)
    known = {folded(name).lstrip(prefixes): name for name in names}
    wanted = folded(text.removeprefix("№")).lstrip(prefixes)
    if wanted in known:
        return known[wanted]
    if len(known) <= 10:
        listed = ", ".join(known.values())
        if not text:
            raise BadInput(_("Choose one of: {names}.", names=listed))
        raise BadInput(_("“{text}” is not known. Choose one of: {names}.", text=text, names=listed))
    nearest = ", ".join(known[key] for key in difflib.get_close_matches(wanted, known, 3, 0))
    raise BadInput(_("“{text}” is not known. The nearest are: {names}.", text=text, names=nearest))

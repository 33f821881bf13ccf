"""A student's cipher: the initials of given name and patronymic, then three letters of the surname."""

from typing import NamedTuple

from calc.worksheet import BadInput, _
from calc.worksheet.typed import CYRILLIC_TWINS, LATIN_TWINS, read_text

LENGTH = 5
ALPHABET = "АБВГҐДЕЄЖЗИІЇЙКЛМНОПРСТУФХЦЧШЩЬЮЯ"

_SKIPPED = " '’ʼ‘`´′-‐‑–—"
_TWINS = dict(zip(LATIN_TWINS, CYRILLIC_TWINS, strict=True)) | {"Ï": "Ї"}


class Cipher(NamedTuple):
    letters: str
    # The name does not fit the rule, so the instructor has to agree to this cipher.
    improvised: bool = False


def letters_of(typed: str, field: str) -> str:
    try:
        letters = "".join(c for c in read_text(typed).upper() if c not in _SKIPPED)
    except BadInput as error:
        raise BadInput(error.text, field) from None
    for letter in letters:
        if letter in _TWINS:
            text = _(
                "“{letter}” here is a Latin letter. Type the Cyrillic “{twin}”, which looks the same.",
                letter=letter,
                twin=_TWINS[letter],
            )
            raise BadInput(text, field)
        if letter not in ALPHABET:
            text = _(
                "“{letter}” is not a Ukrainian letter. The cipher comes from the Ukrainian "
                "spelling of the name.",
                letter=letter,
            )
            raise BadInput(text, field)
    return letters


def read_cipher(typed: str) -> str:
    letters = letters_of(typed, "cipher")
    if len(letters) != LENGTH:
        text = _("A cipher has five letters, and this one has {count}.", count=len(letters))
        raise BadInput(text, "cipher")
    return letters


def forming(surname: str, given: str, patronymic: str) -> Cipher:
    """The cipher as far as the name gives it, with a space for each letter still unknown."""
    last, first = letters_of(surname, "surname"), letters_of(given, "given")
    middle = letters_of(patronymic, "patronymic")
    initials = first[:1].ljust(1) + (middle or first[1:])[:1].ljust(1)
    return Cipher(initials + last[:3].ljust(3, last[-1:] or " "), not middle or len(last) < 3)


def cipher_of(surname: str, given: str, patronymic: str = "") -> Cipher:
    cipher = forming(surname, given, patronymic)
    if " " in cipher.letters[2:]:
        raise BadInput(_("Enter the surname."), "surname")
    if " " in cipher.letters:
        raise BadInput(_("Enter the given name in full."), "given")
    return cipher

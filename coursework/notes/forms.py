"""The form that turns a name into a cipher."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext_lazy

from calc.courses import cipher
from calc.worksheet import BadInput
from calc.worksheet.typed import read_text
from coursework.documents.wording import plain

_NAME = ("surname", "given", "patronymic")


def _text(label: Any, autocomplete: str, longest: int = 26) -> forms.CharField:
    widget = forms.TextInput({"autocomplete": autocomplete, "spellcheck": "false", "lang": "uk"})
    return forms.CharField(label=label, required=False, max_length=longest, widget=widget)


class CipherForm(forms.Form):
    """While it is not `complete`, a name or cipher that is only begun is no error."""

    surname = _text(gettext_lazy("Surname"), "family-name", 36)
    given = _text(gettext_lazy("Given name"), "given-name", 20)
    patronymic = _text(gettext_lazy("Patronymic"), "additional-name", 22)

    def __init__(self, data: QueryDict, complete: bool) -> None:
        super().__init__(data, label_suffix="")
        self.fields["cipher"] = _text(gettext_lazy("Or the cipher itself"), "off", 20)
        self.complete = complete
        self.result = cipher.Cipher(" " * cipher.LENGTH)

    @property
    def full_name(self) -> str:
        return read_text(" ".join(self.cleaned_data[part] for part in _NAME))

    def clean(self) -> None:
        if self.errors:
            return
        typed, name = self.cleaned_data["cipher"], [self.cleaned_data[part] for part in _NAME]
        try:
            if not typed:
                self.result = (cipher.cipher_of if self.complete else cipher.forming)(*name)
            elif self.complete or len(cipher.letters_of(typed, "cipher")) > cipher.LENGTH:
                self.result = cipher.Cipher(cipher.read_cipher(typed))
            else:
                self.result = cipher.Cipher(cipher.letters_of(typed, "cipher").ljust(cipher.LENGTH))
        except BadInput as error:
            self.add_error(error.field, plain(error.text))

    @property
    def needs_agreement(self) -> bool:
        return self.result.improvised and " " not in self.result.letters

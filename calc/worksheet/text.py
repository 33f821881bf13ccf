"""Words that are put into a language only when they are shown.

A message is English. `$A_n$` in it is a symbol. `{name}` is an argument: a number with its unit,
a name or another text. `{name:=}` is a quantity with its symbol, as in "A = 30.04 cm²", and
`{name:symbol}` its symbol alone. `{name:accusative}` is a field's label as the object of a verb.
"""

from collections.abc import Collection, Mapping
from typing import NamedTuple


class Text(NamedTuple):
    message: str
    arguments: Mapping[str, object]


def _(message: str, /, **arguments: object) -> Text:
    """Mark a message for the catalogues."""
    return Text(message, arguments)


class Verbatim(Text):
    """Symbols, names and numbers alone, which are the same in every language."""

    __slots__ = ()


def verbatim(message: str, /, **arguments: object) -> Text:
    return Verbatim(message, arguments)


class BadInput(ValueError):
    """Input that cannot be used. `field` is the id or form field at fault, where one is.

    Where values cannot be used together, `suspects` are the others that could be changed.
    """

    def __init__(self, text: Text, field: str = "", suspects: tuple[str, ...] = ()) -> None:
        super().__init__(text.message, dict(text.arguments))
        self.text = text
        self.field = field
        self.suspects = suspects

    def blamed_among(self, ids: Collection[str]) -> str | None:
        return next((id for id in (self.field, *self.suspects) if id in ids), None)

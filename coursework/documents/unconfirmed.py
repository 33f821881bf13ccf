"""What the user is told of figures that were not compared with their standard.

It is the program's own word, so it is never part of what the student hands in.
"""

from collections.abc import Iterable

from calc.courses import Worksheet
from calc.worksheet import Quantity, Text, _, verbatim
from calc.worksheet.steps import Step
from coursework.documents.sentences import listed
from coursework.documents.wording import plain


def notices(worksheet: Worksheet) -> list[Text]:
    """For the whole note."""
    return caveats(worksheet.steps.values())


def caveats(steps: Iterable[Step]) -> list[Text]:
    """One for each table that these steps take such figures from."""
    tables: dict[str, tuple[Text, dict[str, Text]]] = {}
    for step in steps:
        if (cited := step.citation) and cited.unconfirmed:
            pattern = "{source}, {place}" if cited.place else "{source}"
            table = verbatim(pattern, source=cited.source.short, place=cited.place)
            _table, figures = tables.setdefault(repr(table), (table, {}))
            figures.setdefault(plain(_name(step)), _name(step))
    return [
        _(
            "{table}: not compared with the printed standard ({figures}).",
            table=table,
            figures=listed([*figures.values()]),
        )
        for table, figures in tables.values()
    ]


def _name(step: Step) -> Text:
    named = isinstance(step.result, Quantity) and step.result.symbol
    return verbatim("{figure:=}" if named else "{figure}", figure=step.result)

"""One number or profile in a note, with what stands around it."""

import re
from dataclasses import dataclass

from calc.proofreading import Printed, Statement
from calc.worksheet.dimensions import Unit

LEAD = 160  # characters of the prose before a mention that are taken to be about it
ADOPTS = re.compile(
    r"прийм|прийн|приним|приня[тв]|признач|назнач|беремо|бер[её]м|візьм|возьм|обира|вибира|выбира|"
    r"зада[єёе]м|ставимо|ставим|конструктивн|adopt|\btake",
    re.I,
)


@dataclass(frozen=True, eq=False)
class Mention:
    paragraph: int
    start: int
    text: str  # the line, as it is shown beside a value
    lead: str
    figure: Printed | None = None
    symbol: str = ""
    names: tuple[str, ...] = ()  # for a profile: what it may be read as
    statement: Statement | None = None
    adopts: bool = False
    heading: str = ""
    row: str = ""  # in a table: the name of its row

    @property
    def operands(self) -> tuple[float, ...]:
        return self.statement.operands if self.statement else ()

    @property
    def is_prose(self) -> bool:
        return not (self.symbol or self.statement)


def shown(text: str) -> str:
    return " ".join(re.sub(r"[{}]", "", re.sub(r"([_^])\{([^{}]*)\}", r"\1(\2)", text)).split())


def printed(text: str, unit: Unit | None) -> Printed:
    digits = re.sub(r"[  ]", "", text).replace(",", ".").replace("−", "-").replace("–", "-")
    decimals = len(digits.partition(".")[2])
    return Printed(
        number=float(digits), unit=unit, text=text, last_place=10.0**-decimals, one_in=False
    )

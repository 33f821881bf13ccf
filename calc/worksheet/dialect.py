"""A guide's own symbols and terms, where they are not those that the members are written in."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from calc.worksheet.fields import Amount, Field
from calc.worksheet.steps import (
    Block,
    Comparison,
    Figure,
    Heading,
    Listing,
    Prose,
    Step,
    Tabulation,
)
from calc.worksheet.text import Text


@dataclass(frozen=True, eq=False)
class Dialect:
    symbols: Mapping[str, str] = field(default_factory=dict)  # by the step's id
    # A member's sentence or label, and this guide's, which takes the same arguments.
    words: Iterable[tuple[Text, Text]] = ()

    @cached_property
    def _messages(self) -> dict[str, str]:
        return {usual.message: own.message for usual, own in self.words}

    def text(self, text: Any) -> Any:
        """A text in this guide's words. Anything else comes back as it is."""
        if not isinstance(text, Text):
            return text
        arguments = {name: self.text(value) for name, value in text.arguments.items()}
        return type(text)(self._messages.get(text.message, text.message), arguments)

    def fields(self, fields: Mapping[str, Field]) -> dict[str, Field]:
        return {id: self._field(id, each) for id, each in fields.items()}

    def _field(self, id: str, each: Field) -> Field:
        each = replace(each, label=self.text(each.label))
        if isinstance(each, Amount) and id in self.symbols:
            return replace(each, symbol=self.symbols[id])
        return each

    def blocks(self, blocks: list[Block]) -> list[Block]:
        return list(map(self._block, blocks)) if self._messages else blocks

    def _block(self, block: Block) -> Block:
        match block:
            case Step():
                block.label, block.text = self.text(block.label), self.text(block.text)
            case Heading():
                return replace(block, title=self.text(block.title))
            case Prose() | Comparison():
                return replace(block, text=self.text(block.text))
            case Figure():
                return replace(block, caption=self.text(block.caption))
            case Listing():
                for row in block.rows:
                    self._block(row)
                return replace(block, caption=self.text(block.caption))
            case Tabulation():
                head, *rows = ([*map(self.text, row)] for row in (block.head, *block.rows))
                return replace(block, caption=self.text(block.caption), head=head, rows=rows)
        return block

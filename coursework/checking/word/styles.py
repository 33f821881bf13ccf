"""What a document's formatting means for its text, whether given directly or by a style."""

import re
from typing import NamedTuple

from coursework.checking.word.markup import (
    Element,
    attribute,
    child,
    children,
    is_on,
    number,
    short,
)

_LONGEST_LINEAGE = 12
_BODY_LEVEL = 9  # of the outline


class Look(NamedTuple):
    """Of a run."""

    script: str = ""  # subscript or superscript
    raised: int = 0
    font: str = ""
    hidden: bool = False

    def changed_by(self, properties: Element | None) -> "Look":
        script, raised, font, hidden = self
        for each in () if properties is None else properties:
            match short(each.tag):
                case "w:rFonts":
                    font = attribute(each, "w:ascii", font)
                case "w:vertAlign":
                    script = attribute(each, "w:val").replace("baseline", "")
                case "w:position":
                    raised = number(each)
                case "w:vanish":
                    hidden = is_on(each)
        return Look(script, raised, font, hidden)


class Role(NamedTuple):
    """Of a paragraph."""

    level: int = _BODY_LEVEL
    in_contents: bool = False

    @property
    def heading(self) -> bool:
        return self.level < _BODY_LEVEL

    def changed_by(self, properties: Element | None) -> "Role":
        return self._replace(level=number(child(properties, "w:outlineLvl"), self.level))


class Styles:
    def __init__(self, part: Element | None) -> None:
        styles = () if part is None else children(part, "w:style")
        self._styles = {id: style for style in styles if (id := attribute(style, "w:styleId"))}
        self._bases = {
            id: attribute(child(style, "w:basedOn"), "w:val") for id, style in self._styles.items()
        }
        self._looks: dict[str, Look] = {}
        self._roles: dict[str, Role] = {}

    def look(self, run: Element) -> Look:
        properties = child(run, "w:rPr")
        if (id := attribute(child(properties, "w:rStyle"), "w:val")) not in self._looks:
            self._looks[id] = Look()
            for style in self._lineage(id):
                self._looks[id] = self._looks[id].changed_by(child(style, "w:rPr"))
        return self._looks[id].changed_by(properties)

    def role(self, paragraph: Element) -> Role:
        properties = child(paragraph, "w:pPr")
        if (id := attribute(child(properties, "w:pStyle"), "w:val")) not in self._roles:
            self._roles[id] = Role()
            for style in self._lineage(id):
                self._roles[id] = _by_name(style, self._roles[id]).changed_by(child(style, "w:pPr"))
        return self._roles[id].changed_by(properties)

    def _lineage(self, id: str) -> list[Element]:
        """From the style that it is based on in the end, down to itself."""
        lineage: list[Element] = []
        while id in self._styles and len(lineage) < _LONGEST_LINEAGE:
            lineage.insert(0, self._styles[id])
            id = self._bases[id]
        return lineage


def _by_name(style: Element, inherited: Role) -> Role:
    """Word's own styles keep their English names in every language."""
    name = attribute(child(style, "w:name"), "w:val").lower()
    if heading := re.fullmatch("heading ([1-9])", name):
        return Role(level=int(heading[1]) - 1)
    return Role(in_contents=True) if re.fullmatch("toc [1-9]", name) else inherited

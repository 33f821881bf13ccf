"""What a document's formatting means for its text, whether given directly or by a style."""

import re
from collections import defaultdict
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


_PLAIN, _BODY = Look(), Role()


class Styles:
    def __init__(self, part: Element | None) -> None:
        self._looks: dict[str, Look] = {}
        self._roles: dict[str, Role] = {}
        found = () if part is None else children(part, "w:style")
        styles = {id: style for style in found if (id := attribute(style, "w:styleId"))}
        heirs: defaultdict[str, list[str]] = defaultdict(list)
        for id, style in styles.items():
            heirs[_named(style, "w:basedOn")].append(id)
        ready = [base for base in heirs if base not in styles]
        for base in ready:  # It grows, so each style comes after the one that it is based on.
            for id in heirs[base]:
                self._add(id, styles[id], base)
                ready.append(id)

    def look(self, run: Element) -> Look:
        properties = child(run, "w:rPr")
        return self._looks.get(_named(properties, "w:rStyle"), _PLAIN).changed_by(properties)

    def role(self, paragraph: Element) -> Role:
        properties = child(paragraph, "w:pPr")
        return self._roles.get(_named(properties, "w:pStyle"), _BODY).changed_by(properties)

    def _add(self, id: str, style: Element, base: str) -> None:
        role = _by_name(style, self._roles.get(base, _BODY))
        self._roles[id] = role.changed_by(child(style, "w:pPr"))
        self._looks[id] = self._looks.get(base, _PLAIN).changed_by(child(style, "w:rPr"))


def _named(parent: Element | None, name: str) -> str:
    return attribute(child(parent, name), "w:val")


def _by_name(style: Element, inherited: Role) -> Role:
    """Word's own styles keep their English names in every language."""
    name = _named(style, "w:name").lower()
    if heading := re.fullmatch("heading ([1-9])", name):
        return Role(level=int(heading[1]) - 1)
    return Role(in_contents=True) if re.fullmatch("toc [1-9]", name) else inherited

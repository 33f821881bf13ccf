"""The text of one paragraph, from its runs, fields, equations and objects."""

import re
import unicodedata
from itertools import groupby
from typing import NamedTuple

from coursework.checking.word import eq_field, notation, omml
from coursework.checking.word.embedded import Embedded
from coursework.checking.word.markup import Element, attribute, outermost, short, shown
from coursework.checking.word.styles import Look, Styles

_UNSEEN = ("w:del", "w:moveFrom", "w:rt")
_INDEX = re.compile(r"[-−–]?[\w,.]{1,8}\s*")
_LEAST_RAISED = 3  # half points; less only evens a line out


class _Piece(NamedTuple):
    text: str
    script: str = ""
    raised: int | None = None  # An equation has none.


class Runs:
    def __init__(self, styles: Styles, embedded: Embedded) -> None:
        self.boxes: list[Element] = []  # the text boxes that are anchored in the paragraph
        self._styles, self._embedded = styles, embedded
        self._fields: list[bool] = []  # for each that is open, whether its code is still going on
        self._codes: list[list[_Piece]] = []  # of those whose code is

    def text(self, parent: Element) -> str:
        pieces: list[_Piece] = []
        self._read(parent, Look(), pieces)
        return _joined(pieces)

    def _read(self, parent: Element, look: Look, pieces: list[_Piece]) -> None:
        for element in shown(parent):
            name = short(element.tag)
            if name.endswith("Pr") or name in _UNSEEN:
                continue
            if name in ("w:r", "m:r"):
                self._read(element, self._styles.look(element), pieces)
            elif piece := self._piece(name, element, look):
                if piece.text and not look.hidden:
                    (self._codes[-1] if self._codes else pieces).append(piece)
            else:
                self._read(element, look, pieces)

    def _piece(self, name: str, element: Element, look: Look) -> _Piece | None:
        """None, for what only holds runs: a hyperlink, an insertion."""
        match name:
            case "w:instrText" if not self._codes:
                return _Piece("")
            case "w:t" | "m:t" | "w:instrText":
                return _Piece(
                    notation.typed(element.text or "", look.font), look.script, look.raised
                )
            case "w:sym":
                return _Piece(_symbol(element), look.script, look.raised)
            case "w:noBreakHyphen":
                return _Piece("-", look.script, look.raised)
            case "w:tab" | "w:ptab":
                return _Piece("\t")
            case "w:br" | "w:cr":
                return _Piece("\n")
            case "w:fldChar":
                return _Piece(self._field(attribute(element, "w:fldCharType")))
            case "w:fldSimple":
                text = eq_field.equation(notation.typed(attribute(element, "w:instr")))
                return _Piece(text) if text else None
            case "w:object" | "w:pict" | "w:drawing":
                if not (look.hidden or self._codes):
                    self.boxes += outermost(element, "w:txbxContent")
                return _Piece(self._embedded.text(element))
        return _Piece(omml.equation(element, self.text)) if name.startswith("m:") else None

    def _field(self, mark: str) -> str:
        """A field is its beginning, its code, perhaps a separator and a result, and its end."""
        if mark == "begin":
            self._fields.append(True)
            self._codes.append([])
            return ""
        in_code = bool(self._fields) and self._fields.pop()
        if mark == "separate":
            self._fields.append(False)
        return eq_field.equation(_joined(self._codes.pop())) if in_code else ""


def _symbol(element: Element) -> str:
    code = attribute(element, "w:char")
    sign = chr(int(code, 16)) if re.fullmatch("[0-9a-fA-F]{1,4}", code) else "\0"
    if unicodedata.category(sign) in ("Cc", "Cs"):  # a control, or half of a character
        return ""
    return notation.typed(sign, attribute(element, "w:font"))


def _joined(pieces: list[_Piece]) -> str:
    """Word cuts text into runs anywhere, so neighbours that look alike are one."""
    if len(pieces) == 1 and not pieces[0].script:
        return pieces[0].text
    texts, before = [], _Piece("")
    for look, alike in groupby(pieces, key=lambda piece: piece[1:]):
        piece = _Piece("".join(each.text for each in alike), *look)
        texts.append(_scripted(piece.text, piece.script or _script_by_position(piece, before)))
        before = piece
    return "".join(texts)


def _script_by_position(piece: _Piece, before: _Piece) -> str:
    """Text is also raised to line it up with an equation, so only what looks like an index is one."""
    if not piece.raised or abs(piece.raised) < _LEAST_RAISED or before.raised != 0:
        return ""
    if before.text[-1].isspace() or not _INDEX.fullmatch(piece.text):
        return ""
    return "superscript" if piece.raised > 0 else "subscript"


def _scripted(text: str, script: str) -> str:
    """The spaces after it stay on the line."""
    if not script or not (index := text.strip()):
        return text
    written = notation.scripts(upper=index) if script == "superscript" else notation.scripts(index)
    return written + text[len(text.rstrip()) :]

"""The records of MTEF, in which Equation 3.0 (version 3) and MathType (version 5) keep an equation."""

from enum import IntEnum
from typing import NamedTuple

_HEADER = 28  # bytes of the stream before the equation
_DEEPEST = 60


class Broken(ValueError):
    pass


class Character(NamedTuple):
    typeface: int
    code: int
    embellishments: tuple[int, ...]


class Line(NamedTuple):
    items: list["Record"]


class Template(NamedTuple):
    selector: int
    variation: int
    items: list["Record"]  # its slots, and then the signs that it is drawn with


class Matrix(NamedTuple):
    """A pile of lines is one of a single column."""

    columns: int
    items: list["Record"]


class Embellishment(NamedTuple):
    kind: int


Record = Character | Line | Template | Matrix | Embellishment


class _Tag(IntEnum):
    END, LINE, CHAR, TMPL, PILE, MATRIX, EMBELL, RULER, FONT, SIZE, FULL = range(11)
    SUBSYM, COLOR, COLOR_DEF, FONT_DEF, EQN_PREFS, ENCODING_DEF = range(14, 20)
    FUTURE = 100


# A record's options.
_NUDGED = 0x08
_NULL, _RULED, _SPACED = 0x01, 0x02, 0x04  # of a line
_PLACE_8, _PLACE_16, _NO_CODE = 0x04, 0x10, 0x20  # of a character: its place in its font
_EMBELLISHED = {3: 0x02, 5: 0x01}
_CMYK, _NAMED = 0x01, 0x04  # of a colour


def parse(stream: bytes) -> tuple[int, Line]:
    """The version and the equation of an object's stream `Equation Native`."""
    reader = _Reader(stream[_HEADER:])
    return reader.version, Line(reader.records(depth=0))


class _Reader:
    def __init__(self, data: bytes) -> None:
        self._data, self._at = data, 0
        self.version = self._byte()
        if self.version not in (3, 5):
            raise Broken
        self._skip(4)  # the platform, and the product with its version
        if self.version == 5:
            self._skip_name()
            self._skip(1)

    def records(self, depth: int) -> list[Record]:
        """Up to the end of their list. The outermost list may end with the data."""
        if depth > _DEEPEST:
            raise Broken
        found: list[Record] = []
        while depth or not found or self._at < len(self._data):
            tag, options = self._byte(), 0
            if self.version == 3:
                options, tag = divmod(tag, 16)
            if tag == _Tag.END:
                break
            if tag > _Tag.EMBELL:
                self._skip_formatting(tag)
            else:
                options = self._byte() if self.version == 5 else options
                found.append(self._record(tag, options, depth + 1))
        return found

    def _record(self, tag: int, options: int, depth: int) -> Record:
        if options & _NUDGED and self._word() == 0x8080:  # which announces a long offset
            self._skip(4)
        match tag:
            case _Tag.CHAR:
                return self._character(options, depth)
            case _Tag.LINE:
                self._skip(2 if options & _SPACED else 0)
                self._skip_own_ruler(options)
                return Line([] if options & _NULL else self.records(depth))
            case _Tag.TMPL:
                selector, variation = self._byte(), self._byte()
                if self.version == 5 and variation & 0x80:
                    variation = variation & 0x7F | self._byte() << 8
                self._skip(1)
                return Template(selector, variation, self.records(depth))
            case _Tag.PILE:
                self._skip(2)
                self._skip_own_ruler(options)
                return Matrix(1, self.records(depth))
            case _Tag.MATRIX:
                self._skip(3)
                rows, columns = self._byte(), self._byte()
                self._skip(rows // 4 + 1 + columns // 4 + 1)  # two bits for each dividing line
                return Matrix(max(columns, 1), self.records(depth))
        return Embellishment(self._word() if self.version == 3 else self._byte())

    def _character(self, options: int, depth: int) -> Character:
        typeface = self._whole() - 128 if self.version == 5 else self._byte() - 128
        if options & _NO_CODE:
            raise Broken
        code = self._word()
        if self.version == 5:
            self._skip(bool(options & _PLACE_8) + 2 * bool(options & _PLACE_16))
        marks = self.records(depth) if options & _EMBELLISHED[self.version] else []
        return Character(
            typeface, code, tuple(m.kind for m in marks if isinstance(m, Embellishment))
        )

    def _skip_formatting(self, tag: int) -> None:
        match tag:
            case _ if _Tag.FULL <= tag <= _Tag.SUBSYM:
                pass
            case _Tag.RULER:
                self._skip(3 * self._byte())
            case _Tag.SIZE:
                self._skip({100: 3, 101: 2}.get(self._byte(), 1))
            case _Tag.FONT if self.version == 3:
                self._skip(2)
                self._skip_name()
            case _Tag.FONT:
                self._whole()
                self._skip(1)
            case _Tag.COLOR:
                self._whole()
            case _Tag.COLOR_DEF:
                options = self._byte()
                self._skip(8 if options & _CMYK else 6)
                if options & _NAMED:
                    self._skip_name()
            case _Tag.FONT_DEF:
                self._whole()
                self._skip_name()
            case _Tag.EQN_PREFS:
                self._skip_preferences()
            case _Tag.ENCODING_DEF:
                self._skip_name()
            case _ if tag >= _Tag.FUTURE:
                self._skip(self._whole())
            case _:
                raise Broken

    def _skip_own_ruler(self, options: int) -> None:
        """Some writers put the ruler's tag before it, and some do not."""
        if options & _RULED:
            stops = self._byte()
            self._skip(3 * (self._byte() if stops == _Tag.RULER else stops))

    def _skip_preferences(self) -> None:
        self._skip(1)
        for _sizes_then_spacings in range(2):
            left = self._byte()
            while left > 0:  # Each is written in half bytes, and ends with 15.
                left -= divmod(self._byte(), 16).count(15)
        for _style in range(self._byte()):
            self._skip(1 if self._whole() else 0)

    def _byte(self) -> int:
        if self._at >= len(self._data):
            raise Broken
        self._at += 1
        return self._data[self._at - 1]

    def _word(self) -> int:
        return self._byte() | self._byte() << 8

    def _whole(self) -> int:
        """A byte, or 255 and then a word."""
        return self._word() if (first := self._byte()) == 255 else first

    def _skip(self, count: int) -> None:
        self._at += count

    def _skip_name(self) -> None:
        self._at = self._data.find(0, self._at) + 1
        if not self._at:
            raise Broken

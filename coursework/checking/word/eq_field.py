r"""The field EQ, Word's oldest way to set a formula: `EQ \f(a;b)` is a fraction."""

import re
from dataclasses import dataclass, field

from calc.proofreading.paragraphs import UNREADABLE
from coursework.checking.word import notation

_LONGEST = 2000
_CODE = re.compile(r"\s*eq\b(.*)", re.IGNORECASE | re.DOTALL)
_TOKEN = re.compile(r"\\[(),;\\]|(?:\\[lrb]c\\.\s*|\\[a-z]+\s*(?:-?\d+\s*)?)++\(?|.", re.IGNORECASE)


@dataclass
class _Bracket:
    switches: str  # what stands before it, such as `\s\up8`
    arguments: list[str] = field(default_factory=lambda: [""])


def equation(code: str) -> str:
    """Nothing, for the code of any other field."""
    if not (found := _CODE.match(code)):
        return ""
    if len(code) > _LONGEST:
        return UNREADABLE
    # Where the comma is the decimal mark, the semicolon parts arguments.
    separator = ";" if ";" in code or r"\f" not in code.lower() else ","
    opened = [_Bracket("")]
    for token in _TOKEN.findall(found[1].strip()):
        if token.endswith("(") and token != r"\(":
            opened.append(_Bracket(token[:-1].lower()))
        elif token == ")" and len(opened) > 1:
            text = _closed(opened.pop())
            opened[-1].arguments[-1] += text
        elif token == separator and opened[-1].switches:
            opened[-1].arguments.append("")
        elif token[1:2].isalpha():  # a switch with nothing to act on
            return UNREADABLE
        else:
            opened[-1].arguments[-1] += token[-1]
    return opened[0].arguments[0] if len(opened) == 1 else UNREADABLE


def _closed(bracket: _Bracket) -> str:
    match bracket.switches[1:2], bracket.arguments:
        case "" | "b", [inside]:
            return notation.fenced("(", inside, ")")
        case "f", [numerator, denominator]:
            return notation.fraction(numerator, denominator)
        case "r", [radicand]:
            return notation.root(radicand)
        case "r", [degree, radicand]:
            return notation.root(radicand, degree)
        case "s", [upper, lower]:
            return notation.scripts(lower, upper)
        case "s", [text]:
            return (
                notation.scripts(text)
                if r"\do" in bracket.switches
                else notation.scripts(upper=text)
            )
        case "x", [text]:
            return notation.accented(text, notation.BAR) if r"\to" in bracket.switches else text
    return UNREADABLE

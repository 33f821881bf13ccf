"""Writes the notation of `calc.proofreading.paragraphs`, for text and for both kinds of equation.

A line break stands only outside all brackets, so a text can be cut at each.
"""

from collections.abc import Iterable

BAR = "\u0304"

_TYPED = str.maketrans(
    {"{": "(", "}": ")", "\n": " ", "\r": " "}
    | dict.fromkeys("\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2063\ufeff")
)


def typed(text: str) -> str:
    return text.translate(_TYPED)


def inline(text: str) -> str:
    return text.replace("\n", "; ")


def group(text: str) -> str:
    return f"{{{inline(text).strip()}}}"


def fraction(numerator: str, denominator: str) -> str:
    return group(f"{group(numerator)}/{group(denominator)}")


def root(radicand: str, degree: str = "") -> str:
    index = f"[{inline(degree).strip()}]" if degree.strip() else ""
    return f"√{index}{group(radicand)}"


def scripts(lower: str = "", upper: str = "") -> str:
    return "".join(
        sign + group(text) for sign, text in (("_", lower), ("^", upper)) if text.strip()
    )


def fenced(opening: str, text: str, closing: str) -> str:
    """What has a bracket on one side only is a system of lines."""
    return typed(opening) + inline(text) + typed(closing) if opening and closing else text


def accented(text: str, accent: str) -> str:
    """The accent goes on the first letter of a symbol. A line over anything else is dropped."""
    text = text.strip()
    return text[0] + accent + text[1:] if text[:1].isalpha() else text


def matrix(rows: Iterable[Iterable[str]]) -> str:
    return "\n".join("\t".join(cells) for cells in rows)

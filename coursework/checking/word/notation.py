"""Writes the notation of `calc.proofreading.paragraphs`, for text and for both kinds of equation.

A line break stands only outside all brackets, so a text can be cut at each.
"""

import unicodedata
from collections.abc import Iterable

BAR, TILDE, HAT, ARROW = "\u0304", "\u0303", "\u0302", "\u20d7"

_UNSEEN = "\u00ad\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u2063\ufeff"
_MATH_LETTERS = ("ℎ", *map(chr, range(0x1D400, 0x1D800)))  # italic, bold and the like
_TYPED = str.maketrans(
    {"{": "(", "}": ")", "\n": " ", "\r": " ", "\u0305": BAR}
    | dict.fromkeys(_UNSEEN, "")
    | {letter: unicodedata.normalize("NFKC", letter) for letter in _MATH_LETTERS}
)

# The Symbol font's signs, each string from the place where it begins. Its bullet stands for times.
_SYMBOL_ROWS = {
    0x20: " !∀#∃%&∋()*+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_",
    0x60: "‾αβχδεφγηιφκλμνοπθρστυϖωξψζ(|)~",
    0xA1: "ϒ′≤/∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂·÷≠≡≈…",
    0xC4: "⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑",
    0xF1: "⟩∫",
}
_SYMBOLS = {
    page + place: sign
    for page in (0, 0xF000)
    for first, row in _SYMBOL_ROWS.items()
    for place, sign in enumerate(row, first)
}


def typed(text: str, font: str = "") -> str:
    return (text.translate(_SYMBOLS) if font.lower() == "symbol" else text).translate(_TYPED)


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
    return _script("_", lower.strip()) + _script("^", upper.strip())


def _script(sign: str, text: str) -> str:
    """An index that is only an index of nothing was set so to make it smaller."""
    if not text or (text.startswith(sign + "{") and text.find("}") == len(text) - 1):
        return text
    return sign + group(text)


def fenced(opening: str, text: str, closing: str) -> str:
    """Lines with a bracket on one side only are a system, and stay lines."""
    if "\n" in text and not (opening and closing):
        return text
    return typed(opening) + inline(text) + typed(closing)


def accented(text: str, accent: str) -> str:
    """The accent goes on the first letter of a symbol. A line over anything else is dropped."""
    text = text.strip()
    return text[0] + accent + text[1:] if text[:1].isalpha() else text


def matrix(rows: Iterable[Iterable[str]]) -> str:
    return "\n".join("\t".join(cells) for cells in rows)

"""The many ways to write one sign, and the notation as people read it."""

import re

from calc.proofreading.paragraphs import UNREADABLE

_TWINS = {
    "-": "−–—‐‑‒",
    "·": "⋅∙•●‧・･⸱\u0387×*∗⁎✕✖⨯",
    "+": "±",
    "/": "∕⁄",
    " ": "\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u205f",
    "°": "º˚",
    "≤": "⩽≦",
    "≥": "⩾≧",
    "≈": "≅≃~∼",
    "|": "∣│",
    "\u200b": "\u200c\u200d\u2060\u2061\u2062\u2063\ufeff\u00ad",
}
_ONE_OF_EACH = str.maketrans({twin: sign for sign, twins in _TWINS.items() for twin in twins})
# A space, a sign or a number typed while the subscript or the superscript was still switched on.
_NO_SCRIPT = re.compile(
    r"[_^]\{ *\}|_\{ *[·=+/,;.)] *\}|\^\{ *[=/,;.)°] *\}|(?<=[-+·/=])_\{[-+·/\d., ]+\}"
)
_EQUALS_INSIDE = re.compile(r"(= ?)(\}+)")  # typed before leaving a root or a fraction
_DASH_BEFORE_A_SYMBOL = re.compile(r"—(?=\s[^\W\d][^\s=]{0,20}\s?=)")
_SCRIPT_MARKS = str.maketrans("_^{}", "\u200b" * 4)

RAISED = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺"
LOWERED = str.maketrans(RAISED, "0123456789-+")
_TO_RAISED = str.maketrans("0123456789-+−°", RAISED + "⁻°")
_BRACE = re.compile(r"([_^]?\{|\})")
_SIMPLE = re.compile(r"[\d,. ]*[⁰-⁹¹²³⁻]*|[^\W\d][\w,.\u0304]*")
_DEEPEST = 40


def uniform(text: str) -> str:
    """With one spelling of each sign. Every character keeps its place."""
    text = text.replace("**", "^\u200b").replace("^{.}", "\u200b\u200b·\u200b")
    text = _DASH_BEFORE_A_SYMBOL.sub(";", text).translate(_ONE_OF_EACH)
    text = _NO_SCRIPT.sub(lambda run: run[0].translate(_SCRIPT_MARKS), text)
    return _EQUALS_INSIDE.sub(r"\2\1", text)


def readable(text: str) -> str:
    """Without the notation's braces: `σ_y = (a+b)/c²`."""
    return _unbraced(text, keep_scripts=False).replace(UNREADABLE, "□")


def linear(text: str) -> str:
    """With braces around scripts only: `A_{f}/A_{w}`."""
    return _unbraced(text, keep_scripts=True)


def _unbraced(text: str, keep_scripts: bool) -> str:
    openers: list[str] = []
    levels: list[list[str]] = [[]]
    pieces = _BRACE.split(text)
    for place, piece in enumerate(pieces):
        if piece.endswith("{") and len(openers) < _DEEPEST:
            openers.append(piece[:-1])
            levels.append([])
        elif piece == "}" and openers:
            inner, script = "".join(levels.pop()).strip(), openers.pop()
            if not script:
                levels[-1].append(_grouped(inner, levels[-1], pieces[place + 1]))
            elif inner:
                kept = f"{script}{{{inner}}}"
                levels[-1].append(kept if keep_scripts else _script(script, inner))
        elif piece and not _BRACE.fullmatch(piece):
            levels[-1].append(piece)
    return " ".join("".join(piece for level in levels for piece in level).split())


def _grouped(inner: str, before: list[str], after: str) -> str:
    """In brackets, where its neighbours would otherwise take a part of it."""
    last = before[-1].rstrip()[-1:] if before else ""
    bare = re.sub(r"\{[^{}]*\}|\([^()]*\)", "", inner)
    if last and (last in "/√]" or last.isalnum()):
        needed = not _SIMPLE.fullmatch(bare.replace("^", ""))
    else:
        needed = after.startswith("/") and any(sign in bare[1:] for sign in "+-−–")
    return f"({inner})" if needed else inner


def _script(mark: str, inner: str) -> str:
    if mark == "^" and all(ord(each) in _TO_RAISED for each in inner):
        return inner.translate(_TO_RAISED)
    return mark + (inner if re.fullmatch(r"[\w,.]+", inner) else f"({inner})")

"""What a printed line must not break inside: a unit, a standard's name, a bound."""

import re

from coursework.documents.wording import NBSP

_STANDARD = r"\b(?:ДБН|ДСТУ|ГОСТ|СН[иі]П|DBN|DSTU|GOST|SNiP)(?:\s[БB])?\s[\w.:-]*\d\*?"
STANDARD = re.compile(f"({_STANDARD})")
# Word keeps a unit whole by itself; WeasyPrint breaks it after the stroke.
STANDARD_OR_UNIT = re.compile(rf"({_STANDARD}|[\w·]+/\w+)")
_SIGN = re.compile(r"\s([<>≤≥]|&[lg]t;)\s")


def tied(text: str) -> str:
    """With no-break spaces in standards' names and about signs of inequality."""
    text = STANDARD.sub(lambda name: name[0].replace(" ", NBSP), text)
    return _SIGN.sub(rf"{NBSP}\1{NBSP}", text)

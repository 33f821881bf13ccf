"""Where, in running text, a chain of equalities and inequalities starts and ends."""

from collections.abc import Iterator
from itertools import pairwise, takewhile
from typing import NamedTuple

from calc.proofreading.tokens import Kind, Token

_STARTS = (Kind.NUMBER, Kind.NAME, Kind.WORD, Kind.FUNCTION, Kind.OPEN, Kind.UNREADABLE)
_ENDS = (Kind.NUMBER, Kind.NAME, Kind.WORD, Kind.UNIT, Kind.EXPONENT, Kind.CLOSE, Kind.UNREADABLE)
_LINKS = (Kind.SIGN, Kind.RELATION)
_EDGE = Token(Kind.STOP, "", 0, 0, " ")


class Chain(NamedTuple):
    tokens: list[Token]
    cut_short: bool  # it may not begin where it seems to


def chains(tokens: list[Token]) -> Iterator[Chain]:
    tokens = list(_without_repeats(tokens))
    _pair_brackets(tokens)
    _find_stops(tokens)
    before: list[Token] = []
    for run in _runs(tokens):
        if any(token.kind is Kind.RELATION for token in run):
            yield Chain(run[:-1] if _is_stop(run[-1]) else run, _may_be_miscut(before, run))
        before = run


def _without_repeats(tokens: list[Token]) -> Iterator[Token]:
    """A sign is written again at the start of the next line."""
    for before, token in pairwise([_EDGE, *tokens]):
        repeated = token.kind in _LINKS and token.text == before.text
        if not repeated or (token.text == "-" and "\n" not in token.gap):
            yield token


def _pair_brackets(tokens: list[Token]) -> None:
    """Gives each token its depth. A bracket with no pair, or around a relation, is of the prose."""
    opened: list[Token] = []
    unpaired: list[Token] = []
    for before, token in pairwise([_EDGE, *tokens]):
        if token.text == "|" and not (opened and opened[-1].text == "|" and before.kind in _ENDS):
            token.kind = Kind.OPEN
        if token.kind is Kind.OPEN:
            opened.append(token)
        elif token.kind is Kind.CLOSE and opened:
            opened.pop()
        elif token.kind is Kind.CLOSE:
            unpaired.append(token)
        elif token.kind is Kind.RELATION:
            unpaired += opened
            opened.clear()
    for token in (*unpaired, *opened):
        token.kind = Kind.STOP
    depth = 0
    for token in tokens:
        depth -= token.kind is Kind.CLOSE
        token.depth = depth
        depth += token.kind is Kind.OPEN


def _find_stops(tokens: list[Token]) -> None:
    """Tells a dash from a minus, a colon from a division, and a lost bracket from the prose's."""
    for before, token, after in zip([_EDGE, *tokens], tokens, [*tokens[1:], _EDGE], strict=False):
        if token.depth:
            continue
        if token.text == ":":
            between_numbers = before.kind in (Kind.NUMBER, Kind.CLOSE, Kind.UNIT, Kind.EXPONENT)
            between_numbers &= after.kind in (Kind.NUMBER, Kind.OPEN)
            if not between_numbers or bool(token.gap) != bool(after.gap):
                token.kind = Kind.STOP
        elif token.text == "-":
            is_dash = _is_prose(after) and (after.gap or before.kind is Kind.WORD)
            if is_dash or (_is_prose(before) and after.gap):
                token.kind = Kind.STOP
        elif token.kind is Kind.STOP and (
            (token.text in "([{" and before.kind is Kind.SIGN)
            or (token.text in ")]}" and after.kind is Kind.SIGN and not after.gap)
        ):
            token.kind = Kind.UNREADABLE


def _is_prose(token: Token) -> bool:
    return token.kind is Kind.WORD and len(token.text) > 3


def _runs(tokens: list[Token]) -> Iterator[list[Token]]:
    run: list[Token] = []
    for place, token in enumerate(tokens):
        if run and not token.depth and (_is_stop(run[-1]) or _parted(run[-1], tokens, place)):
            yield run
            run = []
        run.append(token)
    yield run


def _is_stop(token: Token) -> bool:
    return token.kind is Kind.STOP and not token.depth


def _parted(before: Token, tokens: list[Token], place: int) -> bool:
    """Whether two neighbours with no sign between them are anything but a product."""
    token = tokens[place]
    if token.text == "-" and token.gap and _is_prose(before) and not _is_stop(token):
        return True
    if before.kind not in _ENDS or token.kind not in _STARTS:
        return False
    if token.gap not in ("", " ") or before.kind is Kind.UNIT:
        return token.kind is not Kind.FUNCTION or bool(token.gap)
    if not token.gap:
        return token.kind is Kind.WORD and len(token.text) > 1 and before.kind is Kind.NUMBER
    after = tokens[place + 1 : place + 4]
    if token.kind is Kind.OPEN and before.kind is Kind.WORD:
        return [each.kind for each in after] != [Kind.NUMBER, Kind.CLOSE, Kind.SIGN]
    if Kind.WORD in (before.kind, token.kind) or Kind.UNREADABLE in (before.kind, token.kind):
        return True
    if token.kind is Kind.NUMBER:
        return before.kind is not Kind.CLOSE or bool(after and after[0].kind is not Kind.RELATION)
    if before.kind is Kind.NUMBER and token.kind is Kind.NAME:
        return bool(after) and after[0].kind is Kind.RELATION
    return False


def _may_be_miscut(before: list[Token], run: list[Token]) -> bool:
    """`before` is the run before it, with the stop that ends it."""
    if not before:
        return False
    if run[0].kind is Kind.NUMBER:
        # A broken number: 187, 5·2 or ,5·2.
        after_a_number = before[-2:-1] and before[-2].kind is Kind.NUMBER
        if (before[-1].text == "," and after_a_number) or (
            before[-1].text in ",." and not run[0].gap
        ):
            return True
        # A label's number and a dash: beam 2 – 5·3.
        sign = next(token for token in run[1:] if token.kind is not Kind.UNIT)
        if before[-1].kind is Kind.WORD and sign.text == "-" and sign.gap:
            return True
    # Arithmetic with no result: 5·3 + beams 2·4.
    last = list(takewhile(lambda token: token.kind is not Kind.RELATION, reversed(before)))
    has_signs = any(token.kind is Kind.SIGN and not token.depth for token in last)
    return has_signs and any(token.kind is Kind.NUMBER for token in last)

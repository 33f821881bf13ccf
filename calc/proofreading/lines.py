"""A note's statements: each chain of equalities that ends in a number."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

from calc.proofreading.chains import Chain, chains
from calc.proofreading.paragraphs import Paragraph
from calc.proofreading.passages import Passage, passages
from calc.proofreading.spelling import linear, readable
from calc.proofreading.terms import Form, Printed, Term, leading_number, term_of
from calc.proofreading.tokens import Kind, Token, tokens_of
from calc.proofreading.trees import figures
from calc.proofreading.verdicts import Finding, Mismatch, Verdict, judge

Relation = Literal["", "<", ">"]

_RELATIONS: dict[str, Relation] = {"<": "<", "≤": "<", "<=": "<", ">": ">", "≥": ">", ">=": ">"}
_LONGEST_TEXT = 1000
_MOST_IN_A_SYMBOL = 3


@dataclass(frozen=True, slots=True)
class Statement:
    paragraph: int  # where its result stands
    start: int  # its offset in its first paragraph
    text: str
    lead: str  # the prose before it in its paragraph, since the previous statement
    symbol: str  # the first term, if it is short and has letters, in the notation
    formula: str  # the other terms that have letters, in the notation
    operands: tuple[float, ...]  # of the first numeric expression, without the exponents
    computed: float | None  # what that expression gives
    results: tuple[Printed, ...]  # each bare number at its end; there is at least one
    verdict: Verdict | None  # None if it has no arithmetic
    relation: Relation = ""  # to the next statement
    mismatch: Mismatch | None = None  # what a verdict of slip or scale rests on


class _Side(NamedTuple):
    """Terms that are equal, and the inequality after them."""

    terms: list[Term]
    relation: Relation
    cut_short: bool


def statements(paragraphs: Sequence[Paragraph]) -> list[Statement]:
    """In reading order. Each side of an inequality is a statement of its own."""
    return [statement for passage in passages(paragraphs) for statement in _statements(passage)]


def _statements(passage: Passage) -> Iterator[Statement]:
    said = 0
    for chain in chains(tokens_of(passage.text)):
        for side in _sides(chain, passage.text):
            yield _statement(side, passage, said)
            said = side.terms[-1].tokens[-1].end


def _sides(chain: Chain, source: str) -> Iterator[_Side]:
    """Those that end in a number."""
    parts = [_Side([], "", chain.cut_short)]
    tokens: list[Token] = []
    sign = ""
    for token in (*chain.tokens, None):
        if token and token.kind is not Kind.RELATION:
            tokens.append(token)
            continue
        if tokens:
            term, terms = term_of(tokens, source, roughly=sign == "≈"), parts[-1].terms
            if not term.figure and _is_worked_out(terms):
                parts.append(_Side([], "", False))
            parts[-1].terms.append(term)
        tokens, sign = [], token.text if token else ""
        if sign in _RELATIONS:
            parts[-1] = parts[-1]._replace(relation=_RELATIONS[sign])
            parts.append(_Side([], "", False))
    sides = [side._replace(terms=_ending_in_number(side.terms, source)) for side in parts]
    for side, after in zip(sides, [*sides[1:], None], strict=True):
        if side.terms:
            yield side if after and after.terms else side._replace(relation="")


def _is_worked_out(terms: list[Term]) -> bool:
    last_two = [term.form for term in terms[-2:] if not term.one_in]
    return last_two == [Form.ARITHMETIC, Form.NUMBER]


def _ending_in_number(terms: list[Term], source: str) -> list[Term]:
    """The terms, rid of what clings to the result; or none, if there is no result."""
    if not terms or terms[-1].form is Form.NUMBER:
        return terms
    *before, last = terms
    worked = bool(before) and before[-1].form in (Form.ARITHMETIC, Form.UNREAD)
    if last.form is Form.RANGE:
        return terms if worked else []
    number = leading_number(last, source)
    if number and (worked or last.tokens[len(number.tokens)].gap):
        return [*before, number]
    return []


def _statement(side: _Side, passage: Passage, said: int) -> Statement:
    body, results = _split(side.terms)
    steps = [term for term in body if term.form is Form.ARITHMETIC or _is_unread(term, body)]
    finding = judge(steps, results)
    cut_short = side.cut_short and finding.mismatch and steps and steps[0] is body[0]
    if cut_short or (not steps and body[1:] and _has_a_letter_left(body[-1])):
        finding = Finding("unread")
    symbolic = [linear(term.written) for term in body if term.form is Form.SYMBOLS]
    named = bool(body) and _is_symbol(body[0])
    start, end = side.terms[0].tokens[0].start, side.terms[-1].tokens[-1].end
    offset = passage.place(start).offset
    tree = steps[0].tree if steps else None
    return Statement(
        paragraph=passage.place(results[0].tokens[0].start).paragraph,
        start=offset,
        text=_text(passage.text[start:end]),
        lead=readable(passage.text[max(said, start - offset) : start]),
        symbol=symbolic[0] if named else "",
        formula=" = ".join(symbolic[named:]),
        operands=tuple(figure.number for figure in figures(tree)) if tree else (),
        computed=finding.computed,
        results=tuple(term.printed for term in results),
        verdict=finding.verdict,
        relation=side.relation,
        mismatch=finding.mismatch,
    )


def _split(terms: list[Term]) -> tuple[list[Term], list[Term]]:
    """The working, and the results. In `f/l = 1/250 = 0,004` the fraction is the working."""
    first = len(terms)
    while first and terms[first - 1].figure:
        first -= 1
    body, results = terms[:first], terms[first:]
    if results[0].one_in and results[1:] and not any(t.form is Form.ARITHMETIC for t in body):
        fraction = results.pop(0)
        body.append(replace(fraction, form=Form.ARITHMETIC, figure=None, one_in=False))
    return body, results


def _is_unread(term: Term, body: list[Term]) -> bool:
    """A picture at the start is only a symbol."""
    return term.form is Form.UNREAD and (term is not body[0] or len(term.tokens) > 1)


def _has_a_letter_left(term: Term) -> bool:
    letters = term.count(Kind.NAME, Kind.WORD)
    return term.form is Form.SYMBOLS and term.count(Kind.NUMBER) > max(2 * letters - 1, 1)


def _is_symbol(term: Term) -> bool:
    adds = any(token.text in "+-" for token in term.tokens)
    size = term.count(Kind.NAME, Kind.WORD, Kind.NUMBER)
    return term.form is Form.SYMBOLS and not adds and size <= _MOST_IN_A_SYMBOL


def _text(written: str) -> str:
    text = readable(re.sub(r"([-−–+·⋅×=])[^\S\n]*+\n\s*+\1", r"\1", written))
    half = _LONGEST_TEXT // 2
    return text if len(text) <= _LONGEST_TEXT else f"{text[:half]} … {text[-half:]}"

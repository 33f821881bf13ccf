"""Equations as MathML, for the browser."""

from functools import cache, lru_cache
from html import escape

from django.utils.safestring import SafeString, mark_safe
from django.utils.translation import get_language

from calc.worksheet.dimensions import Unit
from calc.worksheet.notation import Brackets, Digits, Fraction, Node, Power, Root, Row, Sign
from calc.worksheet.symbols import Symbol
from coursework.documents import equation as eq
from coursework.documents.wording import decimal, is_italic, slopes, subscript, unit_suffix

_SIGNS = {sign: f"<mo>{escape(shown)}</mo>" for sign, shown in eq.SIGNS.items()}
_SIGNS["*"] = '<mo lspace="0.1em" rspace="0.1em">·</mo>'


def mathml(equation: eq.Equation) -> SafeString:
    """One `math` element a side, since a browser wraps between elements but not within one.

    Each half of an inequality is held together, so that a line breaks first at its sign.
    """
    return _equation(equation._replace(sides=tuple(equation.sides)), get_language() or "en")


@lru_cache(maxsize=2000)
def _equation(equation: eq.Equation, language: str) -> SafeString:
    halves = [
        [
            f'<mo form="infix">{escape(side.sign)}</mo>' * (side is not equation.sides[0])
            + _node(side.node, language)
            for side in half
        ]
        for half in equation.halves
    ]
    if not equation.verdict:
        halves[-1][-1] += f"<mtext>{equation.stop}</mtext>"
    if isinstance(equation.sides[0].node, Symbol):
        halves[0][:2] = ["".join(halves[0][:2])]
    written = ["".join(f'<math displaystyle="true">{s}</math>' for s in half) for half in halves]
    if len(written) > 1:
        written = [f'<span class="half">{half}</span>' for half in written]
    if equation.verdict:
        written.append(f'<span class="ending">{escape(equation.ending.strip())}</span>')
    return mark_safe("".join(written))


def _node(node: Node, language: str) -> str:
    match node:
        case Symbol():
            return _symbol(node, language)
        case Sign():
            return _SIGNS[node.text]
        case Digits():
            return _digits(node.text, node.source, node.unit, language)
        case Row():
            return f"<mrow>{''.join([_node(item, language) for item in node.items])}</mrow>"
        case Fraction(above, below):
            return f"<mfrac>{_node(above, language)}{_node(below, language)}</mfrac>"
        case Power() | Brackets() if applied := eq.of_angle(node):
            return _of_angle(applied, language)
        case Power(base, exponent):
            return f"<msup>{_node(base, language)}{_node(exponent, language)}</msup>"
        case Root(body):
            return f"<msqrt>{_node(body, language)}</msqrt>"
        case Brackets(arguments, function):
            left, right = eq.FUNCTION_BRACKETS.get(function, ("(", ")"))
            separator = f"<mo>{eq.argument_separator(language)}</mo>"
            inside = separator.join(_node(argument, language) for argument in arguments)
            tall = "<mfrac>" in inside or "<msqrt>" in inside
            fence = "<mo>" if tall else '<mo stretchy="false">'
            fenced = f"<mrow>{fence}{left}</mo>{inside}{fence}{right}</mo></mrow>"
            name = eq.function_name(function, language)
            return f"<mrow>{_letters(name, False)}{fenced}</mrow>" if name else fenced


def _of_angle(applied: eq.OfAngle, language: str) -> str:
    name = _letters(eq.function_name(applied.function, language), False)
    if applied.exponent:
        name = f"<msup>{name}{_node(applied.exponent, language)}</msup>"
    return f'<mrow>{name}<mspace width="0.17em"></mspace>{_node(applied.angle, language)}</mrow>'


@lru_cache(maxsize=4000)
def _digits(text: str, source: str, unit: Unit, language: str) -> str:
    digits = decimal(text, language)
    if source:
        # A script follows it: a screen reader cannot reach a true link inside a formula.
        digits = f'<a class="value" data-step="{source}">{digits}</a>'
    if unit.atoms:
        return f"<mrow><mn>{digits}</mn><mtext>{unit_suffix(unit)}</mtext></mrow>"
    return f"<mn>{digits}</mn>"


@cache
def _symbol(symbol: Symbol, _language: str) -> str:
    base = _letters(symbol.letter, is_italic(symbol.letter))
    if symbol.bar:
        base = f'<mover accent="true">{base}<mo stretchy="false">¯</mo></mover>'
    if not symbol.subscripts:
        return base
    below = "".join(_letters(*run) for run in slopes(subscript(symbol)))
    return f"<msub>{base}<mrow>{below}</mrow></msub>"


def _letters(text: str, italic: bool) -> str:
    style = ' class="i"' if italic else ""
    return f'<mi mathvariant="normal"{style}>{text}</mi>'

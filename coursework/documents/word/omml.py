"""Equations in Word's own notation."""

from django.utils.translation import get_language

from calc.worksheet.notation import Brackets, Digits, Fraction, Node, Power, Root, Row, Sign
from calc.worksheet.symbols import Symbol
from coursework.documents import equation as eq
from coursework.documents.graphics.typeset import MM_A_POINT
from coursework.documents.setting import Setting
from coursework.documents.word.markup import literal
from coursework.documents.wording import decimal, is_italic, slopes, subscript, unit_suffix

# Word's letters and signs for mathematics are wider than those that the lines are measured in.
STRETCH = 1.12


def lines(setting: Setting) -> list[str]:
    """Only Word breaks a long equation by itself, so each line is an equation of its own."""
    writer, written = _Writer(setting.fit.size / MM_A_POINT), list[str]()
    for first, *rest in setting.fit.rows:
        line = writer.node(first.node)
        line += "".join(writer.node(Sign(piece.sign)) + writer.node(piece.node) for piece in rest)
        if written and first.sign == ";":
            written[-1] += writer.text(";")
        elif written:
            sign = "×" if first.sign == "*" else eq.SIGNS[first.sign]
            written[-1] += writer.text(f" {sign}")
            line = writer.text(f"{sign} ") + line
        written.append(line)
    written[-1] += writer.text(setting.equation.ending)
    side = f'<m:oMathParaPr><m:jc m:val="{"left" if setting.lead else "center"}"/></m:oMathParaPr>'
    return [f"<m:oMathPara>{side}<m:oMath>{line}</m:oMath></m:oMathPara>" for line in written]


class _Writer:
    def __init__(self, points: float) -> None:
        self.language = get_language() or "en"
        self.size = f'<w:sz w:val="{int(2 * points + 0.01)}"/>'

    def _run(self, text: str, kind: str, font: str) -> str:
        fonts = f'<w:rFonts w:ascii="{font}" w:hAnsi="{font}"/>'
        letters = f'<m:t xml:space="preserve">{literal(text)}</m:t>'
        return f"<m:r>{kind}<w:rPr>{fonts}{self.size}</w:rPr>{letters}</m:r>"

    def text(self, text: str) -> str:
        return self._run(text, "<m:rPr><m:nor/></m:rPr>", "Times New Roman") if text else ""

    def math(self, text: str) -> str:
        return self._run(text, "", "Cambria Math")

    def upright(self, text: str) -> str:
        return self._run(text, '<m:rPr><m:sty m:val="p"/></m:rPr>', "Cambria Math")

    def letters(self, text: str, italic: bool) -> str:
        if italic:
            return self.math(text)
        return self.upright(text) if "Α" <= text[0] <= "ω" else self.text(text)

    def node(self, node: Node) -> str:
        if applied := eq.of_angle(node):
            name = self.upright(eq.function_name(applied.function, self.language))
            if applied.exponent:
                name = f"<m:sSup><m:e>{name}</m:e><m:sup>{self.node(applied.exponent)}</m:sup></m:sSup>"
            return (
                f"<m:func><m:fName>{name}</m:fName><m:e>{self.node(applied.angle)}</m:e></m:func>"
            )
        match node:
            case Digits(text, _source, unit):
                return self.upright(decimal(text, self.language)) + self.text(unit_suffix(unit))
            case Symbol(letter, subscripts, bar):
                base = self.letters(letter, is_italic(letter))
                if bar:
                    base = (
                        f'<m:bar><m:barPr><m:pos m:val="top"/></m:barPr><m:e>{base}</m:e></m:bar>'
                    )
                if not subscripts:
                    return base
                below = "".join(self.letters(*run) for run in slopes(subscript(node)))
                return f"<m:sSub><m:e>{base}</m:e><m:sub>{below}</m:sub></m:sSub>"
            case Sign(text):
                return self.math("⋅" if text == "*" else eq.SIGNS[text])
            case Row(items):
                return "".join(map(self.node, items))
            case Fraction(above, below):
                return (
                    f"<m:f><m:num>{self.node(above)}</m:num><m:den>{self.node(below)}</m:den></m:f>"
                )
            case Power(base, exponent):
                return f"<m:sSup><m:e>{self.node(base)}</m:e><m:sup>{self.node(exponent)}</m:sup></m:sSup>"
            case Root(body):
                hidden = '<m:radPr><m:degHide m:val="1"/></m:radPr><m:deg/>'
                return f"<m:rad>{hidden}<m:e>{self.node(body)}</m:e></m:rad>"
            case Brackets(arguments, function):
                left, right = eq.FUNCTION_BRACKETS.get(function, ("(", ")"))
                inside = self.text(eq.argument_separator(self.language) + " ").join(
                    map(self.node, arguments)
                )
                fences = f'<m:dPr><m:begChr m:val="{left}"/><m:endChr m:val="{right}"/></m:dPr>'
                name = self.text(eq.function_name(function, self.language))
                return f"{name}<m:d>{fences}<m:e>{inside}</m:e></m:d>"

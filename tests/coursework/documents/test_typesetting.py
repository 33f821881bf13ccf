import re
from itertools import pairwise

import pytest
from django.utils import translation

from calc.courses import COURSES
from calc.worksheet import Quantity, greatest, lines, sqrt, verbatim
from calc.worksheet.notation import Digits
from calc.worksheet.symbols import symbol_of
from calc.worksheet.units import ONE, cm4, kN_cm2, mm
from coursework.documents import wording
from coursework.documents.equation import Equation, Side, of_step
from coursework.documents.graphics.fonts import face
from coursework.documents.graphics.picture import Run, bounds
from coursework.documents.graphics.typeset import MM_A_POINT, fit, typeset
from coursework.documents.html.mathml import mathml
from coursework.documents.setting import TEXT_WIDTH

SIZE = 14 * MM_A_POINT


def q(number, unit=ONE, symbol="x"):
    return Quantity(number, unit, symbol)


def line_of(expr, unit=ONE):
    nodes = (lines.symbolic(expr), lines.substituted(expr, unit), Digits("1"))
    return Equation([Side("=", node) for node in nodes])


def set_in(line, width):
    return typeset(fit(line, SIZE, width, reserve=15).lines, "(4.12)", SIZE, 1, width)


def text_of(markup):
    return re.sub("<[^>]+>", "", markup)


@pytest.mark.parametrize(
    ("language", "expected"),
    [
        ("uk", "п. 9.2.1: 5.6, 1 245 300 см⁴, −0,0024"),
        ("en", "п. 9.2.1: 5.6, 1 245 300 cm⁴, −0.0024"),
    ],
)
def test_the_decimal_comma_touches_quantities_only(language, expected):
    text = verbatim(
        "п. {c}: {grade}, {I}, {f}", c="9.2.1", grade="5.6", I=q(1245300, cm4), f=q(-0.0024)
    )
    with translation.override(language):
        assert wording.plain(text).replace(wording.NBSP, " ") == expected


@pytest.mark.parametrize(("language", "shown"), [("ru", "max(1,5;2,25)"), ("en", "max(1.5,2.25)")])
def test_arguments_are_parted_by_what_is_not_the_decimal_mark(language, shown):
    with translation.override(language):
        assert shown in text_of(mathml(line_of(greatest(q(1.5), q(2.25)))))


def test_a_check_just_over_its_limit_says_so():
    # The greatest leg is 1.2·12 = 14.4 mm.
    step = COURSES["elements"].solve({"weld.kf": 14.4006}).steps["weld.leg"]
    with translation.override("uk"):
        assert re.search(r"14,4006\sмм&gt;.*14,4\sмм\.$", text_of(mathml(of_step(step))))


def test_the_face_has_every_sign():
    with translation.override("uk"):
        symbols = [symbol_of(s) for s in ("sigma_loc,cr", "lambda_bar_w", "W_req")]
        text = "".join(s.letter + wording.subscript(s) for s in symbols) + wording.unit_name(kN_cm2)
    assert text == "σloc,crλwWпотркН/см²"
    for italic in (False, True):
        assert set(text + "ґєії⁴≤−·×Ø") <= set(face(italic).glyphs)


t_w, h_w, b_f, t_f = q(14, mm, "t_w"), q(1800, mm, "h_w"), q(560, mm, "b_f"), q(30, mm, "t_f")
INERTIA = t_w * h_w**3 / 12 + 2 * b_f * t_f**3 / 12 + 2 * b_f * t_f * ((h_w + t_f) / 2) ** 2
RATIO = q(161.85, symbol="sigma_loc") / q(1391.15, symbol="sigma_loc,cr")


@pytest.mark.parametrize(
    ("line", "shrinks"),
    [
        (line_of(INERTIA, cm4), False),
        (line_of(INERTIA + INERTIA + INERTIA, cm4), False),
        (line_of(sqrt((RATIO + RATIO) ** 2 + RATIO**2)), False),
        (line_of(sqrt(sum([RATIO**2] * 11, RATIO))), True),
    ],
)
def test_a_long_formula_stays_inside_the_frame(line, shrinks):
    picture = set_in(line, TEXT_WIDTH)
    assert all(bounds(item)[0] >= 0 and bounds(item)[2] <= TEXT_WIDTH for item in picture.items)
    assert (fit(line, SIZE, TEXT_WIDTH).size < SIZE) == shrinks


def test_a_broken_line_repeats_its_sign():
    runs = [i for i in set_in(line_of(INERTIA, cm4), 60).items if isinstance(i, Run)]
    breaks = [(a.text, b.text) for a, b in pairwise(runs) if b.y < a.y - 1.8 * SIZE]
    assert set(breaks) == {("+", "+"), ("=", "=")}


def test_a_check_breaks_first_at_its_inequality():
    short = lines.substituted(t_w + h_w, mm)
    line = Equation([Side(sign, short) for sign in "==<=="])
    whole = fit(line, SIZE, 1000).width
    assert [len(row) for row in fit(line, SIZE, 0.9 * whole).rows] == [2, 3]

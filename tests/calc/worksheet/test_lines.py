"""A printed line, typed into a calculator, gives the printed result."""

import random
from decimal import Decimal

import pytest

from calc.worksheet import (
    Curve,
    Number,
    Quantity,
    atan,
    ceil,
    cos,
    empirical,
    floor,
    greatest,
    least,
    pi,
    round_up,
    sin,
    sqrt,
)
from calc.worksheet.dimensions import UnitError
from calc.worksheet.lines import substituted
from calc.worksheet.notation import python_of
from calc.worksheet.rounding import digits_of, rounded, rounded_beside
from calc.worksheet.units import (
    ONE,
    MPa,
    cm,
    cm2,
    cm3,
    cm4,
    deg,
    kN,
    kN_cm,
    kN_cm2,
    kN_m,
    kNcm,
    kNm,
    kPa,
    m,
    mm,
    percent,
)
from tests.calculator import as_printed, calculate


def q(number, unit=ONE):
    return Quantity(number, unit, "x")


a, b, c = q(3), q(4), q(5)
sigma, local = q(-18, MPa), q(-7, MPa)


@pytest.mark.parametrize(
    ("expr", "unit", "line", "value"),
    [
        (2 * (a**2 + b), ONE, "2*(3**2+4)", 26),
        (a - (b - c), ONE, "3-(4-5)", 4),
        (a / (b * c), ONE, "3/(4*5)", 0.15),
        (a / (b / c), ONE, "3/(4/5)", 3.75),
        ((a / b) ** 2, ONE, "(3/4)**2", 0.5625),
        ((a**2) ** 3, ONE, "(3**2)**3", 729),
        (-(a**2) + (-b), ONE, "-3**2+(-4)", -13),
        (sqrt(sigma**2 - sigma * local), MPa, "sqrt((-18)**2-(-18)*(-7))", 14.07),
        (q(-18) ** 2 - q(-18) * q(-7), ONE, "(-18)**2-(-18)*(-7)", 198),
        (empirical(7 + 3 * q(1.1, m).number_in(mm) / 1000, mm), mm, "7+3*1100/1000", 10.3),
        (0.58 * 1.15 * 1.23456 * a, ONE, None, 2.47),
        (1.23456 * a, ONE, "1.23456*3", 3.704),
        (sqrt(q(5810, cm4) / q(40.5, cm2)), cm, "sqrt(5810/40.5)", 11.98),
        (q(185.8, kNm) / q(743, cm3), MPa, "185.8*10**3/743", 250.1),
        (q(30.04, cm2) - q(24, mm) * q(12, mm), cm2, "30.04-2.4*1.2", 27.16),
        (q(47.5, kN_cm2) * q(20, mm) * q(14, mm) * 1.05, kN, "47.5*2*1.4*1.05", 139.7),
        (round_up(q(27, cm), 10 * mm), mm, "ceil(270/10)*10", 270),
        (pi * q(20, mm) ** 2 / 4, cm2, "pi*2**2/4", 3.142),
        (q(2, kN) + q(5, MPa) * q(4, cm2) + q(1, kN), kN, "2+5*4*10**-1+1", 5),
        (a / b, percent, "3*10**2/4", 75),
        (c * sin(q(30, deg)), ONE, "5*sin(30)", 2.5),
    ],
)
def test_lines_worked_by_hand(expr, unit, line, value):
    if line:
        assert python_of(substituted(expr, unit)) == line
    assert rounded(expr.to(unit)) == value


@pytest.mark.parametrize(
    ("number", "printed"),
    [
        (1245300.4, "1245300"),
        (27752.5, "27753"),
        (0.812, "0.812"),
        (0.0024, "0.0024"),
        (0.000012345, "0.00001235"),
        (126.25, "126.3"),
        (-126.25, "-126.3"),
        (1.0005, "1.001"),
        (9.9996, "10"),
        (-0.0, "0"),
        (2e15, "2000000000000000"),
    ],
)
def test_each_number_keeps_its_own_digits(number, printed):
    assert digits_of(rounded(number)) == printed


@pytest.mark.parametrize(
    ("number", "shown"), [(1.00004, 1.00004), (0.99996, 1), (1.020004, 1.020004), (1 + 2e-16, 1)]
)
def test_a_check_near_its_limit_keeps_the_sign_true(number, shown):
    assert rounded_beside(number, 1, 1.02) == shown


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: q(1, kN) + q(1, cm),
        lambda: q(1, kN) - 1,
        lambda: q(1, kN) < q(1, cm),
        lambda: least(q(1, kN), q(1, kNm)),
        lambda: sqrt(q(1, cm3)),
        lambda: sqrt(q(1, kN) * q(1, cm)),
        lambda: q(1, cm) ** 1.5,
        lambda: ceil(q(1, cm)),
        lambda: sin(q(1)),
        lambda: (q(1, kN) / q(1, cm)).to(MPa),
    ],
)
def test_units_are_checked(mistake):
    with pytest.raises(UnitError):
        mistake()


@pytest.mark.parametrize(("x", "y"), [(0, 10), (1, 10), (1.5, 15), (2, 20), (3, 10), (9, 0)])
def test_a_curve_interpolates_and_holds_its_ends(x, y):
    assert Curve((1, 2, 4), (10, 20, 0)).at(q(x)).value == y


KINDS = [
    [ONE],
    [mm, cm, m],
    [cm2],
    [cm3],
    [cm4],
    [kN],
    [kNm, kNcm],
    [kN_m, kN_cm],
    [MPa, kPa, kN_cm2],
]
UNITS = {units[0].dimension: units for units in KINDS}


def tree(rng, dimension, depth):
    def branch(wanted=dimension):
        return tree(rng, wanted, depth - 1)

    if depth == 0 or rng.random() < 0.1:
        number = float(f"{rng.choice((1, 1, -1)) * 10 ** rng.uniform(-1, 3):.{rng.randint(1, 4)}g}")
        return (Number if rng.random() < 0.2 else q)(number, rng.choice(UNITS[dimension]))
    other = rng.choice(list(UNITS))
    ways = [
        lambda: branch() + branch(),
        lambda: branch() - branch(),
        lambda: least(branch(), branch()),
        lambda: greatest(branch(), branch(), branch()),
        lambda: -branch(),
        lambda: abs(branch()),
        lambda: sqrt(branch() ** 2 + 3 * branch() ** 2),
        lambda: sqrt(abs(branch() * branch())),
        lambda: branch() * rng.choice((sin, cos))(atan(branch(0))) if depth < 2 else branch(),
        lambda: rng.choice((ceil, floor))(branch(other) / branch(other)) * branch(),
        lambda: empirical(branch(0), rng.choice(UNITS[dimension])),
    ]
    if dimension - other in UNITS:
        ways += [lambda: branch(other) * branch(dimension - other)] * 6
    if dimension + other in UNITS:
        ways += [lambda: branch(dimension + other) / branch(other)] * 6
    if not dimension:
        ways += [lambda: branch() ** 2, lambda: abs(branch()) ** 1.5, lambda: pi * branch()]
    return rng.choice(ways)()


def test_random_trees_recompute():
    rng, tried = random.Random(2), 0
    while tried < 4000:
        dimension = rng.choice(list(UNITS))
        unit = rng.choice(UNITS[dimension])
        try:
            expr = tree(rng, dimension, rng.randint(1, 3))
        except ZeroDivisionError:
            continue
        # Past ten digits, a pocket calculator would itself be the one at fault.
        if abs(expr.to(unit)) < 1e9:
            tried += 1
            line = python_of(substituted(expr, unit))
            assert as_printed(calculate(line)) == Decimal(digits_of(rounded(expr.to(unit)))), line

"""Invented lines. Each result was worked by hand."""

import json
import random

import pytest

from calc.proofreading import statements
from calc.proofreading.paragraphs import Cell, Paragraph
from calc.worksheet import BadInput


def read(text):
    return statements([Paragraph(each) for each in text.split("¶")])


def verdicts(text):
    return [each.verdict for each in read(text) if each.verdict]


# Each is sound with its first result, and a slip with its second.
LINES = [
    ("M = q·l^{2}/8 = 20·6^{2}/8 = # кН·м", "90", "95"),
    ("{{20⋅6^{2}}/{8}}=#кН⋅м.", "90", "92"),
    ("20*6^2/8 = #", "90", "80"),
    ("20×6²:8 = # (3.1)", "90", "99"),
    ("12 500·2 = # грн.", "25 000", "26 000"),
    ("12\u00a0500,5 + 0.5 = #", "12\u202f501", "13 501"),
    ("1,250.5 + 100 = #", "1,350.5", "1,450.5"),
    ("1.250.000·2 = # руб", "2.500.000", "2.600.000"),
    ("2,5^{.}10^{3}^{.}2**2 = #", "10000", "5000"),
    ("t = 24/7 = 3,43 см = # мм", "36", "30"),
    ("P = 10\u03874^{0,5}·91^{0} = #", "20", "1820"),
    ("180^{0} − 30^{0} = #^{0}", "150", "140"),
    ("0,5(12+8) = #", "10", "14"),
    ("0,5 (12+8)(1+1) = #", "20", "10"),
    ("A = 3х4 = # см2", "12", "14"),
    ("A = 3 м x 4 м = # м²", "12", "14"),
    ("21,4·36/8 = ¶= #", "96,3", "98,3"),
    ("I = 100 + 20 +¶¶+ 30 = #", "150", "30"),
    ("I = 100 − 20 −\n− 30 = #", "50", "110"),
    ("I = 100 + 20¶+ 30 = #", "150", "30"),
    ("5 − −3 = #", "8", "2"),
    ("5/200·100 % = # %", "2,5", "3,5"),
    ("5/200 = #%", "2,5", "3,5"),
    ("500·20% = #", "100", "120"),
    ("10·sin 30⁰ = #", "5", "8,66"),
    ("10·sin30^{0} = #", "5", "8,66"),
    ("10·sin\u2061(30^{°}) = #", "5", "−9,88"),  # a calculator set to radians
    ("10·cos(1,047) = #", "5", "8,66"),
    ("10·cos^{2}60° = #", "2,5", "5"),
    ("tg(π/4)·7 = #", "7", "5"),
    ("100·sin 30°30′ = #", "50,75", "50,0"),
    ("arctg(3/3) = #°", "45", "40"),
    ("arctg(3/3) = # рад", "0,785", "0,885"),
    ("ln(e^{2})·lg 1000 + exp(0) = #", "7", None),
    ("ln 100 = #", "4,605", "2"),
    ("√{3^{2}+4^{2}} = #", "5", "7"),
    ("√(9+16)·2 = #", "10", "7,07"),
    ("√144/4 = #", "6", "4,5"),
    ("2√[3]{27} = #", "6", "10,4"),
    ("27^{1/3} = #", "3", "9"),
    ("√{9+16=}#", "5", "7"),
    ("max(1,5; 2·3; 4) = #", "6", "4"),
    ("min{(7; 2·3)} = #", "6", "7,5"),
    ("2·|3 − |−8|| = #", "10", "22"),
    ("⌈7,2/2⌉ = #", "4", "3"),
    ("π·2^{2}/4 = #", "3,14", "3,41"),
    ("2,06·10^{5}/2·10^{3} = #", "103", "130"),
    ("6/2·10³ = #", "3000", "4000"),
    ("1,2e3·2 = #", "2,4·10^{3}", "2,8·10^{3}"),
    ("900/2·15 = #", "30", "35"),
    ("900/2·15 = #", "6750", "6570"),
    ("300/8,3 = #", "37", "38"),  # 36,1, rounded up
    ("300/8,3 ≈ #", "40", "50"),
    ("200/3 = #", "66", "65"),
    ("−12·3 = #", "36", "39"),
    ("12·3 = #", "36", "−36"),
    ("1/2,3 − 1/2,6 = #", "0,047", "0,040"),  # 0,0502
    ("0,07·300 = #", "22", "24"),  # 0,07 may be 0,0733
    ("1,2·0,9·1,1·0,95·200 = #", "225,7", "230,1"),  # factors are exact
    ("24,917 + 19,483 − 32,4 − 12 = #", "0", "2"),
    ("5 кН·200 см = # кН·м", "10", "12"),
    ("2 м + 30 см = # мм", "2300", "2500"),
    ("0,3 * 1500 руб. + 50 руб = # руб.", "500", "550"),
    ("m = 2·7,85 т/м³·10 мм·A = 2·7,85·0,01·0,5·10³ = # кг", "78,5", "87,5"),
    ("P = 4·3 = # kW", "12", "14"),
    ("M = 4·3 = # H*M;", "12", "14"),
    ("M = 4·3 = #({{г⋅см}/{рад}})", "12", "14"),
    ("R = 4·3 = # МПа – розрахунковий опір", "12", "14"),
    ("1) Вага – 4·3 = #", "12", "14"),
    ("Для балки 2: 4·3 = #", "12", "14"),
    ("днів (Д_{в}=52∙2=# дн.);", "104", "114"),
    ("M = 4_{∙}3^{ }+_{1,5}=#", "13,5", "12"),
    ("f/l = 2/800 = #", "1/400", "1/420"),
    ("f/l = 1/250 = #", "0,004", "0,0045"),
    ("2·3 + 4 = # + 4 = 10", "6", "8"),
    ("2·3 + 4 = 6 + 4 = #", "10", "12"),
    ("σ = 300/20 = 15 кН/см² = # МПа", "150", "160"),
    ("σ = 4800/2 = 2400 кгс/см² = # МПа", "240", "260"),
]


@pytest.mark.parametrize(("line", "sound", "slip"), LINES)
def test_a_line_agrees_with_its_own_result_only(line, sound, slip):
    assert verdicts(line.replace("#", sound)) == ["agrees"]
    if slip:
        assert verdicts(line.replace("#", slip)) == ["slip"]


@pytest.mark.parametrize(
    ("line", "expected"),
    [
        ("σ = 96,3/472 = 204 МПа", ["scale"]),
        ("σ = 300/20 = 15 кН/см² = 1500 МПа", ["scale"]),
        ("n = 73/10 = 7,3 ≈ 8", ["agrees"]),
        ("h = (0,3…0,4)·16 = 4,8…6,4 см", ["agrees"]),
        ("h = (1/8...1/12)·1200 = 120 см", ["agrees"]),
        ("h = (0,3…0,4)·16 = 9", ["unread"]),
        ("h = (0,3÷0,4)·16 = 5", ["unread"]),
        ("k = 1,2+0,2·u = 1,76", ["unread"]),
        ("I = 5 + 3·e^{2} = 53", ["unread"]),
        ("x = 2·(5+3 = 16", ["unread"]),
        ("x = 2·5+3)·2 = 16", ["unread"]),
        ("x = ,5·4 = 2", ["unread"]),
        ("1000 + 20% = 1200", ["unread"]),
        ("σ = ±300/20 = ±15", ["agrees"]),
        ("x = 5 ± 2·3 = −1", ["unread"]),
        ("x = 187, 5·2 = 375", ["unread"]),
        ("Балка 2 – 4·3 = 12", ["unread"]),
        ("На 2 опори – 4·3 = 12", ["agrees"]),
        ("5·3 + балки 2·4 = 23", ["unread"]),
        ("x = 2·\ufffc = 16", ["unread"]),
        ("\ufffc = 16", []),
        ("Вага (2)·Ранг (3) = 6", []),
        ("Вага (2)·3 + Ранг (3)·2 = 12", []),
        ("−35 + 12х² − 1,3х³ = 0", []),
        ("b×h = 30×40 см", []),
        ("a = 2·3 = 6, b = 2·4 = 9; c = 1+1 = 2", ["agrees", "slip", "agrees"]),
        ("a = 2·3 = 6 м b = 2·4 = 8 м", ["agrees", "agrees"]),
        ("x = 2 => y = 2·3 = 6", ["agrees"]),
    ],
)
def test_what_is_no_plain_slip(line, expected):
    assert verdicts(line) == expected


def test_the_parts_of_a_statement():
    first, second = read(
        "Вступ¶Міцність: σ_{x} = {{M}/{W}} = {{9⋅10^{3}}/{20^{2}}} =¶= 22,50 кН/см^{2} = 225 МПа"
        " ≤ R_{y}·γ_{c} = 240 МПа."
    )
    assert (first.paragraph, first.start, first.lead) == (2, 10, "Міцність:")
    assert first.text == "σ_x = M/W = 9⋅10³/20² = 22,50 кН/см² = 225 МПа"
    assert (first.symbol, first.formula, first.relation) == ("σ_{x}", "M/W", "<")
    assert (first.operands, first.computed, first.verdict) == ((9000, 20), 22.5, "agrees")
    assert [(each.number, each.unit.id, each.last_place) for each in first.results] == [
        (22.5, "kN/cm2", 0.01),
        (225, "MPa", 1),
    ]
    assert (second.symbol, second.verdict, second.relation) == ("R_{y}·γ_{c}", None, "")


def test_a_fraction_as_a_result_and_a_bare_limit():
    deflection, limit = read("{{f}/{l}} = 2/800 = {{1}/{400}} < 0,004")
    (result,) = deflection.results
    assert (deflection.symbol, result.number, result.one_in) == ("f/l", 0.0025, True)
    assert (limit.symbol, limit.results[0].number) == ("", 0.004)


def test_a_relation_leads_only_to_a_statement():
    assert [each.relation for each in read("σ = 204 < R_{y}; τ = 5")] == ["", ""]


def test_a_later_step_is_named_as_the_one_at_fault():
    (statement,) = read("2·3 + 4 = 6 + 4 = 12")
    assert statement.mismatch == ("6 + 4", 10, "12")


def test_neighbouring_cells_are_not_one_line():
    cells = [Paragraph(text, cell=Cell(0, 0, at)) for at, text in enumerate(["5 +", "2·3 = 6"])]
    assert [each.verdict for each in statements(cells)] == ["agrees"]


@pytest.mark.parametrize(
    "working",
    [
        "9^9^9",
        "9^{9^{9}}",
        "99^99^99",
        "1/0",
        "√{−4}",
        "ln 0",
        "1e999·2",
        "9" * 400 + "·2",
        "(" * 2000 + "1+1" + ")" * 2000,
        "− + " * 200 + "1",
        "1+" * 400 + "1",
        "1+" * 500_000 + "1",
    ],
    ids=lambda working: f"{working[:9]}:{len(working)}",
)
def test_what_cannot_be_worked_is_unread_and_spoils_no_other_line(working):
    assert verdicts(f"x = {working} = 5¶2·2 = 4") == ["unread", "agrees"]


def test_a_note_of_endless_formulas_is_refused():
    with pytest.raises(BadInput, match="too many formulas"):
        read("1+1=2¶" * 60_001)


def test_no_damaged_line_raises():
    chance = random.Random(16)
    pieces = [
        *"=≈<+−·/:^_{}()[]|√%°…,;.¶\n 019eπх\ufffc",
        "^{",
        "_{",
        "sin",
        "max",
        " м",
        "10^{99}",
    ]
    for _trial in range(4000):
        line, sound, _slip = chance.choice(LINES)
        text = list(line.replace("#", sound))
        for _change in range(chance.randint(1, 6)):
            at = chance.randrange(len(text) + 1)
            text[at : at + chance.randint(0, 2)] = chance.choices(pieces, k=chance.randint(0, 3))
        for each in read("".join(text)):
            numbers = [each.computed, *each.operands, *(result.number for result in each.results)]
            assert each.results and json.dumps(numbers, allow_nan=False)
            assert bool(each.mismatch) == (each.verdict in ("slip", "scale"))


def test_random_arithmetic_has_the_value_that_it_was_built_with():
    chance = random.Random(16)

    def built(depth):
        if not depth:
            number = chance.randint(11, 999) / 10
            return str(number).replace(".", ","), number
        (a, x), (b, y) = built(depth - 1), built(chance.randrange(depth))
        return chance.choice(
            [
                (f"({a} + {b})", x + y),
                (f"|{a} − {b} − 0,03|", abs(x - y - 0.03)),
                (f"({a}·{b})", x * y),
                (f"{{{{{a}}}/{{{b}}}}}", x / y),
                (f"√{{{a}}}", x**0.5),
                (f"(({a})^{{2}})", x**2),
                (f"max({a}; {b})", max(x, y)),
            ]
        )

    for _trial in range(300):
        text, value = built(3)
        (statement,) = read(f"x = {text} = {value:.6e}")
        assert (statement.verdict, statement.computed) == ("agrees", pytest.approx(value)), text

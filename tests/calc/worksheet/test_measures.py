"""Each expected number is converted by hand: 1 kN/cm² = 10 MPa, and 1 kgf = 9.80665 N."""

import pytest

from calc.courses import COURSES
from calc.worksheet import BadInput
from calc.worksheet.measures import Measure, read_measure, read_unit
from calc.worksheet.units import (
    ONE,
    MPa,
    cm,
    cm2,
    cm3,
    cm4,
    deg,
    kg,
    kg_m2,
    kN,
    kN_m,
    kNcm,
    kNm,
    kPa,
    m,
    mm,
    percent,
)


@pytest.mark.parametrize(
    ("unit", "number", "spellings"),
    [
        (kN, 158.6, "158,6|158,6 кН|158.6kN|158,6 Кн|158,6 kH|158 600 Н|0,1586 МН|158,6 кН."),
        (kN, 158.6, "1,586 е2|1.586E+2 kN|≈158,6|Q ≈ 158,6 кН;|Q=158,6"),
        (kN, -4.2, "−4,2 кН|N = –4200 N"),
        (kN, 98.0665, "10 тс|10 000 кгс"),
        (kNcm, 27750, "2,775·10^4|2,775·10⁴|2,775*10^4|2,775х10^4|2,775 × 10^(4) кН*см"),
        (kNcm, 27750, "277,5 кНм|277,5 кН·м|277,5 кН-м|277.5 kN m|277,5 кН.м|277,5·10⁶ Н·мм"),
        (ONE, 0.0016, "1,6×10⁻³|1,6·10^-3|1,6·10^−3|0,16 %|1/625|l/625|f/l = 1 / 625"),
        (ONE, 8, "8 шт.|8шт|8 pcs|n = 7,3 ≈ 8|n = N/Nb = 7,3 — приймаємо 8."),
        (cm, 1.02, "10,2 мм|10.2 MM|1,02 cм|0,0102 м|f = 1,02 см [1, табл. 5]"),
        (mm, 1100, "1,1 м|110 см"),
        (m, 0.57, "57 см|570 мм"),
        (cm2, 28.41, "28,41 см²|28,41 см^2|28,41 cm2|28,41 кв.см|28,41 см кв.|2841 мм2"),
        (cm3, 953, "953 см³|953 куб. см|953·10³ мм3"),
        (cm4, 19062, "19 062 см⁴|1,9062e-4 m4"),
        (MPa, 216.8, "216,8 Мпа|216,8 Н/мм²|21,68 кН/см2|216 800 кПа|216,8·10⁶ Па|0,2168 ГПа"),
        (MPa, 216.8, "σ = M/W = 21 680·10/1000 = 216,8 МПа|σloc,cr = 21,68 кН/см² = 216,8 МПа"),
        (MPa, 216.8, "216,8 МПа < 220 МПа|21,68 ≤ 22 кН/см²|σ = 216,8 <= Ry·γc = 220 МПа"),
        (MPa, 216.8, "σ = 216,8 МПа < Ry = 220 МПа — умова виконується."),
        (MPa, 9.80665, "100 кгс/см²"),
        (mm, 70, "50 мм < S = 70 мм < 120 мм"),
        (kPa, 24, "24 кН/м²|24 кН/кв.м|24 000 Па"),
        (kN_m, 36, "0,36 кН/см|36 кН/пог. м|36 кН/м.п."),
        (kg, 1250, "1,25 т|1 250 kg"),
        (kg_m2, 78.5, "78,5 кг/м²"),
        (deg, 45, "45°|45 град."),
        (percent, 4.5, "4,5 %|4,5"),
    ],
)
def test_a_value_in_the_unit_asked_for(unit, number, spellings):
    typed = spellings.split("|")
    assert {each: read_measure(each).to(unit) for each in typed} == dict.fromkeys(typed, number)


def test_a_measure_says_how_it_was_typed():
    assert read_measure("1/320 < 1/250") == Measure(0.003125, None, one_in=True)
    assert read_measure("l/250 = 2,4 см") == Measure(2.4, cm)
    assert read_measure("8 шт.") == Measure(8, ONE)
    assert read_measure("8") == Measure(8, None)


@pytest.mark.parametrize(
    "typed",
    [
        *("", "NaN", "about 7", "7 or 8", "5-6", "5 — 6", "7; 8", "1,250.4", "1/0", "3/4", "M20"),
        *("2,775·104", "2·10^999", "7 фунтів", "3 м 20 см", "< 220", "σ < 220", "σ =", "7 кН/"),
        *("b = 200, t = 8", "b=200,t=8", "n = 7 або n = 8", "n = 7 — or 8", "5 кгсм/", "1=" * 999),
    ],
)
def test_nothing_is_guessed(typed):
    with pytest.raises(BadInput):
        read_measure(typed)


def test_a_unit_of_another_dimension_is_named_with_the_one_expected():
    force = read_measure("158,6 кН")
    assert force.fits(kN) and not force.fits(kNm)
    with pytest.raises(BadInput) as refusal:
        force.to(kNm)
    assert refusal.value.text.arguments == {"typed": kN, "expected": kNm}


def test_a_unit_alone():
    assert [*map(read_unit, ("кН·м", "СМ2", "шт."))] == [kNm, cm2, ONE]
    assert not any(map(read_unit, ("", "балка", "та", "на", "кгс", "м" * 99)))


@pytest.mark.parametrize(
    ("course", "id", "meant", "spellings"),
    [
        ("platform", "girder.h", 1400, "1,4 м|140 см|h = 1400 мм"),
        ("platform", "bay.L", 14.1, "14 100 мм"),
        ("platform", "girder.t_w", 8, "−8|t=8|t8|0,8 см"),
        ("elements", "bolts.db", 20, "М20|M 20|Ø20|d20|d = 20 мм|болти М20|db = М20"),
        ("platform", "beam.profile", "I36", "двотавр №36|двутавр 36|№ 36|І36|36|двотавр I 36"),
        ("platform", "beam.profile", "I60", "двотавр №60 (ГОСТ 8239-89)|I-beam No. 60."),
        ("platform", "beam.profile", "50Б1", "50Б1|Двотавр 50б1|I 50Б1"),
        ("platform", "column.profile", "C30", "швелер 30|швеллер №30У|[30|[30У|№ 30У|C30"),
        ("platform", "column.profile", "C30", "2[30|2 швелери №30|два швелери 30|2×[30"),
        ("platform", "column.profile", "C16a", "швелер 16а|№ 16аУ"),
        ("platform", "column.profile", "I30", "двотавр 30|30|№30|2 двотаври №30|2I30"),
        ("elements", "tension.angle", "L160x100x12", "2L160×100×12|кутик 160х100х12|2∟160*100*12"),
        ("elements", "tension.angle", "L200x12", "∟200×200×12|∟200×12|уголок 200х12 мм|200x12"),
        ("elements", "common.steel", "С245", "сталь С245|steel C245|сталь марки С 245"),
        ("elements", "bolts.grade", "5.6", "клас 5.6|класс прочности 5,6"),
        ("platform", "base.concrete", "B15", "бетон класу В15"),
        ("frame", "lap.electrode", "Э42А", "Е42А|електроди типу Э42А"),
    ],
)
def test_sizes_and_names(course, id, meant, spellings):
    typed = spellings.split("|")
    assert {each: COURSES[course].read(id, each) for each in typed} == dict.fromkeys(typed, meant)


@pytest.mark.parametrize(
    ("id", "typed"),
    [
        ("girder.h", "М1400"),
        ("girder.h", "−1400"),
        ("girder.h", "1400 кН"),
        ("base.depth", "l/10"),
        ("beam.profile", "швелер 30"),
        ("beam.profile", "2I36"),
        ("column.profile", "двотавр 30У"),
        ("column.profile", "швелер 50Б1"),
        ("column.profile", "швелер 30П"),
        ("column.profile", "230"),
    ],
)
def test_a_sign_or_word_of_something_else_is_refused(id, typed):
    with pytest.raises(BadInput) as refusal:
        COURSES["platform"].read(id, typed)
    assert refusal.value.field == id

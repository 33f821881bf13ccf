import pytest

from calc.proofreading.paragraphs import UNREADABLE, Cell, Paragraph
from coursework.checking.word import read_note
from tests.word_files import (
    construct,
    document,
    m,
    ole_object,
    p,
    r,
    strict,
    table,
    tag,
    text_box,
    texts,
)

SUB, SUPER = (f'<w:vertAlign w:val="{side}script"/>' for side in ("sub", "super"))
SYMBOL = '<w:rFonts w:ascii="Symbol"/>'


def raised(text, by):
    return r(text, f'<w:position w:val="{by}"/>')


def field(code, *result):
    begin, separate, end = (
        tag("w:r", f'<w:fldChar w:fldCharType="{kind}"/>') for kind in ("begin", "separate", "end")
    )
    code = code if code.startswith("<") else tag("w:r", tag("w:instrText", code))
    return begin + code + (separate + "".join(result) if result else "") + end


def picture(width, height):
    extent = f'<wp:extent cx="{width * 12700}" cy="{height * 12700}"/>'
    graphic = tag("a:graphic", tag("a:graphicData", "<pic:pic/>"))
    return tag("w:r", tag("w:drawing", tag("wp:inline", extent, graphic)))


@pytest.mark.parametrize(
    ("runs", "text"),
    [
        ([r("γ"), r("f", SUB), r("p ", SUB), r("= 1")], "γ_{fp} = 1"),
        ([r("l"), r("2", SUB), r("2", SUPER), r(" ", SUPER), r("/8")], "l_{2}^{2} /8"),
        ([r("10"), raised("−", 6), raised("3", 6), r("·R"), raised("y", -4)], "10^{−3}·R_{y}"),
        ([raised("2·3 = 6", -10)], "2·3 = 6"),
        ([r("M = "), raised("12", 6), r("5"), raised("0", 1)], "M = 1250"),
        ([tag("m:oMath", m("M=1")), raised("кН", -10)], "M=1кН"),
        ([r("s\uf0a3", SYMBOL), r("R"), r("\xd7g", SYMBOL)], "σ≤R⋅γ"),
        ([r("2"), tag("w:r", '<w:sym w:font="Symbol" w:char="F0B4"/>'), r("3")], "2×3"),
        ([r("{a}\u200b"), tag("w:r", "<w:tab/>"), r("(2.1)")], "(a)\t(2.1)"),
        (
            [
                tag("w:pPr", tag("w:tabs", "<w:tab/>")),
                r("1"),
                tag("w:r", "<w:noBreakHyphen/>"),
                r("2"),
            ],
            "1-2",
        ),
        (
            [tag("w:hyperlink", r("a")), tag("w:sdt", tag("w:sdtPr"), tag("w:sdtContent", r("b")))],
            "ab",
        ),
        ([tag("w:del", tag("w:r", tag("w:delText", "1"), "<w:tab/>")), tag("w:ins", r("2"))], "2"),
        ([tag("w:moveFrom", r("1")), tag("w:moveTo", r("2"))], "2"),
        ([r("1", "<w:vanish/>"), r("2", '<w:vanish w:val="0"/>')], "2"),
        ([r("див. "), field(r"REF a \h", r("2.1"))], "див. 2.1"),
        ([field(field("SEQ a", r("7")) + picture(90, 14), r("8"))], "8"),
        ([tag('w:fldSimple w:instr="PAGE"', r("3"))], "3"),
        ([field(r" EQ \F(1,5·(2+3);\r(;4))"), r("=3,75")], "{{1,5·(2+3)}/{√{4}}}=3,75"),
        ([field(r"eq \f(1,2)+\r(3,8)")], "{{1}/{2}}+√[3]{8}"),
        ([field(r"EQ \x\to(λ)\s\do4(w)\b\bc\[(2,5)\s\up6(2)")], "λ\u0304_{w}(2,5)^{2}"),
        ([field(r"EQ \f(1;2")], UNREADABLE),
        ([field("EQ " + r"\bc\a" * 300)], UNREADABLE),
    ],
)
def test_a_paragraph_reads_as_it_is_seen(runs, text):
    assert texts(p(*runs)) == [text]


def test_a_break_parts_lines_and_empty_ones_are_left_out():
    assert texts(p(r("a"), tag("w:r", "<w:br/><w:br/>"), r("b")) + p(r(" ")) + p()) == ["a", "b"]


def test_a_field_that_never_ends_hides_only_its_own_paragraph():
    assert texts(p(tag("w:r", '<w:fldChar w:fldCharType="begin"/>'), r("a")) + p(r("b"))) == ["b"]


def test_tables_and_text_boxes_are_read_once_and_in_order():
    wide = tag("w:tcPr", '<w:gridSpan w:val="2"/>') + p(r("wide"))
    body = p(r("anchor"), text_box(p(r("boxed")))) + table(
        [wide, p(r("third"))],
        [table([p(r("inner"))]), tag("w:sdt", tag("w:sdtContent", p(r("second"))))],
    )
    assert read_note(document(body)).paragraphs == [
        Paragraph("anchor"),
        Paragraph("boxed"),
        Paragraph("wide", cell=Cell(0, 0, 0)),
        Paragraph("third", cell=Cell(0, 0, 2)),
        Paragraph("inner", cell=Cell(1, 0, 0)),
        Paragraph("second", cell=Cell(0, 1, 1)),
    ]


def test_styles_make_headings_and_indices_and_the_contents_are_left_out():
    def style(id, name, base="", more=""):
        return tag(
            f'w:style w:styleId="{id}"',
            f'<w:name w:val="{name}"/><w:basedOn w:val="{base}"/>',
            more,
        )

    def styled(id, more=""):
        return p(tag("w:pPr", f'<w:pStyle w:val="{id}"/>', more), r(id))

    styles = style("1", "heading 1") + style("own", "Розділ", "1") + style("11", "toc 1")
    styles += style("loop", "Loop", "loop") + style("index", "Index", more=tag("w:rPr", SUB))
    body = "".join(map(styled, ("11", "1", "own", "loop"))) + styled(
        "none", '<w:outlineLvl w:val="1"/>'
    )
    body += p(r("R"), r("y", '<w:rStyle w:val="index"/>'))
    found = [
        (each.text, each.heading) for each in read_note(document(body, styles=styles)).paragraphs
    ]
    assert found == [("1", True), ("own", True), ("loop", False), ("none", True), ("R_{y}", False)]


@pytest.mark.parametrize(
    ("run", "count"),
    [
        (picture(200, 32), 1),
        (picture(12, 14), 1),
        (picture(400, 250), 0),
        (picture(56, 56), 0),
        (ole_object(program="Mathcad", size="width:400pt;height:300pt"), 1),
        (ole_object(program="Visio.Drawing.11", size="width:14cm;height:9cm"), 0),
        (ole_object(program="PBrush", size="width:2in;height:.4in"), 1),
        (tag("w:r", tag("w:pict", '<v:rect style="width:400pt;height:1pt"/>')), 0),
    ],
)
def test_pictures_of_formulas_are_counted_and_figures_are_not(run, count):
    note = read_note(document(p(r("M"), run)))
    assert (note.pictures, note.paragraphs[0].text) == (count, "M" + UNREADABLE * count)


@pytest.mark.parametrize(
    ("text", "language"),
    [
        ("Приймаємо двотавр, W_nec, max", "uk"),
        ("Принимаем прокатный двутавр", "ru"),
        ("The beam is of steel С245, 240 МПа", "en"),
    ],
)
def test_the_language_is_that_of_the_words(text, language):
    assert read_note(document(p(r(text)))).language == language


def test_a_strict_file_reads_the_same():
    body = p(
        r("R"), r("y", SUB), tag("m:oMath", construct("d", {"begChr": "[", "endChr": "]"}, e="1"))
    )
    assert read_note(strict(body)).paragraphs == [Paragraph("R_{y}[1]")]

import json
import re
from random import Random

import pytest

from calc.proofreading.paragraphs import UNREADABLE
from coursework.checking.word import mathtype, read_note
from tests.word_files import compound, construct, m, mutated, ole_object, p, r, tag, texts

LINES = construct("eqArr", e=["a&=1", "b&=2"])
DELETED = tag("m:fPr", tag("m:ctrlPr", "<w:del/>"))
OMML = [
    (construct("f", num="a+b", den="c"), ["{{a+b}/{c}}"]),
    (construct("f", {"type": "lin"}, num="1", den="250"), ["{{1}/{250}}"]),
    (construct("rad", {"degHide": "1"}, deg="2", e="x"), ["√{x}"]),
    (construct("rad", deg="3", e="x"), ["√[3]{x}"]),
    (construct("sSub", e="𝑅", sub="y"), ["R_{y}"]),
    (construct("sSup", e="10", sup=construct("sSup", e="", sup="3")), ["10^{3}"]),
    (construct("sSubSup", e="l", sub="2", sup="3"), ["l_{2}^{3}"]),
    (construct("sPre", sub="1", sup="2", e="A"), ["_{1}^{2}A"]),
    (construct("d", e="a"), ["(a)"]),
    (construct("d", {"begChr": "{", "endChr": "}", "sepChr": ";"}, e=["1", "2"]), ["(1;2)"]),
    (construct("d", {"begChr": "|", "endChr": "|"}, e="a"), ["|a|"]),
    (construct("d", {"begChr": "{", "endChr": ""}, e=LINES), ["a=1", "b=2"]),
    (construct("f", num=LINES, den="2"), ["{{a=1; b=2}/{2}}"]),
    (construct("nary", {"chr": "∑"}, sub="i", sup="", e="F"), ["∑_{i}F"]),
    (construct("nary", sub="0", sup="l", e="M"), ["∫_{0}^{l}M"]),
    (construct("func", fName="sin", e="30°"), ["sin 30°"]),
    (construct("acc", {"chr": "\u0305"}, e="λ"), ["λ\u0304"]),
    (construct("bar", {"pos": "top"}, e=construct("sSub", e="λ", sub="w")), ["λ\u0304_{w}"]),
    (construct("bar", e="12"), ["12"]),
    (
        construct("m", mr=[tag("m:e", m("1")) + tag("m:e", m("2")), tag("m:e", m("3"))]),
        ["1\t2", "3"],
    ),
    (construct("box", e=construct("borderBox", e=construct("groupChr", e="5"))), ["5"]),
    (construct("limLow", e="max", lim="x") + construct("limUpp", e="a", lim="n"), ["max_{x}a^{n}"]),
    (construct("phant", {"show": "0"}, e="1") + m("2"), ["2"]),
    (tag("m:f", DELETED, tag("m:num", m("1")), tag("m:den", tag("w:del", m("2")))), ["1"]),
]

# σ = √(9)/l², кН; written out by the descriptions of MTEF. 00 ends a list.
EQUATION_3 = bytes(28) + bytes.fromhex(
    "03 01 01 03 0a  0a 01"  # the header; full size; a line
    "22 84 c3 03  06 11 00 00  02 86 3d 00"  # σ with a bar; =
    "03 0e 00 00  01"  # a fraction, and its numerator
    "03 0d 00 00  01 03 01 00 00  01 02 88 39 00 00  02 96 28 00 02 96 29 00 00  00 11 00  00"
    "01 12 83 6c 00  03 0f 00 00  0b 11 01 02 88 32 00 00 00  00 00"  # the denominator
    "0a 02 98 04 eb  12 83 ea 00 12 83 cd 00  00 00"  # a space; кН in Windows-1251
)
MATHTYPE = bytes(28) + bytes.fromhex(
    "05 01 00 06 09  44 53 4d 54 36 00 01"  # the header, with the key DSMT6
    "13 57 00  11 05 54 00  12 00 02 21 2f 45 8f 01 41 f0 02 01 00 00"  # fonts and preferences
    "64 02 ff ff  0a 01 00  10 00 00 00 00 00 00 00 0f 01"  # a record of the future; a line; colour
    "02 05 84 c3 03 73  06 00 11 00  02 0c 81 81 86 3d 00 3d"  # σ with a bar; = moved a little
    "03 00 0b 00 00  01 00"  # a fraction, and its numerator
    "03 00 0a 00 00  01 00 03 00 01 03 00  01 00 02 00 88 39 00 00"
    "02 00 96 28 00 02 00 96 29 00 00  00 01 01 00  00"
    "01 00 02 00 83 6c 00  03 00 1c 00 00  0b 01 01 01 00 02 00 88 32 00 00 00  00 00"
    "0a 02 00 98 04 ef  02 00 81 3a 04 02 00 81 1d 04  00 00"  # a space; кН
)


def balanced(line):
    while line != (line := re.sub(r"\{[^{}]*\}", "", line)):
        pass
    return not {"{", "}"} & set(line)


@pytest.mark.parametrize(("equation", "lines"), OMML)
def test_each_construct_of_words_equations(equation, lines):
    assert texts(p(tag("m:oMath", equation))) == lines


def test_displayed_equations_are_a_line_each():
    assert texts(p(tag("m:oMathPara", tag("m:oMath", m("a=")), tag("m:oMath", m("=1"))))) == [
        "a=",
        "=1",
    ]


def test_any_tree_of_constructs_gives_lines_whose_braces_match():
    random = Random(1)
    names = sorted(set(re.findall(r"<(m:\w+)>", "".join(equation for equation, _lines in OMML))))

    def tree(depth):
        if not depth:
            return random.choice(
                [m("{"), m("}"), m("_"), tag("m:r", "<w:br/>"), random.choice(OMML)[0]]
            )
        kind, slots = random.choice(OMML)[0], (tree(depth - 1) for _each in range(2))
        if random.random() < 0.3:
            return tag(random.choice(names), *slots)
        return re.sub("<m:r>.*?</m:r>", lambda run: next(slots, run[0]), kind)

    lines = texts("".join(p(tag("m:oMath", tree(4))) for _each in range(300)))
    assert len(lines) > 200
    assert all(map(balanced, lines))


@pytest.mark.parametrize("stream", [EQUATION_3, MATHTYPE], ids=["3", "5"])
def test_an_equation_object_is_read_whatever_program_it_names(stream):
    objects = [compound("Equation Native", stream)]
    assert texts(p(r("де "), ole_object(program="")), objects=objects) == [
        "де σ\u0304={{√{(9)}}/{l^{2}}} кН"
    ]


def test_a_pile_is_a_line_each():
    pile = bytes.fromhex("03 01 01 03 0a  04 01 01  01 02 88 31 00 00  01 02 88 32 00 00  00 00")
    assert mathtype.equation(bytes(28) + pile) == "1\n2"


@pytest.mark.parametrize(
    "content",
    [
        b"",
        compound("Equation Native", MATHTYPE)[:1200],
        compound("Contents", MATHTYPE),
        compound("Equation Native", bytes(28) + b"\x09"),
        compound("Equation Native", EQUATION_3[:33] + b"\x01" * 5000),
    ],
    ids=["missing", "cut", "no stream", "unknown version", "nested"],
)
def test_a_broken_object_spoils_only_itself(content):
    assert texts(p(r("a"), ole_object(), r("b")), objects=[content]) == [f"a{UNREADABLE}b"]


@pytest.mark.parametrize("stream", [EQUATION_3, MATHTYPE], ids=["3", "5"])
def test_a_spoiled_equation_is_some_text_or_unreadable(stream):
    random = Random(2)
    assert {mathtype.equation(stream[:cut]) for cut in range(len(stream) - 1)} == {UNREADABLE}
    for _trial in range(2000):
        text = mathtype.equation(stream[:28] + mutated(random, stream[28:]))
        assert all(map(balanced, text.encode().decode().split("\n")))


def test_our_own_export_is_read_with_every_result(client, tables):
    note = read_note(client.get("/solve/girder/note.docx", {"lang": "en"}).content)
    steps = json.loads(client.get("/solve/girder/note.json").content)["steps"]
    text = re.sub(r"(?<=\d)\s(?=\d{3})", "", "\n".join(each.text for each in note.paragraphs))
    results = {float(number) for number in re.findall(r"=\s*(\d+(?:\.\d+)?)", text)}
    moments = {step["value"] for step in steps if step["id"].endswith((".M", ".W_x", ".sigma"))}
    assert moments and moments <= results
    assert (note.language, note.pictures) == ("en", 0)
    assert any(each.heading for each in note.paragraphs)
    assert all(balanced(each.text) for each in note.paragraphs)

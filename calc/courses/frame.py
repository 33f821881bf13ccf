"""Practical classes in the design of a steel frame: five short problems and a roof truss."""

from functools import partial
from itertools import takewhile

from calc.courses.course import Blueprints, Course, Parts, Worksheet, fields
from calc.courses.examples.frame import EXAMPLE
from calc.courses.rubrics.frame import RUBRIC
from calc.members import truss
from calc.members.common.fields import BETA_F, BETA_Z
from calc.members.practice import bar, cover_splice, eccentric, friction, lap
from calc.members.truss import blueprint, summary
from calc.norms.documents import LUHCHENKO
from calc.worksheet import Option, Sheet, Text, _
from calc.worksheet.dialect import Dialect
from calc.worksheet.steps import Comparison, Heading

_TITLES = {
    "bar": _("Bar under an axial force"),
    "eccentric": _("Post in eccentric compression"),
    "lap": _("Lap joint on fillet welds"),
    "bolts": _("Splice on bolts in shear"),
    "friction": _("Friction joint"),
    "truss": _("Roof truss"),
}
_CHAPTERS = {
    "bar": _("Design of a nominally axially loaded bar"),
    "eccentric": _("Design of a bar in eccentric compression"),
    "lap": _("Design of a joint on fillet welds"),
    "bolts": _("Design of a joint on bolts in shear"),
    "friction": _("Design of a friction joint on high-strength bolts"),
}
_PROBLEMS = {
    "bar": bar.solve,
    "eccentric": eccentric.solve,
    "lap": lap.solve,
    "bolts": cover_splice.solve,
    "friction": friction.solve,
}
PART = Option(
    "part",
    _("part of the course"),
    {"all": _("Everything"), "problems": _("The five problems"), **_TITLES},
    wording=lambda words: words,
)
PARTS = Parts(
    "note.part",
    _TITLES,
    {
        "all": tuple(_TITLES),
        "problems": tuple(_PROBLEMS),
        **{prefix: (prefix,) for prefix in _TITLES},
    },
)


def _write(note: Sheet) -> Blueprints | None:
    taken = PARTS.taken[str(note.under("note").peek(PART))]
    problems = [prefix for prefix in taken if prefix in _PROBLEMS]
    if "truss" in taken:
        _introduce(note, bool(problems))
    answers = {}
    for number, prefix in enumerate(problems, 1):
        sheet = note.chapter(prefix, _CHAPTERS[prefix], str(number))
        answers[prefix] = _PROBLEMS[prefix](sheet)
        sheet.conclude(answers[prefix])
    if "truss" not in taken:
        return None
    designed = truss.design(note.under("truss"), len(problems) + 1)
    _conclude(note, answers, designed)
    return partial(blueprint.of_truss, designed)


def _introduce(note: Sheet, with_problems: bool) -> None:
    note.chapter("introduction", _("Introduction"))
    note.say(
        _(
            "The aim of this work is to learn to design the members and joints of a building's steel "
            "frame to DBN V.2.6-198:2014."
        )
    )
    if with_problems:
        note.say(
            _(
                "The first five chapters are problems: a bar under an axial force, a post in "
                "eccentric compression, and joints on fillet welds, on bolts in shear and on "
                "high-strength bolts."
            )
        )
    summary.introduce(note.under("truss"))


def _conclude(note: Sheet, answers: dict[str, Text], designed: truss.Truss) -> None:
    note.chapter("conclusions", _("Conclusions"))
    for prefix, answer in answers.items():
        note.say(_with_verdict(note, prefix, answer))
    *others, last = summary.results(designed)
    for result in (*others, _with_verdict(note, "truss", last)):
        note.say(result)


def _with_verdict(note: Sheet, prefix: str, result: Text) -> Text:
    worst = note.governing(prefix)
    if not worst.fails:
        return result
    return _("{result} It cannot be used: it fails in {check}.", result=result, check=worst.label)


def _verdict(worksheet: Worksheet) -> Text | None:
    """The guide's method is that of the problems only."""
    if worksheet.inputs["note.part"] != "all":
        return None
    truss_holds = _(
        "The truss is designed by the code and ordinary design practice, and passes all its checks."
    )
    if _bar_is_too_slender(worksheet):
        return _(
            "In problems 1 to 5 the checks hold by the guide's method, except for the limit of "
            "slenderness in problem 1. {truss}",
            truss=truss_holds,
        )
    return _("In problems 1 to 5 the checks hold by the guide's method. {truss}", truss=truss_holds)


def _bar_is_too_slender(worksheet: Worksheet) -> bool:
    """Its limits are comparisons, which leave the status alone."""
    of_bar = takewhile(
        lambda block: not (isinstance(block, Heading) and block.anchor == "eccentric"),
        worksheet.blocks,
    )
    return any(not all(b.condition.parts) for b in of_bar if isinstance(b, Comparison))


_DIALECT = Dialect(
    words=(
        (BETA_F.label, _("shape factor of a weld, for its metal")),
        (BETA_Z.label, _("shape factor of a weld, for its fusion boundary")),
    )
)

FRAME = Course(
    id="frame",
    title=_("Members, joints and a roof truss of a steel frame"),
    summary=_(
        "Five short problems, each alone or all in one note, and a roof truss of paired angles with "
        "its loads, forces, sections and nodes."
    ),
    kind_of_work=_("Practical work"),
    discipline=_("Design of buildings with a metal frame"),
    guide=LUHCHENKO,
    language="uk",
    inputs=fields(
        note=(PART,),
        bar=bar.INPUTS,
        eccentric=eccentric.INPUTS,
        lap=lap.INPUTS,
        bolts=cover_splice.INPUTS,
        friction=friction.INPUTS,
        truss=truss.INPUTS,
    ),
    choices=fields(lap=lap.CHOICES, friction=friction.CHOICES, truss=truss.CHOICES),
    example=EXAMPLE,
    write=_write,
    rubric=RUBRIC,
    usual={
        "bar.L": (1.8, 2, 2.2, 2.4, 2.6),
        "bar.angle": ("L100x8", "L110x8", "L125x8", "L125x9"),
        "bar.N": (100, 110, 120, 130, 140, 150),
        "eccentric.L": (1.8, 2, 2.2, 2.4),
        "eccentric.N": (70, 80, 90, 100),
        "eccentric.M": (4, 5, 6, 7, 8),
        "lap.b": (100, 120, 140, 160, 180, 200),
        "lap.t": (10, 12, 14, 16),
        "lap.t_plate": (8, 10, 12),
        "bolts.t": (12, 14, 16, 18, 20),
        "bolts.db": (16, 20, 24),
        "bolts.grade": ("5.6", "5.8", "8.8"),
        "bolts.n_total": (8, 12, 16),
        "friction.angle": ("L100x63x6", "L110x70x8", "L125x80x8"),
        "friction.N": (300, 340, 380, 420, 460, 500),
        "friction.surface": ("blast", "flame", "brush"),
        "truss.span": (18, 24, 30, 36),
        "truss.h0": (2.2, 2.5, 2.8, 3.1),
        "truss.slope": (0, 0.08, 0.1),
        "truss.roof": ("cold_deck", "warm_deck", "warm_slab"),
        "truss.snow_region": (1, 2, 3, 4, 5, 6),
    },
    parts=PARTS,
    verdict=_verdict,
    dialect=_DIALECT,
)

"""Picking the angles of the chords and the web, and unifying the web's sizes."""

from collections.abc import Callable
from functools import partial

from calc.members.truss import member
from calc.members.truss.task import Loaded, Sized, Task
from calc.norms import steel, welds
from calc.sections.angles import EQUAL_ANGLES, SHORT_RANGE, Angle
from calc.sections.picking import from_size
from calc.sections.trusses import WEB_BARS
from calc.worksheet import Number, Option, Sheet, Text, _
from calc.worksheet.units import cm2, mm

# Works the welds of these members, given the chords' angles; a weld may ask for a thicker angle.
Welded = Callable[[list[Sized], list[Angle]], object]


def _field(name: str, label: Text) -> Option[Angle]:
    return Option(f"angle_{name}", label, EQUAL_ANGLES, lambda angle: angle.designation, "L")


FIELDS = {
    "top": _field("top", _("angles of the top chord")),
    "bottom": _field("bottom", _("angles of the bottom chord")),
    **{
        name: _field(name, _("{member}: angles", member=bar.title))
        for name, bar in WEB_BARS.items()
    },
}
CHOICES = tuple(FIELDS.values())

_UNIFIED_GAIN = 1.15  # in area, at most


def least_leg(task: Task, *chords: Angle) -> Number:
    thickest = max([task.t_g.number, *(angle.t for angle in chords)])
    return welds.least_leg(thickest * mm, task.data.steel.item.shapes[0].R_yn, "manual")


def design(sheet: Sheet, task: Task, welded: Welded) -> list[Sized]:
    sheet.section(_("The top chord"))
    top = _chord(sheet, task, "top", [], welded)
    sheet.section(_("The bottom chord"))
    bottom = _chord(sheet, task, "bottom", [top[0].angle], welded)

    sheet.section(_("The web, and the table of sections"))
    chords = [top[0].angle, bottom[0].angle]

    def pick(loaded: Loaded, angles: list[Angle]) -> Sized:
        field = FIELDS[loaded.bar.name]

        def with_angle(name: str) -> Sized:
            with sheet.folded(loaded.bar.title):
                rule = _(
                    "We need the lightest equal angles that pass, or the size they are unified to"
                )
                sized = member.check(
                    sheet, task, loaded, member.pair(sheet, task, field, name, rule)
                )
            sheet.look_ahead(partial(welded, [sized], chords))
            return sized

        return sheet.search(field, [angle.name for angle in dict.fromkeys(angles)], with_angle)

    web = {name: each for name, each in task.forces.bars.items() if not each.bar.in_chord}
    lightest = {
        name: sheet.drafted(partial(pick, each, _worth_trying(task, each, chords, False))).angle
        for name, each in web.items()
    }
    unified = _unify(sheet, lightest)
    sized = [
        *top,
        *bottom,
        *(pick(each, [unified[name], lightest[name]]) for name, each in web.items()),
    ]
    sheet.say(
        _("The utilisation $alpha$ is in strength for tension, and in buckling for compression.")
    )
    sheet.table(_("Sections of the members"), member.HEAD, [each.row for each in sized])
    return sized


def _worth_trying(task: Task, loaded: Loaded, chords: list[Angle], in_chord: bool) -> list[Angle]:
    """Those thick enough at the toe for the least weld, and not plainly too weak."""
    strongest: steel.Band = task.data.steel.item.shapes[0]
    hopeless = (abs(loaded.N) * task.gamma_n / (2 * strongest.R_y)).to(cm2)
    weldable = [
        angle
        for angle in SHORT_RANGE
        if welds.greatest_leg_at_rounded_edge(angle.t * mm)
        >= least_leg(task, *chords, *[angle] * in_chord)
    ]
    return from_size(weldable, lambda angle: angle.A, 0.999 * hopeless)


def _chord(sheet: Sheet, task: Task, kind: str, other: list[Angle], welded: Welded) -> list[Sized]:
    panels = [each for each in task.forces.bars.values() if each.bar.kind == kind]
    worst = max(panels, key=lambda each: (abs(each.N.number), each.l.number))
    sheet.say(
        _(
            "The chord keeps one section along its length. We write out its most loaded panel, {bar}, "
            "with {N:=} and {l:=}; the others are checked in the same way.",
            bar=worst.bar.text,
            N=worst.N,
            l=worst.l,
        )
    )

    def with_angle(name: str) -> list[Sized]:
        rule = _("We need the lightest equal angles that pass in every panel")
        section = member.pair(sheet, task, FIELDS[kind], name, rule)
        sized = {worst: member.check(sheet, task, worst, section)}
        for panel in panels:
            if panel is not worst:
                with sheet.folded(panel.bar.title):
                    sized[panel] = member.check(sheet, task, panel, section)
        in_order = [sized[panel] for panel in panels]
        sheet.look_ahead(partial(welded, in_order, [*other, section.angle.item]))
        return in_order

    angles = _worth_trying(task, worst, other, in_chord=True)
    return sheet.search(FIELDS[kind], [angle.name for angle in angles], with_angle)


def _unify(sheet: Sheet, lightest: dict[str, Angle]) -> dict[str, Angle]:
    pinned = {name for name in lightest if sheet.pinned(FIELDS[name])}
    kept: list[Angle] = []
    replaced: dict[Angle, Angle] = {}
    for angle in sorted(set(lightest.values()), key=lambda each: (-each.A, each.name)):
        users = {name for name, each in lightest.items() if each is angle}
        if kept and kept[-1].A <= _UNIFIED_GAIN * angle.A and users - pinned:
            replaced[angle] = kept[-1]
        if angle not in replaced or users & pinned:
            kept.append(angle)
    sheet.say(
        _(
            "Each member of the web gets the lightest angles that pass. To have fewer sizes, one is "
            "then replaced by the next heavier in use, if that adds at most 15 % to its area."
        )
    )
    for old, new in replaced.items():
        sheet.say(_("So {old} gives way to {new}.", old=old.designation, new=new.designation))
    return {name: replaced.get(angle, angle) for name, angle in lightest.items()}

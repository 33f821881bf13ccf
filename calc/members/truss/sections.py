"""3.4, items 2 to 5: the gussets, and the angles of the chords and the web."""

import math
from collections.abc import Iterable

from calc.members.common import dbn_lookups
from calc.members.truss import member, search, splice, weld_legs, weld_lengths
from calc.members.truss.choices import ANGLES, GUSSET
from calc.members.truss.task import Data, Forces, Loaded, Sized, Task
from calc.norms import trusses
from calc.sections.angles import Angle
from calc.worksheet import Sheet, _, settles_choices
from calc.worksheet.units import kN, mm


def values_and_gussets(sheet: Sheet, data: Data, forces: Forces) -> Task:
    """Items 2 to 4: the steels and the factors, and the gussets' thickness."""
    sheet.section(_("Design values and the gussets"))
    sheet.say(
        _(
            "The members are of steel {steel}, and the gussets of {gusset_steel}. Their design "
            "resistances go by thickness, and are given with each section.",
            steel=data.steel,
            gusset_steel=data.gusset_steel,
        )
    )
    E = dbn_lookups.modulus(sheet)
    gamma_n = dbn_lookups.responsibility_factor(sheet, data.responsibility.item, "gamma_n")
    sheet.say(
        _(
            "The service factor $gamma_c$ is 0.8 for the buckling of the web's members with $lambda$ "
            "≥ 60, other than those at the supports. In all other checks it is 1."
        )
    )
    in_web = (each.N for each in forces.bars.values() if not each.bar.in_chord)
    N = max(in_web, key=lambda N: abs(N.number))
    P = sheet.formula("P_max", abs(N) * gamma_n, kN, _("The greatest design force in the web is"))
    usual, over, up_to = trusses.gusset_thickness(P)
    rule = (
        _(
            "For a force of up to {force}, practice gives all gussets the thickness {t}",
            force=up_to * kN,
            t=usual * mm,
        )
        if math.isfinite(up_to)
        else _(
            "For a force of over {force}, practice gives all gussets the thickness {t}",
            force=over * kN,
            t=usual * mm,
        )
    )
    t_g = sheet.choose(GUSSET, usual, rule)
    if t_g.number < usual:
        sheet.remark(_("This is thinner than is usual for such a force."))
    plates = data.gusset_steel.item.plates
    R_y = dbn_lookups.yield_resistance_at(sheet, plates, t_g.number, "Ry_gusset")
    return Task(data, forces, gamma_n, E, t_g, R_y)


def design(sheet: Sheet, task: Task, third_leg: float) -> list[Sized]:
    """Item 5: the angles of every member, the top chord's first."""
    sheet.section(_("The top chord"))
    top = _chord(sheet, task, third_leg, "top", [])
    sheet.section(_("The bottom chord"))
    bottom = _chord(sheet, task, third_leg, "bottom", [top[0].angle])
    sheet.section(_("The web"))
    sized = [*top, *bottom, *_web(sheet, task, third_leg, [top[0].angle, bottom[0].angle])]
    sheet.say(
        _(
            "The utilisation $alpha$ includes $gamma_n$. It is in strength for tension, and in "
            "buckling for compression."
        )
    )
    sheet.say(
        _(
            "The limit of slenderness is 400 in tension, and 200 for a member with no force. In "
            "compression it is 180 − 60$alpha$ for the chord and the members at a support, and "
            "210 − 60$alpha$ for the others."
        )
    )
    sheet.table(_("Sections of the members"), member.HEAD, [each.row for each in sized])
    return sized


@settles_choices
def _chord(
    sheet: Sheet, task: Task, third_leg: float, kind: str, other: list[Angle]
) -> list[Sized]:
    """One pair of angles for all panels. `other` holds the other chord's angle, if it has one yet."""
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
    rule = _(
        "We try the equal angles of the short range from the lightest up, and take the first that "
        "suits every panel and its welds"
    )
    pair = member.pair(sheet, task, kind, search.angles(task, worst, other), rule)
    checked = {worst: member.check(sheet, task, worst, pair)}
    for panel in panels:
        if panel is not worst:
            with sheet.folded(panel.bar.title):
                checked[panel] = member.check(sheet, task, panel, pair)
    sized = [checked[panel] for panel in panels]
    sheet.look_ahead(_chord_welds, sheet, task, third_leg, [*other, pair.angle.item], sized)
    return sized


def _web(sheet: Sheet, task: Task, third_leg: float, chords: list[Angle]) -> list[Sized]:
    """Each member's lightest angles are found in draft, and the note shows the unified ones."""
    web = {name: each for name, each in task.forces.bars.items() if not each.bar.in_chord}
    lightest = {}
    for name, each in web.items():
        angles = search.angles(task, each, chords)
        lightest[name] = sheet.drafted(_in_web, sheet, task, third_leg, chords, each, angles).angle
    pinned = {name for name in web if sheet.pinned(ANGLES[name])}
    replaced = search.unified(lightest, pinned)
    inner = [each for each in web.values() if not each.bar.main]
    worked = (web["diag1"], min(inner, key=_force), max(inner, key=_force))
    sheet.say(
        _(
            "We write out the support diagonal, and the most compressed and the most stretched of "
            "the inner members. The others are sized in the same way, with $l_x$ = $l$ for the "
            "post at a support."
        )
    )
    sheet.say(
        _(
            "A lightly loaded member needs its section for slenderness and for welding: the least "
            "leg of a weld, {k}, must be within 0.9 of the angle's thickness.",
            k=task.least_leg(*chords),
        )
    )
    sheet.say(_("The web's angles are taken from the same short range, in the same way."))
    sized = {}
    for name, each in web.items():
        unified = search.unified_first(lightest[name], replaced)
        if each in worked:
            sheet.section(_("Member {bar} of the web", bar=each.bar.text), level=3)
            sheet.say(_("Its force is {N:=}, and its length {l:=}.", N=each.N, l=each.l))
        with sheet.folded(None if each in worked else each.bar.title):
            sized[name] = _in_web(sheet, task, third_leg, chords, each, unified)
    sheet.section(_("Unifying, and the table of sections"))
    if replaced or pinned:
        _say_what_was_unified(sheet, lightest, sized)
    else:
        sheet.say(
            _(
                "We keep the web's sections as they are: to replace any of them by the next heavier "
                "one in use would add over 15 % to its area."
            )
        )
    return list(sized.values())


def _force(loaded: Loaded) -> float:
    return loaded.N.number


def _say_what_was_unified(
    sheet: Sheet, lightest: dict[str, Angle], sized: dict[str, Sized]
) -> None:
    changed = [name for name, each in sized.items() if each.angle is not lightest[name]]
    if not changed:
        sheet.say(_("We keep the web's sections as they are."))
        return
    sheet.say(
        _(
            "In the following members we take the next heavier angle that the web already has, as "
            "that adds at most 15 % to the area."
        )
    )
    for name in changed:
        text = _(
            "In the member {bar}, {old} gives way to {new}.",
            bar=sized[name].bar.text,
            old=lightest[name].designation,
            new=sized[name].angle.designation,
        )
        sheet.say(text)


@settles_choices
def _in_web(
    sheet: Sheet,
    task: Task,
    third_leg: float,
    chords: list[Angle],
    loaded: Loaded,
    angles: Iterable[str],
) -> Sized:
    pair = member.pair(sheet, task, loaded.bar.name, angles, None)
    sized = member.check(sheet, task, loaded, pair)
    sheet.look_ahead(_web_welds, sheet, task, third_leg, chords, sized)
    return sized


# The welds belong to 3.5, but one that is too long asks for a thicker angle, so they judge it here.


def _chord_welds(
    sheet: Sheet, task: Task, third_leg: float, chords: list[Angle], panels: list[Sized]
) -> None:
    welding = weld_legs.design(sheet, task, chords, third_leg)
    weld_lengths.of_chords(sheet, welding, panels)
    M, top = splice.moment(sheet, task), panels[0].bar.kind == "top"
    splice.design(sheet, welding, M, panels[0].pair, top)


def _web_welds(
    sheet: Sheet, task: Task, third_leg: float, chords: list[Angle], sized: Sized
) -> None:
    weld_lengths.of_web(sheet, weld_legs.design(sheet, task, chords, third_leg), [sized])

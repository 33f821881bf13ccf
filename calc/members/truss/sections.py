"""3.4, items 1 to 5: the gussets, and the angles of the chords and the web."""

from collections.abc import Iterable

from calc.members.common import dbn_lookups
from calc.members.truss import member, search, splice, weld_legs, weld_lengths
from calc.members.truss.choices import ANGLES, GUSSET
from calc.members.truss.task import SECTIONS, Data, Forces, Loaded, Sized, Task
from calc.norms import trusses
from calc.sections.angles import Angle
from calc.worksheet import Sheet, _, settles_choices
from calc.worksheet.units import kN


def values_and_gussets(sheet: Sheet, data: Data, forces: Forces) -> Task:
    """Items 1 to 3: the groups of structures, the design values, and the gussets' thickness."""
    sheet.section(_("Design values and the gussets"))
    sheet.say(_("The members belong to group 2 of structures, and the gussets to group 1."))
    E = dbn_lookups.modulus(sheet, SECTIONS)
    gamma_n = dbn_lookups.responsibility_factor(sheet, data.responsibility.item, "gamma_n")
    in_web = (each.N for each in forces.bars.values() if not each.bar.in_chord)
    N = max(in_web, key=lambda N: abs(N.number))
    P = sheet.formula("P_max", abs(N) * gamma_n, kN, _("The greatest design force in the web is"))
    usual = trusses.gusset_thickness(P)
    t_g = sheet.choose(GUSSET, usual, _("All gussets get the thickness that is usual for it"))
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
    sheet.section(_("The web, and the table of sections"))
    sized = [*top, *bottom, *_web(sheet, task, third_leg, [top[0].angle, bottom[0].angle])]
    sheet.say(
        _("The utilisation $alpha$ is in strength for tension, and in buckling for compression.")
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
    rule = _("We need the lightest equal angles that pass in every panel")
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
    replaced = search.unified(lightest, {name for name in web if sheet.pinned(ANGLES[name])})
    sheet.say(
        _(
            "Each member of the web gets the lightest angles that pass. To have fewer sizes, one is "
            "then replaced by the next heavier in use, if that adds at most 15 % to its area."
        )
    )
    for old, new in replaced.items():
        sheet.say(_("So {old} gives way to {new}.", old=old.designation, new=new.designation))
    return [
        _in_web(
            sheet, task, third_leg, chords, each, search.unified_first(lightest[name], replaced)
        )
        for name, each in web.items()
    ]


@settles_choices
def _in_web(
    sheet: Sheet,
    task: Task,
    third_leg: float,
    chords: list[Angle],
    loaded: Loaded,
    angles: Iterable[str],
) -> Sized:
    rule = _("We need the lightest equal angles that pass, or the size they are unified to")
    with sheet.folded(loaded.bar.title):
        pair = member.pair(sheet, task, loaded.bar.name, angles, rule)
        sized = member.check(sheet, task, loaded, pair)
    sheet.look_ahead(_web_welds, sheet, task, third_leg, chords, sized)
    return sized


# The welds belong to 3.5, but one that is too long asks for a thicker angle, so they judge it here.


def _chord_welds(
    sheet: Sheet, task: Task, third_leg: float, chords: list[Angle], panels: list[Sized]
) -> None:
    welding = weld_legs.design(sheet, task, chords, third_leg)
    weld_lengths.of_chords(sheet, welding, panels)
    if panels[0].bar.kind == "bottom":
        splice.design(sheet, welding, panels[0].pair)


def _web_welds(
    sheet: Sheet, task: Task, third_leg: float, chords: list[Angle], sized: Sized
) -> None:
    weld_lengths.of_web(sheet, weld_legs.design(sheet, task, chords, third_leg), [sized])

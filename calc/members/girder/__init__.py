"""A welded plate girder, part by part in the order of its note."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import partial

from calc.members.common import deflection
from calc.members.common.figures.schemes import simple_beam
from calc.members.common.resistances import Bolts, Steel, WeldMetal
from calc.members.floor import beam_joint
from calc.members.floor.bay import Bay
from calc.members.floor.framing import Floor
from calc.members.floor.loads import forces
from calc.members.floor.task import Loads
from calc.members.girder import (
    bolted_splice,
    flange_welds,
    narrowing,
    rib,
    sizing,
    splice,
    stiffeners,
    strength,
)
from calc.members.girder.figures import joints
from calc.members.girder.figures.splice import Layout
from calc.members.girder.method import Method
from calc.members.girder.task import ERECTION_BOLT, STIFFENER, Narrowing, Section, Task
from calc.worksheet import Quantity, Sheet, _
from calc.worksheet.units import mm

__all__ = ["Girder", "Materials", "Method", "design"]


@dataclass(frozen=True, slots=True)
class Materials:
    steel: Steel
    R_p: Quantity
    weld: WeldMetal
    bolts: Bolts


@dataclass(frozen=True, slots=True)
class Girder:
    task: Task
    section: Section
    narrowed: Narrowing
    stiffeners: stiffeners.Stiffeners
    rib: rib.Rib
    leg: Quantity  # of the flange welds
    splice_at: Quantity
    covers: Layout | None  # of a bolted splice
    bolts: joints.Bolts | None = None  # that hold a beam

    @property
    def Q(self) -> Quantity:
        return self.task.Q

    @property
    def span(self) -> float:
        """In mm."""
        return round(self.task.L.to(mm))

    @property
    def joint(self) -> str:
        return self.section.seat.joint

    @property
    def meeting(self) -> joints.Meeting:
        beams = tuple(tier.beam.profile.item for tier in self.task.floor.tiers)
        return joints.Meeting(self.section.plates(), beams, self.stiffeners.b.number, self.bolts)

    @property
    def tightest_meeting(self) -> joints.Meeting:
        """Stacked beams are bolted through the flange where it is narrowest."""
        narrowed = self.section.plates(self.narrowed.b_f1)
        return self.meeting._replace(girder=narrowed) if self.joint == "stacked" else self.meeting

    @property
    def hole(self) -> float:
        """For the bolts that hold a beam, in mm."""
        return (self.bolts.d_b if self.bolts and self.joint != "stacked" else ERECTION_BOLT) + 3


def design(
    sheet: Sheet,
    method: Method,
    bay: Bay,
    floor: Floor,
    made_of: Materials,
    loading: Callable[[Sheet, Bay, Floor], Loads],
    *,
    bolted: bool = False,
    L_ship: Quantity | None = None,
) -> Girder:
    sheet.section(_("Loads and design forces"))
    load = loading(sheet, bay, floor)
    M_n, M, Q = forces(sheet, load, bay.L)
    sheet.figure(
        _("Design scheme of the girder and its diagrams"), partial(simple_beam, bay.L, load.q, M, Q)
    )
    if not method.change.width_first:
        narrowing.usual_place(sheet, bay.L)  # refuses a pin past midspan before any search
    sheet.section(_("Picking the girder's section"))
    n_0 = deflection.ratio(sheet, method.limit, bay.L, method.source)
    task = Task(method, made_of.steel, made_of.R_p, bay, floor, load.q, M_n, M, Q, n_0)

    def joint(s: Section, t_s: Quantity) -> beam_joint.Joint | None:
        if s.seat.joint == "stacked" and not method.joint.always:
            sheet.say(
                _("The beams lie on the flange, and are held by site welds of the least leg.")
            )
            return None
        return beam_joint.design(
            sheet.part("joint"),
            method.joint,
            made_of.bolts,
            floor.carried.beam,
            t_s,
            sheet.part("stiffener").more(STIFFENER),
            coped=s.seat.joint != "lowered",
        )

    def with_section(s: Section) -> Girder:
        exact = method.change.exact_shear
        sheet.section(_("Normal stresses") if exact else _("Normal and shear stresses"))
        I_x = strength.check_strength(sheet, task, s)
        sheet.section(_("Deflection of the girder"))
        strength.check_deflection(sheet, task, I_x)
        sheet.section(_("Change of section along the girder"))
        return narrowing.design(sheet, task, s, partial(with_narrowing, s, I_x))

    def with_narrowing(s: Section, I_x: Quantity, narrowed: Narrowing) -> Girder:
        sheet.section(_("Overall stability of the girder"))
        strength.check_stability(sheet, task, s, narrowed)
        sheet.section(_("Local stability of the girder's parts"))
        ribs = stiffeners.design(sheet.part("stiffener"), task, s, narrowed, partial(joint, s))
        sheet.section(_("Welds between the flanges and the web"))
        leg = flange_welds.design(sheet, task, s, narrowed, made_of.weld, ribs.pressure)
        sheet.section(_("The support rib"))
        end = rib.design(sheet.part("rib"), task, s, narrowed, made_of.weld)
        sheet.section(_("Field splice"))
        joined = sheet.part("splice")
        x = splice.place(joined, task, ribs.places, bolted)
        if L_ship:
            splice.check_shipping(joined, task, x, L_ship)
        covers = bolted_splice.design(joined, task, s, I_x, x) if bolted else None
        if not bolted:
            if method.checks_butt_splice:
                splice.check_butt(joined, task, s, I_x, x)
            splice.butt_welded(sheet, s)
        return Girder(task, s, narrowed, ribs, end, leg, x, covers)

    girder = sizing.design(sheet, task, with_section)
    s = girder.section
    sheet.section(_("Joint of the beams to the girder"))
    if held := joint(s, girder.stiffeners.t):
        bolts = joints.Bolts(held.d_b.number, int(held.n.number), held.pitch, held.abreast)
        girder = replace(girder, bolts=bolts)
    _draw_joint(sheet, task, girder)
    sheet.conclude(
        _(
            "The girder is {h} deep, in steel {steel}, with a web of {h_w}×{t_w} and flanges of "
            "{b_f}×{t_f}, which are {b_f1} wide at the supports.",
            h=s.h,
            steel=made_of.steel.ordered(s.t_f.number),
            h_w=s.h_w.number,
            t_w=s.t_w,
            b_f=s.b_f.number,
            t_f=s.t_f,
            b_f1=girder.narrowed.b_f1,
        )
    )
    return girder


def _draw_joint(sheet: Sheet, task: Task, girder: Girder) -> None:
    s, floor, meeting = girder.section, task.floor, girder.meeting
    if task.method.joint.always:
        caption = _("Joints of a deck beam: stacked (a) and flush (b)")
        sheet.figure(caption, partial(joints.both, meeting))
        return
    sheet.figure(_("Joint of the beams to the girder"), partial(joints.one, meeting, s.seat.joint))
    if task.bay.h_clear:
        levels = (floor.deck.t.number, s.seat.H.to(mm), task.bay.h_clear.to(mm))
        caption = _("The floor between the deck's level and the headroom")
        sheet.figure(caption, partial(joints.floor, meeting, s.seat.joint, *levels))

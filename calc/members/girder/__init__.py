"""A welded plate girder, part by part in the order of its note."""

from dataclasses import dataclass
from functools import partial

from calc.members import beam_joint, deck_beam
from calc.members.bay import Bay, Layout
from calc.members.figures import floor
from calc.members.figures.schemes import simple_beam
from calc.members.girder import (
    bolted_splice,
    flange_welds,
    loads,
    narrowing,
    rib,
    sizing,
    splice,
    strength,
    web,
)
from calc.members.girder.parts import STIFFENER, Method, Narrowing, Section, Task
from calc.members.materials import Bolts, Steel, WeldMetal
from calc.worksheet import Quantity, Sheet, _


@dataclass(frozen=True, slots=True)
class Materials:
    steel: Steel
    R_p: Quantity
    weld: WeldMetal
    bolts: Bolts


@dataclass(frozen=True, slots=True)
class Girder:
    Q: Quantity
    section: Section
    narrowed: Narrowing
    stiffeners: web.Stiffeners
    rib: rib.Rib


def design(
    sheet: Sheet,
    method: Method,
    bay: Bay,
    layout: Layout,
    beam: deck_beam.Beam,
    g_n: Quantity,
    made_of: Materials,
    bolted: bool = False,
) -> Girder:
    sheet.section(_("Loads and design forces"))
    load = loads.from_beams(sheet, bay, layout, beam.loads, g_n)
    M_n, M, Q = deck_beam.forces(sheet, load, bay.L)
    sheet.figure(
        _("Design scheme of the girder and its diagrams"), partial(simple_beam, bay.L, load.q, M, Q)
    )
    task = Task(method, made_of.steel, made_of.R_p, bay.L, load.q, M_n, M, Q)
    x_1 = narrowing.place(sheet, bay.L)

    def joint(t_s: Quantity) -> beam_joint.Joint:
        thicker = sheet.part("stiffener").more(STIFFENER)
        return beam_joint.design(sheet.part("joint"), beam, made_of.bolts, t_s, thicker)

    def with_section(s: Section) -> Girder:
        sheet.section(_("Normal and shear stresses"))
        I_x = strength.check_strength(sheet, task, s)
        sheet.section(_("Deflection of the girder"))
        strength.check_deflection(sheet, task, I_x)
        sheet.section(_("Change of section along the girder"))
        return narrowing.design(sheet, task, s, x_1, partial(with_narrowing, s, I_x))

    def with_narrowing(s: Section, I_x: Quantity, narrowed: Narrowing) -> Girder:
        sheet.section(_("Overall stability of the girder"))
        strength.check_stability(sheet, task, s, narrowed, layout.a)
        sheet.section(_("Local stability of the girder's parts"))
        stiffeners = web.design(
            sheet.part("stiffener"), task, s, narrowed, layout, bay.stacked, joint
        )
        sheet.section(_("Welds between the flanges and the web"))
        flange_welds.design(sheet, task, s, narrowed, made_of.weld)
        sheet.section(_("The support rib"))
        end = rib.design(sheet.part("rib"), task, s, narrowed)
        sheet.section(_("Field splice"))
        joined = sheet.part("splice")
        x = splice.place(joined, task, layout, stiffeners.parts)
        if bolted:
            bolted_splice.design(joined, task, s, I_x, x)
        else:
            if method.checks_butt_splice:
                splice.check_butt(joined, task, s, I_x, x)
            splice.butt_welded(sheet, s)
        return Girder(Q, s, narrowed, stiffeners, end)

    sheet.section(_("Picking the girder's section"))
    girder = sizing.design(sheet, task, with_section)
    s = girder.section

    sheet.section(_("Joint of the deck beams to the girder"))
    held = joint(girder.stiffeners.t)
    sizes = (
        s.plates(),
        beam.profile.item,
        girder.stiffeners.b.number,
        held.d_b.number,
        int(held.n.number),
    )
    sheet.figure(
        _("Joints of a deck beam: stacked (a) and flush (b)"), partial(floor.joints, *sizes)
    )
    sheet.conclude(
        _(
            "The girder is {h} deep, in steel {steel}, with a web of {h_w}×{t_w} and flanges of "
            "{b_f}×{t_f}, which are {b_f1} wide at the supports.",
            h=s.h,
            steel=made_of.steel.grade,
            h_w=s.h_w.number,
            t_w=s.t_w,
            b_f=s.b_f.number,
            t_f=s.t_f,
            b_f1=girder.narrowed.b_f1,
        )
    )
    return girder

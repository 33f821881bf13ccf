"""The steps of a shaft of two rolled branches that are the same with battens and with lacing."""

from typing import NamedTuple

from calc.members.column.choices import PROFILE, WIDTH
from calc.members.column.figures.outlines import Branches
from calc.members.column.shaft import search
from calc.members.column.shaft.slenderness import check_slenderness
from calc.members.column.task import LEAST_GAP, Battened, Branch, Laced, Shaft, Task
from calc.members.common import resistances, rolled_section, stability
from calc.norms import buckling
from calc.worksheet import Expr, Quantity, Sheet, _, greatest, not_below_zero, sqrt, verbatim
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, cm, cm2, cm4, kN, mm


class MaterialAxis(NamedTuple):
    A: Quantity
    lambda_x: Quantity
    u_x: Quantity


def choose_branch(sheet: Sheet, task: Task) -> Branch:
    """5.2.1: the rolled section, its properties and its resistance."""
    rule = _("Near these values we need the lightest channels that pass, or else I-beams")
    profile = sheet.choose(PROFILE, search.profiles(task), rule)
    names = ["A_b", "ix", "I_b", "i_b", "h_b", "bf", "tf", "tw", "m_1"]
    A_b, i_x, I_b, i_b, h, b_f, t_f, t_w, mass, *of_channel = rolled_section.properties(
        sheet, profile.item, *names, *["z_0"] * profile.item.is_channel
    )
    thickness = max(t_f.number, resistances.SHAPE_THICKNESS)
    band = resistances.band_at(sheet, task.steel.grade.item.shapes, thickness)
    R_y = resistances.yield_resistance(sheet, task.steel.code, band)
    z_0 = of_channel[0] if of_channel else None
    return Branch(profile, R_y, A_b, i_x, I_b, i_b, h, b_f, t_f, t_w, mass, z_0)


def check_material_axis(sheet: Sheet, task: Task, branch: Branch) -> MaterialAxis:
    """5.2.1: buckling about the axis x."""
    A = sheet.formula("A", 2 * branch.A_b, cm2, _("The area of the shaft is"))
    text = _("The slenderness about the axis $x$ is")
    lambda_x = sheet.formula("lambda_x", task.l_c / branch.i_x, ONE, text)
    phi = task.method.buckling.factor(sheet, "_x", lambda_x, branch.R_y, task.steel.E)
    label, cures = _("buckling about the material axis"), (sheet.more(PROFILE),)
    u_x = stability.check_buckling(sheet, "_x", task.N / (phi * A), branch.R_y, label, cures)
    return MaterialAxis(A, lambda_x, u_x)


def width_for_equal_stability(
    sheet: Sheet, task: Task, branch: Branch, axis: MaterialAxis, softness: Expr
) -> Quantity:
    """5.2.2: the width at which λef = λx. Battens or lacing add `softness` to λy²."""
    text = _("To be equally stable about both axes, the shaft needs the slenderness")
    lambda_y = sheet.formula("lambda_y_req", sqrt(axis.lambda_x**2 - softness), ONE, text)
    if task.method.battened.width_by_inertia:
        width = _width_by_inertia(sheet, task, branch, axis.A, lambda_y)
    else:
        width = _width_by_radius(sheet, task, branch, lambda_y)
    return sheet.formula("b_req", width, mm, _("This takes the width"))


def _width_by_radius(sheet: Sheet, task: Task, branch: Branch, lambda_y: Quantity) -> Expr:
    """5.2.2: from the radius of gyration, as a share of the width."""
    label = _("radius of gyration of such a section, as a share of its width")
    alpha_y = sheet.lookup("alpha_y", 0.44 if branch.z_0 else 0.6, label, task.method.source)
    return task.l_c / (lambda_y * alpha_y)


def _width_by_inertia(
    sheet: Sheet, task: Task, branch: Branch, A: Quantity, lambda_y: Quantity
) -> Expr:
    """`grid` guide, formula 5.12: from the moment of inertia."""
    text = _("About the free axis it needs the moment of inertia")
    I_req = sheet.formula("I_y_req", (task.l_c / lambda_y) ** 2 * A, cm4, text)
    c = 2 * sqrt(not_below_zero(I_req - 2 * branch.I_b, cm4) / A)
    c_req = sheet.formula("c_req", c, mm, _("The axes of the branches must then be apart by"))
    return c_req + 2 * branch.z_0 if branch.z_0 else c_req


def choose_width(
    sheet: Sheet, branch: Branch, b_req: Quantity | None
) -> tuple[Quantity, Quantity, Quantity]:
    """5.2.2: the width, the gap between the flanges, and the distance between the branches' axes.

    The width is over the backs of channels, whose toes face inward, and between the axes of I-beams.
    """
    rule = _("The width goes in steps of 10 mm, and leaves 100 mm between the branches")
    b = sheet.choose(WIDTH, search.widths(branch, b_req), rule)
    if b <= branch.flanges:
        profile = branch.profile
        text = _("In a column {b} wide, branches of {profile} would overlap.", b=b, profile=profile)
        sheet.refuse(text, sheet.more(WIDTH), sheet.less(PROFILE))
    text = _("The gap between the flanges is")
    gap = sheet.formula("gap", b - branch.flanges, mm, text, symbol="a_g")
    if gap < LEAST_GAP:
        sheet.remark(_("A gap under 100 mm leaves no room to paint the inside of the column."))
    c = b
    if branch.z_0:
        c = sheet.formula("c", b - 2 * branch.z_0, mm, _("The axes of the branches are apart by"))
    return b, gap, c


def free_slenderness(
    sheet: Sheet, task: Task, branch: Branch, axis: MaterialAxis, c: Quantity
) -> Quantity:
    """5.2.2: the slenderness about the axis y, as if the branches were joined rigidly."""
    text = _("About the free axis the moment of inertia is")
    I_y = sheet.formula("I_y", 2 * (branch.I_b + branch.A_b * (c / 2) ** 2), cm4, text)
    i_y = sheet.formula("i_y", sqrt(I_y / axis.A), cm, _("The radius of gyration is"))
    text = _("The slenderness about the axis $y$ is")
    return sheet.formula("lambda_y", task.l_c / i_y, ONE, text)


def check_free_axis(
    sheet: Sheet, task: Task, branch: Branch, axis: MaterialAxis, lambda_ef: Quantity, stiffer: Cure
) -> Quantity:
    """5.2.2: buckling about the axis y, and the limit of slenderness. Returns φ."""
    phi = task.method.buckling.factor(sheet, "_y", lambda_ef, branch.R_y, task.steel.E)
    cures: tuple[Cure, ...] = (sheet.more(WIDTH), stiffer, sheet.more(PROFILE))
    label = _("buckling about the free axis")
    u_y = stability.check_buckling(sheet, "_y", task.N / (phi * axis.A), branch.R_y, label, cures)
    slenderness = greatest(axis.lambda_x, lambda_ef)
    cures = cures if lambda_ef > axis.lambda_x else cures[-1:]
    check_slenderness(sheet, task, slenderness, greatest(axis.u_x, u_y), cures)
    return phi


def fictitious_shear(sheet: Sheet, task: Task, branch: Branch, phi: Quantity) -> Quantity:
    """5.2.3: the force that battens or lacing are designed for."""
    Q_fic = buckling.fictitious_shear(task.N, phi, branch.R_y, task.steel.E)
    text = _("As the shaft starts to buckle, it bends and takes the fictitious shear force")
    return sheet.formula("Q_fic", Q_fic, kN, text)


def shaft(sheet: Sheet, task: Task, kind: Battened | Laced, b: Quantity) -> Shaft:
    branch = kind.branch
    channels, t_w = branch.z_0 is not None, branch.t_w
    return Shaft(
        name=verbatim("2\u00a0{profile}, $b$\u00a0=\u00a0{b}", profile=branch.profile, b=b.number),
        kind=kind,
        outline=Branches(branch.profile.item, b.number),
        R_y=branch.R_y,
        b=b,
        t_f=branch.t_f,
        t_w=t_w,
        between_traverses=branch.h,
        length=b if channels else b + branch.b_f,
        anchor_room=(task.method.base.anchor_room if channels else 60) * mm,
        held_length=b if channels else b + t_w,
        inner_panel=(b - 2 * t_w if channels else b - t_w, branch.h),
        webs=2,
        larger=(sheet.more(PROFILE),),
    )

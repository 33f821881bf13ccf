"""A shaft of two rolled branches, whatever joins them."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TypeVar

from calc.members.column.figures import details as figures
from calc.members.column.task import PROFILE, WIDTH, Branch, Detail, Ends, Shaft, Task
from calc.members.column.trial import check_slenderness, requirements
from calc.members.common import resistances, rolled_section, stability
from calc.norms import buckling
from calc.sections.beams import BEAMS_BY_PREFERENCE, CHANNELS
from calc.sections.picking import from_size
from calc.worksheet import (
    Expr,
    Quantity,
    Sheet,
    _,
    ceil,
    greatest,
    not_below_zero,
    round_up,
    sqrt,
    verbatim,
)
from calc.worksheet.steps import Cure
from calc.worksheet.units import ONE, cm, cm2, cm4, kN, m, mm

R = TypeVar("R")

_BY_PREFERENCE = [*CHANNELS.values(), *BEAMS_BY_PREFERENCE]
_LEAST_GAP = 100 * mm
_WIDER_BY = 500  # how far past its first trial the width is searched, in mm


@dataclass(frozen=True, slots=True)
class MaterialAxis:
    A: Quantity
    slenderness: Quantity
    utilisation: Quantity


def design(
    free_axis: Callable[[Sheet, Task, Branch, MaterialAxis], Shaft],
    sheet: Sheet,
    task: Task,
    go_on: Callable[[Shaft], R],
) -> R:
    """`go_on` writes the base and the head, whose checks may turn a section down."""
    sheet.section(_("Buckling about the material axis"), level=3)
    requirements(sheet, task, task.steel.R_y)

    def with_profile(name: str) -> R:
        branch, i_x = _branch(sheet, task, name)
        axis = _material_axis(sheet, task, branch, i_x)
        sheet.section(_("Buckling about the free axis"), level=3)
        return go_on(free_axis(sheet, task, branch, axis))

    hopeless = (task.N / (2 * task.steel.R_y)).to(cm2)
    worth_trying = from_size(_BY_PREFERENCE, lambda profile: profile.A, hopeless)
    return sheet.search(PROFILE, [profile.name for profile in worth_trying], with_profile)


def _branch(sheet: Sheet, task: Task, name: str) -> tuple[Branch, Quantity]:
    profile = sheet.choose(
        PROFILE,
        name,
        _("Near these values we need the lightest channels that pass, or else I-beams"),
    )
    names = (
        "A_b",
        "ix",
        "I_b",
        "i_b",
        "h_b",
        "bf",
        "tf",
        "tw",
        "m_1",
        *["z_0"] * profile.item.is_channel,
    )
    A_b, i_x, I_b, i_b, h, b_f, t_f, t_w, mass, *z_0 = rolled_section.properties(
        sheet, profile.item, *names
    )
    thickness = max(t_f.number, resistances.SHAPE_THICKNESS)
    R_y = resistances.yield_resistance(
        sheet, task.steel.code, resistances.band_at(sheet, task.steel.grade.item.shapes, thickness)
    )
    return Branch(profile, R_y, A_b, I_b, i_b, h, b_f, t_f, t_w, mass, z_0[0] if z_0 else None), i_x


def _material_axis(sheet: Sheet, task: Task, branch: Branch, i_x: Quantity) -> MaterialAxis:
    A = sheet.formula("A", 2 * branch.A_b, cm2, _("The area of the shaft is"))
    lambda_x = sheet.formula(
        "lambda_x", task.l_c / i_x, ONE, _("The slenderness about the axis $x$ is")
    )
    phi = task.method.buckling.factor(sheet, "_x", lambda_x, branch.R_y, task.steel.E)
    label = _("buckling about the material axis")
    u = stability.check_buckling(
        sheet, "_x", task.N / (phi * A), branch.R_y, label, (sheet.more(PROFILE),)
    )
    return MaterialAxis(A, lambda_x, u)


def check_free_axis(
    sheet: Sheet, task: Task, branch: Branch, axis: MaterialAxis, lambda_ef: Quantity, stiffer: Cure
) -> Quantity:
    """Returns φ about the free axis."""
    phi = task.method.buckling.factor(sheet, "_y", lambda_ef, branch.R_y, task.steel.E)
    cures: tuple[Cure, ...] = (sheet.more(WIDTH), stiffer, sheet.more(PROFILE))
    label = _("buckling about the free axis")
    u = stability.check_buckling(sheet, "_y", task.N / (phi * axis.A), branch.R_y, label, cures)
    slenderness = greatest(axis.slenderness, lambda_ef)
    cures = cures if lambda_ef > axis.slenderness else cures[-1:]
    check_slenderness(sheet, task, slenderness, greatest(axis.utilisation, u), cures)
    return phi


def widths(
    sheet: Sheet, task: Task, branch: Branch, A: Quantity, lambda_y: Quantity | None
) -> list[float]:
    """The widths to try, from the one that gives the slenderness wanted about the free axis."""
    least_width: Expr = _flanges(branch) + _LEAST_GAP
    if lambda_y is not None:
        least_width = greatest(_required_width(sheet, task, branch, A, lambda_y), least_width)
    first = min(round(round_up(least_width, 10 * mm).to(mm)), int(WIDTH.high) - _WIDER_BY)
    return [float(b) for b in range(first, first + _WIDER_BY, 10)]


def _required_width(
    sheet: Sheet, task: Task, branch: Branch, A: Quantity, lambda_y: Quantity
) -> Quantity:
    if not task.method.battened.width_by_inertia:
        label = _("radius of gyration of such a section, as a share of its width")
        shape = sheet.lookup("alpha_y", 0.44 if branch.z_0 else 0.6, label, task.method.source)
        return sheet.formula("b_req", task.l_c / (lambda_y * shape), mm, _("This takes the width"))
    text = _("About the free axis it needs the moment of inertia")
    I_req = sheet.formula("I_y_req", (task.l_c / lambda_y) ** 2 * A, cm4, text)
    c = 2 * sqrt(not_below_zero(I_req - 2 * branch.I_b, cm4) / A)
    text = _("The axes of the branches must then be apart by")
    c_req = sheet.formula("c_req", c, mm, text)
    width = c_req + 2 * branch.z_0 if branch.z_0 else c_req
    return sheet.formula("b_req", width, mm, _("This takes the width"))


def _flanges(branch: Branch) -> Expr:
    return 2 * branch.b_f if branch.z_0 else branch.b_f


def set_apart(sheet: Sheet, branch: Branch, width: float) -> tuple[Quantity, Quantity, Quantity]:
    """The width, the gap between the flanges, and the distance between the branches' axes.

    The width is over the backs of channels, whose toes face inward, and between the axes of I-beams.
    """
    b = sheet.choose(
        WIDTH,
        width,
        _("The width goes in steps of 10 mm, and leaves 100 mm between the branches"),
    )
    if b <= _flanges(branch):
        text = _(
            "In a column {b} wide, branches of {profile} would overlap.",
            b=b,
            profile=branch.profile,
        )
        sheet.refuse(text, sheet.more(WIDTH), sheet.less(PROFILE))
    gap = sheet.formula(
        "gap", b - _flanges(branch), mm, _("The gap between the flanges is"), symbol="a_g"
    )
    if gap < _LEAST_GAP:
        sheet.remark(_("A gap under 100 mm leaves no room to paint the inside of the column."))
    c = b
    if branch.z_0 is not None:
        c = sheet.formula("c", b - 2 * branch.z_0, mm, _("The axes of the branches are apart by"))
    return b, gap, c


def free_slenderness(
    sheet: Sheet, task: Task, branch: Branch, A: Quantity, c: Quantity
) -> Quantity:
    I_y = sheet.formula(
        "I_y",
        2 * (branch.I_b + branch.A_b * (c / 2) ** 2),
        cm4,
        _("About the free axis the moment of inertia is"),
    )
    i_y = sheet.formula("i_y", sqrt(I_y / A), cm, _("The radius of gyration is"))
    return sheet.formula(
        "lambda_y", task.l_c / i_y, ONE, _("The slenderness about the axis $y$ is")
    )


def fictitious_shear(sheet: Sheet, task: Task, branch: Branch, phi: Quantity) -> Quantity:
    return sheet.formula(
        "Q_fic",
        buckling.fictitious_shear(task.N, phi, branch.R_y, task.steel.E),
        kN,
        _("As the shaft starts to buckle, it bends and takes the fictitious shear force"),
    )


def shaft(
    sheet: Sheet,
    task: Task,
    branch: Branch,
    b: Quantity,
    detail: Callable[[Ends, Quantity], Detail],
    top: Quantity | None = None,
) -> Shaft:
    """`detail` sets out what joins the branches."""

    def with_branches(ends: Ends, rho: Quantity) -> Detail:
        joining, count = detail(ends, rho), 0.0
        if task.method.diaphragms:
            text = _(
                "Diaphragms 10 mm thick, at most 4 m apart, keep the section's shape. Their number is"
            )
            needed = greatest(ceil(task.l_c / (4 * m)) - 1, 2)
            count = sheet.formula("diaphragms", needed, ONE, text, symbol="n_d").number
        mass = 2 * branch.mass * (task.l_c - ends.base_plate - ends.head_plate) + joining.mass
        return Detail(mass, joining.infill, int(count))

    channels, t_w = branch.z_0 is not None, branch.t_w
    return Shaft(
        name=verbatim("2\u00a0{profile}, $b$\u00a0=\u00a0{b}", profile=branch.profile, b=b.number),
        outline=figures.Branches(branch.profile.item, b.number),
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
        detail=with_branches,
        top=top,
    )

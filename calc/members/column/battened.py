"""The shaft of a column of two rolled branches joined by battens."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import TypeVar

from calc.members import materials, rolled, stability
from calc.members.column import battens
from calc.members.column.parts import (
    BATTEN,
    BATTEN_DEPTH,
    CLEAR_LENGTH,
    PROFILE,
    TRIAL_SLENDERNESS,
    WIDTH,
    Branch,
    Shaft,
    Task,
)
from calc.members.figures import column as figures
from calc.norms import buckling
from calc.sections.beams import BEAMS_BY_PREFERENCE, CHANNELS
from calc.sections.picking import from_size
from calc.sections.plates import inertia
from calc.worksheet import (
    Expr,
    Quantity,
    Sheet,
    _,
    greatest,
    least,
    round_up,
    sqrt,
    within,
)
from calc.worksheet.units import ONE, cm, cm2, cm4, mm

R = TypeVar("R")

_BY_PREFERENCE = [*CHANNELS.values(), *BEAMS_BY_PREFERENCE]
_LEAST_GAP = 100 * mm
_WIDER_BY = 500  # how far past its first trial the width is searched, in mm


@dataclass(frozen=True, slots=True)
class _MaterialAxis:
    A: Quantity
    slenderness: Quantity
    utilisation: Quantity


def design(sheet: Sheet, task: Task, go_on: Callable[[Shaft], R]) -> R:
    """`go_on` writes the base and the head, whose checks may turn a section down."""
    sheet.section(_("Buckling about the material axis"), level=3)
    _requirements(sheet, task)

    def with_profile(name: str) -> R:
        branch, i_x = _branch(sheet, task, name)
        axis = _material_axis(sheet, task, branch, i_x)
        sheet.section(_("Buckling about the free axis"), level=3)
        return go_on(_free_axis(sheet, task, branch, axis))

    hopeless = (task.N / (2 * task.steel.R_y)).to(cm2)
    worth_trying = from_size(_BY_PREFERENCE, lambda profile: profile.A, hopeless)
    return sheet.search(PROFILE, [profile.name for profile in worth_trying], with_profile)


def _requirements(sheet: Sheet, task: Task) -> None:
    R_y = task.steel.R_y
    lambda_0 = sheet.choose(
        TRIAL_SLENDERNESS,
        60,
        _("The buckling factor depends on the section, so we start from a trial slenderness"),
    )
    phi_0 = task.method.buckling.factor(sheet, "_0", lambda_0, R_y, task.steel.E)
    sheet.formula(
        "A_req",
        task.N / (phi_0 * R_y),
        cm2,
        _("At that slenderness the two branches need the area"),
    )
    sheet.formula("i_req", task.l_c / lambda_0, cm, _("They also need the radius of gyration"))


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
    A_b, i_x, I_b, i_b, h, b_f, t_f, t_w, mass, *z_0 = rolled.properties(
        sheet, profile.item, *names
    )
    thickness = max(t_f.number, materials.SHAPE_THICKNESS)
    R_y = materials.yield_resistance(
        sheet, materials.band_at(sheet, task.steel.grade.item.shapes, thickness)
    )
    return Branch(profile, R_y, A_b, I_b, i_b, h, b_f, t_f, t_w, mass, z_0[0] if z_0 else None), i_x


def _material_axis(sheet: Sheet, task: Task, branch: Branch, i_x: Quantity) -> _MaterialAxis:
    A = sheet.formula("A", 2 * branch.A_b, cm2, _("The area of the shaft is"))
    lambda_x = sheet.formula(
        "lambda_x", task.l_c / i_x, ONE, _("The slenderness about the axis $x$ is")
    )
    phi = task.method.buckling.factor(sheet, "_x", lambda_x, branch.R_y, task.steel.E)
    label = _("buckling about the material axis")
    u = stability.check_buckling(
        sheet, "_x", task.N / (phi * A), branch.R_y, label, (sheet.more(PROFILE),)
    )
    return _MaterialAxis(A, lambda_x, u)


def _free_axis(sheet: Sheet, task: Task, branch: Branch, axis: _MaterialAxis) -> Shaft:
    lambda_b0 = sheet.formula(
        "lambda_b0",
        least(30, axis.slenderness / sqrt(2)),
        ONE,
        _("Between battens a branch gets the trial slenderness"),
    )
    lambda_y = sheet.formula(
        "lambda_y_req",
        sqrt(axis.slenderness**2 - lambda_b0**2),
        ONE,
        _("To be equally stable about both axes, the shaft needs the slenderness"),
    )
    channels = branch.z_0 is not None
    label = _("radius of gyration of such a section, as a share of its width")
    shape = sheet.lookup("alpha_y", 0.44 if channels else 0.6, label, task.method.source)
    b_req = sheet.formula("b_req", task.l_c / (lambda_y * shape), mm, _("This takes the width"))
    flanges: Expr = 2 * branch.b_f if channels else branch.b_f

    def with_width(width: float) -> Shaft:
        b = sheet.choose(
            WIDTH,
            width,
            _("The width goes in steps of 10 mm, and leaves 100 mm between the branches"),
        )
        if b <= flanges:
            text = _(
                "In a column {b} wide, branches of {profile} would overlap.",
                b=b,
                profile=branch.profile,
            )
            sheet.refuse(text, sheet.more(WIDTH), sheet.less(PROFILE))
        gap = sheet.formula(
            "gap", b - flanges, mm, _("The gap between the flanges is"), symbol="a_g"
        )
        if gap < _LEAST_GAP:
            sheet.remark(_("A gap under 100 mm leaves no room to paint the inside of the column."))
        c = b
        if branch.z_0 is not None:
            c = sheet.formula(
                "c", b - 2 * branch.z_0, mm, _("The axes of the branches are apart by")
            )
        plates = sheet.part("batten")
        d = plates.choose(
            BATTEN_DEPTH,
            round_up(task.method.batten_depth * b, 10 * mm),
            _("The battens are about {share}$b$ deep", share=task.method.batten_depth),
        )

        def with_batten(thickness: float) -> Shaft:
            made = battens.sizes(plates, task, branch, d, thickness, gap, lambda_b0)
            shaft = Shaft(branch, b, made)
            sheet.figure(
                _("Section of the column"),
                partial(figures.section, shaft.outline, made.t.number, made.length.number),
            )
            l = plates.formula("l", made.l_b + d, mm, _("The axes of the battens are apart by"))
            lambda_ef = _reduced_slenderness(sheet, task, shaft, axis.A, c, l)
            phi = _check_free_axis(sheet, task, branch, axis, lambda_ef)
            sheet.section(_("The battens"), level=3)
            battens.check(sheet, task, shaft, phi, c, l)
            return shaft

        return plates.search(BATTEN, battens.thicknesses(plates, task, d), with_batten)

    first = round(round_up(greatest(b_req, flanges + _LEAST_GAP), 10 * mm).to(mm))
    return sheet.search(WIDTH, [float(b) for b in range(first, first + _WIDER_BY, 10)], with_width)


def _reduced_slenderness(
    sheet: Sheet, task: Task, shaft: Shaft, A: Quantity, c: Quantity, l: Quantity
) -> Quantity:
    branch, made, plates = shaft.branch, shaft.battens, sheet.part("batten")
    I_y = sheet.formula(
        "I_y",
        2 * (branch.I_b + branch.A_b * (c / 2) ** 2),
        cm4,
        _("About the free axis the moment of inertia is"),
    )
    i_y = sheet.formula("i_y", sqrt(I_y / A), cm, _("The radius of gyration is"))
    lambda_y = sheet.formula(
        "lambda_y", task.l_c / i_y, ONE, _("The slenderness about the axis $y$ is")
    )
    lambda_b = sheet.formula(
        "lambda_b", made.l_b / branch.i_b, ONE, _("Between battens a branch has the slenderness")
    )
    sheet.check(
        "branch",
        lambda_b / 40,
        _("slenderness of a branch"),
        _("It may be at most 40"),
        cures=(plates.less(CLEAR_LENGTH),),
    )
    I_s = plates.formula(
        "I", inertia(made.t, made.d), cm4, _("A batten has the moment of inertia"), symbol="I_s"
    )
    n = plates.formula(
        "stiffness",
        I_s * l / (branch.I_b * c),
        ONE,
        _("The stiffnesses of batten and branch, each over its length, have the ratio"),
        symbol="n_s",
    )
    if n >= 5:
        branches, text = (
            lambda_b**2,
            _("As $n_s$ ≥ 5, the battens count as rigid, and the effective slenderness is"),
        )
    else:
        branches = 0.82 * (1 + 1 / n) * lambda_b**2
        text = _("As $n_s$ < 5, the battens' bending adds to the effective slenderness")
    return sheet.formula("lambda_ef", sqrt(lambda_y**2 + branches), ONE, text)


def _check_free_axis(
    sheet: Sheet, task: Task, branch: Branch, axis: _MaterialAxis, lambda_ef: Quantity
) -> Quantity:
    """Returns φ about the free axis."""
    phi = task.method.buckling.factor(sheet, "_y", lambda_ef, branch.R_y, task.steel.E)
    cures = (sheet.more(WIDTH), sheet.part("batten").less(CLEAR_LENGTH), sheet.more(PROFILE))
    label = _("buckling about the free axis")
    u = stability.check_buckling(sheet, "_y", task.N / (phi * axis.A), branch.R_y, label, cures)
    alpha = within(greatest(axis.utilisation, u), 0.5, 1)
    lambda_u = sheet.formula(
        "lambda_u",
        buckling.column_slenderness_limit(alpha),
        ONE,
        _("With the greater utilisation, taken between 0.5 and 1, the limit of slenderness is"),
    )
    sheet.check(
        "slenderness",
        greatest(axis.slenderness, lambda_ef) / lambda_u,
        _("slenderness of the column"),
        _("We check the slenderness against it"),
        cures=cures if lambda_ef > axis.slenderness else cures[-1:],
    )
    return phi

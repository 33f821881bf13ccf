"""4.3, 4.4 and 4.7: the strength, stiffness and lateral stability of a girder's full section."""

from calc.members.common import deflection
from calc.members.floor.bay import DECK_BEAMS
from calc.members.girder.choices import DEPTH, FLANGE, FLANGE_WIDTH, NARROW_WIDTH, WEB
from calc.members.girder.task import Narrowing, Section, Task
from calc.norms import girders, statics
from calc.sections.plates import WIDTHS, welded_inertia
from calc.worksheet import Cure, Expr, Quantity, Sheet, Text, _, figure_of, within
from calc.worksheet.units import MPa, cm, cm3, cm4, m


def check_bending(sheet: Sheet, task: Task, s: Section) -> tuple[Quantity, Quantity]:
    """4.3: I_x, W_x and σ. The first and the last are handed on."""
    text = _("The moment of inertia of the section is")
    I_x = sheet.formula("I_x", inertia_with(task, s, s.b_f), cm4, text)
    W_x = sheet.formula("W_x", 2 * I_x / s.h, cm3, _("Its section modulus is"))
    text = _("The normal stress at midspan is")
    limit = task.steel.R_y * task.steel.gamma_c
    sigma = sheet.formula("sigma", task.M / W_x, MPa, text, against=limit)
    sheet.check(
        "bending",
        sigma <= limit,
        _("bending of the girder"),
        text,
        cures=heavier(sheet, task),
    )
    return I_x, sigma


def inertia_with(task: Task, s: Section, b_f: Quantity) -> Expr:
    return welded_inertia(s.t_w, s.h_w, b_f, s.t_f, s.h_f, task.method.flanges.own_inertia)


def heavier(sheet: Sheet, task: Task) -> tuple[Cure, ...]:
    web = (WEB,) if task.method.web.thickened_to else ()
    return tuple(map(sheet.under("girder").more, (FLANGE_WIDTH, FLANGE, *web, DEPTH)))


def check_web_at_rib(sheet: Sheet, task: Task, s: Section) -> None:
    """4.3, τ."""
    text = _("At the end rib the web alone takes the shear force")
    check_shear(sheet, task, support_stress(task.Q, s.t_w, s.h_w), text)


def support_stress(Q: Expr, t_w: Expr, h_w: Expr) -> Expr:
    return 1.5 * Q / (t_w * h_w)


def check_shear(sheet: Sheet, task: Task, stress: Expr, text: Text) -> None:
    """4.3: τ ≤ R_s·γ_c."""
    limit = task.steel.R_s * task.steel.gamma_c
    tau = sheet.formula("tau", stress, MPa, text, against=limit)
    sheet.check(
        "shear",
        tau <= limit,
        _("shear in the girder"),
        text,
        cures=(sheet.more(WEB), sheet.more(DEPTH)),
    )


def check_reduced(
    sheet: Sheet,
    task: Task,
    suffix: str,
    stress: Expr,
    label: Text,
    text: Text,
    cures: tuple[Cure, ...],
) -> None:
    """4.6: σ_red ≤ 1.15·R_y·γ_c."""
    limit = 1.15 * task.steel.R_y * task.steel.gamma_c
    sigma_red = sheet.formula(
        f"sigma_red{suffix}", stress, MPa, text, symbol="sigma_red", against=limit
    )
    sheet.check(f"reduced{suffix}", sigma_red <= limit, label, text, cures=cures)


def stays_constant(sheet: Sheet, s: Section) -> bool:
    """Whether it is known, before 4.5, that the flanges cannot be narrowed."""
    return bool((sheet.pinned(NARROW_WIDTH) or WIDTHS[0]) >= s.b_f.number)


def check_deflection(
    sheet: Sheet,
    task: Task,
    s: Section,
    I_x: Quantity,
    *,
    relative: bool = False,
    in_guide: bool = True,
) -> None:
    """4.4, with α = 0.9. The girder guide's example puts in the design moment by mistake."""
    E: Expr = task.steel.E
    if share := task.method.stiffness_left:
        label = _("factor for the change of section")
        if stays_constant(sheet, s):
            label = _("factor that lowers the stiffness, kept as a reserve")
        E = sheet.lookup("alpha", share, label, task.method.source) * E
    f = statics.deflection_by_moment(task.M_n, task.L, E * I_x)
    label, cures = _("deflection of the girder"), heavier(sheet, task)
    deflection.check(sheet, f, task.L, task.n_0, label, cures, relative=relative, in_guide=in_guide)


def check_stability(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> None:
    """4.7: the beams stand close enough to keep the girder from buckling sideways."""
    held_by_deck = s.seat.joint == "flush"
    text = _("The beams brace the compressed flange. We compare their step with its limit")
    if held_by_deck:
        sheet.say(_("The deck is welded to the compressed flange, so the girder is stable."))
        text = _("The beams alone would brace it too, if their step is within its limit")
    if task.method.flanges.braced_by_code:
        _say_if_stocky(sheet, s.b_f, s.t_f)
    unbraced = _unbraced_by_code if task.method.flanges.braced_by_code else _unbraced_by_guide
    l_max = sheet.formula("l_max", unbraced(task, s, s.b_f), cm, text, task.steel.code.lateral)
    # A deeper girder is allowed a wider flange.
    deeper = [sheet.more(DEPTH)] * (sheet.pinned(FLANGE_WIDTH) is None)
    sheet.check(
        "stability",
        task.beams.a <= l_max,
        _("lateral buckling of the girder"),
        text,
        cures=(sheet.more(FLANGE_WIDTH), task.beams.closer, *deeper),
        in_guide=not held_by_deck,
    )
    if not held_by_deck and narrowed.b_f1 < s.b_f:
        _check_narrowed_flange(sheet, task, s, narrowed)


def _say_if_stocky(sheet: Sheet, b_f: Quantity, t_f: Quantity) -> None:
    if b_f / t_f < 15:
        text = _("As {b:symbol}/{t:symbol} is below 15, the formula takes 15 for it.", b=b_f, t=t_f)
        sheet.say(text)


def _check_narrowed_flange(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> None:
    """No guide checks it. Deck beams stand too close for that to matter; auxiliary beams may not."""
    a, b_f1, code = task.beams.a, narrowed.b_f1, task.steel.code
    in_table = s.h_f / b_f1 < girders.DEEPEST_BRACED
    if in_table:
        length = _unbraced_by_code(task, s, b_f1)
    else:
        I_y = s.t_f * b_f1**3 / 6
        length = girders.fully_stable_length(
            I_y, narrowed.I_x1, s.h_f, task.steel.R_y, task.steel.E
        )
    if a <= DECK_BEAMS.steps[1] * m and a <= length:
        text = _(
            "The guide does not check the narrowed flange, where the code allows {length}.",
            length=figure_of(length, cm),
        )
        sheet.omitted_check(a / length, text)
        return
    text = _("The same where the flange is narrowed")
    if not in_table:
        text = _(
            "The table does not cover the narrowed flange, as {h:symbol}/{b:symbol} ≥ 6. With the "
            "least $psi$ = 2.25, that section has $phi_1$ ≥ 1.53, and so $phi_b$ = 1, up to the length",
            h=s.h_f,
            b=b_f1,
        )
    elif b_f1 / s.t_f < 15:
        text = _(
            "The same where the flange is narrowed, with 15 for {b:symbol}/{t:symbol}",
            b=b_f1,
            t=s.t_f,
        )
    source = code.lateral if in_table else None
    l_max1 = sheet.formula("l_max1", length, cm, text, source, symbol="l_max,1")
    sheet.check(
        "stability1",
        a <= l_max1,
        _("lateral buckling of the changed section"),
        text,
        cures=(sheet.more(NARROW_WIDTH), task.beams.closer),
        in_guide=False,
    )


def _unbraced_by_guide(task: Task, s: Section, b_f: Quantity) -> Expr:
    ratio = within(b_f / s.t_f, 0, 35)
    return girders.unbraced_length(b_f, ratio, s.h, task.steel.R_y, task.steel.E)


def _unbraced_by_code(task: Task, s: Section, b_f: Quantity) -> Expr:
    ratio = within(b_f / s.t_f, 15, 35)
    return girders.unbraced_length(b_f, ratio, s.h_f, task.steel.R_y, task.steel.E)

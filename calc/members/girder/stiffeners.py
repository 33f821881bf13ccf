"""4.8: transverse stiffeners, their plates and their places along the girder."""

from calc.members.girder import joint, panel, search
from calc.members.girder.choices import EVERY, PARTS, STIFFENER, STIFFENER_WIDTH
from calc.members.girder.task import Narrowing, Pressure, Section, Stiffeners, Task, WebPanel
from calc.norms import girders
from calc.sections.picking import from_size
from calc.worksheet import Expr, Quantity, Sheet, _, round_up, settles_choices
from calc.worksheet.units import ONE, mm

# A flange's butt weld keeps this far from a stiffener, in mm.
_CLEAR_OF_JOINT = 100


def design(sheet: Sheet, task: Task, s: Section, narrowed: Narrowing) -> Stiffeners:
    text = _("The flange was sized so as not to buckle. The web is held by pairs of stiffeners.")
    sheet.say(text)
    b = _width(sheet, task, s)
    t = _thickness(sheet, task, s, b)
    lambda_w = _web_slenderness(sheet.under("web"), task, s)
    return Stiffeners(b, t, *_spacing(sheet, task, s, narrowed, lambda_w))


def _width(sheet: Sheet, task: Task, s: Section) -> Quantity:
    """4.8, b_h."""
    text, clause = _("A stiffener must stand out by"), task.steel.code.stiffeners
    b_req = sheet.formula("b_req", s.h_w / 30 + 40 * mm, mm, text, clause, symbol="b_h,req")
    b = sheet.choose(STIFFENER_WIDTH, round_up(b_req, 10 * mm), _("We round up to 10 mm"))
    cures = (sheet.more(STIFFENER_WIDTH),)
    sheet.check("width", b_req / b, STIFFENER_WIDTH.label, _("We check the width"), cures=cures)
    return b


@settles_choices
def _thickness(sheet: Sheet, task: Task, s: Section, b: Quantity) -> Quantity:
    """4.8, t_s. The bolts of 4.12 bear on this plate, so they judge it too."""
    code, text = task.steel.code, _("So as not to buckle itself, it needs the thickness")
    t_req = sheet.formula("t_req", task.reduced(2 * b), mm, text, code.stiffeners, symbol="t_s,req")
    rule = _("We need the thinnest standard plate that passes")
    t = sheet.choose(STIFFENER, from_size(code.thicknesses, float, t_req.number), rule, code.plates)
    cures = (sheet.more(STIFFENER),)
    sheet.check("thickness", t_req / t, STIFFENER.label, _("We check the thickness"), cures=cures)
    sheet.look_ahead(joint.design, sheet, task, s, t)
    return t


def _web_slenderness(sheet: Sheet, task: Task, s: Section) -> Quantity:
    """4.8, the reduced λ_w."""
    ratio, text = task.reduced(s.h_w / s.t_w), _("The reduced slenderness of the web is")
    return sheet.formula("lambda_bar", ratio, ONE, text, symbol="lambda_bar_w")


@settles_choices
def _spacing(
    sheet: Sheet, task: Task, s: Section, narrowed: Narrowing, lambda_w: Quantity
) -> tuple[list[float], Pressure | None]:
    """4.8, a: the widest spacing that agrees with the beams' step, and at which a panel is stable."""
    a_max = (2.5 if lambda_w <= girders.STOCKY_WEB else 2) * s.h_w
    length: Expr = task.beams.a
    steps = 1
    if task.method.panels.from_midspan:
        every = _beam_steps(sheet, task, s, a_max)
        length, steps = length * every, int(every.number)
    rule = _("More stiffeners split a step of the beams only if the web needs them")
    parts = sheet.choose(PARTS, search.panel_counts(length, a_max, steps), rule)
    a = sheet.formula("a", length / parts, mm, _("The spacing of the stiffeners is"), symbol="a_s")
    skipped = steps if parts.number % steps else 0
    closer = (sheet.more(PARTS), *[sheet.less(EVERY)] * bool(skipped))
    text = _("It may be 2.5$h_w$ up to $lambda_bar_w$ = 3.2, and 2$h_w$ above that")
    sheet.check("spacing", a / a_max, _("spacing of the stiffeners"), text, cures=closer)
    places = _set_out(sheet, task, narrowed, steps, int(parts.number))
    if not skipped:
        sheet.say(_("A pair stands under every beam, so the web has no local stress."))
    web = WebPanel(task, s, narrowed, lambda_w, a)
    return places, panel.check(sheet.under("web"), web, places, skipped, closer)


def _beam_steps(sheet: Sheet, task: Task, s: Section, a_max: Expr) -> Quantity:
    """The grid guide's 4.5: not every beam needs a stiffener under it."""
    rule = _(
        "Under stacked deck beams closer than 1.5 m, stiffeners skip as many beams as the checks allow"
    )
    every = sheet.choose(EVERY, search.beam_steps(task, s, a_max), rule)
    if 2 * every > task.beams.n:
        sheet.refuse(_("Half of the girder has fewer beams than that."), sheet.less(EVERY))
    return every


def _set_out(sheet: Sheet, task: Task, narrowed: Narrowing, every: int, split: int) -> list[float]:
    """The places in mm, with `split` panels to `every` steps of the beams."""
    L, beams = task.L.to(mm), int(task.beams.n.number)
    step = L / beams
    a, inner = step * every / split, (L - step * (1 - beams % 2)) / 2
    half = [x for i in range(beams * split) if (x := inner - i * a) > 1]
    middle = split
    if task.method.panels.from_midspan and beams % 2 == 0:
        middle = -(-split // every) | 1
        sheet.say(
            _("They are set out from the beam next to midspan towards the support, and mirrored.")
        )
        if middle > 1:
            text = _(
                "The middle step is split into {count} panels, to keep the splice clear.",
                count=middle,
            )
            sheet.say(text)
    between = [] if beams % 2 else [inner + step * i / middle for i in range(1, middle)]
    if (moved := flange_joint(narrowed, half)) != narrowed.x_1.to(mm):
        text = _(
            "The flange's joint falls at a stiffener, so it is made {x} from the support.",
            x=moved * mm,
        )
        sheet.say(text)
    return sorted({round(x, 6) for x in (*half, *between, *(L - x for x in half))})


def flange_joint(narrowed: Narrowing, places: list[float]) -> float:
    """Where it is made, in mm from the support."""
    x_1 = narrowed.x_1.to(mm)
    near = [x for x in places if abs(x - x_1) < _CLEAR_OF_JOINT < x]
    return round(min(near) - _CLEAR_OF_JOINT) if near else x_1

"""The free axis and the lacing of a column of two branches joined by single angles."""

from functools import partial

from calc.members.column import branches, detailing
from calc.members.column.figures import details as figures
from calc.members.column.figures import shafts
from calc.members.column.task import WIDTH, Branch, Detail, Ends, Shaft, Task
from calc.norms.documents import GOST_EQUAL_ANGLES, SNIP
from calc.sections.angles import ANGLES
from calc.worksheet import (
    Amount,
    Expr,
    Option,
    Quantity,
    Sheet,
    _,
    cos,
    floor,
    least,
    sin,
    sqrt,
    tan,
)
from calc.worksheet.units import ONE, cm, cm2, deg, kN, mm

_EQUAL = sorted((a for a in ANGLES.values() if a.equal), key=lambda angle: (angle.A, angle.t))
_TRIED = [a.name for a in _EQUAL if a.main and a.t >= 5 and a.B <= 160]

ANGLE = Option(
    "profile",
    _("angle of the lacing"),
    {a.name: a for a in _EQUAL},
    lambda a: a.designation,
    prefixes="L∠∟",
)
SCHEME = Option(
    "scheme",
    _("scheme of the lacing"),
    {"triangular": _("triangular lacing"), "struts": _("triangular lacing with struts")},
    wording=lambda words: words,
)
SLOPE = Amount("alpha", "alpha", deg, _("angle between a diagonal and a branch"), 30, 70, step=5)
CHOICES = (ANGLE, SCHEME, SLOPE)


def free_axis(sheet: Sheet, task: Task, branch: Branch, axis: branches.MaterialAxis) -> Shaft:
    lacing, standard = sheet.part("lacing"), GOST_EQUAL_ANGLES.whole()

    def with_angle(name: str) -> Shaft:
        angle = lacing.choose(
            ANGLE, name, _("The lacing is of the lightest equal angle from L50×5 that passes")
        )
        A_1 = lacing.lookup("A_1", angle.item.A * cm2, _("area of one diagonal"), standard)
        k = lacing.lookup(
            "k", 20, _("first estimate of the factor for the lacing's slope"), task.method.source
        )
        softness = lacing.formula(
            "softness",
            k * axis.A / (2 * A_1),
            ONE,
            _("The lacing yields, which adds to the squared slenderness"),
            symbol="s",
        )
        lambda_y = None
        share = lacing.check(
            "stiffness",
            softness / axis.slenderness**2,
            _("stiffness of the lacing"),
            _("For equal stability about both axes, this must be below $lambda_x$²"),
            cures=(lacing.more(ANGLE),),
        )
        if share < 1:
            text = _("To be equally stable about both axes, the shaft needs the slenderness")
            lambda_y = sheet.formula(
                "lambda_y_req", sqrt(axis.slenderness**2 - softness), ONE, text
            )
        widths = branches.widths(sheet, task, branch, axis.A, lambda_y)

        def with_scheme(key: str) -> Shaft:
            rule = _("Struts are added only if a branch is too slender without them")
            struts = lacing.choose(SCHEME, key, rule).key == "struts"
            return lacing.search(
                SLOPE, (45.0,) if struts else (50.0, 55.0, 60.0), partial(with_slope, struts)
            )

        def with_slope(struts: bool, slope: float) -> Shaft:
            alpha = lacing.choose(
                SLOPE,
                slope,
                _("The diagonals slope at 50 to 60° to the branches, or at 45° with struts"),
            )
            return sheet.search(WIDTH, widths, partial(with_width, struts, alpha))

        def with_width(struts: bool, alpha: Quantity, width: float) -> Shaft:
            b, _gap, c = branches.set_apart(sheet, branch, width)
            l = _check_branch(sheet, branch, axis, b, alpha, struts)
            lambda_y = branches.free_slenderness(sheet, task, branch, axis.A, c)
            alpha_1 = lacing.formula(
                "alpha_1",
                10 / (sin(alpha) ** 2 * cos(alpha)),
                ONE,
                _("For the check, the factor for the slope is the code's"),
                SNIP.table("7"),
            )
            lambda_ef = sheet.formula(
                "lambda_ef",
                sqrt(lambda_y**2 + alpha_1 * axis.A / (2 * A_1)),
                ONE,
                _("The effective slenderness is"),
            )
            phi = branches.check_free_axis(sheet, task, branch, axis, lambda_ef, lacing.more(ANGLE))
            sheet.section(_("The lacing"), level=3)
            Q_fic = branches.fictitious_shear(sheet, task, branch, phi)
            i_min = lacing.lookup(
                "i_min", angle.item.i_min * cm, _("least radius of gyration of the angle"), standard
            )
            _check_diagonal(lacing, task, branch, Q_fic, b / (i_min * sin(alpha)), alpha, A_1)
            outline = figures.Branches(branch.profile.item, b.number)
            sheet.figure(
                _("The laced shaft and its section"),
                partial(shafts.laced, outline, angle.item, l.number, struts),
            )

            def detail(ends: Ends, rho: Quantity) -> Detail:
                count, mass = _detail(lacing, task, b, alpha, A_1, struts, ends, rho)
                rise = round(l.number if struts else l.number / 2)
                bars = shafts.Lacing(angle.item, rise, count, struts)
                sheet.figure(
                    _("The column along its length, laid on its side"),
                    partial(shafts.laced_elevation, outline, detailing.along(task, ends), bars),
                )
                return Detail(mass, bars)

            return branches.shaft(sheet, task, branch, b, detail)

        return lacing.search(SCHEME, list(SCHEME.items), with_scheme)

    return lacing.search(ANGLE, _TRIED, with_angle)


def _check_branch(
    sheet: Sheet,
    branch: Branch,
    axis: branches.MaterialAxis,
    b: Quantity,
    alpha: Quantity,
    struts: bool,
) -> Quantity:
    """Returns the distance between the nodes on a branch."""
    lacing = sheet.part("lacing")
    l = lacing.formula(
        "l",
        (b if struts else 2 * b) / tan(alpha),
        mm,
        _("Along a branch the nodes of the lacing are apart by"),
    )
    lambda_b = sheet.formula(
        "lambda_b", l / branch.i_b, ONE, _("Between them a branch has the slenderness")
    )
    sheet.check(
        "branch",
        lambda_b / least(80, axis.slenderness),
        _("slenderness of a branch"),
        _("It may exceed neither 80 nor that of the column"),
        cures=(lacing.more(SLOPE), *([] if struts else [lacing.more(SCHEME)]), lacing.more(ANGLE)),
    )
    return l


def _check_diagonal(
    sheet: Sheet,
    task: Task,
    branch: Branch,
    Q_fic: Quantity,
    slenderness: Expr,
    alpha: Quantity,
    A_1: Quantity,
) -> None:
    lambda_d = sheet.formula(
        "lambda",
        slenderness,
        ONE,
        _("The guide leaves the lacing unchecked. A diagonal has the slenderness"),
    )
    phi = task.method.buckling.factor(sheet, "", lambda_d, branch.R_y, task.steel.E)
    N = sheet.formula(
        "N",
        Q_fic / (2 * sin(alpha)),
        kN,
        _("Two faces share the shear force, so a diagonal is compressed by"),
        symbol="N_d",
    )
    gamma_c = sheet.lookup(
        "gamma_c", 0.75, _("service factor for an angle fixed by one leg"), SNIP.table("6*")
    )
    sheet.check(
        "buckling",
        N / (phi * A_1 * branch.R_y * gamma_c),
        _("buckling of a diagonal"),
        _("We check the diagonal"),
        cures=(sheet.more(ANGLE),),
    )


def _detail(
    sheet: Sheet,
    task: Task,
    b: Quantity,
    alpha: Quantity,
    A_1: Quantity,
    struts: bool,
    ends: Ends,
    rho: Quantity,
) -> tuple[int, Expr]:
    free = detailing.free_length(sheet, task, ends)
    n = sheet.formula(
        "n", floor(free * tan(alpha) / b), ONE, _("The number of diagonals on each face is")
    )
    bar = b / sin(alpha) + b if struts else b / sin(alpha)
    return int(n.number), 2 * n * rho * A_1 * bar

"""Strength and buckling of beams and welded girders."""

from calc.worksheet import Curve, Expr, Operand, Surface, read_table, sqrt

PLASTIC_RESERVE = Curve.of(read_table(__package__, "plastic_reserve"), "ratio", "c_x")
C_CR = Curve.of(read_table(__package__, "web_c_cr"), "delta", "c_cr")
C_1 = Surface.of(read_table(__package__, "web_c_1"), "delta")
C_2 = Curve.of(read_table(__package__, "web_c_2"), "ratio", "c_2")
LOCAL_STRESS_LIMIT = Surface.of(read_table(__package__, "web_local_limit"), "delta")
DEFLECTION_LIMITS = Curve.of(read_table(__package__, "deflection_limits"), "span", "n_0")

# Up to this reduced slenderness, a web needs stiffeners only for its detailing.
STOCKY_WEB = 3.2
# β in δ, for a compressed flange that no deck is welded to.
FREE_FLANGE = 0.8
# `unbraced_length` holds for h/b below this.
DEEPEST_BRACED = 6


def shear_reduction(tau: Expr, R_s: Expr, area_ratio: Expr) -> Expr:
    """β: what shear above half its resistance takes from the plastic moment."""
    return 1 - 0.2 * (tau / R_s) ** 4 / (area_ratio + 0.25)


def stress_at_flange(M: Expr, h_w: Expr, I: Expr) -> Expr:
    """The normal stress in the web, at the flange welds."""
    return M * h_w / (2 * I)


def reduced_stress(sigma: Expr, tau: Expr) -> Expr:
    return sqrt(sigma**2 + 3 * tau**2)


def reduced_stress_under_load(sigma: Expr, sigma_loc: Expr, tau: Expr) -> Expr:
    return sqrt(sigma**2 - sigma * sigma_loc + sigma_loc**2 + 3 * tau**2)


def shear_stress(Q: Expr, S: Expr, I: Expr, t_w: Expr) -> Expr:
    return Q * S / (I * t_w)


def unbraced_length(b_f: Expr, k: Expr, h: Expr, R_y: Expr, E: Expr) -> Expr:
    """The longest stretch between braces that needs no check of lateral buckling; k is b_f/t_f."""
    return b_f * (0.41 + 0.0032 * k + (0.73 - 0.016 * k) * (b_f / h)) * sqrt(E / R_y)


def yielding_reduction(c_used: Expr, c: Expr) -> Expr:
    """δ: what is left of `unbraced_length` in a beam that uses `c_used` of its plastic reserve."""
    return 1 - 0.7 * (c_used - 1) / (c - 1)


def fully_stable_length(I_y: Expr, I_x: Expr, h: Expr, R_y: Expr, E: Expr) -> Expr:
    """Where φ_1 = ψ·(I_y/I_x)·(h/l)²·E/R_y is 1.53, so that φ_b = 0.68 + 0.21·φ_1 reaches 1.

    Between two or more braces, ψ is at least 2.25: SNiP's table 77.
    """
    return h * sqrt(2.25 * I_y * E / (1.53 * I_x * R_y))


def flange_restraint(beta: Operand, b_f: Expr, t_f: Expr, h_w: Expr, t_w: Expr) -> Expr:
    """δ: how firmly the flanges hold the edges of the web."""
    return beta * (b_f / h_w) * (t_f / t_w) ** 3


def critical_normal_stress(c_cr: Expr, R_y: Expr, lambda_w: Expr) -> Expr:
    return c_cr * R_y / lambda_w**2


def critical_shear_stress(mu: Expr, R_s: Expr, lambda_d: Expr) -> Expr:
    return 10.3 * (1 + 0.76 / mu**2) * (R_s / lambda_d**2)

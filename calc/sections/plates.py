"""Plates, and the I-section welded from three of them."""

from calc.worksheet import Expr, read_table

_SIZES = read_table(__package__, "plates")
THICKNESSES = tuple(float(row["size"]) for row in _SIZES if row["dimension"] == "thickness")
WIDTHS = tuple(float(row["size"]) for row in _SIZES if row["dimension"] == "width")


def inertia(width: Expr, depth: Expr) -> Expr:
    """Of a rectangle, about the axis across its depth."""
    return width * depth**3 / 12


def welded_inertia(t_w: Expr, h_w: Expr, b_f: Expr, t_f: Expr, h_f: Expr, own: bool) -> Expr:
    """`h_f` is between the flanges' centres; `own` counts their inertia about their own axes."""
    web, flanges = inertia(t_w, h_w), b_f * t_f * h_f**2 / 2
    return web + b_f * t_f**3 / 6 + flanges if own else web + flanges

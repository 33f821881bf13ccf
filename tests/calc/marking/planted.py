"""Slips worked by hand on each guide's example, in kN and cm, with words of their true hints."""

from math import floor, sin, sqrt

LOAD, HEEL, NET = "service load", "heel and the toe", "gross and the net"
CURVE, BAND, COUNT = "buckling curve", "another thickness", "count them again"
LESSER, GREATER, SCHEME = "greatest governs", "least governs", "another scheme"
AXES = "axes $x$ and $y$"
GENERAL = "does not follow"  # a slip that is not found, and must get no false hint


def phi(lambda_bar, alpha, beta):
    """Formulas (8.4) and (8.5) of the DBN."""
    delta = 9.87 * (1 - alpha + beta * lambda_bar) + lambda_bar**2
    return 0.5 * (delta - sqrt(delta**2 - 39.48 * lambda_bar**2)) / lambda_bar**2


# The tie: 850 kN, γn 1.25, Ry 22, two L160×100×12 of 30.04 cm², holes of 24 mm, bolts of 20 mm.
# The column: 1500 kN, 30К3, lx 1150, ly 700. The beam: 25 kN/m, γf 1.45, 7 m, 50Б1.
ELEMENTS = [
    ("common.gamma_n1", 1, "gamma_n2"),
    ("common.Ry", 23, BAND),
    ("common.Ry", 22.5, "R_yn seems to be taken in place of R_y"),
    ("tension.A_req", 850 * 1.25 / (2 * 0.85 * 36), "R_un seems to be taken in place of R_y"),
    ("tension.A_req", 850 * 1.25 / (0.85 * 22), COUNT),
    ("tension.A_req", 850 / (2 * 0.85 * 22), "gamma_n1 seems to be left out"),
    ("tension.An", 30.04 - 2 * 2.4 * 1.2, "number of holes"),
    ("tension.An", 30.04 - 2.0 * 1.2, "bolt and its hole"),
    ("tension.An", 30.04 + 2.4 * 1.2, "wrong sign"),
    ("tension.strength", 850 * 1.25 / (2 * 30.04 * 22), NET),
    ("column.lambda_bar", 1150 / 13.12 * sqrt(22 / 20600), LESSER),
    ("column.lambda_bar", 700 / 7.54, "$lambda$ seems to be taken in place of $lambda_bar$"),
    ("column.lambda_bar", 92.8 * 22 / 20600, "square root"),
    ("column.phi", 0.704 - 0.044 * 0.03 / 0.2, CURVE),
    ("column.phi", 0.562 - 0.036 * 0.03 / 0.2, CURVE),
    ("column.phi", 0.602, "Interpolate"),
    ("column.stability", 1875 / (0.557 * 138.72 * 22 * 0.95), CURVE),
    ("column.stability", 1875 / (0.636 * 138.72 * 22), "gamma_c seems to be left out"),
    ("beam.q_m", 0.25 * 1.45 * 1.25**2, "gamma_n1 seems to be used twice"),
    ("beam.M", 0.453 * 700**2 / 8 / 100, "power of ten"),
    ("beam.M", 0.453 * 700**2 / 12, SCHEME),
    ("beam.M", 0.453 * 700 / 8, "l seems not to have been raised"),
    ("beam.M", 0.25 * 700**2 / 8, LOAD),
    ("beam.M", -27750, "sign is wrong"),
    ("beam.Wx", 1709, "neighbouring row"),
    ("beam.Wx", 160.6, AXES),
    ("beam.Sx", 970.2, "misprint"),
    ("beam.f", 5 * 0.453 * 700**4 / (384 * 20600 * 37160), LOAD),
    ("beam.f", 5 * 0.25 * 700**4 / (384 * 20600 * 1606), AXES),
    ("weld.A_req", 1062.5 / (2 * 1.15 * 18 * 0.8), "beta_z seems to be taken in place of beta_f"),
    ("weld.l_heel_req", 0.35 * 41.0 / 1.0, HEEL),
    ("weld.l_toe_req", 0.65 * 41.0 / 1.0, HEEL),
    ("bolts.N_bs", 42 * 3.14 * 1.05, "shear planes"),
    ("bolts.N_bs", 42 * 2.45 * 2 * 1.05, NET),
    ("bolts.N_bp", 42 * 2.0 * 1.4 * 1.05, "R_bs seems to be taken in place of R_bp"),
    ("bolts.N_bp", 47.5 * 2.4 * 1.4 * 1.05, "bolt and its hole"),
    ("bolts.N_bp", 47.5 * 2.0 * 2.4 * 1.05, GREATER),
    ("bolts.n_req", 1062.5 / 277, GREATER),
    ("friction.n_req", 1062.5 / (125 * 0.8 * 0.8), "friction planes"),
]

# A girder of 11 m under 276 kN/m (231 in service): a web of 134.4×1.4, flanges of 40×2.8.
PLATFORM = [
    ("girder.Ry", 230, BAND),
    ("beam.M", 41.1 * 5.5**2 / 8, LOAD),
    ("girder.M", 276 * 11**2 / 4, SCHEME),
    ("girder.Q", 231 * 11 / 2, LOAD),
    ("girder.I_x", 1.4 * 140**3 / 12 + 40 * 2.8**3 / 6 + 56 * 137.2**2, GENERAL),
    ("girder.f", 5 * 417_000 * 1100**2 / (48 * 0.9 * 20600 * 1_340_000), LOAD),
    ("girder.M1", 276 * 1.8 * (11 + 1.8) / 2, "wrong sign"),
    ("girder.k_f_req", 10 * 1516 * 3842 / (810_000 * 0.9 * 18), "number of welds"),
    ("rib.A_req", 1516 / 22, "R_y seems to be taken in place of R_p"),
    ("column.N", 1516, COUNT),
    ("column.lambda_x", 886 / 3.09, AXES),
    ("base.M_max", 61.2, LESSER),
    ("traverse.l_w_req", 3032 / (2 * 0.7 * 1.2 * 18), COUNT),
    ("batten.n", floor(8266 / (280 + 920)), "rounded the wrong way"),
]

# A girder of 12 m under 152 kN/m; a column for 1820 kN, of two channels of 46.5 cm², λef about 55.
GIRDER = [
    ("girder.M", 152 * 12**2 / 2, SCHEME),
    ("girder.h_opt", sqrt(12414 / 1.0), "k seems to be left out"),
    ("girder.f", 5 * 273_000 * 1200**2 / (48 * 0.9 * 20600 * 748_000), LOAD),
    ("girder.k_f_req", 10 * 910 * 2938 / (472_000 * 1.05 * 18), "beta_z seems to be taken"),
    ("column.buckling_y", 1820 / (0.830 * 46.5 * 24), GENERAL),  # one branch
    ("lacing.N", 11.54 / sin(50), "radians"),
    ("traverse.l_w_req", 1820 / (4 * 1.0 * 1.2 * 18), "beta_z taken in its place"),
]

# A girder of 16 m under 100 kN/m (84.1 in service); a column for 1600 kN, 93 cm², λx 65.6.
GRID = [
    ("girder.q", (13 + 1.02) * 6, LOAD),
    ("girder.M", 84.1 * 16**2 / 8, LOAD),
    ("girder.Q", 100 * 6 / 2, GENERAL),  # B for L, in this step alone
    ("girder.sigma_red", sqrt(219**2 + 28**2), GENERAL),
    ("column.phi_x", 0.827 - 0.045 * 0.56, "column for another $R_y$"),
    ("column.buckling_x", 1600 / (0.752 * 93 * 24), "column for another $R_y$"),
    ("base.A_req", 1600 / 0.75, "gamma seems to be left out"),
]

# The bar: 2.4 m of L100×8, Ry 25. The truss's top chord: 302 kN, 34.4 cm², λx 88.5, λy 61.6.
FRAME = [
    ("bar.lambda_bar", 240 / 3.07 * sqrt(25 / 20600), "least radius"),
    ("bar.phi", phi(4.22, 0.04, 0.14), CURVE),
    ("bar.N_t", 15.6 * 24, BAND),
    ("eccentric.phi_e", 0.475, GREATER),
    ("lap.L_req", (23.1 - 12) / 2 + 1.2, GENERAL),  # the shorter weld, rounded before a difference
    ("bolts.N_bs", 21 * 2.01, "shear planes"),
    ("bolts.N", 112 * 4, GREATER),
    ("friction.Q_bh", 77 * 3.14 * 0.42 / 1.12, NET),
    ("truss.stability_top2", 302 / (phi(3.02, 0.04, 0.09) * 34.4 * 24), CURVE),
    ("truss.stability_top2", 302 / (phi(61.6 * sqrt(24 / 20600), 0.04, 0.14) * 34.4 * 24), LESSER),
    ("truss.lw_heel_diag1", 0.3 * 253 / (2 * 0.8 * 12.6), HEEL),
    ("truss.lw_heel_diag1", 0.7 * 253 / (0.8 * 12.6), COUNT),
]

PLANTED = {
    "elements": ELEMENTS,
    "platform": PLATFORM,
    "girder": GIRDER,
    "grid": GRID,
    "frame": FRAME,
}

"""The five problems of Luhchenko and Kulakov's guide, in its order and its units; then its truss."""

from collections.abc import Mapping
from itertools import count
from math import ceil, sqrt
from typing import Any

from tests.students import dbn_tables as dbn
from tests.students import frame_truss
from tests.students.dbn_tables import STRESS, E, Row
from tests.students.pencil import GaveUp, Pencil, table

LEGS = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16)


def work(pencil: Pencil, inputs: Mapping[str, Any]) -> None:
    for name, problem in PROBLEMS.items():
        data = {id.partition(".")[2]: v for id, v in inputs.items() if id.startswith(f"{name}.")}
        problem(pencil, Row(**data))


def _angle(name: str) -> Row:
    angles = dbn.sections("angles_equal") + dbn.sections("angles_unequal")
    return next(each for each in angles if each.designation == name)


def _reduced_slenderness(pencil: Pencil, problem: str, given: Row, i: float, Ry: float) -> float:
    l_ef = pencil.write(f"{problem}.l_ef", given.mu * given.L * 100, "см")
    slenderness = pencil.write(f"{problem}.lambda", l_ef / i)
    return pencil.write(f"{problem}.lambda_bar", slenderness * sqrt(Ry / E))


def _bar(pencil: Pencil, given: Row) -> None:
    write, figure, angle = pencil.write, pencil.figure, _angle(given.angle)
    A, i = figure("bar.A", angle.A_cm2, "см²"), figure("bar.i_min", angle.imin_cm, "см")
    Ry = figure("bar.Ry", dbn.steel(given.steel, "shape", angle.t_mm).Ry, STRESS)
    phi = write("bar.phi", dbn.phi("b", _reduced_slenderness(pencil, "bar", given, i, Ry)))
    write("bar.stability", given.N * given.gamma_n / (phi * A * Ry * given.gamma_c), "", 2)
    N_t = write("bar.N_t", A * Ry * given.gamma_c / given.gamma_n, "кН")
    N_c = write("bar.N_c", phi * A * Ry * given.gamma_c / given.gamma_n, "кН")
    write("bar.reserve", N_c - given.N, "кН")
    write("bar.ratio", N_t / N_c, "", 1)


def _eta(ratio: float, m: float, reduced: float, misprinted: bool) -> float:
    """Table Ж.2, a closed section. The guide copies its first formula with 0.1 for 0.01."""
    if reduced > 5:
        values = (1.2, 1.25, 1.3)
    elif m > 5:
        values = (1.2, 1.25, 1.4 - 0.02 * reduced)
    else:
        values = (
            1.45 - 0.05 * m - (0.1 if misprinted else 0.01) * (5 - m) * reduced,
            1.75 - 0.1 * m - 0.02 * (5 - m) * reduced,
            1.9 - 0.1 * m - 0.02 * (6 - m) * reduced,
        )
    return dbn.between(list(zip((0.25, 0.5, 1), values, strict=True)), ratio)


def _phi_e(reduced: float, m_ef: float) -> float:
    column = []
    for line in table("norms/tables/dbn_phi_e.csv"):
        cells = [(float(m), float(phi)) for m, phi in line.items() if m != "lambda_bar" and phi]
        column.append((float(line["lambda_bar"]), dbn.between(cells, m_ef)))
    return dbn.between(column, reduced)


def _eccentric(pencil: Pencil, given: Row) -> None:
    write = pencil.write
    Ry = pencil.figure("eccentric.Ry", dbn.steel(given.steel, "plate", given.t).Ry, STRESS)
    reduced = _reduced_slenderness(pencil, "eccentric", given, given.i, Ry)
    m = write("eccentric.m", 100 * given.M * given.A / (given.N * given.W))
    ratio = write("eccentric.Af_Aw", given.b / (2 * (given.h - 2 * given.t)), "", 2)
    eta = write("eccentric.eta", _eta(ratio, m, reduced, pencil.trusting))
    if eta <= 0:
        raise GaveUp
    phi_e = write("eccentric.phi_e", _phi_e(reduced, write("eccentric.m_ef", eta * m)))
    write("eccentric.stability", given.N * given.gamma_n / (phi_e * given.A * Ry * given.gamma_c))


def _lap(pencil: Pencil, given: Row) -> None:
    write, figure = pencil.write, pencil.figure
    steel = dbn.steel(given.steel, "plate", max(given.t, given.t_plate))
    Run, Ry = figure("lap.Run", steel.Run, STRESS), figure("lap.Ry", steel.Ry, STRESS)
    N = write("lap.N", given.b * given.t / 100 * Ry * given.gamma_c / given.gamma_n, "кН")
    Rwf = figure("lap.Rwf", dbn.row("electrodes", type=given.electrode).Rwf / 10, STRESS)
    Rwz = write("lap.Rwz", 0.45 * Run, STRESS)
    kf_max = write("lap.kf_max", min(given.t, 1.2 * given.t_plate), "мм")
    # The problem asks for the greatest leg.
    kf = pencil.size("lap.kf", max(leg for leg in LEGS if leg <= kf_max), "мм") / 10
    force = N * given.gamma_n / given.gamma_c
    l_wf = write("lap.l_wf", force / (figure("lap.beta_f", 0.7) * kf * Rwf), "см")
    l_wz = write("lap.l_wz", force / (figure("lap.beta_z", 1) * kf * Rwz), "см")
    L_req = write("lap.L_req", (max(l_wf, l_wz) - given.b / 10) / 2 + kf, "см")
    pencil.size("lap.L", pencil.pick(count(max(dbn.up_to_ten(10 * L_req), 10), 10), 2), "мм")


def _bolts(pencil: Pencil, given: Row) -> None:
    write, figure = pencil.write, pencil.figure
    Rbs = figure("bolts.Rbs", dbn.row("dbn_bolt_shear", grade=given.grade).Rbs / 10, STRESS)
    Run = figure("bolts.Run", dbn.steel(given.steel, "plate", given.t).Run, STRESS)
    Rbp = figure("bolts.Rbp", dbn.bolt_bearing(Run, given.accuracy), STRESS)
    Ab = figure("bolts.Ab", dbn.row("bolt_areas", d_mm=given.db).Ab_cm2, "см²")
    sum_t = figure("bolts.sum_t", min(given.t, 2 * given.t_cover), "мм")
    n_side, n_s = figure("bolts.n_side", given.n_total // 2, "шт."), figure("bolts.n_s", 2)
    gamma_bs = figure("bolts.gamma_bs", 1)
    gamma_bp = figure("bolts.gamma_bp", 0.9 if given.accuracy != "A" and n_side > 1 else 1)
    N_bs = write("bolts.N_bs", Rbs * Ab * n_s * gamma_bs * given.gamma_c, "кН")
    N_bp = write("bolts.N_bp", Rbp * given.db * sum_t / 100 * gamma_bp * given.gamma_c, "кН")
    write("bolts.N", write("bolts.N_b", min(N_bs, N_bp), "кН") * n_side / given.gamma_n, "кН")


def _friction(pencil: Pencil, given: Row) -> None:
    write, figure, size = pencil.write, pencil.figure, pencil.size
    gauges = dbn.gauges(_angle(given.angle))
    d_max = figure("friction.d_max", gauges.d_max_one or gauges.d_max_wide, "мм")
    figure("friction.a", gauges.a or gauges.a1, "мм")
    # The problem asks for the greatest bolt, at the least distances.
    db = size("friction.db", pencil.pick((db for db in (24, 20, 16) if db < d_max), 1), "мм")
    d = figure("friction.d", min(d_max, db + 3), "мм")
    Rbh = figure("friction.Rbh", dbn.row("dbn_friction_bolts", d_mm=db).Rbh / 10, STRESS)
    Abn = figure("friction.Abn", dbn.row("bolt_areas", d_mm=db).Abn_cm2, "см²")
    surface = dbn.row("dbn_friction", surface=given.surface)
    mu = figure("friction.mu", surface.mu)
    gamma_h = figure("friction.gamma_h", surface.gamma_h_small_gap)
    Q_bh = write("friction.Q_bh", Rbh * Abn * mu / gamma_h, "кН")
    capacity = Q_bh * figure("friction.k", 2) * given.gamma_c / given.gamma_n

    def needed(n: int) -> int:
        gamma_b = figure("friction.gamma_b", 0.8 if n < 5 else 0.9 if n < 10 else 1)
        return ceil(write("friction.n_req", given.N / (capacity * gamma_b), "шт.", 1))

    n = size("friction.n", pencil.pick((n for n in count(2) if n >= needed(n)), 2), "шт.")
    needed(n)
    pitch = size("friction.pitch", dbn.up_to_ten(write("friction.pitch_min", 3 * d, "мм")), "мм")
    edge = size("friction.edge", dbn.up_to_ten(write("friction.edge_min", 2.5 * d, "мм")), "мм")
    write("friction.overlap", (n - 1) * pitch + 2 * edge, "мм")


PROBLEMS = {
    "bar": _bar,
    "eccentric": _eccentric,
    "lap": _lap,
    "bolts": _bolts,
    "friction": _friction,
    "truss": frame_truss.work,
}

"""The six problems of Bannikov's guide, in its order and its units."""

from collections.abc import Callable, Iterable, Mapping
from itertools import count
from math import ceil, sqrt
from typing import Any

from tests.students import dbn_tables as dbn
from tests.students.dbn_tables import STRESS, E, Row
from tests.students.pencil import Pencil, table

LEGS = (3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30)  # table В.2
GAPS = {"A": (0, 0.3), "B": (1, 3), "C": (3, 5)}
GAMMA_C = {"beam": 0.9, "column": 0.95, "truss": 0.8, "tie": 0.9}  # table А.2


def work(pencil: Pencil, inputs: Mapping[str, Any]) -> None:
    student = _Student(pencil, inputs)
    student.tension()
    student.column()
    student.beam()
    student.weld()
    student.bolts()
    student.friction()


def _i_beams(series: str, by: str, least: float) -> list[Row]:
    beams = [each for each in dbn.sections("i_beams_parallel") if each.series == series]
    beams.sort(key=lambda each: getattr(each, by))
    return [each for each in beams if getattr(each, by) >= least]


class _Student:
    def __init__(self, pencil: Pencil, inputs: Mapping[str, Any]) -> None:
        self.pencil, self.given = pencil, inputs
        self.write, self.figure, self.size = pencil.write, pencil.figure, pencil.size
        factors = dbn.row("dbn_responsibility", name=inputs["common.responsibility"])
        self.gamma_n1 = self.figure("common.gamma_n1", factors.gamma_n1)
        self.gamma_n2 = self.figure("common.gamma_n2", factors.gamma_n2)
        steel = dbn.steel(inputs["common.steel"], "shape")
        self.Run = self.figure("common.Run", steel.Run, STRESS)
        self.Ry = self.figure("common.Ry", steel.Ry, STRESS)
        self.root = sqrt(self.Ry / E)

    def adopt(self, id: str, sections: Iterable[Row], passes: Callable[[Row], bool]) -> Row:
        """Tries sections in turn, and leaves on the page the working of the one adopted."""
        section = self.pencil.pick(filter(passes, sections))
        passes(section)
        self.size(id, section.designation)
        return section

    def tension(self) -> None:
        force, d = self.given["tension.N"] * self.gamma_n1, self.given["tension.d"]
        gamma_c = self.figure("tension.gamma_c", 1)
        A_req = self.write("tension.A_req", force / (2 * 0.85 * self.Ry * gamma_c), "см²")

        def passes(angle: Row) -> bool:
            gauges, wide = dbn.gauges(angle), dbn.wide_leg(angle) >= 140
            A = self.figure("tension.A", angle.A_cm2, "см²")
            t = self.figure("tension.t", angle.t_mm, "мм")
            d_max = self.figure(
                "tension.d_max", gauges.d_max_two if wide else gauges.d_max_one, "мм"
            )
            self.rows = self.figure("tension.rows", 2 if wide and d <= d_max else 1)
            self.figure("tension.a1", gauges.a1 if self.rows == 2 else gauges.a or gauges.a1, "мм")
            An = self.write("tension.An", A - self.rows * d * t / 100, "см²")
            use = self.write("tension.strength", force / (2 * An * self.Ry * gamma_c), "", 2)
            return (wide or d <= d_max) and use <= 1

        angles = dbn.sections(f"angles_{self.given['tension.angle_type']}")
        drillable = [each for each in angles if each.range == "main" and dbn.wide_leg(each) >= 45]
        enough = [each for each in drillable if each.A_cm2 >= A_req]
        enough.sort(key=lambda each: each.A_cm2)
        self.t = self.adopt("tension.angle", enough, passes).t_mm
        self.spacing("tension.S1", 2 * d, min(8 * d, 12 * self.t))
        self.spacing("tension.S2", 1.5 * d, min(4 * d, 8 * self.t))

    def spacing(self, id: str, least: float, most: float) -> None:
        least, most = self.write(f"{id}_min", least, "мм"), self.write(f"{id}_max", most, "мм")
        self.size(id, self.pencil.pick(range(dbn.up_to_ten(least), int(most) + 1, 10), 8), "мм")

    def flats(self, problem: str, beam: Row) -> tuple[float, float]:
        """The reduced slendernesses of the flange and the web."""
        h_ef = self.write(f"{problem}.h_ef", beam.h_mm - 2 * beam.tf_mm - 2 * beam.r_mm, "мм")
        b_ef = self.write(f"{problem}.b_ef", (beam.b_mm - beam.tw_mm - 2 * beam.r_mm) / 2, "мм")
        flange = self.write(f"{problem}.lambda_f", b_ef / beam.tf_mm * self.root, "", 2)
        web = self.write(f"{problem}.lambda_w", h_ef / beam.tw_mm * self.root, "", 2)
        return self.write(f"{problem}.flange", flange), self.write(f"{problem}.web", web)

    def column(self) -> None:
        write = self.write
        force = self.given["column.N"] * self.gamma_n1
        R = self.Ry * self.figure("column.gamma_c", 0.95)
        A_req = write("column.A_req", force / (0.7 * R), "см²")
        curve = [(each.lambda_bar, each.b) for each in dbn.rows("dbn_phi")]

        def passes(beam: Row) -> bool:
            A = self.figure("column.A", beam.A_cm2, "см²")
            ix = self.figure("column.ix", beam.ix_cm, "см")
            iy = self.figure("column.iy", beam.iy_cm, "см")
            lambda_x = write("column.lambda_x", 100 * self.given["column.lx"] / ix)
            lambda_y = write("column.lambda_y", 100 * self.given["column.ly"] / iy)
            lambda_max = write("column.lambda_max", max(lambda_x, lambda_y))
            reduced = write("column.lambda_bar", lambda_max * self.root)
            cap = 7.6 / reduced**2 if reduced > 4.4 else 1
            phi = write("column.phi", min(dbn.between(curve, reduced), cap))
            use = write("column.stability", force / (phi * A * R), "", 2)
            lambda_u = write("column.lambda_u", 180 - 60 * max(use, 0.5))
            slenderness = write("column.slenderness", lambda_max)
            lambda_uf = write("column.lambda_uf", 0.36 + 0.1 * min(max(reduced, 0.8), 4), "", 2)
            limit = 1.3 + 0.15 * reduced**2 if reduced <= 2 else min(1.2 + 0.35 * reduced, 2.5)
            lambda_uw = write("column.lambda_uw", limit)
            flange, web = self.flats("column", beam)
            stands = use <= 1.02 and slenderness <= lambda_u
            return stands and flange <= lambda_uf and web <= lambda_uw

        self.adopt("column.profile", _i_beams("К", "A_cm2", A_req), passes)

    def beam(self) -> None:
        """The guide gives M, Q and Rs as formulas only, and substitutes straight through them."""
        write = self.write
        q0, span = self.given["beam.q0"] / 100, self.given["beam.l"] * 100
        q_m = write("beam.q_m", self.given["beam.gamma_fm"] * q0 * self.gamma_n1, "кН/см", 2)
        q_e = write("beam.q_e", q0 * self.gamma_n2, "кН/см", 2)
        R = self.Ry * self.figure("beam.gamma_c", 0.9)
        W_req = write("beam.W_req", q_m * span**2 / (8 * R), "см³")

        def passes(beam: Row) -> bool:
            self.figure("beam.Wx", beam.Wx_cm3, "см³")
            Ix = self.figure("beam.Ix", beam.Ix_cm4, "см⁴")
            Sx = self.figure("beam.Sx", beam.Sx_cm3, "см³")
            tw = self.figure("beam.tw", beam.tw_mm, "мм") / 10
            shear = write("beam.shear", q_m * span * Sx / (2 * 0.58 * Ix * tw * R), "", 2)
            flange, web = self.flats("beam", beam)
            f = write("beam.f", 5 / 384 * q_e * span**4 / (E * Ix), "см", 2)
            f_u = write("beam.f_u", span / (200 if span <= 600 else 250), "см")
            stiff = write("beam.deflection", f, "см") <= f_u
            return shear <= 1 and flange <= 0.5 and web <= 3.2 and stiff

        self.adopt("beam.profile", _i_beams("Б", "Wx_cm3", W_req), passes)

    def weld(self) -> None:
        write = self.write
        Rwf = self.figure("weld.Rwf", dbn.weld_metal(self.given["common.steel"]), STRESS)
        metal, boundary = (
            self.given["weld.beta_f"] * Rwf,
            self.given["weld.beta_z"] * 0.45 * self.Run,
        )
        ratio = write("weld.ratio", metal / boundary, "", 2)
        R = (metal if ratio <= 1 else boundary) * self.figure("weld.gamma_c", 0.8)
        A_req = write("weld.A_req", self.given["weld.N"] * self.gamma_n1 / (2 * R), "см²")
        shares = (0.7, 0.3) if self.given["tension.angle_type"] == "equal" else (0.65, 0.35)
        areas = {
            side: write(f"weld.A_{side}", self.figure(f"weld.K_{side}", share) * A_req, "см²")
            for side, share in zip(("heel", "toe"), shares, strict=True)
        }
        kf_max = write("weld.kf_max", 1.2 * self.t, "мм")
        legs = (leg for leg in reversed(LEGS) if leg <= kf_max)
        kf = self.size("weld.kf", self.pencil.pick(legs, 4), "мм")
        for side, area in areas.items():
            length = write(f"weld.l_{side}_req", area / (kf / 10), "см")
            self.figure(f"weld.l_{side}", dbn.up_to_ten(10 * length) + 10, "мм")

    def choose_bolt(self) -> None:
        d, (least, most) = self.given["tension.d"], GAPS[self.given["bolts.accuracy"]]
        bolts = [each for each in dbn.rows("bolt_areas") if each.d_mm <= d]
        fitting = [each for each in bolts if least <= d - each.d_mm <= most]
        # Where no standard bolt fits the hole, the hole is drilled to the nearest one.
        self.bolt = self.pencil.pick(fitting or bolts[-1:])
        self.size("bolts.db", self.bolt.d_mm, "мм")
        self.gap = self.figure("bolts.gap", d - self.bolt.d_mm if fitting else 0, "мм")

    def count_bolts(self, id: str, n_req: float) -> None:
        counts = (n for n in count(max(ceil(n_req), 2)) if n % self.rows == 0)
        self.size(id, self.pencil.pick(counts, 2), "шт.")

    def bolts(self) -> None:
        write, figure = self.write, self.figure
        self.choose_bolt()
        Rbs = dbn.row("dbn_bolt_shear", grade=self.given["bolts.grade"]).Rbs / 10
        Rbs = figure("bolts.Rbs", Rbs, STRESS)
        Rbp = figure("bolts.Rbp", dbn.bolt_bearing(self.Run, self.given["bolts.accuracy"]), STRESS)
        Ab = figure("bolts.Ab", self.bolt.Ab_cm2, "см²")
        gammas = figure("bolts.gamma_b", 1) * figure("bolts.gamma_c", 1.05)
        N_bs = write("bolts.N_bs", Rbs * Ab * 2 * gammas, "кН")
        plates = table("sections/tables/plates.csv")
        sheets = [float(each["size"]) for each in plates if each["dimension"] == "thickness"]
        thicker = [t for t in sheets if t >= self.t + 2]
        near = [t for t in thicker if t <= self.t + 4] or thicker[:1]
        t_gusset = self.size("bolts.t_gusset", self.pencil.pick(near), "мм")
        N_bp = write("bolts.N_bp", Rbp * self.bolt.d_mm * t_gusset / 100 * gammas, "кН")
        N_b = write("bolts.N_b", min(N_bs, N_bp), "кН")
        n_req = write("bolts.n_req", self.given["bolts.N"] * self.gamma_n1 / N_b, "", 1)
        self.count_bolts("bolts.n", n_req)

    def friction(self) -> None:
        write, figure = self.write, self.figure
        # Table Г.4 has no M18, and the sizes on both sides of it agree.
        listed = next(
            each for each in dbn.rows("dbn_friction_bolts") if each.d_mm >= self.bolt.d_mm
        )
        Rbh = figure("friction.Rbh", listed.Rbh / 10, STRESS)
        surface = dbn.row("dbn_friction", surface=self.given["friction.surface"])
        mu = figure("friction.mu", surface.mu)
        gamma_h = surface.gamma_h_small_gap if self.gap <= 4 else surface.gamma_h_large_gap
        gamma_h = figure("friction.gamma_h", gamma_h)
        Q_bh = write("friction.Q_bh", Rbh * self.bolt.Ab_cm2 * mu / gamma_h, "кН")
        gamma_b = figure("friction.gamma_b", 0.8)
        gamma_c = figure("friction.gamma_c", GAMMA_C[self.given["friction.element"]])
        force = self.given["friction.N"] * self.gamma_n1
        n_req = write("friction.n_req", force / (Q_bh * 2 * gamma_b * gamma_c))
        self.count_bolts("friction.n", n_req)

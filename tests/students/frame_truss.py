"""The roof truss of paired equal angles, under snow on the whole span.

The guide lists the tasks and gives no formulas, so this is ordinary practice. Forces are found by
the method of sections. Top nodes are numbered from the support, a panel apart.
"""

from math import hypot, sqrt

from tests.students import dbn_tables as dbn
from tests.students.dbn_tables import STRESS, E, Row
from tests.students.pencil import Pencil, table

PANEL = 3  # m
# Layers of a roof, as kPa and the load factor.
STEELWORK = [(0.3, 1.05)]
DECK = [(0.15, 1.05), (0.1, 1.05)]
SLAB = [(1.6, 1.1), (0.4, 1.3)]
WARM = [(0.15, 1.3), (0.3, 1.3), (0.05, 1.3)]
ROOFS = {"cold_deck": DECK, "warm_deck": DECK + WARM, "warm_slab": SLAB + WARM}
SNOW_FACTORS = {50: 1, 60: 1.04, 100: 1.14}
GUSSETS = (8, 10, 12, 14, 16, 18, 20)
COVERS = (*GUSSETS, 22, 25, 28, 30)
FLANGES = (20, 22, 25, 28, 30, 32, 36, 40)


def work(pencil: Pencil, given: Row) -> None:
    truss = _Truss(pencil, given)
    truss.loads()
    truss.forces()
    truss.sections()
    truss.web_welds()
    truss.support()
    truss.splice()


class _Truss:
    def __init__(self, pencil: Pencil, given: Row) -> None:
        self.pencil, self.given, self.pick = pencil, given, pencil.pick
        self.half = round(given.span / PANEL / 2)
        factors = dbn.row("dbn_responsibility", name=given.responsibility)
        self.gamma_n = self.figure("gamma_n", factors.gamma_n1)
        self.length: dict[str, float] = {}
        self.N: dict[str, float] = {}
        self.P: dict[str, float] = {}
        self.angles: dict[str, Row] = {}

    def write(self, name: str, value: float, unit: str = "") -> float:
        return self.pencil.write(f"truss.{name}", value, unit)

    def figure(self, name: str, value: float, unit: str = "") -> float:
        return self.pencil.figure(f"truss.{name}", value, unit)

    def size(self, name: str, mm: float) -> float:
        return self.pencil.size(f"truss.{name}", mm, "мм")

    def loads(self) -> None:
        layers = ROOFS[self.given.roof] + STEELWORK
        self.write("g_e", sum(g for g, _ in layers), "кПа")
        g_m = self.write("g_m", sum(g * factor for g, factor in layers), "кПа")
        S0 = dbn.row("snow_regions", region=float(self.given.snow_region)).S0 / 1000
        S0 = self.figure("S0", S0, "кПа")
        self.write("S_e", 0.49 * S0, "кПа")
        S_m = self.write("S_m", self.figure("gamma_fm", SNOW_FACTORS[self.given.life]) * S0, "кПа")
        area = PANEL * self.given.spacing
        self.F_g, self.F_s = (
            self.write("F_g", area * g_m, "кН"),
            self.write("F_s", area * S_m, "кН"),
        )
        self.F = self.write("F", self.F_g + self.F_s, "кН")

    def depth(self, node: int) -> float:
        return self.given.h0 + self.given.slope * PANEL * node

    def moment(self, node: int) -> float:
        """In a beam with 1 on each inner node."""
        return (self.half - 0.5) * node * PANEL - sum(PANEL * arm for arm in range(node))

    def member(self, name: str, length: float, unit_force: float) -> None:
        self.length[name] = self.write(f"l_{name}", length, "м")
        n = self.write(f"n_{name}", unit_force)
        dead = self.write(f"Ng_{name}", n * self.F_g, "кН")
        snow = self.write(f"Ns_{name}", n * self.F_s, "кН")
        self.N[name] = self.write(f"N_{name}", dead + snow, "кН")
        self.P[name] = self.write(f"P_{name}", abs(self.N[name]) * self.gamma_n, "кН")

    def forces(self) -> None:
        """A cut through each panel, with moments about the two ends of its diagonal."""
        rafter = hypot(1, self.given.slope)
        for panel in range(1, self.half + 1):
            low, high = (panel - 1, panel) if panel % 2 else (panel, panel - 1)
            thrust, tie = self.moment(low) / self.depth(low), self.moment(high) / self.depth(high)
            self.member(f"top{panel}", PANEL * rafter, -thrust * rafter)
            if panel % 2:
                self.member(f"bottom{panel // 2 + 1}", PANEL * (1 + (panel < self.half)), tie)
            diagonal = hypot(PANEL, self.depth(high))
            self.member(f"diag{panel}", diagonal, (thrust - tie) * diagonal / PANEL)
        for node in range(0, self.half, 2):
            self.member(f"post{node}", self.depth(node), -1 if node else -0.5)
        # The ridge lifts the middle post, unless the diagonals meet there and leave it idle.
        middle = 0 if self.half % 2 else 2 * thrust * self.given.slope - 1
        self.member(f"post{self.half}", self.depth(self.half), middle)

    def holds(self, name: str, group: str, angle: Row) -> bool:
        write, N, length = self.write, self.N[name], 100 * self.length[name]
        A = write(f"A_{group}", 2 * angle.A_cm2, "см²")
        iy = write(f"iy_{group}", hypot(angle.ix_cm, angle.z0_cm + self.t_gusset / 20), "см")
        Ry = self.figure(f"Ry_{group}", dbn.steel(self.given.steel, "shape", angle.t_mm).Ry, STRESS)
        main = group in ("top", "bottom", "diag1", "post0")
        braced = 100 * getattr(self.given, f"ly_{group}", 0)
        lambda_x = write(f"lambda_x_{name}", (1 if main else 0.8) * length / angle.ix_cm)
        lambda_y = write(f"lambda_y_{name}", max(length, braced) / iy)
        slenderness = write(f"lambda_{name}", max(lambda_x, lambda_y))
        if N == 0:
            return slenderness <= 200
        if N > 0:
            return write(f"strength_{name}", self.P[name] / (A * Ry)) <= 1 and slenderness <= 400
        reduced = write(f"lambda_bar_{name}", slenderness * sqrt(Ry / E))
        phi = write(f"phi_{name}", dbn.phi("c", reduced))
        gamma_c = self.figure(f"gamma_c_{name}", 1 if main or slenderness < 60 else 0.8)
        use = write(f"stability_{name}", self.P[name] / (phi * A * Ry * gamma_c))
        limit = write(f"lambda_u_{name}", (180 if main else 210) - 60 * max(use, 0.5))
        return use <= 1 and slenderness <= limit

    def adopt(self, group: str, members: list[str], t_min: float = 0) -> None:
        named = {each.designation for each in dbn.sections("angles_short_range")}
        angles = [each for each in dbn.sections("angles_equal") if each.designation in named]
        angles = sorted((each for each in angles if each.t_mm >= t_min), key=lambda a: a.A_cm2)
        members = sorted(members, key=self.P.__getitem__, reverse=True)

        def passes(angle: Row) -> bool:
            return all(self.holds(name, group, angle) for name in members)

        self.angles[group] = angle = self.pick(filter(passes, angles))
        passes(angle)
        self.pencil.size(f"truss.angle_{group}", angle.designation)

    def least_leg(self) -> float:
        thickest = max(self.t_gusset, *(angle.t_mm for angle in self.angles.values()))
        Ryn = 10 * dbn.steel(self.given.steel, "shape", thickest).Ryn
        lines = table("norms/tables/dbn_least_legs.csv")
        line = next(each for each in lines if Ryn <= float(each["Ryn_max"]))
        return next(float(leg) for t, leg in line.items() if t.isdigit() and thickest <= int(t))

    def sections(self) -> None:
        self.web = [name for name in self.N if name.startswith(("diag", "post"))]
        P_max = self.write("P_max", max(self.P[name] for name in self.web), "кН")
        usual = next(each.t for each in dbn.rows("gusset_thickness") if P_max <= float(each.force))
        self.t_gusset = self.size("t_gusset", self.pick((t for t in GUSSETS if t >= usual), 2))
        for chord in ("top", "bottom"):
            self.adopt(chord, [name for name in self.N if name.startswith(chord)])
        self.kf_min = self.figure("kf_min", self.least_leg(), "мм")
        for name in self.web:
            self.adopt(name, [name], self.kf_min / 0.9)

    def web_welds(self) -> None:
        given, t = self.given, self.t_gusset
        Rwf = self.figure("Rwf", dbn.weld_metal(given.steel), STRESS)
        Run = min(
            dbn.steel(given.steel, "shape").Run, dbn.steel(given.gusset_steel, "plate", t).Run
        )
        R_w = self.write("R_w", min(given.beta_f * Rwf, 0.45 * given.beta_z * Run), STRESS)
        legs = [self.kf_min, self.kf_min + 2, self.kf_min + self.pick((4, 6))]
        q = {
            self.size(f"kf{i}", leg): self.write(f"q{i}", leg / 10 * R_w, "кН/см")
            for i, leg in enumerate(legs, 1)
        }
        for name in self.web:
            wall = self.angles[name].t_mm
            sides = (("heel", 0.7, 1.2 * min(wall, t)), ("toe", 0.3, min(0.9 * wall, 1.2 * t)))
            for side, share, most in sides:
                kf = self.pick((leg for leg in reversed(legs) if leg <= most), 1)
                self.figure(f"kf_{side}_{name}", kf, "мм")
                lw = max(share * self.P[name] / (2 * q[kf]), 0.4 * kf, 5)
                lw = self.write(f"lw_{side}_{name}", lw, "см")
                self.figure(f"l_{side}_{name}", dbn.up_to_ten(10 * lw + 10), "мм")

    def support(self) -> None:
        R = self.write("R", self.gamma_n * self.F * self.half, "кН")

        def bearing(t: float) -> float:
            Ru = self.figure("Ru", dbn.steel(self.given.gusset_steel, "plate", t).Ru, STRESS)
            return self.write("bearing", R / (20 * t / 10 * Ru))

        bearing(self.size("t_flange", self.pick(t for t in FLANGES if bearing(t) <= 1)))

    def splice(self) -> None:
        M = self.write("M_splice", self.F * self.moment(self.half), "кН·м")
        N_s = self.write("N_s", 1.2 * self.gamma_n * M / self.depth(self.half), "кН")
        b = self.figure("b_cover", self.angles["bottom"].b_mm + 20, "мм")

        def cover(t: float) -> float:
            Ry = self.figure("Ry_cover", dbn.steel(self.given.gusset_steel, "plate", t).Ry, STRESS)
            return self.write("cover", 0.7 * N_s / (2 * b * t / 100 * Ry))

        cover(self.size("t_cover", self.pick(t for t in COVERS if cover(t) <= 1)))

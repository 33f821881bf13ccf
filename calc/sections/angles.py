"""Rolled angles, and where holes may go in them."""

from dataclasses import dataclass

from calc.worksheet import Text, read_table, verbatim


@dataclass(frozen=True, slots=True)
class Angle:
    name: str
    B: float  # the wide leg
    b: float
    t: float
    r: float
    r_toe: float
    A: float
    z: float  # from the heel to the centroid, along the wide leg
    i_x: float  # about the axis across the wide leg
    i_min: float
    mass: float  # kg/m
    main: bool  # in the standard's main range, so to be had without a special order

    @property
    def equal(self) -> bool:
        return self.b == self.B

    @property
    def designation(self) -> Text:
        sizes = (self.B, self.t) if self.equal else (self.B, self.b, self.t)
        pattern = "L{B}×{t}" if len(sizes) == 2 else "L{B}×{b}×{t}"
        return verbatim(pattern, B=self.B, b=self.b, t=self.t)

    @property
    def spellings(self) -> tuple[str, ...]:
        """With or without the sign, and an equal angle's second leg."""
        in_full = f"{self.B:g}x{self.b:g}x{self.t:g}"
        return self.name, self.name.removeprefix("L"), f"L{in_full}", in_full


@dataclass(frozen=True, slots=True)
class Gauges:
    """A leg's largest holes and its gauges. Zero stands where the table has no figure."""

    leg: float
    d_max_one: float
    a: float
    d_max_two: float
    a1: float
    a2: float
    d_max_wide: float


def _angles(table: str, wide: str, centroid: str) -> dict[str, Angle]:
    columns = (wide, "b_mm", "t_mm", "r_mm", "r_toe_mm", "A_cm2", centroid)
    angles = {}
    for row in read_table(__package__, table):
        B, b, t, r, r_toe, A, z = (float(row[column]) for column in columns)
        name = row["designation"]
        i_x, i_min, mass = (float(row[column]) for column in ("ix_cm", "imin_cm", "mass_kg_m"))
        angles[name] = Angle(
            name, B, b, t, r, r_toe, A, z, i_x, i_min, mass, row["range"] == "main"
        )
    return angles


ANGLES = _angles("angles_equal", "b_mm", "z0_cm") | _angles("angles_unequal", "B_mm", "y0_cm")
EQUAL_ANGLES = {name: angle for name, angle in ANGLES.items() if angle.equal}
# The short range of the guide by Luhchenko and Kulakov, appendix В, from light to heavy.
SHORT_RANGE = sorted(
    (ANGLES[row["designation"]] for row in read_table(__package__, "angles_short_range")),
    key=lambda angle: angle.A,
)
_GAUGES = [
    Gauges(**{column: float(cell or 0) for column, cell in row.items()})
    for row in read_table(__package__, "angle_gauges")
]


def gauges_of(leg: float) -> Gauges:
    """A leg that is not listed takes the next narrower row."""
    return next((row for row in reversed(_GAUGES) if row.leg <= leg), _GAUGES[0])

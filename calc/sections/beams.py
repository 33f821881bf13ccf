"""Rolled I-beams and channels."""

from dataclasses import dataclass

from calc.worksheet import Text, read_table, verbatim


@dataclass(frozen=True, slots=True)
class Profile:
    name: str
    series: str
    h: float
    b_f: float
    t_w: float
    t_f: float
    R: float
    A: float
    mass: float  # kg/m
    I_x: float
    W_x: float
    S_x: float
    i_x: float
    I_y: float
    i_y: float
    z_0: float  # in a channel, from the back of the web to the centroid
    unconfirmed: bool

    @property
    def is_channel(self) -> bool:
        return self.series == "C"

    @property
    def number(self) -> Text:
        """For a sentence, which names the shape in a word."""
        size = self.name[1:].replace("a", "а") + "У" if self.is_channel else self.name
        return verbatim("№\u00a0{size}", size=size.removeprefix("I"))

    @property
    def designation(self) -> Text:
        """For tables and drawings, with the shape's sign."""
        if self.is_channel:
            return verbatim("[{number}У", number=self.name[1:].replace("a", "а"))
        return verbatim("{name}", name=self.name.replace("I", "I\u00a0"))

    @property
    def spellings(self) -> tuple[str, ...]:
        """A number alone is an I-beam's."""
        if self.is_channel:
            size = self.name[1:]
            return f"[{size}", f"[{size}У", f"{size}У"
        size = self.name.removeprefix("I")
        return size, f"I{size}"


def _profile(row: dict[str, str]) -> Profile:
    def cell(column: str) -> float:
        return float(row[column])

    return Profile(
        name=row["designation"],
        series=row.get("series", row["designation"][0]),
        h=cell("h_mm"),
        b_f=cell("b_mm"),
        t_w=cell("tw_mm"),
        t_f=cell("tf_mm"),
        R=cell("r_mm"),
        A=cell("A_cm2"),
        mass=cell("mass_kg_m"),
        I_x=cell("Ix_cm4"),
        W_x=cell("Wx_cm3"),
        S_x=cell("Sx_cm3"),
        i_x=cell("ix_cm"),
        I_y=cell("Iy_cm4"),
        i_y=cell("iy_cm"),
        z_0=float(row.get("z0_cm", 0)),
        unconfirmed="recalled" in row.get("basis", ""),
    )


def _range(table: str) -> dict[str, Profile]:
    return {profile.name: profile for profile in map(_profile, read_table(__package__, table))}


PARALLEL_BEAMS = _range("i_beams_parallel")
TAPERED_BEAMS = _range("i_beams_tapered")
CHANNELS = _range("channels")


def series(letter: str) -> list[Profile]:
    return [profile for profile in PARALLEL_BEAMS.values() if profile.series == letter]


# The order in which I-beams are tried: GOST 8239 from light to heavy, and only then series Б.
BEAMS_BY_PREFERENCE = [*TAPERED_BEAMS.values(), *sorted(series("Б"), key=lambda p: p.mass)]

"""Rolled I-beams."""

from dataclasses import dataclass

from calc.worksheet import Text, _, read_table, verbatim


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
    unconfirmed: bool

    @property
    def designation(self) -> Text:
        if self.unconfirmed:
            return _("{name} (sizes unconfirmed)", name=self.name)
        return verbatim("{name}", name=self.name)


def _profile(row: dict[str, str]) -> Profile:
    def cell(column: str) -> float:
        return float(row[column])

    return Profile(
        name=row["designation"],
        series=row["series"],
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
        unconfirmed="recalled" in row["basis"],
    )


PARALLEL_BEAMS = {p.name: p for p in map(_profile, read_table(__package__, "i_beams_parallel"))}


def series(letter: str) -> list[Profile]:
    return [profile for profile in PARALLEL_BEAMS.values() if profile.series == letter]

"""1.2: the resistances, taken for the thicknesses that the guides expect."""

from tests.students.floors.tables import find, steel


def resistances(p):
    for member, product, t, Ry in (
        ("beam", "shape", 20, "Ry"),
        ("girder", "plate", 30, "Ry"),
        ("column", "shape", 20, "Ry0"),
    ):
        grade = steel(p, p[f"{member}.steel"], product, t)
        p.figure(f"{member}.{Ry}", grade.Ry, "МПа")
        p.figure(f"{member}.Run", grade.Run, "МПа")
        p.write(f"{member}.Rs", 0.58 * grade.Ry, "МПа")
    for member in ("girder", "column"):
        p.figure(f"{member}.Rwf", 200 if p[f"{member}.steel"] == "С345" else 180, "МПа")
    p.figure("girder.Rp", end_bearing(p, p["girder.Run"]), "МПа")


def end_bearing(p, Run):
    """`girder` prints no table of Rp, but 327 for С235 and a formula that does not give it."""
    if p.trusting and not p.platform and Run != 360:
        return round(Run / 1.025)
    return find("end_bearing", "Run", Run, "Rp")

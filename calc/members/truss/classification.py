"""3.4, item 1: the kind of truss, and the groups of structures of its members and gussets."""

from calc.members.truss.task import Data
from calc.norms import trusses
from calc.norms.documents import DBN
from calc.worksheet import Sheet, Text, _
from calc.worksheet.units import ONE

_POINTS = DBN.table("А.2")


def classify(sheet: Sheet, data: Data) -> None:
    """By the points of the code's appendix А."""
    sheet.section(_("Classification of the truss and its parts"))
    consequences = data.responsibility.key.partition("-")[0]
    sheet.say(
        _(
            "This is a light, simply supported welded roof truss {outline}, with a triangular web and "
            "posts, under a static load. Its members and gussets are in category А by purpose, and in "
            "category II by their state of stress.",
            outline=outline(data.slope.number),
        )
    )
    with sheet.listing(_("Points that give the group of structures")):
        label = _("consequence class {name}", name=consequences)
        S_1 = sheet.lookup("S1", 4 if consequences == "СС3" else 0, label, _POINTS, symbol="S_1")
        S_2 = sheet.lookup("S2", 11, _("category А by purpose"), _POINTS, symbol="S_2")
        S_3 = sheet.lookup("S3", 5, _("category II by the state of stress"), _POINTS, symbol="S_3")
        S_4 = sheet.lookup("S4", 7, _("tensile stresses are present"), _POINTS, symbol="S_4")
        label = _("members: the welds have no adverse effect")
        in_members = sheet.lookup("S5_members", 2, label, _POINTS, symbol="S_5")
        label = _("gussets: the welds have an adverse effect")
        in_gussets = sheet.lookup("S5_gussets", 6, label, _POINTS, symbol="S_5,g")
    common, appendix = S_1 + S_2 + S_3 + S_4, DBN.appendix("А")
    text = _("For the members, the points add up to")
    members = sheet.formula("S_members", common + in_members, ONE, text, appendix, symbol="S_tot")
    text = _("For the gussets, they add up to")
    gussets = sheet.formula("S_gussets", common + in_gussets, ONE, text, symbol="S_tot,g")
    sheet.say(
        _(
            "Group 1 has over 26 points, and group 2 has 23 to 26. So the members belong to group "
            "{members}, and the gussets to group {gussets}.",
            members=trusses.group_of(members),
            gussets=trusses.group_of(gussets),
        )
    )


def outline(slope: float) -> Text:
    return _("of trapezoidal outline") if slope else _("with parallel chords")

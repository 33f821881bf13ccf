"""A student of the guide by Chornoloz and Zinchuk: deck, beam, girder and battened column."""

from tests.students import floors
from tests.students.floors.paper import Guide, Paper


def work(pencil, inputs):
    floors.work(Paper(pencil, inputs | {"column.type": "battened"}, Guide.PLATFORM))

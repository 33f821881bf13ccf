"""A student of the guide to the girder and column project.

That guide has no deck, beam, material axis, battens, base or head: they follow `platform`'s.
"""

from tests.students import floors
from tests.students.floors.paper import Guide, Paper


def work(pencil, inputs):
    floors.work(Paper(pencil, inputs, Guide.GIRDER))

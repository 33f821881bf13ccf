"""What the students hand in."""

from contextlib import suppress
from importlib import import_module

from tests.students.pencil import GaveUp, Pencil


def worked(course, inputs, random, **habits):
    """A student's lines, or None if they gave up. `inputs` are all that the course needs."""
    pencil = Pencil(random, **habits)
    with suppress(GaveUp):
        import_module(f"tests.students.{course.id}").work(pencil, inputs)
        return pencil.lines
    return None


def as_written(line):
    if isinstance(line.value, str):
        return line.value
    if line.unit == "1/n":
        return f"1/{1 / line.value:.0f}"
    return f"{line.value:.10g} {line.unit}".replace(".", ",", 1 if line.value % 1 else 0).strip()


def answers(course, lines, random=None, everything=False):
    """The key steps and the sizes. With `random`, a third of all the sizes are left blank.

    Those are among the ones that carry no points: a blank key size loses its own, like any blank.
    """
    keys = {*course.rubric.keys, *course.rubric.stand_ins}
    sizes = [id for id, line in lines.items() if line.kind == "size"]
    optional = [id for id in sizes if id not in keys]
    blank = random.sample(optional, min(-(-len(sizes) // 3), len(optional))) if random else ()
    return {
        id: as_written(line)
        for id, line in lines.items()
        if (everything or id in keys or id in sizes) and id not in blank
    }

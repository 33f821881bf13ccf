"""How fairly the independent students are marked. Each trial says what was unfair, or nothing."""

from functools import cache
from random import Random

from calc.courses.columns import Column, all_values, inputs_of
from calc.marking import mark
from tests.students import papers
from tests.variants import shipped_table

COPY_EARNS = 0.3


@cache
def table_of(course):
    """The guide's, or else 100 variants of the usual values, as an instructor would make them."""
    if not course.usual:
        return shipped_table(course)
    random = Random(0)
    return [
        Column(1, str(number), {id: random.choice(values) for id, values in course.usual.items()})
        for number in range(1, 101)
    ]


def variant(course, random):
    table = table_of(course)
    places = sorted({column.position for column in table})
    columns = [random.choice([c for c in table if c.position == place]) for place in places]
    return course.defaults | inputs_of(course, columns)


def student(course, random, inputs=None, **habits):
    """A variant and its lines. One that the student gives up on is drawn again."""
    while True:
        drawn = inputs() if inputs else variant(course, random)
        if lines := papers.worked(course, drawn, random, **habits):
            return drawn, lines


def _lost(marks):
    return [f"{id} {marks.judged[id].verdict}" for id in marks.keys if not marks.judged[id].earns]


def honest(course, random):
    """Own sizes, three digits, units, a third of the sizes blank. Half repeat the guide's misprints."""
    inputs, lines = student(course, random, trusting=random.random() < 0.5)
    return _lost(
        mark(course, inputs, papers.answers(course, lines, random), table=table_of(course))
    )


def _costs_once(course, inputs, lines, blanks=None):
    marks = mark(course, inputs, papers.answers(course, lines, blanks), table=table_of(course))
    lost = [each for each in _lost(marks) if not each.endswith("missing")]
    return [*lost, *(["flagged"] if marks.fits else [])] if len(lost) > 1 or marks.fits else []


def slip(course, random):
    """In any step of the first half of the work, whether it is asked for or not."""
    while True:
        inputs, lines = student(course, random)
        worked = [id for id, line in lines.items() if line.kind == "worked"]
        slips = {
            random.choice(worked[: len(worked) // 2]): random.choice((0.5, 0.8, 0.9, 1.2, 1.5))
        }
        if lines := papers.worked(course, inputs, random, slips=slips):
            return [f"{slips}: {each}" for each in _costs_once(course, inputs, lines)]


def misreading(course, random, blanks=None):
    values = all_values(table_of(course))
    while True:
        inputs, id = variant(course, random), random.choice(sorted(values))
        misread = course.read(id, str(random.choice(values[id])))
        if misread != inputs[id] and (
            lines := papers.worked(course, inputs | {id: misread}, random)
        ):
            return [
                f"{id} = {misread}: {each}" for each in _costs_once(course, inputs, lines, blanks)
            ]


def misreading_with_blanks(course, random):
    return misreading(course, random, random)


def copy(course, random, with_table=True):
    """Another variant's perfect answers, two or more inputs apart. Half leave sizes blank."""
    theirs, lines = student(course, random)
    own, apart = theirs, []
    while len(apart) < 2:
        own = variant(course, random)
        apart = [id for id in own if own[id] != theirs[id]]
    table = table_of(course) if with_table or not course.usual else ()
    blanks = random if random.random() < 0.5 else None
    marks = mark(course, own, papers.answers(course, lines, blanks), table=table)
    if marks.fits and marks.points <= COPY_EARNS * marks.max_points:
        return []
    return [
        f"{marks.points} points, {'flagged' if marks.fits else 'not flagged'}, apart in {apart}"
    ]


def copy_from_another_group(course, random):
    return copy(course, random, with_table=False)


HARDER = (misreading_with_blanks, copy_from_another_group)
# How many of a hundred may be unfair.
ALLOWED = {honest: 1, slip: 3, misreading: 3, copy: 1} | dict.fromkeys(HARDER, 10)
TRIALS = tuple(ALLOWED)

"""Which works are alike, and that independent ones are not."""

from random import Random

import pytest

from calc.courses import COURSES
from calc.marking import mark
from coursework.classroom.evidence.likeness import Comparison, Likeness
from coursework.classroom.evidence.traces import Slip, Traces
from tests.students import papers, trials

STRANGE, USUAL = Slip(123, 0.77, strange=True), Slip(1600, 10)


def work(unforced=None, file="", **slips):
    return Traces(None, slips, unforced or {}, file)


def alike(*works, among=20):
    return Comparison(dict(enumerate([*works, *[work()] * (among - len(works))]))).alike()


@pytest.mark.parametrize(
    ("one", "other", "found"),
    [
        (work(a=STRANGE), work(a=STRANGE), ["a"]),
        (work(a=STRANGE), work(b=STRANGE), None),
        (work(a=USUAL), work(a=USUAL), None),
        (work(a=USUAL, b=USUAL), work(a=USUAL, b=USUAL), ["a", "b"]),
        (work(a=STRANGE), work(a=Slip(456, 0.77)), None),
        (
            work(a=Slip(52.2, 1.46), b=Slip(38.6, 1.29)),
            work(a=Slip(63.3, 1.46), b=Slip(44.3, 1.28)),
            ["a", "b"],
        ),
        (
            work(a=STRANGE, b=USUAL, c=Slip(5, 1.3)),
            work(a=Slip(456, 0.77), b=Slip(2100, 10), c=Slip(7, 1.3)),
            ["a", "b", "c"],
        ),
    ],
)
def test_which_slips_are_telling(one, other, found):
    likeness = Likeness(found, [], False)
    assert alike(one, other) == ({0: {1: likeness}, 1: {0: likeness}} if found else {})


def test_an_error_that_half_the_group_makes_is_not():
    others = [work(a=Slip(200 + each, STRANGE.factor)) for each in range(8)]
    assert not alike(work(a=STRANGE), work(a=STRANGE), *others)


def test_sizes_are_weighed_by_how_rare_they_are():
    sizes = work(dict.fromkeys("abcde", 10))
    assert alike(sizes, sizes)[0][1].sizes == [*"abcde"]
    assert not alike(*[sizes] * 10)
    assert not alike(*[work(dict.fromkeys("abc", 10))] * 2)


def test_what_the_guides_example_has_leaves_no_trace():
    course = COURSES["platform"]
    steps = course.worked_example.steps
    answers = {id: str(steps[id].value) for id in ("girder.M", "girder.h", "girder.t_w")}
    inputs = course.defaults | {"bay.L": 14, "load.p": 16}
    marks = mark(course, inputs, answers)
    assert marks.judged["girder.M"].verdict == "wrong" and marks.unforced
    assert Traces.of(marks)[1:3] == ({}, {})


def test_one_file_from_all_makes_few_pairs_for_each():
    found = alike(*[work(file="the blank form")] * 2000, among=2000)
    assert len(found) == 2000 and max(map(len, found.values())) <= 10


@pytest.mark.usefixtures("tables")
@pytest.mark.parametrize("course", ["elements", "platform"])
def test_independent_students_are_not_alike_and_a_copy_is(course):
    course, random, works = COURSES[course], Random(0), []
    for _student in range(40):
        inputs, lines = trials.student(course, random, trusting=random.random() < 0.5)
        works.append(Traces.of(mark(course, inputs, papers.answers(course, lines))))
    assert not alike(*works)
    most = max(works, key=lambda each: len(each.unforced))
    assert set(alike(*works, most)) == {works.index(most), 40}

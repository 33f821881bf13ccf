import pytest

from calc.courses import COURSES
from calc.marking import mark


@pytest.mark.parametrize(
    ("id", "value", "words", "name"),
    [
        ("beam.M", 277.5, "power of ten", None),
        ("beam.q_m", 0.3625, "left out", "γ"),
        ("beam.q_m", 0.5664, "used twice", "γ"),
        ("beam.M", 3965, "raised to its power", "l"),
        ("beam.M", 22200, "left out", "γ"),  # in q_m, which is not given
        ("column.lambda_bar", 0.0991, "square root", None),
        ("beam.Wx", 1709, "neighbouring row", None),
        ("beam.M", 22130, "another variant", "l"),
        ("beam.Sx", 970.2, "misprint", None),
    ],
)
def test_a_hint_names_the_cause(id, value, words, name):
    hint = (
        mark(COURSES["elements"], {}, {id: str(value)}, others={"beam.l": [5, 6.25]})
        .judged[id]
        .hint
    )
    assert words in hint.message
    assert name is None or hint.arguments["name"].letter == name

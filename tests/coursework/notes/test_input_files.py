import pytest

from calc.worksheet import BadInput
from coursework.notes.input_files import read_input_file


@pytest.fixture
def read(tmp_path):
    def read(text):
        (path := tmp_path / "in.toml").write_text(text)
        return read_input_file(path)

    return read


def test_a_table_is_not_passed_over_for_its_case_or_its_plural(read):
    pairs = read("[Inputs]\ntension.N = 900\n[choice]\nweld.kf = 8\n[expect]\nx = 1")
    assert pairs == [("tension.N", "900"), ("weld.kf", "8")]


@pytest.mark.parametrize("part", ["a", '"a"', " a "])
def test_a_key_of_very_many_parts_is_refused(read, part):
    with pytest.raises(BadInput, match="parts"):
        read("[inputs]\n" + ".".join([part] * 1500) + " = 1")

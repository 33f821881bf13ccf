import json
import os
import subprocess
import sys
import urllib.request

import pytest
from django.core.management import call_command

from tests.variants import ROOT

pytestmark = pytest.mark.usefixtures("tables")
MANAGE = [sys.executable, str(ROOT / "manage.py")]
TOML = '[inputs]\n"common.steel" = "С255"\ntension.N = "1 250,5"\n[choices]\n"weld.kf" = 8\n[other]\nx = 1\n'


@pytest.fixture
def solve(capsys):
    def run(*arguments):
        call_command("solve", *map(str, arguments))
        return {step["id"]: step for step in json.loads(capsys.readouterr().out)["steps"]}

    return run


@pytest.fixture
def empty_folder(tmp_path):
    return os.environ | {
        "ZAPYSKA_DATA": str(tmp_path / "new"),
        "DATABASE_URL": "",
        "DJANGO_SETTINGS_MODULE": "coursework.settings",
    }


def test_the_json_contract(solve):
    steps = solve("elements")
    assert steps["tension.A_req"] == {
        "id": "tension.A_req",
        "kind": "formula",
        "value": 28.41,
        "unit": "cm2",
        "substituted": "850*1.25/(2*0.85*22*1)",
    }
    assert steps["tension.angle"] == {
        "id": "tension.angle",
        "kind": "choice",
        "value": "L160x100x12",
        "unit": "",
    }
    assert steps["tension.strength"]["ok"] is True
    assert {step["kind"] for step in steps.values()} == {
        "input",
        "lookup",
        "formula",
        "choice",
        "check",
    }


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_set_beats_the_file_and_the_file_beats_the_cipher(solve, tmp_path, encoding):
    path = tmp_path / "in.toml"
    path.write_bytes(TOML.replace("\n", "\r\n").encode(encoding))
    steps = solve("elements", "--cipher", "опшев", "--input", path, "--set", "weld.kf=9")
    found = [steps[id]["value"] for id in ("common.steel", "tension.N", "weld.kf", "column.N")]
    assert found == ["С255", 1250.5, 9, 2200]


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["nothing"], "elements"),
        (["elements", "--cipher", "OПШЕВ"], "Latin"),
        (["elements", "--cipher", " "], "empty"),
        (["elements", "--variant", "7"], "cipher"),
        (["elements", "--set", "weld.kf=0"], "weld.kf"),
        (["elements", "--set", "weld.kf"], "ID=VALUE"),
        (["elements", "--set", "beam.profile=50Б3"], "50Б2"),
        (["elements", "--set", "tension.d=21", "bolts.n=1"], "bolts.n"),
        (["elements", "--input", "missing.toml"], "missing.toml"),
        (["elements", "--input", ROOT / "manage.py"], "TOML"),
        (["elements", "--input", ROOT / "pyproject.toml"], "[inputs]"),
        (["elements", "--input", ROOT / "static/fonts/LiberationSerif-Bold.ttf"], "256"),
        (["elements", "--output", ROOT / "missing" / "note.json"], "cannot be written"),
        (["elements", "--format", "exe"], "exe"),
    ],
)
def test_bad_input_is_one_line_and_exit_two(solve, capsys, arguments, cause):
    with pytest.raises(SystemExit) as stop:
        solve(*arguments, "--lang", "en")
    out, err = capsys.readouterr()
    assert (stop.value.code, out, err.count("\n")) == (2, "", 1)
    assert cause in err


def test_html_is_one_file_that_needs_nothing(tmp_path):
    call_command("solve", "elements", "--output", str(tmp_path / "note.html"))
    page = (tmp_path / "note.html").read_text("utf-8")
    assert "<math" in page and "data:font/woff2" in page
    assert "/static/" not in page and "../fonts" not in page


def test_solve_on_an_empty_data_folder(empty_folder):
    command = [*MANAGE, "solve", "elements", "--cipher", "ОПШЕВ", "--set", "beam.profile=20Б1"]
    done = subprocess.run(command, env=empty_folder, capture_output=True, check=True)
    assert json.loads(done.stdout)["status"] == "failed"
    assert done.stderr == b""


def test_start_on_an_empty_data_folder(empty_folder):
    command = [*MANAGE, "start", "--port", "0"]
    with subprocess.Popen(command, env=empty_folder, stdout=subprocess.PIPE, text=True) as server:
        try:
            address = next(
                w for w in server.stdout.readline().split() if w.startswith("http://127.")
            )
            local = urllib.request.build_opener(urllib.request.ProxyHandler({}))
            for path, wanted in (("courses/elements/", "С345"), ("static/css/site.css", ":root")):
                with local.open(address + path, timeout=30) as response:
                    assert wanted in response.read().decode()
        finally:
            server.terminate()


def test_the_migrations_match_the_models():
    call_command("makemigrations", "--check", "--dry-run", verbosity=0)

"""A first start, and the ways in which Windows differs, as far as they can be staged anywhere."""

import logging
import multiprocessing
import os
import runpy
import shutil
import socket
import subprocess
import sys
import sysconfig
import tempfile
import venv
from pathlib import Path

import pytest

from coursework.documents.pdf import engine
from coursework.server.folders import replacing
from coursework.server.jobs.maker import Died, Maker
from coursework.server.jobs.orders import Order
from coursework.server.logs import configuration
from tests import makers
from tests.running import ROOT, RunningSite


@pytest.fixture
def checkout(tmp_path):
    """Its command only says which Python runs it, and where. It needs one package."""
    root = tmp_path / "Ирина" / "zapyska"
    shutil.copytree(ROOT / "scripts", root / "scripts")
    shutil.copy(ROOT / "manage.py", root)
    (root / "pyproject.toml").write_text('[project]\ndependencies = ["Django[x]>=5"]')
    (root / "coursework").mkdir()
    (root / "coursework" / "__init__.py").touch()
    said = "print(ascii([sys.prefix, os.getcwd(), *sys.argv[1:]]))"
    (root / "coursework" / "cli.py").write_text(f"import os, sys\ndef main(): {said}")
    return root


def new_python(folder):
    """Its program, and the folder of its packages."""
    venv.create(folder, symlinks=os.name == "posix")
    paths = sysconfig.get_paths("venv", {"base": folder, "platbase": folder})
    return Path(paths["scripts"], "python"), Path(paths["purelib"])


def manage(python, checkout):
    command = [python, checkout / "manage.py", "solve", "a b"]
    environment = {name: text for name, text in os.environ.items() if name != "PYTHONPATH"}
    return subprocess.run(
        command, capture_output=True, text=True, cwd=checkout.parent, env=environment
    )


def test_manage_py_finds_the_packages_or_says_what_to_run(checkout, tmp_path):
    def ran_in(prefix):
        return ascii([str(prefix), str(checkout.parent), "solve", "a b"]) + "\n"

    def refused():
        done = manage(bare, checkout)
        [line] = done.stderr.splitlines()
        return done.returncode == 1 and line.endswith("scripts/start")

    bare, _packages = new_python(tmp_path / "bare")
    assert refused()
    _python, packages = new_python(checkout / ".venv")
    assert refused()
    (packages / "django-5.2.dist-info").mkdir()
    assert manage(bare, checkout).stdout == ran_in(checkout / ".venv")
    assert manage(sys.executable, checkout).stdout == ran_in(sys.prefix)


def test_the_path_to_the_checkout_reads_alike_in_any_code_page(checkout, tmp_path):
    _python, packages = new_python(checkout / ".venv")
    link = packages / "_editable_impl_zapyska.pth"
    link.write_text(str(checkout), "utf-8")  # The second byte of И is no letter in Windows-1251.
    manage(new_python(tmp_path / "bare")[0], checkout)
    assert (packages / link.read_text("cp1251").strip()).resolve() == checkout


@pytest.mark.skipif(os.name != "posix", reason="apt is Debian's")
@pytest.mark.parametrize(
    ("user", "library", "installs"), [(0, None, True), (0, "found", False), (1000, None, False)]
)
def test_start_installs_pango_where_it_can(monkeypatch, user, library, installs):
    monkeypatch.syspath_prepend(ROOT / "scripts")
    commands = []
    monkeypatch.setattr("_environment.run", lambda *command: commands.append(command))
    monkeypatch.setattr("_environment.install", lambda dev: None)
    monkeypatch.setattr("_environment.become", lambda *command: commands.append(command))
    monkeypatch.setattr("ctypes.util.find_library", lambda name: library)
    monkeypatch.setattr("shutil.which", lambda name: name)
    monkeypatch.setattr("os.geteuid", lambda: user)
    monkeypatch.setenv("DEBIAN_FRONTEND", "")
    runpy.run_path(str(ROOT / "scripts" / "start"))
    assert any("libpango-1.0-0" in command for command in commands) == installs
    assert "start" in commands[-1]


def test_a_start_on_a_port_in_use_says_so_and_touches_no_database(tmp_path):
    site = RunningSite(tmp_path)
    with socket.create_server(("127.0.0.1", 0)) as first:
        command = site._command("start", "--port", first.getsockname()[1])
        done = subprocess.run(command, env=site.environment, capture_output=True, timeout=60)
    assert done.returncode == 2 and b"try another with --port" in done.stderr
    assert not (tmp_path / "zapyska.sqlite3").exists()


def test_fonts_are_unpacked_where_the_path_is_ascii(tmp_path, monkeypatch):
    (personal := tmp_path / "Ирина").mkdir()
    monkeypatch.setattr(tempfile, "tempdir", str(personal))
    monkeypatch.setenv("PROGRAMDATA", str(tmp_path))
    assert engine._folder_for_fonts().parent == tmp_path


def test_weasyprint_uses_that_folder(pango, tmp_path, monkeypatch):
    monkeypatch.setattr(engine, "_folder_for_fonts", lambda: tmp_path)

    def unpacked():
        _kept = engine._load.__wrapped__()  # The folder goes when this does.
        return len(list(tmp_path.iterdir()))

    assert engine._thread.submit(unpacked).result() == 3  # regular, italic and bold


def test_a_maker_that_dies_as_it_starts_is_missed_though_its_pipe_stays_open(monkeypatch):
    """On Windows the parent holds the child's end until the child has taken it."""
    ours, theirs = multiprocessing.Pipe()
    monkeypatch.setattr(theirs, "close", lambda: None)
    monkeypatch.setattr(multiprocessing.get_context("spawn"), "Pipe", lambda: (ours, theirs))
    maker = Maker()
    maker.send(Order.of(makers.echo, "en", text="more than a pipe holds " * 100_000))
    maker._process.kill()
    with pytest.raises(Died):
        maker.has_answered(30)
    maker.stop()


def in_use(monkeypatch, name, times):
    """That function of `os` fails so many times, as it does on Windows for an open file."""
    real, refusals = getattr(os, name), [PermissionError(13, "in use")] * times

    def refusing(*arguments):
        if refusals:
            raise refusals.pop()
        real(*arguments)

    monkeypatch.setattr(os, name, refusing)


def test_a_file_that_is_being_read_is_replaced_once_it_is_free(tmp_path, monkeypatch):
    in_use(monkeypatch, "replace", times=2)
    with replacing(tmp_path / "all.zip") as file:
        file.write(b"new")
    assert [(path.name, path.read_bytes()) for path in tmp_path.iterdir()] == [("all.zip", b"new")]


def test_a_log_that_is_open_elsewhere_loses_no_line(tmp_path, monkeypatch):
    options = configuration(tmp_path)["handlers"]["requests"] | {"maxBytes": 4}
    del options["formatter"]
    handler = options.pop("()")(**options)
    (tmp_path / "requests.log").write_text("full\n")
    in_use(monkeypatch, "rename", times=2)
    for letter in "σИγ":
        handler.handle(logging.makeLogRecord({"msg": letter}))
    assert (tmp_path / "requests.log.1").read_text("utf-8").split() == ["full", "σ", "И"]
    assert (tmp_path / "requests.log").read_text("utf-8").split() == ["γ"]
    assert handler.stream is None

"""Makes the project's virtual environment, and runs scripts inside it.

Standard library only. An old Python must get as far as being told that it is too old.
"""

from __future__ import annotations

import ctypes.util
import hashlib
import os
import re
import shutil
import signal
import subprocess
import sys
import venv
from importlib import metadata
from pathlib import Path

WINDOWS = os.name == "nt"
ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if WINDOWS else "bin")
PYTHON = BIN / ("python.exe" if WINDOWS else "python")
_TOO_OLD = sys.version_info < (3, 11)
_PIP = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")


def install(dev: bool) -> None:
    """Install what is needed, unless that was done for this very pyproject.toml."""
    if _TOO_OLD:
        sys.exit("Zapyska needs Python 3.11 or newer.")
    _keep_path_readable()
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = VENV / ("installed-dev" if dev else "installed")
    if PYTHON.exists() and stamp.exists() and stamp.read_text("ascii") == wanted:
        return
    print("Installing into .venv; this takes a minute the first time.", flush=True)
    if not list(BIN.glob("pip*")):
        try:
            venv.create(VENV, with_pip=True)
        except subprocess.CalledProcessError:
            sys.exit(
                "Python cannot make a virtual environment. On Debian: apt install python3-venv"
            )
    _install_project(".[dev]" if dev else ".")
    for done in {stamp, VENV / "installed"}:
        done.write_text(wanted, "ascii")


def _install_project(requirement: str) -> None:
    failed = run(PYTHON, *_PIP, "--editable", requirement)
    _keep_path_readable()
    if failed:
        sys.exit("The installation failed; pip's message is above.")


def _keep_path_readable() -> None:
    """Have .venv name the checkout by a relative path, if the whole one is not ASCII.

    pip leaves it there in UTF-8. Python 3.11 reads it in the system's code page, and dies at start.
    """
    for packages in ("Lib/site-packages", "lib/*/site-packages"):
        for file in VENV.glob(f"{packages}/*zapyska.pth"):
            if not file.read_bytes().isascii():
                file.write_text(os.path.relpath(ROOT, file.parent) + "\n", "ascii")


def pango_packages() -> list[str]:
    """Debian's, if the libraries are missing."""
    if all(map(ctypes.util.find_library, ("pangoft2-1.0", "harfbuzz-subset"))):
        return []
    return ["libpango-1.0-0", "libpangoft2-1.0-0", "libharfbuzz-subset0"]


def install_system_packages(packages: list[str]) -> None:
    """Where this can be done without asking: as root, with apt. A failure stops nothing."""
    if packages and shutil.which("apt-get") and not WINDOWS and os.geteuid() == 0:
        print("Installing", *packages, flush=True)
        os.environ["DEBIAN_FRONTEND"] = "noninteractive"
        run("apt-get", "update", "-qq")
        run("apt-get", "install", "-qq", "-y", "--no-install-recommends", *packages)


def run(*command: str | Path) -> int:
    try:
        return subprocess.run(command, cwd=ROOT, check=False).returncode
    except KeyboardInterrupt:
        return 130


def become(*arguments: str | Path) -> None:
    """Go on as the environment's Python. Windows cannot replace a process, so there this one waits."""
    if WINDOWS:
        # Ctrl+C reaches both, and the other must be left to finish what it has in hand.
        signal.signal(signal.SIGINT, lambda *_details: None)
        sys.exit(subprocess.call((PYTHON, *arguments)))
    os.execv(PYTHON, (PYTHON, *arguments))


def _is_inside() -> bool:
    return Path(sys.prefix).resolve() == VENV.resolve()


def _start_again_inside() -> None:
    become(Path(sys.argv[0]).resolve(), *sys.argv[1:])


def enter(extra: str = "") -> None:
    """Restart the running script inside the environment, if it is not there yet, and add an extra."""
    if not _is_inside():
        install(dev=True)
        _start_again_inside()
    if extra:
        _install_project(f".[{extra}]")
    sys.path.insert(0, str(ROOT))


def find_packages() -> None:
    """Stay in this Python if it has them all, and else try the environment's. It installs nothing."""
    if not _TOO_OLD and all(map(_is_installed, _dependencies())):
        return
    if PYTHON.exists() and (VENV / "pyvenv.cfg").exists() and not _is_inside():
        _keep_path_readable()
        _start_again_inside()
    python = "py" if WINDOWS else "python3"
    sys.exit(f"Zapyska's packages are not installed. In its folder, run: {python} scripts/start")


def _dependencies() -> list[str]:
    """Their names, less those that only some systems need."""
    import tomllib

    listed = tomllib.loads((ROOT / "pyproject.toml").read_text("utf-8"))["project"]["dependencies"]
    return [re.split(r"[^\w.-]", each)[0] for each in listed if ";" not in each]


def _is_installed(name: str) -> bool:
    return any(metadata.distributions(name=name))

"""Makes the project's virtual environment, and runs scripts inside it. Standard library only."""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
VENV = ROOT / ".venv"
BIN = VENV / ("Scripts" if os.name == "nt" else "bin")
PYTHON = BIN / ("python.exe" if os.name == "nt" else "python")
_PIP = ("-m", "pip", "install", "--quiet", "--disable-pip-version-check")


def install(dev: bool) -> None:
    """Install what is needed, unless that was done for this very pyproject.toml."""
    if sys.version_info < (3, 11):  # noqa: UP036
        sys.exit("Zapyska needs Python 3.11 or newer.")
    wanted = hashlib.sha256((ROOT / "pyproject.toml").read_bytes() + bytes(ROOT)).hexdigest()
    stamp = VENV / ("installed-dev" if dev else "installed")
    if PYTHON.exists() and stamp.exists() and stamp.read_text() == wanted:
        return
    print("Installing into .venv; this takes a minute the first time.", flush=True)
    if not list(BIN.glob("pip*")):
        try:
            venv.create(VENV, with_pip=True)
        except subprocess.CalledProcessError:
            sys.exit(
                "Python cannot make a virtual environment. On Debian: apt install python3-venv"
            )
    if run(PYTHON, *_PIP, "--editable", ".[dev]" if dev else "."):
        sys.exit("The installation failed; pip's message is above.")
    for done in {stamp, VENV / "installed"}:
        done.write_text(wanted)


def run(*command: str | Path) -> int:
    try:
        return subprocess.run(command, cwd=ROOT, check=False).returncode
    except KeyboardInterrupt:
        return 130


def become(*arguments: str | Path) -> None:
    """Go on as the environment's Python, so that stopping this process stops that one."""
    if os.name == "nt":
        sys.exit(run(PYTHON, *arguments))
    os.execv(PYTHON, (PYTHON, *arguments))


def enter(extra: str = "") -> None:
    """Restart the running script inside the environment, if it is not there yet, and add an extra."""
    if Path(sys.prefix).resolve() != VENV.resolve():
        install(dev=True)
        become(Path(sys.argv[0]).resolve(), *sys.argv[1:])
    if extra and run(PYTHON, *_PIP, "--editable", f".[{extra}]"):
        sys.exit("The installation failed; pip's message is above.")
    sys.path.insert(0, str(ROOT))

"""The program's version, down to the last edit of a formula or a table."""

import hashlib
from functools import cache
from importlib import metadata, resources
from pathlib import Path

from coursework.server.folders import ASSETS, PACKAGE


def _digest(*roots: Path) -> str:
    digest, kinds = hashlib.sha256(), (".py", ".csv", ".po", ".html", ".css", ".js")
    for root in roots:
        for path in sorted(path for path in root.rglob("*") if path.suffix in kinds):
            digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    return digest.hexdigest()[:10]


@cache
def program_version() -> str:
    try:
        release = metadata.version("zapyska")
    except metadata.PackageNotFoundError:
        release = "0"
    return f"{release}+{_digest(Path(str(resources.files('calc'))))}"


@cache
def static_digest() -> str:
    return _digest(ASSETS / "static")


@cache
def build_digest() -> str:
    """It changes with the wording and the look of a document too."""
    return program_version() + _digest(PACKAGE, ASSETS / "templates") + static_digest()

"""The program's version, down to the last edit of a formula or a table."""

import hashlib
from functools import cache
from importlib import metadata, resources
from pathlib import Path


@cache
def program_version() -> str:
    root, digest = Path(str(resources.files("calc"))), hashlib.sha256()
    for path in sorted(path for path in root.rglob("*") if path.suffix in (".py", ".csv")):
        digest.update(path.read_bytes().replace(b"\r\n", b"\n"))
    try:
        release = metadata.version("zapyska")
    except metadata.PackageNotFoundError:
        release = "0"
    return f"{release}+{digest.hexdigest()[:10]}"

"""Compiles the message catalogues into the data folder, so that system gettext is not needed."""

import hashlib
import shutil
from pathlib import Path

from coursework.server.folders import PACKAGE, exclusively, patiently

SOURCES = sorted((PACKAGE / "locale").glob("*.po"))


def compiled(data: Path) -> Path:
    """The folder for `LOCALE_PATHS`, named after the catalogues' content."""
    digest = hashlib.sha256(b"".join(path.read_bytes() for path in SOURCES)).hexdigest()[:16]
    folder = data / "cache" / f"locale-{digest}"
    with exclusively(data):
        if not folder.exists():
            draft = folder.with_suffix(".draft")
            shutil.rmtree(draft, ignore_errors=True)
            draft.mkdir(parents=True)
            for source in SOURCES:
                _compile(source, draft / source.stem / "LC_MESSAGES" / "django.mo")
            patiently(lambda: draft.rename(folder))
    return folder


def _compile(source: Path, target: Path) -> None:
    from babel.messages.mofile import write_mo
    from babel.messages.pofile import read_po

    target.parent.mkdir(parents=True)
    with source.open("rb") as po, target.open("wb") as mo:
        write_mo(mo, read_po(po))

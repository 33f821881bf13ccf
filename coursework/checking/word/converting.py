"""A DOCX file from whatever was handed in. DOC and RTF are converted by LibreOffice."""

import os
import shutil
import signal
import subprocess
import sys
import tempfile
from pathlib import Path

from calc.worksheet import BadInput, _
from coursework.checking.word import compound, refusals

SECONDS = 60

_PROGRAMS = (
    "soffice",
    "libreoffice",
    r"C:\Program Files\LibreOffice\program\soffice.exe",
    "/Applications/LibreOffice.app/Contents/MacOS/soffice",
)
_SETTINGS = (
    # Turned into LibreOffice's own formulas, some equation objects come out empty.
    ("Filter/Microsoft/Import", "MathTypeToMath", "false"),
    ("Security/Scripting", "DisableMacrosExecution", "true"),
    ("Security/Scripting", "BlockUntrustedRefererLinks", "true"),
)
_PICTURES = (b"\x89PNG", b"\xff\xd8\xff", b"GIF8", b"II*\0", b"MM\0*", b"RIFF")
_FLAGS, _ENCRYPTED = slice(10, 12), 0x100  # of a DOC's main stream


def as_docx(content: bytes) -> bytes:
    """The format is told by the content."""
    if len(content) > refusals.LARGEST_MB * 2**20:
        raise BadInput(_("The file is larger than {limit} MB.", limit=refusals.LARGEST_MB))
    if not content.strip():
        raise BadInput(_("The file is empty."))
    if content.startswith(b"PK"):
        return content
    if content.startswith(compound.SIGNATURE):
        _check_doc(content)
        return _converted(content, "MS Word 97")
    if content.startswith(rb"{\rtf"):
        return _converted(content, "Rich Text Format")
    if b"%PDF-" in content[:1024]:
        raise BadInput(
            _("This is a PDF file. Only the Word document that it was made from can be read.")
        )
    if content.startswith(_PICTURES):
        raise BadInput(_("This is a picture, not a Word document."))
    raise refusals.not_a_document()


def libreoffice() -> str | None:
    return next(filter(None, map(shutil.which, _PROGRAMS)), None)


def _check_doc(content: bytes) -> None:
    def has(stream: str) -> bool:
        return stream.encode("utf-16-le") in content

    flags = int.from_bytes(compound.stream(content, "WordDocument")[_FLAGS], "little")
    if has("EncryptedPackage") or flags & _ENCRYPTED:
        raise refusals.protected()
    if not has("WordDocument"):
        raise refusals.a_spreadsheet() if has("Workbook") else refusals.not_a_document()


def _converted(content: bytes, filter: str) -> bytes:
    if not (program := libreoffice()):
        raise BadInput(
            _(
                "This file is in an older format, DOC or RTF. "
                "In Word, choose File, Save As, and the type “Word Document (*.docx)”."
            )
        )
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "note.doc").write_bytes(content)
        profile = f"-env:UserInstallation={_profile(folder).as_uri()}"
        conversion = (f"--infilter={filter}", "--convert-to", "docx:MS Word 2007 XML", "note.doc")
        _run([program, profile, "--headless", "--norestore", *conversion], folder)
        if not (result := folder / "note.docx").exists():
            raise refusals.damaged()
        return result.read_bytes()


def _profile(folder: Path) -> Path:
    """A profile of its own also lets several conversions run at once."""
    items = "".join(
        f'<item oor:path="/org.openoffice.Office.Common/{path}">'
        f'<prop oor:name="{name}"><value>{value}</value></prop></item>'
        for path, name, value in _SETTINGS
    )
    user = folder / "profile" / "user"
    user.mkdir(parents=True)
    (user / "registrymodifications.xcu").write_text(
        f'<oor:items xmlns:oor="http://openoffice.org/2001/registry">{items}</oor:items>'
    )
    return user.parent


def _run(command: list[str], folder: Path) -> None:
    quiet, environment = subprocess.DEVNULL, os.environ | {"TMPDIR": str(folder)}
    with subprocess.Popen(
        command,
        cwd=folder,
        env=environment,
        stdin=quiet,
        stdout=quiet,
        stderr=quiet,
        start_new_session=True,
    ) as process:
        try:
            process.wait(SECONDS)
        except subprocess.TimeoutExpired:
            raise BadInput(
                _("The file takes too long to convert. Save it as DOCX in Word.")
            ) from None
        finally:
            if process.poll() is None:
                _end_with_children(process.pid)


def _end_with_children(pid: int) -> None:
    if sys.platform == "win32":
        subprocess.run(["taskkill", "/F", "/T", "/PID", str(pid)], capture_output=True)
    else:
        os.killpg(pid, signal.SIGKILL)

"""A DOCX file from whatever was handed in. A DOC is converted by LibreOffice."""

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
_SETTINGS = Path(__file__).with_name("libreoffice.xcu")
_RTF = rb"{\rtf"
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
        return _converted(content)
    if content.startswith(_RTF):
        raise _older_format()  # LibreOffice would copy into it any local picture that it names.
    if b"%PDF-" in content[:1024]:
        raise BadInput(
            _("This is a PDF file. Only the Word document that it was made from can be read.")
        )
    if content.startswith(_PICTURES):
        raise BadInput(_("This is a picture, not a Word document."))
    raise refusals.not_a_document()


def is_old_format(content: bytes) -> bool:
    return content.startswith((compound.SIGNATURE, _RTF))


def is_doc(content: bytes) -> bool:
    """DOC, or RTF, which Word opens under that name too."""
    has_text = content.startswith(_RTF) or "WordDocument".encode("utf-16-le") in content
    return is_old_format(content) and has_text


def libreoffice() -> str | None:
    return next(filter(None, map(shutil.which, _PROGRAMS)), None)


def _check_doc(content: bytes) -> None:
    def has(stream: str) -> bool:
        return stream.encode("utf-16-le") in content

    flags = int.from_bytes(compound.stream(content, "WordDocument")[_FLAGS], "little")
    if has("EncryptedPackage") or flags & _ENCRYPTED:
        raise refusals.protected()
    if has("WordDocument"):
        return
    if has("Workbook"):
        raise refusals.a_spreadsheet()
    raise refusals.not_a_document() if has("PowerPoint") else refusals.damaged()


def _older_format() -> BadInput:
    return BadInput(
        _(
            "This file is in an older format, DOC or RTF. "
            "In Word, choose File, Save As, and the type “Word Document (*.docx)”."
        )
    )


def _converted(content: bytes) -> bytes:
    """With a profile of its own, which also lets several conversions run at once."""
    if not (program := libreoffice()):
        raise _older_format()
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as name:
        folder = Path(name)
        (folder / "user").mkdir()
        shutil.copyfile(_SETTINGS, folder / "user" / "registrymodifications.xcu")
        (folder / "note.doc").write_bytes(content)
        profile = f"-env:UserInstallation={folder.as_uri()}"
        conversion = ("--infilter=MS Word 97", "--convert-to", "docx:MS Word 2007 XML", "note.doc")
        _run([program, profile, "--headless", "--norestore", *conversion], folder)
        if not (result := folder / "note.docx").exists():
            raise refusals.damaged()
        return result.read_bytes()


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

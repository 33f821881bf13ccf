"""The files of an uploaded ZIP, and the ZIP that goes back."""

import io
import re
import struct
import unicodedata
import zipfile
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import PurePosixPath
from typing import IO, NamedTuple

from calc.worksheet import BadInput, Text, _
from coursework.checking.marked_notes import is_note
from coursework.checking.spreadsheets import unpacked_size
from coursework.checking.word import refusals

LARGEST_UPLOAD_MB = 60  # the web server takes little more in one request
LARGEST_MB = 500  # packed or unpacked
MOST_FILES = 1000
_LONGEST_PATH = 400
_KEPT = (".docx", ".docm")  # a note of any other format goes back converted
_ENCRYPTED, _UTF8, _UNICODE_PATH = 0x1, 0x800, 0x7075  # two flags of a member, and an extra field

_MOODLE = re.compile(r"(?:^|/)([^/]*?)_(\d+)_assignsubmission_")
_JUNK = re.compile(r"(^|/)(__MACOSX/|(\._|~\$|\.~lock)[^/]*$)")


class Member(NamedTuple):
    path: str
    content: bytes = b""
    cause: Text | None = None  # why there is no content
    junk: bool = False  # it is nobody's note, so nothing is lost with it


class Participant(NamedTuple):
    name: str
    id: str


def participant(path: str) -> Participant | None:
    """Whose file it is, if Moodle has named it."""
    found = _MOODLE.search(path)
    return Participant(found[1], found[2]) if found else None


def is_temporary(path: str) -> bool:
    return bool(_JUNK.search(path))


def members(file: IO[bytes], largest_mb: int = LARGEST_MB) -> Iterator[Member]:
    """One at a time. A ZIP that is past a limit is refused before anything is unpacked."""
    if file.seek(0, io.SEEK_END) > largest_mb * 2**20:
        raise BadInput(_("The file is larger than {limit} MB.", limit=largest_mb))
    return _Unpacking().members_of(file)


@dataclass
class _Unpacking:
    """ZIPs inside the ZIP count towards its limits."""

    files: int = 0
    size: int = 0

    def members_of(self, file: IO[bytes], inside: str = "") -> Iterator[Member]:
        archive = self._opened(file)
        for info in archive.infolist():
            if (name := _name_of(info)).endswith("/"):
                continue
            path = _harmless(f"{inside}/{name}")
            try:
                yield from self._taken(archive, info, path, nested=bool(inside))
            except BadInput as error:
                yield Member(path, cause=error.text)

    def _opened(self, file: IO[bytes]) -> zipfile.ZipFile:
        try:
            archive = zipfile.ZipFile(file)
        except Exception:  # A damaged archive can fail in any of the library's layers.
            raise BadInput(_("This is not a ZIP archive, or it is damaged.")) from None
        files = self.files + sum(not each.filename.endswith("/") for each in archive.infolist())
        size = self.size + unpacked_size(archive)
        if files > MOST_FILES:
            raise BadInput(_("The ZIP holds more than {limit} files.", limit=MOST_FILES))
        if size > LARGEST_MB * 2**20:
            raise BadInput(_("Unpacked, the file is larger than {limit} MB.", limit=LARGEST_MB))
        self.files, self.size = files, size
        return archive

    def _taken(
        self, archive: zipfile.ZipFile, info: zipfile.ZipInfo, path: str, nested: bool
    ) -> Iterator[Member]:
        if is_temporary(path):
            yield Member(path, cause=_("This is a system or temporary file."), junk=True)
        elif is_note(path, b""):
            yield Member(path, _content(archive, info, refusals.LARGEST_MB))
        elif path.lower().endswith((".rar", ".7z")):
            raise BadInput(_("Only ZIP archives are opened. Unpack this one yourself."))
        elif not path.lower().endswith(".zip"):
            yield Member(path, cause=_("This is not a Word document."), junk=True)
        elif nested:
            raise BadInput(_("Archives are opened only two deep. Unpack this one yourself."))
        else:
            inner = io.BytesIO(_content(archive, info, LARGEST_UPLOAD_MB))
            yield from self.members_of(inner, inside=path)


def _content(archive: zipfile.ZipFile, info: zipfile.ZipInfo, largest_mb: int) -> bytes:
    if info.file_size > largest_mb * 2**20:
        raise BadInput(_("The file is larger than {limit} MB.", limit=largest_mb))
    if info.flag_bits & _ENCRYPTED:
        raise refusals.protected()
    if not (content := start_of(archive, info, info.file_size + 1)) and info.file_size:
        raise BadInput(_("The file cannot be unpacked. Make the ZIP again, in the usual way."))
    return content


def start_of(archive: zipfile.ZipFile, info: zipfile.ZipInfo, size: int) -> bytes:
    """Nothing, if it is damaged, or packed by a method whose output `zipfile` does not bound."""
    if info.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
        return b""
    try:
        with archive.open(info) as file:
            return file.read(size)
    except Exception:
        return b""


def _name_of(info: zipfile.ZipInfo) -> str:
    name = info.orig_filename
    if not info.flag_bits & _UTF8:
        name = _decoded(_unicode_path(info.extra) or name.encode("cp437"))
    return unicodedata.normalize("NFC", name).replace("\\", "/")


def _unicode_path(extra: bytes) -> bytes:
    """Some archivers add it to a name in a code page, which may lack a letter such as І."""
    while len(extra) >= 4:
        kind, size = struct.unpack_from("<HH", extra)
        if kind == _UNICODE_PATH:
            return extra[9 : 4 + size]
        extra = extra[4 + size :]
    return b""


def _decoded(name: bytes) -> str:
    try:
        return name.decode()
    except UnicodeDecodeError:
        readings = (name.decode(page, "replace") for page in ("cp866", "cp1251"))
        return max(readings, key=lambda text: len(re.findall("[А-яЁёІіЇїЄєҐґ]", text)))


def _harmless(path: str) -> str:
    """Wherever the feedback is unpacked, it stays in that folder."""
    path = re.sub(r'[\0-\x1f\x7f<>:"|?*\u202a-\u202e\u2066-\u2069]', "_", path[-_LONGEST_PATH:])
    return "/".join(part for part in path.split("/") if part.strip(". ")) or "_"


def pack(target: IO[bytes], notes: Iterable[tuple[str, bytes]]) -> None:
    """Each DOCX goes under the path that its note came by."""
    taken: set[str] = set()
    with zipfile.ZipFile(target, "w") as archive:
        for path, docx in notes:
            given = PurePosixPath(re.sub(r"(?i)\.zip/", "/", path))
            name = str(given if given.suffix.lower() in _KEPT else given.with_suffix(".docx"))
            while name.casefold() in taken:
                name = "_.".join(name.rsplit(".", 1))
            taken.add(name.casefold())
            archive.writestr(_harmless(name), docx)

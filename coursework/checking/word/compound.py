"""OLE compound files, which hold both a DOC document and an embedded object."""

import io

import olefile

SIGNATURE = b"\xd0\xcf\x11\xe0"

_FAT_SECTORS = slice(44, 48)  # of the header; each maps at least 64 KB of the file
_FAT_SECTORS_IN_HEADER = 109


def stream(content: bytes, name: str) -> bytes:
    """Nothing, if the file is damaged or has no such stream."""
    # `olefile` would go round a looped table for as many sectors as the header claims.
    claimed = int.from_bytes(content[_FAT_SECTORS], "little")
    if claimed > _FAT_SECTORS_IN_HEADER + len(content) // 2**16:
        return b""
    try:
        file = olefile.OleFileIO(io.BytesIO(content), raise_defects=olefile.DEFECT_INCORRECT)
        return bytes(file.openstream(name).read())
    except Exception:  # A damaged file can fail in any of the library's layers.
        return b""

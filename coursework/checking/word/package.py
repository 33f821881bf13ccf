"""A DOCX file as its parts. What a relationship names outside the file is never opened."""

import io
import posixpath
import zipfile
from typing import NamedTuple
from urllib.parse import unquote

from lxml import etree

from calc.worksheet import BadInput, _
from coursework.checking.spreadsheets import unpacked_size
from coursework.checking.word import refusals
from coursework.checking.word.markup import Element, children, short

_TYPES = "[Content_Types].xml"
_RELATIONSHIPS = "http://schemas.openxmlformats.org/package/2006/relationships"
_WORD_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.{}+xml"
_ENCRYPTED = 1  # a flag of a ZIP's member


class Link(NamedTuple):
    family: str  # what all types of relationship begin with, in this dialect
    kind: str
    part: str


class Package:
    """All that commenting will need is parsed at once, so a file that was read can be commented."""

    def __init__(self, content: bytes) -> None:
        self._parts = _unpacked(content)
        self._names = {_key(name): name for name in self._parts}
        main = _first(self._links_of(""), "officeDocument")
        if main is None:
            raise self._what_else()
        self._main = main
        self.document = self._xml(main.part)
        if short(self.document.tag) != "w:document":
            is_workbook = short(self.document.tag) == "workbook"
            raise refusals.a_spreadsheet() if is_workbook else refusals.not_a_document()
        self._types = self._xml(_TYPES)
        self._links = self._links_of(main.part)
        self.styles, self.comments = self._related("styles"), self._related("comments")
        # The parts that the document names, by the ids that it gives them.
        self.embedded = {id: self._content(link.part) for id, link in self._links.items()}

    def with_comments(self, comments: Element) -> bytes:
        """The file with these comments, and with `document` as it is now."""
        link = _first(self._links, "comments") or self._add_link("comments")
        self._declare(link)
        self._put(link.part, comments)
        self._put(self._main.part, self.document)
        file = io.BytesIO()
        with zipfile.ZipFile(file, "w") as archive:
            for name, content in self._parts.items():
                archive.writestr(zipfile.ZipInfo(name), content, zipfile.ZIP_DEFLATED)
        return file.getvalue()

    def _content(self, part: str) -> bytes:
        return self._parts.get(self._names.get(_key(part), part), b"")

    def _xml(self, part: str) -> Element:
        return _parsed(self._content(part))

    def _related(self, kind: str) -> Element | None:
        link = _first(self._links, kind)
        return self._xml(link.part) if link and self._content(link.part) else None

    def _relationships(self, source: str) -> Element:
        if self._content(part := _relationships_part(source)):
            return self._xml(part)
        return etree.Element(f"{{{_RELATIONSHIPS}}}Relationships", nsmap={None: _RELATIONSHIPS})

    def _links_of(self, source: str) -> dict[str, Link]:
        links = {}
        for each in children(self._relationships(source), "Relationship"):
            if each.get("TargetMode") != "External":
                family, _slash, kind = each.get("Type", "").rpartition("/")
                path = posixpath.join("/", posixpath.dirname(source), each.get("Target", ""))
                links[each.get("Id")] = Link(family, kind, posixpath.normpath(path).lstrip("/"))
        return links

    def _add_link(self, kind: str) -> Link:
        folder, name = posixpath.dirname(self._main.part), f"{kind}.xml"
        link = Link(self._main.family, kind, posixpath.join(folder, name))
        links = self._relationships(self._main.part)
        taken = {each.get("Id") for each in links}
        id = next(id for n in range(len(taken) + 1) if (id := f"rId{n + 1}") not in taken)
        _append(links, "Relationship", Id=id, Type=f"{link.family}/{kind}", Target=name)
        self._put(_relationships_part(self._main.part), links)
        return link

    def _declare(self, link: Link) -> None:
        if _key(link.part) not in {_key(each.get("PartName") or "") for each in self._types}:
            kind = _WORD_TYPE.format(link.kind)
            _append(self._types, "Override", PartName=f"/{link.part}", ContentType=kind)
            self._put(_TYPES, self._types)

    def _put(self, part: str, root: Element) -> None:
        name = self._names.setdefault(_key(part), part)
        self._parts[name] = etree.tostring(root.getroottree(), encoding="UTF-8", standalone=True)

    def _what_else(self) -> BadInput:
        if self._content("word/document.xml"):
            return refusals.damaged()
        if any(name.endswith((".docx", ".doc")) for name in self._names):
            return BadInput(
                _("This is a ZIP archive, not a Word document. Unpack it, and take one note.")
            )
        is_workbook = self._content("mimetype").endswith(b"spreadsheet")
        return refusals.a_spreadsheet() if is_workbook else refusals.not_a_document()


def _key(name: str) -> str:
    return unquote(name).replace("\\", "/").lstrip("/").lower()


def _first(links: dict[str, Link], kind: str) -> Link | None:
    return next((link for link in links.values() if link.kind == kind), None)


def _relationships_part(source: str) -> str:
    folder, name = posixpath.split(source)
    return posixpath.join(folder, "_rels", f"{name}.rels")


def _append(parent: Element, name: str, **attributes: str) -> None:
    etree.SubElement(parent, etree.QName(etree.QName(parent).namespace, name), attributes)


def _unpacked(content: bytes) -> dict[str, bytes]:
    try:
        archive = zipfile.ZipFile(io.BytesIO(content))
        _check(archive)
        # Asked for no size, `zipfile` would inflate a member far past the size that it declares.
        return {
            member.filename: archive.open(member).read(member.file_size + 1)
            for member in archive.infolist()
            if member.filename
        }
    except BadInput:
        raise
    except Exception:  # A damaged archive can fail in any of the library's layers.
        raise refusals.damaged() from None


def _check(archive: zipfile.ZipFile) -> None:
    members, limit = archive.infolist(), refusals.LARGEST_UNPACKED_MB
    if unpacked_size(archive) > limit * 2**20:
        raise BadInput(_("Unpacked, the file is larger than {limit} MB.", limit=limit))
    if len(members) > refusals.MOST_PARTS:
        raise refusals.too_long()
    if any(member.flag_bits & _ENCRYPTED for member in members):
        raise refusals.protected()
    if {member.compress_type for member in members} - {zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED}:
        raise refusals.not_a_document()


def _parsed(xml: bytes) -> Element:
    if len(xml) > refusals.LARGEST_XML_MB * 2**20:
        raise refusals.too_long()
    if xml.count(b"<") - xml.count(b"</") > refusals.MOST_ELEMENTS:
        raise refusals.too_long()
    try:
        root = etree.fromstring(xml, etree.XMLParser(resolve_entities=False, no_network=True))
    except etree.XMLSyntaxError as error:
        raise (refusals.too_deep() if "depth" in str(error) else refusals.damaged()) from None
    if root.getroottree().docinfo.doctype:  # Word never writes one.
        raise refusals.damaged()
    if root.xpath(f"boolean({'/*' * (refusals.DEEPEST + 1)})"):
        raise refusals.too_deep()
    return root

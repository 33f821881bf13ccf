"""Word files made by hand, piece by piece."""

import io
import struct
import zipfile
from xml.sax.saxutils import escape

from coursework.checking.word import read_note

RELATIONS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
W = "http://schemas.openxmlformats.org/wordprocessingml/2006/main"
MATH = "http://schemas.openxmlformats.org/officeDocument/2006/math"
NAMESPACES = (
    f'xmlns:w="{W}" xmlns:m="{MATH}" xmlns:r="{RELATIONS}" '
    'xmlns:mc="http://schemas.openxmlformats.org/markup-compatibility/2006" '
    'xmlns:wp="http://schemas.openxmlformats.org/drawingml/2006/wordprocessingDrawing" '
    'xmlns:a="http://schemas.openxmlformats.org/drawingml/2006/main" '
    'xmlns:pic="http://schemas.openxmlformats.org/drawingml/2006/picture" '
    'xmlns:v="urn:schemas-microsoft-com:vml" xmlns:o="urn:schemas-microsoft-com:office:office"'
)
_PACKAGE = "http://schemas.openxmlformats.org/package/2006"
_STRICT = {
    W: "http://purl.oclc.org/ooxml/wordprocessingml/main",
    MATH: "http://purl.oclc.org/ooxml/officeDocument/math",
    RELATIONS: "http://purl.oclc.org/ooxml/officeDocument/relationships",
}


def zipped(parts, compression=zipfile.ZIP_DEFLATED):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as archive:
        for name, content in parts.items():
            archive.writestr(zipfile.ZipInfo(name), content, compression)
    return file.getvalue()


def unzipped(content):
    archive = zipfile.ZipFile(io.BytesIO(content))
    return {name: archive.read(name) for name in archive.namelist()}


def relationships(*links):
    each = (
        f'<Relationship Id="{id}" Type="{RELATIONS}/{kind}" Target="{to}"/>'
        for id, kind, to in links
    )
    return f'<Relationships xmlns="{_PACKAGE}/relationships">{"".join(each)}</Relationships>'


def parts_of(body, styles="", objects=()):
    """An object's id is `object` and its place."""
    word = "application/vnd.openxmlformats-officedocument.wordprocessingml"
    links = [(f"object{n}", "oleObject", f"embeddings/{n}.bin") for n in range(len(objects))]
    return {
        "[Content_Types].xml": f'<Types xmlns="{_PACKAGE}/content-types">'
        '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
        '<Default Extension="bin" ContentType="application/vnd.openxmlformats-officedocument.oleObject"/>'
        f'<Override PartName="/word/styles.xml" ContentType="{word}.styles+xml"/>'
        f'<Override PartName="/word/document.xml" ContentType="{word}.document.main+xml"/></Types>',
        "_rels/.rels": relationships(("rId1", "officeDocument", "word/document.xml")),
        "word/_rels/document.xml.rels": relationships(("rId1", "styles", "styles.xml"), *links),
        "word/document.xml": f"<w:document {NAMESPACES}><w:body>{body}</w:body></w:document>",
        "word/styles.xml": f"<w:styles {NAMESPACES}>{styles}</w:styles>",
        **{f"word/embeddings/{n}.bin": content for n, content in enumerate(objects)},
    }


def document(body, **more):
    return zipped(parts_of(body, **more))


def strict(body):
    parts = parts_of(body)
    for old, new in _STRICT.items():
        parts = {name: xml.replace(old, new) for name, xml in parts.items()}
    return zipped(parts)


def texts(body, **more):
    return [each.text for each in read_note(document(body, **more)).paragraphs]


def tag(name, *inside):
    return f"<{name}>{''.join(inside)}</{name.split()[0]}>"


def p(*runs):
    return tag("w:p", *runs)


def r(text, look=""):
    return tag("w:r", tag("w:rPr", look), tag('w:t xml:space="preserve"', escape(text)))


def table(*rows):
    return tag("w:tbl", *(tag("w:tr", *(tag("w:tc", cell) for cell in row)) for row in rows))


def text_box(*paragraphs):
    """As Word saves it: twice."""
    content = tag("w:txbxContent", *paragraphs)
    newer = tag('mc:Choice Requires="wp"', tag("w:drawing", tag("wp:anchor", content)))
    older = tag("mc:Fallback", tag("w:pict", tag("v:shape", tag("v:textbox", content))))
    return tag("w:r", tag("mc:AlternateContent", newer, older))


def m(text):
    return tag("m:r", tag("m:t", escape(text)))


def construct(kind, settings=None, **parts):
    options = (f'<m:{name} m:val="{value}"/>' for name, value in (settings or {}).items())
    slots = (
        tag(f"m:{name}", each if each.startswith("<") else m(each))
        for name, part in parts.items()
        for each in (part if isinstance(part, list) else [part])
    )
    return tag(f"m:{kind}", tag(f"m:{kind}Pr", *options), *slots)


def ole_object(id="object0", program="Equation.3", size="width:90pt;height:30pt"):
    shape = f'<v:shape style="{size}"><v:imagedata/></v:shape>'
    return tag("w:r", tag("w:object", shape, f'<o:OLEObject ProgID="{program}" r:id="{id}"/>'))


def compound(name, stream):
    """An OLE compound file of one stream: a header, a table of sectors, a directory, the data."""
    end, free = 0xFFFFFFFE, 0xFFFFFFFF
    sectors = max(8, -(-len(stream) // 512))  # a shorter stream would need a table of its own

    def entry(name, kind, child, start, size):
        letters = f"{name}\0".encode("utf-16-le")
        return struct.pack(
            "<64sHBB3I36xIQ", letters, len(letters), kind, 1, free, free, child, start, size
        )

    header = b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + struct.pack(
        "<16x5H10x9I", 0x3E, 3, 0xFFFE, 9, 6, 1, 1, 0, 4096, end, 0, end, 0, 0
    )
    chain = [0xFFFFFFFD, end, *range(3, sectors + 2), end]
    directory = entry("Root Entry", 5, 1, end, 0) + entry(name, 2, free, 2, sectors * 512)
    return (
        header.ljust(512, b"\xff")
        + struct.pack(f"<{len(chain)}I", *chain).ljust(512, b"\xff")
        + directory.ljust(512, b"\0")
        + stream.ljust(sectors * 512, b"\0")
    )


def mutated(random, content):
    """With a few bytes changed, put in or cut out."""
    data = bytearray(content)
    for _change in range(random.randint(1, 4)):
        at = random.randrange(len(data))
        data[at : at + random.choice((0, 1, 1, 1, 9))] = random.randbytes(
            random.choice((0, 1, 1, 1))
        )
    return bytes(data)

"""A frame and its title block as shapes in a header, so that their text can be edited."""

from collections.abc import Iterator

from calc.drawing import Drawing
from calc.drawing.frames import A4
from calc.drawing.shapes import Label, Line
from coursework.documents.graphics.picture import Run
from coursework.documents.graphics.plot import items_of
from coursework.documents.word.markup import EMU_A_MM, literal
from coursework.documents.wording import plain

# What stands for a number that Word fills in. Each is about as wide as the number.
PAGE, PAGES = "\u00a7\u00a7", "\u00b6\u00b6"
_FIELDS = {PAGE: "PAGE", PAGES: "NUMPAGES"}
_SIDES = ("margin-left", "margin-top", "width", "height")
_TEXT_BOX = (
    '<w:r><w:pict><v:shapetype id="_x0000_t202" coordsize="21600,21600" o:spt="202" '
    'xmlns:o="urn:schemas-microsoft-com:office:office" path="m,l,21600r21600,l21600,xe"/></w:pict></w:r>'
)
_SHAPE = "http://schemas.microsoft.com/office/word/2010/wordprocessingShape"

Box = tuple[float, float, float, float]  # left, top, width and height, from the page's top left


def shapes(drawing: Drawing, ids: Iterator[int]) -> str:
    """Runs that anchor them to the page."""
    lines = [shape for shape in drawing.shapes if isinstance(shape, Line)]
    pens = dict.fromkeys(line.pen for line in lines)
    ruled = [_ruling([line for line in lines if line.pen is pen], next(ids)) for pen in pens]
    labels = [s for s in drawing.shapes if isinstance(s, Label) and plain(s.text)]
    return "".join(
        [*ruled, _TEXT_BOX * bool(labels), *(_cell(label, next(ids)) for label in labels)]
    )


def _emu(length: float) -> int:
    return round(length * EMU_A_MM)


def _anchored(box: Box, id: int, geometry: str) -> str:
    left, top, width, height = map(_emu, box)
    size = f'cx="{width}" cy="{height}"'
    places = "".join(
        f'<wp:position{axis} relativeFrom="page"><wp:posOffset>{at}</wp:posOffset></wp:position{axis}>'
        for axis, at in zip("HV", (left, top), strict=True)
    )
    return (
        '<w:r><mc:AlternateContent><mc:Choice Requires="wps"><w:drawing>'
        f'<wp:anchor distT="0" distB="0" distL="0" distR="0" simplePos="0" relativeHeight="{id}" '
        'behindDoc="1" locked="0" layoutInCell="1" allowOverlap="1">'
        '<wp:simplePos x="0" y="0"/>'
        f'{places}<wp:extent {size}/><wp:wrapNone/><wp:docPr id="{id}" name="Frame {id}"/>'
        f'<a:graphic><a:graphicData uri="{_SHAPE}"><wps:wsp><wps:cNvSpPr/><wps:spPr>'
        f'<a:xfrm><a:off x="0" y="0"/><a:ext {size}/></a:xfrm>{geometry}</wps:spPr><wps:bodyPr/>'
        "</wps:wsp></a:graphicData></a:graphic></wp:anchor></w:drawing></mc:Choice>"
        "</mc:AlternateContent></w:r>"
    )


def _ruling(lines: list[Line], id: int) -> str:
    """Lines of one pen, as one shape."""
    xs, ys = zip(*(point for line in lines for point in line.points), strict=True)
    left, top = min(xs), max(ys)
    width, height = max(max(xs) - left, 1), max(top - min(ys), 1)
    path = "".join(
        f'<a:{verb}><a:pt x="{_emu(x - left)}" y="{_emu(top - y)}"/></a:{verb}>'
        for line in lines
        for index, (x, y) in enumerate(line.points + line.points[:1] * line.closed)
        for verb in ["lnTo" if index else "moveTo"]
    )
    geometry = (
        '<a:custGeom><a:avLst/><a:gdLst/><a:ahLst/><a:cxnLst/><a:rect l="0" t="0" r="r" b="b"/><a:pathLst>'
        f'<a:path w="{_emu(width)}" h="{_emu(height)}" fill="none">{path}</a:path></a:pathLst>'
        f'</a:custGeom><a:noFill/><a:ln w="{_emu(lines[0].pen.value[0])}">'
        '<a:solidFill><a:srgbClr val="000000"/></a:solidFill></a:ln>'
    )
    return _anchored((left, A4[1] - top, width, height), id, geometry)


def _cell(label: Label, id: int) -> str:
    """A text box with the lines and the type size that the PDF has."""
    lines = [item for item in items_of(Drawing(shapes=[label])) if isinstance(item, Run)]
    size, (x, y) = lines[0].size, label.at
    width, height = (label.room or 24) + 1.4, 1.25 * size * len(lines) + 0.6
    box = (
        x - width / 2 * (label.anchor == "middle"),
        A4[1] - y - label.size / 3 - height / 2,
        width,
        height,
    )
    if label.turn:
        box = (x - label.size / 3 - height / 2, A4[1] - y - width / 2, height, width)
    style = f'<w:rPr><w:i/><w:sz w:val="{max(int(size / 25.4 * 144), 2)}"/></w:rPr>'
    text = "<w:br/>".join(f'<w:t xml:space="preserve">{literal(line.text)}</w:t>' for line in lines)
    content = f"<w:r>{style}{text}</w:r>"
    if code := _FIELDS.get(plain(label.text)):
        content = "".join(
            f"<w:r>{style}{part}</w:r>"
            for part in (
                '<w:fldChar w:fldCharType="begin"/>',
                f"<w:instrText>{code}</w:instrText>",
                '<w:fldChar w:fldCharType="separate"/>',
                "<w:t>2</w:t>",
                '<w:fldChar w:fldCharType="end"/>',
            )
        )
    side = "center" if label.anchor == "middle" else "left"
    place = ";".join(f"{name}:{size:.2f}mm" for name, size in zip(_SIDES, box, strict=True))
    flow = "layout-flow:vertical;mso-layout-flow-alt:bottom-to-top" * bool(label.turn)
    # In the older notation, since LibreOffice misplaces the newer text boxes of a first page's header.
    return (
        f'<w:r><w:pict><v:shape id="cell{id}" type="#_x0000_t202" filled="f" stroked="f" '
        f'style="position:absolute;{place};z-index:-{id};v-text-anchor:middle;'
        'mso-position-horizontal-relative:page;mso-position-vertical-relative:page">'
        f'<v:textbox inset="0,0,0,0" style="{flow}"><w:txbxContent><w:p><w:pPr>'
        f'<w:pStyle w:val="TableText"/><w:jc w:val="{side}"/>{style}</w:pPr>{content}</w:p>'
        "</w:txbxContent></v:textbox></v:shape></w:pict></w:r>"
    )

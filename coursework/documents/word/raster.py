"""A picture as a black and white PNG, as fine as a laser printer."""

import io
import math
from collections.abc import Iterator
from functools import lru_cache
from itertools import cycle, pairwise

from PIL import Image, ImageDraw, ImageFont

from calc.drawing import Point
from coursework.documents.graphics.fonts import FOLDER, face
from coursework.documents.graphics.picture import Path, Picture, Ring, Run

_DPI = 600
_DOTS = _DPI / 25.4  # in a millimetre


def png(picture: Picture) -> bytes:
    image = Image.new("1", (round(picture.width * _DOTS), round(picture.height * _DOTS)), 1)
    pen = ImageDraw.Draw(image)

    def dot(x: float, y: float) -> Point:
        return (x - picture.left) * _DOTS, (picture.bottom + picture.height - y) * _DOTS

    for item in picture.items:
        if isinstance(item, Run):
            _write(image, item, dot(item.x, item.y))
        elif isinstance(item, Ring):
            r = item.radius + item.width / 2
            pen.circle(dot(item.x, item.y), r * _DOTS, outline=0, width=round(item.width * _DOTS))
        else:
            if item.filled:
                pen.polygon([dot(*point) for point in item.points], fill=0)
            for stroke in _strokes(item):
                points = [dot(*point) for point in stroke]
                pen.line(points, fill=0, width=round(item.width * _DOTS), joint="curve")
    output = io.BytesIO()
    image.save(output, "PNG", dpi=(_DPI, _DPI), compress_level=3)
    return output.getvalue()


def _strokes(path: Path) -> Iterator[tuple[Point, ...]]:
    points = path.points + path.points[:2] * path.closed
    if not path.dashes:
        yield points
        return
    for (x0, y0), (x1, y1) in pairwise(points[: len(path.points) + path.closed]):
        length, done = math.hypot(x1 - x0, y1 - y0), 0.0
        for index, dash in enumerate(cycle(path.dashes)):
            if done >= length:
                break
            if index % 2 == 0:
                shares = (done / length, min(done + dash, length) / length)
                yield tuple((x0 + (x1 - x0) * s, y0 + (y1 - y0) * s) for s in shares)
            done += dash


@lru_cache(maxsize=32)
def _font(italic: bool, dots: int) -> ImageFont.FreeTypeFont:
    path = FOLDER / f"{face(italic).name}.ttf"
    return ImageFont.truetype(path, dots, layout_engine=ImageFont.Layout.BASIC)


def _write(image: Image.Image, run: Run, at: Point) -> None:
    font = _font(run.italic, round(run.size * _DOTS))
    if not run.turn:
        ImageDraw.Draw(image).text(at, run.text, 0, font, "ls")
        return
    reach = math.ceil(font.getlength(run.text) + font.size)
    mask = Image.new("1", (2 * reach, 2 * reach), 0)
    ImageDraw.Draw(mask).text((reach, reach), run.text, 1, font, "ls")
    image.paste(0, (round(at[0]) - reach, round(at[1]) - reach), mask.rotate(run.turn))

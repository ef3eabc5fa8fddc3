# SPDX-License-Identifier: GPL-2.0-only
"""Image files, written from their specifications with every option in the caller's hands.

Pillow compresses the pixels of JPEG and WebP.
"""

import functools
import importlib
import io
import struct
import zlib

from testbed import host

GREY, RGB, PALETTE, GREY_ALPHA, RGBA = 0, 2, 3, 4, 6
# left, top, and the steps across and down
ADAM7 = ((0, 0, 8, 8), (4, 0, 8, 8), (0, 4, 4, 8), (2, 0, 4, 4), (0, 2, 2, 4), (1, 0, 2, 2),
         (0, 1, 1, 2))
# Each index is the colour that its LED shows.
COLOURS = bytes([0, 0, 0, 255, 0, 0, 0, 255, 0, 255, 255, 0])


def rows_of(text):
    return [[int(pixel) for pixel in row] for row in text.split("/")]


def chunk(kind, data=b""):
    return struct.pack(">I", len(data)) + kind + data + struct.pack(">I", zlib.crc32(kind + data))


def _raster(rows, depth, interlaced):
    data = b""
    for left, top, across, down in ADAM7 if interlaced else [(0, 0, 1, 1)]:
        for row in rows[top::down]:
            bits = "".join(f"{sample:0{depth}b}" for pixel in row[left::across]
                           for sample in (pixel if isinstance(pixel, tuple) else [pixel]))
            bits += "0" * (-len(bits) % 8)
            data += b"\0" + int(bits, 2).to_bytes(len(bits) // 8, "big") if bits else b""
    return zlib.compress(data)


def png_start(width, height, kind=PALETTE, depth=8, interlaced=False):
    return b"\x89PNG\r\n\x1a\n" + chunk(
        b"IHDR", struct.pack(">IIBBBBB", width, height, depth, kind, 0, 0, interlaced))


def png(rows, kind=PALETTE, depth=8, interlaced=False, extra=b""):
    palette = chunk(b"PLTE", COLOURS[:3 << depth]) if kind == PALETTE else b""
    return (png_start(len(rows[0]), len(rows), kind, depth, interlaced) + palette + extra
            + chunk(b"IDAT", _raster(rows, depth, interlaced)) + chunk(b"IEND"))


def frame(text, left=0, top=0, ms=50, disposal="keep", **options):
    return dict(rows=rows_of(text), left=left, top=top, ms=ms, disposal=disposal, **options)


def apng(width, height, frames, plays=1, poster=None):
    """Index 0 is transparent. With a poster, the picture in IDAT is no frame."""
    data = png_start(width, height) + chunk(b"acTL", struct.pack(">II", len(frames), plays))
    first = chunk(b"PLTE", COLOURS) + chunk(b"tRNS", b"\0")
    if poster:
        data += first + chunk(b"IDAT", _raster(rows_of(poster), 8, False))
    parts = [data]
    for index, each in enumerate(frames):
        number = 2 * index - (index > 0 and not poster)
        rows, raster = each["rows"], _raster(each["rows"], 8, False)
        parts.append(chunk(b"fcTL", struct.pack(
            ">IIIIIHHBB", number, len(rows[0]), len(rows), each["left"], each["top"], each["ms"],
            1000, ["keep", "clear", "restore"].index(each["disposal"]), each.get("blend", True))))
        parts.append(chunk(b"fdAT", struct.pack(">I", number + 1) + raster) if index or poster
                     else first + chunk(b"IDAT", raster))
    return b"".join(parts) + chunk(b"IEND")


def _gif_frame(each):
    rows, palette = each["rows"], each.get("palette", b"")
    control = struct.pack("<BHB", [0, "keep", "clear", "restore"].index(each["disposal"]) << 2
                          | each.get("transparent", True), each["ms"] // 10, 0)
    place = struct.pack("<HHHHB", each["left"], each["top"], len(rows[0]), len(rows),
                        0x81 * bool(palette) | 0x40 * each.get("interlaced", False))
    if each.get("interlaced"):
        rows = rows[::8] + rows[4::8] + rows[2::4] + rows[1::2]
    # With codes of 8 bits, a clear code before each hundred pixels keeps them so.
    pixels = bytes(pixel for row in rows for pixel in row)
    blocks = [b"\x80" + pixels[at:at + 100] for at in range(0, len(pixels), 100)] + [b"\x81"]
    return (b"!\xf9\4" + control + b"\0," + place + palette + b"\7"
            + b"".join(bytes([len(block)]) + block for block in blocks) + b"\0")


def gif(width, height, frames, plays=1):
    """Index 0 is transparent, unless a frame says otherwise."""
    loop = b"!\xff\x0bNETSCAPE2.0\3\1" + struct.pack("<H", max(plays - 1, 0)) + b"\0"
    return (b"GIF89a" + struct.pack("<HHBBB", width, height, 0x81, 1, 0) + COLOURS
            + loop * (plays != 1) + b"".join(map(_gif_frame, frames)) + b";")


@functools.cache
def pillow(module="Image"):
    host.need("python3-pil")
    importlib.invalidate_caches()
    return importlib.import_module(f"PIL.{module}")


def painted(text, colours, zoom=1):
    """Each character is a pixel of its colour, or a square of them. Others are transparent."""
    rows = text.split("/")
    image = pillow().new("RGBA", (len(rows[0]), len(rows)))
    image.putdata([pillow("ImageColor").getcolor(colours.get(each, "#0000"), "RGBA")
                   for each in "".join(rows)])
    return image.resize((zoom * image.width, zoom * image.height), pillow().NEAREST)


def saved(image, kind="PNG", **options):
    file = io.BytesIO()
    image.save(file, kind, **options)
    return file.getvalue()


def _riff_chunk(kind, data):
    return kind + struct.pack("<I", len(data)) + data + bytes(len(data) % 2)


def _triples(*numbers):
    return b"".join(number.to_bytes(3, "little") for number in numbers)


@functools.cache
def _webp_pixels(text):
    image = painted(text, {"1": "red", "2": "lime", "3": "yellow"})
    return saved(image, "WEBP", lossless=True)[12:]


def _webp_frame(each):
    rows = each["rows"]
    assert each["left"] % 2 == each["top"] % 2 == 0
    fields = _triples(each["left"] // 2, each["top"] // 2, len(rows[0]) - 1, len(rows) - 1,
                      each["ms"])
    flags = ["keep", "clear"].index(each["disposal"]) | 2 * (not each.get("blend", True))
    pixels = _webp_pixels("/".join("".join(map(str, row)) for row in rows))
    return _riff_chunk(b"ANMF", fields + bytes([flags]) + pixels)


def webp(width, height, frames, plays=1):
    """Index 0 is transparent."""
    return _riff_chunk(b"RIFF", b"WEBP" + _riff_chunk(
        b"VP8X", b"\x12\0\0\0" + _triples(width - 1, height - 1)) + _riff_chunk(
        b"ANIM", struct.pack("<IH", 0, plays)) + b"".join(map(_webp_frame, frames)))

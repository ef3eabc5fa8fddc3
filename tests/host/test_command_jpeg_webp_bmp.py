# SPDX-License-Identifier: GPL-2.0-only
"""linedisp image: JPEG, WebP and BMP, and the names of the formats that it refuses."""

import gzip
import random
import struct

import pytest

from lib.command import FileDisplay, error, output, parse
from lib.images import frame, painted, pillow, saved, webp

COLOURS = {"0": "black", "1": "red", "2": "lime", "3": "yellow"}
PICTURE = "120/003"
CUT_OFF = "error: the image is cut off"


def parsed(*files):
    return parse("image", [(0, data) for data in files])


def picture(mode="RGB", zoom=1):
    return painted(PICTURE, COLOURS, zoom).convert(mode)


def shown(root, data, width, height):
    panel = FileDisplay(root, width=width, height=height, pixels=b"", color="red")
    output(root, "image", "--fit", stdin=data)
    leds = "".join(map(str, (panel.sysfs / "pixels").read_bytes()))
    return "/".join(leds[at:at + width] for at in range(0, len(leds), width))


@pytest.mark.parametrize("kind, mode, options, leds", [
    ("JPEG", "RGB", {}, PICTURE),
    ("JPEG", "RGB", dict(progressive=True), PICTURE),
    ("JPEG", "CMYK", {}, PICTURE),
    ("JPEG", "L", {}, "010/001"),
    ("WEBP", "RGB", {}, PICTURE),
    ("WEBP", "RGB", dict(lossless=True), PICTURE),
    ("BMP", "RGB", {}, PICTURE),
    ("BMP", "RGBA", {}, PICTURE),
    ("BMP", "P", {}, PICTURE),
])
def test_every_kind(tmp_path, kind, mode, options, leds):
    assert shown(tmp_path, saved(picture(mode, 17), kind, **options), 3, 2) == leds


def test_transparency_and_a_single_bit():
    image = painted("1.1", {"1": "red"})
    image.putpixel((2, 0), (255, 255, 255, 100))
    assert parsed(saved(image, "WEBP", lossless=True), saved(image, "WEBP", quality=100),
                  saved(painted("10", {"1": "white"}).convert("1"), "BMP")) == ["100", "100", "30"]


def test_a_bmp_may_start_with_its_top_row():
    data = saved(picture(), "BMP")
    assert parsed(data[:22] + struct.pack("<i", -2) + data[26:]) == ["003/120"]


def exif(order, orientation):
    return b"Exif\0\0" + {"<": b"II", ">": b"MM"}[order] + struct.pack(
        f"{order}HIHHHIHHI", 42, 8, 1, 0x112, 3, 1, orientation, 0, 0)


@pytest.mark.parametrize("orientation, leds", enumerate([
    PICTURE, PICTURE, "021/300", "300/021", "003/120", "10/20/03", "01/02/30", "30/02/01",
    "03/20/10", PICTURE]))
def test_a_photograph_is_turned_upright(tmp_path, orientation, leds):
    data = saved(picture(zoom=16), "JPEG", exif=exif("<>"[orientation % 2], orientation))
    assert shown(tmp_path, data, leds.index("/"), leds.count("/") + 1) == leds


def test_a_photograph_that_is_scaled_may_have_more_pixels(tmp_path):
    data = saved(picture("L").resize((7500, 5000), pillow().NEAREST), "JPEG")
    assert shown(tmp_path, data, 3, 2) == "010/001"
    assert "over 32 megapixels" in error(tmp_path, "image", stdin=data)


def test_an_animated_webp():
    frames = [frame("1111", ms=20), frame("22", left=2, ms=1500, disposal="clear"),
              frame("30", ms=0), frame("02", blend=False)]
    first, second = (painted(text, COLOURS) for text in ("120", "031"))
    assert parsed(webp(4, 1, frames), saved(first, "WEBP", save_all=True, append_images=[second],
                                            duration=70, lossless=True)) == [
        "1111 20 1122 1500 3100 100 0200", "120 70 031"]


@pytest.fixture
def whole():
    noise = pillow().frombytes("RGB", (16, 16), random.Random(3).randbytes(768))
    return {"JPEG": saved(noise, "JPEG", quality=30), "WEBP": saved(picture(), "WEBP"),
            "BMP": saved(noise.resize((8, 8)), "BMP"),
            "movie": webp(2, 1, [frame("12"), frame("21")])}


@pytest.mark.parametrize("kind, spare", [("JPEG", 2), ("WEBP", 0), ("BMP", 0), ("movie", 0)])
def test_a_file_that_is_cut_off_is_shown_only_if_it_has_all_its_pixels(whole, kind, spare):
    data = whole[kind]
    first, *answers = parsed(*(data[:size] for size in range(len(data), 11, -1)))
    assert not first.startswith("error") and answers[:spare] == [first] * spare
    # A WebP's last byte may be padding.
    assert set(answers[spare + (kind == "movie"):]) == {CUT_OFF}


def test_damage_gives_an_error_or_a_picture(whole):
    rng = random.Random(4)
    for data in whole.values():
        files = [bytearray(data) for _ in range(100)]
        for each in files:
            each[rng.randrange(len(data))] ^= 1 << rng.randrange(3)
        assert 0 < sum(answer.startswith("error: ") for answer in parsed(*files)) < 100


def patched(data, at, new):
    return data[:at] + new + data[at + len(new):]


def test_a_refusal_gives_its_cause_and_changes_nothing(tmp_path):
    panel = FileDisplay(tmp_path, width=4, height=2, pixels=b"\1" * 8)
    bmp, jpeg = saved(picture("P"), "BMP"), saved(picture(), "JPEG", progressive=True)
    for data, cause in (
            (patched(bmp, 18, struct.pack("<ii", 8000, -4001)), "over 32 megapixels"),
            (patched(bmp, 30, b"\1"), "compressed with RLE"),
            (patched(jpeg, jpeg.index(b"\xff\xc2") + 5, b"\x75\x30" * 2), "over 320 MiB"),
            (webp(8000, 4001, [frame("1")]), "over 32 megapixels"),
            (webp(5600, 5600, [frame("1")] * 64), "over 2000 megapixels in all"),
            (webp(2, 1, []), "no picture"),
            (saved(picture(), "TIFF"), '"TIFF image'),
            (saved(picture(zoom=16), "ICO"), "icon"),
            (saved(picture(), "PDF"), '"PDF document'),
            (b'<?xml version="1.0"?>\n<svg xmlns="http://www.w3.org/2000/svg"/>\n', '"SVG'),
            (b"\0\0\0\x18ftypheic\0\0\0\0mif1heic", "HEIF"),
            (b"\0\0\0\x18ftypavif\0\0\0\0mif1avif", "AVIF"),
            (b"<!DOCTYPE html>\n<html><title>Not found</title></html>\n", '"HTML document'),
            (gzip.compress(bmp), '"gzip')):
        assert cause in error(tmp_path, "image", "--fit", stdin=data)
        assert (panel.sysfs / "pixels").read_bytes() == b"\1" * 8

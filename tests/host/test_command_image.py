# SPDX-License-Identifier: GPL-2.0-only
"""linedisp image: the six Netpbm formats, whole, truncated and oversized."""

import random

import pytest

from lib.command import FileDisplay, error, output, parse

NO_IMAGE = "not a PNG, JPEG, GIF, WebP, BMP, PBM, PGM or PPM image"
MONO = "100000001/011000000"
COLOUR = "012/333"
RGB = [0, 0, 0, 1, 0, 0, 0, 1, 0, 1, 1, 0, 0, 0, 1, 1, 1, 1]
BITS = [int(bit) for bit in MONO.replace("/", "")]
IMAGES = {
    b"P1\n# a comment\n9 2\n100000001\n0 1 1 0 0 0 0 0 0": MONO,
    b"\xef\xbb\xbfP1\r\n9 2\r\n100000001\r\n011000000": MONO,
    b"P2 9 2 9 " + b" ".join(b"5" if bit else b"4" for bit in BITS): MONO,
    b"P3 3 2 1 " + b" ".join(b"%d" % value for value in RGB): COLOUR,
    b"P4 9 2\n\x80\xff\x60\x7f": MONO,
    b"P5 9#comment\n2 255\n" + bytes(127 + bit for bit in BITS): MONO,
    b"P6 3 2 255\n" + bytes(255 * value for value in RGB): COLOUR,
    b"P6 3 2 65535\n" + b"".join(b"\x80\x00" if value else b"\x7f\xff" for value in RGB): COLOUR,
}


def parsed(images, invert=0):
    return parse("image", [(invert, data) for data in images])


def test_every_format():
    assert parsed(IMAGES) == list(IMAGES.values())
    assert parsed(data + b"\n" for data in IMAGES) == list(IMAGES.values())


def test_invert():
    assert parsed([b"P1 2 1 10", b"P3 2 1 1 1 1 1 1 0 1"], invert=1) == ["01", "02"]


def test_a_raster_may_start_with_a_line_feed():
    assert parsed([b"P4 8 1\r\n", b"P4 8 1\r\n\xff"]) == ["00001010", "11111111"]


def test_every_truncation_is_refused():
    answers = parsed(data[:size] for data in IMAGES for size in range(len(data)))
    assert set(answers) == {"error: the image is empty", "error: the image is cut off",
                            f"error: {NO_IMAGE}"}


def test_malformed_and_oversized_images_are_refused():
    causes = {"P1 1 1 1".encode("utf-16"): "UTF-16",
              b"MM\0*": NO_IMAGE, b"P7 1 1": NO_IMAGE, b"P1 0 1 ": "no pixels",
              b"P1 -1 1 1": "where a number belongs", b"P1 1 1 2": "above its maximum",
              b"P2 1 1 0 0": "not 1 to 65535", b"P5 1 1 65536 \0\0": "not 1 to 65535",
              b"P4 8000 4001 " + bytes(33): "over 32", b"P1 4294967297 1 1": "over 32",
              b"P6 65536 65536 255 ": "over 32", b"P1 1 " + b"9" * 9999: "over 32",
              b"P1 1 1 1 1": "more data", b"P4 8 1 " + bytes(9999): "more data"}
    for (data, cause), answer in zip(causes.items(), parsed(causes)):
        assert cause in answer, data


def test_a_large_image():
    assert parsed([b"P4 256 256 " + b"\xff" * 8192]) == ["/".join(["1" * 256] * 256)]


def test_damaged_images_give_an_error_or_a_rectangle():
    rng = random.Random(5)
    images = [bytearray(data) for data in IMAGES for _ in range(300)]
    for data in images:
        data[rng.randrange(len(data))] = rng.choice(b"0129 #\n\r\0\xff")
    good = [answer for answer in parsed(images) if not answer.startswith("error: ")]
    assert 0 < len(good) < len(images)
    assert all(len(set(map(len, answer.split("/")))) == 1 for answer in good)


@pytest.fixture
def panel(tmp_path):
    return FileDisplay(tmp_path, width=5, height=4, pixels=b"\1" * 20)


def pixels(panel):
    return "".join(map(str, (panel.sysfs / "pixels").read_bytes()))


def test_an_image_is_centred_in_the_colours_that_the_board_has(panel):
    image = b"P6 3 2 1\n" + bytes(RGB)
    output(panel.root, "image", stdin=image)
    assert pixels(panel) == "00000" "00110" "01110" "00000"
    panel.set(color="red")
    output(panel.root, "image", "-", stdin=image)
    assert pixels(panel) == "00000" "00120" "03330" "00000"


@pytest.mark.parametrize("path, data, cause", [
    ("wide.pbm", b"P1 6 1 111111", "the image is 6x1; scale it to linedisp0's 5x4"),
    ("short.pbm", b"P1 2 2 11", "short.pbm: the image is cut off"),
    ("/dev/zero", None, NO_IMAGE),
    ("missing.pbm", None, "missing.pbm: No such file"),
    (".", None, "Is a directory"),
])
def test_a_refusal_changes_nothing(panel, path, data, cause):
    if data:
        (panel.root / path).write_bytes(data)
    assert cause in error(panel.root, "image", path)
    assert pixels(panel) == "1" * 20

# SPDX-License-Identifier: GPL-2.0-only
"""linedisp image: PNG and GIF in all their forms, scaled, animated, oversized and broken."""

import os
import random
import struct
import subprocess
import zlib

import pytest

from lib import command, images
from lib.command import FileDisplay, error, output, parse
from lib.images import GREY, GREY_ALPHA, PALETTE, RGB, RGBA, apng, chunk, frame, gif, png, rows_of
from testbed import host

RANDOM = random.Random(1)
COLOUR = "/".join("".join(RANDOM.choices("0123", k=11)) for _ in range(10))
MONO = COLOUR.translate(str.maketrans("23", "01"))
ANIMATED = pytest.mark.parametrize("make", [gif, apng])


def parsed(*files, invert=0):
    return parse("image", [(invert, data) for data in files])


def samples(text, kind, depth):
    """Only just lit, and only just dark."""
    top, half = (1 << depth) - 1, 1 << depth - 1

    def pixel(led):
        grey, rgb = half - 1 + led, (half - 1 + led % 2, half - 1 + led // 2, 0)
        return {PALETTE: led, GREY: grey, GREY_ALPHA: (grey, top), RGB: rgb,
                RGBA: (*rgb, top)}[kind]

    return [[pixel(led) for led in row] for row in rows_of(text)]


@pytest.mark.parametrize("interlaced", [False, True])
@pytest.mark.parametrize("kind, depths", [(GREY, (1, 2, 4, 8, 16)), (PALETTE, (1, 2, 4, 8)),
                                          (GREY_ALPHA, (8, 16)), (RGB, (8, 16)), (RGBA, (8, 16))])
def test_every_kind_of_png(kind, depths, interlaced):
    for depth in depths:
        whole = MONO if kind in (GREY, GREY_ALPHA) or depth == 1 else COLOUR
        pictures = [whole, "1", whole[:11], "1/0/1"]
        assert parsed(*(png(samples(each, kind, depth), kind, depth, interlaced)
                        for each in pictures)) == pictures


def test_what_is_transparent_is_dark_even_in_the_negative():
    files = [png([[(255, 0), (255, 127), (255, 128), (0, 255), (0, 0)]], GREY_ALPHA),
             png([[1, 2, 0, 3]], extra=chunk(b"tRNS", b"\xff\0\xff\x40")),
             png([[65535, 65534, 0]], GREY, 16, extra=chunk(b"tRNS", b"\xff\xff")),
             gif(3, 1, [frame("01", left=1)])]
    assert parsed(*files) == ["00100", "0200", "010", "001"]
    assert parsed(*files, invert=1) == ["00010", "0130", "001", "002"]


def test_every_kind_of_gif():
    swapped = images.COLOURS[:3] + images.COLOURS[6:9] + images.COLOURS[3:6] + images.COLOURS[9:]
    assert parsed(gif(11, 10, [frame(COLOUR)]), gif(11, 10, [frame(COLOUR, interlaced=True)]),
                  gif(2, 1, [frame("12", palette=swapped)]), gif(0, 0, [frame("12", left=1)]),
                  gif(2, 1, [frame("123/333", left=1)]), gif(1, 1, [frame("1", left=9)]),
                  gif(2, 1, [frame("19")])) == [COLOUR, COLOUR, "21", "012", "01", "0", "10"]


@ANIMATED
@pytest.mark.parametrize("disposal, after", [("keep", "3221"), ("clear", "3001"),
                                             ("restore", "3111")])
def test_delays_and_disposal(make, disposal, after):
    frames = [frame("1111", ms=20), frame("22", left=1, ms=1500, disposal=disposal),
              frame("30", ms=0), frame("0")]
    assert parsed(make(4, 1, frames)) == [f"1111 20 1221 1500 {after} 100 {after}"]


def test_a_frame_may_cover_what_is_beneath():
    assert parsed(gif(2, 1, [frame("11"), frame("02", transparent=False)]),
                  apng(2, 1, [frame("11"), frame("02", blend=False)]),
                  apng(2, 1, [frame("10"), frame("02")], poster="33")) == [
        "11 50 02", "11 50 02", "10 50 12"]


WHOLE = [png(rows_of(COLOUR), interlaced=True), gif(2, 1, [frame("12"), frame("21")], plays=0),
         apng(2, 1, [frame("12"), frame("21")])]


@pytest.mark.parametrize("data, spare", zip(WHOLE, (12, 1, 12)), ids=["png", "gif", "apng"])
def test_a_file_that_is_cut_off_is_shown_only_if_it_has_all_its_pixels(data, spare):
    whole, *answers = parsed(*(data[:size] for size in range(len(data), 3, -1)))
    assert answers[:spare] == [whole] * spare
    # Nothing says how many frames a GIF has.
    early_ends = ["12"] if data.startswith(b"GIF") else []
    assert {each for each in answers[spare:] if each != "error: the image is cut off"} == set(
        early_ends)


def test_what_other_programs_overlook_is_shown():
    def with_bad_checksum(data, kind):
        at = data.index(kind)
        end = at + 4 + int.from_bytes(data[at - 4:at], "big")
        return data[:end] + b"????" + data[end + 4:]

    text, movie = chunk(b"tEXt", b"Title\0a"), WHOLE[2]
    count, control = movie[33:53], movie[53:91]
    assert (count[4:8], control[4:8]) == (b"acTL", b"fcTL")
    assert parsed(with_bad_checksum(png([[1, 2]], extra=text), b"tEXt"),
                  with_bad_checksum(png([[1, 2]], extra=chunk(b"tRNS", b"\xff\0")), b"tRNS"),
                  with_bad_checksum(movie[:33] + text + movie[33:], b"tEXt"),
                  movie[:33] + control + count + movie[91:], movie + b"junk",
                  WHOLE[1][:-1] + b"\0;", WHOLE[1] + b"junk") == ["12", "02"] + ["12 50 21"] * 5
    assert all("damaged" in answer for answer in parsed(
        with_bad_checksum(WHOLE[0], b"IDAT"), with_bad_checksum(movie, b"PLTE")))


def test_damage_gives_an_error_or_a_picture():
    rng = random.Random(2)
    files = [bytearray(data) for data in WHOLE for _ in range(300)]
    for data in files:
        data[rng.randrange(8, len(data))] ^= 1 << rng.randrange(8)
    answers = parsed(*files)
    # A still PNG has checksums for all that makes its picture.
    assert {each for each in answers[:300] if not each.startswith("error: ")} == {COLOUR}
    for moving in answers[300:600], answers[600:]:
        assert 0 < sum(each.startswith("error: ") for each in moving) < 300


@pytest.fixture
def panel(tmp_path):
    return FileDisplay(tmp_path, width=4, height=2, pixels=b"\3" * 8, color="red")


def pixels(panel):
    return "".join(map(str, (panel.sysfs / "pixels").read_bytes()))


def enlarged(text, times):
    return [[pixel for pixel in row for _ in range(times)]
            for row in rows_of(text) for _ in range(times)]


@pytest.mark.parametrize("data, shown", [
    (png(enlarged("1203/0021", 25)), "1203" "0021"),
    (png(rows_of("12")), "1122" "1122"),
    (png(enlarged("12/30", 7)), "0120" "0300"),
    (png([[1] * 400]), "1111" "0000"),
    (png(rows_of("11101000/11000000/00000000/00000000")), "1000" "0000"),
    (png(rows_of("110000/110000/110000")), "1000" "1000"),
    (gif(40, 20, [dict(frame("0"), rows=enlarged("1203/0021", 10))]), "1203" "0021"),
    (b"P5 600 300 255\n" + (b"\xff" * 150 + bytes(450)) * 300, "1000" "1000"),
], ids=range(8))
def test_fit_keeps_the_shape_and_lights_what_is_mostly_bright(panel, data, shown):
    assert output(panel.root, "image", "--fit", stdin=data) == ""
    assert pixels(panel) == shown


def huge_gif_frame():
    data = gif(1, 1, [frame("1"), frame("2")])
    at = data.rindex(b",")
    return data[:at + 5] + struct.pack("<HH", 8000, 4001) + data[at + 9:]


@pytest.mark.parametrize("data, cause", [
    (png(rows_of("11111")), "the image is 5x1; scale it to linedisp0's 4x2 with --fit"),
    (images.png_start(8000, 4001, GREY) + chunk(b"IDAT"), "over 32 megapixels"),
    (images.png_start(2**31 - 1, 2**31 - 1, GREY) + chunk(b"IDAT"), "over 32 megapixels"),
    (apng(8000, 4001, [frame("1")]), "over 32 megapixels"),
    (gif(8000, 4001, [frame("1")]), "over 32 megapixels"),
    (huge_gif_frame(), "over 32 megapixels"),
    (gif(2, 1, [frame("12")] * 50)[:-9], "cut off"),
    (apng(2, 1, [frame("12")] * 50)[:-24] + bytes(8) + chunk(b"IEND").rjust(16), "damaged"),
    (gif(2, 1, []), "no picture"),
    (gif(5600, 5600, [frame("1")] * 64), "over 2000 megapixels in all"),
    (apng(5600, 5600, [frame("1")] * 64), "over 2000 megapixels in all"),
], ids=range(11))
def test_a_refusal_changes_nothing(panel, data, cause):
    assert cause in error(panel.root, "image", stdin=data)
    assert pixels(panel) == "3" * 8


def test_the_largest_image(panel):
    rows = (b"\0" + b"\xff" * 250 + bytes(750)) * 4000
    data = images.png_start(8000, 4000, GREY, 1) + chunk(b"IDAT", zlib.compress(rows))
    (panel.root / "large.png").write_bytes(data + chunk(b"IEND"))
    host.run([command.program("plain"), "image", "--fit", "large.png"], panel.root)
    assert pixels(panel) == "1000" "1000"


@pytest.mark.parametrize("side, lines", [(8, 0), (4200, 1)])
def test_a_terminal_is_told_once_of_a_long_wait(panel, side, lines):
    (panel.root / "movie").write_bytes(gif(side, side, [frame("1", ms=20)] * 4))
    screen, terminal = os.openpty()
    subprocess.run([command.program("plain"), "image", "--fit", "movie"], cwd=panel.root,
                   stderr=terminal, check=True)
    os.write(terminal, b"end")
    with open(screen, "rb", 0) as shown, open(terminal):
        said = b""
        while not said.endswith(b"end"):
            said += shown.read(999)
    assert said.count(b"a large animation") == lines


def held_at_the_first_frame(panel, data):
    """The most that the command has held by then, in KiB. It has read the whole file."""
    (panel.root / "movie").write_bytes(data)
    panel.set(pixels=b"\3" * 8)
    with subprocess.Popen([command.program("plain"), "image", "movie"], cwd=panel.root) as player:
        while pixels(panel) == "3" * 8:
            assert player.poll() is None
        status = open(f"/proc/{player.pid}/status").read()
        player.terminate()
    assert player.returncode == 0
    return int(status.partition("VmHWM:")[2].split()[0])


@pytest.mark.parametrize("make", [gif, apng, images.webp])
def test_memory_does_not_grow_with_the_frames(panel, make):
    """A record of 56 bytes for each, as giflib can keep, would be 2 MiB."""
    few, many = (held_at_the_first_frame(panel, make(4, 2, [frame("12")] * count, plays=0))
                 for count in (2, 40000))
    assert many - few < 1024

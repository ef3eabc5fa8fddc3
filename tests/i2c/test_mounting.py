# SPDX-License-Identifier: GPL-2.0-only
"""Boards in rows, turned, in a mirror and by name, as users have reported them."""

import errno
import struct

import pytest
from lib import panels
from lib.display import Display, refused
from lib.seg7 import lit
from lib.sim_i2c import BusDisplay

FOUR = (0x70, 0x71, 0x72, 0x73)


def snake(bus):
    """What one sees of boards 0 and 1 above 3 and 2, with the lower two upside down."""
    first, second, third, fourth = (chip.rows for chip in bus.chips())
    lower = ["".join(row)[::-1] for row in zip(third, fourth)][::-1]
    return ["".join(row) for row in zip(first, second)] + lower


@pytest.fixture
def square(i2c):
    extra = {"framebuffer": 1} if i2c.vm.kernel.has("FB") else {}
    return i2c.display("8x8", FOUR, rows=2, board_order="0,1,3,2", board_rotate="0,0,180,180",
                       font="6x14", **extra)


@pytest.mark.checked
def test_four_boards_in_a_snake_are_one_picture(square):
    assert (square["width"], square["height"]) == ("16", "16")
    picture = panels.noise(square, 1)
    square["pixels"] = bytes(map(int, "".join(picture)))
    assert snake(square.bus) == picture

    square.echo("42")
    seen = snake(square.bus)
    assert ["1" in row for row in seen] == [False] + [True] * 14 + [False]
    assert square.read_bytes("pixels") == bytes(map(int, "".join(seen)))
    drawn = square.vm.sh("LANG=C linedisp show").replace(" ", "").splitlines()
    assert drawn == [row.replace("0", ".").replace("1", "#") for row in seen]

    square["mirror"] = 1
    assert snake(square.bus) == [row[::-1] for row in seen]


@pytest.mark.needs("FB")
def test_the_framebuffer_has_that_picture_too(square):
    picture = panels.noise(square, 2)
    square.vm.write("/dev/fb0", b"".join(struct.pack("<I", 0xffffff * int(pixel))
                                         for pixel in "".join(picture)))
    assert snake(square.bus) == picture
    assert square.vm.read("/sys/class/graphics/fb0/virtual_size") == "16,16\n"


@pytest.mark.needs("OF_OVERLAY")
@pytest.mark.parametrize("angles", ["linedisp,board-rotate = <0 0 180 180>;",
                                    'linedisp,board-rotate-text = "0:0:180:180";'])
def test_a_node_mounts_them_too(i2c, angles):
    display = BusDisplay(i2c.node("8x8", f"""compatible = "linedisp,ht16k33-8x8"; {angles}
        linedisp,rows = <2>; linedisp,board-order = [00 01 03 02]; linedisp,mirror;""", FOUR))
    picture = panels.noise(display, 3)
    display["pixels"] = bytes(map(int, "".join(picture)))
    assert snake(display.bus) == [row[::-1] for row in picture]


def test_boards_that_are_each_turned_still_make_a_row(i2c):
    display = i2c.display("8x8", FOUR[:2], board_rotate=90)
    display["pixels"] = bytes([1] + [0] * 8 + [1] + [0] * 118)
    assert display["width"] == "16"
    assert panels.lit_pixels(display.bus.rows()) == {(7, 0): 1, (15, 1): 1}


def test_a_clock_seen_in_a_mirror(i2c):
    display = i2c.display("7seg", mirror=1, message="12:34")
    assert (display.bus.shown(), display["segments"]) == ("72 79 : 6D 30", "06 5b 4f 66")
    drawn = i2c.vm.sh("linedisp show")
    for wrong in ("2", "-1", "yes", ""):
        with refused(errno.EINVAL):
            display["mirror"] = wrong
    assert display["mirror"] == "1"
    display["mirror"] = 0
    assert (display.bus.shown(), i2c.vm.sh("linedisp show")) == (lit("12:34"), drawn)


def test_digit_boards_in_another_order_keep_their_colons(i2c):
    display = i2c.display("7seg", FOUR[:2], board_order="1,0")
    display.echo("12:345678")
    assert (display.bus.shown(), display["indicators"]) == (lit("567812:34"), "colon=1 colon-2=0")
    drawn = i2c.vm.sh("linedisp show")
    display["rotate"] = 180
    assert (i2c.vm.sh("linedisp show"), display["indicators"]) == (drawn, "colon=0 colon-2=1")


def test_a_label_finds_the_display(i2c):
    assert i2c.display()["label"] == ""
    i2c.rmmod()
    bus = i2c.bus(nr=2)
    assert i2c.modprobe("modprobe ht16k33_seg bus=2 label=Hall-2").status == 0
    i2c.vm.sh("linedisp -d Hall-2 write 42")
    assert (bus.shown(), Display(i2c.vm, 1)["label"]) == (lit("  42"), "Hall-2")


@pytest.mark.checked
@pytest.mark.needs("OF_OVERLAY")
@pytest.mark.parametrize("label, cause", [("hall", "another display"), ("Front panel", "letters")])
def test_a_node_whose_label_is_of_no_use_still_gives_a_display(i2c, label, cause):
    i2c.bus(nr=2)
    assert i2c.modprobe("modprobe ht16k33_seg bus=2 label=hall").status == 0
    i2c.node("7seg", f'compatible = "linedisp,ht16k33-7seg"; label = "{label}";')
    assert Display(i2c.vm, 1)["label"] == "" and cause in i2c.complaint()

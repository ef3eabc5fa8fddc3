# SPDX-License-Identifier: GPL-2.0-only
"""All that displays have works on the IS31FL3731, the IS31FL3730 and the TM1650 too."""

import re
import struct

import pytest
from lib import fonts, panels
from lib.display import zones
from lib.i2c_boards import (HD, MICRODOT, SCROLL_PHAT, SIZES, TM1650, compatible, complaint,
                            drawn, each_board, each_kind, each_kind_of_matrix, frame, is_blank,
                            load, look, messages, modprobe, seen, start)
from lib.sim_i2c import ADAPTERS, BusDisplay, address_of, chip_of, modprobe_line, module_of

LARGE_F = ["11111", "10000", "10000", "11110", "10000", "10000", "10000"]
SMALL_F = ["111", "100", "110", "100", "100"]
BRIGHTNESS = {"is31fl3731": ("128", "255"), "is31fl3730": ("32", "128"), "tm1650": ("8", "8")}


def clockwise(rows):
    return ["".join(column) for column in zip(*reversed(rows))]


def claimed(vm):
    return vm.sh("i2cdetect -y -q 1").count("UU")


@each_board
def test_a_board_starts_blank_shows_text_and_ends_dark(i2c, board):
    load(i2c, board)
    bus = i2c.bus(board)
    bus.new_device(board)
    display = BusDisplay(bus)
    assert not any(view.shown.strip("0 \n") for view in bus.history())
    assert (display["brightness"], display["max_brightness"]) == BRIGHTNESS[chip_of(board)]
    display.echo(42)
    assert not is_blank(bus)
    bus.delete_device(address_of(board))
    assert not any(chip.running for chip in bus.chips())
    assert messages(i2c.vm) == []


@pytest.mark.parametrize("board, addresses", [(HD, 1), (MICRODOT, 3), (TM1650, 8)])
@pytest.mark.smoke
def test_from_modprobe_to_rmmod(i2c, board, addresses):
    bus = i2c.bus(board)
    assert modprobe(i2c, board, modprobe_line(board, message=88, brightness=3))
    assert [look(view) for view in bus.history()] == seen(bus)[-1:]
    assert claimed(i2c.vm) == addresses
    i2c.rmmod(module_of(board))
    assert bus.dark() and claimed(i2c.vm) == 0 and not i2c.vm.exists("/dev/linedisp")


@each_board
@pytest.mark.needs("OF_OVERLAY")
def test_each_board_has_a_compatible(i2c, board):
    bus = i2c.node(board, f'{compatible(board)} linedisp,message = "42";', (address_of(board),),
                   module_of(board))
    assert BusDisplay(bus)["board"] == board.removeprefix(f"{chip_of(board)}-")
    assert not is_blank(bus)


@pytest.mark.parametrize("board", SIZES)
def test_every_pixel_is_wired(i2c, board):
    """Picture n has the pixels whose number has bit n, so no two are lit in the same ones."""
    display, (width, height) = start(i2c, board), SIZES[board]
    assert (display["width"], display["height"]) == (str(width), str(height))
    for bit in range((width * height).bit_length()):
        pixels = bytes(number >> bit & 1 for number in range(1, width * height + 1))
        display["pixels"] = pixels
        assert frame(display.bus.rows()) == pixels == display.read_bytes("pixels")
        assert not any(chip.marks for chip in display.bus.chips())


@pytest.mark.parametrize("board, font, letter", [
    (HD, "5x7", LARGE_F), (SCROLL_PHAT, "3x5", SMALL_F), (MICRODOT, "5x7", LARGE_F)])
@pytest.mark.needs("FW_LOADER")
def test_fonts(i2c, board, font, letter):
    display = start(i2c, board)
    assert display["font"] == font
    fonts.install(i2c.vm, "own", fonts.psf2({"F": ["101", "010", "100"]}))
    for name, shape in ((font, letter), ("3x5", SMALL_F), ("own", ["101", "010", "100"])):
        display["font"] = name
        display.echo("F")
        assert fonts.cropped(display.bus.rows()) == shape
    i2c.vm.sh(f"rm -r {fonts.FOLDER}")


@pytest.mark.parametrize("board, step", [(HD, 1), (SCROLL_PHAT, 1), (TM1650, 1), (MICRODOT, 5)])
def test_long_text_scrolls_to_the_left(i2c, board, step):
    """A TM1650 takes its digits one at a time, so only the last view of a step counts."""
    display = start(i2c, board)
    display["scroll_step_ms"] = 120
    display.write("AbCdEFHLPU")
    i2c.vm.sleep(1)
    history = [view for view in display.bus.history() if view.addr == address_of(board)]
    views = [getattr(view, "rows", None) or [view.digits]
             for view, following in zip(history, history[1:]) if following.ns - view.ns > 5e6]
    assert len(views) > 4
    for before, after in zip(views[:4], views[1:]):
        assert [row[step:] for row in before] == [row[:-step] for row in after]


@each_kind
def test_a_style_blinks_its_own_text_only(i2c, board):
    display = start(i2c, board)
    both, first = drawn(display, "FL"), drawn(display, "F")
    display.echo("F\033[5mL")
    for picture in both, first, both:
        i2c.vm.wait_until(lambda: seen(display.bus) == picture)


@each_kind
def test_brightness_and_blinking(i2c, board):
    display = start(i2c, board, brightness=8)
    bright = drawn(display, "FL")
    display["brightness"] = 0
    assert is_blank(display.bus)
    display["brightness"] = 8
    assert seen(display.bus) == bright
    display["blink_rate"] = 1
    i2c.vm.wait_until(lambda: is_blank(display.bus))
    i2c.vm.wait_until(lambda: seen(display.bus) == bright)


@each_kind
def test_an_alert_covers_the_text_for_a_while(i2c, board):
    display = start(i2c, board)
    alert, text = drawn(display, "FL"), drawn(display, 42)
    display.echo("\033[2wFL")
    for picture in alert, text:
        i2c.vm.wait_until(lambda: seen(display.bus) == picture)


@pytest.mark.parametrize("board, layout, whole", [
    (HD, "a=6x7+0+0 b=11x7+6+0", "FL"), (SCROLL_PHAT, "a=4x5+0+0 b=7x5+4+0", "FL"),
    (MICRODOT, "a=12x7+0+0 b=18x7+12+0", "F  L"), (TM1650, "a=2+0 b=2+2", "F L")])
def test_zones(i2c, board, layout, whole):
    display = start(i2c, board)
    display["align"] = "left"
    picture = drawn(display, whole)
    display.echo("")
    for zone, text in zip(zones(display, layout), "FL"):
        zone.echo(text)
    assert seen(display.bus) == picture


@each_kind_of_matrix
def test_pixels_in_every_rotation_and_in_a_mirror(i2c, board):
    display = start(i2c, board)
    for turns in range(4):
        display["rotate"] = 90 * turns
        rows = panels.noise(display, turns)
        display["pixels"] = frame(rows)
        for _ in range(turns):
            rows = clockwise(rows)
        assert display.bus.rows() == rows
    display["rotate"] = 0
    display["mirror"] = 1
    rows = panels.noise(display, 4)
    display["pixels"] = frame(rows)
    assert display.bus.rows() == [row[::-1] for row in rows]


@each_kind_of_matrix
@pytest.mark.needs("FB")
def test_the_framebuffer(i2c, board):
    display = start(i2c, board, framebuffer=1)
    rows = panels.noise(display, 1)
    i2c.vm.write("/dev/fb0", b"".join(struct.pack("<I", 0xffffff * dot) for dot in frame(rows)))
    assert display.bus.rows() == rows


@each_kind
def test_the_same_text_again_sends_nothing(i2c, board):
    display = start(i2c, board, message=42)
    display.echo(42)
    display["brightness"] = display["brightness"]
    assert display.bus.counts().bytes == 0


@pytest.mark.parametrize("board", (HD, MICRODOT, TM1650))
@pytest.mark.ci
def test_every_kind_of_adapter_works(i2c, board):
    load(i2c, board)
    pictures = []
    for adapter in ADAPTERS:
        bus = i2c.bus(board, adapter=adapter)
        bus.new_device(board)
        pictures.append(drawn(BusDisplay(bus), 42))
        assert not i2c.remove_buses()
    assert pictures == pictures[:1] * len(ADAPTERS)


@pytest.mark.parametrize("board, parameters, cause", [
    (HD, "addr=0x70", "0x74.*0x77"), (HD, "addr=0x75", "0x75"), (HD, "addr=0x74,0x75", "addr"),
    (HD, "board=17x7", "scroll-phat-hd"), (HD, "brightness=256", "brightness"),
    (SCROLL_PHAT, "addr=0x64", "0x60.*0x63"), (SCROLL_PHAT, "addr=0x60,0x61", "addr"),
    (SCROLL_PHAT, "brightness=129", "brightness"), (MICRODOT, "board=microdot addr=0x60", "0x61"),
    (TM1650, "addr=0x34", "0x24"), (TM1650, "brightness=9", "brightness"),
])
def test_parameters_that_cannot_work_fail_with_the_cause(i2c, board, parameters, cause):
    bus = i2c.bus(board)
    assert not modprobe(i2c, board, f"modprobe {module_of(board)} bus=1 {parameters}")
    assert re.search(cause, complaint(i2c.vm))
    assert bus.dark() and not i2c.vm.exists("/dev/linedisp")


@pytest.mark.parametrize("board, address, cause", [
    (HD, 0x70, "0x74.*0x77"), (SCROLL_PHAT, 0x64, "0x60.*0x63"), (MICRODOT, 0x62, "0x61"),
    (TM1650, 0x34, "0x24")])
def test_a_wrong_address_is_refused_before_any_transfer(i2c, board, address, cause):
    load(i2c, board)
    bus = i2c.bus(board)
    bus.new_device(board, address)
    assert re.search(cause, complaint(i2c.vm))
    assert bus.counts().transfers == 0 and not i2c.vm.exists("/dev/linedisp")


@pytest.mark.parametrize("board, address", [(MICRODOT, 0x63), (TM1650, 0x25), (TM1650, 0x37)])
def test_a_board_is_refused_if_one_of_its_addresses_is_taken(i2c, board, address):
    load(i2c, board)
    bus = i2c.bus(board)
    i2c.vm.write(f"{bus.path}/new_device", f"other {address:#x}")
    bus.new_device(board)
    assert f"{address:#x}" in complaint(i2c.vm)
    assert bus.counts().transfers == 0 and not i2c.vm.exists("/dev/linedisp")
    assert len(i2c.vm.sh(f"ls -d {bus.path}/1-00*").split()) == 2

# SPDX-License-Identifier: GPL-2.0-only
"""Boards whose pixels can be dimmed. The simulated chip fails any test in which a frame tears."""

import errno
import math
import random
import struct

import pytest
from lib.display import refused, zones
from lib.i2c_boards import HD, SCROLL_PHAT, SIZES, start
from lib.sim_i2c import BusDisplay, modprobe_line

PIXELS = 17 * 7
FIRST_PWM = 0x24


def duty(lightness):
    """Of 255, for a lightness from 0 to 1, by CIE 1976."""
    percent = 100 * lightness
    return 255 * (((percent + 16) / 116) ** 3 if percent > 8 else percent / 903.3)


def duties(record):
    return [level for row in record.levels for level in row]


def is_near(got, lightness):
    """Within one of the duty for a lightness of 255 rounded either way, and lit unless it is 0."""
    least, most = duty(math.floor(lightness) / 255) - 1, duty(math.ceil(lightness) / 255) + 1
    return least <= got <= most and bool(got) == bool(lightness)


def looks_like(display, levels, brightness=255):
    return all(is_near(got, level * brightness / 255)
               for got, level in zip(duties(display.bus.chip()), levels, strict=True))


@pytest.fixture
def hd(i2c):
    display = start(i2c, HD)
    display["brightness"] = 255
    display.bus.clear()
    return display


@pytest.mark.parametrize("board, corner, inner", [
    (HD, 0xAA, 0x2E), ("is31fl3731-11x7", 0x2A, 0x60), ("charlieplex-16x9", 0x24, 0x4D),
    ("charlieplex-bonnet", 0x3B, 0x51), ("charlieplex-wing", 0x2B, 0x8E)])
def test_known_vectors(i2c, board, corner, inner):
    display, (width, height) = start(i2c, board), SIZES[board]
    display["brightness"] = 255
    for at, register in (0, corner), (2 * width + 9, inner):
        display["levels"] = bytes(255 * (each == at) for each in range(width * height))
        ram = display.bus.chip().ram
        assert {FIRST_PWM + led: ram[FIRST_PWM + led] for led in range(144)
                if ram[led // 8] >> led % 8 & 1 and ram[FIRST_PWM + led]} == {register: 0xFF}


def test_all_levels_look_even_and_the_lowest_is_lit(hd):
    shown = []
    for first in range(0, 256, PIXELS):
        levels = bytes(min(first + at, 255) for at in range(PIXELS))
        hd["levels"] = levels
        assert looks_like(hd, levels) and hd.read_bytes("levels") == levels
        shown += duties(hd.bus.chip())
    assert shown == sorted(shown) and (shown[0], shown[1], shown[-1]) == (0, 1, 255)


@pytest.mark.parametrize("brightness", [1, 128])
def test_brightness_scales_the_levels(hd, brightness):
    levels = bytes(range(0, 2 * PIXELS, 2))
    hd["levels"] = levels
    hd["brightness"] = brightness
    assert looks_like(hd, levels, brightness) and hd.read_bytes("levels") == levels


def test_levels_and_pixels_are_one_picture(hd):
    hd["levels"] = bytes([0, 1, 200] + [0] * (PIXELS - 3))
    assert hd.read_bytes("pixels")[:4] == bytes([0, 1, 1, 0])
    hd["pixels"] = bytes([1] + [0] * (PIXELS - 1))
    assert hd.read_bytes("levels")[:3] == bytes([255, 0, 0])
    hd.echo("F")
    assert list(hd.read_bytes("levels")) == duties(hd.bus.chip())


@pytest.mark.checked
def test_levels_appear_with_their_last_byte_and_too_many_are_refused(hd):
    levels = bytes(range(PIXELS))
    with hd.vm.open(f"{hd.path}/levels") as file:
        file.write(levels[:50])
        assert hd.bus.counts().transfers == 0
        file.write(levels[50:])
    with refused(errno.EINVAL):
        hd["levels"] = bytes(PIXELS + 1)
    assert looks_like(hd, levels)


def test_levels_turn_with_the_display_and_fill_a_zone(hd):
    levels = bytes(range(PIXELS))
    hd["rotate"] = 180
    hd["levels"] = levels
    assert looks_like(hd, levels[::-1])
    hd["rotate"] = 0
    zone, = zones(hd, "a=2x1+1+1")
    zone["levels"] = bytes([100, 200])
    assert looks_like(hd, bytes(18) + bytes([100, 200]) + bytes(PIXELS - 20))


def test_other_boards_have_no_levels(i2c):
    assert "levels" not in start(i2c, SCROLL_PHAT)


@pytest.mark.needs("FB")
def test_the_framebuffer_is_grey(i2c):
    display = start(i2c, HD, framebuffer=1, brightness=255)
    levels = bytes(range(0, 2 * PIXELS, 2))
    i2c.vm.write("/dev/fb0", b"".join(struct.pack("<I", 0x010101 * level) for level in levels))
    assert looks_like(display, levels)


def test_styles_dim_and_fade_their_own_text(hd):
    hd["style7"] = "100 1000 100 0"
    hd.echo("F\033[7zL")
    dark, dim, full = sorted(set(duties(hd.bus.chip())))
    assert (dark, full) == (0, 255) and is_near(dim, 100)
    hd.echo("F\033[6mL")
    hd.bus.clear()
    hd.vm.sleep(0.5)
    views = [duties(view) for view in hd.bus.history()]
    assert all(255 in view for view in views) and len(set(map(sum, views))) > 5


@pytest.mark.parametrize("rounds", [20, pytest.param(2000, marks=pytest.mark.slow)])
def test_each_frame_appears_at_once_whatever_came_before(hd, rounds):
    """A driver that keeps track of several frames on the chip has many ways to go wrong."""
    chance, levels, brightness = random.Random(1), bytes(PIXELS), 255
    for turn in range(rounds):
        hd.bus.clear()
        if chance.random() < 0.2:
            hd["brightness"] = brightness = chance.randrange(1, 256)
        else:
            palette = chance.choice([(0, 255), (0, 255), (0, 90), (0, 90, 255), range(256)])
            share = chance.choice([0.03, 1, 1])
            levels = bytes(chance.choice(palette) if chance.random() < share else level
                           for level in levels)
            hd["levels"] = levels
        assert looks_like(hd, levels, brightness) and len(hd.bus.history()) <= 1, turn


def test_a_step_of_scrolling_text_takes_30_bytes(hd):
    hd["scroll_step_ms"] = 120
    hd.echo("The quick brown fox jumps over the lazy dog")
    hd.vm.sh(f"usleep 200000; echo clear 1 counts > /proc/sim_i2c/control; sleep 1; "
             f"echo 0 > {hd.path}/scroll_step_ms")
    steps, wire = hd.bus.history(), hd.bus.wire()
    costs = [sum(1 + len(message.data) for message in wire if before.ns < message.ns <= after.ns)
             for before, after in zip(steps, steps[1:])]
    assert len(costs) > 30 and max(costs) <= 30


def test_what_another_program_left_on_the_chip_is_cleared(i2c):
    bus = i2c.bus(HD)
    i2c.vm.sh("i2cset -y 1 0x74 0xfd 0x0b; i2cset -y 1 0x74 0 8 5 0 0 0 0x2f 1 0 0x11 0x11 i")
    bus.control("clear", "faults")
    i2c.rmmod("is31fl3731_i2c")
    i2c.unload.add("is31fl3731_i2c")
    i2c.vm.sh(modprobe_line(HD, brightness=255))
    display, levels = BusDisplay(bus), bytes(range(PIXELS))
    display["levels"] = levels
    functions = bus.chip().functions
    assert looks_like(display, levels)
    assert (functions[0], functions[5] & 0x08, functions[6], functions[9]) == (0, 0, 0, 0)

# SPDX-License-Identifier: GPL-2.0-only
"""The Scroll pHAT, and the Micro Dot pHAT with its cells and points."""

import pytest
from lib import fonts, panels
from lib.i2c_boards import MICRODOT, SCROLL_PHAT, frame, start
from lib.sim_i2c import address_of

LETTER = ["11111", "10000", "10000", "11100", "10000", "10000", "10000"]


def cells(bus):
    rows = bus.rows()
    return [[row[x:x + 5] for row in rows] for x in range(0, 30, 5)]


def shape(display, character):
    display.echo(character * 6)
    first, *others = cells(display.bus)
    assert others == [first] * 5
    return first


@pytest.fixture
def microdot(i2c):
    return start(i2c, MICRODOT)


@pytest.mark.parametrize("dots, ram", [
    ([(0, 0)], "01" + " 00" * 10), ([(2, 1), (10, 4)], "00 00 02" + " 00" * 7 + " 10")])
def test_known_vectors_of_the_scroll_phat(i2c, dots, ram):
    display = start(i2c, SCROLL_PHAT)
    display["pixels"] = frame(panels.with_pixels(panels.filled(display), dict.fromkeys(dots, 1)))
    assert display.bus.chip().ram[:12] == bytes.fromhex(f"03 {ram}")


def test_known_vectors_of_the_micro_dot(microdot):
    microdot["pixels"] = frame(row + "0" * 20 + row for row in LETTER)
    left, right = microdot.bus.chip(0x63).ram, microdot.bus.chip(0x61).ram
    assert left[0x0E:0x16] == bytes.fromhex("7F 09 09 01 01 00 00 00")
    assert right[0x01:0x09] == bytes.fromhex("1F 01 01 07 01 01 01 00")
    assert {(chip.ram[0], chip.ram[0x0D]) for chip in microdot.bus.chips()} == {(0x18, 0x0E)}


@pytest.mark.parametrize("board", (SCROLL_PHAT, MICRODOT))
def test_brightness_is_the_duty_of_every_chip(i2c, board):
    display = start(i2c, board)
    display["pixels"] = frame(panels.filled(display, 1))
    for level in 1, 127, 128, 32:
        display["brightness"] = level
        assert {chip.duty for chip in display.bus.chips()} == {level}


@pytest.mark.parametrize("text, characters, points", [
    ("Wil1 M", "Wil1 M", "000000"), ("Hi", "Hi    ", "000000"), ("42", "    42", "000000"),
    ("21.5", "   215", "000001"), ("1.2.3.4.5.6", "123456", "011111"),
    ("12:34", " 12:34", "000000"), ("12:34:56", "123456", "001010"),
    ("1234567", "------", "000000"),
])
def test_text_takes_a_cell_for_each_character_and_lights_the_points(microdot, text, characters,
                                                                    points):
    microdot["scroll_step_ms"] = 0
    shapes = {character: shape(microdot, character) for character in set(characters) - {":"}}
    microdot.echo(text)
    assert microdot.bus.points() == points
    for cell, character in zip(cells(microdot.bus), characters):
        if character == ":":
            assert fonts.cropped(cell) == fonts.cropped(cell)[::-1] != []
        else:
            assert cell == shapes[character]


def test_the_points_scroll_with_their_cells(microdot):
    microdot.echo("AbCd.EFHLP")
    microdot.vm.sleep(3)
    points = [(view.addr, *view.marks) for view in microdot.bus.history() if view.marks]
    assert points[:4] == [(0x61, "left-point"), (0x62, "right-point"), (0x62, "left-point"),
                          (0x63, "right-point")]


@pytest.mark.needs("LEDS_CLASS")
def test_each_point_is_an_led(microdot):
    for cell in range(6):
        microdot.led(f"point{cell + 1}")["brightness"] = 1
        microdot.vm.wait_until(lambda: microdot.bus.points() == ("1" * (cell + 1)).ljust(6, "0"))
    assert not panels.lit_pixels(microdot.bus.rows())


def test_one_character_takes_16_bytes_and_appears_at_once(microdot):
    for cell in range(6):
        microdot.echo("HHHHHH")
        microdot.bus.clear()
        microdot.echo("H" * cell + "S" + "H" * (5 - cell))
        assert microdot.bus.counts().bytes <= 16 and len(microdot.bus.history()) == 1


@pytest.mark.parametrize("board", (SCROLL_PHAT, MICRODOT))
def test_a_whole_frame_appears_at_once_on_each_chip(i2c, board):
    display = start(i2c, board)
    for seed in range(3):
        display.bus.clear()
        display["pixels"] = frame(panels.noise(display, seed))
        assert len(display.bus.history()) == len(display.bus.chips())


@pytest.mark.parametrize("board", (SCROLL_PHAT, MICRODOT))
def test_text_for_a_chip_that_lost_power_is_no_brighter(i2c, board):
    """The chip starts at full duty, and can't be asked. Its other settings wait for the resync."""
    i2c.tolerated = {"mode", "current"}
    display = start(i2c, board)
    display.echo(1)
    display.bus.control("power", address_of(board), "cycle")
    display.bus.clear()
    display.echo(888)
    assert {view.duty for view in display.bus.history()} == {32}

# SPDX-License-Identifier: GPL-2.0-only
"""Chains of MAX7219s: what they show, what that costs, and how they heal."""

import itertools
import struct

import pytest
from lib import kits, panels, sigrok
from lib.kits import EIGHT_DIGITS, NEEDS_SPI, cost
from lib.panels import filled, lit_pixels, noise, resync_once, with_pixels
from lib.sim_gpio import MAX7219, NODE, PARAMETERS, PROC, SPI, SimDisplay

WIRES = "clk=gpio11:mosi=gpio10:cs=gpio8"
HEALTHY = {(1, 4, 0)}
both_wires = pytest.mark.parametrize("via", [PARAMETERS, pytest.param(SPI, marks=NEEDS_SPI)])


def frames(display, action, directory):
    display.sim.control("trace")
    action()
    return [" ".join(f"{int(word, 16):04X}" for word in frame.split())
            for frame in sigrok.spi_frames(display.sim.vcd(), directory, f"{WIRES}:wordsize=16")]


@pytest.mark.smoke
def test_the_default_board_shows_the_time_in_silence(sim):
    sim.prepare(MAX7219)
    sim.vm.clear_log()
    sim.vm.sh("modprobe max7219_spi din=10 clk=11 cs=8 && echo 12:34 > /dev/linedisp")
    display = SimDisplay(sim)
    assert sim.rows() == display.drawn() and len(lit_pixels(sim.rows())) > 40
    assert [display[name] for name in ("board", "width", "font", "brightness", "max_brightness")
            ] == ["fc16", "32", "5x7", "4", "16"]
    assert [line for line in sim.vm.log() if "taint" not in line] == []


@pytest.mark.parametrize("board, count, via", [
    ("generic", 1, PARAMETERS), ("parola", 3, PARAMETERS),
    pytest.param("icstation", 2, NODE, marks=pytest.mark.needs("OF")),
    pytest.param("fc16", 32, SPI, marks=NEEDS_SPI),
    pytest.param("fc16", 32, PARAMETERS, marks=pytest.mark.slow)])
def test_every_matrix_shows_every_pixel_in_its_place(sim, board, count, via):
    chips = dict(panels=count) if count > 1 else {}
    display = panels.start(sim, MAX7219 | chips, via, board=f"max7219-{board}")
    assert sim.rows() == filled(display) == ["0" * 8 * count] * 8
    for seed in range(12 if count < 4 else 2):
        display.draw(noise(display, seed))
        assert sim.rows() == noise(display, seed)


@pytest.mark.parametrize("board, ram", [
    ("fc16", "C0 00 00 00 00 20 00 00"), ("generic", "00 00 00 00 00 04 80 80"),
    ("parola", "03 00 00 00 00 04 00 00"), ("icstation", "00 00 04 00 00 00 00 03")])
def test_known_vectors_of_one_matrix(sim, board, ram):
    display = sim.start(MAX7219, board=f"max7219-{board}", panels=1)
    display.draw(with_pixels(filled(display), {(0, 0): 1, (1, 0): 1, (2, 5): 1}))
    assert sim.state().ram == [ram]


def test_known_vectors_of_the_8digit(sim, tmp_path):
    display = panels.start(sim, EIGHT_DIGITS, panels=2, message="12345678")
    assert sim.state().ram == ["7F 70 5F 5B 33 79 6D 30", "00 00 00 00 00 00 00 00"]
    display.echo("")
    display["align"] = "left"
    assert frames(display, lambda: display.echo("1.2"), tmp_path) == ["076D 0000", "08B0 0000"]


def test_eight_boards_make_64_digits(sim):
    sim.start(EIGHT_DIGITS, panels=8, message="12" * 32)
    assert sim.digits() == [0x06, 0x5B] * 32


@both_wires
def test_known_vectors_of_a_4_in_1(sim, via, tmp_path):
    display = panels.start(sim, MAX7219, via)

    def draw():
        for places in ([(2, 5)], [(2, 5), (10, 3), (31, 7)]):
            display.draw(with_pixels(filled(display), dict.fromkeys(places, 1)))

    assert frames(display, draw, tmp_path) == ["0620 0000 0000 0000", "0000 0420 0000 0801"]


def test_sigroks_decoder_reads_the_start(sim, tmp_path):
    modprobe = sim.prepare(EIGHT_DIGITS | dict(message="1"))
    sim.vm.sh(f"echo trace >{PROC}/control; {modprobe}")
    # That decoder waits for LOAD to fall, which it doesn't before the first frame.
    assert sigrok.spi_frames(sim.vcd(), tmp_path, WIRES)[0] == "0F 00"
    assert sigrok.decode(sim.vcd(), tmp_path, f"spi:{WIRES},max7219", "max7219") == [
        "Shutdown: on", "Display test: off", "Decode: 0b00000000",
        "Scan limit: 8", "Intensity: 3", "Digit 1: 30",
        *(f"Digit {digit}: 00" for digit in range(2, 9)), "Shutdown: off"]


@both_wires
def test_frames_are_as_many_as_the_most_registers_changed_in_one_chip(sim, via):
    display = panels.start(sim, MAX7219, via)
    for places, count in [([(0, 0), (7, 0), (8, 1), (16, 2), (24, 3)], 1),
                          ([(0, 0), (0, 7), (9, 1), (9, 2), (9, 3)], 3),
                          ([(31, y) for y in range(8)], 8), ([], 0)]:
        display.draw(filled(display))
        state = cost(display, with_pixels(filled(display), dict.fromkeys(places, 1)))
        assert (state.frames, state.bytes) == (count, 8 * count)


def test_it_starts_without_latching_noise_from_a_floating_load(sim):
    sim.start(MAX7219, floating=1)
    assert [chip.switches for chip in sim.state().chips] == [1] * 4


@both_wires
def test_it_starts_chips_that_noise_has_woken_or_set_testing(sim, via):
    modprobe = sim.prepare(MAX7219, via)
    sim.control("stray_word", 1, 0x0F01)
    sim.control("stray_word", 2, 0x0C01)
    sim.reset()
    sim.vm.sh(modprobe)
    assert not sim.is_lit() and [chip.switches for chip in sim.state().chips] == [1, 2, 2, 1]


@both_wires
def test_a_resync_heals_each_register_and_the_other_chips_never_flicker(sim, via):
    display = panels.start(sim, MAX7219, via)
    picture = noise(display, 0)
    display.draw(picture)
    for harm in [("brownout", 2), *(("stray_word", 2, word) for word in (
            0x0F01, 0x0C00, 0x0B04, 0x0A0F, 0x09FF, 0x03A5))]:
        sim.control(*harm)
        assert (sim.rows(), kits.settings(sim)) != (picture, HEALTHY)
        sim.reset()
        resync_once(display)
        assert (sim.rows(), kits.settings(sim)) == (picture, HEALTHY)
        was_dark = harm[0] == "brownout" or harm[2] == 0x0C00
        assert [chip.switches for chip in sim.state().chips] == [0, 0, was_dark, 0]


def test_unloading_ends_a_display_test(sim):
    sim.start(MAX7219)
    sim.control("stray_word", 0, 0x0F01)
    sim.vm.sh("rmmod max7219_spi")
    assert not sim.is_lit()


@NEEDS_SPI
def test_each_spi_transfer_fails_in_turn(sim):
    display = panels.start(sim, MAX7219, SPI)
    for seed, (skip, size) in enumerate(itertools.product((0, 3, 7), (0, 1, 5))):
        sim.control("fail_spi", skip, 1, size)
        display.draw(noise(display, seed))
        assert (sim.rows(), kits.settings(sim)) == (noise(display, seed), HEALTHY)
        assert sim.state().spi_failures == 1
        sim.control("reset")    # the controller has latched half a frame


@pytest.mark.vm(kernel="latest")
@both_wires
@pytest.mark.parametrize("hz", [20000, 10**7])
def test_speed_hz_is_kept(sim, via, hz):
    display = panels.start(sim, MAX7219, via, speed_hz=hz, panels=1)
    periods = cost(display, noise(display, 0)).shortest_period_ns * hz / 1e9
    assert 1 <= periods < (2 if hz == 20000 or via == SPI else 20)


@NEEDS_SPI
def test_too_high_a_speed_on_spi_is_refused(sim):
    sim.start(MAX7219, SPI, speed_hz=10**7 + 1)
    assert not sim.vm.exists("/dev/linedisp")
    assert any("use a speed_hz of 1000 to 10000000" in line for line in sim.vm.log())


def test_two_rows_with_the_lower_one_upside_down(sim):
    display = sim.start(MAX7219, rows=2, board_order=(0, 1, 3, 2), board_rotate=(0, 0, 180, 180))
    assert (display["width"], display["height"]) == ("16", "16")
    display["font"] = "6x14"
    display.draw(with_pixels(filled(display), {(1, 2): 1, (0, 8): 1}))
    assert set(lit_pixels(sim.rows())) == {(1, 2), (31, 7)}


@pytest.mark.needs("FB")
def test_the_framebuffer(sim):
    display = sim.start(MAX7219, framebuffer=1)
    picture = noise(display, 0)
    sim.vm.write("/dev/fb0", b"".join(struct.pack("<I", 0xffffff * int(pixel))
                                      for pixel in "".join(picture)))
    sim.vm.wait_until(lambda: sim.rows() == picture, "the picture")

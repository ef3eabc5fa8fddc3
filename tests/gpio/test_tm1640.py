# SPDX-License-Identifier: GPL-2.0-only
"""TM1640 boards: what they show, what that costs, and frames that go wrong unnoticed."""

import errno

import pytest
from lib import kits, panels
from lib.display import refused
from lib.kits import cost
from lib.panels import filled, lit_pixels, resync_once, with_pixels
from lib.sim_gpio import NODE, PARAMETERS, TM1640, SimDisplay

WEMOS = TM1640 | dict(board="tm1640-wemos")
BLANK = [0] * 12


def ram(start):
    return [start + " 00" * (16 - len(start.split()))]


def codes(count):
    """Patterns in which each of so many LEDs is lit in a way of its own, and also dark."""
    return [[(number + 1) >> bit & 1 for number in range(count)]
            for bit in range(count.bit_length())]


@pytest.mark.smoke
def test_the_default_board_shows_a_letter_in_silence(sim):
    sim.prepare(WEMOS)
    sim.vm.clear_log()
    sim.vm.sh("modprobe tm1640_seg clk=5 din=6 && echo F > /dev/linedisp")
    display = SimDisplay(sim)
    assert sim.rows() == display.drawn() and len(lit_pixels(sim.rows())) > 10
    assert [display[name] for name in ("board", "brightness", "max_brightness")] == [
        "wemos", "8", "8"]
    assert [line for line in sim.vm.log() if "taint" not in line] == []


@pytest.mark.parametrize("board, places, start, via", [
    ("wemos", [(0, 0), (1, 7)], "02 00 00 00 00 00 00 01", PARAMETERS),
    pytest.param("16x8", [(0, 0), (15, 7)], "01" + " 00" * 14 + " 80", NODE,
                 marks=pytest.mark.needs("OF"))], ids=["wemos", "16x8"])
def test_a_known_vector_and_every_pixel_in_its_place(sim, board, places, start, via):
    display = panels.start(sim, TM1640, via, board=f"tm1640-{board}")
    display.draw(with_pixels(filled(display), dict.fromkeys(places, 1)))
    assert sim.state().ram == ram(start)
    for pattern in codes(8 * int(display["width"])):
        display["pixels"] = bytes(pattern)
        assert list(map(int, "".join(sim.rows()))) == pattern


@pytest.mark.parametrize("board, text, start", [
    ("16digit", "12.34           8", "06 DB 4F 66" + " 00" * 11 + " 7F"),
    ("16digit-anode", "123456781       ", "F6 CF FD B6 A2 B8 BE 00 00 01 01"),
], ids=["cathode", "anode"])
def test_a_known_vector_and_every_segment_in_its_place(sim, board, text, start):
    display = panels.start(sim, TM1640, board=f"tm1640-{board}")
    display["align"] = "left"
    display.echo(text)
    assert sim.state().ram == ram(start)
    for pattern in codes(8 * 16):
        digits = [sum(lit << bit for bit, lit in enumerate(pattern[8 * place:][:8]))
                  for place in range(16)]
        display["segments"] = " ".join(f"{digit:02x}" for digit in digits)
        assert sim.digits() == digits


def test_a_custom_board_of_pixels(sim):
    display = sim.start(TM1640, board="tm1640-custom", twin="tm1640-16x8",
                        column_bits=(120, 8, 0), row_bits=range(7, -1, -1))
    display.draw(with_pixels(filled(display), {(0, 0): 1, (1, 6): 1}))
    assert set(lit_pixels(sim.rows())) == {(15, 7), (1, 1)}


def test_byte_and_clock_counts(sim):
    """A byte takes eight clocks, and the stop of a frame at most one."""
    display = panels.start(sim, TM1640, message="1234")
    # One digit; a gap of one, which is bridged; a gap of two; all; none.
    states = [cost(display, text) for text in ("1235", "1736", "2737", "8" * 16, "8" * 16)]
    assert [(state.bytes, state.clocks) for state in states] == [
        (3, 26), (5, 42), (5, 43), (18, 146), (0, 0)]


def test_every_frame_is_closed_whatever_its_last_bit(sim):
    display = panels.start(sim, TM1640)
    for attribute, value in ("message", "8"), ("message", "8."), ("brightness", 3):
        display[attribute] = value
        assert not sim.state().chips[0].in_frame


@pytest.mark.vm(kernel="latest")
def test_it_keeps_the_timing_table_if_writes_take_no_time(sim):
    display = panels.start(sim, TM1640)
    sim.control("hasten_ns", sim.write_cost_ns())
    display.echo("1.2.3.4.")
    assert (sim.digits(), sim.violations()) == ([*BLANK, 0x86, 0xDB, 0xCF, 0xE6], {})


@pytest.mark.parametrize("cause", ["connect", "power"])
def test_a_board_that_comes_late_is_found_by_the_resync_and_shows_no_noise(sim, cause):
    modprobe = sim.prepare(TM1640 | dict(message="1234", brightness=5))
    sim.control(cause, 0)
    sim.vm.sh(modprobe)
    display = SimDisplay(sim)
    display["resync_ms"] = 0
    sim.control(cause, 1)
    resync_once(display)
    assert (sim.digits(), kits.settings(sim)) == ([*BLANK, 0x06, 0x5B, 0x4F, 0x66], {(1, 5, 0)})


@pytest.mark.parametrize("step", [13, pytest.param(1, marks=pytest.mark.slow)], ids=["some", "all"])
@pytest.mark.parametrize("failures", [1, -1], ids=["once", "for-a-while"])
def test_a_failed_write_at_any_point_changes_no_other_digit(sim, failures, step):
    texts = "123456781234567{}."
    display = panels.start(sim, TM1640, sleeping=True, message=texts.format(1), brightness=5)
    writes = cost(display, texts.format(7)).writes
    wanted = sim.digits()
    for skip in range(0, writes, step):
        display.echo(texts.format(1))
        sim.control("fail_gpio", skip, failures)
        if failures == 1:
            display.echo(texts.format(7))
        else:
            with refused(errno.EIO):
                display.echo(texts.format(7))
            sim.control("fail_gpio", 0, 0)
            sim.vm.wait_until(lambda: display["status"] == "ok", "the display to recover")
        assert sim.state().gpio_failures
        assert (sim.digits(), kits.settings(sim)) == (wanted, {(1, 5, 0)})
        assert set(sim.violations()) <= {"unfinished-frame"}
        sim.control("reset")


@pytest.mark.checked
def test_unbinding_under_an_open_file_and_scrolling_text(sim):
    display = sim.start(WEMOS, message="Some text that scrolls")
    display["scroll_step_ms"] = 10
    node = display.open()
    bind = display.unbind()
    state = sim.state()
    assert (state.chips[0].lit, state.chips[0].in_frame, state.claimed) == (0, 0, 0)
    with refused(errno.ENODEV):
        node.write("1\n")
    node.close()
    bind()
    display.echo("F")
    assert sim.is_lit() and sim.rows() == display.drawn()

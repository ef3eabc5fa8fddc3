# SPDX-License-Identifier: GPL-2.0-only
"""Cells and marks that blink, and the waves that drive them."""

import errno

import pytest
from lib.display import refused
from lib.seg7 import lit

FAST = "255 30 255 0 0 30 0 0"
DARK = "0 1000 0 1000"


def pictures(display, changes=4):
    """All that is shown until it has changed that often."""
    return {view.shown for view in display.bus.await_frames(changes)}


@pytest.mark.needs("DEBUG_FS")
def test_a_clock_blinks_its_colon_by_itself(i2c, display):
    start = i2c.vm.now()
    display.echo("12\x1b[5m:\x1b[0m34")
    before = display.stats()["wakeups"]
    assert pictures(display, 2) == {lit("12:34"), lit("1234")}
    wakeups = display.stats()["wakeups"] - before
    assert display.bus.sent()[1:3] == ["04 00", "04 02"]
    assert wakeups <= (i2c.vm.now() - start) / 0.5


@pytest.mark.parametrize("text, on, off", [
    ("1\x1b[5m2\x1b[0m34", "1234", "1 34"),
    ("1\x1b[5m.\x1b[m234", "1.234", "1234"),
    ("\x1b[5m1\x1b[0m.234", "1.234", " .234"),
    ("12\x1b[1z:34", "12:34", "12  "),
    ("\x1b[1;5;31m12\x1b[0z34", "1234", "  34"),
    ("\x1b[5m\x1b[6p\x1b[25m234", "1234", " 234"),
])
def test_only_what_has_the_style_blinks(display, text, on, off):
    display["style1"] = FAST
    display.echo(text)
    assert pictures(display) == {lit(on), lit(off)}


def test_escapes_select_their_waves(display):
    for number in range(1, 9):
        display[f"style{number}"] = "255 1000 255 1000"
    for number, escape in [(1, "5m"), (2, "6m"), (3, "2m"), *((n, f"{n}z") for n in range(1, 9))]:
        display.echo(f"1\x1b[{escape}2\x1b[0m34")
        assert display.bus.shown() == lit("1234")
        display[f"style{number}"] = DARK
        assert display.bus.shown() == lit("1 34"), escape
        display[f"style{number}"] = "1 1000 1 1000"


def test_pulse_can_be_seen_without_dimming(display):
    display.echo("\x1b[6m1234")
    assert pictures(display, 2) == {lit("1234"), lit("    ")}


@pytest.mark.needs("DEBUG_FS")
def test_a_cell_is_lit_while_its_level_is_not_0(i2c, display):
    display["style4"] = "1 60 255 60"
    display.echo("\x1b[2m12\x1b[4z34")
    before = display.stats()["wakeups"]
    i2c.vm.sleep(0.3)
    assert [view.shown for view in display.bus.frames()] == [lit("1234")]
    assert display.stats()["wakeups"] == before


def test_a_style_ends_with_its_line(display):
    display["style1"] = DARK
    with display.open() as file:
        file.write("\x1b[5m1")
        file.write("2\n")
        assert display.bus.shown() == lit("    ")
        file.write("34\n")
    assert display.bus.shown() == lit("  34")


def test_styles_travel_with_scrolling_text(display):
    display["style1"] = DARK
    display["scroll_step_ms"] = 20
    display.echo("12\x1b[5m3\x1b[0m456")
    assert [view.shown for view in display.bus.await_frames(5)] == \
        list(map(lit, ("----", "12 4", "2 45", " 456", "456 ")))


@pytest.mark.needs("DEBUG_FS")
def test_a_blinking_cell_wakes_the_core_only_at_its_edges(i2c, display):
    display["style1"] = "255 100 255 0 0 100 0 0"
    start = i2c.vm.now()
    display.echo("\x1b[5m1234")
    before = display.stats()["wakeups"]
    pictures(display, 6)
    assert display.stats()["wakeups"] - before <= (i2c.vm.now() - start) / 0.1

    display.echo("1234")
    before = display.stats()["wakeups"]
    i2c.vm.sleep(0.25)
    assert display.stats()["wakeups"] == before


def test_pixel_boards_have_styles_too(i2c):
    display = i2c.display("16x8")
    plain = []
    for text in ("AB", "A"):
        display.echo(text)
        plain.append(display.bus.shown())
    display["style1"] = FAST
    display.bus.clear()
    display.echo("A\x1b[5mB")
    assert pictures(display) == set(plain)


def test_a_wave_reads_back_and_a_malformed_one_is_refused(display):
    display["style8"] = FAST
    for wave in ("", "255", "255 10 0", "256 10 0 10", "-1 10 0 10", "255 0 0 0", "a b",
                 "255 10x 0 10", "255 99999999999 0 10", "1 1 " * 1000):
        with refused(errno.EINVAL):
            display["style8"] = wave
    assert display["style8"].split() == FAST.split()

# SPDX-License-Identifier: GPL-2.0-only
"""Writes that keep the other cells: ESC[NG, hex0 and hex1."""

import errno

import pytest
from lib.display import refused
from lib.seg7 import lit

DECIMAL, BINARY, SEGMENTS, ALL_DIGITS = 0x4000, 0x8000, 0xC000, 0x2000


@pytest.mark.parametrize("before, line, after", [
    ("1234", "\x1b[1G9", "9234"), ("1234", "\x1b[4G9", "1239"), ("1234", "\x1b[2G 9.", "1 9.4"),
    ("12:34", "\x1b[3G56", "12:56"), ("1234", "\x1b[2G0:0", "10:04"), ("1.234", "\x1b[1G7", "7234"),
    ("7", "\x1b[G8", "8  7"), ("1234", "\x1b[1G9\n\x1b[4G0", "9230"),
    ("1234", "56\n\x1b[1G7", "7 56"), ("1234", "\x1b[2G", "1234"),
])
def test_a_positioned_line_keeps_the_other_cells(display, before, line, after):
    display.echo(before)
    display.echo(line)
    assert display.bus.shown() == lit(after)


def test_a_message_with_a_position_in_it_starts_at_the_first_cell(display):
    display.echo("8888")
    display.echo("1\x1b[3G2")
    assert display.bus.shown() == lit("1 2 ")


def test_a_positioned_line_that_does_not_fit_is_refused(display):
    display.echo("1234")
    for line in ("\x1b[5G9", "\x1b[4G99", "\x1b[1G99999", "\x1b[65537G9", "\x1b[1G9\n\x1b[9G9"):
        with refused(errno.ERANGE):
            display.echo(line)
    assert (display.bus.shown(), display["message"]) == (lit("1234"), "1234")


def test_two_programs_share_a_display(i2c):
    display = i2c.display("7seg-8")
    counters = [i2c.vm.spawn(f"for n in $(seq {first} {first + 40}); do "
                             f"printf '\\033[{cell}G%d\\n' $n; done > /dev/linedisp")
                for cell, first in ((1, 1000), (5, 2000))]
    assert [counter.wait().status for counter in counters] == [0, 0]
    assert (display.bus.shown(), display["message"]) == (lit("10402040"), "10402040")


def test_a_kept_cell_keeps_its_style(display):
    display.echo("\x1b[7z1\x1b[0z234")
    display.echo("\x1b[4G9")
    display["style7"] = "0 1000 0 1000"
    assert display.bus.shown() == lit(" 239")


def test_positions_count_from_the_readers_left(display):
    display["rotate"] = 180
    display.echo("\x1b[1G1")
    assert display.bus.shown() == "00 00 00 30"


def test_registers_write_their_digits_and_leave_the_rest(i2c):
    display = i2c.display("7seg-8")
    for register, value, shown in [
        ("hex0", 0x1ABC, "----1AbC"), ("hex0", 0x000D, "----000d"), ("hex1", 0x00EF, "--EF----"),
        ("hex0", DECIMAL | 8191, "----8191"), ("hex1", DECIMAL | 7, "--07----"),
        ("hex0", BINARY | 0b101, "----0101"), ("hex1", BINARY | 0b10, "--10----"),
        ("hex0", ALL_DIGITS | 0x1FFF, "--001FFF"), ("hex1", ALL_DIGITS | DECIMAL | 42, "--000042"),
        ("hex0", ALL_DIGITS | BINARY | 0b100001, "--100001"),
        ("hex0", SEGMENTS | 0 << 11 | 0x06, "-------1"),
        ("hex0", SEGMENTS | 5 << 11 | 0x7F, "--8-----"),
        ("hex1", SEGMENTS | 4 << 11 | 0x00, "--- ----"),
    ]:
        display.echo("--------")
        display[register] = hex(value)
        assert (display.bus.shown(), display[register]) == (lit(shown), f"{value:#06x}")


def test_what_a_register_cannot_show_is_refused(i2c):
    display = i2c.display("7seg-8")
    display["hex0"] = 0x1234
    display["hex1"] = 0x56
    for register, value, code in [
        ("hex1", 0x100, errno.ERANGE), ("hex1", DECIMAL | 100, errno.ERANGE),
        ("hex0", BINARY | 16, errno.ERANGE), ("hex1", BINARY | 4, errno.ERANGE),
        ("hex0", ALL_DIGITS | BINARY | 64, errno.ERANGE),
        ("hex0", SEGMENTS | 6 << 11, errno.EINVAL), ("hex1", SEGMENTS | 3 << 11, errno.EINVAL),
    ]:
        with refused(code):
            display[register] = value
    assert (display.bus.shown(), display["hex0"], display["hex1"]) == \
        (lit("  561234"), "0x1234", "0x0056")


def test_four_cells_are_all_the_digits_there_are(display):
    display["hex0"] = ALL_DIGITS | DECIMAL | 42
    with refused(errno.ERANGE):
        display["hex0"] = ALL_DIGITS | BINARY | 16
    with refused(errno.EINVAL):
        display["hex0"] = SEGMENTS | 4 << 11
    assert display.bus.shown() == lit("0042")


def test_a_register_on_fourteen_segments(i2c):
    display = i2c.display("14seg")
    display["hex0"] = 0x0ACE
    display["hex0"] = SEGMENTS | 3 << 11 | 0x40
    assert display.bus.shown() == "C0 F7 39 79"


def test_the_last_write_wins_and_stops_the_scrolling(i2c, display):
    display["scroll_step_ms"] = 20
    for name, value, shown in [("hex0", "0x12", "0012"), ("segments", "06 06 06 06", "1111")]:
        display.echo("0123456789")
        display[name] = value
        i2c.vm.sleep(0.1)
        assert display.bus.shown() == lit(shown)

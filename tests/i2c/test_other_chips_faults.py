# SPDX-License-Identifier: GPL-2.0-only
"""An IS31FL3731, IS31FL3730 or TM1650 comes back by itself, and shows nothing wrong on the way."""

import errno
import itertools

import pytest
from lib.display import refused
from lib.i2c_boards import (HD, MICRODOT, SCROLL_PHAT, TM1650, changes, complaint, drawn,
                            each_kind, is_blank, load, messages, modprobe, seen, start)
from lib.sim_i2c import BusDisplay, address_of, modprobe_line

KINDS = (HD, SCROLL_PHAT, MICRODOT, TM1650)
# What a chip may show if it loses power unnoticed, between two transfers.
AFTER_A_POWER_CUT = {"noise", "unfitted", "torn", "mode", "current"}

EXHAUSTIVE = [pytest.param(board, unit, 1, marks=pytest.mark.slow)
              for board in KINDS for unit in ("transfer", "byte")]
everywhere = pytest.mark.parametrize("board, unit, step", EXHAUSTIVE)
everywhere_or_at_some_transfers = pytest.mark.parametrize("board, unit, step", [
    (HD, "transfer", 11), (MICRODOT, "transfer", 11), (TM1650, "transfer", 5), *EXHAUSTIVE])


def use(display):
    """Sends each kind of transfer, and returns whether a write failed."""
    failed = False
    for name, value in (("message", "FL"), ("brightness", 0), ("brightness", 5), ("message", 42)):
        try:
            display[name] = value
        except OSError as error:
            assert (name, error.errno) == ("message", errno.EIO)
            failed = True
    return failed


def restore(display):
    display["message"] = ""
    display["brightness"] = display["max_brightness"]


def used(display):
    """What use() leaves on a sound bus."""
    use(display)
    picture = seen(display.bus)
    restore(display)
    return picture


def recovers(display, picture):
    __tracebackhide__ = True
    display.vm.wait_until(lambda: seen(display.bus) == picture and display["status"] == "ok",
                          "the picture to come back")


def at_every(bus, trap, unit, step=1, count=1):
    """Arms the trap one step later each time round, until the loop's body no longer meets it."""
    for nth in itertools.count(2 if step > 1 else 1, step):
        bus.clear()
        bus.control(trap, unit, nth, count)
        yield nth
        if not bus.counts().failed + bus.counts().brownouts:
            assert nth > 2
            return


def cut_power(bus):
    for chip in bus.chips():
        bus.control("power", chip.addr, "cycle")


def resync(display):
    display.vm.sh(f"cd {display.path}; echo 100 > resync_ms; usleep 350000; echo 0 > resync_ms")


@pytest.mark.parametrize("board", (HD, MICRODOT, TM1650))
@pytest.mark.checked
def test_a_passing_nak_at_each_transfer_of_a_frame_goes_unnoticed(i2c, board):
    display = start(i2c, board)
    picture = drawn(display, "1888")
    display.echo("")
    for nth in at_every(display.bus, "nak", "transfer"):
        assert drawn(display, "1888") == picture, nth
        display.bus.control("nak", "transfer", 0)
        display.echo("")


@everywhere
def test_a_passing_nak_anywhere_goes_unnoticed(i2c, board, unit, step):
    display = start(i2c, board)
    picture = used(display)
    for nth in at_every(display.bus, "nak", unit, step):
        assert not use(display) and seen(display.bus) == picture, nth
        display.bus.control("nak", unit, 0)
        restore(display)
    assert messages(i2c.vm) == []


@everywhere_or_at_some_transfers
def test_an_outage_from_anywhere_on_heals(i2c, board, unit, step):
    display = start(i2c, board)
    picture = used(display)
    for _ in at_every(display.bus, "nak", unit, step, 1000):
        use(display)
        display.bus.control("nak", unit, 0)
        recovers(display, picture)
        restore(display)


@everywhere_or_at_some_transfers
def test_power_lost_anywhere_is_healed_by_the_resync(i2c, board, unit, step):
    i2c.tolerated = AFTER_A_POWER_CUT
    display = start(i2c, board)
    picture = used(display)
    for nth in at_every(display.bus, "brownout", unit, step):
        use(display)
        display.bus.control("brownout", unit, 0)
        resync(display)
        assert seen(display.bus) == picture, nth
        # Whatever is hidden must be whole again too.
        display.bus.control("clear", "faults")
        restore(display)
        assert is_blank(display.bus) and not display.bus.faults(), nth


@everywhere
def test_power_lost_anywhere_in_a_resync_is_healed_by_the_next(i2c, board, unit, step):
    i2c.tolerated = AFTER_A_POWER_CUT
    display = start(i2c, board)
    other, picture = drawn(display, "FL"), drawn(display, 42)
    for nth in at_every(display.bus, "brownout", unit, step):
        cut_power(display.bus)
        i2c.vm.sh(f"cd {display.path}; sleep 1; echo 1000 > resync_ms; usleep 500000; "
                  "echo 0 > resync_ms")
        display.bus.control("brownout", unit, 0)
        resync(display)
        assert seen(display.bus) == picture, nth
        assert (drawn(display, "FL"), drawn(display, 42)) == (other, picture), nth


@everywhere
def test_a_passing_nak_anywhere_in_the_probe_goes_unnoticed(i2c, board, unit, step):
    display = start(i2c, board)
    bus, picture = display.bus, drawn(display, 42)
    bus.delete_device(address_of(board))
    for nth in at_every(bus, "nak", unit, step):
        cut_power(bus)
        bus.new_device(board)
        bus.control("nak", unit, 0)
        assert is_blank(bus) and drawn(display, 42) == picture, nth
        bus.delete_device(address_of(board))


@each_kind
def test_a_passing_nak_does_not_leave_the_display_lit_after_removal(i2c, board):
    load(i2c, board)
    bus = i2c.bus(board)
    for nth in 1, 2, 3:
        bus.new_device(board)
        BusDisplay(bus).echo("888888" if board == MICRODOT else 8)
        bus.control("nak", "transfer", nth)
        bus.delete_device(address_of(board))
        bus.control("nak", "transfer", 0)
        assert bus.dark(), nth


@each_kind
def test_a_resync_is_unseen_and_heals_without_a_flash(i2c, board):
    display = start(i2c, board)
    display["brightness"] = 5
    picture = drawn(display, "F L  F" if board == MICRODOT else "FL")
    display.bus.clear()
    resync(display)
    assert display.bus.counts().transfers and display.bus.history() == []
    cut_power(display.bus)
    display.bus.clear()
    resync(display)
    assert changes(display.bus) == [[chip] for chip in picture]


@pytest.mark.parametrize("board", (HD, TM1650))
def test_text_for_a_chip_that_lost_power_shows_no_noise(i2c, board):
    display = start(i2c, board)
    picture = drawn(display, "FL")
    display.echo("FF")
    cut_power(display.bus)
    display.echo("FL")
    resync(display)
    assert seen(display.bus) == picture and not display.bus.faults()


@pytest.mark.parametrize("board", (HD, TM1650))
def test_a_new_brightness_for_a_chip_that_lost_power_shows_no_noise(i2c, board):
    display = start(i2c, board)
    display.echo("FL")
    for levels in (5,), (0, 5):
        cut_power(display.bus)
        for level in levels:
            display["brightness"] = level
        assert not display.bus.faults(), levels


@pytest.mark.parametrize("board, address", [
    (HD, 0x74), (SCROLL_PHAT, 0x60), (TM1650, 0x24),
    pytest.param(MICRODOT, 0x62, marks=pytest.mark.checked)])
def test_a_missing_chip_is_refused_at_the_start_and_is_an_outage_later(i2c, board, address):
    bus = i2c.bus(board)
    bus.control("power", address, "off")
    assert not modprobe(i2c, board, modprobe_line(board, message="888888"))
    assert f"{address:#x}" in complaint(i2c.vm)
    assert bus.dark() and i2c.vm.sh(f"ls {bus.path}").count("1-00") == 0

    bus.control("power", address, "on")
    assert modprobe(i2c, board, modprobe_line(board))
    i2c.vm.clear_log()
    display, text = BusDisplay(bus), "888888" if board == MICRODOT else "88"
    picture = drawn(display, text)
    display.echo("")
    bus.control("power", address, "off")
    with refused(errno.EIO):
        display.echo(text)
    assert display["status"] == "unreachable"
    bus.control("power", address, "on")
    recovers(display, picture)
    assert ["unreachable" in line for line in messages(i2c.vm)] == [True, False]


def test_with_one_chip_of_a_micro_dot_gone_the_others_go_on(i2c):
    display = start(i2c, MICRODOT)
    left, _, right = drawn(display, "ABCDEF")
    display.echo("")
    display.bus.control("connect", 0x62, "off")
    with refused(errno.EIO):
        display.echo("ABCDEF")
    assert seen(display.bus)[::2] == [left, right]


@each_kind
@pytest.mark.parametrize("cuts_power", ["off", "on"])
@pytest.mark.needs("PM_DEBUG")
def test_the_display_is_dark_in_suspend_and_as_before_after_it(i2c, board, cuts_power):
    display = start(i2c, board)
    display["brightness"] = 5
    picture = drawn(display, "F L  F" if board == MICRODOT else "FL")
    display.bus.control("sleep-cuts-power", cuts_power)
    display.bus.clear()
    i2c.vm.suspend()
    recovers(display, picture)
    assert [(dark[-1], after) for dark, after in changes(display.bus)] == \
        [(0, chip) for chip in picture]

# SPDX-License-Identifier: GPL-2.0-only
"""Whatever the bus and the supply do, the display comes back by itself."""

import errno
import itertools
import os
import select

import pytest
from lib.display import refused
from lib.seg7 import lit
from lib.sim_i2c import BusDisplay

TWO = (0x70, 0x71)


def state(bus):
    return [(chip.shown, chip.duty, chip.blink_ms) for chip in bus.chips()]


def recovers(display, expected):
    __tracebackhide__ = True
    display.vm.wait_until(lambda: state(display.bus) == expected and display["status"] == "ok",
                          f"{expected} to come back")


def use(display):
    """Sends each kind of transfer, and returns whether a write failed."""
    failed = False
    for name, value in (("message", "8  8"), ("brightness", 0), ("brightness", 5),
                        ("blink_rate", 1), ("message", "12:34")):
        try:
            display[name] = value
        except OSError as error:
            assert (name, error.errno) == ("message", errno.EIO)
            failed = True
    return failed


USED = [(lit("12:34"), 5, 1000)]


def at_every(bus, trap, unit, count=1):
    """Arms the trap one step later each time round, until the loop's body no longer meets it."""
    for nth in itertools.count(1):
        bus.clear()
        bus.control(trap, unit, nth, count)
        yield nth
        bus.control(trap, unit, 0)
        if not bus.counts().failed + bus.counts().brownouts:
            assert nth > 5
            return


def restore(display):
    for name, value in (("blink_rate", 0), ("brightness", 16), ("message", "")):
        display[name] = value


@pytest.mark.parametrize("adapter, unit", [("i2c", "byte"), ("smbus-byte", "transfer")])
def test_a_passing_nak_anywhere_goes_unnoticed(i2c, adapter, unit):
    display = i2c.display(adapter=adapter)
    for nth in at_every(display.bus, "nak", unit):
        assert not use(display) and state(display.bus) == USED, nth
        display.bus.control("nak", unit, 0)
        restore(display)
    assert i2c.messages() == []


def test_an_outage_from_any_transfer_on_heals(i2c, display):
    for _ in at_every(display.bus, "nak", "transfer", 1000):
        use(display)
        display.bus.control("nak", "transfer", 0)
        recovers(display, USED)
        restore(display)


def test_a_passing_nak_anywhere_in_the_probe_goes_unnoticed(i2c):
    i2c.load()
    bus = i2c.bus()
    for nth in at_every(bus, "nak", "transfer"):
        bus.control("power", 0x70, "cycle")
        bus.new_device("7seg")
        bus.control("nak", "transfer", 0)
        assert state(bus) == [(lit("    "), 16, 0)], nth
        bus.delete_device()


@pytest.mark.parametrize("nth", [1, 2])
def test_a_passing_nak_does_not_leave_the_display_lit_after_removal(display, nth):
    display.echo(42)
    display.bus.control("nak", "transfer", nth)
    display.bus.delete_device()
    assert display.bus.dark()


def test_power_lost_at_any_byte_is_healed_by_the_resync(i2c, display):
    i2c.tolerated = {"ignored"}
    for _ in at_every(display.bus, "brownout", "byte"):
        use(display)
        display.bus.control("brownout", "byte", 0)
        display["resync_ms"] = 20
        recovers(display, USED)
        display["resync_ms"] = 0
        restore(display)


def test_power_lost_at_any_byte_of_a_resync_is_healed_by_the_next(i2c, display):
    i2c.tolerated = {"ignored"}
    use(display)
    display["resync_ms"] = 20
    for nth in range(1, 28):
        display.bus.clear()
        display.bus.control("brownout", "byte", nth)
        i2c.vm.wait_until(lambda: display.bus.counts().brownouts)
        recovers(display, USED)


def test_power_lost_during_the_probe_shows_no_noise(i2c):
    i2c.tolerated = {"ignored"}
    i2c.load()
    bus = i2c.bus()
    for _ in at_every(bus, "brownout", "transfer"):
        bus.new_device("7seg")
        bus.control("brownout", "transfer", 0)
        display = BusDisplay(bus)
        display.echo(42)
        display["resync_ms"] = 20
        recovers(display, [(lit("  42"), 16, 0)])
        bus.delete_device()


def test_without_resyncs_a_power_cut_stays(i2c, display):
    use(display)
    display.bus.control("power", 0x70, "cycle")
    i2c.vm.sleep(0.2)
    assert display.bus.dark()
    display["resync_ms"] = 100
    recovers(display, USED)


def test_a_busy_writer_does_not_put_off_the_resync(i2c, display):
    i2c.tolerated = {"ignored"}
    display["resync_ms"] = 300
    display.bus.control("power", 0x70, "cycle")
    numbers = itertools.count()
    i2c.vm.wait_until(lambda: display.echo(next(numbers)) or not display.bus.dark())


@pytest.mark.parametrize("fault", ["dead {}", "power 0x70 {off}", "connect 0x70 {off}"])
@pytest.mark.checked
@pytest.mark.smoke
def test_an_outage_from_start_to_end(i2c, display, fault):
    bus = display.bus
    display.echo(1)
    with i2c.vm.open(f"{display.path}/status", os.O_RDONLY) as status:
        assert status.read() == b"ok\n" and not status.poll(select.POLLPRI)

        bus.control(*fault.format("on", off="off").split())
        for _ in range(3):
            assert use(display)
        assert status.poll(select.POLLPRI) & select.POLLPRI
        status.seek(0)
        assert (status.read(), display["message"]) == (b"unreachable\n", "12:34")
        assert ["unreachable" in line for line in i2c.messages()] == [True]

        bus.control(*fault.format("off", off="on").split())
        assert status.poll(select.POLLPRI, 60) & select.POLLPRI
    assert (state(bus), display["status"], len(i2c.messages())) == (USED, "ok", 2)


def test_the_same_text_fails_too_while_it_is_not_shown(display):
    display.bus.control("dead", "on")
    for _ in range(2):
        with refused(errno.EIO):
            display.echo(42)
    display.bus.control("dead", "off")
    display.echo(42)
    assert (display.bus.shown(), display["status"]) == (lit("  42"), "ok")


@pytest.mark.needs("DEBUG_FS")
def test_retries_back_off_whatever_else_goes_on(i2c, display):
    display["scroll_step_ms"] = 20
    display.bus.control("dead", "on")
    with display.open(os.O_WRONLY | os.O_NONBLOCK) as file:
        numbers = itertools.count(1000000)
        i2c.vm.wait_until(lambda: file.write(f"{next(numbers)}\n")
                          and display.bus.counts().transfers >= 8)
    times = [message.ns / 1e6 for message in display.bus.wire()]
    gaps = [after - before for before, after in zip(times[3:], times[4:])]
    assert all(gap >= least - 1 for gap, least in zip(gaps, (100, 200, 400, 800))), gaps

    before = display.stats()["wakeups"]
    i2c.vm.sleep(0.3)
    assert display.stats()["wakeups"] - before <= 2


@pytest.mark.parametrize("dead, verdict", [("on", "is unreachable ("), ("off", "is back")])
def test_a_loose_wire_does_not_flood_the_log_and_its_last_line_is_true(i2c, display, dead, verdict):
    for number in range(40):
        display.bus.control("dead", "on")
        with refused(errno.EIO):
            display.echo(number)
        assert "is back" not in i2c.messages()[-1]
        display.bus.control("dead", "off")
        display.echo(number)
        assert "is unreachable (" not in i2c.messages()[-1]

    display.bus.control("dead", dead)
    display["brightness"] = 5
    assert "is unreachable on and off" in i2c.messages()[-1]
    i2c.vm.sleep(2.1)
    assert verdict in i2c.messages()[-1] and len(i2c.messages()) < 30


@pytest.mark.parametrize("gone", TWO, ids=["left", "right"])
def test_with_one_chip_of_a_chain_gone_the_other_goes_on(i2c, gone):
    display = i2c.display("7seg", TWO)
    other = TWO[gone == TWO[0]]
    display.bus.control("power", gone, "off")
    display["brightness"] = 5
    with refused(errno.EIO):
        display.echo("12341234")
    assert (display.bus.chip(other).shown, display.bus.chip(other).duty) == (lit("1234"), 5)
    display.bus.control("power", gone, "on")
    recovers(display, [(lit("1234"), 5, 0)] * 2)

    display.bus.control("power", gone, "off")
    i2c.rmmod()
    assert display.bus.dark()


def test_a_passing_nak_anywhere_in_a_chain_goes_unnoticed(i2c):
    display = i2c.display("7seg", TWO)
    for nth in at_every(display.bus, "nak", "transfer"):
        display.echo("8  88  8")
        display["brightness"] = 5
        assert state(display.bus) == [(lit("8  8"), 5, 0)] * 2, nth
        display.bus.control("nak", "transfer", 0)
        restore(display)


def test_scrolling_goes_on_after_an_outage(i2c, display):
    display["scroll_step_ms"] = 20
    display.echo("0123456789")
    display.bus.control("dead", "on")
    i2c.vm.wait_until(lambda: display["status"] == "unreachable")
    display.bus.clear()
    display.bus.control("dead", "off")
    i2c.vm.wait_until(lambda: len(display.bus.history()) > 3)


def test_other_contents_are_kept_too(i2c):
    display = i2c.display("8x8")
    display.bus.control("dead", "on")
    with refused(errno.EIO):
        display["pixels"] = b"\1" * 64
    display.bus.control("dead", "off")
    i2c.vm.wait_until(lambda: display.bus.rows() == ["1" * 8] * 8)

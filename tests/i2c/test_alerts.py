# SPDX-License-Identifier: GPL-2.0-only
"""Alerts on a device: their time on the LEDs, the queue's errors, and those who wait."""

import errno
import os
import select

import pytest
from lib.display import read_at, refused
from lib.seg7 import lit


def alert(text, seconds=1):
    return f"\033[{seconds}w{text}\n"


def await_end(display):
    display.vm.wait_until(lambda: display["alerts"] == "0", "the alerts to end")
    display.vm.sleep(0.1)


def seconds_lit(display, text):
    views = display.bus.frames()
    return sum(after.ns - view.ns for view, after in zip(views, views[1:])
               if view.shown == lit(text) and view.duty) / 1e9


@pytest.mark.checked
@pytest.mark.smoke
def test_alerts_take_turns_over_a_program_that_notices_nothing(display):
    display.bus.control("khz", 100)
    with display.open() as clock:
        clock.write("1\n")
        display.write(alert("AAAA", 2) + alert("bbbb"))
        display["message"] = alert("CCCC").encode()
        clock.write("2\n")
        assert (display["message"], clock.read(9), display["alerts"]) == ("2", b"2\n", "3")
        assert (display["segments"], display["covered"]) == ("77 77 77 77", "1")
        await_end(display)
    assert [view.shown for view in display.bus.frames()] == [
        lit(text) for text in ("   1", "AAAA", "bbbb", "CCCC", "   2")]
    assert 2 <= seconds_lit(display, "AAAA") < 2.1 and 1 <= seconds_lit(display, "CCCC") < 1.1


@pytest.mark.needs("DEBUG_FS")
def test_a_still_alert_wakes_the_worker_only_at_its_end(display):
    display.write(alert("AAAA", 60))
    display.vm.sleep(1)
    before = display.stats()["wakeups"]
    display.vm.sleep(100)
    assert (display.stats()["wakeups"] - before, display["alerts"]) == (1, "0")


@pytest.mark.parametrize("darkness", [
    "brightness", "outage", pytest.param("trigger", marks=pytest.mark.needs("LEDS_CLASS")),
    pytest.param("suspend", marks=pytest.mark.needs("PM_DEBUG"))])
def test_time_runs_only_while_it_can_be_seen(display, darkness):
    vm, bus = display.vm, display.bus
    display.write(alert("AAAA", 3))
    vm.sleep(1)
    if darkness == "brightness":
        display["brightness"] = 0
        vm.sleep(10)
        display["brightness"] = 1
    elif darkness == "outage":
        bus.control("dead", "on")
        display["brightness"] = 2
        vm.sleep(10)
        bus.control("dead", "off")
        display.echo("1")
    elif darkness == "trigger":
        vm.sh("modprobe -q ledtrig-oneshot; true")
        display.led("backlight")["trigger"] = "oneshot"
        display.led("backlight")["invert"] = 0
        vm.sleep(10)
        display.led("backlight")["trigger"] = "none"
    else:
        vm.suspend(5)
    vm.sleep(1.7)
    assert display["alerts"] == "1" and bus.shown() == lit("AAAA")
    vm.sleep(0.5)
    assert display["alerts"] == "0"


@pytest.mark.parametrize("fault", ["dead", "stall"])
def test_the_write_returns_once_they_are_queued(display, fault):
    display.bus.control(fault, "on")
    display.write("5\n" + alert("AAAA"))
    display["message"] = alert("bbbb").encode()
    display.write(alert("CCCC").strip("\n"))
    display.vm.sleep(20)
    assert display["alerts"] == "3"
    display.bus.control(fault, "off")
    await_end(display)
    assert min(seconds_lit(display, text) for text in ("AAAA", "bbbb", "CCCC")) >= 1
    assert display.bus.shown() == lit("   5")


@pytest.mark.checked
def test_a_full_queue_refuses_a_write_whole(i2c, display):
    display.write(alert("A", 60) * 31)
    with refused(errno.ENOBUFS):
        display.write("7\n" + alert("b") * 2)
    with refused(errno.ENOBUFS):
        display["message"] = (alert("b") * 2).encode()
    assert (display["alerts"], display["message"]) == ("31", "")
    assert i2c.complaint().endswith("refused an alert: the queue holds only 32")
    with refused(errno.EINVAL):
        display["alerts"] = 1
    display["alerts"] = 0
    assert (display["alerts"], display.bus.shown()) == ("0", lit("    "))


@pytest.mark.parametrize("rest, shown", [("\n", "AA  "), (alert("bb"), "bb  ")])
def test_a_refused_line_end_may_come_again_but_its_line_joins_no_other(display, rest, shown):
    display.write(alert("8", 60) * 32)
    with display.open() as node:
        node.write("\033[wAA")
        with refused(errno.ENOBUFS):
            node.write("\n")
        display["alerts"] = 0
        node.write(rest)
    display.vm.sleep(0.1)
    assert (display["alerts"], display.bus.shown()) == ("1", lit(shown))


def test_half_an_alert_of_a_killed_writer_is_dropped(display):
    process = display.vm.spawn(r"exec >/dev/linedisp; printf '\033[wdo'; exec sleep 99")
    display.vm.sleep(1)
    process.kill()
    process.wait()
    assert display["alerts"] == "0"


@pytest.mark.parametrize("name, values", [("alerts", b"2 1 0"), ("covered", b"1 0")])
def test_it_can_be_polled(display, name, values):
    with display.vm.open(f"{display.path}/{name}", os.O_RDONLY) as file:
        assert read_at(file) == b"0\n" and not file.poll(select.POLLPRI, 0.1)
        display.write(alert("A") * 2)
        for value in values.split():
            assert file.poll(select.POLLPRI, 3) and read_at(file) == value + b"\n"


def test_fsync_waits_for_the_files_own_alerts(display):
    vm = display.vm
    waiter = vm.spawn(r"printf '\033[2wA\n' | dd of=/dev/linedisp conv=fsync")
    vm.wait_until(lambda: display["alerts"] == "1")
    display.write(alert("b", 60))
    vm.sh("echo 1 | dd of=/dev/linedisp conv=fsync")
    assert waiter.running()
    assert waiter.wait().status == 0 and display.bus.shown() == lit("b   ")


def test_pixels_give_what_is_lit(i2c):
    display = i2c.display("8x8")
    display["pixels"] = bytes([1]) * 64
    display.write(alert("1"))
    display.vm.sleep(0.1)
    drawn = "".join(map(str, display.read_bytes("pixels")))
    assert drawn == "".join(display.bus.rows()) and "0" in drawn and display["segments"] == "06"
    await_end(display)
    assert display.bus.rows() == ["1" * 8] * 8

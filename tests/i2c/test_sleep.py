# SPDX-License-Identifier: GPL-2.0-only
"""Suspend and resume. The simulated adapter warns of any transfer while it sleeps."""

import pytest
from lib.evdev import BUTTON_0, PRESS, RELEASE, Keypad
from lib.seg7 import lit

pytestmark = pytest.mark.needs("PM_DEBUG")


@pytest.mark.parametrize("cuts_power", ["off", "on"])
def test_the_display_is_dark_in_suspend_and_as_before_after_it(i2c, display, cuts_power):
    display.echo("12:34")
    display["brightness"] = 5
    display["blink_rate"] = 1
    display.bus.control("sleep-cuts-power", cuts_power)
    display.bus.clear()
    i2c.vm.suspend()
    i2c.vm.wait_until(lambda: not display.bus.dark())
    assert display.bus.sent()[:2] == ["80", "20"]
    assert [(view.shown, view.duty, view.blink_ms) for view in display.bus.history()] == \
        [(lit("    "), 0, 0), (lit("12:34"), 5, 1000)]


@pytest.mark.needs("INPUT_EVDEV", "LEDS_CLASS")
@pytest.mark.checked
@pytest.mark.smoke
def test_a_busy_display_sleeps_too(i2c):
    display = i2c.display(keymap=BUTTON_0)
    display["scroll_step_ms"] = display["resync_ms"] = 20
    display.echo("\x1b[5m0\x1b[0m123456789")
    i2c.vm.sh("modprobe -q ledtrig-heartbeat; "
              "echo heartbeat > /sys/class/leds/linedisp0::colon/trigger")
    with Keypad(i2c.vm) as keypad:
        i2c.vm.suspend()
        display.bus.clear()
        i2c.vm.wait_until(lambda: len(display.bus.history()) > 3)
        display.bus.press((0, 0))
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
        display.bus.press()
        assert keypad.events(1) == [(BUTTON_0, RELEASE)]


@pytest.mark.needs("OF_OVERLAY")
@pytest.mark.checked
def test_the_key_interrupt_works_after_a_sleep_without_power(i2c):
    display = i2c.node_display("7seg", 'compatible = "linedisp,ht16k33-7seg"; '
                               f"interrupts = <0 8>; linux,keymap = <{BUTTON_0}>;")
    display.bus.control("sleep-cuts-power", "on")
    with Keypad(i2c.vm) as keypad:
        i2c.vm.suspend()
        display.bus.press((0, 0))
        assert keypad.events(1) == [(BUTTON_0, PRESS)]


def test_a_writer_notices_nothing(i2c, display):
    writer = i2c.vm.spawn("n=0; while echo $((n += 1)); do :; done > /dev/linedisp")
    for _ in range(2):
        display.bus.clear()
        i2c.vm.wait_until(lambda: display.bus.counts().transfers > 10)
        i2c.vm.suspend()
    assert writer.running()
    writer.kill()
    assert writer.wait().stderr == ""


def test_an_unreachable_display_does_not_keep_the_machine_awake(i2c, display):
    display.echo(42)
    display.bus.control("dead", "on")
    display["brightness"] = 5
    i2c.vm.suspend()
    display.bus.control("dead", "off")
    i2c.vm.wait_until(lambda: (display.bus.shown(), display.bus.chip().duty) == (lit("  42"), 5))


@pytest.mark.parametrize("path", ["/dev/linedisp", "/sys/class/linedisp/linedisp0/message",
                                  "/sys/class/linedisp/linedisp0/brightness"])
@pytest.mark.checked
@pytest.mark.smoke
def test_a_writer_that_waits_for_the_bus_can_be_frozen(i2c, display, path):
    display.bus.control("stall", "on")
    writer = i2c.vm.spawn(f"printf 12 > {path}")
    i2c.vm.wait_until(lambda: display.bus.counts().waiters, "a transfer to hang")
    i2c.vm.write("/sys/module/suspend/parameters/pm_test_delay", "0")
    i2c.vm.write("/sys/power/pm_test", "freezer")
    i2c.vm.write("/sys/power/state", "freeze")
    i2c.vm.sleep(0.2)
    assert writer.running()
    display.bus.control("stall", "off")
    assert writer.wait().status == 0
    assert "12" in (display["message"], display["brightness"])

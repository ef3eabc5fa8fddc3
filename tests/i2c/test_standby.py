# SPDX-License-Identifier: GPL-2.0-only
"""An HT16K33 at brightness 0."""

import pytest
from lib.evdev import BUTTON_0, PRESS, Keypad
from lib.seg7 import lit


def test_it_stands_by_and_a_resync_is_one_command(i2c, display):
    display.echo("12:34")
    display.bus.clear()
    display["brightness"] = 0
    display.echo("56:78")
    assert display.bus.sent() == ["80", "20"]
    display["resync_ms"] = 20
    i2c.vm.wait_until(lambda: len(display.bus.sent()) > 4)
    assert set(display.bus.sent()[2:]) == {"20"}


@pytest.mark.parametrize("loses_power", [False, True])
def test_it_comes_back_with_the_newest_text_alone(display, loses_power):
    display.echo("12:34")
    display["brightness"] = 0
    display.echo("56:78")
    if loses_power:
        display.bus.control("power", 0x70, "cycle")
    display.bus.clear()
    display["brightness"] = 5
    assert [(view.shown, view.duty) for view in display.bus.history()] == [(lit("56:78"), 5)]


def test_it_starts_in_standby_and_is_still_missed(i2c):
    display = i2c.display(brightness=0)
    assert not display.bus.chip().running
    display.bus.control("connect", 0x70, "off")
    display["resync_ms"] = 20
    i2c.vm.wait_until(lambda: display["status"] == "unreachable")


def test_a_blink_does_not_stop_the_oscillator(i2c, display):
    display.echo("12:34")
    display.bus.clear()
    display["blink_rate"] = 10
    i2c.vm.wait_until(lambda: len(display.bus.sent()) > 3)
    assert set(display.bus.sent()) == {"80", "81"}


@pytest.mark.needs("INPUT_EVDEV")
@pytest.mark.checked
def test_it_runs_while_its_keys_are_open(i2c):
    display = i2c.display(keymap=BUTTON_0, brightness=0)
    assert not display.bus.chip().running
    with Keypad(i2c.vm) as keypad:
        display.bus.press((0, 0))
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
    i2c.vm.wait_until(lambda: not display.bus.chip().running)
    assert not any(view.duty for view in display.bus.history())

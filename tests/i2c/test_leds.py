# SPDX-License-Identifier: GPL-2.0-only
"""The LED class devices, and the kernel's triggers on them."""

import pytest
from lib.seg7 import lit

pytestmark = pytest.mark.needs("LEDS_CLASS")


def use_trigger(led, name):
    led.vm.sh(f"modprobe -q ledtrig-{name}; echo {name} > {led.path}/trigger")


def duties(display, changes):
    display.vm.wait_until(lambda: len(display.bus.history()) >= changes, "the trigger")
    return {view.duty for view in display.bus.history()}


@pytest.mark.parametrize("board, addrs, names", [
    ("7seg", (0x70,), "colon"), ("14seg", (0x70,), ""), ("8x8", (0x70,), ""),
    ("7seg-big", (0x70,), "colon lower-left-dot upper-dot upper-left-dot"),
    ("qwiic", (0x70, 0x71), "colon colon-2 point point-2"),
])
def test_each_lone_led_is_a_device_that_lights_it(i2c, board, addrs, names):
    display = i2c.display(board, addrs)
    assert sorted(i2c.vm.sh("cd /sys/class/leds; ls -d linedisp*").split()) == \
        [f"linedisp0::{name}" for name in ("backlight", *names.split())]
    for name in names.split():
        marks = [[name.removesuffix("-2")] * (chip == name.endswith("-2"))
                 for chip in range(len(addrs))]
        display.led(name)["brightness"] = 1
        i2c.vm.wait_until(lambda: [chip.marks for chip in display.bus.chips()] == marks, name)
        assert f"{name}=1" in display["indicators"].split()
        display.led(name)["brightness"] = 0


def test_a_lone_led_keeps_its_state_when_the_text_changes(i2c, display):
    colon = display.led("colon")
    colon["brightness"] = 1
    for text in ("1234", "56:78", "9012"):
        display.echo(text)
    assert (display.bus.shown(), colon["brightness"]) == (lit("90:12"), "1")
    colon["brightness"] = 0
    i2c.vm.wait_until(lambda: display.bus.shown() == lit("9012"))
    display.echo("12:34")
    assert display.bus.shown() == lit("12:34")


def test_backlight_and_brightness_are_in_step_both_ways(i2c, display):
    backlight = display.led("backlight")
    assert (backlight["max_brightness"], backlight["brightness"]) == ("16", "16")
    for level in (3, 0):
        display["brightness"] = level
        assert backlight["brightness"] == str(level)
    for level in (7, 0, 1):
        backlight["brightness"] = level
        i2c.vm.wait_until(lambda: display.bus.chip().duty == level)
        assert display["brightness"] == str(level)


@pytest.mark.checked
@pytest.mark.smoke
def test_the_timer_trigger_uses_the_chips_blink_where_the_rate_fits(i2c, display):
    backlight = display.led("backlight")
    display["brightness"] = 5
    use_trigger(backlight, "timer")
    for half_ms in (500, 1000, 250):
        backlight["delay_on"] = backlight["delay_off"] = half_ms
        i2c.vm.wait_until(lambda: (display.bus.chip().blink_ms, display.bus.chip().duty)
                          == (2 * half_ms, 5), f"a period of {2 * half_ms} ms")
    display.bus.clear()
    i2c.vm.sleep(0.6)
    assert display.bus.sent() == []

    backlight["trigger"] = "none"
    backlight["brightness"] = 5
    i2c.vm.wait_until(lambda: (display.bus.chip().blink_ms, display.bus.chip().duty) == (0, 5))


def test_the_timer_trigger_works_at_other_rates(i2c, display):
    backlight = display.led("backlight")
    display["brightness"] = 5
    use_trigger(backlight, "timer")
    backlight["delay_on"], backlight["delay_off"] = 30, 40
    i2c.vm.wait_until(lambda: not display.bus.chip().blink_ms)
    display.bus.clear()
    assert duties(display, 6) == {0, 5}
    assert {view.blink_ms for view in display.bus.history()} == {0}


def test_heartbeat_beats_and_text_goes_on(display):
    use_trigger(display.led("backlight"), "heartbeat")
    display.echo(42)
    display.bus.clear()
    assert duties(display, 3) == {0, 16}
    assert {view.shown for view in display.bus.history() if view.duty} == {lit("  42")}


@pytest.mark.parametrize("name", ["heartbeat", "timer", "oneshot", "default-on"])
@pytest.mark.checked
@pytest.mark.smoke
def test_the_end_of_a_trigger_brings_the_level_back_but_0_is_dark(i2c, display, name):
    backlight = display.led("backlight")
    display["brightness"] = 5
    for attribute, value, level in (("trigger", "none", 5), ("brightness", 0, 0)):
        use_trigger(backlight, name)
        i2c.vm.sleep(0.3)
        backlight[attribute] = value
        i2c.vm.sleep(0.1)
        assert (display.bus.chip().duty, display.bus.chip().blink_ms) == (level, 0)
        assert (backlight["brightness"], display["brightness"]) == (str(level),) * 2


@pytest.mark.needs("LEDS_TRIGGER_PATTERN")
def test_the_pattern_trigger_sets_levels(i2c, display):
    backlight = display.led("backlight")
    use_trigger(backlight, "pattern")
    backlight["pattern"] = "2 40 2 0 9 40 9 0"
    i2c.vm.wait_until(lambda: {2, 9} <= duties(display, 1))
    assert duties(display, 1) <= {0, 2, 9, 16}


@pytest.mark.checked
@pytest.mark.smoke
def test_a_trigger_blinks_the_colon_alone(i2c, display):
    colon = display.led("colon")
    display.echo(1234)
    display.bus.clear()
    use_trigger(colon, "timer")
    colon["delay_on"] = colon["delay_off"] = 30
    duties(display, 6)
    assert {view.shown for view in display.bus.history()} == {lit("1234"), lit("12:34")}
    display.bus.delete_device()
    assert display.bus.dark() and "linedisp" not in i2c.vm.sh("ls /sys/class/leds")

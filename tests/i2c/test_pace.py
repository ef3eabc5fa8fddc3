# SPDX-License-Identifier: GPL-2.0-only
"""What the driver times by itself makes 100 frames a second, and takes a third of the bus."""

import os

import pytest
from lib.display import Display
from lib.seg7 import lit

pytestmark = pytest.mark.needs("DEBUG_FS")

LONG_TEXT = "0123456789 AbCdEF " * 20
LETTERS = str.maketrans("0123456789", "AbCdEFHLPU")


def scroll(display):
    display["scroll_step_ms"] = 1
    display.echo(LONG_TEXT)


def wave(display):
    display["style7"] = "255 1 255 0 0 2 0 0"
    display.echo("\x1b[7z88:88")


def resync(display):
    display["resync_ms"] = 1


def trigger(display):
    backlight = display.led("backlight")
    display.vm.sh(f"modprobe -q ledtrig-timer; echo timer > {backlight.path}/trigger")
    backlight["delay_on"] = backlight["delay_off"] = 1


def use_of_a_second(displays, bus):
    """The frames of each display, and the share of the bus's time."""
    vm = bus.vm
    start = vm.now()
    before = [display.stats()["frames"] for display in displays]
    bus.clear()
    vm.sleep(1)
    busy_ns = bus.counts().busy_ns
    after = [display.stats()["frames"] for display in displays]
    seconds = vm.now() - start
    return [(b - a - 1) / seconds for a, b in zip(before, after)], busy_ns / 1e9 / seconds


@pytest.mark.parametrize("khz", [10, 100])
@pytest.mark.parametrize("load", [scroll, wave, resync,
                                  pytest.param(trigger, marks=pytest.mark.needs("LEDS_CLASS"))])
def test_the_limit(display, load, khz):
    display.bus.control("khz", khz)
    load(display)
    [frames], share = use_of_a_second([display], display.bus)
    assert (60 if khz == 100 else 8) < frames <= 100
    assert share < 0.36


def test_the_settings_read_back_as_written(display):
    for load in (scroll, wave, resync):
        load(display)
    assert [display[name] for name in ("scroll_step_ms", "resync_ms", "style7")] == \
        ["1", "1", "255 1 255 0 0 2 0 0"]


def test_the_displays_on_a_bus_share_its_third(i2c):
    i2c.load()
    addrs = range(0x70, 0x78)
    bus = i2c.bus("7seg", addrs)
    displays = [Display(i2c.vm, number) for number in range(len(addrs))]
    for addr, display in zip(addrs, displays):
        bus.new_device("7seg", addr)
        scroll(display)
    bus.control("khz", 100)
    frames, share = use_of_a_second(displays, bus)
    assert share < 0.36 and min(frames) > 10


@pytest.mark.parametrize("khz", [0, 5])
def test_motion_keeps_its_speed(i2c, display, khz):
    display.bus.control("khz", khz)
    display["scroll_step_ms"] = 4
    text = "".join(f"{number:03} " for number in range(1000)).translate(LETTERS)
    display.echo("A" + text)
    start = i2c.vm.now()
    i2c.vm.sleep(2)
    display["scroll_step_ms"] = 0
    seconds = i2c.vm.now() - start
    due = round(seconds / 0.004)
    assert display.bus.shown() in [lit(text[at:at + 4]) for at in range(due - 50, due + 5)]


def test_a_busy_writer_is_not_held_back_and_frees_nothing(i2c, display):
    display.bus.control("khz", 100)
    resync(display)
    i2c.vm.put("/tmp/count", "".join(f"{number}\n" for number in range(1000, 2000)))
    before, start = display.stats(), i2c.vm.now()
    i2c.vm.sh("paced_write /dev/linedisp /tmp/count 5 0")
    after, seconds = display.stats(), i2c.vm.now() - start
    assert after["frames"] - before["frames"] >= 1000 > seconds * 200
    assert 0 < after["resyncs"] - before["resyncs"] <= 100 * seconds + 1


def stall(display, seconds):
    display.bus.control("stall", "on")
    display.vm.sleep(seconds)
    display.bus.control("stall", "off")


def test_motion_goes_on_soon_however_often_the_bus_hung(i2c, display):
    scroll(display)
    for _ in range(7):
        stall(display, 5)
        i2c.vm.sleep(0.3)
        [frames], _ = use_of_a_second([display], display.bus)
        assert frames > 60


@pytest.mark.parametrize("written_first", [True, False])
def test_nothing_runs_off_while_the_bus_hangs(i2c, display, written_first):
    display["scroll_mode"] = "once"
    display.bus.control("stall", "off" if written_first else "on")
    with display.open(os.O_WRONLY | os.O_NONBLOCK) as file:
        file.write("AbCdEF\n")
    i2c.vm.sleep(0.2)
    stall(display, 6)
    i2c.vm.sleep(0.2)
    assert display["scroll_rounds"] == "0"
    i2c.vm.sleep(3)
    assert [view.shown for view in display.bus.frames()] == [
        lit("AbCdEF    "[at:at + 4]) for at in range(7)]

# SPDX-License-Identifier: GPL-2.0-only
"""A board on standby power must not go on showing the last time of day."""

import pytest
from lib import sim_i2c
from lib.display import zones


@pytest.mark.vm(fresh=True)
def test_shutdown_darkens_the_driven_boards_only(vm):
    sim_i2c.start(vm, "7seg", (0x70, 0x71)).echo("this text scrolls")
    sim_i2c.Bus.add(vm, nr=2)
    vm.sh("i2cset -y 2 0x70 0x21; i2cset -y 2 0x70 0x81")
    console = vm.halt("reboot -f")
    assert "sim_i2c: bus 1 is dark" in console and "sim_i2c: bus 2 is lit" in console


@pytest.mark.needs("LEDS_CLASS")
@pytest.mark.checked
@pytest.mark.vm(fresh=True)
@pytest.mark.ci
def test_retain_leaves_off_lit_though_all_that_can_blink_is_dark(vm):
    display = sim_i2c.start(vm, "7seg", retain=1, brightness=5)
    display["style7"] = "0 3600000 0 0 255 1000 255 0"
    display["blink_rate"] = 0.1
    display.echo("O\033[7zFF")
    vm.sh("modprobe ledtrig-oneshot")
    display.led("backlight")["trigger"] = "oneshot"
    display.led("backlight")["invert"] = 0
    vm.wait_until(display.bus.dark, "the trigger to darken it")
    console = vm.halt("reboot -f")
    assert "sim_i2c: bus 1 is lit" in console
    assert "duty 5, blink 0 ms, RAM 3f007100000071000000" in console


@pytest.mark.vm(fresh=True)
@pytest.mark.ci
def test_retain_leaves_no_part_of_a_number_that_was_scrolling(vm):
    display = sim_i2c.start(vm, "7seg", retain=1)
    display.echo("A" + "1" * 999)
    assert "RAM 40004000000040004000" in vm.halt("reboot -f")


@pytest.mark.vm(fresh=True)
@pytest.mark.ci
def test_retain_leaves_the_zones_and_no_alert(vm):
    left, right = zones(sim_i2c.start(vm, "7seg", retain=1), "left=2+0 right=2+2")
    left.echo("1" * 999)
    right.echo("7\n\033[60wAAAA")
    assert "RAM 40004000000000000700" in vm.halt("reboot -f")


def test_retain_is_not_for_unloading(vm):
    display = sim_i2c.start(vm, "7seg", retain=1, message="OFF")
    vm.sh("rmmod ht16k33_seg")
    assert display.bus.dark()

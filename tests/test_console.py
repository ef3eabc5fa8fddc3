# SPDX-License-Identifier: GPL-2.0-only
"""A framebuffer on a PC whose console is on VGA, as a distribution's kernel has it."""

import pytest
from lib import sim_i2c
from testbed.vm import VM, Options

pytestmark = pytest.mark.ci


def load_beside_vga(append=""):
    """The driver's complaints, and the console's driver."""
    with VM("6.1", Options(append=append, extra=("-device", "VGA"))) as vm:
        sim_i2c.start(vm, "8x8", framebuffer=1)
        return ([line for line in vm.log() if "takes the console" in line],
                vm.sh("cd /sys/class/vtconsole; cat $(dirname $(grep -l 1 */bind))/name"))


def test_taking_the_console_is_logged_with_a_cure_that_works():
    [complaint], console = load_beside_vga()
    assert "frame buffer" in console
    [cure] = [word for word in complaint.split() if word.startswith("fbcon=")]
    complaints, console = load_beside_vga(cure)
    assert not complaints and "VGA" in console

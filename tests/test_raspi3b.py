# SPDX-License-Identifier: GPL-2.0-only
"""Our HT1632C overlay on a Pi 3's own device tree, judged at the Pi's GPIO registers."""

import re

import pytest
from lib import overlays
from lib.pi_panel import Panel
from testbed import host, kernels, qemu
from testbed.vm import VM, Options, complaints

pytestmark = pytest.mark.slow

GPFSEL0, GPSET0, GPCLR0 = 0x00, 0x1c, 0x28
OUTPUT = 1
PINS = {"wr": 11, "data": 10, "cs": 8, "clk": 7}
REGISTER_WRITE = re.compile(r"addr 0x\w*(\w\w) value 0x(\w+) size 4 name 'bcm2835_gpio'")
TIME = """
.........####......####.........
.....#.......#.........#..#....#
.....#.......#.........#..#....#
.....#.......#.........#..#....#
.....#.......#.##......#..#....#
.....#.......#.##......#..#....#
.....#.......#.........#..#....#
.........####......####....####.
.....#..#..............#.......#
.....#..#......##......#.......#
.....#..#......##......#.......#
.....#..#..............#.......#
.....#..#..............#.......#
.....#..#..............#.......#
.........####......####.........
................................
"""


def board_tree(kernel, directory):
    tree = directory / "pi.dtb"
    host.run(["fdtoverlay", "-i", kernel.device_tree("bcm2837-rpi-3-b.dtb"), "-o", tree,
              overlays.directory() / "linedisp-ht1632c.dtbo"])
    # As with dtoverlay=disable-bt, this frees the full UART.
    host.run(["fdtput", "--remove", tree, "/soc/serial@7e201000/bluetooth"])
    return tree


def replay(trace):
    """A Sure panel that has seen the pins. It takes a pin that nobody drives for high."""
    panel = Panel()
    functions, latch = [0] * 6, 0
    for offset, value in REGISTER_WRITE.findall(trace.read_text()):
        offset, value = int(offset, 16), int(value, 16)
        if offset == GPSET0:
            latch |= value
        elif offset == GPCLR0:
            latch &= ~value
        elif offset < GPFSEL0 + 4 * len(functions):
            functions[offset // 4] = value
        panel.drive(**{name: latch >> pin & 1 or functions[pin // 10] >> pin % 10 * 3 & 7 != OUTPUT
                       for name, pin in PINS.items()})
    return panel


def test_text_reaches_the_header_pins(tmp_path):
    kernel = kernels.get("arm64")
    trace = tmp_path / "trace"
    options = Options(extra=("-dtb", str(board_tree(kernel, tmp_path)),
                             "-trace", "memory_region_ops_write", "-D", str(trace)))
    with VM("arm64", options, machine=qemu.raspi3b) as vm:
        assert "Raspberry Pi 3 Model B" in vm.read("/proc/device-tree/model")
        vm.sh("modprobe $(cat /sys/bus/platform/devices/ht1632c-11/modalias)")
        vm.sh("echo 12:34 > /dev/linedisp")
        assert replay(trace).picture() == TIME

        vm.sh("rmmod ht1632c_spi")
        assert set(replay(trace).picture()) == set(".\n")
        assert not complaints(vm.log())

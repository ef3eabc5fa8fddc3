# SPDX-License-Identifier: GPL-2.0-only
"""Many writers, many displays, and wires that hold some of them up."""

import errno
import os
import signal

import pytest
from lib import sim_gpio, sim_i2c, subjects
from lib.display import Display, refused
from lib.subjects import each_driver

pytestmark = [pytest.mark.checked, pytest.mark.realtime]

LINES = [digit * 4 for digit in "23456789"]
ROUNDS = 15


def write_at_once(vm, watched):
    """What eight writers found in the watched file, just after their writes."""
    found = vm.sh(f"stress_writers {ROUNDS} {watched} {' '.join(LINES)}").split()
    assert len(found) == ROUNDS * len(LINES)
    return {bytes.fromhex(line) for line in found}


@each_driver
def test_eight_writers_never_mix_a_frame(vm, name):
    subject = subjects.start(vm, name)
    display, attribute = subject.display, "pixels" if name == "panel" else "segments"
    pictures = {}
    for line in LINES:
        picture = subject.picture_of(line)
        pictures[display.read_bytes(attribute)] = picture

    frames = write_at_once(vm, f"{display.path}/{attribute}")
    assert len(frames) > 1 and frames <= set(pictures)
    assert subject.lit() == pictures[display.read_bytes(attribute)]


def test_eight_writers_never_mix_what_a_chip_shows(vm):
    display = sim_i2c.start(vm)
    display.echo(LINES[0])
    display.bus.control("khz", 100)
    display.bus.clear()
    write_at_once(vm, display.node)
    shown = [change.digits for change in display.bus.history()]
    assert len(shown) >= len(LINES)
    # An update may take a transfer for each side of the colon, and is always completed.
    for digits, after in zip(shown, shown[1:] + shown[-1:]):
        assert digits[:1] * 4 in (digits, after)


def stuck(vm, bus, command):
    bus.control("stall", "on")
    process = vm.spawn(command)
    vm.wait_until(lambda: bus.counts().waiters, "a transfer to hang")
    return process


@pytest.mark.parametrize("path", ("/dev/linedisp", "/sys/class/linedisp/linedisp0/message"))
@pytest.mark.parametrize("number", (signal.SIGKILL, signal.SIGTERM), ids=lambda number: number.name)
def test_a_writer_stuck_on_the_bus_can_be_killed(vm, path, number):
    display = sim_i2c.start(vm)
    display["resync_ms"] = 0
    try:
        writer = stuck(vm, display.bus, f"echo 42 > {path}")
        assert writer.running()
        writer.kill(number)
        assert writer.wait().status == -number
        assert display.bus.counts().waiters
    finally:
        display.bus.control("stall", "off")
    vm.wait_until(lambda: display.bus.shown() == "00 00 66 5B", "the message to arrive")


def test_so_can_a_stream_on_a_slow_bus_whose_last_frames_were_empty(vm):
    bus = sim_i2c.Bus.add(vm)
    bus.control("delay", 20)
    vm.sh(sim_i2c.modprobe_line("7seg"))
    try:
        writer = stuck(vm, bus, "exec > /dev/linedisp; for n in $(seq 20); do echo; done; echo 42")
        writer.kill()
        assert writer.wait().status == -signal.SIGKILL
    finally:
        bus.control("stall", "off")


def test_a_writer_behind_slow_lines_can_be_killed(vm):
    display = sim_gpio.start(vm, sim_gpio.SURE, sleeping=True)
    display["resync_ms"] = 0
    blank = display.sim.rows()
    display.sim.control("write_ns", 500_000_000)
    try:
        writer = vm.spawn("echo 88:88 > /dev/linedisp")
        vm.wait_until(lambda: display["message"] == "88:88", "the write")
        assert writer.running()
        writer.kill()
        assert writer.wait().status == -signal.SIGKILL
    finally:
        display.sim.control("write_ns", 0)
    vm.wait_until(lambda: display.sim.rows() != blank, "the message to arrive")


def test_of_sixteen_displays_a_dead_one_stalls_no_other(vm):
    layout = {1: range(0x70, 0x78), 2: range(0x70, 0x77), 3: [0x70]}
    buses = [sim_i2c.Bus.add(vm, "7seg", addrs, nr) for nr, addrs in layout.items()]
    vm.sh("modprobe ht16k33_seg")
    places = [(bus, addr) for bus in buses for addr in layout[bus.nr]]
    for bus, addr in places:
        bus.new_device("7seg", addr)
    displays = [Display(vm, number) for number in range(16)]

    def expect_working(numbers, first):
        for number in numbers:
            bus, addr = places[number]
            displays[number].echo(f"\033[{first + number}p")
            assert bus.chip(addr).digits == [first + number, 0, 0, 0]

    expect_working(range(16), 1)

    # The first has lost its wires, and the last one's bus hangs.
    buses[0].control("connect", 0x70, "off")
    with refused(errno.EIO):
        displays[0].echo(8)
    buses[2].control("stall", "on")
    try:
        with displays[15].open(os.O_WRONLY | os.O_NONBLOCK) as node:
            node.write("8\n")
        vm.wait_until(lambda: buses[2].counts().waiters, "a transfer to hang")
        expect_working(range(1, 15), 21)
    finally:
        buses[2].control("stall", "off")
    buses[0].control("connect", 0x70, "on")
    expect_working(range(16), 41)

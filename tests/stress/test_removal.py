# SPDX-License-Identifier: GPL-2.0-only
"""Displays that come and go while every interface is in use. The kernel's checkers watch."""

import errno
import struct

import pytest
from lib import i2c_boards, kits, sim_i2c, subjects
from lib.display import refused

pytestmark = [pytest.mark.checked, pytest.mark.realtime]

TALLY = struct.Struct("16sIII")


class Load:
    """tests/guest/stress_load.c, and what its users have got done."""

    def __init__(self, vm):
        self.vm = vm
        vm.sh("modprobe -qa ledtrig-timer ledtrig-heartbeat; true")
        self.process = vm.spawn("exec stress_load /tmp/tally")
        vm.wait_until(lambda: vm.exists("/tmp/tally") and "writer" in self.tallies(), "the load")
        self.absent = {user for user, path in (
            ("stats", "/sys/kernel/debug/linedisp"), ("framebuffer", "/dev/fb0"),
            ("trigger", "/sys/class/leds/linedisp0::backlight")) if not vm.exists(path)}
        self.wait_for_everyone()

    def tallies(self):
        """For each user: turns served, files orphaned, and the last unexplained errno."""
        return {name.rstrip(b"\0").decode(): counts
                for name, *counts in TALLY.iter_unpack(self.vm.read_bytes("/tmp/tally"))}

    def wait_for_everyone(self):
        before = self.tallies()
        self.vm.wait_until(lambda: all(user in self.absent or now[0] > before.get(user, [0])[0]
                                       for user, now in self.tallies().items()),
                           "every user to be served", timeout=120)

    def finish(self):
        tallies = self.tallies()
        self.process.kill()
        self.process.wait()
        assert {user: errno.errorcode[odd] for user, (_, _, odd) in tallies.items() if odd} == {}
        assert all(tallies[user][1] for user in ("writer", "reader", "zone-writer")), \
            "no open file lost its display"


def come_and_go(subject, rounds, unloads):
    vm, picture = subject.vm, subject.picture_of("1234")
    load = Load(vm)
    for turn in range(rounds):
        subject.unbind()
        subject.bind()
        # The next removal meets users who are just opening, or well under way.
        if turn % 20 == 2:
            load.wait_for_everyone()
        else:
            vm.sleep(turn % 10 * 0.005)
    for _ in range(unloads):
        vm.sh(f"rmmod {subject.module}")
        vm.wait_until(lambda: not vm.run("rmmod linedisp_core").status, "the core to be unused")
        vm.sh(subject.modprobe)
        load.wait_for_everyone()
    load.finish()

    subject.unbind()
    subject.bind()
    assert subject.picture_of("1234") == picture


@pytest.mark.parametrize("name", [
    *(pytest.param(name, marks=pytest.mark.smoke) for name in ("digits", "panel", "mux-thread")),
    *(pytest.param(name, marks=pytest.mark.ci) for name in kits.PINS)])
def test_a_few_rounds_of_bind_and_unload(vm, name):
    come_and_go(subjects.start(vm, name), rounds=4, unloads=1)


@pytest.mark.ci
@pytest.mark.vm(cpus=2)
def test_a_few_rounds_on_two_cpus(vm):
    assert vm.sh("nproc") == "2\n"
    come_and_go(subjects.start(vm, "matrices"), rounds=10, unloads=1)


@pytest.mark.slow
@pytest.mark.vm(cpus=2)
@pytest.mark.parametrize("name", ("matrices", "panel", "mux"))
def test_a_thousand_rounds_of_bind_and_unload(vm, name):
    come_and_go(subjects.start(vm, name), rounds=1000, unloads=20)


@pytest.mark.parametrize("board, rounds", [
    pytest.param("charlieplex-16x9", 4, marks=pytest.mark.ci),
    *(pytest.param(board, 20, marks=[pytest.mark.slow, pytest.mark.vm(cpus=2)])
      for board in ("charlieplex-16x9", "tm1650-4digit"))])
def test_bind_and_unload_of_the_other_i2c_chips(vm, board, rounds):
    subject = i2c_boards.subject(vm, board)
    come_and_go(subject, rounds, unloads=1)
    assert not subject.display.bus.faults()


@pytest.mark.parametrize("board", [
    "microdot", *(pytest.param(board, marks=pytest.mark.ci)
                  for board in ("scroll-phat-hd", "tm1650-4digit"))])
def test_a_board_goes_while_a_transfer_hangs(vm, board):
    """First by unbind, and then with its adapter, which takes all its addresses away."""
    subject = i2c_boards.subject(vm, board)
    bus = subject.display.bus
    for removal in (f"echo {subject.device} > {subject.driver}/unbind",
                    f"echo remove 1 > {sim_i2c.PROC}/control"):
        with subject.display.open() as node:
            node.write("\033[5mscrolls\033[0m along\n")
            bus.control("stall", "on")
            vm.wait_until(lambda: bus.counts().waiters, "a transfer to hang")
            remover = vm.spawn(removal)
            vm.sleep(0.1)
            bus.control("stall", "off")
            assert remover.wait().status == 0
            with refused(errno.ENODEV):
                node.write("1\n")
        assert bus.dark() and not bus.faults()
        if vm.exists(bus.path):
            subject.bind()


def test_the_adapter_goes_from_under_a_busy_display(vm):
    bus = sim_i2c.Bus.add(vm, "7seg")
    vm.sh("modprobe ht16k33_seg")
    bus.new_device("7seg")
    load = Load(vm)
    for _ in range(2):
        bus.control("remove")
        assert not vm.exists("/dev/linedisp") and bus.dark()
        bus.control("add", "i2c", "")
        bus.new_device("7seg")
        load.wait_for_everyone()
    load.finish()


def test_the_adapter_goes_from_under_a_display_made_by_parameters(vm):
    display = sim_i2c.start(vm)
    with display.open() as node:
        node.write("\033[5mscrolling\n")
        display.bus.control("remove")
        with refused(errno.ENODEV):
            node.write("1\n")
    assert not vm.exists("/dev/linedisp") and display.bus.dark()

    vm.sh("rmmod ht16k33_seg")
    display.bus.control("add", "i2c", "")
    vm.sh(sim_i2c.modprobe_line("7seg", message=42))
    assert display.bus.shown() == "00 00 66 5B"

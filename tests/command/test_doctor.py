# SPDX-License-Identifier: GPL-2.0-only
"""linedisp doctor: each cause and its cure, and what it sends on the bus."""

import pytest

from lib import sim_gpio, sim_i2c
from lib.display import Display
from lib.sim_i2c import Bus

NOBODY = "su nobody -c"


def doctor(vm, options="", prefix="eval"):
    """Each kind of line that it prints, such as problem, with that kind's lines joined."""
    result = vm.run(f"{prefix} 'linedisp doctor {options}'")
    report = dict.fromkeys(("ok", "problem", "cure", "log"), "")
    kind = None
    for line in result.stdout.splitlines():
        kind = line[:9].strip(" :") or kind
        report[kind] += line[9:] + "\n"
    assert (result.status, result.stderr) == (int(bool(report["problem"])), "")
    assert bool(report["cure"]) == bool(report["problem"])
    return report


def only_problem(report):
    assert report["problem"].count("\n") == 1, report
    return report["problem"]


def seeing(vm, path, setup):
    """A prefix under which path is replaced by a folder that the shell command setup fills."""
    vm.sh(f"mkdir /tmp/other && cd /tmp/other && {setup}")
    return f"unshare -m sh -c 'mount --bind /tmp/other {path} && eval \"$0\"'"


def test_a_healthy_display(vm):
    display = sim_i2c.start(vm)
    display["resync_ms"] = 0
    display.echo("12:34")
    display.bus.clear()
    assert "/dev/linedisp0 is ready" in doctor(vm)["ok"]
    assert "0x70 on bus 1 is in use by ht16k33_seg" in doctor(vm, "--addr 0x70")["ok"]
    assert display.bus.wire() == []


def test_a_display_on_gpios_needs_no_i2c(vm):
    sim_gpio.start(vm, sim_gpio.SURE)
    assert not doctor(vm)["problem"]


def test_i2c_is_off(vm):
    report = doctor(vm)
    assert "I2C is off" in report["problem"] and "dtparam=i2c_arm=on" in report["cure"]
    Bus.add(vm)
    assert "there is no bus 3" in only_problem(doctor(vm, "--bus 3 --addr 0x70"))


def test_no_display_is_set_up_and_the_cure_works(vm):
    Bus.add(vm, addrs=(0x72,), nr=2)
    report = doctor(vm, "--bus 2 --addr 72")
    assert "a chip answers at 0x72" in report["ok"]
    assert "no display has been set up" in only_problem(report)
    vm.sh(report["cure"].partition("sudo ")[2])
    assert not doctor(vm)["problem"]


def test_nothing_at_that_address(vm):
    Bus.add(vm, addrs=(0x71,))
    assert "nothing answers at 0x70 on bus 1" in only_problem(doctor(vm, "--addr 0x70"))


def test_one_missed_answer_is_no_problem(vm):
    Bus.add(vm).control("nak", "transfer", 1)
    assert "a chip answers" in doctor(vm, "--addr 0x70")["ok"]


def test_a_dead_bus(vm):
    Bus.add(vm).control("dead", "on")
    assert "bus 1 does not work" in only_problem(doctor(vm, "--addr 0x70"))


def test_it_only_reads_and_only_from_the_address_that_it_was_given(vm):
    buses = [Bus.add(vm, addrs=(0x70, 0x71, 0x77), nr=nr) for nr in (1, 2)]
    for options in ("", "--bus 1", "--bus 2"):
        doctor(vm, options)
    assert [bus.counts().transfers for bus in buses] == [0, 0]
    for address in (0x71, 0x73):
        buses[0].clear()
        doctor(vm, f"--addr {address:#x}")
        assert {(message.addr, message.read) for message in buses[0].wire()} == {(address, 1)}
    assert buses[1].counts().transfers == 0 and buses[0].faults() == {}


@pytest.mark.parametrize("board, address, is_read", [
    ("is31fl3731-11x7", 0x75, 1), ("scroll-phat", 0x60, 0), ("microdot", 0x63, 0),
    ("tm1650-4digit", 0x24, 0)])
def test_each_chip_is_found_without_harm_and_the_cure_works(vm, board, address, is_read):
    bus = Bus.add(vm, board)
    report = doctor(vm, f"--addr {address:#x}")
    assert f"a chip answers at {address:#x}" in report["ok"]
    assert [(each.addr, each.read, len(each.data)) for each in bus.wire()] == [
        (address, is_read, is_read)]
    assert not bus.faults()
    vm.sh(report["cure"].rpartition("sudo ")[2])
    assert f" {board} " in vm.sh("linedisp list")
    assert "is in use by" in doctor(vm, f"--addr {address:#x}")["ok"]


def test_the_bus_cannot_be_looked_at(vm):
    Bus.add(vm)
    assert "ask again with sudo" in doctor(vm, "--addr 0x70", NOBODY)["cure"]
    assert "modprobe i2c-dev" in doctor(vm, "--addr 0x70", seeing(vm, "/dev", "true"))["cure"]


def test_the_address_belongs_to_another_driver(vm):
    bus = Bus.add(vm)
    prefix = seeing(vm, "/sys/bus/i2c/devices",
                    "mkdir i2c-1 1-0070 pca954x && ln -s ../pca954x 1-0070/driver")
    assert "another driver, pca954x" in only_problem(doctor(vm, "--addr 0x70", prefix))
    assert bus.wire() == []


@pytest.mark.needs("OF", "HT16K33")
def test_the_kernels_own_driver_is_bound(vm):
    sim_i2c.add_node(vm, "7seg", 'compatible = "adafruit,3108", "holtek,ht16k33";')
    vm.sh("modprobe ht16k33")
    for options in ("", "--addr 0x70"):
        report = doctor(vm, options)
        assert "the kernel's own ht16k33 driver has taken 1-0070" in only_problem(report)
        assert "blacklist ht16k33" in report["cure"]


@pytest.mark.parametrize("board, name", [("7seg", "1-0070"), ("microdot", "1-0061")])
def test_the_driver_is_not_loaded(vm, board, name):
    Bus.add(vm, board).new_device(board)
    report = doctor(vm)
    assert f"{name} is set up, but its driver is not loaded" in only_problem(report)
    vm.sh(report["cure"].removeprefix("sudo "))
    assert not doctor(vm)["problem"]


@pytest.mark.needs("OF", "SPI")
@pytest.mark.parametrize("wiring, via", [
    (sim_gpio.SURE, sim_gpio.NODE), (sim_gpio.TWO_595S, sim_gpio.SPI),
    (sim_gpio.TM1637, sim_gpio.NODE), (sim_gpio.TM1638, sim_gpio.NODE),
    (sim_gpio.TM1640, sim_gpio.NODE), (sim_gpio.MAX7219, sim_gpio.SPI)],
    ids=["panel", "mux", "tm1637", "tm1638", "tm1640", "max7219"])
def test_a_node_without_its_driver(vm, wiring, via):
    load = sim_gpio.Sim(vm).prepare(wiring, via)
    assert doctor(vm)["cure"] == f"sudo {load}\n"


@pytest.mark.needs("OF")
def test_a_tm1637_that_is_not_plugged_in(vm):
    sim = sim_gpio.Sim(vm)
    load = sim.prepare(sim_gpio.TM1637, sim_gpio.NODE)
    sim.control("connect", 0)
    vm.sh(load)
    report = doctor(vm)
    assert "tm1637_seg could not start it" in only_problem(report)
    assert "no TM1637 answers" in report["log"]


def test_the_driver_could_not_start_the_device(vm):
    vm.sh("modprobe ht16k33_seg")
    Bus.add(vm, addrs=(0x71,)).new_device("7seg", 0x70)
    report = doctor(vm)
    assert "ht16k33_seg could not start it" in only_problem(report)
    assert "1-0070" in report["log"].splitlines()[-1]


@pytest.mark.parametrize("setup, problem, cure", [
    ("mkdir $(uname -r)", "headers for kernel", "sudo apt install linux-headers-"),
    ("mkdir -p $(uname -r)/build && touch $(uname -r)/build/Makefile", "not built", "dkms"),
    ("true", "no longer installed", "reboot"),
], ids=["headers", "not-built", "kernel-removed"])
def test_the_modules_are_missing(vm, setup, problem, cure):
    report = doctor(vm, prefix=seeing(vm, "/lib/modules", setup))
    assert problem in only_problem(report) and cure in report["cure"]


def test_no_permission(vm):
    display = sim_i2c.start(vm)

    def cure(path):
        report = doctor(vm, prefix=NOBODY)
        assert only_problem(report) == f"no permission to write to {path}\n"
        return report["cure"]

    assert "udev rule" in cure(display.node)
    vm.sh(f"chgrp video {display.node} && chmod 660 {display.node}")
    assert "usermod -aG video nobody" in cure(display.node)
    vm.sh(f"chmod 666 {display.node}")
    assert "udev rule" in cure(f"{display.path}/brightness")
    vm.sh(f"chmod 666 {display.path}/brightness")
    assert not doctor(vm, prefix=NOBODY)["problem"]


def test_the_user_has_joined_the_group_since_logging_in(vm):
    display = sim_i2c.start(vm)
    vm.sh(f"chgrp video {display.node} && chmod 660 {display.node}")
    vm.sh("cp /etc/group /tmp/group && chmod 666 /tmp/group")
    vm.put("/tmp/session", "echo video:x:44:nobody > /tmp/group; linedisp doctor")
    result = vm.run(f"unshare -m sh -c 'mount --bind /tmp/group /etc/group; {NOBODY} /tmp/session'")
    assert "cure:    log in again, so that your place in the group video counts" in result.stdout


def test_the_node_is_missing(vm):
    sim_i2c.start(vm)
    assert "devtmpfs" in doctor(vm, prefix=seeing(vm, "/dev", "true"))["cure"]


def test_a_plain_file_is_in_the_nodes_place(vm):
    prefix = seeing(vm, "/dev", "echo 12:34 > linedisp")
    assert "/dev/linedisp is a plain file" in doctor(vm, prefix=prefix)["problem"]


def test_an_unreachable_display(vm):
    display = sim_i2c.start(vm)
    display.bus.control("connect", 0x70, "off")
    vm.run("echo 1 > /dev/linedisp")
    assert only_problem(doctor(vm)) == "linedisp0 does not answer\n"


def test_a_dark_display_among_two(vm):
    bus = sim_i2c.start(vm).bus
    bus.control("plug", 0x71, "7seg")
    bus.new_device("7seg", 0x71)
    Display(vm, 1)["brightness"] = 0
    assert not doctor(vm, "-d 0")["problem"]
    report = doctor(vm)
    assert "linedisp1 is dark" in only_problem(report)
    vm.sh(report["cure"])
    assert bus.chip(0x71).duty == 8

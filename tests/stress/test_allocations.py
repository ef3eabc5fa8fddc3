# SPDX-License-Identifier: GPL-2.0-only
"""When a display asks for memory, and what happens if there is none."""

import errno

import pytest
from lib import fonts, i2c_boards, subjects
from lib.display import Attributes, zones
from lib.subjects import DRIVERS, SUBJECTS, each_driver, each_subject

pytestmark = [pytest.mark.checked, pytest.mark.realtime]

FAILSLAB = "/sys/kernel/debug/failslab"
SWEEP_SECONDS = 3600
FRAMES = 50
# Most of a probe's allocations are sysfs files, a few to each. A prime falls in step with none.
SOME = 11
MORE_ZONES = "b=1x1+0+0 a=31x8+1+0 c=1x1+0+1"
I2C_BOARDS = ("scroll-phat-hd", "microdot", "tm1650-4digit")


def start(vm, name, **parameters):
    return (i2c_boards.subject if name in I2C_BOARDS else subjects.start)(vm, name, **parameters)


def every(names):
    return [pytest.param(name, 1, marks=pytest.mark.slow) for name in names]


@pytest.fixture
def failslab(vm):
    """Lets allocations that may sleep fail too. The VM is scanned for leaks when it retires."""
    settings = Attributes(vm, FAILSLAB)
    before = {name: settings[name]
              for name in ("probability", "space", "times", "ignore-gfp-wait", "verbose")}
    # Each injected failure uses one up, and at 0 failslab stops counting bytes too.
    settings["times"] = -1
    settings["ignore-gfp-wait"] = "N"
    settings["verbose"] = 1
    yield settings
    for name, value in before.items():
        settings[name] = value


def sweep(vm, arguments, step=1, watched="/dev/linedisp"):
    """The errno and what is watched after each attempt. The last one succeeds."""
    lines = vm.sh(f"WATCHED={watched} stress_fail_nth {step} {arguments}",
                  timeout=SWEEP_SECONDS).splitlines()
    return [(int(error), message) for error, message in (line.split(" ", 1) for line in lines)]


def expect_all_or_nothing(attempts, before, after):
    assert attempts[-1] == (0, after)
    assert (errno.ENOMEM, before) in attempts
    assert [(nth, error, message) for nth, (error, message) in enumerate(attempts, 1)
            if message != (before if error else after)] == []


@pytest.mark.needs("FAILSLAB")
@pytest.mark.usefixtures("failslab")
class TestEachAllocationFailsInTurn:
    @pytest.mark.parametrize("name, step", [
        ("digits", SOME), ("mux", SOME), *every(SUBJECTS + I2C_BOARDS),
        *(pytest.param(name, SOME, marks=pytest.mark.ci) for name in ("panel", "tm1638"))])
    def test_in_probe(self, vm, name, step):
        subject = start(vm, name, message=42)
        picture = subject.lit()
        subject.unbind()
        driver, device = subject.driver, subject.device
        attempts = sweep(vm, f"write {driver}/bind {device} {driver}/unbind {device}", step)
        expect_all_or_nothing(attempts, "-", "42")
        subject.bind()
        assert subject.lit() == picture

    @pytest.mark.vm(fresh=True)     # stress_fail_nth.c tells why the module must stay loaded
    @pytest.mark.parametrize("name, step", [pytest.param("panel", SOME, marks=pytest.mark.ci),
                                            *every(DRIVERS)])
    def test_in_loading_the_module(self, vm, name, step):
        subject = subjects.start(vm, name, message=42)
        picture = subject.lit()
        vm.sh(f"rmmod {subject.module}")
        path = vm.sh(f"find /lib/modules -name '{subject.module.replace('_', '?')}.ko'").strip()
        parameters = subject.modprobe.split(" ", 2)[2]
        attempts = sweep(vm, f"insmod {path} '{parameters}' {subject.module}", step)
        expect_all_or_nothing(attempts, "-", "42")
        if subject.module not in vm.loaded_modules():
            vm.sh(subject.modprobe)
        assert subject.lit() == picture
        assert not vm.leaks()

    @each_driver
    def test_in_a_write(self, vm, name):
        subject = subjects.start(vm, name, message=42)
        picture, display = subject.lit(), subject.display
        for path in (display.node, f"{display.path}/message"):
            expect_all_or_nothing(sweep(vm, f"write {path} 1234 {display.node} 42"), "42", "1234")
            assert subject.lit() == picture

    @pytest.mark.ci
    def test_in_a_line_that_needs_more_memory(self, vm):
        display, line = subjects.start(vm, "digits", message=42).display, "1234" * 15
        for path in (display.node, f"{display.path}/message"):
            expect_all_or_nothing(sweep(vm, f"write {path} {line} {display.node} 42"), "42", line)

    @pytest.mark.ci
    @pytest.mark.parametrize("name, attribute, value", [
        ("digits", "segments", "3f"), ("digits", "hex0", "7"), ("matrices", "pixels", None)])
    def test_in_other_contents(self, vm, name, attribute, value):
        display = subjects.start(vm, name, message=42).display
        value = value or "\1" * int(display["width"]) * int(display["height"])
        attempts = sweep(vm, f"write {display.path}/{attribute} {value} {display.node} 42")
        expect_all_or_nothing(attempts, "42", "")

    @pytest.mark.parametrize("after, step", [
        ("a=31x8+1+0", 1), (MORE_ZONES, SOME), pytest.param(MORE_ZONES, 1, marks=pytest.mark.ci)])
    def test_in_changing_the_zones(self, vm, after, step):
        display, before = subjects.start(vm, "matrices").display, "a=32x5+0+0"
        zone, = zones(display, before)
        zone.echo("ß" * 30)
        path = f"{display.path}/zones"
        vm.sh(f"chgrp video {path}; chmod 660 {path}")
        attempts = sweep(vm, f"write {path} '{after}' {path} {before}", step, watched=path)
        expect_all_or_nothing(attempts, before, after)
        assert vm.sh("ls /sys/class/linedisp").split() == [display.name, zone.name]
        assert zone["message"] == "ß" * 30

    def test_in_queueing_alerts(self, vm):
        display = subjects.start(vm, "digits").display
        zone, = zones(display, "a=2+0")
        path, text = f"{display.path}/alerts", f"\033[60w{'long ' * 20}\n1\n\033[60wb\n"
        for target in zone.node, f"{display.path}/message":
            expect_all_or_nothing(sweep(vm, f"write {target} '{text}' {path} 0", watched=path),
                                  "0", "2")

    @pytest.mark.ci
    def test_in_loading_a_font(self, vm):
        subject = subjects.start(vm, "matrices", message=42)
        picture, path = subject.lit(), f"{subject.display.path}/font"
        fonts.install(vm, "own", fonts.psf2({"42": ["1"]}))
        errors = [error for error, _ in sweep(vm, f"write {path} own {path} 5x7")]
        vm.sh(f"rm -r {fonts.FOLDER}")
        assert errno.ENOMEM in errors and errors[-1] == 0
        assert subject.lit() == picture


@pytest.mark.needs("FAILSLAB")
@each_subject
def test_a_frame_allocates_nothing(vm, failslab, name):
    subjects.start(vm, name)
    expect_no_allocation_for_a_frame(vm, failslab)


@pytest.mark.needs("FAILSLAB")
@pytest.mark.ci
@pytest.mark.parametrize("board", I2C_BOARDS)
def test_nor_does_one_for_the_other_i2c_chips(vm, failslab, board):
    i2c_boards.subject(vm, board)
    expect_no_allocation_for_a_frame(vm, failslab)


def expect_no_allocation_for_a_frame(vm, failslab):
    # Nothing fails until the whole system has asked for this many bytes: it counts them.
    failslab["space"] = 2**31 - 1
    failslab["probability"] = 100
    # The rest of the kernel allocates now and then, but not in every run.
    runs = [list(map(int, vm.sh(f"stress_count {FRAMES} {FAILSLAB}/space").split()))
            for _ in range(3)]
    assert all(opening > 0 for opening, _ in runs)
    assert min(showing for _, showing in runs) == 0

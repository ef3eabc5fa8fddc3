# SPDX-License-Identifier: GPL-2.0-only
"""The harness does what the other tests rely on."""

import errno
import os
import select
import signal
import time

import pytest
from lib.vm_pool import Pool, Spec
from testbed.agent import Timeout
from testbed.vm import VM, Options


def test_commands_give_status_and_both_outputs(vm):
    result = vm.run("cat; echo err >&2; exit 3", stdin="in")
    assert (result.status, result.stdout, result.stderr) == (3, "in", "err\n")


def test_i2c_tools_are_the_real_ones(vm):
    assert "i2cdetect version" in vm.run("i2cdetect -V").stderr


def test_large_files_arrive_whole(vm):
    content = bytes(range(251)) * 20000
    vm.put("/tmp/large", content)
    assert vm.read_bytes("/tmp/large") == content


def test_failed_calls_carry_their_errno(vm):
    with pytest.raises(OSError) as failure:
        vm.write("/dev/full", "x")
    assert failure.value.errno == errno.ENOSPC


def test_a_blocked_call_times_out_and_the_vm_lives_on(vm):
    vm.sh("mkfifo /tmp/pipe")
    with vm.open("/tmp/pipe", os.O_RDWR) as pipe:
        assert pipe.poll() == 0
        with pytest.raises(Timeout):
            pipe.read(timeout=0.05)
        pipe.write("x")
        assert pipe.poll() == select.POLLIN
        assert pipe.read() == b"x"


def test_background_processes_can_be_killed(vm):
    process = vm.spawn("sleep 1000")
    assert process.running()
    process.kill()
    assert process.wait().status == -signal.SIGKILL


@pytest.mark.needs("OF_OVERLAY")
@pytest.mark.parametrize("turn", ["first", "again"])
def test_clean_up_leaves_nothing(vm, turn):
    vm.add_nodes('probe { label = "here"; };')
    assert vm.read("/proc/device-tree/probe/label") == "here\0"
    process = vm.spawn("sleep 1000")
    vm.put("/tmp/file", "x")
    vm.clean_up()
    for path in ("/proc/device-tree/probe", f"/proc/{process.pid}", "/tmp/file"):
        assert not vm.exists(path)


def test_framebuffer_tools_are_there(vm):
    assert "Linux Frame Buffer Device" in vm.run("fbset -V -i").stdout
    assert "/dev/none" in vm.run("fbsplash -d /dev/none -s /dev/null").stderr


def test_the_agent_survives_a_suspend(vm):
    before = int(vm.read("/sys/power/suspend_stats/success"))
    vm.suspend()
    assert int(vm.read("/sys/power/suspend_stats/success")) == before + 1


def test_time_passes_only_when_a_test_waits(vm):
    start = vm.now()
    time.sleep(0.2)
    assert vm.now() - start < 0.1
    vm.sleep(100)
    assert vm.now() - start == pytest.approx(100, abs=0.1)


def test_a_wait_in_vain_ends_by_the_guests_clock(vm):
    start = vm.now()
    with pytest.raises(Timeout, match="nothing"):
        vm.wait_until(lambda: False, "nothing", timeout=1)
    assert vm.now() - start == pytest.approx(1, abs=0.1)


@pytest.mark.slow
@pytest.mark.parametrize("kernel", ["6.1", "6.12", "latest", "minimal"])
def test_a_machine_left_alone_logs_nothing(kernel):
    """Such lines would land in whichever test was running, and some tests count lines."""
    with VM(kernel, Options(icount=0)) as machine:
        machine.sleep(600)
        machine.write("/dev/kmsg", "the only line\n")
        assert machine.log() == ["the only line"]


@pytest.mark.slow
def test_a_kernel_warning_fails_the_test_and_retires_the_vm():
    pool = Pool()
    pool.take(Spec.of("6.12")).write("/dev/kmsg", "WARNING: on purpose\n")
    with pytest.raises(pytest.fail.Exception, match="on purpose"):
        pool.give_back()
    assert not pool.machines

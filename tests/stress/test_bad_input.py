# SPDX-License-Identifier: GPL-2.0-only
"""Input that is far too long, or that would do harm in the kernel's log."""

import contextlib
import errno

import pytest
from lib import subjects
from lib.subjects import each_driver

pytestmark = [pytest.mark.checked, pytest.mark.realtime]

WORD = "zqzq"
FORGERY = f"{WORD}\033[2J%s%n\n{WORD}"
SIZE = 100_000_000


@each_driver
def test_a_line_of_100_mb_is_refused_at_once(vm, name):
    subject = subjects.start(vm, name, message=42)
    picture = subject.lit()
    assert int(vm.sh(f"stress_long_line {SIZE}")) == errno.EMSGSIZE

    vm.put("/tmp/long", "8" * 65536)
    assert "Message too long" in vm.run("cat /tmp/long > /dev/linedisp").stderr
    assert subject.display["message"] == "42" and subject.lit() == picture


@each_driver
def test_what_users_write_never_reaches_the_log(vm, name):
    display = subjects.start(vm, name).display
    vm.clear_log()
    attributes = vm.sh(f"find {display.path}/ -maxdepth 1 -type f -perm -200 ! -name uevent")
    texts = (FORGERY.encode(), FORGERY.encode("utf-16"), f"\033[99G{WORD}\n".encode(),
             WORD.encode() * 2000)
    for path in (display.node, *attributes.split()):
        for text in texts:
            with contextlib.suppress(OSError):
                vm.write(path, text)

    log = "\n".join(vm.log())
    assert "not UTF-8" in log
    assert "zq" not in log and "\\x" not in log


@pytest.mark.ci
def test_parameters_never_reach_the_log(vm):
    lines = []
    for name, parameters in (("matrices", ("board", "font")), ("panel", ("board", "gpiochip")),
                             ("mux", ("common", "resistors"))):
        subject = subjects.start(vm, name)
        vm.sh(f"rmmod {subject.module}")
        lines += [f"{subject.modprobe} {parameter}='{WORD}\033[2J'" for parameter in parameters]
        lines += [f"{subject.modprobe} message='\033[99G{WORD}'"]

    for line in lines:
        vm.clear_log()
        assert vm.run(line).status, line
        assert vm.log() and WORD not in "\n".join(vm.log()), line

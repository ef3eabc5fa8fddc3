# SPDX-License-Identifier: GPL-2.0-only
"""Which lines of the kernel's log fail a test."""

import pytest
from testbed.vm import complaints


@pytest.mark.parametrize("line", [
    "WARNING: CPU: 0 PID: 1 at core/device.c:10 f+0x10/0x20",
    "WARNING: possible circular locking dependency detected",
    "BUG: KASAN: slab-use-after-free in f+0x10/0x20",
    "BUG: sleeping function called from invalid context",
    "UBSAN: shift-out-of-bounds in core/layout.c:1:2",
    "ODEBUG: free active (active state 0) object: 0 object type: hrtimer",
    "INFO: task sh:70 blocked for more than 120 seconds.",
    "OF: ERROR: memory leak, expected refcount 1 instead of 2",
    "Call Trace:",
])
def test_reports_of_bugs_count(line):
    assert complaints(["linedisp0: ready", line]) == [line]


def test_only_the_injected_faults_own_trace_is_excused():
    log = ["FAULT_INJECTION: forcing a failure.", "Call Trace:", " dump_stack_lvl+0x10/0x20"]
    assert complaints(log) == []
    assert complaints([*log, "Call Trace:"]) == ["Call Trace:"]


def test_vmalloc_may_complain_only_of_an_injected_fault():
    log = ["sh: vmalloc error: size 4096, failed to allocate pages", "Call Trace:"]
    assert complaints(log) == ["Call Trace:"]
    assert complaints(["FAULT_INJECTION: forcing a failure.", "Call Trace:", *log]) == []

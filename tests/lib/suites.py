# SPDX-License-Identifier: GPL-2.0-only
"""Which tests each make target runs, and on which kernels. The tests' marks alone decide."""

import os

import pytest
from testbed import kernels

# With KERNEL set, that one stands in for both.
CHOSEN = os.environ.get("KERNEL")
PLAIN, CHECKED = CHOSEN or "latest", CHOSEN or "debug"
OLDEST_AND_NEWEST = ("6.1", "latest")
EVERY = tuple(dict.fromkeys((PLAIN, CHECKED, *OLDEST_AND_NEWEST, "minimal")))
# mark: a kernel on which make test-all runs only the tests that have it
FURTHER = {"smoke": "6.18", "realtime": "rt"}

# name: the kernels on which it may run a test that names none
SUITES = {
    "any": (PLAIN, CHECKED),        # whatever the command line names
    "quick": (PLAIN, CHECKED),      # make test
    "kernels": (PLAIN, CHECKED, *OLDEST_AND_NEWEST),    # make test-kernels
    "rest": EVERY,                  # make test-all
}


def has_mark(node, name):
    return node.get_closest_marker(name) is not None


def vm_settings(node):
    settings = {}
    for marker in reversed(list(node.iter_markers("vm"))):
        settings |= marker.kwargs
    return settings


def home(node):
    """The kernel on which a test runs first."""
    return vm_settings(node).get("kernel") or (CHECKED if has_mark(node, "checked") else PLAIN)


def candidates(suite, node):
    """The kernels for which a function is parametrized. includes() then judges each case."""
    pinned = vm_settings(node).get("kernel")
    further = [kernel for mark, kernel in FURTHER.items()
               if suite == "rest" and has_mark(node, mark)]
    return [pinned] if pinned else list(dict.fromkeys([*SUITES[suite], *further]))


def kernel_or_skip(name):
    try:
        return kernels.get(name)
    except kernels.Dropped as reason:
        pytest.skip(str(reason))


def includes(suite, item, kernel):
    """`kernel` is None for a test without a VM."""
    at_home = kernel in (None, home(item))
    quick = not has_mark(item, "slow") and not has_mark(item, "ci")
    match suite:
        case "any":
            return at_home
        case "quick":
            return at_home and quick
        case "kernels":
            return (at_home and has_mark(item, "ci")
                    or kernel in OLDEST_AND_NEWEST and has_mark(item, "smoke"))
        case "rest":
            return at_home != quick


def applies(suite, item, kernel):
    """Whether the kernel has what the test needs. No test may drop out of CI for want of it."""
    lacking = [option for marker in item.iter_markers("needs") for option in marker.args
               if not kernels.get(kernel).has(option)]
    if lacking and not CHOSEN and (suite != "rest" or kernel == home(item)):
        raise pytest.UsageError(
            f"{item.nodeid} needs CONFIG_{lacking[0]}, which the {kernel} kernel lacks: "
            "add it in scripts/kernel-configs, or mark the test for another kernel")
    return not lacking

# SPDX-License-Identifier: GPL-2.0-only
"""Fixtures and markers for all tests; docs/testing.md describes them."""

import os

import pytest
from lib.vm_pool import Pool, Spec
from testbed import kernels

KERNELS = os.environ.get("KERNEL", "").split() or ["debug"]
POOL = Pool()


def spec_of(node, kernel):
    settings = {}
    for marker in reversed(list(node.iter_markers("vm"))):
        settings |= marker.kwargs
    return Spec.of(**{"kernel": kernel} | settings)


def borrow(request, kernel):
    spec = spec_of(request.node, kernel)
    for marker in request.node.iter_markers("needs"):
        for option in marker.args:
            if not kernels.get(spec.kernel).has(option):
                pytest.skip(f"the {spec.kernel} kernel has no CONFIG_{option}")
    machine = POOL.take(spec)
    yield machine
    POOL.give_back(machine)


@pytest.fixture(scope="session")
def kernel_name():
    yield KERNELS[0]
    POOL.close()


@pytest.fixture
def vm(request, kernel_name):
    """A VM with none of our modules loaded, cleaned up after the test."""
    yield from borrow(request, kernel_name)


@pytest.fixture(scope="class")
def class_vm(request, kernel_name):
    """The same, cleaned up only after the last test of the class."""
    yield from borrow(request, kernel_name)


def pytest_collection_modifyitems(items):
    """Put the tests that need the same kind of VM together."""
    items.sort(key=lambda item: (spec := spec_of(item, "")) != Spec.of("") and repr(spec) or "")


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport(item):
    report = (yield).get_result()
    if report.failed:
        report.sections += POOL.evidence()


def pytest_unconfigure(config):
    """End with the totals, in which a test that fails in any phase has failed."""
    terminal = config.pluginmanager.get_plugin("terminalreporter")
    if not terminal or hasattr(config, "workerinput") or config.option.collectonly:
        return

    def named(*outcomes):
        return {report.nodeid for outcome in outcomes
                for report in terminal.stats.get(outcome, [])}

    failed = named("failed", "error")
    terminal.write_line(f"{len(named('passed') - failed)} passed, {len(failed)} failed")

# SPDX-License-Identifier: GPL-2.0-only
"""Fixtures, markers and the order of all tests; docs/testing.md describes them."""

import os
import time

import pytest
from lib.vm_pool import Pool, Spec
from testbed import host, kernels

KERNEL = os.environ.get("KERNEL") or "debug"
OTHER_KERNELS = ("6.1", "latest", "minimal")
POOL = Pool()


def vm_settings(node):
    settings = {}
    for marker in reversed(list(node.iter_markers("vm"))):
        settings |= marker.kwargs
    return settings


def spec_of(node, kernel):
    return Spec.of(**{"kernel": kernel} | vm_settings(node))


def skip_if_lacking(node, kernel):
    for marker in node.iter_markers("needs"):
        for option in marker.args:
            if not kernels.get(kernel).has(option):
                pytest.skip(f"the {kernel} kernel has no CONFIG_{option}")


def borrow(pool, node, kernel):
    spec = spec_of(node, kernel)
    skip_if_lacking(node, spec.kernel)
    yield pool.take(spec)
    pool.give_back()


@pytest.fixture(scope="session")
def vm_pool():
    yield POOL
    POOL.close()


@pytest.fixture(scope="module")
def kernel_name(request):
    return getattr(request, "param", KERNEL)


@pytest.fixture
def vm(request, vm_pool, kernel_name):
    """A VM with none of our modules loaded, cleaned up after the test."""
    yield from borrow(vm_pool, request.node, kernel_name)


@pytest.fixture(scope="class")
def class_vm(request, vm_pool, kernel_name):
    """The same, cleaned up only after the last test of the class."""
    yield from borrow(vm_pool, request.node, kernel_name)


@pytest.fixture(scope="module")
def module_vm(request, vm_pool, kernel_name):
    """The same, cleaned up only after the last test of the file."""
    yield from borrow(vm_pool, request.node, kernel_name)


def pytest_addoption(parser):
    parser.addoption("--the-rest", action="store_true",
                     help="what make test leaves out: the slow tests, and the other kernels")
    parser.addoption("--deadline", type=float, default=float("inf"), metavar="EPOCH_SECONDS",
                     help="skip the extras from then on")
    parser.addoption("--no-leak-scan", action="store_true",
                     help="save the seconds that kmemleak takes when a VM is stopped")


def pytest_configure(config):
    POOL.scans_for_leaks = not config.option.no_leak_scan
    host.progress = open(os.dup(2), "w")


def pytest_generate_tests(metafunc):
    node = metafunc.definition
    if (metafunc.config.option.the_rest and "kernel_name" in metafunc.fixturenames
            and not node.get_closest_marker("slow") and "kernel" not in vm_settings(node)):
        # Single cases may be slow, and those run on the default kernel.
        names = dict.fromkeys((KERNEL, *OTHER_KERNELS))
        metafunc.parametrize("kernel_name", list(names), indirect=True)


def parameter(item, name):
    return item.callspec.params.get(name) if hasattr(item, "callspec") else None


def other_kernel(item):
    return parameter(item, "kernel_name")


def belongs_to_the_rest(item):
    """Slow tests on the default kernel, and the others on the other kernels."""
    on_default = other_kernel(item) in (None, KERNEL)
    return on_default == bool(item.get_closest_marker("slow"))


def item_spec(item):
    if "kernel_name" not in item.fixturenames:
        return None
    return spec_of(item, other_kernel(item) or KERNEL)


def is_extra(item):
    """Whether the test may give way to the deadline. All of those on minimal wait for its build."""
    slow = item.get_closest_marker("slow")
    return (bool(slow and slow.kwargs.get("extra"))
            or "minimal" in (parameter(item, "kernel"), other_kernel(item)))


def shared_set_up(item):
    """What the test shares with others, so that one process had best run them all."""
    spec = item_spec(item)
    if not spec:
        return item.path.name
    if not spec.ordinary and not spec.fresh:
        return spec
    if "module_vm" in item.fixturenames:
        return item.path.name, spec.kernel
    return (item.parent.nodeid, spec.kernel) if "class_vm" in item.fixturenames else None


def place(item):
    """Extras last, long jobs first; then kernel by kernel, and by the kind of VM."""
    spec = item_spec(item)
    return (is_extra(item), not item.get_closest_marker("slow"),
            (spec.kernel, not spec.ordinary, repr(spec)) if spec else ())


@pytest.hookimpl(hookwrapper=True)
def pytest_collection_modifyitems(config, items):
    if config.option.the_rest:
        items[:] = filter(belongs_to_the_rest, items)
    for item in items:
        if shared := shared_set_up(item):
            item.add_marker(pytest.mark.xdist_group(host.digest(shared, is_extra(item))[:4]))
    yield
    items.sort(key=place)


def skip_if_late(item):
    if is_extra(item) and time.time() > item.config.option.deadline:
        pytest.skip("an extra, and the deadline has passed; make test-all alone runs it")


@pytest.fixture
def heed_deadline(request):
    """For an extra that runs for many minutes to call as it goes."""
    return lambda: skip_if_late(request.node)


def pytest_runtest_setup(item):
    skip_if_late(item)
    if spec := item_spec(item):
        skip_if_lacking(item, spec.kernel)


@pytest.hookimpl(hookwrapper=True)
def pytest_runtest_makereport():
    report = (yield).get_result()
    if report.failed and POOL.lent:
        report.sections.append(("kernel log", POOL.evidence()))


def pytest_unconfigure(config):
    """End with the totals, in which a test that fails in any phase has failed."""
    terminal = config.pluginmanager.get_plugin("terminalreporter")
    if not terminal or hasattr(config, "workerinput") or config.option.collectonly:
        return

    def named(*outcomes):
        return {report.nodeid for outcome in outcomes
                for report in terminal.stats.get(outcome, [])}

    failed, skipped = named("failed", "error"), named("skipped")
    terminal.write_line(f"{len(named('passed') - failed)} passed, {len(failed)} failed"
                        + (f", {len(skipped)} skipped" if skipped else ""))

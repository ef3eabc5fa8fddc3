# SPDX-License-Identifier: GPL-2.0-only
"""Fixtures, and the order of all tests; docs/testing.md describes them."""

import os

import pytest
from lib import suites
from lib.vm_pool import Pool, Spec
from testbed import host

POOL = Pool()


def spec_of(node, kernel):
    return Spec.of(**suites.vm_settings(node) | {"kernel": kernel})


def borrow(pool, node, kernel):
    yield pool.take(spec_of(node, kernel))
    pool.give_back()


@pytest.fixture(scope="session")
def vm_pool():
    yield POOL
    POOL.close()


@pytest.fixture(scope="module")
def kernel_name(request):
    suites.kernel_or_skip(request.param)
    return request.param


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
    parser.addoption("--suite", choices=suites.SUITES, default="any",
                     help="the tests of make test (quick), test-kernels or test-all (rest)")
    parser.addoption("--no-leak-scan", action="store_true",
                     help="save the seconds that kmemleak takes when a VM is stopped")


def pytest_configure(config):
    POOL.scans_for_leaks = not config.option.no_leak_scan
    host.progress = open(os.dup(2), "w")


def pytest_generate_tests(metafunc):
    if "kernel_name" in metafunc.fixturenames:
        names = suites.candidates(metafunc.config.option.suite, metafunc.definition)
        metafunc.parametrize("kernel_name", names, indirect=True)


def kernel_of(item):
    return item.callspec.params["kernel_name"] if "kernel_name" in item.fixturenames else None


def item_spec(item):
    return kernel_of(item) and spec_of(item, kernel_of(item))


def is_short_and_checked(item):
    return (suites.has_mark(item, "checked") and not suites.has_mark(item, "slow")
            and kernel_of(item) == suites.CHECKED)


def shared_set_up(item):
    """What the test shares with others, so that one process had best run them all."""
    spec = item_spec(item)
    if not spec:
        return item.path.name
    if spec.ordinary and is_short_and_checked(item):
        return spec     # one boot and one leak scan
    if "module_vm" in item.fixturenames:
        return item.path.name, spec
    return (item.parent.nodeid, spec) if "class_vm" in item.fixturenames else None


def place(item):
    """Long jobs first; then kernel by kernel, and by the kind of VM."""
    spec = item_spec(item)
    return (not suites.has_mark(item, "slow"), not is_short_and_checked(item),
            (spec.kernel, not spec.ordinary, repr(spec)) if spec else ())


@pytest.hookimpl(hookwrapper=True)
def pytest_collection_modifyitems(config, items):
    suite = config.option.suite
    items[:] = [item for item in items if suites.includes(suite, item, kernel_of(item))
                and suites.applies(suite, item, kernel_of(item))]
    for item in items:
        if shared := shared_set_up(item):
            item.add_marker(pytest.mark.xdist_group(host.digest(shared)[:4]))
    yield
    items.sort(key=place)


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

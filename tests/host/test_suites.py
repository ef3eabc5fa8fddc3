# SPDX-License-Identifier: GPL-2.0-only
"""Which tests each make target runs, shown on samples and on kernels that are only a list."""

import os
import shutil
import subprocess
import sys

import pytest
from testbed import host

KERNELS = """
from types import SimpleNamespace
from testbed import kernels

OPTIONS = {"debug": "OF KASAN", "latest": "OF", "rt": "KASAN"}
kernels.get = lambda name: SimpleNamespace(has=OPTIONS.get(name, "").split().__contains__)
"""
SAMPLES = """
from pytest import mark, param

def test_host(): pass
@mark.ci
def test_cross(): pass
@mark.slow
def test_long(kernel_name): pass
@mark.smoke
def test_short(kernel_name): pass
@mark.needs("OF")
def test_tree(kernel_name): pass
@mark.realtime
@mark.needs("KASAN")
@mark.parametrize("case", [param(1, marks=mark.checked)])
def test_race(kernel_name, case): pass
@mark.vm(kernel="6.12")
def test_pinned(kernel_name): pass
"""


def run(directory, samples, suite, kernel=""):
    shutil.copy(host.ROOT / "pytest.ini", directory)
    (directory / "conftest.py").write_text((host.ROOT / "tests/conftest.py").read_text() + KERNELS)
    (directory / "test_samples.py").write_text(samples)
    return subprocess.run(
        [sys.executable, "-m", "pytest", "-v", f"--suite={suite}", "."], cwd=directory, text=True,
        capture_output=True, env={"PYTHONPATH": f"{host.ROOT}/scripts:{host.ROOT}/tests",
                                  "PYTEST_DISABLE_PLUGIN_AUTOLOAD": "1", "KERNEL": kernel,
                                  "PATH": os.environ["PATH"]})


@pytest.mark.parametrize("suite, kernel, expected", [
    ("quick", "", "host short[latest] tree[latest] race[debug-1] pinned[6.12]"),
    ("quick", "6.1", "host short[6.1] pinned[6.12]"),
    ("kernels", "", "cross short[6.1] short[latest]"),
    ("rest", "", "cross long[latest] short[debug] short[6.1] short[minimal] short[6.18] "
                 "tree[debug] race[rt-1]"),
])
def test_marks_decide_and_nothing_is_skipped(tmp_path, suite, kernel, expected):
    lines = run(tmp_path, SAMPLES, suite, kernel).stdout.splitlines()
    ran = [line.split("::test_")[1].split()[0] for line in lines if "::" in line]
    assert sorted(ran) == sorted(expected.split())
    assert lines[-1] == f"{len(ran)} passed, 0 failed"


@pytest.mark.parametrize("suite, marks, kernel", [
    ("quick", "needs('KASAN')", "latest"), ("kernels", "smoke\n@mark.needs('OF')", "6.1")])
def test_no_test_drops_out_of_ci_in_silence(tmp_path, suite, marks, kernel):
    done = run(tmp_path, f"{SAMPLES}@mark.{marks}\ndef test_lost(kernel_name): pass", suite)
    assert done.returncode and f"test_lost[{kernel}] needs CONFIG_" in done.stderr

# SPDX-License-Identifier: GPL-2.0-only
"""Which tests give way to the deadline of .ci/run."""

import os
import shutil
import subprocess
import sys
import time

import pytest
from testbed import host

SAMPLES = """
import pytest

@pytest.mark.slow(extra=True)
def test_extra(): pass

@pytest.mark.slow
@pytest.mark.parametrize("kernel", ["minimal", "latest"])
def test_on(kernel): pass

def test_quick(): pass
"""


@pytest.mark.parametrize("seconds_left, extras, totals", [
    (3600, "PASSED", "4 passed, 0 failed"),
    (-1, "SKIPPED", "2 passed, 0 failed, 2 skipped"),
])
def test_extras_come_last_and_only_they_give_way(tmp_path, seconds_left, extras, totals):
    shutil.copy(host.ROOT / "pytest.ini", tmp_path)
    shutil.copy(host.ROOT / "tests/conftest.py", tmp_path)
    (tmp_path / "test_samples.py").write_text(SAMPLES)
    lines = subprocess.check_output(
        [sys.executable, "-m", "pytest", "-v", "."], cwd=tmp_path, text=True,
        env=os.environ | {"PYTHONPATH": f"{host.ROOT}/scripts:{host.ROOT}/tests",
                          "PYTEST_ADDOPTS": f"--deadline={time.time() + seconds_left}"},
    ).splitlines()
    assert [line.split("::")[1].split()[:2] for line in lines if "::" in line] == [
        ["test_on[latest]", "PASSED"], ["test_quick", "PASSED"],
        ["test_extra", extras], ["test_on[minimal]", extras]]
    assert lines[-1] == totals

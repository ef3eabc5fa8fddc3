# SPDX-License-Identifier: GPL-2.0-only
"""A clean Debian for each file of tests."""

import os

import pytest
from lib import debian_root
from testbed import host


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    if os.geteuid():
        pytest.skip("a chroot needs root")
    system = debian_root.fresh(tmp_path_factory.mktemp("debian") / "root")
    yield system
    host.run(["rm", "-rf", system.path])

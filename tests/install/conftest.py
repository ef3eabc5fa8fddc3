# SPDX-License-Identifier: GPL-2.0-only
"""A clean Debian for each file of tests, which boots it as its fixture `debian`."""

import os
import shutil

import pytest
from lib import debian_root, docs, sim_i2c, workbench
from testbed import host
from testbed.vm import complaints


@pytest.fixture(scope="module")
def root(tmp_path_factory):
    if os.geteuid():
        pytest.skip("a chroot needs root")
    system = debian_root.fresh(tmp_path_factory.mktemp("debian") / "root")
    yield system
    host.run(["rm", "-rf", system.path])


@pytest.fixture(scope="session")
def packages(tmp_path_factory):
    with host.locked(host.ROOT / "build/deb"):
        host.run(docs.install_command("make deb").split(), host.ROOT)
        return shutil.copytree(host.ROOT / "build/deb", tmp_path_factory.mktemp("built") / "deb")


@pytest.fixture
def bare(debian):
    """The booted system, without a display before or after the test."""
    yield debian
    debian.sh("systemctl stop linedisp-clock; rm -f /etc/modules-load.d/*_*.conf "
              "/etc/modprobe.d/*_*.conf /etc/udev/rules.d/*\n"
              "modprobe -ra ht16k33_seg ht1632c_spi seg_mux tm1638_seg; udevadm control --reload")
    bus = sim_i2c.Bus(debian)
    if debian.exists(bus.path):
        bus.control("remove")
    bus.control("clear", "chips")
    debian.settle()
    assert complaints(debian.log()) == []


@pytest.fixture
def board(bare):
    """A 7seg that udev has seen to."""
    plugged = workbench.Board(bare, "ht16k33_seg", {})
    plugged.bus.control("add", "i2c")
    plugged.bus.new_device("7seg")
    bare.settle()
    return plugged

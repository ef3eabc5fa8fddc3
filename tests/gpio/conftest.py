# SPDX-License-Identifier: GPL-2.0-only
"""Tests of the boards on GPIOs and SPI."""

import pytest
from lib.sim_gpio import DRIVERS, PROC, Sim


@pytest.fixture
def sim(vm):
    """The simulator, not yet loaded. Any violation fails the test, the driver's exit included."""
    simulator = Sim(vm)
    yield simulator
    if vm.agent.lost or not vm.exists(PROC):
        return
    for driver in set(DRIVERS) & set(vm.loaded_modules()):
        vm.sh(f"rmmod {driver}")
    assert simulator.violations() == {}

# SPDX-License-Identifier: GPL-2.0-only
"""Tests of the boards on GPIOs and SPI.

They run with icount, on a clock that counts instructions, so that the host's load changes
neither how long an LED is lit nor how often a timer fires.
"""

import pytest
from lib.sim_gpio import PROC, Sim


@pytest.fixture
def sim(vm):
    """The simulator, not yet loaded. Any violation fails the test, the driver's exit included."""
    simulator = Sim(vm)
    yield simulator
    if vm.agent.lost or not vm.exists(PROC):
        return
    for driver in {"ht1632c_spi", "seg_mux"} & set(vm.loaded_modules()):
        vm.sh(f"rmmod {driver}")
    assert simulator.violations() == {}

# SPDX-License-Identifier: GPL-2.0-only
"""The GPIO chip or the SPI controller goes away under a live display."""

import errno

import pytest
from lib.display import refused
from lib.panels import SURE_BESIDE_SPI
from lib.sim_gpio import (DIRECT, NODE, ONE_595, PARAMETERS, SPI, SURE, TWO_595S, SimDisplay,
                          driver_of)

pytestmark = [pytest.mark.checked, pytest.mark.realtime]

LONG_TEXT = "0123456789abcdef"
NEEDS_TREE = pytest.mark.needs("OF", "SPI")


def is_lit(sim):
    return any(set(row) - set("0 ") for row in sim.rows())


def keep_busy(sim):
    display = SimDisplay(sim)
    display["scroll_step_ms"] = 200
    display.echo(LONG_TEXT)
    return display


@pytest.mark.parametrize("wiring, via, sleeping", [
    pytest.param(SURE, PARAMETERS, 0, id="panel"),
    pytest.param(DIRECT, PARAMETERS, 0, id="digits"),
    pytest.param(ONE_595, PARAMETERS, 1, id="digits-sleeping"),
    pytest.param(SURE, NODE, 1, id="panel-node", marks=NEEDS_TREE),
    pytest.param(DIRECT, NODE, 0, id="digits-node", marks=NEEDS_TREE),
    pytest.param(ONE_595, SPI, 0, id="digits-spi", marks=NEEDS_TREE),
])
def test_the_gpio_chip_goes(sim, wiring, via, sleeping):
    vm = sim.vm
    modprobe = sim.prepare(wiring, via, sleeping=sleeping)
    vm.sh(modprobe)
    node = keep_busy(sim).open()
    vm.clear_log()
    plug_in = sim.unplug("sim-gpio")
    vm.sleep(1)
    assert not is_lit(sim), "a field that stays on burns its LEDs"
    with refused(errno.ENODEV):
        node.write("1\n")
    assert len(vm.log()) < 5
    node.close()
    vm.sh(f"rmmod {driver_of(wiring)}")

    plug_in()
    vm.sh(modprobe)
    keep_busy(sim)
    assert is_lit(sim)


@NEEDS_TREE
@pytest.mark.parametrize("wiring", [SURE_BESIDE_SPI, TWO_595S], ids=["panel", "digits"])
def test_the_spi_controller_goes_and_returns(sim, wiring):
    sim.start(wiring, SPI)
    node = keep_busy(sim).open()
    plug_in = sim.unplug("sim-spi")
    assert not is_lit(sim)
    assert not sim.vm.exists("/dev/linedisp")
    with refused(errno.ENODEV):
        node.write("1\n")
    node.close()

    plug_in()
    keep_busy(sim)
    assert is_lit(sim)

# SPDX-License-Identifier: GPL-2.0-only
"""The GPIO chip or the SPI controller goes away under a live display."""

import errno

import pytest
from lib.display import refused
from lib.panels import SURE_BESIDE_SPI
from lib.sim_gpio import (DIRECT, MAX7219, NODE, ONE_595, PARAMETERS, SPI, SURE, TM1637, TM1638,
                          TM1640, TWO_595S, SimDisplay, driver_of)

pytestmark = [pytest.mark.checked, pytest.mark.realtime]

LONG_TEXT = "0123456789abcdef"
NEEDS_TREE = pytest.mark.needs("OF", "SPI")


def keep_busy(sim):
    display = SimDisplay(sim)
    display["scroll_step_ms"] = 200
    display.echo(LONG_TEXT)
    return display


@pytest.mark.parametrize("wiring, via, sleeping", [
    pytest.param(SURE, PARAMETERS, 0, id="panel"),
    pytest.param(DIRECT, PARAMETERS, 0, id="digits"),
    pytest.param(ONE_595, PARAMETERS, 1, id="digits-sleeping"),
    pytest.param(SURE, NODE, 1, id="panel-node", marks=[NEEDS_TREE, pytest.mark.ci]),
    pytest.param(DIRECT, NODE, 0, id="digits-node", marks=[NEEDS_TREE, pytest.mark.ci]),
    pytest.param(ONE_595, SPI, 0, id="digits-spi", marks=NEEDS_TREE),
    pytest.param(TM1637, PARAMETERS, 0, id="tm1637", marks=pytest.mark.ci),
    pytest.param(TM1638, PARAMETERS, 1, id="tm1638", marks=pytest.mark.ci),
    pytest.param(TM1640, PARAMETERS, 0, id="tm1640", marks=pytest.mark.ci),
    pytest.param(MAX7219, PARAMETERS, 0, id="max7219", marks=pytest.mark.ci),
])
def test_the_gpio_chip_goes(sim, wiring, via, sleeping):
    vm = sim.vm
    modprobe = sim.prepare(wiring, via, sleeping=sleeping)
    vm.sh(modprobe)
    node = keep_busy(sim).open()
    vm.clear_log()
    plug_in = sim.unplug("sim-gpio")
    vm.sleep(1)
    assert not sim.is_lit(), "a field that stays on burns its LEDs"
    with refused(errno.ENODEV):
        node.write("1\n")
    assert len(vm.log()) < 5
    node.close()
    vm.sh(f"rmmod {driver_of(wiring)}")

    plug_in()
    vm.sh(modprobe)
    keep_busy(sim)
    assert sim.is_lit()


@pytest.mark.slow
@pytest.mark.vm(cpus=2, fresh=True)
def test_the_gpio_chip_goes_while_its_pins_are_claimed(sim):
    """The kernel's checkers watch."""
    modprobe = sim.prepare(MAX7219)
    chip = "/sys/bus/platform/drivers/sim-gpio"
    said = sim.vm.sh(f"""cd {chip}; device=$(echo *sim-gpio*); touch /tmp/racing
        while [ -e /tmp/racing ]; do
            echo $device > unbind; echo $device > bind; usleep $((RANDOM * 4))
        done &
        for i in $(seq 150); do {modprobe} 2>&-; echo $?; rmmod max7219_spi 2>&-; done
        rm /tmp/racing; wait""", timeout=900)
    # busybox's modprobe tries twice, so its status may hide every race.
    assert "0" in said.split() and any("max7219_spi: found no" in line for line in sim.vm.log()), \
        "there was no race"
    sim.vm.sh(modprobe)
    keep_busy(sim)
    assert sim.is_lit()


@NEEDS_TREE
@pytest.mark.parametrize("wiring", [SURE_BESIDE_SPI, TWO_595S, MAX7219],
                         ids=["panel", "digits", "max7219"])
def test_the_spi_controller_goes_and_returns(sim, wiring):
    sim.start(wiring, SPI)
    node = keep_busy(sim).open()
    plug_in = sim.unplug("sim-spi")
    assert not sim.is_lit()
    assert not sim.vm.exists("/dev/linedisp")
    with refused(errno.ENODEV):
        node.write("1\n")
    node.close()

    plug_in()
    keep_busy(sim)
    assert sim.is_lit()

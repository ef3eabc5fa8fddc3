# SPDX-License-Identifier: GPL-2.0-only
"""pmos=1 serves the older HT1632, and an HT1632C on such a board too."""

import pytest
from lib import panels
from lib.panels import ONE_CHIP, noise, ways
from lib.sim_gpio import PARAMETERS, SPI, SimDisplay

EITHER_CHIP = pytest.mark.parametrize("older", [1, 0], ids=["ht1632", "ht1632c"])


@EITHER_CHIP
@ways("lines", "own-select-spi")
def test_it_lights_and_a_resync_does_not_disturb_it(sim, wiring, via, sleeping, older):
    hz = dict(speed_hz=300000) if via == SPI else {}
    display = sim.start(wiring | hz, via, sleeping, pmos=1, older=older)
    display.draw(noise(display, 0))
    assert sim.rows() == noise(display, 0)
    assert not [line for line in sim.vm.log() if "Hz" in line]

    sim.reset()
    sim.vm.sleep(11)
    assert all(chip.nibbles >= 128 and chip.lit and not chip.switches + chip.restarts
               for chip in sim.state().chips)


@EITHER_CHIP
def test_it_lights_after_a_suspend_without_power(sim, older):
    display = panels.start(sim, ONE_CHIP, pmos=1, older=older)
    display.draw(noise(display, 0))
    sim.control("suspend_cuts_power", 1)
    sim.suspend()
    sim.vm.wait_until(lambda: sim.rows() == noise(display, 0), "the picture", 1)


@EITHER_CHIP
def test_after_a_loss_of_power_it_heals_at_a_resync_in_the_dark(sim, older):
    display = sim.start(ONE_CHIP, pmos=1, older=older, message="12")
    picture = sim.rows()
    sim.control("power_cycle")
    display["brightness"] = 0
    sim.vm.sleep(5.5)
    display["brightness"] = 16
    assert sim.rows() == picture and panels.lit_pixels(picture)


@pytest.mark.parametrize("via", [
    PARAMETERS, pytest.param(SPI, marks=pytest.mark.needs("OF", "SPI"))])
@pytest.mark.parametrize("asked, used", [(1000000, 300000), (1000, 4000)])
@pytest.mark.ci
def test_a_speed_that_it_cannot_take_loads_with_a_warning(sim, via, asked, used):
    sim.start(ONE_CHIP, via, pmos=1, speed_hz=asked, message="12")
    [warning] = [record for record in sim.vm.records() if "Hz" in record.text]
    assert warning.level == 4 and f"using {used}" in warning.text and "speed_hz" in warning.text
    assert panels.lit_pixels(sim.rows()) and SimDisplay(sim)["status"] == "ok"
    assert 10**9 / used <= sim.state().shortest_period_ns < 10**9 / 1000

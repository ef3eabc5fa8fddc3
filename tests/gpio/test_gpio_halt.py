# SPDX-License-Identifier: GPL-2.0-only
"""A machine that stops leaves no LED on. Each of these takes a boot."""

import pytest
from lib.sim_gpio import (DIRECT, MAX7219, ONE_595, PARAMETERS, SPI, SURE, TM1637, TM1638, TM1640,
                          TWO_595S)

pytestmark = [pytest.mark.vm(fresh=True), pytest.mark.realtime]

STOPS = {"shutdown": "reboot -f", "panic": "echo c >/proc/sysrq-trigger"}
CI = [pytest.mark.ci]
SLOW = [pytest.mark.slow]
ON_SPI = [pytest.mark.slow, pytest.mark.needs("OF", "SPI")]


@pytest.mark.parametrize("stop, wiring, via, sleeping", [
    pytest.param("panic", DIRECT, PARAMETERS, False, id="panic-direct"),
    pytest.param("panic", TWO_595S, PARAMETERS, False, id="panic-two-595s", marks=SLOW),
    pytest.param("panic", ONE_595 | dict(resistors="digits"), SPI, False, id="panic-one-595-spi",
                 marks=ON_SPI),
    pytest.param("shutdown", ONE_595, PARAMETERS, True, id="shutdown-sleeping", marks=CI),
    pytest.param("shutdown", DIRECT, PARAMETERS, False, id="shutdown-direct", marks=SLOW),
    pytest.param("shutdown", TWO_595S, SPI, False, id="shutdown-two-595s-spi", marks=ON_SPI),
    pytest.param("shutdown", SURE, PARAMETERS, False, id="shutdown-panel", marks=CI),
    pytest.param("shutdown", TM1637, PARAMETERS, False, id="shutdown-tm1637", marks=SLOW),
    pytest.param("shutdown", TM1638, PARAMETERS, False, id="shutdown-tm1638", marks=SLOW),
    pytest.param("shutdown", TM1640, PARAMETERS, False, id="shutdown-tm1640", marks=SLOW),
    pytest.param("shutdown", MAX7219, SPI, False, id="shutdown-max7219-spi", marks=ON_SPI),
])
def test_dark_after(sim, stop, wiring, via, sleeping):
    display = sim.start(wiring, via, sleeping)
    display["scroll_step_ms"] = 20
    display.echo("8." * 1000)
    assert sim.is_lit()
    assert f"sim_gpio: dark after {stop}" in sim.vm.halt(STOPS[stop])


@pytest.mark.parametrize("wiring", [
    pytest.param(SURE, marks=CI),
    *(pytest.param(wiring, marks=SLOW) for wiring in (TM1637, TM1638, TM1640, MAX7219))],
    ids=lambda wiring: wiring["board"])
def test_a_display_with_retain_stays_lit(sim, wiring):
    sim.start(wiring, retain=1, message="OFF")
    assert "sim_gpio: lit after shutdown" in sim.vm.halt(STOPS["shutdown"])


@pytest.mark.slow
def test_the_simulator_sees_a_field_left_on(sim):
    sim.prepare(DIRECT)
    sim.play("2=1 10=0")
    assert "sim_gpio: lit after panic" in sim.vm.halt(STOPS["panic"])

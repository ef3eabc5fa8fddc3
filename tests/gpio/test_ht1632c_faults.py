# SPDX-License-Identifier: GPL-2.0-only
"""HT1632C panels come back by themselves from lost power, lost writes and suspend."""

import errno
import itertools
import random

import pytest
from lib import panels
from lib.display import refused
from lib.panels import ONE_CHIP, SURE_BESIDE_SPI, noise, resync_once, settings, ways, with_pixels
from lib.sim_gpio import PARAMETERS, SPI, SURE, SimDisplay

BRIGHTNESS = 5
HEALTHY = {(1, BRIGHTNESS, 0, 0)}
SOME_OR_ALL = pytest.mark.parametrize("step", [9, pytest.param(1, marks=pytest.mark.slow)],
                                      ids=["some", "all"])


def start(sim, *arguments):
    display = panels.start(sim, *arguments, brightness=BRIGHTNESS)
    display.draw(noise(display, 0))
    return display


def one_pixel_apart(display):
    """Two pictures in turn, of which the second is shown."""
    shown = display.drawn()
    return itertools.cycle([with_pixels(shown, {(17, 3): int(shown[3][17]) ^ 1}), shown])


def assert_heals(display, picture):
    """What a chip makes of the frame that the fault hit is not the driver's doing."""
    # A chip that heard "LEDs on" after losing power shows noise until its RAM is written.
    excused = {"noise"}
    # Noise in the 74HC164 can leave a chip inside that frame, which the resync then has to end.
    if display.sim.state().selected:
        excused.add("unfinished-frame")
    display.sim.control("reset")
    resync_once(display)
    assert (display.sim.rows(), settings(display.sim)) == (picture, HEALTHY)
    assert set(display.sim.violations()) <= excused
    display.sim.control("reset")


def activity(sim, action):
    sim.reset()
    before = sim.state().edges
    action()
    state = sim.state()
    state.edges -= before
    return state


@ways("chain", "lines-spi")
def test_lost_power_heals_with_no_help(sim, wiring, via, sleeping):
    modprobe = sim.prepare(wiring | dict(brightness=BRIGHTNESS, message="12"), via)
    display = SimDisplay(sim)
    sim.vm.sh(f"{modprobe}; echo power_cycle >/proc/sim_gpio/control; sleep 5.5;"
              f"echo 0 >{display.path}/resync_ms")
    assert (sim.rows(), settings(sim)) == (display.drawn(), HEALTHY)
    assert panels.lit_pixels(sim.rows())


def test_the_blink_of_a_chip_comes_back_too(sim):
    display = start(sim, ONE_CHIP)
    display["blink_rate"] = 2
    sim.control("power_cycle")
    resync_once(display)
    assert settings(sim) == {(1, BRIGHTNESS, 1, 0)}


def test_a_dark_panel_stays_dark_after_lost_power(sim):
    display = start(sim, SURE)
    display["brightness"] = 0
    sim.control("power_cycle")
    sim.reset()
    resync_once(display)
    assert not any(chip.switches for chip in sim.state().chips)


@ways("chain", "own-select-spi")
@SOME_OR_ALL
def test_power_lost_at_any_edge_of_an_update(sim, wiring, via, sleeping, step):
    display = start(sim, wiring, via, sleeping)
    pictures = one_pixel_apart(display)
    edges = min(activity(sim, lambda: display.draw(next(pictures))).edges for _ in range(2))
    assert edges > 28
    for edge, picture in zip(range(1, edges + 1, step), pictures):
        sim.control("power_cycle", edge)
        display.draw(picture)
        assert settings(sim) != HEALTHY
        assert_heals(display, picture)


@pytest.mark.parametrize("points", [4, pytest.param(100, marks=pytest.mark.slow)])
def test_power_lost_during_a_resync(sim, points):
    display = start(sim, SURE)
    edges = activity(sim, lambda: resync_once(display)).edges
    for edge in random.Random(0).sample(range(1, edges - 2), points):
        sim.control("power_cycle", edge)
        resync_once(display)
        assert_heals(display, noise(display, 0))


@SOME_OR_ALL
def test_an_expander_that_loses_a_write(sim, step):
    display = start(sim, SURE, PARAMETERS, True)
    pictures = one_pixel_apart(display)
    writes = min(activity(sim, lambda: display.draw(next(pictures))).writes for _ in range(2))
    for skip, picture in zip(range(0, writes, step), pictures):
        sim.control("fail_gpio", skip, 1)
        display.draw(picture)
        assert (sim.rows(), settings(sim), sim.state().gpio_failures) == (picture, HEALTHY, 1)
        assert set(sim.violations()) <= {"unfinished-frame"}
        sim.control("reset")


@pytest.mark.checked
@pytest.mark.smoke
def test_an_expander_that_is_dead_for_a_while(sim):
    display = start(sim, SURE, PARAMETERS, True)
    sim.control("fail_gpio", 20, -1)
    with refused(errno.EIO):
        display.draw(noise(display, 1))
    sim.control("fail_gpio", 0, 0)
    sim.vm.wait_until(lambda: display["status"] == "ok", "the display to recover")
    assert (sim.rows(), settings(sim)) == (noise(display, 1), HEALTHY)
    sim.control("reset")


@ways("chain-spi", "lines-spi-exact", "own-select-spi")
@pytest.mark.ci
def test_each_spi_transfer_fails_in_turn(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    before, picture = noise(display, 1), noise(display, 2)
    display.draw(before)
    transfers = activity(sim, lambda: display.draw(picture)).spi_transfers
    for skip, words in itertools.product(range(transfers), (0, 1, 3)):
        display.draw(before)
        sim.control("fail_spi", skip, 1, words)
        display.draw(picture)
        assert (sim.rows(), settings(sim), sim.state().spi_failures) == (picture, HEALTHY, 1)
        assert set(sim.violations()) <= {"unfinished-frame"}
        sim.control("reset")


@pytest.mark.needs("OF", "SPI")
@pytest.mark.checked
def test_a_long_outage_logs_its_start_and_its_end(sim):
    display = start(sim, SURE_BESIDE_SPI, SPI)
    sim.vm.clear_log()
    sim.control("fail_spi", 0, -1)
    with refused(errno.EIO):
        display.draw(noise(display, 1))
    assert display["status"] == "unreachable"
    sim.control("power_cycle")
    sim.vm.sleep(30)
    failures = int(sim.vm.sh("cd /proc/sim_gpio; echo reset >control; sleep 60;"
                             "sed -n 's/spi_failures //p' state"))
    assert 10 <= failures <= 13
    sim.control("fail_spi", 0, 0)
    sim.vm.wait_until(lambda: display["status"] == "ok", "the display to recover")
    assert (sim.rows(), settings(sim)) == (noise(display, 1), HEALTHY)
    assert len([line for line in sim.vm.log() if display.name in line]) == 2


@pytest.mark.needs("PM_DEBUG")
@ways("chain", "chain-sleeping", "lines-spi")
def test_suspend_is_dark_and_resume_restores(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    for cuts_power in (0, 1):
        sim.control("suspend_cuts_power", cuts_power)
        sim.suspend()
        sim.vm.sleep(0.5)
        assert (sim.rows(), settings(sim)) == (noise(display, 0), HEALTHY)
    assert (sim.state().dark_suspends, sim.state().lit_suspends) == (2, 0)

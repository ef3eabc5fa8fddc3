# SPDX-License-Identifier: GPL-2.0-only
"""Bare digits through lost writes, lost power and suspend."""

import errno
import itertools

import pytest
from lib.digits import ever_lit, lengths, watch, ways
from lib.display import refused
from lib.sim_gpio import SPI, TWO_595S

pytestmark = pytest.mark.realtime

SHOWN = [0x06, 0x5B, 0x4F, 0x66]
SCAN_NS = 10_000_000
FIELD_NS = SCAN_NS / len(SHOWN)


def start(sim, *arguments):
    display = sim.start(*arguments, message="1234", brightness=200)
    display["resync_ms"] = 0
    # Dimming follows the mean cost of a field, which the work left by modprobe drives up.
    sim.vm.sleep(0.2)
    display.light = lengths(watch(sim))
    return display


def assert_heals(display):
    """Nobody can answer for the field that a fault hits, only for those after it."""
    sim = display.sim
    sim.vm.wait_until(lambda: display["status"] == "ok", "the display to recover")
    sim.vm.sleep(0.02)
    sim.control("reset")
    assert lengths(watch(sim, 0.07)) == pytest.approx(display.light, rel=0.05)
    assert (ever_lit(sim), sim.violations()) == (SHOWN, {})


def upset_ns(fields, sound):
    """From the start of the first field that is wrong, cut short or late, to the last one's end."""
    wrong = [(field, after) for field, after in itertools.pairwise(fields)
             if field.length_ns != pytest.approx(sound.get((field.digits, field.segments), 0), 0.2)
             or after.start_ns - field.start_ns > 1.2 * FIELD_NS]
    return wrong[-1][1].start_ns - wrong[0][0].start_ns if wrong else 0


@ways("direct-sleeping", "one-595", "two-595s")
def test_a_lost_write_is_made_good_within_a_scan(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    for skip in range(0, 100, 11):
        sound = {(field.digits, field.segments): field.length_ns for field in watch(sim)}
        sim.control("fail_gpio", skip, 1)
        sim.vm.wait_until(lambda: sim.state().gpio_failures, "the write to be lost")
        sim.vm.sleep(3 * SCAN_NS / 1e9)
        # In whole fields, since the start of each jitters by a microsecond.
        assert round(upset_ns(sim.fields()[1:], sound) / FIELD_NS) <= len(SHOWN)
        assert_heals(display)


@ways("direct-sleeping")
@pytest.mark.checked
@pytest.mark.smoke
def test_an_expander_that_is_dead_for_a_while(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    sim.vm.clear_log()
    sim.control("fail_gpio", 3, -1)
    sim.vm.sleep(2)
    assert display["status"] == "unreachable"
    sim.control("fail_gpio", 0, 0)
    assert_heals(display)
    assert (display["status"], len(sim.vm.log())) == ("ok", 2)


@ways("one-595-spi", "two-595s-spi")
def test_a_failed_transfer_lights_nothing_wrong_for_long(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    for skip in range(4):
        sim.control("fail_spi", skip, 1, skip // 2)
        sim.vm.wait_until(lambda: sim.state().spi_failures, "the transfer to fail")
        assert_heals(display)


@ways("one-595-spi")
def test_a_dead_bus_leaves_no_field_on_and_backs_off(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    sim.vm.sh("echo fail_spi 0 -1 >/proc/sim_gpio/control; sleep 20")
    assert display["status"] == "unreachable"
    assert watch(sim, 1) == [] and ever_lit(sim) == [0] * 4
    failures = int(sim.vm.sh("cd /proc/sim_gpio; echo reset >control; sleep 20;"
                             "sed -n 's/spi_failures //p' state"))
    assert 0 < failures <= 20
    sim.control("fail_spi", 0, 0)
    assert_heals(display)


@pytest.mark.needs("OF", "SPI")
@pytest.mark.checked
def test_what_is_written_in_an_outage_appears_after_it(sim):
    display = start(sim, TWO_595S, SPI)
    display.echo("8888")
    sim.vm.clear_log()
    sim.control("fail_spi", 0, -1)
    sim.vm.sleep(1)
    with refused(errno.EIO):
        display.echo("1234")
    sim.control("fail_spi", 0, 0)
    assert_heals(display)
    assert len([line for line in sim.vm.log() if display.name in line]) == 2


@ways("one-595", "two-595s", "two-595s-spi")
def test_595s_that_lose_power_at_any_edge(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    for edge in range(1, 90, 17):
        sim.control("power_cycle", edge)
        assert_heals(display)


@ways("two-595s", "two-595s-spi")
def test_blank_595s_that_lose_power_go_dark_again(sim, wiring, via, sleeping):
    sim.start(wiring, via, sleeping)
    for _ in range(4):
        sim.control("power_cycle")
        sim.vm.sleep(5.1)
        assert sim.digits() == [0] * 4


@pytest.mark.needs("PM_DEBUG")
@ways("direct", "direct-sleeping", "two-595s", "one-595-spi")
def test_suspend_is_dark_and_resume_restores(sim, wiring, via, sleeping):
    display = start(sim, wiring, via, sleeping)
    sim.control("suspend_cuts_power", 1)
    sim.suspend()
    assert (sim.state().dark_suspends, sim.state().lit_suspends, sim.violations()) == (1, 0, {})
    assert_heals(display)

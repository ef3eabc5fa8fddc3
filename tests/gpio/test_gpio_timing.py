# SPDX-License-Identifier: GPL-2.0-only
"""Timing, on a kernel without debug options that runs an instruction a nanosecond."""

import pytest
from lib import panels
from lib.digits import lengths, lightness, watch
from lib.panels import ONE_CHIP, TWO_CHIPS, noise
from lib.sim_gpio import DIRECT, ONE_595, SPI, SURE, TWO_595S, SimDisplay, words
from testbed import host

pytestmark = pytest.mark.vm(kernel="latest")

BOTH_SELECTS = pytest.mark.parametrize("wiring", [SURE, TWO_CHIPS], ids=["chain", "lines"])


@BOTH_SELECTS
def test_the_driver_keeps_the_timing_table(sim, wiring):
    display = panels.start(sim, wiring)
    display.draw(noise(display, 0))
    display["brightness"] = 1
    assert sim.rows() == noise(display, 0)
    assert sim.violations() == {}
    assert 1000 <= sim.state().shortest_period_ns < 2500


@BOTH_SELECTS
def test_the_same_driver_without_its_delays_breaks_it(sim, wiring, tmp_path):
    vm, module = sim.vm, tmp_path / "hasty.ko"
    module.write_bytes(vm.read_bytes(vm.sh("ls /lib/modules/*/updates/ht1632c-spi.ko").strip()))
    # Any function will do that changes nothing and returns at once.
    host.run(["objcopy", "--redefine-sym", "linedisp_delay_ns=_bin2bcd", module])
    vm.put("/tmp/hasty.ko", module.read_bytes())
    sim.prepare(wiring)
    sim.control("hasten_ns", sim.write_cost_ns() // 2)
    vm.sh(f"modprobe linedisp_core && insmod /tmp/hasty.ko {words(wiring)} && rmmod ht1632c_spi")
    assert {"wr-high", "wr-low"} <= set(sim.violations())
    sim.control("reset")


@pytest.mark.ci
@pytest.mark.vm(kernel="6.1")   # which preempts only a driver that offers it
def test_a_long_chain_leaves_interrupts_on_and_gives_way(sim):
    display = panels.start(sim, SURE, panels=8)
    sim.vm.put("/tmp/frames", (b"\3" * 4096 + bytes(4096)) * 4)
    sim.reset()
    sim.vm.sh("yes >/dev/null & "
              f"paced_write {display.path}/pixels /tmp/frames 4096 0 && kill $!")
    state = sim.state()
    assert state.wr_clocks == 8 * 8 * 1064
    assert state.writes_with_interrupts_off == 0
    # Some 0.1 ms, of a frame that takes 10.
    assert 0 < state.longest_hogging <= 200


def light_by_level(display, levels):
    light = {}
    for level in levels:
        display["brightness"] = level
        light[level] = lengths(watch(display.sim, 0.05)).get(0, 0)
    return light


def levels_no_brighter(light):
    """The least step is 1%. Equal levels differ by up to 0.05%, which must not pass for one."""
    return [level for level in list(light)[1:] if light[level] <= 1.002 * light[level - 1]]


@pytest.mark.parametrize("wiring, error", [
    pytest.param(DIRECT, 1, id="direct"),
    pytest.param(DIRECT | dict(resistors="digits"), 2, id="resistors-on-digits",
                 marks=pytest.mark.ci),
    # A field stays lit while 16 bits are shifted, at the pace that the datasheet allows.
    pytest.param(TWO_595S, 6, id="two-595s", marks=pytest.mark.slow),
])
def test_256_levels_rise_in_steps_that_look_even(sim, wiring, error):
    display = sim.start(wiring, message="8.8.8.8.")
    display["resync_ms"] = 0
    assert (display["brightness"], display["max_brightness"]) == ("255", "255")
    light = light_by_level(display, range(256))
    assert light[0] == 0
    assert levels_no_brighter(light) == []
    assert [lightness(ns / light[255]) for ns in light.values()] == pytest.approx(
        [100 * level / 255 for level in range(256)], abs=error)


@pytest.mark.parametrize("wiring, sleeping, write_ns", [
    pytest.param(TWO_595S, False, 0, id="two-595s"),
    pytest.param(TWO_595S, False, 2000, id="slow-595s"),
    pytest.param(DIRECT, True, 100000, id="expander"),
])
@pytest.mark.ci
def test_the_top_levels_differ_however_long_the_lines_take(sim, wiring, sleeping, write_ns):
    display = sim.start(wiring, sleeping=sleeping, message="8.8.8.8.")
    display["resync_ms"] = 0
    sim.control("write_ns", write_ns)
    sim.vm.sleep(0.2)
    assert levels_no_brighter(light_by_level(display, range(244, 256))) == []


SHIFTED = pytest.mark.parametrize("wiring", [ONE_595, TWO_595S], ids=["one-595", "two-595s"])


def scan_a_while(display):
    for brightness in (255, 128, 1):
        display["brightness"] = brightness
        assert display.sim.shown() == "06 5B 4F 66"


@SHIFTED
def test_595s_get_their_times_if_writes_become_four_times_as_quick(sim, wiring):
    display = sim.start(wiring)
    sim.control("hasten_ns", sim.write_cost_ns() * 3 // 4)
    display.echo("1234")
    scan_a_while(display)
    assert sim.violations() == {}


@SHIFTED
@pytest.mark.parametrize("pace_ns", [0, 200], ids=["bunched", "paced"])
def test_595s_get_their_times_on_the_pi_5_for_one_read_a_latch(sim, wiring, pace_ns):
    modprobe = sim.prepare(wiring | dict(message="1234"), label="pinctrl-rp1")
    sim.control("pi5", pace_ns)
    sim.vm.sh(modprobe)
    scan_a_while(SimDisplay(sim))
    watch(sim)
    state = sim.state()
    assert 0 < state.reads <= (1 if "digits" in wiring else 2) * (state.fields + 1)


def test_no_interrupt_lets_the_pi_5s_link_fall_asleep_within_a_shift(sim):
    """A blank display has no scan, so its resyncs shift in the worker."""
    modprobe = sim.prepare(TWO_595S, label="pinctrl-rp1")
    sim.control("pi5", 0)
    sim.vm.sh(modprobe)
    SimDisplay(sim)["resync_ms"] = 1
    sim.vm.sh("for i in $(seq 3000); do usleep 137; done")
    sim.vm.run("timeout 3 sh -c 'while :; do :; done'")
    assert sim.violations() == {}


def test_a_driver_that_takes_the_pi_5_for_another_chip_breaks_those_times(sim):
    sim.start(TWO_595S, message="1234")
    sim.control("pi5", 0)
    sim.vm.sleep(0.02)
    sim.vm.sh("rmmod seg_mux")
    assert {"shift-pulse", "shift-setup"} <= set(sim.violations())
    sim.control("reset")


@pytest.mark.needs("OF", "SPI")
@pytest.mark.parametrize("wiring, asked, used", [
    pytest.param(ONE_CHIP, 3050, 4000, id="panel-slow", marks=pytest.mark.ci),
    pytest.param(ONE_595 | dict(fps=30), 3050, 4000, id="595-slow"),
    pytest.param(TWO_595S, 8000000, 4000000, id="595-fast"),
])
def test_spi_is_never_asked_for_a_speed_that_breaks_a_chips_times(sim, wiring, asked, used):
    sim.start(wiring, SPI, speed_hz=asked, message="1234")
    sim.vm.sleep(0.1)
    assert sim.violations() == {}
    assert len([line for line in sim.vm.log() if f"using {used};" in line]) == 1


@pytest.mark.parametrize("wiring", [
    pytest.param(DIRECT, id="direct"),
    pytest.param(TWO_595S | dict(num_digits=8), id="595s", marks=pytest.mark.ci)])
def test_no_timer_is_shorter_than_a_pi_zeros_15_us(sim, wiring):
    display = sim.start(wiring, message="8.8.8.8.")
    for level in [*range(1, 50), *range(245, 256)]:
        display["brightness"] = level
        sim.vm.sleep(0.01)
    assert 15000 <= display.stats()["timer_ns_min"] < 25000

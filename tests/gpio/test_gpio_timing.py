# SPDX-License-Identifier: GPL-2.0-only
"""Timing, on a kernel without debug options that runs an instruction a nanosecond."""

import pytest
from lib import panels
from lib.digits import lengths, lightness, watch
from lib.panels import TWO_CHIPS, noise
from lib.sim_gpio import DIRECT, SURE, TWO_595S, words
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
    pytest.param(DIRECT | dict(resistors="digits"), 2, id="resistors-on-digits"),
    pytest.param(TWO_595S, 5, id="two-595s", marks=pytest.mark.slow),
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
def test_the_top_levels_differ_however_long_the_lines_take(sim, wiring, sleeping, write_ns):
    display = sim.start(wiring, sleeping=sleeping, message="8.8.8.8.")
    display["resync_ms"] = 0
    sim.control("write_ns", write_ns)
    sim.vm.sleep(0.2)
    assert levels_no_brighter(light_by_level(display, range(244, 256))) == []

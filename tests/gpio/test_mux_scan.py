# SPDX-License-Identifier: GPL-2.0-only
"""When and from where the multiplexer scans, and what that costs."""

import itertools
import re
import statistics

import pytest
from lib.digits import ever_lit, lengths, watch, ways
from lib.sim_gpio import DIRECT, ONE_595, TWO_595S, SimDisplay

pytestmark = pytest.mark.realtime


def slow_warnings(vm):
    return [line for line in vm.log() if re.search("slow", line)]


def frame_rate(fields):
    starts = [field.start_ns for field in fields if field.digits == 1]
    return 1e9 / statistics.median(after - before for before, after in itertools.pairwise(starts))


@pytest.mark.smoke
def test_lines_that_never_sleep_are_scanned_from_the_timer(sim):
    sim.start(DIRECT, message="8888")
    assert watch(sim)
    state = sim.state()
    threaded = sim.vm.kernel.has("PREEMPT_RT")
    assert state.writes > 0
    assert state.writes == (state.writes_in_realtime_thread if threaded
                            else state.writes_in_interrupt)


@pytest.mark.smoke
def test_lines_that_sleep_are_scanned_from_a_realtime_thread(sim):
    sim.start(DIRECT, sleeping=True, message="8888")
    assert watch(sim)
    state = sim.state()
    assert state.writes_in_realtime_thread == state.writes > 0


@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("fps", [None, 30, 60, 1000])
def test_the_frame_rate(sim, fps):
    sim.start(DIRECT | (dict(fps=fps) if fps else {}), message="1234")
    assert frame_rate(watch(sim, 5 / (fps or 100))) == pytest.approx(fps or 100, rel=0.005)


@pytest.mark.vm(kernel="latest")
@ways("direct", "direct-sleeping")
def test_timer_events(sim, wiring, via, sleeping):
    display = sim.start(wiring, via, sleeping, fps=60, message="8888")
    display["resync_ms"] = 0
    for brightness, most in [(255, 240), (254, 480), (128, 480), (1, 480)]:
        display["brightness"] = brightness
        rates = display.rates(1)
        # The stats are read a little more than a second apart.
        assert 240 <= rates["fields"] <= 250
        assert rates["fields"] - 1 <= rates["timer_events"] <= (rates["fields"] + 1) * most / 240
        assert rates["wakeups"] == 0


@pytest.mark.needs("DEBUG_FS")
@ways("direct", "direct-sleeping")
def test_a_dark_display_costs_nothing(sim, wiring, via, sleeping):
    display = sim.start(wiring, via, sleeping)
    display["resync_ms"] = 0
    for text, brightness in [("", 255), ("8888", 0), ("    ", 255)]:
        display.echo("1")
        display["brightness"] = brightness
        display.echo(text)
        sim.reset()
        assert display.rates(1)["timer_events"] == 0
        assert (sim.state().writes, ever_lit(sim)) == (0, [0] * 4)


@ways("direct", "direct-sleeping")
def test_a_frame_changes_only_between_scans(sim, wiring, via, sleeping):
    display = sim.start(wiring, via, sleeping, message="1111")
    sim.vm.put("/tmp/lines", "2222\n1111\n" * 15)
    log = sim.vm.sh(f"paced_write {display.node} /tmp/lines 5 13700 >/dev/null;"
                    "sleep 0.02; cat /proc/sim_gpio/fields")
    fields = [line.split()[2:] for line in log.splitlines()]
    changes = [new for old, new in itertools.pairwise(fields) if old[0] != new[0]]
    assert [digits for _, digits in changes] == ["0x01"] * 30
    assert all(int(new[1], 0) == int(old[1], 0) * 2 % 15 for old, new in itertools.pairwise(fields))


@ways("direct", "direct-sleeping")
def test_a_write_returns_once_the_old_frame_is_gone(sim, wiring, via, sleeping):
    display = sim.start(wiring, via, sleeping, fps=30, message="8888")
    sim.vm.sh(f"echo 1111 >{display.node}; echo reset >/proc/sim_gpio/control; sleep 0.1")
    assert ever_lit(sim) == [0x06] * 4


def test_blank_digits_make_the_others_no_brighter(sim):
    display = sim.start(DIRECT, message="8888")
    full = lengths(watch(sim))[3]
    display.echo("8")
    fields = watch(sim)
    assert lengths(fields) == {3: pytest.approx(full, rel=0.02)}
    assert fields[1].start_ns - fields[0].start_ns == pytest.approx(1e7, rel=0.01)


@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("wiring, sleeping, write_ns", [
    pytest.param(DIRECT, True, 100000, id="expander"),
    pytest.param(ONE_595, False, 20000, id="slow-595"),
])
@pytest.mark.ci
def test_a_digit_that_repeats_its_neighbour_is_no_brighter(sim, wiring, sleeping, write_ns):
    """Its segments need no write, which on slow lines saves a good part of its time."""
    display = sim.start(wiring, sleeping=sleeping, message="1123")
    display["resync_ms"] = 0
    sim.control("write_ns", write_ns)
    sim.vm.sleep(0.2)
    for brightness in (255, 250, 128):
        display["brightness"] = brightness
        fields = watch(sim, 0.1)
        light = lengths(fields)
        assert list(light.values()) == pytest.approx([light[0]] * 4, rel=0.03)
        assert frame_rate(fields) == pytest.approx(100, rel=0.005)


@pytest.mark.vm(kernel="latest")
def test_an_expander_dims_as_far_as_the_manual_says(sim):
    display = sim.start(DIRECT, sleeping=True, message="1234")
    display["resync_ms"] = 0
    sim.control("write_ns", 100000)
    sim.vm.sleep(0.2)
    full = lengths(watch(sim, 0.1))[0]
    display["brightness"] = 1
    assert lengths(watch(sim, 0.1))[0] / full == pytest.approx(0.05, abs=0.005)


@pytest.mark.needs("DEBUG_FS")
def test_the_stats_time_a_field(sim):
    modprobe = sim.prepare(DIRECT | dict(message="1234"))
    sim.control("write_ns", 20000)
    sim.vm.sh(f"{modprobe}; sleep 0.2")
    stats = SimDisplay(sim).stats()
    assert 20000 <= stats["field_ns_min"] <= stats["field_ns_mean"] <= stats["field_ns_max"] < 1e6
    assert 0 < stats["late_ns_mean"] <= stats["late_ns_max"]


@ways("direct-sleeping", "two-595s", "two-595s-spi")
def test_lines_that_keep_up_draw_no_warning(sim, wiring, via, sleeping):
    sim.start(wiring, via, sleeping, message="1234")
    sim.vm.sleep(0.15)
    assert slow_warnings(sim.vm) == []


@pytest.mark.vm(kernel="latest")
def test_the_frame_rate_never_drops_in_silence(sim):
    sim.start(DIRECT, sleeping=True, message="8888")
    # A field has 2500 us, and takes two writes.
    for write_us, keeps_up in [(300, True), (450, True), (600, True), (700, False)]:
        sim.control("write_ns", 1000 * write_us)
        sim.vm.sleep(0.2)
        assert (frame_rate(watch(sim, 0.2)) > 99.5) == keeps_up
        assert len(slow_warnings(sim.vm)) == (not keeps_up)


@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("sleeping", [False, True], ids=["timer", "thread"])
@pytest.mark.ci
def test_lines_that_are_too_slow_draw_one_warning_and_starve_nobody(sim, sleeping):
    display = sim.start(TWO_595S, sleeping=sleeping, fps=1000)
    sim.control("write_ns", 100000 if sleeping else 5000)
    for text in ("8888", "", "1234"):
        display.echo(text)
        sim.vm.sleep(0.5 if sleeping else 0.05)
    [warning] = slow_warnings(sim.vm)
    assert "fps" in warning
    assert sim.shown() == "06 5B 4F 66"


@pytest.mark.needs("DEBUG_FS")
def test_a_busy_program_does_not_hold_the_scan_up(sim):
    display = sim.start(DIRECT, message="1234")
    sim.vm.sh("for n in 1 2 3; do yes >/dev/null & done; sleep 0.1; kill $(pidof yes)")
    assert display.stats()["late_ns_max"] < 500000

# SPDX-License-Identifier: GPL-2.0-only
"""What the multiplexer costs: for one field on each wiring, and in timer events."""

import itertools
from types import SimpleNamespace

from lib import sim_gpio
from lib.sim_gpio import DIRECT, ONE_595, PARAMETERS, SPI, TWO_595S

from . import machine
from .report import Table

TEXT, PATTERNS = "1234", (0x06, 0x5B, 0x4F, 0x66)
SPI_HZ = 4_000_000
FIELDS_A_SECOND = 400
PI_5_WRITE_NS, PI_5_SHARE = 200, 0.03
# The highest level at which eight digits wait their pulses out.
LONGEST_WAIT = 33


def changes(bits):
    """How often a line changes that carries these bits over and over."""
    return sum(old != new for old, new in itertools.pairwise([bits[-1], *bits]))


def shifting(octets):
    """The writes for a field of each digit, less those to the latch."""
    bits = "".join(f"{octet:08b}" for octet in octets)
    return 2 * len(bits) + changes(bits)


def wirings():
    """Each with the fewest GPIO writes and SPI bits for a scan that shows no ghost."""
    digits = len(PATTERNS)
    segment_changes = sum(changes([pattern >> bit & 1 for pattern in PATTERNS]) for bit in range(8))
    dark_then_lit = [octet for digit, pattern in enumerate(PATTERNS)
                     for octet in (0x00, 0xFF, pattern, 0xFF ^ 1 << digit)]
    fast = dict(speed_hz=SPI_HZ)
    return [
        ("direct", DIRECT, PARAMETERS, segment_changes + 2 * digits, 0),
        ("one 595 on GPIOs", ONE_595, PARAMETERS, shifting(PATTERNS) + 4 * digits, 0),
        ("two 595s on GPIOs", TWO_595S, PARAMETERS, shifting(dark_then_lit) + 4 * digits, 0),
        ("one 595 on SPI", ONE_595 | fast, SPI, 2 * digits, 8 * digits),
        ("two 595s on SPI", TWO_595S | fast, SPI, 0, 32 * digits),
    ]


def field_costs(vm):
    table = Table("Multiplexer: setting the lines for one field", [
        "wiring", "GPIO writes", "fewest", "least µs", "mean µs", "most µs", "limit µs",
        "of a CPU", "timer late, µs"])
    for name, wiring, via, writes, bits in wirings():
        display = sim_gpio.start(vm, wiring, via, message=TEXT)
        display["resync_ms"] = 0
        write_ns = display.sim.write_cost_ns()
        display.sim.reset()
        vm.sleep(2)
        state, stats = display.sim.state(), display.stats()
        limit_ns = (writes * write_ns + bits * 1e9 / SPI_HZ) / len(PATTERNS)
        costs = [stats[f"field_ns_{which}"] for which in ("min", "mean", "max")]
        table.rows.append([
            name, f"{state.writes / state.fields:.1f}", f"{writes / len(PATTERNS):.1f}",
            *(f"{ns / 1000:.1f}" for ns in (*costs, limit_ns)),
            f"{costs[1] * FIELDS_A_SECOND / 1e9:.2%}", f"{stats['late_ns_mean'] / 1000:.1f}"])
        table.require(not display.sim.violations(), f"{name}: {display.sim.violations()}")
        vm.clean_up()
    return table


def pi_5_field(display, digits, excess_ns):
    """Over a second. `excess_ns` is what a simulated write takes beyond a real one."""
    display.sim.reset()
    before = display.stats()["busy_ns"]
    display.vm.sleep(1)
    busy_ns, state = display.stats()["busy_ns"] - before, display.sim.state()
    return SimpleNamespace(reads=state.reads / state.fields, simulated=busy_ns / state.elapsed_ns,
                           share=(busy_ns - state.writes * excess_ns) / state.elapsed_ns,
                           light=digits * max(state.lit_ns[0]) / state.elapsed_ns)


def on_a_pi_5(vm):
    table = Table("Multiplexer: two 595s on a Pi 5's GPIOs", [
        "digits", "writes", "brightness", "light", "reads a field", "of a CPU as simulated",
        "at 200 ns a write", "target"])
    for digits, pace_ns, levels in [(8, PI_5_WRITE_NS, (255, 128, LONGEST_WAIT, 1)), (8, 0, (255,)),
                                    (4, PI_5_WRITE_NS, (255,))]:
        sim = sim_gpio.Sim(vm)
        modprobe = sim.prepare(TWO_595S | dict(num_digits=digits), label="pinctrl-rp1")
        excess_ns = max(sim.write_cost_ns() - PI_5_WRITE_NS, 0)
        sim.control("pi5", pace_ns)
        vm.sh(f"{modprobe} message={'12345678'[:digits]}")
        display = sim_gpio.SimDisplay(sim)
        display["resync_ms"] = 0
        for level in levels:
            display["brightness"] = level
            field, has_target = pi_5_field(display, digits, excess_ns), level != LONGEST_WAIT
            table.rows.append([
                digits, "paced" if pace_ns else "bunched", level, f"{field.light:.1%}",
                f"{field.reads:.1f}", f"{field.simulated:.1%}", f"{field.share:.1%}",
                f"{PI_5_SHARE:.0%}" * has_target])
            table.require(field.share <= PI_5_SHARE or not has_target,
                          f"at most {PI_5_SHARE:.0%} of a Pi 5's CPU at level {level}")
        table.require(not sim.violations(), f"on a Pi 5: {sim.violations()}")
        vm.clean_up()
    return table


def timer_events(vm):
    table = Table("Multiplexer: timer events a second, 4 digits at 60 frames a second",
                  ["display", "ours", "limit"])
    display = sim_gpio.start(vm, DIRECT, fps=60)
    for name, text, brightness, limit in [("full brightness", TEXT, 255, 240),
                                          ("dimmed", TEXT, 128, 480), ("blank", "", 255, 0)]:
        display["brightness"] = brightness
        display.echo(text)
        events = round(display.rates(20)["timer_events"])
        table.rows.append([name, events, limit])
        table.require(events <= limit, f"at most {limit} timer events a second: {name}")
    return table


def tables():
    with machine.boot() as vm:
        yield field_costs(vm)
        yield on_a_pi_5(vm)
        yield timer_events(vm)

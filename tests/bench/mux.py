# SPDX-License-Identifier: GPL-2.0-only
"""What the multiplexer costs: for one field on each wiring, and in timer events."""

import itertools

from lib import sim_gpio
from lib.sim_gpio import DIRECT, ONE_595, PARAMETERS, SPI, TWO_595S

from . import machine
from .report import Table

TEXT, PATTERNS = "1234", (0x06, 0x5B, 0x4F, 0x66)
SPI_HZ = 8_000_000
FIELDS_A_SECOND = 400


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
        yield timer_events(vm)

# SPDX-License-Identifier: GPL-2.0-only
"""Whole frames on Sure panels, beside what a clock of 1 MHz allows."""

import random

from lib import panels
from lib.sim_gpio import PARAMETERS, SPI, SPI_EXACT, SURE, Sim

from . import machine
from .report import Table

FRAMES = 20
CLOCKS_A_PANEL = 1064
WAYS = [("GPIOs", 1, SURE, PARAMETERS), ("GPIOs", 4, SURE, PARAMETERS),
        ("GPIOs", 8, SURE, PARAMETERS), ("SPI, 8-bit words", 1, panels.SURE_BESIDE_SPI, SPI),
        ("SPI, exact words", 1, panels.SURE_BESIDE_SPI, SPI_EXACT)]
ELSEWHERE = SURE | dict(wr=20, data=21, cs=22, clk=23)


def send_frames(display, count):
    """Random frames, each the negative of the last. Returns the ns for one."""
    frame = bytes(random.Random(0).choices(range(4), k=512 * count))
    negative = bytes(3 - pixel for pixel in frame)
    display["pixels"] = negative
    display.vm.put("/tmp/frames", (frame + negative) * (FRAMES // 2))
    display.sim.reset()
    times = display.vm.sh(f"paced_write {display.path}/pixels /tmp/frames {len(frame)} 0").split()
    return (int(times[-1]) - int(times[0])) / FRAMES


def tables():
    table = Table("HT1632C: whole frames a second", [
        "wires", "panels", "WR / select clocks", "as simulated", "GPIO writes taking no time",
        "limit", "of the limit"])
    with machine.boot() as vm:
        for name, count, wiring, via in WAYS:
            sim = Sim(vm)
            display = panels.start(sim, wiring, via, panels=count)
            simulated_ns = send_frames(display, count)
            state = sim.state()
            table.require(not sim.violations(), f"{name}: the chips saw {sim.violations()}")

            # With no board listening, every write costs the same.
            sim.wire(ELSEWHERE)
            bare_ns = send_frames(display, count)
            bare_ns -= sim.state().writes / FRAMES * sim.write_cost_ns()

            limit_ns = 1000 * CLOCKS_A_PANEL * count
            table.rows.append([
                name, count, f"{state.wr_clocks // FRAMES} / {state.select_clocks // FRAMES}",
                *(f"{1e9 / ns:.0f}" for ns in (simulated_ns, bare_ns, limit_ns)),
                f"{limit_ns / bare_ns:.0%}"])
            table.require(limit_ns / bare_ns >= 0.8,
                          f"80% of the 1 MHz limit with {count} Sure panels on {name}")
            vm.clean_up()
    yield table

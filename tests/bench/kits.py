# SPDX-License-Identifier: GPL-2.0-only
"""The TM1637, TM1638, TM1640 and MAX7219, beside the libraries and the wires' limits."""

import random

from lib import panels
from lib.kits import FOUR_DIGITS, cost
from lib.sim_gpio import MAX7219, PARAMETERS, SPI, TM1638, TM1640, Sim

from . import machine
from .report import Table

FRAMES = 50

# What it is, the board, its first text, the change, what is counted, the best library, the least.
CHANGES = [
    ("TM1637, the same text again", FOUR_DIGITS, "1234", "1234", "clocks", "mostly 66", 0),
    ("TM1637, one digit", FOUR_DIGITS, "1234", "1235", "clocks", "66; 29 at best", 29),
    ("TM1638, the same text again", TM1638, "1234", "1234", "bytes", "17 to 24", 0),
    ("TM1638, one digit", TM1638, "1234", "1235", "bytes", "17 to 24", 3),
    ("TM1638, all eight", TM1638, "1234", "88888888", "bytes", "17 to 24", 17),
    ("TM1640, the same text again", TM1640, "1234", "1234", "clocks", "mostly a whole frame", 0),
    ("TM1640, one digit", TM1640, "1234", "1235", "bytes", "mostly a whole frame", 3),
    ("the same", TM1640, "1234", "1235", "clocks", "mostly a whole frame", 26),
]


def cost_table(vm):
    table = Table("What a change sends", ["work", "counted", "libraries", "ours", "limit"])
    for name, wiring, first, change, unit, libraries, least in CHANGES:
        display = panels.start(Sim(vm), wiring)
        display.echo(first)
        ours = getattr(cost(display, change), unit)
        table.rows.append([name, unit, libraries, ours, least])
        table.require(ours <= least, f"{least} {unit} for {name}")
        vm.clean_up()
    return table


def timed(display, path, frames):
    """The ns that each of these takes, written back to back, and the CPU's share of that."""
    vm, cpu = display.vm, "grep ^cpu0 /proc/schedstat | cut -d' ' -f8"
    vm.put("/tmp/frames", b"".join(frames) * (FRAMES // len(frames)))
    before, *times, after = map(int, vm.sh(
        f"{cpu}; paced_write {path} /tmp/frames {len(frames[0])} 0; {cpu}").split())
    return (times[-1] - times[0]) / FRAMES, (after - before) / (times[-1] - times[0])


def cpu_table(vm):
    table = Table("TM1637: four digits changed",
                  ["`step_us`", "ms", "of a CPU", "libraries", "target"])
    for step_us in (100, 20):
        display = panels.start(Sim(vm), FOUR_DIGITS, step_us=step_us)
        ns, share = timed(display, display.node, [b"1234\n", b"5678\n"])
        usual = step_us == 100
        table.rows.append([step_us, f"{ns / 1e6:.1f}", f"{share:.1%}", "mostly busy waits",
                           "10%" * usual])
        table.require(share < 0.1 or not usual, "under 10% of a CPU while a TM1637 is sent to")
        vm.clean_up()
    return table


def rate_table(vm):
    table = Table("MAX7219: whole frames a second",
                  ["wires", "chips", "ours", "limit", "of the limit", "target"])
    for name, via, chips in (("SPI", SPI, 4), ("SPI", SPI, 32), ("GPIOs", PARAMETERS, 4)):
        display = panels.start(Sim(vm), MAX7219, via, panels=chips)
        frame = bytes(random.Random(0).choices(range(2), k=64 * chips))
        display["pixels"] = negative = bytes(1 - pixel for pixel in frame)
        display.sim.reset()
        ns, _ = timed(display, f"{display.path}/pixels", [frame, negative])
        table.require(display.sim.state().frames == 8 * FRAMES and not display.sim.violations(),
                      f"sound frames for {chips} MAX7219s on {name}")

        limit_ns = 8 * 16 * chips * 1000
        table.rows.append([name, chips, f"{1e9 / ns:.0f}", f"{1e9 / limit_ns:.0f}",
                           f"{limit_ns / ns:.0%}", "85%" * (via == SPI)])
        table.require(via != SPI or limit_ns / ns >= 0.85, f"85% of the limit with {chips} chips")
        vm.clean_up()
    return table


def tables():
    with machine.boot() as vm:
        yield cost_table(vm)
        yield cpu_table(vm)
        yield rate_table(vm)

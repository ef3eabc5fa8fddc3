# SPDX-License-Identifier: GPL-2.0-only
"""The IS31FL3731, the IS31FL3730 and the TM1650, beside the libraries and the wire's limit."""

import itertools
import random
import statistics

from lib import sim_i2c
from lib.i2c_boards import HD, MICRODOT, SCROLL_PHAT, TM1650
from lib.i2c_cost import clocks

from . import machine
from .report import Table

FRAMES = 50
KHZ = 400
# Select a hidden frame; write its PWM from the first LED to the last; select the functions; flip.
GREY_FRAME = (3, 2 + 135, 3, 3)

# What it is, the board, its first text, the next, what libraries send, the target.
CHANGES = [
    ("Scroll pHAT HD, the same text again", HD, "42", "42", "163 to 714", 0),
    ("Scroll pHAT, the same text again", SCROLL_PHAT, "42", "42", 14, 0),
    ("Micro Dot, the same text again", MICRODOT, "42", "42", 69, 0),
    ("TM1650, the same text again", TM1650, "1234", "1234", "mostly 8", 0),
    ("Micro Dot, one character, left of a pair", MICRODOT, "HHHHHH", "HHSHHH", 69, 16),
    ("Micro Dot, one character, right of a pair", MICRODOT, "HHHHHH", "HHHSHH", 69, 16),
    ("TM1650, one digit", TM1650, "1234", "1235", "mostly 8", 2),
]


def start(vm, board, **parameters):
    display = sim_i2c.start(vm, board, **parameters)
    display["resync_ms"] = 0
    return display


def scroll_steps(vm):
    """The bytes between one change of the picture and the next, and the chip's faults."""
    display = start(vm, HD)
    vm.sh(f"""cd {display.path}; echo 120 > scroll_step_ms
        echo 'The quick brown fox jumps over the lazy dog' > message; usleep 200000
        echo clear 1 counts > {sim_i2c.PROC}/control; sleep 5; echo 0 > scroll_step_ms""")
    wire = display.bus.wire()
    return [sum(1 + len(message.data) for message in wire if before.ns < message.ns <= after.ns)
            for before, after in itertools.pairwise(display.bus.history())], display.bus.faults()


def cost_table(vm):
    table = Table("Bytes that a change sends on I2C", ["work", "libraries", "ours", "target"])
    for name, board, first, text, libraries, target in CHANGES:
        display = start(vm, board, message=first)
        display.bus.clear()
        display.echo(text)
        ours = display.bus.counts().bytes
        table.rows.append([name, libraries, ours, target])
        table.require(ours <= target, f"{target} bytes for {name}")
        vm.clean_up()

    steps, faults = scroll_steps(vm)
    table.rows.append(["Scroll pHAT HD, a step of scrolling text", "Pimoroni 163; Adafruit 714",
                       f"{statistics.mean(steps):.1f}; at most {max(steps)}", 30])
    table.require(max(steps) <= 30 and not faults, "30 bytes a step, without tearing")
    vm.clean_up()
    return table


def rate_table(vm):
    table = Table(f"Scroll pHAT HD: whole grey frames a second at {KHZ} kHz",
                  ["bytes a frame", "ours", "limit", "of the limit", "target"])
    display, chance = start(vm, HD, brightness=255), random.Random(0)
    vm.put("/tmp/frames", chance.randbytes(17 * 7 * FRAMES))
    display.bus.control("khz", KHZ)
    display.bus.clear()
    output = vm.sh(f"paced_write {display.path}/levels /tmp/frames {17 * 7} 0")
    times = list(map(int, output.split()))
    table.require(len(display.bus.history()) == FRAMES and not display.bus.faults(),
                  "every grey frame shown, and none torn")

    ns, limit_ns = (times[-1] - times[0]) / FRAMES, clocks(GREY_FRAME) * 1e6 / KHZ
    table.rows.append([f"{display.bus.counts().bytes / FRAMES:.0f}", f"{1e9 / ns:.0f}",
                       f"{1e9 / limit_ns:.0f}", f"{limit_ns / ns:.0%}", "85%"])
    table.require(limit_ns / ns >= 0.85, "85% of the limit in grey frames")
    vm.clean_up()
    return table


def tables():
    with machine.boot() as vm:
        yield cost_table(vm)
        yield rate_table(vm)

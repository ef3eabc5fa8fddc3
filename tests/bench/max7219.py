# SPDX-License-Identifier: GPL-2.0-only
"""What a change sends to MAX7219s: with our driver, and with the library luma.led_matrix.

The library runs on the host, on a bus that only keeps what it is given. That is then played to
the simulated chips, which must show the same as they did for our driver.
"""

import importlib

from lib import panels
from lib.kits import EIGHT_DIGITS, cost
from lib.panels import filled, with_pixels
from lib.sim_gpio import MAX7219, Sim
from testbed import host

from . import machine
from .report import Table

# What it is, the board, the text or the lit pixels before and after, and the fewest bytes.
CHANGES = [
    ("8 digits, the same text again", EIGHT_DIGITS, "1234", "1234", 0),
    ("8 digits, one digit", EIGHT_DIGITS, "1234", "1235", 2),
    ("four matrices, one pixel", MAX7219, [], [(2, 5)], 8),
    ("the same, a pixel on each, in four rows", MAX7219, [], [(0, 0), (8, 1), (16, 2), (24, 3)], 8),
    ("the same, a whole column", MAX7219, [], [(0, y) for y in range(8)], 64),
]


def luma(module):
    host.need("python3-luma.led-matrix")
    importlib.invalidate_caches()
    return importlib.import_module(f"luma.{module}")


class CountingBus:
    """Stands in for luma's SPI. Each transfer ends with a pulse of LOAD."""

    def __init__(self):
        self.transfers = []

    def data(self, data):
        self.transfers.append(bytes(data))

    def cleanup(self):
        pass


def luma_digits(bus):
    digits = luma("core.virtual").sevensegment(luma("led_matrix.device").max7219(bus))

    def show(text):
        digits.text = text.rjust(8)
    return show


def luma_matrices(bus):
    """An FC-16 with DIN on the right, which is upside down to luma."""
    device = luma("led_matrix.device").max7219(bus, cascaded=4, block_orientation=-90, rotate=2)

    def show(pixels):
        with luma("core.render").canvas(device) as draw:
            draw.point(pixels, fill="white")
    return show


def lit(sim, wiring):
    return sim.digits() if wiring == EIGHT_DIGITS else sim.rows()


def play(sim, transfers):
    din, clk, load = (MAX7219[pin] for pin in ("din", "clk", "cs"))
    for transfer in transfers:
        bits = "".join(f"{byte:08b}" for byte in transfer)
        clocks = " ".join(f"{din}={bit} {clk}=1 {clk}=0" for bit in bits)
        sim.play(f"{load}=0 {clk}=0 {clocks} {load}=1")


def with_luma(sim, wiring, before, after):
    """The change's bytes and latches, and what is lit after it."""
    bus = CountingBus()
    show = luma_digits(bus) if wiring == EIGHT_DIGITS else luma_matrices(bus)
    show(before)
    earlier = len(bus.transfers)
    show(after)
    change = bus.transfers[earlier:]

    sim.prepare(wiring)
    play(sim, bus.transfers)
    return sum(map(len, change)), len(change), lit(sim, wiring)


def with_ours(sim, wiring, before, after):
    display = panels.start(sim, wiring)
    for content in (before, after):
        state = cost(display, content if wiring == EIGHT_DIGITS
                     else with_pixels(filled(display), dict.fromkeys(content, 1)))
    return state.bytes, state.frames, lit(sim, wiring)


def tables():
    table = Table("MAX7219: bytes / latches that a change sends", [
        "work", f"luma.led_matrix {luma('led_matrix').__version__}", "ours", "fewest bytes"])
    with machine.boot() as vm:
        for name, wiring, before, after, least in CHANGES:
            results = []
            for measure in (with_luma, with_ours):
                results.append(measure(Sim(vm), wiring, before, after))
                vm.clean_up()
            (*theirs, their_picture), (*ours, our_picture) = results
            table.rows.append([name, "%d / %d" % tuple(theirs), "%d / %d" % tuple(ours), least])
            table.require(ours[0] <= least, f"{least} bytes for MAX7219s: {name}")
            table.require(their_picture == our_picture, f"the same picture as luma's: {name}")
    return [table]

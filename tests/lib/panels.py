# SPDX-License-Identifier: GPL-2.0-only
"""HT1632C wirings and pictures. A picture is a list of rows, as Sim.rows() gives it."""

import random

import pytest

from .sim_gpio import NODE, PARAMETERS, SPI, SPI_EXACT, SURE

# width, height, colours
BOARDS = {"sure-3216": (32, 16, 3), "sure-3208": (32, 8, 1), "sure-2416": (24, 16, 1),
          "adafruit-2416": (24, 16, 1), "jy-3208": (32, 8, 1)}

ONE_CHIP = dict(board="sure-3208", wr=11, data=10, cs=8)
TWO_CHIPS = dict(board="adafruit-2416", wr=11, data=10, cs=(5, 6))
# Line 8 belongs to the SPI controller.
SURE_BESIDE_SPI = SURE | dict(cs=5, clk=6)


def _way(name, wiring, via=PARAMETERS, sleeping=False, slow=False):
    needs = {PARAMETERS: [], NODE: ["OF"]}.get(via, ["OF", "SPI"])
    marks = [pytest.mark.needs(*needs)] + [pytest.mark.slow] * slow
    return pytest.param(wiring, via, sleeping, id=name, marks=marks)


WAYS = {way.id: way for way in [
    _way("chain", SURE),
    _way("chain-sleeping", SURE, sleeping=True),
    _way("chain-node", SURE | dict(panels=2), NODE, slow=True),
    _way("chain-spi", SURE_BESIDE_SPI | dict(panels=2), SPI),
    _way("chain-spi-exact", SURE_BESIDE_SPI, SPI_EXACT, slow=True),
    _way("lines", TWO_CHIPS),
    _way("lines-node", TWO_CHIPS, NODE, slow=True),
    _way("lines-spi", TWO_CHIPS, SPI),
    _way("lines-spi-exact", TWO_CHIPS, SPI_EXACT),
    _way("own-select-spi", ONE_CHIP, SPI),
    _way("own-select-spi-exact", ONE_CHIP, SPI_EXACT, slow=True),
]}


def ways(*names):
    """Run a test for these ways to connect panels, or for all."""
    return pytest.mark.parametrize("wiring, via, sleeping", [WAYS[name] for name in names or WAYS])


def start(sim, *arguments, **parameters):
    """A display without the resync, which would add to counts and hide mistakes."""
    display = sim.start(*arguments, **parameters)
    display["resync_ms"] = 0
    return display


def resync_once(display):
    """Under icount, an idle guest would run through any number of them between two calls."""
    display.vm.sh(f"cd {display.path}; sleep 1; echo 1000 >resync_ms; sleep 0.5; echo 0 >resync_ms")


def filled(display, colour=0):
    return [str(colour) * int(display["width"])] * int(display["height"])


def noise(display, seed):
    colours, chance = "0123" if "color" in display else "01", random.Random(seed)
    return ["".join(chance.choices(colours, k=len(row))) for row in filled(display)]


def with_pixels(rows, colours):
    """`colours` maps (x, y) to a pixel's new colour."""
    grid = [list(row) for row in rows]
    for (x, y), colour in colours.items():
        grid[y][x] = str(colour)
    return ["".join(row) for row in grid]


def lit_pixels(rows):
    return {(x, y): int(colour) for y, row in enumerate(rows)
            for x, colour in enumerate(row) if colour != "0"}


def settings(sim):
    """The distinct (lit, sixteenths, blinking, unknown_bits) among the chips."""
    return {(chip.lit, chip.sixteenths, chip.blinking, chip.unknown_bits)
            for chip in sim.state().chips}


def is_dark(sim):
    return not any(chip.lit for chip in sim.state().chips)

# SPDX-License-Identifier: GPL-2.0-only
"""The boards of starter kits: those with a TM1637, a TM1638, a TM1640 or MAX7219s."""

import pytest

from .sim_gpio import PARAMETERS, PINS, SPI, TM1638, TM1640, usual_wiring

BOARDS = ("tm1637-clock", "tm1637-4digit", "tm1637-6digit", "tm1638-led-key", "tm1638-qyf",
          "tm1640-wemos", "tm1640-16x8", "tm1640-16digit", "tm1640-16digit-anode",
          "max7219-fc16", "max7219-generic", "max7219-parola", "max7219-icstation",
          "max7219-8digit")
FOUR_DIGITS, EIGHT_DIGITS = usual_wiring("tm1637-4digit"), usual_wiring("max7219-8digit")
NEEDS_SPI = pytest.mark.needs("OF", "SPI")

each_chip = pytest.mark.parametrize("wiring, via", [
    pytest.param(FOUR_DIGITS, PARAMETERS, id="tm1637"),
    pytest.param(TM1638, PARAMETERS, id="tm1638"),
    pytest.param(TM1640, PARAMETERS, id="tm1640"),
    pytest.param(EIGHT_DIGITS, PARAMETERS, id="max7219"),
    pytest.param(EIGHT_DIGITS, SPI, id="max7219-spi", marks=NEEDS_SPI)])
each_on_gpios = pytest.mark.parametrize("wiring", [FOUR_DIGITS, TM1638, TM1640, EIGHT_DIGITS],
                                        ids=PINS)


def cost(display, text):
    """The simulator's counters for showing this line, or this picture."""
    display.sim.reset()
    if isinstance(text, str):
        display.echo(text)
    else:
        display.draw(text)
    return display.sim.state()


def last_digits(sim):
    return " ".join(sim.shown().split()[-4:])


def settings(sim):
    """The distinct (lit, level, unknown_bits) among the chips."""
    return {(chip.lit, chip.level, chip.unknown_bits) for chip in sim.state().chips}

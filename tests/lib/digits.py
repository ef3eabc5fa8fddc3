# SPDX-License-Identifier: GPL-2.0-only
"""Wirings of bare digits, and how to measure their light."""

import statistics

import pytest

from .sim_gpio import DIRECT, ONE_595, PARAMETERS, PROC, SPI, TWO_595S

WAYS = {
    "direct": (DIRECT, PARAMETERS, False),
    "direct-sleeping": (DIRECT, PARAMETERS, True),
    "one-595": (ONE_595, PARAMETERS, False),
    "two-595s": (TWO_595S, PARAMETERS, False),
    "one-595-spi": (ONE_595, SPI, False),
    "two-595s-spi": (TWO_595S, SPI, False),
}


def ways(*names):
    """Run a test for these ways to connect digits, or for all."""
    return pytest.mark.parametrize("wiring, via, sleeping", [
        pytest.param(*WAYS[name], id=name,
                     marks=[pytest.mark.needs("OF", "SPI")] * (WAYS[name][1] == SPI))
        for name in names or WAYS])


def watch(sim, seconds=0.05):
    """The whole fields of at least so long a time."""
    sim.reset()
    sim.vm.sleep(seconds)
    return sim.fields()[1:]


def ever_lit(sim):
    """Each digit's LEDs that have been lit since the reset, however briefly."""
    return [sum(1 << bit for bit, ns in enumerate(leds) if ns) for leds in sim.state().lit_ns]


def lengths(fields):
    """For each digit line, the median time that a field with it lasts."""
    lines = {line for field in fields for line in range(8) if field.digits >> line & 1}
    return {line: statistics.median(field.length_ns for field in fields if field.digits >> line & 1)
            for line in sorted(lines)}


def shares(sim, seconds):
    """For each digit, the part of so long a time for which each LED is lit."""
    text = sim.vm.sh(f"cd {PROC}; cat violations; echo reset >control; sleep {seconds}; cat state")
    assert text.startswith("claimed"), text
    state = sim.parse_state(text)
    return [[ns / state.elapsed_ns for ns in leds] for leds in state.lit_ns]


def lightness(share):
    """CIE L*, from 0 to 100."""
    return 116 * share ** (1 / 3) - 16 if share > (6 / 29) ** 3 else share * (29 / 3) ** 3

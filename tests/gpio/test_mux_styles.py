# SPDX-License-Identifier: GPL-2.0-only
"""Styles on bare digits, judged by their light."""

import errno

import pytest
from lib.digits import ever_lit, lengths, lightness, shares, watch
from lib.display import refused
from lib.sim_gpio import DIRECT

pytestmark = pytest.mark.vm(kernel="latest")

SLOT_NS = 2500000
POINT = 7


def steady(level):
    return f"{level} 1000 {level} 1000"


def test_each_digit_has_a_level_of_its_own(sim):
    display = sim.start(DIRECT)
    levels = (64, 128, 192)
    for style, level in enumerate(levels, 1):
        display[f"style{style}"] = steady(level)
    display.echo("\033[1z8\033[2z8\033[3z8\033[0z8")
    for brightness in (255, 192):
        display["brightness"] = brightness
        seen = [lightness(ns / SLOT_NS) for ns in lengths(watch(sim)).values()]
        assert seen == pytest.approx(
            [100 * level / 255 * brightness / 255 for level in (*levels, 255)], abs=3)


def test_dim_is_dimmer(sim):
    sim.start(DIRECT).echo("88\033[2m88")
    light = lengths(watch(sim))
    assert 0 < light[2] < light[1] / 2


def test_with_resistors_on_digits_a_cell_is_lit_or_dark(sim):
    display = sim.start(DIRECT, resistors="digits")
    display["style1"] = steady(0)
    display.echo("88\033[2m8\033[1z8")
    assert {field.digits for field in watch(sim)} == {0b0111}


@pytest.mark.parametrize("resistors", ["segments", "digits"])
def test_a_cell_or_a_point_blinks_alone(sim, resistors):
    sim.start(DIRECT, resistors=resistors).echo("1\033[5m1\033[0m1\033[5m.\033[0m1")
    light = shares(sim, 2)
    full = light[0][1]
    assert [digit[1] / full for digit in light] == pytest.approx([1, 0.5, 1, 1], abs=0.03)
    assert [digit[POINT] / full for digit in light] == pytest.approx([0, 0, 0.5, 0], abs=0.03)


@pytest.mark.needs("DEBUG_FS")
def test_a_blinking_cell_wakes_the_core_only_at_its_edges(sim):
    display = sim.start(DIRECT)
    display["resync_ms"] = 0
    display.echo("12\033[5m3\033[0m4")
    assert 2 <= display.rates(4)["wakeups"] <= 2.25


def test_a_pulse_passes_through_many_levels(sim):
    sim.start(DIRECT, digits=(10, 11)).echo("8\033[6m8")
    fields = watch(sim, 2)
    for digits, least, most in [(0b01, 1, 2), (0b10, 20, 100)]:
        levels = {field.length_ns // 50000 for field in fields if field.digits == digits}
        assert least <= len(levels) <= most


def test_the_whole_display_blinks(sim):
    display = sim.start(DIRECT, message="1111")
    display["blink_rate"] = 2
    assert [digit[1] for digit in shares(sim, 2)] == pytest.approx([1 / 8] * 4, rel=0.06)


def test_a_style_travels_with_scrolling_text(sim):
    display = sim.start(DIRECT)
    display["scroll_step_ms"] = 100
    display.echo("11\033[2m8\033[0m11")
    fields = watch(sim, 1)
    assert {field.digits for field in fields if field.segments == 0x7F} == {1, 2, 4, 8}
    assert all((field.length_ns < SLOT_NS / 2) == (field.segments == 0x7F) for field in fields)


def test_a_refused_value_changes_no_light(sim):
    display = sim.start(DIRECT)
    display.echo("\033[2m1234")
    before = lengths(watch(sim))
    for name, value in [("style3", "255"), ("style3", "256 10"), ("brightness", 256)]:
        with refused(errno.EINVAL):
            display[name] = value
    assert lengths(watch(sim)) == pytest.approx(before, rel=0.02)
    assert ever_lit(sim) == [0x06, 0x5B, 0x4F, 0x66]

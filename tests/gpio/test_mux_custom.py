# SPDX-License-Identifier: GPL-2.0-only
"""board=custom on bare LEDs: wirings that users have reported, by parameters alone."""

import pytest
from lib import digits
from lib.seg7 import SHAPES
from lib.sim_gpio import DIRECT, NODE, ONE_595, PARAMETERS, SPI, TWO_595S

FOUR = dict(board="custom", digit_bits=(0, 8, 16, 24), segment_bits=range(8))
FIFTH_COMMON = DIRECT | FOUR | dict(digits=(10, 11, 12, 13, 14), colon_after=1, colon_bit=34)


@pytest.mark.parametrize("resistors, via", [
    ("segments", PARAMETERS), pytest.param("digits", NODE, marks=pytest.mark.needs("OF"))])
def test_a_colon_on_a_fifth_common(sim, resistors, via):
    display = sim.start(FIFTH_COMMON, via, resistors=resistors)
    display.echo("12:34")
    assert (sim.shown(), display["layout"]) == ("06 5B 4F 66 04", "8.8.:8.8.")


@pytest.mark.parametrize("via", [PARAMETERS,
                                 pytest.param(SPI, marks=pytest.mark.needs("OF", "SPI"))])
def test_a_74hc595_whose_outputs_are_in_another_order(sim, via):
    outputs = (5, 7, 2, 0, 1, 6, 4, 3)
    sim.start(ONE_595 | FOUR, via, segment_bits=outputs).echo("12.34")
    shapes = [SHAPES["1"], SHAPES["2"] | 0x80, SHAPES["3"], SHAPES["4"]]
    assert sim.digits() == [sum((shape >> segment & 1) << output
                                for segment, output in enumerate(outputs)) for shape in shapes]


def test_a_digit_is_dimmed_on_whichever_line_it_is(sim):
    sim.start(FIFTH_COMMON, digit_bits=(24, 16, 8, 0)).echo("\033[2m8\033[0m8:88")
    lengths = digits.lengths(digits.watch(sim))
    assert [length > 0.9 * lengths[0] for length in lengths.values()] == [True] * 3 + [False, True]


def test_14_segments_on_two_commons_each(sim):
    sim.start(DIRECT, board="custom", digit_bits=(0, 16), segment_bits=range(15), message="AB.")
    assert sim.shown() == "F7 00 8F 52"


@pytest.mark.checked
def test_a_bare_matrix_in_two_colours(sim):
    display = sim.start(TWO_595S, board="custom", num_digits=4, num_segments=3,
                        column_bits=(2, 1, 0), row_bits=(0, 16), color_bits=(0, 8))
    display.draw(["102", "030"])
    assert sim.digits() == [0b100, 0b001, 0b010, 0b010]

# SPDX-License-Identifier: GPL-2.0-only
"""board=custom on the HT16K33: boards that users have reported, by parameters alone."""

import pytest
from lib import sim_i2c
from lib.seg7 import SHAPES, lit
from lib.sim_i2c import BusDisplay

EIGHT = "0,1,2,3,4,5,6,7"
COMS = "0,16,32,48,64,80,96,112"


def start(i2c, twin, addrs=(0x70,), **parameters):
    """The simulated 16x8 has an LED on every bit: row y is COM y, and column x is ROW x."""
    bus = i2c.bus(twin, addrs)
    result = i2c.modprobe(sim_i2c.modprobe_line("custom", addrs, **parameters))
    assert result.status == 0, i2c.messages()
    return BusDisplay(bus)


def coms(display):
    return [int(row[::-1], 2) for row in display.bus.rows()]


@pytest.mark.checked
@pytest.mark.smoke
def test_the_clock_board_can_be_described(i2c):
    display = start(i2c, "7seg", (0x70, 0x71), digit_bits="0,16,48,64", segment_bits=EIGHT,
                    colon_after=1, colon_bit=33)
    display.echo("12:34.5678")
    assert display.bus.shown() == lit("12:34.5678")
    assert [display[name] for name in ("board", "layout", "indicators")] == [
        "custom", "8.8.:8.8.8.8.:8.8.", "colon=1 colon-2=0"]


def test_four_digits_on_the_first_four_commons(i2c):
    display = start(i2c, "7seg-4", digit_bits="0,16,32,48", segment_bits=EIGHT, message="12.34")
    assert (display.bus.shown(), display["num_chars"]) == (lit("12.34"), "4")


def test_six_characters_of_14_segments_on_one_chip(i2c):
    display = start(i2c, "14seg-8", digit_bits="0,16,32,48,64,80",
                    segment_bits=",".join(map(str, range(15))))
    display.echo("ABCDA.B")
    assert display.bus.shown() == "F7 128F 39 120F 40F7 128F 00 00"
    assert display["num_chars"] == "6" and "map_seg14" in display


def test_common_anode_digits_with_a_segment_on_each_common(i2c):
    display = start(i2c, "16x8", digit_bits="0,1,2,3,4,5,6,7,8,9,10,11", segment_bits=COMS)
    display.echo("0123456789.Ab")
    shapes = [SHAPES[char] | 0x80 * (char == "9") for char in "0123456789Ab"]
    assert coms(display) == [sum((shape >> segment & 1) << row for row, shape in enumerate(shapes))
                             for segment in range(8)]


@pytest.mark.needs("LEDS_CLASS")
def test_lone_leds_are_devices(i2c):
    display = start(i2c, "16x8", digit_bits="0,16", segment_bits=EIGHT, led_bits="127,40",
                    colon_after=0, colon_bit=8)
    display.led("led1")["brightness"] = 1
    display["rotate"] = 0
    assert coms(display) == [0] * 7 + [0x8000]
    display.led("led2")["brightness"] = 1
    display.echo("1:1")
    assert coms(display) == [0x106, 0x06, 0x100, 0, 0, 0, 0, 0x8000]
    assert display["indicators"] == "colon=1 led1=1 led2=1"
    assert "the led2 LED" in i2c.vm.sh("linedisp test --step-ms 0")


def test_pixels_in_two_colours(i2c):
    display = start(i2c, "8x8-bicolor", column_bits=EIGHT, row_bits=COMS, color_bits="8,0")
    picture = bytes(n * 7 % 11 % 4 for n in range(64))
    display["pixels"] = picture
    assert "".join(display.bus.rows()) == "".join(map(str, picture))
    assert (display["font"], display["color"]) == ("5x7", "red")


def test_a_board_too_small_for_the_default_font_has_strokes(i2c):
    display = start(i2c, "16x8", column_bits="0,1,2", row_bits="0,16,32,48,64,80", message="7")
    assert (display["font"], coms(display)) == ("seg7", [7, 4, 4, 4, 4, 0, 0, 0])


@pytest.mark.needs("OF_OVERLAY")
def test_a_node_describes_one_too(i2c):
    bus = i2c.node("7seg", """compatible = "linedisp,ht16k33-custom"; linedisp,message = "12:3.4";
        linedisp,digit-offsets = [00 10 30 40];
        linedisp,segment-offsets = [00 01 02 03 04 05 06 07];
        linedisp,colon-after = <1>; linedisp,colon-bit = <33>;""")
    assert bus.shown() == lit("12:3.4")


@pytest.mark.checked
@pytest.mark.parametrize("parameters, cause", [
    ("board=custom", "needs digit_bits"),
    (f"board=custom digit_bits=0,7 segment_bits={EIGHT}",
     "bit 7 is both digit_bits[0] + segment_bits[7] and digit_bits[1] + segment_bits[0]"),
    (f"board=custom digit_bits=0,272 segment_bits={EIGHT}",
     "digit_bits[1] + segment_bits[0] is bit 272, outside RAM"),
    ("board=custom digit_bits=0 segment_bits=0,1,2", "segment_bits has 3 entries"),
    (f"board=custom digit_bits=0 segment_bits={EIGHT} column_bits=8", "column_bits for pixels"),
    ("row_bits=0 column_bits=0", "column_bits is for board=custom"),
    ("board=7seg colon_bit=34", "colon_bit is for board=custom"),
])
def test_a_wrong_description_is_refused_before_anything_is_sent(i2c, parameters, cause):
    bus = i2c.bus()
    assert i2c.modprobe(f"modprobe ht16k33_seg bus=1 {parameters}").status
    assert cause in i2c.complaint()
    assert bus.counts().transfers == 0


@pytest.mark.checked
@pytest.mark.needs("OF_OVERLAY")
def test_a_node_with_too_long_a_list_is_refused(i2c):
    bus = i2c.node("7seg", f"""compatible = "linedisp,ht16k33-custom";
        linedisp,row-offsets = [00]; linedisp,column-offsets = [{bytes(range(65)).hex()}];""")
    assert "column_bits has 65 entries" in i2c.complaint() and bus.counts().transfers == 0

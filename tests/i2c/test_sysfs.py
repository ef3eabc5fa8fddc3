# SPDX-License-Identifier: GPL-2.0-only
"""The attributes of segment boards."""

import errno
import struct

import pytest
from lib.display import refused
from lib.seg7 import lit

EVERYWHERE = {"message", "num_chars", "scroll_step_ms", "brightness", "max_brightness",
              "blink_rate", "align", "rotate", "segments", "status", "resync_ms",
              "scroll_mode", "scroll_direction", "scroll_pause_ms", "scroll_rounds",
              *(f"style{number}" for number in range(1, 9))}
PIXELS = {"map_seg7", "font", "width", "height", "pixels"}
SOMEWHERE = PIXELS | {"map_seg14", "hex0", "hex1", "color"}

DEFAULTS = {"message": "", "num_chars": "4", "scroll_step_ms": "500", "brightness": "16",
            "max_brightness": "16", "blink_rate": "0", "align": "auto", "rotate": "0",
            "segments": "00 00 00 00", "status": "ok", "resync_ms": "5000", "board": "7seg",
            "indicators": "colon=0", "layout": "8.8.:8.8.", "scroll_mode": "loop",
            "scroll_direction": "left", "scroll_pause_ms": "0", "scroll_rounds": "1"}

MALFORMED = ["", " ", "x", "1x", "-1", "1 1 1 1 1", "99999999999999999999"]
BAD_VALUES = {
    "scroll_mode": ["Once", "loop once", "0"],
    "scroll_direction": ["up", "lef"],
    "scroll_pause_ms": ["1.5", "4294967296"],
    "brightness": ["17", "256", "1.5", "4294967297"],
    "blink_rate": ["0.09", "10.1", "11", ".", "1..0", "1e0", "2Hz"],
    "align": ["middle", "lef", "left right", "0"],
    "rotate": ["90", "270", "360", "1", "-180"],
    "scroll_step_ms": ["1.5", "4294967296"],
    "resync_ms": ["1.5", "4294967296"],
    "hex0": ["0x10000", "65536"],
}


@pytest.mark.parametrize("board, extra", [
    ("7seg", {"map_seg7", "hex0"}), ("14seg-8", {"map_seg14", "hex0", "hex1"}),
    ("8x8", PIXELS), ("8x8-bicolor", PIXELS | {"color"}),
])
def test_an_attribute_appears_only_where_it_applies(i2c, board, extra):
    display = i2c.display(board)
    assert {name for name in EVERYWHERE | SOMEWHERE if name in display} == EVERYWHERE | extra


@pytest.mark.smoke
def test_defaults(i2c, display):
    display.bus.delete_device()
    display.bus.new_device("7seg")
    assert {name: display[name] for name in DEFAULTS} == DEFAULTS


@pytest.mark.parametrize("name", BAD_VALUES)
@pytest.mark.checked
def test_a_bad_value_is_refused_and_changes_nothing(display, name):
    display.echo("12:34")
    before = display[name]
    display.bus.clear()
    for value in MALFORMED + BAD_VALUES[name]:
        with refused(errno.EINVAL):
            display[name] = value
            pytest.fail(f"{value!r} was taken")
    assert (display[name], display["message"], display.bus.sent()) == (before, "12:34", [])


def test_facts_cannot_be_written(display):
    for name in ("num_chars", "max_brightness", "status", "board", "layout", "indicators"):
        with refused(errno.EACCES):
            display[name] = 1


def test_message_and_device_node_are_one(i2c, display):
    display["message"] = b"12:34"
    assert (display.bus.shown(), i2c.vm.read(display.node)) == (lit("12:34"), "12:34\n")
    display.echo("-1.5")
    assert display["message"] == "-1.5"
    display["message"] = ""
    assert (display.bus.shown(), display["message"]) == (lit("    "), "")


def test_brightness_is_the_duty_in_sixteenths_and_0_is_dark(display):
    display.echo(42)
    for level in (*range(17), 0):
        display["brightness"] = level
        assert (display["brightness"], display.bus.chip().duty) == (str(level), level)


def test_text_written_in_the_dark_appears_with_the_light(display):
    display.echo(1)
    display["brightness"] = 0
    display.bus.clear()
    display.echo(2)
    display["brightness"] = 3
    assert [(view.shown, view.duty) for view in display.bus.history()] == [(lit("   2"), 3)]


def test_the_chip_blinks_at_the_rates_that_it_has(i2c, display):
    display.echo(42)
    for rate, period_ms in (("0.5", 2000), ("1", 1000), ("0", 0), ("2", 500)):
        display["blink_rate"] = rate
        assert (display["blink_rate"], display.bus.chip().blink_ms) == (rate, period_ms)
    display.bus.clear()
    i2c.vm.sleep(0.6)
    assert display.bus.sent() == []


def test_the_core_blinks_at_other_rates(i2c, display):
    display.echo(42)
    display.bus.clear()
    display["blink_rate"] = 10
    i2c.vm.wait_until(lambda: len(display.bus.history()) >= 6)
    views = display.bus.history()
    assert {(view.shown, view.blink_ms) for view in views} == {(lit("  42"), 0), (lit("    "), 0)}
    assert views[-1].ns - views[0].ns > (len(views) - 3) * 50e6
    display["blink_rate"] = 0
    assert display.bus.shown() == lit("  42")


def test_blink_rates_read_back(display):
    for rate in ("0.1", "0.25", "2.5", "10"):
        display["blink_rate"] = rate
        assert display["blink_rate"] == rate


def test_a_chain_blinks_in_step_and_so_not_by_its_chips(i2c):
    display = i2c.display("7seg", (0x70, 0x71))
    display.echo("12345678")
    display["blink_rate"] = 2
    i2c.vm.wait_until(lambda: not any(display.bus.digits()))
    i2c.vm.wait_until(lambda: display.bus.shown() == lit("12345678"))
    assert {view.blink_ms for view in display.bus.history()} == {0}


def test_align_applies_at_once(display):
    for text, placed in {"12": ("  12", "12  ", "  12", " 12 "),
                         "Ab": ("Ab  ", "Ab  ", "  Ab", " Ab ")}.items():
        display.echo(text)
        for align, shown in zip(("auto", "left", "right", "center"), placed):
            display["align"] = align
            assert (display["align"], display.bus.shown()) == (align, lit(shown))


def test_a_sign_aligns_to_the_right(display):
    display.echo("+1")
    assert display.bus.digits()[:2] == [0, 0]


def test_rotate_turns_digits_and_keeps_marks_in_their_place(display):
    display.echo("1234")
    display["rotate"] = 180
    assert display.bus.chip().ram == bytes.fromhex("74 00 79 00 00 00 5B 00 30").ljust(16, b"\0")
    assert display["segments"] == "06 5b 4f 66"
    display.echo("12:34")
    assert display.bus.shown() == "74 79 : 5B 30"
    display.echo("1.234")
    assert display.bus.shown() == "74 79 DB 30"
    display["rotate"] = 0
    assert display.bus.shown() == lit("1.234")


def test_rotate_turns_fourteen_segments(i2c):
    display = i2c.display("14seg")
    display["rotate"] = 180
    names = "a b c d e f g1 g2 h i j k l m".split()
    for one, other in map(str.split, ("a d", "b e", "c f", "g1 g2", "h m", "i l", "j k")):
        bits = [1 << names.index(one), 1 << names.index(other)]
        display["segments"] = "%x %x" % tuple(bits)
        assert display.bus.digits() == [0, 0, *bits]


def test_segments_read_and_write(display):
    display.echo("-1.5")
    assert display["segments"] == "00 40 86 6d"
    display["segments"] = "1 0x80 FF 49"
    assert (display.bus.shown(), display["segments"]) == ("01 80 FF 49", "01 80 ff 49")
    display["segments"] = "76"
    assert display.bus.shown() == "76 00 00 00"
    display.echo("-1.5")
    assert display.bus.shown() == lit(" -1.5")


@pytest.mark.parametrize("board, too_wide", [("7seg", "100"), ("14seg", "8000")])
def test_bad_segments_are_refused(i2c, board, too_wide):
    display = i2c.display(board)
    display["segments"] = "1 2 3 4"
    for value in (f"7 {too_wide}", "7 7 7 7 7", "7 g", "7,7", "-1", "7 100000007"):
        with refused(errno.EINVAL):
            display["segments"] = value
    assert display.bus.digits() == [1, 2, 3, 4]


@pytest.mark.parametrize("board, name, entry, pattern", [
    ("7seg", "map_seg7", "B", 0x23), ("14seg", "map_seg14", ">H", 0x1234)])
@pytest.mark.checked
@pytest.mark.smoke
def test_a_new_map_applies_at_once(i2c, board, name, entry, pattern):
    display = i2c.display(board)
    display.echo("A")
    table = bytearray(display.read_bytes(name))
    size = struct.calcsize(entry)
    assert len(table) == 128 * size
    assert struct.unpack_from(entry, table, ord("A") * size)[0] == display.bus.digits()[0]

    struct.pack_into(entry, table, ord("A") * size, pattern)
    display[name] = bytes(table)
    for wrong_size in (len(table) - 1, len(table) + 1):
        with refused(errno.EINVAL):
            display[name] = bytes(wrong_size)
    assert (display.bus.digits()[0], display.read_bytes(name)) == (pattern, table)


def test_displays_have_settings_of_their_own(i2c, display):
    display["map_seg7"] = bytes(128)
    display["brightness"] = 1
    other = i2c.bus(nr=2)
    other.new_device("7seg")
    i2c.vm.write("/dev/linedisp1", "42\n")
    assert (other.shown(), other.chip().duty) == (lit("  42"), 16)

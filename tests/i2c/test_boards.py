# SPDX-License-Identifier: GPL-2.0-only
"""Each segment board, chains of them, and each kind of adapter."""

import pytest
from lib.seg7 import lit
from lib.sim_i2c import ADAPTERS, BOARDS


@pytest.mark.parametrize("board, text, ram", [
    ("7seg", "12:34", "06 00 5B 00 02 00 4F 00 66"),
    ("7seg-big", "12:34", "06 00 5B 00 02 00 4F 00 66"),
    ("7seg-4", "12:34", "06 00 DB 00 4F 00 66"),
    ("grove-2", "AB", "00 00 B4 15 91 47"),
    ("grove-4", "XXXX", "00 00 86 10 86 10 86 10 86 10 78 47"),
    ("7seg-8", "12345678", "06 00 5B 00 4F 00 66 00 6D 00 7D 00 07 00 7F"),
    ("14seg", "ABCD", "F7 00 8F 12 39 00 0F 12"),
    ("14seg-8", "ABCDA.BCD", "F7 00 8F 12 39 00 0F 12 F7 40 8F 12 39 00 0F 12"),
    ("qwiic", "ABCD", "3F 00 0B 00 AB 00 0E 00 05 00 A5 00 01"),
    ("qwiic", "AB:C.D", "3F 01 0B 01 AB 00 0E 00 05 00 A5 00 01"),
])
def test_ram_as_i2c_tools_read_it_back(i2c, board, text, ram):
    i2c.display(board).echo(text)
    words = i2c.vm.sh("i2ctransfer -f -y 1 w1@0x70 0 r16").split()
    assert bytes(int(word, 16) for word in words) == bytes.fromhex(ram).ljust(16, b"\0")


@pytest.mark.parametrize("board", BOARDS)
def test_blank_at_start_and_dark_at_the_end(i2c, board):
    i2c.load()
    bus = i2c.bus(board)
    bus.new_device(board)
    assert bus.sent() == ["21", "A0", "00" + " 00" * 16, "EF", "81"]
    bus.delete_device()
    assert bus.dark() and not bus.chip().running


@pytest.mark.parametrize("board, cells, bits", [
    ("7seg", 4, 8), ("7seg-big", 4, 7), ("7seg-8", 8, 8), ("14seg", 4, 15), ("14seg-8", 8, 15),
    ("qwiic", 4, 14), ("7seg-4", 4, 8), ("grove-2", 2, 15), ("grove-4", 4, 14)])
def test_every_segment_of_every_digit_is_wired(i2c, board, cells, bits):
    display = i2c.display(board)
    assert display["num_chars"] == str(cells)
    for shift in range(bits):
        words = [1 << (cell + shift) % bits for cell in range(cells)]
        display["segments"] = " ".join(f"{word:x}" for word in words)
        assert (display.bus.digits(), display.bus.chip().marks) == (words, [])


@pytest.mark.parametrize("board, text, shown, marks", [
    ("7seg-big", "1.5", "00 06 08 6D", []),
    ("7seg-big", "21,5", "5B 06 08 6D", []),
    ("7seg-big", "9:05", "00 6F : 3F 6D", ["colon"]),
    ("7seg-big", "123:4", "06 5B 4F 08", []),
    ("7seg-8", "12:34", lit("    12.34"), []),
    ("14seg", "A.C", "40F7 39 00 00", []),
    ("14seg", "A:C", "40F7 39 00 00", []),
    ("14seg", "中", "C9 00 00 00", []),
    ("qwiic", "ACA.C", "F7 39 F7 39", ["point"]),
    ("qwiic", "A.CA", "F7 08 39 F7", []),
    ("grove-4", "AC:AC", "F7 39 : F7 39", ["colon"]),
    ("qwiic", "AC:AC", "F7 39 : F7 39", ["colon"]),
])
def test_marks_use_the_leds_that_the_board_has(i2c, board, text, shown, marks):
    display = i2c.display(board)
    display["scroll_step_ms"] = 0
    display.echo(text)
    assert (display.bus.shown(), display.bus.chip().marks) == (shown, marks)


def test_chips_form_one_line_in_the_order_given(i2c):
    display = i2c.display("7seg", (0x72, 0x70, 0x71))
    assert display["num_chars"] == "12"
    display.echo("12:3456.7890:Ab")
    assert display.bus.shown() == lit("12:3456.7890:Ab")
    assert "70: UU UU UU --" in i2c.vm.sh("i2cdetect -y 1 0x70 0x77")
    display["brightness"] = 5
    assert [chip.duty for chip in display.bus.chips()] == [5, 5, 5]

    display["rotate"] = 180
    display.echo("1")
    assert display.bus.digits() == [0x30] + [0] * 11
    i2c.rmmod()
    assert display.bus.dark()


def test_eight_chips_give_64_cells(i2c):
    display = i2c.display("7seg-8", tuple(range(0x70, 0x78)))
    text = "0123456789AbCdEF" * 4
    display.echo(text + ".")
    assert display.bus.shown() == lit(text + ".")


def test_digit_order_names_the_digit_of_each_cell(i2c):
    display = i2c.display("7seg", digit_order="1,2,3,0")
    display.echo("1.234")
    assert display.bus.shown() == lit("41.23")
    assert display["segments"] == "86 5b 4f 66"


@pytest.mark.parametrize("adapter", ADAPTERS)
def test_every_kind_of_adapter_works(i2c, adapter):
    display = i2c.display("7seg-8", adapter=adapter)
    for text in ("12345678", "12345679", "0234567A", "8.8.8.8.8.8.8.8."):
        display.echo(text)
        assert display.bus.shown() == lit(text)
    display["brightness"] = 2
    display["blink_rate"] = 1
    assert (display.bus.chip().duty, display.bus.chip().blink_ms) == (2, 1000)

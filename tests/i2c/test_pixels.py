# SPDX-License-Identifier: GPL-2.0-only
"""The matrices, and the canvas behind them."""

import errno
import random

import pytest
from lib.display import refused
from lib.sim_i2c import PIXEL_BOARDS

FOUR = (0x70, 0x71, 0x72, 0x73)


def frame(rows):
    return bytes(map(int, "".join(rows)))


def noise(width, height, colours, seed=1):
    chance = random.Random(seed)
    return ["".join(chance.choice(colours) for _ in range(width)) for _ in range(height)]


def clockwise(rows):
    return ["".join(column) for column in zip(*reversed(rows))]


def lit_columns(rows):
    return [x for x, column in enumerate(zip(*rows)) if set(column) != {"0"}]


def drawn(display, text):
    display.echo(text)
    return display.bus.rows()


@pytest.mark.parametrize("board, x, y, value, byte, bits", [
    ("8x8", 0, 0, 1, 0, 0x80), ("8x8", 1, 0, 1, 0, 0x01), ("8x8", 2, 5, 1, 10, 0x02),
    ("16x8", 8, 0, 1, 1, 0x01), ("16x8", 2, 5, 1, 10, 0x04),
    ("16x8-wing", 0, 0, 1, 0, 0x80), ("16x8-wing", 8, 0, 1, 1, 0x80),
    ("16x8-wing", 2, 5, 1, 4, 0x04),
    ("16x8-generic", 8, 0, 1, 1, 0x01), ("16x8-generic", 2, 5, 1, 4, 0x20),
    ("bar-24", 13, 0, 2, 1, 0x20), ("bar-24", 23, 0, 1, 4, 0x80),
    ("8x8-bicolor", 0, 0, 1, 1, 0x01), ("8x8-bicolor", 0, 0, 2, 0, 0x01),
])
def test_one_pixel_is_one_bit_and_three_bytes(i2c, board, x, y, value, byte, bits):
    display = i2c.display(board)
    width, height = int(display["width"]), int(display["height"])
    display["pixels"] = bytes(value * (at == y * width + x) for at in range(width * height))
    assert display.bus.sent() == [f"{byte:02X} {bits:02X}"]


@pytest.mark.parametrize("addrs", [(0x70,), (0x71, 0x70)], ids=["alone", "two"])
@pytest.mark.parametrize("board", PIXEL_BOARDS)
def test_frames_appear_as_written_in_every_rotation(i2c, board, addrs):
    display = i2c.display(board, addrs)
    columns, lines = (24, 1) if board == "bar-24" else (int(board.split("x")[0]), 8)
    size = (columns * len(addrs), lines)
    for turns in range(4):
        display["rotate"] = 90 * turns
        width, height = size[::-1] if turns % 2 else size
        assert (display["width"], display["height"]) == (str(width), str(height))
        rows = noise(width, height, "0123" if "color" in display else "01", turns)
        display["pixels"] = frame(rows)
        assert display.read_bytes("pixels") == frame(rows)
        for _ in range(turns):
            rows = clockwise(rows)
        assert display.bus.rows() == rows


@pytest.mark.checked
@pytest.mark.smoke
def test_a_frame_in_several_writes_appears_whole(i2c):
    display = i2c.display("16x8")
    rows = noise(16, 8, "01")
    with i2c.vm.open(f"{display.path}/pixels") as file:
        for row in rows:
            assert display.bus.sent() == []
            file.write(frame([row]))
    assert display.bus.rows() == rows


@pytest.mark.checked
@pytest.mark.smoke
def test_a_bad_frame_is_refused(i2c):
    display = i2c.display("8x8-bicolor")
    before = drawn(display, "A")
    for data in (b"\1" * 65, b"\1" * 5000, b"\1" * 63 + b"\4", b"1" * 64):
        with refused(errno.EINVAL):
            display["pixels"] = data
    assert (display.bus.rows(), display["message"]) == (before, "A")


def test_the_last_write_wins_and_pixels_reads_what_is_shown(i2c):
    display = i2c.display("8x8")
    letter = drawn(display, "A")
    assert lit_columns(letter) and display.read_bytes("pixels") == frame(letter)
    display["pixels"] = b"\1" * 64
    assert drawn(display, "A") == letter
    assert lit_columns(drawn(display, "")) == []


def test_5x7_is_the_default_and_draws_letters_upright(i2c):
    display = i2c.display("8x8")
    assert display["font"] == "5x7"
    assert [row[:3] for row in drawn(display, "L")] == ["100"] * 6 + ["111", "000"]
    assert drawn(display, "T") == ["11111000"] + ["00100000"] * 6 + ["00000000"]


def test_5x7_tells_every_character_from_every_other(i2c):
    display = i2c.display("8x8")
    chars = [*map(chr, range(32, 127)), "°", "中"]
    display["align"] = "left"
    assert len({"".join(drawn(display, char)) for char in chars}) == len(chars)


def test_seg7_draws_the_segment_map_as_strokes(i2c):
    display = i2c.display("8x8", font="seg7")
    display["align"] = "left"
    assert display["font"] == "seg7"
    eight = drawn(display, "8")
    assert [row[:3] for row in eight] == ["111", "101", "101", "111", "101", "101", "111", "000"]
    assert drawn(display, "8.") != eight != drawn(display, "8:")

    seven = drawn(display, "7")
    display.echo("8")
    table = bytearray(display.read_bytes("map_seg7"))
    table[ord("8")] = table[ord("7")]
    display["map_seg7"] = bytes(table)
    assert display.bus.rows() == seven
    display["segments"] = "7f"
    assert display.bus.rows() == eight


def test_a_font_applies_at_once_and_must_fit(i2c):
    display = i2c.display("16x8")
    before = drawn(display, "12")
    for name, value in (("font", "6x14"), ("font", "nice"), ("font", ""), ("rotate", 45)):
        with refused(errno.EINVAL):
            display[name] = value
    assert display.bus.rows() == before
    display["font"] = "seg7"
    assert display.bus.rows() != before


@pytest.mark.parametrize("font", ["5x7", "seg7"])
def test_the_time_stands_still_on_32_columns(i2c, font):
    display = i2c.display("8x8", FOUR, font=font)
    display["scroll_step_ms"] = 10
    rows = drawn(display, "20:48")
    i2c.vm.sleep(0.1)
    assert display.bus.rows() == rows and len(lit_columns(rows)) > 20


def test_align_counts_pixels(i2c):
    display = i2c.display("16x8")
    for align, text, first in (("auto", "H", 0), ("auto", "8", 11), ("right", "H", 11),
                               ("left", "8", 0), ("center", "H", 5)):
        display["align"] = align
        assert lit_columns(drawn(display, text)) == list(range(first, first + 5))


def test_text_turns_with_the_board(i2c):
    display = i2c.display("8x8")
    rows = drawn(display, "F")
    for degrees in (90, 180, 270, 0):
        display["rotate"] = degrees
        rows = clockwise(rows)
        assert display.bus.rows() == rows


def test_scrolled_text_that_fits_after_a_new_font_stands_where_it_would_have(i2c):
    display = i2c.display("16x8")
    display["scroll_step_ms"] = 600
    display.echo("1234")
    start = display.bus.rows()
    i2c.vm.wait_until(lambda: display.bus.rows() != start)
    display["font"] = "seg7"
    stopped = display.bus.rows()
    display.echo("")
    display.echo("1234")
    assert display.bus.rows() == stopped


def test_text_scrolls_a_pixel_at_a_time_and_comes_round(i2c):
    display = i2c.display("16x8")
    display["scroll_step_ms"] = 120
    display.echo("HELLO")
    i2c.vm.wait_until(lambda: display.bus.counts().transfers > 130)
    display["scroll_step_ms"] = 0

    # A frame may take several transfers, so its parts are in the history too.
    pictures = [view.rows for view in display.bus.history()]
    reached = [next(rows for rows in pictures if lit_columns(rows)[-1] == 15 and rows[6][6] == "1")]
    for rows in pictures:
        if [row[:-1] for row in rows] == [row[1:] for row in reached[-1]]:
            reached.append(rows)
    assert reached[0] in reached[30:]


def test_colours(i2c):
    display = i2c.display("8x8-bicolor", (0x70, 0x71))

    def colours(text):
        rows = drawn(display, text)
        return rows[0][0] + rows[0][6]

    assert (display["color"], colours("HH")) == ("red", "11")
    assert colours("\x1b[32mH\x1b[33mH") == "23"
    display["color"] = "green"
    assert colours("\x1b[31mH\x1b[39mH") == colours("\x1b[31mH\x1b[0mH") == "12"
    assert colours("\x1b[31mA\nHH") == "22"
    display["color"] = "orange"
    with refused(errno.EINVAL):
        display["color"] = "blue"
    assert (display["color"], display.bus.rows()[0][0]) == ("orange", "3")


def test_any_colour_is_lit_on_a_board_with_one(i2c):
    display = i2c.display("8x8")
    assert drawn(display, "\x1b[32mH") == drawn(display, "H")


def test_positioned_writes_and_registers_work_on_pixels(i2c):
    display = i2c.display("16x8", (0x70, 0x71), font="seg7")
    display["align"] = "left"
    whole = drawn(display, "1294")
    display["hex0"] = 0x1234
    assert drawn(display, "\x1b[3G9") == whole

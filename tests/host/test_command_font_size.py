# SPDX-License-Identifier: GPL-2.0-only
"""linedisp font: the size that it gives a font, and what it leaves out."""

import string

import pytest

from lib.font_panel import Panel
from lib.fonts import cropped, from_debian, packed
from lib.truetype import traced

SMALL = {"0": ["010", "101", "101", "101", "010"], "1": ["010", "110", "010", "010", "111"],
         "2": ["110", "001", "010", "100", "111"], "K": ["101", "110", "100", "110", "101"]}
TALL = {character: [*picture, *picture[::-1][1:], "100"] for character, picture in SMALL.items()}


def enlarged(picture, times):
    return ["".join(bit * times for bit in row) for row in picture for _ in range(times)]


def bdf(glyphs):
    """glyphs has a picture, and the height of its last row, for each character."""
    return ("STARTFONT 2.1\n" + "".join(
        f"STARTCHAR x\nENCODING {ord(character)}\nBBX {len(picture[0])} {len(picture)} 0 {rise}\n"
        "BITMAP\n" + "".join(f"{packed([row]).hex()}\n" for row in picture) + "ENDCHAR\n"
        for character, (picture, rise) in glyphs.items()) + "ENDFONT\n").encode()


@pytest.mark.parametrize("rows", [8, 16])
def test_sixteen_hex_digits_are_eight_rows(tmp_path, rows):
    panel = Panel(tmp_path, rows)
    font = panel.convert(panel.save(b"0041:183C66667E666600\n4E00:" + b"8001" * 8))
    assert [row[:8] for row in font["A"]] == [
        "00011000", "00111100", "01100110", "01100110", "01111110", "01100110", "01100110",
        "00000000"]
    assert font["一"] == ["1000000000000001"] * 8


@pytest.mark.parametrize("pictures, rows, times", [
    (SMALL, 5, 1), (SMALL, 8, 1), (SMALL, 10, 2), (SMALL, 16, 3), (TALL, 16, 1), (TALL, 24, 2)])
@pytest.mark.parametrize("drawing", [
    dict(pixel=64), dict(pixel=1024 / 5.5, shift=-70), dict(pixel=128, midpoints=True)], ids=str)
def test_a_pixel_font_keeps_its_grid(tmp_path, pictures, rows, times, drawing):
    panel = Panel(tmp_path, rows)
    font = panel.convert(panel.save(traced(pictures, **drawing)))
    assert {character: cropped(font[character]) for character in font.index} == {
        character: enlarged(picture, times) for character, picture in pictures.items()}


def test_a_pixel_font_is_never_shrunk(tmp_path):
    panel = Panel(tmp_path, 8)
    assert "needs 10 rows, and linedisp0 has 8" in panel.refusal(panel.save(traced(TALL, 64)))


def test_taller_glyphs_are_left_out_and_counted(tmp_path):
    panel, glyphs = Panel(tmp_path, 8), {each: (picture, 0) for each, picture in SMALL.items()}
    glyphs |= {",": (["1"] * 3, -2), "Ä": (SMALL["K"], 1), "É": (SMALL["K"], 2),
               "Ő": (SMALL["0"], 3), "│": (["1"] * 12, -3)}
    font = panel.convert(panel.save(bdf(glyphs)),
                         says="in.font: left out 3 glyphs that are too large for 8 rows")
    assert set(font.index) == set("012K,Ä")
    assert font["K"] == ["000", *SMALL["K"], "000", "000"]

    font = panel.convert(panel.save(traced(SMALL | {"É": TALL["K"]}, 64)),
                         says="in.font: left out 1 glyph that is too large for 8 rows")
    assert set(font.index) == set(SMALL)


def test_no_letter_is_left_out(tmp_path):
    panel = Panel(tmp_path, 8)
    name = panel.save(bdf({"K": (SMALL["K"], 0), "0": (SMALL["0"], 0), "g": (SMALL["2"], -4)}))
    assert "needs 9 rows" in panel.refusal(name)


@pytest.mark.parametrize("file", ["DejaVuSerif.ttf", "DejaVuSerif-Bold.ttf", "DejaVuSans.ttf"])
def test_the_digits_of_an_outline_font_differ_on_eight_rows(tmp_path, file):
    font = Panel(tmp_path, 8).convert(from_debian("fonts-dejavu-core", file))
    assert len({tuple(cropped(font[digit])) for digit in string.digits}) == 10


def test_digits_that_cannot_be_kept_apart_are_refused(tmp_path):
    block = ["1" * 24] * 41
    dented = [*block[:20], "1" * 23 + "0", *block[21:]]
    panel = Panel(tmp_path, 8)
    name = panel.save(traced({"2": [block[0]] + dented[1:], "3": block}, 18))
    assert "on 8 rows its 2 and 3 would look the same" in panel.refusal(name)

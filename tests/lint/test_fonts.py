# SPDX-License-Identifier: GPL-2.0-only
"""The tables that are written as pictures and text, where the compiler would not see a slip."""

import re
import unicodedata

import pytest
from testbed import host

STRIPS = 66
ASCII_STRIPS = 12


@pytest.mark.parametrize("name, strips", [("3x5", ASCII_STRIPS), ("5x7", STRIPS), ("6x14", STRIPS)])
def test_each_row_has_eight_whole_glyphs(name, strips):
    source = (host.ROOT / f"core/font/font_{name}.c").read_text()
    parts = re.split(r"#define FONT_WIDTH\t(\d)", source)
    rows = [(row, " ".join(["[.#]" * int(width)] * 8))
            for width, part in zip(parts[1::2], parts[2::2])
            for row in re.findall(r'ROW\("(.*)"\)', part)]
    assert len(rows) == strips * int(name.partition("x")[2])
    assert [row for row, pattern in rows if not re.fullmatch(pattern, row)] == []


def compositions():
    source = (host.ROOT / "core/text/compose.c").read_text()
    return [(chr(int(accent, 16)), pairs)
            for accent, pairs in re.findall(r'\{ (0x\w+), L"(.*)" \}', source)]


def test_the_letters_beyond_ascii_take_at_most_16_kib():
    """A row of a strip is 8 bytes, and a line of compositions has a NUL and two words."""
    glyphs = (STRIPS - ASCII_STRIPS) * (7 + 14) * 8
    assert glyphs + sum(2 * len(pairs) + 18 for _, pairs in compositions()) <= 16 << 10


def test_the_compositions_are_unicodes():
    lines = compositions()
    order = [accent + base for accent, pairs in lines for base in pairs[::2]]
    assert order == sorted(order)
    table = {base + accent: composed for accent, pairs in lines
             for base, composed in zip(pairs[::2], pairs[1::2], strict=True)}
    assert {pair: unicodedata.normalize("NFC", pair) for pair in table} == table

    for code in (*range(0xc0, 0x500), *range(0x1e00, 0x2000), *range(0x3040, 0x3100)):
        letter, *accents = unicodedata.normalize("NFD", chr(code))
        if accents and unicodedata.is_normalized("NFC", chr(code)):
            for accent in accents:
                letter = table[letter + accent]
            assert letter == chr(code)


def test_the_spellings_are_in_order():
    """They are found by a binary search."""
    source = (host.ROOT / "core/text/spellings.h").read_text()
    for name in ("spellings", "ligatures"):
        table = re.search(rf"{name}\[\] = {{(.*?)\n}};", source, re.S)[1]
        codes = re.findall(r"0x\w{4}", table)
        assert codes and codes == sorted(codes)

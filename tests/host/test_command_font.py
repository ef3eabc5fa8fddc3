# SPDX-License-Identifier: GPL-2.0-only
"""linedisp font: what it makes of each kind of file."""

import gzip
import string
import struct

import pytest

from lib import fonts
from lib.command import FileDisplay, error, run
from lib.font_panel import Panel
from lib.fonts import cropped, from_debian, psf2
from lib.truetype import traced

ELL = ["00000000", "01000000", "01000000", "01110000", "00000000", "00000000"]
HOOK = ["00000000", "00000000", "00000001", "00000001", "00000011", "00000000"]
DARK = ["00000000"] * 6


def psf1(table=b"", count=256):
    glyphs = {65: ELL, count - 1: HOOK}
    return (bytes([0x36, 0x04, (count == 512) | 2 * bool(table), 6])
            + b"".join(fonts.packed(glyphs.get(number, DARK)) for number in range(count)) + table)


def psf1_table(count):
    entries = {65: [0x41, 0xfffe, 0x42, 0x301], count - 1: [0x416]}
    words = [word for number in range(count) for word in (*entries.get(number, []), 0xffff)]
    return struct.pack(f"<{len(words)}H", *words)


def bdf(registry, encoding, hook):
    """Each glyph has a box of its own around its pixels."""
    return f"""STARTFONT 2.1
FONT test
SIZE 6 75 75
FONTBOUNDINGBOX 8 6 0 -2
STARTPROPERTIES 4
CHARSET_REGISTRY "{registry}"
CHARSET_ENCODING "{encoding}"
FONT_ASCENT 4
FONT_DESCENT 2
ENDPROPERTIES
CHARS 2
STARTCHAR ell
ENCODING 65
DWIDTH 8 0
BBX 3 3 1 0
BITMAP
80
80
E0
ENDCHAR
STARTCHAR hook
ENCODING {hook}
DWIDTH 8 0
BBX 2 3 6 -1
BITMAP
40
40
C0
ENDCHAR
ENDFONT
""".encode()


def hex_lines():
    return b"".join(b"%04X:%s\r\n" % (code, fonts.packed(picture).ljust(16, b"\0").hex().encode())
                    for code, picture in ((0x41, ELL), (0x416, HOOK)))


SAMPLES = {
    "psf1": psf1(psf1_table(256)),
    "psf1-512": psf1(psf1_table(512), 512),
    "psf2": psf2({"A": ELL, "Ж": HOOK}, b"A\xfeB\xcc\x81\xff\xd0\x96\xef\xbf\xbf\xff"),
    "bdf": bdf("ISO10646", "1", 0x416),
    "bdf-koi8": bdf("KOI8", "R", 0xf6),
    "bdf-cp1251": bdf("microsoft", "cp1251", 0xc6),
    "hex": hex_lines(),
}
TRUETYPE = traced({"A": ELL, "Ж": HOOK}, 128)


@pytest.fixture
def panel(tmp_path):
    return Panel(tmp_path)


@pytest.mark.parametrize("kind", SAMPLES)
def test_each_format_gives_the_same_glyphs_without_empty_rows(panel, kind):
    for data in (SAMPLES[kind], gzip.compress(SAMPLES[kind])):
        font = panel.convert(panel.save(data))
        assert {character: font[character] for character in font.index} == {
            "A": ELL[1:5], "Ж": HOOK[1:5]}


@pytest.mark.parametrize("kind", ["bdf", "hex"])
def test_a_text_font_is_the_same_however_it_was_saved(panel, kind):
    clean = SAMPLES[kind].replace(b"\r", b"")
    wanted = panel.convert(panel.save(clean)).data
    for data in (b"\xef\xbb\xbf" + clean, b"\n" + clean, b"# mine\n" + clean, clean[:-1],
                 b"COMMENT caf\xe9\n" + clean, b"// mine\n" + clean + b"\n\n",
                 *(clean.replace(b"\n", end) for end in (b"\r\n", b"\r", b" \t\n\n  ")),
                 clean.replace(b"E0", b"e0"), clean.replace(b"ENDFONT", b""),
                 clean.replace(b"CHARS 2", b"CHARS 1"), clean.replace(b"CHARS 2", b"CHARS 3")):
        assert panel.convert(panel.save(data)).data == wanted, data


@pytest.mark.parametrize("kind, right, wrong, message", [
    ("bdf", b"BBX 3 3 1 0", b"BBX 3 3", "line 15: BBX needs a width, a height and two offsets"),
    ("bdf", b"BBX 3 3 1 0\n", b"", "line 15: the glyph has no BBX"),
    ("bdf", b"ENCODING 65", b"ENCODING A", "line 13: ENCODING needs a number"),
    ("bdf", b"ENCODING 65\n", b"", "line 15: the glyph has no ENCODING"),
    ("bdf", b"E0\n", b"EO\n", "line 19: a row in hex or ENDCHAR belongs here"),
    ("bdf", b"E0\n", b"", "line 19: the glyph has 2 rows, and its BBX says 3"),
    ("bdf", b"E0\nENDCHAR\n", b"E0\n", "line 20: a row in hex or ENDCHAR belongs here"),
    ("bdf", b"STARTCHAR hook\n", b"", "line 21: STARTCHAR or ENDFONT belongs here"),
    ("bdf", b"75 75", b"75 75 3", "line 3: a pixel has 1, 2, 4 or 8 bits"),
    ("hex", b"0416:", b"0416=", "line 2: a glyph must start as 0041: does"),
    ("hex", b"0416:00", b"0416:0O", "line 2: the glyph has more than hex digits: O000101030"),
    ("hex", b"0416:00", b"0416:", "line 2: 30 hex digits are not 16 rows of 8 to 64 columns"),
])
def test_a_broken_text_font_names_the_cause_and_the_line(panel, kind, right, wrong, message):
    name = panel.save(SAMPLES[kind].replace(right, wrong))
    assert panel.refusal(name).rstrip().endswith(f"{name}: {message}")


@pytest.mark.parametrize("lines", [5, 14, 18, 20])
def test_a_bdf_font_that_is_cut_off_says_where(panel, lines):
    start = b"".join(SAMPLES["bdf"].splitlines(True)[:lines])
    assert f"line {lines}: the font is cut off" in panel.refusal(panel.save(start))


def test_a_console_font_without_a_table_gives_ascii(panel):
    font = panel.convert(panel.save(psf1()))
    assert (set(font.index), font["A"]) == ({" ", "A"}, ELL[1:4])


def test_the_name_comes_from_the_file(panel):
    for file, name in (("Lat2-Fixed_8.psf.gz", "Lat2-Fixed_8"), ("my font.v2.bdf", "my_font_v2"),
                       ("5x7.pcf.gz", "5x7-file"), (".psf", "font"), ("x" * 99, "x" * 56)):
        panel.convert(panel.save(SAMPLES["psf2"], file))
        assert panel.name == name
    panel.convert("--name=mine", ".psf")
    assert panel.name == "mine" and len(list(panel.folder.iterdir())) == 6
    assert (panel.folder / "mine.psf").stat().st_mode & 0o777 == 0o644


def test_what_is_no_font_changes_nothing(panel):
    for data, cause in (
            (b"", "the file is empty"), (b"hello\n" * 99, '"ASCII text", not a BDF, PCF'),
            (b"<!DOCTYPE html>\n<html></html>\n", "HTML document"),
            (SAMPLES["bdf"].decode().encode("utf-16"), "the file is UTF-16"),
            (TRUETYPE[:-40], "the font is cut off"),
            (TRUETYPE.replace(b"head", b"lost"), "tables is missing or damaged"),
            (b"\1fcp" + bytes(99), "damaged or cut off"),
            (gzip.compress(SAMPLES["bdf"])[:-9], "broken or cut off"),
            (SAMPLES["psf1"][:999], "cut off"), (SAMPLES["psf1"][:-1], "table is broken"),
            (SAMPLES["psf2"][:-1], "table is broken"),
            (psf2({"A": ELL}, count=1 << 31), "cut off"), (psf2({"A": ELL}, width=0), "1x1"),
            (psf2({"A": ELL}, glyph_size=5), "contradicts"), (psf2({"A": DARK}), "no glyph"),
            (bdf("Klingon", "0", 200), "Klingon-0 is unknown")):
        assert cause in panel.refusal(panel.save(data))
    assert "No such file" in panel.refusal("missing.ttf")
    assert "Is a directory" in panel.refusal("dev")


@pytest.mark.slow
@pytest.mark.parametrize("kind", ["psf2", "bdf", "hex"])
def test_no_end_of_a_file_is_overrun(panel, kind):
    for size in range(len(SAMPLES[kind])):
        status, _, errors = run(panel.root, "font", panel.save(SAMPLES[kind][:size]))
        assert (status, errors.count("\n")) in ((0, 0), (1, 1)), errors


def test_digits_have_no_font(tmp_path):
    FileDisplay(tmp_path)
    assert "only pixel boards" in error(tmp_path, "font", "any.ttf")


@pytest.mark.parametrize("package, file, rows, needed", [
    ("xfonts-base", "6x13.pcf.gz", 8, 11),
    ("console-setup-linux", "Uni3-Terminus32x16.psf.gz", 16, 25),
    ("fonts-dejavu-core", "DejaVuSans.ttf", 4, 6),
])
def test_a_font_that_cannot_fit_names_both_heights(tmp_path, package, file, rows, needed):
    line = Panel(tmp_path, rows).refusal(from_debian(package, file))
    assert f"needs {needed} rows, and linedisp0 has {rows};" in line


@pytest.mark.parametrize("rows, options", [(8, []), (16, []), (16, ["--height", "12"])])
def test_an_outline_font_fills_the_rows_and_keeps_its_accents(tmp_path, rows, options):
    panel = Panel(tmp_path, rows)
    font = panel.convert(*options, from_debian("fonts-dejavu-core", "DejaVuSans.ttf"))
    rows = int(options[1]) if options else rows
    assert (panel.name, font.height) == (f"DejaVuSans-{rows}", rows)
    assert len(cropped(font["H"])) >= 0.6 * rows
    assert set(string.printable[:95] + "ÄÉŘЖΩ€") <= set(font.index)

    def baseline(character):
        return max(y for y, row in enumerate(font[character]) if "1" in row)

    assert baseline("É") == baseline("E") == baseline("x") < baseline("g")


def test_an_old_x11_font_is_numbered_anew(panel):
    old = panel.convert(from_debian("xfonts-base", "6x13-ISO8859-2.pcf.gz"))
    new = panel.convert(from_debian("xfonts-base", "6x13.pcf.gz"))
    assert [old[character] for character in "Ałř"] == [new[character] for character in "Ałř"]
    han = panel.convert(from_debian("xfonts-base", "gb16st.pcf.gz"))
    assert len(cropped(han["一"])) < 4 < len(cropped(han["三"]))


@pytest.mark.parametrize("package, file", [
    ("unifont", "unifont.hex"),
    pytest.param("xfonts-unifont", "unifont.pcf.gz", marks=pytest.mark.ci),
    pytest.param("fonts-unifont", "unifont.otf", marks=pytest.mark.ci),
])
def test_unifont_keeps_every_han_character_to_the_pixel(panel, package, file):
    font = panel.convert(from_debian(package, file))
    han = list(map(chr, (*range(0x3400, 0x4dc0), *range(0x4e00, 0xa000))))
    assert font.height == 16 and len(font.data) <= 4 << 20 and set(han) <= set(font.index)
    assert [each for each in han[::29] if font[each] != fonts.unifont_picture(each)] == []


@pytest.mark.ci
def test_a_font_too_large_for_the_drivers_is_not_installed(panel):
    wide = b"".join(b"%06X:%s\n" % (0x10000 + code, b"F" * 256) for code in range(32000))
    assert "the most is 4096" in panel.refusal(panel.save(wide))

# SPDX-License-Identifier: GPL-2.0-only
"""linedisp font: what it makes of each kind of file."""

import gzip
import string
import struct

import pytest

from lib import fonts
from lib.command import FileDisplay, error, output, run
from lib.fonts import Psf2, cropped, from_debian, psf2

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


class Panel(FileDisplay):
    def __init__(self, root, rows=16):
        super().__init__(root, width=64, height=rows, font="")
        self.folder = root / fonts.FOLDER.lstrip("/")

    def save(self, data, name="in.font"):
        (self.root / name).write_bytes(data)
        return name

    def convert(self, *arguments):
        self.set(font=b"")
        assert output(self.root, "font", *arguments) == ""
        self.name = (self.sysfs / "font").read_text()
        return Psf2((self.folder / f"{self.name}.psf").read_bytes())

    def refusal(self, *arguments):
        line = error(self.root, "font", *arguments)
        assert not self.folder.exists() and (self.sysfs / "font").read_text() == "\n"
        return line


@pytest.fixture
def panel(tmp_path):
    return Panel(tmp_path)


@pytest.mark.parametrize("kind", SAMPLES)
def test_each_format_gives_the_same_glyphs_without_empty_rows(panel, kind):
    for data in (SAMPLES[kind], gzip.compress(SAMPLES[kind])):
        font = panel.convert(panel.save(data))
        assert {character: font[character] for character in font.index} == {
            "A": ELL[1:5], "Ж": HOOK[1:5]}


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
            (b"", "not a whole"), (b"hello\n" * 99, "not a whole"),
            (gzip.compress(SAMPLES["bdf"])[:-9], "broken or cut off"),
            (SAMPLES["psf1"][:999], "cut off"), (SAMPLES["psf1"][:-1], "table is broken"),
            (SAMPLES["psf2"][:-1], "table is broken"), (SAMPLES["hex"][:-4], "16 rows"),
            (SAMPLES["hex"] + b"end", "does not start"),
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
    ("xfonts-base", "6x13.pcf.gz", 8, 13),
    ("console-setup-linux", "Uni3-Terminus32x16.psf.gz", 16, 32),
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

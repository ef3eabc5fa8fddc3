# SPDX-License-Identifier: GPL-2.0-only
"""Fonts from the firmware folder."""

import errno
import re

import pytest
from lib import fonts
from lib.display import refused, zones
from lib.fonts import FOLDER, cropped, psf2
from lib.sim_i2c import BusDisplay

pytestmark = pytest.mark.checked
loads = pytest.mark.needs("FW_LOADER")

HOOK = ["1110000001", "0010000001", "0011111111"]
STAIR = ["0100000000", "0110000000", "0111000000"]
BAR = ["0000100000"] * 3
GLYPHS = {"中😀": HOOK, "Aß": STAIR, "1": BAR}
GOOD = psf2(GLYPHS)
MIB = 1 << 20
LOG_PAUSE = 0.6     # the log takes ten refusals in five seconds
NODE = 'compatible = "linedisp,ht16k33-16x8"; linedisp,font = "late"; linedisp,message = "中";'

BROKEN = [
    (b"", "empty"),
    (GOOD[:31], "too short"),
    (GOOD[:40], "too short.*1 of its 3"),
    (GOOD[:-1], "too short.*glyph 2 of 3"),
    (GOOD[:54], "not UTF-8"),
    (GOOD + b"x\xff", "goes on after"),
    (b"\x36\x04\x02\x08" + bytes(2560), "not a PSF 2"),
    (psf2(GLYPHS, version=1), "not a PSF 2"),
    (psf2(GLYPHS, flags=0), "no Unicode table"),
    (psf2(GLYPHS, size=28), "header"),
    (psf2(GLYPHS, size=0xffffffe0), "header"),
    (psf2(GLYPHS, count=0x80000003), "too short"),
    (psf2(GLYPHS, count=0)[:32], "no character"),
    (psf2(GLYPHS, glyph_size=3), "does not have 3 bytes"),
    (psf2(GLYPHS, glyph_size=0, height=0), "10x0"),
    (psf2(GLYPHS, width=0xfffffff9), "4294967289x3"),
    (psf2(GLYPHS, height=0x80000003), "10x2147483651"),
    (psf2({"A": ["1" * 65]}), "65x1"),
    (psf2(GLYPHS, b"\xff\xff\xff"), "no character"),
    *((psf2(GLYPHS, b"A\xff" + wrong + b"\xffB\xff"), "not UTF-8 at glyph 1")
      for wrong in (b"\xc0\x80", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\x80", b"\xfe\xe4\xb8")),
    (psf2({"A": ["1"] * 9}), "too tall.* 9 rows.* 8"),
]


@pytest.fixture
def vm(i2c):
    yield i2c.vm
    i2c.vm.sh(f"rm -rf {FOLDER}")


@pytest.fixture
def matrix(i2c, vm):
    display = i2c.display("16x8")
    fonts.install(vm, "own_Font-1", GOOD)
    display["font"] = "own_Font-1"
    display.echo("中")
    vm.clear_log()
    return display


def drawn(display, text):
    display.echo(text)
    return cropped(display.bus.rows())


def expect_refusal(display, name, cause):
    display.vm.sleep(LOG_PAUSE)
    display.vm.clear_log()
    with refused(errno.EINVAL):
        display["font"] = name
    [line] = [line for line in display.vm.log() if "refused" in line]
    assert re.search(cause, line)
    assert (display["font"], cropped(display.bus.rows())) == ("own_Font-1", HOOK)


@loads
def test_its_glyphs_are_drawn_and_the_rest_is_borrowed_or_spelled(matrix, vm):
    assert matrix.bus.rows()[1:6] == [row.ljust(16, "0") for row in ("", *HOOK, "")]
    assert drawn(matrix, "😀") == HOOK
    assert drawn(matrix, "ß") == drawn(matrix, "Ǟ") == cropped(STAIR)
    borrowed = drawn(matrix, "Ä")
    assert drawn(matrix, "A A") == ["100000100", "110000110", "111000111"]
    assert drawn(matrix, "11") == ["101"] * 3
    assert (matrix["num_chars"], vm.log()) == ("8", [])
    matrix["font"] = "5x7"
    assert drawn(matrix, "Ä") == borrowed


@loads
def test_a_point_shows_even_if_the_font_has_none_and_fills_the_rows(matrix, vm):
    fonts.install(vm, "tall", psf2({"1": ["111"] * 8}))
    matrix["font"] = "tall"
    assert drawn(matrix, "\033[1G1.1")[-1] != drawn(matrix, "\033[1G11")[-1]
    assert drawn(matrix, "1.1") != drawn(matrix, "1\033[0p1")


@loads
def test_what_the_format_allows_is_taken(matrix, vm):
    """A longer header, set padding bits, sequences, and a character that two glyphs claim."""
    padded = {"": [row + "111111" for row in HOOK], "-": [row + "111111" for row in STAIR]}
    data = psf2(padded, b"x\xfeyz\xff" + b"xy\xff", width=10, size=36)
    fonts.install(vm, "odd", data[:32] + b"more" + data[32:])
    matrix["font"] = "odd"
    assert (drawn(matrix, "x"), drawn(matrix, "y")) == (HOOK, cropped(STAIR))


@loads
def test_a_broken_file_is_refused_with_its_cause(matrix, vm):
    for data, cause in BROKEN:
        fonts.install(vm, "bad", data)
        expect_refusal(matrix, "bad", f"'bad'.*{cause}")


@loads
def test_a_name_is_no_path(matrix, vm):
    vm.sh(f"cd {FOLDER}; mkdir sub folder.psf; cp own* sub/a.psf; cp own* a.b.psf; cp own* .psf")
    for name in ("sub/a", "../linedisp/own_Font-1", f"{FOLDER}/own_Font-1", "own_Font-1.psf", "a.b",
                 "", "own_Font-1 ", "own_Font-1\nx", "é", "a" * 64):
        expect_refusal(matrix, name, "letters, digits, dashes")
    expect_refusal(matrix, "a" * 63, r"no firmware file linedisp/a+\.psf; install .* FILE'$")
    expect_refusal(matrix, "folder", "not a file")


@loads
@pytest.mark.parametrize("name, lines_each", [(".", 1), ("missing$i", 4)])
def test_a_flood_of_bad_names_does_not_fill_the_log(matrix, vm, name, lines_each):
    """Debian's firmware loader has three lines of its own for a missing file."""
    fonts.install(vm, "good", GOOD)
    start = vm.now()
    vm.sh(f"for i in $(seq 60); do echo {name} > {matrix.path}/font; done 2>&-; true")
    matrix["font"] = "good"
    assert vm.now() - start < 5
    complaints = [line for line in vm.log() if "refused" in line or "failed" in line]
    assert 10 <= len(complaints) <= 11 * lines_each


@loads
def test_the_limit_is_4_mib(matrix, vm):
    """A sparse file far beyond the machine's memory must not be read."""
    for size in (4 * MIB + 1, 1500 * MIB):
        vm.sh(f"truncate -s {size} {FOLDER}/huge.psf")
        expect_refusal(matrix, "huge", "too large")

    data = psf2(GLYPHS, size=4 * MIB - len(GOOD) + 32)
    fonts.install(vm, "huge", data[:32])
    vm.sh(f"cd {FOLDER}; truncate -s {4 * MIB - len(GOOD) + 32} huge.psf; "
          "tail -c +33 own_Font-1.psf >> huge.psf")
    matrix["font"] = "huge"
    assert drawn(matrix, "A") == cropped(STAIR)


@loads
def test_displays_share_a_font_until_its_file_changes(i2c, matrix, vm):
    def kib():
        sizes = dict(line.split()[:2] for line in vm.read("/proc/meminfo").splitlines())
        return int(sizes["VmallocUsed:"]) + int(sizes["SUnreclaim:"])

    bus = i2c.bus("16x8", nr=2)
    bus.new_device("16x8")
    other = BusDisplay(bus, 1)
    # A glyph on each page of Unicode makes an index of over 4 MiB from a small file.
    everywhere = "".join(chr(page * 256 + 65) for page in range(0x1100) if not 0xd8 <= page < 0xe0)
    fonts.install(vm, "wide", psf2({everywhere: HOOK}))
    before = kib()
    matrix["font"] = "wide"
    one = kib() - before
    other["font"] = "wide"
    assert one > 4000 and kib() - before < 1.25 * one

    fonts.install(vm, "wide", psf2({everywhere: STAIR}))
    matrix["font"] = "wide"
    assert (drawn(matrix, "A"), drawn(other, "A")) == (cropped(STAIR), HOOK)
    matrix["font"] = "5x7"
    bus.delete_device()
    assert kib() - before < 0.25 * one


@loads
def test_an_open_file_outlives_the_font_and_the_display(matrix):
    with matrix.open() as file:
        file.write("\033[1Gß")
        matrix["font"] = "5x7"
        file.write("A\n")
        matrix["font"] = "own_Font-1"
        assert matrix["message"] == "ßA"
        matrix.bus.delete_device()
        with refused(errno.ENODEV):
            file.write("\033[1G中\n")


@loads
def test_modprobe_takes_an_installed_font_and_fails_without(i2c, vm):
    bus = i2c.bus("16x8")
    line = "modprobe ht16k33_seg bus=1 board=16x8 font=mine message=中"
    assert i2c.modprobe(line).status
    assert any("'mine' refused: not built in" in line for line in i2c.messages())
    fonts.install(vm, "mine", GOOD)
    assert i2c.modprobe(line).status == 0
    assert cropped(bus.rows()) == HOOK


@loads
def test_an_installed_font_keeps_the_name_3x5(i2c, vm):
    fonts.install(vm, "3x5", GOOD)
    display = i2c.display("16x8", font="3x5", message="中")
    own = cropped(display.bus.rows())
    vm.sh(f"rm {fonts.FOLDER}/3x5.psf")
    display["font"] = "3x5"
    assert own == HOOK != cropped(display.bus.rows())


@pytest.mark.needs("OF")
class TestAskedForAtBoot:
    @pytest.fixture
    def early(self, i2c, vm):
        display = i2c.node_display("16x8", NODE)
        assert display["font"] == "5x7" and cropped(display.bus.rows())
        assert any("'late' is not there yet" in line for line in i2c.messages())
        return display

    def test_it_comes_later(self, early, vm):
        plain, chosen = zones(early, "plain=8x8+0+0 chosen=8x8+8+0")
        chosen["font"] = "3x5"
        vm.sleep(4)
        fonts.install(vm, "late", GOOD)
        vm.wait_until(lambda: cropped(early.bus.rows()) == HOOK, "the font")
        assert [each["font"] for each in (early, plain, chosen)] == ["late", "late", "3x5"]

    @pytest.mark.ci
    @pytest.mark.parametrize("data, seconds, cause", [(None, 135, "no firmware file"),
                                                      (b"junk", 9, "too short")])
    def test_or_the_log_says_why_not(self, early, vm, data, seconds, cause):
        if data:
            fonts.install(vm, "late", data)
        vm.sleep(seconds)
        assert re.search(f"'late' refused: .*{cause}", vm.log()[-1])
        vm.clear_log()
        vm.sleep(seconds)
        assert (vm.log(), early["font"]) == ([], "5x7")

    def test_a_choice_made_meanwhile_stays(self, early, vm):
        early["font"] = "seg7"
        fonts.install(vm, "late", GOOD)
        vm.sleep(9)
        assert early["font"] == "seg7"

    def test_the_display_may_go_first(self, early, vm):
        early.bus.control("remove")
        vm.clear_log()
        vm.sleep(9)
        assert vm.log() == []


@pytest.mark.smoke
def test_the_file_is_used_or_the_kernel_is_blamed(i2c, vm):
    display = i2c.display("16x8")
    fonts.install(vm, "own", GOOD)
    if vm.kernel.has("FW_LOADER"):
        display["font"] = "own"
        assert drawn(display, "中") == HOOK
    else:
        with refused(errno.EINVAL):
            display["font"] = "own"
        assert "CONFIG_FW_LOADER" in i2c.complaint()

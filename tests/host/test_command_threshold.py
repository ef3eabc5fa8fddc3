# SPDX-License-Identifier: GPL-2.0-only
"""linedisp image: which LEDs it lights for the kinds of picture that people bring."""

import os
import subprocess

import pytest

from lib import command
from lib.command import FileDisplay, error, output, run
from lib.images import painted, pillow, saved

# A dot is the ground, x the main colour and o a second one.
ARROW = "...xx.../..xxxx../.xxxxxx./xxxxxxxx/...xx.../...xx.../...xx.../...xx..."
TICK = "xxxxxxxx/xxxxxxxo/xxxxxxoo/xxxxxoox/ooxxooxx/xooooxxx/xxooxxxx/xxxxxxxx"
SIGN = "..xxxx../.xxxxxx./xxxxxxxx/xoooooox/xoooooox/xxxxxxxx/.xxxxxx./..xxxx.."
RAIN = "...xx.../.xxxxxx./xxxxxxxx/xxxxxxxx/......../.o..o..o/......../o..o..o."
FLAG = "......../oooooooo/oooooooo/oooooooo/xxxxxxxx/xxxxxxxx/xxxxxxxx/........"


def leds(text, **colours):
    return "".join(each if each == "/" else str(colours.get(each, 0)) for each in text)


class Panel(FileDisplay):
    def __init__(self, root, size=8, **attributes):
        super().__init__(root, width=size, height=size, pixels=b"", **attributes)
        self.size = size

    def rows(self, data):
        text = "".join(map(str, data))
        return "/".join(text[at:at + self.size] for at in range(0, len(text), self.size))

    @property
    def lit(self):
        return self.rows((self.sysfs / "pixels").read_bytes())

    def show(self, image, *options):
        assert output(self.root, "image", "--fit", *options, stdin=saved(image)) == ""
        return self.lit

    def play(self, images):
        """Returns every frame."""
        pipe = self.sysfs / "pixels"
        pipe.unlink()
        os.mkfifo(pipe)
        frames = os.open(pipe, os.O_RDWR | os.O_NONBLOCK)
        data = saved(images[0], save_all=True, append_images=images[1:], duration=11)
        subprocess.run([command.program("linedisp"), "image", "--once"], cwd=self.root, input=data,
                       env=command.ENVIRONMENT, check=True)
        shown = [self.rows(os.read(frames, self.size ** 2)) for _ in images]
        os.close(frames)
        return shown


@pytest.fixture
def panel(tmp_path):
    return Panel(tmp_path)


@pytest.mark.parametrize("colour", ["black", "navy", "#808080", "white", "red", "#00000050"])
def test_a_drawing_in_one_colour_on_a_transparent_ground_is_lit(panel, colour):
    image = painted(ARROW, {"x": colour}, 5)
    assert [panel.show(image), panel.show(image, "--invert")] == [leds(ARROW, x=1)] * 2


def test_a_dark_drawing_keeps_its_hue_and_is_lit_with_any_option(tmp_path):
    panel = Panel(tmp_path, color="red")
    for colour, led in ("black", 3), ("navy", 3), ("#500000", 1), ("#005010", 2):
        for options in [], ["--threshold", "50"], ["--dither"]:
            assert panel.show(painted(ARROW, {"x": colour}), *options) == leds(ARROW, x=led)


@pytest.mark.parametrize("text, colours, lit", [
    (TICK, dict(x="#20b040", o="white"), "o"),
    (TICK, dict(x="lime", o="white"), "o"),
    (TICK, dict(x="#fff0a0", o="#a0c0ff"), "x"),
    (TICK, dict(x="#ff9090", o="#00e4ff"), "x"),    # about as light as each other
    (TICK, dict(x="#101010", o="#303060"), "o"),
    (SIGN, dict(x="#d00000", o="white"), "x"),
    (SIGN, dict(x="white", o="#d00000"), "x"),
    (SIGN, dict(x="black", o="#505070"), "x"),
    (SIGN, {"x": "#d00000", "o": "white", ".": "black"}, "x"),
    (FLAG, dict(x="red", o="white"), "o"),
    (RAIN, dict(x="black", o="navy"), "xo"),
])
def test_two_colours_that_would_look_alike_are_told_apart(panel, text, colours, lit):
    assert panel.show(painted(text, colours, 4)) == leds(text, **dict.fromkeys(lit, 1))


def test_invert_swaps_two_light_colours(panel):
    image = painted(TICK, dict(x="#fff0a0", o="#a0c0ff"))
    assert panel.show(image, "--invert") == leds(TICK, o=1)


@pytest.mark.parametrize("text, colours, lit", [
    (RAIN, dict(x="white", o="blue"), "xo"),
    (RAIN, {"x": "white", "o": "blue", ".": "black"}, "xo"),
    (RAIN, {"x": "black", "o": "#404040", ".": "white"}, "."),
    (SIGN, dict(x="black", o="white"), "o"),
    (SIGN, dict(x="#e00000", o="#ff1818"), "xo"),
    ("x......./" + "......../" * 6 + "......o.", {"x": "white", "o": "blue", ".": "black"}, "xo"),
])
def test_what_is_bright_is_lit_where_that_keeps_the_picture(panel, text, colours, lit):
    assert panel.show(painted(text, colours)) == leds(text, **dict.fromkeys(lit, 1))


def test_a_gradient_makes_no_hole(tmp_path):
    ball = pillow().radial_gradient("L").point(lambda level: 255 - level // 3).convert("RGBA")
    ball.putalpha(pillow().radial_gradient("L").point(lambda level: 255 * (level < 170)))
    panel = Panel(tmp_path, 16)
    assert "0" not in panel.show(ball).split("/")[8].strip("0")


def test_two_colours_of_led_are_used_before_a_threshold(tmp_path):
    panel = Panel(tmp_path, color="red")
    assert panel.show(painted(SIGN, dict(x="#d00000", o="white"))) == leds(SIGN, x=1, o=3)
    assert panel.show(painted(SIGN, dict(x="yellow", o="white"))) == leds(SIGN, x=3)


@pytest.mark.parametrize("ground, inks, lit", [
    ("#0000", ["black"], "1"), ("#0000", ["white"], "1"), ("#0000", ["red", "cyan"], "1"),
    ("black", ["white"], "1"), ("white", ["black"], "0")])
def test_thin_outlines_survive_scaling(tmp_path, ground, inks, lit):
    image = pillow().new("RGBA", (160, 160), ground)
    pen = pillow("ImageDraw").Draw(image)
    pen.rectangle((14, 14, 145, 145), outline=inks[0], width=2)
    pen.line((14, 74, 145, 74), inks[-1], 2)
    dark = "10"[int(lit)]
    across, sides = dark + lit * 14 + dark, dark + lit + dark * 12 + lit + dark
    assert Panel(tmp_path, 16).show(image).split("/") == [
        dark * 16, across, *[sides] * 5, across, *[sides] * 6, across, dark * 16]


def stripe(at, length=8):
    return "/".join([("x" * at + "oo").ljust(length, "x").ljust(8, ".")] * 8)


def test_an_animation_in_two_light_colours_moves(panel):
    texts = [stripe(at) for at in (0, 3, 6)]
    assert panel.play([painted(text, dict(x="#4090ff", o="yellow")) for text in texts]) == [
        leds(text, o=1) for text in texts]


def test_only_the_moving_part_of_a_picture_is_split(panel):
    texts = [stripe(at, 5) for at in (0, 1)]
    colours = {"x": "#4090ff", "o": "yellow", ".": "black"}
    assert [frame.split("/")[0] for frame in panel.play(
        [painted(text, colours) for text in texts])] == ["11011000", "01111000"]


def test_an_animation_has_one_threshold_for_all_its_frames(panel):
    """So frames of one colour blink. The light ones come late, and there are many of both."""
    greys = [*range(140, 165), *range(230, 255)]
    frames = panel.play([pillow().new("L", (8, 8), grey) for grey in greys])
    assert [set(frame) - {"/"} for frame in frames] == [{"0"}] * 25 + [{"1"}] * 25


def test_a_bright_pointer_on_a_dark_dial_stays_as_it_is(panel):
    texts = [ARROW.replace("xxxxxxxx", row) for row in ("oooxxxxx", "xxxxxooo")]
    assert panel.play([painted(text, dict(x="#404040", o="cyan")) for text in texts]) == [
        leds(text, o=1) for text in texts]


def ramp():
    return pillow().linear_gradient("L")


@pytest.mark.parametrize("percent, rows", [("25", 6), ("50", 4), ("75%", 2)])
def test_a_fixed_threshold(panel, percent, rows):
    assert panel.show(ramp(), "--threshold", percent).split("/") == (
        ["0" * 8] * (8 - rows) + ["1" * 8] * rows)


def test_a_bad_threshold(panel):
    for percent in "101", "-1", "0.5", "", "%":
        assert "--threshold" in error(panel.root, "image", f"--threshold={percent}", status=2)


def test_dithering_lights_more_leds_for_lighter_shades(tmp_path):
    panel = Panel(tmp_path, 32)

    def quarters(*options):
        rows = panel.show(ramp(), "--dither", *options).split("/")
        return [round("".join(rows[at:at + 8]).count("1") / 32) for at in range(0, 32, 8)]

    assert quarters() == [1, 3, 5, 7]
    assert quarters("--threshold", "25") == [2, 5, 6, 8]


def test_dithering_mixes_red_and_green(tmp_path):
    lit = Panel(tmp_path, color="red").show(pillow().new("RGB", (8, 8), "#ff8000"), "--dither")
    assert (lit.count("1"), lit.count("3")) == (32, 32)


def test_a_picture_that_is_lost_is_reported_and_a_plain_one_is_not(panel):
    mesh = painted("/".join(["xo" * 32, "oo" * 32] * 32), dict(x="white", o="black"))
    for image, options, word, led in (
            (mesh, [], "dark", "0"), (mesh, ["--invert"], "lit", "1"),
            (painted(TICK, dict(x="lime", o="white")), ["--threshold", "50"], "lit", "1")):
        assert run(panel.root, "image", "--fit", *options, stdin=saved(image)) == (0, "", (
            f"linedisp: standard input: the picture comes out all {word}; "
            "try --threshold PERCENT or --dither\n"))
        assert set(panel.lit) == {led, "/"}
    for colour, led in ("black", "0"), ("#0000", "0"), ("#404040", "0"), ("white", "1"):
        assert set(panel.show(pillow().new("RGBA", (8, 8), colour))) == {led, "/"}

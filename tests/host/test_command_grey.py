# SPDX-License-Identifier: GPL-2.0-only
"""The command on a board whose pixels can be dimmed."""

import os

import pytest

from lib.command import FileDisplay, lit, output
from lib.images import painted, saved

RAMP = bytes([0, 1, 100, 200])


@pytest.fixture
def panel(tmp_path):
    return FileDisplay(tmp_path, width=4, height=1, pixels=bytes(4), levels=bytes(4),
                       brightness=255, max_brightness=255)


def levels(panel, image, *options):
    output(panel.root, "image", *options, stdin=image if isinstance(image, bytes) else saved(image))
    return list((panel.sysfs / "levels").read_bytes())


def test_greys_stay_as_the_file_has_them(panel):
    assert levels(panel, b"P5 4 1 255 " + RAMP) == list(RAMP)
    assert levels(panel, b"P5 4 1 255 " + RAMP, "--invert") == [255, 254, 155, 55]
    assert levels(panel, b"P2 2 1 255 7 9") == [0, 7, 9, 0]
    assert levels(panel, b"P2 8 2 9" + b" 0 0 0 9 9 9 3 3" * 2, "--fit") == [0, 128, 255, 85]
    assert (panel.sysfs / "pixels").read_bytes() == bytes(4)


def test_a_colour_is_as_light_as_it_looks_beside_the_lightest(panel):
    colours = dict(r="red", g="lime", b="blue", w="white", k="black", n="#000080")
    assert levels(panel, painted("rgbw", colours)) == [126, 219, 77, 255]
    assert levels(panel, painted("bnkk", colours)) == [255, 128, 0, 0]


def test_a_drawing_on_a_transparent_ground_is_lit_with_soft_edges(panel):
    for colour in "black", "white", "#00008040":
        image = painted("xxx...../xxx.....", {"x": colour})
        for options in [], ["--invert"]:
            assert levels(panel, image, "--fit", *options) == [255, 128, 0, 0]
    assert levels(panel, painted("xox.", dict(x="black", o="#555"))) == [255, 170, 255, 0]
    assert levels(panel, painted("xox.", dict(x="white", o="#555"))) == [255, 85, 255, 0]


@pytest.mark.parametrize("options, shown", [(["--threshold", "30"], [0, 0, 1, 1]),
                                            (["--dither"], [0, 0, 0, 1])])
def test_two_options_turn_leds_on_or_off(panel, options, shown):
    assert levels(panel, b"P5 4 1 255 " + RAMP, *options) == [0] * 4
    assert list((panel.sysfs / "pixels").read_bytes()) == shown


def test_an_animation_that_fades_is_not_evened_out(panel):
    first, second = (painted("xkkk", dict(x=colour, k="black")) for colour in ("red", "#400000"))
    (panel.sysfs / "levels").unlink()
    os.mkfifo(panel.sysfs / "levels")
    frames = os.open(panel.sysfs / "levels", os.O_RDWR | os.O_NONBLOCK)
    output(panel.root, "image", "--once",
           stdin=saved(first, save_all=True, append_images=[second], duration=11))
    assert list(os.read(frames, 99)) == [255, 0, 0, 0, 64, 0, 0, 0]
    os.close(frames)


def test_show_tells_levels_apart_without_colour(panel):
    panel.set(width=5, levels=bytes([0, 1, 100, 150, 255]))
    assert output(panel.root, "show", LANG="C") == "  . - + * #\n"
    assert output(panel.root, "show") == "  · ◔ ◑ ◕ ●\n"


def test_the_demo_draws_more_duty_brighter():
    screen = output(".", "80", "24", "tty", name="draw-sim", stdin=b"levels 5 1\n0 1 9 99 255\n",
                    COLORTERM="truecolor")
    reds = [red for (_, y), (red, _) in sorted(lit(screen).items()) if y % 2]
    assert len(reds) == 4 and reds == sorted(set(reds))

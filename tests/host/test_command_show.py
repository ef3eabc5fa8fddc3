# SPDX-License-Identifier: GPL-2.0-only
"""The drawing that linedisp show and the demo share."""

import re

import pytest

from demo import svg
from lib.command import FileDisplay, error, lit, output, run

# The room that makes the painter choose each of its sizes.
ROOMS = [(80, 13), (60, 8), (30, 5)]


def digits(words, segments=7, light=255, marks=""):
    rows = [" ".join(str(light * (word >> bit & 1)) for bit in range(segments + 1))
            for word in words]
    return "\n".join([f"digits {len(words)} {segments}", *rows, marks])


def draw(picture, columns=80, rows=13, mode="pipe", **environment):
    return output(".", str(columns), str(rows), mode, name="draw-sim", stdin=picture.encode(),
                  **environment)


def test_ascii_digits(tmp_path):
    FileDisplay(tmp_path, segments="06 db 4f 66", indicators="colon=1")
    assert output(tmp_path, "show", LANG="C").splitlines() == [
        "            ----       ----",
        "       |        |          |   |    |",
        "       |        |  o       |   |    |",
        "            ----       ----     ----",
        "       |   |       o       |        |",
        "       |   |               |        |",
        "            ----  o    ----"]


def test_a_colon_is_drawn_where_the_layout_has_it(tmp_path):
    display = FileDisplay(tmp_path, layout="8:888:88", segments="00 00 00 00 00 00",
                          indicators="colon=0 led1=1 colon-2=1 led1-2=0")
    assert output(tmp_path, "show", LANG="C").splitlines()[2].index("o") > 30
    display.set(mirror=1)
    assert output(tmp_path, "show", LANG="C").splitlines()[2].index("o") < 15


def test_ascii_pixels_tell_colours_apart(tmp_path):
    FileDisplay(tmp_path, width=2, height=2, pixels=bytes(range(4)), color="red")
    assert output(tmp_path, "show", LANG="C") == "  . #\n  % @\n"


def test_a_point_stands_in_the_gap_before_its_cell():
    picture = "pixels 4 2 255 1\n1001\n0110\npoints 0 1\n"
    assert draw(picture, LANG="C") == "    # .   . #\n  . . # # # .\n"
    assert draw(picture, columns=10) == "   ▀▄▄▄▀\n"


def test_show_draws_the_cells_and_points_that_the_driver_reports(tmp_path):
    display = FileDisplay(tmp_path, width=4, height=2, pixels=bytes([1, 0, 0, 1, 0, 1, 1, 0]),
                          indicators="point1=0 point2=1", rotate=0, mirror=0)
    assert output(tmp_path, "show", LANG="C") == "    # .   . #\n  . . # # # .\n"
    display.set(rotate=180)
    assert output(tmp_path, "show", LANG="C") == "  # . # . #\n  . #   # .\n"


def test_lone_points_are_drawn_in_the_order_of_the_layout(tmp_path):
    FileDisplay(tmp_path, layout="8.8:8.8.", indicators="colon=0 point1=0 point3=1 point4=0")
    assert output(tmp_path, "show", LANG="C").splitlines()[-1].index("o") in range(24, 33)


@pytest.mark.parametrize("segments, columns", [(7, 300), (7, 100), (14, 300), (14, 200)])
def test_each_segment_has_a_place_of_its_own(segments, columns):
    screen = draw(digits([1 << bit for bit in range(segments + 1)], segments), columns, mode="tty")
    pitch = (len(svg.cells(screen)[0]) - 2) // (segments + 1)
    places = [set() for _ in range(segments + 1)]
    for x, y in lit(screen):
        places[(x - 2) // pitch].add(((x - 2) % pitch, y))
    assert all(places) and sum(map(len, places)) == len(set().union(*places))
    (ax, ay), (bx, by), (cx, cy), (dx, dy), (ex, ey), (fx, fy), (_, gy) = (
        [sum(axis) / len(place) for axis in zip(*place)] for place in places[:7])
    assert ay < by == fy < gy < cy == ey < dy and fx == ex < ax == dx < bx == cx


def test_more_light_is_drawn_brighter():
    reds = []
    for light in (0, 1, 16, 64, 255):
        screen = draw(digits([0x7f], light=light), mode="tty", COLORTERM="truecolor")
        reds.append(max(map(int, re.findall(r"8;2;(\d+)", screen))))
    assert reds == sorted(set(reds))


@pytest.mark.parametrize("columns, rows", ROOMS)
def test_nothing_is_wider_than_the_terminal(columns, rows):
    for picture in (digits([0xff] * 32), digits([0x7fff] * 8, 14),
                    "pixels 256 16 255 2\n" + "3" * 4096):
        for mode in ("tty", "live"):
            assert max(map(len, svg.cells(draw(picture, columns, rows, mode)))) <= columns


def test_colour_only_where_it_is_wanted():
    picture = digits([0x7f])
    assert "\033[48;5;" in draw(picture, mode="tty")
    for plain in (draw(picture), draw(picture, mode="tty", NO_COLOR="1"),
                  draw(picture, mode="tty", TERM="dumb")):
        assert "█" in plain and "\033" not in plain


@pytest.mark.parametrize("picture", ["", "digits 65 7", "digits 1 7 0 0", "pixels 9999 9999 1 1",
                                     "pixels 1 1 1 1 4", "pixels 3 1 1 1 000 points 0 0",
                                     "levels 2 1 0", "levels 1 1 256",
                                     digits([0] * 4, marks="mark colon-2 1")])
def test_a_malformed_picture(picture):
    assert "malformed" in error(".", "80", "24", "pipe", name="draw-sim", stdin=picture.encode())


def test_an_unreachable_display_is_drawn_with_an_error(tmp_path):
    FileDisplay(tmp_path, segments="7f 00 00 00", status="unreachable")
    status, out, errors = run(tmp_path, "show")
    assert status == 1 and "█" in out and "does not answer" in errors

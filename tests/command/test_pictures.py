# SPDX-License-Identifier: GPL-2.0-only
"""linedisp image and bar on the simulators' LEDs."""

import signal

import pytest

from lib.images import apng, frame, gif, webp


def movie(make, plays):
    return make(8, 8, [frame("1", ms=200, disposal="clear"), frame("02", ms=600)], plays)


def first_rows(bus):
    return [(view.rows[0][:2], view.ns) for view in bus.frames()]


@pytest.mark.parametrize("make, plays, options, rounds", [
    (gif, 2, "", 2), (apng, 2, "", 2), (webp, 2, "", 2), (gif, 0, "--once", 1)])
def test_an_animation_plays_as_often_as_it_says_and_no_faster(vm, start, make, plays, options,
                                                              rounds):
    display = start("8x8-bicolor")
    display.bus.clear()
    began = vm.now()
    vm.sh(f"cat | linedisp image {options}", stdin=movie(make, plays))
    assert vm.now() - began >= 0.8 * rounds
    assert [row for row, _ in first_rows(display.bus)] == ["10", "02"] * rounds


def test_an_endless_one_outlasts_a_loose_wire_and_ends_with_ctrl_c(vm, start):
    display = start("8x8-bicolor")
    vm.put("/tmp/movie.gif", movie(gif, 0))
    player = vm.spawn("exec linedisp image /tmp/movie.gif")
    display.bus.await_frames(3)
    display.bus.control("connect", 0x70, "off")
    vm.wait_until(lambda: player.output(2), "a complaint")
    display.bus.control("connect", 0x70, "on")
    for row in "10", "02", "10":
        vm.wait_until(lambda: display.bus.rows()[0][:2] == row, "the next frame")
    player.kill(signal.SIGINT)
    result = player.wait()
    assert result.status == 0 and result.stderr.count("does not answer") == 1


def test_a_bar_replaces_the_text(vm, start):
    display = start("7seg", message="12:34")
    vm.sh("linedisp bar 40")
    assert display.bus.shown() == "36 30 00 00"


def test_a_bar_on_the_bar_graph(vm, start):
    display = start("bar-24")
    display["color"] = "green"
    vm.sh("linedisp bar 75")
    assert display.bus.rows() == ["2" * 18 + "0" * 6]

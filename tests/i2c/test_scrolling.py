# SPDX-License-Identifier: GPL-2.0-only
"""Text that doesn't fit."""

import os
import select

import pytest
from lib.seg7 import lit


def frames(display, count):
    return [view.shown for view in display.bus.await_frames(count)]


@pytest.mark.parametrize("text, windows", [
    ("12345", ["----", "1234", "2345", "345 ", "45  ", "5   ", "   1", "  12", " 123", "1234"]),
    ("1.23.45", ["----", "1.23.4", "23.45", "3.45 ", "45  ", "5   ", "   1.", "  1.2", " 1.23."]),
    ("12:34:56", ["12:34.", "2.34.5", "34:56", "4.56 ", "56  "]),
])
@pytest.mark.smoke
def test_text_moves_left_with_its_marks_and_repeats_after_a_gap(display, text, windows):
    display["scroll_step_ms"] = 20
    display.echo(text)
    assert frames(display, len(windows)) == list(map(lit, windows))


def test_a_point_keeps_its_cell_on_a_board_without_points(i2c):
    display = i2c.display("7seg-big")
    display["scroll_step_ms"] = 20
    display.echo("12.34")
    assert frames(display, 3) == ["06 5B 08 4F", "5B 08 4F 66", "08 4F 66 00"]


@pytest.mark.needs("DEBUG_FS")
def test_each_step_takes_its_time_and_one_wake_up(i2c, display):
    display["scroll_step_ms"] = 60
    start = i2c.vm.now()
    display.echo("0123456789")
    before = display.stats()["wakeups"]
    frames(display, 8)
    wakeups = display.stats()["wakeups"] - before
    views = display.bus.frames()
    assert views[7].ns / 1e9 - start >= 7 * 0.059
    assert wakeups <= len(views)


@pytest.mark.needs("DEBUG_FS")
def test_step_0_stops_where_it_is_and_another_step_goes_on(i2c, display):
    display["scroll_step_ms"] = 0
    display.echo("1234A")
    i2c.vm.sleep(0.1)
    assert [view.shown for view in display.bus.frames()] == [lit("1234")]
    display["scroll_step_ms"] = 20
    assert frames(display, 2)[1] == lit("234A")

    display["scroll_step_ms"] = 0
    before = display.stats(), display.bus.shown()
    i2c.vm.sleep(0.1)
    assert (display.stats(), display.bus.shown()) == before


def test_the_same_message_does_not_restart_but_another_does(i2c, display):
    text = "1234 " + "56" * 1000
    display["scroll_step_ms"] = 20
    display.echo(text)
    frames(display, 3)
    display.echo(text)
    display["message"] = text
    assert [view.shown for view in display.bus.history()].count(lit("1234")) == 1
    display.echo(text + "A")
    assert [view.shown for view in display.bus.history()].count(lit("1234")) == 2


def test_rewriting_the_message_faster_than_it_steps_does_not_hold_it_still(i2c, display):
    display["scroll_step_ms"] = 300
    i2c.vm.wait_until(lambda: display.echo("12345") or display.bus.shown() == lit("2345"))


def test_segments_reads_what_is_shown_now(display):
    display["scroll_step_ms"] = 20
    display.echo("1234" + "A6" * 1000)
    frames(display, 3)
    display["scroll_step_ms"] = 0
    assert display["segments"].upper() == display.bus.shown() != lit("1234")


@pytest.mark.needs("DEBUG_FS")
def test_a_dark_display_does_not_wake_to_scroll(i2c, display):
    display["scroll_step_ms"] = 20
    display.echo("0123456789")
    display["brightness"] = 0
    before = display.stats()["wakeups"]
    i2c.vm.sleep(0.2)
    assert display.stats()["wakeups"] == before
    display.bus.clear()
    display["brightness"] = 1
    assert len(set(frames(display, 3))) == 3


@pytest.mark.needs("DEBUG_FS")
@pytest.mark.parametrize("board, direction", [("7seg", "left"), ("8x8", "right")])
def test_once_leaves_a_blank_display_and_no_timer(i2c, board, direction):
    display = i2c.display(board)
    for name, value in (("mode", "once"), ("direction", direction), ("step_ms", 60)):
        display[f"scroll_{name}"] = value
    display.echo("\033[5mAbCdE")
    i2c.vm.wait_until(lambda: display["scroll_rounds"] == "1", "its end")
    i2c.vm.sleep(0.1)
    before = display.stats()
    i2c.vm.sleep(3)
    assert display.stats() == before and not any(display.bus.chip().ram)
    assert set(display["segments"].split()) == {"00"} and display["message"] == "\033[5mAbCdE"


@pytest.mark.checked
def test_a_poll_wakes_for_each_new_count_and_not_between(i2c, display):
    def count():
        rounds.seek(0)
        return int(rounds.read())

    display["scroll_step_ms"] = 200
    with i2c.vm.open(f"{display.path}/scroll_rounds", os.O_RDONLY) as rounds:
        counts = [count()]
        display.echo("1234")
        assert not rounds.poll(select.POLLPRI)
        display.echo("AbCdE")
        while len(counts) < 4:
            assert rounds.poll(select.POLLPRI, 60) & select.POLLPRI
            counts.append(count())
    assert counts == [1, 0, 1, 2]


def test_nothing_runs_off_in_the_dark(i2c, display):
    for name, value in dict(brightness=0, resync_ms=100, scroll_mode="once", scroll_step_ms=50,
                            message="AbCdE").items():
        display[name] = value
    i2c.vm.sleep(1)
    assert (display["scroll_rounds"], display["segments"].upper()) == ("0", lit("AbCd"))
    display["brightness"] = 1
    i2c.vm.wait_until(lambda: display["scroll_rounds"] == "1", "its end")

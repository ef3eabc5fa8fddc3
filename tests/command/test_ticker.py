# SPDX-License-Identifier: GPL-2.0-only
"""linedisp write --wait, from the command to the simulated LEDs."""

import os
import re

import pytest

from lib import sim_i2c
from lib.seg7 import lit

WAIT = "linedisp write --wait"


@pytest.fixture(scope="module")
def board(module_vm):
    return sim_i2c.start(module_vm)


@pytest.fixture
def display(board):
    if not board.vm.exists(board.path):
        board.vm.write("/sys/bus/i2c/drivers/ht16k33_seg/bind", "1-0070")
    board.bus.control("dead", "off")
    for name, value in dict(message="", resync_ms=0, scroll_mode="loop", scroll_direction="left",
                            scroll_step_ms=50, scroll_pause_ms=0).items():
        board[name] = value
    board.bus.clear()
    return board


def seconds_shown(display):
    """For each picture, the longest that it stayed."""
    views, found = display.bus.frames(), {}
    for view, end in zip(views, [*(view.ns for view in views[1:]), display.vm.now() * 1e9]):
        found[view.shown] = max(found.get(view.shown, 0), (end - view.ns) / 1e9)
    return found


@pytest.mark.parametrize("mode, direction", [("loop", "left"), ("once", "right"),
                                             ("bounce", "left")])
def test_each_line_is_seen_whole_in_turn(display, mode, direction):
    """The lines differ only in numbers, so that each would take over the place of the last."""
    display["scroll_mode"], display["scroll_direction"] = mode, direction
    display.echo("A99999")
    display.vm.sh(WAIT, "A12345\r\n\r\nA67890\r\nA24680")

    windows = [lit(line[at:at + 4]) for line in ("A12345", "A67890", "A24680")
               for at in ((0, 1, 2) if direction == "left" else (2, 1, 0))]
    seconds = seconds_shown(display)
    assert [shown for shown in seconds if shown in windows] == windows
    assert min(seconds[shown] for shown in windows) > 0.04
    assert display["message"] == "A24680"


def test_a_line_that_fits_stays_long_enough_to_read(display):
    display["scroll_pause_ms"] = 400
    display.vm.put("/tmp/lines", "1111\n2222\n\n")
    display.vm.sh(f"{WAIT} < /tmp/lines")
    seconds = seconds_shown(display)
    assert list(seconds) == [lit("1111"), lit("2222")] and min(seconds.values()) >= 2.09


def test_a_positioned_line_keeps_the_other_cells(display):
    display.echo("1234")
    display.vm.sh(WAIT, "\033[3G7\n")
    assert list(seconds_shown(display)) == [lit("1234"), lit("1274")]


def test_it_sleeps_while_the_line_scrolls(display):
    def switches():
        status = display.vm.read(f"/proc/{ticker.pid}/status")
        return re.search(r"State:\s(.)", status)[1], re.findall(r"ctxt_switches:\s(\d+)", status)

    ticker = display.vm.spawn(f"exec {WAIT} {'AbCd' * 1000}")
    display.bus.await_frames(5)
    before = switches()
    display.vm.sleep(2)
    assert switches() == before and before[0] == "S"

    display["scroll_step_ms"] = 0
    result = ticker.wait()
    assert result.status == 1 and "scrolling is off" in result.stderr


def test_with_scrolling_off_only_a_line_that_fits_is_seen(display):
    display["scroll_step_ms"] = 0
    result = display.vm.run(WAIT, "1234\nAbCdE\n5678\n")
    assert result.status == 1 and "scroll_step_ms" in result.stderr
    assert list(seconds_shown(display)) == [lit("1234"), lit("AbCd")]


@pytest.mark.parametrize("line, other", [
    ("AbCdE" * 100, "12"), ("AbCdE" * 100, "EdCbA" * 800), ("1234", "12"), ("\033[3G7", "1234")],
    ids=["by a still line", "by a long line", "while it stands", "its cell"])
def test_a_line_that_is_overwritten_ends_it_with_1(display, line, other):
    ticker = display.vm.spawn(f"exec {WAIT} '{line}'")
    display.vm.wait_until(display.bus.frames)
    display.vm.sleep(0.3)
    start = display.vm.now()
    display.echo(other)
    result = ticker.wait()
    assert result.status == 1 and "another program" in result.stderr
    assert display.vm.now() - start < 20


def test_a_line_that_reads_back_otherwise_is_not_taken_for_overwritten(display):
    display.vm.sh(WAIT, "\ufeff\n12\b3\033[K\n\033[4Gé\n")
    assert display["message"] == "  1e"


def test_a_broken_file_shows_nothing(display):
    display.vm.put("/tmp/lines", b"1111\n2222\n\0\n")
    assert "NUL" in display.vm.run(f"{WAIT} < /tmp/lines").stderr
    assert not display.bus.frames()


@pytest.mark.parametrize("line, pause_ms, seconds", [("AbCdE", 10**8, 1), ("1", 10**8, 1),
                                                     ("1", 0, 3)],
                         ids=["scrolling", "standing", "waiting-for-input"])
def test_it_ends_when_the_display_goes(display, line, pause_ms, seconds):
    vm = display.vm
    display["scroll_pause_ms"] = pause_ms
    vm.sh("rm -f /tmp/pipe; mkfifo /tmp/pipe")
    with vm.open("/tmp/pipe", os.O_RDWR | os.O_CLOEXEC) as pipe:
        ticker = vm.spawn(f"exec {WAIT} < /tmp/pipe")
        pipe.write(f"{line}\n")
        vm.wait_until(lambda: display["message"] == line)
        vm.sleep(seconds)
        vm.write("/sys/bus/i2c/drivers/ht16k33_seg/unbind", "1-0070")
        result = ticker.wait()
    assert (result.status, result.stderr) == (1, "linedisp: linedisp0 is gone\n")


def test_it_sits_out_a_short_outage_but_not_a_long_one(display):
    vm = display.vm
    display["scroll_mode"] = "once"
    display.bus.control("dead", "on")
    ticker = vm.spawn(f"exec {WAIT} AbCdE")
    vm.sleep(1)
    display.bus.control("dead", "off")
    assert ticker.wait().status == 0
    assert {lit("AbCd"), lit("bCdE")} <= set(seconds_shown(display))

    display.bus.control("dead", "on")
    result = vm.run(f"{WAIT} AbCdE")
    assert result.status == 1 and "does not answer" in result.stderr

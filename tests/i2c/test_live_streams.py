# SPDX-License-Identifier: GPL-2.0-only
"""Programs that keep the file open, fail, seek, die, or write more than sysfs takes at once."""

import errno
import os
import random
import signal

import pytest
from lib.display import refused
from lib.seg7 import lit

MESSAGE = "/sys/class/linedisp/linedisp0/message"


def shown_since_clear(display):
    return [view.shown for view in display.bus.frames()]


def test_a_counter_that_does_not_fit_goes_on_scrolling(i2c, display):
    i2c.vm.put("/tmp/count", "".join(f"{number}\n" for number in range(10000, 10045)))
    i2c.vm.sh("paced_write /dev/linedisp /tmp/count 6 100000")
    windows = shown_since_clear(display)
    assert windows[:8] == list(map(lit, ["----", "1000", "0004", "004 ", "04  ", "4   ", "   1",
                                         "  10"]))


def test_a_line_in_two_writes_scrolls_through(i2c, display):
    i2c.vm.sh("for i in $(seq 41 46); do printf 'CPU HEAd '; echo $i; sleep 1; done >/dev/linedisp")
    assert {lit("HEAd"), lit("d 43")} <= set(shown_since_clear(display))


@pytest.mark.parametrize("before, text, shown", [("", "12", "  12"), ("1", "2", "  12"),
                                                 ("0\n1", "2\n3", "  12")])
@pytest.mark.parametrize("earlier_writes", [0, 20])
def test_a_write_that_failed_shows_once_when_tried_again(display, earlier_writes, before, text,
                                                         shown):
    with display.open() as file:
        for data in ["8\n"] * earlier_writes + [before]:
            file.write(data)
        display.bus.control("dead", "on")
        for _ in range(2):
            with refused(errno.EIO):
                file.write(text)
        display.bus.control("dead", "off")
        file.write(text)
        assert display.bus.shown() == lit(shown)


def write_with_outages(display, pieces):
    """Each piece is some bytes, and whether the bus is dead for them."""
    with display.open() as file:
        for data, dead in pieces:
            display.bus.control("dead", "on" if dead else "off")
            try:
                file.write(data)
            except OSError as error:
                assert dead and error.errno == errno.EIO
    display.bus.control("dead", "off")
    display.vm.wait_until(lambda: display["status"] == "ok")


@pytest.mark.parametrize("pieces, shown", [
    ([("1", False), ("C\n", True), ("2", False), ("C\n", False)], "  2C"),
    ([(data, True) for value in range(21, 26) for data in (str(value), "C\n")], " 25C"),
    ([(data, True) for value in range(21, 26) for data in (str(value), "C AbCdEF\n")], "25C "),
    ([("1", True), ("", False), ("12\n", False)], "  12"),
    ([("8" * 300 + "\n1", True), ("8" * 300 + "\n12\n", False)], "  12"),
    ([("12", True), ("13\n", False)], "1213"),
], ids=["end", "all", "scrolling", "longer retry", "long retry", "no retry"])
def test_a_write_that_failed_is_part_of_its_line(display, pieces, shown):
    display["scroll_step_ms"] = 100000
    write_with_outages(display, pieces)
    assert display.bus.shown() == lit(shown)


@pytest.mark.parametrize("streams", [8, pytest.param(200, marks=pytest.mark.slow)])
def test_any_cuts_and_failures_end_as_the_whole_stream_does(display, streams):
    rng = random.Random(5)
    for _ in range(streams):
        # No character comes twice, so that no write passes for a retry.
        digits = "".join(rng.sample("0123456789", 9))
        text, pieces = f"{digits[:3]}A\r{digits[3:6]}b\f{digits[6:]}C\n", []
        while text:
            size, dead = rng.randint(1, 6), rng.random() < 0.5
            pieces.append((text[:size], dead))
            text = text[size:]
        write_with_outages(display, pieces)
        assert display.bus.shown() == lit(f"{digits[6:]}C"), pieces


def test_a_writer_that_gives_up_leaves_no_half_line(i2c, display):
    with display.open() as file:
        file.write("100\n10")
        display.bus.control("dead", "on")
        with refused(errno.EIO):
            file.write("1\n102\n10")
    display.bus.control("dead", "off")
    i2c.vm.wait_until(lambda: display["status"] == "ok")
    assert display.bus.shown() == lit(" 102")


def test_the_last_piece_of_a_picture_can_be_tried_again(i2c):
    display = i2c.display("8x8")
    with i2c.vm.open(f"{display.path}/pixels") as file:
        file.write(bytes(32))
        display.bus.control("dead", "on")
        with refused(errno.EIO):
            file.write(b"\1" * 32)
        display.bus.control("dead", "off")
        file.write(b"\1" * 32)
    assert display.bus.rows() == ["0" * 8] * 4 + ["1" * 8] * 4


def test_a_passing_nak_goes_unnoticed_in_a_stream(i2c, display):
    with display.open() as file:
        for number in range(1000, 1020):
            display.bus.control("nak", "transfer", number % 2)
            file.write(f"{number}\n")
            assert display.bus.shown() == lit(str(number))
    assert i2c.messages() == []


def test_pwrite_at_0_starts_a_new_line(i2c, display):
    i2c.vm.put("/tmp/values", "121314")
    i2c.vm.sh("paced_write /dev/linedisp /tmp/values 2 0")
    assert shown_since_clear(display) == [lit("  12"), lit("  13"), lit("  14")]


def test_only_a_seek_to_0_starts_a_new_line(display):
    with display.open() as file:
        file.write("1")
        for whence in (os.SEEK_CUR, os.SEEK_END):
            file.seek(0, whence)
        file.write("2")
        assert display["message"] == "12"

        file.seek(0)
        file.write("3")
        file.seek(0)
        assert file.read() == b"3\n"
        file.write("4")
        assert display["message"] == "4"

        with refused(errno.EMSGSIZE):
            file.write("8" * 5000)
        file.seek(0)
        file.write("5")
        assert display["message"] == "5"


def test_a_read_after_a_write_gives_the_message(display):
    with display.open() as file:
        for data, message in (("1234\n", b"1234\n"), ("5", b"5\n"), ("6", b"56\n")):
            file.write(data)
            assert (file.read(), file.read()) == (message, b"")


@pytest.mark.parametrize("number", [signal.SIGKILL, signal.SIGTERM], ids=lambda each: each.name)
def test_a_killed_writer_leaves_no_half_line(i2c, display, number):
    writer = i2c.vm.spawn(r"exec > /dev/linedisp; printf '100\n10'; exec sleep 999")
    i2c.vm.wait_until(lambda: display["message"] == "100")
    writer.kill(number)
    assert (writer.wait().status, display["message"]) == (-number, "100")


@pytest.mark.parametrize("ending, after, message", [
    ("kill -9 $$", "", "100"), ("kill -9 $$", "echo 7", "7"), ("exit 1", "", "10")])
def test_nor_where_its_parent_holds_the_file(i2c, display, ending, after, message):
    i2c.vm.run(f"exec > /dev/linedisp; sh -c 'printf \"100\\n10\"; {ending}'\n{after}\nexit")
    assert display["message"] == message


def test_a_killed_bystander_cuts_no_line(i2c, display):
    i2c.vm.run(r"exec > /dev/linedisp; printf '100\n10'; sh -c 'kill -9 $$'; echo 1")
    assert display["message"] == "101"


@pytest.mark.parametrize("line", ["12345\n", "\r12345"], ids=["lines", "meter"])
def test_a_caught_signal_ends_a_huge_write_at_a_line_end(i2c, display, line):
    written = int(i2c.vm.sh(f"signalled_writev '{line}'"))
    assert 0 < written < 2 ** 22 and written % len(line) == line.startswith("\r")
    assert display["message"] == "12345"


@pytest.mark.parametrize("size", [4096, 4097, 9000])
@pytest.mark.checked
def test_sysfs_refuses_a_write_that_it_may_have_cut(i2c, display, size):
    display.echo(42)
    with i2c.vm.open(MESSAGE, os.O_WRONLY) as file:
        with refused(errno.EMSGSIZE):
            file.write("\n" * 4094 + "12".ljust(size - 4094, "\n"))
        assert display["message"] == "42" and "/dev/linedisp0" in i2c.complaint()
        file.write("34\n")
    assert display["message"] == "34"


@pytest.mark.checked
def test_sysfs_takes_the_longest_line_with_its_end(display):
    display["message"] = "8" * 4095
    assert display.vm.read(display.node) == "8" * 4095 + "\n"

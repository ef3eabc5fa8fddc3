# SPDX-License-Identifier: GPL-2.0-only
"""Zones as devices: their nodes and attributes, their changes, and their end."""

import errno
import os
import select

import pytest
from lib import fonts
from lib.display import read_at, refused, zones
from lib.seg7 import lit

WIDE = dict(board="16x8", addrs=(0x70, 0x71))


def files(display):
    return set(display.vm.sh(f"cd {display.path}; find * -maxdepth 0 -type f").split())


@pytest.mark.checked
@pytest.mark.smoke
def test_two_programs_share_four_digits(display):
    display.echo("8888")
    left, right = zones(display, "left=2+0 right=2+2")
    assert (display["zones"], display.bus.shown()) == ("left=2+0 right=2+2", lit("8888"))
    left.echo("12:")
    right["message"] = 34
    assert display.bus.shown() == lit("12:34") and display["segments"] == "06 5b 4f 66"
    assert (left["layout"], right["num_chars"], right["segments"]) == ("8.8.:", "2", "4f 66")

    display["hex0"] = 0x4007
    assert display.bus.shown() == lit("0007")
    assert (right["message"], right["segments"], right["covered"]) == ("34", "3f 07", "1")
    right["segments"] = "40"
    assert display.bus.shown() == lit("12:- ")

    display["zones"] = ""
    assert display.vm.sh("ls /sys/class/linedisp; echo /dev/linedisp*").split() == [
        "linedisp0", "/dev/linedisp", "/dev/linedisp0"]


def test_a_zone_has_its_own_attributes_and_starts_with_the_displays_values(i2c):
    display = i2c.display("8x8-bicolor", range(0x70, 0x74), label="hall")
    values = dict(color="green", align="center", scroll_step_ms="70", scroll_pause_ms="9",
                  scroll_mode="bounce", scroll_direction="right", font="5x7")
    for name, value in values.items():
        display[name] = value
    tall, low = zones(display, "tall=4x7+0+1 low=27x5+5+2")
    assert files(low) == {*values, *"""message segments hex0 hex1 pixels width height num_chars
        layout scroll_rounds covered label dev uevent""".split()}
    assert {name: tall[name] for name in values} == values
    assert [low[name] for name in ("font", "width", "height", "label")] == [
        "3x5", "27", "5", "hall.low"]

    tall["color"] = "red"
    assert (display["color"], low["color"]) == ("green", "green")
    with refused(errno.EINVAL):
        low["font"] = "5x7"
    assert "it has 7 rows, and the zone 5" in i2c.complaint()


@pytest.mark.parametrize("mounting", [{}, {"rotate": 180}, {"mirror": 1}, {"rows": 2, "rotate": 90},
                                      {"board_order": "1,0"}], ids=str)
def test_a_zone_is_where_the_reader_sees_it(i2c, mounting):
    display = i2c.display(**WIDE, **mounting)
    width, height = int(display["width"]), int(display["height"])
    picture = bytearray(width * height)
    picture[width + 5], picture[2 * width + 7] = 1, 1
    display["pixels"] = bytes(picture)
    expected = display.bus.rows()

    display["pixels"] = bytes([1]) * len(picture)
    zone, = zones(display, "a=3x2+5+1")
    assert zone.read_bytes("pixels") == bytes([1]) * 6
    zone["pixels"] = bytes([1, 0, 0, 0, 0, 1])
    assert display.bus.rows() == expected and display.read_bytes("pixels") == picture
    with zone.vm.open(f"{zone.path}/pixels") as file:
        assert [read_at(file, offset, 3) for offset in (2, 5, 6)] == [b"\0\0\0", b"\1", b""]
    with refused(errno.EINVAL):
        zone["pixels"] = bytes(7)


@pytest.mark.parametrize("name, value, cause", [
    ("zones", "a=8x8+0+0 b=8x8+7+0", "zones refused: b overlaps a"),
    ("zones", "new=8x8+25+0", "zones refused: new sticks out of the 32x8 pixels"),
    ("zones", "a=1x1+0+0 a=1x1+1+1", "zones refused: two are named a"),
    ("rotate", 90, "rotate refused: a zone would stick out"),
])
def test_a_refusal_has_its_cause_and_changes_nothing(i2c, name, value, cause):
    display = i2c.display(**WIDE)
    zone, = zones(display, "a=16x8+0+0")
    zone.echo("1")
    before = display.bus.rows()
    with refused(errno.EINVAL):
        display[name] = value
    assert cause in i2c.complaint()
    assert (display["zones"], display["rotate"], display.bus.rows()) == ("a=16x8+0+0", "0", before)
    assert i2c.vm.sh("echo /dev/linedisp0.*") == f"{zone.node}\n"


@pytest.mark.checked
def test_a_zone_that_keeps_its_name_keeps_all_else(display):
    kept, gone = zones(display, "kept=2+0 gone=2+2")
    kept["align"] = "left"
    with kept.open() as staying, gone.open() as going:
        staying.write("1")
        going.write("2\nhalf")
        zones(display, "new=1+0 kept=3+1")
        assert display.bus.shown() == lit(" 1  ")
        staying.write("23\n")
        assert display.bus.shown() == lit(" 123") and not display.vm.exists(gone.node)

        # A new zone of that name is another.
        zones(display, "gone=4+0")
        assert going.poll(0, 0) & select.POLLHUP
        for action in (lambda: going.write("3\n"), lambda: going.read(9)):
            with refused(errno.ENODEV):
                action()
    assert (gone["message"], display.bus.shown()) == ("", lit("    "))


@pytest.mark.checked
@pytest.mark.parametrize("how", ["zones", "unbind"])
def test_those_who_wait_on_a_zone_learn_that_it_is_gone(display, how):
    vm, (zone,) = display.vm, zones(display, "a=2+0")
    waiters = [vm.spawn(rf"printf '\033[99wA\n' | dd of={zone.node} conv=fsync")]
    vm.wait_until(lambda: display.bus.shown() == lit("A   "))
    display.bus.control("stall", "on")
    vm.spawn(f"echo 1 > {display.path}/brightness")
    waiters += [vm.spawn(f"echo 1 | dd of={path}") for path in (zone.node, f"{zone.path}/message")]
    vm.sleep(1)
    assert all(waiter.running() for waiter in waiters)

    remover = vm.spawn(f"echo > {display.path}/zones" if how == "zones" else
                       f"echo 1-0070 > {display.path}/device/driver/unbind")
    assert all("No such device" in waiter.wait().stderr for waiter in waiters)
    display.bus.control("stall", "off")
    assert remover.wait().status == 0 and not vm.exists(zone.path)


def test_each_zone_counts_its_own_rounds(display):
    ticker, still = zones(display, "ticker=3+0 still=1+3")
    still.echo("1")
    ticker.echo("AbCd")
    with display.vm.open(f"{ticker.path}/scroll_rounds", os.O_RDONLY) as rounds:
        assert (read_at(rounds), still["scroll_rounds"]) == (b"0\n", "1")
        assert rounds.poll(select.POLLPRI, 5) and read_at(rounds) == b"1\n"


def test_only_the_scrolling_zones_bytes_go_on_the_wire(display):
    still, ticker = zones(display, "still=2+0 ticker=2+2")
    still.echo("12")
    ticker.echo("AbCdEF")
    display.bus.clear()
    display.vm.sleep(5)
    sent = [bytes.fromhex(message) for message in display.bus.sent()]
    assert len(sent) >= 8 and min(message[0] for message in sent) == 6


@pytest.mark.parametrize("fault", [
    "outage", pytest.param("suspend", marks=pytest.mark.needs("PM_DEBUG"))])
def test_zones_come_back(display, fault):
    left, right = zones(display, "left=2+0 right=2+2")
    left.echo("12")
    if fault == "outage":
        display.bus.control("dead", "on")
        with refused(errno.EIO):
            right.echo("34")
        zones(display, "right=2+2 left=2+0")
        display.bus.control("dead", "off")
    else:
        right.echo("34")
        display.bus.control("sleep-cuts-power", "on")
        display.vm.suspend()
    display.vm.wait_until(lambda: display.bus.shown() == lit("1234"))


@pytest.mark.checked
@pytest.mark.needs("FW_LOADER")
def test_a_zone_keeps_a_font_file_that_its_display_lets_go(i2c):
    display = i2c.display("8x8")
    fonts.install(i2c.vm, "dot", fonts.psf2({"x": ["1"]}))
    display["font"] = "dot"
    zone, = zones(display, "a=1x1+7+7")
    display.write("\033[1wx\n")
    display["font"] = "5x7"
    i2c.vm.sh(f"rm -r {fonts.FOLDER}")
    zone.echo("x")
    i2c.vm.wait_until(lambda: display.bus.rows() == ["0" * 8] * 7 + ["00000001"])


def test_a_zone_gets_the_group_that_may_change_the_zones(display):
    def access(zone):
        return display.vm.sh(f"stat -c '%G %a' {zone.node} {zone.path}/message "
                             f"{zone.path}/uevent").splitlines()

    assert access(*zones(display, "a=2+0")) == ["root 600", "root 644", "root 644"]
    display.vm.sh(f"chgrp video {display.path}/zones; chmod 660 {display.path}/zones")
    assert access(*zones(display, "b=2+0")) == ["video 660", "video 660", "video 644"]

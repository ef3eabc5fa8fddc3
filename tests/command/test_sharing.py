# SPDX-License-Identifier: GPL-2.0-only
"""set, alert and clear; each subcommand on a zone; and a container."""

import pytest
from lib import images
from lib.display import zones
from lib.seg7 import lit


def refusal(vm, line):
    result = vm.run(line)
    assert (result.status, result.stdout, result.stderr.count("\n")) == (1, "", 1), result
    return result.stderr


@pytest.fixture
def conf(vm):
    yield "/etc/linedisp.conf"
    vm.sh("rm -f /etc/linedisp.conf*")


def test_set_prints_what_it_takes(vm, start):
    display = start("8x8-bicolor")
    vm.sh("linedisp set brightness=3 'zones=a=4x8+0+0 b=4x8+4+0'; linedisp -d b set color=green")
    printed = vm.sh("linedisp set")
    assert {"brightness=3", "zones=a=4x8+0+0 b=4x8+4+0"} < set(printed.splitlines())
    assert vm.sh("linedisp -d b set").splitlines()[:3] == ["font=5x7", "color=green", "align=auto"]
    vm.sh("xargs -0 linedisp set", printed.replace("\n", "\0"))
    assert vm.sh("linedisp set") == printed

    writable = vm.sh(f"cd {display.path}; find * -maxdepth 0 -type f -perm -200").split()
    assert set(writable) - {line.partition("=")[0] for line in printed.splitlines()} == {
        "message", "segments", "pixels", "alerts", "map_seg7", "uevent"}


def test_a_refused_setting_puts_the_earlier_ones_back(vm, start, conf):
    display = start("7seg")
    zone, = zones(display, "a=2+2")
    zone["align"], zone["message"] = "left", 7
    before = vm.sh("linedisp set; linedisp -d a set")
    for line, cause in (
            ("set --save brightness=1 zones= message=5 align=middle", "takes auto, left, right"),
            ("set brightness=1 scrol_mode=once", "did you mean scroll_mode?"),
            ("set font=5x7", "no setting 'font'"), ("set ../uevent=add", "no setting"),
            ("-d a set align=right brightness=1", "of the whole display")):
        assert cause in refusal(vm, f"linedisp {line}")
        assert vm.sh("linedisp set; linedisp -d a set") == before
        assert display.bus.shown() == lit("  7 ") and not vm.exists(conf)


@pytest.mark.parametrize("on_top", ["display", "zone"])
@pytest.mark.parametrize("alert", ["", "\033[9wA\n"], ids=["plain", "alert"])
def test_putting_back_keeps_what_was_on_top(vm, start, on_top, alert):
    display = start("7seg")
    zone, = zones(display, "a=2+0")
    zone.echo("1")
    (display if on_top == "display" else zone).write(f"2\n{alert}")
    for line in "set zones= mirror=2", "-d a set message=3 align=no", "set segments=7f mirror=2":
        refusal(vm, f"linedisp {line}")
    display["alerts"] = 0
    assert display.bus.shown() == lit("   2" if on_top == "display" else " 2  ")


def test_the_night_ends_with_the_clocks_zone(vm, start, set_time):
    display = start("7seg")
    zones(display, "a=4+0")
    set_time("2026-01-01 23:00:58")
    clock = vm.spawn("exec linedisp -d a clock --night 22:00-07:00=1")
    vm.wait_until(lambda: display.bus.chip().duty == 1, "the night")
    display["zones"] = ""
    assert "is gone" in clock.wait().stderr and display["brightness"] == "16"


def test_saved_settings_load_whatever_their_order(vm, start, conf):
    display = start("16x8")
    vm.sh("""linedisp set --save zones=a=8x8+8+0 brightness=2
        linedisp set --save zones= rotate=90 zones=a=8x8+0+8 brightness=""")
    assert display["brightness"] == "2"
    vm.put(conf, "[0]\nzones = a=8x8+0+8\nbrightness = 99\nrotate = 90\n[1]\nmirror = 1\n")
    vm.sh("linedisp set zones= rotate=0")
    assert "line 3: linedisp0 refuses brightness='99'" in refusal(vm, "linedisp set --load")
    assert (display["zones"], display["mirror"]) == ("a=8x8+0+8", "0")


def test_alert_waits_for_its_own_end(vm, start):
    display = start("7seg")
    display.echo("1")
    vm.sh("linedisp alert --for 2 AA")
    waiter = vm.spawn("linedisp alert --wait --for 1 b b")
    vm.wait_until(lambda: display["alerts"] == "2")
    vm.sh("linedisp alert --for 60 C; linedisp clear")
    assert waiter.wait().status == 0 and display.bus.shown() == lit("C   ")
    assert lit("b b ") in [view.shown for view in display.bus.frames()]
    vm.sh("linedisp set alerts=0")
    assert display.bus.shown() == lit("    ")


def test_no_line_of_input_is_lost_to_a_full_queue(vm, start):
    display = start("7seg")
    display["resync_ms"] = 0
    display.write("\033[1wA\n" * 32)
    assert "too many alerts" in refusal(vm, "linedisp alert b")
    vm.sh("{ seq 20; echo; seq 21 40; } | linedisp alert --for 1 --wait", timeout=120)
    shown = [view.shown for view in display.bus.frames() if view.shown != lit("    ")]
    assert shown[-40:] == [lit(f"{number:4}") for number in range(1, 41)]


def test_a_ticker_loses_no_line_to_an_alert(vm, start):
    display = start("7seg")
    ticker = vm.spawn("printf '1\\n2\\n3\\n' | linedisp write --wait")
    vm.wait_until(lambda: display["message"] == "1")
    vm.sh("linedisp alert --for 10 A")
    assert ticker.wait().status == 0
    assert [view.shown for view in display.bus.frames()][-4:] == [
        lit(text) for text in ("A   ", "   1", "   2", "   3")]


def test_each_subcommand_works_on_a_zone_of_digits(vm, start):
    display = start("7seg", 2, label="hall")
    left, right = zones(display, "left=4+0 right=4+4")
    left.echo("8")
    for line, shown in (
            ("-d right write --wait 12", "  12"), ("-d 0.right number 3.14159", "3.142"),
            ("-d hall.right clear", "    "), ("-d linedisp0.right write 1:23", " 1:23")):
        vm.sh(f"linedisp {line}")
        assert display.bus.shown() == f"{lit('   8')} {lit(shown)}"
    for text, is_same in (("123", False), ("1:23", True)):
        left.echo(text)
        pictures = {vm.sh(f"linedisp -d {zone.node} show") for zone in (left, right)}
        assert (len(pictures) == 1) == is_same

    before = display.bus.shown()
    for name in ("0", "left"):
        assert "Done" in vm.sh(f"linedisp -d {name} test --step-ms 0")
        assert display.bus.shown() == before and right["covered"] == "0"
    display.echo("5")
    vm.sh("linedisp -d left test --step-ms 0; linedisp -d left doctor")
    assert (display["message"], left["covered"]) == ("5", "1")

    vm.sh("linedisp -d right bar 50")
    assert right["segments"] == "36 36 00 00"
    assert [line.split() for line in vm.sh("linedisp list").splitlines()[2:]] == [
        ["linedisp0.left", "7seg", "4+0", "ok", "linedisp0", "hall.left"],
        ["linedisp0.right", "7seg", "4+4", "ok", "linedisp0", "hall.right"]]


def test_each_subcommand_works_on_a_zone_of_pixels(vm, start):
    display = start("16x8", 2)
    icon, time = zones(display, "icon=4x8+0+0 time=28x8+4+0")
    vm.sh("linedisp -d icon image --fit", images.gif(1, 2, [images.frame("1/1")]))
    vm.sh("linedisp -d time bar 50")
    assert display.bus.rows() == ["1" * 18 + "0" * 14] * 8
    assert [len(row.split()) for row in vm.sh("linedisp -d icon show").splitlines()] == [4] * 8

    vm.sh("linedisp -d time font 3x5; linedisp -d icon font 5x7; linedisp -d time clock --once")
    assert (time["font"], display["font"], time["scroll_rounds"]) == ("3x5", "5x7", "1")
    assert "6x14 needs 14 rows" in refusal(vm, "linedisp font 6x14")


@pytest.mark.parametrize("align, margins", [("auto", (7, 8)), ("left", (0, 15))])
def test_the_clock_is_centred_unless_align_is_set(vm, start, align, margins):
    display = start("16x8", 2, font="3x5")
    display["align"] = align
    vm.sh("linedisp clock --once --format 88:88")
    row = display.bus.rows()[1]
    assert (row.index("1"), row[::-1].index("1"), display["align"]) == (*margins, align)


def test_a_clock_that_does_not_fit_names_a_font(vm, start):
    display = start("16x8", 2)
    display.echo("old")
    for options in ("--seconds", "--format %T"):
        assert "fits in the font 3x5" in refusal(vm, f"linedisp clock {options}")
        assert (display["font"], display["message"]) == ("5x7", "old")

    result = vm.run("linedisp clock --once --format %d.%m.%y")
    assert result.status == 0 and "fits in the font 3x5" in result.stderr
    assert (display["font"], display["scroll_rounds"]) == ("5x7", "0")
    assert vm.run("linedisp clock --once --format '%F is today'").stderr == ""


@pytest.mark.parametrize("sysfs", [False, True])
@pytest.mark.parametrize("node", ["linedisp", "linedisp0.b"])
def test_a_container_needs_only_the_node(vm, start, sysfs, node):
    display = start("7seg")
    zone, = zones(display, "b=4+0")
    target = zone if "." in node else display
    vm.sh(f"mkdir -p /tmp/root/dev /tmp/root/sys; cp /usr/bin/linedisp /tmp/root; "
          f"cp -a /dev/{node} /tmp/root/dev/linedisp")
    if sysfs:
        vm.sh("mount --bind /sys /tmp/root/sys")
    try:
        inside = "chroot /tmp/root /linedisp"
        vm.sh(f"{inside} clock --once --format 12:34")
        assert display.bus.shown() == lit("12:34")
        vm.sh(f"{inside} write 5; {inside} alert --for 1 --wait A")
        assert (target["message"], display.bus.frames()[-2].shown) == ("5", lit("A   "))
        if not sysfs:
            assert "no /sys/class/linedisp" in refusal(vm, f"{inside} number 1")
    finally:
        vm.run("umount /tmp/root/sys")

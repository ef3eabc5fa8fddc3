# SPDX-License-Identifier: GPL-2.0-only
"""list, show, write, number, image and clock, from the command to the simulated LEDs."""

import os
import signal
import struct

import pytest

from lib import command, fonts, sim_gpio, sim_i2c


def refusal(vm, line, stdin=b""):
    result = vm.run(line, stdin)
    assert (result.status, result.stdout, result.stderr.count("\n")) == (1, "", 1), result
    return result.stderr


def wait_for(display, shown):
    display.vm.wait_until(lambda: display.bus.shown() == shown, shown)


def pipe_into(vm, line):
    vm.sh("mkfifo /tmp/pipe")
    pipe = vm.open("/tmp/pipe", os.O_RDWR | os.O_CLOEXEC)
    return pipe, vm.spawn(f"exec {line} < /tmp/pipe")


def test_list(vm):
    sim_i2c.start(vm, "14seg", (0x70, 0x71))
    sim_gpio.start(vm, sim_gpio.SURE)
    head, first, second = map(str.split, vm.sh("linedisp list").splitlines())
    assert head == ["DISPLAY", "BOARD", "SIZE", "STATUS", "DEVICE"]
    assert first == ["linedisp0", "14seg", "8", "ok", "1-0070"]
    assert second[:4] == ["linedisp1", "sure-3216", "32x16", "ok"]


@pytest.mark.parametrize("board, chips, text", [
    ("7seg", 2, "1.2:3456:78."), ("7seg-big", 1, "12:34"), ("7seg-8", 1, "0123.4567"),
    ("14seg", 1, "W.XK+"), ("qwiic", 1, "AM:Z.*"), ("8x8-bicolor", 2, "\033[32mF\033[33mj"),
    ("grove-4", 1, "XM:K"), ("bar-24", 1, "## \033[32m#"),
    ("16x8-wing", 1, "R2"), ("sure-3216", 1, "1\033[32m2:3\033[33m4"), ("mux", 1, "-1.25"),
])
def test_show_draws_what_the_simulator_sees(vm, start, board, chips, text):
    display = start(board, chips)
    display["scroll_step_ms"] = 0
    blank = vm.sh("LANG=C linedisp show")
    display.echo(text)
    seen = command.output(".", "80", "23", "pipe", name="draw-sim", LANG="C",
                          stdin=display.picture().encode())
    assert vm.sh("LANG=C linedisp show") == seen != blank


@pytest.mark.needs("LEDS_CLASS")
def test_show_draws_the_leds_of_a_led_and_key(vm, start):
    display = start("tm1638-led-key")
    display.led("led8")["brightness"] = 1
    vm.wait_until(display.sim.marks, "the LED")
    top, *rest = vm.sh("LANG=C linedisp show").split("\n")
    assert top.index("o") > 70 and not "".join(rest).strip()


def test_list_names_a_kits_board_with_its_chip(vm, start):
    start("max7219-icstation")
    head, line = vm.sh("linedisp list").splitlines()
    assert line.split() == ["linedisp0", "max7219-icstation", "8x8", "ok", "max7219_spi"]
    assert head.index("SIZE") == line.index("8x8")


def test_show_needs_no_permission(vm, start):
    start("7seg", message="12:34")
    assert vm.sh("su nobody -c 'linedisp show'") == vm.sh("linedisp show")
    assert "no permission" in refusal(vm, "su nobody -c 'linedisp write 1'")


def test_show_watch_draws_each_change_until_the_display_goes(vm, start):
    display = start("7seg", message="1")
    pictures = [vm.sh("linedisp show")]
    watch = vm.spawn("exec linedisp show --watch")
    vm.wait_until(lambda: watch.output() == pictures[0], "the first picture")
    display.echo("2")
    pictures.append(vm.sh("linedisp show"))
    vm.wait_until(lambda: watch.output().endswith(pictures[1]), "the second picture")
    display.bus.control("remove")
    result = watch.wait()
    assert (result.status, result.stderr) == (1, "linedisp: linedisp0 is gone\n")


def test_write(vm, start):
    bus = start("7seg").bus
    assert vm.sh("linedisp write 12:34") == "" and bus.shown() == "06 5B : 4F 66"
    for encoding in ("utf-8", "utf-8-sig"):
        vm.sh("linedisp write ''")
        assert bus.shown() == "00 00 00 00"
        vm.sh("linedisp write", stdin="22.1°\r\n\r\n".encode(encoding))
        assert bus.shown() == "5B DB 06 63"
    assert "does not fit" in refusal(vm, "linedisp write '\033[4G88'")
    for line in ("linedisp write $(printf '21\\260C')", "printf '21\\260C' | linedisp write"):
        assert "iconv -f" in refusal(vm, line)
    assert bus.shown() == "5B DB 06 63"


def test_a_stream_outlives_an_outage(vm, start):
    display = start("7seg")
    pipe, process = pipe_into(vm, "linedisp write")
    pipe.write("1\n")
    wait_for(display, "00 00 00 06")
    display.bus.control("connect", 0x70, "off")
    assert "does not answer" in refusal(vm, "linedisp write 7")
    for line in "23":
        pipe.write(f"{line}\n")
        vm.wait_until(lambda: display["message"] == line, "the kept message")
    display.bus.control("connect", 0x70, "on")
    pipe.write("4\n")
    wait_for(display, "00 00 00 66")
    pipe.close()
    result = process.wait()
    assert (result.status, result.stderr.count("does not answer")) == (1, 1)


def test_number(vm, start):
    bus = start("7seg").bus
    for arguments, shown in (("3.14159", "CF 06 66 5B"), ("-- -12,55", "40 06 DB 7D"),
                             ("--unit ° 48312e-3", "66 FF 4F 63")):
        vm.sh(f"linedisp number {arguments}")
        assert bus.shown() == shown
    assert "does not fit" in refusal(vm, "linedisp number 9999.5")
    assert bus.shown() == "40 40 40 40"


def test_a_unit_that_is_wider_than_digits_costs_a_decimal(vm, start):
    display = start("sure-2416")
    vm.sh("linedisp number --unit kW 1.2345")
    assert (display["message"], display["scroll_rounds"]) == ("1kW", "1")


def test_a_value_that_takes_over_from_a_scrolling_one_is_not_cut_down(vm, start):
    display = start("sure-3216", font="5x7")
    display["scroll_step_ms"] = 10
    display.echo("1234567%")
    vm.wait_until(lambda: int(display["scroll_rounds"]) > 1)
    vm.sh("linedisp number 12.5%")
    assert display["message"] == "12.5%"


@pytest.mark.needs("FW_LOADER")
@pytest.mark.parametrize("font, fits", [("wide-colon", False), ("5x7", True)])
def test_seconds_are_refused_in_a_font_in_which_they_scroll(vm, font, fits):
    display = sim_i2c.start(vm, "8x8", range(0x70, 0x75))
    fonts.install(vm, "wide-colon", fonts.psf2({":": ["111"]}))
    display["font"] = font
    display.echo("old")
    result = vm.run("linedisp clock --once --seconds")
    assert (result.status, "would scroll" in result.stderr) == (int(not fits), not fits)
    assert (display["message"] == "old", display["scroll_rounds"]) == (not fits, "1")


def test_a_stream_of_numbers_goes_on_after_a_bad_one(vm, start):
    display = start("7seg")
    pipe, process = pipe_into(vm, "linedisp number --decimals 1")
    pipe.write("n/a\n")
    vm.wait_until(lambda: "not a number" in process.output(2), "the error")
    pipe.write("1\n")
    wait_for(display, "00 00 86 3F")
    pipe.close()
    assert process.wait().status == 1


@pytest.mark.parametrize("board, font", [
    ("7seg-big", None), ("qwiic", None), ("mux", None), ("16x8", "5x7"), ("16x8", "seg7"),
    ("sure-3216", "seg7"), ("sure-3216", "5x7"), ("sure-2416", "6x14"),
])
def test_a_number_never_scrolls(vm, start, board, font):
    display = start(board, **{"font": font} if font else {})
    display["scroll_step_ms"] = 10
    display["resync_ms"] = 0
    attribute = "pixels" if font else "segments"
    for value in ("8.888888888", "-8.888888888", "88.88888888"):
        vm.sh(f"linedisp number {value}")
        assert float(display["message"]) == pytest.approx(float(value), abs=0.5)
        frames = set()
        for _ in range(4):
            frames.add(display.read_bytes(attribute))
            vm.sleep(0.015)
        assert len(frames) == 1, display["message"]


def test_image_on_a_whole_chain(vm, start):
    display = start("sure-3216", panels=8)
    rows = [[(x // 3 + y) % 4 for x in range(256)] for y in range(16)]
    raster = bytes(255 * on for row in rows for led in row for on in (led & 1, led >> 1, 0))
    vm.sh("linedisp image", stdin=b"P6 256 16 255\n" + raster)
    assert display.sim.rows() == ["".join(map(str, row)) for row in rows]


def test_image_follows_rotation(vm, start):
    display = start("16x8", rotate=90)
    assert "8x16" in refusal(vm, "linedisp image", b"P4 16 8\n" + bytes(16))
    vm.sh("linedisp image", stdin=b"P4 8 16\n\x80" + bytes(15))
    assert display.bus.rows() == ["0" * 15 + "1"] + ["0" * 16] * 7


def test_image_needs_pixels(vm, start):
    start("7seg")
    assert "has digits, not pixels" in refusal(vm, "linedisp image", b"P1 1 1 1")


def zone_file(hours):
    """A zone without changes, in the first version of the format."""
    return b"TZif" + bytes(32) + struct.pack(">IIi2x4s", 1, 4, hours * 3600, b"ONE")


def test_the_clock_follows_time_that_passes_or_is_set(vm, start, set_time):
    display = start("7seg")
    set_time("2026-03-29 00:30:00")
    clock = vm.spawn("TZ=CET-1CEST,M3.5.0,M10.5.0/3 exec linedisp clock --no-blink")
    wait_for(display, "3F 06 : 4F 3F")
    set_time("2026-03-29 00:59:59")
    wait_for(display, "3F 4F : 3F 3F")
    # A clock that only slept would now stay wrong for most of a year.
    set_time("2025-06-01 10:34:00")
    wait_for(display, "06 5B : 4F 66")
    clock.kill(signal.SIGTERM)
    assert clock.wait().status == 0 and display.bus.shown() == "00 00 00 00"


def test_the_clock_follows_a_new_time_zone(vm, start, set_time):
    display = start("7seg")
    set_time("2026-01-01 12:00:00")
    vm.spawn("exec linedisp clock --no-blink --hours 12")
    wait_for(display, "06 5B : 3F 3F")
    vm.put("/etc/localtime", zone_file(2))
    set_time("2026-01-01 12:00:59")
    wait_for(display, "00 5B : 3F 06")


def test_the_colon_blinks_after_one_write(vm, start, set_time):
    display = start("7seg")
    set_time("2026-01-01 12:34:00")
    vm.sh("linedisp clock --once")
    for shown in ("06 5B : 4F 66", "06 5B 4F 66", "06 5B : 4F 66"):
        wait_for(display, shown)

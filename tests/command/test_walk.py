# SPDX-License-Identifier: GPL-2.0-only
"""linedisp test: at each step the simulated board shows what the step's line names, and no more."""

import os
import re
import signal

import pytest

from lib import sim_i2c
from lib.leds import MARKS, lit

SEGMENTS = {name: bit for names in ("a b c d e f g", "a b c d e f g1 g2 h i j k l m")
            for bit, name in enumerate(names.split())}


def named_digits(line, count, segments):
    number = int((re.findall(r"digit (\d+)", line) or [0])[0]) - 1
    if line.startswith("all "):
        return {(digit, bit) for digit in range(count) for bit in range(segments)}
    if line.startswith("segment "):
        return {(digit, SEGMENTS[line.split()[1]]) for digit in range(count)}
    if line.startswith("digit "):
        return {(number, bit) for bit in range(segments)}
    mark = line.split()[1]
    if re.fullmatch(r"point\d", mark):
        return {(int(mark[-1]) - 1, segments)}
    return {(number, segments) if "point after" in line else MARKS.get(mark, mark)}


def named_pixels(line, width, height):
    colour = {"green": 2, "orange": 3}.get(line.split()[-1], 1)
    if line.endswith(" LED"):
        return {line.split()[1]}
    if line.startswith("every pixel"):
        columns, rows = range(width), range(height)
    elif line.startswith("cell "):
        columns, rows = range(5 * int(line[5]) - 5, 5 * int(line[5])), range(height)
    elif "block" in line:
        columns, rows = (range(8 * int(n) - 8, 8 * int(n)) for n in re.findall(r"(\d+) from", line))
    else:
        columns = [0] if "left" in line else [width - 1] if "right" in line else range(width)
        rows = [0] if "top" in line else [height - 1] if "bottom" in line else range(height)
    return {(x, y, colour) for x in columns for y in rows}


def named(line, picture):
    kind, first, second = picture.split()[:3]
    describe = named_digits if kind == "digits" else named_pixels
    return set() if line == "nothing" else describe(line, int(first), int(second))


def steps(vm):
    """Each line of a walk, while that step lasts."""
    vm.sh("mkfifo /tmp/keys")
    keys = vm.open("/tmp/keys", os.O_RDWR)
    walk = vm.spawn("exec linedisp test --wait < /tmp/keys")
    for number in range(1, 100):
        line = vm.wait_until(lambda: walk.output().split("\n")[number:-1], "a step")[0]
        if line.startswith("Done"):
            break
        yield line
        keys.write("\n")
    assert walk.wait().status == 0


@pytest.mark.parametrize("board, chips, count", [
    pytest.param("7seg", 2, 27, marks=pytest.mark.needs("LEDS_CLASS")),
    pytest.param("7seg-big", 1, 17, marks=pytest.mark.needs("LEDS_CLASS")),
    pytest.param("qwiic", 1, 23, marks=pytest.mark.needs("LEDS_CLASS")),
    ("14seg", 1, 24), ("8x8", 2, 9), ("sure-3216", 1, 18), ("mux", 1, 17),
    pytest.param("tm1637-clock", 1, 14, marks=pytest.mark.needs("LEDS_CLASS")),
    pytest.param("tm1638-led-key", 1, 33, marks=pytest.mark.needs("LEDS_CLASS")),
    ("max7219-fc16", 1, 11), ("scroll-phat-hd", 1, 8),
    pytest.param("microdot", 1, 19, marks=pytest.mark.needs("LEDS_CLASS")),
    *(pytest.param(*each, marks=[pytest.mark.needs("LEDS_CLASS"), pytest.mark.slow]) for each in (
        ("scroll-phat", 1, 7), ("charlieplex-16x9", 1, 10), ("tm1650-xy-clock", 1, 18),
        ("tm1650-303wifilc01", 1, 20), ("tm1640-16digit-anode", 1, 41), ("tm1640-wemos", 1, 8))),
])
def test_each_step_lights_what_it_names(vm, start, board, chips, count):
    display = start(board, chips)
    display["scroll_step_ms"] = 0
    display.echo("12:34")
    before, seen = lit(display.picture()), []
    for line in steps(vm):
        expected = named(line, display.picture())
        vm.wait_until(lambda: lit(display.picture()) == expected, line, timeout=20)
        seen.append(line)
    assert len(seen) == count, seen
    vm.wait_until(lambda: lit(display.picture()) == before, "the message to be back")


def test_a_wrong_board_is_obvious(vm):
    bus = sim_i2c.Bus.add(vm, "7seg")
    vm.sh(sim_i2c.modprobe_line("14seg"))
    last_digits = [bus.digits()[3] for line in steps(vm) if line.startswith("all ")]
    assert last_digits == [0]


def test_an_interrupted_walk_puts_back_raw_segments(vm, start):
    display = start("7seg")
    display.echo("1234")
    display["segments"] = "01 02 04 08"
    walk = vm.spawn("exec linedisp test --step-ms 60000")
    vm.wait_until(lambda: "nothing" in walk.output(), "the first step")
    assert display.bus.shown() == "00 00 00 00"
    walk.kill(signal.SIGTERM)
    assert walk.wait().status == 1
    assert display.bus.shown() == "01 02 04 08"


def test_a_timed_walk_puts_back_an_image(vm, start):
    display = start("8x8")
    display["pixels"] = bytes([1, 0] * 32)
    assert "Done" in vm.sh("linedisp test --step-ms 0")
    assert display.bus.rows() == ["10101010"] * 8


def test_a_grey_picture_reaches_the_leds_and_outlasts_a_walk(vm, start):
    display = start("scroll-phat-hd", brightness=255)
    ramp = bytes(range(0, 256, 15))[1:]
    vm.sh("linedisp image", stdin=b"P5 17 7 255 " + ramp * 7)
    before = display.bus.levels()
    assert before == [sorted(set(before[0]))] * 7 and before[0][-1] == 255
    assert "from dim on the left" in vm.sh("linedisp test --step-ms 0")
    assert display.bus.levels() == before and not display.bus.faults()


def test_a_dark_display_is_not_walked(vm, start):
    start("7seg", brightness=0)
    result = vm.run("linedisp test")
    assert result.status == 1 and "brightness is 0" in result.stderr

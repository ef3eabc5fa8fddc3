# SPDX-License-Identifier: GPL-2.0-only
"""The recipes that need only a shell and the command."""

import re
import signal

from lib import docs
from lib.display import Zone
from lib.seg7 import lit


def recipe(heading):
    block, = (block for block in docs.blocks("docs/recipes.md") if block.heading == heading)
    return block.text


def test_every_recipe_is_run():
    tests = docs.read(__file__) + docs.read("tests/install/test_recipes.py")
    assert {block.heading for block in docs.blocks("docs/recipes.md")} == set(
        re.findall(r'recipes?\("([\w ]+)"\)', tests))


def test_alert(vm, start):
    display = start("7seg")
    display["scroll_step_ms"] = 0
    display.echo("12:34")
    vm.sh(recipe("Alert"))
    assert display["alerts"] == "2"
    vm.sleep(21)
    shown = [view.shown for view in display.bus.frames()]
    assert shown.count("5E 5C 5C 50") >= 4 and shown[-1] == lit("12:34")


def test_bedside_clock(vm, start, set_time):
    display = start("7seg")
    vm.put("/tmp/sensor", "-3600\n")
    set_time("2026-03-09 21:59:25")
    script = vm.spawn(re.sub(r"/sys/class/hwmon\S+", "/tmp/sensor", recipe("Bedside clock")))
    vm.sleep(66)
    assert script.output(2) == ""
    script.kill(signal.SIGINT)
    vm.sleep(1)
    assert display["brightness"] == "16"
    assert {(view.shown, view.duty) for view in display.bus.frames()} >= {
        (lit("21:59"), 16), (lit("09.03"), 16), (lit("22:00"), 1), ("40 66 63 39", 1)}


def test_weather(vm, start):
    display = start("16x8", 2)
    vm.sh(recipe("Weather icon beside a ticker"))
    before = display.bus.rows()
    vm.sleep(1)
    after = display.bus.rows()
    assert [row[:8] for row in before] == [row[:8] for row in after] and before != after
    assert [row[:8] for row in before[:3]] == ["00111000", "01111100", "11111110"]


def test_two_lines(vm, start, set_time):
    display = start("sure-3216")
    set_time("2026-03-09 20:48:00")
    script = vm.spawn(recipe("Two lines on a Sure panel"))
    vm.wait_until(lambda: "1" in "".join(display.drawn()), "the clock")
    rows = display.drawn()
    assert (set("".join(rows[:8])), set("".join(rows[8:]))) == ({"0", "1"}, {"0", "2"})
    assert Zone(display, "top")["scroll_rounds"] == "1" and script.output(2) == ""

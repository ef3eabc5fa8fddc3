# SPDX-License-Identifier: GPL-2.0-only
"""Displays that share pins: their overlays, and what setup and doctor make of them."""

import pytest
from lib import card
from lib.command import error, output
from lib.configs import check, cured, gpios, put

TM7, TM8 = "dtoverlay=linedisp-tm1637", "dtoverlay=linedisp-tm1638"
SETUP = "setup", "--yes", "--config", "config.txt"


@pytest.mark.parametrize("text, pins", [
    (f"{TM7}\n{TM7},dio=13\n{TM7},clk=5,dio=19", [[5, 6], [5, 13], [5, 19]]),
    (f"{TM7},dio=13,clk=4\n{TM7},clk=4", [[4, 13], [4, 6]]),
    (f"{TM8}\n{TM8},stb=19\n{TM8},dio=20,stb=21", [[5, 6, 13], [5, 6, 19], [5, 20, 21]]),
], ids=["tm1637", "dio-first", "tm1638"])
def test_each_line_is_a_display_and_the_doctor_is_silent(tmp_path, text, pins):
    assert (gpios(text), check(tmp_path, text)) == (pins, "")


@pytest.mark.parametrize("first, second, problem, corrected", [
    (TM7, TM7, "GPIO 6 belongs to", f"{TM7},dio=17"),
    (TM7, f"{TM7},clk=6,dio=4", "GPIO 6 belongs to", f"{TM7},clk=17,dio=4"),
    (TM7, f"{TM7},clk=4,dio=5", "GPIO 5 belongs to", f"{TM7},clk=4,dio=17"),
    (TM7, f"{TM8},dio=4", "GPIO 5 belongs to", f"{TM8},dio=4,clk=17"),
    (TM8, TM8, "GPIO 13 belongs to", f"{TM8},stb=17"),
    (TM8, f"{TM8},clk=4,stb=19", "GPIO 6 belongs to", f"{TM8},clk=4,stb=19,dio=17"),
    (TM8, f"{TM8},dio=4,stb=6", "GPIO 6 belongs to", f"{TM8},dio=4,stb=17"),
    (TM8, f"{TM8},stb=5", "GPIO 5 ", f"{TM8},stb=17"),
    (TM8, f"{TM8},stb=6", "GPIO 6 ", f"{TM8},stb=17"),
], ids=range(9))
def test_what_cannot_work_gets_a_cure(tmp_path, first, second, problem, corrected):
    report = check(tmp_path, f"{first}\n{second}")
    text = cured(f"{first}\n{second}", report)
    assert problem in report and text == f"{first}\n{corrected}"
    assert len(gpios(text)) == 2 and check(tmp_path, text) == ""


@pytest.mark.parametrize("commands, pins", [
    (["tm1637-clock", "tm1637-6digit clk=5 dio=13", "tm1637-clock dio=19 clk=5",
      "tm1637-4digit clk=5 dio=13"], [[5, 6], [5, 13], [5, 19]]),
    (["tm1637-clock", "tm1637-clock dio=13"], [[5, 6], [17, 13]]),
    (["tm1638-qyf", "tm1638-qyf clk=5 dio=6 stb=19", "tm1638-qyf dio=6 stb=20"],
     [[5, 6, 13], [5, 6, 19], [5, 6, 20]]),
    (["tm1638-qyf", "tm1638-qyf stb=19"], [[5, 6, 13], [17, 27, 19]]),
], ids=["tm1637", "tm1637-apart", "tm1638", "tm1638-apart"])
def test_setup_shares_the_pins_that_are_named(tmp_path, commands, pins):
    card.put(tmp_path)
    put(tmp_path, {"config.txt": ""})
    for command in commands:
        output(tmp_path, *SETUP, *command.split())
        assert "has this display already" in output(tmp_path, *SETUP, *command.split())
    text = (tmp_path / "config.txt").read_text()
    assert (gpios(text), check(tmp_path, text)) == (pins, "")


@pytest.mark.parametrize("command, pin", [("tm1637-clock clk=4 dio=6", 6),
                                          ("tm1638-qyf clk=5 dio=4", 5)])
def test_setup_refuses_what_cannot_be_shared(tmp_path, command, pin):
    card.put(tmp_path)
    put(tmp_path, {"config.txt": TM7})
    assert f"GPIO {pin} belongs to linedisp-tm1637" in error(tmp_path, *SETUP, *command.split())
    assert (tmp_path / "config.txt").read_text() == TM7

# SPDX-License-Identifier: GPL-2.0-only
"""Wiring that cannot work fails with one clear line, and leaves no line claimed."""

import re

import pytest
from lib.panels import ONE_CHIP
from lib.sim_gpio import (DIRECT, DRIVERS, MAX7219, NODE, ONE_595, SURE, TM1637, TM1638, TM1640,
                          TWO_595S, Sim, modprobe_line, tree, words)

BUSY = 30


def without(wiring, *keys):
    return {key: value for key, value in wiring.items() if key not in keys}


# A wiring, and what its line must mention.
WRONG_EITHER_WAY = [
    (SURE | dict(data=BUSY), "busy|in use"),
    (SURE | dict(clk=BUSY), "busy|in use"),
    (SURE | dict(panels=9), "panels"),
    (SURE | dict(panels=0), "panels"),
    (SURE | dict(speed_hz=1000001), "1000000|1 MHz"),
    (SURE | dict(speed_hz=0), "speed|frequency"),
    (SURE | dict(cs=(8, 9)), "cs"),
    (SURE | dict(brightness=17), "brightness"),
    (SURE | dict(rotate=45), "rotat"),
    (SURE | dict(font="../8x8"), "font"),
    (SURE | dict(digit_order=(1, 0, 2, 3)), "digit.order"),
    (SURE | dict(panels=3, rows=2), "rows is 2"),
    (SURE | dict(panels=2, board_rotate=(0, 90)), "the same way"),
    (without(SURE, "clk"), "clk"),
    (without(SURE, "wr"), "wr"),
    (without(SURE, "cs"), "cs"),
    (ONE_CHIP | dict(panels=2), "cs|panels"),
    (ONE_CHIP | dict(cs=range(12, 21)), "panels"),
    (ONE_CHIP | dict(font="6x14"), "font"),
    (DIRECT | dict(digits=(10, BUSY)), "busy|in use"),
    (DIRECT | dict(segments=range(2, 8)), "segment"),
    (DIRECT | dict(segments=range(2, 9), num_segments=8), "segment"),
    (DIRECT | dict(num_digits=5), "digit"),
    (DIRECT | dict(sr_data=20, sr_clock=21, sr_latch=22), "segment|sr.data"),
    (DIRECT | dict(sr_digits_first=1), "digits.first"),
    (DIRECT | dict(common="ground"), "cathode"),
    (DIRECT | dict(resistors="none"), "resistors"),
    (DIRECT | dict(fps=29), "30"),
    (DIRECT | dict(fps=1001), "1000"),
    (DIRECT | dict(brightness=256), "brightness"),
    (DIRECT | dict(rotate=90), "rotat"),
    (DIRECT | dict(digit_order=(0, 1, 1, 3)), "digit.order"),
    (DIRECT | dict(digit_order=(0, 1, 2)), "digit.order"),
    (DIRECT | dict(retain=1), "leave retain out"),
    (DIRECT | dict(digit_bits=(0, 8)), "digit_bits is for board=custom"),
    (DIRECT | dict(board="custom", digit_bits=(0, 32), segment_bits=range(8)), "bytes 0 to 3"),
    (DIRECT | dict(board="custom", segments=range(2, 9), digit_bits=0, segment_bits=range(8)),
     r"segment_bits\[7\] is bit 7"),
    (without(DIRECT, "digits"), "digit"),
    (without(DIRECT, "digits") | dict(num_digits=4), "digit"),
    (without(DIRECT, "segments"), "segment"),
    (without(ONE_595, "sr_latch"), "latch"),
    (ONE_595 | dict(sr_digits_first=1), "digits.first"),
    (ONE_595 | dict(num_segments=6), "segments"),
    (TWO_595S | dict(num_digits=9), "digits"),
    (TWO_595S | dict(num_digits=0), "digits"),
    (without(TWO_595S, "num_digits"), "digits"),
    (TM1637 | dict(dio=BUSY), "busy|in use"),
    (without(TM1637, "dio"), "dio pin is missing"),
    (TM1637 | dict(step_us=0), "step_us is 0: use 1 to 1000"),
    (TM1637 | dict(step_us=1001), "step_us"),
    (TM1637 | dict(brightness=9), "use 0 to 8"),
    (TM1637 | dict(board="tm1637-custom", digit_bits=48, segment_bits=range(7)), "bytes 0 to 5"),
    (TM1638 | dict(stb=BUSY), "busy|in use"),
    (without(TM1638, "stb"), "stb pin is missing"),
    (TM1638 | dict(keymap=range(256, 265)), "give 1 to 8 keys|without input"),
    (TM1638 | dict(keymap=768), "no key code|without input"),
    (TM1638 | dict(board="tm1638-custom", digit_bits=4, segment_bits=range(7)),
     r"segment_bits\[6\] is bit 10, which has no pin"),
    (TM1640 | dict(din=BUSY), "busy|in use"),
    (without(TM1640, "din"), "din pin is missing"),
    (TM1640 | dict(brightness=9), "use 0 to 8"),
    (TM1640 | dict(board="tm1640-custom", digit_bits=128, segment_bits=range(7)), "bytes 0 to 15"),
    (MAX7219 | dict(din=BUSY), "busy|in use"),
    (without(MAX7219, "cs"), "cs pin is missing"),
    (MAX7219 | dict(panels=0), "use 1 to 32"),
    (MAX7219 | dict(panels=33), "use 1 to 32"),
    (MAX7219 | dict(board="max7219-8digit", panels=9), "use 1 to 8"),
    (MAX7219 | dict(speed_hz=999), "speed_hz of 1000"),
    (MAX7219 | dict(speed_hz=10**7 + 1), "to 10000000"),
    (MAX7219 | dict(board="max7219-custom", panels=9, digit_bits=range(0, 64, 8),
                    segment_bits=range(7)), "72 digits"),
]
WRONG_PARAMETERS = WRONG_EITHER_WAY + [
    (SURE | dict(clk=8), r"\b8\b"),
    (SURE | dict(wr=54), "54"),
    (SURE | dict(wr=65547), "65547"),
    (SURE | dict(wr=-1), "wr"),
    (SURE | dict(board="sure-6432"), "sure-3216"),
    (SURE | dict(gpiochip="absent"), "gpiochip.*gpiodetect"),
    (ONE_CHIP | dict(cs=(8, 9, 8)), r"\b8\b"),
    (dict(panels=2), "missing"),
    (DIRECT | dict(digits=(9, 10)), r"\b9\b"),
    (DIRECT | dict(digits=(10, 54)), "54"),
    (DIRECT | dict(gpiochip="absent"), "gpiochip.*gpiodetect"),
    (dict(board="mux", common="anode"), "segment"),
    (dict(board="custom"), "segment"),
    (TM1637 | dict(dio=5), "given twice"),
    (TM1637 | dict(board="tm1637-8digit"), "use clock, 4digit, 6digit, custom"),
    (TM1638 | dict(stb=54), "54"),
    (TM1640 | dict(din=5), "given twice"),
    (TM1640 | dict(clk=54), "54"),
    (TM1640 | dict(board="tm1640-8x8"), "use wemos, 16x8, 16digit, 16digit-anode, custom"),
    (MAX7219 | dict(board="max7219-fc-16"), "use fc16, generic"),
]


def table(cases):
    def name(wiring):
        usual = [item for known in (SURE, DIRECT, ONE_595) for item in known.items()]
        return words({key: value for key, value in wiring.items() if (key, value) not in usual})

    return pytest.mark.parametrize("number, wiring, mention", [
        pytest.param(number, *case, id=f"{number} {name(case[0])}")
        for number, case in enumerate(cases)])


def assert_refused_cleanly(sim, mention):
    __tracebackhide__ = True
    # The driver core adds a line of its own to a failed probe, and busybox tries twice.
    lines = sorted({line for line in sim.vm.log()
                    if not re.search(r"probe .*failed with error", line)})
    assert len(lines) == 1 and re.search(mention, lines[0].split(": ", 1)[1]), lines
    assert sim.state().claimed == 1 << BUSY
    assert not sim.vm.exists("/dev/linedisp")


def start_with_busy_line(vm):
    sim = Sim(vm)
    sim.load()
    sim.wire(SURE)
    sim.hold(BUSY)
    return sim


class TestParameters:
    @pytest.fixture(scope="class")
    def header(self, class_vm):
        class_vm.sh("modprobe linedisp_core")
        return start_with_busy_line(class_vm)

    @table(WRONG_PARAMETERS)
    def test_the_load_fails(self, header, number, wiring, mention):
        header.vm.clear_log()
        assert header.vm.run(modprobe_line(wiring)).status
        assert_refused_cleanly(header, mention)

    @pytest.mark.parametrize("driver", DRIVERS)
    def test_without_parameters_a_module_only_registers(self, header, driver):
        header.vm.sh(f"modprobe {driver} && test ! -e /dev/linedisp && rmmod {driver}")


@pytest.mark.needs("OF")
@pytest.mark.checked
class TestNodes:
    @pytest.fixture(scope="class")
    def header(self, class_vm):
        class_vm.add_nodes(tree([wiring for wiring, _ in WRONG_EITHER_WAY], NODE))
        sim = start_with_busy_line(class_vm)
        class_vm.sh(f"modprobe -a {' '.join(DRIVERS)}")
        return sim

    @table(WRONG_EITHER_WAY)
    def test_the_probe_fails(self, header, number, wiring, mention):
        header.vm.clear_log()
        header.vm.write("/sys/bus/platform/drivers_probe", f"display-{number}")
        assert_refused_cleanly(header, mention)


@pytest.mark.parametrize("label, given", [
    ("pinctrl-bcm2711", {}), ("pinctrl-rp1", {}), ("mcp23017", dict(gpiochip="mcp23017"))])
def test_the_chip_is_the_headers_or_the_one_named(sim, label, given):
    sim.vm.sh(sim.prepare(DIRECT | given | dict(message="1234"), label=label))
    assert sim.shown() == "06 5B 4F 66"

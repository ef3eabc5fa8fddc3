# SPDX-License-Identifier: GPL-2.0-only
"""TM1638 boards: their digits, LEDs and keys."""

import re

import pytest
from lib import kits, panels, sigrok
from lib.evdev import BUTTON_0, BUTTON_1, PRESS, RELEASE, Keypad
from lib.kits import cost
from lib.sim_gpio import NODE, PARAMETERS, PROC, TM1638, SimDisplay

QYF = TM1638 | dict(board="tm1638-qyf")
S1 = 704    # BTN_TRIGGER_HAPPY1


def keypad(sim):
    return Keypad(sim.vm, "tm1638-keypad")


@pytest.mark.smoke
def test_the_default_board_shows_a_number_in_silence(sim):
    sim.prepare(TM1638)
    sim.vm.clear_log()
    sim.vm.sh("modprobe tm1638_seg clk=5 dio=6 stb=13 && echo 12345678 > /dev/linedisp")
    assert sim.state().ram == ["06 00 5B 00 4F 00 66 00 6D 00 7D 00 07 00 7F 00"]
    display = SimDisplay(sim)
    assert (display["board"], display["brightness"], display["max_brightness"]) == (
        "led-key", "8", "8")
    assert [line for line in sim.vm.log() if not re.search("taint|^input: ", line)] == []


def test_known_vectors_of_the_qyf(sim):
    display = sim.start(QYF, message="12345678")
    assert sim.state().ram == ["6F 00 F3 00 BF 00 6D 00 45 00 1D 00 7D 00 00 00"]
    display["align"] = "left"
    display.echo("1.")
    assert sim.state().ram == ["00 00 80 00 80 00 00 00 00 00 00 00 00 00 80 00"]


def test_digit_order_mends_a_qyf_with_its_halves_swapped(sim):
    sim.start(QYF, message="12345678", digit_order=(4, 5, 6, 7, 0, 1, 2, 3))
    assert sim.shown() == "6D 7D 07 7F 06 5B 4F 66"


@pytest.mark.needs("LEDS_CLASS")
def test_each_led_is_a_device(sim):
    display = sim.start(TM1638)
    for number in range(1, 9):
        display.led(f"led{number}")["brightness"] = 1
        sim.vm.wait_until(lambda: sim.marks() == [f"led{number}"], f"LED {number}")
        assert number > 1 or sim.state().ram[0].startswith("00 01 00")
        display.led(f"led{number}")["brightness"] = 0


def test_byte_counts(sim):
    display = panels.start(sim, TM1638, message="12345678")
    assert [cost(display, text).bytes
            for text in ("12345679", "22345670", "88888888", "88888888")] == [3, 5, 17, 0]


def test_sigrok_reads_the_start(sim, tmp_path):
    modprobe = sim.prepare(TM1638 | dict(message="1", brightness=2))
    sim.vm.sh(f"echo trace >{PROC}/control; {modprobe}")
    wires = "clk=gpio5:mosi=gpio6:cs=gpio13:cpol=1:cpha=1:bitorder=lsb-first"
    assert sigrok.spi_frames(sim.vcd(), tmp_path, wires) == [
        "40", "C0" + " 00" * 14 + " 06 00", "89"]


@pytest.mark.needs("INPUT")
class TestKeys:
    @pytest.mark.parametrize("wiring, count", [
        pytest.param(TM1638, 8, marks=pytest.mark.smoke), (QYF, 16),
        (QYF | dict(board="tm1638-custom", twin="tm1638-qyf", digit_bits=0, segment_bits=range(7)),
         16)], ids=["led-key", "qyf", "custom"])
    def test_each_is_a_button_in_the_printed_order(self, sim, wiring, count):
        sim.start(wiring)
        with keypad(sim) as keys:
            for key in range(count):
                sim.control("keys", 1 << key)
                assert set(keys.events(2 if key else 1)) == {
                    (S1 + key, PRESS), *[(S1 + key - 1, RELEASE)] * bool(key)}
        assert "kbd" not in sim.vm.read("/proc/bus/input/devices").partition("tm1638-keypad")[2]

    @pytest.mark.parametrize("via", [PARAMETERS, pytest.param(NODE, marks=pytest.mark.needs("OF"))])
    def test_a_keymap_names_them_and_leaves_the_rest_out(self, sim, via):
        sim.start(QYF, via, keymap=(BUTTON_0, *[0] * 8, BUTTON_1))
        with keypad(sim) as keys:
            sim.control("keys", 0xffff)
            assert keys.events(2) == [(BUTTON_0, PRESS), (BUTTON_1, PRESS)] and keys.quiet(0.1)

    def test_they_are_polled_only_while_open(self, sim):
        panels.start(sim, TM1638)
        sim.vm.sleep(1)
        assert sim.state().key_reads == 0
        with keypad(sim):
            sim.vm.sleep(0.5)
            assert sim.state().key_reads >= 20
        sim.reset()
        sim.vm.sleep(1)
        assert sim.state().writes == 0

    @pytest.mark.vm(kernel="latest")
    @pytest.mark.parametrize("held", [0, 1], ids=["up", "down"])
    def test_what_only_one_read_sees_is_no_change(self, sim, held):
        sim.start(TM1638)
        with keypad(sim) as keys:
            sim.control("keys", held)
            assert keys.events(held) == [(S1, PRESS)] * held
            sim.vm.sh(f"for i in $(seq 15); do echo keys {1 - held} >{PROC}/control; usleep 5000;"
                      f"echo keys {held} >{PROC}/control; usleep 43000; done")
            assert keys.quiet(0.1)

    @pytest.mark.parametrize("cause", ["connect", "power"])
    def test_a_missing_chip_presses_none(self, sim, cause):
        sim.start(TM1638)
        with keypad(sim) as keys:
            sim.control("keys", 4)
            assert keys.events(1) == [(S1 + 2, PRESS)]
            sim.control(cause, 0)
            assert keys.events(1) == [(S1 + 2, RELEASE)] and keys.quiet(3)
            sim.control(cause, 1)
            assert keys.events(1) == [(S1 + 2, PRESS)]

    @pytest.mark.vm(kernel="latest")
    @pytest.mark.parametrize("start, end", [("connect 0", "connect 1"), ("power 0", "power 1"),
                                            ("fail_gpio 0 1000000", "fail_gpio 0 0")])
    def test_a_press_right_after_a_glitch_is_not_lost(self, sim, start, end):
        sim.start(TM1638, sleeping=True)
        with keypad(sim) as keys:
            sim.vm.sh(f"exec >{PROC}/control; echo {start}; usleep 130000; echo {end}; "
                      "usleep 10000; echo keys 1; usleep 80000; echo keys 0")
            assert keys.events(2, timeout=2) == [(S1, PRESS), (S1, RELEASE)]
        sim.control("reset")

    @pytest.mark.checked
    @pytest.mark.realtime
    @pytest.mark.ci
    def test_they_share_the_wire_with_frames_and_resyncs(self, sim):
        display = sim.start(TM1638, sleeping=True, message="Some text that scrolls")
        sim.control("write_ns", 20000)
        with keypad(sim) as keys:
            sim.reset()
            display["scroll_step_ms"], display["resync_ms"] = 10, 7
            sim.control("keys", 0x80)
            assert keys.events(1) == [(S1 + 7, PRESS)] and keys.quiet(0.3)
            display.echo("1234")
            assert (kits.last_digits(sim), sim.state().chips[0].switches) == ("06 5B 4F 66", 0)
            display.unbind()
        assert not sim.is_lit()

    @pytest.mark.slow
    def test_a_nice_stream_on_a_busy_machine_loses_no_press(self, sim):
        sim.start(TM1638)
        sim.vm.put("/tmp/numbers", "".join(f"{number}\n" for number in range(10000, 99999)))
        with keypad(sim) as keys:
            stream = sim.vm.spawn("renice -n 19 -p $$ && "
                                  "exec paced_write /dev/linedisp /tmp/numbers 6 0")
            sim.vm.sleep(0.05)
            sim.vm.spawn("while :; do :; done")
            events = []
            for held in (1, 0) * 24:
                sim.vm.sh(f"echo keys {held} >{PROC}/control; usleep 80000")
                events += keys.events(1, timeout=0.001)
            assert stream.running() and events == [(S1, PRESS), (S1, RELEASE)] * 24

    def test_a_failed_read_leaves_no_frame_open(self, sim):
        display = panels.start(sim, TM1638, sleeping=True)
        with keypad(sim) as keys:
            for skip in range(0, 130, 13):
                sim.control("fail_gpio", skip, 1)
                sim.vm.wait_until(lambda: sim.state().gpio_failures, "a read of the keys")
                display.echo(1000 + skip)
                assert keys.quiet(0.03) and sim.digits()[4] == 0x06
                assert set(sim.violations()) <= {"unfinished-frame", "key-length"}
                sim.control("reset")

    @pytest.mark.needs("PM_DEBUG")
    def test_they_work_after_a_suspend(self, sim):
        sim.start(TM1638)
        with keypad(sim) as keys:
            sim.suspend()
            sim.control("keys", 1)
            assert keys.events(1) == [(S1, PRESS)] and sim.state().dark_suspends == 1

# SPDX-License-Identifier: GPL-2.0-only
"""TM1637 boards: what they show, what that costs, their keys, and a chip that doesn't answer."""

import errno

import pytest
from lib import kits, panels, sigrok
from lib.display import refused
from lib.evdev import BUTTON_0, BUTTON_1, PRESS, RELEASE, Keypad
from lib.kits import FOUR_DIGITS, cost
from lib.sim_gpio import NODE, PARAMETERS, TM1637, SimDisplay

BUTTONS = range(704, 720)


@pytest.mark.smoke
def test_the_default_board_shows_the_time_in_silence(sim):
    sim.prepare(TM1637)
    sim.vm.clear_log()
    sim.vm.sh("modprobe tm1637_seg clk=5 dio=6 && echo 12:34 > /dev/linedisp")
    assert (sim.shown(), sim.marks()) == ("06 5B 4F 66", ["colon"])
    assert sim.state().ram == ["06 DB 4F 66 00 00"]
    display = SimDisplay(sim)
    assert (display["board"], display["brightness"], display["max_brightness"]) == (
        "clock", "8", "8")
    assert [line for line in sim.vm.log() if "taint" not in line] == []


@pytest.mark.parametrize("board, text, ram", [
    ("4digit", "1.234", "86 5B 4F 66 00 00"),
    ("6digit", "123456", "4F 5B 06 7D 6D 66"), ("6digit", "12.3456", "4F DB 06 7D 6D 66"),
    # It has no points, and must not pass 1.2 off as 12.
    ("clock", "1.2", "00 06 08 5B 00 00"),
])
def test_known_vectors(sim, board, text, ram):
    sim.start(TM1637, board=f"tm1637-{board}").echo(text)
    assert sim.state().ram == [ram]


@pytest.mark.parametrize("nf, step_us, via", [
    (10, 1, PARAMETERS), (0, 1, PARAMETERS), (0, 100, PARAMETERS), (22, 100, PARAMETERS),
    pytest.param(10, 1000, NODE, marks=pytest.mark.needs("OF"))])
def test_any_step_works_with_and_without_capacitors(sim, nf, step_us, via):
    display = panels.start(sim, FOUR_DIGITS, via, capacitor_nf=nf, step_us=step_us)
    before = sim.vm.now()
    display.echo("8.1.7.0")
    assert sim.shown() == "FF 86 87 3F"
    assert sim.vm.now() - before > 2 * 56 * step_us / 1e6


def test_clock_counts(sim):
    display = panels.start(sim, FOUR_DIGITS, message="1234")
    # One digit; a gap of one, which is bridged; a gap of two; all; none.
    assert [cost(display, text).clocks for text in ("1235", "1736", "2737", "8888", "8888")] == [
        29, 47, 48, 56, 0]
    sim.reset()
    display["brightness"] = 1
    assert sim.state().clocks == 10


@pytest.mark.vm(kernel="latest")
def test_it_sleeps_after_every_edge(sim):
    display = panels.start(sim, FOUR_DIGITS)
    switches = "sed -n 's/^ctxt //p' /proc/stat"
    sim.reset()
    counts = sim.vm.sh(f"{switches}; echo 8888 >{display.node}; {switches}")
    before, after = map(int, counts.split())
    assert after - before >= 2 * sim.state().writes > 200


def test_sigrok_reads_it_as_i2c_with_each_byte_reversed(sim, tmp_path):
    display = panels.start(sim, TM1637, message="12:34", brightness=3)
    sim.control("trace")
    display.echo("56:78")
    display["brightness"] = 8
    notes = sigrok.decode(sim.vcd(), tmp_path, "i2c:scl=gpio5:sda=gpio6:address_format=unshifted",
                          "i2c=start:stop:ack:nack:address-read:address-write:data-read:data-write")
    words = [f"{int(f'{int(note[-2:], 16):08b}'[::-1], 2):02X}" if ":" in note else note
             for note in notes if note not in ("Read", "Write")]
    assert " ".join(words) == ("Start 40 ACK Stop Start C0 ACK 6D ACK FD ACK 07 ACK 7F ACK Stop "
                               "Start 8F ACK Stop")


@pytest.mark.parametrize("cause", ["connect", "power", "swapped"])
def test_the_load_fails_if_nothing_answers(sim, cause):
    modprobe = sim.prepare(TM1637)
    if cause == "swapped":
        modprobe = "modprobe tm1637_seg clk=6 dio=5"
    else:
        sim.control(cause, 0)
    assert sim.vm.run(modprobe).status
    assert any("no TM1637 answers: check its power" in line for line in sim.vm.log())
    assert not sim.vm.exists("/dev/linedisp") and sim.state().claimed == 0
    if cause == "swapped":
        sim.control("reset")


@pytest.mark.checked
@pytest.mark.parametrize("cause", ["connect", "power"])
def test_a_missing_ack_is_an_outage_that_heals(sim, cause):
    display = panels.start(sim, FOUR_DIGITS, message="1234")
    sim.vm.clear_log()
    sim.control(cause, 0)
    with refused(errno.EIO):
        display.echo("5678")
    assert display["status"] == "unreachable"
    sim.vm.sleep(1)
    sim.control(cause, 1)
    sim.vm.wait_until(lambda: display["status"] == "ok", "the display to recover")
    assert (sim.shown(), kits.settings(sim)) == ("6D 7D 07 7F", {(1, 8, 0)})
    gone, back = (line for line in sim.vm.log() if display.name in line)
    assert "unreachable" in gone and "no TM1637 answers" in gone and "is back" in back


def test_the_resync_finds_a_board_that_has_gone(sim):
    display = sim.start(TM1637)
    sim.control("connect", 0)
    sim.vm.sleep(5.5)
    assert display["status"] == "unreachable"


@pytest.mark.parametrize("step", [11, pytest.param(1, marks=pytest.mark.slow)], ids=["some", "all"])
def test_power_lost_inside_a_frame_is_noticed_and_healed_at_once(sim, step):
    display = panels.start(sim, FOUR_DIGITS, message="1111")
    for number, edge in enumerate(range(30, 65, step)):
        sim.control("power_cycle", edge)
        display.echo(f"111{2 + number % 2}")
        assert (sim.shown(), display["status"]) == (f"06 06 06 {('5B', '4F')[number % 2]}", "ok")
        assert set(sim.violations()) <= {"write-mode", "unfinished-frame"}
        sim.control("reset")


@pytest.mark.needs("DEBUG_FS")
@pytest.mark.parametrize("clk", ["", "5=1"], ids=["before-the-ninth-clock", "in-it"])
def test_a_chip_that_a_reboot_left_in_its_ack_is_freed_without_a_fight(sim, clk):
    modprobe = sim.prepare(FOUR_DIGITS | dict(message="1234"))
    clocks = " 5=0 +5000 5=1 +5000" * 7 + " 5=0 +5000 6=1 +5000 5=1 +5000"
    assert sim.play(f"5=1 6=1 +5000 6=0 +5000 {clocks} 6=z 5=0 +5000 {clk} +5000 6?") == "0"
    sim.vm.sh(modprobe)
    assert (sim.shown(), SimDisplay(sim).stats()["errors"]) == ("06 5B 4F 66", 0)


@pytest.mark.needs("INPUT")
class TestKeys:
    @staticmethod
    def keypad(sim):
        return Keypad(sim.vm, "tm1637-keypad")

    @pytest.mark.parametrize("nf, step_us", [
        pytest.param(10, 100, marks=pytest.mark.smoke), (22, 1), (0, 1)])
    def test_each_has_its_code_in_scan_order(self, sim, nf, step_us):
        display = sim.start(FOUR_DIGITS, keymap=BUTTONS, capacitor_nf=nf, step_us=step_us)
        with self.keypad(sim) as keys:
            for key, code in enumerate(BUTTONS):
                sim.control("keys", 1 << key)
                assert set(keys.events(2 if key else 1)) == {
                    (code, PRESS), *[(code - 1, RELEASE)] * bool(key)}
            display.echo("1234")
            sim.control("keys", 0)
            assert (keys.events(1), sim.shown()) == ([(BUTTONS[-1], RELEASE)], "06 5B 4F 66")

    @pytest.mark.needs("OF")
    def test_a_nodes_keymap_leaves_the_rest_out(self, sim):
        sim.start(TM1637, NODE, keymap=(BUTTON_0, *[0] * 8, BUTTON_1))
        with self.keypad(sim) as keys:
            sim.control("keys", 1 << 1)
            assert keys.quiet(0.1)
            sim.control("keys", 1 << 9)
            assert keys.events(1) == [(BUTTON_1, PRESS)]

    def test_without_a_keymap_there_are_none(self, sim):
        sim.start(TM1637)
        sim.vm.sleep(6)
        assert "tm1637" not in sim.vm.read("/proc/bus/input/devices")
        assert sim.state().key_reads == 0

    def test_they_are_polled_only_while_open(self, sim):
        panels.start(sim, TM1637, keymap=BUTTON_0)
        sim.vm.sleep(1)
        assert sim.state().key_reads == 0
        with self.keypad(sim):
            sim.vm.sleep(0.5)
            assert sim.state().key_reads >= 10
        sim.reset()
        sim.vm.sleep(1)
        assert sim.state().writes == 0

    @pytest.mark.parametrize("keymap", [0, 768, [BUTTON_0] * 17], ids=["none", "code", "count"])
    def test_a_bad_keymap_lights_nothing(self, sim, keymap):
        assert sim.vm.run(sim.prepare(TM1637 | dict(keymap=keymap))).status
        assert any("keymap" in line for line in sim.vm.log()) and sim.state().writes == 0

    @pytest.mark.parametrize("cause", ["connect", "power"])
    def test_a_missing_chip_presses_none_and_is_an_outage(self, sim, cause):
        display = panels.start(sim, FOUR_DIGITS, keymap=BUTTONS, message="1234")
        with self.keypad(sim) as keys:
            sim.control("keys", 4)
            assert keys.events(1) == [(BUTTONS[2], PRESS)]
            sim.control(cause, 0)
            assert keys.events(1) == [(BUTTONS[2], RELEASE)] and keys.quiet(1)
            assert display["status"] == "unreachable"
            sim.control(cause, 1)
            assert (keys.events(1), sim.shown()) == ([(BUTTONS[2], PRESS)], "06 5B 4F 66")
        sim.control("reset")    # the wires came off and on in the middle of frames

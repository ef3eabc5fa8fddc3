# SPDX-License-Identifier: GPL-2.0-only
"""The simulated TM1637 and TM1638 obey correct signals and flag wrong ones, with no driver."""

import pytest
from lib.sim_gpio import TM1637, TM1638, Sim

pytestmark = pytest.mark.vm(kernel="latest")

QUICK = TM1637 | dict(capacitor_nf=0)
SECOND_NS = 10**9


def bits(text):
    return [byte >> bit & 1 for byte in bytes.fromhex(text) for bit in range(8)]


def tm1637(*frames):
    """Each ACK is read."""
    steps = "5=1 6=1 . ."
    for frame in frames:
        steps += " 6=0 . ."
        for number, bit in enumerate(bits(frame)):
            steps += f" 5=0 . 6={bit} . 5=1 . ."
            if number % 8 == 7:
                steps += " 6=z 5=0 . . 5=1 . 6? ." if bit else " 5=0 . 6=z . 5=1 . 6? ."
        steps += " 5=0 . 6=0 . 5=1 . . 6=1 . ."
    return steps


def clocked(text):
    return " ".join(f"5=0 6={bit} . 5=1 ." for bit in bits(text))


def tm1638(*frames):
    return "13=1 5=1 6=1 ." + "".join(f" 13=0 . {clocked(frame)} 13=1 ." for frame in frames)


READ = f" 13=0 . {clocked('42')} 6=z . . " + "5=0 . 5=1 . 6? " * 32 + "13=1 . 6=1"


@pytest.fixture(scope="class")
def bare(class_vm):
    sim = Sim(class_vm)
    sim.load()
    return sim


def flagged(sim, wiring, steps, posted=False):
    """Posted writes arrive together, so no time passes between two without a dot."""
    sim.wire(wiring)
    sim.control("posted_ns", SECOND_NS * posted)
    sim.play(steps)
    sim.state()
    return set(sim.violations())


class TestTm1637:
    @pytest.mark.parametrize("board, ram, shown, marks", [
        ("clock", "06 DB 4F 66 00 00", "06 5B 4F 66", ["colon"]),
        ("clock", "86 5B CF E6 FF FF", "06 5B 4F 66", []),
        ("4digit", "86 5B 4F 66 00 00", "86 5B 4F 66", []),
        ("6digit", "4F DB 06 7D 6D 66", "06 DB 4F 66 6D 7D", []),
    ])
    def test_each_board_shows_its_vector(self, bare, board, ram, shown, marks):
        bare.wire(QUICK | dict(board=f"tm1637-{board}"))
        assert bare.play(tm1637("40", f"C0 {ram}", "8A")) == "0" * 9
        assert (bare.shown(), bare.marks(), bare.violations()) == (shown, marks, {})
        assert max(bare.light()[0]) == 255 * 4 // 14

    def test_a_fixed_address_stays(self, bare):
        assert not flagged(bare, QUICK, tm1637("40", "C0" + " 00" * 6, "44", "C1 01 02"))
        assert bare.state().ram == ["00 02 00 00 00 00"]

    @pytest.mark.parametrize("kind, frames", [
        ("command", ["48"]), ("command", ["00"]), ("command", ["40 00"]), ("command", ["42"]),
        ("write-mode", ["C0 00"]), ("address", ["40", "C5 00 00"]),
        ("noise", ["40", "C0 00 00 00 00", "8F"]),
    ], ids=str)
    def test_illegal_frames_are_flagged(self, bare, kind, frames):
        assert flagged(bare, QUICK, tm1637(*frames)) == {kind}

    @pytest.mark.parametrize("kinds, right, wrong", [
        ("clk-pulse", "5=0 . . 5=1", "5=0 5=1"),
        ("clk-pulse clk-rate", "5=1 . . 5=0 . 6=0 . 5=1", "5=1 5=0 5=1"),
        ("bit-setup", "6=1 . 5=1", ". 6=1 5=1"),
        ("contention", "6=z 5=0 . . 5=1", "5=0 . 6=z . 5=1"),
        ("unfinished-frame", "5=0 . 6=1 . 5=1 . . 6=z 5=0 . . 5=1 . 6? .", "6=1 . ."),
    ])
    def test_each_rule_of_the_wire_is_enforced(self, bare, kinds, right, wrong):
        steps = tm1637("80")
        assert not flagged(bare, QUICK, steps, posted=True)
        assert flagged(bare, QUICK, steps.replace(right, wrong, 1), True) == set(kinds.split())

    @pytest.mark.parametrize("wait_us, level", [(100, "0"), (125, "1")])
    def test_with_10_nf_a_released_line_takes_120_us_to_rise(self, bare, wait_us, level):
        bare.wire(TM1637)
        assert bare.play(f"6=0 +5000 6=z +{1000 * wait_us} 6?") == level

    def test_with_10_nf_a_short_pulse_never_arrives(self, bare):
        assert not flagged(bare, TM1637, "5=1 5=0 +3000 5=1 +3000")
        assert bare.state().clocks == 1
        assert flagged(bare, TM1637, "5=1 5=0 5=1 +3000") == {"slow-edge"}
        assert bare.state().clocks == 0

    def test_an_open_drain_clock_is_too_slow_for_10_nf_at_50_us(self, bare):
        bare.wire(TM1637)
        bare.play("5=0 +50000 5=z +50000 " * 3 + "5=0")
        assert bare.state().clocks == 0


class TestTm1638:
    @pytest.mark.parametrize("board, ram, marks", [
        ("led-key", "06 01 5B 00 4F 00 66 00 6D 00 7D 00 07 00 7F 00", ["led1"]),
        ("qyf", "6F 00 F3 00 BF 00 6D 00 45 00 1D 00 7D 00 00 00", []),
    ])
    def test_each_board_shows_its_vector(self, bare, board, ram, marks):
        wiring = TM1638 | dict(board=f"tm1638-{board}")
        assert not flagged(bare, wiring, tm1638("40", f"C0 {ram}", "8F"))
        assert (bare.shown(), bare.marks()) == ("06 5B 4F 66 6D 7D 07 7F", marks)

    @pytest.mark.parametrize("board, key, data", [
        ("led-key", 1, "01 00 00 00"), ("led-key", 6, "00 10 00 00"), ("qyf", 1, "04 00 00 00"),
        ("qyf", 4, "00 40 00 00"), ("qyf", 9, "02 00 00 00"), ("qyf", 16, "00 00 00 20")])
    def test_a_key_is_its_bit(self, bare, board, key, data):
        bare.wire(TM1638 | dict(board=f"tm1638-{board}"))
        bare.control("keys", 1 << key - 1)
        bare.vm.sleep(0.005)
        assert list(map(int, bare.play(tm1638() + READ))) == bits(data)
        assert bare.violations() == {}

    @pytest.mark.parametrize("kind, steps", [
        ("write-mode", tm1638("40") + READ + " " + tm1638("C0 00")),
        ("address", tm1638("40", "CF 00 00")),
        ("noise", tm1638("8F")),
    ], ids=lambda value: value[:10])
    def test_illegal_frames_are_flagged(self, bare, kind, steps):
        assert flagged(bare, TM1638, steps) == {kind}

    @pytest.mark.parametrize("kinds, right, wrong", [
        ("clk-pulse", "5=0 6=0 . 5=1", "6=0 . 5=0 5=1"),
        ("clk-pulse clk-rate", "5=1 . 5=0 6=0 . 5=1", "5=1 5=0 5=1"),
        ("bit-setup", "6=1 . 5=1", ". 6=1 5=1"),
        ("bit-hold", "5=1 . 5=0 6=1", "5=1 6=1 . 5=0"),
        ("select-hold", "5=1 . 13=1", "5=1 13=1"),
        ("select-high", "13=1 . 13=0 . 5=0 6=0 . 5=1 . 5=0 6=1",
         "13=1 13=0 . 5=0 6=0 . 5=1 . 5=0 6=1"),
        ("unfinished-frame", "5=0 6=0 . 5=1 . ", ""),
        ("key-wait clk-pulse contention", "5=1 . 6=z . . 5=0", "5=1 5=0 6=z"),
        ("key-length", "5=0 . 5=1 . 6? ", ""),
        ("contention", "6=z", ""),
        ("contention", "13=1 . 6=1", "6=1 . 13=1"),
    ])
    def test_each_rule_of_the_wire_is_enforced(self, bare, kinds, right, wrong):
        steps = tm1638("40") + READ
        assert not flagged(bare, TM1638, steps, posted=True)
        assert flagged(bare, TM1638, steps.replace(right, wrong, 1), True) == set(kinds.split())

# SPDX-License-Identifier: GPL-2.0-only
"""The simulated Titan chips obey correct signals and flag wrong ones, with no driver."""

import errno

import pytest
from lib.display import refused
from lib.sim_gpio import TM1637, TM1638, TM1640, Sim, together

pytestmark = pytest.mark.vm(kernel="latest")

QUICK = TM1637 | dict(capacitor_nf=0)
SECOND_NS = 10**9
STOP = " 5=0 . 6=0 . 5=1 . . 6=1 . ."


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
        steps += STOP
    return steps


def tm1637_read(clocks=9, low=". . ."):
    """Reads the command's ACK, the key's bits and their ACK."""
    return tm1637("42").removesuffix(STOP) + f" 5=0 {low} 5=1 . 6? ." * clocks + STOP


def clocked(text):
    return " ".join(f"5=0 6={bit} . 5=1 ." for bit in bits(text))


def tm1638(*frames):
    return "13=1 5=1 6=1 ." + "".join(f" 13=0 . {clocked(frame)} 13=1 ." for frame in frames)


def tm1640(*frames):
    return "5=1 6=1 ." + "".join(f" 6=0 . {clocked(frame)}{STOP}" for frame in frames)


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


def hold(board, keys):
    """Until the chip has scanned them."""
    board.control("keys", keys)
    board.vm.sleep(0.005)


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
        ("command", ["48"]), ("command", ["00"]), ("command", ["40 00"]),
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


class TestTm1637Keys:
    @pytest.mark.parametrize("keys, code", [
        (0, "FF"), (1, "F7"), (2, "F6"), (0x80, "F0"), (0x100, "EF"), (0x8000, "E8"),
        (0x204, "F5")])
    def test_one_key_is_read_as_its_code(self, bare, keys, code):
        bare.wire(QUICK)
        hold(bare, keys)
        assert list(map(int, bare.play(tm1637_read()))) == [0, *bits(code), 0]
        assert (bare.violations(), bare.state().key_reads) == ({}, 1)

    @pytest.mark.parametrize("kinds, right, wrong", [
        ("key-wait clk-pulse", "5=1 . 6? . 5=0 . . .", "5=1 5=0 . . ."),
        ("contention", "5=0 . . . 5=1", "5=0 . . . 6=1 . 5=1 . 6=z"),
        ("key-length", STOP, " 5=0 . . . 5=1 . ." + STOP),
        ("write-mode", STOP, f"{STOP} {tm1637('C0 00')}"),
    ], ids=lambda value: value[:10])
    def test_each_rule_of_a_read_is_enforced(self, bare, kinds, right, wrong):
        steps = f"{tm1637('40')} {tm1637_read()}"
        assert not flagged(bare, QUICK, steps, posted=True)
        wrongly = wrong.join(steps.rsplit(right, 1) if right == STOP else steps.split(right, 1))
        assert flagged(bare, QUICK, wrongly, posted=True) == set(kinds.split())

    def test_a_clock_that_is_fine_for_writing_is_too_fast_for_keys(self, bare):
        """Without a wait, a period takes 3 us."""
        assert not flagged(bare, QUICK, tm1637("80").replace("5=0 . 6=0 . 5=1 . .", "5=0 5=1", 7))
        hurried = tm1637_read().replace("5=0 . . . 5=1 . 6? .", "5=0 5=1")
        assert flagged(bare, QUICK, hurried) == {"clk-rate"}

    @pytest.mark.parametrize("low_us, kinds", [(125, set()), (100, {"key-length"})])
    def test_with_10_nf_a_bit_that_rises_after_clk_is_a_stop(self, bare, low_us, kinds):
        steps = tm1637_read(low=f"+{1000 * low_us}").replace(" . 6? .", " +30000")
        assert flagged(bare, TM1637, steps.replace(" .", " +3000")) == kinds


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
        hold(bare, 1 << key - 1)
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


class TestTm1640:
    @staticmethod
    def show(sim, board, ram):
        ram += " 00" * (16 - len(ram.split()))
        wiring = TM1640 | dict(board=f"tm1640-{board}")
        assert not flagged(sim, wiring, tm1640("40", f"C0 {ram}", "8F"))

    @pytest.mark.parametrize("board, ram, shown", [
        ("16digit", "06 DB 4F 66" + " 00" * 11 + " 7F", "06 DB 4F 66" + " 00" * 11 + " 7F"),
        ("16digit-anode", "F6 CF FD B6 A2 B8 BE 00 00 01 01",
         "06 5B 4F 66 6D 7D 07 7F 06" + " 00" * 7),
    ], ids=["cathode", "anode"])
    def test_digits_show_their_vector(self, bare, board, ram, shown):
        self.show(bare, board, ram)
        assert bare.shown() == shown

    @pytest.mark.parametrize("board, ram, lit", [
        ("wemos", "00 00 00 00 00 00 00 01", {(0, 0)}),
        ("wemos", "01 02 04 08 10 20 40 80", {(x, 7 - x) for x in range(8)}),
        ("16x8", "01 04" + " 00" * 13 + " 80", {(0, 0), (1, 2), (15, 7)}),
    ], ids=["wemos-corner", "wemos-diagonal", "16x8"])
    def test_pixels_show_their_vector(self, bare, board, ram, lit):
        self.show(bare, board, ram)
        assert {(x, y) for y, row in enumerate(bare.rows())
                for x, pixel in enumerate(row) if pixel == "1"} == lit

    def test_it_starts_dark_with_noise_in_ram(self, bare):
        bare.wire(TM1640 | dict(board="tm1640-wemos"))
        assert not bare.is_lit() and len(set(bare.state().ram[0].split())) > 4

    @pytest.mark.parametrize("kind, frames", [
        ("command", ["42"]), ("write-mode", ["C0 00"]), ("address", ["40", "CF 00 00"]),
        ("noise", ["40", "C0" + " 00" * 15, "8F"]), ("fixed-address", ["44", "C0 00 00"]),
    ], ids=lambda value: value if isinstance(value, str) else "")
    def test_illegal_frames_are_flagged(self, bare, kind, frames):
        assert flagged(bare, TM1640, tm1640(*frames)) == {kind}

    @pytest.mark.parametrize("kinds, right, wrong", [
        ("clk-pulse", "5=0 6=0 . 5=1", "6=0 . 5=0 5=1"),
        ("clk-pulse clk-rate", "5=1 . 5=0 6=0 . 5=1", "5=1 5=0 5=1"),
        ("bit-setup", "6=1 . 5=1", ". 6=1 5=1"),
        ("bit-hold", "5=1 ." + STOP, "5=1 6=1 ."),
        ("unfinished-frame", STOP, " 5=0 . 5=1 ." + STOP),
    ], ids=["pulse", "rate", "setup", "hold", "ack-clock"])
    def test_each_rule_of_the_wire_is_enforced(self, bare, kinds, right, wrong):
        steps = tm1640("44", "C0 00")
        assert not flagged(bare, TM1640, steps, posted=True)
        assert flagged(bare, TM1640, steps.replace(right, wrong, 1), True) == set(kinds.split())

    @pytest.mark.parametrize("first, kinds", [("40", set()), ("80", {"missing-stop"})])
    def test_just_raising_din_stops_only_after_a_top_bit_of_0(self, bare, first, kinds):
        assert flagged(bare, TM1640, tm1640(first, "40").replace(STOP, " 6=1 .", 1)) == kinds

    def test_a_start_and_a_stop_end_a_frame_that_was_left_open(self, bare):
        assert not flagged(bare, TM1640, tm1640("80", "40").replace(STOP, " 6=0 . 6=1 .", 1))


class TestSharedLines:
    TM1637S = together(QUICK, QUICK | dict(board="tm1637-6digit", dio=7))
    TM1638S = together(TM1638, TM1638 | dict(stb=14))

    @staticmethod
    def for_second(steps):
        if "13=" in steps:
            return steps.replace("13=", "14=")
        return steps.replace("6=", "7=").replace("6?", "7?")

    def test_each_tm1637_has_its_own_picture_keys_and_power(self, bare):
        first, second = bare.board(0), bare.board(1)
        steps = [tm1637("40", "C0" + f" {digit}" * 6, "8F") for digit in ("06", "5B")]
        assert not flagged(bare, self.TM1637S, f"{steps[0]} {self.for_second(steps[1])}")
        assert (first.digits(), second.digits()) == ([0x06] * 4, [0x5B] * 6)
        hold(second, 1)
        read = bare.play(f"{tm1637_read()} {self.for_second(tm1637_read())}")
        assert list(map(int, read)) == [0, *bits("FF"), 0, 0, *bits("F7"), 0]
        second.control("power", 0)
        assert (first.is_lit(), second.is_lit(), bare.violations()) == (True, False, {})

    def test_a_tm1637_in_an_open_frame_takes_the_others_clocks_for_data(self, bare):
        left_open = tm1637("40", "C0" + " 00" * 6, "C0").removesuffix(STOP)
        steps = f"{left_open} 5=0 . . {self.for_second(tm1637('40'))}"
        assert not flagged(bare, self.TM1637S, steps)
        assert bare.state().ram[0].startswith("FF 00")

    @pytest.mark.parametrize("boards, clocks", [(1, 1), (4, 0)])
    def test_the_capacitors_on_clk_add_up(self, bare, boards, clocks):
        bare.wire(TM1637 | dict(dio=range(6, 6 + boards)))
        bare.play("5=1 5=0 +3000 5=1 +9000")
        assert bare.state().clocks == clocks

    def test_each_tm1638_has_its_own_picture_and_keys(self, bare):
        steps = [tm1638("40", "C0" + f" {digit} 00" * 8, "8F") for digit in ("06", "5B")]
        assert not flagged(bare, self.TM1638S, f"{steps[0]} {self.for_second(steps[1])}")
        assert [bare.board(number).digits() for number in (0, 1)] == [[0x06] * 8, [0x5B] * 8]
        hold(bare.board(0), 1)
        hold(bare.board(1), 1 << 5)
        read = bare.play(f"{tm1638()} {READ} . {self.for_second(READ)}")
        assert list(map(int, read)) == bits("01 00 00 00  00 10 00 00")
        assert bare.violations() == {}

    def test_two_selected_tm1638s_both_obey(self, bare):
        assert flagged(bare, self.TM1638S, tm1638("40").replace("13=0", "13=0 14=0")) == {
            "two-selected"}
        assert [chip.frames for chip in bare.state().chips] == [1, 1]

    def test_writing_to_one_tm1638_while_another_answers_is_a_fight(self, bare):
        left_open = READ.removesuffix("13=1 . 6=1")
        steps = f"{tm1638()} {left_open} {self.for_second(tm1638('40'))}"
        assert flagged(bare, self.TM1638S, steps) == {"two-selected", "contention"}

    @pytest.mark.parametrize("wiring", [
        TM1637 | dict(dio=range(6, 15)), TM1638 | dict(dio=(6, 7)), TM1640 | dict(clk=(4, 5)),
        together(TM1637, TM1637 | dict(board="tm1640-wemos", dio=7))], ids=range(4))
    def test_lines_or_boards_that_dont_go_together_are_refused(self, bare, wiring):
        with refused(errno.EINVAL):
            bare.wire(wiring)

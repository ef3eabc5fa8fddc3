# SPDX-License-Identifier: GPL-2.0-only
"""The simulated MAX7219s obey correct signals and flag wrong ones. No driver takes part."""

import pytest
from lib.kits import EIGHT_DIGITS
from lib.panels import lit_pixels
from lib.sim_gpio import MAX7219, Sim

ONE = MAX7219 | dict(panels=1)
IDLE = "8=1 11=0 10=0 ."
SET_UP = ["0F00", "0900", "0B07", "0A03", *(f"0{digit}00" for digit in range(1, 9)), "0C01"]
SECOND_NS = 10**9


def frames(*texts):
    return "".join(" 8=0 . " + "".join(f"10={byte >> 7 - bit & 1} . 11=1 . 11=0 "
                                       for byte in bytes.fromhex(text) for bit in range(8))
                   + "8=1 ." for text in texts)


def started(sim, wiring):
    sim.wire(wiring)
    sim.play(IDLE + frames(*(word * len(sim.state().chips) for word in SET_UP)))


class TestChains:
    @pytest.fixture(scope="class")
    def bare(self, class_vm):
        sim = Sim(class_vm)
        sim.load()
        return sim

    @pytest.mark.parametrize("board, words", [
        ("fc16", "0140 0620"), ("generic", "0780 0604"), ("parola", "0102 0604"),
        ("icstation", "0802 0304")])
    def test_each_matrix_has_its_pixels_in_their_places(self, bare, board, words):
        started(bare, ONE | dict(board=f"max7219-{board}"))
        bare.play(frames(*words.split()))
        assert (set(lit_pixels(bare.rows())), bare.violations()) == ({(1, 0), (2, 5)}, {})

    def test_the_first_word_reaches_the_leftmost_chip(self, bare):
        started(bare, MAX7219)
        bare.play(frames("0620 0420 0000 0801"))
        assert set(lit_pixels(bare.rows())) == {(2, 5), (10, 3), (31, 7)}

    def test_digits_with_and_without_the_chips_font(self, bare):
        started(bare, EIGHT_DIGITS)
        bare.play(frames("08B0", "076D", "0103"))
        assert bare.shown() == "86 5B 00 00 00 00 00 60"
        bare.play(frames("0901"))
        assert bare.shown() == "86 5B 00 00 00 00 00 4F"
        bare.play(frames("0B06"))
        assert bare.shown() == "00 5B 00 00 00 00 00 4F"

    def test_the_display_test_outlasts_a_shutdown(self, bare):
        started(bare, ONE)
        bare.control("stray_word", 0, 0x0F01)
        bare.play(frames("0C00"))
        assert len(lit_pixels(bare.rows())) == 64
        bare.play(frames("0F00"))
        assert not bare.is_lit()

    @pytest.mark.parametrize("level, lit", [(0, False), (1, True)])
    def test_claiming_a_floating_load_high_latches_noise(self, bare, level, lit):
        bare.wire(ONE | dict(floating=1))
        bare.play(f"8={level}")
        assert bare.is_lit() == lit

    @pytest.mark.parametrize("kind, texts", [
        ("command", ["0D00"]), ("display-test", ["0F01"]), ("unfinished-frame", ["0000", "00"]),
        ("noise", [*SET_UP[:-2], "0C01"]), ("scan-limit", [*SET_UP, "0B02"]),
    ], ids=lambda value: value if isinstance(value, str) else "")
    def test_illegal_frames_are_flagged(self, bare, kind, texts):
        bare.wire(ONE)
        bare.play(IDLE + frames(*texts))
        assert list(bare.violations()) == [kind]

    @pytest.mark.parametrize("kind, right, wrong", [
        ("clk-pulse", "11=1 . 11=0", "11=1 11=0"),
        ("clk-pulse", "11=0 10=0 . 11=1", "10=0 . 11=0 11=1"),
        ("bit-setup", "10=1 . 11=1", ". 10=1 11=1"),
        ("select-setup", "8=0 . 10=0 . 11=1", "8=0 11=1"),
        ("select-setup", "8=1 . 8=0", ". 8=1 11=1 . 11=0 8=0"),
        ("select-high", "8=1 . 8=0", "8=1 8=0"),
    ])
    def test_each_row_of_the_timing_table_is_enforced(self, bare, kind, right, wrong):
        steps = IDLE + frames("0F00", "0F00")
        for played, expected in [(steps, []), (steps.replace(right, wrong), [kind])]:
            bare.wire(ONE)
            bare.control("posted_ns", SECOND_NS)
            bare.play(played)
            assert list(bare.violations()) == expected

# SPDX-License-Identifier: GPL-2.0-only
"""The simulated boards obey correct signals and flag wrong ones. No driver takes part."""

import errno

import pytest
from lib.display import refused
from lib.panels import ONE_CHIP, lit_pixels
from lib.sim_gpio import DIRECT, ONE_595, SURE, TWO_595S, Sim, spi_controller

IDLE = "8=1 11=1 10=0 7=0 ."
SECOND_NS = 10**9


def clocked(bits):
    return " ".join(f"11=0 10={bit} . 11=1 ." for bit in bits.replace(" ", ""))


def frame(bits):
    return f" 8=0 . {clocked(bits)} 8=1 . "


def commands(*codes):
    return "100" + "".join(f"{code:08b}0" for code in codes)


def shifted(bits):
    return "".join(f" 8={bit} . 7=1 . 7=0 . " for bit in bits)


def latched(*octets):
    bits = "".join(f"{octet:08b}" for octet in octets)
    return " 11=0 8=0 " + " ".join(f"10={bit} 11=1 11=0" for bit in bits) + " 8=1 "


def set_up(com=0x20, nibbles=64, clock=(0x18,)):
    return [commands(0x00, com, *clock, 0x01, 0x08, 0xAF), "101 0000000" + "0000" * nibbles,
            commands(0x03)]


STARTED = IDLE + "".join(map(frame, set_up()))


@pytest.fixture(scope="class")
def bare(class_vm):
    sim = Sim(class_vm)
    sim.load()
    return sim


class TestPanels:
    @pytest.mark.parametrize("board, com, nibbles, write", [
        ("sure-3208", 0x20, 64, "0001011 0010"),
        ("sure-2416", 0x24, 96, "0010101 0010"),
        ("adafruit-2416", 0x24, 96, "0011001 0100"),
        ("jy-3208", 0x20, 64, "0001101 0100"),
    ])
    def test_each_board_has_pixel_5_6_where_its_manual_says(self, bare, board, com, nibbles, write):
        bare.wire(ONE_CHIP | dict(board=board))
        bare.play(IDLE + "".join(map(frame, [*set_up(com, nibbles), f"101 {write}"])))
        assert lit_pixels(bare.rows()) == {(5, 6): 1}
        assert bare.violations() == {}

    def test_a_walking_zero_selects_the_chips_of_a_chain(self, bare):
        bare.wire(SURE | dict(panels=3))
        none = shifted("1" * 12)
        steps = IDLE + none + "".join(shifted("0" * 12) + clocked(bits) + none for bits in set_up())
        for chip, write in [(0, "0000000 1000"), (0, "0101011 0010"), (3, "0001000 0001"),
                            (3, "0111111 0001"), (10, "0101100 0100")]:
            steps += shifted("0" + "1" * chip) + clocked(f"101 {write}") + none
        bare.play(steps)
        assert lit_pixels(bare.rows()) == {
            (0, 0): 2, (5, 6): 1, (20, 11): 2, (31, 15): 1, (70, 9): 1}
        assert bare.violations() == {}

    def test_a_chain_is_unknown_until_every_stage_is_filled(self, bare):
        for ones, flagged in [(3, True), (4, False)]:
            bare.wire(SURE)
            bare.play(IDLE + shifted("1" * ones) + clocked("1"))
            assert ("unknown-select" in bare.violations()) == flagged

    @pytest.mark.parametrize("kind, frames", [
        ("frame-id", ["110 0000000 0000"]),
        ("unfinished-frame", ["10"]),
        ("unfinished-frame", ["100 00000011"]),
        ("unfinished-frame", ["101 0000000 111"]),
        ("command", [*set_up(), commands(0x14)]),
        ("command", [commands(0x40)]),
        ("address", ["101 1000000 0000"]),
        ("com-option", set_up(com=0x28)),
        ("noise", set_up(nibbles=63)),
    ], ids=lambda value: value if isinstance(value, str) else "")
    def test_illegal_frames_are_flagged(self, bare, kind, frames):
        bare.wire(ONE_CHIP)
        bare.play(IDLE + "".join(map(frame, frames)))
        assert list(bare.violations()) == [kind]

    @pytest.mark.parametrize("kind, right, wrong", [
        ("wr-low", "11=0 10=1 . 11=1", "10=1 . 11=0 11=1"),
        ("wr-high", "11=1 . 11=0", "11=1 11=0 ."),
        ("data-setup", "10=1 . 11=1", ". 10=1 11=1"),
        ("data-hold", "11=1 . 11=0 10=0", "11=1 10=0 . 11=0"),
        ("cs-setup", "8=0 . 11=0", "8=0 11=0"),
        ("cs-hold", "11=1 . 8=1", "11=1 8=1"),
        ("cs-high", "8=1 . 8=0", "8=1 8=0"),
    ])
    def test_each_row_of_the_timing_table_is_enforced(self, bare, kind, right, wrong):
        steps = " ".join((IDLE + frame(commands(0x02)) * 2).split())
        for played, expected in [(steps, []), (steps.replace(right, wrong), [kind])]:
            bare.wire(ONE_CHIP)
            bare.control("posted_ns", SECOND_NS)
            bare.play(played)
            assert list(bare.violations()) == expected

    @pytest.mark.parametrize("write, unknown", [
        ("101 0000000 0000 00", 0), ("101 0000000 0000 10", 1),
        ("101 0111111 0000 0000", 0), ("101 0111111 0000 0111", 6),
        ("101 0111111 1100 00", 2), ("101 0111111 1000 10", 1),
    ])
    def test_padding_is_harmless_only_if_ram_holds_it_already(self, bare, write, unknown):
        bare.wire(ONE_CHIP)
        bare.play(STARTED + frame(write))
        assert bare.state().chips[0].unknown_bits == unknown

    @pytest.mark.parametrize("older, clock, lit", [
        (1, (0x18,), 0), (1, (0x14,), 0), (1, (0x14, 0x18), 1), (1, (0x18, 0x14), 1),
        (0, (0x14, 0x18), 1), (0, (0x18, 0x14), 0),
    ])
    def test_the_two_chips_differ_in_what_makes_a_master(self, bare, older, clock, lit):
        bare.wire(ONE_CHIP | dict(older=older))
        bare.play(IDLE + "".join(map(frame, set_up(clock=clock))))
        assert bare.state().chips[0].lit == lit

    @pytest.mark.parametrize("steps, kinds", [
        ("8=0 . 7=1 . 7=0 . 8=1", []), ("8=0 . 7=1 7=0", ["shift-pulse"]),
        ("7=1 . 7=0 7=1", ["shift-pulse"]), ("8=0 7=1", ["shift-setup"]),
        ("7=1 8=0", ["shift-hold"]),
    ])
    def test_the_times_of_the_74hc164_are_enforced(self, bare, steps, kinds):
        bare.wire(SURE)
        bare.control("posted_ns", SECOND_NS)
        bare.play(f"{IDLE} {steps} .")
        assert list(bare.violations()) == kinds

    def test_a_chip_forgets_everything_with_its_power(self, bare):
        bare.wire(ONE_CHIP)
        bare.play(STARTED)
        [chip] = bare.state().chips
        assert (chip.lit, chip.sixteenths, chip.unknown_bits) == (1, 16, 0)
        bare.control("power_cycle")
        [chip] = bare.state().chips
        assert (chip.lit, chip.unknown_bits) == (0, 256)


class TestDigits:
    @pytest.mark.parametrize("wiring, steps", [
        (dict(common="cathode"), "2=1 3=0 10=1 11=0"),
        (dict(common="anode"), "2=0 3=1 10=0 11=1"),
        (dict(common="cathode", invert_digits=1), "2=1 3=0 10=0 11=1"),
        (dict(common="anode", invert_segments=1), "2=1 3=0 10=0 11=1"),
    ])
    def test_an_led_is_lit_while_both_its_lines_are_on(self, bare, wiring, steps):
        bare.wire(DIRECT | wiring)
        bare.play(steps)
        assert bare.shown() == "00 01 00 00"
        assert bare.violations() == {}

    @pytest.mark.parametrize("wiring, steps", [
        (ONE_595, latched(0x83) + "6=0"),
        (TWO_595S, latched(0x83, 0xFB)),
        (TWO_595S | dict(sr_digits_first=1), latched(0xFB, 0x83)),
        (TWO_595S | dict(digit_order=(1, 2, 0, 3)), latched(0x83, 0xFE)),
    ], ids=["one", "two", "digits-first", "digit-order"])
    def test_the_first_bit_into_a_595_ends_at_q7(self, bare, wiring, steps):
        bare.wire(wiring)
        bare.play(steps)
        assert bare.shown() == "00 00 83 00"
        assert bare.violations() == {}

    @pytest.mark.parametrize("wiring, steps, kinds", [
        (DIRECT, "2=1 10=0 10=1 3=1 11=0", []),
        (DIRECT, "2=1 10=0 3=1 10=1 11=0", ["ghost"]),
        (DIRECT, "2=1 10=0 11=0", ["two-fields"]),
        (DIRECT | dict(resistors="digits"), "10=0 11=0 2=1", []),
        (DIRECT | dict(resistors="digits"), "10=0 2=1 11=0", ["ghost"]),
        (DIRECT | dict(resistors="digits"), "10=0 2=1 3=1", ["two-fields"]),
        (TWO_595S, latched(1, 0xFE) + latched(0, 0xFF) + latched(2, 0xFD), []),
        (TWO_595S, latched(1, 0xFE) + latched(2, 0xFD), ["ghost"]),
    ], ids=range(8))
    def test_ghosts_and_overloads_are_flagged(self, bare, wiring, steps, kinds):
        bare.wire(wiring)
        bare.play(steps)
        assert list(bare.violations()) == kinds

    @pytest.mark.parametrize("steps, kinds", [
        ("10=1 . 11=1 . 11=0 . 8=1 . 8=0", []), ("10=1 11=1", ["shift-setup"]),
        ("11=1 11=0", ["shift-pulse"]), ("11=1 . 11=0 11=1", ["shift-pulse"]),
        ("11=1 8=1", ["latch-setup"]), ("8=1 8=0", ["latch-pulse"]),
    ])
    def test_the_times_of_the_74hc595_are_enforced(self, bare, steps, kinds):
        bare.wire(ONE_595)
        bare.control("posted_ns", SECOND_NS)
        bare.play(f"8=0 10=0 11=0 . {steps} .")
        assert list(bare.violations()) == kinds

    def test_a_digit_must_stay_off_until_its_595_is_latched(self, bare):
        bare.wire(ONE_595)
        bare.play("4=0")
        assert list(bare.violations()) == ["noise"]

    def test_light_adds_up(self, bare):
        bare.wire(DIRECT)
        bare.play("3=1 12=0")
        bare.reset()
        bare.vm.sleep(0.1)
        state = bare.state()
        assert state.elapsed_ns >= SECOND_NS // 10
        assert state.lit_ns[2][1] == sum(map(sum, state.lit_ns)) == state.elapsed_ns


class TestControl:
    @pytest.mark.parametrize("wiring", [
        SURE | dict(clk=8), SURE | dict(wr=54), SURE | dict(panels=9), SURE | dict(board="none"),
        SURE | dict(colour=1), DIRECT | dict(segments=range(20, 29)),
        ONE_595 | dict(common="ground"),
    ])
    def test_an_impossible_board_is_refused(self, bare, wiring):
        with refused(errno.EINVAL):
            bare.wire(wiring)

    def test_failed_writes_are_lost(self, bare):
        bare.wire(DIRECT)
        bare.play("2=1 10=0")
        bare.control("fail_gpio", 1, 1)
        bare.vm.run(bare.player("2=1 10=1"))
        assert (bare.shown(), bare.state().gpio_failures) == ("01 00 00 00", 1)

    def test_claimed_lines_are_reported(self, bare):
        bare.wire(DIRECT)
        holder = bare.hold(5)
        assert bare.state().claimed == 1 << 5
        holder.kill()
        holder.wait()
        assert bare.state().claimed == 0


@pytest.mark.needs("OF", "SPI")
@pytest.mark.parametrize("older, good_hz, bad_hz", [
    (0, 1000000, 1020000), (1, 299000, 305000), pytest.param(0, 3052, 3050, id="divider-wraps")])
def test_spi_keeps_the_timing_table_up_to_the_chips_limit(vm, older, good_hz, bad_hz):
    sim = Sim(vm)
    vm.add_nodes(spi_controller(" ".join(
        f'probe@{select} {{ compatible = "rohm,dh2228fv"; reg = <{select}>; spi-cpol; spi-cpha;'
        f"spi-max-frequency = <{hz}>; }};" for select, hz in enumerate((good_hz, bad_hz)))))
    sim.load()
    vm.sh("modprobe spidev")
    for device, kinds in zip(vm.sh("ls /dev/spidev*").split(), ([], ["wr-high", "wr-low"]),
                             strict=True):
        sim.wire(ONE_CHIP | dict(older=older))
        vm.write(device, int(commands(0x00, 0x20, 0x18, 0x01, 0xA4), 2).to_bytes(6, "big"))
        assert list(sim.violations())[:2] == kinds
        assert sim.state().chips[0].sixteenths == 5

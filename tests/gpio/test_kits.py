# SPDX-License-Identifier: GPL-2.0-only
"""What every display has, and every fault, on the Titan chips on GPIOs and the MAX7219."""

import pytest
from lib import kits, panels
from lib.kits import cost, each_chip, each_on_gpios, last_digits
from lib.panels import resync_once
from lib.sim_gpio import MAX7219, TM1637, TM1638, TM1640, SimDisplay

NUMBER = "06 5B 4F 66"


def sights(sim, seconds):
    """The distinct things that the last four digits show in that time, in order."""
    seen = []
    for _ in range(16):
        sim.vm.sleep(seconds / 16)
        seen.append(last_digits(sim))
    return list(dict.fromkeys(seen))


@each_chip
def test_the_same_text_again_sends_nothing(sim, wiring, via):
    state = cost(panels.start(sim, wiring, via, message="1234"), "1234")
    assert (last_digits(sim), state.writes, state.spi_transfers) == (NUMBER, 0, 0)


@each_chip
def test_each_brightness_is_a_level_of_the_chip_and_0_is_dark(sim, wiring, via):
    display = sim.start(wiring, via, message="1234", brightness=0)
    assert not sim.is_lit() and not any(chip.switches for chip in sim.state().chips)
    for level in range(1, int(display["max_brightness"]) + 1):
        display["brightness"] = level
        assert kits.settings(sim) == {(1, level, 0)}
    display["brightness"] = 0
    assert not sim.is_lit()


@each_on_gpios
def test_blink_styles_scrolling_hex0_and_rotate(sim, wiring):
    display = sim.start(wiring, message="1234")
    display["blink_rate"] = 2
    assert set(sights(sim, 0.8)) == {NUMBER, "00 00 00 00"}
    display["blink_rate"] = 0
    display.echo("123\033[5m4")
    assert set(sights(sim, 1.6)) == {NUMBER, "06 5B 4F 00"}
    display["scroll_step_ms"] = 200
    display.echo("AbCdEF" * 4)
    assert len(sights(sim, 0.8)) >= 4
    display["hex0"] = 0x4000 + 1234
    assert last_digits(sim) == NUMBER
    display.echo("7")
    display["rotate"] = 180
    assert sim.digits()[0] == 0x38


@pytest.mark.parametrize("wiring, ram", [
    (TM1637 | dict(board="tm1637-custom", twin="tm1637-6digit", digit_bits=(40, 0),
                   segment_bits=range(7), colon_after=0, colon_bit=23), "5B 00 80 00 00 06"),
    (TM1638 | dict(board="tm1638-custom", twin="tm1638-qyf", digit_bits=(8, 9),
                   segment_bits=range(0, 112, 16), colon_after=0, colon_bit=0),
     "01 02 00 03 00 01 00 02 00 02 00 00 00 02 00 00"),
    (TM1640 | dict(board="tm1640-custom", twin="tm1640-16digit", digit_bits=(120, 0),
                   segment_bits=range(7), colon_after=0, colon_bit=15),
     "5B 80" + " 00" * 13 + " 06"),
    (MAX7219 | dict(board="max7219-custom", twin="max7219-8digit", digit_bits=(0, 8),
                    segment_bits=range(7), colon_after=0, colon_bit=63), "06 5B 00 00 00 00 00 80"),
], ids=kits.PINS)
def test_a_custom_board(sim, wiring, ram):
    display = sim.start(wiring, message="1:2")
    assert (sim.state().ram, display["board"]) == ([ram], "custom")


@each_chip
def test_the_resync_is_unseen_and_heals_a_loss_of_power(sim, wiring, via):
    display = panels.start(sim, wiring, via, message="1234", brightness=5)
    sim.reset()
    resync_once(display)
    assert sim.state().frames and not sim.state().chips[0].switches
    sim.control("power_cycle")
    assert not sim.is_lit()
    display["resync_ms"] = 5000
    sim.vm.sleep(5.5)
    assert (last_digits(sim), kits.settings(sim)) == (NUMBER, {(1, 5, 0)})


@each_on_gpios
@pytest.mark.parametrize("step", [pytest.param(7, marks=pytest.mark.ci),
                                  pytest.param(1, marks=pytest.mark.slow)], ids=["some", "all"])
def test_power_lost_at_any_edge_of_an_update(sim, wiring, step):
    display = panels.start(sim, wiring, brightness=5)
    for edge in range(1, 36, step):
        display.echo("1233")
        sim.control("power_cycle", edge)
        display.echo("1234")
        sim.control("reset")    # what a chip makes of that frame is not the driver's doing
        resync_once(display)
        assert (last_digits(sim), kits.settings(sim)) == (NUMBER, {(1, 5, 0)})


@pytest.mark.needs("PM_DEBUG")
@each_chip
def test_suspend_is_dark_and_resume_restores(sim, wiring, via):
    sim.start(wiring, via, message="1234")
    sim.control("suspend_cuts_power", 1)
    sim.suspend()
    sim.vm.sleep(0.5)
    assert (last_digits(sim), sim.state().dark_suspends) == (NUMBER, 1)


@each_on_gpios
@pytest.mark.parametrize("step", [9, pytest.param(1, marks=pytest.mark.slow)], ids=["some", "all"])
def test_an_expander_that_loses_an_access(sim, wiring, step):
    display = panels.start(sim, wiring, sleeping=True, message="1233")
    writes = cost(display, "1234").writes - 6    # digits differ in how often the data changes
    for number, skip in enumerate(range(0, writes, step)):
        sim.control("fail_gpio", skip, 1)
        display.echo(f"123{5 - number % 2}")
        assert last_digits(sim) == f"06 5B 4F {('6D', '66')[number % 2]}"
        assert sim.state().gpio_failures == 1
        # The clock that a TM1637 needs for its stop may complete a byte.
        assert set(sim.violations()) <= {"unfinished-frame", "command", "address"}
        sim.control("reset")


@pytest.mark.parametrize("wiring, line", [
    (kits.FOUR_DIGITS, 5), (kits.FOUR_DIGITS, 6), (TM1638, 6), (TM1638, 13),
    (TM1640, 5), (TM1640, 6), (kits.EIGHT_DIGITS, 8),
], ids=lambda value: value["board"] if isinstance(value, dict) else value)
def test_a_pin_that_a_program_took_is_won_back(sim, wiring, line):
    display = sim.start(wiring)
    sim.control("take_line", line)
    display.echo("1234")
    sim.vm.sleep(5.5)
    assert (display["status"], last_digits(sim)) == ("ok", NUMBER)
    sim.control("reset")    # the chip has heard half a conversation


@each_on_gpios
@pytest.mark.parametrize("link", [("posted_ns", 10**9), ("pi5", 0)], ids=["worst", "pi5"])
def test_bunched_writes_keep_their_timing_on_the_pi_5(sim, wiring, link):
    modprobe = sim.prepare(wiring, label="pinctrl-rp1")
    sim.control(*link)
    sim.vm.sh(modprobe)
    SimDisplay(sim).echo("1234")
    assert last_digits(sim) == NUMBER


@pytest.mark.vm(kernel="latest")
@pytest.mark.needs("DEBUG_FS")
@pytest.mark.parametrize("wiring, answers", [
    (TM1638, False), (TM1640, False), (kits.EIGHT_DIGITS, False), (panels.ONE_CHIP, False),
    (kits.FOUR_DIGITS, True),
], ids=lambda value: value["board"] if isinstance(value, dict) else None)
def test_a_chip_that_never_answers_gets_each_change_again_within_a_second(sim, wiring, answers):
    display = sim.start(wiring, message="1999")
    sim.vm.sleep(1.5)
    before = display.stats()["resyncs"]
    sim.vm.sh("echo 2001 > /dev/linedisp; usleep 980000")
    assert display.stats()["resyncs"] - before == (not answers)
    sim.vm.sh("echo 2001 > /dev/linedisp; sleep 2")
    assert display.stats()["resyncs"] - before == (not answers)


@pytest.mark.vm(kernel="latest")
def test_a_lost_update_mixes_two_numbers_for_less_than_a_second(sim):
    display = sim.start(TM1638, message="1999")
    sim.vm.sleep(1.5)
    sim.control("connect", 0)
    display.echo("2000")
    sim.control("connect", 1)
    display.echo("2001")
    assert last_digits(sim) == "06 6F 6F 06"
    sim.vm.sleep(0.98)
    assert last_digits(sim) == "5B 3F 3F 06"

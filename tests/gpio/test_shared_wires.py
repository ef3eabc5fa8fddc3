# SPDX-License-Identifier: GPL-2.0-only
"""Several TM1637s on one CLK, and TM1638s on one CLK and DIO. tests/pi adds the pin controller."""

import errno

import pytest
from lib.display import refused
from lib.evdev import BUTTON_0, PRESS, RELEASE, Keypad
from lib.kits import EIGHT_DIGITS, FOUR_DIGITS, last_digits
from lib.sim_gpio import (NODE, PROC, TM1638, SimDisplay, chip_of, driver_of, modprobe_line,
                          together, tree)

pytestmark = pytest.mark.needs("OF", "INPUT")

TM1637S = [FOUR_DIGITS | dict(dio=pin, keymap=BUTTON_0) for pin in (6, 7, 8, 9)]
TM1638S = [TM1638 | dict(stb=pin, keymap=BUTTON_0) for pin in (13, 14, 15, 16)]
ONES, TWOS, THREES = "06 06 06 06", "5B 5B 5B 5B", "4F 4F 4F 4F"
SPI = "/sys/bus/platform/drivers/sim-spi"

each_chip = pytest.mark.parametrize("wirings", [TM1637S, TM1638S], ids=["tm1637", "tm1638"])


def start(sim, wirings, by_parameters=False, **chip):
    """Displays that show 1111, 2222 and so on, without the resync that would hide mistakes."""
    sim.vm.add_nodes(tree(wirings[:-1] if by_parameters else wirings, NODE))
    sim.load(**chip)
    sim.wire(together(*wirings))
    sim.vm.sh(modprobe_line(wirings[-1]) if by_parameters else f"modprobe {driver_of(wirings[0])}")
    displays = [SimDisplay(sim, number) for number in range(len(wirings))]
    if not by_parameters:
        displays.sort(key=lambda display: sim.vm.sh(f"readlink {display.path}/device"))
    for number, display in enumerate(displays, 1):
        display["resync_ms"] = 0
        display.echo(1111 * number)
    return displays


def shown(sim, count=2):
    return [last_digits(sim.board(number)) for number in range(count)]


def keypad(sim, wirings, number):
    return Keypad(sim.vm, f"{chip_of(wirings[0]['board'])}-keypad", f"display-{number}")


def untouched(sim, number):
    chip = sim.state().chips[number]
    return (chip.bytes, chip.switches, chip.in_frame) == (0, 0, 0)


@pytest.mark.parametrize("wirings, by_parameters", [
    pytest.param(TM1637S[:2], True, marks=pytest.mark.checked), (TM1638S[:2], False)],
    ids=["tm1637", "tm1638"])
def test_either_can_go_first_and_come_back(sim, wirings, by_parameters):
    displays = start(sim, wirings, by_parameters)
    assert shown(sim) == [ONES, TWOS]
    for goes, stays in (0, 1), (1, 0):
        sim.reset()
        bind = displays[goes].unbind()
        assert not sim.board(goes).is_lit() and untouched(sim, stays)
        displays[stays].echo("3333")
        assert shown(sim)[stays] == THREES and not sim.board(goes).is_lit()

        sim.reset()
        bind()
        displays[goes]["resync_ms"] = 0
        displays[goes].echo("1111")
        assert shown(sim)[goes] == ONES and untouched(sim, stays)
    sim.vm.sh(f"rmmod {driver_of(wirings[0])}")
    assert sim.state().claimed == 0 and not any(chip.lit for chip in sim.state().chips)


def test_tm1638s_may_share_clk_alone(sim):
    sim.vm.add_nodes(tree([TM1638], NODE))
    sim.load()
    sim.wire(TM1638)
    sim.vm.sh(modprobe_line(TM1638 | dict(dio=7, stb=14)))
    SimDisplay(sim, 0).echo("1111")
    SimDisplay(sim, 1).echo("2222")
    assert (last_digits(sim), sim.state().claimed) == (ONES, sum(1 << n for n in (5, 6, 7, 13, 14)))


@pytest.mark.parametrize("wirings", [TM1637S, pytest.param(TM1638S, marks=pytest.mark.slow)],
                         ids=["tm1637", "tm1638"])
@pytest.mark.vm(kernel="latest")
def test_three_streams_cost_the_fourth_no_key_and_no_digit(sim, wirings):
    quiet, *others = start(sim, wirings)
    sim.vm.put("/tmp/numbers", "1111\n8888\n" * 20000)
    with keypad(sim, wirings, 0) as keys, keypad(sim, wirings, 1) as other_keys:
        sim.control("write_ns", 2000)
        sim.reset()
        streams = [sim.vm.spawn(f"exec paced_write {display.node} /tmp/numbers 5 4000")
                   for display in others]
        sim.vm.sh(f"exec >{PROC}/control; for i in $(seq 6); do "
                  "echo keys 1; usleep 70000; echo keys 0; usleep 70000; done")
        assert all(stream.running() for stream in streams)
        for stream in streams:
            stream.kill()
        assert keys.events(12, timeout=0.1) == [(BUTTON_0, PRESS), (BUTTON_0, RELEASE)] * 6
        assert other_keys.quiet(0.05)
    chip = sim.state().chips[0]
    assert (shown(sim, 1), chip.frames, quiet.stats()["errors"]) == ([ONES], chip.key_reads, 0)


@each_chip
@pytest.mark.checked
@pytest.mark.realtime
@pytest.mark.ci
def test_resyncs_keys_and_rebinding_at_once(sim, wirings):
    first, second = start(sim, wirings[:2], sleeping=1)
    sim.control("write_ns", 20000)
    with keypad(sim, wirings, 0) as keys:
        sim.reset()
        first["resync_ms"] = 7
        sim.control("keys", 1)
        for _ in range(3):
            second.unbind()()
            second["resync_ms"] = 7
            second.echo("3333")
            sim.vm.sleep(0.1)
        assert keys.events(2, timeout=0.1) == [(BUTTON_0, PRESS)]
        assert (shown(sim), sim.state().chips[0].switches) == ([ONES, THREES], 0)


@each_chip
@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("skip", [35, pytest.param(52, marks=pytest.mark.slow)])
def test_a_frame_that_a_fault_left_open_is_ended_before_the_next(sim, wirings, skip):
    first, second = start(sim, wirings[:2], sleeping=1)
    # The outage makes the first display wait, so that the second has the wires before it.
    sim.control("fail_gpio", skip, -1)
    with refused(errno.EIO):
        first.echo("8888")
    sim.vm.sleep(2)
    before = sim.state()
    assert before.chips[0].in_frame
    sim.control("fail_gpio", 0, 0)
    second.echo("3333")
    after = sim.state()
    assert (first["status"], after.chips[0].in_frame) == ("unreachable", 0)
    assert (after.ram[0], shown(sim)[1]) == (before.ram[0], THREES)
    assert set(sim.violations()) <= {"unfinished-frame"}
    sim.control("reset")


@pytest.mark.parametrize("cause", ["connect", "power"])
def test_a_missing_tm1637_does_not_hold_up_the_other(sim, cause):
    first, second = start(sim, TM1637S[:2])
    sim.control(cause, 0)
    with refused(errno.EIO):
        first.echo("3333")
    second.echo("1111")
    assert (second["status"], shown(sim)[1]) == ("ok", ONES)
    sim.control(cause, 1)
    second.echo("2222")
    sim.vm.wait_until(lambda: first["status"] == "ok", "the display to recover")
    assert shown(sim) == [THREES, TWOS]


@each_chip
def test_one_wins_the_clock_back_for_both(sim, wirings):
    first, second = start(sim, wirings[:2])
    sim.control("take_line", 5)
    first["resync_ms"] = 100
    sim.vm.sleep(0.3)
    second.echo("3333")
    assert shown(sim) == [ONES, THREES]


@pytest.mark.needs("SPI")
@pytest.mark.parametrize("wirings, pin", [(TM1637S, 6), (TM1638S, 13)], ids=["tm1637", "tm1638"])
def test_a_bus_that_takes_a_pin_of_one_leaves_the_other_working(sim, wirings, pin):
    state = f"taken: state {{ brcm,pins = <{pin}>; brcm,function = <4>; }};"
    sim.vm.add_nodes(tree(wirings[:2], NODE).replace("<2>;", f"<2>; {state}", 1) + """
        spi { compatible = "linedisp,sim-spi"; #address-cells = <1>; #size-cells = <0>;
              pinctrl-names = "default"; pinctrl-0 = <&taken>; };""")
    sim.load()
    sim.wire(together(*wirings[:2]))
    sim.vm.write(f"{SPI}/unbind", "spi")
    sim.vm.sh(f"modprobe {driver_of(wirings[0])}")
    sim.vm.write(f"{SPI}/bind", "spi")
    sim.control("take_line", pin)
    sim.vm.sleep(6)
    SimDisplay(sim, 1).echo("2222")
    assert (SimDisplay(sim, 0)["status"], shown(sim)[1]) == ("unreachable", TWOS)


@pytest.mark.vm(kernel="latest")
def test_their_animations_share_a_third_of_the_time(sim):
    displays = start(sim, TM1637S[:3])

    def frames_a_second():
        sim.reset()
        sim.vm.sleep(1.5)
        return sim.state().frames

    for display in displays:
        display["scroll_step_ms"] = 10
    displays[0].echo("0123456789" * 20)
    alone = frames_a_second()
    for display in displays[1:]:
        display.echo("0123456789" * 20)
    assert 0 < frames_a_second() < 1.3 * alone


@pytest.mark.parametrize("first, second, pin, cause", [
    (FOUR_DIGITS, FOUR_DIGITS, "6 (dio) is in use as the dio", "each board needs its own"),
    (FOUR_DIGITS, FOUR_DIGITS | dict(clk=6, dio=7), "6 (clk) is in use as the dio", "two roles"),
    (TM1638, TM1638, "13 (stb) is in use as the stb", "each board needs its own"),
    (TM1638, TM1638 | dict(clk=4, stb=14), "6 (dio) is in use as the dio", "that share clk"),
    (TM1638, TM1638 | dict(stb=5, clk=4), "5 (stb) is in use as the clk", "two roles"),
    (FOUR_DIGITS, TM1638 | dict(dio=7), "5 (clk) is in use as the clk", "different chips"),
    (EIGHT_DIGITS, FOUR_DIGITS | dict(clk=11), "11 (clk) is in use as the clk", "different chips"),
], ids=["dio", "roles", "stb", "dio-alone", "stb-on-clk", "kin", "max7219"])
def test_unsafe_sharing_is_refused_with_its_cause(sim, first, second, pin, cause):
    sim.vm.sh(sim.prepare(first, NODE))
    claimed = sim.state().claimed
    if driver_of(first) == driver_of(second):
        sim.vm.sh(f"rmmod {driver_of(first)}")
    sim.vm.clear_log()
    assert sim.vm.run(modprobe_line(second)).status
    assert any(f"pin {pin} of display-0" in line and cause in line for line in sim.vm.log())

    sim.vm.sh(f"modprobe {driver_of(first)}")
    SimDisplay(sim).echo("2222")
    assert (last_digits(sim), sim.state().claimed) == (TWOS, claimed)

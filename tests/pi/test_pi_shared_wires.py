# SPDX-License-Identifier: GPL-2.0-only
"""Displays that share wires, on the Pi's own pin controller. No TM1637 could answer there."""

import pytest
from lib.display import Display
from lib.pi import INPUT, OUTPUT, Pi
from lib.pi_boards import Tm1638

DRIVER = "/sys/bus/platform/drivers/tm1638_seg"
CLK, DIO = 5, 6
SELECTS = {"tm1638-13": 13, "tm1638-19": 19, "tm1638_seg": 20}
SEGMENTS = {1: "06", 2: "5b", 3: "4f", 4: "66", 5: "6d"}


def owner_of(pi, pin):
    return pi.sh(f"grep '^pin {pin} ' /sys/kernel/debug/pinctrl/*gpio*/pinmux-pins").split()[3]


def heard(pi):
    """The frames that each display's chip has heard."""
    chips = {name: Tm1638(CLK, DIO, stb) for name, stb in SELECTS.items()}
    pi.replay(*chips.values())
    return {name: chip.frames for name, chip in chips.items()}


def assert_it_alone_shows(pi, name, digit):
    before = heard(pi)
    pi.write(f"/dev/{pi.display_of(name)}", f"{digit}\n")
    assert heard(pi) == before | {name: [*before[name], "40", f"ce {SEGMENTS[digit]}"]}


def stop_resync(pi, name):
    Display(pi, int(pi.display_of(name).removeprefix("linedisp")))["resync_ms"] = 0
    pi.sh("sleep 0.2")


@pytest.mark.slow
def test_the_pins_stay_outputs_and_reserved_whichever_display_goes(tmp_path):
    """A freed pin becomes an input here, as on any kernel but Raspberry Pi's newer ones."""
    config = "dtoverlay=linedisp-tm1638\ndtoverlay=linedisp-tm1638,stb=19"
    with Pi(tmp_path, config, append="pinctrl_bcm2835.persist_gpio_outputs=0") as pi:
        pi.clear_log()
        pi.sh(f"modprobe tm1638_seg clk={CLK} dio={DIO} stb=20")
        for name in SELECTS:
            stop_resync(pi, name)
        for digit, name in enumerate(SELECTS, 1):
            assert_it_alone_shows(pi, name, digit)

        first = owner_of(pi, CLK)
        [second] = {"tm1638-13", "tm1638-19"} - {first}
        for goes, stays in (first, second), (second, first):
            pi.write(f"{DRIVER}/unbind", goes)
            functions = pi.replay().functions
            assert [functions[pin] for pin in (CLK, DIO, SELECTS[goes])] == [OUTPUT, OUTPUT, INPUT]
            assert {owner_of(pi, pin) for pin in (CLK, DIO, SELECTS[stays])} == {stays}
            assert_it_alone_shows(pi, stays, 4)
            pi.write(f"{DRIVER}/bind", goes)
            stop_resync(pi, goes)

        # The one from module parameters has no state that could take the pins over.
        for name in first, second:
            pi.write(f"{DRIVER}/unbind", name)
        assert_it_alone_shows(pi, "tm1638_seg", 5)
        pi.sh("rmmod tm1638_seg")
        functions = pi.replay().functions
        assert {functions[pin] for pin in (CLK, DIO, *SELECTS.values())} == {INPUT}
        assert [line for line in pi.log() if "pin" in line] == []

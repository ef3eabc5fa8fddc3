# SPDX-License-Identifier: GPL-2.0-only
"""The simulated chip behaves as its datasheet says, when driven by i2c-tools alone."""

import errno

import pytest
from lib.display import refused
from lib.sim_i2c import ADAPTERS

BLANK = "00 " * 16


def transfer(*messages):
    """A shell command that sends each message, given in hex."""
    return " && ".join(
        f"i2ctransfer -y 1 w{len(words)}@0x70 " + " ".join(f"0x{word}" for word in words)
        for words in map(str.split, messages))


def start(bus, ram=BLANK):
    bus.vm.sh(f"{transfer('21')} && usleep 1000 && {transfer(f'00 {ram}', '81')}")
    return bus


def test_i2cdetect_finds_each_chip_and_nothing_else(i2c):
    i2c.bus("7seg", (0x70, 0x73))
    assert "70: 70 -- -- 73 -- -- -- --" in i2c.vm.sh("i2cdetect -y 1")


def test_i2cset_shows_e_on_the_third_digit(i2c):
    bus = start(i2c.bus())
    i2c.vm.sh("i2cset -y 1 0x70 0x06 0x79")
    assert bus.shown() == "00 00 79 00"
    assert "digits 4 7\n" + "0 0 0 0 0 0 0 0\n" * 2 + "255 0 0 255 255 255 255 0\n" in \
        i2c.vm.read("/proc/sim_i2c/picture")


def test_a_chip_starts_dark_and_full_of_noise_and_standby_ignores_writes(i2c):
    i2c.tolerated = {"ignored", "noise", "early"}
    bus = i2c.bus()
    noise = bus.chip().ram
    assert all(noise) and bus.dark()
    i2c.vm.sh(transfer(f"00 {BLANK}", "81"))
    assert (bus.chip().ram, bus.dark(), bus.faults()) == (noise, True, {"0x70 ignored": 2})
    i2c.vm.sh(transfer("21", "81"))
    assert bus.chip().noise == 1 and bus.digits()[0] == noise[0]


def test_a_write_before_the_oscillator_has_settled_is_lost(i2c):
    i2c.tolerated = {"early"}
    bus = i2c.bus()
    noise = bus.chip().ram
    i2c.vm.sh("i2ctransfer -y 1 w1@0x70 0x21 w2@0x70 0x00 0x00")
    assert (bus.chip().ram, bus.faults()) == (noise, {"0x70 early": 1})


def test_forbidden_commands_and_partial_key_reads_are_flagged(i2c):
    i2c.tolerated = {"forbidden", "key_reads"}
    bus = start(i2c.bus())
    i2c.vm.sh(transfer("D9", "10", "E3 00") + " && i2cget -y 1 0x70 0x40")
    assert bus.faults() == {"0x70 forbidden": 3, "0x70 key_reads": 1}
    assert bus.chip().duty == 16


def test_the_ram_pointer_advances_and_wraps(i2c):
    start(i2c.bus())
    assert i2c.vm.sh(transfer("0F 11 22 33") + " && i2ctransfer -y 1 w1@0x70 0x0e r4") == \
        "0x00 0x11 0x22 0x33\n"


def test_dimming_blinking_and_switching_off(i2c):
    bus = start(i2c.bus())
    bus.clear()
    i2c.vm.sh(transfer("E0", "83", "85", "87", "80", "81", "20"))
    assert [(view.duty, view.blink_ms) for view in bus.history()] == \
        [(1, 0), (1, 500), (1, 1000), (1, 2000), (0, 0), (1, 0), (0, 0)]
    assert (bus.counts().transfers, bus.counts().bytes) == (7, 14)


@pytest.mark.parametrize("board, ram, shown", [
    ("7seg", "06 00 5B 00 02 00 4F 00 66", "06 5B : 4F 66"),
    ("7seg-big", "86 00 5B 00 02 00 4F 00 66", "06 5B : 4F 66"),
    ("7seg-8", "06 00 5B 00 4F 00 66 00 6D 00 7D 00 07 00 7F", "06 5B 4F 66 6D 7D 07 7F"),
    ("14seg", "F7 00 8F 12 39 00 0F 12", "F7 128F 39 120F"),
    ("qwiic", "3F 00 0B 00 AB 00 0E 00 05 00 A5 00 01", "F7 128F 39 120F"),
])
def test_segment_wiring(i2c, board, ram, shown):
    assert start(i2c.bus(board), (ram + " " + BLANK)[:47]).shown() == shown


@pytest.mark.parametrize("board, ram, pixels", [
    ("8x8", {0: 0x80, 10: 0x02}, {(0, 0): "1", (2, 5): "1"}),
    ("16x8", {1: 0x01, 10: 0x04}, {(8, 0): "1", (2, 5): "1"}),
    ("16x8-wing", {1: 0x80, 4: 0x04}, {(8, 0): "1", (2, 5): "1"}),
    ("8x8-bicolor", {1: 0x01, 10: 0x04}, {(0, 0): "1", (2, 5): "2"}),
])
def test_pixel_wiring(i2c, board, ram, pixels):
    bus = start(i2c.bus(board), " ".join(f"{ram.get(byte, 0):02X}" for byte in range(16)))
    assert {(x, y): pixel for y, row in enumerate(bus.rows())
            for x, pixel in enumerate(row) if pixel != "0"} == pixels


@pytest.mark.parametrize("adapter, abilities", zip(ADAPTERS, (4, 3, 2, 1)))
def test_adapters_have_falling_abilities(i2c, adapter, abilities):
    i2c.tolerated = {"ignored"}
    i2c.bus(adapter=adapter)
    commands = ("i2cset -y 1 0x70 0 1", "i2cset -y 1 0x70 0 1 w", "i2cset -y 1 0x70 0 1 2 3 i",
                transfer("00 01"))
    assert [i2c.vm.run(command).status == 0 for command in commands] == \
        [True] * abilities + [False] * (4 - abilities)


def test_a_nak_keeps_the_bytes_before_it(i2c):
    bus = start(i2c.bus())
    bus.control("nak", "byte", 4, 2)
    assert [i2c.vm.run(transfer(message)).status for message in ("00 11 22", "02 33", "04 44")] \
        == [1, 1, 0]
    assert bus.chip().ram[:5] == bytes.fromhex("11 00 00 00 44")


def test_a_chip_that_lost_power_acknowledges_and_stays_dark(i2c):
    i2c.tolerated = {"ignored"}
    bus = start(i2c.bus())
    bus.control("power", 0x70, "cycle")
    i2c.vm.sh(transfer("81"))
    assert bus.dark()


def test_a_chip_without_its_wires_stays_lit(i2c):
    bus = start(i2c.bus())
    bus.control("connect", 0x70, "off")
    assert "Remote I/O error" in i2c.vm.run(transfer("80")).stderr
    assert not bus.dark()


def test_a_read_clears_the_keys_unless_they_are_held(i2c):
    read_keys = "usleep 20000; i2ctransfer -y 1 w1@0x70 0x40 r6"
    bus = start(i2c.bus())
    bus.press((0, 0), (12, 2))
    assert i2c.vm.sh(f"{read_keys}; {read_keys}") == "0x01 0x00 0x00 0x00 0x00 0x10\n" * 2
    bus.press()
    assert i2c.vm.sh(f"{read_keys} >/dev/null; {read_keys}") == "0x00 " * 5 + "0x00\n"


def test_transfers_take_the_time_of_their_bits(i2c):
    bus = start(i2c.bus())
    bus.control("khz", 100)
    bus.clear()
    i2c.vm.sh(transfer("00 01"))
    assert bus.counts().busy_ns == (2 + 3 * 9) * 10_000


@pytest.mark.parametrize("command", ["plug 0x69 7seg", "plug 0x71 9seg", "khz fast", "nak bit 1",
                                     "keys 0x70 0x2000 0 0", "frobnicate 0x70 on"])
def test_bad_commands_are_refused(i2c, command):
    bus = i2c.bus()
    with refused(errno.EINVAL):
        bus.control(*command.split())

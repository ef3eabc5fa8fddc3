# SPDX-License-Identifier: GPL-2.0-only
"""setup, doctor and boards on I2C boards, each of which has addresses of its own."""

import pytest

from lib import card, configs, overlays
from lib.command import error, output, run

HT16K33, GREY, PHAT, TM1650 = (f"dtoverlay=linedisp-{chip}" for chip in
                               ("ht16k33", "is31fl3731", "is31fl3730", "tm1650"))
SETUP = "setup", "--config", "config.txt"


def set_up(root, text, *commands):
    card.put(root)
    configs.put(root, {"config.txt": text})
    printed = [output(root, *SETUP, "--yes", *each.split()) for each in commands]
    return printed[-1], configs.ours((root / "config.txt").read_text())


@pytest.mark.parametrize("board, address", [("scroll-phat-hd", 0x74), ("11x7", 0x75),
                                            ("scroll-phat", 0x60), ("microdot", 0x61),
                                            ("tm1650-xy-clock", 0x24)])
def test_a_board_gets_its_own_address_as_it_does_from_the_overlay(board, address):
    line = configs.ours(output(".", "setup", "--print", board))
    bare, _, given = line.partition(",addr=")
    assert int(given, 16) == address
    for each in line, bare:
        node, = overlays.displays(overlays.boot(each))
        assert node.cells("reg") == [address]


def test_a_short_name_that_two_chips_have_stays_with_the_first():
    assert "linedisp-tm1637" in output(".", "setup", "--print", "4digit")
    assert "linedisp-ht16k33" in output(".", "setup", "--print", "16x8")


@pytest.mark.parametrize("first, second, line", [
    ("scroll-phat", "microdot", f"{PHAT},board=microdot,addr=0x61"),
    ("scroll-phat-hd", "11x7", f"{GREY},board=11x7,addr=0x75"),
    ("charlieplex-16x9 addr=0x77", "charlieplex-wing", f"{GREY},board=charlieplex-wing,addr=0x77")])
def test_another_board_takes_over_only_an_address_that_suits_it(tmp_path, first, second, line):
    assert set_up(tmp_path, "", first, second)[1] == line


def test_a_board_that_plugs_on_has_no_wires_and_no_question(tmp_path):
    card.put(tmp_path)
    configs.put(tmp_path, {"config.txt": ""})
    status, out, questions = run(tmp_path, *SETUP, "scroll-phat-hd", stdin=b"y\n")
    assert status == 0 and "plug the board onto the header" in out and "GPIO" not in out
    assert "address" not in out + questions
    assert "so it needs wires" in output(".", "boards", "microdot", "soft_bus=3")
    assert "comes with the address 0x75" in set_up(tmp_path, "", "11x7 addr=0x77")[0]


@pytest.mark.parametrize("text, board, address", [
    (f"{HT16K33},addr=0x74", "scroll-phat-hd", 0x74),
    (f"{HT16K33},addr=0x74,addr2=0x75", "11x7", 0x75),
    (f"{PHAT},board=microdot,label=a", "scroll-phat addr=0x63 label=b", 0x63),
    (f"{PHAT},addr=0x62", "microdot", 0x62),
    ("dtoverlay=i2c1-unknown,addr=0x36", "tm1650-4digit", 0x36),
    (f"{TM1650},label=a", "tm1650-4digit label=b", 0x24)])
def test_every_address_that_a_board_takes_must_be_free(tmp_path, text, board, address):
    text += "\n"
    card.put(tmp_path)
    configs.put(tmp_path, {"config.txt": text})
    status, _, refusal = run(tmp_path, *SETUP, "--yes", *board.split())
    assert status == 1 and f"the address {address:#x} belongs to" in refusal
    assert "another bus" in refusal and (tmp_path / "config.txt").read_text() == text

    text += output(".", "setup", "--print", *board.split())
    assert f"the address {address:#x} belongs to" in configs.check(tmp_path, text)


def test_boards_with_other_addresses_or_buses_get_along(tmp_path):
    lines = [f"{HT16K33}", f"{GREY}", f"{GREY},board=11x7", f"{PHAT}", f"{PHAT},board=microdot",
             f"{TM1650}", "dtoverlay=i2c-gpio,bus=3", f"{TM1650},soft_bus=3"]
    assert configs.check(tmp_path, "\n".join(lines)) == ""


def test_an_ht16k33_is_moved_past_a_board_that_is_there_without_saying_so(tmp_path):
    text = f"{HT16K33},addr2=0x71,addr3=0x72,addr4=0x73\n{GREY}\n"
    printed, lines = set_up(tmp_path, text, "14seg")
    assert lines.endswith("board=14seg,addr=0x75") and "jumpers A0 A2." in printed


def test_a_fixed_address_cannot_be_changed(tmp_path):
    assert "addr is always 0x61" in error(".", "setup", "--print", "microdot", "addr=0x62")
    assert "addr takes 0x24, not" in error(".", "setup", "--print", "tm1650-4digit", "addr=0x34")
    text = f"{PHAT},board=microdot,addr=0x63"
    assert configs.cured(text, configs.check(tmp_path, text)) == f"{PHAT},board=microdot"

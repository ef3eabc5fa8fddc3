# SPDX-License-Identifier: GPL-2.0-only
"""linedisp boards: the list, and wires that are where the overlays have them."""

import re

import pytest
import wiring_pictures
from demo import boards as demo

from lib import command, configs, overlays
from lib.command import error, output

# From the schematic of the Pi 4: each GPIO's position.
POSITIONS = [27, 28, 3, 5, 7, 29, 31, 26, 24, 21, 19, 23, 32, 33, 8, 10, 36, 11, 12, 35, 38, 40, 15,
             16, 18, 22, 37, 13]
SUPPLIES = {"3.3 V": [1, 17], "5 V": [2, 4], "ground": [6, 9, 14, 20, 25, 30, 34, 39]}


def pins(*arguments):
    return wiring_pictures.pins(output(".", "boards", *arguments))


def wires(*arguments):
    return {pin.wire: pin.name for pin in pins(*arguments) if pin.wire}


def test_the_list_has_every_board_with_a_product():
    listed = dict(re.findall(r"^  (\S+) +(.+)", output(".", "boards"), re.M))
    assert set(listed) >= set(demo.NAMES) and "Adafruit 0.56" in listed["7seg"]
    for name in listed:
        assert wires(name) or "needs no wires" in output(".", "boards", name)


def test_the_header():
    names = {position: f"GPIO {gpio}" for gpio, position in enumerate(POSITIONS)}
    names |= {position: name for name, positions in SUPPLIES.items() for position in positions}
    assert {pin.position: pin.name for pin in pins("7seg")} == names


@pytest.mark.parametrize("board", ["tm1637-clock", "tm1638-qyf", "max7219-fc16", "sure-3216",
                                   "sure-3208", "tm1640-wemos", "mux", "mux-595", "mux-2x595"])
def test_the_wires_are_the_overlays_defaults(board):
    for spi in [], ["spidev=0.0"]:
        status, line, _ = command.run(".", "setup", "--print", board, *spi)
        if status:
            assert spi and re.match("tm16|mux$", board)
            continue
        bare = re.search(r"dtoverlay=[\w-]+,board=[\w-]+", line)[0]
        assert configs.gpios(bare) == configs.gpios(line)
        drawn = {int(name[5:]) for name in wires(board, *spi).values() if "GPIO" in name}
        bus = set() if not spi else {10, 11} if "sure" in board else {8, 10, 11}
        assert drawn == {*configs.gpios(bare)[0], *bus}
        assert len(overlays.displays(overlays.boot(bare))) == 1


def test_each_wire_has_its_name_and_the_right_supply():
    assert wires("14seg") == {"VCC": "3.3 V", "IO": "3.3 V", "GND": "ground", "SDA": "GPIO 2",
                              "SCL": "GPIO 3"}
    assert wires("tm1638-led-key", "dio=4") == {"VCC": "3.3 V", "GND": "ground", "CLK": "GPIO 5",
                                                "DIO": "GPIO 4", "STB": "GPIO 13"}
    assert wires("FC16", "spidev=0.1") == {"VCC": "5 V", "GND": "ground", "DIN": "GPIO 10",
                                           "CLK": "GPIO 11", "CS": "GPIO 7"}
    assert "bus that you named: SDA; SCL" in output(".", "boards", "7seg", "soft_bus=3")


def test_a_product_leads_to_its_board():
    assert "try qwiic" in error(".", "boards", "sparkfun")


def test_the_docs_pictures_are_up_to_date():
    made = wiring_pictures.pictures(command.program("linedisp"))
    assert {path: path.read_text() for path in wiring_pictures.FOLDER.iterdir()} == made, (
        "run make wiring-pictures")

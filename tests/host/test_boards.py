# SPDX-License-Identifier: GPL-2.0-only
"""A board is one entry in its driver. This names each other place that lacks it."""

import re

import pytest
from demo import boards as demo
from lib import kits, panels, sim_i2c
from testbed import host

# chip: the tables of its driver, its simulator and its overlay, and the tests' list of its boards
FAMILIES = {
    "ht16k33": ("drivers/ht16k33/boards.c", "sim/i2c/boards.c", "linedisp-ht16k33.dtso", "sim_i2c"),
    "ht1632c": ("drivers/ht1632c/boards.c", "sim/gpio/panel_layouts.c", "ht1632c.dtsi", "panels"),
    "tm1637": ("drivers/tm1637/tm1637_seg.c", "sim/gpio/titan_boards.c", "linedisp-tm1637.dtso",
               "kits"),
    "tm1638": ("drivers/tm1638/tm1638_seg.c", "sim/gpio/titan_boards.c", "linedisp-tm1638.dtso",
               "kits"),
    "max7219": ("drivers/max7219/max7219_spi.c", "sim/gpio/max7219_chain.c", "max7219.dtsi",
                "kits"),
}


def read(path):
    return (host.ROOT / path).read_text()


def entries(chip):
    """Each board's name, and that of its variable."""
    found = re.findall(r"^static const struct \w+_board (\w+) = [{\s.a-z=]*?\.name = \"(.*?)\"",
                       read(FAMILIES[chip][0]), re.M)
    return [pytest.param(chip, name, variable, id=f"{chip}-{name}") for variable, name in found]


ENTRIES = [entry for chip in FAMILIES for entry in entries(chip)]


def full_name(chip, name):
    return f"{chip}-{name}" if chip in kits.PINS else name


def lacks(chip, name, variable):
    driver, simulator, overlay, library = FAMILIES[chip]
    compatible, entry = f"linedisp,{chip}-{name}", rf"&{variable}(\.wiring)? }}"
    wanted = [
        (driver, "a compatible", rf'"{compatible}", \.data = {entry}'),
        (f"dt-bindings/linedisp,{chip}.yaml", "its compatible", rf"- {compatible}\s"),
        (f"overlays/{overlay}", "a value of board", rf"\n{name}='{compatible}'"),
        ("tools/pi/boards.c", "its products", rf'(BACKPACK|PANEL|-{chip}"), "{name}",'),
        (f"docs/{chip}.md", "a row", rf"\n\| [^|]*`{name}`"),
    ]
    if "_device_id" in read(driver).replace("of_device_id", ""):
        wanted += [(driver, "a device id", rf'"{chip}-.*\(kernel_ulong_t\){entry}')]
    if name != "custom" and chip != "ht1632c":
        wanted += [("tools/learn/known.c", "its wiring", rf'"{chip}_\w+", "{name}",')]
    if name != "custom":
        name = full_name(chip, name)
        wanted += [(simulator, "a twin, from the schematic", f'"{name}"'),
                   ("scripts/demo/boards.py", "its name", f'"{name}"'),
                   ("docs/demo.md", "its name", f"`{name}`"),
                   (f"tests/lib/{library}.py", "its name", f'"{name}"')]
        if chip in kits.PINS:
            wanted += [(f"tests/gpio/test_{chip}.py", "a known vector", name.partition("-")[2])]
        else:
            wanted += [(f"kunit/{chip}_test.c", "a known vector", rf'{{ "{name}", \d+, [^}}]*"')]
    return [f"{path} needs {what}" for path, what, pattern in wanted
            if not re.search(pattern, read(path))]


@pytest.mark.parametrize("chip, name, variable", ENTRIES)
def test_no_place_lacks_the_board(chip, name, variable):
    if missing := lacks(chip, name, variable):
        pytest.fail("\n".join(missing), pytrace=False)


def test_a_new_board_is_missed_everywhere():
    assert len(lacks("ht16k33", "7se", "board_7se")) == 12


def test_every_board_has_an_entry():
    names = {full_name(*entry.values[:2]) for entry in ENTRIES if entry.values[1] != "custom"}
    assert names == {*sim_i2c.BOARDS, *panels.BOARDS, *kits.BOARDS} == set(demo.NAMES) - {"mux"}

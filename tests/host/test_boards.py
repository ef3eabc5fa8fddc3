# SPDX-License-Identifier: GPL-2.0-only
"""A board is one entry in its driver. This names each other place that lacks it."""

import re

import pytest
from demo import boards as demo
from lib import panels, sim_i2c
from testbed import host

# chip: its simulator's table, and its overlay's
FAMILIES = {"ht16k33": ("sim/i2c/boards.c", "overlays/linedisp-ht16k33.dtso"),
            "ht1632c": ("sim/gpio/panel_layouts.c", "overlays/ht1632c.dtsi")}


def read(path):
    return (host.ROOT / path).read_text()


def entries(chip):
    """Each board's name, and that of its variable."""
    found = re.findall(r"^static const struct \w+_board (\w+) = [{\s.a-z=]*?\.name = \"(.*?)\"",
                       read(f"drivers/{chip}/boards.c"), re.M)
    return [pytest.param(chip, name, variable, id=f"{chip}-{name}") for variable, name in found]


ENTRIES = [entry for chip in FAMILIES for entry in entries(chip)]


def lacks(chip, name, variable):
    simulator, overlay = FAMILIES[chip]
    compatible, entry = f"linedisp,{chip}-{name}", rf"&{variable}(\.wiring)? }}"
    wanted = [
        (f"drivers/{chip}/boards.c", "a compatible", rf'"{compatible}", \.data = {entry}'),
        (f"drivers/{chip}/boards.c", "a device id", rf'"{chip}-.*\(kernel_ulong_t\){entry}'),
        (f"dt-bindings/linedisp,{chip}.yaml", "its compatible", rf"- {compatible}\s"),
        (overlay, "a value of board", rf"\n{name}='{compatible}'"),
        (f"docs/{chip}.md", "a row", rf"\n\| [^|]*`{name}`"),
    ]
    if name != "custom":
        wanted += [(simulator, "a twin, from the schematic", f'"{name}"'),
                   (f"kunit/{chip}_test.c", "a known vector", rf'{{ "{name}", \d+, [^}}]*"'),
                   ("scripts/demo/boards.py", "its name", f'"{name}"'),
                   ("docs/demo.md", "its name", f"`{name}`"),
                   (f"tests/lib/{'sim_i2c' if chip == 'ht16k33' else 'panels'}.py", "its name",
                    f'"{name}"')]
    return [f"{path} needs {what}" for path, what, pattern in wanted
            if not re.search(pattern, read(path))]


@pytest.mark.parametrize("chip, name, variable", ENTRIES)
def test_no_place_lacks_the_board(chip, name, variable):
    if missing := lacks(chip, name, variable):
        pytest.fail("\n".join(missing), pytrace=False)


def test_a_new_board_is_missed_everywhere():
    assert len(lacks("ht16k33", "7se", "board_7se")) == 10


def test_every_board_has_an_entry():
    names = {entry.values[1] for entry in ENTRIES} - {"custom"}
    assert names == {*sim_i2c.BOARDS, *panels.BOARDS} == set(demo.NAMES) - {"mux"}

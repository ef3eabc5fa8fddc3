# SPDX-License-Identifier: GPL-2.0-only
"""A board or a parameter is one entry in chips/. Its twin and its known vector are not made."""

import re
import shutil

import pytest
from chips import __main__ as generate
from chips import description
from lib import kits, panels, sim_i2c
from testbed import host

I2C, TITAN = ("sim/i2c/boards.c", "sim_i2c"), ("sim/gpio/titan_boards.c", "kits")
# Forms of a known vector: a table's row with a count and bytes, one with bytes alone, or a call.
COUNTED, ROW, CALL = r'\{ "NAME", \d+, [^}]*"', r'\{ "NAME", [^}]*"', r'STREQ\(.*"NAME"'
# chip: its simulator's table, the tests' list of its boards, and where and how it has its vectors
TWINS = {
    "ht16k33": (*I2C, "kunit/ht16k33_test.c", COUNTED),
    "is31fl3731": (*I2C, "kunit/is31fl37xx_test.c", ROW),
    "is31fl3730": (*I2C, "kunit/is31fl37xx_test.c", CALL),
    "tm1650": (*I2C, "kunit/tm1650_test.c", ROW),
    "tm1637": (*TITAN, "tests/gpio/test_tm1637.py", "NAME"),
    "tm1638": (*TITAN, "tests/gpio/test_tm1638.py", "NAME"),
    "tm1640": (*TITAN, "tests/gpio/test_tm1640.py", "NAME"),
    "ht1632c": ("sim/gpio/panel_layouts.c", "panels", "kunit/ht1632c_test.c", COUNTED),
    "max7219": ("sim/gpio/max7219_chain.c", "kits", "tests/gpio/test_max7219.py", "NAME"),
}
BOARDS = [(chip.name, chip.full_name(board)) for chip in description.load() if not chip.scanned
          for board in chip.driven if not board.is_custom]


def lacks(chip, name):
    simulator, library, vectors, form = TWINS[chip]
    wanted = [(simulator, "a twin, from the schematic", f'"{name}"'),
              (f"tests/lib/{library}.py", "its name", f'"{name}"'),
              (vectors, "a known vector", form.replace("NAME", name.removeprefix(f"{chip}-")))]
    return [f"{path} needs {what}" for path, what, pattern in wanted
            if not re.search(pattern, (host.ROOT / path).read_text())]


@pytest.mark.parametrize("chip, name", BOARDS)
def test_the_board_has_a_twin_and_a_known_vector(chip, name):
    if missing := lacks(chip, name):
        pytest.fail("\n".join(missing), pytrace=False)


def test_a_new_board_lacks_those():
    assert len(lacks("ht16k33", "7se")) == 3


def test_every_twin_has_an_entry():
    assert {name for _, name in BOARDS} == {*sim_i2c.BOARDS, *sim_i2c.OTHER_BOARDS,
                                            *panels.BOARDS, *kits.BOARDS}


def test_the_generated_files_are_fresh():
    assert list(generate.stale(host.ROOT)) == [], "run make generate"


def changed_by(root, name, entry):
    for folder in "chips", "docs", "drivers", "dt-bindings", "overlays":
        shutil.copytree(host.ROOT / folder, root / folder)
    shutil.copy(host.ROOT / "README.md", root)
    with open(root / f"chips/{name}.toml", "a") as file:
        file.write(entry)
    return generate.stale(root)


def test_one_entry_adds_a_board_everywhere(tmp_path):
    changed = changed_by(tmp_path, "max7219", '[boards.novel]\nproducts = ["New"]\n'
                         "digits = [8, 0]\nsegments = [0, 1, 2, 3, 4, 5, 6]\n")
    assert {name for name, text in changed.items() if "novel" in text} == {
        "drivers/max7219/boards.c", "dt-bindings/linedisp,max7219.yaml", "docs/max7219.md",
        "overlays/generated/max7219.dtsi", "chips/command_tables.c", "docs/demo.md", "README.md"}


def test_one_entry_adds_a_parameter_everywhere(tmp_path):
    changed = changed_by(tmp_path, "tm1637", '[parameters.novel]\nkind = "number"\n'
                         'property = "linedisp,novel"\nrange = [1, 9]\nmeaning = "New"\n')
    assert {name for name, text in changed.items() if "novel" in text.lower()} == {
        "drivers/tm1637/options.h", "drivers/tm1637/boards.h", "dt-bindings/linedisp,tm1637.yaml",
        "overlays/generated/tm1637.dtsi", "chips/command_tables.c", "docs/tm1637.md"}


@pytest.mark.parametrize("entry, cause", [
    ("[boards.x]\ndigts = [0]\n", "digts"),
    ("[boards.a-very-long-name]\nrows = [0]\n", "too long")])
def test_a_wrong_entry_is_refused(tmp_path, entry, cause):
    with pytest.raises((TypeError, ValueError), match=cause):
        changed_by(tmp_path, "ht16k33", entry)

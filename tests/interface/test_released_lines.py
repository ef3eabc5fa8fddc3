# SPDX-License-Identifier: GPL-2.0-only
"""Lines that a released setup wrote, or a released manual showed, keep their meaning."""

import hashlib
from pathlib import Path

import pytest
from lib import configs, overlays

# Each is a digest and the lines that gave it, with | between those.
CASES = [line.split(" ", 1)
         for line in Path(__file__).with_name("released_lines.txt").read_text().splitlines()
         if not line.startswith("#")]


def restore_names(tree):
    """A TM1637's nodes were named after CLK. Now that displays can share that, it is DIO."""
    for display in overlays.displays(tree):
        if display.name.startswith("tm1637-"):
            clk, dio = (display.cells(f"{wire}-gpios")[1] for wire in ("clk", "dio"))
            [pins] = [node for node in tree.walk() if node.name == f"tm1637-pins@{dio:x}"]
            display.name, pins.name = f"tm1637-{clk}", f"tm1637-pins@{clk:x}"


def meaning(text):
    """A digest of the whole tree that the kernel gets, whatever its phandles and its order."""
    tree = overlays.boot(text)
    restore_names(tree)

    def describe(node):
        props = {name: value for name, value in node.props.items() if name != "phandle"}
        if "pinctrl-0" in props:
            props["pinctrl-0"] = [describe(tree.by_phandle(each))
                                  for each in node.cells("pinctrl-0")]
        return node.name, sorted(props.items()), sorted(repr(describe(child))
                                                        for child in node.children)

    return hashlib.sha256(repr(describe(tree)).encode()).hexdigest()[:12]


@pytest.mark.parametrize("part", range(4))
def test_the_lines_give_the_same_tree_and_pass_the_doctor(tmp_path, part):
    assert len(CASES) >= 92
    for digest, lines in CASES[part::4]:
        text = lines.replace("|", "\n")
        assert meaning(text) == digest, text
        assert configs.check(tmp_path, text) == "", text

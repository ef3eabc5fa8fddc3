# SPDX-License-Identifier: GPL-2.0-only
"""Runs the shell blocks of the docs, on a board wired as the block says.

Without a modprobe line the board is a 7seg, or what `<!-- test: board=NAME -->` names. The LEDs
must then show what `shows=TEXT` or a last line `echo TEXT > /dev/linedisp` says; failing both, the
block must print or change something. In a console block, each `$ command` must print what follows.
Recipes, and blocks marked `boot`, run on Debian: see tests/install.
"""

import re
import shlex

import pytest
from lib import docs, sim_i2c, workbench
from testbed import host, kernels, modules

SHELL = [block for block in docs.everywhere("sh", "console") if not block.needs_debian]
MODPROBE = {"sure-3216": "ht1632c_spi wr=11 data=10 cs=8 clk=7",
            "mux": "seg_mux sr_data=10 sr_clock=11 sr_latch=8 num_digits=8"}
STATE = "cd /sys/class && cat linedisp/*/* leds/linedisp*/* 2>/dev/null | md5sum; ls input"


def set_up(vm, block):
    board = workbench.for_modprobe(vm, block.text)
    name = block.options.get("board", "7seg")
    load = ""
    if "new_device" in block.text:
        load = f"modprobe {sim_i2c.module_of(name)}"
        board = workbench.Board(vm, sim_i2c.module_of(name), {"board": name})
    elif not board:
        load = f"modprobe {MODPROBE[name]}" if name in MODPROBE else sim_i2c.modprobe_line(name)
        board = workbench.for_modprobe(vm, load)
    if board.bus:
        board.bus.control("add", "i2c")
    vm.sh(f"{load}\nmodprobe -qa ledtrig-timer ledtrig-heartbeat ledtrig-pattern || true")
    return board


def script(text):
    return "sh -ec " + shlex.quote(f'sudo() {{ "$@"; }}; cd /tmp\n{text}')


@pytest.mark.needs("LEDS_CLASS", "INPUT")
@pytest.mark.parametrize("block", [block for block in SHELL if not block.builds], ids=str)
def test_block_works(vm, block):
    board = set_up(vm, block)
    if block.language == "console":
        for command, output in re.findall(r"^\$ (.*)\n((?:[^$].*\n)*)", block.text, re.M):
            assert vm.sh(script(command)) == output
        return
    before = vm.sh(STATE)
    if re.search(r"\b(while|until)\b", block.text):
        loop = vm.spawn(script(block.text))
        vm.wait_until(board.lit, "light")
        output, errors = loop.output(), loop.output(2)
    else:
        done = vm.run(script(block.text))
        assert done.status == 0, done.stderr
        output, errors = done.stdout, done.stderr
    assert errors == ""
    echo = re.search(r"^echo ([\w:.-]+) > ?/dev/linedisp *(#.*)?\n\Z", block.text, re.M)
    if text := block.options.get("shows") or echo and echo[1]:
        board.check_shows(text)
    else:
        assert output or vm.sh(STATE) != before
    assert not board.faults()


@pytest.mark.parametrize("page", sorted({block.page for block in docs.everywhere()}))
def test_make_targets_exist(page):
    targets = set(re.findall(r"^\S+", host.run(["make", "-s", "help"], host.ROOT), re.M))
    named = re.findall(r"(?:`|^ *)(?:sudo )?make ([a-z][a-z-]*)", docs.read(page), re.M)
    assert set(named) <= targets


def test_no_block_escapes_the_tests():
    for block in docs.everywhere():
        assert block.language in ("sh", "console", "ini", "text") or block.needs_debian, str(block)
        assert not block.builds or "/dev/linedisp" not in block.text, str(block)


@pytest.mark.parametrize("module, page", [
    ("ht16k33-seg", "ht16k33"), ("ht1632c-spi", "ht1632c"), ("seg-mux", "multiplexed"),
    ("tm1637_seg", "tm1637"), ("tm1638_seg", "tm1638"), ("max7219_spi", "max7219"),
    ("is31fl3731_i2c", "is31fl3731"), ("is31fl3730_i2c", "is31fl3730"), ("tm1650_seg", "tm1650"),
    ("tm1640_seg", "tm1640")])
def test_page_has_the_modules_parameters_and_boards(module, page):
    built = modules.build(kernels.get("debug"), "drivers").directory / f"{module}.ko"
    info, text = host.run(["modinfo", built]), docs.read(f"docs/{page}.md")
    column = re.findall(r"^\|([^|]*)", text.partition("## Parameters")[2], re.M)
    assert (set(re.findall(r"`(\w+)`", "".join(column)))
            == set(re.findall(r"^parm: +(\w+):", info, re.M)))
    for board in re.findall(r"Clinedisp,[a-z]+\d\w+-([\w-]+)$", info, re.M):
        assert f"`{board}`" in text

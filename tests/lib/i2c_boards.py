# SPDX-License-Identifier: GPL-2.0-only
"""Displays with an IS31FL3731, IS31FL3730 or TM1650. `i2c` is the fixture of tests/i2c."""

import pytest

from .sim_i2c import MODULES, OTHER_BOARDS, Bus, BusDisplay, chip_of, modprobe_line, module_of
from .subjects import Subject

HD, SCROLL_PHAT, MICRODOT, TM1650 = "scroll-phat-hd", "scroll-phat", "microdot", "tm1650-4digit"
SIZES = {HD: (17, 7), "is31fl3731-11x7": (11, 7), "charlieplex-16x9": (16, 9),
         "charlieplex-bonnet": (16, 8), "charlieplex-wing": (15, 7), SCROLL_PHAT: (11, 5),
         MICRODOT: (30, 7)}

each_board = pytest.mark.parametrize("board", OTHER_BOARDS)
each_kind = pytest.mark.parametrize("board", (HD, SCROLL_PHAT, MICRODOT, TM1650))
each_kind_of_matrix = pytest.mark.parametrize("board", (HD, SCROLL_PHAT, MICRODOT))


def load(i2c, board):
    """The driver alone. It stays for the next test."""
    if not i2c.vm.exists(f"/sys/module/{module_of(board)}"):
        i2c.vm.sh(f"modprobe {module_of(board)}")


def modprobe(i2c, board, line):
    """Returns whether the board's driver loads with this command."""
    i2c.rmmod(module_of(board))
    i2c.unload.add(module_of(board))
    return i2c.vm.run(line).status == 0


def start(i2c, board, adapter="i2c", **parameters):
    """On bus 1, without resyncs, and with the bus's counts at zero."""
    bus = i2c.bus(board, adapter=adapter)
    if parameters:
        assert modprobe(i2c, board, modprobe_line(board, **parameters))
    else:
        load(i2c, board)
        bus.new_device(board)
    return i2c.quiet(BusDisplay(bus))


def subject(vm, board, **parameters):
    """For the stress tests, with all the extras that the board and the kernel allow."""
    if board in SIZES and vm.kernel.has("FB"):
        parameters["framebuffer"] = 1
    if board not in SIZES and vm.kernel.has("INPUT"):
        parameters["keymap"] = "2,3"
    bus = Bus.add(vm, board)
    return Subject(BusDisplay(bus), module_of(board), modprobe_line(board, **parameters),
                   lambda: seen(bus))


def compatible(board):
    chip = chip_of(board)
    return f'compatible = "linedisp,{chip}-{board.removeprefix(f"{chip}-")}";'


def messages(vm):
    """What the drivers have logged in this test."""
    return [line for line in vm.log() if line.startswith((*MODULES, "linedisp"))
            and "taint" not in line and "verification" not in line]


def complaint(vm):
    """The driver core adds a line of its own, and busybox's modprobe tries twice."""
    [line] = {line for line in messages(vm) if "failed with error" not in line}
    return line


def look(record):
    """All that an onlooker sees of one chip, from a line of `chips` or `history`."""
    return record.shown, getattr(record, "levels", None), record.marks, record.duty


def seen(bus):
    return [look(chip) for chip in bus.chips()]


def changes(bus):
    """For each chip from the left, what it has shown since clear()."""
    history = bus.history()
    return [[look(view) for view in history if view.addr == chip.addr] for chip in bus.chips()]


def is_blank(bus):
    return not any(chip.marks or chip.shown.strip("0 \n") for chip in bus.chips())


def drawn(display, text):
    display.echo(text)
    return seen(display.bus)


def frame(rows):
    return bytes(map(int, "".join(rows)))

# SPDX-License-Identifier: GPL-2.0-only
"""Wires up the simulated board that a modprobe or dtoverlay line speaks of, and reads its LEDs."""

import re

from . import kits, sim_gpio, sim_i2c

GPIO = "/proc/sim_gpio"
WIRING = ("board wr data cs clk panels pmos segments digits sr_data sr_clock sr_latch num_digits "
          "num_segments common resistors invert_segments invert_digits sr_digits_first "
          "digit_order dio stb din").split()
DRIVERS = "|".join((*sim_i2c.MODULES.values(), *sim_gpio.DRIVERS))
GLYPHS = dict(zip(b"\x00\x3f\x06\x5b\x4f\x66\x6d\x7d\x07\x7f\x6f\x40\x63\x39", " 0123456789-°C"))

# By the first word of a module's name.
DEFAULT_BOARDS = dict(ht16k33="7seg", ht1632c="sure-3216", seg="mux", tm1637="clock",
                      tm1638="led-key", tm1640="wemos", tm1650="4digit", max7219="fc16",
                      is31fl3731="scroll-phat-hd", is31fl3730="scroll-phat")
# These stand in for a custom board, if not the default one. They have an LED on every bit.
FULL_BOARDS = dict(ht16k33="16x8", tm1640="16digit")


def _twin(chip, board):
    """The simulators' name for what a driver's `board` parameter says."""
    if board in (None, "custom"):
        board = board and FULL_BOARDS.get(chip) or DEFAULT_BOARDS[chip]
    long_name = f"{chip}-{board}"
    return long_name if long_name in (*kits.BOARDS, *sim_i2c.OTHER_BOARDS) else board


class Board:
    def __init__(self, vm, module, parameters):
        self.vm, self.bus, self.sim = vm, None, sim_gpio.Sim(vm)
        self.is_plain = not {"digit_bits", "mirror"} & set(parameters)
        chip = module.partition("_")[0]
        board = _twin(chip, parameters.get("board"))
        if chip in sim_i2c.MODULES:
            addrs = parameters.get("addr") or hex(sim_i2c.address_of(board))
            self.bus = sim_i2c.Bus(vm, int(parameters.get("bus", 1)))
            if not vm.exists(sim_i2c.PROC):
                vm.sh("modprobe sim_i2c")
            for addr in addrs.split(","):
                self.bus.control("plug", int(addr, 0), board)
            return
        if not vm.exists(GPIO):
            vm.sh("modprobe sim_gpio")
        self.wiring = {key: str(value) for key, value in parameters.items() if key in WIRING}
        self.wiring["board"] = board
        self.sim.wire(self.wiring)

    def picture(self):
        """The heading's first three words, and each LED as 0 or its colour, whatever its light."""
        heading, *rows = (self.vm.read(f"{sim_i2c.PROC}/picture") if self.bus
                          else self.sim.picture()).splitlines()
        if heading.startswith(("digits", "levels")):
            rows = [re.sub(r"(?<![\w-])[1-9]\d*", "1", row) for row in rows]
        return [" ".join(heading.split()[:3]), *rows]

    def lit(self):
        return any(re.search(r"(?<![-d])[1-3]", row) for row in self.picture()[1:])

    def reading(self):
        """What seven-segment digits say, with ? for a glyph that is no part of a number."""
        rows = self.picture()[1:]
        cells = []
        for row in (row.split() for row in rows if not row.startswith("mark")):
            pattern = int("".join(reversed(row[:7])), 2)
            cells.append(GLYPHS.get(pattern, "?") + "." * int(row[7]))
        return "".join(cells[:2] + [":"] * ("mark colon 1" in rows) + cells[2:]).strip()

    def faults(self):
        return self.bus.faults() if self.bus else self.vm.read(f"{GPIO}/violations")

    def as_shown(self, text):
        """Without a colon a point stands in for it."""
        return text if "mark colon" in "".join(self.picture()) else text.replace(":", ".")

    def check_shows(self, text):
        """Numbers are read off the LEDs. Other text must look as it does when written afresh."""
        if (self.is_plain and re.fullmatch(r"digits \d+ 7", self.picture()[0])
                and re.fullmatch(r"[-\d.:°C]+", text)):
            wanted = self.as_shown(text)
            self.vm.wait_until(lambda: self.reading() == wanted, f"{wanted} on the LEDs")
        else:
            assert self.vm.read("/dev/linedisp") == f"{text}\n"
            self.vm.wait_until(self.lit, "light")
        assert not self.faults()


def share_wires(boards):
    """The simulator holds one wiring, so Titan boards that share lines must be wired as one."""
    sim = boards[0].sim
    sim.wire(sim_gpio.together(*(board.wiring for board in boards)))
    for number, board in enumerate(boards):
        board.sim = sim.board(number)


def for_modprobe(vm, script):
    """The board for the script's modprobe or options line, less any I2C adapter; or None."""
    line = re.search(rf"(?:modprobe|options) ({DRIVERS})((?: +\w+=\S+)+)",
                     script.replace("\\\n", ""))
    return line and Board(vm, line[1], dict(word.split("=", 1) for word in line[2].split()))


def _list(given, names, defaults):
    items = [given.get(name, default) for name, default in zip(names, [*defaults, *[None] * 8])]
    return ",".join(str(item) for item in items if item is not None)


def for_overlay(vm, overlay, parameters):
    """The board for an overlay. What the line leaves out is as the docs' wiring tables have it."""
    given = dict(each.split("=", 1) for each in parameters)
    further = range(2, 9)
    if "ht16k33" in overlay:
        addr = _list(given, ["addr", *(f"addr{n}" for n in further)], ["0x70"])
        return Board(vm, "ht16k33_seg", given | {"addr": addr})
    if (chip := overlay.split("-")[1]) in sim_i2c.MODULES:
        return Board(vm, sim_i2c.MODULES[chip], given)
    if chip in kits.PINS:
        return Board(vm, sim_gpio.CHIPS[chip], kits.PINS[chip] | {"board": None} | given)
    if "ht1632c" in overlay:
        cs, clk = (5, 6) if overlay.endswith("spi") else (8, 7)
        wiring = {"wr": 11, "data": 10}
        if given.get("board", "sure-3216") == "sure-3216":
            wiring["clk"] = clk
        cs = _list(given, ["cs", *(f"cs{n}" for n in further)], [cs])
        return Board(vm, "ht1632c_spi", wiring | given | {"cs": cs})
    wiring = {"sr_data": 10, "sr_clock": 11, "sr_latch": 8}
    if "595" not in overlay:
        names = [f"seg_{name}" for name in [*"abcdefg", "dp"]][:int(given.pop("num_segments", 8))]
        wiring = {"segments": _list(given, names, range(20, 28))}
    if "2x595" in overlay:
        wiring["num_digits"] = 8
    else:
        names = [f"digit{n}" for n in range(1, 9)][:int(given.pop("num_digits", 8))]
        wiring["digits"] = _list(given, names, range(16, 20))
    if "digit_order" in given:
        given["digit_order"] = ",".join(str(int(n, 16)) for n in given["digit_order"].split(":"))
    return Board(vm, "seg_mux", wiring | given)

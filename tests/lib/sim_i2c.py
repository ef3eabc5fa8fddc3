# SPDX-License-Identifier: GPL-2.0-only
"""Simulated I2C buses with LED boards; sim/i2c/README.md describes them.

    display = sim_i2c.start(vm, "7seg")     # or start(vm, "14seg", (0x70, 0x71), brightness=3)
    display.echo("12:34")
    assert display.bus.shown() == "06 5B : 4F 66"
"""

import bisect
from dataclasses import dataclass
from types import SimpleNamespace

from .display import Display

PROC = "/proc/sim_i2c"
SEGMENT_BOARDS = ("7seg", "7seg-big", "7seg-4", "7seg-8", "14seg", "14seg-8", "qwiic",
                  "grove-2", "grove-4")
PIXEL_BOARDS = ("8x8", "8x8-bicolor", "16x8", "16x8-wing", "16x8-generic", "bar-24")
BOARDS = SEGMENT_BOARDS + PIXEL_BOARDS      # those with an HT16K33
# board: its chip, and the address that it is sold with
OTHER_BOARDS = {
    "scroll-phat-hd": ("is31fl3731", 0x74), "is31fl3731-11x7": ("is31fl3731", 0x75),
    "charlieplex-16x9": ("is31fl3731", 0x74), "charlieplex-bonnet": ("is31fl3731", 0x74),
    "charlieplex-wing": ("is31fl3731", 0x74),
    "scroll-phat": ("is31fl3730", 0x60), "microdot": ("is31fl3730", 0x61),
    "tm1650-4digit": ("tm1650", 0x24), "tm1650-xy-clock": ("tm1650", 0x24),
    "tm1650-303wifilc01": ("tm1650", 0x24),
}
MODULES = {"ht16k33": "ht16k33_seg", "is31fl3731": "is31fl3731_i2c",
           "is31fl3730": "is31fl3730_i2c", "tm1650": "tm1650_seg"}
ADAPTERS = ("i2c", "smbus-block", "smbus-word", "smbus-byte")
FAULTS = ("forbidden", "ignored", "early", "noise", "key_reads", "reads", "torn", "unfitted",
          "mode", "current")


def chip_of(board):
    return OTHER_BOARDS[board][0] if board in OTHER_BOARDS else "ht16k33"


def module_of(board):
    return MODULES[chip_of(board)]


def address_of(board):
    return OTHER_BOARDS[board][1] if board in OTHER_BOARDS else 0x70


def _value(key, text):
    if key in ("ram", "data", "functions"):
        return bytes.fromhex(text)
    if key == "levels":
        return [list(bytes.fromhex(row)) for row in text.split(",")]
    if key == "digits":
        return [int(word, 16) for word in text.split(",")]
    if key in ("marks", "rows"):
        return text.split(",") if text else []
    return text if key in ("board", "pin") else int(text, 0)


class Record(SimpleNamespace):
    """One line of a file in /proc/sim_i2c."""

    @classmethod
    def parse(cls, line):
        pairs = (word.split("=") for word in line.split())
        return cls(**{key: _value(key, text) for key, text in pairs})

    @property
    def shown(self):
        """A chip's digits in hex, with ':' where the colon is lit; or its rows of pixels."""
        if hasattr(self, "rows"):
            return "\n".join(self.rows)
        words = [f"{digit:02X}" for digit in self.digits]
        return " ".join(words[:2] + [":"] * ("colon" in self.marks) + words[2:])


@dataclass
class Bus:
    vm: object
    nr: int = 1

    @classmethod
    def add(cls, vm, board="7seg", addrs=None, nr=1, adapter="i2c", node=""):
        """A new bus with a board at each address. Loads the simulator if need be."""
        if not vm.exists(PROC):
            vm.sh("modprobe sim_i2c")
        bus = cls(vm, nr)
        for addr in [address_of(board)] if addrs is None else addrs:
            bus.control("plug", addr, board)
        bus.control("add", adapter, node)
        return bus

    def control(self, verb, *arguments):
        """One of the README's commands, less its bus number."""
        self.vm.write(f"{PROC}/control", " ".join(map(str, (verb, self.nr, *arguments))))

    def _records(self, name):
        records = [Record.parse(line) for line in self.vm.read(f"{PROC}/{name}").splitlines()]
        if records and hasattr(records[0], "lost"):
            assert records.pop(0).lost == 0, f"the {name} journal has overflowed"
        return [record for record in records if record.bus == self.nr]

    # Clients

    @property
    def path(self):
        return f"/sys/bus/i2c/devices/i2c-{self.nr}"

    def client(self, addr=0x70):
        return f"{self.nr}-{addr:04x}"

    def new_device(self, board, addr=None):
        name = board if board in OTHER_BOARDS else "ht16k33-" + board.replace("-generic", "-gen")
        self.vm.write(f"{self.path}/new_device", f"{name} {addr or address_of(board):#x}\n")

    def delete_device(self, addr=0x70):
        self.vm.write(f"{self.path}/delete_device", f"{addr:#x}\n")

    # What is lit

    def chips(self):
        """From left to right."""
        return self._records("chips")

    def chip(self, addr=None):
        """The one at this address, or the leftmost."""
        return next(chip for chip in self.chips() if addr in (None, chip.addr))

    def digits(self):
        return [digit for chip in self.chips() for digit in chip.digits]

    def shown(self):
        """The digits of all boards, such as '06 5B : 4F 66'."""
        return " ".join(chip.shown for chip in self.chips())

    def rows(self):
        """A string for each row of all boards: 0 is off, 1 red, 2 green, 3 both."""
        return ["".join(parts) for parts in zip(*(chip.rows for chip in self.chips()))]

    def levels(self):
        """A list for each row, of each LED's duty from 0 to 255."""
        return self.chip().levels

    def points(self):
        """The point to the left of each cell of a Micro Dot, such as '001000'."""
        return "".join(str(int(f"{side}-point" in chip.marks))
                       for chip in self.chips() for side in ("left", "right"))

    def dark(self):
        return not any(chip.duty for chip in self.chips())

    def faults(self):
        """What the chips have seen that a correct driver never does; empty if all is well."""
        return {f"{chip.addr:#x} {name}": getattr(chip, name)
                for chip in self.chips() for name in FAULTS if getattr(chip, name)}

    def press(self, *keys, addr=None):
        """Hold these keys, each a (row, column), and release the others."""
        self.control("keys", addr or self.chip().addr,
                     *(sum(1 << row for row, column in keys if column == scan)
                       for scan in range(4)))

    # What has happened since clear()

    def clear(self):
        """Zero this bus's counts, and the journals of every bus."""
        self.control("clear", "counts")

    def counts(self):
        return self._records("buses")[0]

    def wire(self):
        return self._records("wire")

    def sent(self):
        """Each write after its address, in hex."""
        return [message.data.hex(" ").upper() for message in self.wire() if not message.read]

    def history(self):
        """Each change of what a chip shows."""
        return self._records("history")

    def frames(self):
        """The history, less the moments between two transfers of one frame.

        A frame goes on while its transfers move up through the RAM of one chip. The last one
        may still be on its way, unless the write that caused it has returned.
        """
        views, wire = self.history(), self.wire()
        times = [message.ns for message in wire]

        def is_whole(view):
            after = bisect.bisect(times, view.ns)
            if not 0 < after < len(wire):
                return True
            last, following = wire[after - 1], wire[after]
            return not (last.addr == following.addr and len(following.data) > 1
                        and following.data[0] > last.data[0] + len(last.data))

        return list(filter(is_whole, views))

    def await_frames(self, count):
        """The first frames of a display that keeps changing."""
        def enough():
            frames = self.frames()
            return len(frames) > count and frames[:count]

        return self.vm.wait_until(enough, f"{count} frames")


class BusDisplay(Display):
    def __init__(self, bus, number=0):
        super().__init__(bus.vm, number)
        self.bus = bus


def modprobe_line(board, addrs=None, nr=1, **parameters):
    """Without addresses, an HT16K33 is given 0x70 and the other drivers choose."""
    chip = chip_of(board)
    if chip == "ht16k33" and addrs is None:
        addrs = (0x70,)
    words = [f"bus={nr}", *(["addr=" + ",".join(map(hex, addrs))] if addrs else []),
             f"board={board.removeprefix(f'{chip}-')}",
             *(f"{name}={value}" for name, value in parameters.items())]
    return f"modprobe {MODULES[chip]} {' '.join(words)}"


def start(vm, board="7seg", addrs=None, adapter="i2c", **parameters):
    """Put boards on bus 1, and load the driver for them with these further parameters."""
    bus = Bus.add(vm, board, addrs, adapter=adapter)
    vm.sh(modprobe_line(board, addrs, **parameters))
    return BusDisplay(bus)


def add_node(vm, board, properties, addrs=None, nr=1, name="sim-i2c"):
    """A bus with a display's node in the device tree. Interrupt N is the chip at 0x70 + N."""
    addrs = addrs or (address_of(board),)
    vm.add_nodes("""%s {
        #address-cells = <1>; #size-cells = <0>; interrupt-controller; #interrupt-cells = <2>;
        display@%x { reg = <%s>; %s };
    };""" % (name, addrs[0], " ".join(map(hex, addrs)), properties))
    return Bus.add(vm, board, addrs, nr, node=f"/{name}")

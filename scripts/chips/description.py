# SPDX-License-Identifier: GPL-2.0-only
"""The chips, with their boards, parameters and overlays, as chips/*.toml describes them."""

import builtins
import tomllib
from dataclasses import dataclass, field
from fnmatch import fnmatch
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parents[2]
COMMON = "common"


@dataclass
class Led:
    name: str
    bit: int
    role: str = ""          # the mark in the text that lights it: colon or point
    after: int = 0          # the digit that this mark follows


@dataclass
class Board:
    name: str
    has: str = ""           # for the manual: what it shows
    products: list[str] = field(default_factory=list)

    # Its wiring, as in struct linedisp_board. A board without any is the chip's custom one.
    digits: list[int] = field(default_factory=list)
    segments: list[int] = field(default_factory=list)
    columns: list[int] = field(default_factory=list)
    rows: list[int] = field(default_factory=list)
    colors: list[int] = field(default_factory=list)
    pixels: list[list[int]] = field(default_factory=list)      # row by row
    cells: int = 0
    leds: list[Led] = field(default_factory=list)
    echoes: list[list[int]] = field(default_factory=list)
    panels: int = 0         # how many are usually sold as one, if several
    addresses: list[int] = field(default_factory=list)         # on I2C, if not the chip's
    chained: bool = False   # a 74HC164 selects its chips
    fields: dict[str, int | str] = field(default_factory=dict)     # of the driver's own struct

    compatible: str = ""    # after "linedisp,", if not CHIP-NAME
    id: str = ""            # for I2C or SPI, if not the compatible

    # For linedisp setup.
    full_name: str = ""     # there and in the demo, if not as the chip's other boards
    plugs_on: bool = False  # it goes onto the header, without wires
    presets: str = ""       # parameters that it adds
    advice: str = ""        # on the wires, in lines
    overlay: str = ""       # if not the chip's first
    like: str = ""          # the driver's board, if this is only another way to wire that

    @property
    def is_matrix(self) -> bool:
        return bool(self.columns or self.pixels)

    @property
    def is_custom(self) -> bool:
        return not (self.digits or self.is_matrix or self.like)


@dataclass
class Parameter:
    name: str
    kind: str               # of its value: see VALUES in command.py
    property: str = ""      # of the node; for pins, what comes before -gpios

    meaning: str = ""       # for modinfo, the binding and the manual
    note: str = ""          # more for the manual
    binding: str = ""       # more for the binding
    default: int | str = ""
    group: str = ""         # the manual has one row for a whole group

    range: list[int] = field(default_factory=list)
    choices: list[int | str] = field(default_factory=list)     # or a name's further characters
    count: int = 0          # the most items of a list, or characters of a name
    entries: list[int] = field(default_factory=list)           # the binding's limits, if tighter
    key_rows: int = 0

    module: bool = True
    overlay: bool = True
    only: list[str] = field(default_factory=lambda: ["*"])     # the overlays that have it
    by_hand: bool = False   # the overlays set more than its property, or another one

    # A list for which an overlay has one parameter for each item.
    item: str = ""          # their name, with {} for the suffix
    items: int = 0          # how many, if fewer than count
    suffixes: list[str] = field(default_factory=list)          # if not numbers
    counter: str = ""       # the parameter that says how many are wired

    wire: str = ""          # as boards print it
    active_low: bool = False

    # For linedisp setup.
    usual: str = ""         # what holds if it is left out
    question: str = ""
    about: list[str] = field(default_factory=list)     # place: where it is wired; shape: its LEDs

    def __post_init__(self) -> None:
        if self.kind == "pin":
            self.property = self.property or self.name.replace("_", "-")
            self.meaning = self.meaning or f"The pin of {self.wire}"
            self.default = self.default or "see Wiring"
            self.about = ["place"]
        if self.kind == "flag":
            self.default = "0"
        if self.usual and not self.default:
            self.default = f"`{self.usual}`"

    @builtins.property
    def is_number(self) -> bool:
        return self.kind == "number" or self.kind == "choice" and isinstance(self.choices[0], int)

    def numbered(self, pattern: str) -> list[str]:
        """The pattern for each of the overlay's items. The first may have the list's own name."""
        if not self.item:
            return [pattern]
        suffixes = self.suffixes or [str(n + 1) for n in range(self.items or self.count)]
        if self.item.format("") == self.name:
            suffixes[0] = ""
        return [pattern.format(suffix) for suffix in suffixes]

    @builtins.property
    def overlay_names(self) -> list[str]:
        return self.numbered(self.item or self.name)


@dataclass
class Overlay:
    name: str
    pins: dict[str, list[int]] = field(default_factory=dict)       # parameters and their defaults
    bus_wires: dict[str, int] = field(default_factory=dict)        # labels and their GPIOs
    supplies: dict[str, int] = field(default_factory=dict)         # labels and their positions

    def has(self, parameter: Parameter) -> bool:
        if parameter.kind == "pin":
            return parameter.name in self.pins
        return parameter.overlay and any(fnmatch(self.name, each) for each in parameter.only)


@dataclass
class Chip:
    name: str
    place: int              # in lists of chips
    title: str
    module: str
    advice: str             # on power, in lines
    boards: list[Board]     # the first is the default
    parameters: list[Parameter]
    overlays: list[Overlay]
    groups: dict[str, str]
    page: str = ""
    compatible: str = ""    # if not its name
    ids: str = ""           # the bus for which it has a table of ids: i2c or spi
    ram: dict[str, int] = field(default_factory=dict)      # as in struct linedisp_ram
    addresses: list[int] = field(default_factory=list)     # its own, if not just the lowest
    jumpers: list[str] = field(default_factory=list)       # that add 1, 2 and 4 to its address
    write_only: bool = False        # it can't be read at its own address
    dimmable: bool = False
    scanned: bool = False
    short_names: bool = False       # linedisp setup names its boards without the chip
    board_header: str = ""          # declares struct CHIP_board, for boards with fields
    kernel_nodes: dict[str, str] = field(default_factory=dict)     # compatibles and their boards

    def __post_init__(self) -> None:
        self.page = self.page or f"{self.name}.md"
        self.compatible = self.compatible or self.name
        lowest = [each.range[0] for each in self.parameters if each.kind == "address"]
        for board in self.boards:
            board.compatible = board.compatible or f"{self.compatible}-{board.name}"
            board.id = board.id or board.compatible
            board.addresses = board.addresses or self.addresses or lowest
            board.overlay = board.overlay or self.overlays[0].name

    @property
    def driven(self) -> list[Board]:
        """The boards that its driver knows."""
        return [board for board in self.boards if not board.like]

    def full_name(self, board: Board) -> str:
        """As linedisp setup and the demo take it."""
        short = self.short_names and not board.is_custom
        return board.full_name or (board.name if short else f"{self.name}-{board.name}")


def _read(path: Path) -> dict[str, Any]:
    return tomllib.loads(path.read_text())


def shared_parameters(root: Path = ROOT) -> list[Parameter]:
    entries = _read(root / f"chips/{COMMON}.toml")["parameters"]
    return [Parameter(name, **entry) for name, entry in entries.items()]


def _chip(path: Path) -> Chip:
    entry, common = _read(path), _read(path.with_stem(COMMON))
    boards = [Board(name, **board | {"leds": [Led(**led) for led in board.get("leds", [])]})
              for name, board in entry.pop("boards").items()]
    overlays = [Overlay(name, **overlay) for name, overlay in entry.pop("overlays").items()]

    own, shared = entry.pop("parameters"), common["parameters"]
    without = entry.pop("without", [])
    if entry.get("ids") == "i2c":
        bus = common["i2c"]
        own = {name: bus.get(name, {}) | own.get(name, {}) for name in bus | own}
        without.append("gpiochip")
    if not any(board.is_custom for board in boards):
        without += [name for name in shared if shared[name].get("group") == "custom"]
    names = ["board", *(name for name in own if name not in shared), *shared]
    parameters = [Parameter(name, **shared.get(name, {}) | own.get(name, {}))
                  for name in dict.fromkeys(names) if name not in without]
    parameters[0].default = f"`{boards[0].name}`"
    return Chip(path.stem, boards=boards, overlays=overlays, groups=common["groups"], **entry,
                parameters=[each for each in parameters
                            if each.module or any(overlay.has(each) for overlay in overlays)])


def load(root: Path = ROOT) -> list[Chip]:
    return sorted((_chip(path) for path in root.glob("chips/*.toml") if path.stem != COMMON),
                  key=lambda chip: chip.place)

# SPDX-License-Identifier: GPL-2.0-only
"""How the demo wires up each board, and what it suggests trying there."""

from dataclasses import dataclass

from chips import description

DESCRIBED = {chip.full_name(board): (chip, board) for chip in description.load()
             for board in chip.driven if not board.is_custom}
NAMES = tuple(DESCRIBED)
BICOLOUR_BOARDS = tuple(name for name, (_, board) in DESCRIBED.items() if board.colors)
# Small matrices stand in a row that can hold the time.
WIDTH = 32


def _has_chains(chip: description.Chip) -> bool:
    return any(each.name == "panels" or each.name == "addr" and bool(each.item)
               for each in chip.parameters)


@dataclass(frozen=True)
class Board:
    name: str
    simulator: str      # its directory under sim/
    plug_in: str        # the command that makes the simulated hardware
    load: str           # the command that real hardware would take too

    @property
    def picture(self) -> str:
        return f"/proc/sim_{self.simulator}/picture"

    @property
    def is_narrow(self) -> bool:
        """Whether it has too few pixels for the time, and can't stand in a row."""
        chip, board = DESCRIBED[self.name]
        return board.is_matrix and not board.cells and not _has_chains(chip)

    @property
    def first_message(self) -> str:
        if self.name == "mux":
            return r"printf '12.\e[2m3\e[6m4\n' > /dev/linedisp"
        if len(DESCRIBED[self.name][1].digits) == 2:
            return "echo 42 > /dev/linedisp"
        if self.name == "bar-24":
            return r"printf '\e[32m##########\e[33m######\e[31m###\n' > /dev/linedisp"
        if self.is_narrow:
            return "echo Hello > /dev/linedisp"
        if self.name in BICOLOUR_BOARDS:
            return r"printf '\e[32m12\e[33m:\e[31m34\n' > /dev/linedisp"
        return "echo 12:34 > /dev/linedisp"

    @property
    def suggestions(self) -> list[str]:
        if self.name == "bar-24":
            return ["echo '###   ###' > /dev/linedisp", "echo 2 > brightness", "echo 1 > mirror"]
        if self.name == "tm1638-led-key":
            return ["echo Hello > /dev/linedisp", "echo 1 > device/leds/linedisp0::led1/brightness"]
        if DESCRIBED[self.name][0].dimmable:
            return ["echo 255 > brightness", "echo P2 5 1 5 1 2 3 4 5 | linedisp image --fit"]
        return [f"echo {42 if self.is_narrow else 'Hello'} > /dev/linedisp",
                f"echo {100 if self.name == 'mux' else 2} > brightness",
                "echo 5x7 > font" if "ht1632c" in self.load else "linedisp clock"]


def _on_gpios(name: str, driver: str, wiring: str, board: str = "") -> Board:
    return Board(name, "gpio",
                 f"modprobe sim_gpio && echo board={name} {wiring} > /proc/sim_gpio/board",
                 f"modprobe {driver} {wiring}" + f" board={board}" * bool(board))


def get(name: str) -> Board:
    chip, board = DESCRIBED[name]
    if chip.scanned:
        return _on_gpios(name, chip.module,
                         "segments=2,3,4,5,6,7,8,9 digits=10,11,12,13 common=cathode")
    count = WIDTH // len(board.columns) if board.columns and _has_chains(chip) else 1
    if chip.ids == "i2c":
        first = int(board.presets.partition("addr=")[2] or hex(board.addresses[0]), 16)
        addr = " addr=" + ",".join(hex(first + index) for index in range(count))
        return Board(name, "i2c", f"modprobe sim_i2c{addr} board={name}",
                     f"modprobe {chip.module} bus=1{addr * _has_chains(chip)} board={board.name}")

    has_74hc164s = any(each.chained for each in chip.boards)
    wiring = [f"{pin}={gpio}" for pin, (gpio,) in chip.overlays[0].pins.items()
              if pin != "clk" or board.chained or not has_74hc164s]
    wiring += [f"panels={count}"] * (count != (board.panels or 1))
    return _on_gpios(name, chip.module, " ".join(wiring), board.name)

# SPDX-License-Identifier: GPL-2.0-only
"""How the demo wires up each board, and what it suggests trying there."""

from dataclasses import dataclass

SEGMENT_BOARDS = ("7seg", "7seg-big", "7seg-4", "7seg-8", "14seg", "14seg-8", "qwiic",
                  "grove-2", "grove-4")
MATRIX_BOARDS = ("8x8", "8x8-bicolor", "16x8", "16x8-wing", "16x8-generic")
PANEL_BOARDS = ("sure-3216", "sure-3208", "sure-2416", "adafruit-2416", "jy-3208")
BICOLOUR_BOARDS = ("8x8-bicolor", "bar-24", "sure-3216")
# These carry the name of their chip, which their parameter `board` does not.
KIT_BOARDS = ("tm1637-clock", "tm1637-4digit", "tm1637-6digit", "tm1638-led-key", "tm1638-qyf",
              "max7219-fc16", "max7219-generic", "max7219-parola", "max7219-icstation",
              "max7219-8digit")
KITS = {"tm1637": ("tm1637_seg", "clk=5 dio=6"), "tm1638": ("tm1638_seg", "clk=5 dio=6 stb=13"),
        "max7219": ("max7219_spi", "din=10 clk=11 cs=8")}
NAMES = (*SEGMENT_BOARDS, *MATRIX_BOARDS, "bar-24", *PANEL_BOARDS, *KIT_BOARDS, "mux")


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
    def first_message(self) -> str:
        if self.name == "mux":
            return r"printf '12.\e[2m3\e[6m4\n' > /dev/linedisp"
        if self.name == "grove-2":
            return "echo 42 > /dev/linedisp"
        if self.name == "bar-24":
            return r"printf '\e[32m##########\e[33m######\e[31m###\n' > /dev/linedisp"
        if self.name in BICOLOUR_BOARDS:
            return r"printf '\e[32m12\e[33m:\e[31m34\n' > /dev/linedisp"
        return "echo 12:34 > /dev/linedisp"

    @property
    def suggestions(self) -> list[str]:
        if self.name == "bar-24":
            return ["echo '###   ###' > /dev/linedisp", "echo 2 > brightness", "echo 1 > mirror"]
        if self.name == "tm1638-led-key":
            return ["echo Hello > /dev/linedisp", "echo 1 > device/leds/linedisp0::led1/brightness"]
        return ["echo Hello > /dev/linedisp",
                f"echo {100 if self.name == 'mux' else 2} > brightness",
                "echo 5x7 > font" if self.name in PANEL_BOARDS else "linedisp clock"]


def _on_gpios(name: str, driver: str, wiring: str, board: str = "") -> Board:
    return Board(name, "gpio",
                 f"modprobe sim_gpio && echo board={name} {wiring} > /proc/sim_gpio/board",
                 f"modprobe {driver} {wiring}" + f" board={board}" * bool(board))


def get(name: str) -> Board:
    if name == "mux":
        return _on_gpios(name, "seg_mux",
                         "segments=2,3,4,5,6,7,8,9 digits=10,11,12,13 common=cathode")
    if name in PANEL_BOARDS:
        return _on_gpios(name, "ht1632c_spi",
                         "wr=11 data=10 cs=8" + " clk=7" * (name == "sure-3216"),
                         name * (name != "sure-3216"))
    if name in KIT_BOARDS:
        chip, _, board = name.partition("-")
        driver, pins = KITS[chip]
        lone_matrix = board in ("generic", "parola", "icstation")
        return _on_gpios(name, driver, pins + " panels=4" * lone_matrix, board)
    # Enough matrices in a row to hold the time.
    first = 0x71 if name == "grove-4" else 0x70
    addresses = ",".join(hex(first + index) for index in range(
        32 // int(name.partition("x")[0]) if name in MATRIX_BOARDS else 1))
    return Board(name, "i2c", f"modprobe sim_i2c addr={addresses} board={name}",
                 f"modprobe ht16k33_seg bus=1 addr={addresses} board={name}")

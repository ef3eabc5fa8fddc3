# SPDX-License-Identifier: GPL-2.0-only
"""Boards on simulated GPIOs and SPI; sim/gpio/README.md describes them.

    display = sim_gpio.start(vm, sim_gpio.SURE, panels=2, brightness=3)
    display.echo("12:34")
    assert "1" in "".join(display.sim.rows())
    assert display.sim.violations() == {}

A wiring is a dict of the driver's module parameters, with board="mux" or "custom" for bare LEDs.
Boards of the CHIPS carry their chip's name, and `twin` stands in for a custom one.
"""

import re
from types import SimpleNamespace
from typing import NamedTuple

from .display import Display

PROC = "/proc/sim_gpio"

SURE = dict(board="sure-3216", wr=11, data=10, cs=8, clk=7)
DIRECT = dict(board="mux", segments=(2, 3, 4, 5, 6, 7, 8, 9), digits=(10, 11, 12, 13))
ONE_595 = dict(board="mux", sr_data=10, sr_clock=11, sr_latch=8, digits=(4, 5, 6, 7))
TWO_595S = dict(board="mux", sr_data=10, sr_clock=11, sr_latch=8, num_digits=4)
TM1637 = dict(board="tm1637-clock", clk=5, dio=6)
TM1638 = dict(board="tm1638-led-key", clk=5, dio=6, stb=13)
TM1640 = dict(board="tm1640-16digit", clk=5, din=6)
MAX7219 = dict(board="max7219-fc16", din=10, clk=11, cs=8)

PINS = dict(tm1637=TM1637, tm1638=TM1638, tm1640=TM1640, max7219=MAX7219)
CHIPS = dict(tm1637="tm1637_seg", tm1638="tm1638_seg", tm1640="tm1640_seg", max7219="max7219_spi")
DRIVERS = ("ht1632c_spi", "seg_mux", *CHIPS.values())

# How a display is created: module parameters, a node with GPIOs, or a node on an SPI
# controller that has only 8-bit words, or words of any size.
PARAMETERS, NODE, SPI, SPI_EXACT = "parameters", "node", "spi", "spi-exact"
SPI_SELECT_LINE = 8
SPI_SELECTS = 4

BYTE_LISTS = ("digit_bits", "segment_bits", "led_bits", "column_bits", "row_bits", "color_bits",
              "board_order")
DRIVER_ONLY = ("brightness", "message", "rotate", "font", "framebuffer", "speed_hz", "fps",
               "gpiochip", "colon_after", "colon_bit", "rows", "board_rotate", "mirror", "label",
               "retain", "step_us", "keymap", *BYTE_LISTS)
COMPATIBLES = dict(mux="seg-mux", custom="seg-mux-custom")
SIMULATOR_ONLY = ("older", "twin", "capacitor_nf", "floating")
GPIO_PROPERTIES = dict(wr="wr", data="data", cs="cs", clk="clk", segments="segment",
                       digits="digit", sr_data="sr-data", sr_clock="sr-clock",
                       sr_latch="sr-latch", dio="dio", stb="stb", din="din")
STANDARD_PROPERTIES = dict(brightness="default-brightness-level", rotate="rotation",
                           fps="refresh-rate-hz", speed_hz="clock-frequency",
                           label="label", retain="retain-state-shutdown", step_us="bit-delay-us")
FLAGS = ("pmos", "framebuffer", "invert_segments", "invert_digits", "sr_digits_first", "mirror",
         "retain")


class Field(NamedTuple):
    start_ns: int
    length_ns: int
    segments: int
    digits: int


def _items(value):
    return [value] if isinstance(value, (int, str)) else list(value)


def words(wiring):
    return " ".join(f"{key}={','.join(map(str, _items(value)))}" for key, value in wiring.items())


def chip_of(board):
    """One of the CHIPS, or None."""
    chip = board.partition("-")[0]
    return chip if chip in CHIPS else None


def usual_wiring(board):
    pins = PINS.get(chip_of(board), DIRECT if board == "mux" else SURE)
    return pins | dict(board=board)


def together(*wirings):
    """One wiring for Titan boards that share lines. Sim.board() counts them in this order."""
    pins = {pin: tuple(dict.fromkeys(wiring[pin] for wiring in wirings))
            for pin in ("clk", "dio", "din", "stb") if pin in wirings[0]}
    boards = ",".join(wiring.get("twin", wiring["board"]) for wiring in wirings)
    return wirings[0] | pins | dict(board=boards)


def driver_of(wiring):
    board = wiring.get("board", "")
    return CHIPS.get(chip_of(board), "seg_mux" if board in COMPATIBLES else "ht1632c_spi")


def modprobe_line(wiring):
    parameters = {key: value for key, value in wiring.items()
                  if (key, value) != ("board", "mux") and key not in SIMULATOR_ONLY}
    if chip_of(wiring.get("board", "")):
        parameters["board"] = wiring["board"].partition("-")[2]
    return f"modprobe {driver_of(wiring)} {words(parameters)}"


def _property(key, value):
    if key == "board":
        name = value if chip_of(value) else COMPATIBLES.get(value, f"ht1632c-{value}")
        return f'compatible = "linedisp,{name}";'
    if key == "keymap":
        cells = (n % 8 << 24 | n // 8 << 16 | code for n, code in enumerate(_items(value)))
        return f"linux,keymap = <{' '.join(map(str, cells))}>;"
    if key in GPIO_PROPERTIES:
        active_low = int(key in ("cs", "stb"))
        lines = ", ".join(f"<&gpio {line} {active_low}>" for line in _items(value))
        return f"{GPIO_PROPERTIES[key]}-gpios = {lines};"
    name = STANDARD_PROPERTIES.get(key, f"linedisp,{key.replace('_', '-')}")
    name = name.replace("-bits", "-offsets")
    if key in FLAGS:
        return f"{name};" if value else ""
    if isinstance(value, str):
        return f'{name} = "{value}";'
    size = "/bits/ 8 " * (key in ("digit_order", *BYTE_LISTS))
    return f"{name} = {size}<{' '.join(map(str, _items(value)))}>;"


def _node(wiring, number, on_spi):
    name, extra, left_out = f"display-{number}", "", [*SIMULATOR_ONLY]
    if on_spi:
        number %= SPI_SELECTS
        name = f"display@{number}"
        extra = f"reg = <{number}>; spi-max-frequency = <{wiring.get('speed_hz', 1000000)}>;"
        left_out += ["wr", "data", "sr_data", "sr_clock", "sr_latch", "speed_hz"]
        left_out += ["din", "clk"] if "din" in wiring else []
        left_out += ["cs"] if wiring.get("cs") == SPI_SELECT_LINE else []
    properties = (_property(key, value) for key, value in wiring.items() if key not in left_out)
    return f"{name} {{ {extra} {' '.join(properties)} }};"


def spi_controller(children, via=SPI, number=0):
    return """sim-spi-%d {
        compatible = "linedisp,sim-spi"; #address-cells = <1>; #size-cells = <0>; %s %s
    };""" % (number, "linedisp,any-word-size;" * (via == SPI_EXACT), children)


def tree(wirings, via):
    """The GPIO chip, and a display for each wiring; on SPI, four to a controller."""
    nodes = [_node(wiring, number, via != NODE) for number, wiring in enumerate(wirings)]
    if via != NODE:
        nodes = [spi_controller(" ".join(nodes[start:start + SPI_SELECTS]), via, start)
                 for start in range(0, len(nodes), SPI_SELECTS)]
    return """gpio: sim-gpio {
        compatible = "linedisp,sim-gpio"; gpio-controller; #gpio-cells = <2>;
    }; """ + " ".join(nodes)


class Sim:
    def __init__(self, vm):
        self.vm = vm

    def load(self, **parameters):
        """The parameters are label, sleeping and directionless."""
        self.vm.sh(f"modprobe sim_gpio {words(parameters)}")

    def wire(self, wiring):
        """Power up a new board."""
        if wiring["board"].endswith("custom"):
            wiring = wiring | dict(board=wiring.get("twin", "mux"))
        self.vm.write(f"{PROC}/board", words(
            {key: value for key, value in wiring.items() if key not in (*DRIVER_ONLY, "twin")}))

    def control(self, *command):
        self.vm.write(f"{PROC}/control", " ".join(map(str, command)))

    def board(self, number):
        return SharingBoard(self.vm, number)

    def prepare(self, wiring, via=PARAMETERS, **chip):
        """Do all but load the driver, and return the command that does."""
        if via != PARAMETERS:
            self.vm.add_nodes(tree([wiring], via))
        self.load(**chip)
        self.wire(wiring)
        return modprobe_line(wiring) if via == PARAMETERS else f"modprobe {driver_of(wiring)}"

    def start(self, wiring, via=PARAMETERS, sleeping=False, **parameters):
        self.vm.sh(self.prepare(wiring | parameters, via, sleeping=int(sleeping)))
        return SimDisplay(self)

    # What is lit

    def picture(self):
        return self.vm.read(f"{PROC}/picture")

    def rows(self):
        """A string for each row of all panels: 0 is off, 1 red, 2 green, 3 both."""
        return self.picture().splitlines()[1:]

    def light(self):
        """For each digit from the left, each LED's light over 100 ms; 255 is a whole field."""
        return [list(map(int, line.split())) for line in self.rows()
                if not line.startswith("mark")]

    def digits(self):
        """Each digit's LEDs that give any light at all."""
        return [sum(1 << bit for bit, light in enumerate(leds) if light) for leds in self.light()]

    def shown(self):
        """The digits, such as '06 DB 4F 66'."""
        return " ".join(f"{digit:02X}" for digit in self.digits())

    def marks(self):
        """The names of the lone LEDs that are lit."""
        return [words[1] for words in map(str.split, self.rows())
                if words[0] == "mark" and int(words[2])]

    def is_lit(self):
        return any(set(row.rpartition(" ")[2] if row.startswith("mark") else row) - set("0 ")
                   for row in self.rows())

    # What has happened since reset()

    def reset(self):
        """Zero the counters. This forgets violations too, so there must be none."""
        __tracebackhide__ = True
        assert self.violations() == {}
        self.control("reset")

    def violations(self):
        """By kind, what a correct driver never does; empty if all is well."""
        return dict(line.split(" ", 1) for line in self.vm.read(f"{PROC}/violations").splitlines())

    def state(self):
        """The counters; the `chips` and their `ram`, and `lit_ns` of each bare digit's LEDs."""
        return self.parse_state(self.vm.read(f"{PROC}/state"))

    @staticmethod
    def parse_state(text):
        state = SimpleNamespace(chips=[], ram=[], lit_ns=[])
        for key, *values in map(str.split, text.splitlines()):
            if key == "chip":
                pairs = (value.split("=") for value in values)
                state.chips.append(SimpleNamespace(**{name: int(n) for name, n in pairs}))
            elif key == "ram":
                state.ram.append(" ".join(values).upper())
            elif key == "lit_ns":
                state.lit_ns.append(list(map(int, values)))
            else:
                setattr(state, key, int(values[0], 0))
        return state

    def fields(self):
        """The last 512 stretches of light."""
        return [Field(*(int(word, 0) for word in line.split()))
                for line in self.vm.read(f"{PROC}/fields").splitlines()]

    def vcd(self):
        """The edges since control("trace")."""
        return self.vm.read(f"{PROC}/trace.vcd")

    # The machine

    def write_cost_ns(self):
        """The least of a few trials, since other work may fall into one."""
        trials = self.vm.sh("cat" + " /sys/bus/platform/drivers/sim-gpio/*/cost_ns" * 5)
        return min(map(int, trials.split()))

    def suspend(self):
        """Go one step deeper than VM.suspend(), to where the simulator looks for light."""
        self.vm.write("/sys/module/suspend/parameters/pm_test_delay", "0")
        self.vm.write("/sys/power/pm_test", "platform")
        self.vm.write("/sys/power/state", "freeze")

    def unplug(self, driver):
        """Remove "sim-gpio" or "sim-spi", and return a function that brings it back."""
        path = f"/sys/bus/platform/drivers/{driver}"
        device = self.vm.sh(f"cd {path} && echo *{driver}*").strip()
        self.vm.write(f"{path}/unbind", device)
        return lambda: self.vm.write(f"{path}/bind", device)

    # The lines, without a driver

    def player(self, steps):
        chip = re.search(r"gpiochip\d+", self.vm.sh("ls /sys/bus/platform/drivers/sim-gpio/*/"))
        return f"gpio_play /dev/{chip[0]} {steps}"

    def play(self, steps):
        """tests/guest/gpio_play.c explains the steps. Returns the levels that were read."""
        return self.vm.sh(f"set -f; {self.player(steps)}")

    def hold(self, line):
        """Keep a line busy until the process that this returns is killed."""
        process = self.vm.spawn(self.player(f"{line}=0 hold"))
        self.vm.wait_until(process.output, f"line {line} to be claimed")
        return process


class SharingBoard(Sim):
    """One of the boards that were wired together(). Its state() is still that of them all."""

    def __init__(self, vm, number):
        super().__init__(vm)
        self.number = number

    def picture(self):
        return re.split(r"^(?=digits|pixels)", super().picture(), flags=re.M)[1 + self.number]

    def control(self, *command):
        own = command[0] in ("keys", "power", "connect")
        super().control(*command, *[self.number] * own)


class SimDisplay(Display):
    def __init__(self, sim, number=0):
        super().__init__(sim.vm, number)
        self.sim = sim

    def draw(self, rows):
        """Write a picture, in the form of Sim.rows(), to `pixels`."""
        __tracebackhide__ = True
        self["pixels"] = bytes(map(int, "".join(rows)))

    def drawn(self):
        """What `pixels` says is shown, in the same form."""
        width, text = int(self["width"]), "".join(map(str, self.read_bytes("pixels")))
        return [text[start:start + width] for start in range(0, len(text), width)]

    def unbind(self):
        """Return a function that binds the driver again."""
        device, driver = self.vm.sh(f"cd {self.path} && realpath device device/driver").split()
        name = device.rpartition("/")[2]
        self.vm.write(f"{driver}/unbind", name)
        return lambda: self.vm.write(f"{driver}/bind", name)

    def rates(self, seconds):
        """By how much each of the stats grows in a second."""
        path = f"/sys/kernel/debug/linedisp/{self.name}/stats"
        both = self.vm.sh(f"cat {path}; echo -n =; sleep {seconds}; cat {path}").split("=")
        before, after = ({key: int(value) for key, value in map(str.split, text.splitlines())}
                         for text in both)
        return {key: (after[key] - before[key]) / seconds for key in before}


def start(vm, wiring, via=PARAMETERS, sleeping=False, **parameters):
    """Load the simulator, wire a board, and load its driver with these further parameters."""
    return Sim(vm).start(wiring, via, sleeping, **parameters)

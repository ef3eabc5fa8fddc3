# SPDX-License-Identifier: GPL-2.0-only
"""One display of each driver behind a common face, for tests that treat them alike."""

from dataclasses import dataclass
from typing import Callable

import pytest

from . import kits, sim_gpio, sim_i2c
from .display import CLASS, Display


@dataclass
class Subject:
    display: Display
    module: str
    modprobe: str
    lit: Callable[[], object]   # what the simulated LEDs show

    def __post_init__(self):
        self.vm = self.display.vm
        self.vm.sh(self.modprobe)
        device, self.driver = self.vm.sh(
            f"realpath {CLASS}/linedisp0/device {CLASS}/linedisp0/device/driver").split()
        self.device = device.rsplit("/", 1)[1]

    def bind(self):
        self.vm.write(f"{self.driver}/bind", self.device)

    def unbind(self):
        self.vm.write(f"{self.driver}/unbind", self.device)

    def picture_of(self, text):
        self.display.echo(text)
        return self.lit()


def on_i2c(vm, board, addrs, **parameters):
    bus = sim_i2c.Bus.add(vm, board, addrs)
    return Subject(Display(vm), "ht16k33_seg", sim_i2c.modprobe_line(board, addrs, **parameters),
                   bus.shown)


def on_gpios(vm, wiring, sleeping=0):
    sim = sim_gpio.Sim(vm)
    return Subject(Display(vm), sim_gpio.driver_of(wiring), sim.prepare(wiring, sleeping=sleeping),
                   sim.shown if wiring["board"] == "mux" else sim.rows)


def start(vm, name, **parameters):
    """With all the extras that the board and the kernel allow."""
    framebuffer = {"framebuffer": 1} if vm.kernel.has("FB") else {}
    keys = {"keymap": "2,3"} if vm.kernel.has("INPUT") else {}
    match name:
        case "digits":
            return on_i2c(vm, "7seg", (0x70,), **keys, **parameters)
        case "matrices":
            return on_i2c(vm, "16x8", (0x70, 0x71), **framebuffer, **parameters)
        case "panel":
            return on_gpios(vm, sim_gpio.SURE | framebuffer | parameters)
        case "mux":
            return on_gpios(vm, sim_gpio.DIRECT | {"fps": 60} | parameters)
        case "mux-thread":
            return on_gpios(vm, sim_gpio.DIRECT | {"fps": 60} | parameters, sleeping=1)
        case _ if name in kits.PINS:
            return on_gpios(vm, kits.PINS[name] | (framebuffer if name == "max7219" else {})
                            | parameters)


DRIVERS = ("digits", "panel", "mux")
SUBJECTS = (*DRIVERS, "matrices", "mux-thread", *kits.PINS)
each_driver = pytest.mark.parametrize("name", DRIVERS)
each_subject = pytest.mark.parametrize("name", [
    pytest.param(name, marks=[pytest.mark.ci] * (name in kits.PINS)) for name in SUBJECTS])

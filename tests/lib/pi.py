# SPDX-License-Identifier: GPL-2.0-only
"""An emulated Raspberry Pi with Debian's kernel and tree, judged at its controllers' registers."""

import re

from testbed import kernels, qemu
from testbed.vm import VM, Options, complaints

from . import fdt, overlays

TREES = {"arm64": "bcm2837-rpi-3-b.dtb", "armhf": "bcm2836-rpi-2-b.dtb"}
SPI0 = "/soc/spi@7e204000"
INPUT, OUTPUT, ALT0 = 0, 1, 4
PINS = 28

GPFSEL2, GPSET0, GPCLR0 = 0x08, 0x1c, 0x28
SPI_CS, SPI_FIFO, SPI_CLK = 0x00, 0x04, 0x08
CPHA, CPOL = 4, 8
MOSI, SCLK = 10, 11
REGISTER_WRITE = re.compile(
    r"addr 0x\w*(\w\w) value 0x(\w+) size 4 name 'bcm2835[_-](gpio|spi)'")
I2C_EVENT = re.compile(r"^i2c_(?:event (start|finish)|send send)\(addr:0x(\w+)\)(?: data:0x(\w+))?",
                       re.M)


def debians_tree(kernel):
    return fdt.parse(kernels.get(kernel).device_tree(TREES[kernel]).read_bytes())


def _tree(kernel, config, spi_on):
    tree = overlays.boot(config, debians_tree(kernel))
    # As with dtoverlay=disable-bt, this frees the full UART. The console gets the other.
    tree.at("/soc/serial@7e201000").children.clear()
    tree.at("/soc/serial@7e215040").props["status"] = fdt.string("okay")
    tree.at("chosen").props["stdout-path"] = fdt.string("serial1:115200n8")
    # QEMU's SPI controller has no DMA.
    del tree.at(SPI0).props["dmas"]
    if spi_on:
        tree.at(SPI0).props["status"] = fdt.string("okay")
    return fdt.flatten(tree)


def chip(address, bus="i2c-bus.1"):
    """For QEMU's command line: something that acknowledges every byte."""
    return "-device", f"at24c-eeprom,bus={bus},address={address:#x},rom-size=256"


class Pi(VM):
    """Boots with these lines in config.txt. `spi_on` stands for dtparam=spi=on."""

    def __init__(self, directory, config, kernel="arm64", devices=(), spi_on=False, append=""):
        self._trace = directory / "trace"
        (directory / "pi.dtb").write_bytes(_tree(kernel, config, spi_on))
        super().__init__(kernel, Options(append=append, extra=(
            "-dtb", str(directory / "pi.dtb"), *devices, "-D", str(self._trace),
            "-trace", "memory_region_ops_write", "-trace", "i2c_*")), machine=qemu.pi)

    def __exit__(self, failure, *_):
        try:
            assert failure or not complaints(self.log())
        finally:
            self.close()

    def coldplug(self, device):
        """Load the driver for a device, as udev would."""
        self.sh(f"modprobe $(sed -n 's/^MODALIAS=//p' /sys/bus/*/devices/{device}/uevent)")

    def display_of(self, device):
        """The name of a device's display, such as linedisp0."""
        return self.sh(f"ls /sys/bus/*/devices/{device}/linedisp").strip()

    def i2c_writes(self):
        """Each message that was acknowledged, as its address and its bytes."""
        messages = []
        for event, address, byte in I2C_EVENT.findall(self._trace.read_text()):
            if event == "start":
                messages.append((int(address, 16), []))
            elif byte:
                messages[-1][1].append(int(byte, 16))
        return messages

    def replay(self, *boards):
        """Let boards see all that has happened on the header, and return that."""
        header = Header(boards)
        for offset, value, device in REGISTER_WRITE.findall(self._trace.read_text()):
            getattr(header, f"write_{device}")(int(offset, 16), int(value, 16))
        return header


class Header:
    """The pins. A board's see() gets the level of each, or None for one that nobody drives."""

    def __init__(self, boards):
        self.boards = boards
        self.functions = [INPUT] * 30
        self.latch = 0
        self.spi_mode = 0
        self.spi_levels = {MOSI: 0, SCLK: 0}
        self.spi_dividers = set()
        self._divider = None

    def _level(self, pin):
        if self.functions[pin] == OUTPUT:
            return self.latch >> pin & 1
        return self.spi_levels.get(pin) if self.functions[pin] == ALT0 else None

    def _show(self):
        levels = [self._level(pin) for pin in range(PINS)]
        for board in self.boards:
            board.see(levels)

    def write_gpio(self, offset, value):
        if offset == GPSET0:
            self.latch |= value
        elif offset == GPCLR0:
            self.latch &= ~value
        elif offset <= GPFSEL2:
            first = offset // 4 * 10
            self.functions[first:first + 10] = [value >> 3 * pin & 7 for pin in range(10)]
        self._show()

    def _drive(self, pin, level):
        self.spi_levels[pin] = level
        self._show()

    def write_spi(self, offset, value):
        if offset == SPI_CS:
            self.spi_mode = value
            self._drive(SCLK, int(bool(value & CPOL)))
        elif offset == SPI_CLK:
            self._divider = value
        elif offset == SPI_FIFO:
            self.spi_dividers.add(self._divider)
            for bit in f"{value:08b}":
                self._send(int(bit))

    def _send(self, bit):
        idle = int(bool(self.spi_mode & CPOL))
        first = [(MOSI, bit), (SCLK, 1 - idle)]
        for pin, level in [*(reversed(first) if self.spi_mode & CPHA else first), (SCLK, idle)]:
            self._drive(pin, level)

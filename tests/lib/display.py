# SPDX-License-Identifier: GPL-2.0-only
"""A display as its users reach it: the device node, sysfs, its LEDs and its counters."""

import contextlib
import errno
import os

import pytest

CLASS = "/sys/class/linedisp"


@contextlib.contextmanager
def refused(code):
    """The block must fail with this errno."""
    __tracebackhide__ = True
    with pytest.raises(OSError) as failure:
        yield
    assert errno.errorcode[failure.value.errno] == errno.errorcode[code]


class Attributes:
    """A directory in sysfs, whose files read and write as items."""

    def __init__(self, vm, path):
        self.vm, self.path = vm, path

    def __getitem__(self, name):
        return self.read_bytes(name).decode(errors="replace").removesuffix("\n")

    def __setitem__(self, name, value):
        """Bytes go as they are, and anything else as echo would send it."""
        __tracebackhide__ = True
        self.vm.write(f"{self.path}/{name}", value if isinstance(value, bytes) else f"{value}\n")

    def __contains__(self, name):
        return self.vm.exists(f"{self.path}/{name}")

    def read_bytes(self, name):
        return self.vm.read_bytes(f"{self.path}/{name}")


class Display(Attributes):
    def __init__(self, vm, number=0):
        self.name = f"linedisp{number}"
        self.node = f"/dev/{self.name}"
        super().__init__(vm, f"{CLASS}/{self.name}")

    def open(self, flags=os.O_RDWR):
        return self.vm.open(self.node, flags)

    def write(self, data):
        """Open, write and close."""
        __tracebackhide__ = True
        self.vm.write(self.node, data)

    def echo(self, text):
        __tracebackhide__ = True
        self.write(f"{text}\n")

    def led(self, function):
        return Attributes(self.vm, f"/sys/class/leds/{self.name}::{function}")

    def stats(self):
        lines = self.vm.read(f"/sys/kernel/debug/linedisp/{self.name}/stats").splitlines()
        return {key: int(value) for key, value in map(str.split, lines)}


class Zone(Display):
    def __init__(self, display, name):
        super().__init__(display.vm, f"{display.name.removeprefix('linedisp')}.{name}")


def zones(display, layout):
    """Sets the layout, and returns its zones."""
    display["zones"] = layout
    return [Zone(display, entry.partition("=")[0]) for entry in layout.split()]


def read_at(file, offset=0, size=9):
    file.seek(offset)
    return file.read(size)

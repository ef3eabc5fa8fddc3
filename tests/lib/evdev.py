# SPDX-License-Identifier: GPL-2.0-only
"""Key events from an input device in the VM."""

import os
import select
import struct

EVENT = struct.Struct("<qqHHi")
EV_KEY, EV_MSC = 1, 4
RELEASE, PRESS, REPEAT = 0, 1, 2
# Buttons, because the kernel's console holds any device with a keyboard's keys open.
BUTTON_0, BUTTON_1, BUTTON_2, BUTTON_3 = range(0x100, 0x104)


class Keypad:
    """The VM's only keypad, open."""

    def __init__(self, vm, name="ht16k33-keypad"):
        self.vm = vm
        devices = vm.read("/proc/bus/input/devices").split("\n\n")
        [device] = [text for text in devices if f'Name="{name}"' in text]
        [node] = [word for word in device.replace("=", " ").split() if word.startswith("event")]
        self.file = vm.open(f"/dev/input/{node}", os.O_RDONLY)
        self.scan_codes = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.file.close()

    def events(self, count, repeats=False, timeout=30):
        """The next (code, value) pairs; fewer if they don't come in time."""
        found, end = [], self.vm.now() + timeout
        while len(found) < count and self.file.poll(select.POLLIN, max(end - self.vm.now(), 0)):
            _, _, kind, code, value = EVENT.unpack(self.file.read(EVENT.size))
            if kind == EV_MSC:
                self.scan_codes.append(value)
            elif kind == EV_KEY and (repeats or value != REPEAT):
                found.append((code, value))
        return found

    def quiet(self, seconds=0.2):
        return not self.events(1, timeout=seconds)

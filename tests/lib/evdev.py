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
    """The VM's only keypad of that name, or the one below the device `parent`; open."""

    def __init__(self, vm, name="ht16k33-keypad", parent=""):
        self.vm = vm
        devices = vm.read("/proc/bus/input/devices").split("\n\n")
        [device] = [text for text in devices if f'Name="{name}"' in text and f"{parent}/" in text]
        [node] = [word for word in device.replace("=", " ").split() if word.startswith("event")]
        self.file = vm.open(f"/dev/input/{node}", os.O_RDONLY)
        self.scan_codes = []
        self._unread = []

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.file.close()

    def _read(self, timeout):
        if not self.file.poll(select.POLLIN, timeout):
            return
        for _, _, kind, code, value in EVENT.iter_unpack(self.file.read(1024 * EVENT.size)):
            if kind == EV_MSC:
                self.scan_codes.append(value)
            elif kind == EV_KEY:
                self._unread.append((code, value))

    def events(self, count, repeats=False, timeout=30):
        """The next (code, value) pairs; fewer if they don't come in time."""
        found, left, end = [], timeout, self.vm.now() + timeout
        while len(found) < count and (self._unread or left > 0):
            if not self._unread:
                self._read(left)
                left = end - self.vm.now()
            elif (event := self._unread.pop(0))[1] != REPEAT or repeats:
                found.append(event)
        return found

    def quiet(self, seconds=0.2):
        return not self.events(1, timeout=seconds)

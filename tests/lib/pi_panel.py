# SPDX-License-Identifier: GPL-2.0-only
"""One Sure 32x16 panel, for traces from a machine that cannot load the simulators."""

SYSTEM_OFF, SYSTEM_ON, LEDS_OFF, LEDS_ON = range(4)
RED = 32    # the address of the first red nibble


class Chip:
    def __init__(self):
        self.ram = [1] * 256    # by bit; all lit stands for undefined
        self.running = self.shining = False
        self.bits = ""          # since it was selected

    def clock_in(self, bit):
        self.bits += str(int(bit))
        kind, rest = self.bits[:3], self.bits[3:]
        assert len(kind) < 3 or kind in ("100", "101"), f"a frame began with {kind}"
        if kind == "100" and rest and len(rest) % 9 == 0:
            self._obey(int(rest[-9:-1], 2))
        elif kind == "101" and len(rest) > 7 and (len(rest) - 7) % 4 == 0:
            end = 4 * int(rest[:7], 2) + len(rest) - 7
            assert end <= len(self.ram), "a write ran past the end of RAM"
            self.ram[end - 4:end] = map(int, rest[-4:])

    def _obey(self, command):
        if command in (SYSTEM_OFF, SYSTEM_ON):
            self.running = command == SYSTEM_ON
        if command in (SYSTEM_OFF, LEDS_OFF, LEDS_ON):
            self.shining = command == LEDS_ON

    def lit(self, x, y, base):
        return self.running and self.shining and self.ram[4 * (base + 2 * x) + y]


class Panel:
    def __init__(self):
        self.chips = [Chip() for _ in range(4)]
        self.stages = [1] * 4   # the 74HC164's outputs; low selects a chip
        self.wr = self.clk = 1

    def drive(self, wr, data, cs, clk):
        if clk and not self.clk:
            self.stages = [cs, *self.stages[:-1]]
        for chip, deselected in zip(self.chips, self.stages):
            if deselected:
                chip.bits = ""
            elif wr and not self.wr:
                chip.clock_in(data)
        self.wr, self.clk = wr, clk

    def picture(self):
        """A line for each row, after an empty one: # is red, g green and o orange."""
        def pixel(x, y):
            chip = self.chips[x // 16 + y // 8 * 2]
            return ".#go"[chip.lit(x % 16, y % 8, RED) + 2 * chip.lit(x % 16, y % 8, 0)]

        return "\n" + "".join("".join(pixel(x, y) for x in range(32)) + "\n" for y in range(16))

# SPDX-License-Identifier: GPL-2.0-only
"""Boards for traces from a machine that cannot load the simulators."""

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
            nibble = list(map(int, rest[-4:]))
            if end <= len(self.ram):
                self.ram[end - 4:end] = nibble
            else:
                assert nibble == self.ram[:4] == self.ram[-4:], "a write ran past the end of RAM"

    def _obey(self, command):
        if command in (SYSTEM_OFF, SYSTEM_ON):
            self.running = command == SYSTEM_ON
        if command in (SYSTEM_OFF, LEDS_OFF, LEDS_ON):
            self.shining = command == LEDS_ON

    def lit(self, x, y, base):
        return self.running and self.shining and self.ram[4 * (base + 2 * x) + y]


class Panel:
    """One Sure 32x16, which takes a pin that nobody drives for high."""

    def __init__(self, wr, data, cs, clk):
        self.pins = wr, data, cs, clk
        self.chips = [Chip() for _ in range(4)]
        self.stages = [1] * 4   # the 74HC164's outputs; low selects a chip
        self.wr = self.clk = 1

    def see(self, levels):
        wr, data, cs, clk = (levels[pin] != 0 for pin in self.pins)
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


class Digits:
    """Common-cathode digits on GPIOs. `shown` is what each had when it was last lit."""

    def __init__(self, segments, digits):
        self.segments, self.digits = segments, digits
        self.shown = [0] * len(digits)
        self.lit = False

    def see(self, levels):
        pattern = sum(1 << bit for bit, pin in enumerate(self.segments) if levels[pin] == 1)
        on = [place for place, pin in enumerate(self.digits) if levels[pin] == 0 and pattern]
        assert len(on) <= 1, "two digits were lit at once"
        self.lit = bool(on)
        if on:
            self.shown[on[0]] = pattern


class ShiftedDigits:
    """The same behind a 74HC595, which has the segments."""

    def __init__(self, data, clock, latch, digits):
        self.pins = data, clock, latch
        self.digits = Digits(range(-8, 0), digits)
        self.stages = self.outputs = [1] * 8
        self.clock = self.latch = None

    def see(self, levels):
        data, clock, latch = (levels[pin] for pin in self.pins)
        if (self.clock, clock) == (0, 1):
            self.stages = [data, *self.stages[:-1]]
        if (self.latch, latch) == (0, 1):
            self.outputs = self.stages
        self.clock, self.latch = clock, latch
        self.digits.see(levels + self.outputs)


class Max7219:
    """One chip. `registers` has what it has latched."""

    def __init__(self, din, clk, cs):
        self.pins = din, clk, cs
        self.registers, self.word = {}, 0
        self.clk = self.cs = None

    def see(self, levels):
        din, clk, cs = (levels[pin] for pin in self.pins)
        if (self.clk, clk) == (0, 1):
            self.word = (self.word << 1 | din) & 0xffff
        if (self.cs, cs) == (0, 1):
            self.registers[self.word >> 8] = self.word & 0xff
        self.clk, self.cs = clk, cs


class Tm1638:
    """`frames` has the bytes of each."""

    def __init__(self, clk, dio, stb):
        self.pins = clk, dio, stb
        self.frames, self.bits, self.clk = [], "", None

    def see(self, levels):
        clk, dio, stb = (levels[pin] != 0 for pin in self.pins)
        if stb and self.bits:
            self.frames.append(int(self.bits, 2).to_bytes(len(self.bits) // 8, "little").hex(" "))
            self.bits = ""
        elif not stb and clk and not self.clk:
            self.bits = str(int(dio)) + self.bits
        self.clk = clk


def backpack(messages, address):
    """What an HT16K33 with four digits and a colon shows after these, or None if it is dark."""
    ram, running, on = [0xff] * 16, False, False
    for first, *rest in (data for to, data in messages if to == address and data):
        if first >> 4 == 0x2:
            running = first & 1
        elif running and first >> 4 == 0x8:
            on = first & 1
        elif running and first >> 4 == 0x0:
            ram[first:first + len(rest)] = rest
    return bytes(ram[:10:2]).hex(" ") if running and on else None


def scroll_phat_hd(messages, address):
    """The duty of each LED, row by row, of an IS31FL3731 after these; or None if it is dark."""
    pages = {frame: [0xff] * 0xb4 for frame in range(8)} | {0x0b: [0] * 0x0d}
    page = pages[0]
    for register, *rest in (data for to, data in messages if to == address and len(data) > 1):
        if register == 0xfd:
            page = pages[rest[0]]
        else:
            assert register + len(rest) <= len(page), "a write ran past the end of its page"
            page[register:register + len(rest)] = rest
    functions = pages[0x0b]
    if not functions[0x0a] & 1:
        return None
    assert functions[0x00] == 0 and not functions[0x05] & 0x08, "it plays frames, or blinks"
    frame = pages[functions[0x01]]
    pwm = (pages[0] if functions[0x05] & 0x20 else frame)[0x24:]
    on = {led for led in range(144) if frame[led // 8] >> led % 8 & 1}
    # The left nine columns are on matrix A, from right to left, and the others on matrix B.
    leds = [[16 * (8 - x) + 6 - y if x <= 8 else 16 * (x - 9) + 8 + y for x in range(17)]
            for y in range(7)]
    assert on <= {led for row in leds for led in row}, "an LED that isn't fitted is on"
    return [[pwm[led] * (led in on) for led in row] for row in leds]


def heard_on(messages, mux, channel):
    """The messages that pass a TCA9548A to one of its channels."""
    is_open = False
    for address, data in messages:
        if address == mux and data:
            is_open = data[0] >> channel & 1
        elif is_open:
            yield address, data

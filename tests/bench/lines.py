# SPDX-License-Identifier: GPL-2.0-only
"""The slowest lines that are known, on the boards and in the fonts where they are slowest."""

from lib import fonts, sim_i2c

from . import machine
from .motion import DISPLAY, unifont_of
from .report import Table

LONGEST, SHORT = 4095, 400
TARGET_US, TARGET_TIMES = 2000, 12
REPEATS = 20
FONT = "unifont"


def filled(size, phrase, start="", end=""):
    return start + phrase * ((size - len((start + end).encode())) // len(phrase.encode())) + end


# name: the line of at most so many bytes
LINES = {
    "digits": lambda size: filled(size, "8"),
    "words and numbers": lambda size: filled(size, "W1"),
    "points": lambda size: filled(size, "."),
    "copyright signs": lambda size: filled(size, "©"),
    "accented Greek": lambda size: filled(size, "ώ"),
    "Greek between digits": lambda size: filled(size, "ω1"),
    "accents that join no letter": lambda size: filled(size, "\u0301", "x"),
    "backspaces after other letters": lambda size: filled(size, "x\b", "é" * (size // 4)),
    "backspaces in colour": lambda size: filled(size, "x\b", "\033[5;32m"),
    "backspaces in a positioned line": lambda size: filled(size, ".\b", "\033[G" + "8" * 8),
    "accents on accented letters": lambda size: filled(size, "ω\u0313\u0301\u0345"),
    "Greek between tabs": lambda size: filled(size, "ώ\t"),
    "patterns": lambda size: filled(size, "\033[p"),
    "ellipses": lambda size: filled(size, "…"),
    "a time with accents and spaces": lambda size: filled(size, "\u0301", "1:", "4" + " " * 300),
    "a time with points and spaces": lambda size: filled(size, " ", "1:" + "." * 62),
    "skipping and erasing": lambda size: filled(size, "\033[64C\033[64D"),
    "moving and erasing": lambda size: filled(size, "\033[1K", "\033[5;32m\033[4G"),
}


def cpu_us(vm, command):
    """The CPU time of all tasks, for one run."""
    probe = "grep ^cpu0 /proc/schedstat"
    lines = vm.sh(f"cd {DISPLAY}; {probe}; for i in $(seq {REPEATS}); do {command}; done; {probe}",
                  timeout=600).splitlines()
    before, after = (int(line.split()[7]) for line in lines)
    return (after - before) / REPEATS / 1000


def write_us(vm, text):
    """In turn with a line that differs only in a number, which is the most to compare."""
    vm.put("/tmp/a", text + "\n")
    vm.put("/tmp/b", text[:-1] + "7\n")
    command = "dd if=/tmp/a of={0} bs=4096 2>&-; dd if=/tmp/b of={0} bs=4096 2>&-"
    return (cpu_us(vm, command.format("/dev/linedisp"))
            - cpu_us(vm, command.format("/dev/null"))) / 2


def lay_out_us(vm, text, font):
    """For another alignment, or for the font again after the strokes."""
    def both():
        return [cpu_us(vm, "echo left > align"),
                cpu_us(vm, f"echo seg7 > font; echo {font} > font") / 2 if font else 0]

    vm.put("/tmp/a", text + "\n")
    vm.write("/dev/linedisp", "\n")
    blank = both()
    vm.sh("cat /tmp/a > /dev/linedisp; true")
    return max(us - idle for us, idle in zip(both(), blank))


def displays(vm):
    """Eight chips on a bus that takes no time."""
    letters = unifont_of(map(chr, (*range(0x20, 0x7f), *range(0xa0, 0x400))))
    for name, board, rows, font in (("64 digits", "7seg-8", 1, None),
                                    *((f"128x8, `{font}`", "16x8", 1, font)
                                      for font in ("seg7", "5x7")),
                                    *((f"64x16, `{font}`", "16x8", 2, font)
                                      for font in ("6x14", FONT))):
        fonts.install(vm, FONT, letters)
        display = sim_i2c.start(vm, board, range(0x70, 0x78), rows=rows)
        display["resync_ms"] = 0
        if font:
            display["font"] = font
        yield name, font
        vm.clean_up()


def tables():
    table = Table(f"The slowest lines of {LONGEST:,} bytes, in µs",
                  ["line", "slowest on", "to write", "to lay out anew", f"times {SHORT} bytes"])
    with machine.boot() as vm:
        costs = {name: [] for name in LINES}
        for display, font in displays(vm):
            for name, line in LINES.items():
                long, short = (write_us(vm, line(size)) for size in (LONGEST, SHORT))
                anew = lay_out_us(vm, line(LONGEST), font)
                costs[name].append((long, anew, long / short, display))
    for name, figures in costs.items():
        write, anew, times, _ = (max(column) for column in zip(*figures))
        table.rows.append([name, max(figures)[-1], f"{write:.0f}", f"{anew:.0f}", f"{times:.1f}"])
        table.require(max(write, anew) <= TARGET_US, f"{TARGET_US} µs for {name}")
        table.require(times <= TARGET_TIMES, f"time in step with the length of {name}")
    yield table

# SPDX-License-Identifier: GPL-2.0-only
"""What the frames cost that the driver times by itself."""

from lib import fonts, sim_gpio, sim_i2c

from . import machine
from .ht16k33 import ATTRIBUTES, KERNELS, OURS, bound
from .report import Table

DISPLAY = "/sys/class/linedisp/linedisp0"
PHRASE = "the quick brown fox jumps over 12 lazy. "
STEP_MS, STEPS = 20, 4000
MATRIX_PITCH = 6
SECONDS = 2
HAN = "我能吞下玻璃而不伤身体天地玄黄宇宙洪荒日"
WAYS = (("loop", "left"), ("loop", "right"), ("once", "left"), ("once", "right"),
        ("bounce", "left"), ("bounce", "right"))


def cpu_ns(vm, seconds):
    output = vm.sh(f"grep ^cpu0 /proc/schedstat; sleep {seconds}; grep ^cpu0 /proc/schedstat",
                   timeout=600)
    before, after = (int(line.split()[7]) for line in output.splitlines())
    return after - before


def step_us(vm, driver, board, length):
    """The same phrase over and over, so that both lengths send the same frames."""
    seconds = STEPS * STEP_MS / 1000
    with bound(vm, driver, board):
        idle_ns = cpu_ns(vm, seconds)
        directory = ATTRIBUTES if driver == KERNELS else DISPLAY
        vm.write(f"{directory}/scroll_step_ms",
                 str(STEP_MS * (MATRIX_PITCH if board == "16x8" else 1)))
        vm.write(f"{directory}/message", PHRASE * (length // len(PHRASE)))
        return (cpu_ns(vm, seconds) - idle_ns) / STEPS / 1000


def step_table(vm):
    table = Table("CPU time for one scroll step, in µs",
                  ["display", "40 characters", "4,000", "target"])
    for name, driver, board, target in (("digits, kernel's", KERNELS, "7seg", ""),
                                        ("digits, ours", OURS, "7seg", 8),
                                        ("16x8 matrix, ours", OURS, "16x8", 15)):
        short, long = (step_us(vm, driver, board, length) for length in (40, 4000))
        table.rows.append([name, f"{short:.1f}", f"{long:.1f}", target])
        if driver == OURS:
            table.at_most(max(short, long), target, f"{target} µs for a step on {board}", known=10)
            table.require(long <= 1.5 * short, f"an even scroll step on {board}")
    return table


def way_us(display, text, steps, times):
    """The mean of the first steps of a message, which is written anew so many times."""
    vm, seconds = display.vm, steps * STEP_MS / 1000
    probe = "grep -h -e ^cpu0 -e ^frames /proc/schedstat /sys/kernel/debug/linedisp/*/stats"

    def spent(line):
        vm.put("/tmp/line", line + "\n")
        words = vm.sh(f"""for i in $(seq {times}); do
            echo > /dev/linedisp; cat /tmp/line > /dev/linedisp; {probe}; sleep {seconds}; {probe}
            done""", timeout=600).splitlines()
        return [sum(int(after.split()[column]) - int(before.split()[column])
                    for before, after in zip(words[first::4], words[first + 2::4]))
                for first, column in ((0, 7), (1, 1))]

    (idle_ns, _), (ns, frames) = spent(""), spent(text)
    return (ns - idle_ns) / frames / 1000


def unifont_of(characters):
    return fonts.psf2({each: [row.ljust(16, "0") for row in fonts.unifont_picture(each)]
                       for each in characters if not "\ud800" <= each <= "\udfff"})


def way_table(vm):
    table = Table("One step in each mode and font, in µs, for 120 and for 4,080 bytes",
                  ["display", *(" ".join(way) for way in WAYS)])
    fonts.install(vm, "few", unifont_of(HAN + "0123456789"))
    fonts.install(vm, "all", unifont_of(fonts.unifont()))
    costs = {}
    for name, font, pitch, phrase, steps in (
            ("digits", None, 1, PHRASE, 100), ("16x16, `seg7`", "seg7", 4, PHRASE, 400),
            ("16x16, `5x7`", "5x7", 6, PHRASE, 400), ("16x16, `6x14`", "6x14", 7, PHRASE, 400),
            ("16x16, 30 of Unifont's glyphs", "few", 7, HAN, 400),
            ("16x16, all 57,000", "all", 7, HAN, 400)):
        display = (sim_i2c.start(vm, "16x8", (0x70, 0x71), rows=2, font=font) if font
                   else sim_i2c.start(vm))
        display["resync_ms"], display["scroll_step_ms"] = 0, STEP_MS * pitch
        row = [name]
        for way in WAYS:
            display["scroll_mode"], display["scroll_direction"] = way
            short, long = (way_us(display, phrase * (size // len(phrase.encode())), steps,
                                  STEPS // steps)
                           for size in (120, 4080))
            row.append(f"{short:.1f} / {long:.1f}")
            costs[font, way] = long
            table.require(long <= 1.5 * short, f"an even step on {name}, {' '.join(way)}")
        table.rows.append(row)
        vm.clean_up()
    table.require(all(costs["all", way] <= 1.1 * costs["few", way] for way in WAYS),
                  "the same step in a large font")
    return table


def under_load(vm, settings, bus=None):
    """Frames a second, and the shares of the CPU and of the bus."""
    stats = "/sys/kernel/debug/linedisp/linedisp0/stats"
    probe = f"grep ^frames {stats}; grep ^cpu0 /proc/schedstat; cat /proc/uptime"
    if bus:
        probe += "; grep ^bus=1 /proc/sim_i2c/buses | sed 's/.*busy_ns=//'"
    lines = vm.sh(f"cd {DISPLAY}; {settings}; {probe}; sleep {SECONDS}; {probe}",
                  timeout=600).splitlines()
    half = len(lines) // 2
    frames, cpu, seconds, *busy = (
        float(after.split()[column]) - float(before.split()[column])
        for before, after, column in zip(lines[:half], lines[half:], (1, 7, 0, 0)))
    return frames / seconds, cpu / 1e9 / seconds, busy[0] / 1e9 / seconds if bus else None


def limit_table(vm):
    table = Table("The fastest settings", ["display", "frames a second", "of a CPU", "of the bus"])
    rows = []
    for name, settings in (("`scroll_step_ms` 10", f"echo 10 > scroll_step_ms; "
                                                   f"echo {PHRASE * 2} > message"),
                           ("`resync_ms` 1", "echo 1 > resync_ms")):
        sim_gpio.start(vm, sim_gpio.SURE, panels=4)
        rows.append((f"four Sure panels, {name}", *under_load(vm, settings)))
        vm.clean_up()
    for name, settings in (("a 1 ms wave", r"echo 255 1 255 0 0 2 0 0 > style7; "
                                           r"printf '\e[7z88:88' > message"),
                           ("`resync_ms` 1", "echo 1 > resync_ms")):
        with bound(vm, OURS) as bus:
            bus.control("khz", 100)
            rows.append((f"`7seg` at 100 kHz, {name}", *under_load(vm, settings, bus)))

    for name, frames, cpu, wire in rows:
        table.rows.append([name, f"{frames:.0f}", f"{cpu:.0%}", f"{wire:.0%}" if wire else ""])
        # The last frame of the stretch may not have had its rest.
        table.require(frames <= 101 and max(cpu, wire or 0) <= 0.35, f"the limit with {name}")
    return table


def tables():
    with machine.boot() as vm:
        yield step_table(vm)
        vm.clean_up()
        yield way_table(vm)
        yield limit_table(vm)

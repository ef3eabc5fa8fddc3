# SPDX-License-Identifier: GPL-2.0-only
"""What zones cost."""

from lib import sim_gpio, sim_i2c
from lib.display import Display, zones

from . import machine
from .memory import kernel_kib
from .motion import PHRASE, under_load
from .report import Table

ROW = dict(board="16x8", addrs=(0x70, 0x71, 0x72, 0x73))
EIGHT = " ".join(f"z{n}=8x8+{8 * n}+0" for n in range(8))
DISPLAYS = 8
ZONE_KIB = 24


def scrolled(vm, layout):
    """What 200 steps of the last zone send. Of two zones, the first is lit and still."""
    display = sim_i2c.start(vm, **ROW)
    display["resync_ms"] = 0
    *still, ticker = zones(display, layout)
    for zone in still:
        zone.echo("12:34")
    ticker.echo(PHRASE)
    display.bus.clear()
    vm.sleep(200.5 * 0.5 / 6)
    sent = [(message.addr, message.data) for message in display.bus.wire()]
    vm.clean_up()
    return sent


def wire_table(vm):
    table = Table("200 steps of a 32x8 zone on four 16x8 boards", ["beside it", "bytes"])
    alone, shared = scrolled(vm, "b=32x8+32+0"), scrolled(vm, "a=32x8+0+0 b=32x8+32+0")
    for name, sent in ("nothing", alone), ("a still zone", shared):
        table.rows.append([name, sum(1 + len(data) for _, data in sent)])
    table.require(shared == alone and {addr for addr, _ in shared} == {0x72, 0x73},
                  "only the scrolling zone's bytes")
    return table


def motion_table(vm):
    table = Table("Eight scrolling zones, each at its own speed",
                  ["display", "`scroll_step_ms`", "frames a second", "wake-ups a frame", "of a CPU",
                   "of the bus"])
    for name in "four 16x8 boards at 100 kHz", "two Sure panels":
        for step_ms in 500, 10:
            display = (sim_i2c.start(vm, **ROW) if "16x8" in name else
                       sim_gpio.start(vm, sim_gpio.SURE, panels=2))
            for number, zone in enumerate(zones(display, EIGHT)):
                zone["scroll_step_ms"] = step_ms + step_ms * number // 10
                zone.echo(PHRASE)
            bus = getattr(display, "bus", None)
            if bus:
                bus.control("khz", 100)
            before = display.stats()
            frames, cpu, wire = under_load(vm, "true", bus)
            after = display.stats()
            wakeups, sent = (after[key] - before[key] for key in ("wakeups", "frames"))
            table.rows.append([name, f"from {step_ms}", f"{frames:.0f}", f"{wakeups / sent:.2f}",
                               f"{cpu:.0%}", f"{wire:.0%}" if wire else ""])
            table.require(frames <= 101 and max(cpu, wire or 0) <= 0.35 and wakeups <= sent + 1,
                          f"the limits with eight zones on {name}")
            vm.clean_up()
    return table


def memory_table(vm):
    vm.sh("modprobe ht16k33_seg")
    bus = sim_i2c.Bus.add(vm, "16x8", range(0x70, 0x70 + DISPLAYS))
    for number in range(DISPLAYS):
        bus.new_device("16x8", 0x70 + number)
        Display(vm, number)["resync_ms"] = 0
    before = kernel_kib(vm)
    for number in range(DISPLAYS):
        for zone in zones(Display(vm, number), " ".join(f"z{n}=16x1+0+{n}" for n in range(8))):
            zone.echo("12:34")
    kib = (kernel_kib(vm) - before) / DISPLAYS / 8
    table = Table("Memory for a zone with a short message", ["KiB", "target"],
                  [[f"{kib:.0f}", ZONE_KIB]])
    table.at_most(kib, ZONE_KIB, f"{ZONE_KIB} KiB for a zone")
    return table


def tables():
    with machine.boot() as vm:
        yield wire_table(vm)
        yield motion_table(vm)
    with machine.boot() as vm:
        yield memory_table(vm)

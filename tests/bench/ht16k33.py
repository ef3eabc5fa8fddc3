# SPDX-License-Identifier: GPL-2.0-only
"""The kernel's ht16k33 and ht16k33_seg, on the same simulated chip and the same node."""

import bisect
import contextlib
import itertools
import random
import statistics

from lib import sim_i2c
from lib.i2c_cost import clocks, least
from lib.seg7 import lit

from . import machine
from .report import Table

KERNELS, OURS = DRIVERS = ("ht16k33", "ht16k33_seg")
COLUMNS = ["kernel's", "ours", "limit"]
NODES = {"7seg": 'compatible = "adafruit,3108", "holtek,ht16k33";',
         "16x8": 'compatible = "holtek,ht16k33"; refresh-rate-hz = <30>;'}
ATTRIBUTES = "/sys/bus/i2c/devices/1-0070/linedisp.0"
TARGETS = {KERNELS: f"{ATTRIBUTES}/message", OURS: "/dev/linedisp"}
SHARE_AT_KHZ = {100: 0.93, 400: 0.82}       # of the bus's limit, in updates a second
PACE_US = 50_000        # every update has long arrived before the next begins
IDLE_SECONDS = 120


def counter(count):
    return [b"%d\n" % number for number in range(1000, 1000 + count)]


@contextlib.contextmanager
def bound(vm, driver, board="7seg", resync=False):
    """A blank display, and its bus."""
    vm.sh(f"modprobe {driver}")
    bus = sim_i2c.add_node(vm, board, NODES[board])
    if driver == OURS and not resync:
        vm.write("/sys/class/linedisp/linedisp0/resync_ms", "0")
    if board == "7seg":
        vm.sh(f"echo > {ATTRIBUTES}/message; sleep 1")
    else:
        # The kernel's driver leaves power-on noise in any byte that it has not changed.
        write(vm, "/dev/fb0", [b"\xff" * 16, bytes(16)])
    bus.clear()
    yield bus
    vm.clean_up()


def write(vm, target, records, period_us=PACE_US, mode=""):
    """Returns when each write began and the last ended, and the CPU time used, in ns."""
    vm.put("/tmp/records", b"".join(records))
    output = vm.sh(f"""grep ^cpu0 /proc/schedstat
        paced_write {target} /tmp/records {len(records[0])} {period_us} {mode} > /tmp/times
        sleep 0.1; grep ^cpu0 /proc/schedstat""", timeout=600)
    before, after = (int(line.split()[7]) for line in output.splitlines())
    return [int(word) for word in vm.read("/tmp/times").split()], after - before


def replay(bus, ram):
    """The RAM after each burst of transfers, starting with ram."""
    images, last_ns = [ram], 0
    for message in bus.wire():
        if message.ns - last_ns > PACE_US * 100:
            images.append(images[-1])
        start, data = message.data[0], message.data[1:]
        images[-1] = images[-1][:start] + data + images[-1][start + len(data):]
        last_ns = message.ns
    return images


def cheapest(images):
    """The lengths of the fewest transfers that show these images in turn."""
    return [length for old, new in itertools.pairwise(images) for length in least(old, new)]


def send_clock(vm, driver):
    colon = b":" * (driver == OURS)
    write(vm, TARGETS[driver], [b"%02d%s%02d\n" % (minute // 60, colon, minute % 60)
                                for minute in range(12 * 60, 18 * 60)])


def send_counter(vm, driver):
    write(vm, TARGETS[driver], counter(200))


def send_scrolling(vm, driver):
    vm.sh(f"""cd {ATTRIBUTES}; echo {PACE_US // 1000} > scroll_step_ms
        echo '{"the quick brown fox 0123456789 " * 8}' > message
        sleep {200 * PACE_US / 1e6}; echo 0 > scroll_step_ms""")


def send_dots(vm, driver):
    chance = random.Random(1)
    write(vm, "/dev/fb0", [(1 << chance.randrange(128)).to_bytes(16, "little") for _ in range(200)])


def send_noise(vm, driver):
    chance = random.Random(1)
    write(vm, "/dev/fb0", [chance.randbytes(16) for _ in range(200)])


def bytes_table(vm):
    table = Table("Bytes an update", ["update", *COLUMNS])
    for name, board, send in (("clock, each minute", "7seg", send_clock),
                              ("counter, 1000 to 1199", "7seg", send_counter),
                              ("scrolling text", "7seg", send_scrolling),
                              ("16x8 matrix, a dot that jumps", "16x8", send_dots),
                              ("16x8 matrix, random frames", "16x8", send_noise)):
        costs = []
        for driver in DRIVERS:
            with bound(vm, driver, board) as bus:
                ram = bus.chip().ram
                send(vm, driver)
                images = replay(bus, ram)
                costs.append(bus.counts().bytes / (len(images) - 1))
        costs.append(sum(cheapest(images)) / (len(images) - 1))
        table.rows.append([name, *(f"{cost:.2f}" for cost in costs)])
        table.require(send != send_counter or costs[1] <= 3.3, "3.3 bytes for a count")
    return table


def latency_us(vm, bus, driver):
    """From the start of a write until its last change of the LEDs."""
    records = counter(200)
    bus.clear()
    began, _ = write(vm, TARGETS[driver], records)
    lit_at = {bisect.bisect(began[:-1], view.ns) - 1: view.ns for view in bus.history()}
    assert len(lit_at) == len(records)
    return statistics.mean(ns - began[number] for number, ns in lit_at.items()) / 1000


def cpu_us(vm, driver, mode=""):
    """What a write costs beyond one to /dev/null."""
    records = counter(2000)
    idle_ns, busy_ns = (write(vm, target, records, mode=mode)[1]
                        for target in ("/dev/null", TARGETS[driver]))
    return (busy_ns - idle_ns) / len(records) / 1000


def arrivals_a_second(vm, bus, driver):
    """Counts only the numbers that the LEDs showed."""
    # The kernel's driver drops what it cannot send, so it needs a steady surplus, not a flood.
    records = counter(2000)
    wanted = {lit(record.decode().strip()) for record in records}
    bus.clear()
    began, _ = write(vm, TARGETS[driver], records, 50 if driver == KERNELS else 0)
    views = bus.history()
    arrived = len(wanted & {view.shown for view in views})
    assert driver == KERNELS or arrived == len(records)
    return arrived * 1e9 / (views[-1].ns - began[0])


def least_clocks(count):
    """For each step of the counter, on average."""
    def ram(record):
        digits = bytes.fromhex(lit(record.decode().strip()))
        return bytes([digits[0], 0, digits[1], 0, 0, 0, digits[2], 0, digits[3]])

    return clocks(cheapest([bytes(9), *map(ram, counter(count))])) / count


def speed_table(vm):
    table = Table("The counter on a timed bus", ["figure", *COLUMNS])
    for khz, share in SHARE_AT_KHZ.items():
        figures = []
        for driver in DRIVERS:
            with bound(vm, driver) as bus:
                bus.control("khz", khz)
                figures.append((latency_us(vm, bus, driver), cpu_us(vm, driver, "nonblock"),
                                cpu_us(vm, driver), arrivals_a_second(vm, bus, driver)))
        latencies, cpu_times, (_, blocking), (kernels, ours) = zip(*figures)
        limit = khz * 1000 / least_clocks(2000)
        table.rows += [
            [f"{khz} kHz: `write()` to lit, µs",
             *(f"{us:.0f}" for us in (*latencies, least_clocks(200) * 1000 / khz))],
            [f"{khz} kHz: updates a second", f"{kernels:.0f}",
             f"{ours:.0f} ({ours / kernels:.1f} times; {ours / limit:.0%} of the limit)",
             f"{limit:.0f}"],
            [f"{khz} kHz: CPU time an update with `O_NONBLOCK`, µs",
             *(f"{us:.1f}" for us in cpu_times), ""],
            [f"{khz} kHz: the same, blocking", "", f"{blocking:.1f}", ""],
        ]
        if khz == 100:
            table.require(ours >= 2.5 * kernels, "2.5 times the kernel's rate at 100 kHz")
        table.require(round(ours / limit, 3) >= share,
                      f"{share:.0%} of the bus's limit at {khz} kHz")
        table.at_most(cpu_times[1], cpu_times[0], f"the kernel's CPU time at {khz} kHz",
                      known=1.25 * cpu_times[0])
    return table


def idle_minute(vm):
    """How often any task was run, and the bytes on the bus."""
    snapshot = "grep ^cpu0 /proc/schedstat; grep -s ^bus=1 /proc/sim_i2c/buses || echo bytes=0"
    lines = vm.sh(f"{snapshot}; sleep {IDLE_SECONDS}; {snapshot}", timeout=600).splitlines()
    runs = [int(line.split()[9]) for line in lines[0::2]]
    sent = [sim_i2c.Record.parse(line).bytes for line in lines[1::2]]
    return [(after - before) * 60 / IDLE_SECONDS for before, after in (runs, sent)]


def idle_table(vm):
    table = Table("A minute with nothing new", ["display", "kernel's", "ours",
                                                "ours, `resync_ms` 0"])
    background, _ = idle_minute(vm)
    for name, board in (("still text", "7seg"), ("still framebuffer", "16x8")):
        figures = []
        for driver, resync in ((KERNELS, False), (OURS, True), (OURS, False)):
            with bound(vm, driver, board, resync):
                figures.append(idle_minute(vm))
        table.rows += [
            [f"{name}: wake-ups", *(f"{max(runs - background, 0):.0f}" for runs, _ in figures)],
            [f"{name}: bytes", *(f"{sent:.0f}" for _, sent in figures)],
        ]
    return table


def scaling_table(vm):
    table = Table("A file through the device node", ["lines", "ms", "ns a byte"])
    costs = []
    with bound(vm, OURS):
        for lines in (8192, 81920, 819200):
            text = b"".join(counter(8192)) * (lines // 8192)
            began, _ = write(vm, TARGETS[OURS],
                             [text[at:at + 4096] for at in range(0, len(text), 4096)], 0)
            costs.append((began[-1] - began[0]) / len(text))
            table.rows.append([f"{lines:,}", f"{costs[-1] * len(text) / 1e6:.1f}",
                               f"{costs[-1]:.0f}"])
    table.require(max(costs) < 1.25 * min(costs), "time linear in the bytes written")
    return table


def tables():
    with machine.boot() as vm:
        for measure in (bytes_table, speed_table, idle_table, scaling_table):
            yield measure(vm)

# SPDX-License-Identifier: GPL-2.0-only
"""What a display costs, with each message. Many are bound, to even out the slabs."""

from lib import sim_gpio, sim_i2c

from . import machine
from .ht16k33 import DRIVERS, NODES, OURS
from .report import Table

# A copyright sign is two bytes and three glyphs, which is the most that a line can hold.
MESSAGES = {"12:34": 36, "8" * 4095: 80, "©" * 2047: 80}     # each with its target in KiB
LED_DEVICE_KIB = 4
# What docs/figures.md explains: KiB beyond the target for a display, and for the last message.
KNOWN_EXCESS = {"16x8 with a framebuffer": 12, "eight Sure panels": 12, "LED&KEY, with its keys": 3,
                "QYF, with its keys": 4, "32 MAX7219s": 4}
KNOWN_SPELLING_EXCESS = 15
I2C_BUSES = 4
ADDRESSES = range(0x70, 0x78)
GPIO_DISPLAYS = 13      # as many as the simulated GPIO chip has pins for


def kernel_kib(vm):
    text = vm.sh("sleep 10; echo 3 > /proc/sys/vm/drop_caches; sleep 10; cat /proc/meminfo")
    sizes = dict(line.split()[:2] for line in text.splitlines())
    return sum(int(sizes[name]) for name in ("Slab:", "VmallocUsed:", "Percpu:"))


def bind_all(vm, bus, driver, pattern):
    """For each of the matching devices: its LED devices, and its KiB with each message."""
    count = len(vm.sh(f"cd /sys/bus/{bus}/devices; ls -d {pattern}").split())
    for number, message in enumerate(MESSAGES):
        vm.put(f"/tmp/{number}", message)
    before, sizes = kernel_kib(vm), []
    for number in range(len(MESSAGES)):
        vm.sh(f"""set -e; cd /sys/bus/{bus}/devices
            for device in {pattern}; do
                [ -e $device/driver ] || echo $device > ../drivers/{driver}/bind
                for display in $device/linedisp.* $device/linedisp/*; do
                    [ -e $display ] || continue
                    echo 0 > $display/scroll_step_ms; cat /tmp/{number} > $display/message
                    [ ! -e $display/resync_ms ] || echo 0 > $display/resync_ms
                done
            done""")
        sizes.append((kernel_kib(vm) - before) / count)
    return len(vm.sh("ls /sys/class/leds").split()) // count, sizes


def ht16k33_kib(driver, board, properties):
    """For a display, and for the modules; on a new machine, where no slab is left over."""
    with machine.boot() as vm:
        vm.sh(f"modprobe {driver}")
        vm.write("/sys/bus/i2c/drivers_autoprobe", "0")
        for nr in range(I2C_BUSES):
            children = "".join(f"display@{addr:x} {{ reg = <{addr}>; {properties} }};"
                               for addr in ADDRESSES)
            vm.add_nodes(f"bus{nr} {{ #address-cells = <1>; #size-cells = <0>; {children} }};")
            sim_i2c.Bus.add(vm, board, ADDRESSES, nr, node=f"/bus{nr}")
        code = sum(int(line.split()[1]) for line in vm.read("/proc/modules").splitlines()
                   if line.startswith(("ht16k33", "line")))
        return bind_all(vm, "i2c", driver, "*-007?"), code / 1024


def gpio_kib(board, **parameters):
    wiring = sim_gpio.usual_wiring(board) | parameters
    pins = [key for key in wiring if key in sim_gpio.GPIO_PROPERTIES]
    driver = sim_gpio.driver_of(wiring)
    with machine.boot() as vm:
        vm.add_nodes(sim_gpio.tree([wiring | dict(zip(pins, range(first, first + 4)))
                                    for first in range(0, 4 * GPIO_DISPLAYS, 4)], sim_gpio.NODE))
        vm.sh("modprobe sim_gpio")
        vm.write("/sys/bus/platform/drivers_autoprobe", "0")
        vm.sh(f"modprobe {driver}")
        return bind_all(vm, "platform", driver, "*display-*")


def tables():
    (kernels, ours), code = zip(*(ht16k33_kib(driver, "7seg", NODES["7seg"])
                                  for driver in DRIVERS))
    matrix, _ = ht16k33_kib(OURS, "16x8",
                            'compatible = "linedisp,ht16k33-16x8"; linedisp,framebuffer;')
    displays = {"7seg": ours, "16x8 with a framebuffer": matrix,
                "eight Sure panels": gpio_kib("sure-3216", panels=8),
                "32 MAX7219s": gpio_kib("max7219-fc16", panels=32),
                "QYF, with its keys": gpio_kib("tm1638-qyf"),
                "LED&KEY, with its keys": gpio_kib("tm1638-led-key")}
    table = Table("Memory, in KiB", ["display", "LED devices", "`12:34`", "4,095 digits",
                                     "2,047 copyright signs", "targets"])
    for name, (leds, sizes) in displays.items():
        targets = [target + leds * LED_DEVICE_KIB for target in MESSAGES.values()]
        table.rows.append([name, leds, *(f"{kib:.0f}" for kib in sizes),
                           f"{targets[0]} and {targets[1]}"])
        for column, kib, target, excess in zip(table.columns[2:], sizes, targets,
                                               (0, 0, KNOWN_SPELLING_EXCESS)):
            table.at_most(round(kib), target, f"{target} KiB for {column} on {name}",
                          known=target + excess + KNOWN_EXCESS.get(name, 0))
    table.rows.append(["7seg, with the kernel's driver", kernels[0],
                       *(f"{kib:.0f}" for kib in kernels[1]), ""])
    yield table
    yield Table("The modules for an HT16K33, in KiB", ["kernel's", "ours"],
                [[f"{kib:.0f}" for kib in code]])

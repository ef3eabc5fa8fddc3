# SPDX-License-Identifier: GPL-2.0-only
"""What a display costs with its longest message. Many are bound, to even out the slabs."""

from lib import sim_gpio, sim_i2c

from . import machine
from .ht16k33 import DRIVERS, NODES, OURS
from .report import Table

TARGET_KIB = 64
LED_DEVICE_KIB = 4
I2C_BUSES = 4
ADDRESSES = range(0x70, 0x78)
GPIO_DISPLAYS = 13      # as many as the simulated GPIO chip has pins for


def kernel_kib(vm):
    text = vm.sh("sleep 10; echo 3 > /proc/sys/vm/drop_caches; sleep 10; cat /proc/meminfo")
    sizes = dict(line.split()[:2] for line in text.splitlines())
    return sum(int(sizes[name]) for name in ("Slab:", "VmallocUsed:", "Percpu:"))


def bind_all(vm, bus, driver, pattern):
    """The KiB that binding the matching devices takes, for each of them."""
    count = len(vm.sh(f"cd /sys/bus/{bus}/devices; ls -d {pattern}").split())
    vm.put("/tmp/longest", "8" * 4095)
    before = kernel_kib(vm)
    vm.sh(f"""set -e; cd /sys/bus/{bus}/devices
        for device in {pattern}; do
            echo $device > ../drivers/{driver}/bind
            for display in $device/linedisp.* $device/linedisp/*; do
                [ -e $display ] || continue
                echo 0 > $display/scroll_step_ms; cat /tmp/longest > $display/message
                [ ! -e $display/resync_ms ] || echo 0 > $display/resync_ms
            done
        done""")
    return (kernel_kib(vm) - before) / count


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
    digits, code = zip(*(ht16k33_kib(driver, "7seg", NODES["7seg"]) for driver in DRIVERS))
    matrix, _ = ht16k33_kib(OURS, "16x8",
                            'compatible = "linedisp,ht16k33-16x8"; linedisp,framebuffer;')
    on_gpios = {"eight Sure panels": gpio_kib("sure-3216", panels=8),
                "a QYF, with its keys": gpio_kib("tm1638-qyf"),
                "32 MAX7219s": gpio_kib("max7219-fc16", panels=32)}
    led_key = gpio_kib("tm1638-led-key")
    table = Table("Memory, in KiB", ["what", "kernel's", "ours", "target"], [
        ["a 7seg display with a message of 4095 bytes", *(f"{kib:.0f}" for kib in digits),
         TARGET_KIB],
        ["the same on a 16x8 matrix with a framebuffer", "", f"{matrix:.0f}", TARGET_KIB],
        *([f"the same on {name}", "", f"{kib:.0f}", TARGET_KIB] for name, kib in on_gpios.items()),
        ["the same on a LED&KEY, with its keys and eight LED devices", "", f"{led_key:.0f}",
         TARGET_KIB],
        ["the core and the HT16K33 module, once", *(f"{kib:.0f}" for kib in code), ""],
    ])
    table.require(max(digits[1], matrix, *on_gpios.values()) <= TARGET_KIB, "64 KiB for a display")
    table.require(led_key - 8 * LED_DEVICE_KIB <= TARGET_KIB, "that for a LED&KEY, less its LEDs")
    if led_key > TARGET_KIB:
        table.known.append("64 KiB for a LED&KEY")
    yield table

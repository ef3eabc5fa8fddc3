# SPDX-License-Identifier: GPL-2.0-only
"""QEMU's command line, and the device trees that go with it. No machine has a network."""

import functools
import re
from dataclasses import dataclass
from pathlib import Path

from . import host
from .archive import Archive, host_release, kept
from .kernels import Kernel

# Any fatal report ends the VM. Lock-up detectors are off, since a loaded host trips them.
KERNEL_ARGUMENTS = ("panic=-1 oops=panic loglevel=5 printk.devkmsg=on mitigations=off nokaslr "
                    "nosoftlockup rcupdate.rcu_cpu_stall_suppress=1 rcupdate.rcu_expedited=1 "
                    "kasan_multi_shot cryptomgr.notests kunit.enable=1 kunit.autorun=1")
PC_ARGUMENTS = ("console=ttyS0 no_timer_check tsc=reliable reboot=triple norandmaps "
                "AGENT_PORT=/dev/vport0p1")
# A released GPIO stays an output, as on Raspberry Pi OS.
PI_ARGUMENTS = "pinctrl_bcm2835.persist_gpio_outputs=1 AGENT_PORT=/dev/ttyAMA0"


@dataclass(frozen=True)
class Options:
    cpus: int = 1
    memory_mb: int = 512
    icount: int | None = None   # the guest's clock advances 2**icount ns an instruction
    holds_clock: bool = False   # with icount: time passes only during calls from the host
    dts: str = ""               # nodes for the root of the device tree
    append: str = ""            # for the kernel's command line
    terminal: bool = False      # connect the guest's /dev/hvc0 to VM.terminal
    extra: tuple[str, ...] = ()  # for QEMU's command line


def compile_tree(source: str) -> Path:
    def fill(directory: Path) -> None:
        host.need("device-tree-compiler")
        (directory / "tree.dts").write_text(source)
        host.run(["dtc", "-q", "-o", "tree.dtb", "tree.dts"], directory)

    return host.product("trees", source, fill) / "tree.dtb"


def _tsc_khz(options: Options) -> int:
    """Without ACPI's timer a kernel can't measure this. In real time the counter is the host's."""
    if options.icount is not None:
        return 10**6
    bogomips = re.findall(r"^bogomips\s*: (\S+)", Path("/proc/cpuinfo").read_text(), re.M)
    return round(float(bogomips[0]) * 1000 / 2)


def pc(kernel: Kernel, options: Options) -> list[str]:
    """The guest's ends are the character devices console, agent and terminal."""
    host.need("qemu-system-x86")
    arguments = [KERNEL_ARGUMENTS, PC_ARGUMENTS, options.append]
    if options.holds_clock:
        arguments.append("AGENT_HOLDS_CLOCK=1")
    if not kernel.has("ACPI"):
        arguments.append(f"tsc_early_khz={_tsc_khz(options)}")
    command = ["qemu-system-x86_64", "-machine", "q35", "-accel", "tcg",
               # Without ACPI a kernel finds one CPU in each socket.
               "-smp", f"{options.cpus},sockets={options.cpus}", "-m", str(options.memory_mb),
               "-append", " ".join(arguments), "-serial", "chardev:console",
               "-device", "virtio-serial-pci,max_ports=2,ioeventfd=off",
               "-device", "virtserialport,chardev=agent,nr=1"]
    if options.terminal:
        command += ["-device", "virtconsole,chardev=terminal,nr=0"]
    if options.icount is not None:
        # An idle guest's clock jumps to its next timer, so the host's load cannot show.
        command += ["-icount", f"shift={options.icount},sleep=off"]
    if kernel.has("OF"):
        tree = "/dts-v1/; / { #address-cells = <1>; #size-cells = <1>; %s };" % options.dts
        command += ["-dtb", str(compile_tree(tree))]
    elif options.dts:
        raise host.Error(f"the {kernel.name} kernel takes no device tree")
    return command


@functools.cache
def pi_emulators() -> Path:
    """Where QEMU 10 or later is, which has the Pi's I2C and SPI controllers."""
    release = host_release()
    archive = Archive("bookworm-backports" if release == "bookworm" else release)

    def unpack(directory: Path) -> None:
        archive.unpack("qemu-system-arm", directory)

    # The host's own QEMU brings the libraries that this one needs.
    host.need("qemu-system-x86")
    root = kept("qemu-arm", lambda: host.cached(host.CACHE / "qemu-arm", unpack))
    return root / "usr/bin"


def pi(kernel: Kernel, options: Options) -> list[str]:
    """A Pi 3, or for a 32-bit kernel a Pi 2. Pass a tree in options.extra.

    It has no virtio, so the agent is on the full UART.
    """
    program, machine = ("aarch64", "raspi3b") if kernel.arch == "arm64" else ("arm", "raspi2b")
    return [f"{pi_emulators()}/qemu-system-{program}", "-machine", machine,
            "-append", f"{KERNEL_ARGUMENTS} {PI_ARGUMENTS} {options.append}",
            "-serial", "chardev:agent", "-serial", "chardev:console"]

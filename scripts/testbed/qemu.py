# SPDX-License-Identifier: GPL-2.0-only
"""QEMU's command line, and the device trees that go with it. No machine has a network."""

from dataclasses import dataclass
from pathlib import Path

from . import host
from .kernels import Kernel

# Any fatal report ends the VM. Lock-up detectors are off, since a loaded host trips them.
KERNEL_ARGUMENTS = ("panic=-1 oops=panic loglevel=5 printk.devkmsg=on mitigations=off nokaslr "
                    "nosoftlockup rcupdate.rcu_cpu_stall_suppress=1 rcupdate.rcu_expedited=1 "
                    "kasan_multi_shot cryptomgr.notests kunit.enable=1 kunit.autorun=1")
PC_ARGUMENTS = "console=ttyS0 no_timer_check tsc=reliable AGENT_PORT=/dev/vport0p1"
PI_ARGUMENTS = "maxcpus=1 AGENT_PORT=/dev/ttyAMA0"


@dataclass(frozen=True)
class Options:
    cpus: int = 1
    memory_mb: int = 512
    icount: int | None = None   # the guest's clock advances 2**icount ns an instruction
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


def pc(kernel: Kernel, options: Options) -> list[str]:
    """The guest's ends are the character devices console, agent and terminal."""
    host.need("qemu-system-x86")
    # The older PC routes its interrupts with a loop in ACPI that takes minutes under KASAN.
    command = ["qemu-system-x86_64", "-machine", "q35", "-accel", "tcg",
               "-smp", str(options.cpus), "-m", str(options.memory_mb),
               "-append", f"{KERNEL_ARGUMENTS} {PC_ARGUMENTS} {options.append}",
               "-serial", "chardev:console", "-device", "virtio-serial-pci,max_ports=2",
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


def raspi3b(_: Kernel, options: Options) -> list[str]:
    """It has no virtio, so the agent is on the full UART. Pass a tree in options.extra."""
    host.need("qemu-system-arm")
    return ["qemu-system-aarch64", "-machine", "raspi3b",
            "-append", f"{KERNEL_ARGUMENTS} {PI_ARGUMENTS} {options.append}",
            "-serial", "chardev:agent", "-serial", "chardev:console"]

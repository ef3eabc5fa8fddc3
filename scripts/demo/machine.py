# SPDX-License-Identifier: GPL-2.0-only
"""Debian's kernel in a VM with one board plugged in, and the painter of that board's LEDs."""

import functools
import platform
import subprocess
from pathlib import Path
from typing import Literal

from testbed import host, kernels, modules
from testbed.qemu import Options
from testbed.vm import VM

from .boards import Board

KERNEL = "6.12"
PACKAGES = ("make", "gcc", "libc6-dev", "kmod", "i2c-tools", "qemu-system-x86")
TIME_ZONE = Path("/etc/localtime")
SYSFS = "/sys/class/linedisp/linedisp0"


def boot(board: Board, real_time: bool) -> VM:
    if platform.machine() != "x86_64":
        raise host.Error("the demo runs only on an x86-64 machine")
    host.need(*PACKAGES)
    kernel = kernels.get(KERNEL)
    builds = [modules.build(kernel, part) for part in ("drivers", f"sim/{board.simulator}")]
    painter()
    host.say(f"Booting Debian's Linux {kernel.modules.name} in QEMU ...")
    files = {str(TIME_ZONE): TIME_ZONE} if TIME_ZONE.exists() else {}
    # A busy host makes timers late, and so bare digits uneven. A counted clock is never late.
    icount = None if real_time or board.name != "mux" else 2
    return VM(KERNEL, Options(terminal=True, icount=icount), files, builds)


def plug_in(vm: VM, board: Board) -> None:
    if vm.run(f"{board.plug_in} && {board.load}").status:
        raise host.Error("\n".join([*vm.log(), f"this failed in the VM: {board.load}"]))


@functools.cache
def painter() -> Path:
    build = host.BUILD / "painter"
    with host.locked(build):
        host.run(["make", f"-j{host.JOBS}", "-C", host.ROOT / "tools", f"O={build}", "draw-sim"])
    return build / "draw-sim"


def paint(picture: bytes, columns: int, rows: int, mode: Literal["pipe", "tty", "live"]) -> str:
    """A simulator's picture file as text, in the user's locale and colours."""
    command = [str(painter()), str(columns), str(rows), mode]
    return subprocess.check_output(command, input=picture).decode()

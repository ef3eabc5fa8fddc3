# SPDX-License-Identifier: GPL-2.0-only
"""A VM with one board plugged in, and the painter of that board's LEDs."""

import contextlib
import functools
import platform
import subprocess
import threading
from pathlib import Path
from typing import Iterator, Literal

from testbed import host, kernels, modules, programs
from testbed.qemu import Options
from testbed.vm import VM

from .boards import Board

PACKAGES = ("make", "gcc", "libc6-dev", "kmod", "i2c-tools", "qemu-system-x86")
PROGRESS_SECONDS = 15
TIME_ZONE = Path("/etc/localtime")
SYSFS = "/sys/class/linedisp/linedisp0"
# The VM has only root, but the manual's examples are for a Pi, which has sudo and LED triggers.
SUDO = b'#!/bin/sh\nexec "$@"\n'
LOAD_TRIGGERS = "for name in timer oneshot heartbeat pattern; do modprobe -q ledtrig-$name; done"


@contextlib.contextmanager
def showing_progress() -> Iterator[None]:
    done = threading.Event()

    def count() -> None:
        seconds = 0
        while not done.wait(PROGRESS_SECONDS):
            seconds += PROGRESS_SECONDS
            host.say(f"  still working, {seconds} s so far")

    counter = threading.Thread(target=count)
    counter.start()
    try:
        yield
    finally:
        done.set()
        counter.join()


def boot(kernel_name: str, board: Board, real_time: bool) -> VM:
    if platform.machine() != "x86_64":
        raise host.Error("the demo runs only on an x86-64 machine")
    host.need(*PACKAGES)
    files: dict[str, Path | bytes] = {"/usr/bin/sudo": SUDO}
    if TIME_ZONE.exists():
        files[str(TIME_ZONE)] = TIME_ZONE
    # A busy host makes timers late, and so bare digits uneven. A counted clock is never late.
    icount = None if real_time or board.name != "mux" else 2
    with showing_progress():
        kernel = kernels.get(kernel_name)
        builds = [modules.build(kernel, part) for part in ("drivers", f"sim/{board.simulator}")]
        programs.files(kernel.arch)
        painter()
        host.say(f"Booting Linux {kernel.modules.name} in QEMU ...")
        return VM(kernel_name, Options(terminal=True, icount=icount), files, builds)


def plug_in(vm: VM, board: Board) -> None:
    vm.run(LOAD_TRIGGERS)
    if vm.run(f"{board.plug_in} && {board.load}").status:
        raise host.Error("\n".join([*vm.log(), f"this failed in the VM: {board.load}"]))


def sharing_examples(vm: VM) -> list[str]:
    """An alert, and two zones of which one scrolls."""
    if vm.exists(f"{SYSFS}/pixels"):
        width, height = (int(vm.read(f"{SYSFS}/{name}")) for name in ("width", "height"))
        # Ten columns are two of a Micro Dot's cells.
        cut = 10 if vm.exists(f"{SYSFS}/indicators") else min(8, width // 2)
        zones = f"a={cut}x{height}+0+0 b={width - cut}x{height}+{cut}+0"
    else:
        zones = f"a=1+0 b={int(vm.read(f'{SYSFS}/num_chars')) - 1}+1"
    return ["linedisp alert Hi", f"echo {zones} > zones", "linedisp -d b write Hello"]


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

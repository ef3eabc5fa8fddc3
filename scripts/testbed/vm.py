# SPDX-License-Identifier: GPL-2.0-only
"""A virtual machine with the project's modules and programs in it, none of them loaded."""

import ctypes
import math
import os
import re
import signal
import socket
import subprocess
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable, Mapping, Sequence, TypeVar

from . import agent, host, initramfs, kernels, modules, qemu
from .agent import TIMEOUT, Op
from .qemu import Options

BOOT_SECONDS = 600
POLL_SECONDS = 0.02
KMEMLEAK = "/sys/kernel/debug/kmemleak"
KMEMLEAK_MIN_AGE = 5.1
PR_SET_PDEATHSIG = 1
COMPLAINT = re.compile(r"WARNING:|\bBUG:|kernel BUG|Oops|UBSAN:|ODEBUG:|^INFO: |Kernel panic|"
                       r"ERROR: memory leak|Call [Tt]race:|leaking at least")
# What the kernel says at a time of its own choosing, late in its boot or on a loaded host.
UNPROMPTED = re.compile(r"(tsc|clocksource|random): |hrtimer: interrupt took|sched: DL replenish|"
                        r"Callback from call_rcu_tasks")

T = TypeVar("T")


class CommandFailed(host.Error):
    def __init__(self, command: str, result: agent.Result) -> None:
        super().__init__(f"{command!r} ended with {result.status}: {result.stdout}{result.stderr}")
        self.result = result


@dataclass(frozen=True)
class Record:
    level: int      # 3 is an error, 4 a warning, 6 information
    text: str


def complaints(lines: Sequence[str]) -> list[str]:
    """The lines with which the kernel reports a bug. An injected fault's trace is not one."""
    found, injecting, excused = [], False, False
    for line in lines:
        if "FAULT_INJECTION: forcing a failure" in line:
            injecting = excused = True
        elif injecting and ": vmalloc error" in line:   # it adds a trace of its own
            excused = True
        elif excused and "Call Trace:" in line:
            excused = False
        elif COMPLAINT.search(line):
            found.append(line)
    return found


def _end_with_parent() -> None:
    ctypes.CDLL(None).prctl(PR_SET_PDEATHSIG, signal.SIGKILL)


class VM:
    """Boots when it is made. `files` are added to its file system, by their paths there."""

    def __init__(self, kernel: str = "debug", options: Options = Options(),
                 files: Mapping[str, Path | bytes] | None = None,
                 builds: Sequence[modules.Build] | None = None,
                 machine: Callable[[kernels.Kernel, Options], list[str]] = qemu.pc) -> None:
        self.kernel = kernels.get(kernel)
        if builds is None:
            builds = [modules.build(self.kernel, part)
                      for part in modules.loadable_parts(self.kernel)]
        ours = [module for build in builds for module in build.modules]
        image = initramfs.build(self.kernel, ours, files or {})
        self._start(machine(self.kernel, options) + list(options.extra), image)
        self._records: list[Record] = []
        self._mappings: list[agent.Mapping] = []
        self._jobs = 0
        try:
            self.agent.exchange(b"", BOOT_SECONDS)
            self._boot_modules = set(self.loaded_modules())
            self.boot_log = self.log()
            self.clear_log()
        except host.Error as error:
            console = self.console()
            self.close()
            raise host.Error(f"{console}the {kernel} kernel did not boot: {error}") from None

    def _start(self, command: list[str], image: bytes) -> None:
        # Files without names, so that a run that is killed leaves nothing behind.
        self._console = tempfile.TemporaryFile("a+b")
        initrd = tempfile.TemporaryFile()
        initrd.write(image)
        initrd.flush()
        port, far_port = socket.socketpair()
        self.terminal, far_terminal = socket.socketpair()
        self.agent = agent.Agent(port)
        command += ["-nodefaults", "-nic", "none", "-display", "none", "-no-reboot",
                    "-kernel", str(self.kernel.image), "-initrd", f"/dev/fd/{initrd.fileno()}",
                    "-chardev", f"file,id=console,append=on,path=/dev/fd/{self._console.fileno()}",
                    "-chardev", f"socket,id=agent,fd={far_port.fileno()}",
                    "-chardev", f"socket,id=terminal,fd={far_terminal.fileno()}"]
        with far_port, far_terminal, initrd:
            self._qemu = subprocess.Popen(
                command, stdin=subprocess.DEVNULL, stdout=self._console, stderr=self._console,
                pass_fds=(far_port.fileno(), far_terminal.fileno(), initrd.fileno(),
                          self._console.fileno()),
                start_new_session=True, preexec_fn=_end_with_parent)

    def __enter__(self) -> "VM":
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._qemu.kill()
        self._qemu.wait()
        self.agent.lost = True
        self.agent.port.close()
        self.terminal.close()
        self._console.close()

    def pause(self) -> None:
        self._qemu.send_signal(signal.SIGSTOP)

    def resume(self) -> None:
        self._qemu.send_signal(signal.SIGCONT)

    # Processes

    def spawn(self, command: str, stdin: str | bytes = b"") -> agent.Process:
        self._jobs += 1
        if stdin:
            self.put(f"/run/{self._jobs}.0", stdin)
        if re.search(r"\bi2c[a-z]", command):
            command = f". /etc/profile; {command}"
        return agent.Process(self.agent, command, self._jobs)

    def run(self, command: str, stdin: str | bytes = b"",
            timeout: float = TIMEOUT) -> agent.Result:
        """Run a shell command, whatever its exit status."""
        return self.spawn(command, stdin).wait(timeout)

    def sh(self, command: str, stdin: str | bytes = b"", timeout: float = TIMEOUT) -> str:
        """Run a shell command that must succeed, and return its output."""
        __tracebackhide__ = True
        result = self.run(command, stdin, timeout)
        if result.status:
            raise CommandFailed(command, result)
        return result.stdout

    def halt(self, command: str = "reboot -f", timeout: float = TIMEOUT) -> str:
        """Run a command that stops the machine, and return what the console then said."""
        before = len(self.console())
        self.log()
        try:
            self.run(f"dmesg -n 8; {command}", timeout=timeout)
        except agent.Lost:
            pass
        self.agent.lost = True
        self._qemu.wait(timeout)
        return self.console()[before:]

    # Files

    def open(self, path: str, flags: int = os.O_RDWR) -> agent.File:
        return agent.File(self.agent, path, flags, self._mappings)

    def read_bytes(self, path: str) -> bytes:
        return agent.read_file(self.agent, path)

    def read(self, path: str) -> str:
        return self.read_bytes(path).decode(errors="replace")

    def write(self, path: str, data: str | bytes, timeout: float = TIMEOUT,
              flags: int = os.O_WRONLY | os.O_TRUNC) -> None:
        """Open a file that exists, write all of data, and close it."""
        __tracebackhide__ = True
        self.agent.call(Op.WRITE_FILE, flags, data=path.encode() + b"\0" + agent.as_bytes(data),
                        about=path, timeout=timeout)

    def put(self, path: str, data: str | bytes) -> None:
        """Create an executable file of any size."""
        content, size = agent.as_bytes(data), agent.CHUNK // 2
        for start in range(0, len(content) or 1, size):
            self.write(path, content[start:start + size],
                       flags=os.O_WRONLY | os.O_CREAT | (os.O_APPEND if start else os.O_TRUNC))

    def exists(self, path: str) -> bool:
        try:
            self.open(path, os.O_PATH).close()
        except (FileNotFoundError, NotADirectoryError):
            return False
        return True

    # Time

    def now(self) -> float:
        """The guest's monotonic clock, in seconds."""
        return self.agent.call(Op.CLOCK)[0] / 1e9

    def sleep(self, seconds: float) -> None:
        """Let that much of the guest's time pass."""
        self.agent.call(Op.SLEEP, int(seconds * 1e6), timeout=seconds + TIMEOUT)

    def wait_until(self, condition: Callable[[], T], what: str = "the condition",
                   timeout: float = 60) -> T:
        """Call condition until its value is true, and return that. The time is the guest's."""
        __tracebackhide__ = True
        for _ in range(math.ceil(timeout / POLL_SECONDS)):
            if value := condition():
                return value
            self.sleep(POLL_SECONDS)
        raise agent.Timeout(f"waited {timeout} s in vain for {what}")

    # The kernel

    def add_nodes(self, dts: str) -> None:
        """Add nodes to the root of the live device tree, until clean_up()."""
        blob = qemu.compile_tree("/dts-v1/; /plugin/; &{/} { %s };" % dts).read_bytes()
        if not self.exists("/proc/sim_dt"):
            self.sh("modprobe sim_dt")
        self.write("/proc/sim_dt", blob)

    def suspend(self, seconds: int = 0) -> None:
        """Suspend every device, and resume after so many seconds."""
        self.write("/sys/module/suspend/parameters/pm_test_delay", str(seconds))
        self.write("/sys/power/pm_test", "devices")
        self.write("/sys/power/state", "freeze")

    def records(self) -> list[Record]:
        """The kernel's log since boot or clear_log(), less the lines that no test causes."""
        if not self.agent.lost:
            text = self.agent.call(Op.LOG)[1].decode()
            for priority, message in re.findall(r"^(\d+),[^;]*;(.*)", text, re.M):
                if COMPLAINT.search(message) or not UNPROMPTED.match(message):
                    self._records.append(Record(int(priority) & 7, message))
        return list(self._records)

    def log(self) -> list[str]:
        return [record.text for record in self.records()]

    def clear_log(self) -> None:
        """Forget the log so far, unless it reports a bug."""
        if not complaints(self.log()):
            self._records.clear()

    def console(self) -> str:
        """Warnings and worse since boot, also after a crash."""
        return Path(f"/dev/fd/{self._console.fileno()}").read_text(errors="replace")

    def loaded_modules(self) -> list[str]:
        """Newest first."""
        return re.findall(r"^\S+", self.read("/proc/modules"), re.M)

    def leaks(self) -> str:
        """What kmemleak finds that it has not reported before. This takes many seconds."""
        if not self.kernel.has("DEBUG_KMEMLEAK"):
            return ""
        self.sleep(KMEMLEAK_MIN_AGE)
        # An object is reported only once two scans have found it unchanged.
        for _ in range(2):
            self.write(KMEMLEAK, "scan", timeout=BOOT_SECONDS)
        report = self.read(KMEMLEAK)
        if report:
            self.write(KMEMLEAK, "clear")
        return report

    def clean_up(self) -> None:
        """End all processes, close all files, unload what was loaded and empty /tmp."""
        while self._mappings:
            self._mappings.pop().close()
        self.agent.call(Op.RESET, about="the processes")
        loaded = [name for name in self.loaded_modules() if name not in self._boot_modules]
        # Drivers go before the simulators that they use, and device-tree nodes go last.
        loaded.sort(key=lambda name: (name == "sim_dt", name.startswith("sim_")))
        self.sh("".join(f"rmmod {name} && " for name in loaded) + "rm -rf /tmp/* /run/*.0")

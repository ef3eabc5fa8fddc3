# SPDX-License-Identifier: GPL-2.0-only
"""Files and processes in the VM, by way of guest/agent.c. A failed call raises OSError."""

import enum
import errno
import os
import select
import signal
import socket
import struct
from dataclasses import dataclass

from . import host

TIMEOUT = 120.0     # seconds; only a hang should reach it, however loaded the host
GRACE = 60.0        # what the host allows on top of the guest's own limit
CHUNK = 4 << 20
REQUEST = struct.Struct("<IIq3q")
REPLY = struct.Struct("<qq")


class Op(enum.IntEnum):
    (OPEN, CLOSE, READ, WRITE, SEEK, FSYNC, IOCTL, POLL,
     MMAP, MUNMAP, PEEK, POKE, READ_FILE, WRITE_FILE,
     SPAWN, WAIT, KILL, SLEEP, CLOCK, LOG, RESET) = range(21)


class Lost(host.Error):
    """The VM has stopped, or no longer answers."""


class Timeout(host.Error):
    """Something did not happen in time; the VM still answers."""


def as_bytes(data: str | bytes) -> bytes:
    return data.encode() if isinstance(data, str) else bytes(data)


class Agent:
    def __init__(self, port: socket.socket) -> None:
        self.port = port
        self.lost = False

    def _receive(self, size: int) -> bytes:
        data = bytearray()
        while len(data) < size:
            piece = self.port.recv(size - len(data))
            if not piece:
                raise ConnectionError("it has stopped")
            data += piece
        return bytes(data)

    def exchange(self, request: bytes, seconds: float) -> tuple[int, bytes]:
        if self.lost:
            raise Lost("the VM was lost earlier")
        # An exchange that is cut short, by anything, leaves the stream out of step.
        self.lost = True
        try:
            self.port.settimeout(seconds)
            self.port.sendall(request)
            result, size = REPLY.unpack(self._receive(REPLY.size))
            data = self._receive(size)
        except OSError as error:
            raise Lost(f"no answer from the VM: {error}") from None
        self.lost = False
        return result, data

    def call(self, op: Op, *arguments: int, data: bytes = b"", about: str = "",
             timeout: float = TIMEOUT) -> tuple[int, bytes]:
        __tracebackhide__ = True
        if len(data) > CHUNK:
            raise ValueError(f"one call carries at most {CHUNK} bytes")
        head = REQUEST.pack(op, len(data), max(1, int(timeout * 1000)), *(*arguments, 0, 0, 0)[:3])
        result, data = self.exchange(head + data, timeout + GRACE)
        if result == -errno.EINTR:
            raise Timeout(f"{op.name.lower()} of {about} still blocked after {timeout} s")
        if result < 0:
            raise OSError(-result, os.strerror(-result), about)
        return result, data


@dataclass
class Mapping:
    """A shared, writable mapping."""
    agent: Agent
    address: int
    size: int

    def _at(self, offset: int, size: int) -> int:
        if not 0 <= offset <= self.size - size:
            raise ValueError("outside the mapping")
        return self.address + offset

    def read(self, offset: int, size: int) -> bytes:
        return self.agent.call(Op.PEEK, self._at(offset, size), size)[1]

    def write(self, offset: int, data: bytes) -> None:
        self.agent.call(Op.POKE, self._at(offset, len(data)), data=data)

    def close(self) -> None:
        if self.size:
            self.agent.call(Op.MUNMAP, self.address, self.size)
            self.size = 0


class File:
    """An open file. Each method is one system call."""

    def __init__(self, agent: Agent, path: str, flags: int, mappings: list[Mapping]) -> None:
        self.agent, self.path, self._mappings = agent, path, mappings
        self.fd = agent.call(Op.OPEN, flags, data=path.encode(), about=path)[0]

    def __enter__(self) -> "File":
        return self

    def __exit__(self, *_: object) -> None:
        if self.fd >= 0:
            self.close()

    def _call(self, op: Op, *arguments: int, data: bytes = b"",
              timeout: float = TIMEOUT) -> tuple[int, bytes]:
        return self.agent.call(op, self.fd, *arguments, data=data, about=self.path,
                               timeout=timeout)

    def read(self, size: int = 65536, timeout: float = TIMEOUT) -> bytes:
        return self._call(Op.READ, size, timeout=timeout)[1]

    def write(self, data: str | bytes, timeout: float = TIMEOUT) -> int:
        return self._call(Op.WRITE, data=as_bytes(data), timeout=timeout)[0]

    def seek(self, offset: int, whence: int = os.SEEK_SET) -> int:
        return self._call(Op.SEEK, offset, whence)[0]

    def fsync(self) -> None:
        self._call(Op.FSYNC)

    def ioctl(self, request: int, argument: int | bytes = 0) -> bytes:
        """Bytes are passed by address, and returned as the call left them."""
        if isinstance(argument, int):
            return self._call(Op.IOCTL, request, argument)[1]
        return self._call(Op.IOCTL, request, data=argument)[1]

    def poll(self, events: int = select.POLLIN, timeout: float = 0) -> int:
        """The events that are ready, or 0 if none is within the time."""
        return self._call(Op.POLL, events, int(timeout * 1000), timeout=timeout + TIMEOUT)[0]

    def mmap(self, size: int, offset: int = 0) -> Mapping:
        self._mappings.append(Mapping(self.agent, self._call(Op.MMAP, size, offset)[0], size))
        return self._mappings[-1]

    def close(self) -> None:
        try:
            self._call(Op.CLOSE)
        finally:
            self.fd = -1


@dataclass(frozen=True)
class Result:
    status: int     # the exit status, or minus the signal
    stdout: str
    stderr: str


def read_file(agent: Agent, path: str, timeout: float = TIMEOUT) -> bytes:
    content = b""
    while True:
        piece = agent.call(Op.READ_FILE, len(content), data=path.encode(), about=path,
                           timeout=timeout)[1]
        content += piece
        if len(piece) < CHUNK // 2:
            return content


class Process:
    """A shell command in the background."""

    def __init__(self, agent: Agent, command: str, job: int) -> None:
        self.agent, self.command, self.job = agent, command, job
        self.status: int | None = None
        self.pid = agent.call(Op.SPAWN, job, data=command.encode(errors="surrogateescape"))[0]

    def _reap(self, options: int, timeout: float) -> int:
        if self.status is None:
            self.status = os.waitstatus_to_exitcode(self.agent.call(
                Op.WAIT, self.pid, options, about=repr(self.command), timeout=timeout)[0])
        return self.status

    def running(self) -> bool:
        try:
            self._reap(os.WNOHANG, TIMEOUT)
        except BlockingIOError:
            return True
        return False

    def output(self, fd: int = 1) -> str:
        """What it has written so far."""
        return read_file(self.agent, f"/run/{self.job}.{fd}").decode(errors="replace")

    def wait(self, timeout: float = TIMEOUT) -> Result:
        return Result(self._reap(0, timeout), self.output(1), self.output(2))

    def kill(self, number: int = signal.SIGKILL) -> None:
        """Signal the command and its children."""
        if self.status is None:
            self.agent.call(Op.KILL, -self.pid, number)

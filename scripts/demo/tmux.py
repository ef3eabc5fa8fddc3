# SPDX-License-Identifier: GPL-2.0-only
"""A terminal that a program can type into and look at: one tmux server of its own."""

import subprocess
import tempfile
import time
from typing import Callable

from testbed import host

# Enough for a first run, which fetches a kernel.
PATIENCE_SECONDS = 600


class Terminal:
    def __init__(self, command: str, columns: int = 80, rows: int = 24) -> None:
        host.need("tmux")
        self._scratch = tempfile.TemporaryDirectory(prefix="linedisp-tmux-")
        self._tmux("new-session", "-d", "-x", str(columns), "-y", str(rows), "-c", str(host.ROOT),
                   "-e", "LC_ALL=C.UTF-8", "-e", "COLORTERM=truecolor", "-e", "NO_COLOR=",
                   "sh", "-c", f'{command}; echo "ended with $?"; exec cat',
                   ";", "set", "status", "off", ";", "resize-window", "-x", str(columns),
                   "-y", str(rows))

    def __enter__(self) -> "Terminal":
        return self

    def __exit__(self, *_: object) -> None:
        self._tmux("kill-server")
        self._scratch.cleanup()

    def _tmux(self, *arguments: str) -> str:
        return subprocess.run(
            ["tmux", "-u", "-f", "/dev/null", "-S", f"{self._scratch.name}/socket", *arguments],
            env=host.environment() | {"LC_ALL": "C.UTF-8"}, stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE, encoding="utf-8", check=True).stdout

    def type(self, keys: str) -> None:
        self._tmux("send-keys", "-l", keys)

    def resize(self, columns: int, rows: int) -> None:
        self._tmux("resize-window", "-x", str(columns), "-y", str(rows))

    def text(self) -> str:
        return self._tmux("capture-pane", "-p")

    def screen(self) -> str:
        """With colour escapes."""
        return self._tmux("capture-pane", "-p", "-e", "-N")

    def wait_until(self, condition: Callable[[], object], what: str,
                   seconds: float = PATIENCE_SECONDS) -> None:
        """Gives up early if the command has ended."""
        deadline = time.monotonic() + seconds
        while True:
            ended = "ended with" in self.text()
            if condition():
                return
            if ended or time.monotonic() > deadline:
                raise host.Error(f"{self.text()}waited in vain for {what}")
            time.sleep(0.1)

    def wait_for(self, text: str) -> None:
        self.wait_until(lambda: text in self.text(), repr(text))

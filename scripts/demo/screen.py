# SPDX-License-Identifier: GPL-2.0-only
"""The terminal in two parts: a picture that holds still, and a shell that scrolls below it.

The shell lives in a scrolling region with origin mode on, so its programs take that for the screen.
"""

import contextlib
import os
import re
import termios
import threading
import tty
from typing import Iterator

SHELL_ROWS = 10
LEAST_SHELL_ROWS = 2
# Resetting, erasing everything, the other screen and new margins would all reach the picture.
TRESPASS = re.compile(rb"\033(c|\[[23]J|\[\?(1049|47|6)[hl]|\[[\d;]*r)")
# A picture must not be drawn into the middle of an escape sequence or a character.
UNFINISHED = re.compile(rb"(\033(\(|\[[0-?]{0,32})?|[\xc2-\xf4]|[\xe0-\xf4][\x80-\xbf]"
                        rb"|[\xf0-\xf4][\x80-\xbf]{2})\Z")


class Screen:
    def __init__(self, title: str) -> None:
        self.title = title
        self.sending = threading.Lock()     # the picture and the shell each have a thread
        self.held = b""
        self.rows_drawn: list[str] = []
        self.columns, self.rows = self._size()

    @property
    def picture_room(self) -> int:
        return self.rows - SHELL_ROWS - 1

    @property
    def shell_rows(self) -> int:
        return self.rows - len(self.rows_drawn)

    @contextlib.contextmanager
    def taken_over(self) -> Iterator[None]:
        """Keys go through raw. What was on the screen moves into the scrollback."""
        settings = termios.tcgetattr(0)
        try:
            self._send("\n" * self.rows)
            tty.setraw(0, termios.TCSADRAIN)
            yield
        finally:
            # A terminal that has hung up needs no tidying.
            with contextlib.suppress(OSError, termios.error):
                self._send(f"\033[0m\033[?25h\033[?6l\033[r\033[{len(self.rows_drawn)}H\033[J")
                termios.tcsetattr(0, termios.TCSAFLUSH, settings)

    def was_resized(self) -> bool:
        before = self.columns, self.rows
        self.columns, self.rows = self._size()
        return before != (self.columns, self.rows)

    def is_laid_out_for(self, picture: str) -> bool:
        return len(self.rows_drawn) == len(self._top_rows(picture))

    def lay_out(self, picture: str) -> None:
        """Start afresh, with as many rows for the picture as it takes."""
        self.rows_drawn = [""] * len(self._top_rows(picture))
        region = f"{len(self.rows_drawn) + 1};{self.rows}"
        self._send(f"\033[?6l\033[r\033[H\033[J\033[{region}r\033[?6h")
        self.show_picture(picture)

    def show_picture(self, picture: str) -> None:
        rows = self._top_rows(picture)
        changes = "".join(f"\033[{number}H\033[2K{new}" for number, (old, new)
                          in enumerate(zip(self.rows_drawn, rows), 1) if old != new)
        self.rows_drawn = rows
        if changes:
            self._send(f"\0337\033[?6l\033[0m\033[?25l{changes}\033[?6h\0338\033[?25h")

    def show_shell_output(self, data: bytes) -> None:
        data = self.held + data
        unfinished = UNFINISHED.search(data)
        end = unfinished.start() if unfinished else len(data)
        self.held = data[end:]
        self._send(TRESPASS.sub(b"\033[H\033[J", data[:end]))

    def _top_rows(self, picture: str) -> list[str]:
        dash = "-" if picture.isascii() else "─"
        rule = f"{2 * dash} {self.title} ".ljust(self.columns, dash)[:self.columns]
        room = max(self.rows - LEAST_SHELL_ROWS - 1, 0)
        return [*picture.splitlines()[:room], f"\033[2m{rule}\033[0m"]

    @staticmethod
    def _size() -> tuple[int, int]:
        columns, rows = os.get_terminal_size(1)
        return columns or 80, rows or 24

    def _send(self, data: str | bytes) -> None:
        rest = data.encode() if isinstance(data, str) else data
        with self.sending:
            while rest:
                rest = rest[os.write(1, rest):]

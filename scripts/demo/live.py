# SPDX-License-Identifier: GPL-2.0-only
"""The live demo: the board, redrawn as it changes, above a shell in the VM."""

import contextlib
import os
import shlex
import socket
import threading
import time

from testbed.agent import Process
from testbed.vm import VM

from . import machine
from .boards import Board
from .screen import Screen

FRAME_SECONDS = 0.03
CONSOLE = "/dev/hvc0"
PROFILE = "/root/.profile"
# For a shell that no longer answers.
QUIT_KEY = b"\x1d"
PASSED_ON = ("TERM", "COLORTERM", "NO_COLOR", "LANG", "LC_ALL", "LC_CTYPE")


def start_shell(vm: VM, board: Board) -> Process:
    """Its first screen has the commands that made the picture, in place of busybox's banner."""
    greeting = (f"\033[H\033[J# {board.load}\n# {board.first_message}\n"
                f"\033[2mTry:  {'    '.join(board.suggestions)}\n"
                f"      {'   '.join(machine.sharing_examples(vm))}\033[0m\n")
    settings = [f"{name}={os.environ[name]}" for name in PASSED_ON if name in os.environ]
    vm.put(PROFILE, f". /etc/profile; PS1='\\W # '; printf %s {shlex.quote(greeting)}\n")
    return vm.spawn(f"cd {machine.SYSFS}; exec <>{CONSOLE} >&0 2>&0; "
                    f"exec env ENV={PROFILE} {shlex.join(settings)} sh -i")


def forward_keys(terminal: socket.socket) -> None:
    with contextlib.suppress(OSError):
        while (keys := os.read(0, 4096)) and QUIT_KEY not in keys:
            terminal.sendall(keys)


def forward_output(terminal: socket.socket, screen: Screen) -> None:
    with contextlib.suppress(OSError):
        while data := terminal.recv(4096):
            screen.show_shell_output(data)


class Viewer:
    def __init__(self, vm: VM, board: Board, screen: Screen) -> None:
        self.vm, self.board, self.screen = vm, board, screen
        self.picture = b""

    def refresh(self) -> None:
        screen, before = self.screen, self.picture
        # The last picture stays if the user unloads the simulator.
        with contextlib.suppress(OSError):
            self.picture = self.vm.read_bytes(self.board.picture) or before
        resized = screen.was_resized()
        if self.picture == before and not resized:
            return
        drawing = machine.paint(self.picture, screen.columns, screen.picture_room, "live")
        if resized or not screen.is_laid_out_for(drawing):
            screen.lay_out(drawing)
            self.vm.sh(f"stty -F {CONSOLE} rows {screen.shell_rows} cols {screen.columns}")
        else:
            screen.show_picture(drawing)


def run(vm: VM, board: Board) -> None:
    vm.sh(board.first_message)
    screen = Screen(f"{board.name}, simulated. This shell is in the VM; exit ends it.")
    viewer = Viewer(vm, board, screen)
    keys = threading.Thread(target=forward_keys, args=(vm.terminal,), daemon=True)
    output = threading.Thread(target=forward_output, args=(vm.terminal, screen), daemon=True)
    # The console forgets its size when nothing has it open.
    vm.open(CONSOLE, os.O_RDWR | os.O_NOCTTY)
    with screen.taken_over():
        viewer.refresh()
        shell = start_shell(vm, board)
        keys.start()
        output.start()
        try:
            while keys.is_alive() and shell.running():
                viewer.refresh()
                time.sleep(FRAME_SECONDS)
        finally:
            vm.terminal.shutdown(socket.SHUT_RDWR)
            output.join()

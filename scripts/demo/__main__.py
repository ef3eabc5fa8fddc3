# SPDX-License-Identifier: GPL-2.0-only
"""The command line behind make demo."""

import argparse
import os
import shutil
import signal
import sys

from testbed import agent, host
from testbed.vm import VM

from . import boards, live, machine

FAST_STEP_MS = 50
# Not 0, which shows dashes for a number that has to scroll.
SLOW_STEP_MS = 10**9
FRAME_SECONDS = 0.05


def scrolls(vm: VM) -> bool:
    """Whether the message moves, once it is allowed to."""
    def shown() -> bytes:
        has_pixels = vm.exists(f"{machine.SYSFS}/pixels")
        return vm.read_bytes(f"{machine.SYSFS}/{'pixels' if has_pixels else 'segments'}")

    still = shown()
    vm.write(f"{machine.SYSFS}/scroll_step_ms", str(FAST_STEP_MS))
    for _ in range(10):
        vm.sleep(FAST_STEP_MS / 1000)
        if shown() != still:
            return True
    return False


def write_text(vm: VM, text: str) -> None:
    vm.write(f"{machine.SYSFS}/scroll_step_ms", str(SLOW_STEP_MS))
    try:
        vm.write("/dev/linedisp", os.fsencode(text) + b"\n")
    except OSError as error:
        raise host.Error(f"the driver refused TEXT: {error.strerror}") from None


def run_commands(vm: VM, commands: str) -> None:
    done = vm.run(f"cd {machine.SYSFS}; set -e\n{commands}")
    print(done.stdout, end="")
    print(done.stderr, end="", file=sys.stderr)
    if done.status:
        raise host.Error(f"RUN ended with status {done.status}")


def print_picture(vm: VM, board: boards.Board) -> None:
    # An alert's write does not wait for its frame.
    vm.sleep(FRAME_SECONDS)
    columns, rows = shutil.get_terminal_size()
    print(machine.paint(vm.read_bytes(board.picture), columns, rows - 1,
                        "tty" if sys.stdout.isatty() else "pipe"), end="", flush=True)


def run(kernel_name: str, board_name: str, text: str | None, commands: str | None) -> None:
    is_live = text is None and commands is None
    if board_name not in boards.NAMES:
        raise host.Error(f"there is no board '{board_name}'; BOARD takes {', '.join(boards.NAMES)}")
    if is_live and not (sys.stdin.isatty() and sys.stdout.isatty()):
        raise host.Error("the live demo needs a terminal; make demo TEXT=12:34 needs none")
    board = boards.get(board_name)
    with machine.boot(kernel_name, board, real_time=is_live) as vm:
        machine.plug_in(vm, board)
        if text is not None:
            write_text(vm, text)
        if commands is not None:
            run_commands(vm, commands)
        if not is_live:
            print_picture(vm, board)
            if text is not None and scrolls(vm):
                host.say("That is only the first frame: make demo without TEXT shows it moving.")
            return
        try:
            live.run(vm, board)
        except agent.Lost:
            if "reboot: " not in vm.console():
                raise host.Error(f"{vm.console()}the VM has stopped") from None


def main() -> int:
    parser = argparse.ArgumentParser(prog="demo")
    parser.add_argument("--board", required=True)
    parser.add_argument("--kernel", default="6.12", help="the default needs no build")
    parser.add_argument("--text", help="show this, print the picture and exit")
    parser.add_argument("--run", help="run these commands in the VM, print the picture and exit")
    arguments = parser.parse_args()
    for number in (signal.SIGTERM, signal.SIGHUP):
        signal.signal(number, signal.default_int_handler)
    try:
        run(arguments.kernel, arguments.board, arguments.text, arguments.run)
    except host.Error as error:
        host.say(f"demo: {error}")
        return 1
    except KeyboardInterrupt:
        return 128 + signal.SIGINT
    return 0


sys.exit(main())

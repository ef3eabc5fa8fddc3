# SPDX-License-Identifier: GPL-2.0-only
"""The README's picture: the live demo's screen after a line has been typed into it."""

import sys
from pathlib import Path

from . import svg
from .tmux import Terminal


def main(path: Path) -> None:
    with Terminal("make demo") as terminal:
        terminal.wait_for("linedisp0 #")
        before = svg.cells(terminal.screen())[:13]
        terminal.type("echo 21.5° > /dev/linedisp\r")
        terminal.wait_until(lambda: svg.cells(terminal.screen())[:13] != before, "the new text")
        terminal.type("echo 12:34 > /dev/linedisp\r")
        terminal.wait_until(lambda: svg.cells(terminal.screen())[:13] == before, "the time")
        rows = len(terminal.text().rstrip().splitlines())
        path.write_text(svg.render("\n".join(terminal.screen().splitlines()[:rows])), "utf-8")


main(Path(sys.argv[1]))

# SPDX-License-Identifier: GPL-2.0-only
"""The README's picture: the live demo's first screen."""

import sys
from pathlib import Path

from . import svg
from .tmux import Terminal


def main(path: Path) -> None:
    with Terminal("make demo") as terminal:
        terminal.wait_for("linedisp0 #")
        rows = len(terminal.text().rstrip().splitlines())
        path.write_text(svg.render("\n".join(terminal.screen().splitlines()[:rows])), "utf-8")


main(Path(sys.argv[1]))

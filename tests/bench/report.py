# SPDX-License-Identifier: GPL-2.0-only
"""Figures as Markdown tables."""

from dataclasses import dataclass, field


@dataclass
class Table:
    title: str
    columns: list
    rows: list = field(default_factory=list)
    misses: list = field(default_factory=list)      # a sentence for each target missed
    known: list = field(default_factory=list)       # likewise, where docs/figures.md says why

    def require(self, met, target):
        if not met:
            self.misses.append(target)

    def at_most(self, figure, target, what, known=0):
        """A target that is known to be missed still fails above the figure that is known."""
        if figure > target:
            (self.known if figure <= known else self.misses).append(what)

    def __str__(self):
        lines = [self.columns, ["---"] * len(self.columns), *self.rows]
        return f"### {self.title}\n\n" + "".join(
            f"| {' | '.join(map(str, cells))} |\n" for cells in lines)

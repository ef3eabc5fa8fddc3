# SPDX-License-Identifier: GPL-2.0-only
"""A terminal's screen, as text with colour escapes, turned into SVG."""

import html
import itertools
import re
from dataclasses import dataclass, replace
from typing import Iterator

CELL_WIDTH, CELL_HEIGHT, BORDER = 9, 18, 14
PAPER, INK, FAINT_INK = "#16181d", "#d8dee9", "#868d99"


@dataclass(frozen=True)
class Cell:
    text: str = " "
    ink: str = INK
    paper: str = PAPER


def indexed_colour(index: int) -> list[int]:
    """One of xterm's colours 16 to 255."""
    if index >= 232:
        return [8 + 10 * (index - 232)] * 3
    steps = [(index - 16) // weight % 6 for weight in (36, 6, 1)]
    return [55 + 40 * step if step else 0 for step in steps]


def restyle(cell: Cell, parameters: str) -> Cell:
    codes = (int(code or 0) for code in parameters.split(";"))
    for code in codes:
        if code in (0, 2, 22, 39):
            cell = replace(cell, ink=FAINT_INK if code == 2 else INK)
        if code in (0, 49):
            cell = replace(cell, paper=PAPER)
        if code in (38, 48):
            rgb = indexed_colour(next(codes)) if next(codes) == 5 else itertools.islice(codes, 3)
            colour = "#" + bytes(rgb).hex()
            cell = replace(cell, ink=colour) if code == 38 else replace(cell, paper=colour)
    return cell


def cells(screen: str) -> list[list[Cell]]:
    rows: list[list[Cell]] = [[]]
    style = Cell()
    for parameters, character in re.findall(r"\033\[([\d;]*)m|(.)", screen.rstrip("\n"), re.S):
        if character == "\n":
            rows.append([])
        elif character:
            rows[-1].append(replace(style, text=character))
        else:
            style = restyle(style, parameters)
    return rows


def _runs(values: list[str]) -> Iterator[tuple[int, int, str]]:
    start = 0
    for value, group in itertools.groupby(values):
        length = len(list(group))
        yield start, length, value
        start += length


def _shapes(row: list[Cell], top: int) -> Iterator[str]:
    """Blocks and discs are drawn as shapes, so that the picture needs no particular font."""
    half = CELL_HEIGHT // 2
    for y, blocks in ((top, "▀█"), (top + half, "▄█")):
        for x, length, fill in _runs([c.ink if c.text in blocks else c.paper for c in row]):
            if fill != PAPER:
                yield (f'<rect x="{x * CELL_WIDTH}" y="{y}" width="{length * CELL_WIDTH}" '
                       f'height="{half}" fill="{fill}"/>')
    for x, cell in enumerate(row):
        if cell.text == "●":
            yield (f'<circle cx="{(x + 0.5) * CELL_WIDTH}" cy="{top + half}" r="4.5" '
                   f'fill="{cell.ink}" shape-rendering="auto"/>')
    for x, length, ink in _runs(["" if c.text in " ▀▄█●" else c.ink for c in row]):
        if ink:
            text = html.escape("".join(cell.text for cell in row[x:x + length]))
            yield (f'<text x="{x * CELL_WIDTH}" y="{top + 14}" textLength="{length * CELL_WIDTH}" '
                   f'fill="{ink}">{text}</text>')


def render(screen: str) -> str:
    rows = cells(screen)
    width = max(map(len, rows)) * CELL_WIDTH + 2 * BORDER
    height = len(rows) * CELL_HEIGHT + 2 * BORDER
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" '
        f'viewBox="0 0 {width} {height}">',
        f'<rect width="{width}" height="{height}" rx="8" fill="{PAPER}"/>',
        f'<g transform="translate({BORDER} {BORDER})" shape-rendering="crispEdges" font-size="15" '
        'font-family="DejaVu Sans Mono, Menlo, Consolas, monospace">',
        *(shape for y, row in enumerate(rows) for shape in _shapes(row, y * CELL_HEIGHT)),
        "</g>", "</svg>", ""])

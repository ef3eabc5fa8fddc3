# SPDX-License-Identifier: GPL-2.0-only
"""The manual's tables of boards and parameters."""

from collections.abc import Iterable, Iterator
from pathlib import Path

from .description import Board, Chip, Parameter, shared_parameters
from .text import with_part

Row = tuple[object, ...]


def _table(heads: Row, rows: Iterable[Row]) -> list[str]:
    def line(cells: Row) -> str:
        return "|" + "".join(f" {cell} |" if cell != "" else " |" for cell in cells)

    return ["", line(heads), "|" + "---|" * len(heads), *map(line, rows), ""]


def _names(names: Iterable[str]) -> str:
    return ", ".join(f"`{name}`" for name in names)


def _board(board: Board) -> Row:
    has = "[any other wiring](own-wiring.md)" if board.is_custom else board.has
    return f"`{board.name}`", has, "; ".join(board.products)


def _products(chip: Chip) -> Iterator[Row]:
    link = f"[{chip.title.partition(',')[0]}](docs/{chip.page})"
    for board in chip.boards:
        if board.products:
            yield "; ".join(board.products), f"`{chip.full_name(board)}`", link


def _meaning(each: Parameter) -> str:
    limits = " ({} to {})".format(*each.range) if each.is_number and each.range else ""
    return ". ".join(filter(None, [each.meaning + limits, each.note]))


def _in_overlays(each: Parameter) -> str:
    names = each.overlay_names
    if len(names) == 1:
        return _names(names) * each.overlay
    if names[0] == each.name:
        return f"{_names(names[:2])} … `{names[-1]}`"
    return f"`{names[0]}` … {_names(names[-2:] if each.suffixes else names[-1:])}"


def _parameters(chip: Chip) -> Iterator[Row]:
    for each in chip.parameters:
        if not each.group:
            lacking = each.kind == "pin" and not any(
                overlay.has(each) for overlay in chip.overlays if overlay.name.endswith("-spi"))
            on_gpios = ". Not on SPI" * (lacking and chip.ids == "spi")
            yield f"`{each.name}`" * each.module, _in_overlays(each), each.default, (
                _meaning(each) + on_gpios)
    for group, text in chip.groups.items():
        if names := [each.name for each in chip.parameters if each.group == group]:
            yield _names(names), "the same", "", text


def pages(root: Path, chips: list[Chip]) -> dict[str, str]:
    texts: dict[str, str] = {}

    def fill(page: str, part: str, heads: Row, rows: Iterable[Row]) -> None:
        path = page if page == "README.md" else f"docs/{page}"
        texts[path] = with_part(texts.get(path) or (root / path).read_text(), part,
                                _table(heads, rows))

    for chip in chips:
        if chip.scanned:
            fill(chip.page, "boards", ("for `linedisp setup`", "wiring", "overlay"), (
                (f"`{board.name}`", board.products[0], f"`{board.overlay}`")
                for board in chip.boards if board.products))
        else:
            fill(chip.page, "boards", ("`board`", "has", "sold as"), map(_board, chip.boards))
        fill(chip.page, "parameters", ("module", "overlay", "default", "meaning"),
             _parameters(chip))
    fill("mounting.md", "parameters", ("parameter", "default", "meaning"), (
        (f"`{each.name}`", each.default, _meaning(each))
        for each in shared_parameters(root) if each.group == "mounting"))
    fill("README.md", "boards", ("sold as", "for `linedisp setup`", "chip"),
         (row for chip in chips for row in _products(chip)))
    fill("demo.md", "boards", ("chip", "`BOARD`"), (
        (chip.title, _names(chip.full_name(board) for board in chip.driven if not board.is_custom))
        for chip in chips))
    return texts

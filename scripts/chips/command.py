# SPDX-License-Identifier: GPL-2.0-only
"""The tables of the linedisp command, which tools/lib/chips.h declares."""

from collections import defaultdict
from collections.abc import Iterator

from .description import Board, Chip, Overlay, Parameter
from .text import c_file, quoted, wrapped

# A parameter's kind, and its enum value_kind. The kind "chip" is only for modules.
VALUES = {"flag": "FLAG", "number": "NUMBER", "keys": "NUMBER", "choice": "CHOICE",
          "board": "BOARD", "pin": "PIN", "address": "ADDRESS", "bus": "BUS", "channel": "CHANNEL",
          "offsets": "BYTES", "order": "ORDER", "angles": "ANGLES", "name": "NAME", "text": "TEXT"}
LAST_KEY_CODE = 0x2ff
CUSTOM = "any other, with the parameters that linedisp learn finds"


def _fields(**values: object) -> list[str]:
    return [f".{name} = {value}" for name, value in values.items() if value and value != '""']


def _lines(text: str) -> str:
    return "\n\t\t".join(map(quoted, text.splitlines(keepends=True)))


def _array(declaration: str, entries: list[str]) -> str:
    return "\n".join([f"const struct {declaration}[] = {{", *entries, "\t{ }", "};"])


def _entry(fields: list[str], **texts: str) -> str:
    lines = [wrapped("\t{ ", fields, ",").removesuffix(","),
             *(f"\t  .{name} =\n\t\t{_lines(text)}" for name, text in texts.items() if text)]
    return ",\n".join(lines) + ",\n\t},"


def _chip(chip: Chip) -> str:
    return _entry([*map(quoted, (chip.name, chip.title, chip.module, chip.page)),
                   f"{chip.name}_nodes",
                   *_fields(ram_size=chip.ram.get("size"), odd_bits=chip.ram.get("odd_bits"),
                            is_scanned="true" * chip.scanned,
                            is_write_only="true" * chip.write_only,
                            has_short_names="true" * chip.short_names,
                            jumpers=quoted(" ".join(chip.jumpers)))], advice=chip.advice)


def _terminals(name: str, terminals: dict[str, int]) -> str:
    pairs = [f"{{ {quoted(label)}, {number} }}" for label, number in terminals.items()]
    return ",\n" + wrapped(f"\t  .{name} = {{ ", pairs, " }") if pairs else ""


def _overlay(overlay: Overlay, chip: int) -> str:
    return (f"\t{{ {quoted(overlay.name)}, &chips[{chip}]"
            f"{_terminals('bus_wires', overlay.bus_wires)}"
            f"{_terminals('supplies', overlay.supplies)} }},")


def _board(chip: Chip, board: Board, overlay: int) -> str:
    # Which overlay bare digits need depends on their wires, so setup lists no custom ones.
    products = CUSTOM * (not chip.scanned) if board.is_custom else "\n".join(board.products)
    addresses = [hex(each) for each in board.addresses]
    return _entry([quoted(chip.full_name(board)), quoted(board.like or board.name),
                   f"&overlays[{overlay}]",
                   *_fields(is_chained="true" * board.chained, plugs_on="true" * board.plugs_on,
                            id=quoted(board.id * bool(addresses)),
                            address=quoted("".join(addresses[:1])),
                            also_takes=quoted(" ".join(addresses[1:])),
                            presets=quoted(board.presets))],
                  products=products, advice=board.advice)


def _rows(each: Parameter, overlay: Overlay) -> Iterator[tuple[str, ...]]:
    least, most = each.range or (0, each.count if each.kind == "name" else 0)
    if each.kind == "keys":
        most = LAST_KEY_CODE
    elif each.kind == "number" and not each.range:
        least, most = 1, 2**31 - 1
    about = [*each.about, *["custom", "shape"] * (each.group == "custom"),
             *["overlay"] * (not each.module)]
    usual = [str(pin) for pin in overlay.pins.get(each.name, [])] or [each.usual]
    if each.kind == "address":
        usual = [hex(least + index) for index in range(each.count)]
    choices = ("" if each.kind == "name" else " ").join(map(str, each.choices))

    for index, (name, wire) in enumerate(zip(each.overlay_names, each.numbered(each.wire))):
        yield (quoted(name), f"VALUE_{VALUES[each.kind]}", *_fields(
            about=" | ".join(f"OF_{word.upper()}" for word in about), least=least, most=most,
            choices=quoted(choices), usual=quoted("".join(usual[index:index + 1])),
            series=quoted(each.name * bool(each.item)), index=index, counter=quoted(each.counter),
            wire=quoted(wire), question=quoted(each.question * (not index))))


def _parameters(overlays: list[tuple[Chip, Overlay]]) -> list[str]:
    """Overlays share equal rows, but for pins and questions, whose order matters."""
    masks: dict[tuple[int, tuple[str, ...]], int] = defaultdict(int)
    for number, (chip, overlay) in enumerate(overlays):
        by_name = {each.name: each for each in chip.parameters if overlay.has(each)}
        for name in dict.fromkeys(["board", *overlay.pins, *by_name]):
            each = by_name[name]
            own = each.kind == "pin" or each.question or name == "spidev"
            for row in _rows(each, overlay):
                masks[number if own else -1, row] |= 1 << number
    return [wrapped("\t{ ", [row[0], hex(mask), *row[1:]], " },")
            for (_, row), mask in masks.items()]


def tables(chips: list[Chip]) -> dict[str, str]:
    overlays = [(chip, overlay) for chip in chips for overlay in chip.overlays]
    numbers = {overlay.name: number for number, (_, overlay) in enumerate(overlays)}
    includes = ["tools/lib/chips.h", *(f"drivers/{chip.name}/boards.h" for chip in chips)]
    path = "chips/command_tables.c"
    return {path: c_file(
        path, "NAME", "\n".join(f'#include "../{name}"' for name in includes),
        _array("chip chips", [_chip(chip) for chip in chips]),
        _array("overlay overlays", [_overlay(each, chips.index(chip)) for chip, each in overlays]),
        _array("board boards", [_board(chip, board, numbers[board.overlay])
                                for chip in chips for board in chip.boards]),
        _array("parameter parameters", _parameters(overlays)))}

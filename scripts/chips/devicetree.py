# SPDX-License-Identifier: GPL-2.0-only
"""The overlays' boards and plain parameters, and the bindings' lists."""

import textwrap
from collections.abc import Iterator
from pathlib import Path

from .description import Board, Chip, Parameter, shared_parameters
from .text import c_file, with_part

# kind: how __overrides__ writes its property
TARGETS = {"number": ":0", "flag": "?", "order": "[", "offsets": "[", "angles": "-text",
           "text": "", "name": "", "choice": ""}
TYPES = {"number": "uint32", "order": "uint8-array", "offsets": "uint8-array",
         "angles": "uint32-array", "text": "string", "name": "string", "choice": "string"}
# dt-schema knows the types of these itself.
STANDARD = ("label", "clock-frequency", "bit-delay-us", "refresh-rate-hz")


def _kind(parameter: Parameter) -> str:
    return "number" if parameter.is_number else parameter.kind


def _address_tables(chip: Chip) -> str:
    """For board-address.dtsi, if the boards are sold with different addresses."""
    if len({tuple(board.addresses[:1]) for board in chip.driven}) == 1:
        return ""
    first, last = next(each.range for each in chip.parameters if each.kind == "address")
    tables = {
        "BOARD_ADDRESSES": [f"{board.name}={board.addresses[0]:#x}" for board in chip.driven],
        "ADDRESS_NAMES": [f"{address:#x}=display-{address:x},{address}=display-{address:x}"
                          for address in range(first, last + 1)]}
    return "\n\n".join(f"#define {name} \\\n" + ",\\\n".join(entries)
                       for name, entries in tables.items())


def _key_tables(chip: Chip) -> str:
    """For keys.dtsi, if the chip has keys."""
    keymap = next((each for each in chip.parameters if each.kind == "keys"), None)
    if not keymap:
        return ""
    rows = keymap.key_rows
    tables = {
        "ALL_KEYS": [f"KEY({number % rows}, {number // rows})" for number in range(keymap.count)],
        "KEY_PARAMETERS": [f"{name} = CODE_AT({4 * number + 2});"
                           for number, name in enumerate(keymap.overlay_names)]}
    return "\n\n".join(" \\\n\t".join([f"#define {name}", *lines])
                       for name, lines in tables.items())


def overlay_part(chip: Chip) -> dict[str, str]:
    values = ",\\\n".join(f"{board.name}='linedisp,{board.compatible}'" for board in chip.driven)
    chained = ",".join(f"{board.name}=value" for board in chip.boards if board.chained)
    overrides = [f'\t\t{each.name} = <&display>, "{each.property}{TARGETS[_kind(each)]}";'
                 for each in chip.parameters
                 if each.overlay and each.property and each.kind in TARGETS and not each.by_hand]
    path = f"overlays/generated/{chip.name}.dtsi"
    return {path: c_file(
        path, chip.name, f'\n#define SET_BOARD <&display>, "compatible{{\\\n{values}}}"',
        f"#define EACH_CHAINED(value) {chained}" * bool(chained),
        _address_tables(chip), _key_tables(chip),
        f'&display {{\n\tcompatible = "linedisp,{chip.boards[0].compatible}";\n}};',
        "\n".join(["/ {", "\t__overrides__ {", "\t\tboard = SET_BOARD;", *overrides,
                   "\t};", "};"]))}


def _described(name: str, *sentences: str) -> list[str]:
    text = " ".join(f"{sentence}." for sentence in sentences if sentence)
    return ["", f"  {name}:", "    description: |",
            *textwrap.wrap(text, 80, initial_indent=6 * " ", subsequent_indent=6 * " ",
                           break_on_hyphens=False)]


def _limits(each: Parameter) -> Iterator[str]:
    if each.range:
        yield from (f"minimum: {each.range[0]}", f"maximum: {each.range[1]}")
    if each.kind == "choice":
        yield f"enum: [{', '.join(map(str, sorted(each.choices)))}]"
    if each.kind == "name":
        yield f"pattern: '^[A-Za-z0-9{''.join(map(str, each.choices))}]{{1,{each.count}}}$'"
    elif each.count:
        least, most = each.entries or (1, each.count)
        yield from (f"minItems: {least}", f"maxItems: {most}")
    elif each.kind == "pin":
        yield "maxItems: 1"
    if each.kind == "order":
        yield from ("items:", f"  maximum: {each.count - 1}")
    if each.kind == "angles":
        yield from ("items:", f"  enum: {each.choices}")
    if each.usual or isinstance(each.default, int):
        yield f"default: {each.usual or each.default}"


def _property(each: Parameter) -> list[str]:
    lines = _described(each.property + "-gpios" * (each.kind == "pin"), each.meaning,
                       "It is GPIO_ACTIVE_LOW" * each.active_low, each.binding)
    if each.kind == "flag":
        lines.append("    type: boolean")
    elif _kind(each) in TYPES and each.property not in STANDARD:
        lines.append(f"    $ref: /schemas/types.yaml#/definitions/{TYPES[_kind(each)]}")
    lines += [f"    {line}" for line in _limits(each)]
    if each.kind == "angles":
        angle = f"({'|'.join(map(str, each.choices))})"
        lines += [*_described(f"{each.property}-text", "The same with colons between, for an "
                              "overlay's parameter, which cannot make a list of cells"),
                  "    $ref: /schemas/types.yaml#/definitions/string",
                  f"    pattern: '^{angle}(:{angle}){{0,{each.count - 1}}}$'"]
    return lines


def _properties(parameters: list[Parameter]) -> list[str]:
    return [line for each in parameters
            if each.module and each.property and each.kind != "address"
            for line in _property(each)][1:]


def _enum(boards: list[Board], indent: int) -> list[str]:
    return [" " * indent + f"- linedisp,{board.compatible}" for board in boards]


def _kinds_of_board(chip: Chip) -> Iterator[str]:
    kinds = {"common.yaml#/$defs/segment-board": [each for each in chip.driven if each.digits],
             "common.yaml#/$defs/pixel-board": [each for each in chip.driven if each.is_matrix],
             "custom.yaml#": [each for each in chip.driven if each.is_custom]}
    for schema, boards in kinds.items():
        if boards:
            yield from ["  - if:", "      properties:", "        compatible:", "          enum:",
                        *_enum(boards, 12), "    then:", f"      $ref: linedisp,{schema}"]


def bindings(root: Path, chips: list[Chip]) -> dict[str, str]:
    texts: dict[str, str] = {}

    def fill(binding: str, part: str, lines: list[str]) -> None:
        path = f"dt-bindings/linedisp,{binding}.yaml"
        texts[path] = with_part(texts.get(path) or (root / path).read_text(), part, lines)

    shared = shared_parameters(root)
    fill("common", "parameters", _properties([each for each in shared if each.group != "custom"]))
    fill("custom", "parameters", _properties([each for each in shared if each.group == "custom"]))
    limits = {each.name: each.range for each in shared}
    for chip in chips:
        fill(chip.compatible, "boards", _enum(chip.driven, 6))
        fill(chip.compatible, "kinds", list(_kinds_of_board(chip)))
        # The binding of the kernel's own nodes shares the properties.
        fill(chip.compatible + "-common" * bool(chip.kernel_nodes), "parameters",
             _properties([each for each in chip.parameters if limits.get(each.name) != each.range]))
    return texts

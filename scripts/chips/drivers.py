# SPDX-License-Identifier: GPL-2.0-only
"""A driver's boards, match tables, limits and module options."""

from collections.abc import Iterator

from .description import Board, Chip, Parameter
from .text import c_file, quoted, wrapped

ID_SIZES = {"i2c": 20, "spi": 32}
# kind: the type of an item to the kernel's module_param_array(), and its bits
LISTS = {"order": ("byte", 8), "offsets": ("ushort", 16), "keys": ("ushort", 16),
         "angles": ("uint", 32), "address": ("uint", 32), "pin": ("uint", 32)}
SCALARS = {"number": ("uint", "u32 {} = LINEDISP_UNSET"), "flag": ("bool", "bool {}"),
           "string": ("charp", "char *{}")}


def _variable(name: str) -> str:
    return f"board_{name.replace('-', '_')}"


def _pointer(chip: Chip, name: str) -> str:
    return f"&{_variable(name)}" + ".wiring" * bool(chip.board_header)


def _arrays(board: Board) -> Iterator[str]:
    start, name = "static const struct linedisp", _variable(board.name)
    if board.pixels:
        yield "\n".join([f"static const u16 {name}_pixels[] = {{",
                         *(wrapped("\t", row, ",") for row in board.pixels), "};"])
    if board.leds:
        yield "\n".join([f"{start}_indicator {name}_leds[] = {{", *(
            f"\t{{ {quoted(led.name)}, "
            + f"LINEDISP_ROLE_{led.role.upper()}, .after = {led.after}, " * bool(led.role)
            + f".id = {led.bit} }}," for led in board.leds), "};"])
    if board.echoes:
        echoes = wrapped("\t", (f"{{ {lit}, {echo} }}" for lit, echo in board.echoes), ",")
        yield f"{start}_echo {name}_echoes[] = {{\n{echoes}\n}};"


def _wiring(chip: Chip, board: Board, indent: str) -> Iterator[str]:
    yield f"{indent}.name = {quoted(board.name)},"
    for axis in "digits", "segments", "columns", "rows", "colors":
        if offsets := getattr(board, axis):
            yield wrapped(f"{indent}.{axis} = LINEDISP_BITS(", offsets, "),")
    for array in "leds", "echoes":
        if getattr(board, array):
            yield f"{indent}.{array} = {_variable(board.name)}_{array},"
            yield f"{indent}.num_{array} = ARRAY_SIZE({_variable(board.name)}_{array}),"
    if board.pixels:
        yield f"{indent}.pixels = {_variable(board.name)}_pixels,"
    numbers = {"width": len(board.pixels and board.pixels[0]), "height": len(board.pixels),
               "cells": board.cells, "dimmable": "true" * chip.dimmable, "panels": board.panels}
    yield from (f"{indent}.{name} = {value}," for name, value in numbers.items() if value)
    if board.addresses:
        yield wrapped(f"{indent}.addresses = LINEDISP_BITS(", map(hex, board.addresses), "),")


def _board(chip: Chip, board: Board) -> str:
    kind, lines = "linedisp", list(_wiring(chip, board, "\t"))
    if chip.board_header:
        kind = chip.name
        lines = ["\t.wiring = {", *_wiring(chip, board, "\t\t"), "\t},",
                 *(f"\t.{name} = {str(value).lower() if isinstance(value, bool) else value},"
                   for name, value in board.fields.items())]
    struct = "\n".join([f"static const struct {kind}_board {_variable(board.name)} = {{", *lines])
    return "\n\n".join([*_arrays(board), f"{struct}\n}};"])


def _table(bus: str, name: str, lines: list[str]) -> str:
    return "\n".join([f"const struct {bus}_device_id {name}[] = {{", *lines, "\t{ }", "};",
                      f"MODULE_DEVICE_TABLE({bus}, {name});"])


def _ids(chip: Chip) -> str:
    for board in chip.driven:
        if len(board.id) >= ID_SIZES[chip.ids]:
            raise ValueError(f"{board.id} is too long for {chip.ids}: give the board an id")
    return _table(chip.ids, f"{chip.name}_ids", [
        wrapped("\t{ ", [quoted(board.id), f"(kernel_ulong_t){_pointer(chip, board.name)}"], " },")
        for board in chip.driven])


def _nodes(chip: Chip) -> str:
    def entry(compatible: str, name: str) -> str:
        return wrapped("\t{ ", [f".compatible = {quoted(compatible)}",
                                f".data = {_pointer(chip, name)}"], " },")

    lines = [entry(f"linedisp,{board.compatible}", board.name) for board in chip.driven]
    if chip.kernel_nodes:
        lines += ["#ifdef CONFIG_LINEDISP_KERNEL_NODES",
                  *(entry(*each) for each in chip.kernel_nodes.items()), "#endif"]
    return _table("of", f"{chip.name}_nodes", lines)


def _limits(chip: Chip) -> str:
    limits = {f"RAM_{name}": value for name, value in chip.ram.items()}
    for each in chip.parameters:
        if each.range and each.module and not each.group:
            limits |= {f"MIN_{each.name}": each.range[0]} if each.range[0] else {}
            limits[f"MAX_{each.name}"] = each.range[1]
    names = {f"#define {chip.name}_{name}".upper().replace("#DEFINE", "#define"): value
             for name, value in limits.items()}
    stop = max(map(len, names)) // 8 + 1
    return "\n".join(name + "\t" * (stop - len(name) // 8) + f"{value:{'#x' * ('ADDR' in name)}}"
                     for name, value in names.items())


def _is_list(parameter: Parameter) -> bool:
    return parameter.kind in LISTS and parameter.count > 0


def _scalar(parameter: Parameter) -> str:
    if parameter.is_number or parameter.kind in ("pin", "bus"):
        return "number"
    return "flag" if parameter.kind == "flag" else "string"


def _option(each: Parameter) -> str:
    limits = " ({} to {})".format(*each.range) if each.is_number and each.range else ""
    name, variable = each.name, f"option_{each.name}"
    if _is_list(each):
        kind, bits = LISTS[each.kind]
        lines = [f"static u{bits} {variable}[{each.count}];",
                 f"static unsigned int {variable}_count;",
                 wrapped("module_param_array_named(",
                         [name, variable, kind, f"&{variable}_count", 0], ");")]
    else:
        kind, declaration = SCALARS[_scalar(each)]
        lines = [f"static {declaration.format(variable)};",
                 f"module_param_named({name}, {variable}, {kind}, 0);"]
    return "\n".join([*lines,
                      wrapped("MODULE_PARM_DESC(", [name, quoted(each.meaning + limits)], ");")])


def _passing(each: Parameter) -> str:
    value = f"option_{each.name}"
    if each.kind in ("board", "chip"):
        return f"\tparams.{'board_name' if each.kind == 'board' else each.name} = {value};"
    if each.kind == "bus":
        return f"\tparams.bus = {value};"
    if each.kind == "keys":
        return wrapped("\tlinedisp_params_add_keymap(",
                       ["&params", "keys", value, f"{value}_count", each.key_rows], ");")
    if not each.property or each.kind == "pin":
        return ""
    if each.kind == "address":
        return f"\tlinedisp_params_add_addresses(&params, {value}, {value}_count);"
    if _is_list(each):
        return wrapped("\tlinedisp_params_add_list(", ["&params", quoted(each.property), value,
                                                       f"{value}_count", f"sizeof(*{value})"], ");")
    return wrapped(f"\tlinedisp_params_add_{_scalar(each)}(",
                   ["&params", quoted(each.property), value], ");")


def _pin(each: Parameter) -> str:
    value = f"option_{each.name}"
    pins = [value, f"{value}_count"] if each.count else [f"&{value}", "1"]
    return wrapped("\t\t{ ", [quoted(each.name), quoted(each.property), *pins,
                              *[".active_low = true"] * each.active_low], " },")


def _options(chip: Chip) -> list[str]:
    options = [each for each in chip.parameters if each.module]
    keys = [f"\tstatic u32 keys[{each.count}];\n" for each in options if each.kind == "keys"]
    pins = [_pin(each) for each in options if each.kind == "pin"]
    return [
        '#include "../../core/params.h"',
        "static struct linedisp_params params = { .module = KBUILD_MODNAME };",
        "/* None shows in sysfs, where the display's own attributes tell the present values. */",
        *map(_option, options),
        "\n".join(["static void read_options(void)", "{", *keys,
                   *filter(None, map(_passing, options)), "}"]),
        "\n".join(["static int create_from_options(void)", "{",
                   "\tconst struct linedisp_pin_param pins[] = {", *pins, "\t};", "",
                   "\treturn linedisp_params_create_platform(&params, pins, ARRAY_SIZE(pins));",
                   "}"]) * bool(pins)]


def files(chip: Chip) -> dict[str, str]:
    tables = [f"extern const struct {chip.ids}_device_id {chip.name}_ids[];"] * bool(chip.ids)
    tables += [f"extern const struct of_device_id {chip.name}_nodes[];"]
    contents = {
        "boards.c": ["#include <linux/kernel.h>\n#include <linux/module.h>", '#include "boards.h"',
                     *(_board(chip, board) for board in chip.driven),
                     _ids(chip) if chip.ids else "", _nodes(chip)],
        "boards.h": ["#include <linux/mod_devicetable.h>",
                     f'#include "{chip.board_header or "../../core/board.h"}"', _limits(chip),
                     "\n".join(tables)],
        "options.h": _options(chip)}
    return {(path := f"drivers/{chip.name}/{name}"): c_file(path, chip.name, *paragraphs)
            for name, paragraphs in contents.items()}

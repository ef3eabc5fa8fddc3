# SPDX-License-Identifier: GPL-2.0-only
"""What a Raspberry Pi's loader makes of config.txt: overlays and their parameters.

fdtoverlay ignores __overrides__, and Debian has no tool that applies them. This
follows Raspberry Pi's documentation, for the forms that our overlays use.
"""

import re

from . import fdt

LINE_LIMIT = 98
INTEGER_BYTES = {".": 1, ";": 2, ":": 4}
WORDS = {"on": 1, "yes": 1, "true": 1, "off": 0, "no": 0, "false": 0}


class Refused(Exception):
    """The loader would log this, and go on without the parameter or overlay."""


def parse_config(text):
    """A list of (overlay, [parameter, ...]). dtparam= continues the overlay before it."""
    overlays = []
    for line in text.splitlines():
        if len(line) > LINE_LIMIT:
            raise Refused(f"cut at column {LINE_LIMIT}: {line}")
        key, _, value = line.partition("=")
        if key == "dtoverlay":
            name, *parameters = value.split(",")
            overlays.append((name, parameters))
        elif key == "dtparam" and overlays:
            overlays[-1][1].extend(value.split(","))
        elif line.strip() and not line.startswith("#"):
            raise Refused(f"not an overlay line: {line}")
    return overlays


def load(base, overlay, parameters):
    """Merge one overlay into base. Both are fdt.Node trees, and both are changed."""
    _link(base, overlay)
    for parameter in parameters:
        name, equals, value = parameter.partition("=")
        targets = overlay.at("__overrides__").props.get(name)
        if targets is None:
            raise Refused(f"unknown parameter {name}")
        _apply(overlay, targets, value if equals else "true")
    awake = [node for node in overlay.children if node.child("__overlay__")]
    inward = [node for node in awake if _target(overlay, node, paths=False)]
    for fragment in inward:
        _merge(_target(overlay, fragment), fragment.child("__overlay__"))
    for fragment in awake:
        if fragment not in inward:
            _merge(_target(base, fragment), fragment.child("__overlay__"))


def _patch(node, name, offset, data):
    old = node.props.get(name, b"").ljust(offset, b"\0")
    node.props[name] = old[:offset] + data + old[offset + len(data):]


def _link(base, overlay):
    """Move the overlay's phandles past the base's, and resolve the base's labels."""
    shift = max(node.cells("phandle")[0] for node in base.walk() if "phandle" in node.props)

    def move(node, name, offset):
        old = int.from_bytes(node.props[name][offset:offset + 4], "big")
        _patch(node, name, offset, fdt.cells(old + shift))

    def move_references(fixups, node):
        for name in fixups.props:
            for offset in fixups.cells(name):
                move(node, name, offset)
        for child in fixups.children:
            move_references(child, node.child(child.name))

    move_references(overlay.child("__local_fixups__") or fdt.Node(""), overlay)
    for node in overlay.walk():
        if "phandle" in node.props:
            move(node, "phandle", 0)
    for label in overlay.at("__fixups__").props:
        phandle = base.labelled(label).props["phandle"]
        for place in overlay.at("__fixups__").strings(label):
            path, name, offset = place.split(":")
            _patch(overlay.at(path), name, int(offset), phandle)


def _integer(value):
    try:
        return WORDS[value] if value in WORDS else int(value, 0)
    except ValueError:
        raise Refused(f"{value} is not a number") from None


def _look_up(table, key):
    entries = dict(re.findall(r"([^=,]*)=('[^']*'|[^,]*)", table))
    if key in entries or "" in entries:
        return entries.get(key, entries.get("")).strip("'")
    if table.endswith(","):
        return key
    raise Refused(f"no match for {key}")


def _switch(overlay, switches, given):
    assert re.fullmatch(r"([+=]\d+)+", switches)
    for how, number in re.findall(r"(.)(\d+)", switches):
        awake = how == "+" or _integer(given)
        payload, = overlay.at(f"fragment@{number}").children
        payload.name = "__overlay__" if awake else "__dormant__"


def _apply(overlay, targets, given):
    while targets:
        phandle = int.from_bytes(targets[:4], "big")
        text, _, targets = targets[4:].partition(b"\0")
        if not phandle:
            _switch(overlay, text.decode(), given)
            continue
        name, kind, offset, literal, table = re.fullmatch(
            r"([^.;:?[={]+)([.;:?[]?)(\d*)(?:=(.*)|{(.*)})?", text.decode()).groups()
        if literal == "":
            literal, targets = str(int.from_bytes(targets[:4], "big")), targets[4:]
        value = literal or (_look_up(table, given) if table else given)
        _assign(overlay.by_phandle(phandle), name, kind, int(offset or 0), value)


def _assign(node, name, kind, offset, value):
    if kind in INTEGER_BYTES:
        number, size = _integer(value), INTEGER_BYTES[kind]
        # "reg" renames its node, and is never made or lengthened.
        if name == "reg" and offset == 0:
            node.name = re.sub("@.*", f"@{number:x}", node.name)
        if name != "reg" or offset < len(node.props.get(name, b"")):
            _patch(node, name, offset, number.to_bytes(size, "big"))
    elif kind == "?":
        node.props.pop(name, None)
        if _integer(value):
            node.props[name] = b""
    elif kind == "[":
        if not re.fullmatch(r"(:?[0-9a-fA-F]{2}){1,32}", value):
            raise Refused(f"{value} is not a byte string")
        node.props[name] = bytes.fromhex(value.replace(":", ""))
    elif name == "name":
        node.name = value
    else:
        node.props[name] = re.sub(rb"\\x(..)", lambda escape: bytes([int(escape[1], 16)]),
                                  fdt.string(value))


def _target(tree, fragment, paths=True):
    if "target" in fragment.props:
        return tree.by_phandle(fragment.cells("target")[0])
    if not paths:
        return None
    path, = fragment.strings("target-path")
    alias, _, rest = path.partition("/")
    try:
        return tree.at(f"{tree.at('aliases').strings(alias)[0]}/{rest}" if alias else path)
    except KeyError:
        raise Refused(f"no node {path}") from None


def _merge(target, source, top=True):
    target.props |= {name: value for name, value in source.props.items()
                     if not (top and name == "phandle")}
    for child in source.children:
        try:
            same = target.at(child.name)
        except KeyError:
            target.children.append(same := fdt.Node(child.name))
        _merge(same, child, top=False)

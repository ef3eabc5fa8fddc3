# SPDX-License-Identifier: GPL-2.0-only
"""Flattened device trees, read into nodes that can be edited and written again."""

import struct
from dataclasses import dataclass, field

MAGIC = 0xd00dfeed
BEGIN, END_NODE, PROPERTY, END = 1, 2, 3, 9


def cells(*values):
    return struct.pack(f">{len(values)}I", *values)


def string(text):
    return text.encode() + b"\0"


def _padded(data):
    return data + bytes(-len(data) % 4)


@dataclass
class Node:
    name: str
    props: dict = field(default_factory=dict)
    children: list = field(default_factory=list)

    def child(self, name):
        return next((node for node in self.children if node.name == name), None)

    def at(self, path):
        """As in libfdt, a name without a unit address finds the first node with any."""
        node = self
        for name in filter(None, path.split("/")):
            node = next((child for child in node.children
                         if name in (child.name, child.name.partition("@")[0])), None)
            if node is None:
                raise KeyError(path)
        return node

    def labelled(self, label):
        return self.at(self.at("__symbols__").strings(label)[0])

    def walk(self):
        yield self
        for child in self.children:
            yield from child.walk()

    def cells(self, name):
        return [cell for cell, in struct.iter_unpack(">I", self.props[name])]

    def strings(self, name):
        return self.props[name].decode().split("\0")[:-1]

    def by_phandle(self, phandle):
        return next((node for node in self.walk()
                     if node.props.get("phandle") == cells(phandle)), None)


def parse(blob):
    magic, _, position, names = struct.unpack_from(">4I", blob)
    assert magic == MAGIC
    stack = [Node("")]
    while True:
        token, = struct.unpack_from(">I", blob, position)
        position += 4
        if token == BEGIN:
            name = blob[position:blob.index(0, position)]
            position += len(_padded(name + b"\0"))
            stack[-1].children.append(Node(name.decode()))
            stack.append(stack[-1].children[-1])
        elif token == PROPERTY:
            size, offset = struct.unpack_from(">2I", blob, position)
            name = blob[names + offset:blob.index(0, names + offset)].decode()
            stack[-1].props[name] = value = blob[position + 8:position + 8 + size]
            position += 8 + len(_padded(value))
        elif token == END_NODE:
            stack.pop()
        elif token == END:
            return stack[0].children[0]


def flatten(root):
    names = bytearray()

    def encode(node):
        parts = [cells(BEGIN), _padded(string(node.name))]
        for name, value in node.props.items():
            if string(name) not in names:
                names.extend(string(name))
            parts += [cells(PROPERTY, len(value), names.index(string(name))), _padded(value)]
        return b"".join([*parts, *map(encode, node.children), cells(END_NODE)])

    body = encode(root) + cells(END)
    header, reservations = 40, bytes(16)
    start = header + len(reservations)
    return cells(MAGIC, start + len(body) + len(names), start, start + len(body), header,
                 17, 16, 0, len(names), len(body)) + reservations + body + names

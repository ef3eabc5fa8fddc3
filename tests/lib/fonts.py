# SPDX-License-Identifier: GPL-2.0-only
"""Font files: made up, read back, or from Debian. A picture is a string of 0 and 1 for each row."""

import functools
import struct

from testbed import archive, host

FOLDER = "/lib/firmware/linedisp"
HEADER = ("magic", "version", "size", "flags", "count", "glyph_size", "height", "width")


def packed(picture):
    size = (len(picture[0]) + 7) // 8
    return b"".join(int(row.ljust(8 * size, "0"), 2).to_bytes(size, "big") for row in picture)


def psf2(glyphs, table=None, **header):
    """glyphs has a picture for each string of characters. The rest overrides what that gives."""
    first = next(iter(glyphs.values()))
    words = dict(zip(HEADER, (0x864ab572, 0, 32, 1, len(glyphs), len(packed(first)), len(first),
                              len(first[0])))) | header
    if table is None:
        table = b"".join(characters.encode() + b"\xff" for characters in glyphs)
    return struct.pack("<8I", *words.values()) + b"".join(map(packed, glyphs.values())) + table


class Psf2:
    def __init__(self, data):
        self.data = data
        vars(self).update(zip(HEADER, struct.unpack("<8I", data[:32])))
        entries = data[self.size + self.count * self.glyph_size:].split(b"\xff")
        assert (self.magic, self.flags, len(entries)) == (0x864ab572, 1, self.count + 1)
        self.index = {character: number for number, entry in enumerate(entries)
                      for character in entry.decode()}

    def __getitem__(self, character):
        start, stride = self.size + self.index[character] * self.glyph_size, (self.width + 7) // 8
        return ["".join(f"{byte:08b}" for byte in self.data[at:at + stride])[:self.width]
                for at in range(start, start + self.glyph_size, stride)]


def cropped(picture):
    """Without the dark rows and columns around it."""
    ys = [y for y, row in enumerate(picture) if row.strip("0")]
    xs = [x for x, column in enumerate(zip(*picture)) if set(column) != {"0"}]
    return [row[xs[0]:xs[-1] + 1] for row in picture[ys[0]:ys[-1] + 1]] if ys else []


def install(vm, name, data):
    vm.sh(f"mkdir -p {FOLDER}")
    vm.put(f"{FOLDER}/{name}.psf", data)


@functools.cache
def from_debian(package, name):
    """Unpacked into the cache, since installing the console's fonts sets up a keyboard."""
    unpack = functools.partial(archive.Archive(archive.host_release()).unpack, package)
    root = archive.kept(package, lambda: host.cached(host.CACHE / "fonts" / package, unpack))
    return next(root.rglob(name))


@functools.cache
def unifont():
    """Its pictures in hex, by character."""
    lines = from_debian("unifont", "unifont.hex").read_text().splitlines()
    return {chr(int(code, 16)): rows for code, _, rows in (line.partition(":") for line in lines)}


def unifont_picture(character):
    rows = unifont()[character]
    digits = len(rows) // 16
    return [f"{int(rows[at:at + digits], 16):0{4 * digits}b}" for at in range(0, len(rows), digits)]

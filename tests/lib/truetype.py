# SPDX-License-Identifier: GPL-2.0-only
"""TrueType fonts as pixel font editors write them: a square for each lit pixel."""

import itertools
import struct

EM = 1024


def _square(left, bottom, size, midpoints):
    steps = ([(0, 0), (0, 1), (0, 2), (1, 2), (2, 2), (2, 1), (2, 0), (1, 0)]
             [::1 if midpoints else 2])
    return [(round(left + x * size / 2), round(bottom + y * size / 2)) for x, y in steps]


def _glyph(contours):
    if not contours:
        return b"", 0
    xs, ys = zip(*itertools.chain(*contours))
    ends = [end - 1 for end in itertools.accumulate(map(len, contours))]
    moves = [now - before for axis in (xs, ys) for before, now in zip((0, *axis), axis)]
    return (struct.pack(f">5h{len(ends)}HH", len(ends), min(xs), min(ys), max(xs), max(ys),
                        *ends, 0)
            + b"\1" * len(xs) + struct.pack(f">{len(moves)}h", *moves)), min(xs)


def _file(tables):
    directory, body = struct.pack(">IH6x", 0x10000, len(tables)), b""
    for tag, table in sorted(tables.items()):
        directory += struct.pack(">4s4xII", tag, 12 + 16 * len(tables) + len(body), len(table))
        body += table + bytes(-len(table) % 4)
    return directory + body


def traced(pictures, pixel, shift=0, midpoints=False):
    """pixel and shift are in the font's units. Each picture's last row is on the baseline."""
    glyphs = [_glyph([_square(shift + x * pixel, shift + y * pixel, pixel, midpoints)
                      for y, row in enumerate(picture[::-1])
                      for x, bit in enumerate(row) if bit == "1"])
              for picture in ([], *(pictures[each] for each in sorted(pictures)))]
    count, advance = len(glyphs), round(pixel * (len(next(iter(pictures.values()))[0]) + 1))
    groups = b"".join(struct.pack(">3I", ord(each), ord(each), number)
                      for number, each in enumerate(sorted(pictures), 1))
    starts = itertools.accumulate((len(data) for data, _ in glyphs), initial=0)
    return _file({
        b"cmap": struct.pack(">4HI2H3I", 0, 1, 3, 10, 12, 12, 0, 16 + len(groups), 0, count - 1)
        + groups,
        b"glyf": b"".join(data for data, _ in glyphs),
        b"head": struct.pack(">I8xI2H16x4h6x2H", 0x10000, 0x5f0f3cf5, 0, EM, 0, 0, EM, EM, 1, 0),
        b"hhea": struct.pack(">Ih28xH", 0x10000, EM, count),
        b"hmtx": b"".join(struct.pack(">Hh", advance, left) for _, left in glyphs),
        b"loca": struct.pack(f">{count + 1}I", *starts),
        b"maxp": struct.pack(">I3H20x", 0x10000, count, 2048, 256),
    })

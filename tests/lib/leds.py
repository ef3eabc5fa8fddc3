# SPDX-License-Identifier: GPL-2.0-only
"""The LEDs that are lit in either simulator's picture."""

# The Qwiic board's one point is an LED of its own, after the third digit.
MARKS = {"point": (2, 14)}


def lit(picture):
    """(digit, bit) and names of marks, or (x, y, colour) and names of points."""
    head, *lines = picture.splitlines()
    if head.startswith("levels"):
        return {(x, y, 1) for y, row in enumerate(lines)
                for x, duty in enumerate(row.split()) if duty != "0"}
    if head.startswith("pixels"):
        points = lines.pop().split()[1:] if lines[-1].startswith("points") else []
        return {f"point{cell}" for cell, is_lit in enumerate(points, 1) if is_lit == "1"} | {
            (x, y, int(colour)) for y, row in enumerate(lines)
            for x, colour in enumerate(row) if colour != "0"}
    return {MARKS.get(words[1], words[1]) if words[0] == "mark" else (digit, bit)
            for digit, words in enumerate(map(str.split, lines))
            for bit, word in enumerate(words) if word.isdigit() and int(word)}

# SPDX-License-Identifier: GPL-2.0-only
"""The LEDs that are lit in either simulator's picture."""

# The Qwiic board's one point is an LED of its own, after the third digit.
MARKS = {"point": (2, 14)}


def lit(picture):
    """(digit, bit) and names of marks, or (x, y, colour)."""
    head, *lines = picture.splitlines()
    if head.startswith("pixels"):
        return {(x, y, int(colour)) for y, row in enumerate(lines)
                for x, colour in enumerate(row) if colour != "0"}
    return {MARKS.get(words[1], words[1]) if words[0] == "mark" else (digit, bit)
            for digit, words in enumerate(map(str.split, lines))
            for bit, word in enumerate(words) if word.isdigit() and int(word)}

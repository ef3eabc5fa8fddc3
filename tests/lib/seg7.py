# SPDX-License-Identifier: GPL-2.0-only
"""The usual 7-segment shapes, for saying what a test expects."""

SHAPES = dict(zip("0123456789AbCdEFHLPU -", bytes.fromhex(
    "3F 06 5B 4F 66 6D 7D 07 7F 6F 77 7C 39 5E 79 71 76 38 73 3E 00 40")))
POINT = 0x80


def lit(text):
    """'12:3.4' gives '06 5B : CF 66': a cell for each character, and no layout."""
    words = []
    for char in text:
        if char == ".":
            words[-1] = f"{int(words[-1], 16) | POINT:02X}"
        else:
            words.append(char if char == ":" else f"{SHAPES[char]:02X}")
    return " ".join(words)

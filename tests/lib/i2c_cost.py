# SPDX-License-Identifier: GPL-2.0-only
"""The least that a change of an HT16K33's RAM can cost on the bus."""

HEADER = 2      # the address and the RAM pointer


def least(old, new):
    """The lengths of the cheapest transfers: one is split wherever a gap is over a header."""
    lengths, last = [], None
    for at in range(len(old)):
        if old[at] == new[at]:
            continue
        if lengths and at - last - 1 <= HEADER:
            lengths[-1] += at - last
        else:
            lengths.append(HEADER + 1)
        last = at
    return lengths


def clocks(lengths):
    """Nine for each byte, and one each for start and stop."""
    return sum(9 * length + 2 for length in lengths)

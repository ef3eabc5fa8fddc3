# SPDX-License-Identifier: GPL-2.0-only
"""Boards wired at random, and a user who tells linedisp learn what they see.

An LED is (digit, segment) with the point last, (column, row, colour), or the name of a lone one.
"""

import itertools

SEGMENTS = {7: [*"abcdefgp"], 14: [*"abcdef", "g1", "g2", *"hijklmp"]}


def random_wiring(rng, kind, commons=8, lines=16, stride=16):
    """Each LED's RAM bit, with either axis on the commons. `kind` is digits or pixels."""
    counts = [4, 8] if kind == "digits" else [8, 8]
    pools = [[stride * common for common in range(commons)], list(range(lines))]
    if len(pools[0]) >= 8 and rng.random() < 0.5:
        pools.reverse()
    across, down = map(rng.sample, pools, counts)
    wiring = {(i, j, 0)[:2 + (kind == "pixels")]: a + b
              for (i, a), (j, b) in itertools.product(enumerate(across), enumerate(down))}
    if kind == "digits":
        wiring["colon"] = rng.choice(sorted({a + b for a in pools[0] for b in pools[1]}
                                            - set(wiring.values())))
    return wiring


def described(words):
    """Each LED's RAM bit by the parameters of board=custom."""
    lists = {name: list(map(int, value.split(",")))
             for name, value in (word.split("=") for word in words.split()[1:])}
    axes = ([lists["digit_bits"], lists["segment_bits"]] if "digit_bits" in lists
            else [lists["column_bits"], lists["row_bits"], lists.get("color_bits", [0])])
    wiring = {tuple(place for place, _ in parts): sum(offset for _, offset in parts)
              for parts in itertools.product(*map(enumerate, axes))}
    wiring |= {"colon": bit for bit in lists.get("colon_bit", [])}
    return wiring | {f"led{n}": bit for n, bit in enumerate(lists.get("led_bits", []), 1)}


class User:
    """Says it as briefly as the help allows. `look` gives the LEDs that are lit."""

    def __init__(self, look, segments=7):
        self.look, self.segments, self.answers = look, segments, 0

    def answer(self, question):
        self.answers += 1
        lit = self.look()
        if "All is lit" in question:
            self.every = {led for led in lit if isinstance(led, tuple)}
            self.lone = sorted(led for led in lit - self.every if not led.startswith("colon"))
            self.size = [max(axis) + 1 for axis in zip(*self.every)]
            return "x".join(map(str, self.size[:len(self.size) - 1]))
        if "How many segments" in question:
            return str(self.segments)
        if "How many colours" in question:
            return str(self.size[2])
        if "left of the colon" in question:
            return "2"
        if "dot of the colon" in question:
            return "y" if lit else "n"
        words = self.digits(lit & self.every) if len(self.size) == 2 else self.pixels(lit)
        words += [f"led{self.lone.index(led) + 1}" if led in self.lone else ":"
                  for led in lit - self.every]
        return " ".join(words) or "none"

    def whole(self, axis, place, *colour):
        return {led for led in self.every if led[axis] == place and led[2:] == colour}

    def digits(self, lit):
        names, words, left = SEGMENTS[self.segments], [], set(lit)
        for axis, name in (0, lambda digit: str(digit + 1)), (1, names.__getitem__):
            for place in range(self.size[axis]):
                whole = self.whole(axis, place)
                # Not every digit need have a point.
                if whole <= lit and len(whole) >= (self.size[0] if axis else 2):
                    words.append(name(place))
                    left -= whole
        return words + [f"{digit + 1}{names[segment]}" for digit, segment in left]

    def pixels(self, lit):
        words = []
        for colour, name in enumerate(["red", "green"][:self.size[2]]):
            left = {led for led in lit & self.every if led[2] == colour}
            terms = [f"{letter}{place + 1}" for axis, letter in enumerate("cr")
                     for place in range(self.size[axis])
                     if self.whole(axis, place, colour) == left]
            terms = terms or [f"r{y + 1}c{x + 1}" for x, y, _ in left]
            words += terms + [name] * (bool(terms) and self.size[2] > 1)
        return words

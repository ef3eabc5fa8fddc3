# SPDX-License-Identifier: GPL-2.0-only
"""make bench: prints the figures of docs/figures.md and more, and fails if a target is missed."""

import argparse
import importlib
import sys

from testbed import host, kernels

from . import machine

PARTS = ("ht16k33", "motion", "lines", "ht1632c", "mux", "kits", "max7219", "i2c_boards",
         "sharing", "memory", "pictures")


def main():
    parser = argparse.ArgumentParser(prog="make bench")
    parser.add_argument("parts", nargs="*", help=f"any of {', '.join(PARTS)}; all by default")
    parts = parser.parse_args().parts or PARTS
    if not set(parts) <= set(PARTS):
        parser.error(f"PARTS may name {', '.join(PARTS)}")

    print(f"Linux {kernels.get(machine.KERNEL).modules.name}\n")
    misses, known = [], []
    for part in parts:
        for table in importlib.import_module(f".{part}", __package__).tables():
            print(table, flush=True)
            misses += table.misses
            known += table.known
    for miss in known:
        print(f"Known to be missed: {miss}")
    print("\n".join(f"Missed: {miss}" for miss in misses)
          or f"Every {'other ' * bool(known)}target is met.")
    return bool(misses)


try:
    sys.exit(main())
except host.Error as error:
    sys.exit(str(error))

# SPDX-License-Identifier: GPL-2.0-only
"""The command line behind make modules and make vm."""

import argparse
import sys

from . import host, kernels, modules
from .vm import VM, complaints


def build(kernel_name: str, parts: list[str]) -> bool:
    kernel = kernels.get(kernel_name)
    warnings = "".join(modules.build(kernel, part).warnings
                       for part in parts or modules.parts_for(kernel))
    sys.stderr.write(warnings)
    return not warnings


def run(kernel_name: str, words: list[str]) -> bool:
    with VM(kernel_name) as vm:
        try:
            result = vm.run(" ".join(words))
        except host.Error as error:
            raise host.Error(f"{vm.console()}{error}") from None
        log = vm.log()
    print(result.stdout + result.stderr + "".join(f"kernel: {line}\n" for line in log), end="")
    return not result.status and not complaints(log)


def main() -> int:
    actions = {"build": build, "run": run}
    parser = argparse.ArgumentParser(prog="testbed")
    parser.add_argument("action", choices=actions)
    parser.add_argument("kernel", choices=kernels.NAMES)
    parser.add_argument("words", nargs="*", help="parts to build, or a shell command to run")
    arguments = parser.parse_args()
    try:
        return 0 if actions[arguments.action](arguments.kernel, arguments.words) else 1
    except host.Error as error:
        host.say(str(error))
        return 1


sys.exit(main())

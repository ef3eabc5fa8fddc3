# SPDX-License-Identifier: GPL-2.0-only
"""The command line behind make modules, make vm, make coverage and the tests' builds."""

import sys
from pathlib import Path
from typing import Callable

from . import coverage, host, kernels, modules, prepare
from .vm import VM, complaints


def build(kernel_name: str, *parts: str) -> bool:
    kernel = kernels.get(kernel_name)
    possible = modules.parts_for(kernel)
    if not set(parts) <= set(possible):
        raise host.Error(f"the parts for the {kernel_name} kernel are: {' '.join(possible)}")
    warnings = "".join(modules.build(kernel, part).warnings for part in parts or possible)
    sys.stderr.write(warnings)
    return not warnings


def run(kernel_name: str, command: str) -> bool:
    if not command:
        raise host.Error("name a command, as in: make vm RUN='uname -r'")
    with VM(kernel_name) as vm:
        try:
            result = vm.run(command)
        except host.Error as error:
            raise host.Error(f"{vm.console()}{error}") from None
        log = vm.log()
    print(result.stdout + result.stderr + "".join(f"kernel: {line}\n" for line in log), end="")
    return not result.status and not complaints(log)


def prepare_tests(*kernel_names: str) -> bool:
    prepare.everything_for(kernel_names)
    return True


def report_coverage(counts: str) -> bool:
    print(coverage.report(Path(counts)))
    return True


ACTIONS: dict[str, Callable[..., bool]] = {
    "build": build, "run": run, "prepare": prepare_tests, "coverage": report_coverage}

if __name__ == "__main__":
    try:
        sys.exit(0 if ACTIONS[sys.argv[1]](*sys.argv[2:]) else 1)
    except host.Error as error:
        sys.exit(str(error))

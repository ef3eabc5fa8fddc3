# SPDX-License-Identifier: GPL-2.0-only
"""Fetches and builds what every VM test needs, before the first one runs."""

from concurrent.futures import ThreadPoolExecutor
from typing import Sequence

from . import coverage, kernels, modules, programs

# A download, an unpacking or a link leaves cores idle, which a second job takes.
AT_ONCE = 2


def _kernel_and_modules(name: str) -> None:
    kernel = kernels.get(name)
    for part in modules.loadable_parts(kernel):
        coverage.build(kernel, part)


def _programs() -> None:
    programs.files("amd64")
    programs.framebuffer_tools()


def everything_for(kernel_names: Sequence[str]) -> None:
    with ThreadPoolExecutor(AT_ONCE) as pool:
        jobs = [pool.submit(_kernel_and_modules, name) for name in dict.fromkeys(kernel_names)]
        for job in [*jobs, pool.submit(_programs)]:
            job.result()

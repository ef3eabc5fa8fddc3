# SPDX-License-Identifier: GPL-2.0-only
"""The machine that figures are taken on.

Its clock advances 1 ns for each instruction and skips idle time, so the host's speed and load
do not show. Time races between two calls from the host: measure within one command.
"""

from testbed.vm import VM, Options

KERNEL = "latest"


def boot():
    return VM(KERNEL, Options(icount=0))

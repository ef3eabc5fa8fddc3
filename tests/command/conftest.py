# SPDX-License-Identifier: GPL-2.0-only
"""A display of any kind, with its simulator's picture."""

import pytest

from lib import sim_gpio, sim_i2c


@pytest.fixture
def start(vm):
    def start(board, chips=1, **parameters):
        if board in (*sim_i2c.BOARDS, *sim_i2c.OTHER_BOARDS):
            first = sim_i2c.address_of(board)
            display = sim_i2c.start(vm, board, range(first, first + chips), **parameters)
            proc = sim_i2c.PROC
        else:
            display = sim_gpio.start(vm, sim_gpio.usual_wiring(board), **parameters)
            proc = sim_gpio.PROC
        display.picture = lambda: vm.read(f"{proc}/picture")
        return display

    return start


@pytest.fixture
def set_time(vm):
    before = vm.sh("date +%s").strip()
    yield lambda time: vm.sh(f"date -u -s '{time}'")
    vm.sh(f"rm -f /etc/localtime; date -s @{before}")

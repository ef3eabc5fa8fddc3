# SPDX-License-Identifier: GPL-2.0-only
"""A board on standby power must not go on showing the last time of day."""

import pytest
from lib import sim_i2c


@pytest.mark.vm(fresh=True)
def test_shutdown_darkens_the_driven_boards_only(vm):
    sim_i2c.start(vm, "7seg", (0x70, 0x71)).echo("this text scrolls")
    sim_i2c.Bus.add(vm, nr=2)
    vm.sh("i2cset -y 2 0x70 0x21; i2cset -y 2 0x70 0x81")
    console = vm.halt("reboot -f")
    assert "sim_i2c: bus 1 is dark" in console and "sim_i2c: bus 2 is lit" in console

# SPDX-License-Identifier: GPL-2.0-only
"""The tests of one file share their modules, which take longer to load than a test to run."""

import itertools

import pytest
from lib import sim_i2c
from lib.sim_i2c import Bus, BusDisplay

DRIVER = "ht16k33_seg"
NODE_NUMBERS = itertools.count()
CALM = ("stall off", "dead off", "nak transfer 0", "brownout transfer 0", "khz 0", "delay 0",
        "sleep-cuts-power off")


class Workbench:
    """Makes buses and displays, and takes them away again."""

    def __init__(self, vm):
        self.vm = vm
        self.buses = []
        self.tolerated = set()      # kinds of sim_i2c.FAULTS
        self.unload = set()

    def bus(self, *arguments, **settings):
        self.buses.append(Bus.add(self.vm, *arguments, **settings))
        return self.buses[-1]

    def load(self, module=DRIVER):
        if module != DRIVER:
            self.rmmod()
            self.unload.add(module)
        if not self.vm.exists(f"/sys/module/{module}"):
            self.vm.sh(f"modprobe {module}")

    def rmmod(self, module=DRIVER):
        if self.vm.exists(f"/sys/module/{module}"):
            self.vm.sh(f"rmmod {module}")

    def modprobe(self, line):
        """Run a modprobe line for the driver, which may fail."""
        self.rmmod()
        self.unload.add(DRIVER)
        return self.vm.run(line)

    def display(self, board="7seg", addrs=(0x70,), adapter="i2c", **parameters):
        """On bus 1, without resyncs, and with the bus's counts at zero."""
        bus = self.bus(board, addrs, adapter=adapter)
        if parameters or len(addrs) > 1:
            result = self.modprobe(sim_i2c.modprobe_line(board, addrs, **parameters))
            assert result.status == 0, result.stderr
        else:
            self.load()
            bus.new_device(board, addrs[0])
        return self.quiet(BusDisplay(bus))

    def node(self, board, properties, addrs=(0x70,), driver=DRIVER):
        """Bus 1, with a node of these properties for the driver to bind to."""
        self.load(driver)
        self.buses.append(sim_i2c.add_node(self.vm, board, properties, addrs,
                                           name=f"sim-i2c-{next(NODE_NUMBERS)}"))
        return self.buses[-1]

    def node_display(self, board, properties):
        return self.quiet(BusDisplay(self.node(board, properties)))

    @staticmethod
    def quiet(display):
        display["resync_ms"] = 0
        display.bus.clear()
        return display

    def messages(self):
        """What the drivers have logged in this test."""
        return [line for line in self.vm.log()
                if line.startswith(("ht16k33", "linedisp"))
                and "taint" not in line and "verification" not in line]

    def complaint(self):
        """The driver core adds a line of its own, and busybox's modprobe tries twice."""
        [line] = {line for line in self.messages() if "failed with error" not in line}
        return line

    def remove_buses(self):
        """Returns the faults that the chips have seen."""
        faults = {}
        while self.buses:
            bus = self.buses.pop()
            for command in CALM:
                bus.control(*command.split())
            if self.vm.exists(bus.path):
                bus.control("remove")
            faults |= bus.faults()
            bus.control("clear", "chips")
            bus.clear()
        return {name: count for name, count in faults.items()
                if name.split()[1] not in self.tolerated}


@pytest.fixture
def i2c(module_vm):
    """Fails the test if a driver has broken a rule of the chip."""
    module_vm.clear_log()
    workbench = Workbench(module_vm)
    yield workbench
    faults = workbench.remove_buses()
    for module in workbench.unload:
        workbench.rmmod(module)
    assert not faults


@pytest.fixture
def display(i2c):
    """The 0.56-inch clock board."""
    return i2c.display("7seg")

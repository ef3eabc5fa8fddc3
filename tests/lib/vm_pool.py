# SPDX-License-Identifier: GPL-2.0-only
"""Keeps VMs from one test to the next, and judges the state that each test leaves."""

from dataclasses import dataclass

import pytest
from testbed import coverage, host, kernels, modules, programs
from testbed.vm import VM, Options, complaints

EVIDENCE_LINES = 200
# A new kernel still has chores, such as a change of clock source, that would upset the first test.
SETTLE_SECONDS = 5


@dataclass(frozen=True)
class Spec:
    kernel: str
    fresh: bool     # the test gets a VM that no other test uses
    options: Options

    @staticmethod
    def of(kernel, fresh=False, **options):
        # A clock that counts instructions would have several CPUs take turns.
        clock = dict(icount=0, holds_clock=True) if options.get("cpus", 1) == 1 else {}
        return Spec(kernel, fresh, Options(**clock | options))

    @property
    def ordinary(self):
        return self == Spec.of(self.kernel)


def boot(spec):
    kernel = kernels.get(spec.kernel)
    machine = VM(spec.kernel, spec.options, programs.framebuffer_tools(),
                 [coverage.build(kernel, part) for part in modules.loadable_parts(kernel)])
    if spec.options.holds_clock:
        machine.sleep(SETTLE_SECONDS)
    return machine


class Pool:
    """Holds at most one ordinary VM and one other."""

    def __init__(self):
        self.machines = {}
        self.unbootable = {}
        self.lent = None
        self.scans_for_leaks = True

    def take(self, spec):
        __tracebackhide__ = True
        assert not self.lent, "the VM is still lent to a class or a file of tests"
        if spec not in self.machines and spec not in self.unbootable:
            self._retire([other for other in self.machines if other.ordinary == spec.ordinary])
            try:
                self.machines[spec] = boot(spec)
            except host.Error as error:
                self.unbootable[spec] = str(error)
        if spec in self.unbootable:
            pytest.fail(self.unbootable[spec], pytrace=False)
        self.lent = spec
        self.machines[spec].resume()
        return self.machines[spec]

    def give_back(self):
        __tracebackhide__ = True
        spec, machine = self.lent, self.machines[self.lent]
        trouble = []
        try:
            if not spec.fresh:
                machine.clean_up()
            machine.clear_log()
        except (host.Error, OSError) as error:
            trouble.append(f"cannot clean up: {error}")
        trouble += complaints(machine.log())
        evidence = self.evidence() if trouble else ""
        self.lent = None
        if trouble or spec.fresh:
            with self.machines.pop(spec):
                if not trouble:
                    coverage.collect(machine)
        elif spec.options.icount is not None:
            machine.pause()     # even when idle, it would take a whole core
        if trouble:
            pytest.fail("\n".join([*trouble, "", evidence]), pytrace=False)

    def evidence(self):
        """The end of the lent VM's log, for the report of a test that failed."""
        machine = self.machines[self.lent]
        try:
            lines = machine.console().splitlines() if machine.agent.lost else machine.log()
        except host.Error:
            lines = machine.console().splitlines()
        return "\n".join(lines[-EVIDENCE_LINES:])

    def close(self):
        self._retire(list(self.machines))

    def _retire(self, specs):
        """Look for leaks, which takes too long to do after every test, and stop the VMs."""
        __tracebackhide__ = True
        leaks = ""
        for spec in specs:
            with self.machines.pop(spec) as machine:
                machine.resume()
                if self.scans_for_leaks:
                    leaks += machine.leaks()
                coverage.collect(machine)
        if leaks:
            pytest.fail(f"an earlier test leaked memory:\n{leaks}", pytrace=False)

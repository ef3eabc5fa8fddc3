# SPDX-License-Identifier: GPL-2.0-only
"""Keeps a VM from one test to the next, and judges the state that each leaves it in."""

from dataclasses import dataclass

import pytest
from testbed import host
from testbed.vm import VM, Options, complaints

EVIDENCE_LINES = 200


@dataclass(frozen=True)
class Spec:
    kernel: str
    fresh: bool     # the test spoils its VM, so none follows it there
    options: Options

    @staticmethod
    def of(kernel, fresh=False, **options):
        return Spec(kernel, fresh, Options(**options))


class Pool:
    def __init__(self):
        self.machine = None
        self.spec = None
        self.in_use = False

    def take(self, spec):
        assert not self.in_use, "a test cannot use both vm and class_vm"
        if self.spec != spec:
            self.close()
        if not self.machine:
            self.machine, self.spec = VM(spec.kernel, spec.options), spec
        self.in_use = True
        return self.machine

    def give_back(self, machine):
        __tracebackhide__ = True
        self.in_use = False
        trouble = []
        if not self.spec.fresh:
            try:
                machine.clean_up()
            except (host.Error, OSError) as error:
                trouble.append(f"cannot clean up: {error}")
        trouble += complaints(machine.log())
        if trouble:
            trouble += [text for _, text in self.evidence(self.machine)]
        if trouble or self.spec.fresh:
            self._drop()
        else:
            machine.clear_log()
        if trouble:
            pytest.fail("\n".join(trouble), pytrace=False)

    def evidence(self, machine=None):
        """Sections for the report of a test that failed."""
        machine = machine or self.in_use and self.machine
        if not machine:
            return []
        lines = machine.console().splitlines() if machine.agent.lost else machine.log()
        return [("kernel log", "\n".join(lines[-EVIDENCE_LINES:]))]

    def close(self):
        """Look for leaks, which takes too long to do after every test, and stop the VM."""
        __tracebackhide__ = True
        if not self.machine:
            return
        try:
            leaks = self.machine.leaks()
        finally:
            self._drop()
        if leaks:
            pytest.fail(f"this test or an earlier one leaked memory:\n{leaks}", pytrace=False)

    def _drop(self):
        self.machine.close()
        self.machine = None

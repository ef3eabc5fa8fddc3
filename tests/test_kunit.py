# SPDX-License-Identifier: GPL-2.0-only
"""Runs the KUnit suites in the VM, and reports each case in kunit/ as a test."""

import re

import pytest
from testbed import coverage, host

CASES = [pytest.param(name, id=f"{source.stem}-{name}")
         for source in sorted(host.ROOT.glob("kunit/*.c"))
         for name in re.findall(r"KUNIT_CASE\w*\((\w+)", source.read_text())]
# A case is indented by one level; its parameters, which it sums up, by two.
VERDICT = re.compile(r" {4}(ok|not ok) \d+ (\w+)( # SKIP)?")
SECONDS = 900


@pytest.mark.needs("KUNIT")
@pytest.mark.checked
class TestKUnit:
    @pytest.fixture(scope="class")
    def report(self, class_vm):
        class_vm.sh("modprobe -qa linedisp_core; true")
        for module in coverage.build(class_vm.kernel, "kunit").modules:
            class_vm.put("/tmp/suites.ko", module.read_bytes())
            class_vm.sh("insmod /tmp/suites.ko", timeout=SECONDS)
        lines = class_vm.log()
        class_vm.clear_log()
        return lines

    @pytest.mark.parametrize("name", CASES)
    def test_case(self, report, name):
        said, ran = [], False
        for line in report:
            said.append(line)
            if not (verdict := VERDICT.match(line)):
                continue
            if verdict[2] == name:
                ran = True
                if verdict[1] != "ok":
                    pytest.fail("\n".join(said), pytrace=False)
                if verdict[3]:
                    pytest.skip(line)
            said.clear()
        assert ran, "the case is in no suite that was built"

    def test_no_case_goes_unreported(self, report):
        ran = {verdict[2] for line in report if (verdict := VERDICT.match(line))}
        assert ran and ran == {case.values[0] for case in CASES}

# SPDX-License-Identifier: GPL-2.0-only
"""Line coverage of the drivers: counts from each VM, merged into one report."""

import collections
import itertools
import json
import os
import shutil
import tempfile
from pathlib import Path

from . import host, modules
from .kernels import Kernel
from .vm import VM

COUNTERS = "/sys/kernel/debug/gcov"
MEASURED = ("drivers", "kunit")     # the suites may compile the drivers' sources in


def directory(kernel: Kernel) -> Path | None:
    """Where counts go, if this run measures coverage on that kernel."""
    name = os.environ.get("LINEDISP_COVERAGE")
    return Path(name) if name and kernel.has("GCOV_KERNEL") else None


def build(kernel: Kernel, part: str) -> modules.Build:
    """The part's build for this run."""
    measured = directory(kernel) and part in MEASURED
    return modules.build(kernel, part, ("GCOV_PROFILE=y",) if measured else ())


def collect(vm: VM) -> None:
    """Save a VM's counts, each beside the compiler's notes on its object."""
    counts = directory(vm.kernel)
    if not counts or vm.agent.lost:
        return
    saved = Path(tempfile.mkdtemp(dir=counts))
    present = vm.sh(f"find {COUNTERS} -name '*.gcda'").splitlines()
    for part in MEASURED:
        result = build(vm.kernel, part)
        for name in present:
            path = Path(name.removeprefix(COUNTERS))
            if path.is_relative_to(result.work):
                relative = path.relative_to(result.work)
                copy = saved / part / relative
                copy.parent.mkdir(parents=True, exist_ok=True)
                copy.write_bytes(vm.read_bytes(name))
                shutil.copy(result.directory / relative.with_suffix(".gcno"), copy.parent)


def _merge(counts: Path) -> dict[str, collections.Counter[int]]:
    """How often each line of each of the drivers' sources ran."""
    work = host.CACHE / "work"
    merged: dict[str, collections.Counter[int]] = collections.defaultdict(collections.Counter)
    for data in counts.rglob("*.gcda"):
        listing = json.loads(host.run(["gcov", "--json-format", "--stdout", data]))
        for source in listing["files"]:
            # Since Linux 6.13 the names are relative to the module's directory.
            path = Path(os.path.normpath(
                Path(listing["current_working_directory"], source["file"])))
            if not path.is_relative_to(work):
                continue
            name = "/".join(path.relative_to(work).parts[2:])
            if not name.startswith("kunit/"):
                for line in source["lines"]:
                    merged[name][line["line_number"]] += line["count"]
    return merged


def _missed_ranges(lines: collections.Counter[int]) -> str:
    runs = (list(run) for missed, run in itertools.groupby(sorted(lines), lambda n: not lines[n])
            if missed)
    return " ".join(f"{run[0]}-{run[-1]}" if run[1:] else str(run[0]) for run in runs)


def report(counts: Path) -> str:
    merged = _merge(counts)
    if not merged:
        raise host.Error(f"there are no counts in {counts}")
    rows = [(name, len(+lines), len(lines), _missed_ranges(lines))
            for name, lines in sorted(merged.items())]
    rows.append(("total", sum(row[1] for row in rows), sum(row[2] for row in rows), ""))
    return f"{'file':28}{'lines':>6}{'run':>8}  never run\n" + "\n".join(
        f"{name:28}{total:6}{run / total:8.1%}  {missed}".rstrip()
        for name, run, total, missed in rows)

# SPDX-License-Identifier: GPL-2.0-only
"""A short, seeded round of each fuzzer; `make fuzz` runs them for longer."""

import pytest
from testbed import host, programs

FUZZ = host.ROOT / "tests/fuzz"
NAMES = sorted(source.stem.removeprefix("fuzz_") for source in FUZZ.glob("fuzz_*.c"))
RUNS = dict.fromkeys(NAMES, 20000) | {"config": 3000, "work": 3000}


@pytest.mark.parametrize("name", NAMES)
def test_a_seeded_round_finds_nothing(name, tmp_path):
    host.need("make", "clang", "libclang-rt-dev", *programs.COMMAND_PACKAGES)
    with host.locked(host.BUILD / "fuzz"):
        said = host.run(["make", "-s", "-C", FUZZ, f"O={host.BUILD}/fuzz", f"CORPUS={tmp_path}",
                         f"LIMITS=-seed=1 -runs={RUNS[name]}", f"run-{name}"])
    assert f"{name}: {RUNS[name]} runs" in said

# SPDX-License-Identifier: GPL-2.0-only
"""What linedisp doctor says of missing headers on a 32-bit Raspberry Pi OS."""

import pytest

from lib.command import run


@pytest.mark.parametrize("release, machine, cure", [
    ("6.12.47+rpt-rpi-v7", "armv7l", "sudo apt install linux-headers-rpi-v7 &&"),
    ("6.12.47+rpt-rpi-v8", "aarch64", "install the 64-bit system\n"),
])
def test_the_cure_fits_the_kernel(tmp_path, release, machine, cure):
    (tmp_path / "lib/modules" / release).mkdir(parents=True)
    status, out, errors = run(tmp_path, "doctor", name="fake-pi", FAKE_RELEASE=release,
                              FAKE_MACHINE=machine)
    assert (status, errors) == (1, "") and f"cure:    {cure}" in out

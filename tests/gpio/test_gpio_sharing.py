# SPDX-License-Identifier: GPL-2.0-only
"""Zones and alerts on each driver."""

import pytest
from lib import subjects
from lib.display import zones


@pytest.mark.parametrize("name", subjects.SUBJECTS)
def test_an_alert_over_two_zones(vm, name):
    subject = subjects.start(vm, name)
    display = subject.display
    alerted = subject.picture_of("42")
    if "pixels" in display:
        width, height = int(display["width"]), int(display["height"])
        display["pixels"] = bytes(width - 1) + b"\1" + bytes(width * (height - 2)) + b"\1" * width
        layout = f"a=1x1+{width - 1}+0 b={width}x1+0+{height - 1}"
        contents = ("pixels", b"\1"), ("pixels", b"\1" * width)
    else:
        display.echo("\033[2K\033[1G1 23")
        layout, contents = "a=1+0 b=2+2", (("message", 1), ("message", 23))
    shared = subject.lit()

    display.echo("8")
    for zone, (attribute, value) in zip(zones(display, layout), contents):
        zone[attribute] = value
    assert subject.lit() == shared != alerted
    zone.echo("\033[1w42")
    for picture in alerted, shared:
        vm.wait_until(lambda: subject.lit() == picture, "the next picture")

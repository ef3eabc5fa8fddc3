# SPDX-License-Identifier: GPL-2.0-only
"""What each overlay and each of its parameters does to a Pi's tree."""

import re

import pytest
from lib import fdt, overlay_cases, overlays
from lib.pi_loader import Refused
from testbed import host

PAGES = {"ht16k33": "ht16k33.md", "ht1632c": "ht1632c.md", "mux": "multiplexed.md"}
each_overlay = pytest.mark.parametrize("name", overlays.NAMES)


def parameters_of(name):
    return set(overlays.read(f"{name}.dtbo").at("__overrides__").props)


@each_overlay
def test_parameters_set_their_properties(name):
    for parameters, wanted in overlay_cases.BY_OVERLAY[name]:
        tree = overlays.boot(overlay_cases.config(name, parameters))
        node, = overlays.displays(tree)
        for key, value in wanted.items():
            assert node.props.get(key) == overlay_cases.encoded(tree, value), (parameters, key)


@each_overlay
def test_every_parameter_has_a_case(name):
    tried = {parameter.partition("=")[0]
             for parameters, _ in overlay_cases.BY_OVERLAY[name] for parameter in parameters}
    assert tried == parameters_of(name)


@each_overlay
def test_every_parameter_is_documented(name):
    page = (host.ROOT / "docs" / PAGES[name.split("-")[1]]).read_text()
    table = page.partition("## Parameters")[2]
    documented = set(re.findall(r"`(\w+)`", table))
    for stem, first, last in re.findall(r"`(\w+?)(\w)` … `\1(\w+)`", table):
        items = range(int(first), int(last)) if first.isdigit() else "abcdefg"
        documented |= {f"{stem}{item}" for item in items}
    assert name in page
    assert parameters_of(name) <= documented


@each_overlay
def test_fdtoverlay_gives_the_defaults(name, tmp_path):
    built = overlays.directory()
    host.run(["fdtoverlay", "-i", built / "pi.dtb", "-o", tmp_path / "out", built / f"{name}.dtbo"])
    assert (overlays.displays(fdt.parse((tmp_path / "out").read_bytes()))
            == overlays.displays(overlays.boot(f"dtoverlay={name}")))


@each_overlay
def test_only_labels_that_every_pi_has_are_needed(name):
    allowed = {"gpio", "spi0", "spidev0"} if name.endswith("-spi") else {"gpio", "i2c1"}
    assert set(overlays.read(f"{name}.dtbo").at("__fixups__").props) <= allowed


@pytest.mark.parametrize("line, bus, replaced", [
    ("ht16k33", "bus-1", None),
    ("ht16k33,bus=3", "bus-3", None),
    ("ht16k33,bus=soft-i2c", "bus-3", None),
    ("ht1632c-spi", "sim-spi", "sim-spi/spidev@0"),
    ("mux-595-spi,spidev=0.1", "sim-spi", "sim-spi/spidev@1"),
    ("mux-2x595-spi,spidev=1.2", "other-spi", "other-spi/spidev@2"),
])
def test_bus_is_turned_on_and_its_spidev_off(line, bus, replaced):
    tree = overlays.boot(f"dtoverlay=linedisp-{line}")
    assert overlays.displays(tree.at(bus))
    assert [node.name for node in tree.walk() if node.props.get("status") == b"okay\0"] == [bus]
    off = [node for node in tree.walk() if "spidev" in node.name and "status" in node.props]
    assert off == ([tree.at(replaced)] if replaced else [])


@each_overlay
def test_overlay_loads_twice(name):
    other = next(each for each in ("addr=0x71", "spidev=0.1", "wr=4", "seg_a=4", "sr_latch=4")
                 if each.partition("=")[0] in parameters_of(name))
    tree = overlays.boot(f"dtoverlay={name},message=1\ndtoverlay={name},{other},message=2")
    assert [node.strings("linedisp,message") for node in overlays.displays(tree)] == [["1"], ["2"]]


@pytest.mark.parametrize("line", ["ht16k33,board=9seg", "ht1632c,board=7seg", "ht16k33,bus=6",
                                  "mux-595-spi,spidev=0", "mux,digit_order=1:0", "mux,wr=1"])
def test_bad_parameter_is_refused(line):
    with pytest.raises(Refused):
        overlays.boot(f"dtoverlay=linedisp-{line}")

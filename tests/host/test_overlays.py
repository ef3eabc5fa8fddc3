# SPDX-License-Identifier: GPL-2.0-only
"""What each overlay and each of its parameters does to a Pi's tree."""

import re

import pytest
from lib import fdt, overlay_cases, overlays, pi_loader
from lib.pi_loader import Refused
from testbed import host

each_overlay = pytest.mark.parametrize("name", overlays.NAMES)
each_on_i2c = pytest.mark.parametrize("chip", ["ht16k33", "is31fl3731", "is31fl3730", "tm1650"])


def parameters_of(name):
    return set(overlays.read(f"{name}.dtbo").at("__overrides__").props)


@each_overlay
def test_parameters_set_their_properties(name):
    for parameters, wanted in overlay_cases.BY_OVERLAY[name]:
        tree = overlays.boot(overlay_cases.config(name, parameters))
        node, = overlays.displays(tree)
        for key, value in wanted.items():
            assert node.props.get(key) == overlay_cases.encoded(tree, value), (parameters, key)


def pins_used(node):
    limits = {"digit-gpios": "linedisp,num-digits", "segment-gpios": "linedisp,num-segments"}
    pins = []
    for name in node.props:
        if name.endswith("-gpios"):
            count = node.cells(limits[name])[0] if limits.get(name) in node.props else None
            pins += node.cells(name)[1::3][:count]
    return sorted(pins)


def pins_configured(tree, node):
    """Each pin with its function: 0 is an input, and 1 an output."""
    if "pinctrl-0" not in node.props:
        return []
    assert node.strings("pinctrl-names") == ["gpio"]
    groups = [tree.at("pins").by_phandle(phandle) for phandle in node.cells("pinctrl-0")]
    return sorted((pin, *group.cells("brcm,function"))
                  for group in groups for pin in group.cells("brcm,pins"))


def assert_pins_are_configured(tree):
    for node in overlays.displays(tree):
        function = int("irq-gpios" not in node.props)
        assert pins_configured(tree, node) == [(pin, function) for pin in pins_used(node)]


@each_overlay
def test_the_pin_controller_gets_exactly_the_pins_that_are_used(name):
    for parameters, _ in overlay_cases.BY_OVERLAY[name]:
        assert_pins_are_configured(overlays.boot(overlay_cases.config(name, parameters)))


@pytest.mark.parametrize("first, second", [
    ("ht16k33,irq=4", "ht16k33,addr=0x71,irq=17"), ("ht1632c", "ht1632c,wr=4,cs=5"),
    ("ht1632c,wr=0", "ht1632c-spi"), ("ht1632c-spi", "ht1632c-spi,spidev=0.1,cs=4"),
    ("mux", "mux,seg_a=4,digit1=5"), ("mux-595", "mux-2x595,sr_latch=4"),
    ("mux-595-spi", "mux-595-spi,spidev=1.2,digit1=4"),
    ("tm1637", "tm1637,clk=17,dio=27"), ("tm1638", "tm1638,clk=17,dio=27,stb=22"),
    ("max7219", "max7219,din=17,clk=27,cs=22"), ("tm1640", "tm1640,clk=17,din=27"),
])
def test_two_displays_keep_their_own_pins(first, second):
    tree = overlays.boot(f"dtoverlay=linedisp-{first}\ndtoverlay=linedisp-{second}")
    assert len(overlays.displays(tree)) == 2
    assert_pins_are_configured(tree)


@each_overlay
def test_every_parameter_has_a_case(name):
    tried = {parameter.partition("=")[0]
             for parameters, _ in overlay_cases.BY_OVERLAY[name] for parameter in parameters}
    assert tried == parameters_of(name) - {"soft_bus", "channel"}    # which have tests below


@each_overlay
def test_every_parameter_is_documented(name):
    family = name.split("-")[1].replace("mux", "multiplexed")
    page = (host.ROOT / f"docs/{family}.md").read_text()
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


@pytest.mark.parametrize("parameter, bus", [
    ("bus=3", "bus-3"), ("soft_bus=3", "i2c@3"), ("soft_bus=11", "i2c@b"),
    ("bus=/i2c@3", "i2c@3"), ("channel=0", "bus-1/mux@77/i2c@0"),
    ("channel=7", "bus-1/mux@77/i2c@7"), ("bus=i2c1/mux@76/i2c@2", "bus-1/mux@76/i2c@2"),
])
@each_on_i2c
def test_software_buses_and_channels_can_be_named(chip, parameter, bus):
    tree = overlays.boot("dtoverlay=i2c-gpio,bus=3\ndtoverlay=i2c-gpio,bus=11\n"
                         "dtoverlay=i2c-mux,pca9548,addr=0x77\n"
                         "dtoverlay=i2c-mux,pca9548,addr=0x76\n"
                         f"dtoverlay=linedisp-{chip},{parameter}")
    node, = overlays.displays(tree)
    assert tree.at(bus).child(f"display@{node.cells('reg')[0]:x}") is node


@pytest.mark.parametrize("first, second, addresses", [
    ("is31fl3731", "is31fl3731,board=11x7", [0x74, 0x75]),
    ("is31fl3731,board=11x7", "is31fl3731,addr=0x77,board=11x7", [0x75, 0x77]),
    ("is31fl3731,board=11x7", "is31fl3731,board=11x7,addr=0x77", [0x75, 0x77]),
    ("is31fl3731,addr=0x75", "is31fl3731,addr=0x74,board=11x7", [0x75, 0x74]),
    ("is31fl3731,addr=118", "is31fl3731,addr=119", [0x76, 0x77]),
    ("is31fl3730", "is31fl3730,board=microdot", [0x60, 0x61]),
    ("is31fl3730,board=microdot", "is31fl3730,board=microdot,bus=3", [0x61, 0x61]),
    # The driver refuses a bad address with the cause. It must not spoil the other line.
    ("is31fl3731", "is31fl3731,addr=0x70", [0x74, 0x70]),
])
def test_boards_at_other_addresses_or_on_other_buses_stay_apart(first, second, addresses):
    tree = overlays.boot(f"dtoverlay=linedisp-{first}\ndtoverlay=linedisp-{second}")
    assert [node.cells("reg")[0] for node in overlays.displays(tree)] == addresses


@pytest.mark.parametrize("address", range(0x70, 0x78))
def test_a_channel_with_its_address_has_the_exact_path_that_the_kernel_wants(address):
    for channel in range(8):
        tree = overlays.boot(f"dtoverlay=i2c-mux,pca9548,addr={address:#x}")
        overlay = overlays.read("linedisp-ht16k33.dtbo")
        pi_loader.load(tree, overlay, [f"channel={address:#x}.{channel}"])
        assert overlay.at("fragment@0").strings("target-path") == [
            f"i2c1/mux@{address:x}/i2c@{channel}"]


@each_overlay
def test_overlay_loads_twice(name):
    other = next(each for each in ("addr2=0x72,addr=0x71", "bus=3", "spidev=0.1", "wr=4",
                                   "seg_a=4", "sr_latch=4", "stb=4", "cs=4", "dio=4", "clk=4")
                 if each.partition("=")[0] in parameters_of(name))
    tree = overlays.boot(f"dtoverlay={name},message=1\ndtoverlay={name},{other},message=2")
    assert [node.strings("linedisp,message") for node in overlays.displays(tree)] == [["1"], ["2"]]


@pytest.mark.parametrize("line", ["ht16k33,board=9seg", "ht1632c,board=7seg", "ht16k33,bus=6",
                                  "ht16k33,soft_bus=4", "ht16k33,channel=8",
                                  "mux-595-spi,spidev=0", "mux,digit_order=1:0", "mux,wr=1",
                                  "is31fl3731,board=microdot", "is31fl3730,addr=left",
                                  "tm1650,key29=1", "tm1640,dio=6"])
def test_bad_parameter_is_refused(line):
    with pytest.raises(Refused):
        overlays.boot(f"dtoverlay=linedisp-{line}")

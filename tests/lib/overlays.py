# SPDX-License-Identifier: GPL-2.0-only
"""The built overlays, applied to a tree with a Raspberry Pi's labels and simulated buses."""

import functools
import re

from testbed import host

from . import fdt, pi_loader

ALL = sorted(path.stem for path in (host.ROOT / "overlays").glob("*.dtso"))
# Those that make a display.
NAMES = [name for name in ALL if name != "linedisp-debian"]

PI = """
/dts-v1/;
/ {
    compatible = "brcm,bcm2835";
    model = "Simulated Pi";
    #address-cells = <1>;
    #size-cells = <1>;

    aliases { i2c1 = &i2c1; i2c3 = &i2c3; soft-i2c = &i2c3; spi0 = &spi0; spi1 = &spi1; };
    gpio: pins {
        compatible = "linedisp,sim-gpio";
        gpio-controller;
        #gpio-cells = <2>;
        interrupt-controller;
        #interrupt-cells = <2>;
        #address-cells = <0>;
    };
    i2c1: bus-1 { status = "disabled"; };
    i2c3: bus-3 { status = "disabled"; };
    spi0: sim-spi {
        compatible = "linedisp,sim-spi";
        #address-cells = <1>;
        #size-cells = <0>;
        status = "disabled";
        spidev0: spidev@0 { compatible = "spidev"; reg = <0>; };
        spidev@1 { compatible = "spidev"; reg = <1>; };
    };
    spi1: other-spi {
        #address-cells = <1>;
        #size-cells = <0>;
        status = "disabled";
        spidev@2 { compatible = "spidev"; reg = <2>; };
    };
};
"""


@functools.cache
def directory():
    """Where the .dtbo files and pi.dtb are."""
    host.need("make", "cpp", "device-tree-compiler")
    built = host.BUILD / "overlays"
    with host.locked(built):
        host.run(["make", "-C", host.ROOT / "overlays", f"O={built}"])
        (built / "pi.dts").write_text(PI)
        host.run(["dtc", "-@", "-o", built / "pi.dtb", built / "pi.dts"])
    return built


def read(name):
    return fdt.parse((directory() / name).read_bytes())


def _bus(name, reg, **props):
    return fdt.Node(f"{name}@{reg:x}", {"reg": fdt.cells(reg), "#address-cells": fdt.cells(1),
                                        "#size-cells": fdt.cells(0), **props})


def _add_software_bus(tree, given):
    """Raspberry Pi's overlay i2c-gpio, on its default pins, both open drain."""
    chip = tree.labelled("gpio").cells("phandle")[0]
    tree.children.append(_bus("i2c", int(given["bus"]), compatible=fdt.string("i2c-gpio"),
                              gpios=fdt.cells(chip, 23, 6, chip, 24, 6)))


def _add_multiplexer(tree, given):
    """Raspberry Pi's overlay i2c-mux, with a PCA9548."""
    assert "pca9548" in given
    mux = _bus("mux", int(given.get("addr", "0x70"), 0), compatible=fdt.string("nxp,pca9548"))
    mux.children = [_bus("i2c", channel) for channel in range(8)]
    tree.at(tree.at("aliases").strings("i2c1")[0]).children.append(mux)


THE_PIS_OWN = {"i2c-gpio": _add_software_bus, "i2c-mux": _add_multiplexer}


def boot(config, base=None):
    """The tree that the kernel gets with these lines in config.txt."""
    tree = base or read("pi.dtb")
    for name, parameters in pi_loader.parse_config(config):
        if name in THE_PIS_OWN:
            THE_PIS_OWN[name](tree, dict(each.partition("=")[::2] for each in parameters))
        else:
            pi_loader.load(tree, read(f"{name}.dtbo"), parameters)
    return tree


def displays(tree):
    return [node for node in tree.walk()
            if re.match(b"linedisp,(?!sim-)", node.props.get("compatible", b""))]

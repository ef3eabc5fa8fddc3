# SPDX-License-Identifier: GPL-2.0-only
"""The built overlays, applied to a tree with a Raspberry Pi's labels and simulated buses."""

import functools

from testbed import host

from . import fdt, pi_loader

NAMES = sorted(path.stem for path in (host.ROOT / "overlays").glob("*.dtso"))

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


def boot(config):
    """The tree that the kernel gets with these lines in config.txt."""
    tree = read("pi.dtb")
    for name, parameters in pi_loader.parse_config(config):
        pi_loader.load(tree, read(f"{name}.dtbo"), parameters)
    return tree


def displays(tree):
    return [node for node in tree.walk()
            if node.props.get("compatible", b"").startswith((b"linedisp,ht", b"linedisp,seg"))]

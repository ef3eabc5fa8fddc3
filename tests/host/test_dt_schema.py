# SPDX-License-Identifier: GPL-2.0-only
"""dt-schema on the bindings, their examples, the applied overlays, and nodes that are wrong."""

import re
import subprocess

import pytest
from lib import fdt, overlay_cases, overlays
from testbed import host, kernels

BINDINGS = host.ROOT / "dt-bindings"

I2C = 'compatible = "linedisp,ht16k33-7seg"; reg = <0x70>;'
MATRIX = 'compatible = "linedisp,ht16k33-8x8"; reg = <0x70>;'
PANEL = 'compatible = "linedisp,ht1632c-sure-3216";'
WIRE = "wr-gpios = <P>; data-gpios = <P>;"
CHAIN = f"{PANEL} {WIRE} cs-gpios = <P>; clk-gpios = <P>;"
MUX = 'compatible = "linedisp,seg-mux";'
SEGMENTS = "segment-gpios = <P P P P P P P>;"
DIRECT = f"{MUX} {SEGMENTS} digit-gpios = <P>;"
SHIFTER = "sr-data-gpios = <P>; sr-clock-gpios = <P>; sr-latch-gpios = <P>;"
CUSTOM = 'compatible = "linedisp,ht16k33-custom"; reg = <0x70>;'
DIGIT_BITS = "linedisp,digit-offsets = [00]; linedisp,segment-offsets = [00 01 02 03 04 05 06];"
PIXEL_BITS = "linedisp,column-offsets = [00 01]; linedisp,row-offsets = [00];"
TWO_WIRES = "clk-gpios = <P>; dio-gpios = <P>;"
TM1637 = f'compatible = "linedisp,tm1637-clock"; {TWO_WIRES}'
TM1638 = f'compatible = "linedisp,tm1638-qyf"; {TWO_WIRES}'
MAX7219 = 'compatible = "linedisp,max7219-fc16";'
SCROLL_HD = 'compatible = "linedisp,is31fl3731-scroll-phat-hd";'
SCROLL = 'compatible = "linedisp,is31fl3730-scroll-phat";'
MICRODOT = 'compatible = "linedisp,is31fl3730-microdot";'
TM1650 = 'compatible = "linedisp,tm1650-4digit";'
TM1640 = 'compatible = "linedisp,tm1640-wemos"; clk-gpios = <P>;'

GOOD = [f"{CUSTOM} {DIGIT_BITS}", f"{CUSTOM} {PIXEL_BITS} linedisp,board-rotate = <90>;",
        I2C, MATRIX, CHAIN, DIRECT, f"{MUX} {SHIFTER} linedisp,num-digits = <8>;",
        f"{I2C} linedisp,digit-order = [00]; linux,keymap = <0x0c0202ff>;",
        f"{SCROLL_HD} reg = <0x77>; default-brightness-level = <255>;", f"{SCROLL} reg = <0x63>;",
        f"{TM1650} reg = <0x24>; linux,keymap = <0x060302ff>;",
        'compatible = "adafruit,3130", "holtek,ht16k33"; reg = <0x70>; rotation = <180>;']
# A node, and a word of the complaint about it.
BAD = [
    ('compatible = "linedisp,ht16k33-7seg";', "reg"),
    ('compatible = "linedisp,ht16k33-7seg"; reg = <0x6f>;', "reg"),
    ('compatible = "linedisp,ht16k33-7seg"; reg = <0x70 0x78>;', "reg"),
    ('compatible = "linedisp,ht16k33-9seg"; reg = <0x70>;', "failed to match"),
    ('compatible = "adafruit,3108"; reg = <0x70>;', "compatible"),
    (f"{I2C} default-brightness-level = <17>;", "default-brightness-level"),
    (f"{I2C} rotation = <90>;", "rotation"),
    (f"{I2C} linedisp,framebuffer;", "False schema"),
    (f"{I2C} linedisp,mesage = \"x\";", "linedisp,mesage"),
    (f"{I2C} linux,keymap = <0x1e 0x0d00001e>;", "linux,keymap"),
    (f"{MATRIX} rotation = <45>;", "rotation"),
    (f"{MATRIX} linedisp,font = \"../9x9\";", "linedisp,font"),
    (f"{MATRIX} linedisp,digit-order = [01 00];", "False schema"),
    (f"{MATRIX} linedisp,board-rotate = <0 45>;", "linedisp,board-rotate"),
    (f'{MATRIX} label = "a b";', "label"),
    (f"{I2C} linedisp,rows = <2>;", "linedisp,rows"),
    (f"{I2C} {DIGIT_BITS}", "linedisp,digit-offsets"),
    (CUSTOM, "oneOf"),
    (f"{CUSTOM} {DIGIT_BITS} {PIXEL_BITS}", "More than one"),
    (f"{CUSTOM} {DIGIT_BITS} linedisp,colon-bit = <8>;", "linedisp,colon-after"),
    (f"{CUSTOM} {DIGIT_BITS} rotation = <90>;", "rotation"),
    (f"{CUSTOM} {PIXEL_BITS} linedisp,color-offsets = [00 02 04];", "linedisp,color-offsets"),
    (f"{DIRECT} retain-state-shutdown;", "False schema"),
    (f"{DIRECT} {DIGIT_BITS}", "linedisp,digit-offsets"),
    (f"{PANEL} data-gpios = <P>; cs-gpios = <P>;", "wr-gpios"),
    (f"{PANEL} {WIRE} cs-gpios = <P P>; clk-gpios = <P>;", "cs-gpios"),
    (f"{PANEL} reg = <0>;", "cs-gpios"),
    (f"{PANEL} reg = <0>; cs-gpios = <P>; spi-max-frequency = <1000001>;", "spi-max-frequency"),
    (f"{CHAIN} reg = <0>;", "False schema"),
    (f"{CHAIN} linedisp,panels = <9>;", "linedisp,panels"),
    (f"{CHAIN} clock-frequency = <1000001>;", "clock-frequency"),
    (f"{CHAIN} clock-frequency = <999>;", "clock-frequency"),
    (f"{CHAIN} linedisp,nmos;", "linedisp,nmos"),
    (f"{MUX} digit-gpios = <P>;", "oneOf"),
    (f"{MUX} segment-gpios = <P P P P P P>; digit-gpios = <P>;", "segment-gpios"),
    (f"{MUX} {SEGMENTS} digit-gpios = <P P P P P P P P P>;", "digit-gpios"),
    (f"{MUX} {SEGMENTS} linedisp,num-digits = <4>;", "digit-gpios"),
    (f"{MUX} {SHIFTER}", "linedisp,num-digits"),
    (f"{MUX} sr-data-gpios = <P>; sr-clock-gpios = <P>; digit-gpios = <P>;", "sr-latch-gpios"),
    (f"{MUX} {SHIFTER} digit-gpios = <P>; linedisp,sr-digits-first;", "False schema"),
    (f"{DIRECT} {SHIFTER}", "More than one"),
    (f"{DIRECT} linedisp,common = \"both\";", "linedisp,common"),
    (f"{DIRECT} refresh-rate-hz = <29>;", "refresh-rate-hz"),
    (f"{DIRECT} default-brightness-level = <256>;", "default-brightness-level"),
    (f"{DIRECT} linedisp,invert;", "linedisp,invert"),
    (f"{TM1637} bit-delay-us = <1001>;", "bit-delay-us"),
    (f"{TM1637} default-brightness-level = <9>;", "default-brightness-level"),
    (f"{TM1637} {DIGIT_BITS}", "linedisp,digit-offsets"),
    (TM1638, "stb-gpios"),
    (f"{TM1638} stb-gpios = <P>; linux,keymap = <0x1e 0x0800001e>;", "linux,keymap"),
    (f"{MAX7219} clk-gpios = <P>; cs-gpios = <P>;", "din-gpios"),
    (f"{MAX7219} reg = <0>; cs-gpios = <P>;", "False schema"),
    (f"{MAX7219} reg = <0>; linedisp,digit-order = [01 00];", "False schema"),
    (f"{MAX7219} reg = <0>; linedisp,panels = <33>;", "linedisp,panels"),
    ('compatible = "linedisp,max7219-8digit"; reg = <0>; linedisp,panels = <9>;', "panels"),
    (SCROLL_HD, "reg"),
    (f"{SCROLL_HD} reg = <0x73>;", "reg"),
    (f"{SCROLL_HD} reg = <0x78>;", "reg"),
    (f"{SCROLL_HD} reg = <0x74 0x75>;", "reg"),
    (f"{SCROLL_HD} reg = <0x74>; default-brightness-level = <256>;", "default-brightness-level"),
    (f"{SCROLL_HD} reg = <0x74>; {PIXEL_BITS}", "linedisp,column-offsets"),
    (f"{SCROLL} reg = <0x5f>;", "reg"),
    (f"{SCROLL} reg = <0x64>;", "reg"),
    (f"{SCROLL} reg = <0x60>; default-brightness-level = <129>;", "default-brightness-level"),
    (f"{MICRODOT} reg = <0x60>;", "reg"),
    (f"{MICRODOT} reg = <0x61 0x62 0x63>;", "reg"),
    (f"{TM1650} reg = <0x34>;", "reg"),
    (f"{TM1650} reg = <0x24>; linux,keymap = <0x1e 0x0700001e>;", "linux,keymap"),
    (f"{TM1650} reg = <0x24>; rotation = <90>;", "rotation"),
    (TM1640, "din-gpios"),
    (f"{TM1640} din-gpios = <P>; dio-gpios = <P>;", "dio-gpios"),
    (f"{TM1640} din-gpios = <P>; linux,keymap = <0x1e>;", "linux,keymap"),
    (f"{TM1640} din-gpios = <P>; default-brightness-level = <9>;", "default-brightness-level"),
]


def output(*command):
    """dt-schema's tools complain without failing."""
    host.need("dt-schema", "device-tree-compiler", "cpp")
    return subprocess.run(command, text=True, check=True, stdout=subprocess.PIPE,
                          stderr=subprocess.STDOUT).stdout


def validate(*arguments):
    """Complaints, less those about the nodes that only hold ours."""
    text = output("dt-validate", "-m", "-u", BINDINGS, "-s", BINDINGS, *arguments)
    messages = re.findall(r"^\S.*(?:\n\s.*)*", text, re.M)
    return [each for each in messages
            if not re.search(r"failed to match.*(bcm2835|linedisp,sim-|spidev)", each)]


@pytest.fixture(scope="module")
def complaints(tmp_path_factory):
    """For each node of GOOD and BAD, what is said about it."""
    nodes = GOOD + [node for node, _ in BAD]
    body = "".join(
        f"bus-{number} {{ #address-cells = <1>; #size-cells = <0>;"
        f"display-{number}{'@0' if 'reg =' in node else ''} {{ {node} }}; }};"
        for number, node in enumerate(nodes))
    source = tmp_path_factory.mktemp("nodes") / "nodes.dts"
    source.write_text(overlays.PI + "/ {" + re.sub(r"\bP\b", "&gpio 1 0", body) + "};")
    host.run(["dtc", "-q", "-o", source.with_suffix(".dtb"), source])
    messages = validate(source.with_suffix(".dtb"))
    return {node: "\n".join(each for each in messages if re.search(rf"display-{number}\b", each))
            for number, node in enumerate(nodes)}


def test_bindings_are_valid():
    assert output("dt-doc-validate", "-u", BINDINGS, BINDINGS) == ""


def test_examples_are_valid(tmp_path):
    headers = kernels.source("6.12") / "include"
    for binding in BINDINGS.glob("*.yaml"):
        source = tmp_path / f"{binding.stem}.dts"
        source.write_text(output("dt-extract-example", binding))
        assert "select: false" in binding.read_text() or "display" in source.read_text()
        source.write_text(output("cpp", "-nostdinc", "-undef", "-x", "assembler-with-cpp",
                                 "-I", headers, source))
        assert output("dtc", "-Wno-avoid_unnecessary_addr_size", "-o", source.with_suffix(".dtb"),
                      source) == ""
    assert validate(*tmp_path.glob("*.dtb")) == []


def test_applied_overlays_are_valid(tmp_path):
    """Every case's node, gathered in one tree, because each file costs dt-validate a while."""
    tree = overlays.read("pi.dtb")
    for name, cases in overlay_cases.BY_OVERLAY.items():
        for number, (parameters, _) in enumerate(cases):
            node, = overlays.displays(overlays.boot(overlay_cases.config(name, parameters)))
            del node.props["phandle"]
            sizes = {"#address-cells": fdt.cells(1), "#size-cells": fdt.cells(0)}
            tree.children.append(fdt.Node(f"{name}-{number}", sizes, [node]))
    (tmp_path / "cases.dtb").write_bytes(fdt.flatten(tree))
    (tmp_path / "whole.dtb").write_bytes(fdt.flatten(overlays.boot(
        "\n".join(f"dtoverlay=linedisp-{name}" for name in ("ht16k33", "ht1632c", "mux-595-spi")))))
    assert validate(*tmp_path.glob("*.dtb")) == []


@pytest.mark.parametrize("node", GOOD)
def test_good_node_is_accepted(node, complaints):
    assert complaints[node] == ""


@pytest.mark.parametrize("node, word", BAD)
def test_bad_node_is_rejected(node, word, complaints):
    assert word in complaints[node]

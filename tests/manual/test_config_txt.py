# SPDX-License-Identifier: GPL-2.0-only
"""From lines in config.txt to light: each overlay, and each such block in the docs."""

import pytest
from lib import docs, overlays, pi, pi_loader, sim_i2c, workbench

needs_a_tree = pytest.mark.needs("OF", "SPI")

# What udev does at boot. No module is named.
AUTOLOAD = """for alias in $(sed -n 's/^MODALIAS=//p' /sys/bus/i2c/devices/*/uevent \\
    /sys/bus/spi/devices/*/uevent /sys/bus/platform/devices/*/uevent | sort -u); do
    case $alias in *linedisp* | i2c:* | spi:*) modprobe -q $alias || true ;; esac
done"""


def source(node):
    """The node as text, in which references to the GPIO chip are labels again."""
    lines = []
    for name, value in node.props.items():
        if name.endswith("-gpios"):
            cells = node.cells(name)
            pins = (f"&gpio {pin} {flags}" for pin, flags in zip(cells[1::3], cells[2::3]))
            lines.append(f"{name} = <{' '.join(pins)}>;")
        elif name not in ("phandle", "pinctrl-0"):
            lines.append(f"{name} = [{value.hex()}];")
    label = "gpio: " if "gpio-controller" in node.props else ""
    return f"{label}{node.name} {{ {' '.join([*lines, *map(source, node.children)])} }};"


def boot(vm, config):
    """Return a board for each overlay."""
    vm.add_nodes("".join(source(node) for node in overlays.boot(config).children
                         if node.name not in ("aliases", "__symbols__")))
    boards = [workbench.for_overlay(vm, *line) for line in pi_loader.parse_config(config)]
    if len(wired := [board for board in boards if not board.bus]) > 1:
        workbench.share_wires(wired)
    for number in {board.bus.nr for board in boards if board.bus}:
        sim_i2c.Bus(vm, number).control("add", "i2c", f"/bus-{number}")
    assert "linedisp_core" not in vm.loaded_modules()
    vm.sh(AUTOLOAD)
    vm.wait_until(lambda: vm.exists(f"/dev/linedisp{len(boards) - 1}"), "every display", 20)
    return boards


@needs_a_tree
@pytest.mark.parametrize("name", overlays.NAMES)
def test_overlay_alone_loads_its_driver_and_shows_its_message(vm, name):
    text = "19:07" if "tm1637" in name else "19.07"     # its clock board has no points
    board, = boot(vm, f"dtoverlay={name},message={text},brightness=5")
    board.check_shows(text)
    assert vm.read("/sys/class/linedisp/linedisp0/brightness") == "5\n"


def blocks(for_a_pi):
    """Those marked pi have buses that only a Pi's tree and drivers give."""
    return pytest.mark.parametrize("block", [
        block for block in docs.everywhere("ini") if ("pi" in block.options) == for_a_pi], ids=str)


@pytest.mark.ci
@blocks(for_a_pi=True)
def test_documented_lines_for_other_buses_apply(block):
    tree = pi.debians_tree("arm64") if "debian" in block.text else None
    wanted = block.text.count("dtoverlay=linedisp-") - block.text.count("linedisp-debian")
    assert len(overlays.displays(overlays.boot(block.text, tree))) == wanted > 0


@blocks(for_a_pi=False)
def test_documented_pins_are_free_or_the_overlays_own(block):
    def pins(config):
        return {pin for node in overlays.displays(overlays.boot(config))
                for name in node.props if name.endswith("-gpios") for pin in node.cells(name)[1::3]}

    defaults = pins(block.text.splitlines()[0].partition(",")[0])
    assert not (pins(block.text) - defaults) & {0, 1, 2, 3, *range(7, 12), 14, 15}


@needs_a_tree
@blocks(for_a_pi=False)
def test_documented_lines_give_displays(vm, block):
    first, *others = boot(vm, block.text)
    for number in range(1 + len(others)):
        vm.write(f"/dev/linedisp{number}", "1907\n")
    if others and first.bus:
        assert all(any(chip.digits) for chip in first.bus.chips())
    else:
        for board in first, *others:
            board.check_shows("1907")


@needs_a_tree
def test_one_overlay_twice_gives_two_displays(vm):
    board, _ = boot(vm, "dtoverlay=linedisp-ht16k33,message=12:34\n"
                        "dtoverlay=linedisp-ht16k33,addr=0x71,message=42")
    vm.wait_until(lambda: board.bus.shown() == "06 5B : 4F 66 00 00 66 5B", "both messages")
    for number in range(2):
        if vm.read(f"/dev/linedisp{number}") == "42\n":
            vm.write(f"/dev/linedisp{number}", "1\n")
    assert board.bus.shown() == "06 5B : 4F 66 00 00 00 06"


@needs_a_tree
def test_two_families_at_once(vm):
    backpack, digits = boot(vm, "dtoverlay=linedisp-ht16k33,message=12:34\n"
                                "dtoverlay=linedisp-mux-2x595-spi,message=87654321")
    backpack.check_shows("12:34")
    digits.check_shows("87654321")


@needs_a_tree
def test_mux_overlay_leaves_unused_pins_free(vm):
    board, = boot(vm, "dtoverlay=linedisp-mux,num_digits=2,num_segments=7,message=42")
    board.check_shows("42")
    vm.sh("rmmod seg_mux; modprobe ht1632c_spi wr=18 data=19 cs=27 board=jy-3208")
    vm.sh("modprobe seg_mux")
    assert vm.exists("/dev/linedisp1")

# SPDX-License-Identifier: GPL-2.0-only
"""The three ways to create a display, and what each refuses."""

import re

import pytest
from lib.display import Display
from lib.seg7 import lit
from lib.sim_i2c import BOARDS


def test_without_parameters_the_module_only_registers_its_driver(i2c):
    bus = i2c.bus()
    assert i2c.modprobe("modprobe ht16k33_seg").status == 0
    assert i2c.vm.exists("/sys/bus/i2c/drivers/ht16k33_seg")
    assert not i2c.vm.exists("/dev/linedisp") and bus.counts().transfers == 0


@pytest.mark.checked
@pytest.mark.smoke
def test_from_modprobe_to_rmmod(i2c):
    bus = i2c.bus()
    assert i2c.modprobe("modprobe ht16k33_seg bus=1 addr=0x70 board=7seg && "
                        "echo 12:34 > /dev/linedisp").status == 0
    assert bus.shown() == lit("12:34")
    assert "70: UU" in i2c.vm.sh("i2cdetect -y 1 0x70 0x77")
    i2c.rmmod()
    assert bus.dark() and not i2c.vm.exists("/dev/linedisp")
    assert "70: 70" in i2c.vm.sh("i2cdetect -y 1 0x70 0x77")
    assert i2c.messages() == []


def test_a_bus_is_parameter_enough(i2c):
    i2c.bus()
    assert i2c.modprobe("modprobe ht16k33_seg bus=1").status == 0
    assert Display(i2c.vm)["board"] == "7seg"


def test_parameters_apply_to_the_very_first_picture(i2c):
    bus = i2c.bus()
    assert i2c.modprobe("modprobe ht16k33_seg bus=1 brightness=3 message=12:34 rotate=180"
                        ).status == 0
    assert [(view.shown, view.duty) for view in bus.history()] == [("74 79 : 5B 30", 3)]
    display = Display(i2c.vm)
    assert [display[name] for name in ("brightness", "message", "rotate")] == ["3", "12:34", "180"]


def test_a_module_with_parameters_takes_other_displays_too(i2c):
    i2c.display(message="1", brightness=2)
    other = i2c.bus("7seg-8", nr=2)
    other.new_device("7seg-8")
    assert (other.digits(), other.chip().duty) == ([0] * 8, 16)


@pytest.mark.parametrize("parameters, cause", [
    ("bus=9", "bus.*9|i2c-9"),
    ("board=7seg", "bus"),
    ("bus=1 addr=0x75", "0x75|0075"),
    ("bus=1 addr=0x70,0x75", "0x75"),
    ("bus=1 addr=0x20", "0x70"),
    ("bus=1 addr=0x70,0x70", "0x70"),
    ("bus=1 board=9seg", "7seg-big"),
    ("bus=1 brightness=17", "brightness"),
    ("bus=1 rotate=90", "rotat"),
    ("bus=1 digit_order=0,1,2", "digit.order"),
    ("bus=1 digit_order=0,1,2,2", "digit.order"),
    ("bus=1 digit_order=0,1,2,4", "digit.order"),
    ("bus=1 board=8x8 rows=2", "rows is 2"),
    ("bus=1 board_order=1,0", "board_order"),
    ("bus=1 board_rotate=90", "board_rotate.0. is 90"),
    ("bus=1 label=a_b", "label"),
    ("bus=1 label=", "label"),
    ("bus=1 font=5x7", "font"),
    ("bus=1 framebuffer=1", "framebuffer"),
    ("bus=1 board=8x8 font=../9x9", "font"),
    ("bus=1 board=8x8 digit_order=0", "digit.order"),
])
@pytest.mark.checked
def test_parameters_that_cannot_work_fail_with_one_line(i2c, parameters, cause):
    bus = i2c.bus()
    assert i2c.modprobe(f"modprobe ht16k33_seg {parameters}").status != 0
    assert re.search(cause, i2c.complaint())
    assert not any(map(i2c.vm.exists, ("/sys/module/ht16k33_seg", "/dev/linedisp",
                                       f"{bus.path}/{bus.client()}")))
    assert bus.dark()


@pytest.mark.checked
def test_a_busy_address_fails_the_load(i2c):
    bus = i2c.bus()
    i2c.vm.write(f"{bus.path}/new_device", "other 0x70")
    assert i2c.modprobe("modprobe ht16k33_seg bus=1").status != 0
    assert "0x70" in i2c.complaint()
    assert bus.counts().transfers == 0


@pytest.mark.checked
def test_the_module_unloads_after_its_adapter_is_gone(i2c):
    i2c.display(message="1").bus.control("remove")
    i2c.rmmod()
    assert not i2c.vm.exists("/dev/linedisp")


@pytest.mark.checked
def test_new_device_where_nothing_answers_makes_no_display(i2c):
    i2c.load()
    i2c.bus().new_device("7seg", 0x71)
    assert not i2c.vm.exists("/dev/linedisp")
    assert "0x71" in i2c.complaint()


@pytest.mark.parametrize("board", BOARDS)
@pytest.mark.needs("OF_OVERLAY")
def test_each_board_has_a_compatible(i2c, board):
    display = i2c.node_display(board, f'compatible = "linedisp,ht16k33-{board}";')
    assert (display["board"], display.bus.chip().duty) == (board, 16)


@pytest.mark.needs("OF_OVERLAY")
def test_properties_of_a_node(i2c):
    bus = i2c.node("7seg", """compatible = "linedisp,ht16k33-7seg"; rotation = <0>;
        default-brightness-level = <4>; linedisp,message = "1234567";
        linedisp,digit-order = /bits/ 8 <7 6 5 4 3 2 1 0>;""", (0x71, 0x70))
    assert (bus.shown(), bus.chip().duty) == (lit("7654321 "), 4)


@pytest.mark.parametrize("properties, cause", [
    ("rotation = <45>;", "rotat"),
    ("default-brightness-level = <17>;", "brightness"),
    ("linedisp,digit-order = /bits/ 8 <0 0 1 2>;", "digit.order"),
    ('linedisp,board-rotate-text = "b4";', "board_rotate.*0:0:180:180"),
    (f"linedisp,board-rotate = <{' 0' * 33}>;", "board_rotate"),
    (f"linedisp,board-order = [{'00' * 33}];", "board_order"),
])
@pytest.mark.needs("OF_OVERLAY")
@pytest.mark.checked
def test_a_bad_node_fails_the_probe(i2c, properties, cause):
    bus = i2c.node("7seg", f'compatible = "linedisp,ht16k33-7seg"; {properties}')
    assert not i2c.vm.exists("/dev/linedisp") and bus.dark()
    assert re.search(cause, i2c.complaint())


@pytest.mark.parametrize("reg, cause", [
    ("0x70 0x71 0x72 0x73 0x74 0x75 0x76 0x77 0x70", "at most 8"),
    ("0x70 0x20", "0x20.*0x70 to 0x77"),
    ("0x70 0x70", "0x70.*taken"),
])
@pytest.mark.needs("OF_OVERLAY")
@pytest.mark.checked
def test_bad_addresses_in_a_node_fail_the_probe(i2c, reg, cause):
    i2c.load()
    name = f"addresses-{len(reg)}-{reg[-2:]}"
    i2c.vm.add_nodes("""%s { #address-cells = <1>; #size-cells = <0>;
        display@70 { compatible = "linedisp,ht16k33-7seg"; reg = <%s>; }; };""" % (name, reg))
    bus = i2c.bus(node=f"/{name}")
    assert not i2c.vm.exists("/dev/linedisp") and bus.dark()
    assert re.search(cause, i2c.complaint())


@pytest.mark.parametrize("address", [70, 77, 0x6f, 0x78])
def test_an_address_that_no_ht16k33_has_is_refused_before_any_transfer(i2c, address):
    bus = i2c.bus()
    i2c.modprobe("modprobe ht16k33_seg")
    bus.new_device("7seg", address)
    assert re.search(f"{address:#x}.*0x70 to 0x77", i2c.complaint())
    assert bus.counts().transfers == 0 and not i2c.vm.exists("/dev/linedisp")

# SPDX-License-Identifier: GPL-2.0-only
"""linedisp setup on a running system: a greeting at once, on a board wired as the lines say."""

import pytest

from lib import configs, pi_loader, sim_i2c, workbench

CONFIG = f"/{configs.CONFIG}"
HI, HELLO = "76 10 00 00", "76 79 38 38 3F 00 00 00"


@pytest.fixture
def pi(vm):
    vm.sh("mkdir -p /boot/firmware")
    vm.put(CONFIG, f"dtparam=spi=on\n{configs.USUAL}")
    yield vm
    vm.sh("rm -rf /boot")


@pytest.mark.parametrize("arguments", [
    "14seg addr=0x71,0x72", "tm1637-6digit", "max7219-fc16 spidev=", "sure-3216",
    pytest.param("tm1638-led-key key1=28", marks=pytest.mark.needs("INPUT")),
    "jy-3208 panels=2", "mux num_digits=6 common=anode", "mux-595 spidev=", "mux-2x595 spidev=",
    "mux-8digit spidev=", "microdot", "11x7",
    *(pytest.param(name, marks=pytest.mark.slow) for name in (
        "scroll-phat-hd", "scroll-phat", "charlieplex-wing addr=0x77", "tm1650-xy-clock",
        "tm1640-16digit"))])
def test_the_display_starts_at_once(pi, arguments):
    line, = pi_loader.parse_config(configs.ours(pi.sh(f"linedisp setup --print {arguments}")))
    board = workbench.for_overlay(pi, *line)
    if board.bus:
        board.bus.control("add", "i2c")
    assert "linedisp0 shows a greeting" in pi.sh(f"linedisp setup --yes {arguments}")
    assert pi.read("/dev/linedisp") in ("Hi\n", "HELLO\n")
    pi.wait_until(board.lit, "the greeting")
    text = "12345678"[:int(pi.read("/sys/class/linedisp/linedisp0/num_chars"))]
    pi.write("/dev/linedisp", f"{text}\n")
    board.check_shows(text)
    assert pi.sh("linedisp doctor").count("\n") == 1


def test_a_wrong_board_is_put_right_and_a_second_waits(pi):
    bus = sim_i2c.Bus.add(pi, "7seg-8", (0x70,))
    pi.sh("linedisp setup", stdin="7seg\n\n\n")
    assert pi.read("/dev/linedisp") == "Hi\n"
    pi.sh("linedisp setup --yes 7seg-8")
    assert bus.shown() == HELLO

    pi.sh("echo 1 > /dev/linedisp")
    assert "has this display already" in pi.sh("linedisp setup --yes 7seg-8")
    assert "Reboot" in pi.sh("linedisp setup --yes 7seg addr=0x71")
    assert pi.read("/dev/linedisp") == "1\n"
    assert [each["board"] for each in configs.parameters(pi.read(CONFIG))] == ["7seg-8", "7seg"]


def test_a_board_that_is_not_wired_yet_starts_the_next_time(pi):
    bus = sim_i2c.Bus.add(pi, "7seg", ())
    assert "check the wires" in pi.run("linedisp setup --yes 7seg").stdout
    bus.control("plug", 0x70, "7seg")
    assert "greeting" in pi.sh("linedisp setup --yes 7seg")
    assert bus.shown() == HI


@pytest.mark.needs("OF")
def test_an_overlay_that_failed_at_boot_gets_a_new_try_and_then_keeps_its_driver(pi):
    pi.put(CONFIG, "dtoverlay=linedisp-ht16k33\n")
    bus = sim_i2c.add_node(pi, "7seg", 'compatible = "linedisp,ht16k33-7seg";')
    bus.control("connect", 0x70, "off")
    pi.sh("modprobe ht16k33_seg; test ! -e /dev/linedisp")
    bus.control("connect", 0x70, "on")
    assert "greeting" in pi.sh("linedisp setup --yes 7seg")
    assert "in use until then" in pi.sh("linedisp setup --yes 7seg rotate=180")
    assert bus.shown() == HI


def test_it_needs_root_before_it_asks(pi):
    result = pi.run("su nobody -c 'linedisp setup'")
    assert (result.status, result.stderr) == (
        1, f"linedisp: cannot change {CONFIG}: run this with sudo\n")

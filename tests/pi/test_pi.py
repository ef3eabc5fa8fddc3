# SPDX-License-Identifier: GPL-2.0-only
"""Our overlays and modules on the Pi's own I2C, SPI and pin controller drivers."""

import re

import pytest
from lib.display import Display
from lib.pi import ALT0, INPUT, OUTPUT, Pi, chip
from lib.pi_boards import (Digits, Max7219, Panel, ShiftedDigits, Tm1638, backpack, heard_on,
                           scroll_phat_hd)

DEBIAN = "dtoverlay=linedisp-debian\n"
SURE = dict(wr=11, data=10, cs=8, clk=7)
SURE_BY_MODPROBE = "modprobe ht1632c_spi wr=11 data=10 cs=8 clk=7"
NUMBER = [0x06, 0x5b, 0x4f, 0x66]
ON_THE_BACKPACK = "06 5b 02 4f 66"
TIME = """
.........####......####.........
.....#.......#.........#..#....#
.....#.......#.........#..#....#
.....#.......#.........#..#....#
.....#.......#.##......#..#....#
.....#.......#.##......#..#....#
.....#.......#.........#..#....#
.........####......####....####.
.....#..#..............#.......#
.....#..#......##......#.......#
.....#..#......##......#.......#
.....#..#..............#.......#
.....#..#..............#.......#
.....#..#..............#.......#
.........####......####.........
................................
"""
ON_THE_PHAT = """
#####.#...#.#...#
#.....#...#.#..#.
#.....#...#.#.#..
####..#####.##...
#.....#...#.#.#..
#.....#...#.#..#.
#.....#...#.#...#
"""
# The default brightness of 128 is a CIE lightness of 50.2, which is 18.6% of the light.
DEFAULT_DUTY = 47


def picture(pi, pins=SURE):
    panel = Panel(**pins)
    pi.replay(panel)
    return panel.picture()


def scanned(pi, digits, board=None):
    """What digits show. They are scanned in real time, so the scan is stopped for the reading."""
    pi.sh("sleep 0.3; rmmod seg_mux")
    pi.replay(board or digits)
    assert not digits.lit
    return digits.shown


def about_pins(pi):
    return "\n".join(line for line in pi.log() if re.search(r"\bpins?\b", line))


def owner_of(pi, pin):
    return pi.sh(f"grep '^pin {pin} ' /sys/kernel/debug/pinctrl/*gpio*/pinmux-pins").split()[3]


@pytest.mark.parametrize("kernel", [pytest.param("arm64", marks=pytest.mark.ci),
                                    pytest.param("armhf", marks=pytest.mark.slow)])
def test_each_family_shows_text(tmp_path, kernel):
    config = (DEBIAN + "dtoverlay=linedisp-ht16k33,bus=1\n"
              "dtoverlay=linedisp-ht1632c-spi\ndtoverlay=linedisp-mux,fps=30\n"
              "dtoverlay=linedisp-max7219-spi,spidev=0.1,board=8digit\n"
              "dtoverlay=linedisp-tm1638,clk=4,dio=12\ndtoverlay=linedisp-is31fl3731")
    with Pi(tmp_path, config, kernel, chip(0x70) + chip(0x74)) as pi:
        assert pi.sh("uname -m") == {"arm64": "aarch64\n", "armhf": "armv7l\n"}[kernel]
        pi.sh("modprobe -a i2c_bcm2835 spi_bcm2835")
        pi.clear_log()
        for device, text in [("1-0070", "12:34"), ("spi0.0", "12:34"), ("spi0.1", "1234"),
                             ("1-0074", "FHK"), ("tm1638-13", "1234"), ("seg-mux-20", "1234")]:
            pi.coldplug(device)
            pi.write(f"/dev/{pi.display_of(device)}", text)
        assert about_pins(pi) == ""
        # The Pi 2's pin controller holds some of these itself.
        assert owner_of(pi, 27) == {"arm64": "seg-mux-20", "armhf": "(MUX"}[kernel]

        assert scanned(pi, Digits(range(20, 28), range(16, 20))) == NUMBER
        assert backpack(pi.i2c_writes(), 0x70) == ON_THE_BACKPACK
        assert picture(pi, SURE | dict(cs=5, clk=6)) == TIME

        # The MAX7219 shares the panel's bus, and has shifted its bits too.
        pi.sh("for each in /sys/class/linedisp/*; do echo 0 >$each/resync_ms; done; sleep 0.3")
        max7219, tm1638 = Max7219(10, 11, 7), Tm1638(4, 12, 13)
        pi.replay(max7219, tm1638)
        assert [max7219.registers[number] for number in (4, 3, 2, 1, 0xc, 0xf)] == [
            0x30, 0x6d, 0x79, 0x33, 1, 0]
        assert tm1638.frames[:3] == ["40", "c0" + " 00" * 16, "8f"]
        assert "c8 06 00 5b 00 4f 00 66" in tm1638.frames

        assert scroll_phat_hd(pi.i2c_writes(), 0x74) == [
            [DEFAULT_DUTY * (pixel == "#") for pixel in row] for row in ON_THE_PHAT.split()]
        # Every pixel has its own level, so the light must grow from each to the next.
        phat = f"/sys/class/linedisp/{pi.display_of('1-0074')}"
        pi.write(f"{phat}/brightness", "255")
        pi.write(f"{phat}/levels", bytes(range(137, 256)))
        duties = [duty for row in scroll_phat_hd(pi.i2c_writes(), 0x74) for duty in row]
        assert duties == sorted(duties) and len(set(duties)) > 110 and duties[-1] == 255

        pi.sh("rmmod ht1632c_spi ht16k33_seg is31fl3731_i2c")
        assert scroll_phat_hd(pi.i2c_writes(), 0x74) is None
        assert backpack(pi.i2c_writes(), 0x70) is None
        assert set(picture(pi, SURE | dict(cs=5, clk=6))) == set(".\n")

        # The clash that the default pins make.
        assert pi.run(SURE_BY_MODPROBE).status
        assert "pin 8 (cs) is in use by 3f204000.spi: use another pin" in about_pins(pi)
        assert pi.replay().functions[9:12] == [ALT0] * 3


@pytest.mark.slow
@pytest.mark.parametrize("kernel", ["arm64", "armhf"])
def test_a_panel_on_gpios_with_debians_tree_as_it_is(tmp_path, kernel):
    """The Pi 2's pin controller holds the default pins itself."""
    with Pi(tmp_path, "dtoverlay=linedisp-ht1632c", kernel) as pi:
        pi.coldplug("ht1632c-11")
        pi.write("/dev/linedisp", "12:34")
        assert (picture(pi), about_pins(pi)) == (TIME, "")


@pytest.mark.slow
def test_a_595_on_spi(tmp_path):
    with Pi(tmp_path, DEBIAN + "dtoverlay=linedisp-mux-595-spi,fps=30,message=1234") as pi:
        pi.sh("modprobe spi_bcm2835")
        pi.coldplug("spi0.0")
        board = ShiftedDigits(10, 11, 8, range(16, 20))
        assert scanned(pi, board.digits, board) == NUMBER


@pytest.mark.slow
def test_a_bus_that_is_there_first_keeps_its_pins(tmp_path):
    config = DEBIAN + ("dtoverlay=linedisp-ht1632c,cs=5,clk=6\ndtoverlay=linedisp-mux,seg_b=3\n"
                       "dtoverlay=linedisp-ht16k33,irq=9,key1=256\n"
                       "dtoverlay=linedisp-ht16k33,addr=0x71,message=12:34")
    with Pi(tmp_path, config, devices=chip(0x70) + chip(0x71), spi_on=True) as pi:
        pi.sh("modprobe -a i2c_bcm2835 spi_bcm2835 ht1632c_spi seg_mux ht16k33_seg")
        assert pi.run("rmmod seg_mux; modprobe seg_mux sr_data=4 sr_clock=14 sr_latch=12 "
                      "num_digits=4").status
        for pin, role, owner, cure in [
            (10, "data", "3f204000.spi", "take dtparam=spi=on"),
            (9, "irq", "3f204000.spi", "take dtparam=spi=on"),
            (3, "segment", "3f804000.i2c", "take dtparam=i2c_arm=on"),
            (14, "sr-clock", "3f215040.serial", "turn the serial port off"),
        ]:
            assert (f"pin {pin} ({role}) is in use by {owner}: use another pin, or {cure}"
                    in about_pins(pi))
        functions = pi.replay().functions
        assert [functions[pin] for pin in (2, 3, 9, 10, 11)] == [ALT0] * 5
        assert pi.sh("ls /sys/class/linedisp") == "linedisp0\n"
        assert backpack(pi.i2c_writes(), 0x71) == ON_THE_BACKPACK


@pytest.mark.slow
def test_an_overlay_that_is_there_first_keeps_its_pins(tmp_path):
    with Pi(tmp_path, DEBIAN + "dtoverlay=linedisp-ht1632c", spi_on=True) as pi:
        pi.coldplug("ht1632c-11")
        assert "is also meant for 3f204000.spi, and only one can work" in about_pins(pi)
        pi.sh("echo 0 >/sys/class/linedisp/linedisp0/resync_ms; modprobe spi_bcm2835")
        assert "already requested by ht1632c-11; cannot claim for 3f204000.spi" in about_pins(pi)
        pi.write("/dev/linedisp", "12:34")
        assert picture(pi) == TIME


def wait_for_status(pi, status):
    pi.wait_until(lambda: Display(pi)["status"] == status, status)


@pytest.mark.slow
def test_pins_that_a_failing_bus_took_from_module_parameters_are_won_back(tmp_path):
    """SPI takes its pins, finds its selects busy, and leaves the pins inputs."""
    with Pi(tmp_path, DEBIAN, spi_on=True) as pi:
        pi.sh(f"{SURE_BY_MODPROBE} && echo 0 >/sys/class/linedisp/linedisp0/resync_ms")
        pi.sh("modprobe spi_bcm2835; echo 12:34 >/dev/linedisp")
        assert pi.replay().functions[10:12] == [INPUT] * 2
        Display(pi)["resync_ms"] = 1000
        pi.wait_until(lambda: picture(pi) == TIME, "the picture", 10)
        assert Display(pi)["status"] == "ok"


@pytest.mark.slow
def test_pins_that_a_running_bus_took_from_module_parameters_show_in_status(tmp_path):
    with Pi(tmp_path, "") as pi:
        pi.sh("modprobe seg_mux segments=2,3,22,23,24,25,26,27 digits=16,17,18,19 fps=30 "
              "message=1234 && modprobe i2c_bcm2835")
        wait_for_status(pi, "unreachable")
        assert "pin 2 (segment) was taken by 3f804000.i2c: use another pin" in about_pins(pi)
        digits = Digits([2, 3, *range(22, 28)], range(16, 20))
        assert pi.replay(digits).functions[2:4] == [ALT0] * 2 and not digits.lit

        pi.write("/sys/bus/platform/drivers/i2c-bcm2835/unbind", "3f804000.i2c")
        wait_for_status(pi, "ok")
        assert scanned(pi, Digits([2, 3, *range(22, 28)], range(16, 20))) == NUMBER


@pytest.mark.slow
def test_the_pin_of_the_keys_interrupt_is_made_an_input(tmp_path):
    with Pi(tmp_path, "dtoverlay=linedisp-ht16k33,irq=17,key1=256", devices=chip(0x70)) as pi:
        pi.sh("modprobe ht1632c_spi board=jy-3208 wr=17 data=18 cs=19 && rmmod ht1632c_spi")
        assert pi.replay().functions[17] == OUTPUT
        pi.sh("modprobe -a i2c_bcm2835 ht16k33_seg; grep ht16k33-keypad /proc/bus/input/devices")
        assert pi.replay().functions[17] == INPUT and owner_of(pi, 17).endswith("-0070")


@pytest.mark.slow
def test_two_displays_of_one_address_behind_a_tca9548a(tmp_path):
    config = DEBIAN + ("dtoverlay=i2c-mux,pca9548,addr=0x77\n"
                       "dtoverlay=linedisp-ht16k33,channel=0,message=12:34\n"
                       "dtoverlay=linedisp-ht16k33,channel=5,message=42")
    devices = ("-device", "pca9548,bus=i2c-bus.1,address=0x77",
               *chip(0x70, "i2c.0"), *chip(0x70, "i2c.5"))
    with Pi(tmp_path, config, devices=devices) as pi:
        def shown():
            return [backpack(heard_on(pi.i2c_writes(), 0x77, channel), 0x70) for channel in (0, 5)]

        pi.sh("modprobe -a i2c_bcm2835 i2c_mux_pca954x ht16k33_seg")
        assert shown() == [ON_THE_BACKPACK, "00 00 00 66 5b"]
        pi.sh("for n in 1 2 3 4 5 6 7 8; do echo $n >/dev/linedisp0; done & "
              "for n in 8 7 6 5 4 3 2 1; do echo $n >/dev/linedisp1; done; wait")
        assert shown() == ["00 00 00 00 7f", "00 00 00 00 06"]

        channel = pi.sh("basename $(readlink /sys/bus/i2c/devices/1-0077/channel-1)")[4:-1]
        assert pi.run(f"rmmod ht16k33_seg; modprobe ht16k33_seg bus={channel} addr=0x77").status
        assert "address 0x77 on bus 1 is taken by 'pca9548'" in pi.log()[-1]

# SPDX-License-Identifier: GPL-2.0-only
"""What linedisp doctor says on the different systems that a Raspberry Pi runs."""

import pytest

from lib.command import FileDisplay, run


CONFIG, CUSTOM = "boot/firmware/config.txt", "etc/default/raspi-firmware-custom"
GENERATED = f"# Generated. Own lines go in\n# /etc/default/raspi-firmware, /{CUSTOM} or others\n"
I2C, SPI = "dtoverlay=linedisp-ht16k33\n", "dtoverlay=linedisp-mux-595-spi,common=anode\n"


def tree(soc, *labels):
    base = "sys/firmware/devicetree/base"
    return {f"{base}/compatible": f"raspberrypi,any\0brcm,{soc}\0",
            **{f"{base}/__symbols__/{label}": "/" for label in labels}}


def debian(lines, *labels):
    return {CONFIG: GENERATED + lines, CUSTOM: lines} | tree("bcm2711", "gpio", *labels)


def doctor(root, files):
    for name, text in files.items():
        (root / name).parent.mkdir(parents=True, exist_ok=True)
        (root / name).write_text(text)
    (root / "sys/module/linedisp_core").mkdir(parents=True)
    return run(root, "doctor")[1]


@pytest.mark.parametrize("files, said", [
    ({CONFIG: "", "boot/config.txt": ""} | tree("bcm2712", "gpio", "spi0"),
     f"board=7seg to /{CONFIG} and reboot"),
    ({"boot/config.txt": ""}, "board=7seg to /boot/config.txt and reboot"),
    ({}, "this machine has no config.txt"),
    ({CONFIG: ""}, "cure:    run sudo linedisp setup"),
    ({CONFIG: f"\n{I2C}"}, f"since boot, though line 2 of ./{CONFIG} has one"),
    (debian(""), f"board=7seg to /{CUSTOM}, run sudo update-initramfs -u and reboot"),
    (debian(I2C), "no display has been set up"),
    (debian(SPI, "spi0"), "no display has been set up"),
    (debian(SPI), f"add dtoverlay=linedisp-debian, above that line, to /{CUSTOM}"),
    (debian("dtoverlay=linedisp-ht16k33,bus=1\n"), "add dtoverlay=linedisp-debian, above"),
    (debian("") | {CUSTOM: I2C}, "cure:    run sudo update-initramfs -u and reboot"),
    (tree("bcm2712"), "cannot reach the header"),
    (tree("bcm2712", "rp1_gpio"), "or modprobe"),
], ids=range(13))
def test_the_cure_fits_the_system(tmp_path, files, said):
    assert said in doctor(tmp_path, files)


@pytest.mark.parametrize("files, warned", [
    (debian(I2C) | {CUSTOM: f"#{I2C}"}, True), (debian(I2C), False), ({CONFIG: I2C}, False)])
def test_a_working_display_whose_line_debian_will_remove(tmp_path, files, warned):
    FileDisplay(tmp_path)
    assert (f"move them to /{CUSTOM}" in doctor(tmp_path, files)) == warned

# SPDX-License-Identifier: GPL-2.0-only
"""What scripts and programs may rely on is listed in released.txt, and is still there."""

import hashlib
import re
from pathlib import Path

import pytest
from lib import command, overlays, sim_gpio, sim_i2c
from testbed import host, modules

LISTED = [line for line in Path(__file__).with_name("released.txt").read_text().splitlines()
          if line and not line.startswith("#")]
# How many lines each release had, and their digest. Entries are added here, and never changed.
RELEASES = {
    480: "6db7fa605897469d",      # ec3cff4
    1046: "bba96788310a58a3",     # db9479d
}
# Between them they have every attribute.
BOARDS = ("7seg", "14seg-8", "8x8-bicolor", "sure-3216", "mux", "tm1637-clock", "tm1638-led-key",
          "max7219-fc16", "scroll-phat-hd", "scroll-phat", "microdot", "tm1650-4digit",
          "tm1640-wemos")
BINARY = ("map_seg7", "map_seg14", "pixels", "levels")


def of_modules(kernel):
    for path in modules.build(kernel, "drivers").modules:
        name, info = path.stem.replace("-", "_"), path.read_bytes()
        yield f"module {name}"
        for parameter, kind in re.findall(rb"(?<=\0)parmtype=(\w+):([^\0]+)", info):
            yield f"parameter {name} {parameter.decode()} {kind.decode()}"
        for alias in host.run(["modinfo", "--field=alias", path]).split():
            yield f"alias {name} {alias}"


def of_a_display(vm, board):
    if board in (*sim_i2c.BOARDS, *sim_i2c.OTHER_BOARDS):
        display = sim_i2c.start(vm, board)
    else:
        display = sim_gpio.start(vm, sim_gpio.usual_wiring(board))
    for path in vm.sh("ls -d /dev/linedisp* /sys/class/leds/linedisp*").split():
        yield f"path {board} {path}"
    files = vm.sh(f"cd {display.path}; find * -maxdepth 0 -type f ! -name dev ! -name uevent "
                  "| xargs stat -c '%n %a'")
    for name, mode in map(str.split, files.splitlines()):
        default = f"{len(display.read_bytes(name))} bytes" if name in BINARY else display[name]
        yield f"sysfs {board} {name} {mode} {default}".rstrip()
    vm.clean_up()


def of_overlays():
    yield from (f"overlay {name}" for name in overlays.ALL if name not in overlays.NAMES)
    for name in overlays.NAMES:
        for parameter in overlays.read(f"{name}.dtbo").at("__overrides__").props:
            yield f"overlay {name} {parameter}"


def of_the_command():
    """What the help names, provided that the command takes it."""
    text = command.output(".", "--help")
    usages = re.findall(r"^  ([a-z]+)(.*)", text.replace("]\n        [", "] ["), re.M)
    forms = [f"{name} {option}".strip() for name, usage in usages
             for option in ["", *re.findall(r"\[(--[^]]+)\]", usage)]]
    for short, long, value in re.findall(r"^  (-\w), (--\S+)( [A-Z]+)?", text, re.M):
        forms += [short + value, long + value]
    for form in [*forms, "help"]:
        words = re.sub(r"(?<= )[A-Z0-9]\S*", "VALUE", form)
        if command.run(".", *words.split(), "--help")[::2] == (0, ""):
            yield f"command {words}"
    if command.run(".", "--version")[0] == 0:
        yield "command --version"


def of_the_makefile():
    for target in re.findall(r"^\S+", host.run(["make", "-s", "help"], host.ROOT), re.M):
        yield f"make {target}"


@pytest.mark.needs("OF", "SPI", "LEDS_CLASS", "FB", "INPUT")
def test_the_interface_is_as_listed(vm):
    offered = dict.fromkeys([
        *of_modules(vm.kernel), *(line for board in BOARDS for line in of_a_display(vm, board)),
        *of_overlays(), *of_the_command(), *of_the_makefile()])
    differences = [
        *(f"gone, which breaks its users: {line}" for line in LISTED if line not in offered),
        *(f"new, so add it to released.txt: {line}" for line in offered if line not in LISTED)]
    if differences:
        pytest.fail("\n".join(differences), pytrace=False)


@pytest.mark.parametrize("count", RELEASES)
def test_the_list_only_grows(count):
    digest = hashlib.sha256("\n".join(LISTED[:count]).encode()).hexdigest()[:16]
    assert digest == RELEASES[count], "a released line has changed: put it back, and add at the end"

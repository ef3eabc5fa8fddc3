# SPDX-License-Identifier: GPL-2.0-only
"""The recipes that need Debian's programs. test_shell_recipes.py runs the others."""

import contextlib
import json
import re

import pytest
from lib import docs, installed, sim_gpio, workbench
from lib.debian_vm import DebianVM
from lib.display import Display
from testbed import programs

pytestmark = pytest.mark.slow
PATIENCE = 300


@pytest.fixture(scope="module")
def debian(root, packages):
    release = installed.install_packages(root, packages, "python3-evdev", "mosquitto",
                                         "mosquitto-clients", "podman", "crun")
    root.run("usermod -aG input pi", "root")
    # The kernel's overlay file system is among the modules that were left out.
    root.write("etc/containers/storage.conf", '[storage]\ndriver = "vfs"\n'
               'runroot = "/run/containers"\ngraphroot = "/var/lib/containers"\n')
    # Nor is there a D-Bus.
    root.write("etc/containers/containers.conf", '[engine]\ncgroup_manager = "cgroupfs"\n')
    with DebianVM(root, release, ["i2c", "gpio"]) as vm:
        yield vm


def recipes(heading):
    return pytest.mark.parametrize("block", [
        block for block in docs.blocks("docs/recipes.md", "sh", "python")
        if block.heading == heading], ids=str)


@contextlib.contextmanager
def running(vm, block):
    """A recipe, as pi. It must not end or complain."""
    vm.put("/tmp/recipe", block.text)
    interpreter = {"sh": "sh", "python": "python3"}[block.language]
    process = vm.spawn("exec " + vm.as_user("pi", f"exec {interpreter} /tmp/recipe"))
    try:
        yield
        assert process.running() and process.output(2) == ""
    finally:
        process.kill()
        process.wait()


def follow(vm, block, board, *readings, read=None):
    """Run a recipe until the LEDs, or what read() gives, have matched each pattern."""
    with running(vm, block):
        for reading in readings:
            vm.wait_until(lambda: re.fullmatch(reading, (read or board.reading)()), reading,
                          timeout=PATIENCE)


@recipes("Clock")
def test_clock_recipe(debian, board, block):
    debian.sh("date -s 19:07:00")
    follow(debian, block, board, "19:0[7-9]", "190[7-9]", "19:0[7-9]")


def test_clock_unit(debian, board):
    debian.sh("date -s 19:07:00")
    command = re.search("`(sudo systemctl [^`]*clock)`", docs.read("docs/recipes.md"))[1]
    debian.sh(debian.as_user("pi", command))
    debian.wait_until(lambda: re.fullmatch("19:0[7-9]", board.reading()), "the time", timeout=180)


@recipes("CPU temperature")
def test_temperature_recipe(debian, board, block):
    debian.sh("mount -t tmpfs none /sys/class/thermal; cd /sys/class/thermal\n"
              "mkdir thermal_zone0; echo 47774 >thermal_zone0/temp")
    try:
        follow(debian, block, board, "48°C")
    finally:
        debian.sh("umount /sys/class/thermal")


@recipes("Ticker")
def test_ticker_recipe(debian, board, block):
    settings = "/sys/class/linedisp/linedisp0"
    debian.sh(f"echo 100 > {settings}/scroll_step_ms")
    try:
        follow(debian, block, board, "today is .*", "the time is .*", "today is .*",
               read=lambda: debian.read(f"{settings}/message").strip())
    finally:
        debian.sh(f"echo loop > {settings}/scroll_mode; echo 500 > {settings}/scroll_step_ms")


@recipes("IP address at boot")
def test_address_recipe(bare, block):
    """The unit starts before there is a display or an address."""
    unit, = docs.blocks("docs/recipes.md", "systemd")
    bare.put("/usr/local/bin/show-ip", block.text)
    bare.put("/etc/systemd/system/show-ip.service", unit.text)
    bare.sh("systemctl enable --now show-ip\n"
            "test -L /etc/systemd/system/multi-user.target.wants/show-ip.service")
    display = installed.plug_7seg(bare)
    assert display["message"] == ""
    bare.sh("ip link add test type dummy && ip addr add 192.0.2.7/32 dev test && "
            "ip link set test up")
    try:
        bare.wait_until(lambda: display["message"] == "192.0.2.7", "the address", timeout=180)
        bare.wait_until(lambda: display.bus.shown() == "06 6F DB BF", "its start on the LEDs")
    finally:
        bare.sh("ip link del test")


@recipes("Kitchen timer")
def test_timer_recipe(bare, block):
    def press(key, then):
        sim.control("keys", 1 << key - 1)
        bare.wait_until(then, f"the effect of S{key}", timeout=PATIENCE)
        sim.control("keys", 0)
        bare.sleep(0.5)

    def seconds():
        minutes, _, rest = display["message"].partition(":")
        return int(minutes) * 60 + int(rest)

    board = workbench.Board(bare, "tm1638_seg", sim_gpio.TM1638 | {"board": "led-key"})
    bare.sh(sim_gpio.modprobe_line(sim_gpio.TM1638))
    bare.settle()
    sim, display = sim_gpio.Sim(bare), Display(bare)
    with running(bare, block):
        bare.wait_until(lambda: board.reading() == "0.00", "its start", timeout=PATIENCE)
        press(1, lambda: seconds() >= 180)
        assert seconds() % 60 == 0
        press(4, lambda: seconds() == 0)
        press(2, seconds)
        press(3, lambda: seconds() % 10)
        bare.wait_until(lambda: display["alerts"] == "1", "the alarm", timeout=PATIENCE)
        bare.wait_until(lambda: sim.shown().startswith("5E 5C 54 79"), "donE", timeout=PATIENCE)
        assert seconds() == 0


@recipes("Home Assistant")
def test_mqtt_recipe(debian, board, block):
    def publish(kind, text):
        """As Home Assistant would, to the topic that it has been told."""
        config = json.loads(debian.sh(f"mosquitto_sub -C 1 -t homeassistant/{kind}/+/config"))
        assert config["unique_id"] and config["device"]["identifiers"]
        debian.sh(f"mosquitto_pub -q 1 -t {config['command_topic']} -m '{text}'")

    debian.sh("ip link set lo up")
    broker, display = debian.spawn("exec mosquitto -v"), Display(debian)
    try:
        debian.wait_until(lambda: " running" in broker.output(2), "the broker", timeout=PATIENCE)
        with running(debian, block):
            debian.wait_until(lambda: broker.output(2).count("Sending SUBACK") == 2,
                              "its subscriptions", timeout=PATIENCE)
            publish("text", "21.5°")
            debian.wait_until(lambda: board.reading() == "21.5°", "the text")
            publish("notify", "-42")
            debian.wait_until(lambda: board.reading() == "-42", "the alert")
            debian.wait_until(lambda: board.reading() == "21.5°", "the alert's end")
            publish("text", "")
            debian.wait_until(lambda: display["message"] == "", "a blank display")
    finally:
        broker.kill()
        broker.wait()


@recipes("Container")
def test_container_recipe(debian, board, block):
    """The image is made here, of Debian's busybox and our command."""
    debian.sh("mkdir -p /tmp/image/bin; ln -s busybox /tmp/image/bin/sh")
    for name, path in ("busybox", programs.busybox("amd64")), ("linedisp", programs.command()):
        debian.put(f"/tmp/image/bin/{name}", path.read_bytes())
    debian.sh("chmod +x /tmp/image/bin/*; tar -C /tmp/image -c . | podman import - busybox",
              timeout=PATIENCE)
    debian.sh(debian.as_user("pi", block.text), timeout=PATIENCE)
    assert board.reading() == "12:34"

    inside = "linedisp clock --once; linedisp write 1; linedisp alert --for 600 42"
    debian.sh(block.text.replace("echo 12:34 > /dev/linedisp", f"set -e; {inside}"),
              timeout=PATIENCE)
    assert (board.reading(), Display(debian)["message"]) == ("42", "1")

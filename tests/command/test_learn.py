# SPDX-License-Identifier: GPL-2.0-only
"""linedisp learn, answered from the simulators' LEDs."""

import errno
import os
import random
import signal

import pytest

from demo import boards
from lib import kits, learning, leds, sim_gpio, sim_i2c
from lib.display import refused

pytestmark = pytest.mark.needs("DEBUG_FS")
RAM = "/sys/kernel/debug/linedisp/linedisp0/ram"
TITANS = [name for name in boards.NAMES if name.startswith(("tm1650", "tm1640"))]
MARKS = {"7seg": [], "tm1637-clock": [], **dict.fromkeys(
    ("grove-4", "8x8-bicolor", "tm1638-led-key", "max7219-generic"), pytest.mark.ci)}


def lit(picture):
    """An orange pixel is two LEDs."""
    seen = leds.lit(picture)
    if not picture.startswith("pixels"):
        return seen
    return {(x, y, colour) for x, y, both in seen for colour in (0, 1) if both >> colour & 1}


class Session:
    def __init__(self, vm):
        vm.sh("rm -f /tmp/keys; mkfifo /tmp/keys")
        self.vm, self.keys, self.asked = vm, vm.open("/tmp/keys", os.O_RDWR), ""
        self.process = vm.spawn("exec linedisp learn < /tmp/keys")

    def question(self):
        """The next one, or None at the end."""
        def is_ready():
            said = self.process.output(2)
            return said if said != self.asked and said.endswith("? ") else (
                not self.process.running())

        said = self.vm.wait_until(is_ready, "a question")
        new, self.asked = said is not True and said[len(self.asked):], said
        return new and new.rpartition("\n")[2]

    def finish(self, user):
        while question := self.question():
            assert user.answers < 40, self.asked
            self.keys.write(f"{user.answer(question)}\n")
        result = self.process.wait()
        assert result.status == 0, result.stderr
        return result.stdout.strip()


@pytest.mark.parametrize("board", [
    pytest.param(board, marks=MARKS.get(board, pytest.mark.slow))
    for board in dict.fromkeys((*sim_i2c.BOARDS, *kits.BOARDS, *TITANS, "mux"))])
def test_a_built_in_board_is_named(vm, board):
    """The driver is told of another board, as it would be."""
    if board in sim_i2c.BOARDS:
        sim_i2c.Bus.add(vm, board)
        vm.sh("modprobe ht16k33_seg bus=1 board=7seg-4 rotate=180 message=scrolling")
        proc, name = sim_i2c.PROC, board
    elif board in sim_i2c.OTHER_BOARDS:
        sim_i2c.Bus.add(vm, board)
        vm.sh("modprobe tm1650_seg bus=1 board=4digit message=1234")
        proc, name = sim_i2c.PROC, board.partition("-")[2]
    else:
        wiring = sim_gpio.usual_wiring(board) | ({"panels": 1} if "max" in board else {})
        sim_gpio.start(vm, wiring, message="1234")
        proc, name = sim_gpio.PROC, board.partition("-")[2] or board
    segments = int(vm.read(f"{proc}/picture").split()[2])

    def look():
        seen = lit(vm.read(f"{proc}/picture"))
        # Its picture has a colon only while both dots are lit.
        dots = {"grove-4": (87, 93), "tm1650-xy-clock": (23, 31)}.get(board, ())
        ram = dots and int.from_bytes(sim_i2c.Bus(vm).chip().ram, "little")
        return seen | {"colon" for bit in dots if ram >> bit & 1}

    assert Session(vm).finish(learning.User(look, segments)) == f"board={name}"


@pytest.mark.parametrize("seed", [0, *(pytest.param(n, marks=pytest.mark.slow) for n in (1, 2, 3))])
@pytest.mark.parametrize("kind", ["digits", "pixels"])
def test_a_random_wiring_then_shows_the_right_picture(vm, kind, seed):
    """The simulated 16x8 has an LED on every bit, and each stands for one of this board's."""
    wiring = learning.random_wiring(random.Random(seed), kind)
    display = sim_i2c.start(vm, "16x8")

    def look():
        rows = display.bus.rows()
        return {led for led, bit in wiring.items() if rows[bit // 16][bit % 16] != "0"}

    parameters = Session(vm).finish(learning.User(look))
    vm.sh(f"modprobe -r ht16k33_seg; modprobe ht16k33_seg bus=1 {parameters}")
    if kind == "digits":
        display.echo("1.2:34.")
        wanted = {"colon"} | {(digit, bit) for digit, pattern in enumerate(b"\x86\x5b\x4f\xe6")
                              for bit in range(8) if pattern >> bit & 1}
    else:
        pixels = bytes(random.Random(seed).choices((0, 1), k=64))
        display["pixels"] = pixels
        wanted = {(at % 8, at // 8, 0) for at in range(64) if pixels[at]}
    assert look() == wanted and not display.bus.faults()


@pytest.mark.checked
@pytest.mark.parametrize("number", [signal.SIGINT,
                                    pytest.param(signal.SIGKILL, marks=pytest.mark.ci)])
def test_the_display_is_restored_however_it_ends(vm, number):
    display = sim_i2c.start(vm, "7seg", (0x70, 0x71), message="12:345678")
    before = display.bus.shown()
    display["blink_rate"] = 2
    session = Session(vm)
    session.question()
    assert display.bus.shown() == "FF FF : FF FF 00 00 00 00" and not display.bus.chip().blink_ms
    assert "another linedisp learn" in vm.run("linedisp learn").stderr
    assert "sudo linedisp learn" in vm.run("su nobody -c 'linedisp learn'").stderr
    display["blink_rate"] = 0
    session.process.kill(number)
    assert session.process.wait().status == (1 if number == signal.SIGINT else -number)
    vm.wait_until(lambda: display.bus.shown() == before, "the message")


@pytest.mark.checked
def test_the_ram_file_takes_only_wired_bits_and_outlives_its_display(vm):
    display = sim_gpio.start(vm, sim_gpio.TM1638, message="1")
    before = display.sim.shown()
    ram = vm.open(RAM)
    assert ram.read() == b"\xff\x03" * 8
    for data in b"\xff" * 16, bytes(15), bytes(17):
        with refused(errno.EINVAL):
            ram.write(data)
    assert display.sim.shown() == before
    ram.write(b"\x49" + bytes(15))
    display.echo("22222222")
    assert display.sim.shown() == "49" + " 00" * 7
    display.unbind()
    with refused(errno.EIO):
        ram.write(bytes(16))
    ram.close()

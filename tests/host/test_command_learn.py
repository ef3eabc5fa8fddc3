# SPDX-License-Identifier: GPL-2.0-only
"""linedisp learn on many wirings, with a plain file for the chip's RAM."""

import os
import random
import subprocess

import pytest

from lib import command, learning
from lib.command import FileDisplay, error

# The bits that can have an LED; then commons, segment lines, and the bits of a common.
CHIPS = {"ht16k33_seg": (b"\xff" * 16, 8, 16, 16), "tm1637_seg": (b"\xff" * 6, 6, 8, 8),
         "tm1638_seg": (b"\xff\x03" * 8, 8, 10, 16), "max7219_spi": (b"\xff" * 8, 8, 8, 8),
         "tm1640_seg": (b"\xff" * 16, 16, 8, 8)}
CLOCK = learning.described("board=custom digit_bits=0,16,48,64 segment_bits=0,1,2,3,4,5,6,7")


def plug(root, module):
    display = FileDisplay(root)
    (root / module).mkdir()
    (display.sysfs / "device").mkdir()
    (display.sysfs / "device/driver").symlink_to(root / module)
    ram = root / "sys/kernel/debug/linedisp/linedisp0/ram"
    ram.parent.mkdir(parents=True)
    return ram


def learn(ram, wiring, module="ht16k33_seg", meddle=None, segments=7):
    """The result, the user, and all that was said to them. meddle() may change each answer."""
    wired = CHIPS[module][0]
    ram.write_bytes(wired)

    def look():
        bits = int.from_bytes(ram.read_bytes()[-len(wired):], "little")
        return {led for led, bit in wiring.items() if bits >> bit & 1}

    user, said = learning.User(look, segments), ""
    with subprocess.Popen([command.program("linedisp"), "learn"], cwd=ram.parents[5], bufsize=0,
                          env=command.ENVIRONMENT, stdin=subprocess.PIPE, stdout=subprocess.PIPE,
                          stderr=subprocess.PIPE) as process:
        while more := os.read(process.stderr.fileno(), 4096).decode():
            said += more
            if said.endswith("? "):
                question = said.rpartition("\n")[2]
                answer = user.answer(question)
                answer = meddle(question, answer) if meddle else answer
                said += f"{answer}\n"
                assert user.answers < 100, said
                process.stdin.write(f"{answer}\n".encode())
        result = process.stdout.read().decode().strip()
    assert process.returncode == (0 if result else 1), said
    return result, user, said


@pytest.mark.parametrize("count", [6, pytest.param(200, marks=pytest.mark.slow)])
@pytest.mark.parametrize("module, kind", [
    (module, kind) for module in CHIPS for kind in ("digits", "pixels")
    if (module, kind) != ("tm1637_seg", "pixels")])
def test_random_wirings_take_at_most_40_answers(tmp_path, module, kind, count):
    ram, rng = plug(tmp_path, module), random.Random(module + kind)
    for _ in range(count):
        wiring = learning.random_wiring(rng, kind, *CHIPS[module][1:])
        result, user, _ = learn(ram, wiring, module)
        assert learning.described(result) == wiring and user.answers <= 27


@pytest.mark.parametrize("parameters, segments", [
    ("digit_bits=3,10,17,24,31 segment_bits=0,1,2,3,4,5,6", 7),
    ("digit_bits=32,0 segment_bits=14,13,12,11,10,9,8,7,6,5,4,3,2,1,0 led_bits=127,64", 14),
    ("digit_bits=0,16 segment_bits=0,1,2,3,4,5,6,39", 7),
    ("column_bits=0,16,32 row_bits=2,0,4 color_bits=1,0", 7),
])
def test_unusual_wirings(tmp_path, parameters, segments):
    wiring = learning.described(f"board=custom {parameters}")
    assert learn(plug(tmp_path, "ht16k33_seg"), wiring, segments=segments)[0] == (
        f"board=custom {parameters}")


def test_a_colon_whose_dots_share_no_line(tmp_path):
    result, user, said = learn(plug(tmp_path, "ht16k33_seg"), CLOCK | {"colon": 34, "colon2": 81})
    assert result.endswith("colon_after=1 colon_bit=34 led_bits=81") and "one dot" in said
    assert user.answers <= 40


def test_a_wiring_that_no_sums_give_is_refused(tmp_path):
    result, _, said = learn(plug(tmp_path, "ht16k33_seg"), CLOCK | {(2, 3): 127})
    assert not result and "can't describe it" in said


def script(**answers):
    """For pattern N, the answers before the right one. `again` answers what is asked at the end."""
    def meddle(question, answer):
        key = "again" if "again" in question else f"p{question.split()[1]}"
        return answers[key].pop(0) if answers.get(key) else answer

    return meddle


@pytest.mark.parametrize("meddle, told", [
    (script(p1=["2"], p2=["2", "u"]), "segment a of digit 2 was in pattern 1"),
    (script(p1=["u"], p3=["u"], p24=["undo"]), "Pattern 23 of 24"),
    (script(p1=["5", "", "1z", "a1", "1-", "led33", "red", "?"]), "'1z' names nothing"),
    (script(p10=["none"], again=["25", "10"]), "b of digit 1 was in none of the patterns 9 to 24"),
    (script(p1=["1 2"], p2=["none"], again=["1", "2"]), "always lit together"),
], ids=range(5))
def test_a_slip_is_noticed_and_can_be_taken_back(tmp_path, meddle, told):
    result, _, said = learn(plug(tmp_path, "ht16k33_seg"), CLOCK | {"colon": 33}, meddle=meddle)
    assert result == "board=7seg" and told in said and "sudo linedisp setup ht16k33-7seg\n" in said


@pytest.mark.parametrize("module, cause", [("ht1632c_spi", "linedisp test"),
                                           ("tm1637_seg", "older than this command")])
def test_what_cannot_be_learned(tmp_path, module, cause):
    plug(tmp_path, module)
    assert cause in error(tmp_path, "learn")

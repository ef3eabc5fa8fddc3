# SPDX-License-Identifier: GPL-2.0-only
"""TM1650 boards: what they show, what that costs, and their keys."""

import pytest
from lib.evdev import BUTTON_0, PRESS, RELEASE, Keypad
from lib.i2c_boards import TM1650, compatible, modprobe, start
from lib.seg7 import lit
from lib.sim_i2c import BusDisplay, modprobe_line

KEYPAD = "tm1650-keypad"
ALL_KEYS = ",".join(map(str, range(BUTTON_0, BUTTON_0 + 28)))
has_keys = pytest.mark.needs("INPUT_EVDEV")


def tap(bus, keypad, key, code):
    bus.press(key)
    assert keypad.events(1) == [(code, PRESS)]
    bus.press()
    assert keypad.events(1) == [(code, RELEASE)]


@pytest.mark.parametrize("board, text, ram, shown", [
    ("4digit", "12.34", "06 DB 4F 66", "12.34"), ("4digit", "1.2.3.4.", "86 DB CF E6", "1.2.3.4."),
    ("xy-clock", "12:34", "06 5B CF E6", "12:34"), ("xy-clock", "12.34", "06 DB 4F 66", "12.34"),
    ("xy-clock", "123.4", "86 5B 4F 66", "123.4"),
    ("303wifilc01", "12:34", "84 BB AE C6", "12:34"),
    ("303wifilc01", "13:57.", "84 AF 6E A5", "13:57."),
    ("303wifilc01", "1.23.4", "85 BA AF C6", "1.23.4"),
])
def test_known_vectors(i2c, board, text, ram, shown):
    display = start(i2c, f"tm1650-{board}")
    display.echo(text)
    assert (display.bus.chip().ram, display.bus.shown()) == (bytes.fromhex(ram), lit(shown))


@pytest.mark.parametrize("board, bits", [("4digit", 8), ("xy-clock", 7), ("303wifilc01", 7)])
def test_every_segment_of_every_digit_is_wired(i2c, board, bits):
    display = start(i2c, f"tm1650-{board}")
    for shift in range(bits):
        words = [1 << (cell + shift) % bits for cell in range(4)]
        display["segments"] = " ".join(f"{word:x}" for word in words)
        assert (display.bus.digits(), display.bus.chip().marks) == (words, [])


def test_digits_in_another_order_and_a_board_upside_down(i2c):
    display = start(i2c, TM1650, digit_order="3,2,1,0")
    display.echo("1234")
    assert display.bus.shown() == lit("4321")
    display["rotate"] = 180
    display.echo("1")
    assert display.bus.digits() == [0, 0, 0, 0x30]


def test_each_brightness(i2c):
    display = start(i2c, TM1650)
    controls = []
    for level in range(1, 9):
        display["brightness"] = level
        controls.append(display.bus.chip().control)
    assert controls == [0x11, 0x21, 0x31, 0x41, 0x51, 0x61, 0x71, 0x01]


def test_a_digit_takes_two_bytes(i2c):
    display = start(i2c, TM1650)
    display.echo("1234")
    for text, sent in ("1235", [(0x37, "6d")]), ("7231", [(0x34, "07"), (0x37, "06")]):
        display.bus.clear()
        display.echo(text)
        assert [(message.addr, message.data.hex()) for message in display.bus.wire()] == sent


@has_keys
def test_without_a_keymap_there_are_no_keys(i2c):
    display = start(i2c, TM1650)
    i2c.vm.sleep(1)
    assert "tm1650" not in i2c.vm.read("/proc/bus/input/devices")
    assert display.bus.counts().transfers == 0


@has_keys
def test_a_29th_key_is_refused(i2c):
    i2c.bus(TM1650)
    assert not modprobe(i2c, TM1650, modprobe_line(TM1650, keymap=f"{ALL_KEYS},2"))
    assert any("keymap" in line and "28" in line for line in i2c.vm.log())


@has_keys
@pytest.mark.smoke
def test_all_28_keys_are_in_scan_order(i2c):
    display = start(i2c, TM1650, keymap=ALL_KEYS)
    with Keypad(i2c.vm, KEYPAD) as keypad:
        assert keypad.quiet()
        for at in range(28):
            tap(display.bus, keypad, (at % 7, at // 7), BUTTON_0 + at)


@has_keys
def test_one_key_gives_way_to_another_and_ki1_and_ki2_go_together(i2c):
    display = start(i2c, TM1650, keymap=ALL_KEYS)
    with Keypad(i2c.vm, KEYPAD) as keypad:
        for keys, events in (
                ([(3, 0)], [(3, PRESS)]), ([(0, 1)], [(3, RELEASE), (7, PRESS)]),
                ([(0, 1), (1, 1)], [(8, PRESS)]), ([], [(7, RELEASE), (8, RELEASE)])):
            display.bus.press(*keys)
            assert sorted(keypad.events(len(events))) == [(BUTTON_0 + at, value)
                                                          for at, value in events]


@has_keys
def test_keys_work_in_the_dark_and_after_an_outage(i2c):
    i2c.tolerated = {"key_reads"}
    display = start(i2c, TM1650, keymap=ALL_KEYS, message=42, brightness=0)
    bus = display.bus
    with Keypad(i2c.vm, KEYPAD) as keypad:
        tap(bus, keypad, (0, 0), BUTTON_0)
        assert bus.digits() == [0] * 4 and not bus.faults()
        display["brightness"] = 8
        bus.press((0, 0))
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
        bus.control("power", 0x24, "off")
        assert keypad.events(1) == [(BUTTON_0, RELEASE)]
        bus.press()
        display["resync_ms"] = 100
        bus.control("power", 0x24, "on")
        tap(bus, keypad, (1, 0), BUTTON_0 + 1)
        assert bus.shown() == lit("  42")


@has_keys
@pytest.mark.needs("OF_OVERLAY")
def test_a_node_has_a_keymap_too(i2c):
    keymap = f"linux,keymap = <{6 << 24 | 3 << 16 | BUTTON_0}>;"
    display = BusDisplay(i2c.node(TM1650, f"{compatible(TM1650)} {keymap}", (0x24,), "tm1650_seg"))
    with Keypad(i2c.vm, KEYPAD) as keypad:
        tap(display.bus, keypad, (6, 3), BUTTON_0)

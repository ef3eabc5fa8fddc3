# SPDX-License-Identifier: GPL-2.0-only
"""The key matrix, through evdev."""

import errno
import re

import pytest
from lib.display import refused
from lib.evdev import BUTTON_0, BUTTON_1, BUTTON_2, BUTTON_3, PRESS, RELEASE, REPEAT, Keypad
from lib.seg7 import lit
from lib.sim_i2c import ADAPTERS

pytestmark = pytest.mark.needs("INPUT_EVDEV")

# (row, column): code
KEYS = {(0, 0): BUTTON_0, (1, 0): BUTTON_1, (11, 1): BUTTON_2, (4, 2): BUTTON_3}
A, B, C, D = KEYS
PARAMETER = ",".join(str(KEYS.get((at % 13, at // 13), 0)) for at in range(39))
COMPATIBLE = 'compatible = "linedisp,ht16k33-7seg";'
KEYMAP = "linux,keymap = <%s>;" % " ".join(
    hex(row << 24 | column << 16 | code) for (row, column), code in KEYS.items())
INTERRUPTS = {"level high": 4, "level low": 8, "rising edge": 1, "falling edge": 2}


def key_reads(bus):
    return sum(message.read for message in bus.wire())


def wired(i2c, trigger="level high", more=""):
    return i2c.node_display(
        "7seg", f"{COMPATIBLE} {KEYMAP} interrupts = <0 {INTERRUPTS[trigger]}>; {more}")


@pytest.fixture(params=["polled", pytest.param("interrupt", marks=pytest.mark.needs("OF_OVERLAY"))])
def keyed(request, i2c):
    return i2c.display(keymap=PARAMETER) if request.param == "polled" else wired(i2c)


def tap(bus, keypad, key):
    bus.press(key)
    assert keypad.events(1) == [(KEYS[key], PRESS)]
    bus.press()
    assert keypad.events(1) == [(KEYS[key], RELEASE)]


def test_press_hold_and_release(i2c, keyed):
    with Keypad(i2c.vm) as keypad:
        keyed.bus.press(A)
        assert keypad.events(3, repeats=True) == [(BUTTON_0, PRESS)] + [(BUTTON_0, REPEAT)] * 2
        assert keypad.quiet()
        keyed.bus.press()
        assert keypad.events(1) == [(BUTTON_0, RELEASE)] and keypad.quiet()


def test_several_keys_at_once(i2c, keyed):
    with Keypad(i2c.vm) as keypad:
        keyed.bus.press(A, C, D, (7, 1))
        assert sorted(keypad.events(3)) == [(KEYS[key], PRESS) for key in (A, C, D)]
        keyed.bus.press(B, C, D)
        assert sorted(keypad.events(2)) == [(BUTTON_0, RELEASE), (BUTTON_1, PRESS)]
        keyed.bus.press()
        assert sorted(keypad.events(3)) == sorted((KEYS[key], RELEASE) for key in (B, C, D))


@pytest.mark.smoke
def test_all_39_keys_are_in_scan_order(i2c):
    display = i2c.display(keymap=",".join(map(str, range(BUTTON_0, BUTTON_0 + 39))))
    with Keypad(i2c.vm) as keypad:
        for at in (0, 12, 13, 25, 26, 38):
            display.bus.press((at % 13, at // 13))
            assert keypad.events(1) == [(BUTTON_0 + at, PRESS)]
            display.bus.press()
            assert keypad.events(1) == [(BUTTON_0 + at, RELEASE)]
        display.bus.press(*((row, column) for row in range(13) for column in range(3)))
        assert sorted(keypad.events(39)) == [(BUTTON_0 + at, PRESS) for at in range(39)]


def test_polling_runs_only_while_the_device_is_open(i2c):
    display = i2c.display(keymap=PARAMETER)
    i2c.vm.sleep(0.2)
    assert display.bus.wire() == []
    with Keypad(i2c.vm):
        i2c.vm.wait_until(lambda: key_reads(display.bus) >= 3)
    display.bus.clear()
    i2c.vm.sleep(0.2)
    assert display.bus.wire() == []


@pytest.mark.parametrize("trigger", INTERRUPTS)
@pytest.mark.needs("OF_OVERLAY")
def test_with_an_interrupt_the_bus_is_silent_between_keys(i2c, trigger):
    display = wired(i2c, trigger)
    with Keypad(i2c.vm) as keypad:
        for key in (A, D):
            tap(display.bus, keypad, key)
            assert keypad.quiet(0.1)
            display.bus.clear()
            assert keypad.quiet() and display.bus.wire() == []


def test_a_key_pressed_while_closed_is_not_reported_later(i2c, keyed):
    keyed.bus.press(B)
    i2c.vm.wait_until(lambda: keyed.bus.chip().keys_pending)
    keyed.bus.press()
    with Keypad(i2c.vm) as keypad:
        assert keypad.quiet()
        tap(keyed.bus, keypad, A)


def test_keys_outlast_resyncs_darkness_and_a_power_cut(i2c, keyed):
    i2c.tolerated = {"ignored"}
    keyed.echo(42)
    keyed["resync_ms"] = 100
    with Keypad(i2c.vm) as keypad:
        keyed["brightness"] = 0
        tap(keyed.bus, keypad, A)
        keyed["brightness"] = 16
        keyed.bus.control("power", 0x70, "cycle")
        tap(keyed.bus, keypad, B)
    i2c.vm.wait_until(lambda: keyed.bus.shown() == lit("  42"))


def test_a_passing_nak_does_not_release_a_held_key(i2c, keyed):
    with Keypad(i2c.vm) as keypad:
        keyed.bus.press(A)
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
        keyed.bus.control("nak", "transfer", 1)
        i2c.vm.wait_until(lambda: keyed.bus.counts().failed)
        assert keypad.quiet()


@pytest.mark.checked
def test_no_key_sticks_in_an_outage_and_keys_work_after_it(i2c, keyed):
    with Keypad(i2c.vm) as keypad:
        keyed.bus.press(A)
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
        keyed.bus.control("dead", "on")
        assert keypad.events(1) == [(BUTTON_0, RELEASE)]
        keyed.bus.clear()
        start = i2c.vm.now()
        i2c.vm.sleep(0.5)
        assert keyed.bus.counts().transfers < 10 + 50 * (i2c.vm.now() - start)
        keyed.bus.control("dead", "off")
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
        keyed.bus.press()
        assert keypad.events(1) == [(BUTTON_0, RELEASE)]
    assert len(i2c.messages()) <= 2


@pytest.mark.checked
def test_the_display_may_go_while_a_key_is_held(i2c, keyed):
    with Keypad(i2c.vm) as keypad:
        keyed.bus.press(A)
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
        i2c.vm.write("/sys/bus/i2c/drivers/ht16k33_seg/unbind", keyed.bus.client())
        with refused(errno.ENODEV):
            keypad.file.read()


@pytest.mark.needs("OF_OVERLAY")
def test_autorepeat_can_be_turned_off(i2c):
    display = wired(i2c, more="linux,no-autorepeat;")
    with Keypad(i2c.vm) as keypad:
        display.bus.press(A)
        assert keypad.events(1) == [(BUTTON_0, PRESS)]
        assert keypad.events(1, repeats=True, timeout=0.4) == []


@pytest.mark.parametrize("adapter", ADAPTERS[1:])
def test_keys_need_an_adapter_that_reads_six_bytes_at_once(i2c, adapter):
    bus = i2c.bus(adapter=adapter)
    result = i2c.modprobe(f"modprobe ht16k33_seg bus=1 keymap={PARAMETER}")
    if adapter == "smbus-block":
        with Keypad(i2c.vm) as keypad:
            tap(bus, keypad, D)
    else:
        assert result.status != 0 and "key" in i2c.messages()[0]


def test_without_a_keymap_there_is_no_input_device(i2c, display):
    assert "ht16k33" not in i2c.vm.read("/proc/bus/input/devices")


@pytest.mark.parametrize("keymap", ["30,768", "30,-1", "30,a", ",".join(["30"] * 40), "0,0"],
                         ids=["code", "negative", "word", "too many", "no key"])
def test_a_bad_keymap_fails_the_load(i2c, keymap):
    bus = i2c.bus()
    assert i2c.modprobe(f"modprobe ht16k33_seg bus=1 keymap={keymap}").status != 0
    assert "keymap" in i2c.messages()[0] and bus.dark()


@pytest.mark.parametrize("properties", [
    "linux,keymap = <0x0d00001e>;", "linux,keymap = <0x0003001e>;", "linux,keymap = <0x300>;",
    "linux,keymap = <0x0200001e>; keypad,num-rows = <2>;",
    "linux,keymap = <0x1e>; keypad,num-columns = <4>;",
    "linux,keymap = <0x0c00001e>; interrupts = <0 4>;",
    "linux,keymap = <%s>;" % ("0x1e " * 40),
], ids=["row", "column", "code", "past num-rows", "num-columns", "on the INT pin", "too many"])
@pytest.mark.needs("OF_OVERLAY")
def test_a_bad_keymap_fails_the_probe(i2c, properties):
    bus = i2c.node("7seg", f"{COMPATIBLE} {properties}")
    assert not i2c.vm.exists("/dev/linedisp") and bus.dark()
    assert re.search("keymap|keypad,num", i2c.messages()[0])

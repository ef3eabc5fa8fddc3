# SPDX-License-Identifier: GPL-2.0-only
"""The same nodes and scripts with the kernel's ht16k33 and with ours: docs/kernel-driver.md."""

import struct

import pytest
from lib.display import Attributes, Display
from lib.evdev import BUTTON_0, BUTTON_1, PRESS, RELEASE, REPEAT, Keypad
from lib.seg7 import lit

pytestmark = pytest.mark.needs("OF_OVERLAY", "HT16K33")

KERNELS, OURS = "ht16k33", "ht16k33_seg"
SEG7 = 'compatible = "adafruit,3108", "holtek,ht16k33";'
SEG14 = 'compatible = "adafruit,3130", "holtek,ht16k33";'
BARE = 'compatible = "holtek,ht16k33"; refresh-rate-hz = <50>;'
KEYPAD = """interrupts = <0 4>; debounce-delay-ms = <25>; keypad,num-rows = <12>;
    keypad,num-columns = <2>; linux,keymap = <0x02000100 0x0b010101>;"""
LED = 'led { color = <1>; function = "backlight"; };'
DEVICE = "/sys/bus/i2c/devices/1-0070"
FBIOGET_VSCREENINFO, FBIOGET_FSCREENINFO, FBIOBLANK = 0x4600, 0x4602, 0x4611


@pytest.fixture(params=[KERNELS, OURS])
def driver(request, i2c):
    if request.param == KERNELS:
        # It clears the RAM before it starts the oscillator, and never waits for that.
        i2c.tolerated = {"ignored", "early", "noise"}
    return request.param


def expect(bus, observe, value):
    """The kernel's driver returns before the chip has the frame."""
    __tracebackhide__ = True
    bus.vm.wait_until(lambda: observe() == value, repr(value), timeout=20)


def play(bus, script):
    """Run each shell command, and wait for its picture."""
    bus.vm.sleep(0.01)
    for command, shown in script:
        bus.vm.sh(f"cd {DEVICE}/linedisp.0 && {command}")
        expect(bus, bus.shown, shown)


def draw(bus, driver, write, ram):
    """The kernel's driver loses what is written during a transfer, so it gets further tries."""
    def arrives():
        for picture in (bytes(byte ^ 0xFF for byte in ram), ram):
            write(picture)
            bus.vm.sleep(0.1)
        return bus.chip().ram == ram

    if driver == KERNELS:
        bus.vm.wait_until(arrives, repr(ram), timeout=20)
    else:
        write(ram)
        expect(bus, lambda: bus.chip().ram, ram)


def test_a_script_for_seven_segments(i2c, driver):
    bus = i2c.node("7seg", f"{SEG7} default-brightness-level = <6>;", driver=driver)
    play(bus, [
        ("echo 1234 > message", lit("1234")),
        ("printf ACEF > message && test $(cat message) = ACEF", lit("ACEF")),
        ("echo '-5  ' > message", lit("-5  ")),
        ("echo > message", lit("    ")),
        ("test $(cat scroll_step_ms) = 500 && echo 0 > scroll_step_ms && echo 5678AC > message",
         lit("5678")),
        ("tr '\\155' '\\001' < map_seg7 > /tmp/map && cat /tmp/map > map_seg7 && "
         "echo 5555 > message", "01 01 01 01"),
    ])
    assert bus.chip().duty == 6


def test_a_script_for_fourteen_segments(i2c, driver):
    bus = i2c.node("14seg", SEG14, driver=driver)
    play(bus, [
        ("echo ABCD > message", "F7 128F 39 120F"),
        ("echo 'X*1 ' > message", "2D00 3F00 406 00"),
        ("tr '\\367' '\\001' < map_seg14 > /tmp/map && cat /tmp/map > map_seg14 && "
         "echo CACA > message", "39 01 39 01"),
    ])


def test_scrolling(i2c, driver):
    bus = i2c.node("7seg", SEG7, driver=driver)
    play(bus, [("echo 0 > scroll_step_ms && echo 1234A > message", lit("1234"))])
    bus.clear()
    Attributes(i2c.vm, f"{DEVICE}/linedisp.0")["scroll_step_ms"] = 40
    for window in ("234A", "34A1" if driver == KERNELS else "34A ", "1234"):
        expect(bus, lambda: lit(window) in [view.shown for view in bus.history()], True)


# text, what the kernel's driver shows, what ours shows
DIFFERENCES = [
    ("1.23", "06 10 5B 4F", lit(" 1.23")),
    ("12:34", "06 5B 48 4F", lit("12:34")),
    ("B8D0", lit("8800"), lit("b8d0")),
    ("12345", lit("1234"), lit("----")),
]
# The kernel's driver repeats short text, or pads it in the versions that have num_chars.
REPEATED = [("42", lit("4242"), lit("  42")), ("AC", lit("ACAC"), lit("AC  "))]
PADDED = [("42", lit("42  "), lit("  42")), ("AC", lit("AC  "), lit("AC  "))]


def test_deliberate_differences(i2c, driver):
    bus = i2c.node("7seg", SEG7, driver=driver)
    cases = DIFFERENCES + (PADDED if i2c.vm.exists(f"{DEVICE}/linedisp.0/num_chars") else REPEATED)
    play(bus, [(f"echo 0 > scroll_step_ms && echo {text} > message",
                kernels if driver == KERNELS else ours) for text, kernels, ours in cases])
    i2c.vm.write(f"{DEVICE}/driver/unbind", bus.client())
    assert bus.dark() == (driver == OURS)


def test_key_events(i2c, driver):
    bus = i2c.node("7seg", SEG7 + KEYPAD, driver=driver)
    with Keypad(i2c.vm) as keypad:
        bus.press((2, 0))
        assert keypad.events(2, repeats=True) == [(BUTTON_0, PRESS), (BUTTON_0, REPEAT)]
        for held, event in [([(2, 0), (11, 1)], (BUTTON_1, PRESS)),
                            ([(11, 1)], (BUTTON_0, RELEASE)), ([], (BUTTON_1, RELEASE))]:
            bus.press(*held)
            assert keypad.events(1) == [event]
        assert keypad.scan_codes == ([] if driver == KERNELS else [4, 23, 4, 23])
    assert bus.chip().pin == "int-high"


@pytest.mark.checked
def test_the_led_node(i2c, driver):
    bus = i2c.node("7seg", f"{SEG7} default-brightness-level = <6>; {LED}", driver=driver)
    led = Attributes(i2c.vm, "/sys/class/leds/auxdisplay:red:backlight")
    assert (led["brightness"], led["max_brightness"]) == ("6", "16")
    for level in (0, 16, 1):
        led["brightness"] = level
        expect(bus, lambda: bus.chip().duty, level)
    led["trigger"] = "timer"
    expect(bus, lambda: bus.chip().blink_ms, 1000)
    led["delay_on"] = led["delay_off"] = 1000
    expect(bus, lambda: bus.chip().blink_ms, 1000 if driver == KERNELS else 2000)


def test_a_default_trigger(i2c, driver):
    bus = i2c.node("7seg", SEG7 + 'led { linux,default-trigger = "heartbeat"; };', driver=driver)
    bus.clear()
    expect(bus, lambda: {view.duty for view in bus.history()}, {0, 16})


def test_too_high_a_default_brightness_means_the_most(i2c, driver):
    bus = i2c.node("7seg", f"{SEG7} default-brightness-level = <255>;", driver=driver)
    assert bus.chip().duty == 16


@pytest.mark.checked
def test_the_framebuffer_of_a_bare_node_is_the_chips_ram(i2c, driver):
    bus = i2c.node("16x8", BARE, driver=driver)
    with i2c.vm.open("/dev/fb0") as fb:
        fixed = fb.ioctl(FBIOGET_FSCREENINFO, bytes(80))
        assert fixed[:8] == b"ht16k33\0"
        assert struct.unpack_from("<I", fixed, 36) + struct.unpack_from("<I", fixed, 48) == (1, 16)
        assert struct.unpack_from("<7I", fb.ioctl(FBIOGET_VSCREENINFO, bytes(160))) == \
            (16, 8, 16, 8, 0, 0, 1)

        def write(picture):
            fb.seek(0)
            assert fb.write(picture + b"beyond") == 16

        draw(bus, driver, write, b"\xff" * 16)
        draw(bus, driver, write, bytes(range(1, 17)))
        mapping = fb.mmap(4096)
        draw(bus, driver, lambda picture: mapping.write(3, picture[3:4]),
             bytes([1, 2, 3, 0x81, *range(5, 17)]))
        mapping.close()


@pytest.mark.checked
def test_the_backlight_of_a_bare_node(i2c, driver):
    bus = i2c.node("16x8", f"{BARE} default-brightness-level = <6>;", driver=driver)
    backlight = Attributes(i2c.vm, "/sys/class/backlight/ht16k33-bl")
    assert [backlight[name] for name in ("brightness", "max_brightness", "type")] == \
        ["6", "16", "raw"]
    for name, value, duty in (("brightness", 9, 9), ("bl_power", 4, 0), ("bl_power", 0, 9)):
        backlight[name] = value
        expect(bus, lambda: bus.chip().duty, duty)
    with i2c.vm.open("/dev/fb0") as fb:
        for mode, duty in ((0, 9), (4, 0), (0, 9)):
            fb.ioctl(FBIOBLANK, mode)
            expect(bus, lambda: bus.chip().duty, duty)


def test_a_bare_node_with_an_led_has_no_backlight(i2c, driver):
    i2c.node("16x8", BARE + LED, driver=driver)
    assert i2c.vm.exists("/dev/fb0") and not i2c.vm.exists("/sys/class/backlight/ht16k33-bl")


def test_a_bare_node_shows_text_too_and_its_backlight_follows(i2c):
    display = i2c.node_display("16x8", BARE)
    display.echo("L")
    display["brightness"] = 4
    assert display.bus.rows()[6][:3] == "111"
    assert i2c.vm.read("/sys/class/backlight/ht16k33-bl/actual_brightness") == "4\n"


def test_a_second_bare_node_has_a_backlight_of_its_own(i2c):
    first = i2c.node("16x8", BARE)
    i2c.vm.add_nodes("""second-bus { #address-cells = <1>; #size-cells = <0>;
        display@70 { reg = <0x70>; %s }; };""" % BARE)
    second = i2c.bus("16x8", nr=2, node="/second-bus")
    i2c.vm.write("/sys/class/backlight/ht16k33-bl-2-0070/brightness", "3")
    expect(second, lambda: second.chip().duty, 3)
    assert first.chip().duty == 16

    with i2c.vm.open("/dev/fb1") as fb:
        for mode, duty in ((0, 3), (4, 0), (0, 3)):
            fb.ioctl(FBIOBLANK, mode)
            i2c.vm.sleep(0.1)
            assert (first.chip().duty, second.chip().duty) == (16, duty)


def test_with_both_loaded_a_device_can_be_handed_over(i2c):
    i2c.tolerated = {"ignored", "early", "noise"}
    bus = i2c.node("7seg", SEG7, driver=KERNELS)
    i2c.load(OURS)
    assert not i2c.vm.exists("/dev/linedisp")
    i2c.vm.write(f"/sys/bus/i2c/drivers/{KERNELS}/unbind", "1-0070")
    i2c.vm.write(f"/sys/bus/i2c/drivers/{OURS}/bind", "1-0070")
    Display(i2c.vm).echo("12:34")
    assert bus.shown() == lit("12:34")


def test_a_blacklist_chooses_the_driver(i2c, driver):
    bus = i2c.node("7seg", SEG7)
    i2c.rmmod()
    i2c.unload.add(driver)
    i2c.vm.sh(f"""mkdir -p /etc/modprobe.d
        echo blacklist {OURS if driver == KERNELS else KERNELS} > /etc/modprobe.d/linedisp.conf
        modprobe -b $(cat {DEVICE}/modalias); rm -r /etc/modprobe.d""")
    assert i2c.vm.exists(f"/sys/bus/i2c/drivers/{driver}/{bus.client()}")

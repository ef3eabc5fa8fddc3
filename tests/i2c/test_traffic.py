# SPDX-License-Identifier: GPL-2.0-only
"""What goes on the wire, and how often the core wakes."""

import random

import pytest
from lib.i2c_cost import least
from lib.seg7 import lit


def count(vm, numbers):
    vm.put("/tmp/numbers", "".join(f"{number}\n" for number in numbers))
    vm.sh("paced_write /dev/linedisp /tmp/numbers 5 0")


@pytest.mark.parametrize("adapter", ["i2c", "smbus-block"])
def test_counting_takes_at_most_3_3_bytes_an_update(i2c, adapter):
    display = i2c.display(adapter=adapter)
    count(i2c.vm, range(1000, 1200))
    assert display.bus.shown() == lit("1199")
    assert 200 * 3 <= display.bus.counts().bytes <= 200 * 3.3


def test_the_same_again_costs_nothing(display):
    display.echo("12.34")
    display.bus.clear()
    display.echo("12.34")
    display.echo("12,34")
    display["segments"] = display["segments"]
    for name in ("brightness", "blink_rate", "align", "rotate"):
        display[name] = display[name]
    assert display.bus.counts().bytes == 0


def test_a_setting_costs_one_command(display):
    display["brightness"] = 4
    display["blink_rate"] = 2
    assert display.bus.sent() == ["E3", "83"]


def test_any_change_takes_the_fewest_bytes(i2c):
    display = i2c.display("14seg-8")
    chance = random.Random(1)
    ram = bytes(16)
    for _ in range(30):
        old, ram = ram, bytes(chance.randrange(128) if chance.random() < 0.3 else byte
                              for byte in ram)
        display.bus.clear()
        display["segments"] = " ".join(ram[at:at + 2][::-1].hex() for at in range(0, 16, 2))
        assert display.bus.chip().ram == ram
        assert display.bus.counts().bytes <= sum(least(old, ram))


def test_only_the_chip_that_changes_is_addressed(i2c):
    display = i2c.display("7seg", (0x70, 0x71))
    display.echo("1")
    assert [(message.addr, message.data) for message in display.bus.wire()] == \
        [(0x71, b"\x08\x06")]


@pytest.mark.needs("DEBUG_FS")
def test_still_text_costs_no_wake_up(i2c, display):
    display.echo("this one scrolls")
    display.echo("12:34")
    display.bus.clear()
    before = display.stats()
    i2c.vm.sleep(1.1)
    assert (display.stats(), display.bus.counts().transfers) == (before, 0)


@pytest.mark.needs("DEBUG_FS")
def test_resyncs_are_unseen_and_the_only_wake_ups(i2c, display):
    display.echo("12:34")
    display["brightness"] = 5
    display["blink_rate"] = 1
    display.bus.clear()
    start = i2c.vm.now()
    display["resync_ms"] = 100
    before = display.stats()
    i2c.vm.wait_until(lambda: display.stats()["resyncs"] >= before["resyncs"] + 4)
    after = display.stats()
    assert after["wakeups"] - before["wakeups"] <= after["resyncs"] - before["resyncs"] + 1
    assert after["resyncs"] - before["resyncs"] <= (i2c.vm.now() - start) / 0.1 + 1
    assert display.bus.sent()[:5] == \
        ["21", "A0", "00 06 00 5B 00 02 00 4F 00 66" + " 00" * 7, "E4", "85"]
    assert (display.bus.history(), display.bus.chip().restarts) == ([], 1)

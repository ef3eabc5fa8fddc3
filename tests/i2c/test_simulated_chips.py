# SPDX-License-Identifier: GPL-2.0-only
"""The simulated IS31FL3731, IS31FL3730 and TM1650, when driven by i2c-tools alone."""

import errno

import pytest
from lib import sim_i2c
from lib.display import refused

HD_MASK = "7F " * 17 + "00"
RUN = ("FD 0B", "0A 01")
MICRODOT_SET_UP = ("00 18", "0D 0E", "19 7F")


def write(addr, *messages):
    """Arguments for i2ctransfer that send each message, given in hex."""
    return " ".join(f"w{len(words)}@{addr:#x} " + " ".join(f"0x{word}" for word in words)
                    for words in map(str.split, messages))


def transfer(bus, *arguments):
    """Returns what was read, in hex."""
    return bus.vm.sh(f"i2ctransfer -y 1 {' '.join(arguments)}").replace("0x", "").upper().strip()


def send(bus, *messages):
    transfer(bus, write(bus.chip().addr, *messages))


def frame(page, mask=HD_MASK, pwm="00"):
    return f"FD {page:02X}", f"00 {mask} {'00 ' * 18} {f'{pwm} ' * 144}"


def grids(ram):
    return " ".join(write(0x34 + grid, byte) for grid, byte in enumerate(ram.split()))


def lit(bus):
    return {(x, y) for y, row in enumerate(bus.rows()) for x, dot in enumerate(row) if dot == "1"}


def take_faults(bus):
    faults = {name.split()[1]: count for name, count in bus.faults().items()}
    bus.control("clear", "faults")
    return faults


def picture(bus):
    return bus.vm.read(f"{sim_i2c.PROC}/picture").splitlines()


@pytest.mark.parametrize("board, found", [
    ("scroll-phat-hd", "74"), ("is31fl3731-11x7", "75"), ("scroll-phat", "60"),
    ("microdot", "61 62 63"), ("tm1650-4digit", "24 25 26 27 34 35 36 37")])
def test_a_board_answers_on_its_own_addresses(i2c, board, found):
    bus = i2c.bus(board, (0,))
    assert [word for word in i2c.vm.sh("i2cdetect -y -q 1").split()
            if len(word) == 2 and word != "--"] == found.split()
    assert bus.dark()


def test_a_board_that_does_not_fit_adds_no_chip(i2c):
    bus = i2c.bus("scroll-phat", (0x61,))
    for code, command in ((errno.EEXIST, "plug 0x61 microdot"), (errno.EINVAL, "keys 0x61 1"),
                          (errno.EINVAL, "plug 0x70 scroll-phat-hd")):
        with refused(code):
            bus.control(*command.split())
    assert len(bus.chips()) == 1


# IS31FL3731

@pytest.mark.parametrize("board, mask, corner, inner", [
    ("scroll-phat-hd", HD_MASK, "AA", "2E"),
    ("is31fl3731-11x7", "7F " * 11 + "00 " * 7, "2A", "60"),
    ("charlieplex-16x9", "FF " * 18, "24", "4D"),
    ("charlieplex-bonnet", "00 00 " + "FF " * 16, "3B", "51"),
    ("charlieplex-wing", "FE 00 " + "FE 7F " * 7 + "00 00", "2B", "8E"),
], ids=lambda value: value if "-" in value else "")
def test_is31fl3731_wiring(i2c, board, mask, corner, inner):
    bus = i2c.bus(board)
    send(bus, *frame(0, mask), f"{corner} FF", f"{inner} 07", *frame(1, mask, "01"), *RUN)
    assert lit(bus) == {(0, 0), (9, 2)}
    levels = bus.levels()
    assert (levels[0][0], levels[2][9]) == (255, 7)
    assert picture(bus) == [f"levels {len(levels[0])} {len(levels)}",
                            *(" ".join(map(str, row)) for row in levels)]
    send(bus, "01 01")
    assert {level for row in bus.levels() for level in row} == {1}


@pytest.mark.parametrize("messages, faults", [
    ((*frame(0), *RUN, "01 01"), {"noise": 1, "unfitted": 1}),
    ((f"00 {HD_MASK}", *RUN), {"noise": 1}),
    (("00" + " 00" * 18, *RUN), {}),
    ((*frame(0, "FF " * 18), *RUN), {"unfitted": 1}),
    ((*frame(0), *RUN, "FD 00", "24 01"), {"torn": 1}),
    ((*frame(0, pwm="01"), *RUN, "FD 00", "00 00"), {"torn": 1}),
    ((*frame(0), *RUN, *frame(0), *frame(1, pwm="01"), "FD 0B", "01 01"), {}),
    ((*frame(0), *frame(1), *RUN, "05 20", "01 01", "FD 00", "24 01"), {"torn": 1}),
    (("FD 08", "FD 00 00", "B3 00 00"), {"forbidden": 3}),
    (("FD 0B", "00 08", "01 08", "05 08", "06 01", "09 10", "0C 00 00"), {"forbidden": 6}),
    (("FD 0B", "00" + " 00" * 13), {}),
], ids=["another frame", "PWM unwritten", "PWM unused", "all enabled", "PWM torn", "mask torn",
        "flipped", "common PWM torn", "registers", "modes", "cleared"])
def test_is31fl3731_faults(i2c, messages, faults):
    bus = i2c.bus("scroll-phat-hd")
    send(bus, *messages)
    assert take_faults(bus) == faults


def test_is31fl3731_frames_can_be_read_only_while_it_is_shut_down(i2c):
    bus = i2c.bus("scroll-phat-hd")
    reads = write(0x74, "FD 00", "24"), "r1", write(0x74, "FD 0B", "0A"), "r1"
    assert transfer(bus, write(0x74, *frame(0, pwm="12")), *reads).split() == ["12", "00"]
    assert len(bus.wire()[1].data) == 181 and not bus.faults()
    assert transfer(bus, write(0x74, "0A 01"), *reads).split() == ["FF", "01"]
    transfer(bus, write(0x74, "0C"), "r2")
    assert take_faults(bus) == {"reads": 1, "forbidden": 1}


def test_is31fl3731_loses_everything_with_its_power(i2c):
    bus = i2c.bus("scroll-phat-hd")
    send(bus, *frame(0, pwm="01"), *RUN)
    bus.control("brownout", "byte", 2)
    assert i2c.vm.run("i2cset -y 1 0x74 1 0").status != 0
    chip = bus.chip()
    assert (chip.running, chip.page, any(chip.functions), all(chip.ram)) == (0, 0, False, True)
    assert [view.duty for view in bus.history()] == [1, 0]


# IS31FL3730

def test_the_scroll_phat_shows_nothing_before_an_update(i2c):
    bus = i2c.bus("scroll-phat")
    send(bus, "00 03", "01 00 00 02" + " 00" * 7 + " 10")
    assert bus.dark()
    send(bus, "0C FF")
    assert lit(bus) == {(2, 1), (10, 4)}
    send(bus, "01 01" + " 00" * 10 + " FF")
    assert picture(bus) == ["pixels 11 5 255 1", "1" + "0" * 10] + ["0" * 11] * 4
    bus.clear()
    send(bus, "19 01", "19 C0", "00 83", "00 03", "FF 00")
    assert [view.duty for view in bus.history()] == [1, 128, 0, 128, 0]


def test_microdot_wiring(i2c):
    bus = i2c.bus("microdot")
    transfer(bus, write(0x63, *MICRODOT_SET_UP, "0E 7F 09 09 01 01 00 00 00", "07 80", "0C 01"),
             write(0x61, *MICRODOT_SET_UP, "01 1F 01 01 07 01 01 01 00", "15 40", "0C 01"))
    letter = ["11111", "10000", "10000", "11100", "10000", "10000", "10000"]
    assert picture(bus) == ["pixels 30 7 253 1", *(row + "0" * 20 + row for row in letter),
                            "points 0 1 0 0 1 0"]
    assert bus.points() == "010010"


@pytest.mark.parametrize("board, messages, faults", [
    ("scroll-phat", ("0B 01 00",), {"mode": 1}),
    ("scroll-phat", ("00 03", "0B 01 00 01"), {"current": 1}),
    ("scroll-phat", ("1A 00", "19 00 00", "00 07", "00 10", "0D 0F"), {"forbidden": 5}),
    ("microdot", ("0D 0E", "0E 01", "0C 00"), {"mode": 1}),
    ("microdot", ("00 18", "0E 01", "0C 00"), {"current": 1}),
])
def test_is31fl3730_faults(i2c, board, messages, faults):
    bus = i2c.bus(board)
    send(bus, *messages)
    assert take_faults(bus) == faults
    assert bool(lit(bus)) == ("current" in faults)


def test_is31fl3730_cannot_be_read(i2c):
    bus = i2c.bus("scroll-phat")
    assert i2c.vm.run("i2cget -y 1 0x60").status != 0
    assert take_faults(bus) == {"reads": 1}


# TM1650

@pytest.mark.parametrize("board, ram, shown", [
    ("4digit", "86 DB CF E6", "86 DB CF E6"),
    ("xy-clock", "06 5B CF E6", "06 5B : 4F 66"), ("xy-clock", "86 5B 4F 66", "06 5B CF 66"),
    ("303wifilc01", "84 BB AE C6", "06 5B : 4F 66"),
    ("303wifilc01", "84 AF 6E A5", "06 4F : 6D 87"),
])
def test_tm1650_wiring(i2c, board, ram, shown):
    bus = i2c.bus(f"tm1650-{board}")
    transfer(bus, grids(ram), write(0x24, "11", "71", "01", "05", "01"))
    assert bus.shown() == shown
    assert [view.duty for view in bus.history()] == [1, 7, 8, 0, 8]
    assert picture(bus)[0] == "digits 4 7"


@pytest.mark.parametrize("arguments, faults", [
    ((grids("00 00 00"), write(0x24, "01")), {"noise": 1}),
    ((grids("00 00 00 00"), write(0x24, "01", "00", "01")), {"noise": 1}),
    ((grids("00 00 00 00"), write(0x24, "09")), {"mode": 1}),
    ((write(0x34, "00 00"), write(0x25, "00"), write(0x24, "02", "80")), {"forbidden": 4}),
    (("r1@0x24 r1@0x34 r2@0x27",), {"forbidden": 3}),
    (("r1@0x27",), {"key_reads": 1}),
], ids=["a grid unwritten", "after an off", "no points", "writes", "reads", "keys while off"])
def test_tm1650_faults(i2c, arguments, faults):
    bus = i2c.bus("tm1650-4digit")
    transfer(bus, *arguments)
    assert take_faults(bus) == faults


def test_tm1650_reports_one_key_and_keeps_its_code_after_the_release(i2c):
    bus = i2c.bus("tm1650-4digit")
    assert transfer(bus, grids("00 00 00 00"), write(0x24, "01"), "r1@0x27") == "2E"
    for keys, code in ((((6, 3),), "77"), ((), "37"), (((2, 0), (0, 1)), "45"),
                       (((0, 2), (1, 2), (0, 0)), "7E")):
        bus.press(*keys)
        i2c.vm.sleep(0.08)
        assert transfer(bus, "r1@0x27") == code

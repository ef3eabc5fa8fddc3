# SPDX-License-Identifier: GPL-2.0-only
"""Every way to wire bare digits gives the right light, and no other."""

import itertools
import re
import statistics

import pytest
from lib.digits import ever_lit, lengths, watch
from lib.sim_gpio import DIRECT, NODE, ONE_595, SPI, TWO_595S, SimDisplay, tree, words

pytestmark = pytest.mark.realtime

FRAME_NS = 10**7
# Each segment is lit on some digit and dark on another.
PATTERNS = [0x86, 0x5B, 0x4F, 0xE6]
CHOICES = dict(common=("cathode", "anode"), resistors=("segments", "digits"),
               invert_segments=(0, 1), invert_digits=(0, 1), num_segments=(7, 8))
COMBINATIONS = [dict(zip(CHOICES, values)) for values in itertools.product(*CHOICES.values())]
# Any two choices meet in all four ways.
SOME_COMBINATIONS = [COMBINATIONS[int(bits, 2)]
                     for bits in ("00000", "11110", "11001", "10101", "01011", "00111")]
BASES = {
    "direct": (DIRECT, NODE), "one-595": (ONE_595, NODE), "one-595-spi": (ONE_595, SPI),
    "two-595s": (TWO_595S, NODE), "two-595s-spi": (TWO_595S, SPI),
    "digits-first": (TWO_595S | dict(sr_digits_first=1), NODE),
    "digits-first-spi": (TWO_595S | dict(sr_digits_first=1), SPI),
}


def even_share(fields, slots):
    """The part of its time for which a field is lit, which must be the same for all."""
    usual = statistics.median(field.length_ns for field in fields)
    # An interrupt may hold up any one edge.
    errors = [min(abs(field.length_ns / usual - 1) for field in fields if field[2:] == lines)
              for lines in {field[2:] for field in fields}]
    assert len(errors) == slots and max(errors) < 0.03
    return usual * slots / FRAME_NS


def devices(vm, bus):
    """The displays' devices, in the order of their nodes."""
    listing = vm.sh(f"cd {bus}/devices; grep 'OF_FULLNAME=.*/display' */uevent").splitlines()
    listing.sort(key=lambda line: list(map(int, re.findall(r"\d+", line.partition("=")[2]))))
    return [line.partition("/")[0] for line in listing]


def judge(display, wiring):
    sim = display.sim
    segments = wiring["num_segments"]
    slots = segments if wiring["resistors"] == "digits" else len(PATTERNS)
    expected = [pattern & (1 << segments) - 1 for pattern in PATTERNS]
    if "digits" in wiring:
        assert ever_lit(sim) == [0] * 4, "lit during the probe"

    display["segments"] = " ".join(f"{pattern:x}" for pattern in expected)
    bright = watch(sim, 0.03)
    assert ever_lit(sim) == expected
    assert 0.5 < even_share(bright, slots) <= 1

    display["brightness"] = 128
    dim = watch(sim, 0.03)
    assert ever_lit(sim) == expected
    assert 0.18 < even_share(dim, slots) < even_share(bright, slots) * 0.75


def judge_each(sim, base, via, combinations):
    vm, wirings = sim.vm, [base | combination for combination in combinations]
    bus = f"/sys/bus/{'spi' if via == SPI else 'platform'}"
    vm.add_nodes(tree(wirings, via))
    sim.load()
    vm.sh(f"echo 0 >{bus}/drivers_autoprobe; modprobe seg_mux; echo 1 >{bus}/drivers_autoprobe")
    for device, wiring in zip(devices(vm, bus), wirings, strict=True):
        print(words(wiring))
        if "segments" in wiring:
            wiring["segments"] = wiring["segments"][:wiring["num_segments"]]
        sim.wire(wiring)
        vm.write(f"{bus}/drivers/seg_mux/bind", device)
        judge(SimDisplay(sim), wiring)
        vm.write(f"{bus}/drivers/seg_mux/unbind", device)
        assert watch(sim) == [] and ever_lit(sim) == [0] * 4
        assert (sim.state().claimed, sim.violations()) == (0, {})


@pytest.mark.needs("OF", "SPI")
@pytest.mark.parametrize("name", list(BASES)[:5])
def test_every_pair_of_choices(sim, name):
    judge_each(sim, *BASES[name], SOME_COMBINATIONS)


@pytest.mark.slow
@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("name", BASES)
def test_every_combination(sim, name):
    judge_each(sim, *BASES[name], COMBINATIONS)


@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("sleeping", [False, True], ids=["timer", "thread"])
@pytest.mark.parametrize("wiring", [
    DIRECT | COMBINATIONS[0] | dict(segments=range(2, 9), invert_digits=1),
    ONE_595 | COMBINATIONS[-1] | dict(invert_digits=0, num_segments=7),
    TWO_595S | COMBINATIONS[1] | dict(common="anode", sr_digits_first=1),
], ids=["direct", "one-595", "two-595s"])
def test_module_parameters_describe_the_same(sim, wiring, sleeping):
    judge(sim.start(wiring, sleeping=sleeping), wiring)


@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("count", [1, 2, 5, 8])
def test_any_number_of_digits(sim, count):
    display = sim.start(DIRECT, digits=range(10, 10 + count))
    display.echo("12345678"[:count])
    assert display["num_chars"] == str(count)
    assert sim.digits() == [0x06, 0x5B, 0x4F, 0x66, 0x6D, 0x7D, 0x07, 0x7F][:count]
    for length_ns in lengths(watch(sim)).values() if count > 1 else []:
        assert length_ns == pytest.approx(FRAME_NS / count, rel=0.1)


@pytest.mark.smoke
def test_the_common_board_of_eight_digits(sim):
    display = sim.start(TWO_595S, num_digits=8, common="anode",
                        digit_order=(4, 5, 6, 7, 0, 1, 2, 3))
    display.echo("1234.5678")
    assert sim.shown() == "06 5B 4F E6 6D 7D 07 7F"
    display["hex0"] = 0x1BEE
    assert sim.shown() == "06 5B 4F E6 06 7C 79 79"


def test_without_a_point_line_a_point_takes_a_cell(sim):
    sim.start(DIRECT, segments=range(2, 9), message="1.5")
    assert sim.shown() == "00 06 08 6D"

# SPDX-License-Identifier: GPL-2.0-only
"""The clocks and bits that go to HT1632C panels."""

import re

import pytest
from lib import panels, sigrok
from lib.panels import ONE_CHIP, SURE_BESIDE_SPI, filled, noise, ways, with_pixels
from lib.sim_gpio import SPI, SPI_EXACT, SURE

HEADER, NIBBLE = 10, 4


def cost(display, picture):
    """The WR clocks and select clocks that it takes to show this."""
    display.sim.reset()
    display.draw(picture)
    assert display.sim.rows() == picture
    state = display.sim.state()
    return state.wr_clocks, state.select_clocks


def decoded(vcd, clock, data, directory, select=None):
    """The bits that sigrok finds on rising edges; with a select line, those of each frame."""
    wires = f"clk=gpio{clock}:mosi=gpio{data}:cpol=1:cpha=1:wordsize=1"
    if not select:
        return "".join(word[1] for word in sigrok.decode(vcd, directory, f"spi:{wires}",
                                                         "spi=mosi-data"))
    return ["".join(word[1] for word in frame.split())
            for frame in sigrok.spi_frames(vcd, directory, f"{wires}:cs=gpio{select}")]


@pytest.mark.parametrize("count", [1, pytest.param(3, marks=pytest.mark.slow), 8])
def test_clock_counts(sim, count):
    display = panels.start(sim, SURE, panels=count)
    walk = 4 * count + 1
    for picture in (filled(display, 3), *(noise(display, seed) for seed in range(2))):
        wr, select = cost(display, picture)
        assert wr <= 1064 * count and select <= walk

    for x, y in [(0, 0), (20, 11), (32 * count - 1, 15), (0, 0)]:
        picture = with_pixels(picture, {(x, y): int(picture[y][x]) ^ 1})
        wr, select = cost(display, picture)
        assert wr == 14 and select <= walk

    assert cost(display, picture) == (0, 0)
    assert sim.state().writes == 0


@pytest.mark.parametrize("wiring", [ONE_CHIP, SURE], ids=["line", "chain"])
def test_runs_are_merged_where_that_is_cheaper_than_a_header(sim, wiring):
    display = panels.start(sim, wiring)
    blank = filled(display)
    for gap in range(6):
        # On both boards a column is two nibbles.
        x, half = divmod(gap + 1, 2)
        display.draw(blank)
        wr, _ = cost(display, with_pixels(blank, {(0, 0): 1, (x, 4 * half): 1}))
        assert wr == HEADER + 2 * NIBBLE + min(gap * NIBBLE, HEADER)


@pytest.mark.needs("OF", "SPI")
@pytest.mark.parametrize("via, full, pixel", [(SPI_EXACT, 1064, 14), (SPI, 1088, 16)])
def test_spi_pads_only_where_it_must(sim, via, full, pixel):
    display = panels.start(sim, SURE_BESIDE_SPI, via)
    # The clock takes its idle level with a word that no chip is selected for.
    unheard = 8
    for picture, clocks in [(filled(display, 3), full),
                            (with_pixels(filled(display, 3), {(5, 6): 2}), pixel)]:
        wr, select = cost(display, picture)
        assert clocks <= wr <= clocks + unheard + 1 and select <= 5
        heard = sum(HEADER * chip.frames + NIBBLE * chip.nibbles + chip.spare_bits
                    for chip in sim.state().chips)
        assert heard == clocks


@ways("chain-spi", "lines-spi-exact", "own-select-spi")
def test_a_neighbour_on_the_spi_bus_clocks_no_stray_bit(sim, wiring, via, sleeping):
    display = panels.start(sim, wiring, via, sleeping)
    sim.control("shared_bus", 1)
    for seed in range(2):
        cost(display, noise(display, seed))


@ways("chain", "lines-spi")
def test_the_resync_is_unseen_and_the_only_traffic(sim, wiring, via, sleeping):
    display = panels.start(sim, wiring, via, sleeping)
    display.draw(noise(display, 0))
    sim.reset()
    sim.vm.sleep(11)
    assert sim.state().writes + sim.state().spi_transfers == 0
    display["resync_ms"] = 500
    sim.vm.sleep(1.2)
    display["resync_ms"] = 0
    assert all(chip.nibbles >= 128 and not chip.switches + chip.restarts
               for chip in sim.state().chips)
    assert sim.rows() == noise(display, 0)


def test_sigrok_reads_the_start_in_the_order_of_the_datasheet(sim, tmp_path):
    modprobe = sim.prepare(ONE_CHIP)
    sim.vm.sh(f"echo trace >/proc/sim_gpio/control; {modprobe};"
              "echo 0 >/sys/class/linedisp/linedisp0/resync_ms")
    sent = []
    for frame in decoded(sim.vcd(), 11, 10, tmp_path, select=8):
        if frame.startswith("100"):
            sent += [int(bits, 2) for bits in re.findall("(.{8}).", frame[3:])]
        else:
            sent.append(frame)
    # "LEDs off" comes first, for a chip that an earlier driver has left lit.
    assert sent == [0x02, 0x00, 0x20, 0x18, 0x01, 0x08, 0xAF, "101" + "0" * (7 + 4 * 64), 0x03]


def test_sigrok_reads_the_frames_and_selects_of_a_chain(sim, tmp_path):
    display = panels.start(sim, SURE, panels=3)
    picture = filled(display)
    for place, colour, chip, frame in [
        ((0, 0), 2, 0, "101 0000000 1000"), ((5, 6), 1, 0, "101 0101011 0010"),
        ((20, 11), 2, 3, "101 0001000 0001"), ((31, 15), 1, 3, "101 0111111 0001"),
        ((70, 9), 1, 10, "101 0101100 0100"),
    ]:
        picture = with_pixels(picture, {place: colour})
        sim.reset()
        sim.control("trace")
        display.draw(picture)
        vcd = sim.vcd()
        assert decoded(vcd, 11, 10, tmp_path) == frame.replace(" ", "")
        assert "0" + "1" * (chip + 1) in decoded(vcd, 7, 8, tmp_path)
        assert [number for number, state in enumerate(sim.state().chips) if state.frames] == [chip]


@pytest.mark.parametrize("link", [("posted_ns", 10**9), ("pi5", 0)], ids=["worst", "pi5"])
@pytest.mark.parametrize("wiring", [SURE, panels.TWO_CHIPS], ids=["chain", "lines"])
def test_bunched_writes_keep_their_timing_on_the_pi_5(sim, wiring, link):
    modprobe = sim.prepare(wiring | dict(message="12"), label="pinctrl-rp1")
    sim.control(*link)
    sim.vm.sh(modprobe)
    assert panels.lit_pixels(sim.rows())


@pytest.mark.parametrize("hz", [2000, 100000])
def test_speed_hz_slows_the_clock(sim, hz):
    display = panels.start(sim, ONE_CHIP, speed_hz=hz)
    cost(display, with_pixels(filled(display), {(1, 1): 1}))
    assert 10**9 / hz <= sim.state().shortest_period_ns

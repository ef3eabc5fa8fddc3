# SPDX-License-Identifier: GPL-2.0-only
"""What HT1632C panels show."""

import errno
import random

import pytest
from lib import panels
from lib.display import refused
from lib.panels import BOARDS, ONE_CHIP, filled, lit_pixels, noise, settings, ways, with_pixels
from lib.sim_gpio import NODE, PARAMETERS, SURE

CREATED_BOTH_WAYS = pytest.mark.parametrize(
    "via", [PARAMETERS, pytest.param(NODE, marks=pytest.mark.needs("OF"))])


@pytest.mark.smoke
def test_the_time_fills_a_sure_panel(sim):
    display = sim.start(dict(wr=11, data=10, cs=8, clk=7, board="sure-3216"))
    sim.vm.sh("echo 12:34 > /dev/linedisp")
    rows = sim.rows()
    columns, lines = zip(*lit_pixels(rows))
    assert max(columns) - min(columns) >= 22 and max(lines) - min(lines) >= 13
    assert rows == display.drawn()
    assert (display["font"], display["num_chars"], display["message"]) == ("seg7", "4", "12:34")
    sim.vm.sleep(2)
    assert sim.rows() == rows


def test_the_default_board_is_the_sure_3216_and_loads_in_silence(sim):
    sim.prepare(SURE)
    sim.vm.clear_log()
    sim.vm.sh("modprobe ht1632c_spi wr=11 data=10 cs=8 clk=7")
    assert sim.vm.read("/sys/class/linedisp/linedisp0/board") == "sure-3216\n"
    assert sim.vm.log() == []


@pytest.mark.parametrize("count", [1, pytest.param(8, marks=pytest.mark.slow)])
@pytest.mark.parametrize("board", BOARDS)
def test_every_board_shows_every_pixel_in_its_place(sim, board, count):
    width, height, colours = BOARDS[board]
    selects = dict(cs=range(20, 20 + count)) if colours == 1 else dict(clk=7, panels=count)
    display = panels.start(sim, ONE_CHIP | selects, board=board)
    assert (display["width"], display["height"]) == (str(width * count), str(height))
    assert ("color" in display, display["max_brightness"]) == (colours > 1, "16")
    assert sim.rows() == filled(display)
    # In 16 random pictures, no two LEDs are likely to agree throughout.
    for seed in range(16 if count == 1 else 2):
        picture = noise(display, seed)
        display.draw(picture)
        assert sim.rows() == picture
    assert settings(sim) == {(1, 8 if board == "sure-3216" else 16, 0, 0)}


@pytest.mark.parametrize("wiring", [
    ONE_CHIP | dict(cs=range(20, 28), board="sure-3216"),
    ONE_CHIP | dict(clk=7, panels=3, board="sure-2416"),
], ids=["sure-3216-by-lines", "sure-2416-by-chain"])
def test_any_board_can_be_selected_either_way(sim, wiring):
    display = panels.start(sim, wiring)
    display.draw(noise(display, 0))
    assert sim.rows() == noise(display, 0)


@ways()
def test_each_connection_shows_whole_frames_and_small_changes(sim, wiring, via, sleeping):
    display = panels.start(sim, wiring, via, sleeping)
    assert sim.rows() == filled(display)
    picture, chance = noise(display, 0), random.Random(0)
    width, height = len(picture[0]), len(picture)
    corners = [[(x, y)] for x in (0, width - 1) for y in (0, height - 1)]
    scattered = [[(chance.randrange(width), chance.randrange(height)) for _ in range(count)]
                 for count in (1, 2, 3, 5, 10, 20, 50, 100)]
    for places in [[], *corners, *scattered]:
        picture = with_pixels(picture, {(x, y): int(picture[y][x]) ^ 1 for x, y in places})
        display.draw(picture)
        assert sim.rows() == picture
        assert [chip.unknown_bits for chip in sim.state().chips if chip.unknown_bits] == []

    display["brightness"] = 3
    assert settings(sim) == {(1, 3, 0, 0)}
    display.unbind()
    assert panels.is_dark(sim)
    assert sim.state().claimed == 0


@CREATED_BOTH_WAYS
def test_settings_apply_from_the_start(sim, via):
    display = panels.start(sim, ONE_CHIP, via, pmos=1, brightness=5, message="Hi", font="5x7",
                           rotate=180)
    assert settings(sim) == {(1, 5, 0, 0)}
    turned = sim.rows()
    assert lit_pixels(turned)
    assert (display["message"], display["font"]) == ("Hi", "5x7")
    display["rotate"] = 0
    assert sim.rows() == [row[::-1] for row in reversed(turned)]


@pytest.mark.smoke
def test_brightness_is_the_duty_of_every_chip(sim):
    display = panels.start(sim, SURE, panels=2, message="8888")
    for level in range(1, 17):
        display["brightness"] = level
        assert settings(sim) == {(1, level, 0, 0)}
    with refused(errno.EINVAL):
        display["brightness"] = 17
    assert settings(sim) == {(1, 16, 0, 0)}


def test_what_is_written_in_the_dark_appears_with_the_light(sim):
    display = panels.start(sim, SURE, brightness=0)
    display.draw(noise(display, 0))
    assert [chip.switches for chip in sim.state().chips] == [0] * 4
    display["brightness"] = 1
    assert sim.rows() == noise(display, 0)
    display["brightness"] = 0
    assert panels.is_dark(sim)


@ways("chain", "lines", "chain-spi")
def test_chips_blink_in_step(sim, wiring, via, sleeping):
    display = panels.start(sim, wiring, via, sleeping, message="88")
    sim.reset()
    display["blink_rate"] = 2
    sim.vm.sleep(2)
    chips = sim.state().chips
    assert chips[0].switches >= 7
    assert {(chip.switches, chip.switched_at, chip.blinking, chip.nibbles) for chip in chips} == {
        (chips[0].switches, chips[0].switched_at, 0, 0)}
    display["blink_rate"] = 0
    assert {chip.lit for chip in sim.state().chips} == {1}


def test_one_chip_blinks_by_itself_at_2_hz_only(sim):
    display = panels.start(sim, ONE_CHIP, message="88")
    display["blink_rate"] = 2
    sim.reset()
    sim.vm.sleep(2)
    assert (settings(sim), sim.state().writes) == ({(1, 16, 1, 0)}, 0)
    display["blink_rate"] = 1
    sim.vm.sleep(2)
    [chip] = sim.state().chips
    assert not chip.blinking and chip.switches >= 3


def test_resyncs_leave_a_chips_own_blink_even(sim):
    display = panels.start(sim, ONE_CHIP, message="88")
    display["blink_rate"] = 2
    display["resync_ms"] = 100
    lit = [sim.vm.sleep(0.05) or "1" in "".join(sim.rows()) for _ in range(40)]
    assert 16 <= sum(lit) <= 24 and sim.state().chips[0].restarts == 1


@pytest.mark.needs("DEBUG_FS")
def test_fast_scrolling_leaves_two_thirds_of_the_cpu(sim):
    def idle_and_all():
        ticks = list(map(int, sim.vm.read("/proc/stat").split()[1:9]))
        return ticks[3], sum(ticks)

    display = panels.start(sim, SURE | dict(panels=4), message="0123456789" * 4)
    display["scroll_step_ms"] = 10
    before, frames = idle_and_all(), display.stats()["frames"]
    sim.vm.sleep(0.5)
    idle, total = (new - old for old, new in zip(before, idle_and_all()))
    assert idle / total > 0.6 and display.stats()["frames"] > frames + 2


def test_text_has_its_colours(sim):
    display = panels.start(sim, SURE)
    display["color"] = "green"
    display.echo("8\033[31m8\033[33m8\033[39m8")
    by_column = [colour for _, colour in sorted(lit_pixels(sim.rows()).items())]
    each = len(by_column) // 4
    assert by_column == [2] * each + [1] * each + [3] * each + [2] * each and each > 0


def test_text_scrolls_across_the_seams_of_a_chain(sim):
    display = panels.start(sim, SURE, panels=2, font="6x14")
    display.echo("The quick brown fox jumps")
    seen = set()
    for seconds in (0.3, 1.2):
        sim.vm.sh(f"cd {display.path}; echo 500 >scroll_step_ms; sleep {seconds};"
                  "echo 0 >scroll_step_ms")
        assert sim.rows() == display.drawn()
        seen.add(tuple(sim.rows()))
    assert len(seen) > 1
    assert settings(sim) == {(1, 8, 0, 0)}


def test_a_bad_frame_sends_nothing(sim):
    display = panels.start(sim, SURE)
    display.draw(noise(display, 0))
    sim.reset()
    for frame in (bytes(511) + b"\4", bytes(513)):
        with refused(errno.EINVAL):
            display["pixels"] = frame
    assert (sim.rows(), sim.state().writes) == (noise(display, 0), 0)


def test_two_panels_one_above_the_other(sim):
    def seen():
        return [row[:32] for row in sim.rows()] + [row[32:] for row in sim.rows()]

    display = sim.start(SURE, panels=2, rows=2)
    assert (display["width"], display["height"]) == ("32", "32")
    display.draw(picture := panels.noise(display, 1))
    assert seen() == picture
    display.echo("12:34")
    assert seen() == display.drawn()
    assert ["1" in row for row in seen()] == [False] * 8 + [True] * 15 + [False] * 9

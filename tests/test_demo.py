# SPDX-License-Identifier: GPL-2.0-only
"""make demo, as a newcomer runs it."""

import subprocess

import pytest

from demo import boards, machine, svg
from demo.tmux import Terminal
from lib import docs
from lib.command import lit
from testbed import host

# The tests have built the modules for this one already.
BUILT = "KERNEL=latest"
PROMPT = "linedisp0 #"
GREEN, ORANGE, RED = "green", "orange", "red"


def make_demo(*variables):
    return subprocess.run(["make", "-s", "demo", *variables], cwd=host.ROOT, text=True,
                          env=host.environment(), stdin=subprocess.DEVNULL, capture_output=True)


def painted(words, colon, columns):
    """How the live demo draws these four digits on a 7seg board."""
    lights = " ".join(str(255 * (word >> bit & 1)) for word in words for bit in range(8))
    picture = f"digits 4 7 {lights} mark colon {255 * colon}"
    return subprocess.check_output([machine.painter(), str(columns), "13", "live"], input=picture,
                                   encoding="utf-8", env={"COLORTERM": "truecolor"})


def hues(screen):
    return {GREEN if green > red else ORANGE if 2 * green > red else RED
            for red, green in lit(screen).values()}


@pytest.mark.parametrize("kernel", [pytest.param([BUILT], id="built"),
                                    pytest.param([], id="default", marks=pytest.mark.slow)])
def test_text_prints_the_picture_and_exits(kernel):
    done = make_demo("TEXT=12:34", *kernel)
    assert done.returncode == 0, done.stderr
    assert done.stdout.splitlines() == [
        "            ----       ----",
        "       |        |          |   |    |",
        "       |        |  o       |   |    |",
        "            ----       ----     ----",
        "       |   |       o       |        |",
        "       |   |               |        |",
        "            ----       ----"]
    assert "first frame" not in done.stderr


@pytest.mark.slow
def test_text_reaches_the_driver_as_typed_and_is_said_to_scroll():
    done = make_demo("BOARD=sure-3208", "TEXT=-'$(\"`8888888")
    assert done.returncode == 0 and "only the first frame" in done.stderr, done.stderr
    assert [len(row.split()) for row in done.stdout.splitlines()] == [32] * 8


@pytest.mark.parametrize("variables, cause", [(["BOARD=nixie", "TEXT=1"], "BOARD takes 7seg, "),
                                              ([], "needs a terminal")])
def test_mistakes_are_named_before_any_work(variables, cause):
    done = make_demo(*variables)
    assert done.returncode and cause in done.stderr.splitlines()[0]


@pytest.mark.parametrize("name", boards.NAMES)
def test_each_board_starts_in_its_colours(vm, name, monkeypatch):
    monkeypatch.setenv("LC_ALL", "C.UTF-8")
    monkeypatch.setenv("TERM", "xterm")
    monkeypatch.delenv("NO_COLOR", raising=False)
    board = boards.get(name)
    machine.plug_in(vm, board)
    vm.sh(board.first_message)
    screen = machine.paint(vm.read_bytes(board.picture), 80, 13, "live")
    assert hues(screen) == ({RED, GREEN, ORANGE} if name in boards.BICOLOUR_BOARDS else {RED})
    assert len(screen.splitlines()) <= 13 and max(map(len, svg.cells(screen))) <= 80
    settings = [line for line in board.suggestions if line.startswith("echo")
                and ("/leds/" not in line or vm.kernel.has("LEDS_CLASS"))]
    vm.sh(" && ".join([f"cd {machine.SYSFS}", *settings, *machine.sharing_examples(vm)]))


@pytest.mark.parametrize("kernel", [pytest.param("6.1", marks=pytest.mark.ci),
                                    pytest.param("6.12", marks=pytest.mark.slow)])
def test_every_example_of_the_readme_works_there(kernel):
    board = boards.get("7seg")
    examples = [block for block in docs.blocks("README.md", "sh") if not block.builds]
    with machine.boot(kernel, board, real_time=False) as vm:
        machine.plug_in(vm, board)
        for block in examples:
            done = vm.run(f"set -e -o pipefail\n{block.text}")
            assert (done.status, done.stderr) == (0, ""), str(block)
        assert "[heartbeat]" in vm.read("/sys/class/leds/linedisp0::backlight/trigger")


@pytest.mark.ci
def test_run_shows_zones_and_an_alert():
    zones = "echo a=2+0 b=2+2 > zones; for z in a b; do echo 12 > /dev/linedisp0.$z; done"
    expected = make_demo(BUILT, "TEXT=1212").stdout
    assert make_demo(BUILT, f"RUN={zones}").stdout == expected != ""
    assert make_demo(BUILT, "TEXT=8", "RUN=linedisp alert 1212").stdout == expected


def test_dimming_shows_on_bare_digits():
    done = make_demo(BUILT, "BOARD=mux", "TEXT=88\033[2m88", "LC_ALL=C.UTF-8")
    assert done.returncode == 0, done.stderr
    assert done.stdout.splitlines()[2].split() == ["███"] * 4 + ["▒▒▒"] * 4


def test_the_live_demo():
    def wait_for_picture(*words, colon=False, columns=80):
        expected = lit(painted(words, colon, columns))
        terminal.wait_until(lambda: lit(terminal.screen()) == expected, f"the digits {words}", 60)

    with Terminal(f"before=$(stty -g); make demo {BUILT} && [ $before = $(stty -g) ]") as terminal:
        terminal.wait_for(PROMPT)
        wait_for_picture(0x06, 0x5B, 0x4F, 0x66, colon=True)
        terminal.type("echo 21.5° > /dev/linedisp\r")
        wait_for_picture(0x5B, 0x86, 0x6D, 0x63)

        # Neither scrolling nor clearing reaches the picture, and Ctrl-C stays in the VM.
        terminal.type("seq 100; clear; reset; echo asleep-$((6 * 7)); sleep 999\r")
        terminal.wait_for("asleep-42")
        wait_for_picture(0x5B, 0x86, 0x6D, 0x63)
        terminal.wait_until(lambda: terminal.type("\x03") or PROMPT in terminal.text(), "Ctrl-C")

        terminal.resize(100, 30)
        terminal.wait_until(lambda: terminal.type("stty size\r") or "16 100" in terminal.text(),
                            "the shell's new size", 60)
        wait_for_picture(0x5B, 0x86, 0x6D, 0x63, columns=100)
        terminal.type("exit\r")
        terminal.wait_for("ended with 0")

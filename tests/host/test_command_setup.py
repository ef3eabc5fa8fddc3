# SPDX-License-Identifier: GPL-2.0-only
"""linedisp setup: the lines that it writes, and what it leaves of the file."""

import os
import random
import re
import signal
import subprocess

import pytest
from demo import boards as demo

from lib import card, configs, overlays
from lib.command import ENVIRONMENT, error, output, program, run
from lib.configs import CONFIG, CUSTOM, DEBIANS, USUAL, check, gpios, parameters, put

BOARDS = [*demo.NAMES, "mux-595", "mux-2x595", "mux-8digit"]
MARK = "# LED display, from linedisp setup"
I2C, TM, MUX, PANEL = (f"dtoverlay=linedisp-{name}"
                       for name in ("ht16k33", "tm1637", "mux", "ht1632c"))


def set_up(root, text, *commands):
    """The file after those commands, each of which must change nothing when it is run again."""
    card.put(root)
    put(root, {"config.txt": text})
    for command in commands:
        arguments = ["setup", "--yes", "--config", "config.txt", *command.split(" ")]
        output(root, *arguments)
        before = {path: (path.read_bytes(), path.stat().st_ino) for path in root.glob("*.txt*")}
        assert "has this display already" in output(root, *arguments)
        assert {path: (path.read_bytes(), path.stat().st_ino) for path in before} == before
    return (root / "config.txt").read_bytes().decode(errors="surrogateescape")


@pytest.mark.parametrize("board", BOARDS)
def test_every_board_gets_lines_that_make_it(tmp_path, board):
    text = set_up(tmp_path, USUAL, board)
    assert text.startswith(f"{USUAL}[all]\n") and check(tmp_path, text) == ""
    node, = overlays.displays(overlays.boot(configs.ours(text)))
    assert node.strings("compatible")[0].endswith("-mux" if "mux" in board else board)
    rows = board[-2:] if re.search(r"-\d{4}$", board) else None
    assert node.props.get("linedisp,font") == {"16": b"6x14\0", "08": b"5x7\0"}.get(rows)


@pytest.mark.parametrize("before, added", [
    (b"", f"[all]\n{MARK}\n"),
    (b"[pi4]\n[all]\n\n", f"{MARK}\n"),
    (b"[all]\n[gpio4=1]\n", f"[all]\n{MARK}\n"),
    (b"\xef\xbb\xbf# caf\xe9 \t\r\n[all]\r\nno_end=1", f"\r\n{MARK}\r\n"),
    (b"[all]\ninclude other.txt\n", f"[all]\n{MARK}\n"),
])
def test_other_bytes_and_line_ends_are_kept(tmp_path, before, added):
    put(tmp_path, {"other.txt": "[cm4]\n"})
    end = "\r\n" if b"\r" in before else "\n"
    set_up(tmp_path, before, "7seg")
    assert (tmp_path / "config.txt").read_bytes() == (
        before + f"{added}{I2C},board=7seg,addr=0x70{end}".encode())
    assert (tmp_path / "config.txt.linedisp.bak").read_bytes() == before


def test_the_file_is_replaced_whole_with_its_mode_and_behind_its_link(tmp_path):
    card.put(tmp_path)
    put(tmp_path, {"real/file": USUAL})
    (tmp_path / "real/file").chmod(0o750)
    (tmp_path / "config.txt").symlink_to("real/file")
    with open(tmp_path / "real/file") as old:
        output(tmp_path, "setup", "7seg", "--yes", "--config", "config.txt")
        assert old.read() == USUAL
    assert I2C in (tmp_path / "real/file").read_text() and (tmp_path / "config.txt").is_symlink()
    assert (tmp_path / "real/file").stat().st_mode & 0o777 == 0o750
    assert os.listdir(tmp_path / "real") == ["file"]


def test_without_a_backup_nothing_is_written(tmp_path):
    card.put(tmp_path)
    put(tmp_path, {"config.txt": USUAL, "config.txt.linedisp.bak/in-the-way": ""})
    assert "cannot write" in error(tmp_path, "setup", "7seg", "--yes", "--config", "config.txt")
    assert (tmp_path / "config.txt").read_text() == USUAL


@pytest.mark.parametrize("others, board, taken", [
    ("dtparam=spi=on", "sure-3216", range(7, 12)),
    ("[pi3]\ndtparam=spi=on\n[pi4]\ndtparam=spi=off", "jy-3208", range(7, 12)),
    ("dtoverlay=gpio-ir,gpio_pin=5\ngpio=6,17-27=ip", "tm1637-clock", [5, 6, *range(17, 28)]),
    ("dtoverlay=hifiberry-dac\ndtoverlay=i2c-gpio", "mux", [18, 19, 20, 21, 23, 24]),
    ("dtoverlay=uart2\ndtoverlay=i2c5", "tm1638-qyf", [4, 5, 12, 13]),
    ("include other.txt", "mux-595", [16, 17, 18, 19, 20, 21]),
    (TM, "tm1638-qyf", [5, 6]), (TM, "tm1637-6digit", [5, 6]),
    ("dtoverlay=linedisp-max7219-spi", "mux-8digit", range(7, 12)),
])
def test_it_avoids_the_pins_of_other_lines(tmp_path, others, board, taken):
    put(tmp_path, {"other.txt": "dtoverlay=spi1-3cs"})
    text = set_up(tmp_path, f"{others}\n", board)
    pins = gpios(text)[-1]
    assert text.startswith(others) and check(tmp_path, text) == ""
    assert len(set(pins)) == len(pins) > 1 and not set(pins) & {0, 1, 2, 3, 14, 15, *taken}


@pytest.mark.parametrize("command, wanted", [
    ("14seg addr=0x70,0x71", dict(addr="0x70", addr2="0x71")),
    ("grove-4", dict(addr="0x71")),
    ("ht16k33-8x8 board_rotate=90 mirror", dict(board="8x8", board_rotate="90", mirror="1")),
    ("clock clk=6 digit_order=3,2,1,0", dict(clk="6", dio="17", digit_order="03:02:01:00")),
    ("custom column_bits=0,16 row_bits=00:01 led_bits=33",
     dict(board="custom", column_bits="00:10", row_bits="00:01", led_bits="21")),
    ("mux board=custom digit_bits=0,8 segment_bits=6,5,4,3,2,1,0", dict(board="custom")),
    ("7seg message=a,b", dict(message=r"a\x2cb")),
    ("jy-3208 panels=3", dict(cs="8", cs2="17", cs3="27")),
    ("sure-3216 font=5x7 spidev=0.1", dict(font="5x7", spidev="0.1", cs="5")),
    ("mux num_digits=8 num_segments=7 common=anode", dict(digit5="27", digit8="13")),
    ("custom row_bits=0 column_bits=" + ",".join(map(str, range(32))),
     dict(column_bits=bytes(range(32)).hex())),
])
def test_parameters_may_be_as_for_modprobe(tmp_path, command, wanted):
    text = set_up(tmp_path, "", command)
    assert parameters(text)[0].items() >= wanted.items()
    assert max(map(len, text.splitlines())) <= 98 and check(tmp_path, text) == ""
    assert overlays.displays(overlays.boot(configs.ours(text)))


@pytest.mark.parametrize("before, commands, lines", [
    ("", ["7seg label=a rotate=180", "14seg"], [f"{I2C},board=14seg,label=a,addr=0x70"]),
    ("", ["7seg label=a mirror=1", "7seg brightness=2 label="],
     [f"{I2C},board=7seg,mirror=1,addr=0x70,brightness=2"]),
    ("", ["7seg", "7seg addr=0x72"],
     [f"{I2C},board=7seg,addr=0x70", f"{I2C},board=7seg,addr=0x72"]),
    ("", ["7seg addr=0x70,0x71,0x72", "7seg addr=0x70,0x73"],
     [f"{I2C},board=7seg,addr=0x70,addr2=0x73"]),
    ("", ["clock label=a", "clock label=b"],
     [f"{TM},board=clock,label=a,clk=5,dio=6", f"{TM},board=clock,label=b,clk=17,dio=27"]),
    (f"{I2C}\n", ["14seg"], [I2C, f"{I2C},board=14seg,addr=0x71"]),
    (f"{I2C}\n", ["14seg addr=0x70"], [f"{I2C},board=14seg,addr=0x70"]),
    (f"{TM},clk=4\ndtparam=brightness=2,audio=on\n", ["clock mirror=1"],
     [f"{TM},board=clock,clk=4,brightness=2,mirror=1,dio=6", "dtparam=audio=on"]),
    (f"[cm5]\n{I2C},addr=71\n", ["7seg"], [f"{I2C},board=7seg,addr=0x71"]),
    (f"{TM},clk=4\n", ["clock"], [f"{TM},clk=4"]),
    (f"{MUX}-595\n", ["mux-2x595 num_digits=4", "mux-8digit"],
     [f"{MUX}-595", f"{MUX}-2x595,board=mux,num_digits=8,sr_data=27,sr_clock=22,sr_latch=23",
      "dtparam=common=anode,digit_order=04:05:06:07:00:01:02:03"]),
    (f"gpio=5=op,dh\n{TM}\n", ["clock mirror"], [f"{TM},board=clock,mirror=1,clk=5,dio=6"]),
    ("", ["jy-3208 panels=3", "jy-3208 panels=2"],
     [f"{PANEL},board=jy-3208,font=5x7,panels=2,wr=11,data=10,cs=8,cs2=17"]),
    ("", ["jy-3208 panels=2", "sure-3216"],
     [f"{PANEL},board=sure-3216,wr=11,data=10,cs=8,font=6x14,clk=7"]),
], ids=range(14))
def test_a_display_is_changed_or_another_added(tmp_path, before, commands, lines):
    text = set_up(tmp_path, before, *commands)
    assert re.findall("^dt.*", text, re.M) == lines and check(tmp_path, text) == ""
    assert text.count(MARK) <= len(lines)


@pytest.mark.parametrize("files", [5, pytest.param(300, marks=pytest.mark.slow)])
def test_any_run_of_commands_leaves_a_correct_file(tmp_path, files):
    rng, done = random.Random(3), 0
    others = ("dtparam=spi=on dtparam=i2c_arm=on dtoverlay=w1-gpio [pi4] [all] [cm5] gpio=5=op "
              "dtoverlay=hifiberry-dac dtoverlay=i2c-gpio dtoverlay=spi1-1cs").split()
    words = ("brightness=3 label=a label=b spidev=0.0 spidev=0.1 spidev= panels=2 panels=1 font= "
             "addr=0x72 addr=0x70,0x73 clk=17 cs=22 num_digits=6 num_digits=2 rows=2 irq=4").split()
    for _ in range(files):
        text = start = "\n".join([*rng.sample(others, 3), ""])
        kind = rng.choice(["", "tm163", "max", "mux", "2"])
        for board in rng.choices([name for name in BOARDS if kind in name], k=4):
            command = [board, *rng.sample(words, rng.randrange(3))]
            put(tmp_path, {"config.txt": text})
            if run(tmp_path, "setup", "--print", "--config", "config.txt", *command)[0] != 1:
                text, done = set_up(tmp_path, text, " ".join(command)), done + 1
                assert text.startswith(start) and check(tmp_path, text) == "" and gpios(text)
    assert done > files


@pytest.mark.parametrize("command, cause", [
    ("7sge", "try 7seg"), ("Pimoroni", "try 14seg"), ("toaster", "linedisp boards lists them"),
    ("7seg adress=0x71", "no parameter 'adress', but addr"), ("7seg addr=70", "needs its 0x"),
    ("7seg brightness=17", "0 to 16"), ("7seg font=5x7", "only pixel boards have a font"),
    ("custom", "linedisp learn"), ("7seg spidev=0.0", "no parameter"),
    ("7seg message=" + "x" * 90, "room for only 82"), ("mux retain=1", "bare LEDs"),
    ("clock clk=10", "GPIO 10 belongs to SPI, by line 1 of config.txt; clk=17 is free"),
    ("8x8 font=6x14", "font 6x14 is too tall"), ("8digit panels=9", "use 1 to 8"),
    ("custom column_bits=0,1 row_bits=0,1", "bit 1 is both"), ("7seg bus=i2c_arm", "a label"),
    ("7seg label=a label=", "both given and taken away"),
    ("clock clk=4 dio=4", "given twice"), ("clock clk=40", "BCM number"),
    ("mux num_digits=8", "nothing else is free"), ("qyf brightness=1", "is in ./other.txt, line 1"),
])
def test_bad_input_changes_nothing(tmp_path, command, cause):
    files = {"config.txt": "dtparam=spi=on\ninclude other.txt\n",
             "other.txt": "dtoverlay=linedisp-tm1638,board=qyf"}
    put(tmp_path, files)
    assert cause in error(tmp_path, "setup", "--yes", "--config", "config.txt", *command.split())
    assert {path.name: path.read_text() for path in tmp_path.iterdir()} == files


def converse(root, answers, *arguments):
    status, out, asked = run(root, "setup", "--config", "config.txt", *arguments, stdin=answers)
    return status, out, asked, (root / "config.txt").read_text()


def test_it_asks_what_is_missing(tmp_path):
    put(tmp_path, {"config.txt": ""})
    status, out, asked, text = converse(tmp_path, b"what\n99\n5\n71\n0x71\nperhaps\n\n")
    assert status == 0 and text.endswith(f"{I2C},board=14seg,addr=0x71\n")
    assert " 5 14seg " in asked and asked.count("Which is") == 3 and "needs its 0x" in asked
    assert "SDA ---  GPIO 2 [ 3]" in out and "jumpers A0." in out

    assert converse(tmp_path, b"n\n\ny\n", "8x8")[3].endswith(f"{I2C},board=8x8,addr=0x70\n")
    status, _, asked, text = converse(tmp_path, b"anode\nY\n", "mux-595", "num_digits=2")
    assert "How many" not in asked and parameters(text)[2]["common"] == "anode"


def test_enter_keeps_what_the_file_has(tmp_path):
    put(tmp_path, {"config.txt": f"{MUX},digit5=4,common=anode\n"})
    status, out, asked, _ = converse(tmp_path, b"\n\n\n", "mux")
    assert status == 0 and "digits? [5]" in asked and "[anode]" in asked and "already" in out


@pytest.mark.parametrize("answers", [b"", b"7seg\n", b"7seg\n\n", b"7seg\n\nn\n"])
def test_without_a_yes_nothing_changes(tmp_path, answers):
    put(tmp_path, {"config.txt": USUAL})
    status, _, asked, text = converse(tmp_path, answers)
    assert (status, text) == (1, USUAL) and "nothing has changed" in asked


def start_setup(root, *arguments):
    return subprocess.Popen([program("linedisp"), "setup", "--config", "config.txt", *arguments],
                            cwd=root, env=ENVIRONMENT, stdin=subprocess.PIPE,
                            stdout=subprocess.DEVNULL, stderr=subprocess.PIPE)


def await_question(process):
    said = b""
    while not said.endswith(b"Write that? [Y/n] "):
        said += process.stderr.read(1) or pytest.fail(said.decode())


@pytest.mark.parametrize("name", ["config.txt", "other.txt"])
def test_a_change_during_the_question_is_read_and_kept(tmp_path, name):
    put(tmp_path, {"config.txt": "include other.txt\n", "other.txt": ""})
    with start_setup(tmp_path, "clock") as process:
        await_question(process)
        with open(tmp_path / name, "a") as file:
            file.write("gpio=5=op\n")
        before = (tmp_path / "config.txt").read_text()
        process.communicate(b"y\ny\n")
    text = (tmp_path / "config.txt").read_text()
    assert process.returncode == 0 and text.startswith(before) and gpios(text) == [[17, 6]]
    assert (tmp_path / "config.txt.linedisp.bak").read_text() == before


def test_a_question_that_waits_holds_up_no_other_run(tmp_path):
    put(tmp_path, {"config.txt": ""})
    with start_setup(tmp_path, "clock") as process:
        await_question(process)
        output(tmp_path, "setup", "--yes", "--config", "config.txt", "7seg")
        process.communicate(b"y\n")
    assert process.returncode == 1
    assert [each["board"] for each in parameters((tmp_path / "config.txt").read_text())] == ["7seg"]


def test_runs_at_once_lose_no_display(tmp_path):
    card.put(tmp_path)
    for _ in range(3):
        put(tmp_path, {"config.txt": USUAL})
        runs = [start_setup(tmp_path, "--yes", "clock", f"label={name}") for name in "abcd"]
        for process in runs:
            assert process.communicate()[1] == b"" and process.returncode == 0
        text = (tmp_path / "config.txt").read_text()
        assert sorted(each["label"] for each in parameters(text)) == list("abcd")
        assert check(tmp_path, text) == ""


def while_it_writes(root, action):
    """Runs setup with a shell command in the middle of writing its new config.txt."""
    put(root, {"config.txt": USUAL})
    return run(root, "setup", "--yes", "--config", "config.txt", "7seg", name="slow-disk",
               SECOND_DRAFT=action)


def test_a_line_that_is_appended_while_it_writes_is_kept(tmp_path):
    assert while_it_writes(tmp_path, "echo late=1 >> config.txt")[0] == 0
    text = (tmp_path / "config.txt").read_text()
    assert text.startswith(f"{USUAL}late=1\n") and text.count(I2C) == 1


@pytest.mark.parametrize("number", [signal.SIGINT, signal.SIGTERM], ids=lambda each: each.name)
def test_a_signal_leaves_no_temporary_file(tmp_path, number):
    assert while_it_writes(tmp_path, f"kill -{int(number)} $PPID")[0] == -number
    assert sorted(os.listdir(tmp_path)) == ["config.txt", "config.txt.linedisp.bak"]


@pytest.mark.parametrize("first, second", [
    ("clock label=one", "clock clk=13 dio=6 label=two"), ("clock", "clock clk=13 dio=6"),
    ("clock label=one", "clock dio=6 label=two"), ("7seg label=one", "7seg addr=0x70 label=two")])
def test_a_second_display_never_replaces_the_first(tmp_path, first, second):
    text = set_up(tmp_path, "", first)
    assert "line 3" in error(tmp_path, "setup", "--yes", "--config", "config.txt", *second.split())
    assert (tmp_path / "config.txt").read_text() == text

    status, out, asked, text = converse(tmp_path, b"y\ny\n", *second.split())
    assert status == 0 and "Is that this one" in asked and len(parameters(text)) == 1


def test_it_says_whether_it_added_or_changed(tmp_path):
    put(tmp_path, {"config.txt": ""})
    for arguments, said in (("clock label=a", "added a display"), ("clock label=b", "added a"),
                            ("clock label=a dio=13", "changed the display of line 3")):
        assert said in output(tmp_path, "setup", "--yes", "--config", "config.txt",
                              *arguments.split())


def test_it_warns_of_an_include_that_it_could_not_read(tmp_path):
    put(tmp_path, {"config.txt": "include a\n", "a": b"\0"})
    status, _, errors = run(tmp_path, "setup", "--yes", "--config", "config.txt", "7seg")
    assert status == 0 and "line 1: see for yourself which pins" in errors


def test_print_only_prints(tmp_path):
    assert output(tmp_path, "setup", "--print", "clock") == f"[all]\n{TM},board=clock,clk=5,dio=6\n"
    put(tmp_path, {CONFIG: "gpio=5=op\n[all]\n"})
    assert output(tmp_path, "setup", "--print", "clock") == f"{TM},board=clock,clk=17,dio=6\n"
    assert os.listdir(tmp_path / "boot/firmware") == ["config.txt"]


def test_without_a_config_txt_it_gives_the_modprobe_line(tmp_path):
    assert error(tmp_path, "setup", "7seg", "digit_order=03:02:01:00").endswith(
        "sudo modprobe ht16k33_seg bus=1 board=7seg digit_order=3,2,1,0 addr=0x70\n")
    assert "No such file" in error(tmp_path, "setup", "7seg", "--config", "config.txt")


def on_the_machine(root, *arguments, failing=""):
    """What setup prints, and the programs that it runs."""
    put(root, {"ran": "", **{f"bin/{name}": f"#!/bin/sh\necho {name} $* >>ran\n"
                             + "exit 1" * (name == failing)
                             for name in ("modprobe", "dtparam", "update-initramfs")}})
    for each in root.glob("bin/*"):
        each.chmod(0o755)
    _, out, errors = run(root, "setup", "--yes", *arguments, PATH=str(root / "bin"))
    return out + errors, (root / "ran").read_text().splitlines()


def test_debian_has_its_own_file_and_numbers_for_buses(tmp_path):
    put(tmp_path, {CONFIG: DEBIANS, "etc/default/other": "", "sys/i2c@7e804000": "",
                   "sys/bus/i2c/devices/i2c-1/name": "", "sys/bus/i2c/devices/i2c-3/name": ""})
    (tmp_path / "sys/bus/i2c/devices/i2c-3/of_node").symlink_to(tmp_path / "sys/i2c@7e804000")
    assert on_the_machine(tmp_path, "7seg")[1] == [
        "update-initramfs -u", "modprobe ht16k33_seg bus=3 board=7seg addr=0x70"]
    said, _ = on_the_machine(tmp_path, "fc16", "spidev=0.0", failing="update-initramfs")
    assert "run: sudo update-initramfs -u" in said
    assert re.findall("^dtoverlay=([^,\n]*)", (tmp_path / CUSTOM).read_text(), re.M) == [
        "linedisp-ht16k33", "linedisp-debian", "linedisp-max7219-spi"]
    assert (tmp_path / CONFIG).read_text() == DEBIANS


@pytest.mark.parametrize("arguments, ran, said", [
    ("7seg", ["dtparam i2c_arm=on"], "I2C is off"),
    ("fc16 spidev=0.0", [], "Only an overlay"),
    ("qyf key2=28", ["modprobe tm1638_seg board=qyf clk=5 dio=6 stb=13 keymap=0,28"], "the wires"),
    (f"qyf --config {CONFIG}", [], "Written"),
])
def test_where_it_cannot_start_it_says_why(tmp_path, arguments, ran, said):
    put(tmp_path, {CONFIG: USUAL})
    out, programs = on_the_machine(tmp_path, *arguments.split(), failing="dtparam")
    assert programs == ran and said in out and ("Reboot" in out) == (said != "Written")

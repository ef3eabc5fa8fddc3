# SPDX-License-Identifier: GPL-2.0-only
"""The command line, and what describes it: --help, the man page, the completion, the unit."""

import re
import subprocess

import pytest

from lib.command import TOOLS, FileDisplay, error, output
from testbed import host

COMMANDS = ["list", "show", "write", "number", "image", "font", "clock", "test", "doctor"]


@pytest.mark.parametrize("arguments, cause", [
    ([], "no command"),
    (["paint"], "unknown command 'paint'"),
    (["two\nlines"], "unknown command 'two?lines'"),
    (["show", "--watching"], "unknown option '--watching'"),
    (["show", "-d"], "-d needs a value"),
    (["test", "--step-ms", "1s"], "--step-ms takes a number"),
    (["font"], "needs a file"),
    (["font", "--name", "../a", "a.bdf"], "letters, digits, dashes"),
    (["font", "--name", "5x7", "a.bdf"], "built in"),
    (["doctor", "--addr", "0x50"], "0x70 to 0x77"),
    (["doctor", "--addr", ""], "0x70 to 0x77"),
])
def test_a_wrong_command_line(tmp_path, arguments, cause):
    assert cause in error(tmp_path, *arguments, status=2)


def test_without_a_display_it_points_to_the_doctor(tmp_path):
    for command in COMMANDS[:-1]:
        assert "linedisp doctor" in error(tmp_path, command, *["a.bdf"] * (command == "font"))


def test_choosing_a_display(tmp_path):
    second, tenth = FileDisplay(tmp_path, 2), FileDisplay(tmp_path, 10)
    (tmp_path / "hall").symlink_to(tenth.node)
    output(tmp_path, "write", "lowest")
    assert second.written == "lowest\n"
    for option in (["-d10"], ["-d", "linedisp10"], ["--display=dev/linedisp10"], ["-d", "./hall"]):
        tenth.node.write_text("")
        output(tmp_path, *option, "write", "chosen")
        assert tenth.written == "chosen\n"
    for name in ("3", "11", "", "/dev/null", "99999999999"):
        assert f"no display '{name}'" in error(tmp_path, "write", "lost", "-d", name)
    assert second.written == "lowest\n"


@pytest.fixture
def options(tmp_path):
    """Each command's options, as --help has them."""
    usages = re.findall(r"^  (\w+)(.*)", output(tmp_path, "--help"), re.M)
    return {command: re.findall(r"--[\w-]+", usage) for command, usage in usages}


def test_help_names_every_command_and_option(options):
    assert list(options) == COMMANDS
    for command in COMMANDS:
        source = (TOOLS / f"commands/{command}.c").read_text()
        assert options[command] == re.findall(r'\{ "(--[\w-]+)"', source)


def test_the_man_page_is_clean_and_complete(options):
    host.need("groff-base")
    done = subprocess.run(["groff", "-man", "-ww", "-Tlatin1", "-P-cbou", "-rLL=200n",
                           TOOLS / "linedisp.1"], capture_output=True, encoding="latin-1")
    assert (done.returncode, done.stderr) == (0, "")
    headings = re.findall(r"^   (\w+)(.*)", done.stdout, re.M)
    assert {command: re.findall(r"--[\w-]+", rest) for command, rest in headings} == options


def complete(directory, line):
    script = ('. "$0"; COMP_WORDS=("$@"); COMP_CWORD=$(($# - 1));'
              '_linedisp "$1" "${@: -1}" "${@: -2:1}"; echo "${COMPREPLY[@]}"')
    return host.run(["bash", "-c", script, TOOLS / "linedisp.bash", *line.split(" ")],
                    directory).split()


def test_completion(tmp_path, options):
    assert complete(tmp_path, "linedisp -d 1 ") == COMMANDS
    for command in COMMANDS:
        assert complete(tmp_path, f"linedisp {command} --") == [
            *options[command], "--display", "--help"]
    assert complete(tmp_path, "linedisp clock --hours ") == ["12", "24"]
    for name in ("logo.pbm", "logo.png", "logo.pcf.gz"):
        (tmp_path / name).touch()
    assert complete(tmp_path, "linedisp image lo") == ["logo.pbm"]
    assert complete(tmp_path, "linedisp font lo") == ["logo.pcf.gz"]


def test_install_leaves_a_valid_unit_that_is_off_and_uninstall_leaves_no_file(tmp_path):
    host.need("systemd")
    make = ["make", "-C", TOOLS, f"-j{host.JOBS}", f"O={host.BUILD}/command", f"PREFIX={tmp_path}"]
    host.run([*make, "install"])
    assert sorted(path.name for path in tmp_path.rglob("*") if not path.is_dir()) == [
        "linedisp", "linedisp", "linedisp-clock.service", "linedisp.1"]
    assert re.findall(r"NEEDED +(\S+)", host.run(["objdump", "-p", tmp_path / "bin/linedisp"])) == [
        "libfreetype.so.6", "libz.so.1", "libc.so.6"]
    done = subprocess.run(["systemd-analyze", "verify", "--man=no", *tmp_path.rglob("*.service")],
                          capture_output=True, text=True)
    assert done.returncode == 0 and "linedisp" not in done.stderr, done.stderr
    host.run([*make, "uninstall"])
    assert not [path for path in tmp_path.rglob("*") if not path.is_dir()]

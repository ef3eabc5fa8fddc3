# SPDX-License-Identifier: GPL-2.0-only
"""/etc/linedisp.conf as people save it, and what linedisp set --save makes of it."""

import subprocess

import pytest

from lib.command import ENVIRONMENT, FileDisplay, error, output, program, run

BLANK = dict(align=b"", brightness=b"", message=b"", zones=b"", label="hall")


@pytest.fixture
def conf(tmp_path):
    (tmp_path / "etc").mkdir()
    return tmp_path / "etc/linedisp.conf"


@pytest.fixture
def display(tmp_path):
    return FileDisplay(tmp_path, **BLANK)


def values(display, *names):
    return [(display.sysfs / name).read_text().removesuffix("\n") for name in names]


@pytest.mark.parametrize("text", [
    "[0]\nalign = left\nbrightness = 3\n",
    "\ufeff[linedisp0]\r\nalign=left\r\nbrightness=3",
    "[hall]\ralign: left\r\rbrightness = 3\r",
    "  [ linedisp ] # ours\n\talign = left ; why\n    Brightness = 3# dim\n",
    "[dev/linedisp0]\nalign = 'left'\n[1]\nalign = right\n[hall]\nbrightness = \"3\" ; a\n",
    f"# {'long ' * 2000}\n[0]\n; align = right\nalign = left\nbrightness = 3\n[1]\nnonsense\n",
], ids=range(6))
def test_any_way_of_typing_it_loads(tmp_path, conf, display, text):
    conf.write_bytes(text.encode())
    output(tmp_path, "set", "--load")
    assert values(display, "align", "brightness") == ["left", "3"]


def test_each_bad_line_is_named_and_the_others_apply(tmp_path, conf, display):
    conf.write_text("align = right\n[0]\nalign left\n../../../../etc/x = 1\nbrightness = 3\n"
                    f"message = {'8' * 5000}\n[1\nalign = center\n")
    status, _, errors = run(tmp_path, "set", "--load")
    assert status == 1 and values(display, "align", "brightness", "message") == ["", "3", ""]
    causes = {1: "heading", 3: "NAME = VALUE", 4: "no setting", 6: "too long", 7: "]", 8: "heading"}
    for line, (number, cause) in zip(errors.splitlines(), causes.items(), strict=True):
        assert f"linedisp.conf, line {number}: " in line and cause in line


@pytest.mark.parametrize("data, cause", [("[0]\n".encode("utf-16"), "iconv"),
                                         (b"\n" * 300000, "over 256 KiB")], ids=["utf-16", "huge"])
def test_what_is_no_such_file_changes_nothing(tmp_path, conf, display, data, cause):
    conf.write_bytes(data)
    display.set(brightness=5)
    assert cause in error(tmp_path, "set", "--load")
    assert cause in error(tmp_path, "set", "--save", "brightness=3")
    assert conf.read_bytes() == data and values(display, "brightness") == ["5"]


@pytest.mark.parametrize("before, words, after", [
    (None, "align=left brightness=3", "[hall]\nalign = left\nbrightness = 3\n"),
    ("# mine\n[1]\nalign=right", "align=left",
     "# mine\n[1]\nalign=right\n\n[hall]\nalign = left\n"),
    ("\ufeff[0]\r\n; a\r\nalign=right # b\r\n\r\n# c\r\n[1]\r\n", "align=left brightness=3",
     "\ufeff[0]\r\n; a\r\nalign = left # b\r\nbrightness = 3\r\n\r\n# c\r\n[1]\r\n"),
    ("[0]\nalign=right ; a\n[hall]\nALIGN=center\nbad\n", "align=left",
     "[0]\n; a\n[hall]\nalign = left\nbad\n"),
    ("[0]\nalign=right\ntypo=1 # a\n[1]\nalign=right\n", "align= typo=",
     "[0]\n# a\n[1]\nalign=right\n"),
], ids=["new", "another's", "crlf", "twice", "removal"])
def test_saving_keeps_all_else(tmp_path, conf, display, before, words, after):
    if before:
        conf.write_bytes(before.encode())
    output(tmp_path, "set", "--save", *words.split())
    assert conf.read_bytes().decode() == after
    assert not before or conf.with_suffix(".conf.bak").read_bytes().decode() == before


@pytest.mark.parametrize("text", ["Room #5 ; up", "  12", "'tis 'a'", '"a" ; b', "$(id) %k [1]",
                                  "'a' \"b\" # c", "\033[5m☀ " + "8" * 3000], ids=range(7))
def test_a_message_comes_back_as_it_was_saved(tmp_path, conf, display, text):
    output(tmp_path, "set", "--save", f"message={text}")
    display.set(message=b"")
    output(tmp_path, "set", "--load")
    assert values(display, "message") == [text]


def test_no_value_adds_a_line(tmp_path, conf, display):
    assert "one line" in error(tmp_path, "set", "--save", "message=a\n[1]", status=2)
    assert not conf.exists()


def test_a_link_and_a_mode_stay(tmp_path, conf, display):
    target = tmp_path / "kept"
    target.touch(0o640)
    conf.symlink_to(target)
    output(tmp_path, "set", "--save", "align=left")
    assert conf.is_symlink() and target.stat().st_mode & 0o777 == 0o640
    assert "align = left" in target.read_text()


def test_saves_at_the_same_time_all_count(tmp_path, conf):
    for number in range(8):
        FileDisplay(tmp_path, number, align=b"")
    runs = [subprocess.Popen([program("linedisp"), f"-d{number}", "set", "--save", "align=left"],
                             cwd=tmp_path, env=ENVIRONMENT) for number in range(8)]
    assert [each.wait() for each in runs] == [0] * 8 and conf.read_text().count("left") == 8


def test_a_zones_bare_name_must_be_unique(tmp_path, conf):
    long = "n" * 64
    for number, layout in enumerate([f"a=1+0 {long}=1+1", "a=1+0"]):
        FileDisplay(tmp_path, number, zones=layout)
    *_, zone = (FileDisplay(tmp_path, name, align=b"") for name in ("0.a", "1.a", f"0.{long}"))
    assert "as in 0.a" in error(tmp_path, "-d", "a", "clear")
    conf.write_text(f"[{long}]\nalign = left\n")
    output(tmp_path, "-d", f"0.{long}", "set", "--load")
    assert values(zone, "align") == ["left"]

# SPDX-License-Identifier: GPL-2.0-only
"""linedisp bar: a share of digits or of pixels."""

import pytest

from lib.command import FileDisplay, error, output, run


@pytest.mark.parametrize("percent, shown", [
    ("0", "0 0 0 0"), ("6", "0 0 0 0"), ("6.25", "30 0 0 0"), ("25%", "36 0 0 0"),
    ("62,5 %", "36 36 30 0"), ("1e2", "36 36 36 36"), ("-0", "0 0 0 0"),
    ("\ufeff50\u00a0%\r", "36 36 0 0"), ("\u22120", "0 0 0 0")])
def test_a_digit_has_two_strokes(tmp_path, percent, shown):
    display = FileDisplay(tmp_path, segments=b"")
    assert output(tmp_path, "bar", percent) == ""
    assert (display.sysfs / "segments").read_text() == shown


@pytest.mark.parametrize("attributes, shown", [
    (dict(width=5, height=2), "11000" "11000"),
    (dict(width=5, height=2, color="green"), "22000" "22000"),
    (dict(width=2, height=5, color="orange"), "00" "00" "00" "33" "33"),
])
def test_pixels_fill_along_the_longer_side(tmp_path, attributes, shown):
    display = FileDisplay(tmp_path, pixels=b"", **attributes)
    output(tmp_path, "bar", stdin=b"90\r\n40\r\n\r\n")
    assert "".join(map(str, (display.sysfs / "pixels").read_bytes())) == shown


def test_a_refusal_changes_nothing(tmp_path):
    display = FileDisplay(tmp_path)
    for text in ("101", "-1", "1 234,5", "1,234.5", "50%%", "50C", "1e999"):
        assert f"'{text}' is not a number from 0 to 100" in error(tmp_path, "bar", text)
    for text in ("", "half", "nan", "inf", "0x10", "5 0", "1,234"):
        assert f"'{text}' is not a number" in error(tmp_path, "bar", text)
    assert run(tmp_path, "bar") == (1, "", "linedisp: standard input held no number\n")
    assert (display.sysfs / "segments").read_text() == "00 00 00 00\n"


def test_a_bad_line_hides_no_good_one(tmp_path):
    display = FileDisplay(tmp_path, segments=b"")
    assert "'err'" in error(tmp_path, "bar", stdin=b"25\nerr\n")
    assert (display.sysfs / "segments").read_text() == "36 0 0 0"

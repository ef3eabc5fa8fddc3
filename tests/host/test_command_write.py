# SPDX-License-Identifier: GPL-2.0-only
"""linedisp write: text files as people save them, whole, truncated and oversized."""

import pytest

from lib.command import FileDisplay, error, output, parse

TEXT = "22.1°C \u2212 \U0001f600"
ICONV = "iconv -f ENCODING -t UTF-8"


def lines(files, chunk=4096):
    answers = parse("text", [(chunk, data) for data in files])
    return [text if text.startswith("error: ") else bytes.fromhex(text).decode()
            for text in answers]


@pytest.mark.parametrize("chunk", [1, 3, 4096])
def test_a_file_gives_the_same_line_however_it_is_split(chunk):
    files = [f"{mark}old{end}{TEXT}{end * count}".encode()
             for mark in ("", "\ufeff") for end in ("\n", "\r\n", "\r", "\f")
             for count in (0, 1, 3)]
    assert lines(files, chunk) == [TEXT] * len(files)


def test_marks_escapes_and_half_a_last_character_are_left_for_the_driver():
    whole = f"\ufeff\x1b[5m{TEXT}".encode()
    files = [whole[:size] for size in range(1, len(whole) + 1)]
    assert parse("text", [(1, data) for data in files]) == [data.hex() for data in files]


def test_what_is_not_utf8_is_refused_with_the_cure():
    files = [*("12:34\r\n".encode(each) for each in ("utf-16", "utf-16-le", "utf-16-be", "utf-32")),
             "Привет".encode("cp1251"), "Łódź!".encode("cp1250"), b"22\xb0", b"22\xb0\n23\n",
             b"\xc0\xb0", b"\xed\xa0\x80", b"\xf4\x90\x80\x80", b"\xf8\x88\x80\x80\x80", b"12\0"]
    assert [data for data, answer in zip(files, lines(files)) if ICONV not in answer] == []


def test_the_limit_is_4095_bytes_of_utf8():
    too_long = "error: a line is longer than 4095 bytes"
    assert lines([b"8" * 4095 + b"\n", b"8" * 4096, ("8" * 4094 + "°").encode()]) == [
        "8" * 4095, too_long, too_long]


@pytest.mark.parametrize("arguments, stdin, written", [
    (["a", "b"], b"", "a b\n"),
    (["----"], b"", "----\n"),
    (["--", "-h"], b"", "-h\n"),
    ([""], b"", "\n"),
    ([], b"21.5\r\n\r\n", "21.5\n"),
    ([], b"21.5\n \t\n", "21.5\n"),
    ([], b"", ""),
])
def test_what_reaches_the_node(tmp_path, arguments, stdin, written):
    display = FileDisplay(tmp_path)
    assert output(tmp_path, "write", *arguments, stdin=stdin) == ""
    assert display.written == written


def test_a_file_is_shown_only_if_all_of_it_is_good(tmp_path):
    display = FileDisplay(tmp_path)
    file = tmp_path / "text"
    file.write_bytes(b"1234\n" * 100000 + b"8" * 5000)
    assert "longer than 4095" in error(tmp_path, "write", stdin=file)
    assert display.written == ""


def test_an_endless_input_ends_in_an_error(tmp_path):
    FileDisplay(tmp_path)
    assert "NUL" in error(tmp_path, "write", stdin="/dev/zero")


def test_a_label_is_tried_before_a_number(tmp_path):
    first, second = FileDisplay(tmp_path, label="hall"), FileDisplay(tmp_path, 1, label="0")
    for name, display in (("0", second), ("hall", first), ("linedisp0", first)):
        output(tmp_path, "-d", name, "write", name)
        assert display.written.splitlines()[-1] == name
    assert "no display 'hal'" in error(tmp_path, "-d", "hal", "write", "1")
    assert output(tmp_path, "list").splitlines()[1].endswith(" hall")

# SPDX-License-Identifier: GPL-2.0-only
"""linedisp write: text files as people save them, whole, truncated and oversized."""

import pytest

from lib.command import FileDisplay, error, output, parse

TEXT = "22.1°C \u2212 \U0001f600"
UTF16 = ["utf-16-le", "utf-16-be"]


def lines(files, chunk=4096):
    answers = parse("text", [(chunk, data) for data in files])
    return [text if text.startswith("error: ") else bytes.fromhex(text).decode()
            for text in answers]


@pytest.mark.parametrize("chunk", [1, 3, 4096])
def test_utf16_gives_the_same_line_however_it_is_split(chunk):
    files = [f"{mark}old{end}{TEXT}{end * count}".encode(encoding) for encoding in UTF16
             for mark in ("", "\ufeff") for end in ("\n", "\r\n", "\r", "\f")
             for count in (0, 1, 3)]
    assert lines(files, chunk) == [TEXT] * len(files)


def test_other_bytes_are_left_for_the_driver():
    files = [b"7", b"22\xb0", b"\xef\xbb\xbf12", b"\x1b[5m:"]
    assert parse("text", [(1, data) for data in files]) == [data.hex() for data in files]


@pytest.mark.parametrize("encoding", UTF16)
def test_a_truncated_file_gives_whole_characters_or_an_error(encoding):
    data = f"\ufeff{TEXT}".encode(encoding)
    sizes = range(2, len(data))
    for size, answer in zip(sizes, lines(data[:size] for size in sizes)):
        if size % 2 or size == len(data) - 2:
            assert "cut off" in answer
        else:
            assert answer == TEXT[:size // 2 - 1]


def test_what_is_not_text_is_refused():
    causes = {b"\xff\xfe\x00\xdc": "surrogate", b"\xff\xfe\x00\xd8a\x00": "surrogate",
              "12".encode("utf-32"): "UTF-32", "12".encode("utf-32-be"): "UTF-32", b"12\0": "NUL"}
    for (data, cause), answer in zip(causes.items(), lines(causes)):
        assert cause in answer, data


def test_the_limit_is_4095_bytes_of_utf8():
    too_long = "error: a line is longer than 4095 bytes"
    assert lines([b"8" * 4095 + b"\n", b"8" * 4096, ("8" * 4094 + "°").encode("utf-16")]) == [
        "8" * 4095, too_long, too_long]


@pytest.mark.parametrize("arguments, stdin, written", [
    (["a", "b"], b"", "a b\n"),
    (["----"], b"", "----\n"),
    (["--", "-h"], b"", "-h\n"),
    ([""], b"", "\n"),
    ([], "21.5\r\n\r\n".encode("utf-16"), "21.5\n"),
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
        assert display.written == f"{name}\n"
    assert "no display 'hal'" in error(tmp_path, "-d", "hal", "write", "1")
    assert output(tmp_path, "list").splitlines()[1].endswith(" hall")

# SPDX-License-Identifier: GPL-2.0-only
"""The rules of text, from write() to the LEDs."""

import errno
import itertools
import string
import unicodedata

import pytest
from lib.display import refused
from lib.seg7 import lit

# For each kind of input: the bytes of one write, and what the 7seg board then shows.
CASES = {
    "numbers": [
        (b"1234\n", "06 5B 4F 66"), (b"42\n", "00 00 66 5B"), (b"-7\n", "00 00 40 07"),
        (b"007\n", "00 3F 3F 07"), (b"1 2\n", "00 06 00 5B"), (b"5678\n", "6D 7D 07 7F"),
    ],
    "points": [
        (b"-1.5\n", "00 40 86 6D"), (b"-0.1\n", "00 40 BF 06"), (b"21,5\n", "00 5B 86 6D"),
        (b"8.8.8.8.\n", "FF FF FF FF"), (b"0...9\n", "BF 80 80 6F"), (b".5\n", "00 00 80 6D"),
        (b"-.5\n", "00 00 C0 6D"), (b"5.\n", "00 00 00 ED"), (b"....\n", "80 80 80 80"),
        (b"1,2.3\n", "00 86 DB 4F"), (b"3.141\n", "CF 06 66 06"),
    ],
    "colons": [
        (b"12:34\n", "06 5B : 4F 66"), (b"9:05\n", "00 6F : 3F 6D"), (b"1:234\n", "86 5B 4F 66"),
        (b"123:4\n", "06 5B CF 66"), (b"--:--\n", "40 40 : 40 40"), (b"1:2\n", "00 06 : 5B 00"),
        (b"1:23:4\n", "86 5B CF 66"), (b"12.:34\n", "06 DB : 4F 66"),
        (b"12:34.\n", "06 5B : 4F E6"), (b"Ab:Cd\n", "77 7C : 39 5E"),
    ],
    "letters": [
        (b"dEAd\n", "5E 79 77 5E"), (b"b8d0\n", "7C 7F 5E 3F"), (b"Ab\n", "77 7C 00 00"),
        (b"A1\n", "77 06 00 00"), (b" A\n", "00 77 00 00"), (b"1A\n", "00 00 06 77"),
    ],
    "degrees": [
        (b"22.1\xc2\xb0\n", "5B DB 06 63"),
        ("21º\n".encode(), "00 5B 06 63"), ("21˚\n".encode(), "00 5B 06 63"),
        ("21℃\n".encode(), "5B 06 63 39"), ("70℉\n".encode(), "07 3F 63 71"),
    ],
    "dashes and spaces": [
        ("−5\n".encode(), "00 00 40 6D"), ("–5\n".encode(), "00 00 40 6D"),
        ("1\u00a02\n".encode(), "00 06 00 5B"),
        ("1\u202f2\n".encode(), "00 06 00 5B"),
    ],
    "unknown characters": [
        ("1中2\n".encode(), "00 06 49 5B"), ("1😀2\n".encode(), "00 06 49 5B"),
        ("1½\n".encode(), "00 00 06 49"), ("10²\n".encode(), "00 06 3F 49"),
        ("5€\n".encode(), "00 00 6D 49"), ("Ж\n".encode(), "49 00 00 00"),
    ],
    "controls": [
        (b"1\x072\x7f3\x014\n", "06 5B 4F 66"), (b"12\x00\n", "00 00 06 5B"),
        ("1\u200b2\n".encode(), "00 00 06 5B"),
    ],
    "lines": [
        (b"100.0\n99.9\n", "00 6F EF 6F"), (b"\xef\xbb\xbf12:34\r\n", "06 5B : 4F 66"),
        (b"21.5\n\n\n", "00 5B 86 6D"), (b"1\r2\r", "00 00 00 5B"), (b"1\f2\f", "00 00 00 5B"),
        (b"\n\n3\r\n\r\n", "00 00 00 4F"), (b"12", "00 00 06 5B"), (b"1\n23", "00 00 5B 4F"),
        (b"\n", "00 00 00 00"), (b"\r\n", "00 00 00 00"), (b"\f", "00 00 00 00"),
    ],
    "escapes": [
        (b"\x1b[1;31m12\x1b[0m\x1b[K34\n", "06 5B 4F 66"), (b"\x1b[73p\x1b[1p\n", "49 01 00 00"),
        (b"\x1b[01;31m\x1b[K12\x1b[m\x1b[K34\n", "06 5B 4F 66"),    # grep --color
        (b"\x1b[1m12\x1b(B\x1b[m34\n", "06 5B 4F 66"),              # tput bold, tput sgr0
        (b"\x1b[H\x1b[2J\x1b[3J42\n", "00 00 66 5B"),               # clear
        (b"\x1b[?25l42\x1b[?25h\n", "00 00 66 5B"), (b"\x1b[38;5;5m42\n", "00 00 66 5B"),
        (b"\x1b]0;99\x0742\n", "00 00 66 5B"), (b"1\x1b[31m.\x1b[0m5\n", "00 00 86 6D"),
        (b"\x1b[255p\n", "FF 00 00 00"), (b"\x1b[1p.\n", "81 00 00 00"),
    ],
}

SPELLINGS = [
    ("café", "cafe"), ("ÀÉÎÕÜ", "AEIOU"), ("čšžłø", "cszlo"), ("Straße", "Strasse"),
    ("a…", "a..."), ("‘a’ “b”", "'a' \"b\""), ("a—b‐c", "a-b-c"), ("Æœ", "AEoe"),
]


def shown_after(display, data):
    display.echo("-.-.-.-.")
    display.write(data)
    return display.bus.shown()


@pytest.mark.parametrize("kind", CASES)
def test_what_is_shown(display, kind):
    assert [(data, shown_after(display, data)) for data, _ in CASES[kind]] == CASES[kind]


def test_the_message_attribute_follows_the_same_rules(display):
    for data, shown in (cases[0] for cases in CASES.values()):
        display["message"] = data
        assert display.bus.shown() == shown, data


@pytest.mark.parametrize("board", ["7seg-8", "14seg-8"])
def test_characters_show_as_their_plain_spelling(i2c, board):
    display = i2c.display(board)
    for fancy, plain in SPELLINGS:
        assert shown_after(display, f"{fancy}\n") == shown_after(display, f"{plain}\n"), fancy


def test_hex_digits_all_differ_in_either_case(i2c):
    display = i2c.display("7seg-8")
    shapes = {}
    for text in ("01234567", "89abcdef", "ABCDEF"):
        display.echo(text)
        shapes |= dict(zip(text, display.bus.digits()))
    for one, other in itertools.combinations(shapes, 2):
        assert shapes[one] != shapes[other] or one.lower() == other.lower(), (one, other)


def test_every_printable_character_lights_something_of_its_own(i2c):
    display = i2c.display("7seg-8")
    display["align"] = "left"
    chars = [char for char in string.printable[:94] if char not in ".,:"]
    for start in range(0, len(chars), 8):
        text = "".join(chars[start:start + 8])
        display.echo(text)
        assert not {0x00, 0x49} & set(display.bus.digits()[:len(text)]), text


def test_a_character_may_be_split_over_writes(display):
    with display.open() as file:
        for byte in "\ufeff−5°\x1b[1mC\n".encode():
            file.write(bytes([byte]))
    assert [view.shown for view in display.bus.frames()] == \
        ["00 00 00 40", "00 00 40 6D", "00 40 6D 63", "40 6D 63 39"]


CLEAN = "first\nÉté 21.5°\n"
SAVED = {
    "byte-order mark": CLEAN.encode("utf-8-sig"),
    "CRLF": CLEAN.replace("\n", "\r\n").encode(),
    "CR": CLEAN.replace("\n", "\r").encode(),
    "decomposed": unicodedata.normalize("NFD", CLEAN).encode(),
    "blank lines at the end": (CLEAN + "\n\r\n\n").encode(),
    "no last line end": CLEAN.rstrip().encode(),
    "end-of-file mark": CLEAN.encode() + b"\x1a",
    "two marked files joined": "".join(f"\ufeff{line}" for line in CLEAN.splitlines(1)).encode(),
    "longer than cat's buffer": ("padding\r\n" * 8000 + CLEAN + "\r\n").encode(),
}


@pytest.mark.parametrize("board, addrs", [("14seg-8", (0x70,)), ("16x8", (0x70, 0x71, 0x72))])
def test_files_as_people_save_them_show_as_the_clean_one(i2c, board, addrs):
    display = i2c.display(board, addrs)
    display["scroll_step_ms"] = 0
    clean = shown_after(display, CLEAN)
    for way, content in SAVED.items():
        display.echo("other")
        i2c.vm.put("/tmp/saved.txt", content)
        i2c.vm.sh("cat /tmp/saved.txt > /dev/linedisp")
        assert display.bus.shown() == clean, way


@pytest.mark.parametrize("text, encoding", [
    ("\ufeff12:34\r\n", "utf-16-le"), ("\ufeff7", "utf-16-be"), ("21°C\n", "cp1252"),
    ("Łódź 5\n", "cp1250"), ("Привет", "cp1251"),
])
def test_other_encodings_are_refused_with_the_cure(i2c, display, text, encoding):
    display.echo(42)
    with refused(errno.EILSEQ):
        display.write(text.encode(encoding))
    with refused(errno.EILSEQ):
        display["message"] = text.encode(encoding)
    assert (display.bus.shown(), display["message"]) == (lit("  42"), "42")
    assert ["not UTF-8" in line and "iconv -f" in line for line in i2c.messages()] == [True] * 2


@pytest.mark.needs("OF")
@pytest.mark.parametrize("stored, shown, advised", [(r"21\xb0", "00 00 00 00", 1),
                                                    (r"21\xc2\xb0", "00 5B 06 63", 0)],
                         ids=["as stored", "converted"])
def test_a_first_message_in_another_encoding_costs_no_other_setting(i2c, stored, shown, advised):
    display = i2c.node_display("7seg", f"""compatible = "linedisp,ht16k33-7seg";
        default-brightness-level = <3>; linedisp,message = "{stored}";""")
    assert (display.bus.shown(), display["brightness"]) == (shown, "3")
    assert ["iconv -f" in line for line in i2c.messages()] == [True] * advised


def test_half_a_character_as_cut_leaves_it_is_three_bars(i2c, display):
    i2c.vm.sh("echo 21°C | cut -b 1-3 > /dev/linedisp")
    assert display.bus.shown() == "00 5B 06 49"


def test_text_never_reaches_the_log(i2c, display):
    secret = "s3cret\x1b[3J"
    for data in (secret.encode("utf-16"), secret * 500, f"\x1b[4G{secret}\n"):
        with pytest.raises(OSError):
            display.write(data)
    for name in ("align", "segments", "style1", "hex0", "blink_rate"):
        with refused(errno.EINVAL):
            display[name] = secret
    assert "cret" not in "".join(i2c.vm.log()).replace("\\x00", "")


# Over 8.8.:8.8. and with scrolling off; a | parts two writes on one open file.
CORRECTIONS = [
    ("3:0\n", "00 4F : 3F 00"), ("10:7\n", "06 3F : 07 00"), ("1\t5\n", "00 06 00 6D"),
    ("10\b\b11\n", "00 00 06 06"), ("  21.5\n", "00 5B 86 6D"), ("21.5\n   \n", "00 5B 86 6D"),
    ("12345\n", "40 40 40 40"), ("-1000\n", "40 40 40 40"), ("\x1b[2K\x1b[1G7\n", "07 00 00 00"),
    ("\x1b[1G7\x1b[K\n", "07 00 00 00"), ("12\x1b[H\x1b[2J34\n", "00 00 4F 66"),
    ("\x1b[1G12|\x1b[1G34", "4F 66 FF FF"), ("12\n|\x1b[H\x1b[2J\x1b[3J", "00 00 00 00"),
]


def test_what_programs_really_write(display):
    display["scroll_step_ms"] = 0
    for writes, shown in CORRECTIONS:
        display.echo("8.8.:8.8.")
        with display.open() as file:
            for data in writes.split("|"):
                file.write(data)
            assert display.bus.shown() == shown, writes
        assert display.bus.shown() == shown, writes

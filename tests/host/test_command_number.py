# SPDX-License-Identifier: GPL-2.0-only
"""linedisp number: rounding, against Python's exact decimals."""

import decimal
import random

import pytest

from lib.command import FileDisplay, error, output, parse, run

FOUR = "8.8.:8.8."
AS_GIVEN = -1


def shown(text, decimals=AS_GIVEN, layout=FOUR, unit_cells=0):
    return parse("number", [(decimals, text.encode(), layout, unit_cells)])[0]


def check(expected):
    answers = parse("number", [(AS_GIVEN, text.encode(), FOUR, 0) for text in expected])
    assert dict(zip(expected, answers)) == expected


def test_values_are_rounded_to_fit():
    check({"3.14159": "3.142", "1.0005": "1.001", "99.995": "100.0", "999.95": "1000",
           "9999.4": "9999", "-999.4": "-999", "-0.0004": "0.000", "-0.005": "-0.01", "-0": "0",
           "007": "7", "1.50": "1.50", "48312e-3": "48.31", "1E3": "1000",
           "1e-999999999999": "0.000", "21,5": "21.5",
           "0e999999999999": "0", ".5": "0.5", "5.": "5", "+5": "5", "\u22125": "-5",
           "0,125": "0.125", " 12\t": "12", "\ufeff12": "12", "0." + "3" * 5000: "0.333"})


def test_groups_of_thousands_with_one_reading_are_taken():
    texts = ["1 234,5", "1,234.5", "1.234,5", "1\u00a0234.5", "1\u202f234,5", "1'234.5",
             "\ufeff\u00a01234.5\r"]
    assert {shown(text, layout="8." * 8) for text in texts} == {"1234.5"}
    assert {shown(f"\u22121{mark}234{mark}567", layout="8." * 8) for mark in ",. '"} == {"-1234567"}
    check({"1.234": "1.234", "1 234": "1234", "0,234": "0.234", "1234,567": "1235"})


def test_a_value_that_is_too_large_is_never_cut_down():
    check(dict.fromkeys(["10000", "9999.5", "-1000", "-999.5", "1e4", "1e99999999999", "9" * 5000],
                        "error: does not fit"))


def test_what_is_not_one_number_is_refused():
    check(dict.fromkeys(["", "-", ".", "e5", "1e", "1e+", "1.2.3", "1,234", "1,234%", "1 23",
                         "1,234,5", "1.234.5", "1 234,567.8", "1,23,456", "1234 567", "0x10", "nan",
                         "inf", "0xff", "1k5", "12:34", "--5", "+-5", "5-", "\uff11",
                         "0" * 200000], "error: not a number"))


def test_a_point_takes_a_cell_where_the_board_has_none():
    assert shown("3.14159", layout="88:88") == "3.14"
    assert shown("123.45", layout="88:88") == "123"
    assert shown("123.45", layout="88:8.8") == "123.5"


def expected_text(text, decimals, cells, has_points):
    for places in range(decimals, -1, -1):
        rounded = decimal.Decimal(text).quantize(decimal.Decimal(10) ** -places,
                                                 decimal.ROUND_HALF_UP, decimal.Context(prec=99))
        result = f"{rounded if rounded else abs(rounded):f}"
        if len(result.replace(".", "") if has_points else result) <= cells:
            return result
    return "error: does not fit"


def test_random_values_agree_with_exact_arithmetic():
    rng = random.Random(5)
    cases, expected = [], []
    for _ in range(5000):
        whole, fraction = ("".join(rng.choices("0459991", k=rng.randint(1, 6))) for _ in range(2))
        text = f"{rng.choice(['', '-'])}{whole}.{fraction}e{rng.randint(-5, 2)}"
        decimals, cells, unit = rng.randint(0, 8), rng.randint(1, 9), rng.randint(0, 2)
        cell = rng.choice(["8", "8."])
        cases.append((decimals, text.encode(), cell * cells, unit))
        expected.append(expected_text(text, decimals, cells - unit, cell == "8."))
    assert list(zip(cases, parse("number", cases))) == list(zip(cases, expected))


@pytest.mark.parametrize("arguments, line", [
    (["-5.25"], "-5.25"),
    (["--decimals", "2", "7"], "7.00"),
    (["21.55", "--unit=°"], "21.6°"),
    (["--unit", "°C", "21.5"], "22°C"),
    (["45%"], "45%"), (["48.3°C"], "48°C"), (["48.3\u00a0℃\r"], "48℃"), (["5eV"], "5eV"),
    (["--unit", "µg", "1.25"], "1.3µg"), (["--unit", "%", "45 %"], "45%"),
    (["--unit", "m3", "7"], "7m3"),
    (["--unit", "S", "10"], "10 S"), (["10.4s"], "10 s"), (["--unit", " S", "10"], "10 S"),
])
def test_options(tmp_path, arguments, line):
    display = FileDisplay(tmp_path)
    assert output(tmp_path, "number", *arguments) == ""
    assert display.written == line + "\n"


@pytest.mark.parametrize("arguments, status, cause", [
    (["5Ω"], 1, "can't show the unit"), (["--unit", "C", "70F"], 1, "another unit"),
    (["--unit", "\033[5m", "1"], 2, "--unit takes"), (["--unit", " .5", "1"], 2, "--unit takes"),
    ([], 1, "standard input held no number"),
    (["1,234"], 1, "write 1234 or 1.234"),
    (["--unit", "0", "1"], 2, "--unit takes letters"),
    (["--decimals", "-1", "1"], 2, "--decimals takes a number"),
    (["1", "234"], 2, "unexpected argument '234'"),
])
def test_a_refusal_writes_nothing(tmp_path, arguments, status, cause):
    display = FileDisplay(tmp_path)
    assert cause in error(tmp_path, "number", *arguments, status=status)
    assert display.written == ""


@pytest.mark.parametrize("attributes, line", [
    (dict(map_seg14=""), "10S"), (dict(font="5x7"), "10S"), (dict(font="seg7", height=8), "10 S")])
def test_only_seven_segments_make_an_s_a_5(tmp_path, attributes, line):
    display = FileDisplay(tmp_path, **attributes)
    output(tmp_path, "number", "10S")
    assert display.written == line + "\n"


@pytest.mark.parametrize("from_file", [False, True], ids=["pipe", "file"])
@pytest.mark.parametrize("lines, shown, cause", [
    (b"9998\n25000\n", "----", "25000 does not fit on linedisp0"),
    (b"25000\n9998\n", "9998", "25000 does not fit"),
    (b"45\nerr\n", "45", "'err' is not"), (b"\xef\xbb\xbf\r\nerr\r\n45", "45", "'err' is not")])
def test_every_line_counts_however_they_arrive(tmp_path, from_file, lines, shown, cause):
    display = FileDisplay(tmp_path)
    (tmp_path / "lines").write_bytes(lines)
    assert cause in error(tmp_path, "number", stdin=tmp_path / "lines" if from_file else lines)
    assert display.written == shown + "\n"


def test_a_value_that_does_not_fit_shows_dashes(tmp_path):
    display = FileDisplay(tmp_path)
    assert run(tmp_path, "number", "--unit", "C", "1000")[0] == 1 and display.written == "----\n"


@pytest.mark.parametrize("layout, words, line", [
    ("88:88", "21.5", "21:5 "), ("88:88", "21.54°", "21:5°"), ("88:88", "3.14159", " 3:14"),
    ("88:88", "-5.25", "-5:25"), ("88:88", "-0.001", " 0:00"), ("88:88", "9.999", "10:00"),
    ("88:88", "99.999", "100"), ("88:88", "-12.5", "-13"), ("88:88", "123.4", "123"),
    ("88:88", "7", "7"), ("88:88", "--decimals=1 7", " 7:0 "), ("88:88", "21.5°C", "22°C"),
    ("88:88:88", "123.456", " 123:46"), ("8.8.:8.8.", "21.5", "21.5"),
])
def test_the_colon_as_the_point(tmp_path, layout, words, line):
    display = FileDisplay(tmp_path, layout=layout)
    output(tmp_path, "number", "--colon", *words.split())
    assert display.written == f"{line}\n"

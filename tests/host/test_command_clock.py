# SPDX-License-Identifier: GPL-2.0-only
"""linedisp clock in simulated time, against Python's time zones."""

from datetime import datetime
from zoneinfo import ZoneInfo

import pytest

from lib.command import FileDisplay, error, output
from testbed import host


def run_clock(root, zone, utc, seconds, *options):
    """The times of the clock's writes, and their text."""
    host.need("tzdata")
    display = FileDisplay(root, num_chars=8)
    start = int(datetime.fromisoformat(f"{utc}+00:00").timestamp())
    wakes = output(root, "clock", *options, name="fake-time", TZ=zone, FAKE_START=str(start),
                   FAKE_END=str(start + seconds))
    *texts, last = display.written.splitlines()
    assert last == "", "a stopped clock leaves no stale time"
    return [start, *map(int, wakes.split()[:-1])], texts


@pytest.mark.parametrize("zone, utc, before, after", [
    ("Europe/Berlin", "2026-03-29 00:00:17", "01:59", "03:00"),
    ("Europe/Berlin", "2026-10-25 00:00:59", "02:59", "02:00"),
    ("America/New_York", "2026-11-01 05:00:00", "01:59", "01:00"),
    ("Australia/Lord_Howe", "2026-10-03 15:00:01", "01:59", "02:30"),
    ("Asia/Kathmandu", "2026-12-31 18:00:30", "23:59", "00:00"),
    ("UTC", "2038-01-19 03:00:00", "03:14", "03:15"),
])
def test_one_right_write_a_minute_across_a_change(tmp_path, zone, utc, before, after):
    times, texts = run_clock(tmp_path, zone, utc, 7200, "--no-blink")
    assert times[1:] == list(range(times[0] // 60 * 60 + 60, times[0] + 7200, 60))
    assert texts == [f"{datetime.fromtimestamp(time, ZoneInfo(zone)):%H:%M}" for time in times]
    assert (before, after) in zip(texts, texts[1:])


def test_twelve_hours_through_a_whole_day(tmp_path):
    _, texts = run_clock(tmp_path, "UTC", "2026-01-01 00:00:00", 86400, "--hours=12", "--no-blink")
    hours = 2 * [12, *range(1, 12)]
    assert texts == [f"{hour}:{minute:02}" for hour in hours for minute in range(60)]


def test_seconds(tmp_path):
    _, texts = run_clock(tmp_path, "UTC", "2026-01-01 23:59:58", 3, "--seconds", "--no-blink")
    assert texts == ["23:59:58", "23:59:59", "00:00:00"]


def test_the_driver_blinks_the_colon(tmp_path):
    assert run_clock(tmp_path, "UTC", "2026-01-01 09:05:00", 60)[1] == ["09\033[5m:\033[0m05"]


def test_refusals(tmp_path):
    display = FileDisplay(tmp_path)
    assert "12 or 24" in error(tmp_path, "clock", "--hours", "13", status=2)
    assert "needs 6 cells" in error(tmp_path, "clock", "--seconds")
    assert display.written == ""


def test_a_format_wakes_it_only_when_its_text_changes(tmp_path):
    times, texts = run_clock(tmp_path, "Asia/Kathmandu", "2026-02-27 12:00:00", 2 * 86400,
                             "--format", "%a%n%d.%m")
    assert texts == ["Fri 27.02", "Sat 28.02", "Sun 01.03"]
    assert [time - times[0] for time in times[1:]] == [22500, 22500 + 86400]


def test_formats_take_turns(tmp_path):
    times, texts = run_clock(tmp_path, "UTC", "2026-01-02 09:05:52", 28, "--every=10",
                             "--format=%H:%M", "--format=%d.%m")
    assert [(time - times[0], text) for time, text in zip(times, texts, strict=True)] == [
        (0, "09:05"), (8, "09:06"), (10, "02.01"), (20, "09:06")]


@pytest.mark.parametrize("night, hours", [("22:00-07:00", [10, 19]), ("6:30-13:00", [1, 18.5]),
                                          ("12:00-24:00", [12])])
def test_the_night_starts_and_ends_on_time(tmp_path, night, hours):
    times, _ = run_clock(tmp_path, "UTC", "2026-01-02 12:00:00", 86399, "--format=%Y",
                         f"--night={night}=10")
    assert [(time - times[0]) / 3600 for time in times[1:]] == hours
    assert (tmp_path / "sys/class/linedisp/linedisp0/brightness").read_text() == "16\n"


@pytest.mark.parametrize("options, cause", [
    *((f"--night={night}", "as in 22:00-07:00=1") for night in (
        "22:00-07:00", "22-7=1", "25:00-07:00=1", "22:60-07:00=1", "7:00-7:00=1", "1:00-2:00=-1")),
    ("--night=22:00-07:00=17", "up to 16"), ("--night=22:00-07:00=1 --once", "keeps running"),
    ("--format=%H --seconds", "takes the place"), ("--every=0", "from 1"),
    ("--format=%2000Y", "over 1022 bytes"), ("--format=%H " * 17, "at most 16"),
])
def test_a_wrong_option(tmp_path, options, cause):
    display = FileDisplay(tmp_path)
    assert cause in error(tmp_path, "clock", *options.split(), status=2)
    assert display.written == ""

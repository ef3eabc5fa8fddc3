# SPDX-License-Identifier: GPL-2.0-only
"""How /dev/linedispN takes writes, gives reads and goes away."""

import errno
import os
import select

import pytest
from lib.display import refused
from lib.seg7 import lit
from lib.sim_i2c import BusDisplay
from testbed import host

# Writes on one open file, each with what is shown after it; then what is shown after close.
STREAMS = {
    "line by line": ([("1\n", "   1"), ("22\n", "  22"), ("3\r", "   3")], "   3"),
    "text extends": ([("1", "   1"), ("2:", "12:  "), ("34", "12:34"), ("\n", "12:34")], "12:34"),
    "split CRLF": ([("1\r", "   1"), ("\n", "   1"), ("2\r\n", "   2")], "   2"),
    "a tail waits for its rest": ([("100\n10", " 100"), ("1\n10", " 101"), ("2\n", " 102")],
                                  " 102"),
    "a tail waits for close": ([("100\n10", " 100"), ("1", " 100")], " 101"),
    "progress reports": ([("\r10", "  10"), ("\r9", "   9")], "   9"),
    "an empty write": ([("7\n", "   7"), ("", "   7")], "   7"),
}


@pytest.mark.parametrize("stream", STREAMS)
def test_streams(display, stream):
    steps, at_close = STREAMS[stream]
    with display.open() as file:
        for data, shown in steps:
            assert file.write(data) == len(data)
            assert display.bus.shown() == lit(shown), data
    assert display.bus.shown() == lit(at_close)


@pytest.mark.vm(kernel="latest")
@pytest.mark.parametrize("between, delay_ms, shown", [
    (":", 0, "  12"), ("usleep 40000", 0, "  12"), (":", 80, "  12"), ("usleep 70000", 0, "    ")])
def test_an_empty_line_clears_unless_it_follows_at_once(i2c, display, between, delay_ms, shown):
    display.bus.control("delay", delay_ms)
    i2c.vm.sh(f"{{ echo 12; {between}; echo; }} > /dev/linedisp")
    assert display.bus.shown() == lit(shown)
    i2c.vm.sh("echo 12 > /dev/linedisp; echo > /dev/linedisp")
    assert display.bus.shown() == lit("    ")


def test_a_full_screen_program_is_refused_and_told_what_to_do(i2c, display):
    display.echo(42)
    with display.open() as file:
        for data in ("\033[?1049h\033[1;24r\033[H\033[2J21.5", "\033[1;2H2\n"):
            with refused(errno.EINVAL):
                file.write(data)
            file.seek(0)
    assert (display.bus.shown(), display["message"]) == (lit("  42"), "42")
    assert "use a loop" in i2c.complaint()


def test_only_the_last_line_of_a_write_is_shown(display):
    display.write("1\n2\n3\n\n")
    assert [view.shown for view in display.bus.history()] == [lit("   3")]


def test_a_buffered_pipe_never_shows_half_a_number(i2c, display):
    i2c.vm.sh("seq 1000 1099 | dd bs=7 iflag=fullblock of=/dev/linedisp")
    numbers = {lit(str(number)) for number in range(1000, 1100)}
    shown = [view.shown for view in display.bus.frames()]
    assert len(shown) > 50 and set(shown) <= numbers and shown[-1] == lit("1099")


def test_each_open_file_has_a_line_of_its_own(display):
    with display.open() as one, display.open() as other:
        one.write("1")
        other.write("8")
        one.write("2")
        assert display.bus.shown() == lit("  12")


def test_opening_and_reading_change_nothing(display):
    display.echo(42)
    display.open(os.O_WRONLY | os.O_TRUNC).close()
    with display.open() as file:
        file.read()
    assert display.bus.shown() == lit("  42")


def test_the_shell_can_write_append_and_read(i2c, display):
    assert i2c.vm.sh("echo 1 > /dev/linedisp; echo 12:34 >> /dev/linedisp0; cat /dev/linedisp") \
        == "12:34\n"
    assert display.bus.shown() == lit("12:34")


def test_a_read_gives_the_message_and_a_newline(i2c, display):
    assert i2c.vm.read(display.node) == "\n"
    display.write("first\n21.5°C\r\n")
    with display.open(os.O_RDONLY) as file:
        assert b"".join(iter(lambda: file.read(3), b"")) == "21.5°C\n".encode()


def test_a_stream_on_a_hung_bus_can_be_killed(i2c, display):
    """However long it has been writing, it never holds the wire itself."""
    vm = i2c.vm
    writer = vm.spawn("exec > /dev/linedisp; i=0; while :; do echo $((i++)); usleep 2000; done")
    vm.wait_until(lambda: int(display["message"] or 0) > 20)
    display.bus.control("stall", "on")
    vm.wait_until(lambda: display.bus.counts().waiters)
    writer.kill()
    vm.sleep(0.1)
    running = writer.running()
    display.bus.control("stall", "off")
    assert not running


def test_a_write_returns_once_the_chip_has_the_frame(i2c, display):
    display.bus.control("stall", "on")
    writer = i2c.vm.spawn("echo 42 > /dev/linedisp")
    i2c.vm.wait_until(lambda: display.bus.counts().waiters)
    i2c.vm.sleep(0.1)
    assert writer.running()
    display.bus.control("stall", "off")
    assert writer.wait().status == 0
    assert display.bus.shown() == lit("  42")


def test_nonblocking_writes_return_at_once_and_the_newest_wins(i2c, display):
    display.bus.control("stall", "on")
    with display.open(os.O_WRONLY | os.O_NONBLOCK) as file:
        file.write("1\n", timeout=20)
        i2c.vm.wait_until(lambda: display.bus.counts().waiters)
        for number in range(2, 10):
            file.write(f"{number}\n", timeout=20)
    display.bus.control("stall", "off")
    i2c.vm.wait_until(lambda: display.bus.shown() == lit("   9"))
    assert [view.shown for view in display.bus.history()] == [lit("   1"), lit("   9")]


@pytest.mark.checked
def test_fsync_tells_a_nonblocking_writer_whether_the_frame_arrived(display):
    display.bus.control("delay", 50)
    with display.open(os.O_WRONLY | os.O_NONBLOCK) as file:
        file.write("1\n")
        file.fsync()
        assert display.bus.shown() == lit("   1")
        display.bus.control("dead", "on")
        file.write("2\n")
        with refused(errno.EIO):
            file.fsync()


def test_a_tail_that_is_refused_at_close_changes_nothing(display):
    display.write("12\n\033[4G345")
    assert display.bus.shown() == lit("  12")


@pytest.mark.checked
def test_the_longest_line_has_4095_bytes(i2c, display):
    display["scroll_step_ms"] = 0
    longest = "1234" + "A" * 4091
    display.echo(longest)
    assert (display.bus.shown(), i2c.vm.read(display.node)) == (lit("1234"), longest + "\n")


@pytest.mark.parametrize("data", ["8" * 4096, "8" * 4096 + "\n", "7\n" + "8" * 9000 + "\n7\n"],
                         ids=["unended", "ended", "among others"])
@pytest.mark.checked
def test_a_longer_line_is_refused_whole(display, data):
    display.echo(42)
    with refused(errno.EMSGSIZE):
        display.write(data)
    assert (display.bus.shown(), display["message"]) == (lit("  42"), "42")


def test_the_rest_of_a_refused_line_is_no_message(display):
    display.echo(42)
    with display.open() as file:
        for data in ("8" * 4096, "88", "8\n"):
            with refused(errno.EMSGSIZE):
                file.write(data)
        assert display.bus.shown() == lit("  42")
        file.write("7\n")
    assert display.bus.shown() == lit("   7")


@pytest.mark.parametrize("how", ["delete_device", "unbind", "adapter removed"])
@pytest.mark.checked
@pytest.mark.smoke
def test_open_files_get_enodev_when_the_display_is_gone(i2c, display, how):
    bus = display.bus
    with display.open() as file, i2c.vm.open("/dev/linedisp") as alias:
        file.write("1\n2")
        if how == "delete_device":
            bus.delete_device()
        elif how == "unbind":
            i2c.vm.write("/sys/bus/i2c/drivers/ht16k33_seg/unbind", bus.client())
        else:
            bus.control("remove")
        for gone in (file, alias):
            with refused(errno.ENODEV):
                gone.write("3\n")
            with refused(errno.ENODEV):
                gone.read()
            assert gone.poll(select.POLLOUT) & (select.POLLERR | select.POLLHUP)
    assert bus.dark()
    assert not any(map(i2c.vm.exists, (display.node, display.path, "/dev/linedisp")))


@pytest.mark.checked
def test_an_old_file_never_reaches_a_new_display(display):
    with display.open() as file:
        display.bus.delete_device()
        display.bus.new_device("7seg")
        with refused(errno.ENODEV):
            file.write("3\n")
    assert display.bus.shown() == lit("    ")


def mend_nodes(vm, subsystem, name, links=""):
    """As udev would run it."""
    script = (host.ROOT / "scripts/install/mend-nodes").read_text()
    vm.sh(f"SUBSYSTEM={subsystem} DEVNAME=/dev/{name} DEVLINKS={links} sh -c \"$(cat)\"", script)


@pytest.mark.parametrize("subsystem, node, name", [
    ("misc", "linedisp", "linedisp"), ("linedisp", "linedisp0", "linedisp0"),
    ("linedisp", "linedisp0", "linedisp-hall")])
def test_a_plain_file_gives_way_to_the_node_and_is_shown(i2c, subsystem, node, name):
    vm = i2c.vm
    vm.sh(f"printf '1\\n12:34\\r\\n\\r\\n' > /dev/{name}")
    display = i2c.display("7seg")
    mend_nodes(vm, subsystem, node, "/dev/linedisp-hall")
    assert display.bus.shown() == lit("12:34")
    vm.sh(f"echo 7 > /dev/{name}; rm -f /dev/linedisp-hall")
    mend_nodes(vm, subsystem, node)
    assert display.bus.shown() == lit("   7")

    display.bus.delete_device()
    mend_nodes(vm, subsystem, node)
    assert "linedisp" not in vm.sh("ls -A /dev")


def test_dev_linedisp_is_the_lowest_numbered_display(i2c):
    i2c.load()
    bus = i2c.bus("7seg", (0x70, 0x71))
    assert not i2c.vm.exists("/dev/linedisp")
    bus.new_device("7seg", 0x70)
    bus.new_device("7seg", 0x71)
    i2c.vm.write("/dev/linedisp", "1\n")
    BusDisplay(bus, 1).echo(2)
    assert bus.shown() == lit("   1   2")

    bus.delete_device(0x70)
    i2c.vm.write("/dev/linedisp", "3\n")
    assert bus.shown() == lit("       3")

    bus.new_device("7seg", 0x70)
    i2c.vm.write("/dev/linedisp", "4\n")
    assert bus.shown() == lit("   4   3")

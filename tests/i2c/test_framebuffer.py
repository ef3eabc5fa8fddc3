# SPDX-License-Identifier: GPL-2.0-only
"""Pixel boards as /dev/fb0."""

import errno
import struct

import pytest
from lib.display import refused

pytestmark = pytest.mark.needs("FB")

FB = "/dev/fb0"
RGB = {"0": 0x7F7F7F, "1": 0x800000, "2": 0x008000, "3": 0xFFFF00}
ARROW = ["00010000", "00111000", "01010100", "10010010", "00010000", "00010000", "00010000",
         "00010001"]
COLOURS = [("0123" * 3)[y % 4:][:8] for y in range(8)]
BLANK = ["0" * 8] * 8


def screen(rows):
    return b"".join(struct.pack("<I", RGB[pixel]) for pixel in "".join(rows))


@pytest.fixture
def matrix(i2c):
    return i2c.display("8x8", framebuffer=1)


def test_there_is_none_unless_asked_for(i2c):
    i2c.display("8x8")
    assert not i2c.vm.exists(FB)


@pytest.mark.smoke
def test_the_console_does_not_draw_over_the_text(i2c, matrix):
    """Distributions' kernels put it on the first framebuffer."""
    matrix.echo("L")
    matrix.bus.clear()
    i2c.vm.sh("[ ! -c /dev/tty1 ] || printf 'login: ' > /dev/tty1; usleep 500000")
    assert (matrix.bus.sent(), matrix["message"]) == ([], "L")


@pytest.mark.needs("OF_OVERLAY")
def test_a_node_can_ask_for_one(i2c):
    display = i2c.node_display("8x8", 'compatible = "linedisp,ht16k33-8x8"; linedisp,framebuffer;')
    i2c.vm.write(FB, screen(ARROW))
    assert display.bus.rows() == ARROW


def test_fbset_tells_the_geometry_and_cannot_spoil_it(i2c):
    i2c.display("16x8", (0x70, 0x71), framebuffer=1, rotate=90)
    assert "geometry 8 32 8 32 32" in i2c.vm.sh(f"fbset -fb {FB}")
    i2c.vm.sh(f"fbset -fb {FB} -g 8 32 8 32 32")
    i2c.vm.run(f"fbset -fb {FB} -g 640 480 640 480 16")
    assert "geometry 8 32 8 32 32" in i2c.vm.sh(f"fbset -fb {FB}")


def test_fbsplash_shows_an_image(i2c):
    i2c.vm.put("/tmp/image.ppm", b"P6\n8 8\n255\n" + b"".join(
        RGB[pixel].to_bytes(3, "big") for pixel in "".join(COLOURS)))
    display = i2c.display("8x8-bicolor", framebuffer=1)
    i2c.vm.sh(f"fbsplash -d {FB} -s /tmp/image.ppm")
    i2c.vm.wait_until(lambda: display.bus.rows() == COLOURS)


@pytest.mark.checked
@pytest.mark.smoke
def test_write_and_read(i2c, matrix):
    with i2c.vm.open(FB) as file:
        file.write(screen(ARROW))
        assert matrix.bus.rows() == ARROW
        file.seek(0)
        file.write(struct.pack("<I", 0x0000FF))
        assert matrix.bus.rows() == ["1" + ARROW[0][1:], *ARROW[1:]]
        assert file.read() == screen(ARROW)[4:]
        with refused(errno.ENOSPC):
            file.write(b"more")


def test_a_mapping_shows_each_change_and_is_silent_between_them(i2c, matrix):
    with i2c.vm.open(FB) as file:
        mapping = file.mmap(256)
    for rows in (ARROW, BLANK, ARROW):
        mapping.write(0, screen(rows))
        i2c.vm.wait_until(lambda: matrix.bus.rows() == rows)
    assert matrix.read_bytes("pixels") == bytes(map(int, "".join(ARROW)))

    i2c.vm.sleep(0.1)
    matrix.bus.clear()
    before = matrix.stats()
    i2c.vm.sleep(0.3)
    assert matrix.stats() == before
    mapping.write(0, screen(ARROW))
    i2c.vm.sleep(0.2)
    assert matrix.bus.sent() == []
    mapping.close()


@pytest.mark.checked
def test_a_picture_drawn_during_a_transfer_is_not_lost(i2c, matrix):
    with i2c.vm.open(FB) as file:
        mapping = file.mmap(256)
    matrix.bus.control("stall", "on")
    mapping.write(0, screen(["1" * 8] * 8))
    i2c.vm.wait_until(lambda: matrix.bus.counts().waiters, "a transfer to hang")
    mapping.write(0, screen(ARROW))
    i2c.vm.sleep(0.1)
    matrix.bus.control("stall", "off")
    i2c.vm.wait_until(lambda: matrix.bus.rows() == ARROW)
    mapping.close()


def test_the_last_write_wins(i2c, matrix):
    matrix.echo("L")
    letter = matrix.bus.rows()
    i2c.vm.sh(f"cat {FB} > /dev/null")
    assert matrix.bus.rows() == letter
    for _ in range(2):
        i2c.vm.write(FB, screen(ARROW))
        assert matrix.bus.rows() == ARROW
        matrix.echo("L")
        assert matrix.bus.rows() == letter


@pytest.mark.checked
@pytest.mark.smoke
def test_the_last_write_wins_against_a_mapping_too(i2c, matrix):
    with i2c.vm.open(FB) as file:
        mapping = file.mmap(256)
        for name, value in (("message", "L"), ("segments", "06"), ("pixels", b"\1" * 64)):
            mapping.write(0, screen(ARROW))
            matrix[name] = value
            written = matrix.bus.rows()
            file.fsync()
            i2c.vm.sleep(0.2)
            assert matrix.bus.rows() == written != ARROW

        mapping.write(0, screen(BLANK))
        matrix.echo("L")
        mapping.write(0, screen(ARROW))
        i2c.vm.wait_until(lambda: matrix.bus.rows() == ARROW)
        mapping.close()


@pytest.mark.checked
@pytest.mark.smoke
def test_a_mapping_and_a_file_may_outlive_the_display(i2c, matrix):
    with i2c.vm.open(FB) as file:
        mapping = file.mmap(256)
        mapping.write(0, screen(ARROW))
        i2c.vm.write("/sys/bus/i2c/drivers/ht16k33_seg/unbind", matrix.bus.client())
        assert not i2c.vm.exists(FB)
        with refused(errno.ENODEV):
            file.write(screen(ARROW))
    i2c.rmmod()
    matrix.bus.clear()
    for rows in (COLOURS, ARROW):
        mapping.write(0, screen(rows))
        i2c.vm.sleep(0.1)
    assert mapping.read(0, 256) == screen(ARROW)
    assert i2c.vm.run("rmmod linedisp_core").status != 0
    mapping.close()
    assert matrix.bus.dark() and matrix.bus.sent() == []
    i2c.rmmod("linedisp_core")

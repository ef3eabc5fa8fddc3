# SPDX-License-Identifier: GPL-2.0-only
"""linedisp image on large files. It runs on the host, with a display of plain files."""

import pathlib
import random
import subprocess
import tempfile

from lib.command import FileDisplay, program
from lib.images import frame, gif, pillow, saved
from testbed import host

from .report import Table

TARGET_SECONDS = 1


def photograph():
    """Shapes with a sensor's grain, which is what takes the time to decode."""
    chance = random.Random(1)
    shapes, grain = (pillow().frombytes("RGB", size, chance.randbytes(3 * size[0] * size[1]))
                     .resize((4000, 3000), pillow().BICUBIC) for size in ((40, 30), (2000, 1500)))
    return pillow().blend(shapes, grain, 0.1)


def run(data):
    """The status, the seconds of CPU time, and the peak memory in MiB."""
    with tempfile.TemporaryDirectory() as folder:
        root = pathlib.Path(folder)
        FileDisplay(root, width=32, height=16, pixels=b"")
        (root / "in").write_bytes(data)
        done = subprocess.run(["/usr/bin/time", "-f", "%U %S %M", program("plain"), "image",
                               "--fit", "--once", "in"], cwd=root, capture_output=True, text=True)
    user, system, kib = map(float, done.stderr.split()[-3:])
    return done.returncode, user + system, kib / 1024


def tables():
    host.need("time")
    table, photo = Table("Pictures", ["file", "MB", "CPU seconds", "MiB of memory"]), photograph()
    for name, data, status in (
            ("a JPEG of 12 megapixels", saved(photo, "JPEG", quality=92), 0),
            ("the same, progressive", saved(photo, "JPEG", quality=92, progressive=True), 0),
            ("as WebP", saved(photo, "WEBP", quality=85, method=0), 0),
            ("as PNG", saved(photo, compress_level=1), 0),
            ("as BMP", saved(photo, "BMP"), 0),
            ("a GIF of 200 frames of 5600x5600, refused", gif(5600, 5600, [frame("1")] * 200), 1)):
        got, seconds, memory = run(data)
        table.rows.append([name, f"{len(data) / 1e6:.1f}", f"{seconds:.2f}", f"{memory:.0f}"])
        table.require(got == status and seconds < TARGET_SECONDS, f"{name}: under a second")
    return [table]

# SPDX-License-Identifier: GPL-2.0-only
"""A pixel board made of plain files, for linedisp font to install on."""

from lib.command import FileDisplay, error, run
from lib.fonts import FOLDER, Psf2


class Panel(FileDisplay):
    def __init__(self, root, rows=16):
        super().__init__(root, width=64, height=rows, font="")
        self.folder = root / FOLDER.lstrip("/")

    def save(self, data, name="in.font"):
        (self.root / name).write_bytes(data)
        return name

    def convert(self, *arguments, says=""):
        self.set(font=b"")
        assert run(self.root, "font", *arguments) == (0, "", says and f"linedisp: {says}\n")
        self.name = (self.sysfs / "font").read_text()
        return Psf2((self.folder / f"{self.name}.psf").read_bytes())

    def refusal(self, *arguments):
        line = error(self.root, "font", *arguments)
        assert not self.folder.exists() and (self.sysfs / "font").read_text() == "\n"
        return line

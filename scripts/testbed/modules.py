# SPDX-License-Identifier: GPL-2.0-only
"""Builds of the project's modules, outside the checkout.

Sources are copied into a work directory where they differ, so builds are incremental.
Results are kept under a digest of the sources, so nothing is built twice.
"""

import re
import shutil
import subprocess
from dataclasses import dataclass
from pathlib import Path

from . import host
from .kernels import TRIPLETS, Kernel

DRIVER_SOURCES = ("Kbuild", "*.[ch]", "core/**/*", "compat/**/*", "drivers/**/*")
# name: directory of its Kbuild, sources outside that directory
PARTS = {
    "drivers": (".", DRIVER_SOURCES),
    "sim/i2c": ("sim/i2c", ("sim/*.h",)),
    "sim/gpio": ("sim/gpio", ("sim/*.h",)),
    "sim/dt": ("sim/dt", ()),
    "kunit": ("kunit", DRIVER_SOURCES),
}
PART_NEEDS = {"sim/dt": "OF_OVERLAY", "kunit": "KUNIT"}
# Debian's kernels were built by a gcc of another name, and sparse does not know C99's \u escapes.
NOT_OURS = re.compile(r"warning: (?:the compiler|pahole version) differs.*\n.*\n.*\n|"
                      r".*warning: unknown escape sequence: '\\[uU]'\n")


@dataclass(frozen=True)
class Build:
    directory: Path
    work: Path      # where it was compiled

    @property
    def modules(self) -> list[Path]:
        return sorted(self.directory.glob("*.ko"))

    @property
    def warnings(self) -> str:
        return (self.directory / "warnings").read_text()


def parts_for(kernel: Kernel) -> list[str]:
    """The parts that can be built for this kernel."""
    if kernel.arch != "amd64":
        return ["drivers"]      # the simulators and the suites run only on x86
    return [part for part, (directory, _) in PARTS.items()
            if (host.ROOT / directory / "Kbuild").exists()
            and kernel.has(PART_NEEDS.get(part, "MODULES"))]


def loadable_parts(kernel: Kernel) -> list[str]:
    """Those that every VM has. The KUnit suites are large, and run as they load."""
    return [part for part in parts_for(kernel) if part != "kunit"]


def _sources(part: str) -> dict[Path, bytes]:
    directory, patterns = PARTS[part]
    if directory != ".":
        patterns += (f"{directory}/**/*",)
    # A plain make leaves its products among the sources.
    product = re.compile(r"\..*|.*\.(o|ko|mod|mod\.c|order|symvers|md)")
    return {path.relative_to(host.ROOT): path.read_bytes()
            for pattern in patterns for path in sorted(host.ROOT.glob(pattern))
            if path.is_file() and not product.fullmatch(path.name)}


def _copy_changes(sources: dict[Path, bytes], work: Path) -> None:
    for stale in work.rglob("*.[ch]"):
        if stale.relative_to(work) not in sources and not stale.name.endswith(".mod.c"):
            stale.unlink()
    for name, content in sources.items():
        copy = work / name
        if not copy.exists() or copy.read_bytes() != content:
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_bytes(content)


def _make(kernel: Kernel, work: Path, part: str, flags: tuple[str, ...]) -> str:
    """Compile, and return the warnings."""
    command = ["make", "-s", "-k", f"-j{host.JOBS}", "-C", str(kernel.headers),
               f"M={work / PARTS[part][0]}", "W=1", "KCFLAGS=-g0",
               "CONFIG_DEBUG_INFO_BTF_MODULES=", *flags, "modules"]
    host.need("make", "gcc", "libelf-dev", "kmod")
    if kernel.name == "debug":
        host.need("sparse")
        command.append("C=1")
    if kernel.arch != "amd64":
        host.need(f"gcc-{TRIPLETS[kernel.arch]}")
        command.append(f"CROSS_COMPILE={TRIPLETS[kernel.arch]}-")
    if part == "kunit" and "drivers" in parts_for(kernel):
        command.append(f"KBUILD_EXTRA_SYMBOLS={build(kernel, 'drivers').directory}/Module.symvers")
    host.say(f"Building {part} for the {kernel.name} kernel (up to a minute) ...")
    done = subprocess.run(command, env=host.environment(), text=True, stdin=subprocess.DEVNULL,
                          stdout=subprocess.PIPE, stderr=subprocess.STDOUT)
    output = NOT_OURS.sub("", done.stdout)
    # What drew a warning must be compiled again, or the next build would look clean.
    # Since Linux 6.13 the names are relative to the module's directory.
    for name in re.findall(r"[\w/.+-]+\.[cho]\b", output):
        if (path := work / PARTS[part][0] / name).is_relative_to(work):
            path.unlink(missing_ok=True)
    output = output.replace(f"{work}/", "")
    if done.returncode:
        raise host.Error(f"{output}{part} does not build for the {kernel.name} kernel")
    return output


def build(kernel: Kernel, part: str, flags: tuple[str, ...] = ()) -> Build:
    """Build one part with W=1, and sparse on the debug kernel. flags go to the kernel's make."""
    sources = _sources(part)
    work = host.CACHE / "work" / kernel.root.name / f"{Path(part).name}-{host.digest(flags)}"

    def fill(result: Path) -> None:
        products = work / PARTS[part][0]
        with host.locked(work):
            _copy_changes(sources, work)
            (result / "warnings").write_text(_make(kernel, work, part, flags))
            shutil.copy(products / "Module.symvers", result)
            for name in (products / "modules.order").read_text().split():
                shutil.copy((products / name).with_suffix(".ko"), result)
            for notes in work.rglob("*.gcno"):
                copy = result / notes.relative_to(work)
                copy.parent.mkdir(parents=True, exist_ok=True)
                shutil.copy(notes, copy)

    inputs = (kernel.root.name, part, flags, sources, Path(__file__).read_bytes())
    return Build(host.product("modules", inputs, fill), work)

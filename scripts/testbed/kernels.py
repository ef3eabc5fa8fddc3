# SPDX-License-Identifier: GPL-2.0-only
"""The kernels that the drivers are built for and tested on, fetched or built on first use."""

import functools
import re
import shutil
import tempfile
from dataclasses import dataclass
from pathlib import Path

from . import host, kernel_packages
from .archive import Archive, host_release, kept

NEWEST_SUITE = "trixie-backports"
TRIPLETS = {"amd64": "x86_64-linux-gnu", "arm64": "aarch64-linux-gnu",
            "armhf": "arm-linux-gnueabihf"}
BUILD_PACKAGES = ("make", "gcc", "libc6-dev", "bc", "bison", "flex", "libelf-dev", "lz4",
                  "perl", "kmod")
BUILD_STEPS = 1200      # lines that make prints, roughly

# name: source series, configuration fragments
BUILT = {
    "debug": ("6.12", ("base", "optional", "debug")),
    "latest": ("latest", ("base", "optional", "latest")),
    "minimal": ("6.12", ("base", "minimal")),
    "6.18": ("6.18", ("base", "optional")),
    "rt": ("6.12", ("base", "optional", "rt")),
}
# name: series, architecture, Debian's flavour
STOCK = {
    "6.1": ("6.1", "amd64", "amd64"),
    "6.12": ("6.12", "amd64", "amd64"),
    "arm64": ("6.12", "arm64", "arm64"),
    "armhf": ("6.12", "armhf", "armmp"),
}
NAMES = (*BUILT, *STOCK)

# KASAN and UBSAN leave out the busiest of the kernel's own code, which sees a driver's memory only
# by way of code that they do check. Locks, timers, files and the driver core stay watched.
UNSANITIZED = ("arch/% init/% mm/% drivers/char/% drivers/pci/% drivers/tty/% drivers/virtio/% "
               "kernel/entry/% kernel/events/% kernel/module/% kernel/printk/% kernel/sched/% "
               "kernel/locking/lockdep.o")


class Dropped(host.Error):
    """Debian has ceased to offer this kernel."""


@dataclass(frozen=True)
class Kernel:
    name: str
    arch: str
    root: Path      # in the cache; its name changes whenever the kernel does
    headers: Path   # what KDIR names
    image: Path
    modules: Path   # lib/modules/RELEASE

    @functools.cached_property
    def config(self) -> dict[str, str]:
        return read_config(self.headers / ".config")

    def has(self, option: str) -> bool:
        """Whether CONFIG_<option> is built in or a module."""
        return self.config.get(option, "n") != "n"

    def device_tree(self, name: str) -> Path:
        """A board's tree from an ARM kernel's package, such as bcm2837-rpi-3-b.dtb."""
        return next((self.root / "usr/lib").rglob(name))


def read_config(path: Path) -> dict[str, str]:
    text = path.read_text()
    unset = re.findall(r"^# CONFIG_(\w+) is not set", text, re.M)
    return dict.fromkeys(unset, "n") | dict(re.findall(r"^CONFIG_(\w+)=(.*)", text, re.M))


def _preset_timer_rate(tree: Path) -> None:
    """QEMU's is always 1 GHz. Measuring it takes 8 s of each boot, and a busy host spoils it."""
    apic = tree / "arch/x86/kernel/apic/apic.c"
    apic.write_text(apic.read_text().replace("int lapic_timer_period = 0;",
                                             "int lapic_timer_period = 1000000000 / HZ;"))


def _fetch_past_source(series: str) -> Path:
    """Backports has moved on from it, and so has its source package but no linux-source."""
    archive = Archive(NEWEST_SUITE, "source")
    versions = [each for each in archive.source_versions("linux") if each.startswith(f"{series}.")]
    if not versions:
        raise Dropped(f"Debian {NEWEST_SUITE} no longer has the source of Linux {series}")

    def unpack(directory: Path) -> None:
        tree = directory / f"linux-source-{series}"
        tree.mkdir()
        archive.unpack_upstream_source(f"linux={versions[-1]}", tree)
        _preset_timer_rate(tree)

    return host.cached(host.CACHE / "sources" / re.sub(r"[^\w.]", "-", versions[-1]), unpack)


def _fetch_source(series: str) -> Path:
    if series == "6.18":
        return _fetch_past_source(series)
    if series == "latest":
        archive = Archive(NEWEST_SUITE)
        package = archive.dependency("linux-source", "linux-source-.*")
    else:
        archive = Archive(host_release())
        package = f"linux-source-{series}"

    def unpack(directory: Path) -> None:
        host.need("xz-utils")
        archive.unpack(package, directory)
        tarball = directory / f"usr/src/{package}.tar.xz"
        host.say(f"Unpacking {package} (once; about 30 s) ...")
        host.run(["tar", "-I", "xz -T0", "-xf", tarball, "-C", directory])
        tarball.unlink()
        _preset_timer_rate(directory / package)

    version = re.sub(r"[^\w.]", "-", archive.field(package, "Version"))
    return host.cached(host.CACHE / "sources" / version, unpack)


def source(series: str) -> Path:
    """The unpacked source tree of 6.12, 6.18 or the latest kernel."""
    return next(kept(f"source-{series}", lambda: _fetch_source(series)).glob("linux-source-*"))


def _settings(fragments: tuple[str, ...]) -> dict[str, str]:
    settings: dict[str, str] = {}
    for fragment in fragments:
        settings |= read_config(host.ROOT / f"scripts/kernel-configs/{fragment}.config")
    return settings


def _configure(tree: Path, build: Path, settings: dict[str, str]) -> None:
    wanted = build / "wanted.config"
    wanted.write_text("".join(f"CONFIG_{name}={value}\n" for name, value in settings.items()))
    host.run(["make", "-C", tree, f"O={build}", f"KCONFIG_ALLCONFIG={wanted}", "allnoconfig"])


def _built(name: str) -> Kernel:
    series, fragments = BUILT[name]
    host.need(*BUILD_PACKAGES)
    tree = source(series)
    settings = _settings(fragments)
    # In the environment, unlike on make's command line, these yield to the kernel's own choices.
    sanitizers = [f"{name}_SANITIZE=$(if $(filter {UNSANITIZED},$@),n)"
                  for name in ("KASAN", "UBSAN") if name in settings]

    def build(directory: Path) -> None:
        _configure(tree, directory, settings)
        got = read_config(directory / ".config")
        lost = [option for option, value in settings.items() if got.get(option, "n") != value]
        if lost:
            raise host.Error(f"the {name} kernel did not take {', '.join(lost)}")
        host.run_long(f"Building the {name} kernel", "7 minutes alone, 13 with another",
                      ["env", *sanitizers, "make", "-C", directory, f"-j{host.JOBS}",
                       f"CC={Path(__file__).with_name('quick-gcc')}", "bzImage", "modules"],
                      directory / "build.log", BUILD_STEPS)
        shutil.rmtree(directory / "precompiled", ignore_errors=True)
        host.run(["make", "-C", directory, f"INSTALL_MOD_PATH={directory}/installed",
                  "modules_install"])

    key = host.digest(tree.parent.name, sorted(settings.items()), sanitizers,
                      host.run(["gcc", "-dumpfullversion"]))
    root = host.cached(host.CACHE / "kernels" / f"{name}-{key}", build)
    return Kernel(name, "amd64", root, root, root / "arch/x86/boot/bzImage",
                  next(root.glob("installed/lib/modules/*")))


def options_lost_without(kernel: Kernel, option: str) -> set[str]:
    """What a kernel that we build would lack, had it been configured without the option."""
    series, fragments = BUILT[kernel.name]
    with tempfile.TemporaryDirectory() as scratch:
        # The kernel's own ht16k33 would select some of them again.
        _configure(source(series), Path(scratch),
                   _settings(fragments) | {option: "n", "HT16K33": "n"})
        left = read_config(Path(scratch, ".config"))
    return {name for name in kernel.config if kernel.has(name) and left.get(name, "n") == "n"}


def _replace_modpost(headers: Path) -> None:
    """Debian's for amd64 takes the pointers in a 32-bit module's device tables for 64-bit."""
    triplet = TRIPLETS["armhf"]
    host.need(*BUILD_PACKAGES, f"gcc-{triplet}")
    with tempfile.TemporaryDirectory() as scratch:
        for target in ("allnoconfig", "prepare"):
            host.run(["make", "-C", source("6.12"), f"-j{host.JOBS}", f"O={scratch}", "ARCH=arm",
                      f"CROSS_COMPILE={triplet}-", target])
        shutil.copy(Path(scratch, "scripts/mod/modpost"), headers / "scripts/mod/modpost")


def _fetch_stock(name: str) -> Path:
    series, arch, flavour = STOCK[name]
    suite = "bookworm" if series == "6.1" else host_release()
    archive, tools = Archive(suite, arch), Archive(suite)
    packages = kernel_packages.newest(archive, tools, series, flavour)
    release, headers = packages.release, packages.headers

    def unpack(directory: Path) -> None:
        host.need("kmod")
        # Debian 12's packages use /lib and Debian 13's /usr/lib.
        archive.unpack(packages.image, directory)
        if not (directory / "lib").exists():
            (directory / "lib").symlink_to("usr/lib")
        host.run(["depmod", "-b", directory, release])
        archive.unpack(headers, directory / "headers")
        archive.unpack(packages.common, directory / "headers")
        tools.unpack(packages.kbuild, directory / "headers")
        makefile = directory / "headers/usr/src" / headers / "Makefile"
        makefile.write_text(makefile.read_text().replace(
            " /usr/src/", f" {directory}/headers/usr/src/"))
        if arch == "armhf":
            _replace_modpost(makefile.parent)

    return host.cached(host.CACHE / "kernels" / re.sub(r"[^\w.]", "-", release), unpack)


def _stock(name: str) -> Kernel:
    root = kept(f"kernel-{name}", lambda: _fetch_stock(name))
    release = next(root.glob("lib/modules/*")).name
    return Kernel(name, STOCK[name][1], root, root / f"headers/usr/src/linux-headers-{release}",
                  root / f"boot/vmlinuz-{release}", root / "lib/modules" / release)


@functools.cache
def get(name: str) -> Kernel:
    if name in BUILT:
        return _built(name)
    if name in STOCK:
        return _stock(name)
    raise host.Error(f"there is no kernel '{name}'; choose from {', '.join(NAMES)}")

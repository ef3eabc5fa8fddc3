# SPDX-License-Identifier: GPL-2.0-only
"""The VM's whole file system."""

import lzma
import re
import stat
import tempfile
from pathlib import Path, PurePosixPath
from typing import Mapping, Sequence

from . import host, programs
from .kernels import Kernel

# Of the kernel's own modules, these go in where it has them, and whatever ours need.
KERNEL_MODULES = (
    "virtio_pci", "virtio_console", "i2c_dev", "evdev", "spidev", "gpio_sim", "ht16k33",
    "ledtrig_timer", "ledtrig_oneshot", "ledtrig_heartbeat", "ledtrig_default_on",
    "ledtrig_pattern",
)
PI_MODULES = ("i2c_bcm2835", "spi_bcm2835", "i2c_mux_pca954x")
DIRECTORIES = ("dev", "proc", "sys", "run", "tmp", "etc", "root", "usr/bin", "usr/sbin")
ACCOUNTS = {
    "/etc/passwd": b"root:x:0:0::/root:/bin/sh\nnobody:x:65534:65534::/:/bin/sh\n",
    "/etc/group": b"root:x:0:\nvideo:x:44:\nnogroup:x:65534:\n",
}
# busybox's shell prefers its own applets to anything on the path.
PROFILE = "".join(f"{name}() {{ /usr/sbin/{name} \"$@\"; }}\n" for name in programs.I2C_TOOLS)


def _module_name(path: str) -> str:
    return Path(path).name.partition(".")[0].replace("-", "_")


def _kernel_modules(kernel: Kernel, ours: Sequence[Path]) -> set[Path]:
    wanted = set(KERNEL_MODULES + (PI_MODULES if kernel.arch != "amd64" else ()))
    for module in ours:
        for names in re.findall(rb"\0depends=([\w,-]*)\0", module.read_bytes()):
            wanted.update(map(_module_name, names.decode().split(",")))
    found: set[Path] = set()
    for line in (kernel.modules / "modules.dep").read_text().splitlines():
        paths = line.replace(":", "").split()
        if _module_name(paths[0]) in wanted:
            found.update(kernel.modules / path for path in paths)
    return found


def _module_tree(kernel: Kernel, ours: Sequence[Path]) -> dict[str, bytes]:
    with tempfile.TemporaryDirectory() as root:
        tree = Path(root, "lib/modules", kernel.modules.name)
        for name in ("kernel", "updates"):
            (tree / name).mkdir(parents=True)
        for module in ours:
            (tree / "updates" / module.name).symlink_to(module)
        for module in _kernel_modules(kernel, ours):
            content = module.read_bytes()
            (tree / "kernel" / module.name.removesuffix(".xz")).write_bytes(
                lzma.decompress(content) if module.suffix == ".xz" else content)
        (tree / "modules.builtin").symlink_to(kernel.modules / "modules.builtin")
        host.run(["depmod", "-b", root, kernel.modules.name])
        return {str(path.relative_to(root)): path.read_bytes()
                for path in tree.rglob("*") if path.is_file() and path.suffix != ".bin"}


def _entry(name: str, mode: int, content: bytes = b"", device: tuple[int, int] = (0, 0)) -> bytes:
    """One member of a cpio archive in the 'newc' format."""
    path = name.encode() + b"\0"
    fields = (0, mode, 0, 0, 1, 0, len(content), 0, 0, *device, len(path), 0)
    head = b"070701" + b"".join(b"%08x" % field for field in fields) + path
    return head + bytes(-len(head) % 4) + content + bytes(-len(content) % 4)


def build(kernel: Kernel, ours: Sequence[Path], extra: Mapping[str, Path | bytes]) -> bytes:
    wanted: dict[str, Path | bytes] = {
        **ACCOUNTS, "/etc/profile": PROFILE.encode(), **programs.files(kernel.arch),
        **_module_tree(kernel, ours), **extra}
    files = {name.lstrip("/"): source if isinstance(source, bytes) else source.read_bytes()
             for name, source in wanted.items()}
    directories = {str(parent) for name in (*files, *(f"{name}/file" for name in DIRECTORIES))
                   for parent in PurePosixPath(name).parents}
    applets = host.run([programs.busybox("amd64"), "--list"]).split()
    return b"".join([
        *(_entry(name, stat.S_IFDIR | 0o755) for name in sorted(directories)),
        _entry("dev/console", stat.S_IFCHR | 0o600, device=(5, 1)),
        *(_entry(name, stat.S_IFLNK | 0o777, b"/bin/busybox")
          for name in ("sbin/modprobe", *(f"bin/{applet}" for applet in applets))
          if name not in files),
        *(_entry(name, stat.S_IFREG | 0o755, content) for name, content in files.items()),
        _entry("TRAILER!!!", 0),
    ])

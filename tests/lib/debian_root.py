# SPDX-License-Identifier: GPL-2.0-only
"""A clean Debian in a directory, laid out like a fresh Raspberry Pi OS.

It boots and has git, make and sudo, but no compiler, DKMS or kernel headers. The user pi is in
the group video, and the user guest is not.
"""

import os
import re
import shutil
import subprocess
from contextlib import contextmanager
from pathlib import Path

from testbed import archive, host, kernel_packages

RELEASE = archive.host_release()
# Series and flavour of the kernel that the system comes with, and of one that is installed later.
FIRST_KERNEL, SECOND_KERNEL = {"bookworm": (("6.1", "amd64"), ("6.12", "amd64")),
                               "trixie": (("6.12", "amd64"), ("6.12", "rt-amd64"))}[RELEASE]
PACKAGES = "systemd-sysv udev sudo git make python3 iproute2 initramfs-tools zstd"

# Thousands of modules would make each depmod slow.
KEPT_MODULES = ("drivers/virtio/*", "drivers/block/virtio_blk*", "drivers/i2c/i2c-*",
                "drivers/char/virtio_console*", "drivers/net/dummy*",
                "drivers/leds/trigger/*", "drivers/input/*.ko*", "drivers/video/fbdev/core/*",
                "fs/ext4/*", "fs/jbd2/*", "fs/mbcache*", "lib/*", "crypto/crc32c*")
FILES = {
    "etc/dpkg/dpkg.cfg.d/tests": "force-unsafe-io\npath-exclude=*/lib/modules/*/kernel/*.ko*\n"
    + "".join(f"path-include=*/lib/modules/*/kernel/{each}\n" for each in KEPT_MODULES),
    "etc/apt/apt.conf.d/tests": 'APT::Install-Recommends "false";\nAPT::Get::Assume-Yes "true";\n'
    'Binary::apt::APT::Keep-Downloaded-Packages "true";\nAcquire::Languages "none";\n',
    "etc/initramfs-tools/conf.d/tests": "MODULES=list\nCOMPRESSLEVEL=1\nFSTYPE=ext4\n",
    "usr/share/initramfs-tools/modules.d/tests": "virtio_pci\nvirtio_blk\next4\ncrc32c_generic\n",
    "etc/sudoers.d/pi": "Defaults !fqdn\npi ALL=(ALL) NOPASSWD: ALL\n",
    "boot/firmware/config.txt": "",
    "boot/firmware/overlays/README": "",
}
# In a chroot the running kernel is the host's. This names the one that the root would boot.
UNAME = """#!/bin/sh
[ "$*" != -r ] || [ -d /sys/kernel ] || exec echo {}
exec /bin/uname "$@"
"""
ENTER = """mount -t proc proc "$0/proc"
exec chroot "$0" runuser -u "$1" -- env -i HOME="$2" PATH="$3" DEBIAN_FRONTEND=noninteractive \\
    sh -ec "cd; $4"
"""


class Root:
    def __init__(self, path):
        self.path = path

    def attempt(self, script, user="pi"):
        """Run a script in the user's home, and return the finished process."""
        home, path = f"/home/{user}", "/usr/local/bin:/usr/bin"
        if user == "root":
            home, path = "/root", f"{path}:/usr/sbin"
        return subprocess.run(
            ["unshare", "--mount", "--pid", "--fork", "--kill-child",
             "sh", "-ec", ENTER, self.path, user, home, path, script],
            env=host.environment(), stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
            stderr=subprocess.STDOUT, text=True)

    def run(self, script, user="pi"):
        done = self.attempt(script, user)
        assert done.returncode == 0, f"{script}\n{done.stdout[-6000:]}"
        return done.stdout

    def write(self, name, text):
        path = self.path / name.lstrip("/")
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(text)
        if text.startswith("#!"):
            path.chmod(0o755)

    def kernels(self):
        return {path.name.removeprefix("vmlinuz-") for path in self.path.glob("boot/vmlinuz-*")}

    @contextmanager
    def running(self, release):
        """As if the system had booted that kernel."""
        usual = self.run("uname -r").strip()
        self.write("usr/local/bin/uname", UNAME.format(release))
        try:
            yield
        finally:
            self.write("usr/local/bin/uname", UNAME.format(usual))

    def unpackaged(self):
        """Every path that no installed package owns."""
        owned = {re.sub(r"^/(?=lib|bin|sbin)", "/usr/", line)
                 for listing in self.path.glob("var/lib/dpkg/info/*.list")
                 for line in listing.read_text().splitlines()}
        return {f"{directory}/{name}".removeprefix(str(self.path))
                for directory, directories, files in os.walk(self.path)
                for name in directories + files} - owned


def packages_of(kernel):
    debian = archive.Archive(RELEASE)
    return kernel_packages.newest(debian, debian, *kernel)


def _reach_mirrors(root):
    """Resolve names and use proxies as the host does."""
    for name in ("etc/resolv.conf", "etc/hosts"):
        root.write(name, Path("/", name).read_text())
    root.write("etc/apt/apt.conf.d/host", "".join(
        re.findall(r"^Acquire::(?:https?::Proxy|Check-).*\n", host.run(["apt-config", "dump"]),
                   re.M)))


def _bootstrap(directory):
    host.need("mmdebstrap", "debian-archive-keyring")
    mirrors = archive.mirrors()
    sources = [f"deb {mirrors['Debian']} {RELEASE} main"]
    if "Debian-Security" in mirrors:
        sources.append(f"deb {mirrors['Debian-Security']} {RELEASE}-security main")
    root = Root(directory / "root")
    host.run_long(f"Making a clean Debian {RELEASE}", "a minute",
                  ["unshare", "--mount", "mmdebstrap", "--variant=apt", "--mode=root",
                   RELEASE, root.path, *sources], directory / "log")
    for name, text in FILES.items():
        root.write(name, text)
    _reach_mirrors(root)
    image = packages_of(FIRST_KERNEL).image
    root.run(f"apt-get update; apt-get install {PACKAGES} {image}; apt-get clean\n"
             "useradd -m -G video pi; useradd -m guest", "root")
    root.write("usr/local/bin/uname", UNAME.format(*root.kernels()))


def fresh(path):
    """A copy of the clean system, which is made anew when Debian replaces a kernel."""
    # The system installs from the live archive, which an older list would contradict.
    archive.Archive(RELEASE).forget()
    images = [packages_of(kernel).image for kernel in (FIRST_KERNEL, SECOND_KERNEL)]
    key = host.digest(images, PACKAGES, FILES, UNAME)
    clean = host.cached(host.CACHE / "debian" / f"{RELEASE}-{key}", _bootstrap)
    shutil.rmtree(path, ignore_errors=True)
    host.run(["cp", "-a", clean / "root", path])
    root = Root(path)
    _reach_mirrors(root)
    return root

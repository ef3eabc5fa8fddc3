# SPDX-License-Identifier: GPL-2.0-only
"""Boots a copy of a debian_root.Root: its own kernel, systemd, udev, and whatever is installed."""

import shlex
import shutil

from testbed import host, kernels, programs, qemu
from testbed.vm import BOOT_SECONDS, VM

AGENT_UNIT = """[Unit]
DefaultDependencies=no
After=basic.target
[Service]
ExecStart=/bin/sh -c 'until [ -e /dev/vport?p1 ]; do sleep 1; done; exec /opt/agent /dev/vport?p1'
"""
# Emulation on a busy host is too slow for systemd's patience.
ARGUMENTS = ("root=/dev/vda rw fsck.mode=skip systemd.wants=agent.service systemd.show_status=0 "
             "systemd.unit=basic.target udev.event_timeout=600 udev.children_max=2 "
             "systemd.default_timeout_start_sec=600")


def _make_disk(root, release, simulators, disk):
    host.need("e2fsprogs")
    opt = root.path / "opt"
    unit = "etc/systemd/system/agent.service"
    try:
        root.write(unit, AGENT_UNIT)
        shutil.copy(programs.files("amd64")["/sbin/agent"], opt)
        shutil.copytree(host.ROOT / "sim", opt / "sim")
        for name in simulators:
            root.run(f"make -j{host.JOBS} -C /lib/modules/{release}/build M=/opt/sim/{name} "
                     "KCFLAGS=-g0 CONFIG_DEBUG_INFO_BTF_MODULES= modules", "root")
        host.run(["mke2fs", "-q", "-t", "ext4", "-O", "^has_journal", "-d", root.path, disk, "3G"])
    finally:
        (root.path / unit).unlink()
        shutil.rmtree(opt)
        opt.mkdir()


class DebianVM(VM):
    """Simulators are named as in sim/, and are loaded."""

    def __init__(self, root, release, simulators):
        self.disk = root.path.with_suffix(".img")
        _make_disk(root, release, simulators, self.disk)
        modules = root.path / "usr/lib/modules" / release
        self.kernel = kernels.Kernel(release, "amd64", root.path,
                                     root.path / f"usr/src/linux-headers-{release}",
                                     root.path / f"boot/vmlinuz-{release}", modules)
        command = qemu.pc(self.kernel, qemu.Options(append=ARGUMENTS))
        self._start([*command, "-drive", f"file={self.disk},format=raw,if=virtio,snapshot=on"],
                    (root.path / f"boot/initrd.img-{release}").read_bytes())
        self._records, self._mappings, self._jobs = [], [], 0
        try:
            self.agent.exchange(b"", BOOT_SECONDS)
            for name in simulators:
                self.sh(f"insmod /opt/sim/{name}/sim_{name}.ko")
            self.settle()
        except host.Error as error:
            console = self.console()
            self.close()
            raise host.Error(f"{console}Debian did not boot: {error}") from None

    def close(self):
        super().close()
        self.disk.unlink()

    def settle(self):
        self.sh(f"udevadm settle -t {BOOT_SECONDS}", timeout=BOOT_SECONDS)

    @staticmethod
    def as_user(user, script):
        """A command that runs the script with that user's rights."""
        return (f"setpriv --reuid={user} --regid={user} --init-groups --reset-env "
                f"sh -ec {shlex.quote(script)}")

# SPDX-License-Identifier: GPL-2.0-only
"""What must be true of a Debian system with linedisp installed, and after its removal."""

import re
import shutil

from . import debian_root, docs, images, overlays, pi_systems, sim_i2c

MODULES = {"linedisp_core", "ht16k33-seg", "ht1632c-spi", "seg-mux", "tm1637_seg", "tm1638_seg",
           "max7219_spi", "is31fl3731_i2c", "is31fl3730_i2c", "tm1650_seg", "tm1640_seg"}
OURS = re.compile(r"linedisp|ht16k33.seg|ht1632c|seg.mux|tm16\d\d_seg|max7219_spi|is31fl373._i2c")
# What the user's clone, apt, the compiler, DKMS itself and a kernel add.
NOT_OURS = re.compile(
    r"/home/|/var/(cache|log|lib/(apt|dpkg|initramfs-tools))/|/var/lib/dkms/mok\.|"
    r"/var/lib/systemd/deb-systemd-helper-enabled|/etc/alternatives/|/(boot/)?(initrd|vmlinuz)|"
    r"/usr/lib/modules/[^/]+/modules\.[\w.]+$")


def modules_for(root, release):
    """Our modules that modprobe finds for that kernel."""
    listing = (root.path / "usr/lib/modules" / release / "modules.dep").read_text()
    return set(re.findall(r"^updates/dkms/([\w-]+)\.ko(?:\.\w+)?:", listing, re.M))


def check_files(root, prefix):
    assert pi_systems.loadable(root.path) == {*overlays.ALL}
    assert root.run("command -v linedisp") == f"{prefix}/bin/linedisp\n"
    assert "doctor" in root.run("linedisp --help")
    root.run(f"ls {prefix}/share/man/man1/linedisp.1* {prefix}/share/doc/linedisp/install.md "
             f"{prefix}/share/doc/linedisp/wiring/mux.svg "
             f"{prefix}/share/bash-completion/completions/linedisp")
    assert root.attempt("systemctl is-enabled linedisp-clock", "root").stdout == "disabled\n"


def install_packages(root, packages, *others):
    """Ours, the headers that they need, and these of Debian's. Returns the kernel's release."""
    shutil.copytree(packages, root.path / "home/pi/build/deb")
    root.run(f"sudo apt-get install linux-headers-amd64 {' '.join(others)}")
    root.run(docs.install_command("sudo apt install ./"))
    release, = root.kernels()
    return release


def add_second_kernel(root):
    """Install it as an upgrade would, and return its release.

    The overlays must outlive a hook that empties their folder, named like the last of Armbian's.
    """
    kernel = debian_root.packages_of(debian_root.SECOND_KERNEL)
    assert kernel.release not in root.kernels()
    hook = f"/{pi_systems.HOOKS}/zzz-copy-new-files"
    root.write(hook, pi_systems.SH + "rm overlays/*.dtbo; rm $0\n")
    root.run(f"sudo apt-get install {kernel.image} {kernel.headers}; test ! -e {hook}")
    assert pi_systems.loadable(root.path) == {*overlays.ALL}
    return kernel.release


def plug_7seg(vm):
    """A display for which udev has to load the driver."""
    bus = sim_i2c.Bus.add(vm)
    bus.new_device("7seg")
    vm.settle()
    return sim_i2c.BusDisplay(bus)


def set_up_as_the_manual_says(vm):
    """As the user pi, and away from any checkout: a 7seg, and then a GIF on an 8x8."""
    bus = sim_i2c.Bus.add(vm)
    vm.settle()
    setup = docs.install_command("sudo linedisp setup")
    vm.sh(vm.as_user("pi", f"cd /; printf '7seg\\n\\n\\n' | {setup}"))
    assert bus.shown() == "76 10 00 00"
    vm.settle()
    vm.sh(vm.as_user("pi", docs.install_command("echo 12:34") + "; linedisp doctor"))
    assert bus.shown() == "06 5B : 4F 66"

    vm.sh(vm.as_user("pi", f"{setup} --yes 8x8"))
    vm.settle()
    vm.sh(vm.as_user("pi", "linedisp image --fit"), images.gif(1, 1, [images.frame("1")]))
    assert bus.chip().ram == b"\xff\0" * 8
    assert "linedisp-ht16k33,board=8x8" in vm.read("/boot/firmware/config.txt")


def leftovers(root, before):
    """Paths that are new since root.unpackaged() gave `before`, and files that still name us."""
    new = root.unpackaged() - before
    found = {path for path in new if not NOT_OURS.match(path)
             and not (root.path / path[1:]).is_symlink()}
    found |= {path for path in new if OURS.search(path) and not path.startswith("/home/")}
    for pattern in ("usr/lib/modules/*/modules.dep", "var/lib/dpkg/status"):
        found |= {str(path) for path in root.path.glob(pattern) if OURS.search(path.read_text())}
    return found

# SPDX-License-Identifier: GPL-2.0-only
"""Zones and /etc/linedisp.conf with Debian's udev, over two boots."""

import pytest
from lib import installed, sim_i2c
from lib.debian_vm import DebianVM
from lib.display import Display, Zone
from testbed.vm import complaints

pytestmark = pytest.mark.slow
CONF = "/etc/linedisp.conf"
BY_HAND = """# The hall
[hall.icon]
align = middle
scroll_mode = once ; after a bad line
message = $(touch /run/was-run) `touch /run/was-run` %k ☀
"""


def plug_in(vm):
    bus = sim_i2c.Bus.add(vm, "16x8", (0x70, 0x71))
    vm.sh(sim_i2c.modprobe_line("16x8", (0x70, 0x71), label="hall"))
    vm.settle()
    return bus


def as_pi(vm, script):
    return vm.sh(vm.as_user("pi", script))


def check_access(vm):
    files = vm.sh("find /sys/class/linedisp/linedisp0.news/ -maxdepth 1 -type f -perm -u+w "
                  "! -name uevent").split() + ["/dev/linedisp0.news"]
    assert len(files) > 8
    for user, allowed in ("pi", files), ("guest", []):
        probe = f"for f in {' '.join(files)}; do ! true >>$f || echo $f; done"
        assert vm.sh(vm.as_user(user, probe)).split() == allowed


def test_settings_and_zones_come_back_after_a_reboot(root, packages):
    release = installed.install_packages(root, packages)
    root.write(CONF, BY_HAND)
    with DebianVM(root, release, ["i2c"]) as vm:
        plug_in(vm)

        # A script's next line does not wait for udev.
        vm.sh("udevadm control --stop-exec-queue")
        as_pi(vm, "echo news=8x8+0+0 > /sys/class/linedisp/linedisp0/zones")
        check_access(vm)
        vm.sh("udevadm control --start-exec-queue")

        refused = vm.run(vm.as_user("pi", "linedisp set --save brightness=2"))
        assert "use sudo" in refused.stderr and Display(vm)["brightness"] == "16"
        as_pi(vm, """sudo linedisp set --save brightness=3 zones='icon=8x8+0+0 news=24x8+8+0'
            sudo linedisp -d news set --save align=center font=3x5 scroll_step_ms=200""")
        root.write(CONF, vm.read(CONF))
        assert complaints(vm.log()) == []

    assert (root.path / CONF[1:]).read_text().startswith(BY_HAND)
    with DebianVM(root, release, ["i2c"]) as vm:
        bus = plug_in(vm)
        display = Display(vm)
        icon, news = Zone(display, "icon"), Zone(display, "news")
        assert (display["zones"], bus.chip().duty) == ("icon=8x8+0+0 news=24x8+8+0", 3)
        assert [news[name] for name in ("align", "font", "scroll_step_ms")] == [
            "center", "3x5", "200"]
        assert (icon["align"], icon["scroll_mode"]) == ("auto", "once")
        assert f"message = {icon['message']}\n" in BY_HAND and not vm.exists("/run/was-run")
        vm.wait_until(lambda: f"{CONF}, line 3: linedisp0.icon refuses align='middle'"
                      in vm.sh("journalctl -b -t linedisp"), "the bad line in the journal")

        check_access(vm)
        as_pi(vm, "linedisp -d hall.icon clear; echo 1 > /dev/linedisp-hall.news")
        assert bus.rows()[5] == "0" * 18 + "111" + "0" * 11

        # The kernel's drivers may start before the root file system, where the file is.
        display["zones"], display["brightness"] = "", 9
        vm.settle()
        assert vm.sh("echo /dev/linedisp*.*") == "/dev/linedisp*.*\n"
        vm.sh("udevadm trigger --action=change --subsystem-match=linedisp")
        vm.settle()
        assert display["brightness"] == "9"
        vm.sh("udevadm trigger --action=add --subsystem-match=linedisp")
        vm.settle()
        assert (display["brightness"], news["font"]) == ("3", "3x5")
        assert complaints(vm.log()) == []

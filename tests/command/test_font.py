# SPDX-License-Identifier: GPL-2.0-only
"""linedisp font, from a font of Debian's to the simulated LEDs."""

import pytest

from lib import fonts

pytestmark = pytest.mark.needs("FW_LOADER")


@pytest.mark.parametrize("package, file, name, text", [
    ("console-setup-linux", "Uni2-Terminus16.psf.gz", "Uni2-Terminus16", "Жő"),
    pytest.param("xfonts-unifont", "unifont.pcf.gz", "unifont", "㐀中龥한Ж", marks=pytest.mark.ci),
])
def test_a_font_is_installed_and_shown(vm, start, package, file, name, text):
    display = start("sure-3216")
    vm.put(f"/tmp/{file}", fonts.from_debian(package, file).read_bytes())
    try:
        assert vm.sh(f"linedisp font /tmp/{file} 2>&1") == ""
        installed = fonts.Psf2(vm.read_bytes(f"{fonts.FOLDER}/{name}.psf"))
    finally:
        vm.sh(f"rm -rf {fonts.FOLDER}")

    assert display["font"] == name
    for character in text:
        display.echo(character)
        assert fonts.cropped(display.sim.rows()) == fonts.cropped(installed[character]) != []
    assert (display["num_chars"], vm.sh("linedisp number 1234")) == ("4", "")

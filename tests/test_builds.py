# SPDX-License-Identifier: GPL-2.0-only
"""The drivers build without a warning for every kernel, and without each optional subsystem."""

import re
import shutil
import subprocess
import tempfile
from pathlib import Path

import pytest
from lib import installed, suites
from testbed import host, kernels, modules

MODULES = {f"{name}.ko" for name in installed.MODULES}
BUILT_IN_CI = ("latest", "6.1", "arm64", "armhf")
# option: where the kernel's code for it is
OPTIONAL = {
    "OF": "drivers/of",
    "SPI": "drivers/spi",
    "FB": "drivers/video/fbdev",
    "INPUT": "drivers/input",
    "LEDS_CLASS": "drivers/leds",
    "DEBUG_FS": "fs/debugfs",
}


def symbols(which, paths):
    return set(host.run(["nm", "--format=just-symbols", *which, *paths]).split())


def plain_make(directory, headers):
    return subprocess.run(["make", f"-j{host.JOBS}", f"KDIR={headers}"], cwd=directory,
                          env=host.environment(), text=True, capture_output=True)


def test_make_without_headers_says_what_to_install(tmp_path):
    done = plain_make(host.ROOT, tmp_path)
    assert done.returncode
    assert re.search(r"apt install .*linux-headers-", done.stderr)


@pytest.mark.slow
def test_plain_make_builds_and_make_clean_undoes_it(tmp_path):
    host.need("pahole")     # installing these headers would have brought it
    copy = tmp_path / "linedisp"
    shutil.copytree(host.ROOT, copy, ignore=shutil.ignore_patterns(".git", "build"))
    host.run(["make", "clean"], copy)
    before = set(copy.rglob("*"))
    done = plain_make(copy, kernels.get("6.12").headers)
    assert done.returncode == 0, done.stderr
    assert {path.name for path in copy.glob("*.ko")} == MODULES
    host.run(["make", "clean"], copy)
    assert set(copy.rglob("*")) == before


@pytest.mark.slow
def test_it_builds_into_the_kernel_from_inside_its_tree():
    wanted = ("64BIT MODULES I2C GPIOLIB SPI INPUT NEW_LEDS LEDS_CLASS FB AUXDISPLAY LINEDISP_CORE "
              "LINEDISP_LEDS LINEDISP_FB LINEDISP_KEYS LINEDISP_KERNEL_NODES HT16K33_SEG "
              "HT1632C_SPI SEG_MUX TM1637_SEG TM1638_SEG MAX7219_SPI IS31FL3731_I2C "
              "IS31FL3730_I2C TM1650_SEG TM1640_SEG")
    host.need(*kernels.BUILD_PACKAGES)
    with tempfile.TemporaryDirectory(dir=host.CACHE) as scratch:
        tree, build = Path(scratch, "linux"), Path(scratch, "build")
        host.run(["cp", "-al", kernels.source("latest"), tree])
        parent = tree / "drivers/auxdisplay"
        shutil.copytree(host.ROOT, parent / "linedisp",
                        ignore=shutil.ignore_patterns(".*", "build", "*.o"))
        for name, line in (("Kconfig", 'source "drivers/auxdisplay/linedisp/Kconfig"'),
                           ("Makefile", "obj-y += linedisp/")):
            text = (parent / name).read_text()
            (parent / name).unlink()    # it is a hard link into the cache
            (parent / name).write_text(f"{text}{line}\n")
        config = Path(scratch, "wanted")
        config.write_text("".join(f"CONFIG_{name}=y\n" for name in wanted.split()))
        make = ["make", "-s", f"-j{host.JOBS}", "-C", tree, f"O={build}"]
        host.run([*make, f"KCONFIG_ALLCONFIG={config}", "allnoconfig"])
        host.run([*make, "KCFLAGS=-Werror", "drivers/auxdisplay/"])
        host.run(["ld", "-r", "-o", "all.o", "--whole-archive",
                  "drivers/auxdisplay/linedisp/built-in.a"], build)
        assert {"ht16k33_nodes", "ht1632c_nodes", "mux_plan_fields", "linedisp_fb_add",
                "linedisp_keys_register"} <= symbols(["--defined-only"], [build / "all.o"])
        assert not [name for name in symbols(["--undefined-only"], [build / "all.o"])
                    if "linedisp" in name]


@pytest.mark.parametrize("kernel", [
    pytest.param(name, marks=pytest.mark.ci if name in BUILT_IN_CI else pytest.mark.slow)
    for name in kernels.NAMES if name != "debug"])
def test_no_warnings(kernel):
    kernel = suites.kernel_or_skip(kernel)
    for part in modules.parts_for(kernel):
        assert modules.build(kernel, part).warnings == ""
    assert {path.name for path in modules.build(kernel, "drivers").modules} == MODULES


@pytest.mark.slow
def test_the_minimal_kernel_lacks_every_option():
    assert not any(map(kernels.get("minimal").has, OPTIONAL))


@pytest.mark.slow
@pytest.mark.parametrize("option", OPTIONAL)
def test_builds_without(option):
    """A kernel for each option would take an hour, so this compiles as if for one."""
    kernel = kernels.get("latest")
    gone = sorted(kernels.options_lost_without(kernel, option))
    assert option in gone
    text = "".join(f"#undef CONFIG_{name}\n#undef CONFIG_{name}_MODULE\n" for name in gone)
    header = host.product("headers", text,
                          lambda directory: (directory / "without.h").write_text(text))
    build = modules.build(kernel, "drivers", (f"KCFLAGS=-include {header}/without.h",
                                              *(f"CONFIG_{name}=" for name in gone)))
    assert build.warnings == ""
    absent = symbols(["--defined-only", "--extern-only"],
                     (kernel.root / OPTIONAL[option]).rglob("*.o"))
    assert absent
    assert not symbols(["--undefined-only"], build.modules) & absent

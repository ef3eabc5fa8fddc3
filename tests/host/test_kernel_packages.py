# SPDX-License-Identifier: GPL-2.0-only
"""The choice of a kernel from Debian's packages, also in the middle of an upload."""

import pytest
from testbed import host, kernel_packages
from testbed.archive import Archive

OLD, NEW = "6.12.99+deb12", "6.12.100+deb12"


def upload(version, flavour="amd64"):
    """Each package, with what it depends on."""
    common, kbuild = f"linux-headers-{version}-common", f"linux-kbuild-{version}"
    return {f"linux-headers-{version}-{flavour}": f"{common} (= 1), {kbuild}, gcc-12",
            f"linux-image-{version}-{flavour}": "kmod",
            f"linux-image-{version}-{flavour}-unsigned": "kmod",
            common: "libc6", kbuild: "libc6"}


def without(packages, lost):
    kept = {name: needs for name, needs in packages.items() if not name.startswith(lost)}
    assert kept != packages
    return kept


@pytest.fixture
def debian(tmp_path, monkeypatch):
    """Makes an archive of packages, for the real apt to read."""
    monkeypatch.setattr(host, "CACHE", tmp_path)

    def make(packages, arch="amd64"):
        mirror = tmp_path / arch
        mirror.mkdir()
        (mirror / "Packages").write_text("".join(
            f"Package: {name}\nVersion: 1\nArchitecture: {arch}\nDepends: {needs}\n\n"
            for name, needs in packages.items()))
        archive = Archive("test", arch)

        def fill(state):
            for name in ("lists/partial", "records", "empty"):
                (state / name).mkdir(parents=True)
            (state / "apt.conf").write_text("#clear APT::Update;\n")
            (state / "sources.list").write_text(f"deb [trusted=yes] file:{mirror} ./\n")
            archive._apt("apt-get", "update")

        host.cached(archive.state, fill)
        return archive

    return make


def choose(archive, series="6.12"):
    return kernel_packages.newest(archive, archive, series, "amd64")


def test_the_newest_is_taken_with_its_signed_image(debian):
    assert choose(debian(upload(NEW) | upload(OLD))) == kernel_packages.Packages(
        f"{NEW}-amd64", f"linux-image-{NEW}-amd64", f"linux-headers-{NEW}-amd64",
        f"linux-headers-{NEW}-common", f"linux-kbuild-{NEW}")


def test_other_series_and_flavours_are_passed_over(debian):
    archive = debian(upload("6.1.0-9") | upload("6.1.0-10", "rt-amd64") | upload(NEW))
    assert choose(archive, "6.1").release == "6.1.0-9-amd64"


def test_an_upload_that_is_not_yet_signed(debian):
    packages = upload(NEW) | {"linux-headers-6.12-amd64": f"linux-headers-{OLD}-amd64 (= 1)",
                              f"linux-image-{OLD}-amd64": "kmod"}
    del packages[f"linux-image-{NEW}-amd64"]
    archive = debian(packages)
    assert choose(archive).image == f"linux-image-{NEW}-amd64-unsigned"
    with pytest.raises(host.Error, match=r"no package linux-headers-6\.12\.99"):
        archive.field(f"linux-headers-{OLD}-amd64", "Version")


@pytest.mark.parametrize("lost", ["linux-image", f"linux-headers-{NEW}-common", "linux-kbuild"])
def test_a_kernel_that_lacks_a_part_is_passed_over(debian, lost):
    assert choose(debian(upload(OLD) | without(upload(NEW), lost))).release == f"{OLD}-amd64"


def test_the_build_tools_must_exist_for_the_host(debian):
    target = debian(upload(OLD, "arm64") | upload(NEW, "arm64"), "arm64")
    chosen = kernel_packages.newest(target, debian(upload(OLD)), "6.12", "arm64")
    assert chosen.release == f"{OLD}-arm64"


def test_with_no_whole_kernel_the_next_run_asks_again(debian):
    archive = debian(without(upload(NEW), "linux-image"))
    with pytest.raises(host.Error, match="try again later"):
        choose(archive)
    assert not (archive.state / ".complete").exists()

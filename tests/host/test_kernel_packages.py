# SPDX-License-Identifier: GPL-2.0-only
"""The choice of a kernel from Debian's packages, in the middle of an upload and after it."""

import hashlib
import shutil

import pytest
from testbed import host, kernel_packages, kernels
from testbed.archive import Archive, host_release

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


def record(mirror, name, arch, needs, files):
    """The package's entry in the mirror's list. Only one with files can be fetched."""
    control = f"Package: {name}\nVersion: 1\nArchitecture: {arch}\nDepends: {needs}\n"
    if not files:
        return control
    for path, text in (files | {"DEBIAN/control": control}).items():
        (mirror / name / path).parent.mkdir(parents=True, exist_ok=True)
        (mirror / name / path).write_text(text)
    host.run(["dpkg-deb", "-Znone", "--build", name], mirror)
    content = (mirror / f"{name}.deb").read_bytes()
    return (f"{control}Filename: ./{name}.deb\nSize: {len(content)}\n"
            f"SHA256: {hashlib.sha256(content).hexdigest()}\n")


@pytest.fixture
def debian(tmp_path, monkeypatch):
    """Makes or replaces an archive of packages, for the real apt to read."""
    def update(archive, state):
        for name in ("lists/partial", "records", "empty"):
            (state / name).mkdir(parents=True)
        (state / "apt.conf").write_text('#clear APT::Update;\nAPT::Sandbox::User "root";\n')
        (state / "sources.list").write_text(
            f"deb [trusted=yes] copy:{tmp_path / archive.arch} ./\n")
        archive._apt("apt-get", "update")

    monkeypatch.setattr(host, "CACHE", tmp_path)
    monkeypatch.setattr(host, "say", print)
    monkeypatch.setattr(Archive, "_update", update)

    def make(packages, arch="amd64", files={}):
        mirror = tmp_path / arch
        shutil.rmtree(mirror, ignore_errors=True)
        mirror.mkdir()
        (mirror / "Packages").write_text("\n".join(
            record(mirror, name, arch, needs, files.get(name)) for name, needs in packages.items()))
        return Archive(host_release(), arch)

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


def publish(debian, version, arch="amd64"):
    """An archive that has only this kernel."""
    release = f"{version}-{arch}"
    return debian(upload(version, arch), arch, {
        f"linux-image-{release}": {f"lib/modules/{release}/modules.order": ""},
        f"linux-headers-{release}": {f"usr/src/linux-headers-{release}/Makefile": version},
        f"linux-headers-{version}-common": {"common": ""}, f"linux-kbuild-{version}": {"tool": ""}})


def version_in_use(kernel="6.12"):
    return (kernels.get.__wrapped__(kernel).headers / "Makefile").read_text()


def test_a_cached_kernel_outlives_its_packages(debian):
    publish(debian, OLD)
    assert version_in_use() == OLD
    publish(debian, NEW).forget()
    assert version_in_use() == OLD
    debian({"other": "libc6"}).forget()
    assert version_in_use() == OLD


def test_a_cached_source_outlives_its_package(debian, monkeypatch):
    def unpack(_, package, directory):
        (directory / f"usr/src/{package}").mkdir(parents=True)
        host.run(["tar", "-cJf", f"{package}.tar.xz", package], directory / "usr/src")

    monkeypatch.setattr(Archive, "unpack", unpack)
    monkeypatch.setattr(kernels, "_preset_timer_rate", print)
    debian({"linux-source-6.12": "xz-utils"})
    tree = kernels.source("6.12")
    debian({"other": "libc6"}).forget()
    assert kernels.source("6.12") == tree and tree.is_dir()


def test_a_kernel_that_went_after_the_list_was_read_gives_way_to_its_successor(debian):
    assert choose(publish(debian, OLD)).release == f"{OLD}-amd64"
    publish(debian, NEW)
    assert version_in_use() == NEW


def test_an_older_list_of_the_hosts_tools_does_not_hide_a_kernel_for_arm(debian):
    assert choose(publish(debian, OLD)).release == f"{OLD}-amd64"
    publish(debian, NEW)
    publish(debian, NEW, "arm64")
    assert version_in_use("arm64") == NEW

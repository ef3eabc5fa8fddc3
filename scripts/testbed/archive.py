# SPDX-License-Identifier: GPL-2.0-only
"""Debian packages of any suite and architecture, unpacked and never installed.

apt runs with a state directory of its own, on the mirrors that the host uses.
"""

import functools
import platform
import re
import tempfile
from dataclasses import dataclass
from pathlib import Path
from typing import Callable

from . import host

KEYRING = "/usr/share/keyrings/debian-archive-keyring.gpg"
RELEASES = ("bookworm", "trixie")


class Gone(host.Error):
    """The package lists that were read earlier do not lead to what is wanted."""


def numbers_in(version: str) -> list[int]:
    return [int(number) for number in re.findall(r"\d+", version)]


def kept(name: str, fetch: Callable[[], Path]) -> Path:
    """The directory that fetch() once gave, for as long as the cache has it.

    Debian replaces and drops packages, so the archive is asked only when there is none.
    """
    link = host.CACHE / "kept" / name
    with host.locked(link):
        if not (link / ".complete").exists():
            try:
                directory = fetch()
            except Gone:
                host.say("Debian's archive may have moved on; reading its lists anew")
                for stamp in host.CACHE.glob("apt/*/.complete"):
                    stamp.unlink(missing_ok=True)
                directory = fetch()
            link.unlink(missing_ok=True)
            link.symlink_to(directory)
    return link.resolve()


def host_release() -> str:
    """The host's Debian release, or the newest that we know."""
    name = platform.freedesktop_os_release().get("VERSION_CODENAME", "")
    return name if name in RELEASES else RELEASES[-1]


@functools.cache
def mirrors() -> dict[str, str]:
    """The host's mirror for each label, such as Debian and Debian-Security."""
    listing = host.run(["apt-get", "indextargets", "--format", "$(REPO_URI) $(LABEL)"])
    pairs = (line.partition(" ") for line in listing.splitlines())
    return {label: uri for uri, _, label in pairs}


@dataclass(frozen=True)
class Archive:
    suite: str
    arch: str = "amd64"     # or "source"

    @property
    def state(self) -> Path:
        return host.CACHE / "apt" / f"{self.suite}-{self.arch}"

    def field(self, package: str, name: str) -> str:
        """A control field of the package's newest version."""
        record = self._recall(package, "show", "--no-all-versions", package)
        # apt says nothing, and succeeds, for a name that only other packages mention.
        if not record:
            raise host.Error(f"Debian {self.suite} has no package {package} for {self.arch}")
        found = re.search(rf"^{name}: (.*)", record, re.M)
        return found[1] if found else ""

    def names(self, prefix: str) -> set[str]:
        """The packages whose names start so."""
        return set(self._recall(f"names_{prefix}", "pkgnames", prefix).split())

    def source_versions(self, package: str) -> list[str]:
        """Oldest first. Old ones stay for as long as something built from them does."""
        records = self._recall(f"source_{package}", "showsrc", "--only-source", package)
        return sorted(re.findall(r"^Version: (.*)", records, re.M), key=numbers_in)

    def forget(self) -> None:
        """Have the package list read anew."""
        (self.state / ".complete").unlink(missing_ok=True)

    def dependency(self, package: str, pattern: str) -> str:
        """The package's dependency whose name matches."""
        for entry in self.field(package, "Depends").split(", "):
            name = re.split("[ :]", entry)[0]
            if re.fullmatch(pattern, name):
                return name
        raise host.Error(f"{package} in {self.suite} depends on nothing like {pattern}")

    def unpack(self, package: str, directory: Path) -> None:
        version = self.field(package, "Version")
        host.say(f"Fetching {package} {version} (unpacked into the cache, not installed)")
        with tempfile.TemporaryDirectory(dir=host.CACHE) as scratch:
            self._download(Path(scratch), "download", f"{package}={version}")
            host.run(["dpkg-deb", "-x", next(Path(scratch).glob("*.deb")), directory])

    def unpack_upstream_source(self, package: str, directory: Path) -> None:
        host.need("bzip2", "xz-utils")
        host.say(f"Fetching the source of {package}")
        with tempfile.TemporaryDirectory(dir=host.CACHE) as scratch:
            self._download(Path(scratch), "source", "--download-only", package)
            host.run(["tar", "-xf", next(Path(scratch).glob("*.orig.tar.*[z2]")),
                      "--strip-components=1", "-C", directory])

    def _download(self, directory: Path, *request: str) -> None:
        host.cached(self.state, self._update)
        with host.locked(self.state):
            try:
                self._apt("apt-get", *request, cwd=directory)
            except host.Error as error:
                raise Gone(f"{error}Debian {self.suite} does not deliver {request[-1]}. "
                           "Check the network, or try again later.") from None

    def _recall(self, key: str, *query: str) -> str:
        """apt-cache's answer, which is kept for as long as the package list."""
        host.cached(self.state, self._update)
        record = self.state / "records" / key
        with host.locked(self.state):
            if not record.exists():
                record.write_text(self._apt("apt-cache", *query))
            return record.read_text()

    def _update(self, state: Path) -> None:
        host.need("debian-archive-keyring")
        if "Debian" not in mirrors():
            raise host.Error("apt knows no Debian mirror: run 'sudo apt-get update' on Debian")
        sources = [(mirrors()["Debian"], self.suite)]
        if self.suite in RELEASES and "Debian-Security" in mirrors():
            sources.append((mirrors()["Debian-Security"], f"{self.suite}-security"))
        kind = "deb-src" if self.arch == "source" else "deb"
        (state / "sources.list").write_text("".join(
            f"{kind} [signed-by={KEYRING}] {uri} {suite} main\n" for uri, suite in sources))
        for name in ("lists/partial", "records", "empty"):
            (state / name).mkdir(parents=True)
        # The host's hooks are for the host's own package lists.
        (state / "apt.conf").write_text("#clear APT::Update::Post-Invoke;\n"
                                        "#clear APT::Update::Post-Invoke-Success;\n")
        host.say(f"Reading the package list of Debian {self.suite} for {self.arch}")
        self._apt("apt-get", "update", "--error-on=any")

    def _apt(self, tool: str, *arguments: str, cwd: Path | None = None) -> str:
        options = {
            "Dir::Etc::SourceList": self.state / "sources.list",
            "Dir::Etc::SourceParts": self.state / "empty",
            "Dir::Etc::PreferencesParts": self.state / "empty",
            "Dir::State::Lists": self.state / "lists",
            "Dir::State::Status": "/dev/null",
            "Dir::Cache": self.state,
            "Dir::Cache::pkgcache": "pkgcache.bin",
            "APT::Architecture": self.arch,
            "APT::Architectures": self.arch,
            "APT::Default-Release": "",
            "Acquire::Languages": "none",
        }
        flags = [f"-o{name}={value}" for name, value in options.items()]
        return host.run([tool, "-c", self.state / "apt.conf", *flags, *arguments], cwd)

# SPDX-License-Identifier: GPL-2.0-only
"""Which of Debian's packages make up a kernel that can be booted and built for.

The meta-packages cannot tell. They follow the signed image, which comes after the rest of an
upload, and until it does they name headers that have left the archive.
"""

import re
from dataclasses import dataclass

from .archive import Archive, Gone, numbers_in


@dataclass(frozen=True)
class Packages:
    release: str    # as uname -r gives it
    image: str
    headers: str
    common: str     # the headers that all flavours share
    kbuild: str     # the build tools, which are for the host whatever the kernel is for


def newest(target: Archive, tools: Archive, series: str, flavour: str) -> Packages:
    """The newest kernel of a series, such as 6.12, of which no part is missing."""
    names = target.names("linux-")
    pattern = rf"linux-headers-({re.escape(series)}\.[^-]+(?:-\d+)?-{flavour})"
    releases = [match[1] for name in names if (match := re.fullmatch(pattern, name))]
    releases.sort(key=numbers_in)
    for release in reversed(releases):
        headers = f"linux-headers-{release}"
        images = names & {f"linux-image-{release}", f"linux-image-{release}-unsigned"}
        common = target.dependency(headers, "linux-headers-.*-common.*")
        kbuild = target.dependency(headers, "linux-kbuild-.*")
        if images and common in names and kbuild in tools.names("linux-"):
            return Packages(release, min(images, key=len), headers, common, kbuild)
    target.forget()
    raise Gone(f"Debian {target.suite} has no {series} kernel for {flavour} with both an "
               "image and headers. An upload may be under way: try again later.")

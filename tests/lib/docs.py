# SPDX-License-Identifier: GPL-2.0-only
"""The code blocks of the manual. A comment `<!-- test: KEY=VALUE ... -->` may precede one."""

import re
import shlex
import textwrap
from dataclasses import dataclass

from testbed import host

# The pages whose every block is tested.
PAGES = ("README.md", *(f"docs/{name}.md" for name in (
    "install", "ht16k33", "ht1632c", "tm1637", "tm1638", "max7219", "multiplexed", "own-wiring",
    "mounting", "raspberry-pi", "recipes", "interface", "fonts", "is31fl3731", "is31fl3730",
    "tm1650", "tm1640")))
BLOCK = re.compile(r"^(?: *<!-- test: ([^\n]*) -->\n)?( *)```(\w*)\n(.*?)^\2```", re.M | re.S)


@dataclass(frozen=True)
class Block:
    page: str
    line: int
    heading: str
    language: str
    text: str
    options: dict

    def __str__(self):
        return f"{self.page}:{self.line}"

    @property
    def builds(self):
        """Whether it is about the checkout and the system rather than a display."""
        return bool(re.match(r"(sudo )?(make|git|apt|cd|reboot)\b", self.text))

    @property
    def needs_debian(self):
        """Whether it takes more than the small VM has: Python, systemd or udev."""
        return "boot" in self.options or self.page.endswith("recipes.md")


def read(page):
    return (host.ROOT / page).read_text()


def blocks(page, *languages):
    text, found = read(page), []
    for match in BLOCK.finditer(text):
        before = text[:match.start(3)]
        options = dict(word.partition("=")[::2] for word in shlex.split(match[1] or ""))
        found.append(Block(page, before.count("\n") + 1,
                           ["", *re.findall(r"^##+ (.*)", before, re.M)][-1],
                           match[3], textwrap.dedent(match[4]), options))
    return [block for block in found if not languages or block.language in languages]


def everywhere(*languages):
    return [block for page in PAGES if (host.ROOT / page).exists()
            for block in blocks(page, *languages)]


def install_command(start):
    """The first command in docs/install.md that starts with these words."""
    return re.search(rf"(?:`|^ *)({re.escape(start)}[^`\n]*)", read("docs/install.md"), re.M)[1]

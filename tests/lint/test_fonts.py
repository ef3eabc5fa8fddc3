# SPDX-License-Identifier: GPL-2.0-only
"""The compiler takes any character of a font's picture but # for dark, so a slip would not show."""

import re

import pytest
from testbed import host

STRIPS = 12


@pytest.mark.parametrize("width, height", [(5, 7), (6, 14)])
def test_each_row_has_eight_whole_glyphs(width, height):
    source = (host.ROOT / f"core/render/font_{width}x{height}.c").read_text()
    rows = re.findall(r'ROW\("(.*)"\)', source)
    assert len(rows) == STRIPS * height
    assert [row for row in rows if not re.fullmatch(" ".join(["[.#]" * width] * 8), row)] == []

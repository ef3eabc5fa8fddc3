# SPDX-License-Identifier: GPL-2.0-only
"""Makes the manual's wiring pictures from what `linedisp boards` draws.

Usage: wiring_pictures.py PATH-OF-LINEDISP
"""

import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

FOLDER = Path(__file__).resolve().parents[1] / "docs/wiring"
# name: title, and the arguments of linedisp boards
PICTURES = {
    "ht16k33": ("HT16K33", "7seg"),
    "is31fl3731": ("IS31FL3731", "charlieplex-16x9"),
    "tm1637": ("TM1637", "tm1637-clock"),
    "tm1638": ("TM1638", "tm1638-led-key"),
    "tm1640": ("TM1640", "tm1640-16x8"),
    "tm1650": ("TM1650", "tm1650-4digit"),
    "max7219": ("MAX7219", "max7219-fc16"),
    "ht1632c": ("HT1632C on GPIOs", "sure-3216"),
    "ht1632c-spi": ("HT1632C on SPI", "sure-3216 spidev=0.0"),
    "mux": ("Bare digits on GPIOs", "mux"),
    "mux-595": ("Bare digits with a 74HC595", "mux-595"),
}
NAME = r"(GPIO \d+|3\.3 V|5 V|ground)"
ROW = re.compile(rf"^ *(?:(\S.*) ---)? +{NAME} [ \[]+(\d+)[] \[]+(\d+)]? +{NAME}(?: +--- (.*))?$",
                 re.M)

WIDTH, TOP, PITCH = 440, 66, 20
COLOURS = {"3.3 V": "#c25e00", "5 V": "#cf222e", "ground": "#24292f"}
SIGNAL, UNUSED = "#0969da", "#6e7781"


class Pin(NamedTuple):
    position: int
    name: str
    wire: str


def pins(drawing: str) -> list[Pin]:
    return [pin for wire, name, left, right, right_name, right_wire in ROW.findall(drawing)
            for pin in (Pin(int(left), name, wire), Pin(int(right), right_name, right_wire))]


def _text(x: int, y: int, text: str, style: str = "") -> str:
    return f'<text x="{x}" y="{y + 4}"{" " * bool(style)}{style}>{text}</text>'


def _draw_pin(pin: Pin) -> str:
    side = -1 if pin.position % 2 else 1
    x, y = WIDTH // 2 + side * PITCH // 2, TOP + (pin.position - 1) // 2 * PITCH
    colour = COLOURS.get(pin.name, SIGNAL) if pin.wire else UNUSED
    outward = f'fill="{colour}" text-anchor="{"end" if side < 0 else "start"}"'
    fill, ink = (colour, "#fff") if pin.wire else ("#fff", colour)
    parts = [f'<circle cx="{x}" cy="{y}" r="9" fill="{fill}"/>',
             _text(x, y, str(pin.position), f'font-size="11" fill="{ink}"'),
             _text(x + side * 18, y, pin.name, outward)]
    if pin.wire:
        line = f"M{x + side * 78} {y}h{side * 32}"
        parts += [f'<path d="{line}" stroke="{colour}" stroke-width="3"/>',
                  _text(x + side * 116, y, pin.wire, f'{outward} font-weight="bold"')]
    return "".join(parts)


def svg(title: str, header: list[Pin]) -> str:
    middle, bottom = WIDTH // 2, TOP + 20 * PITCH
    wires = "; ".join(f"{pin.wire} to {pin.name}, position {pin.position}"
                      for pin in header if pin.wire)
    return "\n".join([
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{bottom + 26}" '
        'font-family="sans-serif" font-size="12" text-anchor="middle">',
        f"<title>{title}: {wires}</title>",
        '<rect width="100%" height="100%" rx="6" fill="#fff"/>',
        _text(middle, 18, title, 'font-size="15" font-weight="bold"'),
        _text(middle, 40, "the SD card's end of the Pi, seen from above", f'fill="{UNUSED}"'),
        f'<rect x="{middle - PITCH - 2}" y="{TOP - 12}" width="{2 * PITCH + 4}" '
        f'height="{20 * PITCH + 4}" rx="4" fill="#d0d7de"/>',
        *map(_draw_pin, header),
        _text(middle, bottom + 8, "Even positions are along the Pi's edge.", f'fill="{UNUSED}"'),
        "</svg>\n"])


def pictures(command: Path) -> dict[Path, str]:
    return {FOLDER / f"{name}.svg": svg(title, pins(subprocess.check_output(
        [str(command), "boards", *arguments.split()], text=True)))
        for name, (title, arguments) in PICTURES.items()}


if __name__ == "__main__":
    FOLDER.mkdir(exist_ok=True)
    for path, picture in pictures(Path(sys.argv[1])).items():
        path.write_text(picture)

# SPDX-License-Identifier: GPL-2.0-only
"""Overlay parameters, and the properties that each must give the display's node."""

from . import kits
from .fdt import cells, string
from .sim_i2c import BOARDS as HT16K33_BOARDS

FLAG, ABSENT = b"", None


def high(*pins):
    return [(pin, 0) for pin in pins]


def low(*pins):
    return [(pin, 1) for pin in pins]


def numbered(name, first, values):
    return [f"{name}{number}={value}" for number, value in enumerate(values, first)]


ONE_CHIP_PANELS = ["sure-3208", "sure-2416", "adafruit-2416", "jy-3208"]

EVERY = [(["brightness=3", "rotate=180", r"message=1\x2c2:3"],
          {"default-brightness-level": cells(3), "rotation": cells(180),
           "linedisp,message": string("1,2:3")}),
         (["label=hall-1", "mirror", "retain=0", "rows=1", "board_order=00", "board_rotate=180"],
          {"label": string("hall-1"), "linedisp,mirror": FLAG, "retain-state-shutdown": ABSENT,
           "linedisp,rows": cells(1), "linedisp,board-order": bytes(1),
           "linedisp,board-rotate-text": string("180")})]
RETAIN = [(["retain=1"], {"retain-state-shutdown": FLAG})]
ORDER = [(["digit_order=03:02:00:01"], {"linedisp,digit-order": bytes([3, 2, 0, 1])})]
PIXELS = [(["board=8x8", "font=seg7", "framebuffer=1", "rotate=270"],
           {"linedisp,font": string("seg7"), "linedisp,framebuffer": FLAG})]


def custom(compatible):
    return [
        (["board=custom", "digit_bits=00:10", "segment_bits=06:05:04:03:02:01:00", "colon_after=0",
          "colon_bit=33", "led_bits=08:09"],
         {"compatible": string(compatible), "linedisp,digit-offsets": bytes([0, 16]),
          "linedisp,segment-offsets": bytes(range(6, -1, -1)), "linedisp,colon-after": cells(0),
          "linedisp,colon-bit": cells(33), "linedisp,led-offsets": bytes([8, 9])}),
        (["board=custom", "column_bits=00:01", "row_bits=1000", "color_bits=08:00", "font=seg7",
          "framebuffer"],
         {"linedisp,column-offsets": bytes([0, 1]), "linedisp,row-offsets": bytes([16, 0]),
          "linedisp,color-offsets": bytes([8, 0]), "linedisp,framebuffer": FLAG})]


SPI = [(["spidev=0.1", "speed_hz=250000"],
        {"reg": cells(1), "spi-max-frequency": cells(250000)})]

HT16K33 = [
    ([], {"compatible": string("linedisp,ht16k33-7seg"), "reg": cells(0x70),
          "linux,keymap": ABSENT, "interrupts": ABSENT}),
    *(([f"board={board}"], {"compatible": string(f"linedisp,ht16k33-{board}")})
      for board in HT16K33_BOARDS),
    (["addr=0x74", "bus=1"], {"reg": cells(0x74)}),
    (["addr2=0x70", "addr=0x77"], {"reg": cells(0x77, 0x70)}),
    *((["addr=0x77", *numbered("addr", 2, range(0x76, 0x77 - count, -1))],
       {"reg": cells(*range(0x77, 0x77 - count, -1))}) for count in range(2, 9)),
    (["irq=17", *numbered("key", 1, range(301, 340))],
     {"interrupts": cells(17, 4), "irq-gpios": high(17),
      "linux,keymap": cells(*(row << 24 | scan << 16 | 301 + 13 * scan + row
                              for scan in range(3) for row in range(13)))}),
]


def ht1632c(cs, clk):
    return [
        ([], {"compatible": string("linedisp,ht1632c-sure-3216"),
              "cs-gpios": low(cs), "clk-gpios": high(clk)}),
        (["board=sure-3216", "panels=3", "pmos"],
         {"clk-gpios": high(clk), "linedisp,panels": cells(3), "linedisp,pmos": FLAG}),
        (["clk=4", "board=sure-3216", "cs=22", "pmos=0"],
         {"clk-gpios": high(4), "cs-gpios": low(22), "linedisp,pmos": ABSENT}),
        *(([f"board={board}"], {"compatible": string(f"linedisp,ht1632c-{board}"),
                                "clk-gpios": ABSENT}) for board in ONE_CHIP_PANELS),
        (["clk=4", "board=jy-3208"], {"clk-gpios": high(4)}),
        (["board=jy-3208", "clk=4"], {"clk-gpios": high(4)}),
        (["board=jy-3208", *reversed(numbered("cs", 2, range(20, 27)))],
         {"cs-gpios": low(cs, *range(20, 27))}),
        (["font=6x14", "framebuffer", "rotate=90"],
         {"linedisp,font": string("6x14"), "linedisp,framebuffer": FLAG}),
        *EVERY, *RETAIN,
    ]


MUX = [
    (["common=anode", "resistors=digits", "fps=60", "num_digits=2", "num_segments=7"],
     {"compatible": string("linedisp,seg-mux"), "linedisp,common": string("anode"),
      "linedisp,resistors": string("digits"), "refresh-rate-hz": cells(60),
      "linedisp,num-digits": cells(2), "linedisp,num-segments": cells(7)}),
    (["invert_segments=1"], {"linedisp,invert-segments": FLAG, "linedisp,invert-digits": ABSENT}),
    (["invert_digits=1"], {"linedisp,invert-segments": ABSENT, "linedisp,invert-digits": FLAG}),
    (["board=mux"], {"compatible": string("linedisp,seg-mux")}),
    *EVERY, *ORDER, *custom("linedisp,seg-mux-custom"),
]
DIGIT_GPIOS = [
    ([], {"digit-gpios": high(16, 17, 18, 19), "linedisp,num-digits": ABSENT}),
    (numbered("digit", 1, [0, 1, 2, 3, 4, 5, 6, 12]),
     {"digit-gpios": high(0, 1, 2, 3, 4, 5, 6, 12)}),
    *(([f"num_digits={count}", *numbered("digit", 1, [7, 6, 5, 4, 3, 2, 1, 0])],
       {"linedisp,num-digits": cells(count)}) for count in range(1, 9)),
]
DIGIT_595 = [
    ([], {"digit-gpios": ABSENT, "linedisp,num-digits": cells(8)}),
    (["sr_digits_first=1"], {"linedisp,sr-digits-first": FLAG}),
]
GPIO_595 = [
    ([], {"sr-data-gpios": high(10), "sr-clock-gpios": high(11), "sr-latch-gpios": high(8)}),
    (["sr_data=4", "sr_clock=5", "sr_latch=6"],
     {"sr-data-gpios": high(4), "sr-clock-gpios": high(5), "sr-latch-gpios": high(6)}),
]
SPI_595 = [([], {"reg": cells(0), "spi-max-frequency": cells(2000000)}), *SPI]


def kit(chip):
    boards = [board for board in kits.BOARDS if board.startswith(chip)]
    return [([], {"compatible": string(f"linedisp,{boards[0]}")}),
            *(([f"board={board.partition('-')[2]}"], {"compatible": string(f"linedisp,{board}")})
              for board in boards),
            *EVERY, *RETAIN, *custom(f"linedisp,{chip}-custom")]


MAX7219 = kit("max7219") + [
    (["board=8digit", "panels=8", "digit_order=01:00"],
     {"linedisp,panels": cells(8), "linedisp,digit-order": bytes([1, 0])})]


def addressed(chip, boards, other):
    """`boards` has each one's own address, the default board first. `other` is another."""
    def node(board, address):
        return {"compatible": string(f"linedisp,{chip}-{board}"), "reg": cells(address)}

    first = next(iter(boards))
    return [([], node(first, boards[first])), (["bus=1", f"addr={other:#x}"], node(first, other)),
            *(([f"board={board}"], node(board, address)) for board, address in boards.items()),
            *EVERY, *RETAIN]


FONT = [(["font=3x5", "framebuffer=1", "rotate=270"],
         {"linedisp,font": string("3x5"), "linedisp,framebuffer": FLAG})]
IS31FL3731 = addressed("is31fl3731", {
    "scroll-phat-hd": 0x74, "11x7": 0x75, "charlieplex-16x9": 0x74, "charlieplex-bonnet": 0x74,
    "charlieplex-wing": 0x74}, 0x76) + FONT + [
    (["board=11x7", "addr=0x77"], {"reg": cells(0x77)}),
    (["addr=0x77", "board=11x7"], {"reg": cells(0x77)}),
    (["addr=116", "board=11x7"], {"reg": cells(0x74)})]
IS31FL3730 = addressed("is31fl3730", {"scroll-phat": 0x60, "microdot": 0x61}, 0x63) + FONT + [
    (["addr=0x62", "board=scroll-phat"], {"reg": cells(0x62)}),
    (["addr=0x61", "board=microdot"], {"reg": cells(0x61)})]
TM1650 = addressed("tm1650", {"4digit": 0x24, "xy-clock": 0x24, "303wifilc01": 0x24}, 0x24) + [
    ([], {"linux,keymap": ABSENT}),
    (numbered("key", 1, range(301, 329)),
     {"linux,keymap": cells(*(n % 7 << 24 | n // 7 << 16 | 301 + n for n in range(28)))})]
TM1640 = [
    ([], {"compatible": string("linedisp,tm1640-wemos"), "clk-gpios": high(5),
          "din-gpios": high(6)}),
    *(([f"board={board}"], {"compatible": string(f"linedisp,tm1640-{board}")})
      for board in ("wemos", "16x8", "16digit", "16digit-anode")),
    (["clk=17", "din=27"], {"clk-gpios": high(17), "din-gpios": high(27)}),
    (["board=16digit", "digit_order=01:00"], {"linedisp,digit-order": bytes([1, 0])})]

BY_OVERLAY = {
    "linedisp-is31fl3731": IS31FL3731,
    "linedisp-is31fl3730": IS31FL3730,
    "linedisp-tm1650": TM1650 + ORDER + custom("linedisp,tm1650-custom"),
    "linedisp-tm1640": TM1640 + EVERY + RETAIN + custom("linedisp,tm1640-custom"),
    "linedisp-ht16k33": (HT16K33 + EVERY + RETAIN + ORDER + PIXELS
                         + custom("linedisp,ht16k33-custom")),
    "linedisp-ht1632c": ht1632c(8, 7) + [
        ([], {"wr-gpios": high(11), "data-gpios": high(10)}),
        (["wr=17", "data=27", "speed_hz=250000"],
         {"wr-gpios": high(17), "data-gpios": high(27), "clock-frequency": cells(250000)})],
    "linedisp-ht1632c-spi": ht1632c(5, 6) + SPI + [
        ([], {"reg": cells(0), "spi-max-frequency": cells(1000000)}),
        (["pmos=1"], {"spi-max-frequency": cells(300000)}),
        (["pmos=0"], {"spi-max-frequency": cells(1000000)}),
        (["speed_hz=5000", "pmos=1"], {"spi-max-frequency": cells(5000)}),
        (["pmos=1", "speed_hz=5000"], {"spi-max-frequency": cells(5000)})],
    "linedisp-mux": MUX + DIGIT_GPIOS + [
        ([], {"segment-gpios": high(*range(20, 28))}),
        ([f"seg_{name}={pin}" for pin, name in enumerate([*"abcdefg", "dp"], 2)],
         {"segment-gpios": high(*range(2, 10))}),
        ([*(f"seg_{name}={pin}" for pin, name in enumerate("abcdefg", 2)), "num_segments=7"],
         {"segment-gpios": high(*range(2, 9), 27)}),
        *((["board=custom", "column_bits=00", "row_bits=00", f"num_segments={count}",
            *(f"seg_{name}={pin}" for pin, name in enumerate([*"abcdefg", "dp"], 2))],
           {"linedisp,num-segments": cells(count)}) for count in range(1, 9))],
    "linedisp-mux-595": MUX + DIGIT_GPIOS + GPIO_595,
    "linedisp-mux-595-spi": MUX + DIGIT_GPIOS + SPI_595,
    "linedisp-mux-2x595": MUX + DIGIT_595 + GPIO_595,
    "linedisp-mux-2x595-spi": MUX + DIGIT_595 + SPI_595,
    "linedisp-tm1637": kit("tm1637") + ORDER + [
        ([], {"clk-gpios": high(5), "dio-gpios": high(6), "bit-delay-us": ABSENT,
              "linux,keymap": ABSENT}),
        (["clk=17", "dio=27", "step_us=20"],
         {"clk-gpios": high(17), "dio-gpios": high(27), "bit-delay-us": cells(20)}),
        (numbered("key", 1, range(301, 317)),
         {"linux,keymap": cells(*(n % 8 << 24 | n // 8 << 16 | 301 + n for n in range(16)))})],
    "linedisp-tm1638": kit("tm1638") + ORDER + [
        ([], {"clk-gpios": high(5), "dio-gpios": high(6), "stb-gpios": low(13),
              "linux,keymap": ABSENT}),
        (["clk=17", "dio=27", "stb=22"],
         {"clk-gpios": high(17), "dio-gpios": high(27), "stb-gpios": low(22)}),
        (numbered("key", 1, range(301, 325)),
         {"linux,keymap": cells(*(n % 8 << 24 | n // 8 << 16 | 301 + n for n in range(24)))})],
    "linedisp-max7219": MAX7219 + [
        ([], {"din-gpios": high(10), "clk-gpios": high(11), "cs-gpios": low(8)}),
        (["din=17", "clk=27", "cs=22", "speed_hz=250000"],
         {"din-gpios": high(17), "clk-gpios": high(27), "cs-gpios": low(22),
          "clock-frequency": cells(250000)})],
    "linedisp-max7219-spi": MAX7219 + SPI + [
        ([], {"reg": cells(0), "spi-max-frequency": cells(1000000)})],
}


def config(overlay, parameters):
    return "\n".join([f"dtoverlay={overlay}", *(f"dtparam={each}" for each in parameters)])


def encoded(tree, value):
    """A list of (pin, flags) as specifiers of the tree's GPIO chip."""
    if not isinstance(value, list):
        return value
    chip = tree.labelled("gpio").props["phandle"]
    return b"".join(chip + cells(*pin) for pin in value)

# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Properties that LED line displays share

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  A pinctrl state named "gpio" is selected once the display's GPIOs have been
  claimed, and so have their levels. It should list exactly those pins.

select: false

properties:
  default-brightness-level:
    description: Brightness at start. 0 is dark.
    $ref: /schemas/types.yaml#/definitions/uint32

  rotation:
    description: Degrees by which the picture is turned.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 90, 180, 270]
    default: 0

  linedisp,mirror:
    description: Left and right are swapped, as for a display seen in a mirror.
    type: boolean

  linedisp,rows:
    description: The boards stand in so many rows of equal length. Pixel boards only.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 32
    default: 1

  linedisp,board-order:
    description:
      For each place, row by row from the top left, the board that is there,
      counted from 0. Each board appears once.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 32
    items:
      maximum: 31

  linedisp,board-rotate:
    description:
      Degrees by which each board's own picture is turned. One value for all
      boards, or one for each, from board 0 on.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 32
    items:
      enum: [0, 90, 180, 270]

  linedisp,board-rotate-text:
    description:
      The same with colons between, for an overlay's parameter, which cannot
      make a list of cells. It takes the place of linedisp,board-rotate.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: '^(0|90|180|270)(:(0|90|180|270)){0,31}$'

  label:
    description: The display's name, which no other display has.
    pattern: '^[A-Za-z0-9-]{1,64}$'

  retain-state-shutdown:
    description: The last frame stays lit through shutdown.
    type: boolean

  linedisp,message:
    description: Text to show at start. Without it the display starts blank.
    $ref: /schemas/types.yaml#/definitions/string

  linedisp,digit-order:
    description:
      For each cell from the left, the digit that shows it, counted from 0.
      Each digit appears once. Segment boards only.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 64
    items:
      maximum: 63

  linedisp,font:
    description:
      Font at start, on pixel boards only. seg7, 3x5, 5x7 and 6x14 are built in.
      Any other is the firmware file linedisp/NAME.psf.
    $ref: /schemas/types.yaml#/definitions/string
    pattern: "^[A-Za-z0-9_-]{1,63}$"

  linedisp,framebuffer:
    description: Offer a framebuffer device too. Pixel boards only.
    type: boolean

additionalProperties: true

$defs:
  segment-board:
    properties:
      rotation:
        enum: [0, 180]
      linedisp,rows:
        const: 1
      linedisp,font: false
      linedisp,framebuffer: false

  pixel-board:
    properties:
      linedisp,digit-order: false

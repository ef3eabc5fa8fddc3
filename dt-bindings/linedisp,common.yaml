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
    description: Font at start. Pixel boards only.
    enum: [seg7, 5x7, 6x14]

  linedisp,framebuffer:
    description: Offer a framebuffer device too. Pixel boards only.
    type: boolean

additionalProperties: true

$defs:
  segment-board:
    properties:
      rotation:
        enum: [0, 180]
      linedisp,font: false
      linedisp,framebuffer: false

  pixel-board:
    properties:
      linedisp,digit-order: false

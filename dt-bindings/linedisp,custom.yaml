# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,custom.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The wiring of an LED board that has no compatible of its own

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  An LED's RAM bit is the sum of its offsets, and RAM bit n is bit n % 8 of byte
  n / 8. A board has digits or pixels. Each LED has a bit of its own, inside RAM.
  Each list of offsets is the parameter that has "bits" in its name instead.

select: false

properties:
  linedisp,digit-offsets:
    description: An offset for each digit, from the left.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 64

  linedisp,segment-offsets:
    description:
      An offset for each segment, a to g or the 14 of map_to_14segment.h, and
      then for the point if there is one.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 7
    maxItems: 15

  linedisp,colon-after:
    description: The digit that the colon follows, counted from 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 63

  linedisp,colon-bit:
    description: The colon's RAM bit.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 255

  linedisp,led-offsets:
    description: The RAM bit of each further LED.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 32

  linedisp,column-offsets:
    description: An offset for each column of pixels, from the left.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 64

  linedisp,row-offsets:
    description: An offset for each row, from the top.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 1
    maxItems: 64

  linedisp,color-offsets:
    description: The further offsets of red and of green, on a bicolour board.
    $ref: /schemas/types.yaml#/definitions/uint8-array
    minItems: 2
    maxItems: 2

dependencies:
  linedisp,digit-offsets: [ 'linedisp,segment-offsets' ]
  linedisp,segment-offsets: [ 'linedisp,digit-offsets' ]
  linedisp,colon-after: [ 'linedisp,colon-bit', 'linedisp,digit-offsets' ]
  linedisp,colon-bit: [ 'linedisp,colon-after' ]
  linedisp,column-offsets: [ 'linedisp,row-offsets' ]
  linedisp,row-offsets: [ 'linedisp,column-offsets' ]
  linedisp,color-offsets: [ 'linedisp,column-offsets' ]

oneOf:
  - required:
      - linedisp,digit-offsets
  - required:
      - linedisp,column-offsets

allOf:
  - if:
      required:
        - linedisp,digit-offsets
    then:
      $ref: linedisp,common.yaml#/$defs/segment-board
    else:
      $ref: linedisp,common.yaml#/$defs/pixel-board

additionalProperties: true

# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED digits and keys with a Titan TM1637

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The chip's two wires are not I2C. The host drives both, and releases DIO for
  the acknowledgement, the keys and the stop. Several nodes may name the same
  CLK, but each needs a DIO of its own.

properties:
  compatible:
    enum:
      # generated: boards, from chips/
      - linedisp,tm1637-clock
      - linedisp,tm1637-4digit
      - linedisp,tm1637-6digit
      - linedisp,tm1637-custom
      # end of boards

  linux,keymap:
    description:
      One cell for each key, as MATRIX_KEY(row, column, code). The rows are SG1
      to SG8, and the columns K1 and K2. Code 0 is no key. Without a keymap the
      keys are not read.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 16
    items:
      maximum: 0x070102ff

  debounce-delay-ms:
    description: Time between two reads of the keys, at least 20 ms.

  linux,no-autorepeat:
    description: A held key does not repeat.
    type: boolean

  # generated: parameters, from chips/
  clk-gpios:
    description: |
      The pin of CLK.
    maxItems: 1

  dio-gpios:
    description: |
      The pin of DIO.
    maxItems: 1

  bit-delay-us:
    description: |
      The sleep after each edge, in microseconds.
    minimum: 1
    maximum: 1000
    default: 100

  default-brightness-level:
    description: |
      The brightness at start, where 0 is dark.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 8
    default: 8
  # end of parameters

required:
  - compatible
  - clk-gpios
  - dio-gpios

allOf:
  - $ref: linedisp,common.yaml#
  # generated: kinds, from chips/
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1637-clock
            - linedisp,tm1637-4digit
            - linedisp,tm1637-6digit
    then:
      $ref: linedisp,common.yaml#/$defs/segment-board
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1637-custom
    then:
      $ref: linedisp,custom.yaml#
  # end of kinds

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "linedisp,tm1637-clock";
        clk-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
    };

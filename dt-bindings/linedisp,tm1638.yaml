# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,tm1638.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED digits and keys with a Titan TM1638

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The chip is on three GPIOs. It sends its keys on DIO, which the host then
  releases. Several nodes may name the same CLK, or the same CLK and DIO, but
  each needs an STB of its own.

properties:
  compatible:
    enum:
      # generated: boards, from chips/
      - linedisp,tm1638-led-key
      - linedisp,tm1638-qyf
      - linedisp,tm1638-custom
      # end of boards

  linux,keymap:
    description:
      One cell for each key, as MATRIX_KEY(row, column, code). The key that is
      printed as S(n + 1) has row n % 8 and column n / 8. On a custom board the
      rows are KS1 to KS8, and the columns K1 to K3. Code 0 is no key. By default
      the codes count up from BTN_TRIGGER_HAPPY1.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 24
    items:
      maximum: 0x070202ff

  debounce-delay-ms:
    description:
      Time between two reads of the keys, at least 10 ms. A change counts once
      two reads agree.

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

  stb-gpios:
    description: |
      The pin of STB. It is GPIO_ACTIVE_LOW.
    maxItems: 1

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
  - stb-gpios

allOf:
  - $ref: linedisp,common.yaml#
  # generated: kinds, from chips/
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1638-led-key
            - linedisp,tm1638-qyf
    then:
      $ref: linedisp,common.yaml#/$defs/segment-board
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1638-custom
    then:
      $ref: linedisp,custom.yaml#
  # end of kinds

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>
    #include <dt-bindings/input/input.h>

    display {
        compatible = "linedisp,tm1638-led-key";
        clk-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
        stb-gpios = <&gpio 13 GPIO_ACTIVE_LOW>;
        linux,keymap = <MATRIX_KEY(0, 0, KEY_UP)>, <MATRIX_KEY(1, 0, KEY_DOWN)>;
    };

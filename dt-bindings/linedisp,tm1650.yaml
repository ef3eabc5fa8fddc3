# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,tm1650.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED digits with a Titan TM1650 on I2C

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The chip takes an address as a command. Its node is at 0x24, and it takes
  0x25 to 0x27 and 0x34 to 0x37 too.

properties:
  compatible:
    enum:
      # generated: boards, from chips/
      - linedisp,tm1650-4digit
      - linedisp,tm1650-xy-clock
      - linedisp,tm1650-303wifilc01
      - linedisp,tm1650-custom
      # end of boards

  reg:
    const: 0x24

  linux,keymap:
    description:
      One cell for each key, as MATRIX_KEY(row, column, code). The rows 0 to 6
      are KI1 to KI7, and the columns 0 to 3 are DIG1 to DIG4. Code 0 is no key.
      Without this property there is no input device.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 1
    maxItems: 28
    items:
      maximum: 0x060302ff

  debounce-delay-ms:
    description: Time between two reads of the keys.

  linux,no-autorepeat:
    description: A held key does not repeat.
    type: boolean

  # generated: parameters, from chips/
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
  - reg

allOf:
  - $ref: linedisp,common.yaml#
  # generated: kinds, from chips/
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1650-4digit
            - linedisp,tm1650-xy-clock
            - linedisp,tm1650-303wifilc01
    then:
      $ref: linedisp,common.yaml#/$defs/segment-board
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1650-custom
    then:
      $ref: linedisp,custom.yaml#
  # end of kinds

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/input/input.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@24 {
            compatible = "linedisp,tm1650-xy-clock";
            reg = <0x24>;
            default-brightness-level = <3>;
            linux,keymap = <MATRIX_KEY(0, 0, KEY_UP)>,
                           <MATRIX_KEY(6, 3, KEY_DOWN)>;
        };
    };

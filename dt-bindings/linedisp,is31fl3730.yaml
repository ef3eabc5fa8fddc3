# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,is31fl3730.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED matrices with ISSI IS31FL3730 chips on I2C

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The compatible names the board. The Micro Dot pHAT has three chips. Its node
  is at 0x61, and it takes 0x62 and 0x63 too.

properties:
  compatible:
    enum:
      # generated: boards, from chips/
      - linedisp,is31fl3730-scroll-phat
      - linedisp,is31fl3730-microdot
      # end of boards

  reg:
    items:
      - items:
          - minimum: 0x60
            maximum: 0x63

  # generated: parameters, from chips/
  default-brightness-level:
    description: |
      The brightness at start, where 0 is dark.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 128
    default: 32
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
            - linedisp,is31fl3730-scroll-phat
            - linedisp,is31fl3730-microdot
    then:
      $ref: linedisp,common.yaml#/$defs/pixel-board
  # end of kinds
  - if:
      properties:
        compatible:
          const: linedisp,is31fl3730-microdot
    then:
      properties:
        reg:
          const: 0x61

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@60 {
            compatible = "linedisp,is31fl3730-scroll-phat";
            reg = <0x60>;
            default-brightness-level = <16>;
        };

        display@61 {
            compatible = "linedisp,is31fl3730-microdot";
            reg = <0x61>;
        };
    };

# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,is31fl3731.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED matrices with an ISSI IS31FL3731 on I2C

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The compatible names the board, because each wires its LEDs to the chip in a
  different way.

properties:
  compatible:
    enum:
      # generated: boards, from chips/
      - linedisp,is31fl3731-scroll-phat-hd
      - linedisp,is31fl3731-11x7
      - linedisp,is31fl3731-charlieplex-16x9
      - linedisp,is31fl3731-charlieplex-bonnet
      - linedisp,is31fl3731-charlieplex-wing
      # end of boards

  reg:
    items:
      - items:
          - minimum: 0x74
            maximum: 0x77

  # generated: parameters, from chips/
  default-brightness-level:
    description: |
      The brightness at start, where 0 is dark.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 0
    maximum: 255
    default: 128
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
            - linedisp,is31fl3731-scroll-phat-hd
            - linedisp,is31fl3731-11x7
            - linedisp,is31fl3731-charlieplex-16x9
            - linedisp,is31fl3731-charlieplex-bonnet
            - linedisp,is31fl3731-charlieplex-wing
    then:
      $ref: linedisp,common.yaml#/$defs/pixel-board
  # end of kinds

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@74 {
            compatible = "linedisp,is31fl3731-scroll-phat-hd";
            reg = <0x74>;
            rotation = <180>;
            linedisp,message = "Hello";
        };

        display@75 {
            compatible = "linedisp,is31fl3731-11x7";
            reg = <0x75>;
            default-brightness-level = <64>;
            linedisp,framebuffer;
        };
    };

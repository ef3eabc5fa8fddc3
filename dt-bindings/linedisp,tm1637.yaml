# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,tm1637.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED digits with a Titan TM1637

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The chip's two wires are not I2C. The host drives both, and releases DIO for
  the acknowledgement and the stop.

properties:
  compatible:
    enum:
      - linedisp,tm1637-clock     # four digits and a colon
      - linedisp,tm1637-4digit    # four with points
      - linedisp,tm1637-6digit
      - linedisp,tm1637-custom

  clk-gpios:
    maxItems: 1

  dio-gpios:
    maxItems: 1

  bit-delay-us:
    description: The sleep after each edge.
    minimum: 1
    maximum: 1000
    default: 100

  default-brightness-level:
    maximum: 8
    default: 8

required:
  - compatible
  - clk-gpios
  - dio-gpios

allOf:
  - $ref: linedisp,common.yaml#
  - if:
      properties:
        compatible:
          const: linedisp,tm1637-custom
    then:
      $ref: linedisp,custom.yaml#
    else:
      $ref: linedisp,common.yaml#/$defs/segment-board

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "linedisp,tm1637-clock";
        clk-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        dio-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
    };

# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,tm1640.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED digits and matrices with a Titan TM1640

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The chip's two wires are not I2C, and it never answers.

properties:
  compatible:
    enum:
      # generated: boards, from chips/
      - linedisp,tm1640-wemos
      - linedisp,tm1640-16x8
      - linedisp,tm1640-16digit
      - linedisp,tm1640-16digit-anode
      - linedisp,tm1640-custom
      # end of boards

  # generated: parameters, from chips/
  clk-gpios:
    description: |
      The pin of CLK.
    maxItems: 1

  din-gpios:
    description: |
      The pin of DIN.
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
  - din-gpios

allOf:
  - $ref: linedisp,common.yaml#
  # generated: kinds, from chips/
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1640-16digit
            - linedisp,tm1640-16digit-anode
    then:
      $ref: linedisp,common.yaml#/$defs/segment-board
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1640-wemos
            - linedisp,tm1640-16x8
    then:
      $ref: linedisp,common.yaml#/$defs/pixel-board
  - if:
      properties:
        compatible:
          enum:
            - linedisp,tm1640-custom
    then:
      $ref: linedisp,custom.yaml#
  # end of kinds

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    display {
        compatible = "linedisp,tm1640-wemos";
        clk-gpios = <&gpio 5 GPIO_ACTIVE_HIGH>;
        din-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>;
    };

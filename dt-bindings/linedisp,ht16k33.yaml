# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,ht16k33.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: LED boards with a Holtek HT16K33 on I2C

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  The compatible names the board, because each wires its LEDs to the chip in a
  different way. Up to eight boards of one kind can form one display.

properties:
  compatible:
    enum:
      - linedisp,ht16k33-7seg         # 4 digits and a colon, 0.56 inch
      - linedisp,ht16k33-7seg-big     # 4 digits, a colon and 3 dots, 1.2 inch
      - linedisp,ht16k33-7seg-8       # 8 digits
      - linedisp,ht16k33-14seg        # 4 characters
      - linedisp,ht16k33-14seg-8      # 8 characters
      - linedisp,ht16k33-qwiic        # 4 characters, a colon and a point
      - linedisp,ht16k33-8x8
      - linedisp,ht16k33-8x8-bicolor
      - linedisp,ht16k33-16x8
      - linedisp,ht16k33-16x8-wing

allOf:
  - $ref: linedisp,ht16k33-common.yaml#
  - if:
      properties:
        compatible:
          contains:
            pattern: x8
    then:
      $ref: linedisp,common.yaml#/$defs/pixel-board
    else:
      $ref: linedisp,common.yaml#/$defs/segment-board

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@70 {
            compatible = "linedisp,ht16k33-14seg";
            reg = <0x70>, <0x71>;
            default-brightness-level = <8>;
            linedisp,message = "BOOTING";
        };

        display@72 {
            compatible = "linedisp,ht16k33-8x8-bicolor";
            reg = <0x72>;
            rotation = <90>;
            linedisp,font = "5x7";
            linedisp,framebuffer;
        };
    };

  - |
    #include <dt-bindings/input/input.h>
    #include <dt-bindings/interrupt-controller/irq.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@70 {
            compatible = "linedisp,ht16k33-7seg";
            reg = <0x70>;
            linedisp,digit-order = /bits/ 8 <3 2 1 0>;
            interrupt-parent = <&gpio>;
            interrupts = <17 IRQ_TYPE_LEVEL_HIGH>;
            linux,keymap = <MATRIX_KEY(0, 0, KEY_UP)>,
                           <MATRIX_KEY(11, 2, KEY_DOWN)>;
        };
    };

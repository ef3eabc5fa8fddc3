# SPDX-License-Identifier: GPL-2.0-only
%YAML 1.2
---
$id: http://devicetree.org/schemas/linedisp,holtek-ht16k33.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Nodes written for the kernel's ht16k33 driver, as linedisp takes them

maintainers:
  - The linedisp project <linedisp@example.org>

description:
  These nodes bind unchanged, and may add the properties of linedisp's own.

properties:
  compatible:
    oneOf:
      - description: A 7-segment (3108) or 14-segment (3130) FeatherWing.
        items:
          - enum:
              - adafruit,3108
              - adafruit,3130
          - const: holtek,ht16k33
      - description: The chip's RAM as a framebuffer.
        const: holtek,ht16k33

  refresh-rate-hz:
    description: How often a mapped framebuffer is sent while it changes.

  led:
    description: Describes the LED class device that sets the brightness.
    type: object
    additionalProperties: true

allOf:
  - $ref: linedisp,ht16k33-common.yaml#
  - if:
      properties:
        compatible:
          const: holtek,ht16k33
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
            compatible = "adafruit,3108", "holtek,ht16k33";
            reg = <0x70>;

            led {
                linux,default-trigger = "heartbeat";
            };
        };

        display@71 {
            compatible = "holtek,ht16k33";
            reg = <0x71>;
            refresh-rate-hz = <30>;
        };
    };

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-pcf8574.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD behind a PCF8574

# The meta-schema requires this key, but the project has no address to put here.
maintainers: []

description:
  A display with a backpack, which is a small I2C board on its back. The
  backpack has a PCF8574 or PCF8574A expander, whose eight pins all go to the
  display. The defaults are the wiring of the common backpack. Each pin can
  carry only one signal.

properties:
  compatible:
    const: hit,hd44780-pcf8574

  reg:
    maxItems: 1

  hit,controller:
    description:
      The display's controller chip, if you know it. A WS0010 must be named,
      because it starts in a different way.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [hd44780, ks0066u, nt7605, rw1063, splc780d, st7066u, ws0010]
    default: hd44780

  hit,rs-pin:
    description: The expander's pin for RS.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 0

  hit,rw-pin:
    description: The expander's pin for R/W.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 1

  hit,enable-pin:
    description: The expander's pin for E.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 2

  hit,enable2-pin:
    description:
      The expander's pin for E2, on a display with two controllers. No pin is
      then left for R/W, so R/W must be connected to ground.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7

  hit,backlight-pin:
    description: The expander's pin that switches the backlight.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 3

  hit,data-pins:
    description: The expander's pins for DB4 to DB7. The default is 4 to 7.
    $ref: /schemas/types.yaml#/definitions/uint32-array
    minItems: 4
    maxItems: 4
    items:
      maximum: 7

  hit,backlight-active-low:
    description: The backlight is lit while its pin is low.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

  - if:
      required:
        - hit,enable2-pin
    then:
      properties:
        hit,rw-pin: false
        hit,use-busy-flag: false

  - if:
      properties:
        hit,controller:
          const: ws0010
      required:
        - hit,controller
    then:
      properties:
        hit,character-rom:
          enum: [a00, cyrillic]

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* The common board */
        display@27 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x27>;
            display-width-chars = <16>;
            display-height-chars = <2>;
        };

        /* A 40x4, with E2 where the common board has R/W */
        display@26 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x26>;
            display-width-chars = <40>;
            display-height-chars = <4>;
            hit,enable2-pin = <1>;
        };

        /* An mjkdz board, with a DAC in place of its trimmer */
        display@20 {
            compatible = "hit,hd44780-pcf8574";
            reg = <0x20>;
            display-width-chars = <20>;
            display-height-chars = <4>;
            hit,controller = "st7066u";
            hit,rs-pin = <6>;
            hit,rw-pin = <5>;
            hit,enable-pin = <4>;
            hit,data-pins = <0 1 2 3>;
            hit,backlight-pin = <7>;
            hit,backlight-active-low;
            io-channels = <&dac 0>;
            io-channel-names = "contrast";
            hit,contrast-max-raw = <4095>;
        };
    };

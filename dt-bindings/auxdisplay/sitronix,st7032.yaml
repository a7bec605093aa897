# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032 and ST7036 character LCDs on I2C

# The meta-schema requires this key, but the project has no address to put here.
maintainers: []

description:
  The ST7032 and ST7036 are HD44780-family controllers with I2C built in. They
  cannot be read. They make the voltage for the screen themselves. The defaults
  suit an AQM0802 on 3.3 V. For these chips, the 0 to 100 of
  hit,default-contrast stands for the chip's own 0 to 63, and the default is 50.

properties:
  compatible:
    enum:
      - sitronix,st7032
      - sitronix,st7036

  reg:
    description: An ST7032 is at 0x3e, and an ST7036 at 0x3c to 0x3f.
    maxItems: 1

  reset-gpios:
    description: The line for the reset pin XRESET, which is active low.
    maxItems: 1

  backlight-gpios:
    description: The backlight is lit while this line is active.
    maxItems: 1

  sitronix,no-booster:
    description:
      Switches off the booster, which doubles the voltage. Set this if the
      supply is above 3.5 V.
    type: boolean

  sitronix,bias:
    description: The screen's bias. Give 4 for 1/4, or 5 for 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  sitronix,follower-ratio:
    description:
      Multiplies the screen's voltage. 0 to 7 stand for 1, 1.25, 1.5, 1.8, 2,
      2.5, 3 and 3.75. The datasheet calls these bits Rab2 to Rab0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 7
    default: 4

  pwms: false
  io-channels: false

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

  - not:
      required:
        - hit,use-busy-flag

  - not:
      required:
        - hit,contrast-inverted

  # 16x2 at most, but an ST7036 has either a third row or four more columns.
  - if:
      properties:
        compatible:
          contains:
            const: sitronix,st7032
    then:
      properties:
        display-width-chars:
          maximum: 16
        display-height-chars:
          maximum: 2
    else:
      properties:
        display-width-chars:
          maximum: 20
        display-height-chars:
          maximum: 3

  - if:
      properties:
        display-height-chars:
          const: 3
    then:
      properties:
        display-width-chars:
          maximum: 16

unevaluatedProperties: false

examples:
  - |
    #include <dt-bindings/gpio/gpio.h>

    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        /* A Winstar WO1602I on 5 V */
        display@3e {
            compatible = "sitronix,st7032";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            hit,character-rom = "st7032";
            reset-gpios = <&gpio 4 GPIO_ACTIVE_LOW>;
            sitronix,no-booster;
            hit,default-contrast = <14>;
        };
    };

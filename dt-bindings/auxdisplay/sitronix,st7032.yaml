# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/sitronix,st7032.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: Sitronix ST7032 and ST7036 character LCDs on I2C

maintainers:
  - Lcd44780 maintainers <maintainers@users.noreply.lcd44780.example>

description:
  HD44780-family controllers that speak I2C themselves, cannot be read, and make
  their own panel voltage. The defaults suit an AQM0802 on 3.3 V. Here
  hit,default-contrast spans the controller's 0 to 63, and is 50 if absent.

properties:
  compatible:
    enum:
      - sitronix,st7032
      - sitronix,st7036

  reg:
    description: An ST7032 is at 0x3e, and an ST7036 at 0x3c to 0x3f.
    maxItems: 1

  reset-gpios:
    description: XRESET, which is active low.
    maxItems: 1

  backlight-gpios:
    description: Lights the backlight while active.
    maxItems: 1

  sitronix,no-booster:
    description: The voltage doubler must stay off, as with a supply above 3.5 V.
    type: boolean

  sitronix,bias:
    description: The glass takes a bias of 1/4 or 1/5.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [4, 5]
    default: 5

  sitronix,follower-ratio:
    description:
      The datasheet's Rab2-0, for a gain of 1, 1.25, 1.5, 1.8, 2, 2.5, 3 or 3.75.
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

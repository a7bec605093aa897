# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCD on GPIO lines

# The meta-schema requires this key, but the project has no address to put here.
maintainers: []

description:
  A character display whose four or eight data lines are connected to GPIO
  lines. The lines may belong to the processor or to an expander. Every node
  that is valid under Linux's binding of the same name is valid here too.

properties:
  compatible:
    oneOf:
      - const: hit,hd44780
      # A WS0010 has no fallback, because it cannot be started as an HD44780.
      - const: winstar,ws0010
      - minItems: 1
        items:
          - enum:
              - novatek,nt7605
              - rockworks,rw1063
              - samsung,ks0066u
              - sitronix,st7066u
              - sunplus,splc780d
          - const: hit,hd44780

  data-gpios:
    description: The lines for DB4 to DB7, or for DB0 to DB7, in that order.
    oneOf:
      - minItems: 4
        maxItems: 4
      - minItems: 8
        maxItems: 8

  enable-gpios:
    minItems: 1
    items:
      - description: E, or E1 for the upper two rows of a display with two controllers
      - description: E2, for the lower two rows

  rs-gpios:
    description: The line for RS, which chooses between commands and data.
    maxItems: 1

  rw-gpios:
    description: The line for R/W. Leave it out if R/W is connected to ground.
    maxItems: 1

  backlight-gpios:
    description: The backlight is lit while this line is active.
    maxItems: 1

required:
  - compatible
  - data-gpios
  - enable-gpios
  - rs-gpios

dependencies:
  hit,use-busy-flag: [rw-gpios]

allOf:
  - $ref: hit,hd44780-common.yaml#

  - if:
      properties:
        compatible:
          contains:
            const: winstar,ws0010
    then:
      properties:
        hit,character-rom:
          enum: [a00, cyrillic, 0b]
      if:
        properties:
          hit,character-rom:
            const: 0b
        required:
          - hit,character-rom
      then:
        properties:
          data-gpios:
            minItems: 8

unevaluatedProperties: false

examples:
  - |
    /* A 16x2 on six lines, with R/W tied to ground */
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "hit,hd44780";
        display-width-chars = <16>;
        display-height-chars = <2>;
        rs-gpios = <&gpio 20 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 21 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 13 GPIO_ACTIVE_HIGH>,
                     <&gpio 19 GPIO_ACTIVE_HIGH>, <&gpio 26 GPIO_ACTIVE_HIGH>;
    };

  - |
    /* A 40x4 with PWM contrast, a dimmable backlight and a switched supply */
    #include <dt-bindings/gpio/gpio.h>

    auxdisplay {
        compatible = "sunplus,splc780d", "hit,hd44780";
        display-width-chars = <40>;
        display-height-chars = <4>;
        hit,character-rom = "a00";
        rs-gpios = <&gpio 8 GPIO_ACTIVE_HIGH>;
        enable-gpios = <&gpio 9 GPIO_ACTIVE_HIGH>, <&gpio 10 GPIO_ACTIVE_HIGH>;
        data-gpios = <&gpio 0 GPIO_ACTIVE_HIGH>, <&gpio 1 GPIO_ACTIVE_HIGH>,
                     <&gpio 2 GPIO_ACTIVE_HIGH>, <&gpio 3 GPIO_ACTIVE_HIGH>,
                     <&gpio 4 GPIO_ACTIVE_HIGH>, <&gpio 5 GPIO_ACTIVE_HIGH>,
                     <&gpio 6 GPIO_ACTIVE_HIGH>, <&gpio 7 GPIO_ACTIVE_HIGH>;
        pwms = <&pwm 0 50000 0>;
        pwm-names = "contrast";
        hit,default-contrast = <85>;
        backlight = <&lcd_backlight>;
        vdd-supply = <&lcd_5v>;
    };

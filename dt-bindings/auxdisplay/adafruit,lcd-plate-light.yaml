# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,lcd-plate-light.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The backlight of Adafruit's RGB LCD plate

maintainers:
  - Lcd44780 maintainers <maintainers@users.noreply.lcd44780.example>

description:
  Three colours on lines of the plate's expander, each of them on or off.

properties:
  compatible:
    const: adafruit,lcd-plate-light

  color-gpios:
    items:
      - description: Lights red while active.
      - description: Lights green while active.
      - description: Lights blue while active.

  backlight-gpios:
    description: A clone's own backlight, which is lit while any colour is.
    maxItems: 1

  adafruit,display:
    description: The display that it lights, with which it goes dark at power-off.
    $ref: /schemas/types.yaml#/definitions/phandle

  adafruit,one-backlight:
    description:
      The colours are one backlight, which the display's backlight property can
      name, and not three LEDs.
    type: boolean

required:
  - compatible
  - color-gpios

additionalProperties: false

examples:
  - |
    light {
        compatible = "adafruit,lcd-plate-light";
        color-gpios = <&port 6 1>, <&port 7 1>, <&port 8 1>;
        adafruit,display = <&lcd>;
    };

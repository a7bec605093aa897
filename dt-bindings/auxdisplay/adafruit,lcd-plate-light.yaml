# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/adafruit,lcd-plate-light.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The backlight of Adafruit's RGB LCD plate

# The meta-schema requires this key, but the project has no address to put here.
maintainers: []

description:
  The plate's backlight has three colours. Each colour is switched on or off by
  a line of the plate's GPIO expander.

properties:
  compatible:
    const: adafruit,lcd-plate-light

  color-gpios:
    items:
      - description: Lights red while active.
      - description: Lights green while active.
      - description: Lights blue while active.

  backlight-gpios:
    description:
      The line for the extra backlight that a copy of the plate has. That
      backlight is lit while any colour is lit.
    maxItems: 1

  adafruit,display:
    description:
      The display that this backlight belongs to. The colours go dark at
      power-off if that display is set to go dark.
    $ref: /schemas/types.yaml#/definitions/phandle

  adafruit,one-backlight:
    description:
      The three colours work together as one backlight, which the display's
      backlight property can name. Without this property, they are three LEDs.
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

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-size.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The size of a character LCD that is described elsewhere

maintainers:
  - Lcd44780 maintainers <maintainers@users.noreply.lcd44780.example>

description:
  Programs read a display's size from /sys/devices/platform/auxdisplay/of_node.
  Where the display is a child of an I2C bus, this node repeats its size there.
  No driver stays bound to it, but Linux makes no device of a node without
  a compatible.

properties:
  $nodename:
    const: auxdisplay

  compatible:
    const: hit,hd44780-size

  display-width-chars:
    description: The display's columns.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: The display's rows.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

required:
  - compatible
  - display-width-chars
  - display-height-chars

additionalProperties: false

examples:
  - |
    auxdisplay {
        compatible = "hit,hd44780-size";
        display-width-chars = <20>;
        display-height-chars = <4>;
    };

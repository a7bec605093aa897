# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-size.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: The size of a character LCD that is described elsewhere

# The meta-schema requires this key, but the project has no address to put here.
maintainers: []

description:
  Some programs read a display's size from
  /sys/devices/platform/auxdisplay/of_node. The node of a display on I2C has
  another path, so this node repeats the size at that path. No driver uses this
  node. It has a compatible only because Linux makes no device for a node
  without one.

properties:
  $nodename:
    const: auxdisplay

  compatible:
    const: hit,hd44780-size

  display-width-chars:
    description: The number of columns on the screen.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: The number of rows on the screen.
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

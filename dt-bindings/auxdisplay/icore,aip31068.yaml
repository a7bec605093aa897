# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character LCD on I2C

# The meta-schema requires this key, but the project has no address to put here.
maintainers: []

description:
  The AiP31068 is an HD44780-family controller with I2C built in. It cannot be
  read. Most displays with this controller have a second chip for the backlight.
  Describe that chip in this node, unless it has a node of its own.

properties:
  compatible:
    const: icore,aip31068

  reg:
    description: The I2C address, which is 0x3e.
    maxItems: 1

  backlight-gpios:
    description: The backlight is lit while this line is active.
    maxItems: 1

  icore,light-address:
    description:
      The I2C address of the backlight's chip. The address also tells the driver
      which chip it is. Give 0 if there is no such chip.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 0x2d, 0x30, 0x60, 0x62, 0x6b]

  icore,light-42ma:
    description:
      The backlight at 0x6b is made for 42 mA, as on Waveshare's display. Never
      set this for DFRobot's display, whose backlight is made for 10 mA.
    type: boolean

  icore,light-dimmer:
    description:
      The three colours work together as one backlight that can be dimmed.
      Without this property, they are three LEDs.
    type: boolean

  icore,pca9633-unswitched:
    description:
      The LEDs of a chip at 0x60 or 0x62 are not switched on and off with the
      display's backlight.
    type: boolean

required:
  - compatible
  - reg

allOf:
  - $ref: hit,hd44780-common.yaml#

  - not:
      required:
        - hit,use-busy-flag

unevaluatedProperties: false

examples:
  - |
    i2c {
        #address-cells = <1>;
        #size-cells = <0>;

        display@3e {
            compatible = "icore,aip31068";
            reg = <0x3e>;
            display-width-chars = <16>;
            display-height-chars = <2>;
            hit,character-rom = "a00";
            icore,light-address = <0x30>;
        };
    };

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character LCD on I2C

maintainers:
  - Lcd44780 maintainers <maintainers@users.noreply.lcd44780.example>

description:
  An HD44780-family controller that speaks I2C itself, and cannot be read. Most
  modules have a second chip for the backlight, which is described here, unless
  it is given a node of its own.

properties:
  compatible:
    const: icore,aip31068

  reg:
    description: The chip's own address is 0x3e.
    maxItems: 1

  backlight-gpios:
    description: Lights the backlight while active.
    maxItems: 1

  icore,light-address:
    description:
      The I2C address of the backlight's chip, which also tells what chip it is.
      With 0 there is none.
    $ref: /schemas/types.yaml#/definitions/uint32
    enum: [0, 0x2d, 0x30, 0x60, 0x62, 0x6b]

  icore,light-42ma:
    description:
      The backlight at 0x6b is made for 42 mA, as Waveshare's is, and not for the
      10 mA of DFRobot's.
    type: boolean

  icore,light-dimmer:
    description: The colours are one dimmable backlight, and not three LEDs.
    type: boolean

  icore,pca9633-unswitched:
    description:
      The LEDs at 0x60 or 0x62 are not switched with the display's backlight.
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

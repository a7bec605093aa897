# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/icore,aip31068.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: AiP31068 character LCD on I2C

maintainers:
  - Lcd44780 maintainers <maintainers@users.noreply.lcd44780.example>

description:
  An HD44780-family controller that speaks I2C itself, and cannot be read. An
  RGB backlight has an LED chip, and so a node, of its own.

properties:
  compatible:
    const: icore,aip31068

  reg:
    description: The chip's own address is 0x3e.
    maxItems: 1

  backlight-gpios:
    description: Lights the backlight while active.
    maxItems: 1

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
        };
    };

# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCDs, on any bus

maintainers:
  - Lcd44780 maintainers <maintainers@users.noreply.lcd44780.example>

description:
  The glass, the character ROM, and the analogue circuits around a module. None
  of them depends on how its controller is reached.

select: false

properties:
  display-width-chars:
    description: Columns on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  display-height-chars:
    description: Rows on the glass.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 4

  internal-buffer-width:
    description:
      With one controller and more than two rows, how far along the first and
      second rows' memory the third and fourth start, if that is not
      display-width-chars. Columns beyond it are not used.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  hit,split-row:
    description:
      The right half of the only row is the controller's second line, as on a
      16x1 that is wired as 8x2.
    type: boolean

  hit,character-rom:
    description:
      The controller's character set. That is English and Japanese (a00),
      European (a02), English and Russian (cyrillic), the ST7066U-0B's western
      one (0b), or that of the ST7032 and ST7036 (st7032).
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, 0b, st7032]

  hit,use-busy-flag:
    description:
      The host tolerates the module's output levels, so the controller may be
      read. A wired R/W does not imply this, since a 5 V module drives 5 V.
    type: boolean

  hit,glyph-slots:
    description:
      How many 5x8 glyphs the controller has RAM for. An ST7032 or ST7036 can be
      made with six or none, and shows ROM characters in place of the rest.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  hit,timing-scale-percent:
    description: Stretches all timing, for a cold or slow controller or long wires.
    minimum: 100
    maximum: 1600
    default: 100

  pwms:
    description: Sets the contrast voltage V0, through a low-pass filter.
    maxItems: 1

  pwm-names:
    const: contrast

  io-channels:
    description: A DAC or digital potentiometer that sets V0.
    maxItems: 1

  io-channel-names:
    const: contrast

  hit,contrast-max-raw:
    description:
      The raw value of the channel's highest output to be used. Needed where the
      channel reports no range.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 0x7fffffff

  hit,contrast-inverted:
    description: V0 falls as the output of the PWM or channel rises.
    type: boolean

  hit,default-contrast:
    description:
      The contrast to start with, from faintest (0) to darkest (100). A PWM or
      channel has its full output at 0.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 80

  backlight:
    description: A dimmable backlight.
    $ref: /schemas/types.yaml#/definitions/phandle

  vdd-supply:
    description: The module's logic supply.

required:
  - display-width-chars
  - display-height-chars

dependencies:
  pwms: [pwm-names]
  pwm-names: [pwms]
  io-channels: [io-channel-names]
  io-channel-names: [io-channels]
  hit,contrast-max-raw: [io-channels]

allOf:
  - if:
      required:
        - pwms
    then:
      properties:
        io-channels: false

  - if:
      required:
        - hit,split-row
    then:
      properties:
        display-height-chars:
          const: 1
        display-width-chars:
          enum: [2, 4, 6, 8, 10, 12, 14, 16, 18, 20, 22, 24, 26, 28, 30, 32, 34, 36, 38, 40]

additionalProperties: true

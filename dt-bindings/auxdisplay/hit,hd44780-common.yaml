# SPDX-License-Identifier: (GPL-2.0-only OR BSD-2-Clause)
%YAML 1.2
---
$id: http://devicetree.org/schemas/auxdisplay/hit,hd44780-common.yaml#
$schema: http://devicetree.org/meta-schemas/core.yaml#

title: HD44780-family character LCDs, on any bus

# The meta-schema requires this key, but the project has no address to put here.
maintainers: []

description:
  These properties describe a display's screen, its character ROM, and the
  circuits for its contrast, backlight and supply. They are the same on every
  bus.

select: false

properties:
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

  internal-buffer-width:
    description:
      On a display with one controller, the third row continues the first in
      memory, and the fourth continues the second. This is the number of cells
      after which they start. The default is display-width-chars. Columns beyond
      this number are not used.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 64

  hit,split-row:
    description:
      The only row works as two halves, and the right half is the controller's
      second line. Most 16x1 displays are wired like this.
    type: boolean

  hit,character-rom:
    description:
      The set of characters that is built into the controller. a00 is English
      and Japanese, a02 is European, and cyrillic is English and Russian. 0b is
      the Western set of the ST7066U-0B. st7032 is the set of the ST7032 and
      ST7036.
    $ref: /schemas/types.yaml#/definitions/string
    enum: [a00, a02, cyrillic, 0b, st7032]

  hit,use-busy-flag:
    description:
      The driver may read from the controller. Set this only if the board can
      take the voltage that the display sends out. A connected R/W line is not
      enough, because a 5 V display sends out 5 V.
    type: boolean

  hit,glyph-slots:
    description:
      How many glyphs (user-defined characters of 5x8 dots) the controller can
      hold. Some ST7032 and ST7036 chips hold only six, or none. They show
      characters from the ROM in place of the other glyphs.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 8
    default: 8

  hit,timing-scale-percent:
    description:
      Makes every wait longer. Use it for a cold or slow controller, or for long
      wires.
    minimum: 100
    maximum: 1600
    default: 100

  pwms:
    description:
      A PWM output that sets the contrast voltage V0, through a low-pass filter.
    maxItems: 1

  pwm-names:
    const: contrast

  io-channels:
    description:
      A digital-to-analogue converter or a digital potentiometer that sets the
      contrast voltage V0.
    maxItems: 1

  io-channel-names:
    const: contrast

  hit,contrast-max-raw:
    description:
      The highest raw value that the driver may write to the channel in
      io-channels. This property is needed if the channel reports no range.
    $ref: /schemas/types.yaml#/definitions/uint32
    minimum: 1
    maximum: 0x7fffffff

  hit,contrast-inverted:
    description:
      The contrast circuit inverts, so V0 falls when the output of the PWM or
      the channel rises.
    type: boolean

  hit,default-contrast:
    description:
      The contrast at the start, from 0 (faintest) to 100 (darkest). At 0, the
      PWM or the channel gives its full output.
    $ref: /schemas/types.yaml#/definitions/uint32
    maximum: 100
    default: 80

  backlight:
    description: A backlight that can be dimmed.
    $ref: /schemas/types.yaml#/definitions/phandle

  vdd-supply:
    description: The regulator that powers the display's logic.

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

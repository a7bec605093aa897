# SPDX-License-Identifier: GPL-2.0-only
display:
  - platform: lcd_gpio
    dimensions: 16x2
    data_pins:
      - 4
      - 5
      - 12
      - 13
      - 14
      - 16
      - 17
      - 18
    user_characters:
      - position: 0
        data:
          - 0b00000
          - 0b01010  # the heart's top
          - 0b11111
          - 0b11111
          - 0b01110
          - 0b00100
          - 0b00000
          - 0b00000
      - data: [4, 14, 14, 14, 31, 0, 4, 0]
        position: 7
    lambda: |-
      it.print(0, 1, "Hello \x08 \x07");

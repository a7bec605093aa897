// SPDX-License-Identifier: GPL-2.0-only
/* Two glyphs, among numbers that are none: { 1, 2, 3, 4, 5, 6, 7, 8 }, café */
#include <LiquidCrystal_I2C.h>
#define LCD_width 16

LiquidCrystal_I2C lcd(0x27, 2, 1, 0, 4, 5, 6, 7);
const int leds[] = {2, 3, 4, 5, 6, 7, 8, 9};
int melody[] = {262, 196, 196, 220, 196, 0, 247, 262};
byte mac[] = {0xDE, 0xAD, 0xBE, 0xEF, 0xFE, 0xED};

byte heart[8] = {
  0b00000,  // it's blank (on top)
  0b01010,
  0b11111,
  0b11111,
  0b01110,
  0b00100,
  0b00000,
  0b00000
};  // a heart

const uint8_t bell[] PROGMEM = {B00100, B01110, B01110, B01110, B11111, B00000, B00100};

void setup() {
  lcd.begin(16, 2);
  lcd.createChar(1, heart);
  lcd.createChar(5, (uint8_t *)bell);
  lcd.print("I {1,2,3,4,5,6,7} // it");
  lcd.write(byte(1));
}

void loop() {}

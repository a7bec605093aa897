// SPDX-License-Identifier: GPL-2.0-only
#define BELL_SLOT 5  // the bell's
enum Icon { NONE, HEART = 2, BLOCK };
const byte places[] = {4, 6};
const int ledPins[] = {12, 11, 5, 4, 3, 2, 7, 8};

byte icons[][8] = {
  {0, 10, 31, 31, 14, 4, 0, 0},
  {4, 14, 14, 14, 31, 0, 4, 0},
};
byte block[8] = {31, 31, 31, 31, 31, 31, 31, 31};

void setup() {
  lcd.createChar(HEART, icons[0]);
  lcd.createChar(BELL_SLOT, icons[1]);
  lcd.createChar(places[1], icons[1]);
  lcd.createChar(8, block);
  lcd.createChar((byte)BLOCK, block);
}

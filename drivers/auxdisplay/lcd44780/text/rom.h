/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the character ROMs hold. Private to the character map.
 */
#ifndef LCD44780_ROM_H
#define LCD44780_ROM_H

#include <linux/types.h>

#include "text/charmap.h"

u8 lcd44780_rom_code(enum lcd44780_rom rom, u32 ch);
u32 lcd44780_rom_char(enum lcd44780_rom rom, u8 code);

#endif /* LCD44780_ROM_H */

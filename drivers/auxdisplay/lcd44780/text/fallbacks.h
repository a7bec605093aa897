/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Characters that are shown as others. Private to the character map.
 */
#ifndef LCD44780_FALLBACKS_H
#define LCD44780_FALLBACKS_H

#include <linux/types.h>

u32 lcd44780_fallback(u32 ch);

#endif /* LCD44780_FALLBACKS_H */

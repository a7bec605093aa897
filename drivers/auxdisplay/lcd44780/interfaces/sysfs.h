/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_SYSFS_H
#define LCD44780_SYSFS_H

#include <linux/sysfs.h>

struct lcd44780;

int devm_lcd44780_sysfs_init(struct lcd44780 *lcd);

extern const struct attribute_group lcd44780_settings_group;
extern const struct attribute_group lcd44780_text_group;
extern const struct attribute_group lcd44780_glyph_group;

#endif /* LCD44780_SYSFS_H */

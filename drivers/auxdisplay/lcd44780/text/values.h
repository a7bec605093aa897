/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_VALUES_H
#define LCD44780_VALUES_H

#include <linux/types.h>

bool lcd44780_parse_is(const char *text, size_t length, const char *word);
int lcd44780_parse_number(const char *text, size_t length, unsigned int max, unsigned int *number);
int lcd44780_parse_switch(const char *text, size_t length, unsigned int *on);
int lcd44780_parse_period(const char *text, size_t length, unsigned int *ms);
int lcd44780_parse_geometry(const char *text, size_t length, unsigned int *cols,
			    unsigned int *rows);

#endif /* LCD44780_VALUES_H */

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD44780_GPIO_LINES_H
#define LCD44780_GPIO_LINES_H

#include <linux/types.h>

struct device;
struct gpio_desc;

/* How several lines are set at once without losing an expander's error. */
enum lcd44780_setting {
	/* One call: it reports errors, or there can be none. */
	LCD44780_SET_TOGETHER,
	/*
	 * One call that may fail unseen, then the last line. An expander's port is
	 * written whole, so that line's transfer carries the others' levels again.
	 */
	LCD44780_SET_LAST_APART,
	/* The expander's driver would make a transfer for each line anyway. */
	LCD44780_SET_APART,
};

enum lcd44780_setting lcd44780_lines_setting(struct gpio_desc *first, struct gpio_desc *last);
int lcd44780_lines_set(enum lcd44780_setting setting, unsigned int count, struct gpio_desc **lines,
		       unsigned long levels);
int lcd44780_line_set(struct gpio_desc *line, bool level);
void lcd44780_line_land(struct gpio_desc *line);
bool lcd44780_line_can_be_input(struct gpio_desc *line);
struct device *lcd44780_line_expander(struct gpio_desc *line);

#endif /* LCD44780_GPIO_LINES_H */

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setting GPIO lines, and knowing that they are set. The return of gpiolib's call
 * does not say so: an expander may not have answered, and the SoC's own write
 * may still be on its way.
 */

#include <linux/gpio/consumer.h>
#include <linux/gpio/driver.h>

#include "bus/gpio-lines.h"
#include "compat.h"

/* Every kernel returns the error from setting a direction, so that can stand in. */
static bool lcd44780_line_hides_errors(struct gpio_desc *line)
{
	return !LCD44780_GPIO_SET_REPORTS && gpiod_cansleep(line);
}

int lcd44780_line_set(struct gpio_desc *line, bool level)
{
	if (lcd44780_line_hides_errors(line))
		return gpiod_direction_output(line, level);

	return lcd44780_gpiod_set(line, level);
}

/* The cheapest way to set lines that are wired like @first, together with @last. */
enum lcd44780_setting lcd44780_lines_setting(struct gpio_desc *first, struct gpio_desc *last)
{
	const struct gpio_chip *chip = gpiod_to_chip(first);

	if (!lcd44780_line_hides_errors(first) && !lcd44780_line_hides_errors(last))
		return LCD44780_SET_TOGETHER;

	return chip && chip->set_multiple && chip == gpiod_to_chip(last) ? LCD44780_SET_LAST_APART :
									   LCD44780_SET_APART;
}

int lcd44780_lines_set(enum lcd44780_setting setting, unsigned int count, struct gpio_desc **lines,
		       unsigned long levels)
{
	unsigned int done = 0;
	int ret = 0;

	if (setting == LCD44780_SET_TOGETHER && count > 1)
		done = count;
	else if (setting == LCD44780_SET_LAST_APART && count > 2)
		done = count - 1;
	if (done)
		ret = gpiod_set_array_value_cansleep(done, lines, NULL, &levels);

	for (; done < count && !ret; done++)
		ret = lcd44780_line_set(lines[done], levels & BIT(done));

	return ret;
}

/*
 * Wait until what was written to @line's chip is on the pins, so that a time can
 * be counted from it. On a Raspberry Pi 5 a write is posted over a PCIe link that
 * may take microseconds to wake, but a read cannot overtake it. An expander's
 * transfer is over when its call returns.
 */
void lcd44780_line_land(struct gpio_desc *line)
{
	if (!gpiod_cansleep(line))
		gpiod_get_raw_value(line);
}

/* gpiolib has no way to ask but to try, which logs a warning on an output-only chip. */
bool lcd44780_line_can_be_input(struct gpio_desc *line)
{
	const struct gpio_chip *chip = gpiod_to_chip(line);

	return chip && chip->get && chip->direction_input;
}

/* The expander that @line is on. NULL if it is the SoC's own, or if there is no @line. */
struct device *lcd44780_line_expander(struct gpio_desc *line)
{
	const struct gpio_chip *chip = gpiod_to_chip(line);

	return chip && chip->can_sleep ? chip->parent : NULL;
}

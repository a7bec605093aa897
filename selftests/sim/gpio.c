// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's pins as a GPIO chip.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>

#include "sim.h"

struct sim_gpio {
	struct gpio_chip chip;
	struct sim_panel *panel;
};

static struct sim_panel *to_panel(struct gpio_chip *gc)
{
	return container_of(gc, struct sim_gpio, chip)->panel;
}

static void sim_gpio_update(struct gpio_chip *gc, u32 mask, u32 levels, u32 to_output, u32 to_input)
{
	struct sim_panel *panel = to_panel(gc);
	s64 now;

	spin_lock(&panel->lock);
	now = sim_now();
	panel->gpio_levels = (panel->gpio_levels & ~mask) | (levels & mask);
	panel->gpio_outputs = (panel->gpio_outputs | to_output) & ~to_input;
	/* A line that is an input rests where it leaves the module's pin low. */
	sim_drive(panel, (panel->gpio_levels & panel->gpio_outputs) |
			 (panel->inverters & ~panel->gpio_outputs),
		  panel->gpio_outputs, now);
	sim_took(panel, now, sim_now() - now);
	spin_unlock(&panel->lock);
}

static void sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_gpio_update(gc, BIT(line), value ? BIT(line) : 0, 0, 0);
}

static void sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	sim_gpio_update(gc, *mask, *bits, 0, 0);
}

static int sim_gpio_output(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_gpio_update(gc, BIT(line), value ? BIT(line) : 0, BIT(line), 0);

	return 0;
}

static int sim_gpio_input(struct gpio_chip *gc, unsigned int line)
{
	sim_gpio_update(gc, 0, 0, 0, BIT(line));

	return 0;
}

static int sim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *panel = to_panel(gc);
	u32 levels;

	spin_lock(&panel->lock);
	levels = sim_sense(panel, sim_now());
	levels = (levels & ~panel->gpio_outputs) | (panel->gpio_levels & panel->gpio_outputs);
	spin_unlock(&panel->lock);

	*bits = (*bits & ~*mask) | (levels & *mask);

	return 0;
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	unsigned long mask = BIT(line), bits = 0;

	sim_gpio_get_multiple(gc, &mask, &bits);

	return !!bits;
}

static int sim_gpio_get_direction(struct gpio_chip *gc, unsigned int line)
{
	struct sim_panel *panel = to_panel(gc);

	return READ_ONCE(panel->gpio_outputs) & BIT(line) ? GPIO_LINE_DIRECTION_OUT :
							    GPIO_LINE_DIRECTION_IN;
}

int sim_gpio_register(struct sim_panel *panel)
{
	struct sim_gpio *gpio = devm_kzalloc(panel->dev, sizeof(*gpio), GFP_KERNEL);
	struct gpio_chip *gc;

	if (!gpio)
		return -ENOMEM;

	gpio->panel = panel;
	gc = &gpio->chip;
	gc->label = dev_name(panel->dev);
	gc->parent = panel->dev;
	gc->owner = THIS_MODULE;
	gc->base = -1;
	gc->ngpio = SIM_LINES;
	gc->get = sim_gpio_get;
	gc->get_multiple = sim_gpio_get_multiple;
	gc->set = sim_gpio_set;
	gc->set_multiple = sim_gpio_set_multiple;
	gc->direction_input = sim_gpio_input;
	gc->direction_output = sim_gpio_output;
	gc->get_direction = sim_gpio_get_direction;

	return devm_gpiochip_add_data(panel->dev, gc, NULL);
}

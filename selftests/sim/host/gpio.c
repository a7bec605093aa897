// SPDX-License-Identifier: GPL-2.0-only
/*
 * The module's pins as a GPIO chip.
 */

#include <linux/device.h>
#include <linux/gpio/driver.h>
#include <linux/minmax.h>

#include "../sim.h"
#include "gpio-result.h"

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
	/* A posted write is played out at once, under the time at which it will land. */
	if (panel->link.present)
		now = sim_link_cross(panel, now);
	panel->gpio_levels = (panel->gpio_levels & ~mask) | (levels & mask);
	panel->gpio_outputs = (panel->gpio_outputs | to_output) & ~to_input;
	/* A line that is an input rests where it leaves the module's pin low. */
	sim_drive(panel, (panel->gpio_levels & panel->gpio_outputs) |
			 (panel->inverters & ~panel->gpio_outputs),
		  panel->gpio_outputs, now);
	sim_took(panel, now, max_t(s64, sim_now() - now, 0));
	spin_unlock(&panel->lock);
}

static SIM_SET_RESULT sim_gpio_set(struct gpio_chip *gc, unsigned int line, int value)
{
	sim_gpio_update(gc, BIT(line), value ? BIT(line) : 0, 0, 0);

	return SIM_SET_DONE;
}

static SIM_SET_RESULT sim_gpio_set_multiple(struct gpio_chip *gc, unsigned long *mask,
					    unsigned long *bits)
{
	unsigned int line;

	if (!READ_ONCE(to_panel(gc)->link.present)) {
		sim_gpio_update(gc, *mask, *bits, 0, 0);
		return SIM_SET_DONE;
	}

	for_each_set_bit(line, mask, SIM_LINES)
		sim_gpio_set(gc, line, test_bit(line, bits));

	return SIM_SET_DONE;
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

/* The levels of the lines in @mask, by one read. */
static u32 sim_gpio_read(struct sim_panel *panel, u32 mask)
{
	s64 now = 0, answered_at = 0;
	u32 levels, inputs;

	spin_lock(&panel->lock);
	if (panel->link.present) {
		now = sim_link_cross(panel, sim_now());
		answered_at = sim_link_answer(panel);
	}
	levels = panel->gpio_levels & panel->gpio_outputs;
	/* Reading an output back samples nothing of the module's, so it cannot be too soon. */
	inputs = mask & ~panel->gpio_outputs;
	if (inputs)
		levels |= sim_sense(panel, now ?: sim_now()) & inputs;
	spin_unlock(&panel->lock);

	while (answered_at && sim_now() < answered_at)
		cpu_relax();

	return levels & mask;
}

static int sim_gpio_get(struct gpio_chip *gc, unsigned int line)
{
	return !!sim_gpio_read(to_panel(gc), BIT(line));
}

static int sim_gpio_get_multiple(struct gpio_chip *gc, unsigned long *mask, unsigned long *bits)
{
	struct sim_panel *panel = to_panel(gc);
	unsigned int line;

	if (!READ_ONCE(panel->link.present)) {
		*bits = (*bits & ~*mask) | sim_gpio_read(panel, *mask);
		return 0;
	}

	for_each_set_bit(line, mask, SIM_LINES)
		__assign_bit(line, bits, sim_gpio_get(gc, line));

	return 0;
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

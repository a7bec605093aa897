// SPDX-License-Identifier: GPL-2.0-only
/*
 * What to send, to make the hardware match an image. The first paint, a resume,
 * a recovery and the periodic refresh are all one step: forget, then update.
 */

#include <linux/backlight.h>
#include <linux/device.h>
#include <linux/minmax.h>

#include "paint/sender.h"

static void lcd44780_count(unsigned long *counter)
{
	/* debugfs reads these at any time. */
	WRITE_ONCE(*counter, *counter + 1);
}

/* A dimmer has other users and is not on our bus, so a refresh leaves it alone. */
static void lcd44780_sender_dim(struct lcd44780_sender *sender, bool on)
{
	int ret = on ? backlight_enable(sender->dimmer) : backlight_disable(sender->dimmer);

	if (ret)
		dev_warn_ratelimited(sender->ctl.dev, "cannot switch the backlight (%pe)\n",
				     ERR_PTR(ret));
	sender->sent_light = on;
}

/* Read back a controller's RAM. Return 1 if any was corrupt, 0, or an errno. */
static int lcd44780_sender_check(struct lcd44780_sender *sender, unsigned int chip)
{
	struct lcd44780_diff *diff = &sender->diff[chip];
	unsigned int at, counter = 0;
	bool corrupt = false;
	int ret;

	/* Reading is slow on I2C, and the text must not stand unshifted all that time. */
	while ((ret = lcd44780_diff_next_shift(diff))) {
		ret = lcd44780_controller_write(&sender->ctl, chip, ret);
		if (ret)
			return ret;
	}

	for (at = 0; at < LCD44780_RAM_SIZE; at++) {
		unsigned int seek = lcd44780_image_seek(&diff->want, at);

		if (!lcd44780_diff_needs(diff, at))
			continue;

		ret = seek == counter ? 0 : lcd44780_controller_write(&sender->ctl, chip, seek);
		ret = ret ?: lcd44780_controller_read(&sender->ctl, chip);
		if (ret < 0)
			return ret;

		/* Reads have stopped making sense, so all of it is written again. */
		if (!sender->ctl.can_read) {
			lcd44780_diff_forget(diff, diff->sent.control);
			return 0;
		}

		corrupt |= lcd44780_diff_found(diff, at, ret);
		counter = seek + 1;
	}

	return corrupt;
}

/*
 * Modes and the display shift cannot be read, so they are always sent again.
 * The cursor is hidden until the end, or it would race across the glass.
 * Return 1 if there was something to repair, 0, or an errno.
 */
static int lcd44780_sender_forget(struct lcd44780_sender *sender, enum lcd44780_trust trust)
{
	const struct lcd44780_image *want = &sender->diff[0].want;
	bool cold = trust == LCD44780_COLD, repair = trust == LCD44780_LOST;
	u8 control = cold ? 0 : want->control & LCD44780_CONTROL_DISPLAY;
	/* No datasheet says what becomes of DDRAM when its addresses change. */
	bool comparable = want->function == sender->diff[0].sent.function;
	struct lcd44780_controller *ctl = &sender->ctl;
	unsigned int chip;
	int ret;

	ret = lcd44780_controller_resync(ctl, want->function, trust) ?:
	      lcd44780_controller_set_modes(ctl, control, cold);

	for (chip = 0; chip < ctl->bus->chips && ret >= 0; chip++) {
		lcd44780_diff_forget(&sender->diff[chip], control);
		if (cold)
			lcd44780_diff_cleared(&sender->diff[chip]);
		else if (ctl->can_read && comparable)
			ret = lcd44780_sender_check(sender, chip);
		repair |= ret > 0;
	}
	if (ret < 0)
		return ret;

	lcd44780_count(&sender->refreshes);
	if (repair)
		lcd44780_count(&sender->repairs);

	return repair;
}

/* Forget as much as @trust says, or more if the controller's function is at stake. */
static int lcd44780_sender_prepare(struct lcd44780_sender *sender, enum lcd44780_trust trust)
{
	const struct lcd44780_diff *diff = &sender->diff[0];
	bool could_read = sender->ctl.can_read;
	int ret;

	/* The HD44780's sheet allows a function set only as a part of initialisation. */
	if (trust < LCD44780_UPSET && diff->want.function != diff->sent.function)
		trust = LCD44780_UPSET;
	if (trust == LCD44780_TRUSTED)
		return 0;

	ret = lcd44780_sender_forget(sender, trust);
	/* The refresh left the function alone, but reads have shown harm. */
	if (sender->ctl.function_unsent &&
	    (ret > 0 || (!ret && could_read && !sender->ctl.can_read)))
		ret = lcd44780_sender_forget(sender, LCD44780_UPSET);

	return min(ret, 0);
}

/* Feed the controllers in turn: each executes while the other is written. */
static int lcd44780_sender_send(struct lcd44780_sender *sender)
{
	unsigned int chip, instruction;
	bool more;
	int ret;

	do {
		more = false;
		for (chip = 0; chip < sender->ctl.bus->chips; chip++) {
			instruction = lcd44780_diff_next(&sender->diff[chip]);
			if (!instruction)
				continue;

			ret = lcd44780_controller_write(&sender->ctl, chip, instruction);
			if (ret)
				return ret;
			more = true;
		}
	} while (more);

	return 0;
}

/**
 * lcd44780_sender_update() - make the glass show what was last rendered
 * @sender: the sender
 * @trust: at least %LCD44780_LOST if the last update failed
 *
 * Return: 0, or the bus's error.
 */
int lcd44780_sender_update(struct lcd44780_sender *sender, enum lcd44780_trust trust)
{
	unsigned long before = sender->ctl.instructions;
	struct lcd44780_bus *bus = sender->ctl.bus;
	int ret;

	ret = lcd44780_sender_prepare(sender, trust) ?:
	      lcd44780_controller_adjust(&sender->ctl) ?:
	      lcd44780_sender_send(sender);

	if (!ret && sender->ctl.instructions != before) {
		ret = bus->ops->flush(bus);
		lcd44780_count(&sender->frames);
	}
	if (!ret && (trust != LCD44780_TRUSTED || sender->sent_light != sender->want_light))
		ret = bus->ops->backlight(bus, sender->want_light);
	if (sender->sent_light != sender->want_light)
		lcd44780_sender_dim(sender, sender->want_light);

	return ret;
}

/* Switch the backlight as it was last switched, after another driver has changed it. */
void lcd44780_sender_relight(struct lcd44780_sender *sender)
{
	struct lcd44780_bus *bus = sender->ctl.bus;

	if (bus->light_owner)
		bus->ops->backlight(bus, sender->sent_light);
	/* Its own state has the last switch, whether that was ours or a user's bl_power. */
	if (sender->dimmer)
		backlight_update_status(sender->dimmer);
}

/* Bring every line low and the backlight off, so that nothing feeds the panel. */
int lcd44780_sender_park(struct lcd44780_sender *sender)
{
	struct lcd44780_bus *bus = sender->ctl.bus;
	int ret = bus->ops->reset(bus);

	ret = lcd44780_controller_hold(&sender->ctl, true) ?: ret;
	lcd44780_sender_dim(sender, false);

	return bus->ops->backlight(bus, false) ?: ret;
}

/* Blank the glass, which may well keep its power, and park. Errors change nothing. */
void lcd44780_sender_switch_off(struct lcd44780_sender *sender)
{
	if (!lcd44780_controller_write_all(&sender->ctl, LCD44780_CONTROL))
		sender->ctl.bus->ops->flush(sender->ctl.bus);
	lcd44780_sender_park(sender);
}

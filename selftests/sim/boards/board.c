// SPDX-License-Identifier: GPL-2.0-only
/*
 * The board as a whole: which chips are on it, its plug, and its backlight.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "../sim.h"

static const struct sim_target * const expanders[] = {
	&sim_mcp23008, &sim_mcp23017, &sim_mcp23s17, &sim_74hc595,
};

/* A module that cannot speak I2C itself gets the common backpack. */
void sim_board_reset(struct sim_panel *panel)
{
	static const u32 common_wiring[] = { 0, 1, 2, 3, 4, 5, 6, 7 };
	u32 own_address = panel->module->i2c_address;
	struct sim_board *board = &panel->board;

	board->front = own_address ? &sim_serial : &sim_pcf8574;
	board->i2c_address = own_address ?: sim_pcf8574.i2c_address;
	sim_port_wire(panel, common_wiring);
	sim_pca9633.reset(panel, 0);
}

const struct sim_target *sim_board_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(expanders); i++)
		if (!strcmp(name, expanders[i]->name))
			return expanders[i];

	return NULL;
}

int sim_board_fit(struct sim_panel *panel, const struct sim_target *expander)
{
	if (panel->module->i2c_address)
		return -EINVAL;

	panel->board.front = expander;
	panel->board.i2c_address = expander->i2c_address;
	expander->reset(panel, sim_now());

	return 0;
}

/* A board powers its module, so they lose everything together. */
void sim_board_plug(struct sim_panel *panel, bool in)
{
	struct sim_board *board = &panel->board;

	panel->powered = false;
	board->unplugged = !in;
	if (!in)
		sim_port_drive(panel, 0, U16_MAX, sim_now());
	else if (board->front->reset)
		board->front->reset(panel, sim_now());
	sim_pca9633.reset(panel, 0);
	sim_led_chip.reset(panel, 0);
	sim_bench_changed(panel);
}

/* The chip at an address on I2C, if any. */
const struct sim_target *sim_board_at(const struct sim_panel *panel, u16 i2c_address)
{
	const struct sim_board *board = &panel->board;

	if (board->unplugged)
		return NULL;
	if (board->front->write && i2c_address == board->i2c_address)
		return board->front;

	if (!board->rgb_address || i2c_address != board->rgb_address)
		return NULL;

	return sim_led_chip_is_at(i2c_address) ? &sim_led_chip : &sim_pca9633;
}

/* The same on SPI. */
const struct sim_target *sim_board_selected(const struct sim_panel *panel, u8 chip_select)
{
	const struct sim_board *board = &panel->board;

	if (board->unplugged || !board->front->exchange || chip_select != board->chip_select)
		return NULL;

	return board->front;
}

void sim_board_check_clock(struct sim_panel *panel, const struct sim_target *target, u32 hz)
{
	if (target->most_hz && hz > target->most_hz)
		panel->count[RULE_CLOCK]++;
}

/* Grove's and Waveshare's boards have blue on a PCA9633's LED0, and red on LED2. */
u8 sim_board_colour(const struct sim_panel *panel, enum sim_colour colour)
{
	const struct sim_board *board = &panel->board;

	if (board->unplugged)
		return 0;
	if (sim_led_chip_is_at(board->rgb_address))
		return sim_led_chip_brightness(panel, colour);
	if (board->rgb_address)
		return sim_pca9633_brightness(panel, SIM_BLUE - colour);

	return board->leds[colour] & board->driven & ~board->high ? U8_MAX : 0;
}

bool sim_board_lit(const struct sim_panel *panel)
{
	return panel->levels & PIN_LIGHT || sim_board_colour(panel, SIM_RED) ||
	       sim_board_colour(panel, SIM_GREEN) || sim_board_colour(panel, SIM_BLUE);
}

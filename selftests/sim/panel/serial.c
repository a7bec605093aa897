// SPDX-License-Identifier: GPL-2.0-only
/*
 * The I2C interface that the AiP31068, ST7032i and ST7036i share. It can only be
 * written, and acknowledges even a byte that the controller is too busy to take.
 */

#include "../sim.h"

/* With Co set, one byte follows and then another control byte. Otherwise all that follow. */
#define CONTROL_CO	BIT(7)
#define CONTROL_RS	BIT(6)

static bool serial_answers(struct sim_panel *panel, bool reading)
{
	panel->count[RULE_READ] += reading;

	return panel->powered && !reading;
}

/* Let an armed fault strike @byte. Return whether it still arrives. */
static bool through_noise(struct sim_panel *panel, u8 *byte, s64 now)
{
	bool lost = sim_fault_due(panel, 0, FAULT_LOSE);
	bool flipped = sim_fault_due(panel, 0, FAULT_FLIP);

	/* A busy controller would not notice it. */
	if (now >= panel->chip[0].busy_until && sim_fault_due(panel, 0, FAULT_STRAY))
		sim_stray_pulse(panel, 0, panel->fault.bits, now);
	if (flipped)
		*byte ^= panel->fault.bits;
	panel->count[COUNT_FAULTS] += lost || flipped;
	if (panel->fault.after)
		panel->fault.after--;

	return !lost;
}

/* Seeed's, Waveshare's and DFRobot's libraries all send a command with nothing beside it. */
static void check_company(struct sim_panel *panel, struct sim_chip *chip)
{
	chip->had_command |= !(chip->control & CONTROL_RS);
	panel->count[RULE_CHAINED] += chip->had_payload && chip->had_command && !panel->chains;
	chip->had_payload = true;
}

static void serial_write(struct sim_panel *panel, unsigned int nth, u8 byte, s64 now)
{
	struct sim_chip *chip = panel->chip;

	if (!nth) {
		chip->payload_next = false;
		chip->had_payload = false;
		chip->had_command = false;
	}
	if (!through_noise(panel, &byte, now))
		return;

	if (!chip->payload_next) {
		panel->count[RULE_CONTROL] += !!(byte & ~(CONTROL_CO | CONTROL_RS));
		chip->control = byte;
		chip->payload_next = true;
		return;
	}

	check_company(panel, chip);
	chip->payload_next = !(chip->control & CONTROL_CO);
	if (now < chip->init_until)
		panel->count[RULE_INIT]++;
	else if (now < chip->busy_until)
		panel->count[RULE_BUSY]++;
	else
		panel->module->family->write(panel, chip, chip->control & CONTROL_RS, byte, now);
}

const struct sim_target sim_serial = {
	.most_hz = 400000,
	.answers = serial_answers,
	.write = serial_write,
};

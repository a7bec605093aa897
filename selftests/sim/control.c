// SPDX-License-Identifier: GPL-2.0-only
/*
 * The commands that set up the bench and inject faults. The manual lists them.
 */

#include <linux/kernel.h>
#include <linux/string.h>

#include "sim.h"

#define SIM_ARGS	8
#define AT(member)	offsetof(struct sim_panel, member)

/* Commands that just store one number. */
static const struct {
	const char *name;
	size_t offset;
	u32 least, most;
} sim_settings[] = {
	{ "khz",		AT(khz),		1, 100000 },
	{ "five_volts",		AT(five_volts),		0, 1 },
	{ "supply_mv",		AT(supply_mv),		0, 5500 },
	{ "edge_factor",	AT(edge_factor),	1, 100 },
	{ "cols",		AT(cols),		2, SIM_COLS },
	{ "rows",		AT(rows),		1, SIM_ROWS },
	{ "chips",		AT(chips),		1, SIM_CHIPS },
	{ "stride",		AT(stride),		0, 40 },
	{ "split",		AT(split),		0, 1 },
	{ "data_lines",		AT(data_lines),		4, 8 },
	{ "rw_grounded",	AT(rw_grounded),	0, 1 },
	{ "inverters",		AT(inverters),		0, U16_MAX },
	{ "switched",		AT(switched),		0, 1 },
	{ "v0_inverter",	AT(v0_inverter),	0, 1 },
	{ "report",		AT(report),		0, 1 },
	{ "chains",		AT(chains),		0, 1 },
	{ "no_home",		AT(no_home),		0, 1 },
	{ "swap_nibbles",	AT(swap_nibbles),	0, 1 },
	{ "busy_stuck_high",	AT(busy_stuck_high),	0, 1 },
	{ "busy_stuck_low",	AT(busy_stuck_low),	0, 1 },
	{ "dead_lines",		AT(dead_lines),		0, U16_MAX },
	{ "i2c_address",	AT(board.i2c_address),	0, 0x7f },
	{ "rgb_address",	AT(board.rgb_address),	0, 0x7f },
	{ "waveshare",		AT(board.waveshare),	0, 1 },
	{ "i2c_khz",		AT(board.i2c_khz),	0, 5000 },
	{ "nak_in",		AT(board.nak_in),	0, U32_MAX },
	{ "no_quick",		AT(board.no_quick),	0, 1 },
	{ "sda_low",		AT(board.sda_low),	0, SIM_SDA_BUSY },
	{ "chip_select",	AT(board.chip_select),	0, 1 },
	{ "buttons",		AT(board.buttons),	0, U16_MAX },
};

/* A new module on the bench, long since powered, wired to nothing yet. */
void sim_reset(struct sim_panel *panel, const struct sim_module *module)
{
	unsigned int i;

	memset_startat(panel, 0, module);
	panel->module = module;
	panel->khz = module->typical_khz;
	panel->cols = module->cols;
	panel->rows = module->rows;
	panel->chips = module->chips;
	panel->data_lines = module->i2c_address ? 8 : 4;
	panel->edge_factor = 1;
	panel->edges = sim_edges(panel);
	panel->powered = true;

	sim_board_reset(panel);
	for (i = 0; i < SIM_CHIPS; i++)
		sim_chip_power_up(panel, &panel->chip[i], -NSEC_PER_SEC);
}

/* As a program left it that ran before a restart, perhaps between two nibbles. */
static void sim_warm(struct sim_panel *panel, bool mid_byte)
{
	struct sim_chip *chip;

	for (chip = panel->chip; chip < panel->chip + SIM_CHIPS; chip++) {
		sim_chip_power_up(panel, chip, -NSEC_PER_SEC);
		memset(chip->ddram, '#', sizeof(chip->ddram));
		chip->eight_bit = false;
		chip->two_lines = true;
		chip->display = true;
		chip->increment = true;
		chip->second_nibble = mid_byte;
		chip->high_nibble = '#' & 0xf0;
		chip->ws0010.power = true;
		chip->ws0010.started = true;
	}
}

/* A dip too short for the internal reset to finish leaves noise in DDRAM. */
static void sim_brown_out(struct sim_panel *panel, u32 seed)
{
	unsigned int i, at;

	panel->count[COUNT_FAULTS]++;
	for (i = 0; i < SIM_CHIPS; i++) {
		sim_chip_power_up(panel, &panel->chip[i], sim_now());
		for (at = 0; at < sizeof(panel->chip[i].ddram) && seed; at++) {
			seed = seed * 1664525 + 1013904223;
			panel->chip[i].ddram[at] = seed >> 24;
		}
	}
}

static int sim_arm_fault(struct sim_panel *panel, enum sim_fault_kind kind, const u32 *args)
{
	panel->fault.kind = kind;
	panel->fault.chip = args[0];
	panel->fault.after = args[1];
	panel->fault.bits = args[2];

	return args[0] < SIM_CHIPS ? 0 : -EINVAL;
}

static int sim_store(struct sim_panel *panel, const char *name, u32 value)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_settings); i++) {
		if (strcmp(name, sim_settings[i].name))
			continue;
		if (value < sim_settings[i].least || value > sim_settings[i].most)
			return -ERANGE;

		*(u32 *)((void *)panel + sim_settings[i].offset) = value;
		sim_bench_changed(panel);
		return 0;
	}

	return -EINVAL;
}

static int sim_act(struct sim_panel *panel, const char *name, const u32 *args)
{
	const struct sim_target *expander = sim_board_find(name);
	const struct sim_module *module = sim_module_find(name);

	if (module)
		sim_reset(panel, module);
	else if (expander)
		return sim_board_fit(panel, expander);
	else if (!strcmp(name, "zero"))
		memset(panel->count, 0, sizeof(panel->count));
	else if (!strcmp(name, "slowest"))
		panel->khz = panel->module->slowest_khz;
	else if (!strcmp(name, "fastest"))
		panel->khz = panel->module->fastest_khz;
	else if (!strcmp(name, "plug") || !strcmp(name, "unplug"))
		sim_board_plug(panel, *name == 'p');
	else if (!strcmp(name, "warm"))
		sim_warm(panel, args[0]);
	else if (!strcmp(name, "brown_out"))
		sim_brown_out(panel, args[0]);
	else if (!strcmp(name, "pulse"))
		sim_stray_pulse(panel, args[0] % SIM_CHIPS, args[1], sim_now());
	else if (!strcmp(name, "stray"))
		return sim_arm_fault(panel, FAULT_STRAY, args);
	else if (!strcmp(name, "lose"))
		return sim_arm_fault(panel, FAULT_LOSE, args);
	else if (!strcmp(name, "flip"))
		return sim_arm_fault(panel, FAULT_FLIP, args);
	else if (!strcmp(name, "disarm"))
		return sim_arm_fault(panel, FAULT_NONE, args);
	else if (!strcmp(name, "backpack"))
		return sim_port_wire(panel, args);
	else if (!strcmp(name, "enable2"))
		return sim_port_wire_enable2(panel, args[0]);
	else if (!strcmp(name, "leds"))
		return sim_port_wire_leds(panel, args);
	else if (!strcmp(name, "link"))
		return sim_link_set(panel, args);
	else
		return sim_store(panel, name, args[0]);

	return 0;
}

/* Carry out a name followed by numbers. */
int sim_control(struct sim_panel *panel, char *command)
{
	char *word, *name = strsep(&command, " ");
	u32 args[SIM_ARGS] = { };
	unsigned int count = 0;
	int ret;

	while ((word = strsep(&command, " ")))
		if (count == SIM_ARGS || kstrtou32(word, 0, &args[count++]))
			return -EINVAL;

	if (!strcmp(name, "usb_plug"))
		return sim_usb_plug(panel, args[0], args[1]);
	if (!strcmp(name, "usb_unplug")) {
		sim_usb_unplug(panel);
		return 0;
	}

	spin_lock(&panel->lock);
	ret = sim_act(panel, name, args);
	spin_unlock(&panel->lock);

	return ret;
}

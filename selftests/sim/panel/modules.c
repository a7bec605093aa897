// SPDX-License-Identifier: GPL-2.0-only
/*
 * The modules, from their datasheets and their controllers'.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../sim.h"

/* Where no sheet gives the oscillator or the power-on time, the HD44780U's stand in. */
static const struct sim_module sim_modules[] = {
	{
		.name = "nhd-0216k1z", .family = &sim_hd44780, .cols = 16, .rows = 2, .chips = 1,
		.edges = { 500, 300, 100, 10, 60, 10, 90 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 30000000, .half_period = true,
	}, {
		.name = "nhd-0440wh", .family = &sim_hd44780, .cols = 40, .rows = 4, .chips = 2,
		.edges = { 400, 150, 30, 10, 40, 10, 100 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 15000000,
	}, {
		.name = "nhd-c0216az", .family = &sim_hd44780, .cols = 16, .rows = 2, .chips = 1,
		.edges = { 500, 300, 100, 10, 60, 10, 90 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 40000000, .half_period = true,
	}, {
		.name = "c162a", .family = &sim_hd44780, .cols = 16, .rows = 2, .chips = 1,
		.edges = { 500, 300, 100, 10, 60, 10, 90 },
		.slowest_khz = 380, .typical_khz = 540, .fastest_khz = 700,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 40000000, .half_period = true,
	}, {
		.name = "npc1602wrp", .family = &sim_hd44780, .cols = 16, .rows = 2, .chips = 1,
		.edges = { 1200, 140, 0, 10, 40, 10, 100 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 37000, .data_ns = 37000, .clear_ns = 1520000,
		.power_on_ns = 40000000, .status_quiet_ns = 80000,
	}, {
		.name = "aip31068", .family = &sim_aip31068, .cols = 16, .rows = 2, .chips = 1,
		.i2c_address = 0x3e,
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 15000000,
	}, {
		.name = "st7032", .family = &sim_st7032, .cols = 16, .rows = 2, .chips = 1,
		.i2c_address = 0x3e,
		.slowest_khz = 350, .typical_khz = 540, .fastest_khz = 1100,
		.command_ns = 18500, .data_ns = 18500, .clear_ns = 760000,
		.power_on_ns = 40000000,
	}, {
		.name = "st7036", .family = &sim_st7036, .cols = 16, .rows = 2, .chips = 1,
		.i2c_address = 0x3c,
		.slowest_khz = 350, .typical_khz = 540, .fastest_khz = 1100,
		.command_ns = 18500, .data_ns = 18500, .clear_ns = 760000,
		.power_on_ns = 40000000,
	}, {
		/* Every time but clear's is listed as 0. The range is the HD44780U's, to scale. */
		.name = "ws0010", .family = &sim_ws0010, .cols = 16, .rows = 2, .chips = 1,
		.edges = { 500, 250, 20, 0, 40, 20, 180 },
		.slowest_khz = 176, .typical_khz = 250, .fastest_khz = 324,
		.clear_ns = 6200000,
		/* From practice: luma.oled's pace, and Newhaven's report of a flag that hangs. */
		.byte_ns = 100000, .clear_quiet_ns = 2000000,
		.power_on_ns = 500000000,
	},
};

const struct sim_module *sim_module_find(const char *name)
{
	unsigned int i;

	for (i = 0; i < ARRAY_SIZE(sim_modules); i++)
		if (!name || !strcmp(name, sim_modules[i].name))
			return &sim_modules[i];

	return NULL;
}

/* The modules' sheets are for 5 V. Below 4.5 V the chips' own are slower. */
struct sim_edges sim_edges(const struct sim_panel *panel)
{
	struct sim_edges edges = panel->module->edges;

	if (!panel->five_volts && !panel->module->family->one_speed) {
		edges.cycle = max(edges.cycle, 1000U);
		edges.pulse = max(edges.pulse, 450U);
		edges.setup = max(edges.setup, 60U);
		edges.hold = max(edges.hold, 20U);
		edges.data_setup = max(edges.data_setup, 195U);
		edges.read_delay = max(edges.read_delay, 360U);
	}

	/* As over a long cable. */
	edges.cycle *= panel->edge_factor;
	edges.pulse *= panel->edge_factor;
	edges.setup *= panel->edge_factor;
	edges.hold *= panel->edge_factor;
	edges.data_setup *= panel->edge_factor;
	edges.data_hold *= panel->edge_factor;
	edges.read_delay *= panel->edge_factor;

	return edges;
}

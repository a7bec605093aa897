// SPDX-License-Identifier: GPL-2.0-only
/*
 * The five modules, from their datasheets and their controllers'.
 */

#include <linux/kernel.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "../sim.h"

/* Where no sheet gives the oscillator or the power-on time, the HD44780U's stand in. */
static const struct sim_module sim_modules[] = {
	{
		.name = "nhd-0216k1z", .cols = 16, .rows = 2, .chips = 1,
		.edges = { 500, 300, 100, 10, 60, 10, 90 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 30000000, .half_period = true,
	}, {
		.name = "nhd-0440wh", .cols = 40, .rows = 4, .chips = 2,
		.edges = { 400, 150, 30, 10, 40, 10, 100 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 15000000,
	}, {
		.name = "nhd-c0216az", .cols = 16, .rows = 2, .chips = 1,
		.edges = { 500, 300, 100, 10, 60, 10, 90 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 40000000, .half_period = true,
	}, {
		.name = "c162a", .cols = 16, .rows = 2, .chips = 1,
		.edges = { 500, 300, 100, 10, 60, 10, 90 },
		.slowest_khz = 380, .typical_khz = 540, .fastest_khz = 700,
		.command_ns = 39000, .data_ns = 43000, .clear_ns = 1530000,
		.power_on_ns = 40000000, .half_period = true,
	}, {
		.name = "npc1602wrp", .cols = 16, .rows = 2, .chips = 1,
		.edges = { 1200, 140, 0, 10, 40, 10, 100 },
		.slowest_khz = 190, .typical_khz = 270, .fastest_khz = 350,
		.command_ns = 37000, .data_ns = 37000, .clear_ns = 1520000,
		.power_on_ns = 40000000, .status_quiet_ns = 80000,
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

	if (!panel->five_volts) {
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

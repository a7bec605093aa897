// SPDX-License-Identifier: GPL-2.0-only
/*
 * A link between the CPU and the GPIO block that posts its writes, as PCIe does
 * on the way to a Raspberry Pi 5's RP1. A write returns at once and lands later.
 * The link sleeps when idle; what is written while it wakes lands in a burst.
 *
 * The shape is from raspberrypi/linux pull request 6279 (the burst, 50 ns apart,
 * or 200 ns with its pacing), rpi-eeprom pull request 569 (asleep after 32 us)
 * and pinctrl-rp1.c (one write for each line). That driver also reads when it
 * changes a line's direction, which would hide faults, so here it does not.
 */

#include <linux/errno.h>
#include <linux/minmax.h>

#include "../sim.h"

/* A read spins, so the figures are kept to what that can be done for. */
#define SIM_LINK_MOST_NS	NSEC_PER_MSEC

int sim_link_set(struct sim_panel *panel, const u32 *ns)
{
	if (max(max(ns[0], ns[1]), max(ns[2], ns[3])) > SIM_LINK_MOST_NS)
		return -ERANGE;

	panel->link = (struct sim_link){
		.present = ns[0] || ns[1] || ns[2] || ns[3],
		.idle_ns = ns[0], .wake_ns = ns[1], .gap_ns = ns[2], .read_ns = ns[3],
	};

	return 0;
}

/* When an access that the CPU makes at @now reaches the pins. None overtakes another. */
s64 sim_link_cross(struct sim_panel *panel, s64 now)
{
	struct sim_link *link = &panel->link;

	if (now - link->quiet_from > link->idle_ns) {
		panel->count[COUNT_LINK_WAKES]++;
		now += link->wake_ns;
	}
	link->landed_at = max(now, link->landed_at + link->gap_ns);
	link->quiet_from = max(link->quiet_from, link->landed_at);

	return link->landed_at;
}

/* When the CPU has the answer to the read that crossed last. */
s64 sim_link_answer(struct sim_panel *panel)
{
	struct sim_link *link = &panel->link;

	link->quiet_from = link->landed_at + link->read_ns;

	return link->quiet_from;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pins: every change is timed against the datasheet's bus diagrams, and E's
 * edges are passed on to the controllers. Noise is injected here too.
 */

#include "../sim.h"

static void require(struct sim_panel *panel, enum sim_counter rule, s64 took, u32 least)
{
	if (took < least)
		panel->count[rule]++;
}

static u32 wired_data(const struct sim_panel *panel)
{
	return panel->data_lines == 8 ? PIN_DATA : GENMASK(7, 4);
}

/* Data pins have pull-ups, so those that nobody drives are high. */
static u8 data_pins(const struct sim_panel *panel, u32 levels)
{
	return levels | ~(panel->driven & wired_data(panel));
}

/* In thousandths of the host's full output. */
u32 sim_v0(const struct sim_panel *panel)
{
	return panel->v0_inverter ? 1000 - panel->v0_output : panel->v0_output;
}

static void check_backfeed(struct sim_panel *panel)
{
	if (!panel->powered && (panel->levels & panel->driven & PIN_SIGNALS || sim_v0(panel)))
		panel->count[RULE_BACKFEED]++;
}

/* Call after a change to a setting, the supply or V0. */
void sim_bench_changed(struct sim_panel *panel)
{
	bool powered = !panel->board.unplugged && (!panel->switched || panel->supply_on);
	unsigned int i;

	panel->edges = sim_edges(panel);
	if (panel->powered && !powered)
		panel->count[COUNT_POWER_CUTS]++;
	for (i = 0; i < SIM_CHIPS && powered && !panel->powered; i++)
		sim_chip_power_up(panel, &panel->chip[i], sim_now());
	panel->powered = powered;
	check_backfeed(panel);
}

/* A pulse that the host did not make, with RS and DB0-7 as in @bits. */
void sim_stray_pulse(struct sim_panel *panel, unsigned int index, u32 bits, s64 now)
{
	struct sim_chip *chip = &panel->chip[index];

	if (now < chip->busy_until || now < chip->init_until)
		return;

	panel->count[COUNT_FAULTS]++;
	panel->module->family->write(panel, chip, bits & PIN_RS, bits | ~wired_data(panel), now);
}

static void enable_rises(struct sim_panel *panel, unsigned int index, s64 now)
{
	struct sim_chip *chip = &panel->chip[index];

	panel->count[COUNT_PULSES]++;
	require(panel, RULE_SETUP, now - panel->address_at, panel->edges.setup);
	require(panel, RULE_CYCLE, now - chip->rose_at, panel->edges.cycle);

	/* A busy controller would not notice it. */
	if (now >= chip->busy_until && sim_fault_due(panel, index, FAULT_STRAY))
		sim_stray_pulse(panel, index, panel->fault.bits, now);

	chip->rose_at = now;
	chip->rs = panel->levels & PIN_RS;
	chip->rw = panel->levels & PIN_RW;
	chip->output = 0xff;
	chip->ignored = true;

	if (sim_fault_due(panel, index, FAULT_LOSE)) {
		panel->count[COUNT_FAULTS]++;
	} else if (chip->rw) {
		chip->output = sim_chip_read(panel, chip, now);
		chip->ignored = false;
	} else if (now < chip->init_until) {
		panel->count[RULE_INIT]++;
	} else if (now < chip->busy_until) {
		panel->count[RULE_BUSY]++;
	} else {
		chip->ignored = false;
	}
}

static void enable_falls(struct sim_panel *panel, unsigned int index, s64 now)
{
	struct sim_chip *chip = &panel->chip[index];
	u8 lines = data_pins(panel, panel->levels);

	/* E was high when the power came, so no cycle began. */
	if (!chip->rose_at)
		return;

	chip->fell_at = now;
	require(panel, RULE_PULSE, now - chip->rose_at, panel->edges.pulse);

	if (sim_fault_due(panel, index, FAULT_FLIP)) {
		panel->count[COUNT_FAULTS]++;
		lines ^= panel->fault.bits;
	}
	if (panel->fault.chip == index && panel->fault.after)
		panel->fault.after--;

	if (chip->ignored)
		return;
	if (chip->rw) {
		sim_chip_read_done(panel, chip, now);
		return;
	}

	require(panel, RULE_DATA_SETUP, now - panel->data_at, panel->edges.data_setup);
	if (chip->polled && panel->module->half_period)
		require(panel, RULE_STATUS, now - chip->busy_until, 500000 / panel->khz);
	panel->module->family->write(panel, chip, chip->rs, lines, now);
}

static void judge_chip(struct sim_panel *panel, unsigned int index, u32 before, bool new_data,
		       s64 now)
{
	struct sim_chip *chip = &panel->chip[index];
	bool was_high = before & PIN_E(index), is_high = panel->levels & PIN_E(index);
	s64 held = was_high ? 0 : now - chip->fell_at;

	if ((before ^ panel->levels) & (PIN_RS | PIN_RW))
		require(panel, RULE_HOLD, held, panel->edges.hold);
	if (new_data && !chip->rw && !is_high)
		require(panel, RULE_DATA_HOLD, held, panel->edges.data_hold);

	if (is_high && !was_high)
		enable_rises(panel, index, now);
	else if (was_high && !is_high)
		enable_falls(panel, index, now);
}

/**
 * sim_drive() - the host changes its pins, all at one instant
 * @panel: the panel
 * @levels: the level of each pin, on the host's side of any inverter
 * @driven: the pins that the host drives, and does not just leave or pull up
 * @now: the instant
 */
void sim_drive(struct sim_panel *panel, u32 levels, u32 driven, s64 now)
{
	u32 before = panel->levels, changed;
	const u32 both = PIN_E(0) | PIN_E(1);
	bool new_data = false;
	unsigned int i;

	panel->levels = (levels ^ panel->inverters) & ~panel->dead_lines;
	if (panel->rw_grounded)
		panel->levels &= ~PIN_RW;
	changed = before ^ panel->levels;

	/* The driver is timed with this function's work included, so E alone is quick. */
	if (changed & PIN_DATA || driven != panel->driven) {
		u8 old_data = data_pins(panel, before);

		panel->driven = driven;
		new_data = old_data != data_pins(panel, panel->levels);
	}
	if (changed & PIN_LIGHT)
		panel->count[COUNT_LIGHT_CHANGES]++;
	if (changed & (PIN_RS | PIN_RW)) {
		panel->count[COUNT_RW_RISES] += !!(changed & panel->levels & PIN_RW);
		panel->address_at = now;
	}
	if (new_data)
		panel->data_at = now;

	check_backfeed(panel);
	if (!panel->powered)
		return;

	/* With RW high, any glitch on E makes the module drive: so that counts already. */
	if (panel->levels & PIN_RW &&
	    (driven & wired_data(panel) || (panel->levels & both) == both))
		panel->count[RULE_CONTENTION]++;

	for (i = 0; i < panel->chips && (new_data || changed & ~PIN_DATA); i++)
		judge_chip(panel, i, before, new_data, now);
}

static void postpone(s64 *edge, s64 now, u32 ns)
{
	if (*edge == now)
		*edge += ns;
}

/*
 * Simulating the change at @now took @ns. What follows is timed from the end of
 * that, or the simulator's own slowness would make every pulse long enough.
 */
void sim_took(struct sim_panel *panel, s64 now, u32 ns)
{
	unsigned int i;

	postpone(&panel->address_at, now, ns);
	postpone(&panel->data_at, now, ns);
	for (i = 0; i < panel->chips; i++) {
		postpone(&panel->chip[i].rose_at, now, ns);
		postpone(&panel->chip[i].fell_at, now, ns);
	}
}

/* The host reads its pins. */
u32 sim_sense(struct sim_panel *panel, s64 now)
{
	u32 levels = (panel->levels & ~PIN_DATA) | data_pins(panel, panel->levels);
	unsigned int i;

	for (i = 0; i < panel->chips && panel->powered; i++) {
		struct sim_chip *chip = &panel->chip[i];

		if (!(panel->levels & PIN_E(i)) || !chip->rw)
			continue;

		if (now - chip->rose_at < panel->edges.read_delay)
			panel->count[RULE_READ_DELAY]++;
		else
			levels &= chip->output | ~wired_data(panel);
	}

	return (levels & ~panel->dead_lines) ^ panel->inverters;
}

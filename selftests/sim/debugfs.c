// SPDX-License-Identifier: GPL-2.0-only
/*
 * A directory for each panel: glass, cgram, state and counters to read, and
 * control to write.
 */

#include <linux/debugfs.h>
#include <linux/device.h>
#include <linux/ktime.h>
#include <linux/seq_file.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "sim.h"

static const char * const sim_counter_names[SIM_COUNTERS] = {
	[RULE_SETUP] = "setup",
	[RULE_HOLD] = "hold",
	[RULE_DATA_SETUP] = "data_setup",
	[RULE_DATA_HOLD] = "data_hold",
	[RULE_PULSE] = "pulse",
	[RULE_CYCLE] = "cycle",
	[RULE_READ_DELAY] = "read_delay",
	[RULE_BUSY] = "busy",
	[RULE_INIT] = "init",
	[RULE_STATUS] = "status",
	[RULE_CONTENTION] = "contention",
	[RULE_ADDRESS] = "address",
	[RULE_BACKFEED] = "backfeed",
	[RULE_READ] = "read",
	[RULE_CONTROL] = "control",
	[RULE_CHAINED] = "chained",
	[RULE_LED_WRITE] = "led_write",
	[RULE_LED_CURRENT] = "led_current",
	[RULE_WRITE_PROTECT] = "write_protect",
	[RULE_CLOCK] = "clock",
	[RULE_RESERVED] = "reserved",
	[RULE_TABLE] = "table",
	[RULE_FOLLOWER] = "follower",
	[RULE_BOOSTER] = "booster",
	[RULE_FUNCTION_SET] = "function_set",
	[COUNT_INSTRUCTIONS] = "instructions",
	[COUNT_RAM_WRITES] = "ram_writes",
	[COUNT_RAM_READS] = "ram_reads",
	[COUNT_STATUS_READS] = "status_reads",
	[COUNT_PULSES] = "pulses",
	[COUNT_RW_RISES] = "rw_rises",
	[COUNT_BLANKS] = "blanks",
	[COUNT_MORPHS] = "morphs",
	[COUNT_FAULTS] = "faults",
	[COUNT_POWER_CUTS] = "power_cuts",
	[COUNT_LIGHT_CHANGES] = "light_changes",
	[COUNT_TRANSFERS] = "transfers",
	[COUNT_NAKS] = "naks",
	[COUNT_LINK_WAKES] = "link_wakes",
	[COUNT_PWMS_FREED_RUNNING] = "pwms_freed_running",
	[COUNT_LONGEST_TRANSFER_NS] = "longest_transfer_ns",
	[COUNT_FIRST_NS] = "first_ns",
	[COUNT_LAST_NS] = "last_ns",
};

/* Each row as character codes in hex, and then as far as it is ASCII. */
static int sim_glass_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	struct sim_glass glass;
	unsigned int x, y;

	spin_lock(&panel->lock);
	sim_glass(panel, &glass);
	for (y = 0; y < panel->rows; y++) {
		const u8 *row = glass.code[y];

		for (x = 0; x < panel->cols; x++)
			seq_printf(file, "%02x", row[x]);
		seq_puts(file, " |");
		for (x = 0; x < panel->cols; x++)
			seq_putc(file, row[x] >= ' ' && row[x] <= '}' ? row[x] : '.');
		seq_puts(file, "|\n");
	}
	spin_unlock(&panel->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_glass);

/* A line for each controller: its 64 bytes in hex. */
static int sim_cgram_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	unsigned int i;

	spin_lock(&panel->lock);
	for (i = 0; i < panel->chips; i++)
		seq_printf(file, "%64phN\n", panel->chip[i].cgram);
	spin_unlock(&panel->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_cgram);

static void sim_show_families(struct seq_file *file, const struct sim_panel *panel)
{
	const struct sim_chip *chip = panel->chip;

	seq_printf(file, "table %u\ncontrast %u\nratio %u\nbias %d\nbooster %d\nfollower %d\n",
		   chip->st703x.table, chip->st703x.contrast, chip->st703x.ratio,
		   chip->st703x.quarter_bias, chip->st703x.booster, chip->st703x.follower);
	seq_printf(file, "vlcd_mv %u\n", sim_st703x_vlcd_mv(panel, chip));
	seq_printf(file, "font_table %u\noled_power %d\ngraphics %d\n", chip->ws0010.font_table,
		   chip->ws0010.power, chip->ws0010.graphics);
}

static void sim_show_board(struct seq_file *file, const struct sim_panel *panel)
{
	const struct sim_board *board = &panel->board;

	seq_printf(file, "red %u\ngreen %u\nblue %u\nport_high %u\nport_low %u\n",
		   sim_board_colour(panel, SIM_RED), sim_board_colour(panel, SIM_GREEN),
		   sim_board_colour(panel, SIM_BLUE), board->high, board->driven & ~board->high);
	seq_printf(file, "led_ma %u\n", sim_sn3193_ma(panel));
}

static int sim_state_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	const struct sim_chip *chip = panel->chip;
	struct sim_glass glass;

	spin_lock(&panel->lock);
	sim_glass(panel, &glass);
	seq_printf(file, "cursors %u\ncursor_x %d\ncursor_y %d\nunderline %d\nblink %d\n",
		   glass.cursors, glass.cursor_x, glass.cursor_y, glass.underline, glass.blink);
	seq_printf(file, "display %d\ntwo_lines %d\nlarge_font %d\neight_bit %d\npending %d\n",
		   chip->display, chip->two_lines, chip->large_font, chip->eight_bit,
		   chip->second_nibble);
	seq_printf(file, "counter %u\nsupply %d\npowered %d\npins %lu\nlight %d\ndimmer %u\nv0 %u\n",
		   chip->counter, panel->supply_on, panel->powered, panel->levels & PIN_SIGNALS,
		   sim_board_lit(panel), panel->dimmer, sim_v0(panel));
	seq_printf(file, "visible %d\nincrement %d\n", sim_visible(panel, chip), chip->increment);
	sim_show_families(file, panel);
	sim_show_board(file, panel);
	spin_unlock(&panel->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_state);

static int sim_counters_show(struct seq_file *file, void *unused)
{
	struct sim_panel *panel = file->private;
	unsigned int i;
	s64 broken = 0, to_monotonic = ktime_get_ns() - sim_now();

	spin_lock(&panel->lock);
	for (i = 0; i < SIM_RULES; i++)
		broken += panel->count[i];
	seq_printf(file, "broken %lld\n", broken);
	for (i = 0; i < SIM_COUNTERS; i++) {
		bool is_time = i >= COUNT_FIRST_NS && panel->count[i];

		seq_printf(file, "%s %lld\n", sim_counter_names[i],
			   panel->count[i] + (is_time ? to_monotonic : 0));
	}
	spin_unlock(&panel->lock);

	return 0;
}
DEFINE_SHOW_ATTRIBUTE(sim_counters);

static ssize_t sim_control_write(struct file *file, const char __user *buf, size_t count,
				 loff_t *pos)
{
	char *command, *rest, *text = memdup_user_nul(buf, count);
	int ret = 0;

	if (IS_ERR(text))
		return PTR_ERR(text);

	for (rest = text; !ret && (command = strsep(&rest, ";\n"));)
		if (*skip_spaces(command))
			ret = sim_control(file->private_data, strim(command));
	kfree(text);

	return ret ?: count;
}

static const struct file_operations sim_control_fops = {
	.owner = THIS_MODULE,
	.open = simple_open,
	.write = sim_control_write,
};

static void sim_debugfs_remove(void *dir)
{
	debugfs_remove(dir);
}

int sim_debugfs_register(struct sim_panel *panel, struct dentry *parent)
{
	struct dentry *dir = debugfs_create_dir(dev_name(panel->dev), parent);

	debugfs_create_file("glass", 0444, dir, panel, &sim_glass_fops);
	debugfs_create_file("cgram", 0444, dir, panel, &sim_cgram_fops);
	debugfs_create_file("state", 0444, dir, panel, &sim_state_fops);
	debugfs_create_file("counters", 0444, dir, panel, &sim_counters_fops);
	debugfs_create_file("control", 0200, dir, panel, &sim_control_fops);

	return devm_add_action_or_reset(panel->dev, sim_debugfs_remove, dir);
}

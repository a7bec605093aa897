/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A simulated HD44780-family module, seen from its pins. It is written from the
 * datasheets, and shares neither code nor figures with the driver that it judges.
 */
#ifndef SIM_H
#define SIM_H

#include <linux/bits.h>
#include <linux/spinlock.h>
#include <linux/time64.h>
#include <linux/types.h>

#include <asm/arch_timer.h>
#include <clocksource/arm_arch_timer.h>

#include "boards/board.h"

struct dentry;
struct device;
struct i2c_msg;
struct sim_chip;
struct sim_usb;

/* The module's pins, numbered as the GPIO chip's lines. DB0-7 are 0-7. */
#define PIN_DATA	GENMASK(7, 0)
#define PIN_RS		BIT(8)
#define PIN_RW		BIT(9)
#define PIN_E(chip)	BIT(10 + (chip))
#define PIN_LIGHT	BIT(12)
#define PIN_SIGNALS	GENMASK(11, 0)
#define SIM_LINES	16

#define SIM_CHIPS	2
#define SIM_ROWS	4
#define SIM_COLS	80

/* Minimum times in ns, but for read_delay, which is the longest it may take. */
struct sim_edges {
	u32 cycle, pulse, setup, hold, data_setup, data_hold, read_delay;
};

/* What sets one kind of controller apart. */
struct sim_family {
	/* Optional: how its state after a reset differs from an HD44780's. */
	void (*reset)(struct sim_chip *chip);
	/* Take what was written while it was ready: a pulse of E, or a byte by I2C. */
	void (*write)(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 lines, s64 now);
	void (*execute)(struct sim_panel *panel, struct sim_chip *chip, u8 byte, s64 now);
	/* Optional: whether text shows once the display is on. */
	bool (*lit)(const struct sim_panel *panel, const struct sim_chip *chip);
	/* Its first two function sets are each followed by a long wait. */
	bool init_waits;
	/* Home takes no longer than other commands. */
	bool quick_home;
	/* Its edges are the same at any supply. */
	bool one_speed;
	/* It can be strapped for three lines of 16. */
	bool three_lines;
};

struct sim_module {
	const char *name;
	const struct sim_family *family;
	/* If its controller speaks I2C itself. */
	u32 i2c_address;
	u32 cols, rows, chips;
	struct sim_edges edges;
	u32 slowest_khz, typical_khz, fastest_khz;
	/* At the typical frequency. */
	u32 command_ns, data_ns, clear_ns;
	u32 power_on_ns;
	/* No status read for this long after an instruction. */
	u32 status_quiet_ns;
	/* Nor for this long after a clear. */
	u32 clear_quiet_ns;
	/* The least from one byte to the next, whatever the busy flag says. */
	u32 byte_ns;
	/* After the busy flag was seen to fall, half a period before the next write. */
	bool half_period;
};

/* The rules come first: each count of one is a time that it was broken. */
enum sim_counter {
	RULE_SETUP,
	RULE_HOLD,
	RULE_DATA_SETUP,
	RULE_DATA_HOLD,
	RULE_PULSE,
	RULE_CYCLE,
	RULE_READ_DELAY,
	RULE_BUSY,
	RULE_INIT,
	RULE_STATUS,
	RULE_CONTENTION,
	RULE_ADDRESS,
	RULE_BACKFEED,
	RULE_READ,
	RULE_CONTROL,
	RULE_CHAINED,
	RULE_LED_WRITE,
	RULE_LED_CURRENT,
	RULE_WRITE_PROTECT,
	RULE_CLOCK,
	RULE_RESERVED,
	RULE_TABLE,
	RULE_FOLLOWER,
	RULE_BOOSTER,
	RULE_FUNCTION_SET,
	SIM_RULES,
	COUNT_INSTRUCTIONS = SIM_RULES,
	COUNT_RAM_WRITES,
	COUNT_RAM_READS,
	COUNT_STATUS_READS,
	COUNT_PULSES,
	COUNT_RW_RISES,
	COUNT_BLANKS,
	COUNT_MORPHS,
	COUNT_FAULTS,
	COUNT_POWER_CUTS,
	COUNT_LIGHT_CHANGES,
	COUNT_TRANSFERS,
	COUNT_NAKS,
	COUNT_LINK_WAKES,
	COUNT_PWMS_FREED_RUNNING,
	COUNT_LONGEST_TRANSFER_NS,
	COUNT_FIRST_NS,
	COUNT_LAST_NS,
	SIM_COUNTERS
};

/* One controller. Times are by sim_now(). */
struct sim_chip {
	/* DDRAM is indexed by address, so it has holes. */
	u8 ddram[128];
	u8 cgram[64];
	u8 counter;
	bool in_cgram;
	/* The data register holds the byte at the counter, so a read is valid. */
	bool fetched;
	bool eight_bit, two_lines, three_lines, large_font;
	bool display, cursor, blink;
	bool increment, shift_on_write;
	/* Cells of DDRAM, and the columns to the left, modulo that. */
	u32 cells, shift;

	/* On a 4-bit interface: the high nibble has passed. */
	bool second_nibble;
	u8 high_nibble;
	u8 reading;

	s64 executed_at, busy_until, init_until, quiet_until;
	unsigned int init_step;
	bool polled;

	/* The pulse of E that is in progress, or was last. */
	s64 rose_at, fell_at;
	bool rs, rw, ignored;
	u8 output;

	/* By I2C: the last control byte, and whether the next byte is what it announced. */
	u8 control;
	bool payload_next;
	/* Whether this transfer has brought an instruction, and whether a command. */
	bool had_payload, had_command;

	/* What was meant as a CGRAM address went to an extended table; and chose icon RAM. */
	bool astray, in_icons;

	struct {
		u8 table, contrast, ratio, frequency;
		bool quarter_bias, booster, follower;
		/* When the follower's output is stable; 0 if it has never run. */
		s64 stable_at;
	} st703x;

	struct {
		u8 font_table, zeros;
		bool power, graphics, started;
	} ws0010;
};

/* Between the CPU and the GPIO lines; see link.c. */
struct sim_link {
	bool present;
	/* It sleeps after idle_ns and wakes in wake_ns. Accesses land gap_ns apart at least. */
	u32 idle_ns, wake_ns, gap_ns, read_ns;
	s64 landed_at, quiet_from;
};

enum sim_fault_kind { FAULT_NONE, FAULT_STRAY, FAULT_LOSE, FAULT_FLIP };

struct sim_panel {
	struct device *dev;
	struct sim_usb *usb;
	spinlock_t lock; /* guards every member below */

	/* The regulator core remembers this, so it stays when the module is changed. */
	bool supply_on;

	/* What is on the bench. */
	const struct sim_module *module;
	u32 khz;
	u32 five_volts, supply_mv;
	u32 edge_factor;
	u32 cols, rows, chips, stride, split;
	u32 data_lines;
	u32 rw_grounded;
	u32 inverters;
	u32 switched;
	u32 v0_inverter;
	u32 report;
	/* By I2C: a command may share its transfer, as the datasheets allow. */
	u32 chains;
	struct sim_link link;

	/* Lasting faults. */
	u32 no_home;
	u32 swap_nibbles;
	u32 busy_stuck_high, busy_stuck_low;
	u32 dead_lines;
	/* One that strikes a controller after so many more pulses of its E. */
	struct {
		enum sim_fault_kind kind;
		u32 chip, after, bits;
	} fault;

	struct sim_board board;

	/* What the host is doing. */
	u32 gpio_levels, gpio_outputs;
	u32 v0_output, dimmer;

	/* What the module sees. */
	struct sim_edges edges;
	bool powered;
	u32 levels, driven;
	s64 address_at, data_at;

	struct sim_chip chip[SIM_CHIPS];
	s64 count[SIM_COUNTERS];
};

struct sim_glass {
	u8 code[SIM_ROWS][SIM_COLS];
	unsigned int cursors;
	int cursor_x, cursor_y;
	bool underline, blink;
};

/*
 * The time in ns, straight from the CPU's counter, whose period in QEMU is whole.
 * It is read for every pin change, and what that costs slows the driver under test.
 * get_cycles() would not do: on 32-bit ARM it wraps after a minute.
 */
static inline s64 sim_now(void)
{
	return arch_timer_read_counter() * (NSEC_PER_SEC / arch_timer_get_cntfrq());
}

/* Those that take a panel and return no error need its lock held. */

static inline bool sim_has_three_lines(const struct sim_panel *panel)
{
	return panel->module->family->three_lines && panel->rows == 3;
}

/* panel/modules.c */
const struct sim_module *sim_module_find(const char *name);
struct sim_edges sim_edges(const struct sim_panel *panel);

/* panel/chip.c */
extern const struct sim_family sim_hd44780, sim_aip31068;
void sim_chip_power_up(struct sim_panel *panel, struct sim_chip *chip, s64 now);
unsigned int sim_chip_line_cells(const struct sim_chip *chip);
void sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte, s64 now);
void sim_chip_accept(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, s64 now);
void sim_chip_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 lines, s64 now);
u8 sim_chip_read(struct sim_panel *panel, struct sim_chip *chip, s64 now);
void sim_chip_read_done(struct sim_panel *panel, struct sim_chip *chip, s64 now);

/* panel/st703x.c, ws0010.c, serial.c */
extern const struct sim_family sim_st7032, sim_st7036, sim_ws0010;
extern const struct sim_target sim_serial;
u32 sim_st703x_vlcd_mv(const struct sim_panel *panel, const struct sim_chip *chip);

/* panel/glass.c */
bool sim_visible(const struct sim_panel *panel, const struct sim_chip *chip);
void sim_glass(const struct sim_panel *panel, struct sim_glass *glass);

/* panel/pins.c */
void sim_drive(struct sim_panel *panel, u32 levels, u32 driven, s64 now);
void sim_took(struct sim_panel *panel, s64 now, u32 ns);
u32 sim_sense(struct sim_panel *panel, s64 now);
void sim_stray_pulse(struct sim_panel *panel, unsigned int chip, u32 bits, s64 now);
void sim_bench_changed(struct sim_panel *panel);
u32 sim_v0(const struct sim_panel *panel);

/* Whether a fault of that kind strikes now, which spends it. */
static inline bool sim_fault_due(struct sim_panel *panel, unsigned int chip,
				 enum sim_fault_kind kind)
{
	if (panel->fault.kind != kind || panel->fault.chip != chip || panel->fault.after)
		return false;

	panel->fault.kind = FAULT_NONE;

	return true;
}

/* host/link.c */
int sim_link_set(struct sim_panel *panel, const u32 *ns);
s64 sim_link_cross(struct sim_panel *panel, s64 now);
s64 sim_link_answer(struct sim_panel *panel);

/* host/gpio.c, i2c.c, spi.c, analog.c */
int sim_gpio_register(struct sim_panel *panel);
int sim_i2c_register(struct sim_panel *panel);
int sim_spi_register(struct sim_panel *panel);
int sim_analog_register(struct sim_panel *panel);

/* host/i2c.c, usb.c */
int sim_i2c_send(struct sim_panel *panel, u32 hz, const struct i2c_msg *msg);
int sim_usb_register(struct sim_panel *panel);
int sim_usb_plug(struct sim_panel *panel, u32 kind, u32 port);
void sim_usb_unplug(struct sim_panel *panel);

/* control.c */
void sim_reset(struct sim_panel *panel, const struct sim_module *module);
int sim_control(struct sim_panel *panel, char *command);

/* debugfs.c */
int sim_debugfs_register(struct sim_panel *panel, struct dentry *parent);

/* overlay.c */
void sim_overlay_register(struct dentry *parent);

#endif /* SIM_H */

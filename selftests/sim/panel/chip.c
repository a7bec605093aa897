// SPDX-License-Identifier: GPL-2.0-only
/*
 * One controller: the HD44780's interface logic and instruction set, on which
 * the other families build.
 */

#include <linux/bitops.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "../sim.h"

/* The waits in the flow chart of initialisation by instruction. */
static const u32 init_waits_ns[] = { 4100000, 100000 };

/* The internal reset clears DDRAM, but CGRAM comes up as noise. */
void sim_chip_power_up(struct sim_panel *panel, struct sim_chip *chip, s64 now)
{
	const struct sim_family *family = panel->module->family;
	unsigned int i;

	memset(chip, 0, sizeof(*chip));
	memset(chip->ddram, ' ', sizeof(chip->ddram));
	for (i = 0; i < sizeof(chip->cgram); i++)
		chip->cgram[i] = i * 73 + 41;
	chip->eight_bit = true;
	chip->increment = true;
	chip->cells = 80;
	chip->init_until = now + panel->module->power_on_ns;
	if (!family->init_waits)
		chip->init_step = ARRAY_SIZE(init_waits_ns);
	if (family->reset)
		family->reset(chip);
}

unsigned int sim_chip_line_cells(const struct sim_chip *chip)
{
	if (chip->three_lines)
		return 16;

	return chip->two_lines ? chip->cells / 2 : chip->cells;
}

/* Three lines follow one another, but the second of two starts at 0x40. */
static bool has_gap(const struct sim_chip *chip)
{
	return chip->two_lines && !chip->three_lines;
}

static u8 last_address(const struct sim_chip *chip)
{
	if (chip->three_lines)
		return 0x2f;

	return chip->two_lines ? 0x40 + chip->cells / 2 - 1 : chip->cells - 1;
}

static bool in_ddram(const struct sim_chip *chip)
{
	return (has_gap(chip) ? chip->counter | 0x40 : chip->counter) <= last_address(chip);
}

static void move_counter(struct sim_chip *chip, bool up)
{
	u8 last = last_address(chip), before_gap = last - 0x40;

	if (chip->in_cgram)
		chip->counter = (chip->counter + (up ? 1 : -1)) & 0x3f;
	else if (chip->counter == (up ? last : 0))
		chip->counter = up ? 0 : last;
	else if (has_gap(chip) && chip->counter == (up ? before_gap : 0x40))
		chip->counter = up ? 0x40 : before_gap;
	else
		chip->counter = (chip->counter + (up ? 1 : -1)) & 0x7f;
}

static void shift_display(struct sim_chip *chip, bool left)
{
	chip->shift = (chip->shift + (left ? 1 : chip->cells - 1)) % chip->cells;
}

static void set_counter(struct sim_chip *chip, u8 address, bool in_cgram)
{
	chip->counter = address;
	chip->in_cgram = in_cgram;
	chip->astray = false;
	chip->in_icons = false;
	chip->fetched = true;
}

static void go_home(struct sim_chip *chip)
{
	set_counter(chip, 0, false);
	chip->fetched = false;
	chip->shift = 0;
}

/* Whether any cell is showing the glyph that the counter points into. */
static bool glyph_in_use(const struct sim_chip *chip)
{
	unsigned int i;

	for (i = 0; i < sizeof(chip->ddram) && chip->display; i++)
		if (chip->ddram[i] < 16 && chip->ddram[i] % 8 == chip->counter / 8)
			return true;

	return false;
}

static void write_ram(struct sim_panel *panel, struct sim_chip *chip, u8 byte)
{
	panel->count[COUNT_RAM_WRITES]++;
	if (chip->astray) {
		panel->count[RULE_TABLE]++;
		if (chip->in_icons)
			return;
	}

	if (chip->in_cgram) {
		if ((chip->cgram[chip->counter] ^ byte) & 0x1f && glyph_in_use(chip))
			panel->count[COUNT_MORPHS]++;
		chip->cgram[chip->counter] = byte;
	} else if (in_ddram(chip)) {
		chip->ddram[chip->counter] = byte;
	} else {
		panel->count[RULE_ADDRESS]++;
	}

	if (chip->shift_on_write && !chip->in_cgram)
		shift_display(chip, chip->increment);
	move_counter(chip, chip->increment);
	chip->fetched = false;
}

/* An instruction is named by its highest set bit. */
void sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, u8 byte, s64 now)
{
	switch (fls(byte)) {
	case 8:
		set_counter(chip, byte & 0x7f, false);
		break;
	case 7:
		set_counter(chip, byte & 0x3f, true);
		break;
	case 6:
		chip->eight_bit = byte & 0x10;
		chip->two_lines = byte & 0x08;
		chip->large_font = byte & 0x04;
		break;
	case 5:
		if (byte & 0x08) {
			shift_display(chip, !(byte & 0x04));
		} else {
			move_counter(chip, byte & 0x04);
			chip->fetched = !chip->in_cgram;
		}
		break;
	case 4:
		panel->count[COUNT_BLANKS] += chip->display && !(byte & 0x04);
		chip->display = byte & 0x04;
		chip->cursor = byte & 0x02;
		chip->blink = byte & 0x01;
		break;
	case 3:
		chip->increment = byte & 0x02;
		chip->shift_on_write = byte & 0x01;
		break;
	case 2:
		go_home(chip);
		break;
	case 1:
		panel->count[COUNT_BLANKS] += chip->display;
		memset(chip->ddram, ' ', sizeof(chip->ddram));
		chip->increment = true;
		if (!panel->no_home)
			go_home(chip);
		break;
	}
}

static void become_busy(struct sim_panel *panel, struct sim_chip *chip, u32 typical_ns, s64 now)
{
	chip->executed_at = now;
	chip->busy_until = now + div_u64((u64)typical_ns * panel->module->typical_khz, panel->khz);
	chip->polled = false;
}

static u32 instruction_ns(const struct sim_module *module, u8 byte)
{
	bool slow = byte == 1 || (byte >> 1 == 1 && !module->family->quick_home);

	return slow ? module->clear_ns : module->command_ns;
}

/* A whole byte has come. */
void sim_chip_accept(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 byte, s64 now)
{
	const struct sim_module *module = panel->module;

	if (!panel->count[COUNT_INSTRUCTIONS]++)
		panel->count[COUNT_FIRST_NS] = now;
	panel->count[COUNT_LAST_NS] = now;
	panel->count[RULE_BUSY] += now - chip->executed_at < module->byte_ns;
	if (!rs && byte == 1)
		chip->quiet_until = now + module->clear_quiet_ns;

	if (rs) {
		write_ram(panel, chip, byte);
		become_busy(panel, chip, module->data_ns, now);
	} else {
		module->family->execute(panel, chip, byte, now);
		become_busy(panel, chip, instruction_ns(module, byte), now);
	}

	if (chip->init_step < ARRAY_SIZE(init_waits_ns) && !rs && byte >> 4 == 3)
		chip->init_until = now + init_waits_ns[chip->init_step++];
	else
		chip->init_step = ARRAY_SIZE(init_waits_ns);
}

/* E has fallen on a write that the controller was ready for. */
void sim_chip_write(struct sim_panel *panel, struct sim_chip *chip, bool rs, u8 lines, s64 now)
{
	if (!chip->eight_bit) {
		chip->second_nibble = !chip->second_nibble;
		if (chip->second_nibble) {
			chip->high_nibble = lines & 0xf0;
			return;
		}
		lines = chip->high_nibble | lines >> 4;
	}

	sim_chip_accept(panel, chip, rs, lines, now);
}

const struct sim_family sim_hd44780 = {
	.write = sim_chip_write,
	.execute = sim_chip_execute,
	.init_waits = true,
};

/* The same instructions, always in whole bytes. */
const struct sim_family sim_aip31068 = {
	.write = sim_chip_accept,
	.execute = sim_chip_execute,
};

static u8 read_status(struct sim_panel *panel, struct sim_chip *chip, s64 now)
{
	bool busy = now < chip->busy_until || now < chip->init_until;

	panel->count[COUNT_STATUS_READS]++;
	if (now - chip->executed_at < panel->module->status_quiet_ns || now < chip->quiet_until)
		panel->count[RULE_STATUS]++;
	chip->polled = true;

	return ((busy || panel->busy_stuck_high) && !panel->busy_stuck_low) << 7 | chip->counter;
}

static u8 read_ram(struct sim_panel *panel, struct sim_chip *chip, s64 now)
{
	u8 byte = chip->in_cgram ? chip->cgram[chip->counter] : chip->ddram[chip->counter];

	panel->count[COUNT_RAM_READS]++;
	if (now < chip->busy_until)
		panel->count[RULE_BUSY]++;
	else if (!chip->fetched || (!chip->in_cgram && !in_ddram(chip)))
		panel->count[RULE_ADDRESS]++;
	else
		return byte;

	return ~byte;
}

/* E has risen on a read: return what the controller puts on DB0-7. */
u8 sim_chip_read(struct sim_panel *panel, struct sim_chip *chip, s64 now)
{
	if (!chip->second_nibble)
		chip->reading = chip->rs ? read_ram(panel, chip, now) :
					   read_status(panel, chip, now);

	if (!chip->eight_bit && chip->second_nibble != !!panel->swap_nibbles)
		return chip->reading << 4;

	return chip->reading;
}

/* E has fallen on a read. Reads and writes share the count of nibbles. */
void sim_chip_read_done(struct sim_panel *panel, struct sim_chip *chip, s64 now)
{
	chip->ws0010.zeros = 0;
	if (!chip->eight_bit)
		chip->second_nibble = !chip->second_nibble;
	if (chip->second_nibble || !chip->rs)
		return;

	move_counter(chip, chip->increment);
	chip->fetched = true;
	become_busy(panel, chip, panel->module->data_ns, now);
}

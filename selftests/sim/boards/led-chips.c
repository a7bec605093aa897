// SPDX-License-Identifier: GPL-2.0-only
/*
 * The backlight's chips other than the PCA9633, each at its own address.
 *
 * The SGM31323 is modelled on the KTD2026, whose registers Seeed's rgb_lcd.cpp uses, as
 * the kernel's leds-ktd202x.c describes them. The SN3193 is as in leds-is31fl319x.c. The
 * chip at 0x2d is known only from DFRobot_RGBLCD1602.cpp. None of them blinks or breathes
 * here. Phone makers' drivers read the KTD2026's registers, but no vendor reads the other
 * two, so there a read breaks a rule.
 */

#include <linux/string.h>

#include "../sim.h"

enum { UNNAMED = 0x2d, SGM31323 = 0x30, SN3193 = 0x6b };
enum { UNNAMED_RED = 1 };
enum { SGM_CONTROL, SGM_MODES = 4, SGM_CURRENT = 6 };
enum { SN_POWER, SN_MODE = 2, SN_CURRENT, SN_PWM, SN_UPDATE = 7 };
enum { SN_OUTPUTS = 0x1d, SN_RESET = 0x2f };

#define SGM_RESET	0x07
#define SGM_RESET_NS	200000
#define SGM_ALWAYS_ON	1
#define SGM_STEPS	192
#define SN_ENABLE	BIT(5)
#define SN_ASLEEP	BIT(0)
#define SN_BREATHES	BIT(5)

/* What DFRobot's and Waveshare's own libraries put through their boards at 0x6b. */
#define DFROBOT_MA	10
#define WAVESHARE_MA	42

bool sim_led_chip_is_at(u32 address)
{
	return address == UNNAMED || address == SGM31323 || address == SN3193;
}

/* DFRobot's library never writes SN_OUTPUTS, so a reset must enable all three. */
static void led_chip_reset(struct sim_panel *panel, s64 now)
{
	struct sim_board *board = &panel->board;

	memset(&board->led, 0, sizeof(board->led));
	if (board->rgb_address == SN3193) {
		board->led.reg[SN_POWER] = SN_ASLEEP;
		board->led.reg[SN_OUTPUTS] = 0x07;
		board->led.enabled = 0x07;
	}
}

u32 sim_sn3193_ma(const struct sim_panel *panel)
{
	static const u8 ma[] = { 42, 10, 5, 30, 18, 18, 18, 18 };
	const struct sim_board *board = &panel->board;

	return board->rgb_address == SN3193 ? ma[board->led.reg[SN_CURRENT] >> 2 & 7] : 0;
}

u8 sim_led_chip_brightness(const struct sim_panel *panel, unsigned int output)
{
	const struct sim_board *board = &panel->board;
	const u8 *reg = board->led.reg;

	if (board->rgb_address == UNNAMED)
		return reg[UNNAMED_RED + output];

	/* Its lowest step is not nothing. */
	if (board->rgb_address == SGM31323)
		return (reg[SGM_MODES] >> 2 * output & 3) != SGM_ALWAYS_ON ? 0 :
		       min(reg[SGM_CURRENT + output] + 1, SGM_STEPS) * U8_MAX / SGM_STEPS;

	if ((reg[SN_POWER] & (SN_ENABLE | SN_ASLEEP)) != SN_ENABLE || reg[SN_MODE] & SN_BREATHES ||
	    !(board->led.enabled & BIT(output)) || (board->waveshare && output))
		return 0;

	return board->led.latched[output];
}

/* Whether the vendors' libraries write that register to light the board. */
static bool is_used(u32 address, u8 index)
{
	if (address == UNNAMED)
		return index >= UNNAMED_RED && index < UNNAMED_RED + SIM_COLOURS;
	if (address == SGM31323)
		return index == SGM_CONTROL || index == SGM_MODES ||
		       (index >= SGM_CURRENT && index < SGM_CURRENT + SIM_COLOURS);

	return index <= SN_UPDATE || index == SN_OUTPUTS || index == SN_RESET;
}

static void sn3193_written(struct sim_panel *panel, u8 index)
{
	struct sim_board *board = &panel->board;

	if (index == SN_RESET)
		led_chip_reset(panel, 0);
	if (index == SN_UPDATE) {
		memcpy(board->led.latched, board->led.reg + SN_PWM, SIM_COLOURS);
		board->led.enabled = board->led.reg[SN_OUTPUTS];
	}
	if (sim_board_lit(panel) &&
	    sim_sn3193_ma(panel) > (board->waveshare ? WAVESHARE_MA : DFROBOT_MA))
		panel->count[RULE_LED_CURRENT]++;
}

static void led_chip_write(struct sim_panel *panel, unsigned int nth, u8 byte, s64 now)
{
	struct sim_board *board = &panel->board;
	bool was_lit = sim_board_lit(panel);
	u8 index = board->led.pointer;

	if (!nth) {
		board->led.pointer = byte;
		return;
	}
	if (nth > 1 || !is_used(board->rgb_address, index) || now < board->led.ready_at) {
		panel->count[RULE_LED_WRITE]++;
		return;
	}

	board->led.reg[index] = byte;
	if (board->rgb_address == SN3193) {
		sn3193_written(panel, index);
	} else if (board->rgb_address == SGM31323 && index == SGM_CONTROL && byte == SGM_RESET) {
		led_chip_reset(panel, now);
		board->led.ready_at = now + SGM_RESET_NS;
	}
	panel->count[COUNT_LIGHT_CHANGES] += was_lit != sim_board_lit(panel);
}

static bool led_chip_answers(struct sim_panel *panel, bool reading)
{
	bool refused = reading && panel->board.rgb_address != SGM31323;

	panel->count[RULE_READ] += refused;

	return !refused;
}

static u8 led_chip_read(struct sim_panel *panel, s64 now)
{
	return panel->board.led.reg[panel->board.led.pointer % SIM_LED_REGISTERS];
}

const struct sim_target sim_led_chip = {
	.reset = led_chip_reset,
	.answers = led_chip_answers,
	.write = led_chip_write,
	.read = led_chip_read,
};

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_MODULE_H
#define LCDCTL_MODULE_H

#include "emulator/hd44780.h"

#define MODULE_DATA_LINES	4
#define MCP23008_REGISTERS	11

/* A backpack's wiring. Each line is the bit of its pin, or 0 if it is not connected. */
struct module_wiring {
	/* Otherwise the expander is a PCF8574. */
	bool is_mcp23008;
	u8 rs, rw, light;
	u8 enable[LCD44780_MAX_CHIPS];
	u8 data[MODULE_DATA_LINES];
	/* The pins whose lines are active low. */
	u8 inverted;
};

/* A display module with a backpack, as a program on the I2C bus sees it. */
struct module {
	struct module_wiring wiring;
	struct hd44780 chips[LCD44780_MAX_CHIPS];
	/* The levels that the expander puts on its pins. */
	u8 pins;
	/* An MCP23008's registers, and the number of the one that is used next. */
	u8 registers[MCP23008_REGISTERS], pointer;
	/* The program has pulsed E at least once. */
	bool pulsed;
	/* If not NULL, this is called just before a clear takes text away. */
	void (*before_clear)(void);
};

void module_init(struct module *module, const struct module_wiring *wiring, bool lit);
void module_write(struct module *module, const u8 *bytes, size_t count);
void module_read(struct module *module, u8 *bytes, size_t count);
bool module_is_lit(const struct module *module);

#endif /* LCDCTL_MODULE_H */

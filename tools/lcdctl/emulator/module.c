// SPDX-License-Identifier: GPL-2.0-only
/*
 * A backpack: from I2C messages to its expander's pins, and on to the controllers.
 */

#include "emulator/module.h"

/* The MCP23008's registers that matter here, from Microchip's datasheet. */
enum { IODIR = 0, IPOL = 1, IOCON = 5, GPPU = 6, GPIO = 9, OLAT = 10 };
/* With this bit of IOCON, the register pointer does not move on. */
#define IOCON_SEQOP	BIT(5)

/* Every line starts inactive, but for the backlight if it is @lit. */
void module_init(struct module *module, const struct module_wiring *wiring, bool lit)
{
	unsigned int i;

	*module = (struct module){
		.wiring = *wiring,
		.pins = (lit ? wiring->light : 0) ^ wiring->inverted,
	};
	module->registers[OLAT] = module->pins;
	for (i = 0; i < LCD44780_MAX_CHIPS; i++)
		hd44780_init(&module->chips[i]);
}

static bool is_active(const struct module *module, u8 line)
{
	return (module->pins ^ module->wiring.inverted) & line;
}

bool module_is_lit(const struct module *module)
{
	return !module->wiring.light || is_active(module, module->wiring.light);
}

/* The controller takes the levels from just before E falls. */
static void end_pulse(struct module *module, struct hd44780 *chip)
{
	bool rs = is_active(module, module->wiring.rs);
	unsigned int i;
	u8 nibble = 0;

	for (i = 0; i < MODULE_DATA_LINES; i++)
		nibble |= is_active(module, module->wiring.data[i]) << i;

	module->pulsed = true;
	if (is_active(module, module->wiring.rw)) {
		hd44780_end_read(chip, rs);
		return;
	}
	if (module->before_clear && hd44780_would_clear(chip, rs, nibble))
		module->before_clear();
	hd44780_write(chip, rs, nibble);
}

static void set_pins(struct module *module, u8 pins)
{
	unsigned int i;

	for (i = 0; i < LCD44780_MAX_CHIPS; i++)
		if (is_active(module, module->wiring.enable[i] & (module->pins ^ pins)))
			end_pulse(module, &module->chips[i]);
	module->pins = pins;
}

/* During a read cycle, the controller pulls down the data pins that the expander left high. */
static u8 sense_pins(const struct module *module)
{
	const struct module_wiring *wiring = &module->wiring;
	u8 nibble, pins = module->pins;
	unsigned int i;

	if (!is_active(module, wiring->rw) || !is_active(module, wiring->enable[0]))
		return pins;

	nibble = hd44780_output(module->chips, is_active(module, wiring->rs));
	for (i = 0; i < MODULE_DATA_LINES; i++)
		if (!(nibble & BIT(i)))
			pins &= ~wiring->data[i];

	return pins;
}

static u8 next_register(struct module *module)
{
	u8 number = module->pointer;

	if (!(module->registers[IOCON] & IOCON_SEQOP))
		module->pointer = number >= OLAT ? 0 : number + 1;

	return number;
}

static void write_register(struct module *module, u8 byte)
{
	u8 *registers = module->registers, number = next_register(module);

	if (number < MCP23008_REGISTERS)
		registers[number == GPIO ? OLAT : number] = byte;
	/* A pin that is an input counts as low, unless its pull-up is on. */
	set_pins(module, (registers[OLAT] & ~registers[IODIR]) |
			 (registers[GPPU] & registers[IODIR]));
}

static u8 read_register(struct module *module)
{
	u8 *registers = module->registers, number = next_register(module);

	if (number == GPIO)
		return sense_pins(module) ^ (registers[IPOL] & registers[IODIR]);

	return number < MCP23008_REGISTERS ? registers[number] : 0;
}

/* One I2C message to the backpack. */
void module_write(struct module *module, const u8 *bytes, size_t count)
{
	size_t i;

	for (i = 0; i < count; i++) {
		if (!module->wiring.is_mcp23008)
			set_pins(module, bytes[i]);
		else if (i)
			write_register(module, bytes[i]);
		else
			module->pointer = bytes[i];
	}
}

/* One I2C message from the backpack. */
void module_read(struct module *module, u8 *bytes, size_t count)
{
	while (count--)
		*bytes++ = module->wiring.is_mcp23008 ? read_register(module) : sense_pins(module);
}

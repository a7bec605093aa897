// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: bcm2835-glass COLUMNS RS E[,E2] DATA,... < TRACE
 *
 * Follow QEMU's memory_region_ops_write trace of a Raspberry Pi 3, and print what
 * a module on those GPIOs would show, then the GPIOs that are high outputs and
 * those in ALT0. Written from the datasheets, with nothing from the driver. The
 * trace has no times, so this checks the order of things only.
 */

#include <err.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define GPFSEL0		0x3f200000
#define GPSET0		0x3f20001c
#define GPCLR0		0x3f200028
#define FSEL_OUTPUT	1
#define FSEL_ALT0	4
#define HEADER_GPIOS	28

struct controller {
	char ram[128];
	unsigned int address, high_nibble;
	bool narrow, half, two_lines, on, in_cgram;
};

static struct controller controllers[2];
static int rs, enables[2], data[8], enable_count, data_count;
static unsigned int fsel[HEADER_GPIOS / 10 + 1], latch;

static unsigned int function(int gpio)
{
	return fsel[gpio / 10] >> (gpio % 10 * 3) & 7;
}

static bool level(int gpio)
{
	return function(gpio) == FSEL_OUTPUT && (latch >> gpio & 1);
}

static void store(struct controller *lcd, unsigned int byte)
{
	if (lcd->in_cgram)
		return;

	lcd->ram[lcd->address++] = byte;
	if (lcd->address == (lcd->two_lines ? 0x68 : 0x50))
		lcd->address = 0;
	else if (lcd->two_lines && lcd->address == 0x28)
		lcd->address = 0x40;
	lcd->address %= sizeof(lcd->ram);
}

static void execute(struct controller *lcd, unsigned int byte)
{
	if (byte >= 0x40) {
		lcd->in_cgram = byte < 0x80;
		lcd->address = byte & 0x7f;
	} else if (byte >= 0x20) {
		lcd->narrow = !(byte & 0x10);
		lcd->two_lines = byte & 0x08;
	} else if (byte >= 0x10 || (byte >= 0x04 && byte < 0x08 && byte != 0x06)) {
		errx(1, "instruction 0x%02x shifts, which is not modelled", byte);
	} else if (byte >= 0x08) {
		lcd->on = byte & 0x04;
	} else if (byte && byte < 0x04) {
		if (byte == 0x01)
			memset(lcd->ram, ' ', sizeof(lcd->ram));
		lcd->in_cgram = false;
		lcd->address = 0;
	}
}

static void enable_fell(struct controller *lcd)
{
	unsigned int byte = 0;
	int i;

	for (i = 0; i < data_count; i++)
		byte |= level(data[i]) << (8 - data_count + i);

	if (lcd->narrow) {
		lcd->half = !lcd->half;
		if (lcd->half) {
			lcd->high_nibble = byte & 0xf0;
			return;
		}
		byte = lcd->high_nibble | byte >> 4;
	}

	if (level(rs))
		store(lcd, byte);
	else
		execute(lcd, byte);
}

static void write_register(unsigned long address, unsigned int value)
{
	bool was_high[2], old_rs = level(rs);
	int i;

	for (i = 0; i < enable_count; i++)
		was_high[i] = level(enables[i]);

	if (address == GPSET0)
		latch |= value;
	else if (address == GPCLR0)
		latch &= ~value;
	else if (address >= GPFSEL0 && address < GPFSEL0 + sizeof(fsel))
		fsel[(address - GPFSEL0) / 4] = value;

	for (i = 0; i < enable_count; i++) {
		if (level(rs) != old_rs && (was_high[i] || level(enables[i])))
			errx(1, "RS changed while E was high");
		if (was_high[i] && !level(enables[i]))
			enable_fell(&controllers[i]);
	}
}

static int parse_gpios(char *list, int *gpios, int room)
{
	int count;

	for (count = 0; list; count++) {
		unsigned int gpio = atoi(strsep(&list, ","));

		if (count == room || gpio >= HEADER_GPIOS)
			errx(2, "too many GPIOs, or one that is not on the header");
		gpios[count] = gpio;
	}

	return count;
}

int main(int argc, char **argv)
{
	char line[256], *address, *value;
	int columns, i;

	if (argc != 5)
		errx(2, "usage: bcm2835-glass COLUMNS RS E[,E2] DATA,... < TRACE");
	columns = atoi(argv[1]);
	if (columns < 1 || columns > 40)
		errx(2, "a row has 1 to 40 columns");
	parse_gpios(argv[2], &rs, 1);
	enable_count = parse_gpios(argv[3], enables, 2);
	data_count = parse_gpios(argv[4], data, 8);
	for (i = 0; i < enable_count; i++)
		memset(controllers[i].ram, '?', sizeof(controllers[i].ram));

	while (fgets(line, sizeof(line), stdin)) {
		address = strstr(line, " addr ");
		value = strstr(line, " value ");
		if (address && value)
			write_register(strtoul(address + 6, NULL, 0),
				       strtoul(value + 7, NULL, 0));
	}

	for (i = 0; i < 2 * enable_count; i++) {
		struct controller *lcd = &controllers[i / 2];
		bool shown = lcd->on && (lcd->two_lines || i % 2 == 0);

		printf("|%.*s|\n", columns, shown ? lcd->ram + i % 2 * 0x40 : "(off)");
	}

	printf("outputs:");
	for (i = 0; i < HEADER_GPIOS; i++)
		if (function(i) == FSEL_OUTPUT)
			printf(" %d", i);
	printf("\nhigh:");
	for (i = 0; i < HEADER_GPIOS; i++)
		if (level(i))
			printf(" %d", i);
	printf("\nALT0:");
	for (i = 0; i < HEADER_GPIOS; i++)
		if (function(i) == FSEL_ALT0)
			printf(" %d", i);
	printf("\n");

	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: backpack-client DEVICE ADDRESS WORD...
 *
 * A program that drives an I2C backpack itself, and knows nothing of the driver. It prints
 * what it reads. It needs only the C library, so that it can be built in several ways.
 *
 *   common, mjkdz, adafruit   the backpack's wiring; the first is the default
 *   first, second             which controller of a 40x4 to use
 *   form=N                    the call that sends each nibble, from &enum form
 *   force                     choose the address with I2C_SLAVE_FORCE
 *   init                      initialise by instruction, and clear
 *   c=HH, d=HH, n=H           an instruction, a data byte, half an instruction
 *   t=TEXT                    text
 *   light=0, light=1          switch the backlight
 *   status, read              read the busy flag and address, or a byte of RAM
 *   random=SEED               a random stream of all of those
 *   wait                      print "waiting", and wait for a line or the end of the input
 */

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#define RANDOM_STEPS	60
#define MCP23008_IODIR	0x00
#define MCP23008_GPIO	0x09

enum form {
	WRITE, RDWR, BYTE, BYTE_DATA, WORD_DATA, BLOCK_DATA, I2C_BLOCK, I2C_BLOCK_BROKEN, PROC_CALL,
	BLOCK_PROC_CALL, READ_BYTE_DATA, READ_WORD_DATA, READ_I2C_BLOCK, FORMS
};

/* Each line is the bit of its pin, but for DB4 to DB7, which start at pin @data. */
static const struct board {
	const char *name;
	__u8 rs, rw, enable, lit, dark, data;
	bool has_registers;
} boards[] = {
	{ "common", 0x01, 0x02, 0x04, 0x08, 0, 4 },
	{ "mjkdz", 0x40, 0x20, 0x10, 0, 0x80, 0 },
	{ "adafruit", 0x02, 0, 0x04, 0x80, 0, 3, true },
}, *board = boards;

static int bus;
static unsigned int address, seed, checksum;
static enum form form;
static bool lit = true, second;

static unsigned int below(unsigned int limit)
{
	seed = seed * 1103515245 + 12345;

	return (seed >> 16) % limit;
}

static void note(unsigned int value)
{
	checksum = checksum * 31 + value;
}

static union i2c_smbus_data smbus(__u8 direction, __u8 command, __u32 size,
				  union i2c_smbus_data data)
{
	struct i2c_smbus_ioctl_data call = { direction, command, size, &data };

	/* A PCF8574 answers a block call with its pins, which may be too large for a length. */
	if (ioctl(bus, I2C_SMBUS, &call) && !(size == I2C_SMBUS_BLOCK_PROC_CALL && errno == EPROTO))
		err(1, "SMBus call %u", size);

	return data;
}

static void smbus_write(__u8 command, __u32 size, union i2c_smbus_data data)
{
	smbus(I2C_SMBUS_WRITE, command, size, data);
}

/* The forms that put one byte on the pins. A read does so with its command. */
static void set_pins(__u8 pins)
{
	const union i2c_smbus_data two = { .block = { 2 } };

	if (board->has_registers)
		smbus_write(MCP23008_GPIO, I2C_SMBUS_BYTE_DATA, (union i2c_smbus_data){ pins });
	else if (form == READ_BYTE_DATA)
		note(smbus(I2C_SMBUS_READ, pins, I2C_SMBUS_BYTE_DATA, two).byte);
	else if (form == READ_WORD_DATA)
		note(smbus(I2C_SMBUS_READ, pins, I2C_SMBUS_WORD_DATA, two).word);
	else if (form == READ_I2C_BLOCK)
		note(smbus(I2C_SMBUS_READ, pins, I2C_SMBUS_I2C_BLOCK_DATA, two).block[2]);
	else
		smbus_write(pins, I2C_SMBUS_BYTE, two);
}

/* Put @low, @high and @low on the pins. */
static void pulse(__u8 low, __u8 high)
{
	__u8 bytes[] = { low, high, low, 0 };
	struct i2c_msg messages[] = {
		{ address, 0, 2, bytes }, { address, I2C_M_RD, 1, bytes + 3 },
		{ address, 0, 1, bytes + 2 },
	};
	struct i2c_rdwr_ioctl_data combined = { messages, 3 };
	const union i2c_smbus_data word = { .word = low << 8 | high };
	const union i2c_smbus_data block = { .block = { 3, low, high, low } };

	switch (board->has_registers ? BYTE : form) {
	case WRITE:
		if (write(bus, bytes, 3) != 3)
			err(1, "write");
		break;
	case RDWR:
		if (ioctl(bus, I2C_RDWR, &combined) != 3)
			err(1, "I2C_RDWR");
		note(bytes[3]);
		break;
	case BYTE_DATA:
		smbus_write(low, I2C_SMBUS_BYTE_DATA, (union i2c_smbus_data){ high });
		set_pins(low);
		break;
	case WORD_DATA:
		smbus_write(low, I2C_SMBUS_WORD_DATA, word);
		break;
	case PROC_CALL:
		note(smbus(I2C_SMBUS_WRITE, low, I2C_SMBUS_PROC_CALL, word).word);
		break;
	case BLOCK_DATA:
		smbus_write(low, I2C_SMBUS_BLOCK_DATA, block);
		break;
	case BLOCK_PROC_CALL:
		smbus_write(low, I2C_SMBUS_BLOCK_PROC_CALL, block);
		break;
	case I2C_BLOCK:
		smbus_write(low, I2C_SMBUS_I2C_BLOCK_DATA, block);
		break;
	case I2C_BLOCK_BROKEN:
		smbus_write(low, I2C_SMBUS_I2C_BLOCK_BROKEN, block);
		break;
	default:
		set_pins(low);
		set_pins(high);
		set_pins(low);
	}
}

static __u8 pins_for(bool rs, unsigned int nibble)
{
	return (rs ? board->rs : 0) | nibble << board->data | (lit ? board->lit : board->dark);
}

/* Any nibble may complete a clear or a step of initialisation, so wait that long. */
static void send_nibble(bool rs, unsigned int nibble)
{
	__u8 pins = pins_for(rs, nibble);

	pulse(pins, pins | (second ? board->rw : board->enable));
	usleep(rs ? 100 : 4500);
}

static void send_byte(bool rs, __u8 byte)
{
	send_nibble(rs, byte >> 4);
	send_nibble(rs, byte & 15);
}

static __u8 read_byte(bool rs)
{
	__u8 port, byte = 0, pins = pins_for(rs, 15) | board->rw;
	const union i2c_smbus_data none = { };
	int half;

	for (half = 0; half < 2; half++) {
		set_pins(pins);
		set_pins(pins | board->enable);
		if (form != WRITE)
			port = smbus(I2C_SMBUS_READ, 0, I2C_SMBUS_BYTE, none).byte;
		else if (read(bus, &port, 1) != 1)
			err(1, "read");
		set_pins(pins);
		byte = byte << 4 | (port >> board->data & 15);
	}
	usleep(100);

	return byte;
}

/* From any state to 4-bit mode with two lines. */
static void synchronise(void)
{
	send_nibble(false, 3);
	send_nibble(false, 3);
	send_nibble(false, 3);
	send_nibble(false, 2);
	send_byte(false, 0x28);
}

static void init(void)
{
	if (board->has_registers)
		smbus_write(MCP23008_IODIR, I2C_SMBUS_BYTE_DATA, (union i2c_smbus_data){ 0 });
	synchronise();
	send_byte(false, 0x0c);
	send_byte(false, 0x01);
	send_byte(false, 0x06);
}

static void switch_light(bool on)
{
	lit = on;
	set_pins(pins_for(false, 0));
}

/* An address that exists with one line and with two. */
static void go_anywhere(void)
{
	send_byte(false, 0x80 | (below(2) ? below(0x28) : 0x40 + below(0x10)));
}

static void random_step(bool may_read)
{
	unsigned int count = 1 + below(12);

	switch (below(20)) {
	case 0:
		send_byte(false, below(4) ? 0x02 + below(2) : 0x01);
		break;
	case 1:
		send_byte(false, 0x04 + below(4));
		break;
	case 2:
		send_byte(false, (below(8) ? 0x0c : 0x08) + below(4));
		break;
	case 3 ... 4:
		while (count--)
			send_byte(false, 0x10 + below(16));
		break;
	case 5:
		send_byte(false, below(4) ? 0x28 : 0x20);
		break;
	case 6:
		send_byte(false, 0x40 + below(64));
		while (count--)
			send_byte(true, below(256));
		go_anywhere();
		break;
	case 7:
		switch_light(below(2));
		break;
	case 8:
		/* Lose step with the controller, in mid-byte or in 8-bit mode, and recover. */
		if (below(2))
			send_byte(false, 0x38);
		send_nibble(false, below(2) ? 1 : 4 + below(12));
		synchronise();
		go_anywhere();
		break;
	case 9 ... 10:
		if (!may_read)
			break;
		note(read_byte(false));
		go_anywhere();
		note(read_byte(true));
		break;
	case 11 ... 13:
		go_anywhere();
		break;
	default:
		while (count--)
			send_byte(true, below(4) ? below(256) : below(16));
	}
}

static void random_stream(unsigned int first_seed, bool has_two_chips)
{
	int i;

	seed = first_seed;
	/* A real controller's glyphs start as noise. */
	send_byte(false, 0x40);
	for (i = 0; i < 64; i++)
		send_byte(true, below(32));
	send_byte(false, 0x80);

	for (i = 0; i < RANDOM_STEPS; i++) {
		/* The length of a block is on the pins too, and suits only the common wiring. */
		form = board == boards && !has_two_chips ? below(FORMS) : below(BLOCK_DATA);
		random_step(board->rw && !has_two_chips);
	}
}

static void obey(const char *word)
{
	const char *value = strchrnul(word, '=');
	unsigned int i;

	value += !!*value;
	for (i = 0; i < 3 && strcmp(word, boards[i].name); i++)
		;

	if (i < 3)
		board = &boards[i];
	else if (!strcmp(word, "first") || !strcmp(word, "second"))
		second = *word == 's';
	else if (!strncmp(word, "form=", 5))
		form = atoi(value);
	else if (!strcmp(word, "init"))
		init();
	else if (!strncmp(word, "c=", 2) || !strncmp(word, "d=", 2))
		send_byte(*word == 'd', strtoul(value, NULL, 16));
	else if (!strncmp(word, "n=", 2))
		send_nibble(false, strtoul(value, NULL, 16));
	else if (!strncmp(word, "t=", 2))
		while (*value)
			send_byte(true, *value++);
	else if (!strncmp(word, "light=", 6))
		switch_light(atoi(value));
	else if (!strcmp(word, "status") || !strcmp(word, "read"))
		printf("%s %02x\n", word, read_byte(*word == 'r'));
	else if (!strncmp(word, "random=", 7))
		random_stream(atoi(value), second);
	else if (!strcmp(word, "wait") && puts("waiting") && !fflush(stdout))
		getchar();
	else if (strcmp(word, "force"))
		errx(2, "no word '%s'", word);
}

int main(int argc, char **argv)
{
	int i;

	if (argc < 4)
		errx(2, "usage: backpack-client DEVICE ADDRESS WORD...");

	address = strtoul(argv[2], NULL, 16);
	bus = open(argv[1], O_RDWR);
	if (bus < 0 || ioctl(bus, strcmp(argv[3], "force") ? I2C_SLAVE : I2C_SLAVE_FORCE, address))
		err(1, "%s", argv[1]);
	for (i = 3; i < argc; i++)
		obey(argv[i]);
	if (checksum)
		printf("checksum %08x\n", checksum);

	return 0;
}

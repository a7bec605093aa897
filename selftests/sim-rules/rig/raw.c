// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <fcntl.h>
#include <glob.h>
#include <linux/i2c-dev.h>
#include <linux/spi/spidev.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "raw.h"
#include "rig.h"

#define MOST_BYTES	64

static int i2c_fd = -1, spi_fd = -1;

static size_t from_hex(const char *hex, unsigned char *bytes)
{
	size_t count = 0;
	char *end;

	for (; *hex; hex = end) {
		if (count == MOST_BYTES)
			die("too many bytes");
		bytes[count++] = strtoul(hex, &end, 16);
		if (end == hex)
			die("not hex: %s", hex);
	}

	return count;
}

void i2c_open(const char *adapter, int address)
{
	const char *wanted = str("panel0 %s\n", adapter);
	int number = 0;

	while (strcmp(wanted, get(str("/sys/bus/i2c/devices/i2c-%d/name", number))))
		number++;

	if (i2c_fd >= 0)
		close(i2c_fd);
	i2c_fd = open(str("/dev/i2c-%d", number), O_RDWR);
	if (ioctl(i2c_fd, I2C_SLAVE, address))
		die("opening %s: %m", adapter);
}

int i2c_try(const char *hex)
{
	unsigned char bytes[MOST_BYTES];

	return write(i2c_fd, bytes, from_hex(hex, bytes)) < 0 ? errno : 0;
}

void i2c_send(const char *hex)
{
	int error = i2c_try(hex);

	if (error)
		die("sending %s: %s", hex, strerror(error));
}

int i2c_receive(void)
{
	unsigned char byte;

	return read(i2c_fd, &byte, 1) < 0 ? -errno : byte;
}

void spi_open(int chip_select, int hz)
{
	glob_t nodes;

	if (spi_fd >= 0)
		close(spi_fd);
	rig_reset();
	/* spidev refuses its own name in a device tree, so this borrows one that it knows. */
	overlay_push(str("&spi { raw@%d { compatible = \"rohm,dh2228fv\"; reg = <%d>; %s }; };",
			 chip_select, chip_select, str("spi-max-frequency = <%d>;", hz)));
	if (glob("/dev/spidev*", 0, NULL, &nodes))
		die("spidev did not appear");
	spi_fd = open(nodes.gl_pathv[0], O_RDWR);
	globfree(&nodes);
}

int spi_send(const char *hex)
{
	unsigned char out[MOST_BYTES], in[MOST_BYTES];
	struct spi_ioc_transfer transfer = {
		.tx_buf = (unsigned long)out, .rx_buf = (unsigned long)in,
		.len = from_hex(hex, out),
	};

	if (ioctl(spi_fd, SPI_IOC_MESSAGE(1), &transfer) < 0)
		die("sending %s: %m", hex);

	return in[transfer.len - 1];
}

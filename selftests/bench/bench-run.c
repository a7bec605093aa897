// SPDX-License-Identifier: GPL-2.0-only
/*
 * A program that redraws a 20x4 with one cell changed: on the bare backpack, and through
 * lcdctl run. It needs the exact clock. Documentation/performance.rst has the method.
 */

#include <fcntl.h>
#include <linux/i2c-dev.h>
#include <linux/i2c.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "../emulation/rig/bare.h"
#include "../lcdctl/rig/child.h"

#define FRAMES	9
#define COLS	20
#define ROWS	4

/* The common backpack's pins. */
enum { RS = 0x01, ENABLE = 0x04, LIGHT = 0x08 };

/* The worst of the frames. */
struct result {
	double bus_ms, frame_ms;
};

static int bus;

static char letter(int x, int y, int frame)
{
	return 'A' + (x + y + (x == 5 && y == 1 ? frame : 0)) % 26;
}

/* The calls and the pauses are those of I2C_LCD_driver.py, the driver most often copied. */
static void set_pins(int pins, int pause_us)
{
	struct i2c_smbus_ioctl_data call = { I2C_SMBUS_WRITE, pins | LIGHT, I2C_SMBUS_BYTE };

	if (ioctl(bus, I2C_SLAVE, 0x27) || ioctl(bus, I2C_SMBUS, &call))
		die("writing to the backpack: %m");
	usleep(100 + pause_us);
}

static void send_byte(int byte, int rs)
{
	int half, pins;

	for (half = 0; half < 2; half++) {
		pins = (byte << 4 * half & 0xf0) | rs;
		set_pins(pins, 0);
		set_pins(pins | ENABLE, 500);
		set_pins(pins, 100);
	}
}

static void draw(int frame, bool clears)
{
	static const int starts[ROWS] = { 0x80, 0xc0, 0x94, 0xd4 };
	int x, y;

	/* That driver does not wait for a clear, and may lose the next instruction. */
	if (clears) {
		send_byte(0x01, 0);
		usleep(2000);
	}
	for (y = 0; y < ROWS; y++) {
		send_byte(starts[y], 0);
		for (x = 0; x < COLS; x++)
			send_byte(letter(x, y, frame), RS);
	}
}

/* Draw a frame for each byte of input. */
static int be_client(bool clears)
{
	static const int init[] = { 0x03, 0x03, 0x03, 0x02, 0x28, 0x0c, 0x01, 0x06 };
	int i;

	bus = open(str("/dev/i2c-%s", getenv("BUS")), O_RDWR);
	for (i = 0; i < COUNT(init); i++) {
		send_byte(init[i], 0);
		usleep(5000);
	}
	for (i = 0; getchar() != EOF; i++) {
		draw(i, clears);
		printf("\ndrawn");
		fflush(stdout);
	}

	return 0;
}

static void check_glass(int frame)
{
	struct glass glass;
	int x, y;

	look(&glass);
	for (y = 0; y < ROWS; y++)
		for (x = 0; x < COLS; x++)
			if (glass.code[y][x] != letter(x, y, frame))
				die("frame %d shows \"%s\"", frame, glass_text());
}

static struct result measure(const char *command)
{
	struct result result = { };
	double ms;
	int frame;

	start(command);
	for (frame = 0; frame <= FRAMES; frame++) {
		long long began, ended;

		sim("zero");
		began = now_ns();
		type("\n");
		if (!await("drawn"))
			die("the client has failed: %s", child.output);
		ended = now_ns();
		sleep_ms(500);
		check_glass(frame);
		if (!frame)
			continue;

		/* This is exact for the client's own transfers, and the most for the driver's. */
		ms = count("transfers") * count("longest_transfer_ns") / 1e6;
		result.bus_ms = ms > result.bus_ms ? ms : result.bus_ms;
		ms = ((count("last_ns") > ended ? count("last_ns") : ended) - began) / 1e6;
		result.frame_ms = ms > result.frame_ms ? ms : result.frame_ms;
	}
	if (!ends(DONE, ""))
		die("the client has failed");

	return result;
}

/* Return whether @through is at most @percent of @bare. */
static bool row(const char *work, double bare, double through, int percent)
{
	bool met = through * 100 <= bare * percent;

	printf("%-38s %7.2f ms %16s %9s  %d%%%s\n", work, bare,
	       str("%.2f ms, %.*f%%", through, through < bare / 10, through / bare * 100), "",
	       percent, met ? "" : "  MISSED");

	return met;
}

static bool compare(const char *style, const char *work)
{
	struct result bare, through;
	bool met;

	unbind_display();
	bare = measure(str("bench-run %s", style));
	bind_display();
	set("refresh_ms", "0");
	through = measure(str("lcdctl run bench-run %s", style));

	met = row(str("%s: time on the bus", work), bare.bus_ms, through.bus_ms, 10);

	return row(str("%s: until shown", work), bare.frame_ms, through.frame_ms, 100) && met;
}

int main(int argc, char **argv)
{
	bool met;

	if (argc > 1)
		return be_client(!strcmp(argv[1], "clears"));

	up_for_scripts(&backpack_20x4);
	printf("%-38s %10s %16s %9s  %s\n", "A script's 20x4, one cell changed", "By itself",
	       "lcdctl run", "", "Target");
	met = compare("overwrites", "redraw");

	return !(compare("clears", "clear and redraw") && met);
}

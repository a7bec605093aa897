// SPDX-License-Identifier: GPL-2.0-only
/*
 * Describing a display in the device tree, and taking it away again.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "boards.h"
#include "rig.h"

void rig_reset(void)
{
	int error;

	while (!(error = try_put(SIM_DIR "/overlay", "pop")))
		;
	if (error != ENOENT)
		die("removing an overlay: %s", strerror(error));
	forget_log();
}

void overlay_push(const char *source)
{
	FILE *dtc = popen("dtc -q -o /tmp/overlay.dtbo", "w");
	static char blob[TEXT_SIZE];
	int error, fd;

	fprintf(dtc, "/dts-v1/; /plugin/; %s", source);
	if (pclose(dtc))
		die("dtc refused: %s", source);

	fd = open("/tmp/overlay.dtbo", O_RDONLY);
	error = try_write(SIM_DIR "/overlay", blob, read(fd, blob, sizeof(blob)));
	close(fd);
	if (error)
		die("applying an overlay: %s", strerror(error));
}

void overlay_pop(void)
{
	put(SIM_DIR "/overlay", "pop");
}

static const char *gpio_list(const struct wiring *wiring, const char *name, int first, int count)
{
	const char *chip = wiring->expander ? "expander" : wiring->panel ? "panel1" : "panel0";
	char *text = spare_text(), *at = text;
	int i;

	at += sprintf(at, "%s-gpios = <", name);
	for (i = 0; i < count; i++)
		at += sprintf(at, "&%s %d %d ", chip, first + i, wiring->flags);
	sprintf(at, ">;");

	return text;
}

static const char *gpios(const struct wiring *wiring)
{
	/* RS, RW, E and the backlight are in that order on both. */
	int rs = wiring->expander ? 0 : 8, light = wiring->expander ? 3 : 12;

	return str("%s %s %s %s %s",
		   gpio_list(wiring, "data", wiring->eight_bit ? 0 : 4, wiring->eight_bit ? 8 : 4),
		   gpio_list(wiring, "rs", rs, 1),
		   wiring->no_rw ? "" : gpio_list(wiring, "rw", rs + 1, 1),
		   gpio_list(wiring, "enable", rs + 2, 1 + wiring->two_chips),
		   wiring->no_light ? "" : gpio_list(wiring, "backlight", light, 1));
}

static bool is_module(const struct wiring *wiring, const char *name)
{
	return wiring->module && !strcmp(wiring->module, name);
}

static const char *compatible(const struct wiring *wiring)
{
	static const char * const own[] = {
		"icore,aip31068", "sitronix,st7032", "sitronix,st7036", "winstar,ws0010",
	};
	size_t i;

	if (wiring->compatible)
		return wiring->compatible;
	if (wiring->backpack)
		return "hit,hd44780-pcf8574";
	for (i = 0; i < COUNT(own); i++)
		if (is_module(wiring, strchr(own[i], ',') + 1))
			return own[i];

	return "hit,hd44780";
}

/* A backpack has a 40x4's second E on P1, unless the test says where. */
static bool enable2_on_p1(const struct wiring *wiring)
{
	return wiring->backpack && wiring->two_chips &&
	       !strstr(wiring->properties ?: "", "hit,enable2-pin");
}

static void set_up_bench(const struct wiring *wiring, int cols, int rows)
{
	bool on_a_board = wiring->expander || wiring->backpack || wiring->i2c;

	panel_control(wiring->panel,
		      str("%s; cols %d; rows %d; chips %d; data_lines %d; %s; %s; %s; %s; %s; zero",
			  wiring->module ?: "nhd-0216k1z", cols, rows, 1 + wiring->two_chips,
			  wiring->eight_bit || wiring->i2c ? 8 : 4, board_commands(wiring),
			  enable2_on_p1(wiring) ? "enable2 1" : "", wiring->sim ?: "",
			  on_a_board ? "plug" : "", wiring->powered ?: ""));
}

void wire(const struct wiring *wiring)
{
	bool oled_backpack = wiring->backpack && is_module(wiring, "ws0010") && !wiring->compatible;
	int address = wiring->backpack ? 0x27 : is_module(wiring, "st7036") ? 0x3c : 0x3e;
	int cols = wiring->cols ?: 16, rows = wiring->rows ?: 2;
	const char *size, *properties, *i2c = "", *root = "";

	set_up_bench(wiring, cols, rows);

	size = str("display-width-chars = <%d>; display-height-chars = <%d>;", cols, rows);
	properties = str("compatible = \"%s\"; %s %s %s %s", compatible(wiring), size,
			 enable2_on_p1(wiring) ? "hit,enable2-pin = <1>;" : "",
			 oled_backpack ? "hit,controller = \"ws0010\";" : "",
			 wiring->properties ?: "");
	if (wiring->backpack || wiring->i2c)
		i2c = str("&%s { lcd@%x { reg = <%d>; %s }; };", wiring->backpack ?: wiring->i2c,
			  address, address, properties);
	else
		root = str("%s { %s %s };", wiring->panel ? "display1" : "auxdisplay",
			   wiring->board ? board_gpios(wiring) : gpios(wiring), properties);

	overlay_push(str("%s %s &{/} { %s %s };", board_fragments(wiring), i2c, wiring->nodes ?: "",
			 root));
}

void rig_up(const struct wiring *wiring)
{
	int tries;

	rig_reset();
	wire(wiring);
	for (tries = 0; !exists(attr_path(0, "sync")); tries++) {
		if (tries == 500) {
			sh("dmesg | sed 's/^/# /'");
			die("the display did not appear");
		}
		sleep_ms(10);
	}
	settle();
	if (panel_count(wiring->panel, "broken") && broken())
		die("initialisation broke a rule");

	/* charlcd remembers modes, and half an escape code, from the last display. */
	if (exists("/dev/lcd"))
		devlcd("\n" L("I") L("c") L("b"));
	set("refresh_ms", "0");
	settle();
	if (broken())
		die("reinitialisation broke a rule");
	sim("zero");
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What the guest's programs share: wiring a display to a simulated panel, using
 * it as a program would, and looking at the panel. Whatever cannot be done ends
 * the process with a message, which fails the test, unless it returns an errno.
 */
#ifndef RIG_H
#define RIG_H

#include <stdbool.h>
#include <stddef.h>

#define SIM_DIR		"/sys/kernel/debug/lcd44780-sim"
#define DRIVER_DIR	"/sys/bus/platform/drivers/lcd44780"

#define TEXT_SIZE	8192
#define COUNT(array)	(sizeof(array) / sizeof((array)[0]))

/* One of charlcd's codes. */
#define L(code)		"\033[L" code
#define CSI		"\033["

/* A display and its wiring. All zeros is a 16x2 NHD-0216K1Z on 4 GPIO data lines. */
struct wiring {
	int panel;
	const char *module;
	/* More commands for the simulator, before the display is described. */
	const char *sim;
	/* And more, once its board has power. */
	const char *powered;
	/* By default the module's own, if it has one; or an HD44780's. */
	const char *compatible;
	int cols, rows;
	bool eight_bit;
	bool two_chips;
	bool no_rw;
	bool no_light;
	/* The GPIO flags of every line. */
	int flags;
	/* The label of an I2C adapter: through gpio-pcf857x, or by our own bus. */
	const char *expander;
	const char *backpack;
	/* The same, for a module that speaks I2C itself. */
	const char *i2c;
	/* Not a PCF8574 at @expander: "mcp23008" or "plate"; or on "spi", "74hc595" or "piface". */
	const char *board;
	/* The LEDs red:backlight, green:backlight and blue:backlight: a plate's, or a PCA9633's. */
	bool rgb;
	/* The board's buttons, polled. The one on pin N is BTN_0 + N. */
	bool keys;
	/* More properties for the display, and more nodes for the root. */
	const char *properties;
	const char *nodes;
};

/* What a panel shows. */
struct glass {
	int cols, rows;
	unsigned char code[4][80];
	unsigned char cgram[2][64];
	int chips;
	int cursors, cursor_x, cursor_y, underline, blink;
	int display, two_lines, large_font, light;
};

void die(const char *format, ...);
/* TEXT_SIZE bytes, empty or formatted, that last for the next 31 calls of either. */
char *spare_text(void);
const char *str(const char *format, ...);
void sh(const char *command);
void sleep_ms(unsigned int ms);
long long now_ns(void);
long long own_cpu_ns(void);
/* Every other task's, so that the work done for a writer counts wherever it is done. */
long long others_cpu_ns(void);
unsigned int random_below(unsigned int *seed, unsigned int limit);

/* One write() to a file; the try_ forms return 0 or an errno. */
int try_write(const char *path, const void *bytes, size_t count);
int try_put(const char *path, const char *text);
void put(const char *path, const char *text);
void put_bytewise(const char *path, const char *text);
const char *get(const char *path);
/* The number after @key in text, or a file, of "key number" lines. */
long long find_key(const char *text, const char *key);
long long get_key(const char *path, const char *key);
bool exists(const char *path);
/* How many messages with @text the kernel has logged since rig_reset(). */
int logged(const char *text);
void forget_log(void);

/* Remove every overlay, and forget the kernel's log. */
void rig_reset(void);
void overlay_push(const char *source);
void overlay_pop(void);
/* Describe a display as /auxdisplay, or on the second panel as /display1. */
void wire(const struct wiring *wiring);
/* From nothing to a blank /dev/lcd0 and /dev/lcd, with the panel's counts at zero. */
void rig_up(const struct wiring *wiring);

/* The attributes of /dev/lcd0; attr_path() is for any display. */
const char *attr_path(int display, const char *name);
int try_set(const char *name, const char *value);
void set(const char *name, const char *value);
const char *attr(const char *name);
long long driver_count(const char *key);
void settle(void);
/* The same, and return glass_text(). */
const char *settled(void);
void refresh(void);
/* Write to /dev/lcd or /dev/lcd0, and wait for the glass. */
void devlcd(const char *text);
void term(const char *text);
/* Run a script in bash, in the folder of the attributes. */
void in_bash(const char *script);
void suspend(void);
/* Until this process ends, run it at nice 10 beside three busy loops. */
void starve(void);

/* The first panel; the panel_ forms are for either. */
void panel_control(int panel, const char *commands);
void sim(const char *commands);
long long panel_count(int panel, const char *key);
long long count(const char *key);
long long state(const char *key);
/* How many rules the first panel saw broken; if any, this lists its counters. */
long long broken(void);
void panel_look(int panel, struct glass *glass);
void look(struct glass *glass);
/* The rows' character codes, without trailing blanks, joined by '|'. Glyph 0 is 8. */
const char *panel_text(int panel);
const char *glass_text(void);
int chip_of(const struct glass *glass, int y);
/* The rows of the glyph in a cell, as hex; or "rom". */
const char *shape(const struct glass *glass, int x, int y);
/* Whether a person would see no difference; if there is one, this prints both. */
bool same_glass(const struct glass *a, const struct glass *b);

#endif /* RIG_H */

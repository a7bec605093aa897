// SPDX-License-Identifier: GPL-2.0-only
/*
 * What lcdctl can be asked to do.
 */

#include <limits.h>

#include "table.h"

const struct command commands[] = {
	{ "setup", run_setup, 0, INT_MAX, "", "[OPTION]...",
	  "start a display; see 'lcdctl setup --help'", NULL },
	{ "list", run_list, 0, 0, "", "", "name the displays",
	  "Each has its size, controller, backlight, contrast and device beside it." },
	{ "print", run_print, 0, INT_MAX, "rCGKWSpBfeE", "[LINE]...",
	  "show each LINE on a row, or else standard input",
	  "Put a line that has blanks in quotes: lcdctl print 'Hello, world' 21.5°C" },
	{ "bar", run_bar, 1, 1, "rLe", "PERCENT", "draw a bar graph in one row",
	  "PERCENT is from 0 to 100. The bar goes in row 0 unless --row names another,\n"
	  "and the other rows stay as they are: lcdctl bar 41 --row 1 --label Disk" },
	{ "clear", run_clear, 0, 0, "", "", "blank the screen",
	  "This also sends the cursor to the top left." },
	{ "show", run_show, 0, 0, "P", "", "draw the screen in the terminal",
	  "A glyph appears as the small number of its slot." },
	{ "glyph", run_glyph, 1, INT_MAX, "", "SLOT [FILE|ROWS|-|none]", "draw, load or release glyphs",
	  "SLOT is 0 to 7, or all. FILE is a drawing in . and #, a program or an image,\n"
	  "and - is standard input. 'none' forgets the glyph. With only SLOT, the glyph\n"
	  "is drawn in the terminal." },
	{ "contrast", run_contrast, 0, 1, "", "[0-100]", "get or set the contrast",
	  "Higher is darker. On most modules only the potentiometer can set it." },
	{ "geometry", run_geometry, 0, 1, "", "[COLSxROWS]", "get or set the size",
	  "Columns come first, as in 20x4. The size lasts until the next boot." },
	{ "display", run_switch, 0, 1, "", "[on|off]", "get or set whether the text is shown",
	  "While the display is off, it keeps its text and its backlight." },
	{ "cursor", run_cursor, 1, 1, "", "on|off|blink", "show or hide the cursor",
	  "'on' is an underline, and 'blink' is a blinking block. The cursor stands\n"
	  "where the next text written to /dev/lcd* will go." },
	{ "backlight", run_switch, 0, 1, "", "[on|off]", "get or switch the backlight",
	  "'lcdctl brightness' sets how bright it is when it is on." },
	{ "brightness", run_brightness, 0, 1, "", "[0-100]", "get or set how bright it is",
	  "This needs a backlight on a PWM pin, or an RGB module that can be dimmed." },
	{ "backlight_timeout_ms", run_period, 0, 1, "", "[MS]",
	  "get or set how long the light stays on",
	  "It is counted in milliseconds from the last change of the text. 0 is for ever." },
	{ "wrap", run_switch, 0, 1, "", "[on|off]", "get or set whether long lines wrap",
	  "This is for text written to /dev/lcd*. 'lcdctl print' has --wrap." },
	{ "scroll_up", run_switch, 0, 1, "", "[on|off]", "get or set whether rows move up",
	  "This is for text written to /dev/lcd*. 'lcdctl print' has --follow." },
	{ "scroll_step_ms", run_period, 0, 1, "", "[MS]", "get or set the pace of marquees",
	  "A long line moves by a column in this many milliseconds. With 0 it is cut off." },
	{ "on_shutdown", run_on_shutdown, 0, 1, "", "[message|keep|off]",
	  "get or set what is shown at power-off",
	  "That is a message, the text as it was, or nothing." },
	{ "serial", run_serial, 1, 1, "", "PATH", "offer the display as a serial port",
	  "PATH becomes a port that speaks Matrix Orbital's protocol, for LCDproc and\n"
	  "lcd4linux. This runs until it is stopped." },
	{ "doctor", run_doctor, 0, 0, "", "", "say why a display is blank",
	  "Run it with sudo. It names each problem, and what to do about it." },
	{ "wiring", run_wiring, 0, 0, "UTR", "", "check each wire, then show a test pattern",
	  "Run it with sudo, and have a meter or an LED ready." },
	{ }
};

const struct long_option long_options[] = {
	{ "display", 'd', 0, "DISPLAY", "which one: 1, lcd1, /dev/lcd1 or a device's name" },
	{ "row", 'r', 0, "ROW", "replace only this row, counted from 0" },
	{ "label", 'L', 2, "TEXT", "put this before the bar" },
	{ "center", 'C', 1, NULL, "put each line in the middle of its row" },
	{ "centre", 'C', 1, NULL, NULL },
	{ "right", 'G', 1, NULL, "put each line at the right of its row" },
	{ "columns", 'K', 2, NULL, "a tab parts a row into a left and a right side" },
	{ "wrap", 'W', 1, NULL, "break long lines between words" },
	{ "scroll", 'S', 1, NULL, "move long lines as marquees" },
	{ "pages", 'p', 2, "SECONDS", "show a screenful at a time, until stopped" },
	{ "big", 'B', 1, NULL, "large digits, over two or four rows" },
	{ "follow", 'f', 1, NULL, "show lines as they arrive, scrolling up" },
	{ "escapes", 'e', 0, NULL, "\\0 to \\7 are glyphs, \\xHH is a ROM code" },
	{ "encoding", 'E', 1, "NAME", "the text is in this code page, such as cp1252" },
	{ "plain", 'P', 0, NULL, "the text alone, with no frame" },
	{ "unbind", 'U', 0, NULL, "unbind the driver, and bind it again after" },
	{ "pattern-only", 'T', 0, NULL, "go straight to the test pattern" },
	{ "read-back", 'R', 0, NULL,
	  "check by reading from the module. A 5 V module\n"
	  "then drives 5 V into the pins it is on!" },
	{ "report", 'O', 2, NULL, "also print all that a bug report needs" },
	{ "version", 'V', 1, NULL, "show the version" },
	{ "help", 'h', 0, NULL, "show the help, or after a command its own" },
	{ }
};

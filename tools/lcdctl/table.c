// SPDX-License-Identifier: GPL-2.0-only
/*
 * What lcdctl can be asked to do.
 */

#include <limits.h>

#include "table.h"

/* The letters of options that go together. */
#define PLACE	"rAXY"
#define WINDOW	"ZF"
#define LAYOUT	"CGKWSB"

const struct command commands[] = {
	{ "setup", run_setup, 0, INT_MAX, "", "[OPTION]...",
	  "start a display; see 'lcdctl setup --help'", NULL },
	{ "list", run_list, 0, 0, "", "", "list the displays",
	  "Each line gives a display's size, controller, backlight, contrast and device." },
	{ "print", run_print, 0, INT_MAX, PLACE WINDOW LAYOUT "epfE", "[LINE]...",
	  "show text, with each LINE in its own row",
	  "With no LINE, the text comes from standard input. Put quotes around a line\n"
	  "that has spaces. Example: lcdctl print 'Hello, world' 21.5°C\n"
	  "With --at, only a part of the screen changes. That part is called a field.\n"
	  "It is one row high unless you give --height." },
	{ "bar", run_bar, 1, 1, PLACE WINDOW "eLM", "NUMBER", "draw a bar graph in one row",
	  "NUMBER is from 0 to 100, or to --max. The bar goes in row 0 unless you give\n"
	  "--row or --at. The rest of the screen does not change.\n"
	  "Example: lcdctl bar 41 --row 1 --label Disk" },
	{ "watch", run_watch, 1, INT_MAX, PLACE WINDOW LAYOUT "eN", "COMMAND...",
	  "show the output of shell commands in turn",
	  "This runs until you stop it. Put quotes around each command. If a command fails\n"
	  "or hangs, the display says so. Example: lcdctl watch 'hostname -I' uptime" },
	{ "clear", run_clear, 0, 0, PLACE, "", "clear the screen, or a part of it",
	  "Clearing the whole screen also sends the cursor to the top left." },
	{ "show", run_show, 0, 0, "P", "", "draw the screen in the terminal",
	  "A glyph (a character of your own) appears as a small digit, its slot number." },
	{ "glyph", run_glyph, 1, INT_MAX, "", "SLOT [FILE|ROWS|-|none]",
	  "load or show characters of your own",
	  "Such a character is a glyph. A display keeps eight glyphs, in slots 0 to 7.\n"
	  "SLOT is a slot's number, or the word all. FILE is a drawing in . and #, a\n"
	  "program or an image. ROWS is a number for each row of dots. - reads standard\n"
	  "input. 'none' removes the glyph. With only SLOT, lcdctl draws the glyph in\n"
	  "the terminal. Example: lcdctl glyph 1 0,10,31,31,14,4,0,0" },
	{ "contrast", run_contrast, 0, 1, "", "[0-100]", "get or set the contrast",
	  "A higher number is darker. On most displays, only the knob sets the contrast." },
	{ "geometry", run_geometry, 0, 1, "", "[COLSxROWS]", "get or set the size",
	  "Write the columns first, as in 20x4. To keep the size, use 'lcdctl save'." },
	{ "display", run_switch, 0, 1, "", "[on|off]", "get or set whether the text is shown",
	  "While the display is off, it keeps its text and its backlight." },
	{ "cursor", run_cursor, 1, 1, "", "on|off|blink", "show or hide the cursor",
	  "'on' is an underline, and 'blink' is a blinking block. The cursor stands\n"
	  "where the next text written to /dev/lcd or /dev/lcd0 will go." },
	{ "backlight", run_backlight, 0, 1, "", "[on|off]", "get or switch the backlight",
	  "To set how bright the backlight is, use 'lcdctl brightness'." },
	{ "brightness", run_brightness, 0, 1, "", "[0-100]",
	  "get or set the backlight's brightness",
	  "This needs a backlight on a PWM pin, or an RGB backlight that can be dimmed." },
	{ "backlight_timeout_ms", run_period, 0, 1, "", "[MS]",
	  "get or set how long the backlight stays on",
	  "The backlight goes off MS milliseconds after the last change of the text.\n"
	  "With 0, the backlight stays on." },
	{ "wake_on_text", run_switch, 0, 1, "", "[on|off]",
	  "get or set whether new text wakes the light",
	  "This matters only with backlight_timeout_ms. With 'off', a clock can run in\n"
	  "the dark. An alert still lights the backlight." },
	{ "wrap", run_switch, 0, 1, "", "[on|off]", "get or set whether long lines wrap",
	  "With 'on', a long line goes on in the next row. This is for text written to\n"
	  "/dev/lcd or /dev/lcd0. With 'lcdctl print', use --wrap instead." },
	{ "scroll_up", run_switch, 0, 1, "", "[on|off]", "get or set whether rows move up",
	  "With 'on', a new line after the last row moves the rows up. This is for text\n"
	  "written to /dev/lcd or /dev/lcd0. With 'lcdctl print', use --follow instead." },
	{ "scroll_step_ms", run_period, 0, 1, "", "[MS]", "get or set how fast long lines move",
	  "A line that is too long moves one column to the left every MS milliseconds.\n"
	  "With 0, the line stands still and is cut off." },
	{ "on_shutdown", run_on_shutdown, 0, 1, "", "[message|keep|off]",
	  "get or set what is shown at power-off",
	  "'message' shows a message, 'keep' leaves your text, and 'off' shows nothing." },
	{ "save", run_save, 0, 0, "t", "", "keep the settings and glyphs for every boot",
	  "Run this command with sudo. What it saves comes back whenever the display\n"
	  "starts. Without --text, a text that you saved before is kept." },
	{ "restore", run_restore, 0, 0, "", "", "go back to the saved settings now",
	  "You do not need this after a reboot. The settings come back by themselves." },
	{ "forget", run_forget, 0, 0, "", "", "delete the saved settings",
	  "Run this command with sudo. The display does not change until it next starts." },
	{ "run", run_program, 1, INT_MAX, "AXYZabmD", "PROGRAM [ARG]...",
	  "run a program that drives a backpack itself",
	  "The program needs no change. What it sends to an I2C backpack is shown on the\n"
	  "display. Put lcdctl's options before PROGRAM. Example:\n"
	  "lcdctl run python3 weather.py" },
	{ "serial", run_serial, 1, 1, "IZ", "PATH", "offer the display as a serial port",
	  "PATH becomes a serial port that acts as a Matrix Orbital display. LCDproc and\n"
	  "lcd4linux can use that port. The command runs until you stop it." },
	{ "doctor", run_doctor, 0, 0, "O", "", "say why a display is blank",
	  "Run 'sudo lcdctl doctor'. It names each problem, and tells you what to do." },
	{ "wiring", run_wiring, 0, 0, "UTR", "", "check each wire, then show a test pattern",
	  "Run this command with sudo. You need a multimeter or an LED to check the wires." },
	{ }
};

/* The help lists them in this order, so those of the same commands stand together. */
const struct long_option long_options[] = {
	{ "display", 'd', 0, "DISPLAY", "which display: 1, lcd1, /dev/lcd1 or a device's name" },
	{ "row", 'r', 0, "ROW", "replace only this row (the top row is 0)" },
	{ "at", 'A', 3, "COL,ROW", "use only the field that starts here (from 0,0)" },
	{ "width", 'X', 3, "COLS", "the field's width; without it, up to the edge" },
	{ "height", 'Y', 3, "ROWS", "the field's height" },
	{ "layer", 'Z', 3, "N", "use a window over the screen; a higher N is on top" },
	{ "for", 'F', 3, "SECONDS", "an alert: use a window, and end after this time" },
	{ "escapes", 'e', 0, NULL,
	  "read \\0 to \\7 as glyphs, \\n as a new line, \\t as\n"
	  "a tab, and \\xHH as the display's character HH" },
	{ "center", 'C', 1, NULL, "put each line in the middle of its row" },
	{ "centre", 'C', 1, NULL, NULL },
	{ "right", 'G', 1, NULL, "put each line at the right of its row" },
	{ "columns", 'K', 2, NULL, "a tab splits a row into a left and a right side" },
	{ "wrap", 'W', 1, NULL, "break long lines between words" },
	{ "scroll", 'S', 1, NULL, "move long lines sideways, again and again" },
	{ "big", 'B', 1, NULL, "draw large digits, two or four rows high" },
	{ "pages", 'p', 2, "SECONDS", "show one page after another, until you stop it" },
	{ "follow", 'f', 1, NULL, "show each line as it arrives, below the others" },
	{ "encoding", 'E', 1, "NAME", "read the text in this encoding, such as cp1252" },
	{ "label", 'L', 2, "TEXT", "put this text before the bar" },
	{ "max", 'M', 3, "NUMBER", "the number that fills the bar, in place of 100" },
	{ "every", 'N', 3, "SECONDS", "how long each output is shown; 2 unless given" },
	{ "plain", 'P', 0, NULL, "print only the text, with no frame" },
	{ "adafruit", 'I', 3, NULL, "act as Adafruit's USB and serial backpack" },
	{ "address", 'a', 3, "ADDRESS", "the address that the program uses, such as 0x3f" },
	{ "bus", 'b', 3, "NUMBER", "put the backpack only on this bus, not on all" },
	{ "model", 'm', 3, "MODEL", "the backpack that the program is written for" },
	{ "direct", 'D', 3, NULL, "stop the driver, and lend the program the display" },
	{ "unbind", 'U', 0, NULL, "take the display from the driver during the test" },
	{ "pattern-only", 'T', 0, NULL, "go straight to the test pattern" },
	{ "read-back", 'R', 0, NULL,
	  "check by reading from the display. A 5 V display\n"
	  "then puts 5 V on the pins, and can destroy them!" },
	{ "report", 'O', 2, NULL, "also print all that a bug report needs" },
	{ "text", 't', 3, NULL, "also save the present text, to show at boot" },
	{ "version", 'V', 1, NULL, "show the version" },
	{ "help", 'h', 0, NULL, "show this help, or the help for one command" },
	{ }
};

// SPDX-License-Identifier: GPL-2.0-only
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/klog.h>
#include <time.h>
#include <unistd.h>

#include "rig.h"

#define TEXT_SIZE	8192
#define KLOG_READ_ALL	3
#define KLOG_CLEAR	5

void die(const char *format, ...)
{
	va_list args;

	va_start(args, format);
	fputs("# ", stderr);
	vfprintf(stderr, format, args);
	fputc('\n', stderr);
	va_end(args);
	abort();
}

static char *scratch(void)
{
	static char buffers[32][TEXT_SIZE];
	static unsigned int next;

	return buffers[next++ % 32];
}

const char *str(const char *format, ...)
{
	char *text = scratch();
	va_list args;

	va_start(args, format);
	vsnprintf(text, TEXT_SIZE, format, args);
	va_end(args);

	return text;
}

void sh(const char *command)
{
	if (system(command))
		die("failed: %s", command);
}

void sleep_ms(unsigned int ms)
{
	struct timespec time = { ms / 1000, ms % 1000 * 1000000L };

	while (nanosleep(&time, &time))
		;
}

static long long clock_ns(clockid_t clock)
{
	struct timespec time;

	clock_gettime(clock, &time);

	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

long long now_ns(void)
{
	return clock_ns(CLOCK_MONOTONIC);
}

long long own_cpu_ns(void)
{
	return clock_ns(CLOCK_THREAD_CPUTIME_ID);
}

unsigned int random_below(unsigned int *seed, unsigned int limit)
{
	unsigned int mixed = *seed += 0x9e3779b9;

	mixed = (mixed ^ mixed >> 16) * 0x85ebca6b;
	mixed = (mixed ^ mixed >> 13) * 0xc2b2ae35;

	return (mixed ^ mixed >> 16) % limit;
}

int try_write(const char *path, const void *bytes, size_t count)
{
	int error = 0, fd = open(path, O_WRONLY);
	ssize_t written;

	if (fd < 0)
		return errno;

	written = write(fd, bytes, count);
	if (written != count)
		error = written < 0 ? errno : EMSGSIZE;
	close(fd);

	return error;
}

int try_put(const char *path, const char *text)
{
	return try_write(path, text, strlen(text));
}

void put(const char *path, const char *text)
{
	int error = try_put(path, text);

	if (error)
		die("writing \"%s\" to %s: %s", text, path, strerror(error));
}

void put_bytewise(const char *path, const char *text)
{
	int fd = open(path, O_WRONLY);

	for (; *text; text++)
		if (write(fd, text, 1) != 1)
			die("writing to %s: %m", path);
	close(fd);
}

const char *get(const char *path)
{
	int fd = open(path, O_RDONLY);
	char *text = scratch();
	size_t length = 0;
	ssize_t got;

	while ((got = read(fd, text + length, TEXT_SIZE - 1 - length)) > 0)
		length += got;
	if (got < 0)
		die("reading %s: %m", path);
	close(fd);
	text[length] = '\0';

	return text;
}

static long long find_key(const char *text, const char *key)
{
	size_t length = strlen(key);
	const char *at;

	for (at = text; (at = strstr(at, key)); at++)
		if ((at == text || at[-1] == '\n') && at[length] == ' ')
			return atoll(at + length);
	die("no %s in %s", key, text);

	return 0;
}

long long get_key(const char *path, const char *key)
{
	return find_key(get(path), key);
}

bool exists(const char *path)
{
	return !access(path, F_OK);
}

int logged(const char *text)
{
	static char log[1 << 17];
	int found = 0, length = klogctl(KLOG_READ_ALL, log, sizeof(log) - 1);
	const char *at;

	if (length < 0)
		die("reading the kernel's log: %m");
	log[length] = '\0';
	for (at = log; (at = strstr(at, text)); at++)
		found++;

	return found;
}

void rig_reset(void)
{
	int error;

	while (!(error = try_put(SIM_DIR "/overlay", "pop")))
		;
	if (error != ENOENT)
		die("removing an overlay: %s", strerror(error));
	klogctl(KLOG_CLEAR, NULL, 0);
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
	char *text = scratch(), *at = text;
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

void wire(const struct wiring *wiring)
{
	int cols = wiring->cols ?: 16, rows = wiring->rows ?: 2;
	const char *properties, *i2c = "", *root = "";

	panel_control(wiring->panel,
		      str("%s; cols %d; rows %d; chips %d; data_lines %d; %s; %s; zero",
			  wiring->module ?: "nhd-0216k1z", cols, rows, 1 + wiring->two_chips,
			  wiring->eight_bit ? 8 : 4, wiring->sim ?: "",
			  wiring->expander || wiring->backpack ? "plug" : ""));

	properties = str("display-width-chars = <%d>; display-height-chars = <%d>; %s", cols, rows,
			 wiring->properties ?: "");
	if (wiring->backpack)
		i2c = str("&%s { lcd@27 { compatible = \"%s\"; reg = <0x27>; %s }; };",
			  wiring->backpack, "hit,hd44780-pcf8574", properties);
	else
		root = str("%s { compatible = \"%s\"; %s %s };",
			   wiring->panel ? "display1" : "auxdisplay",
			   wiring->compatible ?: "hit,hd44780", gpios(wiring), properties);
	if (wiring->expander)
		i2c = str("&%s { expander: gpio@27 { compatible = \"nxp,pcf8574\"; %s }; };",
			  wiring->expander, "reg = <0x27>; gpio-controller; #gpio-cells = <2>;");

	overlay_push(str("%s &{/} { %s %s };", i2c, wiring->nodes ?: "", root));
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

const char *attr_path(int display, const char *name)
{
	return str("/sys/class/misc/lcd%d/device/%s", display, name);
}

int try_set(const char *name, const char *value)
{
	return try_put(attr_path(0, name), value);
}

void set(const char *name, const char *value)
{
	put(attr_path(0, name), value);
}

const char *attr(const char *name)
{
	return get(attr_path(0, name));
}

long long driver_count(const char *key)
{
	return get_key("/sys/kernel/debug/lcd44780/lcd0", key);
}

void settle(void)
{
	set("sync", "1");
}

void refresh(void)
{
	set("refresh_ms", "86400000");
	settle();
}

void devlcd(const char *text)
{
	put("/dev/lcd", text);
	settle();
}

void term(const char *text)
{
	put("/dev/lcd0", text);
	settle();
}

void suspend(void)
{
	put("/sys/class/rtc/rtc0/wakealarm", "0");
	put("/sys/class/rtc/rtc0/wakealarm", "+2");
	put("/sys/power/state", "freeze");
}

static const char *panel_path(int panel, const char *name)
{
	return str(SIM_DIR "/panel%d/%s", panel, name);
}

void panel_control(int panel, const char *commands)
{
	put(panel_path(panel, "control"), commands);
}

void sim(const char *commands)
{
	panel_control(0, commands);
}

long long panel_count(int panel, const char *key)
{
	return get_key(panel_path(panel, "counters"), key);
}

long long count(const char *key)
{
	return panel_count(0, key);
}

long long state(const char *key)
{
	return get_key(panel_path(0, "state"), key);
}

long long broken(void)
{
	long long rules = count("broken");

	if (rules)
		sh("echo '#' $(grep -v ' 0$' " SIM_DIR "/panel0/counters)");

	return rules;
}

/* Decode the hex that each line starts with; return the lines, and their length. */
static int hex_lines(const char *text, unsigned char *bytes, size_t stride, int *length)
{
	int line, i;

	for (line = 0; *text; line++, text = strchr(text, '\n') + 1) {
		for (i = 0; *text > ' '; i++, text += 2)
			bytes[line * stride + i] = (text[0] % 16 + text[0] / 'a' * 9) * 16 +
						   text[1] % 16 + text[1] / 'a' * 9;
		*length = i;
	}

	return line;
}

void panel_look(int panel, struct glass *glass)
{
	const char *modes = get(panel_path(panel, "state"));
	int length;

	memset(glass, 0, sizeof(*glass));
	glass->rows = hex_lines(get(panel_path(panel, "glass")), (unsigned char *)glass->code,
				sizeof(glass->code[0]), &glass->cols);
	glass->chips = hex_lines(get(panel_path(panel, "cgram")), (unsigned char *)glass->cgram,
				 sizeof(glass->cgram[0]), &length);
	glass->cursors = find_key(modes, "cursors");
	glass->cursor_x = find_key(modes, "cursor_x");
	glass->cursor_y = find_key(modes, "cursor_y");
	glass->underline = find_key(modes, "underline");
	glass->blink = find_key(modes, "blink");
	glass->display = find_key(modes, "display");
	glass->two_lines = find_key(modes, "two_lines");
	glass->large_font = find_key(modes, "large_font");
	glass->light = find_key(modes, "light");
}

void look(struct glass *glass)
{
	panel_look(0, glass);
}

static const char *text_of(const struct glass *glass)
{
	char *text = scratch(), *at = text;
	int x, y, length;

	for (y = 0; y < glass->rows; y++) {
		for (length = glass->cols; length && glass->code[y][length - 1] == ' ';)
			length--;
		for (x = 0; x < length; x++)
			*at++ = glass->code[y][x] ?: 8;
		*at++ = '|';
	}
	at[-1] = '\0';

	return text;
}

const char *panel_text(int panel)
{
	struct glass glass;

	panel_look(panel, &glass);

	return text_of(&glass);
}

const char *glass_text(void)
{
	return panel_text(0);
}

int chip_of(const struct glass *glass, int y)
{
	return glass->chips == 2 ? y / 2 : 0;
}

const char *shape(const struct glass *glass, int x, int y)
{
	const unsigned char *cgram = glass->cgram[chip_of(glass, y)];
	unsigned char code = glass->code[y][x];
	char *text;
	int row;

	if (code >= 16)
		return "rom";

	text = scratch();
	for (row = 0; row < 8; row++)
		sprintf(text + 2 * row, "%02x", cgram[code % 8 * 8 + row] & 0x1f);

	return text;
}

static const char *modes_of(const struct glass *glass)
{
	return str("%d cursors at %d,%d (%d%d), display %d, lines %d, font %d, light %d",
		   glass->cursors, glass->cursor_x, glass->cursor_y, glass->underline, glass->blink,
		   glass->display, 1 + glass->two_lines, glass->large_font, glass->light);
}

bool same_glass(const struct glass *a, const struct glass *b)
{
	bool same = a->cols == b->cols && a->rows == b->rows && !strcmp(modes_of(a), modes_of(b));
	int x, y;

	for (y = 0; y < a->rows && same; y++)
		for (x = 0; x < a->cols && same; x++)
			if (a->code[y][x] < 16 && b->code[y][x] < 16)
				same = !strcmp(shape(a, x, y), shape(b, x, y));
			else
				same = a->code[y][x] == b->code[y][x];

	if (!same)
		fprintf(stderr, "# %s; %s\n# %s; %s\n", text_of(a), modes_of(a), text_of(b),
			modes_of(b));

	return same;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * This driver beside the kernel's hd44780, on the same simulated panel. It needs
 * the exact clock, under which a guest instruction takes a nanosecond: so these
 * are figures of simulated time. Documentation/performance.rst has the method.
 */

#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "peers/lcdproc.h"
#include "rig.h"

#define FRAMES		9
#define TRACING		"/sys/kernel/tracing/"

/* The worst of the frames, but for the CPU time, which is their mean. */
struct result {
	double glass_ms, write_ms, latency_ms, cpu_ms;
	long long instructions, blanks;
};

enum work { FULL_FRAME, ONE_CELL, NO_CHANGE };

static const struct wiring gpio = { .sim = "slowest" };
static const struct wiring polled = {
	.compatible = "samsung,ks0066u", .properties = "hit,use-busy-flag;",
};

/* A Raspberry Pi 5's link, but asleep so soon that every instruction must wake it. */
static const struct wiring posted = { .sim = "slowest; link 10000 5000 200 1000" };

static const struct wiring large = {
	.module = "nhd-0440wh", .sim = "slowest", .cols = 40, .rows = 4, .two_chips = true,
};

static const struct wiring expander = {
	.sim = "slowest", .cols = 20, .rows = 4, .expander = "i2c_100k",
};

static const struct wiring backpack = {
	.sim = "slowest", .cols = 20, .rows = 4, .backpack = "i2c_100k",
};

static const struct wiring large_i2c = {
	.module = "nhd-0440wh", .sim = "slowest", .cols = 40, .rows = 4, .two_chips = true,
	.backpack = "i2c_100k",
};

static const struct wiring plate = { .sim = "slowest", .board = "plate", .expander = "i2c_100k" };
static const struct wiring aip_100k = { .module = "aip31068", .sim = "slowest", .i2c = "i2c_100k" };
static const struct wiring aip_400k = { .module = "aip31068", .sim = "slowest", .i2c = "i2c_400k" };

static int missed;

/* The stream for frame @number, and in @shown what the glass must then have. */
static const char *frame(const struct wiring *wiring, enum work work, int number, char *shown)
{
	int x, y, cols = wiring->cols ?: 16, rows = wiring->rows ?: 2;
	static char stream[256];
	char *at = stream;

	at += sprintf(at, work == FULL_FRAME ? CSI "H" : "\f");
	for (y = 0; y < rows; y++) {
		for (x = 0; x < cols; x++) {
			bool changes = work == FULL_FRAME || (work == ONE_CELL && x == 5 && y == 1);

			*at++ = 'A' + (x + y + (changes ? number : 0)) % 26;
			*shown++ = at[-1];
		}
		*at++ = '\n';
		*shown++ = '|';
	}
	at[-1] = '\0';
	shown[-1] = '\0';

	return stream;
}

/* The kernel's driver waits for a clear until the next tick, so start just after one. */
static void await_tick(void)
{
	struct timespec start, now;

	clock_gettime(CLOCK_MONOTONIC_COARSE, &start);
	do {
		usleep(50);
		clock_gettime(CLOCK_MONOTONIC_COARSE, &now);
	} while (now.tv_nsec == start.tv_nsec);
}

static void keep_worst(double *worst, double ns)
{
	if (ns / 1e6 > *worst)
		*worst = ns / 1e6;
}

static struct result measure(const struct wiring *wiring, enum work work)
{
	struct result result = { };
	char shown[256];
	int fd, number;

	rig_reset();
	wire(wiring);
	sleep_ms(500);
	await_tick();
	fd = open("/dev/lcd", O_WRONLY);

	for (number = 0; number <= FRAMES; number++) {
		const char *stream = frame(wiring, work, number, shown);
		long long start, took, cpu = others_cpu_ns();

		sim("zero");
		await_tick();
		cpu += own_cpu_ns();
		start = now_ns();
		if (write(fd, stream, strlen(stream)) < 0)
			die("writing a frame: %m");
		took = now_ns() - start;
		cpu -= own_cpu_ns();
		sleep_ms(150);

		if (strcmp(shown, glass_text()) || broken())
			die("frame %d shows \"%s\", not \"%s\"", number, glass_text(), shown);
		if (!number)
			continue;

		result.cpu_ms += (others_cpu_ns() - cpu) / 1e6 / FRAMES;
		keep_worst(&result.glass_ms, count("last_ns") - count("first_ns"));
		keep_worst(&result.latency_ms, count("last_ns") - start);
		keep_worst(&result.write_ms, took);
		if (count("instructions") > result.instructions)
			result.instructions = count("instructions");
		result.blanks += count("blanks");
	}
	close(fd);

	return result;
}

/* It is judged by what it shows alone, and not by the datasheets' rules. */
static struct result measure_lcdproc(void)
{
	struct result result = { };
	char shown[256];
	int number;

	lcdproc_start();
	for (number = 0; number <= FRAMES; number++) {
		frame(&backpack, FULL_FRAME, number, shown);
		sim("zero");
		lcdproc_show(shown);
		if (strcmp(shown, glass_text()))
			die("lcdproc shows \"%s\", not \"%s\"", glass_text(), shown);
		if (number)
			keep_worst(&result.glass_ms, count("last_ns") - count("first_ns"));
	}
	lcdproc_stop();

	return result;
}

static const char *millis(double value)
{
	return str("%.*f ms", value && value < 0.1 ? 3 : 2, value);
}

static void row(const char *work, const char *theirs, const char *ours, const char *limit,
		const char *target, bool met)
{
	printf("%-38s %10s %16s %9s  %s%s\n", work, theirs, ours, limit, target,
	       met ? "" : "  MISSED");
	missed += !met;
}

static void race(const char *work, const struct result *theirs, const struct result *ours,
		 double limit_us, double factor)
{
	double gain = theirs->glass_ms / ours->glass_ms;

	row(work, millis(theirs->glass_ms), str("%s, %.2fx", millis(ours->glass_ms), gain),
	    millis(limit_us / 1000), str("%.2fx", factor), gain >= factor);
}

/* A frame that the kernel's driver cannot show, which is to be within @percent of its limit. */
static void near_limit(const char *work, const struct wiring *wiring, double limit_us, int percent)
{
	double ms = measure(wiring, FULL_FRAME).glass_ms, over = (ms * 1000 / limit_us - 1) * 100;

	row(work, "cannot", str("%s, %+.0f%%", millis(ms), over), millis(limit_us / 1000),
	    str("+%d%%", percent), over <= percent);
}

/* Zero is for what the kernel's driver cannot do, or for no target. */
static void times(const char *work, double theirs, double ours, double target)
{
	row(work, theirs ? millis(theirs) : "cannot", millis(ours), "",
	    target ? str("%.1f ms", target) : "", !target || ours <= target);
}

/* How many times @events fire while @action runs. */
static int trace(const char *events, const char *pattern, void (*action)(void))
{
	sh(str("cd " TRACING "; echo 0 >tracing_on; echo %s >set_event; : >trace", events));
	put(TRACING "tracing_on", "1");
	action();
	put(TRACING "tracing_on", "0");
	sh(str(": >" TRACING "set_event; grep -c '%s' " TRACING "trace >/tmp/count; :", pattern));

	return atoi(get("/tmp/count"));
}

static void idle_for_a_minute(void)
{
	sleep_ms(60000);
}

static int claim(const char *where, const char *text)
{
	int fd = open("/dev/lcd0", O_WRONLY);

	if (dprintf(fd, L("%s;") "%s", where, text) < 0)
		die("claiming %s: %m", where);

	return fd;
}

/* Wait as a user would, with no sync to hurry the painter, and return what it sent. */
static long long sent_for(const char *shown, long long *blanks)
{
	long long instructions;

	sleep_ms(150);
	if (strcmp(shown, glass_text()) || broken())
		die("the glass shows \"%s\", not \"%s\"", glass_text(), shown);
	instructions = count("instructions");
	*blanks += count("blanks");
	sim("zero");

	return instructions;
}

static void sharing(void)
{
	long long comes, beneath, goes, blanks = 0;
	double write_ms = 0;
	int i, fds[16];
	char shown[256];

	rig_up(&backpack);
	term("Kitchen\nDoor shut\n21.5 C\n12:34");
	sim("zero");
	fds[0] = claim("x0z1", "Kitchen\nDoor open\n21.5 C\n12:34");
	comes = sent_for("Kitchen|Door open|21.5 C|12:34", &blanks);
	set("line3", "12:35");
	beneath = sent_for("Kitchen|Door open|21.5 C|12:34", &blanks);
	close(fds[0]);
	goes = sent_for("Kitchen|Door shut|21.5 C|12:35", &blanks);

	/* A run of cells takes one more instruction, for its address. */
	row("instructions: alert, 4 cells differ", "cannot", str("%lld", comes), "5", "5",
	    comes <= 5);
	row("instructions: a write beneath it", "cannot", str("%lld", beneath), "0", "0", !beneath);
	row("instructions: it goes, 5 cells differ", "cannot", str("%lld", goes), "7", "7",
	    goes <= 7);
	row("blank flashes in those", "cannot", str("%lld", blanks), "0", "0", !blanks);

	for (i = 0; i < COUNT(fds); i++)
		fds[i] = claim("x0z1", "");
	for (i = 0; i < FRAMES; i++) {
		const char *stream = frame(&backpack, FULL_FRAME, i, shown);
		long long start;

		await_tick();
		start = now_ns();
		if (write(fds[COUNT(fds) - 1], stream, strlen(stream)) < 0)
			die("writing a frame: %m");
		keep_worst(&write_ms, now_ns() - start);
		sent_for(shown, &blanks);
	}
	times("write() of a 20x4 frame, 16 windows", 0, write_ms, 0.2);
	for (i = 0; i < COUNT(fds); i++)
		close(fds[i]);
}

static int writers[4];

static void write_100_frames(void)
{
	int i;

	for (i = 0; i < 100; i++) {
		const char *text = i / COUNT(writers) % 2 ? "\fone frame" : "\fthe other";

		if (write(writers[i % COUNT(writers)], text, strlen(text)) < 0)
			die("writing a frame: %m");
		sleep_ms(10);
	}
}

static void bind_and_wait(void)
{
	put(DRIVER_DIR "/bind", "auxdisplay");
	sleep_ms(2000);
}

/*
 * What binding allocates from the slab and does not free again. The driver's
 * own part is what it asks for directly, or through devm_ and gpiod_ calls.
 */
static long long bytes_per_display(long long *own)
{
	static struct { unsigned long long address, bytes; bool own; } live[4096];
	unsigned int i, lives = 0;
	long long total = 0;
	char line[512];
	FILE *events;

	put(DRIVER_DIR "/unbind", "auxdisplay");
	sleep_ms(2000);
	trace("kmalloc kfree kmem_cache_alloc kmem_cache_free", "alloc", bind_and_wait);

	events = fopen(TRACING "trace", "r");
	while (fgets(line, sizeof(line), events)) {
		const char *address = strstr(line, " ptr="), *bytes = strstr(line, " bytes_alloc=");

		if (!address)
			continue;
		live[lives].address = strtoull(address + strlen(" ptr="), NULL, 16);
		for (i = 0; live[i].address != live[lives].address;)
			i++;
		live[i].bytes = bytes ? atoll(bytes + strlen(" bytes_alloc=")) : 0;
		live[i].own = strstr(line, "lcd44780_") || strstr(line, "devm_") ||
			      strstr(line, "gpiod_");
		if (i == lives && ++lives == COUNT(live))
			die("too many allocations to follow");
	}
	fclose(events);

	for (i = 0, *own = 0; i < lives; i++) {
		total += live[i].bytes;
		*own += live[i].own ? live[i].bytes : 0;
	}

	return total;
}

static void resources(void)
{
	long long own, bytes, refreshes;
	int allocations, wakeups;

	rig_up(&large);
	bytes = bytes_per_display(&own);
	row("memory for a 40x4 display", "", str("%.1f KiB", own / 1024.0), "", "under 16 KiB",
	    own > 0 && own < 16384);
	row("  with the kernel's sysfs and inodes", "", str("%.1f KiB", bytes / 1024.0), "", "",
	    true);

	rig_up(&gpio);
	writers[0] = open("/dev/lcd", O_WRONLY);
	writers[1] = open("/dev/lcd0", O_WRONLY);
	writers[2] = claim("x0y1w9", "");
	writers[3] = claim("x9z1", "");
	put(TRACING "options/stacktrace", "1");
	allocations = trace("kmalloc kmem_cache_alloc mm_page_alloc", "=> lcd44780",
			    write_100_frames);
	put(TRACING "options/stacktrace", "0");
	row("allocations in 100 writes", "", str("%d", allocations), "", "0", !allocations);

	set("refresh_ms", "10000");
	settle();
	refreshes = driver_count("refreshes");
	wakeups = trace("workqueue_execute_start", "lcd44780", idle_for_a_minute);
	refreshes = driver_count("refreshes") - refreshes;
	/* A refresh is its timer's work and then the painter's. */
	row("work run in an idle minute", "", str("%d, %lld refreshes", wakeups, refreshes), "",
	    "2 a refresh", refreshes && wakeups == 2 * refreshes);
}

int main(void)
{
	struct result lcdproc = measure_lcdproc();
	struct result their_gpio, their_link, their_cell, their_same, their_i2c, their_plate;
	struct result timed, flag, link, cell, same, both, stock_node, own_bus, our_plate;

	sh("modprobe -a hd44780 gpio-pcf857x pinctrl-mcp23s08_i2c");
	their_gpio = measure(&gpio, FULL_FRAME);
	their_link = measure(&posted, FULL_FRAME);
	their_cell = measure(&gpio, ONE_CELL);
	their_same = measure(&gpio, NO_CHANGE);
	their_i2c = measure(&expander, FULL_FRAME);
	their_plate = measure(&plate, FULL_FRAME);
	rig_reset();

	sh("rmmod hd44780; modprobe -a lcd44780 lcd44780-pcf8574 lcd44780-i2c");
	timed = measure(&gpio, FULL_FRAME);
	flag = measure(&polled, FULL_FRAME);
	link = measure(&posted, FULL_FRAME);
	cell = measure(&gpio, ONE_CELL);
	same = measure(&gpio, NO_CHANGE);
	both = measure(&large, FULL_FRAME);
	stock_node = measure(&expander, FULL_FRAME);
	own_bus = measure(&backpack, FULL_FRAME);
	our_plate = measure(&plate, FULL_FRAME);

	/* Limits: each instruction but the last executes, or crosses the I2C bus. */
	row("Simulated time", "Kernel's", "lcd44780", "Limit", "Target", true);
	race("16x2 frame, write-only, 190 kHz", &their_gpio, &timed,
	     (31 * 43 + 2 * 39) * 270.0 / 190, 2.75);
	race("16x2 frame, busy flag, 270 kHz", &their_gpio, &flag, 31 * 43 + 2 * 39, 3.3);
	race("16x2 frame, posted writes, 190 kHz", &their_link, &link,
	     (31 * 43 + 2 * 39) * 270.0 / 190, 2.3);
	row("40x4 frame", "cannot", millis(both.glass_ms), millis((79 * 43 + 2 * 39) * 0.27 / 190),
	    "5.6 ms", both.glass_ms <= 5.6);
	race("20x4 frame, gpio-pcf857x, 100 kHz", &their_i2c, &stock_node, 81 * 4 * 200, 1.65);
	race("20x4 frame, own PCF8574 bus", &their_i2c, &own_bus, 81 * 4 * 90, 3.5);
	race("  beside lcdproc, not the kernel", &lcdproc, &own_bus, 81 * 4 * 90, 3.3);
	race("16x2 frame, MCP23017 plate, 100 kHz", &their_plate, &our_plate, 33 * 4 * 380, 1.5);
	near_limit("40x4 frame, own PCF8574 bus", &large_i2c, 163 * 4 * 90, 10);
	near_limit("16x2 frame, AiP31068, 100 kHz", &aip_100k, (33 + 4) * 90, 20);
	near_limit("16x2 frame, AiP31068, 400 kHz", &aip_400k, 33 * 3 * 22.5, 35);
	row("instructions: \\f, one cell changed", str("%lld", their_cell.instructions),
	    str("%lld", cell.instructions), "2", "3", cell.instructions <= 3);
	row("instructions: \\f, nothing changed", str("%lld", their_same.instructions),
	    str("%lld", same.instructions), "0", "0", !same.instructions);
	row("blank flashes in 9 such frames", str("%lld", their_cell.blanks),
	    str("%lld", cell.blanks), "0", "0", !cell.blanks);
	times("write() of a 16x2 frame", their_gpio.write_ms, timed.write_ms, 0.2);
	times("write() of a 20x4 frame, I2C", their_i2c.write_ms, stock_node.write_ms, 0.2);
	times("write() of a 40x4 frame", 0, both.write_ms, 0.1);
	times("write() to one changed cell shown", their_cell.latency_ms, cell.latency_ms, 2.5);
	times("CPU time, 16x2 frame", their_gpio.cpu_ms, timed.cpu_ms, 0);
	times("CPU time, one cell changed", their_cell.cpu_ms, cell.cpu_ms, 0);
	times("CPU time, 20x4 frame, gpio-pcf857x", their_i2c.cpu_ms, stock_node.cpu_ms, 0);
	times("CPU time, 20x4 frame, own bus", their_i2c.cpu_ms, own_bus.cpu_ms, 0);
	sharing();
	resources();

	return !!missed;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Everything at once, and a probe that fails at each step. This is for the debug
 * kernel on several CPUs, where any report from KASAN, UBSAN or lockdep is a panic.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define KMEMLEAK	"/sys/kernel/debug/kmemleak"
#define FAILSLAB	"/sys/kernel/debug/failslab/"
#define PCF_DIR		"/sys/bus/i2c/drivers/lcd44780-pcf8574"
#define DESCRIBE	"/sys/module/lcd44780_core/parameters/describe"
#define EXTRAS		"vdd-supply = <&vdd0>; pwms = <&panel0 0 50000 0>; pwm-names = \"contrast\";"

static const struct {
	struct wiring wiring;
	const char *driver, *device, *module;
} benches[] = {
	{ { .cols = 20, .rows = 4, .properties = EXTRAS "hit,use-busy-flag;" },
	  DRIVER_DIR, "auxdisplay", "lcd44780" },
	{ { .cols = 20, .rows = 4, .properties = EXTRAS, .backpack = "i2c_1m" },
	  PCF_DIR, "2-0027", "lcd44780-pcf8574" },
};

static unsigned int seed;

FIXTURE(bus) {};

FIXTURE_VARIANT(bus) {
	int bench;
};

FIXTURE_VARIANT_ADD(bus, gpio) { 0 };
FIXTURE_VARIANT_ADD(bus, backpack) { 1 };

FIXTURE_SETUP(bus)
{
	rig_reset();
	put("/sys/bus/platform/drivers_autoprobe", "0");
	put("/sys/bus/i2c/drivers_autoprobe", "0");
	wire(&benches[variant->bench].wiring);
	put("/sys/bus/platform/drivers_autoprobe", "1");
	put("/sys/bus/i2c/drivers_autoprobe", "1");
}

FIXTURE_TEARDOWN(bus) {}

static int try_driver(int bench, const char *action)
{
	return try_put(str("%s/%s", benches[bench].driver, action), benches[bench].device);
}

/* The first of these also fails each step of registering /dev/lcd. */
TEST_F_TIMEOUT(bus, probe_unwinds_from_each_allocation, 300)
{
	const char *device = benches[variant->bench].device;
	int bind = open(str("%s/bind", benches[variant->bench].driver), O_WRONLY);
	int nth = open("/proc/self/fail-nth", O_RDWR);
	int step, failures = 0;
	char left[16] = "0";

	put(FAILSLAB "ignore-gfp-wait", "N");
	put(FAILSLAB "verbose", "0");

	for (step = 1; !atoi(left); step++) {
		const char *number = str("%d", step);
		bool bound;

		ASSERT_GT(pwrite(nth, number, strlen(number), 0), 0);
		bound = write(bind, device, strlen(device)) > 0;
		ASSERT_GT(pread(nth, left, sizeof(left) - 1, 0), 0);
		ASSERT_EQ(1, pwrite(nth, "0", 1, 0));

		failures += !bound;
		if (bound)
			ASSERT_EQ(0, try_driver(variant->bench, "unbind"));
		ASSERT_FALSE(exists("/sys/class/misc/lcd0"));
		ASSERT_EQ(0, get_key(SIM_DIR "/panel0/state", "supply"));
	}
	EXPECT_GT(failures, 30);

	ASSERT_EQ(0, try_driver(variant->bench, "bind"));
	/* A writer that was killed may have left charlcd in a mode, or half a code. */
	devlcd("\n" L("I") "whole");
	EXPECT_STREQ("whole|||", glass_text());
}

static void write_node(const char *node)
{
	static const char * const texts[] = {
		"\fhello\nworld", "é€Ж▄ガ\n", L("I"), L("*"), L("+"), L("-"), L("L"),
		L("n"), L("N"), L("G2040e1f0e04000000;") "\002", L("x19y3;") "xyz\b",
		L("C"), "\342\202", CSI "2;3",
	};
	int i, fd = open(node, strcmp(node, "/dev/lcd") ? O_RDWR : O_WRONLY);
	char text[64];

	/* Errors are to be expected: the display comes and goes. */
	for (i = 0; i < 30 && fd >= 0; i++) {
		dprintf(fd, "%s", texts[random_below(&seed, COUNT(texts))]);
		if (i % 10 == 0 && !fsync(fd) && read(fd, text, sizeof(text)) < 0)
			continue;
		usleep(2000);
	}
	close(fd);
}

/* Claim, write, claim again and close, with some files open all the while. */
static void claim_areas(const char *node)
{
	static int fds[20];
	int *fd = &fds[random_below(&seed, COUNT(fds))];

	if (!*fd || !random_below(&seed, 3)) {
		if (*fd > 0)
			close(*fd);
		*fd = open(node, O_WRONLY);
	}
	dprintf(*fd, L("x%uy%uw%uh%u%s;") L("G11f;") "\fé\001 claimed\n" L("C") "\342",
		random_below(&seed, 24), random_below(&seed, 5), random_below(&seed, 24),
		random_below(&seed, 5), random_below(&seed, 4) ? "z1" : "");
}

static void write_attribute(const char *unused)
{
	static const char * const values[][2] = {
		{ "text", "one\ntwo é\n" }, { "line0", "a row that is too long for the glass" },
		{ "line1", "ÀÈÌÒÙÂÊÎÔ" }, { "line2", "\001" }, { "line3", "last" },
		{ "glyph0", "000a1f1f0e040000" }, { "glyph7", "000a1f1f0e040000" },
		{ "glyph7", "none" }, { "contrast", "30" }, { "backlight", "1" },
		{ "encoding", "utf-8" }, { "encoding", "raw" }, { "scroll_step_ms", "1" },
		{ "scroll_step_ms", "0" }, { "refresh_ms", "20" }, { "refresh_ms", "0" },
		{ "sync", "1" }, { "geometry", "20x4" }, { "geometry", "8x1" },
		{ "geometry", "40x2" }, { "geometry", "64x1" }, { "controller", "" },
		{ "backlight_timeout_ms", "5" }, { "wake_on_text", "0" }, { "windows", "" },
	};
	const char * const *value = values[random_below(&seed, COUNT(values))];
	int fd = open(attr_path(0, value[0]), O_RDONLY);
	char text[64];

	if (fd < 0 || read(fd, text, sizeof(text)) >= 0)
		try_set(value[0], value[1]);
	close(fd);
}

static void ignore(int signal)
{
}

static pid_t spawn(void (*action)(const char *), const char *argument)
{
	pid_t pid;

	seed++;
	pid = fork();
	while (!pid) {
		action(argument);
		usleep(3000);
	}

	return pid;
}

static void signal_all(const pid_t *pids, int count, int signal)
{
	while (count--)
		kill(pids[count], signal);
}

/* An open /dev/lcd0 holds the core, which must then refuse to go. */
static void reload(const char *module)
{
	sh(str("rmmod %s; rmmod lcd44780 lcd44780-pcf8574 lcd44780-core 2>/dev/null; %s", module,
	       "modprobe -a lcd44780 lcd44780-pcf8574"));
}

TEST_F_TIMEOUT(bus, everything_at_once, 300)
{
	struct sigaction action = { .sa_handler = ignore };
	int round, i, status;
	pid_t pids[7];

	ASSERT_EQ(0, try_driver(variant->bench, "bind"));
	put("/sys/power/pm_test", "devices");
	put("/sys/module/suspend/parameters/pm_test_delay", "0");
	sigaction(SIGUSR1, &action, NULL);
	pids[0] = spawn(write_node, "/dev/lcd");
	pids[1] = spawn(write_node, "/dev/lcd0");
	pids[2] = spawn(write_node, "/dev/lcd0");
	pids[3] = spawn(write_attribute, NULL);
	pids[4] = spawn(write_attribute, NULL);
	pids[5] = spawn(claim_areas, "/dev/lcd0");
	pids[6] = spawn(claim_areas, "/dev/lcd0");

	for (round = 0; round < 3 * atoi(getenv("STRESS_ROUNDS") ?: "3"); round++) {
		for (i = 0; i < 10; i++) {
			sleep_ms(5 + random_below(&seed, 40));
			signal_all(pids, COUNT(pids), SIGUSR1);
		}

		if (round % 3 == 0) {
			put("/sys/power/state", "freeze");
		} else if (round % 3 == 1) {
			ASSERT_EQ(0, try_driver(variant->bench, "unbind"));
			ASSERT_EQ(0, try_driver(variant->bench, "bind"));
		} else {
			reload(benches[variant->bench].module);
		}
	}

	signal_all(pids, COUNT(pids), SIGKILL);
	while (wait(&status) > 0)
		EXPECT_EQ(SIGKILL, WTERMSIG(status));
	EXPECT_GT(count("ram_writes"), 200);

	/* No reset and no refresh: the painter must still know what it sent. */
	set("refresh_ms", "0");
	set("geometry", "20x4");
	term(L("N") L("D") "\fthe\nlast\nframe\nlands");
	EXPECT_STREQ("the|last|frame|lands", glass_text());
	EXPECT_EQ(0, broken());
}

FIXTURE(usb) {};

FIXTURE_VARIANT(usb) {
	const char *bench, *module, *name, *properties;
	int address;
};

FIXTURE_VARIANT_ADD(usb, backpack) {
	"nhd-0216k1z", "lcd44780-pcf8574", "hd44780-pcf8574", "hit,character-rom=a00", 0x27,
};

FIXTURE_VARIANT_ADD(usb, with_a_light_chip) {
	"aip31068", "lcd44780-i2c", "aip31068", "icore,light-address=98", 0x3e,
};

FIXTURE_SETUP(usb)
{
	rig_reset();
	sim(variant->bench);
	sh(str("modprobe %s", variant->module));
	put("/sys/bus/i2c/drivers_autoprobe", "0");
}

FIXTURE_TEARDOWN(usb)
{
	put("/sys/bus/i2c/drivers_autoprobe", "1");
	sh("rmmod lcd44780-i2c 2>/dev/null; modprobe lcd44780-pcf8574");
}

static int try_usb_driver(const char *module, const char *action, const char *device)
{
	return try_put(str("/sys/bus/i2c/drivers/%s/%s", module, action), device);
}

/* Until @device goes, bind it and then unbind it or reload its module. */
static void rebind(const char *module, const char *device, bool reloads)
{
	while (exists(str("/sys/bus/i2c/devices/%s", device))) {
		if (reloads)
			sh(str("rmmod %s; modprobe %s", module, module));
		else
			try_usb_driver(module, "unbind", device);
		try_usb_driver(module, "bind", device);
	}
	_exit(0);
}

/*
 * The I2C core takes a client apart without the lock that bind, unbind and rmmod hold.
 * No bind races the plugging in, where Linux 6.12 leaks a string of its own.
 */
TEST_F_TIMEOUT(usb, unplugged_during_bind_unbind_and_rmmod, 600)
{
	int round, bus = 0, rounds = 10 * atoi(getenv("STRESS_ROUNDS") ?: "3");
	char device[16];

	while (exists(str("/sys/bus/i2c/devices/i2c-%d", bus)))
		bus++;
	sprintf(device, "%d-%04x", bus, variant->address);
	put(DESCRIBE, str("%s %s", device, variant->properties));

	for (round = 0;; round++) {
		sim("usb_plug 2 1");
		put(str("/sys/bus/i2c/devices/i2c-%d/new_device", bus),
		    str("%s %#x", variant->name, variant->address));
		/* Begin with a display that is running, or else with its first bind. */
		if (round % 2 == 0)
			ASSERT_EQ(0, try_usb_driver(variant->module, "bind", device));
		if (round == rounds)
			break;

		if (!fork())
			rebind(variant->module, device, round % 10 == 0);
		sleep_ms(random_below(&seed, 150));
		sim("usb_unplug");
		ASSERT_LT(0, wait(NULL));
	}

	term("\fstill here");
	EXPECT_STREQ("still here|", glass_text());
	sim("usb_unplug");
	put(DESCRIBE, device);
}

FIXTURE(afterwards) {};
FIXTURE_SETUP(afterwards) {}
FIXTURE_TEARDOWN(afterwards) {}

TEST_F_TIMEOUT(afterwards, nothing_has_leaked, 120)
{
	rig_reset();
	sh("rmmod lcd44780 lcd44780-pcf8574 lcd44780-core");
	/* kmemleak reports only what is five seconds old, and unchanged between scans. */
	put(KMEMLEAK, "scan");
	sleep_ms(5000);
	put(KMEMLEAK, "scan");
	EXPECT_STREQ("", get(KMEMLEAK));
	/* Lockdep turns itself off after a report, or when its tables are full. */
	sh("grep -q 'debug_locks: *1' /proc/lockdep_stats");
}

TEST_HARNESS_MAIN

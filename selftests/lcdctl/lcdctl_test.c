// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl as a person runs it, judged by what the simulated panel decoded.
 */

#include <fcntl.h>
#include <linux/gpio.h>
#include <signal.h>
#include <sys/ioctl.h>

#include "kselftest_harness.h"
#include "rig.h"

#define HEART		"000a1f1f0e040000"
#define BELL		"040e0e0e1f000400"
#define PATTERN_16X2	"0ABCDEFGHIJKLMN\b|1abcdefghijklmn\b"
#define PWM_CONTRAST	"pwms = <&panel0 0 50000 0>; pwm-names = \"contrast\";"
#define NOBODY		65534

/* The exit statuses that the manual page promises. */
enum { DONE, FAILED, BAD_INPUT, ABSENT, DENIED, BUSY, FAULT };

/* A running shell command, and all that it has printed. */
static struct {
	pid_t pid;
	int to, from;
	size_t length;
	char output[8192];
} child;

static uid_t user;

static void start(const char *command)
{
	int in[2], out[2];

	if (pipe2(in, O_CLOEXEC) || pipe2(out, O_CLOEXEC))
		die("pipe: %m");

	memset(&child, 0, sizeof(child));
	child.pid = fork();
	if (!child.pid) {
		dup2(in[0], STDIN_FILENO);
		dup2(out[1], STDOUT_FILENO);
		dup2(out[1], STDERR_FILENO);
		if (!setgid(user) && !setuid(user))
			execl("/bin/sh", "sh", "-c", command, NULL);
		_exit(127);
	}
	close(in[0]);
	close(out[1]);
	child.to = in[1];
	child.from = out[0];
}

/* Read until the output ends in @prompt and return that line; or to its end, and NULL. */
static const char *await(const char *prompt)
{
	char *end = child.output + child.length;

	while (read(child.from, end, 1) == 1) {
		end = child.output + ++child.length;
		if (child.length == sizeof(child.output) - 1)
			die("too much output");
		if (prompt && child.length >= strlen(prompt) &&
		    !strcmp(end - strlen(prompt), prompt))
			return strrchr(child.output, '\n') + 1;
	}

	return NULL;
}

static bool complain(const char *what)
{
	char *line, *rest = strdup(child.output);

	fprintf(stderr, "# %s, after this output:\n", what);
	while ((line = strsep(&rest, "\n")))
		fprintf(stderr, "#   %s\n", line);

	return false;
}

static bool said(const char *text)
{
	return strstr(child.output, text) || complain(str("no \"%s\"", text));
}

static int times_said(const char *text)
{
	const char *at;
	int times = 0;

	for (at = child.output; (at = strstr(at, text)); at++)
		times++;

	return times;
}

/* End the child's input. Return whether it exits with @expected, having said @text. */
static bool ends(int expected, const char *text)
{
	int status;

	close(child.to);
	await(NULL);
	close(child.from);
	waitpid(child.pid, &status, 0);
	if (!WIFEXITED(status) || WEXITSTATUS(status) != expected)
		return complain(str("wait status %#x, not an exit with %d", status, expected));

	return said(text);
}

static bool gives(const char *command, int status, const char *text)
{
	start(command);

	return ends(status, text);
}

static bool prints(const char *command, const char *text)
{
	return gives(command, DONE, text) &&
	       (!strcmp(child.output, text) || complain("there is more"));
}

static bool does(const char *command)
{
	return prints(command, "");
}

/* A right diagnosis among wrong ones would be of little use. */
static bool diagnoses(const char *text)
{
	return gives("lcdctl doctor", FAULT, str("problem: %s", text)) &&
	       (times_said("problem:") == 1 || complain("more than one problem"));
}

/* The command that the child printed, from @first to the line's end. There is no sudo here. */
static void follow_advice(const char *first)
{
	const char *at = strstr(child.output, first);

	if (!at)
		die("no advice to run %s", first);
	sh(str("sudo() { \"$@\"; }; %.*s >/dev/null", (int)strcspn(at, "\n"), at));
}

static void load_driver(void)
{
	if (!exists(DRIVER_DIR))
		sh("modprobe -a lcd44780 lcd44780-pcf8574 gpio-pcf857x");
}

static void up(const struct wiring *wiring)
{
	load_driver();
	rig_up(wiring);
}

/* Describe a display that may well not come up, and let any deferred probe run. */
static void describe(const struct wiring *wiring)
{
	load_driver();
	rig_reset();
	wire(wiring);
	sleep_ms(200);
}

static void up_unbound(const struct wiring *wiring)
{
	up(wiring);
	sh("cd -P /sys/class/misc/lcd0/device && echo ${PWD##*/} >driver/unbind");
	sim("zero");
}

/* Take a line of the first panel as another program would. */
static int hold_line(unsigned int line)
{
	struct gpio_v2_line_request request = {
		.offsets = { line }, .num_lines = 1, .consumer = "doorbell",
	};
	struct gpiochip_info info = { };
	int i, fd;

	for (i = 0; i < 8; i++) {
		fd = open(str("/dev/gpiochip%d", i), O_RDWR | O_CLOEXEC);
		if (!ioctl(fd, GPIO_GET_CHIPINFO_IOCTL, &info) && !strcmp(info.label, "panel0") &&
		    !ioctl(fd, GPIO_V2_GET_LINE_IOCTL, &request))
			return request.fd;
	}
	die("cannot take line %u", line);

	return -1;
}

static const char *shape_at(int x, int y)
{
	struct glass glass;

	look(&glass);

	return shape(&glass, x, y);
}

/* This is first: the stock driver must never probe once ours has had /dev/lcd. */
TEST(doctor_before_the_driver_is_loaded)
{
	ASSERT_FALSE(exists("/sys/module/lcd44780_charlcd"));

	EXPECT_TRUE(diagnoses("no overlay"));
	EXPECT_TRUE(gives("lcdctl list", ABSENT, "lcdctl doctor"));
	EXPECT_TRUE(gives("lcdctl wiring", ABSENT, "no display"));

	wire(&(struct wiring){ .backpack = "i2c_400k" });
	EXPECT_TRUE(diagnoses("the module lcd44780-pcf8574 is not loaded"));
	rig_reset();
	wire(&(struct wiring){ });
	EXPECT_TRUE(diagnoses("the module lcd44780 is not loaded"));

	sh("modprobe hd44780");
	EXPECT_TRUE(diagnoses("the kernel's own driver, hd44780, is bound"));
	EXPECT_TRUE(gives("lcdctl wiring --unbind", BUSY, "/drivers/hd44780/unbind\n"));
	EXPECT_TRUE(exists("/sys/bus/platform/drivers/hd44780/auxdisplay"));
	sh("rmmod hd44780");
}

TEST(list_and_choose)
{
	up(&(struct wiring){ .properties = PWM_CONTRAST });
	wire(&(struct wiring){ .panel = 1, .cols = 20, .rows = 4 });
	put(attr_path(1, "backlight"), "1");
	set("backlight", "0");

	EXPECT_TRUE(prints("lcdctl list | tr -s ' '",
			   "DISPLAY GEOMETRY CONTROLLER BACKLIGHT CONTRAST DEVICE\n"
			   "lcd0 16x2 hd44780 off 80 auxdisplay\n"
			   "lcd1 20x4 hd44780 on - display1\n"));
	EXPECT_TRUE(does("lcdctl print first && lcdctl -d 1 print a"));
	EXPECT_TRUE(does("lcdctl print -d lcd1 -r 1 b && lcdctl -d /dev/lcd1 print -r 2 c"));
	EXPECT_TRUE(does("lcdctl --display=display1 print -r 3 d"));
	EXPECT_STREQ("first|", glass_text());
	EXPECT_STREQ("a|b|c|d", panel_text(1));

	EXPECT_TRUE(gives("lcdctl -d 2 clear", ABSENT, "no display '2'"));
	EXPECT_TRUE(gives("lcdctl wiring", BAD_INPUT, "--display"));
	EXPECT_TRUE(gives("lcdctl -d 1 doctor", DONE, "/dev/lcd1"));
	EXPECT_TRUE(diagnoses("the backlight is off"));
}

TEST(print_clear_show)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(does("lcdctl print '21.5°C' 'a line that is too wide'"));
	EXPECT_STREQ("21.5\337C|a line that is t", glass_text());
	EXPECT_TRUE(does("lcdctl print --row 1 -- -5"));
	EXPECT_STREQ("21.5\337C|-5", glass_text());

	EXPECT_TRUE(does("lcdctl print -e '\\0\\7\\xdfé\\nア'"));
	EXPECT_TRUE(prints("lcdctl show",
			   "+----------------+\n|₀₇\xef\xbf\xbdé            |\n|ア              |\n"
			   "+----------------+\n"));
	EXPECT_TRUE(does("lcdctl print -e '\\0\\7\\xdf' && lcdctl show --plain >saved"));
	EXPECT_TRUE(does("lcdctl clear"));
	EXPECT_STREQ("|", glass_text());
	EXPECT_TRUE(does("lcdctl print <saved"));
	EXPECT_STREQ("\b\7\337|", glass_text());
	EXPECT_TRUE(does("lcdctl print </dev/null"));
	EXPECT_STREQ("|", glass_text());
}

TEST(text_as_people_save_it)
{
	static const char * const files[] = {
		"5°\\nb", "5°\\r\\nb\\r\\n\\r\\n", "5°\\rb\\r", "\\357\\273\\2775°\\r\\nb",
		"\\377\\3765\\000\\260\\000\\r\\000\\n\\000b\\000",
		"\\376\\377\\0005\\000\\260\\000\\n\\000b",
	};
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		term("\f");
		EXPECT_TRUE(does(str("printf '%s' | lcdctl print", files[i])));
		EXPECT_STREQ("5\337|b", glass_text());
	}
}

TEST(bad_input_changes_nothing)
{
	static const char * const cases[][2] = {
		{ "printf 'a\\r\\n5\\260C' | lcdctl print", "line 2: byte 0xb0 is not UTF-8" },
		{ "printf 'a\\033[1m' | lcdctl print", "line 1: control character 0x1b" },
		{ "lcdctl print a b c", "line 3: there is room for only 2 rows" },
		{ "lcdctl print -r 0 a b", "only 1 row" },
		{ "lcdctl print -r 2 a", "rows 0 to 1" },
		{ "lcdctl print -e 'a\\q'", "unknown escape" },
		{ "lcdctl print </dev/zero", "over 64 KiB" },
		{ "printf %05000d 0 | lcdctl print", "over 4095 bytes" },
		{ "lcdctl contrast 101", "0 to 100" },
		{ "lcdctl contrast ''", "0 to 100" },
		{ "lcdctl backlight dim", "on or off" },
		{ "lcdctl geometry big", "such as 20x4" },
		{ "lcdctl geometry 40x4", "second enable" },
		{ "lcdctl glyph 8 none", "0 to 7" },
		{ "lcdctl glyph 0 missing.txt", "missing.txt: No such file" },
		{ "yes '#####' | head -n 16 | lcdctl glyph 7 -", "start at slot 6" },
		{ "yes '#####' | head -n 15 | lcdctl glyph 0 -", "line 15: the glyph ends" },
	};
	int i;

	up(&(struct wiring){ .properties = PWM_CONTRAST });
	set("text", "as it was\1");
	set("contrast", "70");
	/* Or the flash at boot could end in the middle of the test. */
	set("backlight", "1");
	settle();
	sim("zero");

	for (i = 0; i < ARRAY_SIZE(cases); i++)
		EXPECT_TRUE(gives(cases[i][0], BAD_INPUT, cases[i][1]));
	settle();
	EXPECT_EQ(0, count("instructions"));
	EXPECT_EQ(0, count("light_changes"));
	EXPECT_EQ(300, state("v0"));
	EXPECT_STREQ("0000000000000000\n", attr("glyph0"));
	EXPECT_STREQ("0000000000000000\n", attr("glyph7"));
}

TEST(settings)
{
	up(&(struct wiring){ .sim = "cols 20; rows 4", .properties = PWM_CONTRAST });

	EXPECT_TRUE(prints("lcdctl contrast 65 && lcdctl contrast", "65\n"));
	EXPECT_EQ(350, state("v0"));
	EXPECT_TRUE(prints("lcdctl backlight ON && lcdctl backlight", "on\n"));
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(prints("lcdctl backlight 0 && lcdctl backlight", "off\n"));
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(prints("lcdctl geometry 20x4 && lcdctl geometry && lcdctl print a b c d",
			   "20x4\n"));
	EXPECT_STREQ("a|b|c|d", glass_text());

	up(&(struct wiring){ });
	EXPECT_TRUE(gives("lcdctl contrast 50", ABSENT, "potentiometer"));
}

TEST(glyphs)
{
	static const char strip[] = "..... ..#..\n.#.#. .###.\n##### .###.\n##### .###.\n"
				    ".###. #####\n..#.. .....\n..... ..#..\n..... .....\n";

	up(&(struct wiring){ });
	sh(str("printf '%s' >strip.txt", strip));
	sh("printf 'P4 5 8\\n\\40\\160\\160\\160\\370\\0\\40\\0' >bell.pbm");

	EXPECT_TRUE(does("lcdctl print -e '\\0\\6\\7' && lcdctl glyph 6 strip.txt"));
	EXPECT_TRUE(does("lcdctl glyph 0 bell.pbm"));
	EXPECT_STREQ(BELL, shape_at(0, 0));
	EXPECT_STREQ(HEART, shape_at(1, 0));
	EXPECT_STREQ(BELL, shape_at(2, 0));
	EXPECT_TRUE(does("lcdctl glyph 6 | lcdctl glyph 0 -"));
	EXPECT_STREQ(HEART, shape_at(0, 0));

	/* With every slot taken, an accent has to wait for one. */
	EXPECT_TRUE(does("lcdctl glyph all >set && lcdctl glyph all set && lcdctl print éè"));
	EXPECT_STREQ("ee|", glass_text());
	EXPECT_TRUE(does("lcdctl glyph 3 none"));
	EXPECT_STREQ("\3e|", glass_text());
	EXPECT_TRUE(does("lcdctl glyph all none"));
	EXPECT_STRNE("rom", shape_at(1, 0));
}

TEST(without_permission)
{
	up(&(struct wiring){ });
	set("backlight", "1");
	user = NOBODY;

	EXPECT_TRUE(gives("lcdctl list", DONE, "lcd0"));
	EXPECT_TRUE(gives("lcdctl print hello", DENIED, "group lcd"));
	EXPECT_TRUE(gives("lcdctl show", DENIED, "group lcd"));
	EXPECT_TRUE(gives("lcdctl doctor", DENIED, "unchecked: "));
	EXPECT_EQ(0, times_said("ok:"));
	EXPECT_TRUE(gives("lcdctl wiring --unbind", DENIED, "sudo"));
	EXPECT_STREQ("|", glass_text());
}

TEST(doctor_on_a_running_display)
{
	up(&(struct wiring){ .properties = PWM_CONTRAST });
	set("text", "kept");
	set("backlight", "0");

	EXPECT_TRUE(diagnoses("the backlight is off"));
	follow_advice("lcdctl -d");
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));
	set("contrast", "0");
	EXPECT_TRUE(diagnoses("the contrast is 0"));
	set("contrast", "100");
	EXPECT_TRUE(diagnoses("the contrast is 100"));

	EXPECT_STREQ("kept|", glass_text());
	EXPECT_STREQ("0\n", attr("refresh_ms"));
	EXPECT_EQ(0, broken());

	up(&(struct wiring){ .no_light = true });
	set("backlight", "0");
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "the screen is empty"));
}

TEST(doctor_on_a_dimmed_backlight)
{
	up(&(struct wiring){
		.no_light = true, .properties = "backlight = <&dimmer>;",
		.nodes = "dimmer: dimmer { compatible = \"pwm-backlight\";\n"
			 "pwms = <&panel0 1 50000 0>; brightness-levels = <0 5 10>;\n"
			 "default-brightness-level = <1>; };",
	});
	set("backlight", "1");
	settle();
	put("/sys/class/backlight/dimmer/brightness", "0");

	EXPECT_TRUE(diagnoses("the backlight is dimmed to 0"));
	follow_advice("sudo cp");
	EXPECT_EQ(1000, state("dimmer"));
}

TEST(doctor_on_a_probe_that_did_not_finish)
{
	describe(&(struct wiring){ .properties = "status = \"disabled\";" });
	EXPECT_TRUE(diagnoses("/auxdisplay is disabled"));

	rig_reset();
	overlay_push("&{/} { bus { status = \"disabled\";\n"
		     "lcd@27 { compatible = \"hit,hd44780-pcf8574\"; }; }; };");
	EXPECT_TRUE(diagnoses("/bus is disabled"));

	rig_reset();
	overlay_push("&{/} { auxdisplay { compatible = \"sitronix,st7066u\";\n"
		     "data-gpios = <&panel0 4 0 &panel0 5 0 &panel0 6 0 &panel0 7 0>;\n"
		     "rs-gpios = <&panel0 7 0>; enable-gpios = <&panel0 10 0>; }; };");
	EXPECT_TRUE(diagnoses("the probe failed"));
	EXPECT_TRUE(said("RS and DB7 are both on"));
	EXPECT_TRUE(gives("lcdctl wiring", ABSENT, "RS and DB7 are both on"));

	describe(&(struct wiring){ .properties = "hit,character-rom = \"b52\";" });
	EXPECT_TRUE(diagnoses("the probe failed"));
	EXPECT_TRUE(said("hit,character-rom is \"b52\", not a00 or a02"));

	describe(&(struct wiring){
		.properties = "pwms = <&late 0 50000 0>; pwm-names = \"contrast\";",
		.nodes = "late: late { compatible = \"lcd44780,none\"; #pwm-cells = <3>; };",
	});
	EXPECT_TRUE(diagnoses("the probe is deferred: it waits for the PWM /late"));
	EXPECT_TRUE(said("lcd44780,none"));

	/* Only the kernel knows of this one. */
	describe(&(struct wiring){
		.properties = "resets = <&late>;",
		.nodes = "late: late { compatible = \"lcd44780,none\"; #reset-cells = <0>; };",
	});
	EXPECT_TRUE(diagnoses("the probe is deferred: "));
	EXPECT_TRUE(said("late"));

	rig_reset();
	sh("rmmod gpio-pcf857x");
	describe(&(struct wiring){ .expander = "i2c_400k" });
	EXPECT_TRUE(diagnoses("the probe is deferred: it waits for the GPIO controller"));
	EXPECT_TRUE(said("nxp,pcf8574"));
	EXPECT_TRUE(gives("lcdctl wiring", ABSENT, "not running"));
	sh("modprobe gpio-pcf857x");

	up_unbound(&(struct wiring){ .properties = PWM_CONTRAST });
	EXPECT_TRUE(diagnoses("the driver is loaded, but not bound"));
	follow_advice("echo ");
	EXPECT_TRUE(exists("/dev/lcd0"));
}

TEST(no_answer_on_i2c)
{
	describe(&(struct wiring){ .backpack = "i2c_400k", .sim = "i2c_address 0x3f" });
	sim("zero");
	EXPECT_TRUE(diagnoses("no answer at address 0x27 on I2C bus"));
	/* One question, and no search for where the backpack really is. */
	EXPECT_EQ(1, count("transfers"));
	EXPECT_TRUE(gives("lcdctl wiring", FAULT, "no answer at address 0x27"));

	describe(&(struct wiring){ .expander = "i2c_400k", .sim = "i2c_address 0x3f" });
	EXPECT_TRUE(gives("lcdctl doctor", FAULT, "problem: no answer at address 0x27"));

	up(&(struct wiring){ .backpack = "i2c_400k" });
	set("backlight", "1");
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));
	sim("unplug");
	EXPECT_TRUE(diagnoses("no answer at address 0x27"));
	EXPECT_TRUE(gives("lcdctl print hello", FAILED, "lcd0 does not answer"));
}

TEST(a_backpack_with_no_node)
{
	static const char bus[] = "cd $(dirname $(grep -l i2c-400k /sys/bus/i2c/devices/*/name))";

	load_driver();
	rig_reset();
	sim("nhd-0216k1z; plug");
	sh(str("%s && echo hd44780-pcf8574 0x27 >new_device", bus));

	EXPECT_TRUE(gives("lcdctl backlight on && lcdctl print hi && lcdctl doctor", DONE, "ok: "));
	EXPECT_STREQ("hi|", glass_text());
	EXPECT_TRUE(gives("lcdctl wiring --unbind", ABSENT, "no device tree node"));
	sh(str("%s && echo 0x27 >delete_device", bus));
}

TEST(a_line_held_by_someone_else)
{
	int line;

	rig_reset();
	line = hold_line(6);
	describe(&(struct wiring){ });
	sim("zero");

	EXPECT_TRUE(diagnoses("DB6 (gpiochip"));
	EXPECT_TRUE(said("line 6) is held by \"doorbell\""));
	EXPECT_TRUE(gives("lcdctl wiring", BUSY, "line 6) is held by \"doorbell\""));
	EXPECT_EQ(0, count("pulses"));
	close(line);
}

TEST(wiring_and_a_bound_driver)
{
	up(&(struct wiring){ });
	EXPECT_TRUE(gives("lcdctl wiring", BUSY,
			  "\n  echo auxdisplay | sudo tee " DRIVER_DIR "/unbind\n"));
	EXPECT_EQ(0, count("pulses"));
	follow_advice("echo ");
	EXPECT_TRUE(gives("lcdctl wiring --pattern-only", DONE,
			  "|0ABCDEFGHIJKLMN█|\n|1abcdefghijklmn█|\n"));
	EXPECT_TRUE(said("contrast fault"));
	EXPECT_STREQ(PATTERN_16X2, glass_text());
	EXPECT_FALSE(exists("/dev/lcd0"));

	up(&(struct wiring){ });
	start("lcdctl wiring --unbind --pattern-only");
	await("to finish. ");
	EXPECT_STREQ(PATTERN_16X2, glass_text());
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_TRUE(exists("/dev/lcd0"));

	start("exec lcdctl wiring --unbind");
	await("[Y/n/q] ");
	EXPECT_FALSE(exists("/dev/lcd0"));
	kill(child.pid, SIGINT);
	await(NULL);
	EXPECT_TRUE(ends(FAILED, "interrupted"));
	EXPECT_TRUE(gives("lcdctl wiring --unbind", BAD_INPUT, "--pattern-only"));
	EXPECT_TRUE(gives("echo q | lcdctl wiring --unbind", DONE, "should now show"));
	EXPECT_TRUE(does("lcdctl print back"));
	EXPECT_STREQ("back|", glass_text());
	EXPECT_EQ(0, broken());
}

TEST(wiring_refuses_what_could_do_harm)
{
	up(&(struct wiring){ .sim = "switched 1", .properties = "vdd-supply = <&vdd0>;" });
	EXPECT_TRUE(gives("lcdctl wiring --unbind", ABSENT, "no power"));
	settle();
	EXPECT_EQ(0, broken());

	up(&(struct wiring){ .no_rw = true });
	EXPECT_TRUE(gives("lcdctl wiring --unbind --read-back", ABSENT, "needs RW"));
	EXPECT_EQ(0, count("pulses"));
}

/*
 * Run wiring as a person with a meter on the module's pins, up to the pattern.
 * Return how many questions there were.
 */
static int measure(void)
{
	static const char * const pins[] = {
		"DB0", "DB1", "DB2", "DB3", "DB4", "DB5", "DB6", "DB7", "RS", "RW", "E1", "E2",
		"backlight",
	};
	const char *line;
	int asked = 0;

	start("lcdctl wiring");
	while ((line = await("] ")) && !strncmp(line, "Is ", 3)) {
		long long levels = state("pins") | state("light") << 12;
		bool high = strstr(line, " high?") || strstr(line, " on?");
		int pin = 0;

		while (strncmp(line + 3, pins[pin], strcspn(line + 3, " ")))
			pin++;
		if (write(child.to, (levels >> pin & 1) == high ? "y\n" : "n\n", 2) != 2)
			die("answering: %m");
		asked++;
		if (pin == 12 && !high)
			break;
	}
	await("to finish. ");

	return asked;
}

FIXTURE(wired) { };
FIXTURE_SETUP(wired) { }
FIXTURE_TEARDOWN(wired) { }

FIXTURE_VARIANT(wired) {
	struct wiring wiring;
	int wires;
	const char *pattern;
};

FIXTURE_VARIANT_ADD(wired, four_bit) {
	{ .module = "npc1602wrp", .sim = "slowest" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, eight_bit_20x4) {
	{ .eight_bit = true, .cols = 20, .rows = 4, .sim = "slowest" }, 12,
	"0ABCDEFGHIJKLMNOPQR\b|1abcdefghijklmnopqr\b|2ABCDEFGHIJKLMNOPQR\b|3abcdefghijklmnopqr\b"
};

FIXTURE_VARIANT_ADD(wired, two_enables) {
	{ .module = "nhd-0440wh", .two_chips = true, .cols = 40, .rows = 4 }, 9,
	"0ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKL\b|1abcdefghijklmnopqrstuvwxyzabcdefghijkl\b|2ABCDEFGHIJKLMNOPQRSTUVWXYZABCDEFGHIJKL\b|3abcdefghijklmnopqrstuvwxyzabcdefghijkl\b"
};

FIXTURE_VARIANT_ADD(wired, split_row) {
	{ .rows = 1, .sim = "split 1; swap_nibbles 1", .properties = "hit,split-row;" }, 8,
	"0ABCDEFGHIJKLMN\b"
};

FIXTURE_VARIANT_ADD(wired, active_low) {
	{ .flags = 1, .sim = "inverters 0x17f0" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, expander) {
	{ .expander = "i2c_400k" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, backpack) {
	{ .backpack = "i2c_byte" }, 8, PATTERN_16X2
};

FIXTURE_VARIANT_ADD(wired, mjkdz_backpack) {
	{
		.backpack = "i2c_1m", .sim = "backpack 6 5 4 7 0 1 2 3; inverters 0x1000",
		.properties = "hit,rs-pin = <6>; hit,rw-pin = <5>; hit,enable-pin = <4>;\n"
			      "hit,backlight-pin = <7>; hit,backlight-active-low;\n"
			      "hit,data-pins = <0 1 2 3>;",
	}, 8, PATTERN_16X2
};

TEST_F(wired, good_wires)
{
	up_unbound(&variant->wiring);

	/* Each wire high and then low, but RW only low. */
	EXPECT_EQ(2 * variant->wires - 1, measure());
	EXPECT_STREQ(variant->pattern, glass_text());
	EXPECT_STREQ("1f1f1f1f1f1f1f1f", shape_at((variant->wiring.cols ?: 16) - 1,
						  (variant->wiring.rows ?: 2) - 1));
	EXPECT_EQ(1, state("light"));
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_EQ(0, count("rw_rises"));
	EXPECT_EQ(0, broken());

	/* From power-up, with noise in RAM; a backpack then has every pin high. */
	sim(variant->wiring.backpack ? "plug" : "brown_out 7");
	sim("zero");
	EXPECT_TRUE(gives("lcdctl wiring --read-back", DONE, "work both ways"));
	EXPECT_STREQ(variant->pattern, glass_text());
	EXPECT_LT(0, count("ram_reads"));
	EXPECT_EQ(0, broken());
}

TEST(a_meter_finds_the_bad_wires)
{
	up_unbound(&(struct wiring){ });
	sim("dead_lines 0x20; inverters 0x1000");
	measure();

	EXPECT_STRNE(PATTERN_16X2, glass_text());
	EXPECT_TRUE(ends(FAULT, "line 5) does not go high"));
	EXPECT_TRUE(said("line 12) is inverted"));
	EXPECT_EQ(2, times_said("\nfault: "));
}

TEST(read_back_names_each_dead_wire)
{
	int eight_bit, line;

	for (eight_bit = 0; eight_bit <= 1; eight_bit++) {
		up_unbound(&(struct wiring){ .eight_bit = eight_bit });
		for (line = eight_bit ? 0 : 4; line <= 10; line++) {
			sim(str("dead_lines %d; brown_out", 1 << line));
			EXPECT_TRUE(gives("lcdctl wiring --read-back", FAULT,
					  str("line %d)", line)));
			/* Silence could be E or RW; otherwise one wire is named. */
			EXPECT_EQ(line > 8 ? 2 : 1, times_said("(gpiochip"));
		}
	}
}

TEST_HARNESS_MAIN

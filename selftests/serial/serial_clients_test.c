// SPDX-License-Identifier: GPL-2.0-only
/*
 * Debian's LCDd, lcdproc and lcd4linux, with the manual's configuration files.
 * The glyphs that are expected are from LCDproc's MtxOrb.c and adv_bignum.c.
 */

#include <arpa/inet.h>

#include "kselftest_harness.h"
#include "rig/service.h"

#define LCDD_PORT	13666
#define HEART_OPEN	"1f15000000111b1f"
#define HEART_FILLED	"1f150a0e0e151b1f"
#define BLOCKS_4	"\377\377\377\377"

static int server;

/* Save the manual's file, with a user's @changes as a script for sed. */
static void configure(const char *name, const char *changes)
{
	setenv("CHANGES", changes, 1);
	sh(str("cd /etc; sed \"$CHANGES\" /manual/%s >%s; chmod 600 %s", name, name, name));
}

static pid_t start_lcdd(const char *changes)
{
	struct sockaddr_in address = { AF_INET, htons(LCDD_PORT), { htonl(INADDR_LOOPBACK) } };
	int tries;
	pid_t pid;

	configure("LCDd.conf", changes);
	sh("sed 's/^sudo //' /manual/size | sh -e");
	pid = spawn(unit_value("lcdproc", "ExecStart"));
	server = socket(AF_INET, SOCK_STREAM, 0);
	for (tries = 0; connect(server, (struct sockaddr *)&address, sizeof(address)); tries++) {
		if (tries == 100)
			die("cannot connect to LCDd: %s", get(LOG));
		sleep_ms(50);
	}

	return pid;
}

static void tell(const char *commands)
{
	if (write(server, commands, strlen(commands)) < 0)
		die("writing to LCDd: %m");
}

static void show_song(void)
{
	tell("hello\nscreen_add s\nscreen_set s -priority foreground -heartbeat on\n");
	tell("widget_add s t title\nwidget_set s t Björk\n");
	tell("widget_add s l string\nwidget_set s l 1 2 {Bj\366rk, J\363ga}\n");
}

static bool comes_to_shape(int x, int y, const char *rows)
{
	int looks;

	for (looks = 0; looks < 100 && strcmp(shape_at(x, y), rows); looks++)
		sleep_ms(50);

	return looks < 100;
}

TEST(the_unit_goes_before_debians)
{
	EXPECT_STREQ("notify", unit_value("lcd44780-serial", "Type"));
	EXPECT_TRUE(exists("/units/lcdproc.service") && exists("/units/lcd4linux.service"));
	EXPECT_TRUE(strstr(unit_value("lcd44780-serial", "Before"), "lcdproc.service"));
	EXPECT_TRUE(strstr(unit_value("lcd44780-serial", "Before"), "lcd4linux.service"));
}

TEST(lcdd_title_text_bar_heartbeat_and_backlight)
{
	long long contrast;

	service_up(&(struct wiring){ .cols = 20, .rows = 4, .properties = PWM_CONTRAST });
	contrast = state("v0");
	start_lcdd("/^Backlight=on/d");
	show_song();
	tell("widget_add s b hbar\nwidget_set s b 1 3 23\n");

	ASSERT_TRUE(comes_to_show("\377\377 Bj\357rk  " BLOCKS_4 BLOCKS_4 "\377\b|Bj\357rk, J?ga|"
				  BLOCKS_4 "\3|"));
	EXPECT_STRNE("rom", shape_at(8, 1));
	EXPECT_STREQ("1c1c1c1c1c1c1c1c", shape_at(4, 2));
	EXPECT_TRUE(comes_to_shape(19, 0, HEART_OPEN));
	EXPECT_TRUE(comes_to_shape(19, 0, HEART_FILLED));
	EXPECT_TRUE(comes_to_shape(19, 0, HEART_OPEN));

	EXPECT_EQ(1, state("light"));
	tell("backlight off\n");
	EXPECT_TRUE(comes_to_be("light", 0));
	tell("backlight on\n");
	EXPECT_TRUE(comes_to_be("light", 1));
	tell("screen_set s -cursor under -cursor_x 7 -cursor_y 4\n");
	EXPECT_TRUE(comes_to_be("underline", 1));
	EXPECT_TRUE(comes_to_be("cursor_x", 6));
	EXPECT_EQ(3, state("cursor_y"));
	EXPECT_EQ(contrast, state("v0"));
	EXPECT_EQ(0, broken());
}

TEST(lcdproc_as_the_manual_has_it)
{
	service_up(&(struct wiring){ .cols = 20, .rows = 4 });
	start_lcdd("");
	spawn("lcdproc -f");

	EXPECT_TRUE(comes_to_show("\377\377 Net Load: LAN \377\377\b|NA (never)||"));
}

/* The client lcdproc says "backlight off" when the load is low. */
TEST(the_light_stays_on_while_the_machine_is_idle)
{
	service_up(&(struct wiring){ });
	start_lcdd("");
	tell("hello\nbacklight off\n");
	show_song();

	ASSERT_TRUE(comes_to_show("\377\377 Bj\357rk  " BLOCKS_4 "\377\b|Bj\357rk, J?ga"));
	/* charlcd holds the light on for its first seconds. */
	sleep_ms(4500);
	EXPECT_EQ(1, state("light"));
}

TEST(lcdd_switches_the_light_of_a_vkd)
{
	service_up(&(struct wiring){ WITH_LEVELS });
	start_lcdd("/^Backlight=on/d; s/Type=vfd/Type=vkd\\nBrightness=700/");
	show_song();

	EXPECT_TRUE(comes_to_be("dimmer", 670));
	tell("backlight off\n");
	EXPECT_TRUE(comes_to_be("dimmer", 0));
	tell("backlight on\n");
	EXPECT_TRUE(comes_to_be("dimmer", 670));
}

TEST(lcdproc_big_clock)
{
	/* 10:27:07, with or without its blinking colons. */
	static const char * const rows[] = {
		"\7\6 \1\2\3 \1\2\3\2\2\6 \1\2\3\2\2\6",
		" \6 \6 \6? \5\b \1 ?\6 \6 \1",
		" \6 \6 \6?\1   \6 ?\6 \6 \6",
		"\7\2 \7\2  \2\2\b \b  \7\2  \b",
	};

	service_up(&(struct wiring){ .cols = 20, .rows = 4 });
	start_lcdd("");
	sh("date -s 10:27:00 >/dev/null");
	/* Without the screens that Debian's file has it show in turn. */
	sh("sed 's/^Active=.*/Active=false/' /etc/lcdproc.conf >/tmp/lcdproc.conf");
	spawn("lcdproc -f -c /tmp/lcdproc.conf K");

	ASSERT_TRUE(comes_to_show(str("%s|%s|%s|%s", rows[0], rows[1], rows[2], rows[3])));
	EXPECT_STREQ("0303030300000000", shape_at(0, 0));
	EXPECT_STREQ("1818181818181818", shape_at(1, 0));
	EXPECT_STREQ("0303030318181818", shape_at(3, 0));
	EXPECT_STREQ("1b1b1b1b00000000", shape_at(4, 0));
	EXPECT_STREQ("0000000018181818", shape_at(5, 0));
}

TEST(lcdd_on_a_16x2_sets_levels_and_is_restarted)
{
	static const char song[] = "\377\377 Bj\357rk  " BLOCKS_4 "\377\b|Bj\357rk, J?ga";
	pid_t lcdd;

	service_up(&(struct wiring){ WITH_LEVELS });
	lcdd = start_lcdd("s/Type=vfd/Type=lcd\\nContrast=650\\nBrightness=500/");
	show_song();
	EXPECT_TRUE(comes_to_show(song));
	EXPECT_EQ(350, state("v0"));
	EXPECT_EQ(500, state("dimmer"));

	stop(lcdd, SIGKILL);
	close(server);
	EXPECT_TRUE(does("lcdctl print between"));
	start_lcdd("s/Type=vfd/Type=lkd/");
	show_song();
	EXPECT_TRUE(comes_to_show(song));
	EXPECT_EQ(1000, state("dimmer"));
}

TEST(lcd4linux_as_the_manual_has_it)
{
	service_up(&(struct wiring){ .cols = 20, .rows = 4 });
	configure("lcd4linux.conf", "");
	spawn("lcd4linux -F");
	spawn("sh -c 'while :; do :; done'");

	EXPECT_TRUE(comes_to_show("pi|" BLOCKS_4 BLOCKS_4 BLOCKS_4 BLOCKS_4 "||"));
	EXPECT_EQ(1, state("light"));
	stop_all();
}

TEST(lcd4linux_on_a_16x2_with_text_a_bar_and_no_light)
{
	pid_t pid;

	service_up(&(struct wiring){ });
	set("backlight", "1");
	configure("lcd4linux.conf",
		  "s/LK204-25/LK162-12/; s/uname(.*/'Björk'/; s/proc_stat.*/29/; /Port/a Backlight 0");
	pid = spawn("lcd4linux -F");

	EXPECT_TRUE(comes_to_show("Bj\357rk|" BLOCKS_4 "?"));
	EXPECT_STREQ("1c1c1c1c1c1c1c1c", shape_at(4, 1));
	EXPECT_EQ(0, state("light"));
	EXPECT_EQ(0, stop(pid, SIGTERM));
	EXPECT_EQ(0, broken());
}

TEST_HARNESS_MAIN

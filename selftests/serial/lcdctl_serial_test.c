// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl serial, with this program as its client. The commands and their lengths are from
 * Matrix Orbital's manuals for the LK202-25 and LK204-24-USB. Adafruit's are from the
 * firmware of its backpack, Adafruit_USBSerialLCD.ino.
 */

#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <termios.h>

#include "kselftest_harness.h"
#include "rig/service.h"

/* Commands have zeros in them. */
#define SEND(bytes)	({ static const char all[] = bytes; send_bytes(all, sizeof(all) - 1); })
#define FE		"\376"
#define HEART_ROWS	"\0\12\37\37\16\4\0\0"
#define BELL_ROWS	"\4\16\16\16\37\0\4\0"
#define SEND_HEART	FE "N\1" HEART_ROWS

static int port;

static void open_port(void)
{
	port = open(PORT, O_RDWR | O_NOCTTY | O_CLOEXEC);
	if (port < 0)
		die(PORT ": %m");
}

static void port_up(const struct wiring *wiring)
{
	service_up(wiring);
	open_port();
}

static void write_port(const char *bytes, size_t count)
{
	if (write(port, bytes, count) != count)
		die("writing to the port: %m");
}

static int next_reply(void)
{
	unsigned char reply;

	if (read(port, &reply, 1) != 1)
		die("no reply: %m");

	return reply;
}

static int ask(char question)
{
	write_port((char[]){ *FE, question }, 2);

	return next_reply();
}

/* Return what the glass then shows. The second reply comes after all else has been done. */
static const char *send_bytes(const char *bytes, size_t count)
{
	write_port(bytes, count);
	if (ask('6') != 0x10 || ask('6') != 0x10)
		die("a wrong reply");

	return settled();
}

static long long service_ns(void)
{
	return atoll(get(str("/proc/%d/schedstat", service)));
}

static bool sleeps(void)
{
	long long before;

	sleep_ms(100);
	before = service_ns();
	sleep_ms(3000);

	return service_ns() == before && !waitpid(service, NULL, WNOHANG);
}

TEST(text_and_cursor)
{
	port_up(&(struct wiring){ });
	/* These two are for /dev/lcd0's own users. */
	set("wrap", "1");
	set("scroll_up", "1");

	EXPECT_STREQ("one|  two", SEND("one" FE "G\3\2two"));
	EXPECT_STREQ("O-e|  two", SEND(FE "HO" FE "M" FE "L-"));
	EXPECT_STREQ("Xb|c", SEND("\fabz\b\rX\nc"));
	EXPECT_STREQ("0123456789abcdef|g", SEND(FE "X0123456789abcdefg"));
	EXPECT_STREQ("Z123456789abcdef|g              Y", SEND(FE "G\20\2YZ"));
	EXPECT_STREQ("Z123456789abcdef|g              y", SEND(FE "Q" FE "G\20\2y"));
	EXPECT_STREQ("g              y|z", SEND("z"));
	EXPECT_STREQ("0123456789abcdef|", SEND(FE "R" FE "D" FE "X0123456789abcdefg"));
	EXPECT_STREQ("a|", SEND(FE "X" FE "G\21\1lost" FE "G\1\3lost" FE "G\0\0a"));
	EXPECT_STREQ(" [2J [L-|", SEND(FE "X\033[2J\033[L-"));

	SEND(FE "G\5\2" FE "J");
	EXPECT_EQ(4, state("cursor_x"));
	EXPECT_EQ(1, state("cursor_y"));
	EXPECT_TRUE(state("underline") && !state("blink"));
	SEND(FE "K" FE "S");
	EXPECT_TRUE(!state("underline") && state("blink"));
	SEND(FE "T");
	EXPECT_EQ(0, state("blink"));
	EXPECT_EQ(0, broken());
}

TEST(characters_and_glyphs)
{
	port_up(&(struct wiring){ });

	EXPECT_STREQ("Bj\357rk 21\337\377\176\177|", SEND("Bj\366rk 21\260\377\176\177"));
	/* What follows a gap or a block stays in the column that the client counted. */
	EXPECT_STREQ("Bj\357rk x   y|\357 \377", SEND("\fBjörk x  y\nö\377"));
	SEND("\f" FE "JBjö");
	EXPECT_EQ(3, state("cursor_x"));
	/* LCDd sends only the bytes that have changed. */
	EXPECT_STREQ("Bj\341|", SEND(FE "G\4\1\244"));

	EXPECT_STREQ("\1\b|", SEND("\f" SEND_HEART FE "N\0\344\16\16\16\37\0\4\0\1\0"));
	EXPECT_STREQ(HEART, shape_at(0, 0));
	EXPECT_STREQ(BELL, shape_at(1, 0));
	EXPECT_STREQ("\1\b|", SEND(FE "N\1\4\16\16\16\37\0\4\0" FE "N\10slot = 8"));
	EXPECT_STREQ(BELL, shape_at(0, 0));
	EXPECT_STREQ(BELL, shape_at(1, 0));
}

TEST(levels)
{
	port_up(&(struct wiring){ WITH_LEVELS });

	SEND(FE "\231\200" FE "P\246");
	EXPECT_EQ(500, state("dimmer"));
	EXPECT_EQ(350, state("v0"));
	SEND(FE "\231\0");
	EXPECT_EQ(0, state("dimmer"));
	SEND(FE "B\0");
	EXPECT_EQ(500, state("dimmer"));
	SEND(FE "\230\1" FE "\221\377");
	EXPECT_EQ(10, state("dimmer"));
	EXPECT_EQ(0, state("v0"));
	EXPECT_STREQ("|", SEND(FE "F"));
	EXPECT_EQ(0, state("dimmer"));
	EXPECT_STREQ("", get(LOG));
}

TEST(a_layer_covers_the_screen_until_the_service_stops)
{
	service_environment = "OPTIONS=--layer=1";
	port_up(&(struct wiring){ WITH_LEVELS });
	set("text", "beneath");
	set("contrast", "65");

	EXPECT_STREQ("over|", SEND("over" FE "P\377"));
	EXPECT_EQ(350, state("v0"));
	stop(service, SIGTERM);
	EXPECT_TRUE(comes_to_show("beneath|"));
}

TEST(a_light_that_is_only_on_or_off)
{
	port_up(&(struct wiring){ });

	EXPECT_STREQ("|", SEND(FE "\231\1" FE "P\200"));
	EXPECT_EQ(1, state("light"));
	SEND(FE "\231\0");
	EXPECT_EQ(0, state("light"));
	EXPECT_STREQ("", get(LOG));

	/* LCDd says this in every frame, which must not keep the light from timing out. */
	SEND(FE "\231\377");
	set("backlight_timeout_ms", "100");
	ASSERT_TRUE(comes_to_be("light", 0));
	SEND(FE "\231\377");
	EXPECT_EQ(0, state("light"));
}

TEST(the_light_needs_no_minutes)
{
	port_up(&(struct wiring){ });

	EXPECT_STREQ("a|", SEND(FE "Fb" FE "B" FE "Xa"));
	EXPECT_EQ(1, state("light"));
	SEND(FE "F");
	close(port);
	EXPECT_TRUE(does("printf '\\376B' >" PORT));
	EXPECT_TRUE(comes_to_be("light", 1));
	open_port();
	EXPECT_STREQ("abc|", SEND("b" FE "Bxc"));
}

/* The LED core leaves a chip on I2C to a work item, so the test has to wait for it. */
static bool comes_to_glow(int red, int green, int blue)
{
	return comes_to_be("red", red) && comes_to_be("green", green) && comes_to_be("blue", blue);
}

TEST(colours)
{
	port_up(&(struct wiring){
		.module = "aip31068", .i2c = "i2c_100k", .sim = "rgb_address 0x62",
		.properties = "icore,light-address = <0x62>;",
	});

	EXPECT_STREQ("Hi|", SEND(FE "XHi" FE "\320\377\100\101"));
	EXPECT_TRUE(comes_to_glow(255, 64, 65));
	SEND(FE "\320\310\0" FE);
	EXPECT_TRUE(comes_to_glow(200, 0, 254));
	SEND(FE "\320\144\0\24" FE "\231\200");
	EXPECT_TRUE(comes_to_glow(50, 0, 10));
	SEND(FE "\231\377");
	EXPECT_TRUE(comes_to_glow(100, 0, 20));
	SEND(FE "\320\0\0\0");
	EXPECT_TRUE(comes_to_glow(0, 0, 0));
	SEND(FE "\320\0\377\0");
	EXPECT_TRUE(comes_to_glow(0, 255, 0));
	EXPECT_STREQ("", get(LOG));
}

TEST(colours_that_are_only_on_or_off)
{
	sh("modprobe pinctrl-mcp23s08_i2c");
	port_up(&(struct wiring){
		.board = "plate", .expander = "i2c_100k",
		.nodes = "lcd44780-leds { compatible = \"adafruit,lcd-plate-light\";\n"
			 "color-gpios = <&expander 6 1>, <&expander 7 1>, <&expander 8 1>; };",
	});

	SEND(FE "\320\377\100\200");
	EXPECT_TRUE(comes_to_glow(255, 0, 255));
	SEND(FE "\320\0\12\1");
	EXPECT_TRUE(comes_to_glow(0, 255, 0));
}

TEST(a_light_with_one_colour)
{
	port_up(&(struct wiring){ });

	EXPECT_STREQ("Hi|", SEND(FE "F" FE "XHi" FE "\320\377\100\101"));
	EXPECT_EQ(1, state("light"));
	SEND(FE "\320\0\0\0");
	EXPECT_EQ(0, state("light"));
	SEND(FE "\231\0" FE "\320\0\0\377");
	EXPECT_EQ(0, state("light"));
	EXPECT_STREQ("", get(LOG));
}

/* With the line that the manual has the user add to the service. */
static void adafruit_up(void)
{
	service_environment = "$(sed -n 's/^ *Environment=//p' /manual/adafruit)";
	port_up(&(struct wiring){ });
}

TEST(adafruits_text)
{
	adafruit_up();

	EXPECT_STREQ("Temp|", SEND(FE "\321\20\2" FE "X" FE "\300\1Temp"));
	EXPECT_STREQ("Te|21\337C", SEND(FE "HTe\r\n21\337\nC"));
	EXPECT_STREQ("xe|21\337C", SEND("\rx"));
	/* A full row moves the cursor on at once, so a carriage return blanks the next. */
	EXPECT_STREQ("x123456789abcdef|", SEND(FE "D" FE "H0123456789abcdef\rx"));
	EXPECT_STREQ("two|three", SEND(FE "X" FE "Qone\rtwo\rthreex\b"));
	SEND(FE "J" FE "S" FE "K");
	EXPECT_TRUE(!state("underline") && !state("blink"));
}

TEST(adafruits_banks)
{
	adafruit_up();

	EXPECT_STREQ("\1\2|", SEND(SEND_HEART FE "\301\4\1" BELL_ROWS FE "\301\4\2" HEART_ROWS
				   FE "\301\0\2" BELL_ROWS FE "\301\4\10" BELL_ROWS "\1\2"));
	EXPECT_STREQ(HEART, shape_at(0, 0));
	close(port);
	open_port();
	SEND(FE "\300\4");
	EXPECT_STREQ(BELL, shape_at(0, 0));
	EXPECT_STREQ(HEART, shape_at(1, 0));
	SEND(FE "\300\0");
	EXPECT_STREQ(BELL, shape_at(1, 0));
	EXPECT_STREQ("\1\2|", SEND(FE "\301\5\1" HEART_ROWS FE "\300\5"));
	EXPECT_STREQ(HEART, shape_at(0, 0));
	EXPECT_STREQ(BELL, shape_at(1, 0));
}

TEST(other_commands_are_skipped)
{
	static const char * const commands[] = {
		"#xx", "3x", "4xx", "9x", ":xx", ";", "=xx", "A", "E", "O", "Ux", "V\6", "W\1",
		"Yx", "`", "h", "m", "n", "oxxx", "s", "v", "|xxxx", "~x", "\223x", "\300x\376",
		"\301x", "\302xxxxxxxxx", "\303xx", "\313\365\240x", "\375MOun", "V", "\1",
		"\202xxx", "\234x", "\240x", "\321xx", "@a screen of thirty-two character",
	};
	size_t i;

	port_up(&(struct wiring){ });
	for (i = 0; i < COUNT(commands); i++) {
		const char *bytes = str("\fa" FE "%sb", commands[i]);

		EXPECT_STREQ("ab|", send_bytes(bytes, strlen(bytes)))
			TH_LOG("after %s", commands[i]);
	}
}

TEST(a_byte_at_a_time)
{
	static const char bytes[] = SEND_HEART FE "G\2\2ö\1";
	size_t i;

	port_up(&(struct wiring){ });
	for (i = 0; i < sizeof(bytes) - 1; i++) {
		write_port(bytes + i, 1);
		sleep_ms(100);
	}
	EXPECT_TRUE(comes_to_show("| \357 \1"));
	EXPECT_STREQ(HEART, shape_at(3, 1));
}

/* Each client leaves a reply unread, the terminal cooked, and a command half sent. */
TEST(clients_die_and_come_back)
{
	static const char command[] = FE "N\1\1\2\3\4\5\6\7";
	struct termios modes;
	size_t length;

	port_up(&(struct wiring){ });
	SEND("");
	for (length = 1; length < sizeof(command); length++) {
		write_port(FE "7", 2);
		write_port(command, length);
		tcgetattr(port, &modes);
		modes.c_oflag |= OPOST | OLCUC;
		tcsetattr(port, TCSANOW, &modes);
		close(port);
		open_port();
		EXPECT_STREQ(str("%.*s|", (int)length, "xxxxxxxxxx"), SEND("x"));
	}

	/* The same bytes again are not a repeat, if someone else may have written since. */
	SEND(FE "Hx" FE "B\0");
	close(port);
	EXPECT_TRUE(does("lcdctl print other && lcdctl backlight off"));
	EXPECT_TRUE(does("printf '\\376Hx\\376B\\0' >" PORT));
	EXPECT_TRUE(comes_to_show("xxxxxxxxxx|"));
	EXPECT_EQ(1, state("light"));
}

static void pause_service(void)
{
	kill(service, SIGSTOP);
	waitpid(service, NULL, WUNTRACED);
}

/* The service is paused, so it cannot tidy up between the close and the open. */
TEST(nothing_reaches_the_next_client)
{
	struct pollfd reply = { .events = POLLIN };

	port_up(&(struct wiring){ });
	write_port("a" FE "7", 3);
	reply.fd = port;
	ASSERT_EQ(1, poll(&reply, 1, 10000));

	pause_service();
	write_port("b" FE "7" FE "G", 5);
	ASSERT_EQ(0, ioctl(port, TIOCEXCL));
	ASSERT_EQ(0, tcflow(port, TCOOFF));
	close(port);
	/* TIOCEXCL does not keep root out. */
	ASSERT_EQ(0, setegid(LCD_GROUP) || seteuid(NOBODY));
	port = open(PORT, O_RDWR | O_NOCTTY | O_NONBLOCK);
	ASSERT_EQ(0, seteuid(0) || setegid(0));
	ASSERT_LE(0, port);
	ASSERT_EQ(1, write(port, "c", 1));
	fcntl(port, F_SETFL, 0);
	kill(service, SIGCONT);
	EXPECT_STREQ("abc|", SEND(""));

	/* These two come too quickly to get a terminal each. */
	pause_service();
	close(port);
	open_port();
	ASSERT_EQ(0, tcflow(port, TCOOFF));
	close(port);
	open_port();
	kill(service, SIGCONT);
	EXPECT_STREQ("abcd|", SEND("d"));
}

TEST(many_clients_keep_their_order)
{
	int held[12];
	size_t i;

	service_up(&(struct wiring){ });
	EXPECT_TRUE(does("for c in $(seq 0 9) a b c d e f g h i j; do printf $c >" PORT "; done"));
	EXPECT_TRUE(comes_to_show("0123456789abcdef|ghij"));

	/* One program listens while another asks. */
	open_port();
	SEND("\f");
	EXPECT_TRUE(does("printf '\\3767' >" PORT));
	EXPECT_EQ(0x34, next_reply());

	/* They are more than there are terminals, and stay open. */
	for (i = 0; i < COUNT(held); i++) {
		open_port();
		held[i] = port;
		SEND("x");
	}
	EXPECT_STREQ("xxxxxxxxxxxx|", settled());
	for (i = 0; i < COUNT(held); i++)
		close(held[i]);
	open_port();
	EXPECT_STREQ("xxxxxxxxxxxxy|", SEND("y"));
}

TEST(a_program_opens_one_file_to_ask_and_then_one_to_listen)
{
	struct pollfd reply = { .events = POLLIN };

	port_up(&(struct wiring){ });
	SEND("");
	reply.fd = open(PORT, O_RDONLY | O_NOCTTY | O_CLOEXEC);
	write_port(FE "7", 2);
	ASSERT_EQ(1, poll(&reply, 1, 5000));
	port = reply.fd;
	EXPECT_EQ(0x34, next_reply());
}

TEST(a_client_that_claims_the_port_or_never_reads)
{
	char questions[4096];
	int i;

	port_up(&(struct wiring){ });
	for (i = 0; i < sizeof(questions); i++)
		questions[i] = i % 2 ? '5' : *FE;
	for (i = 0; i < 8; i++)
		write_port(questions, sizeof(questions));
	write_port("done", 4);
	EXPECT_TRUE(comes_to_show("done|"));

	ASSERT_EQ(0, ioctl(port, TIOCEXCL));
	close(port);
	user = LCD_GROUP;
	EXPECT_TRUE(does("printf ', too' >" PORT));
	EXPECT_TRUE(comes_to_show("done, too|"));
}

TEST(idle_it_uses_no_cpu)
{
	service_up(&(struct wiring){ });
	/* It goes on looking for a display for ten seconds after one has come or gone. */
	sleep_ms(11000);
	EXPECT_TRUE(sleeps());
	open_port();
	EXPECT_STREQ("open|", SEND("open"));
	EXPECT_TRUE(sleeps());
	close(port);
	EXPECT_TRUE(sleeps());
}

TEST(the_display_comes_late_and_comes_back)
{
	static const char early[] = FE "X" SEND_HEART "early\1" FE "P\246";
	static const char meanwhile[] = FE "G\1\2meanwhile";

	stop_all();
	rig_reset();
	service_start();
	open_port();
	write_port(early, sizeof(early) - 1);

	wire(&(struct wiring){ .properties = PWM_CONTRAST });
	sleep_ms(500);
	give_to_group();
	EXPECT_TRUE(comes_to_show("early\1|"));
	EXPECT_TRUE(comes_to_be("v0", 350));

	rig_reset();
	write_port(meanwhile, strlen(meanwhile));
	sleep_ms(11000);
	EXPECT_TRUE(sleeps());
	wire(&(struct wiring){ .properties = PWM_CONTRAST });
	sleep_ms(500);
	give_to_group();
	EXPECT_TRUE(comes_to_show("early\1|meanwhile"));
	EXPECT_STREQ(HEART, shape_at(5, 0));
	EXPECT_TRUE(comes_to_be("v0", 350));
	EXPECT_STREQ("lcdctl: there is no display 'lcd0'. Waiting for the display to appear.\n"
		     "lcdctl: lcd0 is gone. Waiting for the display to come back.\n", get(LOG));
}

TEST(it_keeps_to_its_own_display)
{
	stop_all();
	up(&(struct wiring){ });
	wire(&(struct wiring){ .panel = 1 });
	put(attr_path(1, "text"), "other");
	spawn("lcdctl serial /tmp/first");
	EXPECT_TRUE(does("until [ -e /tmp/first ]; do sleep 0.1; done; printf mine >/tmp/first"));
	EXPECT_TRUE(comes_to_show("mine|"));

	put(DRIVER_DIR "/unbind", "auxdisplay");
	sleep_ms(1000);
	EXPECT_STREQ("other|", panel_text(1));
	put(DRIVER_DIR "/bind", "auxdisplay");
	EXPECT_TRUE(comes_to_show("mine|"));
}

/* The number for each model is from the table in lcd4linux's drv_MatrixOrbital.c. */
TEST(the_type_follows_the_size)
{
	static const struct { const char *size, *model; int type; } models[] = {
		{ "8x2", "LCD0821", 0x01 }, { "16x2", "LK162-12", 0x34 },
		{ "16x4", "LCD1641", 0x04 }, { "20x2", "LK202-25", 0x08 },
		{ "20x4", "LK204-25", 0x09 }, { "40x2", "LK402-12", 0x33 },
		{ "40x4", "LK404-55", 0x0a },
	};
	size_t i;

	port_up(&(struct wiring){ .cols = 40, .rows = 4, .two_chips = true });
	EXPECT_STREQ("|||                                       z", SEND(FE "G\50\4z"));
	for (i = 0; i < COUNT(models); i++) {
		set("geometry", models[i].size);
		EXPECT_EQ(models[i].type, ask('7'));
		sh(str("grep -q '^%s  *``%s``$' /manual/page", models[i].size, models[i].model));
	}
	set("geometry", "24x2");
	EXPECT_EQ(0, ask('7'));
}

TEST(only_the_group_may_open_it)
{
	struct stat status;

	service_up(&(struct wiring){ });
	ASSERT_EQ(0, stat(PORT, &status));
	EXPECT_EQ(0660, status.st_mode & 0777);
	EXPECT_EQ(LCD_GROUP, status.st_gid);

	user = NOBODY;
	EXPECT_TRUE(gives("echo no >" PORT, FAILED, "Permission denied"));
	EXPECT_TRUE(gives("lcdctl serial /tmp/port", DENIED, "usermod -aG lcd"));
	user = LCD_GROUP;
	EXPECT_TRUE(does("printf yes >" PORT));
	EXPECT_TRUE(comes_to_show("yes|"));

	/* What root changes lasts from one client to the next. */
	ASSERT_EQ(0, chmod(PORT, 0666));
	user = NOBODY;
	EXPECT_TRUE(does("printf 1 >" PORT));
	EXPECT_TRUE(comes_to_show("yes1|"));
	EXPECT_TRUE(does("printf 2 >" PORT));
	EXPECT_TRUE(comes_to_show("yes12|"));

	ASSERT_EQ(0, chown(PORT, NOBODY, -1) || chmod(PORT, 0600));
	EXPECT_TRUE(does("printf 3 >" PORT));
	EXPECT_TRUE(comes_to_show("yes123|"));
	EXPECT_TRUE(does("printf 4 >" PORT));
	EXPECT_TRUE(comes_to_show("yes1234|"));
}

TEST(the_link)
{
	struct stat status;
	pid_t other;

	service_up(&(struct wiring){ });
	sh("echo kept >/tmp/file; ln -s file /tmp/link");
	EXPECT_TRUE(gives("lcdctl serial /tmp/file", BAD_INPUT, "already exists"));
	EXPECT_TRUE(gives("lcdctl serial /tmp/link", BAD_INPUT, "already exists"));
	EXPECT_STREQ("kept\n", get("/tmp/link"));
	EXPECT_TRUE(gives("lcdctl serial /dev/lcd0", BAD_INPUT, "--display"));
	EXPECT_TRUE(gives("lcdctl serial /tmp/none/port", FAILED, "No such file"));
	EXPECT_TRUE(gives("lcdctl serial " PORT, BUSY, "is in use"));
	/* A file's times go in steps of some milliseconds. */
	sleep_ms(50);
	EXPECT_TRUE(gives("chmod 666 " PORT "; lcdctl serial " PORT, BUSY, "is in use"));

	/* One that is killed leaves its link, and a newer terminal takes the number. */
	stop(service, SIGKILL);
	sleep_ms(50);
	ASSERT_LE(0, posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC));
	ASSERT_TRUE(exists(PORT));
	other = spawn("lcdctl serial " PORT);
	sleep_ms(500);
	EXPECT_TRUE(does("printf again >" PORT));
	EXPECT_TRUE(comes_to_show("again|"));

	EXPECT_EQ(0, stop(other, SIGTERM));
	EXPECT_EQ(-1, lstat(PORT, &status));
	EXPECT_STREQ("again|", settled());
}

/* The last column of the manual's table for users of RPLCD and LiquidCrystal. */
static const char *call(const char *name)
{
	sh(str("printf \"$(grep -F '| ``%s' /manual/page | %s)\" >/dev/lcd0", name,
	       "sed 's/.*| ``\\(.*\\)``$/\\1/'"));

	return settled();
}

TEST(the_table_of_calls)
{
	stop_all();
	up(&(struct wiring){ });

	EXPECT_STREQ("Hi|", call("print("));
	call("setCursor(3, 1)");
	call("createChar(1, heart)");
	EXPECT_STREQ("Hi|   \1", call("write(1)"));
	EXPECT_STREQ(HEART, shape_at(3, 1));
	EXPECT_STREQ("i|  \1", call("scrollDisplayLeft()"));
	EXPECT_STREQ("Hi|   \1", call("scrollDisplayRight()"));
	call("home()");
	EXPECT_STREQ("\1i|   \1", call("write(1)"));
	call("cursor()");
	EXPECT_TRUE(state("underline") && !state("blink"));
	call("blink()");
	EXPECT_EQ(1, state("blink"));
	call("noCursor()");
	EXPECT_TRUE(!state("underline") && !state("blink"));
	call("backlight()");
	EXPECT_EQ(1, state("light"));
	call("noBacklight()");
	EXPECT_EQ(0, state("light"));
	call("noDisplay()");
	EXPECT_EQ(0, state("display"));
	call("display()");
	EXPECT_EQ(1, state("display"));
	EXPECT_STREQ("|", call("clear()"));
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Programs under lcdctl run: Debian's Python and i2c-tools, other chips on the bus, signals,
 * sharing the display, and --direct.
 */

#include <fcntl.h>
#include <pty.h>
#include <signal.h>

#include "kselftest_harness.h"
#include "../lcdctl/rig/child.h"
#include "../lcdctl/rig/displays.h"
#include "../lcdctl/rig/setup.h"
#include "../serial/rig/service.h"
#include "rig/bare.h"

#define PYTHON		"python3 -S /tmp/script.py"
#define SAME_UNDER_RUN	"[ \"$(lcdctl run $show 2>/dev/null)\" = \"$($show)\" ]"
#define SAY_READY	"printf \"\\nready\";"
/* The other chip is a PCA9633, whose register 2 is a brightness that can be read back. */
#define OTHER_CHIP	"rgb_address 98"

/* A driver in the style of those that people copy beside their scripts. */
static const char python_driver[] =
	"import os, sys, time\n"
	"sys.path.append('/usr/lib/python3/dist-packages')\n"
	"import smbus\n"
	"BUS = int(os.environ['BUS'])\n"
	"bus = smbus.SMBus(BUS)\n"
	"def pins(byte):\n"
	"    bus.write_byte(0x27, byte)\n"
	"def send(byte, rs=0, pins=pins):\n"
	"    for half in byte & 0xf0, byte << 4 & 0xf0:\n"
	"        for enable in 0, 4, 0:\n"
	"            pins(half | 8 | enable | rs)\n"
	"        time.sleep(0.0001 if rs else 0.005)\n"
	"def text(string, address, pins=pins):\n"
	"    send(0x80 | address, 0, pins)\n"
	"    for letter in string:\n"
	"        send(ord(letter), 1, pins)\n"
	"for byte in 3, 3, 3, 2, 0x28, 0x0c, 1, 6:\n"
	"    send(byte)\n";

static void write_script(const char *rest)
{
	FILE *file = fopen("/tmp/script.py", "w");

	fprintf(file, "%s%s", python_driver, rest);
	fclose(file);
}

static void up_with_other_chip(void)
{
	up_for_scripts(&(struct wiring){ .backpack = "i2c_100k", .sim = OTHER_CHIP });
}

/* End the child's input, and return its wait status. */
static int wait_status(void)
{
	int status;

	close(child.to);
	await(NULL);
	close(child.from);
	waitpid(child.pid, &status, 0);

	return status;
}

TEST(a_python_script_that_also_reads_a_sensor)
{
	up_with_other_chip();
	write_script("bus.write_byte_data(0x62, 2, 21)\n"
		     "text('%d' % bus.read_byte_data(0x62, 2) + chr(223) + 'C', 0)\n"
		     "for address in 0x62, 0x50:\n"
		     "    try:\n"
		     "        print(bus.read_byte_data(address, 2))\n"
		     "    except OSError as error:\n"
		     "        print(error)\n"
		     "text('again', 0x40)\n");
	EXPECT_TRUE(agrees(PYTHON));
	EXPECT_STREQ("21\337C|again", glass_text());
	EXPECT_STREQ("21\n[Errno 6] No such device or address\n", child.output);
}

TEST(a_write_that_lcdctl_cannot_see_reaches_no_chip)
{
	up_with_other_chip();
	write_script("import fcntl\n"
		     "bus.write_byte_data(0x62, 2, 21)\n"
		     "file = os.open('/dev/i2c-%d' % BUS, os.O_RDWR)\n"
		     "for address in 0x62, 0x27:\n"
		     "    fcntl.ioctl(file, 0x0703, address)\n"
		     "try:\n"
		     "    os.writev(file, [bytes([2, 99])])\n"
		     "except OSError as error:\n"
		     "    print(error.errno, bus.read_byte_data(0x62, 2))\n");
	EXPECT_TRUE(prints("lcdctl run " PYTHON, "6 21\n"));
}

/* The address is chosen through one descriptor, and used through the others. */
TEST(threads_dup_fork_and_exec_share_one_backpack)
{
	up_for_scripts(&backpack_20x4);
	write_script("import _thread, fcntl\n"
		     "first = os.open('/dev/i2c-%d' % BUS, os.O_RDWR)\n"
		     "copy = os.dup(first)\n"
		     "fcntl.ioctl(first, 0x0703, 0x27)\n"
		     "os.close(first)\n"
		     "def by_copy(byte):\n"
		     "    os.write(copy, bytes([byte]))\n"
		     "text('dup', 0, by_copy)\n"
		     "if not os.fork():\n"
		     "    text('fork', 0x40, by_copy)\n"
		     "    os._exit(0)\n"
		     "os.wait()\n"
		     "def dots(done):\n"
		     "    for _ in range(5):\n"
		     "        os.write(copy, bytes([0x29, 0x2d, 0x29, 0xe9, 0xed, 0xe9]))\n"
		     "    done.release()\n"
		     "send(0x94)\n"
		     "locks = [_thread.allocate_lock() for _ in range(4)]\n"
		     "for lock in locks:\n"
		     "    lock.acquire()\n"
		     "    _thread.start_new_thread(dots, (lock,))\n"
		     "for lock in locks:\n"
		     "    lock.acquire()\n"
		     "send(0xd4)\n"
		     "os.dup2(copy, 1)\n"
		     "os.execvp('python3', ['python3', '-S', '-c',\n"
		     "    'import posix; posix.write(1, bytes([0x49, 0x4d, 0x49, 0x59, 0x5d, 0x59]))'])\n");
	EXPECT_TRUE(agrees(PYTHON));
	EXPECT_STREQ("dup|fork|....................|E", glass_text());
}

TEST(i2c_tools_as_child_processes)
{
	up_with_other_chip();
	sh("echo 'set -e; cd /usr/sbin; ./i2cdetect -y $BUS; ./i2cdetect -yr $BUS 0x20 0x2f\n"
	   CLIENT "init\n"
	   "./i2cset -y $BUS 0x27 0x49 0x4d 0x49 0x19 0x1d i; ./i2cset -y $BUS 0x27 0x19\n"
	   "./i2cget -y $BUS 0x27\n"
	   "./i2ctransfer -y $BUS w2@0x27 0x4d 0x49 w2@0x62 2 7 w2@0x27 0x2d 0x29 r1\n"
	   "./i2cget -y $BUS 0x62 2' >/tmp/tools.sh");
	EXPECT_TRUE(agrees("sh /tmp/tools.sh"));
	EXPECT_STREQ("AB|", glass_text());
	EXPECT_TRUE(said("-- 27 --") && said("-- 62 --") && said("0x19\n0x29\n0x07\n"));
}

TEST(a_user_needs_only_the_display)
{
	up_with_other_chip();
	user = NOBODY;
	EXPECT_TRUE(gives("lcdctl run echo started", DENIED, "join the group lcd"));
	EXPECT_EQ(0, times_said("started"));

	sh(str("chgrp %d /dev/lcd0 && chmod 660 /dev/lcd0", NOBODY));
	EXPECT_TRUE(does("lcdctl run " CLIENT "init t=forbidden"));
	EXPECT_STREQ("forbidden|", glass_text());
	EXPECT_TRUE(gives("lcdctl run " AT(0x62) "n=0", FAILED,
			  "write: Permission denied"));

	ASSERT_FALSE(exists("/dev/i2c-77"));
	EXPECT_TRUE(does("lcdctl run backpack-client /dev/i2c-77 0x27 form=2 init t=missing"));
	EXPECT_STREQ("missing|", glass_text());
	EXPECT_TRUE(gives("lcdctl run /usr/sbin/i2cdetect -y 77", DONE, "-- 27 --"));
	EXPECT_EQ(0, times_said("62"));
	EXPECT_TRUE(gives("lcdctl run --bus 1 backpack-client /dev/i2c-77 0x27 init", FAILED,
			  "No such file or directory"));
	EXPECT_TRUE(said("at 0x27 on bus 1."));
}

TEST(a_transfer_with_the_wrong_key_is_ignored)
{
	up_for_scripts(&backpack_16x2);
	EXPECT_TRUE(gives("lcdctl run sh -c 'set -- $LCDCTL_RUN; "
			  "LCDCTL_RUN=\"$1 0123456789abcdef $3 $4 $5\" " CLIENT "init t=no'",
			  DONE, "sent nothing"));
	EXPECT_STREQ("|", glass_text());
}

TEST(arguments_and_status_are_the_programs)
{
	up_for_scripts(&backpack_16x2);
	EXPECT_TRUE(gives("lcdctl -d 0 run echo --help -d 9 -- --at", DONE,
			  "--help -d 9 -- --at\n"));
	EXPECT_TRUE(gives("lcdctl run -- sh -c 'exit 42'", 42, ""));
	EXPECT_TRUE(gives("lcdctl run no-such-program", 127, "cannot run no-such-program"));
	EXPECT_EQ(0, times_said("sent nothing"));
	EXPECT_TRUE(gives("lcdctl run /proc/version", 126, "Permission denied"));
	EXPECT_TRUE(does("show='grep ^Sig[BI] /proc/self/status'; trap '' HUP;" SAME_UNDER_RUN));
	EXPECT_TRUE(does("show='ls /proc/self/fd';" SAME_UNDER_RUN));

	EXPECT_TRUE(gives("lcdctl run", BAD_INPUT, "usage: lcdctl run PROGRAM"));
	EXPECT_TRUE(gives("lcdctl run --address 27 true", BAD_INPUT, "with the 0x"));
	EXPECT_TRUE(gives("lcdctl run --model plate true", BAD_INPUT, "joy-it, adafruit"));
	EXPECT_TRUE(gives("lcdctl run --bus i2c-1 true", BAD_INPUT, "--bus needs a number"));
	EXPECT_TRUE(gives("lcdctl run --direct --layer 1 true", BAD_INPUT, "no other option"));
	EXPECT_TRUE(gives("lcdctl run -d 5 true", ABSENT, "no display '5'"));
}

TEST(signals_are_the_programs)
{
	int status;

	up_for_scripts(&backpack_16x2);
	start("exec lcdctl run " CLIENT "init t=last wait");
	await("waiting\n");
	kill(child.pid, SIGTERM);
	waitpid(child.pid, &status, 0);
	EXPECT_TRUE(WIFSIGNALED(status) && WTERMSIG(status) == SIGTERM);
	EXPECT_STREQ("last|", glass_text());

	start("exec lcdctl run bash -c 'trap \"exit 7\" USR1;" SAY_READY
	      "while :; do sleep 0.1; done'");
	await("ready");
	kill(child.pid, SIGUSR1);
	EXPECT_TRUE(ends(7, ""));

	/* The output ends only when the program has gone too. */
	start("exec lcdctl run sh -c '" SAY_READY "exec sleep 1000'");
	await("ready");
	kill(child.pid, SIGKILL);
	EXPECT_EQ(SIGKILL, wait_status());
}

/* As with killall -9 lcdctl. The program's parent is the second lcdctl. */
TEST(the_program_does_not_outlive_lcdctl)
{
	up_for_scripts(&backpack_16x2);
	start("exec lcdctl run sh -c 'kill -9 $PPID; sleep 1; echo alive'");
	EXPECT_EQ(SIGKILL, wait_status());
	EXPECT_EQ(0, times_said("alive"));
}

/* A shell with job control, on a terminal, and a person who types at it. */
TEST(the_terminal_is_the_programs)
{
	up_for_scripts(&backpack_16x2);
	sh("echo 'trap \"echo interrupted\" INT; test -t 0 && echo started\n"
	   "until read -r line; do :; done; echo \"got $line\"; exit 3' >/tmp/job.sh");
	memset(&child, 0, sizeof(child));
	child.pid = forkpty(&child.to, NULL, NULL, NULL);
	ASSERT_GE(child.pid, 0);
	if (!child.pid)
		execlp("env", "env", "PS1=\\nprompt>", "bash", "--norc", "--noediting", NULL);
	child.from = child.to;

	await("prompt>");
	type("lcdctl run sh /tmp/job.sh\n");
	await("started");
	type("\003");
	await("interrupted");
	type("\032");
	await("prompt>");
	EXPECT_TRUE(said("Stopped"));
	type("fg; echo status $?; exit\n");
	await("job.sh");
	type("a line\n");
	await(NULL);
	EXPECT_TRUE(said("got a line") && said("status 3"));
	EXPECT_EQ(1, times_said("interrupted"));
}

TEST(a_process_in_the_background_is_still_served)
{
	up_for_scripts(&backpack_16x2);
	sh("rm -f /tmp/go; mkfifo /tmp/go");
	ASSERT_TRUE(does("lcdctl run sh -c '{ read -r _ </tmp/go; " CLIENT
			 "init t=later; } >/dev/null 2>&1 &'"));
	put("/tmp/go", "\n");
	EXPECT_TRUE(comes_to_show("later|"));
}

TEST(the_standard_files_may_be_closed)
{
	up_for_scripts(&backpack_16x2);
	EXPECT_TRUE(gives("lcdctl run sh -c 'test ! -e /proc/$$/fd/0 && exit 42' <&- >&- 2>&-", 42,
			  ""));

	sh("rm -f /tmp/go; mkfifo /tmp/go");
	ASSERT_TRUE(does("lcdctl run sh -c '{ read -r _ </tmp/go; " CLIENT
			 "init t=later; } >/dev/null 2>&1 &' <&- >&-"));
	put("/tmp/go", "\n");
	EXPECT_TRUE(comes_to_show("later|"));
}

TEST(text_stays_until_the_program_changes_it)
{
	up_for_scripts(&backpack_16x2);
	term("\fold é\ntext");
	ASSERT_TRUE(does("lcdctl run " CLIENT "light=0"));
	EXPECT_EQ(0, state("light"));
	ASSERT_TRUE(does("lcdctl run " CLIENT "c=c0 t=n"));
	EXPECT_STREQ("old é\nnext\n", attr("text"));
	EXPECT_EQ(1, state("light"));

	/* A program that switches the display off leaves it usable. */
	ASSERT_TRUE(does("lcdctl run " CLIENT "c=08"));
	EXPECT_STREQ("|", glass_text());
	term("usable");
	EXPECT_STREQ("usable|", glass_text());
}

TEST(clearing_and_drawing_again_does_not_blink)
{
	up_for_scripts(&backpack_16x2);
	/* Going home so often takes longer than the driver would hold a blank screen back. */
	start("homes=$(yes c=02 | head -n 17); lcdctl run " CLIENT
	      "init t=same c=c0 t=1 wait c=01 $homes t=same c=c0 t=2");
	ASSERT_TRUE(comes_to_show("same|1"));
	sim("zero");
	ASSERT_TRUE(ends(DONE, ""));
	EXPECT_STREQ("same|2", glass_text());
	EXPECT_EQ(1, count("ram_writes"));
}

TEST(the_display_is_repaired_and_may_come_back)
{
	up_for_scripts(&backpack_16x2);
	start("lcdctl run " CLIENT "init c=40 d=1f c=80 t=kept d=00 wait");
	ASSERT_TRUE(comes_to_show("kept\b|"));
	sim("brown_out 5");
	/* A controller takes this long to reset. */
	sleep_ms(50);
	refresh();
	EXPECT_STREQ("kept\b|", glass_text());

	unbind_display();
	sim("unplug; plug");
	bind_display();
	EXPECT_TRUE(comes_to_show("kept\b|"));
	EXPECT_STREQ("1f00000000000000", shape_at(4, 0));
	EXPECT_TRUE(ends(DONE, "lcd0 is gone"));
}

TEST(a_field_and_a_window)
{
	up_for_scripts(&backpack_20x4);
	term(L("+") "\f0123456789\nabcdefghij\nABCDEFGHIJ");
	ASSERT_TRUE(does("lcdctl run --at 2,1 --width 4 " CLIENT "init t=field c=c0 t=2 light=0"));
	EXPECT_STREQ("0123456789|abfielghij|AB2   GHIJ|", glass_text());
	EXPECT_EQ(1, state("light"));

	/* Without a clear, too, what lies outside the field is cut off. */
	ASSERT_TRUE(does("lcdctl run --at 2,1 --width 4 --height 1 " CLIENT "c=86 t=X c=c0 t=Y"));
	EXPECT_STREQ("0123456789|abfielghij|AB2   GHIJ|", glass_text());

	start("lcdctl run --layer 1 --height 1 " CLIENT "init t=window c=c0 t=cut wait");
	EXPECT_TRUE(comes_to_show("window|abfielghij|AB2   GHIJ|"));
	EXPECT_TRUE(ends(DONE, ""));
	EXPECT_STREQ("0123456789|abfielghij|AB2   GHIJ|", settled());
}

TEST(an_alert_covers_the_program)
{
	int alert;

	up_for_scripts(&backpack_16x2);
	start("lcdctl run " CLIENT "init t=first wait init t=second");
	ASSERT_TRUE(comes_to_show("first|"));
	alert = open("/dev/lcd0", O_WRONLY);
	dprintf(alert, L("x0z1;") "ALERT");
	ASSERT_TRUE(ends(DONE, ""));
	EXPECT_STREQ("ALERT|", settled());
	close(alert);
	EXPECT_STREQ("second|", settled());
}

TEST(a_static_program_is_sent_to_direct)
{
	up_for_scripts(&backpack_16x2);
	EXPECT_TRUE(gives("lcdctl run /static/" CLIENT "init", FAILED, "sudo lcdctl run --direct"));

	start("lcdctl run --direct /static/" CLIENT "init t=static wait");
	await("waiting\n");
	EXPECT_FALSE(exists("/dev/lcd0"));
	EXPECT_STREQ("static|", glass_text());
	EXPECT_TRUE(ends(DONE, ""));
	term("\fback");
	EXPECT_STREQ("back|", glass_text());

	user = NOBODY;
	EXPECT_TRUE(gives("lcdctl run --direct echo started", DENIED, "with sudo"));
	EXPECT_EQ(0, times_said("started"));
}

TEST(direct_gives_the_display_back_however_it_ends)
{
	static const int signals[] = { SIGHUP, SIGTERM, SIGKILL };
	int i;

	up_for_scripts(&(struct wiring){ });
	EXPECT_TRUE(gives("lcdctl run --direct sh -c 'test ! -e /dev/lcd0 && exit 9'", 9, ""));
	EXPECT_TRUE(exists("/dev/lcd0"));
	EXPECT_TRUE(gives("lcdctl run --direct no-such-program", 127, "cannot run"));
	EXPECT_TRUE(exists("/dev/lcd0"));

	/* Each signal goes to the whole process group. */
	for (i = 0; i < COUNT(signals); i++) {
		start("exec setsid lcdctl run --direct sh -c '" SAY_READY "exec sleep 1000'");
		await("ready");
		EXPECT_FALSE(exists("/dev/lcd0"));
		kill(-child.pid, signals[i]);
		EXPECT_EQ(signals[i], wait_status());
		EXPECT_TRUE(exists("/dev/lcd0"));
	}
}

TEST(direct_gives_the_display_back_if_killed_at_the_start)
{
	up_for_scripts(&backpack_16x2);
	start("exec setsid lcdctl run --direct sleep 1000");
	while (exists("/dev/lcd0"))
		usleep(100);
	kill(-child.pid, SIGKILL);
	EXPECT_EQ(SIGKILL, wait_status());
	EXPECT_TRUE(exists("/dev/lcd0"));
}

TEST(direct_also_frees_the_address_from_a_gpio_driver)
{
	up_for_scripts(&(struct wiring){ .expander = "i2c_100k" });
	EXPECT_TRUE(gives("lcdctl run --direct sh -c '" CLIENT "init t=lent && cat " SIM_DIR
			  "/panel0/glass'", DONE, "|lent "));
	term("\fback");
	EXPECT_STREQ("back|", glass_text());
}

/* The kernel binds the display again too. The suite run-direct has the CPUs for that race. */
TEST(direct_ends_when_the_display_is_back)
{
	int i;

	up_for_scripts(&(struct wiring){ .expander = "i2c_400k" });
	for (i = 0; i < 12; i++) {
		ASSERT_TRUE(does("lcdctl run --direct true"));
		ASSERT_TRUE(exists("/dev/lcd0"));
	}
}

TEST(direct_gives_back_a_plate_with_its_light)
{
	sh("modprobe pinctrl-mcp23s08_i2c");
	up_for_scripts(&(struct wiring){
		.board = "plate", .expander = "i2c_100k",
		.nodes = "lcd44780-leds { compatible = \"adafruit,lcd-plate-light\";\n"
			 "color-gpios = <&expander 6 1>, <&expander 7 1>, <&expander 8 1>;\n"
			 "adafruit,display = <&lcd>; }; lcd:",
	});
	EXPECT_TRUE(does("lcdctl run --direct test ! -e /sys/class/leds/red:lcd44780"));
	term("\fback");
	EXPECT_STREQ("back|", glass_text());
	EXPECT_TRUE(does("lcdctl backlight off"));
	EXPECT_EQ(0, state("light"));
	EXPECT_TRUE(does("lcdctl backlight on"));
	EXPECT_EQ(1, state("light"));
}

TEST(a_display_that_setup_has_stored)
{
	fresh(ORANGE_PI, "backpack 6 5 4 7 0 1 2 3; inverters 4096;" CH341);
	ASSERT_TRUE(gives(SETUP " --model mjkdz", DONE, DONE_TEXT));
	ASSERT_TRUE(does("lcdctl run --direct test ! -e /dev/lcd0"));

	sh(str("chgrp %d /dev/lcd0 && chmod 660 /dev/lcd0", NOBODY));
	user = NOBODY;
	EXPECT_TRUE(does("lcdctl run backpack-client /dev/i2c-1 0x27 mjkdz init t=stored"));
	EXPECT_STREQ("stored|", glass_text());
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl doctor, on each fault that it knows. Run this before the driver is loaded.
 */

#include <fcntl.h>
#include <linux/gpio.h>
#include <sys/ioctl.h>
#include <sys/utsname.h>

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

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

/* As the Pi's documentation of config.txt has them; a section can be a serial number. */
static void write_private_files(void)
{
	sh("mkdir -p /etc /boot/firmware/overlays && cd /boot/firmware && hostname secret-host &&\n"
	   "printf '%s\\r\\n' dtparam=i2c_arm=on dtoverlay=secret dtparam=secret=1 '[pi4]' \\\n"
	   " 'dtoverlay=lcd44780,pin_bl=12 # secret' dtparam=split_row '[0x5ec2e7]' \\\n"
	   " '#dtoverlay=lcd44780-secret' 'include more.txt' >config.txt &&\n"
	   "echo dtoverlay=lcd44780-i2c >more.txt &&\n"
	   "printf '%s\\n' uboot_overlay_addr4=BB-LCD44780.dtbo \\\n"
	   " 'cmdline=ip=secret lcd44780_charlcd.own_node=1' >/boot/uEnv.txt &&\n"
	   "printf '%s\\n' 'bus=usb:10c4:ea90:serial:secret address=0x27 model=common size=20x4' \\\n"
	   " '# secret' 'secret' >/etc/lcd44780.conf &&\n"
	   "echo 'PRETTY_NAME=\"Some Linux 1\"' >/etc/os-release &&\n"
	   "echo 'Kernel command line: ip=secret lcd44780_charlcd.own_node=1' >/dev/kmsg");
}

static void remove_private_files(void)
{
	sh("rm -r /boot/firmware /boot/uEnv.txt /etc/lcd44780.conf /etc/os-release");
}

/* Like the next, this must come before anything loads the driver. */
TEST(a_report_with_no_driver_and_no_display)
{
	struct utsname system;

	ASSERT_FALSE(exists("/sys/module/lcd44780_core"));
	uname(&system);
	EXPECT_TRUE(gives("lcdctl doctor --report", FAULT, "problem: no display is set up"));
	EXPECT_TRUE(said(str("kernel: %s\n  architecture: %s\n", system.release, system.machine)));
	EXPECT_TRUE(said("driver: not loaded\n") && said("Displays\n  none\n"));
	EXPECT_TRUE(said(str("board: %s\n", get("/sys/firmware/devicetree/base/model"))));

	write_private_files();
	EXPECT_TRUE(gives("lcdctl doctor --report", FAULT, "distribution: Some Linux 1\n"));
	EXPECT_TRUE(said("=usb:10c4:ea90:serial:(hidden) address=0x27 model=common size=20x4\n"));
	EXPECT_TRUE(said("line 3: damaged\n") && said("problem: the line is not used"));
	EXPECT_TRUE(said("config.txt: dtparam=i2c_arm=on\n"));
	EXPECT_TRUE(said("config.txt: [pi4] dtoverlay=lcd44780,pin_bl=12\n"));
	EXPECT_TRUE(said("config.txt: [pi4] dtparam=split_row\n"));
	EXPECT_TRUE(said("more.txt: [(hidden)] dtoverlay=lcd44780-i2c\n"));
	EXPECT_TRUE(said("uEnv.txt: uboot_overlay_addr4=BB-LCD44780.dtbo\n"));
	EXPECT_EQ(0, times_said("secret") + times_said("5ec2e7"));
	EXPECT_FALSE(exists("/sys/module/lcd44780_core"));
	remove_private_files();
}

/* This is early: the stock driver must never probe once ours has had /dev/lcd. */
TEST(doctor_before_the_driver_is_loaded)
{
	ASSERT_FALSE(exists("/sys/module/lcd44780_charlcd"));

	EXPECT_TRUE(diagnoses("no display is set up, and no overlay"));
	EXPECT_TRUE(gives("lcdctl list", ABSENT, "lcdctl doctor"));
	EXPECT_TRUE(gives("lcdctl wiring", ABSENT, "no display"));

	EXPECT_TRUE(gives("echo hello >/dev/lcd; lcdctl doctor", FAULT, "an ordinary file"));
	follow_advice("sudo rm");
	EXPECT_FALSE(exists("/dev/lcd"));

	wire(&(struct wiring){ .backpack = "i2c_400k" });
	EXPECT_TRUE(diagnoses("the kernel module lcd44780-pcf8574 is not loaded"));
	rig_reset();
	wire(&(struct wiring){ });
	EXPECT_TRUE(diagnoses("the kernel module lcd44780 is not loaded"));

	sh("modprobe hd44780");
	EXPECT_TRUE(diagnoses("the kernel's own driver, hd44780, has taken the display"));
	EXPECT_TRUE(gives("lcdctl wiring --unbind", BUSY, "/drivers/hd44780/unbind\n"));
	EXPECT_TRUE(exists("/sys/bus/platform/drivers/hd44780/auxdisplay"));
	sh("rmmod hd44780");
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

TEST(a_report_on_a_running_display)
{
	const char *version;
	long long frames;

	sh("dmesg -c >/dev/null");
	up(&(struct wiring){
		.backpack = "i2c_400k", .properties = "hit,character-rom = \"a02\";",
	});
	set("text", "secret");
	set("backlight", "1");
	settle();
	version = strdup(get("/sys/module/lcd44780_core/version"));
	frames = driver_count("frames");

	EXPECT_TRUE(gives("lcdctl doctor --report", DONE, "\n  ok: "));
	EXPECT_TRUE(said(str("lcdctl: %s", version)) && said(str("driver: %s", version)));
	EXPECT_TRUE(said("bus: address 0x27 on I2C bus") && said("panel0 i2c-400k"));
	EXPECT_TRUE(said("geometry: 16x2\n") && said("hit,character-rom: a02\n"));
	EXPECT_TRUE(said("display-width-chars: 16\n") && said("RS (backpack pin P0)\n"));
	EXPECT_TRUE(said(str("frames %lld\n", frames)));
	EXPECT_TRUE(said("] lcd44780-pcf8574 "));
	EXPECT_EQ(0, times_said("secret"));
	EXPECT_STREQ("secret|", glass_text());
	EXPECT_STREQ("0\n", attr("refresh_ms"));
	EXPECT_EQ(1, state("light"));
	EXPECT_EQ(0, broken());

	user = NOBODY;
	EXPECT_TRUE(gives("lcdctl doctor --report", DENIED, "unchecked: the counters"));
	user = 0;

	describe(&(struct wiring){ .properties = "hit,character-rom = \"b52\";" });
	EXPECT_TRUE(gives("lcdctl doctor --report", FAULT, "] lcd44780 auxdisplay: error "));
	EXPECT_TRUE(said("bus: GPIO lines\n") && said("device file: none\n"));
}

TEST(doctor_on_a_display_that_was_switched_off)
{
	up(&(struct wiring){ });
	set("backlight", "1");
	devlcd("kept" L("d"));
	EXPECT_EQ(0, state("display"));

	EXPECT_TRUE(diagnoses("the display is switched off"));
	follow_advice("printf");
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));
	EXPECT_STREQ("kept|", glass_text());
}

TEST(doctor_on_the_nodes)
{
	int fd;

	up(&(struct wiring){ });
	set("backlight", "1");

	sh("rm /dev/lcd && echo hello >/dev/lcd");
	EXPECT_TRUE(diagnoses("/dev/lcd is an ordinary file"));
	EXPECT_EQ(0, times_said("ok:"));
	follow_advice("sudo rm");
	devlcd("\fhello");
	EXPECT_STREQ("hello|", glass_text());

	fd = open("/dev/lcd", O_WRONLY | O_CLOEXEC);
	EXPECT_TRUE(diagnoses(str("lcdctl_doctor_t (process %d) has /dev/lcd open", getpid())));
	EXPECT_EQ(0, times_said("ok:"));

	/* As a member of the group lcd, who cannot see root's files. */
	sh("cd /sys/class/misc/lcd0/device && chmod a+w /dev/lcd sync refresh_ms");
	user = NOBODY;
	EXPECT_TRUE(diagnoses("another user's program has /dev/lcd open"));
	close(fd);
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));
	user = 0;
	EXPECT_TRUE(gives("lcdctl doctor", DONE, "ok: "));
	EXPECT_STREQ("hello|", glass_text());
}

TEST(doctor_on_a_kernel_without_the_expanders_driver)
{
	load_driver();
	rig_reset();
	sh("rmmod gpio-pcf857x");
	describe(&(struct wiring){ .expander = "i2c_400k" });
	EXPECT_TRUE(diagnoses("the driver is waiting for"));
	EXPECT_TRUE(said("sudo modprobe gpio-pcf857x"));

	sh("mv /lib/modules/*/gpio-pcf857x.ko /tmp && depmod");
	EXPECT_TRUE(diagnoses("the driver is waiting for"));
	EXPECT_TRUE(said("This kernel has no driver for \"nxp,pcf8574\" (CONFIG_GPIO_PCF857X)"));
	EXPECT_TRUE(said("lcd44780-pcf8574"));
	sh("mv /tmp/gpio-pcf857x.ko /lib/modules/* && depmod && modprobe gpio-pcf857x");
}

TEST(doctor_on_an_expander_that_was_unbound)
{
	up(&(struct wiring){ .expander = "i2c_400k" });
	put("/sys/bus/i2c/drivers/pcf857x/unbind", "1-0027");
	EXPECT_TRUE(diagnoses("the driver is waiting for"));
	follow_advice("echo ");
	EXPECT_TRUE(exists("/sys/bus/i2c/drivers/pcf857x/1-0027"));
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
	EXPECT_TRUE(diagnoses("the driver could not start the display"));
	EXPECT_TRUE(said("RS and DB7 are both on"));
	EXPECT_TRUE(gives("lcdctl wiring", ABSENT, "RS and DB7 are both on"));

	describe(&(struct wiring){ .properties = "hit,character-rom = \"b52\";" });
	EXPECT_TRUE(diagnoses("the driver could not start the display"));
	EXPECT_TRUE(said("hit,character-rom is \"b52\", not a00, a02, cyrillic, 0b or st7032"));

	describe(&(struct wiring){
		.properties = "pwms = <&late 0 50000 0>; pwm-names = \"contrast\";",
		.nodes = "late: late { compatible = \"lcd44780,none\"; #pwm-cells = <3>; };",
	});
	EXPECT_TRUE(diagnoses("the driver is waiting for the PWM output /late"));
	EXPECT_TRUE(said("lcd44780,none"));

	/* Only the kernel knows of this one. */
	describe(&(struct wiring){
		.properties = "resets = <&late>;",
		.nodes = "late: late { compatible = \"lcd44780,none\"; #reset-cells = <0>; };",
	});
	EXPECT_TRUE(diagnoses("the driver is waiting for another device"));
	EXPECT_TRUE(said("late"));

	rig_reset();
	sh("rmmod gpio-pcf857x");
	describe(&(struct wiring){ .expander = "i2c_400k" });
	EXPECT_TRUE(diagnoses("the driver is waiting for the GPIO controller"));
	EXPECT_TRUE(said("nxp,pcf8574"));
	EXPECT_TRUE(gives("lcdctl wiring", ABSENT, "not running"));
	sh("modprobe gpio-pcf857x");

	up_unbound(&(struct wiring){ .properties = PWM_CONTRAST });
	EXPECT_TRUE(diagnoses("the driver is loaded, but is not running this display"));
	follow_advice("echo ");
	EXPECT_TRUE(exists("/dev/lcd0"));
}

TEST(no_answer_on_i2c)
{
	board_is(PI);
	describe(&(struct wiring){ .backpack = "i2c_400k", .sim = "i2c_address 0x3f" });
	sim("zero");
	EXPECT_TRUE(diagnoses("no answer at address 0x27 on I2C bus"));
	EXPECT_TRUE(said("But a chip answers at 0x3f.\n"));
	EXPECT_TRUE(said("    dtoverlay=lcd44780-pcf8574,addr=0x3f\n"));
	/* One try of each address that a backpack can have, and no pin is moved. */
	EXPECT_EQ(16, count("transfers"));
	EXPECT_EQ(0, count("pulses") + count("light_changes"));
	EXPECT_TRUE(gives("lcdctl wiring", FAULT, "no answer at address 0x27"));

	board_is(POCKET);
	EXPECT_TRUE(gives("lcdctl doctor", FAULT, "make install ADDR=0x3f\n"));
	EXPECT_EQ(0, times_said("dtoverlay"));
	board_is(BEAGLEY);
	EXPECT_TRUE(gives("lcdctl doctor", FAULT, "sudo lcdctl setup --address 0x3f\n"));
	EXPECT_EQ(0, times_said("dtoverlay") + times_said("make install"));

	/* This adapter cannot send an address alone. */
	board_is(PI);
	describe(&(struct wiring){
		.expander = "i2c_byte", .sim = "i2c_address 0x20", .cols = 20, .rows = 4,
	});
	EXPECT_TRUE(gives("lcdctl doctor", FAULT, "problem: no answer at address 0x27"));
	EXPECT_TRUE(said("dtoverlay=lcd44780-i2c,addr=0x20,display_width=20,display_height=4\n"));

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
	EXPECT_TRUE(gives("lcdctl wiring --unbind", ABSENT, "no device-tree node"));

	sim("i2c_address 0x3f");
	EXPECT_TRUE(diagnoses("no answer at address 0x27"));
	follow_advice("echo 0x27");
	EXPECT_TRUE(does("lcdctl print moved"));
	EXPECT_STREQ("moved|", glass_text());
	sh(str("%s && echo 0x3f >delete_device", bus));
}

TEST(a_line_held_by_someone_else)
{
	int line;

	rig_reset();
	line = hold_line(6);
	describe(&(struct wiring){ });
	sim("zero");

	EXPECT_TRUE(diagnoses("DB6 (gpiochip"));
	EXPECT_TRUE(said("line 6) is in use by \"doorbell\""));
	EXPECT_TRUE(gives("lcdctl wiring", BUSY, "line 6) is in use by \"doorbell\""));
	EXPECT_EQ(0, count("pulses"));
	close(line);
}

TEST_HARNESS_MAIN

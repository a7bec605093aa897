// SPDX-License-Identifier: GPL-2.0-only
/*
 * Setup's lines in config.txt, as editors and other programs leave that file. The guest's
 * Pi has no dtoverlay and no I2C bus on its header, so setup can only change the file.
 */

#include "kselftest_harness.h"
#include "rig/setup.h"

#define CONFIG	"/boot/firmware/config.txt"
#define CUSTOM	"/etc/default/raspi-firmware-custom"
#define HOOK	"/etc/kernel/postinst.d/z50-raspi-firmware"
#define GPIO	"lcdctl setup --yes --gpio --boot-file yes"
#define REMOVE	"lcdctl setup --yes --remove"
#define MARK	"\357\273\277"

/* The two comments are as version 1.2.0 wrote them. */
#define BEGIN	"# lcdctl setup added this for a display on GPIO:\n[all]\n"
#define END	"# End of what lcdctl setup added for a display on GPIO.\n"
#define LINES(width)	\
	"dtoverlay=lcd44780,display_width=" #width ",display_height=2,pin_d4=6,pin_d5=13," \
	"pin_d6=19,pin_d7=26\ndtparam=pin_rs=20,pin_en=21\n"
#define BLOCK(width)	"" BEGIN LINES(width) END

static void new_card(const char *config)
{
	fresh(PI, "");
	sh("rm -rf /boot/firmware " CUSTOM "* " HOOK "\n"
	   "mkdir -p /boot/firmware/overlays /etc/default /etc/kernel/postinst.d; touch " CONFIG);
	put(CONFIG, config);
}

static bool has_one(const char *path, const char *text)
{
	return prints(str("grep -c '%s' %s", text, path), "1\n");
}

TEST(a_file_with_no_final_newline_comes_back_exactly)
{
	static const char * const files[] = {
		"gpu_mem=16", "[pi5]\r\narm_freq=2000", "# note", MARK, MARK "[pi4]\ngpu_mem=16",
	};
	int i;

	for (i = 0; i < COUNT(files); i++) {
		new_card(files[i]);
		EXPECT_TRUE(gives(GPIO " --size 16x2 && " GPIO " --size 20x4", DONE, ""));
		EXPECT_TRUE(has_one(CONFIG, "^dtoverlay=lcd44780,display_width=20"));
		EXPECT_TRUE(gives(REMOVE, DONE, ""));
		EXPECT_STREQ(files[i], get(CONFIG));
	}

	/* The block that ended the line is the first to go. */
	new_card("gpu_mem=16");
	EXPECT_TRUE(gives(GPIO " --size 16x2", DONE, ""));
	sh("printf '# lcdctl setup added this for the I2C bus:\n[all]\ndtparam=i2c_arm=on\n"
	   "# End of what lcdctl setup added for the I2C bus.\n' >>" CONFIG);
	EXPECT_TRUE(gives(REMOVE, DONE, ""));
	EXPECT_STREQ("gpu_mem=16", get(CONFIG));

	new_card("gpu_mem=16");
	EXPECT_TRUE(gives(GPIO " --size 16x2 && echo dtparam=spi=on >>" CONFIG, DONE, ""));
	EXPECT_TRUE(gives(REMOVE, DONE, ""));
	EXPECT_STREQ("gpu_mem=16\ndtparam=spi=on\n", get(CONFIG));
}

TEST(a_block_behind_a_byte_order_mark)
{
	new_card(MARK BLOCK(20) "gpu_mem=16\n");
	EXPECT_TRUE(gives(GPIO " --rom a02", DONE, ""));
	EXPECT_TRUE(has_one(CONFIG, "dtoverlay=") && has_one(CONFIG, "display_width=20"));
	EXPECT_TRUE(gives(REMOVE, DONE, ""));
	EXPECT_STREQ(MARK "gpu_mem=16\n", get(CONFIG));
}

TEST(a_block_that_is_there_twice)
{
	static const char twice[] = "[pi5]\na=1\n" BLOCK(8) "b=2\n[cm4]\n" BLOCK(20) "# c\nc=3\n";

	new_card(twice);
	EXPECT_TRUE(gives(GPIO, DONE, ""));
	EXPECT_TRUE(has_one(CONFIG, "dtoverlay=") && has_one(CONFIG, "display_width=20"));

	new_card(twice);
	EXPECT_TRUE(gives(REMOVE, DONE, ""));
	EXPECT_STREQ("[pi5]\na=1\n[all]\nb=2\n[cm4]\n[all]\n# c\nc=3\n", get(CONFIG));

	new_card(BEGIN LINES(8) "a=1\n" BLOCK(20));
	EXPECT_TRUE(gives(REMOVE, BAD_INPUT, CONFIG ", line 1: "));
}

/* To copy all the earlier lines for each new one would take gigabytes. */
TEST(memory_does_not_grow_faster_than_the_file)
{
	new_card(BEGIN);
	sh("yes 'dtparam=pin_rs=20\ngpu_mem=16' | head -n 30000 >>" CONFIG);
	EXPECT_TRUE(gives("ulimit -v 32768; " REMOVE, BAD_INPUT, "last line is missing"));
	sh("printf '" END "' >>" CONFIG);
	EXPECT_TRUE(gives("ulimit -v 32768; " REMOVE, DONE, ""));
	EXPECT_TRUE(does("yes gpu_mem=16 | head -n 15000 | cmp - " CONFIG));
}

/* What Debian's hook of this name does with config.txt, in short. */
static void install_debians_hook(void)
{
	sh("cat >" HOOK " <<'END' && sh " HOOK "\n"
	   "exec >" CONFIG "\n"
	   "printf '# Do not modify this file!\\n\\nenable_uart=1\\nupstream_kernel=1\\n'\n"
	   "[ -f " CUSTOM " ] || exit 0\n"
	   "printf '\\n# Inserted by " CUSTOM "\\n\\n'\n"
	   "cat " CUSTOM "\nEND");
}

TEST(debian_writes_the_file_anew)
{
	new_card("");
	install_debians_hook();
	EXPECT_TRUE(gives(GPIO " --size 16x2", DONE, CUSTOM));
	EXPECT_TRUE(has_one(CONFIG, "^dtoverlay=lcd44780,"));
	sh("sh " HOOK);
	EXPECT_TRUE(has_one(CONFIG, "^dtoverlay=lcd44780,"));
	EXPECT_TRUE(gives(GPIO " --size 20x4 && sh " HOOK, DONE, ""));
	EXPECT_TRUE(has_one(CONFIG, "dtoverlay=") && has_one(CONFIG, "display_width=20"));
	EXPECT_TRUE(gives(REMOVE, DONE, ""));
	EXPECT_TRUE(does("! grep lcd44780 " CONFIG " " CUSTOM));

	/* Raspberry Pi OS has a hook of that name too, which leaves config.txt alone. */
	new_card("gpu_mem=16\n");
	sh("echo 'cp /usr/lib/linux-image-$1/overlays/* /boot/firmware/overlays' >" HOOK);
	EXPECT_TRUE(gives(GPIO " --size 16x2", DONE, ""));
	EXPECT_FALSE(exists(CUSTOM));
}

TEST(on_debian_an_earlier_release_wrote_to_config_txt)
{
	new_card("");
	sh("echo gpu_mem=16 >" CUSTOM);
	install_debians_hook();
	sh("printf '" BLOCK(20) "' >>" CONFIG " && cp " CONFIG " /tmp");
	EXPECT_TRUE(gives(REMOVE, DONE, ""));
	EXPECT_TRUE(does("! grep lcd44780 " CONFIG));

	sh("cp /tmp/config.txt " CONFIG);
	EXPECT_TRUE(gives(GPIO " && sh " HOOK, DONE, CUSTOM));
	EXPECT_TRUE(has_one(CONFIG, "dtoverlay=") && has_one(CONFIG, "display_width=20"));
	EXPECT_TRUE(gives(REMOVE, DONE, ""));
	EXPECT_STREQ("gpu_mem=16\n", get(CUSTOM));
}

TEST_HARNESS_MAIN

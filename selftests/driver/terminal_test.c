// SPDX-License-Identifier: GPL-2.0-only
/*
 * /dev/lcdN: what it takes beyond charlcd's codes, and how it shares.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <sys/uio.h>

#include "rig.h"

#define FILLED	"\faaaaaaaa\nbbbbbbbb\ncccccccc\ndddddddd" CSI "2;4H"
#define ROWS	"\fa\r\nb\r\nc\r\nd" CSI "2;2H"
#define TWENTY	"0123456789abcdefghij"
#define CURSES	"\f" CSI "1;4r"

FIXTURE(lcd0) {};

FIXTURE_SETUP(lcd0)
{
	rig_up(&(struct wiring){ .cols = 20, .rows = 4 });
}

FIXTURE_TEARDOWN(lcd0) {}

TEST_F(lcd0, moves_and_erases)
{
	static const char * const cases[][2] = {
		{ "\f" CSI "3;5HX" CSI ";2HY" CSI "2fZ", " Y|Z|    X|" },
		{ "\f" CSI "99;99HX" CSI "0;0HY", "Y|||                   X" },
		{ "\f" CSI "2B" CSI "3CX" CSI "AY" CSI "4DZ", "| Z  Y|   X|" },
		{ "\f" CSI "9A" CSI "9DX" CSI "65537BY", "X||| Y" },
		{ "\fab" CSI "2EX" CSI "FY" CSI "6GZ" CSI "4dW", "ab|Y    Z|X|      W" },
		{ "\fa\033Db\033Ec\033Md", "a| d|c|" },
		{ "\fab\0337\n\nc\0338X" CSI "s\n" CSI "uY", "abXY||c|" },
		{ FILLED CSI "K", "aaaaaaaa|bbb|cccccccc|dddddddd" },
		{ FILLED CSI "1K", "aaaaaaaa|    bbbb|cccccccc|dddddddd" },
		{ FILLED CSI "2KX", "aaaaaaaa|   X|cccccccc|dddddddd" },
		{ FILLED CSI "J", "aaaaaaaa|bbb||" },
		{ FILLED CSI "1J", "|    bbbb|cccccccc|dddddddd" },
		{ FILLED CSI "3J", "aaaaaaaa|bbbbbbbb|cccccccc|dddddddd" },
		{ FILLED CSI "2X", "aaaaaaaa|bbb  bbb|cccccccc|dddddddd" },
		{ FILLED "\033cX", "X|||" },
	};
	unsigned int i;

	for (i = 0; i < COUNT(cases); i++) {
		term(cases[i][0]);
		EXPECT_STREQ(cases[i][1], glass_text());
	}

	term(CSI "?12;25h");
	EXPECT_EQ(1, state("underline"));
	term(L("B") CSI "?25l");
	EXPECT_EQ(0, state("cursors"));
}

TEST_F(lcd0, inserts_deletes_and_repeats)
{
	static const char * const cases[][2] = {
		{ "\fab" CSI "3b" CSI "bc", "abbbbbc|||" },
		{ "\f" CSI "3b°" CSI "b", "\337\337|||" },
		{ "\fx" CSI "32767b", "xxxxxxxxxxxxxxxxxxxx|||" },
		{ "\fabcdef\r" CSI "2@X" CSI "@", "X  abcdef|||" },
		{ "\f" TWENTY "\r" CSI "18@", "                  01|||" },
		{ "\f" TWENTY CSI "3G" CSI "99@", "01|||" },
		{ "\f" TWENTY CSI "2G" CSI "2P" CSI "PX", "0X56789abcdefghij|||" },
		{ "\f" TWENTY CSI "3G" CSI "99P", "01|||" },
		{ "\f" TWENTY "\r" CSI "4hXガu\314\210" CSI "4lY",
		  "X\266\336\365Y123456789abcdef|||" },
		{ "\f" TWENTY CSI "20G" CSI "4hXY", "0123456789abcdefghiX|||" },
		{ ROWS CSI "1LX", "a|X|b|c" },
		{ ROWS CSI "2L", "a|||b" },
		{ ROWS CSI "MX", "a|X|d|" },
		{ ROWS CSI "9M", "a|||" },
		{ ROWS CSI "2SX", "c|dX||" },
		{ ROWS CSI "T", "|a|b|c" },
		{ "\f" CSI "18G" CSI "ZX" CSI "2ZY" CSI "9ZZ", "Z       Y       X|||" },
		{ "\f\033(0f{0\033(Bf", "\337\3670f|||" },
		{ "\f\016f\033)0f+,0\017f", "f\337\176\177\377f|||" },
		{ "\f\033(0\033)0\016" CSI "4h\033cfg\rh", "hg|||" },
	};
	unsigned int i;

	for (i = 0; i < COUNT(cases); i++) {
		term(cases[i][0]);
		EXPECT_STREQ(cases[i][1], glass_text());
		put_bytewise("/dev/lcd0", cases[i][0]);
		EXPECT_STREQ(cases[i][1], settled());
	}
}

TEST_F(lcd0, is_a_terminal_once_the_rows_that_scroll_are_set)
{
	static const char * const cases[][2] = {
		{ CURSES "abc\b\bX\a", "aXc|||" },
		{ CURSES TWENTY "\bX", "0123456789abcdefghXj|||" },
		{ CURSES TWENTY "\r\tX\tY\tZ", "01234567X9abcdefYhiZ|||" },
		{ CURSES "abc\b\b\nd", "abc|d||" },
		{ CURSES ROWS CSI "4H\n\nX", "c|d||X" },
		{ CURSES ROWS CSI "H\033MX", "X|a|b|c" },
		{ CURSES ROWS L("X"), "a|X|b|c" },
		{ CURSES ROWS CSI "L" CSI "L" CSI "m", "a|||b" },
		{ CURSES CSI "?7l" TWENTY CSI "?7hX", "0123456789abcdefghiX|||" },
		{ CURSES CSI "?7h" TWENTY "中X", TWENTY "|? X||" },
		{ ROWS CSI "2;3rX", "X|b|c|d" },
		{ ROWS CSI "2;3r" CSI "3H\nX", "a|c|X|d" },
		{ ROWS CSI "2;3r" CSI "3;2H\033DX\033EY", "a| X|Y|d" },
		{ ROWS CSI "2;3r" CSI "2H\033MX", "a|X|b|d" },
		{ ROWS CSI "2;3r" CSI "4H\nX", "a|b|c|X" },
		{ ROWS CSI "2;3r" CSI "S", "a|c||d" },
		{ ROWS CSI "2;3r" CSI "2H" CSI "1L", "a||b|d" },
		{ ROWS CSI "2;3r" CSI "M" CSI "4H" CSI "M", "a|b|c|d" },
		{ ROWS CSI "1;24r" CSI "24H\n", "b|c|d|" },
		/* charlcd's own codes keep their meaning, */
		{ CURSES ROWS "\r" L("k") L("x2;") "X", "a|  X|c|d" },
		/* and after these, so does everything else. */
		{ CURSES "\033cabc\b\t\a", "ab \a|||" },
		{ CURSES CSI "rabc\b\t\a", "ab \a|||" },
		{ CURSES CSI "?1049labc\b\t\a", "ab \a|||" },
		{ "\f" CSI "3;2rabc\b\t\a", "ab \a|||" },
	};
	unsigned int i;
	int fd;

	for (i = 0; i < COUNT(cases); i++) {
		term(cases[i][0]);
		EXPECT_STREQ(cases[i][1], glass_text())
			TH_LOG("case %u", i);
	}

	fd = open("/dev/lcd0", O_WRONLY);
	dprintf(fd, CURSES);
	term("abc\b");
	EXPECT_STREQ("ab|||", glass_text());
}

TEST_F(lcd0, every_character_for_drawing_is_shown)
{
	term("\f\033)0\016+,-.0`afghijklmnopqr\nstuvwxyz{|}~");
	EXPECT_STREQ("→←↑↓█◆▒°±▒☃┘┐┌└┼⎺⎻─⎼\n", attr("line0"));
	EXPECT_STREQ("⎽├┤┴┬│≤≥π≠£·\n", attr("line1"));
	EXPECT_EQ(NULL, strchr(glass_text(), '?'));
}

TEST_F(lcd0, other_sequences_eat_no_text)
{
	static const char * const skipped[] = {
		CSI "m", CSI "01;38;5;208m", CSI "38:2::1:2:3m", CSI "?1049h", CSI "?2J",
		CSI ">4;2m", CSI "2 q", CSI "!p", CSI "6n", CSI "1;2;3;4;5;6;7;8;9;10H",
		CSI "L", CSI "5i", "\033(B", "\033)0", "\033#8",
		"\033%G", "\033=", "\033>", "\016\017",
		"\033]0;a title é\a", "\033]8;;file:///a\033\\", "\033P1$r\033\\", "\033_x\033\\",
		"\033]R", "\033]P1ff0000", CSI "12\030", CSI "1" CSI "m",
		L("G1040e1f0e0400000000000000000000;"), L("x00000000000000000000000007;"),
	};
	static char endless[100000];
	unsigned int i;

	for (i = 0; i < COUNT(skipped); i++) {
		term(str("\f<%s>", skipped[i]));
		EXPECT_STREQ("<>|||", glass_text())
			TH_LOG("sequence %u", i);
	}

	memset(endless, '1', sizeof(endless));
	memcpy(endless, "\f<" CSI, 4);
	memcpy(endless + sizeof(endless) - 3, "m>", 3);
	term(endless);
	EXPECT_STREQ("<>|||", glass_text());
}

TEST_F(lcd0, nul_is_padding_only_after_a_terminals_sequence)
{
	static const char bytes[] =
		CSI "2J\0a" CSI "H\0" CSI "2;1H\0\0b\0" CSI "m\017\0c" L("r") "\0";

	ASSERT_EQ(0, try_write("/dev/lcd0", bytes, sizeof(bytes) - 1));
	settle();
	EXPECT_STREQ("\ba|b\bc \b||", glass_text());
}

TEST_F(lcd0, parser_state_is_per_open)
{
	int one = open("/dev/lcd0", O_WRONLY), other = open("/dev/lcd0", O_WRONLY);

	dprintf(one, CSI "2;");
	dprintf(other, "3H\302");
	dprintf(one, "5H");
	dprintf(other, "\260");
	EXPECT_EQ(0, fsync(one));
	EXPECT_STREQ("3H|    \337||", glass_text());
}

TEST_F(lcd0, reads_back_one_screen)
{
	int fd = open("/dev/lcd0", O_RDWR);
	char text[64] = "";

	dprintf(fd, "één\ntwo");
	ASSERT_EQ(3, read(fd, text, 3));
	term("\fgone");
	ASSERT_EQ(9, read(fd, text + 3, 60));
	EXPECT_STREQ("één\ntwo\n\n\n", text);
	EXPECT_EQ(0, read(fd, text, 60));
	EXPECT_EQ(0, lseek(fd, 0, SEEK_SET));
	EXPECT_EQ(8, read(fd, text, 60));
	EXPECT_EQ(-1, write(fd, (void *)8, strlen(text)));
	EXPECT_EQ(EFAULT, errno);
}

/* A goto, then more than the driver takes in one part, then the text. */
TEST_F(lcd0, each_write_applies_whole)
{
	static char padding[9000];
	int row, i, status;

	memset(padding, '\017', sizeof(padding));
	for (row = 0; row < 4; row++) {
		int fd;

		if (fork())
			continue;
		fd = open("/dev/lcd0", O_WRONLY);
		for (i = 0; i < 20; i++) {
			struct iovec parts[] = {
				{ (char *)str(CSI "%d;%dH", row + 1, i + 1) },
				{ padding, sizeof(padding) },
				{ (char *)str("%d", row), 1 },
			};

			parts[0].iov_len = strlen(parts[0].iov_base);
			if (writev(fd, parts, 3) < 0)
				_exit(1);
		}
		_exit(0);
	}
	while (wait(&status) > 0)
		EXPECT_EQ(0, status);

	settle();
	EXPECT_STREQ(str("%s|%s|%s|%s", "00000000000000000000", "11111111111111111111",
			 "22222222222222222222", "33333333333333333333"), glass_text());
}

static void endless_writer(struct __test_metadata *_metadata, const char *node)
{
	pid_t writer = fork();
	int i, changes = 0;
	char last[128] = "";

	if (!writer) {
		int fd = open(node, O_WRONLY);

		for (i = 0; ; i++)
			dprintf(fd, "\r%d", i);
	}

	for (i = 0; i < 10; i++) {
		sleep_ms(50);
		changes += strcmp(last, glass_text()) != 0;
		snprintf(last, sizeof(last), "%s", glass_text());
	}
	EXPECT_EQ(10, changes);

	/* With no sync to prompt it, the last frame lands. */
	kill(writer, SIGKILL);
	waitpid(writer, NULL, 0);
	sleep_ms(50);
	EXPECT_GT(atoi(glass_text()), 100);
	EXPECT_EQ(atoi(attr("line0")), atoi(glass_text()));
	EXPECT_EQ(0, broken());
}

TEST_F(lcd0, endless_writer_does_not_starve_the_glass)
{
	endless_writer(_metadata, "/dev/lcd0");
}

TEST_F(lcd0, nor_does_one_on_dev_lcd)
{
	endless_writer(_metadata, "/dev/lcd");
}

TEST_HARNESS_MAIN

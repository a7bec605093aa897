// SPDX-License-Identifier: GPL-2.0-only
/*
 * Fields and windows on /dev/lcdN, as several programs use them at once.
 */

#include <errno.h>
#include <fcntl.h>
#include <kselftest_harness.h>

#include "rig.h"

#define COLS		20
#define ROWS		4
#define MOST_WINDOWS	32
#define DOTS		"...................."
#define FILL		"\f" DOTS "\n" DOTS "\n" DOTS "\n" DOTS CSI "H"
#define HEART		"000a1f1f0e040000"
#define BELL		"040e0e0e1f000400"

static int try_say(int fd, const char *text)
{
	return write(fd, text, strlen(text)) < 0 ? errno : 0;
}

static void say(int fd, const char *text)
{
	if (try_say(fd, text))
		die("writing to a claimed file: %m");
}

/* Open the display, and make the claim whose letters are @where. */
static int claim(const char *where, const char *text)
{
	int fd = open("/dev/lcd0", O_RDWR);

	say(fd, str(L("%s;") "%s", where, text));

	return fd;
}

static const char *shape_at(int x, int y)
{
	struct glass glass;

	settle();
	look(&glass);

	return shape(&glass, x, y);
}

static const char *cursor(void)
{
	struct glass glass;

	settle();
	look(&glass);

	return glass.cursors ? str("%d,%d", glass.cursor_x, glass.cursor_y) : "none";
}

static int light_becomes(int level)
{
	long long until = now_ns() + 3000000000LL;

	while (state("light") != level && now_ns() < until)
		sleep_ms(10);

	return state("light");
}

FIXTURE(shared) {};

FIXTURE_SETUP(shared)
{
	rig_up(&(struct wiring){ .cols = COLS, .rows = ROWS });
}

FIXTURE_TEARDOWN(shared)
{
	EXPECT_EQ(0, broken());
}

TEST_F(shared, a_field_stays_and_moves_no_other_cursor)
{
	term("\fhost\nfirst\n");
	in_bash("printf '\\e[Lx15y0w5h1;12:34' >/dev/lcd0");
	term("second");
	EXPECT_STREQ("host           12:34|first|second|", glass_text());
	EXPECT_STREQ("host           12:34\n", attr("line0"));
	EXPECT_STREQ("0\n", attr("windows"));

	/* It starts with what is there. */
	close(claim("x15w5h1", CSI "5G5"));
	EXPECT_STREQ("host           12:35|first|second|", settled());
}

TEST_F(shared, every_code_stops_at_the_edges)
{
	static const char * const cases[][3] = {
		{ "", "abcd", "efgh" },
		{ "\f", "    ", "    " },
		{ CSI "2JX", "X   ", "    " },
		{ "\033c", "    ", "    " },
		{ L("I") L("c") L("b"), "    ", "    " },
		{ "\f123456\n789", "1234", "789 " },
		{ "\f" CSI "?7h123456789", "5678", "9   " },
		{ "\f1\n2\n3\n", "2   ", "3   " },
		{ CSI "99;99HX" CSI "99A" CSI "99DY", "Ybcd", "efgX" },
		{ L("x1y0;") "X" L("x9y9;") "Y", "aXcd", "efgh" },
		{ CSI "1;3H" CSI "K", "ab  ", "efgh" },
		{ CSI "2;2H" CSI "1J", "    ", "  gh" },
		{ CSI "H" CSI "2@", "  ab", "efgh" },
		{ CSI "H" CSI "P", "bcd ", "efgh" },
		{ CSI "H" CSI "1L", "    ", "abcd" },
		{ CSI "S", "efgh", "    " },
		{ CSI "Hx" CSI "99b", "xxxx", "efgh" },
		{ CSI "H\b\b", " bcd", "efgh" },
		{ L("L") L("n") L("F") L("-"), "abcd", "efgh" },
	};
	static const char * const claims[] = { "x3y1w4h2", "x3y1w4h2z1" };
	unsigned int i;

	set("backlight", "1");
	for (i = 0; i < 2 * COUNT(cases); i++) {
		const char * const *example = cases[i / 2];
		int fd;

		term(FILL);
		fd = claim(claims[i % 2], str("abcd\nefgh%s", example[0]));
		EXPECT_STREQ(str(DOTS "|...%s.............|...%s.............|" DOTS, example[1],
				 example[2]), settled());
		EXPECT_EQ(1, state("light"));
		close(fd);
		term("X");
		EXPECT_EQ('X', glass_text()[0]);
	}
}

TEST_F(shared, what_is_written_beneath_a_window_is_kept)
{
	int alert = claim("x0y1h1z1", "Door open");

	set("text", "one\ntwo\nthree");
	EXPECT_STREQ("one|Door open|three|", settled());
	EXPECT_STREQ("one\nDoor open\nthree\n\n", get("/dev/lcd0"));
	EXPECT_STREQ("one\ntwo\nthree\n\n", attr("text"));
	EXPECT_STREQ("1\n", attr("windows"));

	sim("zero");
	set("line1", "newer");
	close(claim("x10y1w5h1", "field"));
	settle();
	EXPECT_EQ(0, count("instructions"));

	close(alert);
	EXPECT_STREQ("one|newer     field|three|", settled());
	EXPECT_EQ(0, count("blanks"));
}

TEST_F(shared, the_higher_layer_wins_and_then_the_newer)
{
	int high = claim("x0w2z2", "AA"), older = claim("x0w6z1", "bbbbbb");
	int newer = claim("x0w4z1", "cccc");

	EXPECT_STREQ("AAccbb|||", settled());
	say(older, "\rBBBBBB");
	EXPECT_STREQ("AAccBB|||", settled());
	say(older, L("x1w2z1;") "dd");
	EXPECT_STREQ("AAdc|||", settled());
	close(high);
	EXPECT_STREQ("cddc|||", settled());
	say(newer, L("x8w1h1;") "e");
	EXPECT_STREQ(" dd     e|||", settled());
}

TEST_F(shared, a_window_goes_however_its_program_dies)
{
	int ready[2];
	pid_t pid;
	char byte;

	set("text", "beneath");
	ASSERT_EQ(0, pipe(ready));
	pid = fork();
	if (!pid) {
		claim("x0z1", "alive");
		close(ready[1]);
		pause();
	}
	close(ready[1]);
	ASSERT_EQ(0, read(ready[0], &byte, 1));
	EXPECT_STREQ("alive|||", settled());

	kill(pid, SIGKILL);
	waitpid(pid, NULL, 0);
	sleep_ms(200);
	EXPECT_STREQ("beneath|||", glass_text());
}

TEST_F(shared, a_shell_holds_a_window_without_a_blink)
{
	set("text", "one\ntwo");
	settle();
	sim("zero");
	in_bash(str("exec 3>/dev/lcd0; printf '\\e[Lx0w3h1z1;' >&3; echo ONE >&3; %s",
		    "sleep 0.2; cat /dev/lcd0 >/tmp/seen"));
	EXPECT_STREQ("ONE\ntwo\n\n\n", get("/tmp/seen"));
	EXPECT_STREQ("one|two||", settled());
	EXPECT_EQ(6, count("ram_writes"));
}

TEST_F(shared, a_rectangle_is_clipped_and_follows_the_geometry)
{
	int corner = claim("x17y3w9h9z1", "a\nbcdef"), edge = claim("x14h1z1", "123456789");

	claim("x20z1", "off\n\f" CSI "2@ the glass");
	close(claim("x999y999w99999h99999", "off\n\f" CSI "S the glass"));
	EXPECT_STREQ("              123456|||                 bcd", settled());

	set("geometry", "16x2");
	say(corner, "\fnowhere");
	say(edge, "xyz");
	EXPECT_STREQ("              xy\n\n", get("/dev/lcd0"));

	set("geometry", "20x4");
	say(corner, "\fback");
	EXPECT_STREQ("              xy3456|||                 bac", settled());
}

TEST_F(shared, one_window_too_many_is_refused_and_spills_nothing)
{
	int i, fds[MOST_WINDOWS], late = open("/dev/lcd0", O_WRONLY);

	set("text", "kept");
	for (i = 0; i < MOST_WINDOWS; i++)
		fds[i] = claim("x0y1z1", str("%d", i));
	EXPECT_EQ(ENOSPC, try_say(late, L("x0z1;") "\flate"));
	EXPECT_EQ(ENOSPC, try_say(late, "\flater"));
	EXPECT_LT(0, logged("no room for more than 32 windows"));
	close(claim("x5w5h1", "field"));
	EXPECT_STREQ("kept field|31||", settled());

	close(fds[0]);
	say(late, L("x0y3z1;") "now");
	EXPECT_STREQ("kept field|31||now", settled());
}

TEST_F(shared, a_wrong_claim_is_refused_and_spills_nothing)
{
	static const char * const wrong[] = { "x0y1w", "x0y1w-1", "x0,y1,w5", "x5q1z1", "xz1" };
	int i, fd = claim("x0q1", "kept");

	for (i = 0; i < COUNT(wrong); i++) {
		EXPECT_EQ(EINVAL, try_say(fd, str(L("%s;") "\flost", wrong[i])));
		EXPECT_EQ(EINVAL, try_say(fd, "\flost"));
	}
	say(fd, L("x5w5h1;") "right");
	EXPECT_STREQ("kept right|||", settled());
}

TEST_F(shared, dev_lcd_takes_no_claim)
{
	devlcd(L("x5y1z1;") "text");
	EXPECT_STREQ("text|||", glass_text());
	EXPECT_STREQ("0\n", attr("windows"));
}

TEST_F(shared, the_cursor_is_that_of_the_top_window_with_one)
{
	int low, high;

	term("\fab" L("C"));
	low = claim("x5y1w5h1z1", "123");
	EXPECT_STREQ("2,0", cursor());
	high = claim("x0w5h1z2", "");
	EXPECT_STREQ("none", cursor());
	say(low, L("B"));
	EXPECT_STREQ("8,1", cursor());
	EXPECT_EQ(0, state("underline"));
	say(low, "45");
	EXPECT_STREQ("9,1", cursor());
	say(low, L("d"));
	EXPECT_STREQ("none", cursor());
	EXPECT_STREQ("|||", glass_text());

	close(low);
	close(high);
	claim("x5y1w5h1", L("c") L("B") "field");
	EXPECT_STREQ("2,0", cursor());
	EXPECT_EQ(0, state("blink"));
}

TEST_F(shared, a_shift_waits_until_the_windows_have_gone)
{
	int fd;

	term("\fabc" L("L"));
	fd = claim("x0y1w5h1z1", "alert");
	EXPECT_STREQ("abc|alert||", settled());
	close(fd);
	EXPECT_STREQ("bc||                   a|", settled());
}

TEST_F(shared, a_marquee_goes_on_beneath_a_window)
{
	const char *first;
	int tries = 100;

	set("scroll_step_ms", "20");
	set("line0", "abcdefghijklmnopqrstuvwxyz");
	claim("x15w5h1z1", "12:34");
	first = strdup(settled());
	while (!strcmp(first, settled()) && --tries)
		sleep_ms(20);
	EXPECT_NE(0, tries);
	EXPECT_STREQ("12:34|||", settled() + 15);
}

TEST_F(shared, a_window_over_a_marquee_makes_no_other_row_flicker)
{
	struct glass first, now;
	int i;

	set("scroll_step_ms", "20");
	set("line1", "àèìòùâêî");
	set("line0", "ЖЗИЙЛПФЦ                    ЧШЩЪЫЭЮЯ");
	claim("x19w1h1z1", "*");
	settle();
	look(&first);
	for (i = 0; i < 60; i++) {
		sleep_ms(20);
		settle();
		look(&now);
		ASSERT_EQ(0, memcmp(first.code[1], now.code[1], COLS));
	}
}

TEST_F(shared, slots_go_to_what_is_visible)
{
	int fd;

	set("line0", "ÀÈÌÒÙÂÊÎ");
	fd = claim("x0h1z1", "ЖЗИЙЛПФЦ");
	for (int x = 0; x < 8; x++)
		EXPECT_STRNE("rom", shape_at(x, 0));
	close(fd);
	for (int x = 0; x < 8; x++)
		EXPECT_STRNE("rom", shape_at(x, 0));
}

TEST_F(shared, a_window_has_glyphs_of_its_own)
{
	int glyph, fd, alert;

	set("glyph1", HEART);
	set("glyph2", HEART);
	set("line0", "\001");
	fd = claim("x0y1h1z1", L("G1" BELL ";") "\001\002");
	EXPECT_STREQ(HEART, shape_at(0, 0));
	EXPECT_STREQ(BELL, shape_at(0, 1));
	EXPECT_STREQ(HEART, shape_at(1, 1));
	EXPECT_STREQ(HEART "\n", attr("glyph1"));

	/* With more than eight in sight, the window's come first. */
	say(fd, "\r");
	for (glyph = 0; glyph < 8; glyph++)
		say(fd, str(L("G%d%02x00000000000000;") "\xef\x80%c", glyph, glyph + 1,
			    0x80 + glyph));
	for (glyph = 0; glyph < 8; glyph++)
		EXPECT_STREQ(str("%02x00000000000000", glyph + 1), shape_at(glyph, 1));
	EXPECT_EQ('?', glass_text()[0]);
	alert = claim("x0y3z9", "\002");
	EXPECT_STREQ(HEART, shape_at(0, 3));
	close(alert);

	close(fd);
	EXPECT_STREQ(HEART, shape_at(0, 0));

	/* A field's text outlasts its file, so its glyphs must too. */
	close(claim("x0y1w1h1", L("G3" BELL ";") "\003"));
	EXPECT_STREQ(BELL, shape_at(0, 1));
}

TEST_F(shared, windows_outlast_a_suspend_but_not_an_unbind)
{
	int fd = claim("x0y1z1", "alert");

	suspend();
	EXPECT_STREQ("|alert||", settled());

	put(DRIVER_DIR "/unbind", "auxdisplay");
	EXPECT_STREQ("LCD driver unloaded.|||", glass_text());
	put(DRIVER_DIR "/bind", "auxdisplay");
	EXPECT_EQ(ENODEV, try_say(fd, "more"));
	close(fd);
	term("\fnew");
	EXPECT_STREQ("new|||", glass_text());
}

TEST_F(shared, a_clock_runs_in_the_dark_and_an_alert_lights_it)
{
	int clock = claim("x0h1z0", "12:00");

	EXPECT_STREQ("1\n", attr("wake_on_text"));
	set("backlight", "1");
	settle();
	set("backlight_timeout_ms", "300");
	ASSERT_EQ(0, light_becomes(0));
	set("line0", "hidden");
	settle();
	EXPECT_EQ(0, state("light"));
	say(clock, "\r12:01");
	ASSERT_EQ(1, light_becomes(1));

	set("wake_on_text", "off");
	ASSERT_EQ(0, light_becomes(0));
	say(clock, "\r12:02");
	set("line1", "text");
	EXPECT_STREQ("12:02|text||", settled());
	EXPECT_EQ(0, state("light"));

	claim("x0y3z1", "alert");
	EXPECT_EQ(1, light_becomes(1));
	ASSERT_EQ(0, light_becomes(0));
	say(clock, L("+"));
	EXPECT_EQ(1, light_becomes(1));

	/* A light that was switched off stays off. */
	set("backlight", "0");
	claim("x0y3z1", L("+") "again");
	settle();
	EXPECT_EQ(0, state("light"));
}

/* The model keeps each window's text, and looks for the winner of every cell afresh. */
struct model_file {
	int fd, x, y, cols, rows, layer, age;
	bool window;
	char cells[ROWS][COLS];
};

static struct model_file files[12];
static char beneath[ROWS][COLS];

static bool covers(const struct model_file *file, int x, int y)
{
	return file->fd && x >= file->x && x < file->x + file->cols &&
	       y >= file->y && y < file->y + file->rows;
}

static char model_cell(int x, int y)
{
	const struct model_file *file, *top = NULL;

	for (file = files; file < files + COUNT(files); file++)
		if (file->window && covers(file, x, y) &&
		    (!top || file->layer * 100000 + file->age > top->layer * 100000 + top->age))
			top = file;

	return top ? top->cells[y][x] : beneath[y][x];
}

static void model_claim(struct model_file *file, unsigned int *seed, int age)
{
	file->fd = file->fd ?: open("/dev/lcd0", O_WRONLY);
	file->x = random_below(seed, COLS + 2);
	file->y = random_below(seed, ROWS + 1);
	file->cols = 1 + random_below(seed, COLS);
	file->rows = 1 + random_below(seed, ROWS);
	file->layer = random_below(seed, 3);
	file->window = random_below(seed, 4);
	file->age = age;
	memset(file->cells, ' ', sizeof(file->cells));
	say(file->fd, str(L("x%dy%dw%dh%d%s;"), file->x, file->y, file->cols, file->rows,
			  file->window ? str("z%d", file->layer) : ""));
}

/* Clear the rectangle, or else write a run of one letter at a place that may be outside it. */
static void model_write(struct model_file *file, unsigned int *seed)
{
	char (*cells)[COLS] = file->window ? file->cells : beneath;
	int left = random_below(seed, file->cols + 1), row = random_below(seed, file->rows + 1);
	int x, y, length = 1 + random_below(seed, COLS);
	bool clear = !random_below(seed, 8);
	char run[COLS + 1] = "";

	memset(run, 'A' + random_below(seed, 26), length);
	say(file->fd, clear ? "\f" : str(L("x%dy%d;") "%s", left, row, run));

	for (y = 0; y < ROWS; y++) {
		for (x = 0; x < COLS; x++) {
			int along = x - file->x - left;

			if (!covers(file, x, y))
				continue;
			if (clear)
				cells[y][x] = ' ';
			else if (y == file->y + row && along >= 0 && along < length)
				cells[y][x] = *run;
		}
	}
}

TEST_F_TIMEOUT(shared, random_windows_agree_with_a_model, 300)
{
	unsigned int seed = 44780;
	struct glass glass;
	int step, x, y;

	memset(beneath, ' ', sizeof(beneath));
	for (step = 0; step < 1500; step++) {
		struct model_file *file = &files[random_below(&seed, COUNT(files))];
		unsigned int action = random_below(&seed, 10);

		if (!file->fd || !action) {
			model_claim(file, &seed, step);
		} else if (action == 1) {
			close(file->fd);
			file->fd = 0;
		} else {
			model_write(file, &seed);
		}

		settle();
		look(&glass);
		for (y = 0; y < ROWS; y++)
			for (x = 0; x < COLS; x++)
				ASSERT_EQ(model_cell(x, y), glass.code[y][x])
					TH_LOG("step %d, at %d,%d: %s", step, x, y, glass_text());
	}
}

TEST_HARNESS_MAIN

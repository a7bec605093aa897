// SPDX-License-Identifier: GPL-2.0-only
/*
 * ncurses itself on /dev/lcdN: the glass must show each frame that frames.c draws.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <locale.h>
#include <wchar.h>

#include "frames.h"
#include "rig.h"

#define FRAMES	60

/* The program that is running. */
static struct {
	int to, from;
	pid_t program;
	wchar_t picture[MOST_ROWS][MOST_COLS];
	/* The dots of each of the characters, or its code, when it comes through sysfs. */
	char looks[COUNT(CHARACTERS)][20];
} frames;

FIXTURE(curses) {};

FIXTURE_VARIANT(curses) {
	const char *terminal;
};

FIXTURE_VARIANT_ADD(curses, linux_console) { "linux" };
FIXTURE_VARIANT_ADD(curses, vt100) { "vt100" };
FIXTURE_VARIANT_ADD(curses, xterm) { "xterm" };

FIXTURE_SETUP(curses)
{
	ASSERT_NE(NULL, setlocale(LC_ALL, "C.UTF-8"));
}

FIXTURE_TEARDOWN(curses)
{
	EXPECT_EQ(0, broken());
}

static const char *look_of(const struct glass *glass, int x, int y)
{
	return glass->code[y][x] < 16 ? shape(glass, x, y) : str("%02x", glass->code[y][x]);
}

static void start(const char *terminal, const char *locale, int cols, int rows)
{
	int to[2], from[2];

	if (pipe2(to, O_CLOEXEC) || pipe2(from, O_CLOEXEC))
		die("no pipe: %m");
	frames.program = fork();
	if (!frames.program) {
		dup2(to[0], STDIN_FILENO);
		dup2(from[1], STDERR_FILENO);
		execlp("sh", "sh", "-c",
		       str("TERM=%s LC_ALL=%s COLUMNS=%d LINES=%d /frames >/dev/lcd0", terminal,
			   locale, cols, rows), NULL);
		_exit(1);
	}
	close(to[0]);
	close(from[1]);
	frames.to = to[1];
	frames.from = from[0];
}

static void show_frame(char kind)
{
	if (write(frames.to, &kind, 1) != 1 ||
	    read(frames.from, frames.picture, sizeof(frames.picture)) != sizeof(frames.picture))
		die("the program has ended");
	settle();
}

static int finish(void)
{
	int status;

	close(frames.to);
	waitpid(frames.program, &status, 0);

	return status;
}

static void random_frames(struct __test_metadata *_metadata, const char *terminal,
			  const char *locale, int cols, int rows)
{
	static const wchar_t all[] = CHARACTERS;
	struct glass glass;
	int i, frame;

	/* As many at a time as fit the narrowest row. */
	for (i = 0; all[i]; i++) {
		if (i % 16 == 0) {
			set("line0", str("%ls\n", all + i));
			settle();
			look(&glass);
		}
		snprintf(frames.looks[i], sizeof(*frames.looks), "%s", look_of(&glass, i % 16, 0));
	}

	start(terminal, locale, cols, rows);
	for (frame = 0; frame < FRAMES; frame++) {
		show_frame(FRAME_AT_RANDOM);
		look(&glass);
		for (i = 0; i < cols * rows; i++) {
			int x = i % cols, y = i / cols;
			const char *wanted = frames.looks[wcschr(all, frames.picture[y][x]) - all];

			ASSERT_STREQ(wanted, look_of(&glass, x, y))
				TH_LOG("frame %d, row %d, column %d of:\n%s", frame, y, x,
				       attr("text"));
		}
	}
	EXPECT_EQ(0, finish());
}

TEST_F(curses, frames_in_utf8)
{
	rig_up(&(struct wiring){ .cols = 20, .rows = 4 });
	random_frames(_metadata, variant->terminal, "C.UTF-8", 20, 4);
}

TEST_F(curses, frames_in_ascii)
{
	rig_up(&(struct wiring){ .cols = 40, .rows = 4, .two_chips = true });
	random_frames(_metadata, variant->terminal, "C", 40, 4);
}

TEST_F(curses, frames_whatever_the_settings)
{
	rig_up(&(struct wiring){ });
	set("wrap", "1");
	set("scroll_up", "1");
	random_frames(_metadata, variant->terminal, "C", 16, 2);
}

TEST_F(curses, wide_characters_keep_their_columns)
{
	rig_up(&(struct wiring){ .cols = 20, .rows = 4 });
	start(variant->terminal, "C.UTF-8", 20, 4);
	show_frame(FRAME_OF_WIDE);
	EXPECT_STREQ("\261 \266\336\266\336? ? ? !      $|^||", glass_text());
	EXPECT_EQ(0, finish());
}

TEST_HARNESS_MAIN

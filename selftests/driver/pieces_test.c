// SPDX-License-Identifier: GPL-2.0-only
/*
 * Values that reach an attribute in several writes, from a writer that may be
 * kept from the CPU between them.
 */

#include <fcntl.h>
#include <kselftest_harness.h>
#include <pthread.h>
#include <sched.h>

#include "rig.h"

#define HEART		"000a1f1f0e040001"
#define HEART_DRAWN	".....\n.#.#.\n#####\n#####\n.###.\n..#..\n.....\n....#\n"
#define BAR		"1f1f1f1f1f1f1f1f"
#define BAR_DRAWN	"#####\n#####\n#####\n#####\n#####\n#####\n#####\n#####\n"

FIXTURE(pieces) {};

FIXTURE_SETUP(pieces)
{
	rig_up(&(struct wiring){ });
}

FIXTURE_TEARDOWN(pieces)
{
	EXPECT_EQ(0, broken());
}

static int open_attr(const char *name)
{
	return open(attr_path(0, name), O_WRONLY);
}

/* A write for each part of @pieces, which '|' parts. Return the first errno, or 0. */
static int send(int fd, const char *pieces)
{
	size_t count;

	for (; *pieces; pieces += count + !!pieces[count]) {
		count = strcspn(pieces, "|");
		if (write(fd, pieces, count) < 0)
			return errno;
	}

	return 0;
}

static int send_to(const char *name, const char *pieces)
{
	int fd = open_attr(name), error = send(fd, pieces);

	close(fd);

	return error;
}

static const char *first_shape(void)
{
	struct glass glass;

	settle();
	look(&glass);

	return shape(&glass, 0, 0);
}

TEST_F(pieces, as_languages_cut_them)
{
	EXPECT_EQ(0, send_to("line0", "hello|\n"));
	EXPECT_EQ(0, send_to("line1", "Temp |21.5| C|\r|\n"));
	EXPECT_STREQ("hello|Temp 21.5 C", settled());
	EXPECT_EQ(0, send_to("text", "one\ntwo|\n"));
	EXPECT_STREQ("one|two", settled());
	EXPECT_EQ(0, send_to("text", "three|\n|fo|ur|\n"));
	EXPECT_STREQ("three|four", settled());

	set("line0", "\001");
	in_bash("printf '" HEART_DRAWN "' >glyph1");
	EXPECT_STREQ(HEART, first_shape());
	in_bash("echo 'byte bar[8] =\n{\n31, 31, 31, 31,\n31, 31, 31, 31\n};' >glyph1");
	EXPECT_STREQ(BAR, first_shape());
	in_bash("echo 'byte heart[8] = { 0, 10, 31, 31,\n14, 4, 0, 1 };' >glyph1");
	EXPECT_STREQ(HEART, first_shape());

	sh(str("{ printf 'T '; printf \"$(/bin/echo 21.5)\"; echo; } >%s", attr_path(0, "line0")));
	EXPECT_STREQ("T 21.5|four", settled());
	in_bash("{ printf 'T '; printf \"$(/bin/echo 22.5)\"; echo; } >line0");
	EXPECT_STREQ("T 22.5|four", settled());
}

TEST_F(pieces, a_line_end_is_never_too_late)
{
	in_bash("{ printf hello; sleep 1; printf '\\n'; } >line0");
	EXPECT_STREQ("hello|", settled());
	in_bash("{ printf 'a\\nb'; sleep 1; printf '\\r\\n'; } >text");
	EXPECT_STREQ("a|b", settled());
}

TEST_F(pieces, a_slow_drawing_is_not_dropped)
{
	int fd = open_attr("glyph1");

	set("line0", "\001");
	EXPECT_EQ(0, send(fd, ".....\n|.#.#.\n|#####\n"));
	sleep_ms(1000);
	EXPECT_EQ(0, send(fd, "#####\n|.###.\n|..#..\n|.....\n|....#\n"));
	EXPECT_STREQ(HEART, first_shape());
}

static int send_slowly(int fd, const char *pieces)
{
	int error = 0;
	size_t count;

	for (; *pieces && !error; pieces += count + !!pieces[count]) {
		count = strcspn(pieces, "|");
		sleep_ms(100);
		error = send(fd, str("%.*s", (int)count, pieces));
	}

	return error;
}

TEST_F(pieces, a_slow_glyph_keeps_its_eighth_row)
{
	static const char * const forms[] = {
		".....\n|.#.#.\n|#####\n|#####\n|.###.\n|..#..\n|.....\n|....#\n",
		"0,|10,|31,|31,|14,|4,|0,|1",
		"0| |1|0| |3|1| |3|1| |1|4| |4| |0| |1|\n",
		"00|0a|1f|1f|0e|04|00|01",
		"c|o|n|s|t| |c|h|a|r| |h|[|]|=|{|0,|10,|31,|31,|14,|4,|0,|1|}|;|\n",
	};
	unsigned int i;
	int fd;

	set("line0", "\001");
	for (i = 0; i < COUNT(forms); i++) {
		set("glyph1", BAR);
		fd = open_attr("glyph1");
		EXPECT_EQ(0, send_slowly(fd, forms[i]));
		EXPECT_STREQ(HEART, first_shape());
	}

	EXPECT_EQ(0, send_slowly(fd, "31\n|31\n|31\n|31\n|31\n|31\n|31\n|31\n"));
	EXPECT_STREQ(BAR, first_shape());
	EXPECT_EQ(0, send(fd, "0\n|10\n|31\n|31\n|14\n|4\n|0\n") ?: send_slowly(fd, "1\n"));
	EXPECT_STREQ(HEART, first_shape());
}

TEST_F(pieces, glyphs_of_seven_rows_follow_each_other)
{
	set("line0", "\001");
	in_bash("for n in 1 2 3; do printf '%d\\n' $n 0 0 0 0 0 $n; sleep 0.1; done >glyph1");
	EXPECT_STREQ("0300000000000300", first_shape());
}

TEST_F(pieces, whole_values_replace_each_other)
{
	static const char * const names[] = { "line0", "text" };
	unsigned int i, n;

	for (i = 0; i < COUNT(names); i++) {
		int fd = open_attr(names[i]);

		for (n = 0; n < 1500; n++)
			ASSERT_EQ(0, send(fd, str("n=%u", n)));
		EXPECT_STREQ("n=1499|", settled());
		EXPECT_EQ(0, send(fd, "done\n"));
		EXPECT_STREQ("done|", settled());
		sleep_ms(100);
		EXPECT_EQ(0, send(fd, "plain"));
		EXPECT_EQ(3, pwrite(fd, "at\n", 3, 0));
		EXPECT_STREQ("at|", settled());
	}

	EXPECT_EQ(0, send_to("line0", "one\n|two\n|three|\n|four|\n"));
	EXPECT_STREQ("four|", settled());
	EXPECT_EQ(0, send_to("line0", "1%\r|2%\r|Done\n"));
	EXPECT_STREQ("Done|", settled());
	EXPECT_EQ(0, send_to("line0", "1%|\r|2%|\r"));
	EXPECT_STREQ("2%|", settled());
	EXPECT_EQ(0, send_to("line0", "one\n|\n"));
	EXPECT_STREQ("|", settled());
	EXPECT_EQ(0, send_to("text", "a\nb|\n|c\nd|\n"));
	EXPECT_STREQ("c|d", settled());
	EXPECT_EQ(0, send_to("text", "a\nb|e\nf\n"));
	EXPECT_STREQ("e|f", settled());
	in_bash("{ printf 'a\\nb'; printf 'c\\nd'; printf 'g\\nh'; } >text");
	EXPECT_STREQ("g|h", settled());
}

TEST_F(pieces, whole_glyphs_replace_each_other)
{
	int fd = open_attr("glyph1");

	set("line0", "\001");
	EXPECT_EQ(0, send(fd, HEART "|" BAR));
	EXPECT_STREQ(BAR, first_shape());
	EXPECT_EQ(0, send(fd, HEART "|\n|none\n|" BAR "\n|" HEART_DRAWN));
	EXPECT_STREQ(HEART, first_shape());
	in_bash("{ printf '" HEART_DRAWN "'; printf '" BAR_DRAWN "'; } >glyph1");
	EXPECT_STREQ(BAR, first_shape());
	EXPECT_EQ(0, send(fd, "1,2,3,4,5,6,7,8 // a comment|" HEART));
	EXPECT_STREQ(HEART, first_shape());

	/* What was begun and given up long ago spoils nothing, and excuses nothing. */
	EXPECT_EQ(0, send(fd, "1"));
	sleep_ms(100);
	EXPECT_EQ(EINVAL, send(fd, "hello"));
	EXPECT_EQ(0, send(fd, "31,31,31,31,31,31,31,31"));
	EXPECT_STREQ(BAR, first_shape());
}

TEST_F(pieces, what_can_begin_no_value_is_refused)
{
	set("glyph1", HEART);
	set("line0", "\001");
	EXPECT_EQ(EINVAL, send_to("glyph1", "1,2,3\n"));
	EXPECT_EQ(EINVAL, send_to("glyph1", "1,2,3|\n"));
	EXPECT_EQ(EINVAL, send_to("glyph1", "hello"));
	EXPECT_EQ(EINVAL, send_to("glyph1", "h|e|y|\n"));
	EXPECT_EQ(EINVAL, send_to("glyph1", ".....\n|..x..\n"));
	EXPECT_STREQ(HEART, first_shape());

	EXPECT_EQ(ERANGE, send_to("text", "a\n|b\n|c\n"));
	EXPECT_EQ(ERANGE, send_to("text", "a|\n|b|\n|c|\n"));
	EXPECT_EQ(EINVAL, send_to("line0", "20|\337|C|\n"));
}

TEST_F(pieces, writers_do_not_mix)
{
	int first = open_attr("line0"), second = open_attr("line0"), other = open_attr("line1");
	int i;

	EXPECT_EQ(0, send(first, "fir") ?: send(second, "sec") ?: send(other, "oth"));
	EXPECT_EQ(0, send(second, "ond\n") ?: send(other, "er") ?: send(first, "st\n"));
	for (i = 0; i < 100; i++)
		ASSERT_LT(0, read(open(attr_path(0, "line1"), O_RDONLY), spare_text(), 1));
	EXPECT_EQ(0, send(other, "\n"));
	EXPECT_STREQ("first|other", settled());
}

TEST_F(pieces, finished_glyphs_push_no_writer_out)
{
	int i, fd = open_attr("glyph1");

	set("line0", "\001");
	EXPECT_EQ(0, send(fd, ".....\n|.#.#.\n|#####\n"));
	for (i = 0; i < 100; i++)
		ASSERT_EQ(0, send(open_attr("glyph2"), i % 2 ? BAR : BAR_DRAWN));
	EXPECT_EQ(0, send(fd, "#####\n|.###.\n|..#..\n|.....\n|....#\n"));
	EXPECT_STREQ(HEART, first_shape());
}

TEST_F(pieces, nor_do_writers_push_a_finished_glyph_out)
{
	int i;

	for (i = 0; i < 40; i++)
		ASSERT_EQ(0, send(open_attr("text"), "\001\n"));
	EXPECT_EQ(0, send(open_attr("glyph1"), HEART "|\n"));
	EXPECT_STREQ(HEART, first_shape());
}

TEST_F(pieces, a_marquee_keeps_its_place)
{
	set("scroll_step_ms", "1000");
	set("line1", "abcdefghijklmnopqrstuvwxyz 1");
	sleep_ms(5300);
	EXPECT_EQ(0, send_to("text", "top\n|abcdefghijklmnopqrstuvwxyz |2|\n"));
	EXPECT_STREQ("top|cdefghijklmnopqr", settled());
}

TEST_F_TIMEOUT(pieces, a_starved_shell_loses_no_line, 600)
{
	int i;

	starve();
	for (i = 0; i < 3; i++) {
		in_bash("printf 'Temp 21.5 C\\nLoad 0.42\\n' >text");
		EXPECT_STREQ("Temp 21.5 C|Load 0.42", settled());
		/* sysfs cannot see how long a command waited to exit. The node need not. */
		in_bash("{ printf '\\f'; /bin/echo one; /bin/echo two; } >/dev/lcd0");
		EXPECT_STREQ("one|two", settled());
		in_bash("{ printf '\\f'; /bin/echo three; echo four; } >/dev/lcd0");
		EXPECT_STREQ("three|four", settled());
		in_bash("{ echo five; /bin/echo six; } >text");
		EXPECT_STREQ("five|six", settled());
	}

	/* Its own sleep still counts. */
	in_bash("{ /bin/echo one; sleep 1; echo two; } >text");
	EXPECT_STREQ("two|", settled());
	in_bash("{ echo one; sleep 1; echo two; } >text");
	EXPECT_STREQ("two|", settled());
	in_bash("for n in 1 2 3; do /bin/echo $n; sleep 1; done >text");
	EXPECT_STREQ("3|", settled());
}

struct thread {
	pthread_t id;
	int fd;
	pthread_barrier_t *calm;
	int first;
	const char *fault;
};

static void *write_in_turn(void *data)
{
	struct thread *thread = data;
	long long until = now_ns() + 2000000000LL;
	int n;

	while (now_ns() < until)
		;
	pthread_barrier_wait(thread->calm);

	sleep_ms(250 * thread->first);
	for (n = thread->first; n < 12 && !thread->fault; n += 6) {
		if (send(thread->fd, str("line %d\n", n)))
			thread->fault = "refused";
		else if (strcmp(str("line %d|", n), settled()))
			thread->fault = "misplaced";
		sleep_ms(6 * 250);
	}

	return NULL;
}

/* Each has waited long for the CPU, but not since the other's write. */
TEST_F(pieces, threads_that_were_once_starved_lose_no_line)
{
	int i, fd = open_attr("text");
	struct thread threads[6];
	pthread_barrier_t calm;

	pthread_barrier_init(&calm, NULL, COUNT(threads));
	for (i = 0; i < COUNT(threads); i++) {
		threads[i] = (struct thread){ .fd = fd, .calm = &calm, .first = i };
		ASSERT_EQ(0, pthread_create(&threads[i].id, NULL, write_in_turn, &threads[i]));
	}
	for (i = 0; i < COUNT(threads); i++) {
		pthread_join(threads[i].id, NULL);
		EXPECT_STREQ("", threads[i].fault ?: "");
	}
}

/* Write @value a byte at a time, or else cut at random between characters. */
static int cut_up(const char *name, const char *value, unsigned int *seed, bool bytewise)
{
	size_t at, count, length = strlen(value);
	int fd = open_attr(name), error = 0;

	for (at = 0; at < length && !error; at += count) {
		count = bytewise ? 1 : 1 + random_below(seed, length - at < 12 ? length - at : 12);
		/* A glyph's first write is refused if it has more than a row, but not all. */
		if (!at && *name == 'g' && count > 2)
			count = 2;
		while (!bytewise && (value[at + count] & 0xc0) == 0x80)
			count++;
		if (write(fd, value + at, count) != count)
			error = errno;
		if (!random_below(seed, 4))
			sched_yield();
	}
	close(fd);

	return error;
}

static void look_after_reset(struct glass *glass)
{
	/* Where /dev/lcd goes on is a part of what is compared. */
	devlcd("*");
	look(glass);
	set("glyph1", BAR);
	devlcd("\f\001old\nold");
}

TEST_F_TIMEOUT(pieces, any_cutting_gives_the_same_glass, 3000)
{
	static const char * const values[][2] = {
		{ "line1", "Caf\303\251 21.5\302\260C\n" },
		{ "line1", " e\314\201 \343\202\254 and more than fits\r\n" },
		{ "text", "Temp 21.5 C\nLoad \342\226\205\n" },
		{ "text", "\357\273\277one\r\ntwo\r\n" },
		{ "text", "\n  second\n" },
		{ "text", "\t\n" },
		{ "glyph1", HEART "\n" },
		{ "glyph1", HEART_DRAWN },
		{ "glyph1", "0x00, 0x0a, 0x1f, 0x1f, 0x0e, 0x04, 0x00, 0x11\n" },
		{ "glyph1", "{B0,\nB01010, // top\n0b11111,31,\n14,4,0,17};\n" },
		{ "glyph1", "none\n" },
	};
	struct glass whole[COUNT(values)], cut;
	unsigned int i, round, seed = 44780;

	/* The boot's flash would end in the middle. */
	set("backlight", "1");
	look_after_reset(&cut);
	for (i = 0; i < COUNT(values); i++) {
		set(values[i][0], values[i][1]);
		look_after_reset(&whole[i]);
	}

	for (round = 0; round < 42; round++) {
		if (round == 40)
			starve();
		for (i = 0; i < COUNT(values); i++) {
			ASSERT_EQ(0, cut_up(values[i][0], values[i][1], &seed, !round))
				TH_LOG("round %u, value %u", round, i);
			look_after_reset(&cut);
			ASSERT_TRUE(same_glass(&whole[i], &cut))
				TH_LOG("round %u, value %u", round, i);
		}
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl watch, judged by what the simulated panel decoded.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"
#include "rig/screens.h"

static const char *screens(const char *arguments, int count)
{
	const char *seen;

	term("\f");
	begin(str("exec lcdctl watch %s", arguments));
	seen = watch(count);

	return terminate_after("") ? seen : str("it ended: %s", child.output);
}

TEST(commands_take_turns)
{
	up(&(struct wiring){ });

	EXPECT_STREQ("a|b>c|>a|b", screens("--every 1 'echo a; echo b' 'printf c'", 3));
	EXPECT_GT(briefest_ms, 900);
	EXPECT_LT(briefest_ms, 1300);

	/* The time that a command takes is not taken from its turn. */
	EXPECT_STREQ("slow|>fast|", screens("--every 1 'sleep 0.8; echo slow' 'echo fast'", 2));
	EXPECT_GT(briefest_ms, 900);
}

TEST(one_command_runs_again_at_a_steady_pace)
{
	up(&(struct wiring){ });
	sh(": >/tmp/runs");

	EXPECT_STREQ("1|>2|>3|", screens("'sleep 0.5; echo >>/tmp/runs; wc -l </tmp/runs'", 3));
	EXPECT_GT(briefest_ms, 1850);
	EXPECT_LT(briefest_ms, 2150);
}

TEST(output_is_laid_out_and_cut)
{
	static const char * const cases[][2] = {
		{ "'seq 15000'", "1|2" },
		{ "'printf \"%09000d\\n\\n\\nb\" 0'", "0000000000000000|b" },
		{ "'printf \"\\033[2J\\033[31m5°\\r\\na\\377\\f\"'", "5\337|a?" },
		{ "--wrap 'echo the quick brown fox jumps over the dog'",
		  "the quick brown|fox jumps over" },
		{ "--at 3,1 --width 4 --right 'echo a; echo b'", "|      a" },
		{ "--columns -e 'echo \"\\1\\tb\"'", "\1              b|" },
		{ "--big 'echo N/A'", "N/A|" },
		{ "'printf \"Raspberry Pi\\0\"'", "Raspberry Pi|" },
		{ "'sleep 3 & echo early'", "early|" },
		{ "'cat; echo no input'", "no input|" },
	};
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < COUNT(cases); i++)
		EXPECT_STREQ(cases[i][1], screens(cases[i][0], 1));

	screens("'printf \"\\351\\351\"'", 1);
	EXPECT_TRUE(said("with iconv"));

	screens("--big 'echo 7'", 1);
	EXPECT_STREQ("1f1f000000000000", shape_at(0, 0));
	/* A marquee goes on while its command runs again. */
	EXPECT_STREQ("abc|>bcd|>cd|", screens("--every 0.5 --width 3 --scroll 'echo abcd'", 3));
}

TEST(a_failure_replaces_the_old_output)
{
	up(&(struct wiring){ });
	sh("echo good >/tmp/v");

	begin("exec lcdctl watch --every 0.5 'cat /tmp/v'");
	EXPECT_TRUE(becomes("good|"));
	sh("rm /tmp/v");
	EXPECT_TRUE(becomes("Failed: cat /tmp|"));
	sh("echo back >/tmp/v");
	EXPECT_TRUE(becomes("back|"));
	EXPECT_TRUE(terminate_after("No such file"));

	EXPECT_STREQ("Failed: echo 1;|>next|",
		     screens("--every 0.5 --big -e 'echo 1; exit 3 # \\q' 'echo next'", 2));
	EXPECT_STREQ("Failed: kill $$|>next|", screens("--every 0.5 'kill $$' 'echo next'", 2));
	EXPECT_STREQ("Bad escape: echo|", screens("-e 'echo \\\\q'", 1));
}

static bool is_running(const char *program)
{
	sh(str("pidof %s >/tmp/pids || true", program));

	return *get("/tmp/pids");
}

TEST(a_command_that_hangs_is_stopped_with_its_children)
{
	up(&(struct wiring){ });

	begin("exec lcdctl watch --every 0.5 'echo ok' 'tail -f /dev/null | cat'");
	EXPECT_STREQ("ok|>Timed out: tail|", watch(2));
	EXPECT_FALSE(is_running("tail"));
	EXPECT_STREQ("ok|", watch(1));

	/* So it is when watch ends. */
	sleep_ms(1000);
	EXPECT_TRUE(is_running("tail"));
	EXPECT_TRUE(terminate());
	EXPECT_FALSE(is_running("tail"));

	EXPECT_STREQ("Timed out: yes|>ok|", screens("--every 0.5 yes 'echo ok'", 2));
}

TEST(watching_takes_no_more_memory_or_files_as_it_goes)
{
	long long heap;

	up(&(struct wiring){ });
	start("ulimit -n 12; exec lcdctl watch --every 0.1 'echo é' false");
	sleep_ms(1000);
	heap = heap_kb();
	sleep_ms(10000);
	EXPECT_EQ(heap, heap_kb());
	EXPECT_TRUE(becomes("Failed: false|"));
	EXPECT_STRNE("Failed: echo", strndup(watch(1), 12));
	EXPECT_TRUE(terminate());
}

TEST_HARNESS_MAIN

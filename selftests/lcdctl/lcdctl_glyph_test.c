// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl glyph, judged by the dots that the simulated panel holds.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

TEST(glyphs)
{
	static const char strip[] = "..... ..#..\n.#.#. .###.\n##### .###.\n##### .###.\n"
				    ".###. #####\n..#.. .....\n..... ..#..\n..... .....\n";

	up(&(struct wiring){ });
	sh(str("printf '%s' >strip.txt", strip));
	sh("printf 'P4 5 8\\n\\40\\160\\160\\160\\370\\0\\40\\0' >bell.pbm");

	EXPECT_TRUE(does("lcdctl print -e '\\0\\6\\7' && lcdctl glyph 6 strip.txt"));
	EXPECT_TRUE(does("lcdctl glyph 0 bell.pbm"));
	EXPECT_STREQ(BELL, shape_at(0, 0));
	EXPECT_STREQ(HEART, shape_at(1, 0));
	EXPECT_STREQ(BELL, shape_at(2, 0));
	EXPECT_TRUE(does("lcdctl glyph 6 | lcdctl glyph 0 -"));
	EXPECT_STREQ(HEART, shape_at(0, 0));

	/* With every slot taken, an accent has to wait for one. */
	EXPECT_TRUE(does("lcdctl glyph all >set && lcdctl glyph all set && lcdctl print éè"));
	EXPECT_STREQ("ee|", glass_text());
	EXPECT_TRUE(does("lcdctl glyph 3 none"));
	EXPECT_STREQ("\3e|", glass_text());
	EXPECT_TRUE(does("lcdctl glyph all none"));
	EXPECT_STRNE("rom", shape_at(1, 0));
}

TEST_HARNESS_MAIN

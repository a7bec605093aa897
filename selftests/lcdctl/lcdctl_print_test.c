// SPDX-License-Identifier: GPL-2.0-only
/*
 * lcdctl print, clear and show, judged by what the simulated panel decoded.
 */

#include "kselftest_harness.h"
#include "rig/child.h"
#include "rig/displays.h"

TEST(print_clear_show)
{
	up(&(struct wiring){ });

	EXPECT_TRUE(does("lcdctl print '21.5°C' 'a line that is too wide'"));
	EXPECT_STREQ("21.5\337C|a line that is t", glass_text());
	EXPECT_TRUE(does("lcdctl print --row 1 -- -5"));
	EXPECT_STREQ("21.5\337C|-5", glass_text());

	EXPECT_TRUE(does("lcdctl print -e '\\0\\7\\xdfé\\nア'"));
	EXPECT_TRUE(prints("lcdctl show",
			   "+----------------+\n|₀₇\xef\xbf\xbdé            |\n|ア              |\n"
			   "+----------------+\n"));
	EXPECT_TRUE(does("lcdctl print -e '\\0\\7\\xdf' && lcdctl show --plain >saved"));
	EXPECT_TRUE(does("lcdctl clear"));
	EXPECT_STREQ("|", glass_text());
	EXPECT_TRUE(does("lcdctl print <saved"));
	EXPECT_STREQ("\b\7\337|", glass_text());
	EXPECT_TRUE(does("lcdctl print </dev/null"));
	EXPECT_STREQ("|", glass_text());
}

TEST(text_as_people_save_it)
{
	static const char * const files[] = {
		"5°\\nb", "5°\\r\\nb\\r\\n\\r\\n", "5°\\rb\\r", "\\357\\273\\2775°\\r\\nb",
		"\\377\\3765\\000\\260\\000\\r\\000\\n\\000b\\000",
		"\\376\\377\\0005\\000\\260\\000\\n\\000b",
	};
	int i;

	up(&(struct wiring){ });
	for (i = 0; i < ARRAY_SIZE(files); i++) {
		term("\f");
		EXPECT_TRUE(does(str("printf '%s' | lcdctl print", files[i])));
		EXPECT_STREQ("5\337|b", glass_text());
	}
}

TEST_HARNESS_MAIN

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Noise, brown-outs, odd controllers and a bus that fails.
 */

#include <fcntl.h>
#include <kselftest_harness.h>

#include "displays.h"

#define READS		"hit,use-busy-flag;"
#define SCENE		L("G1040e1f0e04000000;") "\fcafé \001\nline two" L("L") L("C")
#define SCENE_GLASS	"af\007 \001|ine two"
#define FAULTS		1000
#define FEWER_FAULTS	40
#define TRACING		"/sys/kernel/tracing/"

static const struct wiring benches[] = {
	{ .sim = "slowest" },
	{ .sim = "slowest", .eight_bit = true },
	{ .sim = "slowest", .cols = 40, .rows = 4, .two_chips = true },
	{ .sim = "slowest", .properties = READS, .compatible = "samsung,ks0066u" },
	{ .sim = "slowest", .cols = 20, .rows = 4, .backpack = "i2c_400k" },
	{ .sim = "slowest", .expander = "i2c_1m" },
	{ .cols = 40, .rows = 4, .two_chips = true, .eight_bit = true, .properties = READS,
	  .compatible = "samsung,ks0066u" },
	{ .backpack = "i2c_1m", .properties = READS },
};

#define BENCHES		COUNT(benches)

/* Two scenes that differ in text, drawn characters, shift and cursor. */
static void draw(int scene)
{
	term(scene ? "\f\001 Größe é\nsecond row\nthird €\nfourth" L("R") L("B") :
		     "\f0123456789 Ж\001\nnext" L("x9;") "▄\nmore\nlast" L("b"));
}

/* Strike once, during a change from the other scene to @scene or just after it. */
static void strike(unsigned int *seed, const struct wiring *wiring, int scene)
{
	int chip = random_below(seed, 1 + wiring->two_chips), after = random_below(seed, 20);
	int kind = random_below(seed, 5), bits = random_below(seed, 0x200);

	if (kind == 0)
		sim(str("stray %d %d %d", chip, after, bits));
	else if (kind == 1)
		sim(str("lose %d %d", chip, after));
	else if (kind == 2)
		sim(str("flip %d %d %d", chip, after, 0x80 >> bits % (wiring->eight_bit ? 8 : 4)));

	draw(scene);
	sleep_ms(5);

	if (kind == 3)
		sim(str("pulse %d %d", chip, bits));
	else if (kind == 4)
		sim(str("brown_out %d", bits % 2 ? bits : 0));
	if (kind == 4)
		sleep_ms(strcmp("ws0010", wiring->module ?: "") ? 40 : 500);
}

FIXTURE(noise) {};

FIXTURE_VARIANT(noise) {
	const struct wiring *wiring;
	unsigned int faults;
};

FIXTURE_VARIANT_ADD(noise, four_bit) { &benches[0], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, eight_bit) { &benches[1], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, two_controllers) { &benches[2], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, reads) { &benches[3], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, backpack) { &benches[4], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, expander) { &benches[5], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, two_controllers_with_reads) { &benches[6], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, backpack_with_reads) { &benches[7], FAULTS / BENCHES };
FIXTURE_VARIANT_ADD(noise, aip31068) { &aip31068, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, st7032) { &st7032, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, st7036) { &st7036, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, ws0010) { &ws0010, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, ws0010_8bit) { &ws0010_8bit, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, ws0010_backpack) { &ws0010_backpack, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, large_backpack) { &large_backpack, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, mcp23008) { &mcp23008, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, plate) { &plate, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, hc595) { &hc595, FEWER_FAULTS };
FIXTURE_VARIANT_ADD(noise, piface) { &piface, FEWER_FAULTS };

FIXTURE_SETUP(noise)
{
	rig_up(variant->wiring);
	sleep_ms(4500);
	term(L("G1040e1f0e04000000;") L("C") L("+"));
}

FIXTURE_TEARDOWN(noise) {}

/* On eight lines, a WS0010's function is set only with the display off, which takes \e[LI. */
static bool function_is_beyond_a_refresh(const struct wiring *wiring)
{
	if (wiring != &ws0010_8bit)
		return false;

	return !state("two_lines") || state("large_font") || state("font_table") ||
	       !state("eight_bit");
}

TEST_F_TIMEOUT(noise, one_refresh_heals_every_fault, 600)
{
	unsigned int i, seed = 7, garbled = 0, restarts = 0;
	struct glass clean[2], glass;

	if (variant->faults != FEWER_FAULTS)
		seed += variant->wiring - benches;
	for (i = 0; i < 2; i++) {
		draw(i);
		look(&clean[i]);
	}

	for (i = 0; i < variant->faults; i++) {
		sim("zero");
		strike(&seed, variant->wiring, i % 2);
		ASSERT_EQ(1, count("faults"))
			TH_LOG("fault %u did not strike", i);
		look(&glass);
		garbled += !!memcmp(glass.code, clean[i % 2].code, sizeof(glass.code)) ||
			   state("pending");

		sim("zero");
		refresh();
		if (function_is_beyond_a_refresh(variant->wiring)) {
			restarts++;
			sim("zero");
			term(L("I") L("+"));
			draw(i % 2);
		}
		look(&glass);
		ASSERT_TRUE(same_glass(&clean[i % 2], &glass))
			TH_LOG("fault %u", i);
		ASSERT_EQ(0, state("pending"));
		/*
		 * The instruction that the first pulse completes may itself be nonsense,
		 * and after an unseen reset an ST703x is lit without the wait.
		 */
		ASSERT_EQ(count("address") + count("follower"), count("broken"))
			TH_LOG("fault %u: %lld rules", i, broken());
	}
	EXPECT_GT(garbled, variant->faults / 4);
	EXPECT_LE(restarts, variant->faults / 2);
}

TEST_F(noise, a_refresh_of_a_healthy_panel_shows_nothing)
{
	const char *properties = variant->wiring->properties;
	struct glass before, after;

	draw(1);
	look(&before);
	sim("zero");
	refresh();
	look(&after);
	EXPECT_TRUE(same_glass(&before, &after));
	EXPECT_EQ(0, count("blanks"));
	EXPECT_EQ(0, count("morphs"));
	EXPECT_EQ(0, count("light_changes"));
	EXPECT_EQ(!properties, count("ram_writes") > 0);
	EXPECT_EQ(0, driver_count("repairs"));
	EXPECT_EQ(0, broken());
}

TEST(reads_repair_only_what_is_wrong)
{
	rig_up(&(struct wiring){ .eight_bit = true, .properties = READS });
	term(SCENE);
	sim("pulse 0 0x158; zero");
	EXPECT_STREQ(SCENE_GLASS "X", glass_text());
	refresh();
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	EXPECT_EQ(1, count("ram_writes"));
	EXPECT_EQ(1, driver_count("repairs"));
}

TEST(heals_unasked_every_ten_seconds)
{
	rig_reset();
	wire(&(struct wiring){ });
	EXPECT_STREQ("10000\n", attr("refresh_ms"));
	term(SCENE);
	sim("brown_out 3");
	sleep_ms(9000);
	EXPECT_STREQ("|", glass_text());
	sleep_ms(2500);
	EXPECT_STREQ(SCENE_GLASS, glass_text());
}

TEST(steady_writing_does_not_put_it_off)
{
	rig_reset();
	wire(&(struct wiring){ });
	term(SCENE);
	sim("brown_out 3");
	for (int i = 0; i < 23; i++) {
		term(i % 2 ? L("C") : L("c"));
		sleep_ms(500);
	}
	EXPECT_STREQ(SCENE_GLASS, glass_text());

	set("refresh_ms", "0");
	sim("zero");
	sleep_ms(15000);
	EXPECT_EQ(0, count("pulses"));
}

TEST(reinitialising_heals_without_a_blank)
{
	static const char * const nodes[] = { "/dev/lcd", "/dev/lcd0" };
	struct glass glass;
	int i;

	rig_up(&(struct wiring){ .sim = "slowest" });
	for (i = 0; i < 2; i++) {
		term(SCENE);
		/* With a 0 pending, the first pulse of the resync makes a slow home. */
		sim("pulse 0 0; zero");
		put(nodes[i], L("I") "again \001");
		settle();
		look(&glass);
		EXPECT_STREQ("again \001|", glass_text());
		EXPECT_STREQ("040e1f0e04000000", shape(&glass, 6, 0));
		EXPECT_EQ(0, count("blanks"));
		EXPECT_EQ(0, broken());
	}
}

/* The sheet lets a function set take effect only at the start, or with a change of width. */
TEST(the_line_mode_changes_by_initialisation)
{
	rig_up(&(struct wiring){ });
	term("one\ntwo");
	sim("zero");
	term(L("n"));
	EXPECT_STREQ("one|", glass_text());
	/* Two instructions took one pulse each, so the panel was in 8-bit mode for them. */
	EXPECT_EQ(2 * count("instructions") - 2, count("pulses"));
	EXPECT_EQ(0, count("blanks"));
	EXPECT_EQ(0, broken());
}

TEST(a_new_line_mode_is_no_repair)
{
	rig_up(&(struct wiring){ .properties = READS });
	term("one\ntwo");
	term(L("n"));
	term(L("N"));
	EXPECT_STREQ("one|two", glass_text());
	EXPECT_EQ(0, driver_count("repairs"));
	EXPECT_EQ(0, broken());
}

TEST(a_slow_controller_needs_the_scale)
{
	rig_up(&(struct wiring){ });
	sim("khz 95");
	term(SCENE);
	EXPECT_STRNE(SCENE_GLASS, glass_text());
	EXPECT_GT(count("busy"), 0);

	for (int i = 0; i < 4; i++) {
		struct wiring wiring = { .sim = i % 2 ? "khz 48" : "khz 95" };

		wiring.properties = str("hit,timing-scale-percent = <%d>;", i % 2 ? 400 : 200);
		wiring.backpack = i >= 2 ? "i2c_1m" : NULL;
		rig_up(&wiring);
		term(SCENE);
		refresh();
		EXPECT_STREQ(SCENE_GLASS, glass_text());
		EXPECT_EQ(0, broken());
	}
}

TEST(a_clear_that_does_not_home)
{
	rig_up(&(struct wiring){ .sim = "no_home 1" });
	term(SCENE);
	put(DRIVER_DIR "/unbind", "auxdisplay");
	sim("pulse 0 0x10");
	sleep_ms(1);
	sim("pulse 0 0x80");
	put(DRIVER_DIR "/bind", "auxdisplay");
	term("hello");
	EXPECT_STREQ("hello|", glass_text());
}

FIXTURE(bad_reads) {};

FIXTURE_VARIANT(bad_reads) {
	const char *fault;
};

FIXTURE_VARIANT_ADD(bad_reads, stuck_high) { "busy_stuck_high" };
FIXTURE_VARIANT_ADD(bad_reads, stuck_low) { "busy_stuck_low" };
FIXTURE_VARIANT_ADD(bad_reads, nibbles_swapped) { "swap_nibbles" };
FIXTURE_VARIANT_ADD(bad_reads, rw_grounded) { "rw_grounded" };

FIXTURE_SETUP(bad_reads) {}
FIXTURE_TEARDOWN(bad_reads) {}

TEST_F(bad_reads, from_the_start)
{
	struct wiring wiring = { .compatible = "samsung,ks0066u", .properties = READS };

	wiring.sim = str("slowest; %s 1", variant->fault);
	rig_reset();
	wire(&wiring);
	term(SCENE);
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	refresh();
	refresh();
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	EXPECT_EQ(1, logged("using timed writes"));
}

TEST_F(bad_reads, later_and_then_cured)
{
	rig_up(&(struct wiring){ .compatible = "samsung,ks0066u", .properties = READS });
	sim(str("%s 1", variant->fault));
	term(SCENE);
	refresh();
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	term("\ftimed");
	EXPECT_STREQ("timed|", glass_text());

	sim(str("%s 0", variant->fault));
	refresh();
	sim("zero");
	term(SCENE);
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	EXPECT_GT(count("status_reads"), 0);
	EXPECT_EQ(1, logged("using timed writes"));
}

static const struct wiring backpack = { .backpack = "i2c_400k" };

FIXTURE(own_i2c) {};

FIXTURE_VARIANT(own_i2c) {
	const struct wiring *wiring;
	/* As many as each of the frames below is sure to take. */
	int bytes;
};

FIXTURE_VARIANT_ADD(own_i2c, backpack) { &backpack, 24 };
FIXTURE_VARIANT_ADD(own_i2c, large_backpack) { &large_backpack, 24 };
FIXTURE_VARIANT_ADD(own_i2c, ws0010_backpack) { &ws0010_backpack, 24 };
FIXTURE_VARIANT_ADD(own_i2c, aip31068) { &aip31068, 12 };
FIXTURE_VARIANT_ADD(own_i2c, st7032) { &st7032, 12 };
FIXTURE_VARIANT_ADD(own_i2c, st7036) { &st7036, 12 };

FIXTURE_SETUP(own_i2c) {}
FIXTURE_TEARDOWN(own_i2c) {}

TEST_F(own_i2c, a_nak_at_every_byte)
{
	const char *shown;
	int byte;

	rig_up(variant->wiring);
	for (byte = 1; byte <= variant->bytes; byte++) {
		long long errors = driver_count("bus_errors");

		sim(str("nak_in %d", byte));
		put("/dev/lcd0", str("\fNAK at %c\n%d", 'A' + byte, byte * 1111));
		put("/dev/lcd0", byte % 2 ? " odd" : " EVEN");
		sleep_ms(1000);
		shown = str("NAK at %c|%d %s", 'A' + byte, byte * 1111, byte % 2 ? "odd" : "EVEN");
		ASSERT_STREQ(two_rows(variant->wiring, shown), glass_text());
		ASSERT_EQ(errors + 1, driver_count("bus_errors"));
	}
	EXPECT_EQ(variant->bytes, driver_count("repairs"));
	/* The pulse that completes half a byte may make nonsense of it. */
	EXPECT_EQ(count("address") + count("function_set"), count("broken"));
}

FIXTURE(expander) {};

FIXTURE_VARIANT(expander) {
	const char *properties;
};

FIXTURE_VARIANT_ADD(expander, write_only) { "" };
FIXTURE_VARIANT_ADD(expander, with_reads) { READS };

FIXTURE_SETUP(expander)
{
	rig_up(&(struct wiring){ .expander = "i2c_1m", .properties = variant->properties });
	/* The flash at probe ends with a transfer of its own. */
	sleep_ms(4500);
}

FIXTURE_TEARDOWN(expander) {}

/* A NAK in each transfer of a frame in turn, until the frame ends before it is due. */
TEST_F_TIMEOUT(expander, a_nak_at_every_transfer, 120)
{
	int transfer, error;

	for (transfer = 1; ; transfer++) {
		long long errors = driver_count("bus_errors");

		term("\fold text\nhere");
		sim(str("zero; nak_in %d", transfer));
		put("/dev/lcd0", "\fNAK at_Z\n9?");
		error = try_set("sync", "1");
		if (!count("naks"))
			break;

		ASSERT_EQ(errors + 1, driver_count("bus_errors"))
			TH_LOG("transfer %d", transfer);
		/* The frame may have failed before the sync, which then repaired it. */
		if (error)
			sleep_ms(500);
		ASSERT_STREQ("NAK at_Z|9?", glass_text())
			TH_LOG("transfer %d", transfer);
		ASSERT_EQ(count("address"), broken())
			TH_LOG("transfer %d", transfer);
	}
	EXPECT_GT(transfer, 48);
}

/* A refresh also resets the bus, and sets the backlight. */
TEST_F_TIMEOUT(expander, a_nak_in_a_refresh_leaves_no_garbage, 120)
{
	int transfer, transfers;

	term(SCENE);
	sim("zero");
	refresh();
	transfers = count("transfers");

	for (transfer = 1; transfer <= transfers; transfer += transfer < 60 ? 1 : 37) {
		sim(str("zero; nak_in %d", transfer));
		set("refresh_ms", "86400000");
		if (try_set("sync", "1"))
			settle();
		ASSERT_EQ(1, count("naks"));
		ASSERT_STREQ(SCENE_GLASS, glass_text())
			TH_LOG("transfer %d", transfer);
		ASSERT_EQ(0, state("pending"))
			TH_LOG("transfer %d", transfer);
	}
}

TEST(an_output_only_expander_is_never_asked_for_an_input)
{
	sh("modprobe lcd44780-output-only");
	rig_reset();
	sim("nhd-0216k1z");
	overlay_push("&i2c_400k { out: gpio@27 { compatible = \"lcd44780,output-only\";"
		     " reg = <0x27>; gpio-controller; #gpio-cells = <2>; }; };"
		     "&{/} { auxdisplay { compatible = \"hit,hd44780\";"
		     " data-gpios = <&out 4 0 &out 5 0 &out 6 0 &out 7 0>;"
		     " rs-gpios = <&out 0 0>; enable-gpios = <&out 2 0>;"
		     " display-width-chars = <16>; display-height-chars = <2>; }; };");
	term("\fone");
	term(SCENE);
	refresh();
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	EXPECT_EQ(0, logged("direction_input"));
	EXPECT_EQ(0, broken());
}

TEST(a_write_during_recovery_lands)
{
	rig_up(&(struct wiring){ .backpack = "i2c_100k" });
	sim("nak_in 1");
	put("/dev/lcd0", "old");
	while (!count("instructions"))
		sleep_ms(1);
	put("/dev/lcd0", "\fnew");
	sleep_ms(500);
	EXPECT_STREQ("new|", glass_text());
}

TEST(a_slow_check_does_not_leave_the_text_unshifted)
{
	int ms, unshifted = 0;

	rig_up(&(struct wiring){ .backpack = "i2c_100k", .properties = READS });
	term(SCENE);
	set("refresh_ms", "10000");
	for (ms = 0; ms < 200; ms += 10) {
		sleep_ms(10);
		unshifted += *glass_text() == 'c';
	}
	EXPECT_GT(count("ram_reads"), 80);
	EXPECT_LE(unshifted, 2);
}

static void unplug(struct __test_metadata *_metadata, const struct wiring *wiring)
{
	struct glass before, after;
	int i, fd;

	rig_up_with(wiring, "hit,character-rom = \"a00\";");
	/* Until the log's rate limit has forgotten other tests' errors. */
	sleep_ms(5000);
	set("backlight", "1");
	term(SCENE);
	look(&before);
	term("\fbefore");
	fd = open("/dev/lcd0", O_WRONLY);

	sim("unplug");
	put("/dev/lcd0", SCENE);
	EXPECT_EQ(-1, fsync(fd));
	EXPECT_EQ(ENXIO, errno);
	EXPECT_EQ(ENXIO, try_set("sync", "1"));

	/* Writers do not hurry the tries: 0.2, 0.4, 0.8, 1.6, then every 3.2 s. */
	sim("zero");
	for (i = 0; i < 100; i++) {
		put("/dev/lcd0", SCENE);
		sleep_ms(100);
	}
	EXPECT_GE(count("naks"), 5);
	/* A try on an MCP230xx writes its directions twice. */
	EXPECT_LE(count("naks"), wiring->board ? 14 : 7);
	EXPECT_STREQ("café \001\n", attr("line0"));
	EXPECT_STREQ("line two\n", attr("line1"));
	EXPECT_EQ(1, logged("does not answer"));

	sim("plug");
	sleep_ms(4500);
	look(&after);
	EXPECT_TRUE(same_glass(&before, &after));
	EXPECT_STREQ("af\007 \001", str("%.5s", glass_text()));
	EXPECT_EQ(0, fsync(fd));
	EXPECT_EQ(1, logged("is back"));
}

TEST(an_unplugged_backpack)
{
	unplug(_metadata, &(struct wiring){ .backpack = "i2c_100k" });
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	EXPECT_EQ(1, state("light"));
	EXPECT_EQ(0, broken());
}

TEST(an_unplugged_expander)
{
	unplug(_metadata, &(struct wiring){ .expander = "i2c_100k" });
	EXPECT_STREQ(SCENE_GLASS, glass_text());
	EXPECT_EQ(1, state("light"));
}

FIXTURE(on_i2c) {};

FIXTURE_VARIANT(on_i2c) {
	const struct wiring *wiring;
};

FIXTURE_VARIANT_ADD(on_i2c, aip31068) { &aip31068 };
FIXTURE_VARIANT_ADD(on_i2c, st7032) { &st7032 };
FIXTURE_VARIANT_ADD(on_i2c, st7036) { &st7036 };
FIXTURE_VARIANT_ADD(on_i2c, ws0010_backpack) { &ws0010_backpack };
FIXTURE_VARIANT_ADD(on_i2c, large_backpack) { &large_backpack };
FIXTURE_VARIANT_ADD(on_i2c, mcp23008) { &mcp23008 };
FIXTURE_VARIANT_ADD(on_i2c, plate) { &plate };

FIXTURE_SETUP(on_i2c) {}
FIXTURE_TEARDOWN(on_i2c) {}

TEST_F(on_i2c, unplugged)
{
	unplug(_metadata, variant->wiring);
}

FIXTURE(cached) {};

FIXTURE_VARIANT(cached) {
	const struct wiring *wiring;
};

FIXTURE_VARIANT_ADD(cached, mcp23008) { &mcp23008 };
FIXTURE_VARIANT_ADD(cached, plate) { &plate };
FIXTURE_VARIANT_ADD(cached, hc595) { &hc595 };
FIXTURE_VARIANT_ADD(cached, piface) { &piface };

FIXTURE_SETUP(cached) {}
FIXTURE_TEARDOWN(cached) {}

/* No transfer fails, and the expander's driver believes that its registers are as it left them. */
TEST_F(cached, a_refresh_heals_an_expander_that_lost_power)
{
	struct glass before, after;

	rig_up(variant->wiring);
	sleep_ms(4500);
	term(SCENE L("+"));
	look(&before);

	sim("plug");
	sleep_ms(100);
	EXPECT_STREQ("|", glass_text());
	sim("zero");
	refresh();
	look(&after);
	EXPECT_TRUE(same_glass(&before, &after));
	EXPECT_EQ(0, broken());
}

TEST(counters_and_tracepoint_agree_with_the_panel)
{
	long long frames, instructions;

	rig_up(&(struct wiring){ });
	frames = driver_count("frames");
	instructions = driver_count("instructions");
	sh("cd " TRACING "; : >trace; echo lcd44780_instruction >set_event");
	term("\nhi");
	sh(": >" TRACING "set_event");

	EXPECT_EQ(3, count("instructions"));
	EXPECT_EQ(instructions + 3, driver_count("instructions"));
	EXPECT_EQ(frames + 1, driver_count("frames"));
	sh("sed -n 's/.*lcd44780_instruction: //p' " TRACING "trace >/tmp/events");
	EXPECT_STREQ("lcd0 chip=0 command=0xc0\nlcd0 chip=0 data=0x68\nlcd0 chip=0 data=0x69\n",
		     get("/tmp/events"));
}

TEST_HARNESS_MAIN

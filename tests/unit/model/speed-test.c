// SPDX-License-Identifier: GPL-2.0-only
/*
 * How long an update takes. The limits are the figures in performance.rst.
 */

#include "bench.h"

static const struct figure {
	const char *name;
	const struct auxlcd_part *part;
	const char *panel;
	u32 hz;
	u32 full_us;
} figures[] = {
	{ "backpack, 100 kHz", HD44780U, PCF8574 "layout=20x4", 100000, 30120 },
	{ "backpack, 400 kHz", HD44780U, PCF8574 "layout=20x4", 400000, 9430 },
	{ "GPIO, 4 bits", HD44780U, GPIO4 "layout=20x4", 0, 5690 },
	{ "GPIO, 8 bits", HD44780U, GPIO8 "layout=20x4", 0, 5400 },
	{ "busy flag, 4 bits", HD44780U, GPIO4 RW "layout=20x4 khz=270", 0, 4280 },
	{ "busy flag, 8 bits", HD44780U, GPIO8 RW "layout=20x4 khz=270", 0, 3950 },
	{ "40x4", HD44780U, GPIO4 "layout=40x4 e2=11", 0, 5770 },
	{ "MCP23017, 100 kHz", HD44780U, PLATE "layout=20x4", 100000, 30660 },
	{ "MCP23017, 400 kHz", HD44780U, PLATE "layout=20x4", 400000, 9590 },
	{ "ST7032, 100 kHz", &auxlcd_st7032, "part=st7032", 100000, 3700 },
	{ "ST7032, 400 kHz", &auxlcd_st7032, "part=st7032", 400000, 1650 },
	{ "AiP31068, 100 kHz", &auxlcd_aip31068, "part=aip31068", 100000, 3700 },
	{ "AiP31068, 400 kHz", &auxlcd_aip31068, "part=aip31068", 400000, 2640 },
	{ "US2066, 100 kHz", &auxlcd_us2066, "part=us2066 layout=20x4", 100000, 8800 },
	{ "US2066, 400 kHz", &auxlcd_us2066, "part=us2066 layout=20x4", 400000, 6450 },
};

DEFINE_NAMER(figure)
KUNIT_ARRAY_PARAM(figures, figures, figure_name);

/* From the first byte that the controller takes to the last */
static u64 time_at_the_glass(void)
{
	const struct lcdsim_counters *counters = &rig_look()->counters;

	return counters->last_latch_ns - counters->first_latch_ns;
}

static void a_full_screen_is_as_fast_as_the_manual_says(struct kunit *test)
{
	const struct figure *figure = test->param_value;

	bench_run(test, figure->part, figure->panel, figure->hz);
	bench_fill('a');
	bench_fill('b');
	KUNIT_EXPECT_LE(test, time_at_the_glass(), figure->full_us * US);
	EXPECT_SOUND();
}

static bool clears_to_erase(unsigned int cells)
{
	bench_show(LCD "H");
	while (cells--)
		fixture_write(bench.f, "x");
	bench_show("");
	bench_show("\f");
	KUNIT_EXPECT_STREQ(bench.test, bench_glass(), "");

	return rig_look()->counters.clears;
}

/* A Clear takes 2.16 ms, so the slower the bus, the fewer cells make it worth while. */
static void a_clear_is_weighed_against_the_pace_of_the_bus(struct kunit *test)
{
	/* Four bytes of 90 us for each cell */
	bench_run(test, HD44780U, PCF8574 "layout=40x2", 100000);
	KUNIT_EXPECT_FALSE(test, clears_to_erase(5));
	KUNIT_EXPECT_TRUE(test, clears_to_erase(7));

	/* One such byte */
	bench_run(test, &auxlcd_aip31068, "part=aip31068 layout=40x2", 100000);
	KUNIT_EXPECT_FALSE(test, clears_to_erase(23));
	KUNIT_EXPECT_TRUE(test, clears_to_erase(26));

	/* Two strobes of 0.4 ms, on an expander's lines */
	bench_run(test, HD44780U, GPIO4 "layout=40x2", 0);
	auxlcd_parallel_set_slow(&rig.port);
	KUNIT_EXPECT_TRUE(test, clears_to_erase(4));
	KUNIT_EXPECT_FALSE(test, clears_to_erase(2));
}

static void a_shift_takes_the_shorter_way_round(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO4, 0);
	bench_show(LCD "R" LCD "R");
	KUNIT_EXPECT_STREQ(test, bench_glass(), "  old");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.instructions, 2);

	bench_show(LCD "L" LCD "L" LCD "L");
	KUNIT_EXPECT_STREQ(test, bench_glass(), "ld");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.instructions, 3);
}

static void with_nothing_new_nothing_is_sent(struct kunit *test)
{
	const struct figure *figure = test->param_value;

	bench_run(test, figure->part, figure->panel, figure->hz);
	bench_show("");
	KUNIT_EXPECT_EQ(test, bench.traffic.calls, 0);
}

static void a_character_on_8_bits_takes_its_wait_and_one_pulse(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO8, 0);
	bench_show("abcdef");
	bench_show("abcdef");
	KUNIT_EXPECT_EQ(test, time_at_the_glass(), 5 * (60600L + 450));
}

/* Three times "8 bits", the function set, the entry mode, Return Home and the display control */
static void a_resync_is_seven_instructions(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO8, 0);
	bench_job((struct auxlcd_job) { AUXLCD_JOB_BEGIN_PERIODIC }, "");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.instructions, 7);
}

static struct kunit_case speed_cases[] = {
	KUNIT_CASE_PARAM(a_full_screen_is_as_fast_as_the_manual_says, figures_gen_params),
	KUNIT_CASE(a_clear_is_weighed_against_the_pace_of_the_bus),
	KUNIT_CASE(a_shift_takes_the_shorter_way_round),
	KUNIT_CASE_PARAM(with_nothing_new_nothing_is_sent, figures_gen_params),
	KUNIT_CASE(a_character_on_8_bits_takes_its_wait_and_one_pulse),
	KUNIT_CASE(a_resync_is_seven_instructions),
	{}
};

static struct kunit_suite speed_suite = {
	.name = "auxlcd-speed",
	.test_cases = speed_cases,
};

kunit_test_suite(speed_suite);

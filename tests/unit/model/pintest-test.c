// SPDX-License-Identifier: GPL-2.0-only
/*
 * The pin test, on wiring with one fault.
 */

#include "bench.h"

static const struct width {
	const char *name;
	const char *panel;
	unsigned int first_pin;
} widths[] = {
	{ "4 bits", GPIO4 RW, 4 },
	{ "8 bits", GPIO8 RW, 0 },
};

DEFINE_NAMER(width)
KUNIT_ARRAY_PARAM(widths, widths, width_name);

static const char *verdict(void)
{
	bench_job((struct auxlcd_job) { AUXLCD_JOB_REPAIR, .test = true }, "");
	KUNIT_EXPECT_EQ(bench.test, bench.job.error, 0);

	return bench.job.verdict;
}

/* Both formats may use the two pins. */
static void expect_verdict(const char *fault, const char *format, unsigned int pin,
			   unsigned int other)
{
	char expected[AUXLCD_VERDICT_SIZE];

	(void)snprintf(expected, sizeof(expected), format, pin, other);
	rig_control(fault, pin, other);
	KUNIT_EXPECT_STREQ(bench.test, verdict(), expected);
	bench_control("mend");
}

static void sound_wiring_is_ok_and_gets_its_text_back(struct kunit *test)
{
	const struct width *width = test->param_value;

	bench_run(test, HD44780U, width->panel, 0);
	KUNIT_EXPECT_STREQ(test, verdict(), "ok");
	KUNIT_EXPECT_STREQ(test, bench_glass(), "old");
	EXPECT_SOUND();
}

static void names_each_stuck_or_shorted_pin(struct kunit *test)
{
	const struct width *width = test->param_value;

	bench_run(test, HD44780U, width->panel, 0);
	rig.port.polls = false;
	for (unsigned int pin = width->first_pin; pin < 8; pin++) {
		expect_verdict("stuck_low=%u", "D%u stuck low", pin, 0);
		expect_verdict("stuck_high=%u", "D%u stuck high", pin, 0);
		if (pin < 7)
			expect_verdict("short=%u,%u", "D%u shorted to D%u", pin, pin + 1);
	}
	expect_verdict("short=%u,%u", "D%u shorted to D%u", width->first_pin, 7);
}

static void a_display_that_cannot_be_read_gives_no_answer(struct kunit *test)
{
	const struct width *width = test->param_value;

	bench_run(test, HD44780U, width->panel, 0);
	expect_verdict("ground_rw", "no answer", 0, 0);
	expect_verdict("power=off", "no answer", 0, 0);
}

static int (*sound_get)(struct auxlcd_parallel *port);

static int get_with_a_glitch(struct auxlcd_parallel *port)
{
	return sound_get(port) ^ (rig.model.counters.reads == 5 ? 0x40 : 0);
}

static void one_bad_read_is_blamed_on_no_pin(struct kunit *test)
{
	const struct width *width = test->param_value;
	struct auxlcd_pin_ops ops;

	bench_run(test, HD44780U, width->panel, 0);
	ops = *rig.port.pins;
	sound_get = ops.get;
	ops.get = get_with_a_glitch;
	rig.port.pins = &ops;
	rig.port.polls = false;
	KUNIT_EXPECT_STREQ(test, verdict(), "wrong data");
}

static void a_bus_error_is_no_verdict(struct kunit *test)
{
	char text[AUXLCD_VERDICT_SIZE];

	bench_run(test, HD44780U, GPIO4 RW, 0);
	rig.failure_in = 100;
	KUNIT_EXPECT_EQ(test, auxlcd_pin_test(&bench.ctl, text), -EIO);
}

static struct kunit_case pintest_cases[] = {
	KUNIT_CASE_PARAM(sound_wiring_is_ok_and_gets_its_text_back, widths_gen_params),
	KUNIT_CASE_PARAM(names_each_stuck_or_shorted_pin, widths_gen_params),
	KUNIT_CASE_PARAM(a_display_that_cannot_be_read_gives_no_answer, widths_gen_params),
	KUNIT_CASE_PARAM(one_bad_read_is_blamed_on_no_pin, widths_gen_params),
	KUNIT_CASE(a_bus_error_is_no_verdict),
	{}
};

static struct kunit_suite pintest_suite = {
	.name = "auxlcd-pintest",
	.test_cases = pintest_cases,
};

kunit_test_suite(pintest_suite);

// SPDX-License-Identifier: GPL-2.0-only
/*
 * GPIO lines: the busy flag, lines that fail, and the slow lines of an expander.
 */

#include "bench.h"

static void with_no_busy_flag_nothing_is_read(struct kunit *test)
{
	bench_build(test, HD44780U, GPIO4 RW, 0);
	rig.port.polls = false;
	bench_start();
	KUNIT_EXPECT_EQ(test, rig_look()->counters.rw_rises, 0);
}

static void a_pin_that_is_right_is_not_set_again(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO8 RW, 0);
	bench_fill('a');
	KUNIT_EXPECT_EQ(test, bench.traffic.idle_pins, 0);
}

/* An external clock may be as slow as 125 kHz, which no fixed wait allows for. */
static void the_flag_is_obeyed_at_any_clock(struct kunit *test)
{
	static const char *const panels[] = {
		GPIO4 RW "khz=125", GPIO8 RW "khz=125", GPIO4 RW "khz=350",
		GPIO8 RW "layout=40x4 e2=11",
	};

	for (unsigned int i = 0; i < ARRAY_SIZE(panels); i++) {
		bench_build(test, HD44780U, panels[i], 0);
		bench_start();
		bench_control("forgive");
		bench_fill('a');
		EXPECT_SOUND();
		KUNIT_EXPECT_TRUE(test, rig.port.polls);
	}
}

/* Once to see the flag set and once to see it clear, and now and then a poll too early */
static void a_byte_takes_about_two_polls(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO8 RW "layout=20x4 khz=270", 0);
	bench_fill('a');
	bench_fill('b');
	KUNIT_EXPECT_LE(test, rig_look()->counters.reads, 80 * 9 / 4);
}

static void the_polls_follow_a_clock_that_speeds_up(struct kunit *test)
{
	u64 slow_ns;

	bench_run(test, HD44780U, GPIO8 RW "layout=20x4", 0);
	bench_fill('a');
	slow_ns = bench.traffic.ns;
	rig.model.config.khz = 350;
	for (int screen = 0; screen < 13; screen++)
		bench_fill(screen % 2 ? 'a' : 'b');
	KUNIT_EXPECT_LE(test, bench.traffic.ns, slow_ns * 9 / 10);
}

/* It takes 1.52 ms at 270 kHz, in which a poll every microsecond would keep a CPU busy. */
static void a_clear_is_polled_with_sleeps_between(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO8 RW "layout=20x4 khz=270", 0);
	bench_fill('a');
	bench_show("\fb");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.clears, 1);
	KUNIT_EXPECT_LE(test, rig_look()->counters.reads, 250);
	KUNIT_EXPECT_LE(test, bench.traffic.ns, 1800 * US);
	EXPECT_SOUND();
}

static void a_controller_that_is_long_done_is_not_asked(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO8 RW, 0);
	rig.now += NSEC_PER_SEC;
	bench_show(LCD "B");
	rig.now += NSEC_PER_SEC;
	bench_show("!");
	KUNIT_EXPECT_EQ(test, rig_look()->counters.reads, 0);
}

static void a_stuck_flag_is_given_up_after_a_resync(struct kunit *test)
{
	static const char *const faults[] = { "busy=high", "busy=low" };

	for (unsigned int i = 0; i < ARRAY_SIZE(faults); i++) {
		bench_run(test, HD44780U, GPIO4 RW, 0);
		bench_control(faults[i]);
		bench_fill('a');
		KUNIT_EXPECT_EQ(test, bench.job.error, 0);
		KUNIT_EXPECT_EQ(test, bench.job.failures, 2);
		KUNIT_EXPECT_EQ(test, bench.stuck_flags, 1);

		bench_control("forgive");
		bench_fill('b');
		KUNIT_EXPECT_EQ(test, rig_look()->counters.rw_rises, 0);
		EXPECT_SOUND();
	}
}

static void a_flag_that_recovers_is_kept(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO4 RW, 0);
	for (int round = 0; round < 3; round++) {
		u64 start = rig.now;

		bench_control("busy=high");
		auxlcd_instruct(&bench.ctl, HD_ENTRY_INCREMENT);
		KUNIT_EXPECT_EQ(test, auxlcd_bus_flush(rig.bus), -ETIMEDOUT);
		KUNIT_EXPECT_GE(test, rig.now - start, 20 * MS);
		KUNIT_EXPECT_LE(test, rig.now - start, 21 * MS);
		bench_control("mend");
		bench_repair(AUXLCD_WARM);
	}
	KUNIT_EXPECT_TRUE(test, rig.port.polls);
}

static void any_call_that_fails_is_the_last_and_is_reported(struct kunit *test)
{
	bench_run(test, HD44780U, GPIO4 RW, 0);
	for (unsigned int call = 1; call < 30; call++) {
		bench_repair(AUXLCD_WARM);
		rig.failure_in = call;
		auxlcd_resync(&bench.ctl, &bench.f->frame, AUXLCD_COLD);
		KUNIT_EXPECT_EQ(test, auxlcd_bus_flush(rig.bus), -EIO);
		KUNIT_EXPECT_EQ(test, bench.traffic.after_failure, 0);
		KUNIT_EXPECT_LE(test, rig.now - bench.traffic.failed, 10 * US);

		bench_repair(AUXLCD_WARM);
		rig.failure_in = call;
		auxlcd_update(&bench.ctl, fixture_write(bench.f, call % 2 ? "\rabc" : "\rdef"));
		KUNIT_EXPECT_EQ(test, auxlcd_bus_flush(rig.bus), -EIO);
		KUNIT_EXPECT_EQ(test, bench.traffic.after_failure, 0);
		KUNIT_EXPECT_FALSE(test, rig.bus->adapted);
	}
}

/* Before Linux 6.15 a failure to set an expander's line is silent. */
static void slow_lines_are_checked_once_after_each_job_that_set_any(struct kunit *test)
{
	unsigned int calls;

	bench_run(test, HD44780U, GPIO4, 0);
	bench_fill('a');
	bench_fill('b');
	bench_fill('a');
	calls = bench.traffic.calls;

	auxlcd_parallel_set_slow(&rig.port);
	bench_fill('b');
	bench_fill('a');
	KUNIT_EXPECT_EQ(test, bench.traffic.calls, calls + 1);
	bench_show("");
	KUNIT_EXPECT_EQ(test, bench.traffic.calls, 0);
}

/* Raising E takes as long as the controller's wait, so the two should overlap. */
static void slow_lines_hide_the_wait(struct kunit *test)
{
	bench_build(test, HD44780U, GPIO8, 0);
	rig.step_ns = 70 * US;
	auxlcd_parallel_set_slow(&rig.port);
	bench_start();
	bench_fill('a');
	KUNIT_EXPECT_LE(test, bench.traffic.ns, bench.traffic.calls * (rig.step_ns + US));
	EXPECT_SOUND();
}

static struct kunit_case parallel_cases[] = {
	KUNIT_CASE(with_no_busy_flag_nothing_is_read),
	KUNIT_CASE(a_pin_that_is_right_is_not_set_again),
	KUNIT_CASE(the_flag_is_obeyed_at_any_clock),
	KUNIT_CASE(a_byte_takes_about_two_polls),
	KUNIT_CASE(the_polls_follow_a_clock_that_speeds_up),
	KUNIT_CASE(a_clear_is_polled_with_sleeps_between),
	KUNIT_CASE(a_controller_that_is_long_done_is_not_asked),
	KUNIT_CASE(a_stuck_flag_is_given_up_after_a_resync),
	KUNIT_CASE(a_flag_that_recovers_is_kept),
	KUNIT_CASE(any_call_that_fails_is_the_last_and_is_reported),
	KUNIT_CASE(slow_lines_are_checked_once_after_each_job_that_set_any),
	KUNIT_CASE(slow_lines_hide_the_wait),
	{}
};

static struct kunit_suite parallel_suite = {
	.name = "auxlcd-parallel",
	.test_cases = parallel_cases,
};

kunit_test_suite(parallel_suite);

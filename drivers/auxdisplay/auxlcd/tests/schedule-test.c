// SPDX-License-Identifier: GPL-2.0-only
/*
 * The choice of job and of its time, with made-up outcomes and a made-up clock.
 */

#include "../controller/schedule.h"
#include "fixture.h"

#define MS		((s64)NSEC_PER_MSEC)
#define JOB_MS		6
#define SLICES		9

/**
 * struct worker - does each job in JOB_MS
 * @schedule: under test
 * @job: the last one
 * @now: the time
 * @due: when the schedule wants the next job taken
 * @slices_left: of the refresh under way
 * @error: what each job on the bus ends with
 */
struct worker {
	struct auxlcd_schedule schedule;
	struct auxlcd_job job;
	s64 now;
	s64 due;
	unsigned int slices_left;
	int error;
};

static void begin(struct worker *w)
{
	auxlcd_schedule_take(&w->schedule, &w->job, w->now);
}

static enum auxlcd_job_kind end(struct worker *w)
{
	struct auxlcd_job *job = &w->job;

	if (job->kind == AUXLCD_JOB_BEGIN_PERIODIC)
		w->slices_left = SLICES;
	else if (job->kind == AUXLCD_JOB_SLICE)
		w->slices_left--;
	else if (job->kind == AUXLCD_JOB_REPAIR)
		w->slices_left = 0;

	job->refreshing = w->slices_left;
	job->error = job->kind == AUXLCD_JOB_NONE ? -EIO : w->error;
	w->now += JOB_MS * MS;
	w->due = auxlcd_schedule_finish(&w->schedule, job, w->now);

	return job->kind;
}

static enum auxlcd_job_kind run_now(struct worker *w)
{
	begin(w);

	return end(w);
}

static enum auxlcd_job_kind run_when_due(struct worker *w)
{
	w->now = max(w->now, w->due);

	return run_now(w);
}

static enum auxlcd_job_kind request(struct worker *w)
{
	w->schedule.asked++;

	return run_now(w);
}

static struct worker *start(struct kunit *test, const struct auxlcd_part *part)
{
	struct worker *w = kunit_kzalloc(test, sizeof(*w), GFP_KERNEL);

	KUNIT_ASSERT_NOT_NULL(test, w);
	auxlcd_schedule_init(&w->schedule, part);
	auxlcd_schedule_restart(&w->schedule);
	KUNIT_ASSERT_EQ(test, request(w), AUXLCD_JOB_REPAIR);
	KUNIT_ASSERT_EQ(test, w->job.resync, AUXLCD_FIRST);

	return w;
}

static void with_no_period_an_idle_worker_never_wakes(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780);

	KUNIT_EXPECT_EQ(test, w->due, AUXLCD_NEVER);
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_UPDATE);
	KUNIT_EXPECT_EQ(test, w->schedule.shown, w->schedule.asked);
	KUNIT_EXPECT_EQ(test, w->due, AUXLCD_NEVER);
}

static void a_request_during_a_job_is_not_counted_as_shown(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780);

	begin(w);
	w->schedule.asked++;
	end(w);
	KUNIT_EXPECT_NE(test, w->schedule.shown, w->schedule.asked);
	KUNIT_EXPECT_EQ(test, w->due, w->now);
}

static void waking_early_starts_no_repair(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);
	s64 due = w->due;

	w->now = due - 10 * MS;
	KUNIT_EXPECT_EQ(test, run_now(w), AUXLCD_JOB_UPDATE);
	KUNIT_EXPECT_EQ(test, w->due, due);
	KUNIT_EXPECT_EQ(test, run_when_due(w), AUXLCD_JOB_BEGIN_PERIODIC);
}

static void requests_and_slices_take_turns(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);

	KUNIT_ASSERT_EQ(test, run_when_due(w), AUXLCD_JOB_BEGIN_PERIODIC);
	for (unsigned int i = 0; i < SLICES; i++) {
		KUNIT_ASSERT_EQ(test, request(w), AUXLCD_JOB_UPDATE);
		KUNIT_ASSERT_EQ(test, request(w), AUXLCD_JOB_SLICE);
		KUNIT_ASSERT_NE(test, w->schedule.shown, w->schedule.asked);
	}
	KUNIT_EXPECT_FALSE(test, w->schedule.refreshing);
}

static void a_stream_of_requests_cannot_put_a_repair_off(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);
	s64 due = w->due;

	while (w->now < due)
		KUNIT_ASSERT_EQ(test, request(w), AUXLCD_JOB_UPDATE);
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_BEGIN_PERIODIC);
	KUNIT_EXPECT_EQ(test, w->schedule.shown, w->schedule.asked);
}

/* Returns when the next periodic repair began. */
static s64 repair(struct kunit *test, struct worker *w)
{
	s64 began;

	KUNIT_ASSERT_EQ(test, run_when_due(w), AUXLCD_JOB_BEGIN_PERIODIC);
	began = w->job.began;
	while (w->slices_left)
		KUNIT_ASSERT_EQ(test, run_when_due(w), AUXLCD_JOB_SLICE);

	return began;
}

/* The worst fault is power that returns just too late for one repair. */
static void any_fault_is_gone_within_a_period(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_ws0010);
	s64 fault = repair(test, w) - auxlcd_ws0010.power_on_ns;

	repair(test, w);
	KUNIT_EXPECT_LE(test, w->now - fault, AUXLCD_REPAIR_MS * MS);
	KUNIT_EXPECT_GE(test, w->now - fault, AUXLCD_REPAIR_MS * 9 / 10 * MS);
}

static void a_short_period_leaves_the_bus_a_rest(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);

	w->schedule.repair_ms = 20;
	repair(test, w);
	KUNIT_EXPECT_EQ(test, w->due - w->now, 10 * MS);
}

static void retries_back_off_to_a_limit(struct kunit *test)
{
	static const s64 waits_ms[] = { 50, 100, 200, 400, 800, 1600, 3200, 4000, 4000 };
	struct worker *w = start(test, &auxlcd_hd44780);

	w->error = -EIO;
	request(w);
	for (unsigned int i = 0; i < ARRAY_SIZE(waits_ms); i++) {
		KUNIT_ASSERT_TRUE(test, w->schedule.offline);
		KUNIT_ASSERT_EQ(test, w->due - w->now, waits_ms[i] * MS);
		KUNIT_ASSERT_EQ(test, run_when_due(w), AUXLCD_JOB_REPAIR);
	}

	w->schedule.repair_ms = 1000;
	run_when_due(w);
	KUNIT_EXPECT_EQ(test, w->due - w->now, 500 * MS);
}

static void requests_do_not_hurry_a_retry(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);
	s64 due;

	w->error = -EIO;
	request(w);
	due = w->due;
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_NONE);
	KUNIT_EXPECT_EQ(test, w->due, due);
	KUNIT_EXPECT_NE(test, w->schedule.shown, w->schedule.asked);
}

static void a_display_that_returns_gets_a_cold_repair(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780);

	w->error = -EIO;
	request(w);
	run_when_due(w);
	w->error = 0;
	KUNIT_EXPECT_EQ(test, run_when_due(w), AUXLCD_JOB_REPAIR);
	KUNIT_EXPECT_EQ(test, w->job.resync, AUXLCD_COLD);
	KUNIT_EXPECT_FALSE(test, w->schedule.offline);
	KUNIT_EXPECT_EQ(test, w->schedule.shown, w->schedule.asked);

	w->error = -EIO;
	request(w);
	KUNIT_EXPECT_EQ(test, w->due - w->now, 50 * MS);
}

static void a_first_start_that_fails_is_made_again(struct kunit *test)
{
	struct worker w = { .error = -EIO };

	auxlcd_schedule_init(&w.schedule, &auxlcd_hd44780u);
	auxlcd_schedule_restart(&w.schedule);
	request(&w);
	run_when_due(&w);
	KUNIT_EXPECT_EQ(test, w.job.resync, AUXLCD_FIRST);
}

static void a_restart_does_not_wait_for_the_back_off(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);

	w->error = -EIO;
	request(w);
	auxlcd_schedule_restart(&w->schedule);
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_REPAIR);
}

static void a_dip_during_a_repair_gets_another_cold_one(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780);

	auxlcd_schedule_restart(&w->schedule);
	begin(w);
	auxlcd_schedule_restart(&w->schedule);
	end(w);
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_REPAIR);
	KUNIT_EXPECT_EQ(test, w->job.resync, AUXLCD_COLD);
	KUNIT_EXPECT_EQ(test, w->due, AUXLCD_NEVER);
}

static void a_pin_test_waits_for_an_offline_display(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);

	w->error = -EIO;
	request(w);
	w->schedule.needs_test = true;
	run_when_due(w);
	w->error = 0;
	run_when_due(w);
	KUNIT_EXPECT_TRUE(test, w->job.test);
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_UPDATE);
}

static void a_pin_test_is_one_warm_repair(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);

	w->schedule.needs_test = true;
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_REPAIR);
	KUNIT_EXPECT_TRUE(test, w->job.test);
	KUNIT_EXPECT_EQ(test, w->job.resync, AUXLCD_WARM);
	KUNIT_EXPECT_EQ(test, request(w), AUXLCD_JOB_UPDATE);
}

static void a_repair_starts_early_by_as_long_as_it_lasts(struct kunit *test)
{
	struct worker *w = start(test, &auxlcd_hd44780u);
	s64 fault;

	w->schedule.repair_ms = 1000;
	fault = repair(test, w) - auxlcd_hd44780u.power_on_ns;
	repair(test, w);
	KUNIT_EXPECT_LE(test, w->now - fault, 1000 * MS);
}

static struct kunit_case schedule_cases[] = {
	KUNIT_CASE(with_no_period_an_idle_worker_never_wakes),
	KUNIT_CASE(a_request_during_a_job_is_not_counted_as_shown),
	KUNIT_CASE(waking_early_starts_no_repair),
	KUNIT_CASE(requests_and_slices_take_turns),
	KUNIT_CASE(a_stream_of_requests_cannot_put_a_repair_off),
	KUNIT_CASE(any_fault_is_gone_within_a_period),
	KUNIT_CASE(a_short_period_leaves_the_bus_a_rest),
	KUNIT_CASE(retries_back_off_to_a_limit),
	KUNIT_CASE(requests_do_not_hurry_a_retry),
	KUNIT_CASE(a_display_that_returns_gets_a_cold_repair),
	KUNIT_CASE(a_first_start_that_fails_is_made_again),
	KUNIT_CASE(a_restart_does_not_wait_for_the_back_off),
	KUNIT_CASE(a_dip_during_a_repair_gets_another_cold_one),
	KUNIT_CASE(a_pin_test_waits_for_an_offline_display),
	KUNIT_CASE(a_pin_test_is_one_warm_repair),
	KUNIT_CASE(a_repair_starts_early_by_as_long_as_it_lasts),
	{}
};

static struct kunit_suite schedule_suite = {
	.name = "auxlcd-schedule",
	.test_cases = schedule_cases,
};

kunit_test_suite(schedule_suite);

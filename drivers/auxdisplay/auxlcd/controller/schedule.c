// SPDX-License-Identifier: GPL-2.0-only
/*
 * A periodic repair is many small jobs, and requests come between them. Any
 * other repair is one job, since the glass is then suspect.
 */

#include "schedule.h"

#define MIN_RETRY_MS	50U
#define MAX_RETRY_MS	4000U
#define SPARE_FRACTION	16	/* of a period, for a repair that is longer than the last */

static s64 after_ms(s64 time, u32 ms)
{
	return time + (s64)ms * NSEC_PER_MSEC;
}

/* No job may be taken before auxlcd_schedule_restart(). */
void auxlcd_schedule_init(struct auxlcd_schedule *schedule, const struct auxlcd_part *part)
{
	*schedule = (struct auxlcd_schedule) {
		.repair_ms = part->repair_ms,
		.resync = AUXLCD_FIRST,
		.power_on_ns = part->power_on_ns,
	};
}

/* The display may have been without power until now, so repair it before all else. */
void auxlcd_schedule_restart(struct auxlcd_schedule *schedule)
{
	schedule->needs_repair = true;
	schedule->resync = max_t(int, schedule->resync, AUXLCD_COLD);
	schedule->retry_at = 0;
}

/*
 * A fault must be gone within one period. The worst is power that comes back just before
 * a repair: the controller is still deaf, so only the next repair helps. That one must
 * end within a period of the fault, and is taken to last a little longer than the last
 * did. However short the period, the bus rests for half of it between two repairs.
 */
static s64 next_repair(const struct auxlcd_schedule *schedule)
{
	u32 period_ms = schedule->repair_ms;
	s64 lasted = schedule->repair_ended - schedule->repair_began;
	s64 fault = schedule->repair_began - schedule->power_on_ns;
	s64 end = after_ms(fault, period_ms - period_ms / SPARE_FRACTION);
	s64 rested = after_ms(schedule->repair_ended, period_ms / 2);

	return period_ms ? max(end - lasted, rested) : AUXLCD_NEVER;
}

static enum auxlcd_job_kind choose(const struct auxlcd_schedule *schedule, s64 now)
{
	if (schedule->offline)
		return now < schedule->retry_at ? AUXLCD_JOB_NONE : AUXLCD_JOB_REPAIR;
	if (schedule->needs_repair || schedule->needs_test)
		return AUXLCD_JOB_REPAIR;

	/* Neither a stream of requests nor a repair may starve the other. */
	if (schedule->asked != schedule->shown && schedule->refreshed_last)
		return AUXLCD_JOB_UPDATE;
	if (schedule->refreshing)
		return AUXLCD_JOB_SLICE;

	return now < next_repair(schedule) ? AUXLCD_JOB_UPDATE : AUXLCD_JOB_BEGIN_PERIODIC;
}

/**
 * auxlcd_schedule_take() - choose a job
 * @schedule: the schedule
 * @job: receives it. Any but a slice is to be done with the newest frame
 * @now: the time; if nothing is due yet, the job is an update with nothing to send, or
 *	AUXLCD_JOB_NONE while offline
 */
void auxlcd_schedule_take(struct auxlcd_schedule *schedule, struct auxlcd_job *job, s64 now)
{
	enum auxlcd_job_kind kind = choose(schedule, now);

	*job = (struct auxlcd_job) {
		.kind = kind,
		.resync = schedule->resync,
		.offline = schedule->offline,
		.ticket = kind == AUXLCD_JOB_SLICE ? schedule->shown : schedule->asked,
		.began = now,
	};
	schedule->refreshed_last = kind == AUXLCD_JOB_SLICE || kind == AUXLCD_JOB_BEGIN_PERIODIC;

	if (kind == AUXLCD_JOB_REPAIR) {
		job->test = schedule->needs_test;
		schedule->needs_test = false;
		schedule->needs_repair = false;
		schedule->resync = AUXLCD_WARM;
	}
}

/* A display that is plugged in again should be right within one period. */
static void note_failure(struct auxlcd_schedule *schedule, const struct auxlcd_job *job, s64 now)
{
	u32 limit = MAX_RETRY_MS;

	if (schedule->repair_ms)
		limit = clamp(schedule->repair_ms / 2, MIN_RETRY_MS, MAX_RETRY_MS);

	schedule->retry_ms = clamp(2 * schedule->retry_ms, MIN_RETRY_MS, limit);
	schedule->retry_at = after_ms(now, schedule->retry_ms);
	schedule->resync = max_t(int, job->resync, AUXLCD_COLD);
	schedule->needs_test |= job->test;
	WRITE_ONCE(schedule->offline, true);
}

static void note_success(struct auxlcd_schedule *schedule, const struct auxlcd_job *job, s64 now)
{
	if (auxlcd_job_resyncs(job))
		schedule->repair_began = job->began;
	if (job->kind != AUXLCD_JOB_UPDATE)
		schedule->repair_ended = now;

	schedule->refreshing = job->refreshing;
	schedule->retry_ms = 0;
	WRITE_ONCE(schedule->offline, false);
	WRITE_ONCE(schedule->shown, job->ticket);
}

/**
 * auxlcd_schedule_finish() - note how a job went
 * @schedule: the schedule, whose orders may have changed since the job was taken
 * @job: the job
 * @now: the time
 *
 * Return: when to take the next job, unless the orders change before; that may
 * have passed already, or be AUXLCD_NEVER.
 */
s64 auxlcd_schedule_finish(struct auxlcd_schedule *schedule, const struct auxlcd_job *job, s64 now)
{
	if (!job->error)
		note_success(schedule, job, now);
	else if (job->kind != AUXLCD_JOB_NONE)
		note_failure(schedule, job, now);

	if (schedule->asked != job->ticket)
		return now;
	if (schedule->offline)
		return schedule->retry_at;

	return schedule->refreshing ? now : next_repair(schedule);
}

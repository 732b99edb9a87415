/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A job is one piece of work on the controller. New requests are seen only between jobs.
 *
 * A resync brings the controller to a known state, and a "cold" one first waits for it to
 * power up. The refresh writes again all that its RAM should already hold.
 */
#ifndef AUXLCD_JOB_H
#define AUXLCD_JOB_H

#include "pintest.h"

enum auxlcd_job_kind {
	AUXLCD_JOB_NONE,		/* offline, and too soon to try the bus */
	AUXLCD_JOB_UPDATE,
	AUXLCD_JOB_REPAIR,		/* a resync, and all of the refresh */
	AUXLCD_JOB_BEGIN_PERIODIC,	/* a resync alone */
	AUXLCD_JOB_SLICE,		/* a little of the refresh */
	AUXLCD_JOB_TAKE_OVER,		/* a cold resync alone, with which lcdctl starts */
};

/**
 * struct auxlcd_job - an order, and from @error on its outcome
 * @kind: what to do; a job that fails turns into a cold repair
 * @resync: the kind of resync for a repair
 * @test: a repair starts with a pin test
 * @offline: the job before this one failed
 * @excuses: how many extra attempts are allowed, for failures marked by auxlcd_bus_adapt()
 * @ticket: the last request that is on the glass once this is done
 * @began: when it was chosen, by auxlcd_now()
 * @error: 0, or why the last attempt failed
 * @resyncs: how many were begun
 * @failures: how many attempts failed, not counting those that were excused
 * @refreshing: a refresh is under way
 * @verdict: of the pin test
 */
struct auxlcd_job {
	enum auxlcd_job_kind kind;
	enum auxlcd_resync resync;
	bool test;
	bool offline;
	u8 excuses;
	u32 ticket;
	s64 began;

	int error;
	u8 resyncs;
	u8 failures;
	bool refreshing;
	char verdict[AUXLCD_VERDICT_SIZE];
};

static inline bool auxlcd_job_resyncs(const struct auxlcd_job *job)
{
	return job->kind == AUXLCD_JOB_REPAIR || job->kind == AUXLCD_JOB_BEGIN_PERIODIC ||
	       job->kind == AUXLCD_JOB_TAKE_OVER;
}

void auxlcd_do_job(struct auxlcd_controller *ctl, struct auxlcd_job *job,
		   const struct auxlcd_frame *want);

#endif /* AUXLCD_JOB_H */

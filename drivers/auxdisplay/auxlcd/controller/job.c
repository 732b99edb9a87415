// SPDX-License-Identifier: GPL-2.0-only
/*
 * Doing one job, and trying again when the bus fails.
 */

#include "job.h"

#define SLICE		16	/* addresses: 6 ms on a 100 kHz backpack */
#define ATTEMPTS	3

static void resync(struct auxlcd_controller *ctl, struct auxlcd_job *job,
		   const struct auxlcd_frame *want, enum auxlcd_resync kind)
{
	job->resyncs++;
	auxlcd_resync(ctl, want, kind);
}

static int attempt(struct auxlcd_controller *ctl, struct auxlcd_job *job,
		   const struct auxlcd_frame *want)
{
	int ret;

	ctl->bus->adapted = false;

	switch (job->kind) {
	case AUXLCD_JOB_NONE:
		return -EIO;
	case AUXLCD_JOB_UPDATE:
		auxlcd_clear_if_faster(ctl, want);
		auxlcd_update(ctl, want);
		break;
	case AUXLCD_JOB_SLICE:
		auxlcd_refresh(ctl, SLICE);
		break;
	case AUXLCD_JOB_BEGIN_PERIODIC:
		resync(ctl, job, want, AUXLCD_WARM);
		break;
	case AUXLCD_JOB_TAKE_OVER:
		resync(ctl, job, want, AUXLCD_COLD);
		break;
	case AUXLCD_JOB_REPAIR:
		if (job->test) {
			resync(ctl, job, want, job->resync);
			ret = auxlcd_pin_test(ctl, job->verdict);
			if (ret)
				return ret;
		}
		resync(ctl, job, want, job->resync);
		auxlcd_refresh(ctl, AUXLCD_REFRESH_ALL);
		break;
	}

	return auxlcd_bus_flush(ctl->bus);
}

/**
 * auxlcd_do_job() - carry an order out
 * @ctl: the controller
 * @job: the order, which receives the outcome
 * @want: the frame of the job's ticket
 *
 * A glitch is not worth a report: it is repaired at once, and a display that was
 * working gets ATTEMPTS tries in all. The repair is a cold one, since the glitch
 * may have been a dip in power, and then the controller is not listening yet.
 */
void auxlcd_do_job(struct auxlcd_controller *ctl, struct auxlcd_job *job,
		   const struct auxlcd_frame *want)
{
	while ((job->error = attempt(ctl, job, want)) && job->kind != AUXLCD_JOB_NONE) {
		if (ctl->bus->adapted && job->excuses)
			job->excuses--;
		else if (++job->failures == ATTEMPTS || (job->offline && !ctl->bus->adapted))
			break;
		job->kind = AUXLCD_JOB_REPAIR;
		job->resync = max_t(int, job->resync, AUXLCD_COLD);
	}

	job->refreshing = ctl->unrefreshed;
}

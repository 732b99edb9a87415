// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker: the only code that talks to the display's controller after probe.
 *
 * Each run takes one job from the schedule under the lock, does it without, and then asks
 * when to run next. A repair is a job that sets the controller up again and resends all
 * that it should hold; a "cold" one first waits for it to power up. A periodic repair is
 * spread over many small jobs, called slices.
 */

#include <linux/jiffies.h>
#include <linux/sysfs.h>

#include "auxlcd.h"

/* Beyond this many jiffies the timer wheel rounds up, by as much as an eighth. */
#define EXACT_JIFFIES	62

struct workqueue_struct *auxlcd_workqueue;

static void run_at(struct auxlcd_worker *worker, ktime_t time)
{
	ktime_t now = ktime_get();
	unsigned long delay = 0;

	if (worker->paused)
		return;

	if (time == AUXLCD_NEVER) {
		cancel_delayed_work(&worker->work);
		return;
	}

	/* Waking early is harmless: the worker finds nothing due, and sleeps the rest. */
	if (ktime_after(time, now)) {
		delay = nsecs_to_jiffies(ktime_sub(time, now)) ?: 1;
		if (delay > EXACT_JIFFIES)
			delay -= delay / 8;
	}
	mod_delayed_work(auxlcd_workqueue, &worker->work, delay);
}

/* Have the worker look at its orders. The display is locked. */
void auxlcd_worker_wake(struct auxlcd *lcd)
{
	if (!lcd->worker.paused)
		mod_delayed_work(auxlcd_workqueue, &lcd->worker.work, 0);
}

/* Returns the backlight for the job. */
static struct auxlcd_shine take_job(struct auxlcd *lcd, struct auxlcd_job *job)
{
	struct auxlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->lock);
	auxlcd_schedule_take(&worker->schedule, job, ktime_get());
	if (job->kind != AUXLCD_JOB_SLICE) {
		worker->frame = worker->next;
		worker->frame_at = job->began;
		if (!auxlcd_text_is_visible(lcd))
			worker->frame.control &= ~HD_CONTROL_DISPLAY;
	}

	return auxlcd_backlight_shine(lcd);
}

/*
 * Set the contrast PWM if the contrast has changed, or if @always, which restarts the PWM
 * after a suspend. @always cannot restore a PWM chip that has lost power, because the PWM
 * core ignores a request for the state that it applied last.
 */
static int apply_contrast(struct auxlcd *lcd, bool always)
{
	unsigned int contrast = lcd->worker.frame.contrast;
	int ret;

	if (!lcd->contrast_pwm || (contrast == lcd->applied_contrast && !always))
		return 0;

	ret = auxlcd_pwm_set(lcd->contrast_pwm, contrast);
	if (!ret)
		lcd->applied_contrast = contrast;

	return ret;
}

/* The contrast and the backlight may have wires of their own, and so work with the bus down. */
static int apply_levels(struct auxlcd *lcd, const struct auxlcd_job *job, struct auxlcd_shine shine)
{
	/* After a resync, set even what has not changed, since it may have been without power. */
	bool always = !job->error && auxlcd_job_resyncs(job);
	int contrast_error, light_error;

	/*
	 * AUXLCD_JOB_NONE means that the display is offline and no retry is due. If the
	 * contrast or the backlight seems to be on the same failed bus, leave both until
	 * that retry.
	 */
	if (job->kind == AUXLCD_JOB_NONE && (lcd->worker.levels_failed || lcd->backlight.chip))
		return 0;

	contrast_error = apply_contrast(lcd, always);
	light_error = auxlcd_backlight_apply(lcd, shine, always, !job->error);
	lcd->worker.levels_failed = contrast_error || light_error;

	return contrast_error ?: light_error;
}

/*
 * Do the job, and set the contrast and the backlight. If a light chip stops or starts
 * answering, its board may have been without power for a moment. The controller gives no
 * sign of that, so follow with a cold repair.
 */
static void do_job(struct auxlcd *lcd, struct auxlcd_job *job, struct auxlcd_shine shine)
{
	const struct auxlcd_backlight *light = &lcd->backlight;
	unsigned int rounds = AUXLCD_CHIP_SILENT;
	bool suspect;

	lcd->ctl.bus->light = shine.level;
	lcd->ctl.bus->color = shine.color;

	for (;;) {
		u8 failures = light->chip_failures;
		int error;

		auxlcd_do_job(&lcd->ctl, job, &lcd->worker.frame);
		error = apply_levels(lcd, job, shine);
		job->error = job->error ?: error;

		suspect = failures == AUXLCD_CHIP_SILENT ? !light->chip_failures :
							   light->chip_failures;
		if (job->error || !suspect || !--rounds)
			break;
		job->kind = AUXLCD_JOB_REPAIR;
		job->resync = AUXLCD_COLD;
	}
}

static void report_status(struct auxlcd *lcd, int error)
{
	if (error)
		dev_warn(lcd->dev, "display is offline (%pe); will keep trying\n", ERR_PTR(error));
	else
		dev_info(lcd->dev, "display is back\n");

	if (lcd->worker.status)
		sysfs_notify_dirent(lcd->worker.status);
}

static void finish_job(struct auxlcd *lcd, const struct auxlcd_job *job)
{
	struct auxlcd_worker *worker = &lcd->worker;
	ktime_t next;

	guard(mutex)(&lcd->lock);
	worker->counters.repairs += job->resyncs;
	worker->counters.errors += job->failures;
	if (!job->error && job->ticket != worker->schedule.shown)
		worker->counters.updates++;
	if (!job->error && job->test)
		strscpy(worker->verdict, job->verdict, sizeof(worker->verdict));

	next = auxlcd_schedule_finish(&worker->schedule, job, ktime_get());
	if (worker->schedule.offline != job->offline)
		report_status(lcd, job->error);

	/*
	 * An OLED's time-out takes effect only when a job takes a new frame, which the
	 * slices of a periodic repair do not. So count from the time of the last frame: a
	 * time-out that passed during the slices is then still due.
	 */
	run_at(worker, min(next, auxlcd_backlight_next_change(lcd, worker->frame_at)));

	/*
	 * Start polling the keys if a press would restart the time-out. Every change of the
	 * light's settings leads to a job, and so comes here. The polling stops by itself.
	 */
	if (auxlcd_backlight_awaits_keys(lcd))
		queue_delayed_work(auxlcd_workqueue, lcd->backlight.key_watch, 0);
}

static void auxlcd_work(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, worker.work.work);
	struct auxlcd_shine shine;
	struct auxlcd_job job;

	lcd->worker.counters.wakeups++;
	shine = take_job(lcd, &job);
	do_job(lcd, &job, shine);
	finish_job(lcd, &job);
	wake_up_all(&lcd->worker.done);
}

/* Do one repair in the caller's thread, however long the back-off. The worker has stopped. */
void auxlcd_worker_last_try(struct auxlcd *lcd)
{
	scoped_guard(mutex, &lcd->lock)
		auxlcd_schedule_restart(&lcd->worker.schedule);

	auxlcd_work(&lcd->worker.work.work);
}

/* The worker starts out paused. */
void auxlcd_worker_init(struct auxlcd_worker *worker, const struct auxlcd_part *part)
{
	INIT_DELAYED_WORK(&worker->work, auxlcd_work);
	init_waitqueue_head(&worker->done);
	auxlcd_schedule_init(&worker->schedule, part);
	worker->paused = true;
	strscpy(worker->verdict, AUXLCD_UNTESTED, sizeof(worker->verdict));
}

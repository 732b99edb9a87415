// SPDX-License-Identifier: GPL-2.0-only
/*
 * The worker: the only code that touches the hardware after probe.
 *
 * Each run takes one job under the lock, does it without, and then decides
 * when to run next. A periodic repair is many small jobs, and requests come
 * between them. Any other repair is one job, since the glass is then suspect.
 */

#include <linux/jiffies.h>
#include <linux/sysfs.h>

#include "auxlcd.h"

#define SLICE		16	/* addresses: 6 ms on a 100 kHz backpack */
#define ATTEMPTS	3
#define MIN_RETRY_MS	50
#define MAX_RETRY_MS	4000
#define SPARE_FRACTION	16	/* of a period, for a repair that is longer than the last */

/* Beyond this many jiffies the timer wheel rounds up, by as much as an eighth. */
#define EXACT_JIFFIES	62

enum job_kind {
	JOB_LIGHT,	/* offline, and too soon to try the bus */
	JOB_UPDATE,
	JOB_REPAIR,
	JOB_BEGIN_PERIODIC,
	JOB_SLICE,
};

struct job {
	enum job_kind kind;
	enum auxlcd_resync repair;
	bool test;
	bool offline;
	u32 ticket;
	unsigned int level;
	ktime_t began;
	ktime_t failed_at;
	char verdict[AUXLCD_VERDICT_SIZE];
};

static bool has_resync(const struct job *job)
{
	return job->kind == JOB_REPAIR || job->kind == JOB_BEGIN_PERIODIC;
}

/*
 * A fault must be healed within a period even if it spoiled the last repair, as
 * power does that returns too shortly before it. The next repair may also be
 * the longer one, with updates in between. But the bus is left a rest.
 */
static ktime_t next_repair(const struct auxlcd *lcd)
{
	const struct auxlcd_flush *flush = &lcd->flush;
	ktime_t lasted = ktime_sub(flush->repair_ended, flush->repair_began);
	ktime_t fault = ktime_sub_ns(flush->repair_began, lcd->panel.part->power_on_ns);
	ktime_t end = ktime_add_ms(fault, flush->repair_ms - flush->repair_ms / SPARE_FRACTION);
	ktime_t rested = ktime_add_ms(flush->repair_ended, flush->repair_ms / 2);
	ktime_t start = flush->repair_ms ? max(ktime_sub(end, lasted), rested) : KTIME_MAX;

	return min(start, flush->recheck_at);
}

static void run_at(struct auxlcd *lcd, ktime_t time)
{
	ktime_t now = ktime_get();
	unsigned long delay = 0;

	if (time == KTIME_MAX) {
		cancel_delayed_work(&lcd->flush.work);
		return;
	}

	/* Waking early is harmless: the worker finds nothing due, and sleeps the rest. */
	if (ktime_after(time, now)) {
		delay = nsecs_to_jiffies(ktime_sub(time, now)) ?: 1;
		if (delay > EXACT_JIFFIES)
			delay -= delay / 8;
	}
	mod_delayed_work(auxlcd_workqueue, &lcd->flush.work, delay);
}

/* Have the worker look for a job. The display is locked. */
void auxlcd_schedule(struct auxlcd *lcd)
{
	if (!lcd->flush.paused)
		mod_delayed_work(auxlcd_workqueue, &lcd->flush.work, 0);
}

static void plan_next_run(struct auxlcd *lcd, const struct job *job)
{
	struct auxlcd_flush *flush = &lcd->flush;
	ktime_t time = auxlcd_backlight_next_change(lcd, job->began);

	if (flush->paused)
		return;

	if (flush->asked != job->ticket || (!flush->offline && lcd->panel.unrefreshed))
		time = 0;
	else
		time = min(time, flush->offline ? flush->retry_at : next_repair(lcd));
	run_at(lcd, time);
}

static enum job_kind choose_job(struct auxlcd *lcd, ktime_t now)
{
	struct auxlcd_flush *flush = &lcd->flush;

	if (flush->offline)
		return ktime_before(now, flush->retry_at) ? JOB_LIGHT : JOB_REPAIR;
	if (flush->needs_repair || flush->needs_test)
		return JOB_REPAIR;

	/* Neither a stream of requests nor a repair may starve the other. */
	if (flush->asked != flush->shown && flush->refreshed_last)
		return JOB_UPDATE;
	if (lcd->panel.unrefreshed)
		return JOB_SLICE;

	return ktime_before(now, next_repair(lcd)) ? JOB_UPDATE : JOB_BEGIN_PERIODIC;
}

static void take_job(struct auxlcd *lcd, struct job *job)
{
	struct auxlcd_flush *flush = &lcd->flush;
	ktime_t now = ktime_get();

	*job = (struct job) {
		.kind = choose_job(lcd, now),
		.repair = flush->repair,
		.offline = flush->offline,
		.ticket = flush->asked,
		.level = auxlcd_backlight_level(lcd, lcd->backlight.lit),
		.began = now,
	};

	flush->refreshed_last = job->kind == JOB_SLICE || job->kind == JOB_BEGIN_PERIODIC;
	if (job->kind == JOB_SLICE)
		job->ticket = flush->shown;
	else
		flush->frame = flush->next;

	if (job->kind == JOB_REPAIR) {
		job->test = flush->needs_test;
		flush->needs_test = false;
		flush->needs_repair = false;
	}
}

/* What is not on the bus. After a resync even the unchanged is set, as it may have lost power. */
static int apply_levels(struct auxlcd *lcd, const struct job *job, bool always)
{
	unsigned int contrast = lcd->flush.frame.contrast;
	int ret;

	if (lcd->contrast_pwm && (always || contrast != lcd->applied_contrast)) {
		ret = auxlcd_pwm_set(lcd->contrast_pwm, contrast);
		if (ret)
			return ret;
		lcd->applied_contrast = contrast;
	}

	return auxlcd_backlight_apply(lcd, job->level, always);
}

static void resync(struct auxlcd *lcd, enum auxlcd_resync kind)
{
	lcd->counters.repairs++;
	auxlcd_resync(&lcd->panel, &lcd->flush.frame, kind);
}

static int attempt(struct auxlcd *lcd, struct job *job)
{
	struct auxlcd_panel *panel = &lcd->panel;
	int ret;

	panel->bus->light = job->level;

	switch (job->kind) {
	case JOB_LIGHT:
		return -EIO;
	case JOB_UPDATE:
		auxlcd_update(panel, &lcd->flush.frame);
		break;
	case JOB_SLICE:
		auxlcd_refresh(panel, SLICE);
		break;
	case JOB_BEGIN_PERIODIC:
		resync(lcd, AUXLCD_WARM);
		break;
	case JOB_REPAIR:
		if (job->test) {
			resync(lcd, job->repair);
			ret = auxlcd_line_test(panel, job->verdict);
			if (ret)
				return ret;
		}
		resync(lcd, job->repair);
		auxlcd_refresh(panel, AUXLCD_REFRESH_ALL);
		break;
	}

	return auxlcd_bus_flush(panel->bus);
}

/* One glitch is not worth a report: repair at once, and go offline only if that fails too. */
static int do_job(struct auxlcd *lcd, struct job *job)
{
	unsigned int attempts = ATTEMPTS;
	int ret, levels;

	while ((ret = attempt(lcd, job)) && job->kind != JOB_LIGHT) {
		lcd->counters.errors++;
		if (!--attempts || (job->offline && ret != -EAGAIN))
			break;
		job->kind = JOB_REPAIR;
		if (ret != -EAGAIN)
			job->failed_at = ktime_get();
	}

	/* These do not depend on the bus, so they are set even if that has failed. */
	levels = apply_levels(lcd, job, !ret && has_resync(job));

	return ret ?: levels;
}

static void set_offline(struct auxlcd *lcd, int error)
{
	struct auxlcd_flush *flush = &lcd->flush;

	if (flush->offline == !!error)
		return;

	if (error)
		dev_warn(lcd->dev, "display is offline (%pe); will keep trying\n", ERR_PTR(error));
	else
		dev_info(lcd->dev, "display is back\n");

	WRITE_ONCE(flush->offline, !!error);
	flush->retry_ms = 0;
	if (flush->status)
		sysfs_notify_dirent(flush->status);
}

/* A display that is plugged in again should be right within one period. */
static void back_off(struct auxlcd_flush *flush)
{
	unsigned int limit = MAX_RETRY_MS;

	if (flush->repair_ms)
		limit = clamp_val(flush->repair_ms / 2, MIN_RETRY_MS, MAX_RETRY_MS);

	flush->retry_ms = clamp_val(2 * flush->retry_ms, MIN_RETRY_MS, limit);
	flush->retry_at = ktime_add_ms(ktime_get(), flush->retry_ms);
	flush->repair = max_t(int, flush->repair, AUXLCD_COLD);
}

static void finish_job(struct auxlcd *lcd, const struct job *job, int error)
{
	struct auxlcd_flush *flush = &lcd->flush;

	if (job->kind == JOB_LIGHT)
		return;

	set_offline(lcd, error);
	if (error) {
		back_off(flush);
		return;
	}

	/* A glitch may have been a brown-out, and then the controller was not yet listening. */
	if (job->failed_at)
		flush->recheck_at = ktime_add_ns(job->failed_at, lcd->panel.part->power_on_ns);
	else if (has_resync(job) && !ktime_before(job->began, flush->recheck_at))
		flush->recheck_at = KTIME_MAX;

	if (has_resync(job))
		flush->repair_began = job->began;
	if (job->kind != JOB_UPDATE)
		flush->repair_ended = ktime_get();
	if (job->test)
		strscpy(flush->verdict, job->verdict, sizeof(flush->verdict));
	if (flush->shown != job->ticket)
		lcd->counters.updates++;

	flush->repair = AUXLCD_WARM;
	WRITE_ONCE(flush->shown, job->ticket);
}

void auxlcd_work(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, flush.work.work);
	struct job job;
	int error;

	lcd->counters.wakeups++;

	mutex_lock(&lcd->lock);
	take_job(lcd, &job);
	mutex_unlock(&lcd->lock);

	error = do_job(lcd, &job);

	mutex_lock(&lcd->lock);
	finish_job(lcd, &job, error);
	plan_next_run(lcd, &job);
	mutex_unlock(&lcd->lock);

	wake_up_all(&lcd->flush.done);
}

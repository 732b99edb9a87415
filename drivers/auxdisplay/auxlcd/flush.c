// SPDX-License-Identifier: GPL-2.0-only
/*
 * Handing the wanted screen to the worker, and waiting for it.
 *
 * A shell sends one screen as several writes, the first of which clears. So
 * writes are held back for a moment, and the worker only ever sees committed
 * frames. There is no queue: a new frame replaces one that has not been taken.
 */

#include <linux/jiffies.h>

#include "auxlcd.h"
#include "render.h"

/* The bus starts within 20 ms. A timer can be a tick late; another is left for the worker. */
#define HOLD_JIFFIES	max(20 * HZ / 1000 - 2, 1)

/**
 * auxlcd_request() - have the worker bring the hardware up to date
 * @lcd: the display, locked
 *
 * This is for settings. Text that is being held back stays so.
 *
 * Return: a ticket for auxlcd_wait().
 */
u32 auxlcd_request(struct auxlcd *lcd)
{
	lockdep_assert_held(&lcd->lock);

	lcd->flush.asked++;
	auxlcd_schedule(lcd);

	return lcd->flush.asked;
}

/**
 * auxlcd_commit() - make the screen as it is now the next frame
 * @lcd: the display, locked
 *
 * Return: a ticket for auxlcd_wait().
 */
u32 auxlcd_commit(struct auxlcd *lcd)
{
	struct auxlcd_flush *flush = &lcd->flush;
	struct auxlcd_frame before = flush->next;

	auxlcd_render_frame(&lcd->screen, &flush->next);
	auxlcd_backlight_commit(lcd, memcmp(&before, &flush->next, sizeof(before)));
	if (lcd->screen.events & AUXLCD_EVENT_REINIT)
		flush->needs_repair = true;
	lcd->screen.events = 0;

	if (flush->holding)
		cancel_delayed_work(&flush->hold);
	flush->holding = false;

	return auxlcd_request(lcd);
}

/**
 * auxlcd_hold() - note that the screen has changed, and commit it shortly
 * @lcd: the display, locked and not closed
 */
void auxlcd_hold(struct auxlcd *lcd)
{
	struct auxlcd_flush *flush = &lcd->flush;

	lockdep_assert_held(&lcd->lock);

	if (flush->holding)
		return;

	flush->holding = true;
	flush->held_since = jiffies;
	mod_delayed_work(auxlcd_workqueue, &flush->hold, HOLD_JIFFIES);
}

static void hold_expired(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, flush.hold.work);
	struct auxlcd_flush *flush = &lcd->flush;

	/* While this waited for the lock, a writer may have committed and begun anew. */
	mutex_lock(&lcd->lock);
	if (flush->holding && time_after_eq(jiffies, flush->held_since + HOLD_JIFFIES))
		auxlcd_commit(lcd);
	mutex_unlock(&lcd->lock);
}

/* A wait condition cannot take the mutex; outcome() looks again under it. */
static bool is_settled(struct auxlcd_flush *flush, u32 ticket)
{
	return (s32)(READ_ONCE(flush->shown) - ticket) >= 0 || READ_ONCE(flush->offline) ||
	       READ_ONCE(flush->paused);
}

static int outcome(struct auxlcd *lcd, u32 ticket)
{
	struct auxlcd_flush *flush = &lcd->flush;
	int ret = -EINPROGRESS;

	mutex_lock(&lcd->lock);
	if ((s32)(flush->shown - ticket) >= 0)
		ret = 0;
	else if (flush->paused && lcd->closed)
		ret = -ENODEV;
	else if (flush->offline || flush->paused)
		ret = -EIO;
	mutex_unlock(&lcd->lock);

	return ret;
}

/**
 * auxlcd_wait() - wait until a request is on the glass
 * @lcd: the display, not locked
 * @ticket: the request
 *
 * The worker does the waiting that the controller needs, so ending this wait
 * early harms nothing.
 *
 * Return: 0; -EIO if the display is offline or suspended, and will get the
 * request later; -ENODEV if it never will; -EINTR after a fatal signal.
 */
int auxlcd_wait(struct auxlcd *lcd, u32 ticket)
{
	int ret;

	do {
		if (wait_event_killable(lcd->flush.done, is_settled(&lcd->flush, ticket)))
			return -EINTR;
		ret = outcome(lcd, ticket);
	} while (ret == -EINPROGRESS);

	return ret;
}

/* Start the worker, or restart it. The display may have lost power meanwhile. */
void auxlcd_flush_resume(struct auxlcd *lcd)
{
	struct auxlcd_flush *flush = &lcd->flush;

	mutex_lock(&lcd->lock);
	if (!lcd->closed) {
		WRITE_ONCE(flush->paused, false);
		flush->needs_repair = true;
		flush->repair = max_t(int, flush->repair, AUXLCD_COLD);
		flush->retry_at = 0;
		auxlcd_request(lcd);
	}
	mutex_unlock(&lcd->lock);
}

/* Show the screen as it is now, if the display is online, and then stop the worker. */
void auxlcd_flush_pause(struct auxlcd *lcd)
{
	struct auxlcd_flush *flush = &lcd->flush;
	unsigned int level;
	u32 ticket;

	mutex_lock(&lcd->lock);
	ticket = auxlcd_commit(lcd);
	mutex_unlock(&lcd->lock);

	wait_event(flush->done, is_settled(flush, ticket));

	mutex_lock(&lcd->lock);
	WRITE_ONCE(flush->paused, true);
	level = auxlcd_backlight_level(lcd, lcd->backlight.lit);
	mutex_unlock(&lcd->lock);
	wake_up_all(&flush->done);

	cancel_delayed_work_sync(&flush->hold);
	cancel_delayed_work_sync(&flush->work);

	/* Nobody waited for a worker that was offline, and the light may not be on its bus. */
	auxlcd_backlight_apply(lcd, level, false);
}

void auxlcd_flush_init(struct auxlcd *lcd)
{
	struct auxlcd_flush *flush = &lcd->flush;

	INIT_DELAYED_WORK(&flush->work, auxlcd_work);
	INIT_DELAYED_WORK(&flush->hold, hold_expired);
	init_waitqueue_head(&flush->done);
	flush->paused = true;
	flush->repair = AUXLCD_FIRST;
	flush->recheck_at = KTIME_MAX;
	flush->repair_ms = lcd->panel.part->repair_ms;
	strscpy(flush->verdict, "untested", sizeof(flush->verdict));
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Handing the wanted screen to the worker, and waiting for it.
 *
 * A shell sends one screen as several writes, the first of which clears. So writes are held
 * back for a moment, called the hold, before a commit renders the screen into a frame for
 * the worker. There is no queue: a new frame replaces one that has not been taken.
 *
 * In message mode, the text of a newly opened file replaces the whole screen. Rows that the
 * new text has not reached yet go on showing their "old text" for up to a second, so that
 * the display does not blink.
 */

#include <linux/jiffies.h>

#include "auxlcd.h"
#include "text/render.h"

/*
 * The hold. Sending should begin within 20 ms of a write, so this is two ticks shorter: one
 * because a timer can fire a tick late, and one for the worker to start.
 */
#define HOLD_JIFFIES	max(20 * HZ / 1000 - 2, 1)

/*
 * The hold after a clear in message mode: long enough for a shell on a small board to start
 * the command that writes the text.
 */
#define CLEARED_JIFFIES	msecs_to_jiffies(200)

/*
 * Old text must be gone a second after the write that replaced it. This is that second,
 * less the hold, which has passed already, and a margin for a late timer.
 */
#define OLD_TEXT_JIFFIES	msecs_to_jiffies(960)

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

	auxlcd_render_levels(&lcd->screen, &lcd->worker.next);
	auxlcd_worker_wake(lcd);

	return ++lcd->worker.schedule.asked;
}

/* ROM codes cannot be told from text in another encoding, so this is only a hint. */
static void hint_at_encoding(struct auxlcd *lcd)
{
	if (!lcd->hinted)
		dev_info(lcd->dev,
			 "%s got bytes that are not UTF-8, and shows them as ROM codes; for text in Latin-1 or UTF-16, use lcdctl print\n",
			 lcd->name);
	lcd->hinted = true;
}

/*
 * Copy the screen's text into @view, from which a frame is rendered. The rows in the mask
 * @old_rows may keep their old text. Then add the bytes of any UTF-8 characters that
 * writers have sent only in part. The display is locked.
 */
void auxlcd_take_view(const struct auxlcd *lcd, struct auxlcd_view *view, u8 old_rows)
{
	const struct auxlcd_writer *writer;

	auxlcd_view_take(view, &lcd->screen, old_rows);
	list_for_each_entry(writer, &lcd->unfinished, node)
		auxlcd_terminal_preview(&writer->terminal, &lcd->screen, view);
}

/*
 * Update the display's view, and start or stop the timer that removes old text. The first
 * commit that keeps old text starts the timer, and later commits do not restart it.
 */
static void update_view(struct auxlcd *lcd)
{
	bool had_old_text = lcd->view.has_old_text;

	auxlcd_take_view(lcd, &lcd->view, lcd->screen.unreached);
	if (lcd->view.has_old_text && !had_old_text) {
		lcd->old_text.until = jiffies + OLD_TEXT_JIFFIES;
		/* So long a timer can be an eighth late. Wake early, and then wait for the rest. */
		mod_delayed_work(auxlcd_workqueue, &lcd->old_text.work, OLD_TEXT_JIFFIES * 7 / 8);
	} else if (!lcd->view.has_old_text && had_old_text) {
		cancel_delayed_work(&lcd->old_text.work);
	}
}

/**
 * auxlcd_commit() - make the screen as it is now the next frame
 * @lcd: the display, locked
 *
 * Return: a ticket for auxlcd_wait().
 */
u32 auxlcd_commit(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;
	struct auxlcd_frame before = worker->next;

	update_view(lcd);
	auxlcd_render_frame(&lcd->view, &lcd->screen, &worker->next);
	auxlcd_backlight_commit(lcd, memcmp(&before, &worker->next, sizeof(before)));
	if (lcd->screen.events & AUXLCD_EVENT_REINIT)
		worker->schedule.needs_repair = true;
	if (lcd->screen.events & AUXLCD_EVENT_NOT_UTF8)
		hint_at_encoding(lcd);
	lcd->screen.events = 0;

	if (lcd->hold.active)
		cancel_delayed_work(&lcd->hold.work);
	lcd->hold.active = false;

	return auxlcd_request(lcd);
}

/* In message mode a screen that has only been cleared is held, so that it does not blink. */
bool auxlcd_awaits_text(const struct auxlcd *lcd)
{
	return lcd->screen.write_mode == AUXLCD_MESSAGE &&
	       lcd->screen.events & AUXLCD_EVENT_CLEARED;
}

/**
 * auxlcd_hold() - note that the screen has changed, and commit it shortly
 * @lcd: the display, locked and not closed
 */
void auxlcd_hold(struct auxlcd *lcd)
{
	struct auxlcd_hold *hold = &lcd->hold;
	bool cleared = auxlcd_awaits_text(lcd);
	unsigned long delay = cleared ? CLEARED_JIFFIES : HOLD_JIFFIES;

	lockdep_assert_held(&lcd->lock);

	/* A clear begins the wait anew, and so does the text after it; but not for ever. */
	if (!hold->active)
		hold->since = jiffies;
	else if (cleared == hold->cleared || time_after(jiffies, hold->since + CLEARED_JIFFIES))
		return;

	hold->active = true;
	hold->cleared = cleared;
	hold->until = jiffies + delay;
	mod_delayed_work(auxlcd_workqueue, &hold->work, delay);
}

static void hold_expired(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, hold.work.work);

	/* While this waited for the lock, a writer may have committed and begun anew. */
	guard(mutex)(&lcd->lock);
	if (lcd->hold.active && time_after_eq(jiffies, lcd->hold.until))
		auxlcd_commit(lcd);
}

static void old_text_expired(struct work_struct *work)
{
	struct auxlcd *lcd = container_of(work, struct auxlcd, old_text.work.work);
	long left;

	guard(mutex)(&lcd->lock);
	if (!lcd->view.has_old_text)
		return;

	/* A screen that has only been cleared keeps its own, longer hold. */
	left = auxlcd_awaits_text(lcd) ? HOLD_JIFFIES : (long)(lcd->old_text.until - jiffies);
	if (left > 0) {
		mod_delayed_work(auxlcd_workqueue, &lcd->old_text.work, left);
		return;
	}

	lcd->screen.unreached = 0;
	auxlcd_commit(lcd);
}

void auxlcd_commit_init(struct auxlcd *lcd)
{
	INIT_LIST_HEAD(&lcd->unfinished);
	INIT_DELAYED_WORK(&lcd->hold.work, hold_expired);
	INIT_DELAYED_WORK(&lcd->old_text.work, old_text_expired);
}

static bool is_shown(const struct auxlcd_worker *worker, u32 ticket)
{
	return (s32)(READ_ONCE(worker->schedule.shown) - ticket) >= 0;
}

/* A wait condition cannot take the mutex; outcome() looks again under it. */
static bool is_settled(const struct auxlcd_worker *worker, u32 ticket)
{
	return is_shown(worker, ticket) || READ_ONCE(worker->schedule.offline) ||
	       READ_ONCE(worker->paused);
}

static int outcome(struct auxlcd *lcd, u32 ticket)
{
	const struct auxlcd_worker *worker = &lcd->worker;

	guard(mutex)(&lcd->lock);
	if (is_shown(worker, ticket))
		return 0;
	if (worker->paused && lcd->closed)
		return -ENODEV;

	return is_settled(worker, ticket) ? -EIO : -EINPROGRESS;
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
		if (wait_event_killable(lcd->worker.done, is_settled(&lcd->worker, ticket)))
			return -EINTR;
		ret = outcome(lcd, ticket);
	} while (ret == -EINPROGRESS);

	return ret;
}

/* Start the worker, or restart it. The display may have lost power meanwhile. */
void auxlcd_start(struct auxlcd *lcd)
{
	guard(mutex)(&lcd->lock);
	if (lcd->closed)
		return;

	WRITE_ONCE(lcd->worker.paused, false);
	auxlcd_schedule_restart(&lcd->worker.schedule);
	auxlcd_request(lcd);
}

/* Show the screen as it is now, and then stop the worker. An offline display gets one more try. */
void auxlcd_pause(struct auxlcd *lcd)
{
	struct auxlcd_worker *worker = &lcd->worker;
	bool was_running;
	u32 ticket;

	scoped_guard(mutex, &lcd->lock) {
		lcd->screen.unreached = 0;
		ticket = auxlcd_commit(lcd);
	}
	wait_event(worker->done, is_settled(worker, ticket));

	scoped_guard(mutex, &lcd->lock) {
		was_running = !worker->paused;
		WRITE_ONCE(worker->paused, true);
	}
	wake_up_all(&worker->done);

	cancel_delayed_work_sync(&lcd->hold.work);
	cancel_delayed_work_sync(&lcd->old_text.work);
	cancel_delayed_work_sync(&worker->work);
	if (lcd->backlight.key_watch)
		cancel_delayed_work_sync(lcd->backlight.key_watch);

	if (was_running && !is_shown(worker, ticket))
		auxlcd_worker_last_try(lcd);
}

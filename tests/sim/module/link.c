// SPDX-License-Identifier: GPL-2.0-only
/*
 * The link between the processor and the GPIO pins, which on a Raspberry Pi 5
 * is PCIe: writes are posted, and wait in it while it wakes from its sleep.
 *
 * A write's time of arrival is known when it is made. So the panels get it at
 * once, with that time, and nothing is ever queued.
 */

#include <linux/ktime.h>
#include <linux/module.h>

#include "../model/words.h"
#include "module.h"

#define WRITE_GAP_NS	50
#define USUAL_IDLE_NS	32000
/* A read spins for this long, perhaps with interrupts off. */
#define LONGEST_WAKE_NS	NSEC_PER_MSEC

struct link {
	u32 wake_ns;		/* 0: writes are not posted */
	u32 idle_ns;
	u64 wakes;
	u64 held_writes;
};

/* Both are under lcdsim_lock. */
static struct link link = { .idle_ns = USUAL_IDLE_NS };
static u64 last_arrival;

/* When an access that is made now reaches the pins */
static u64 cross(u64 now)
{
	if (!link.wake_ns)
		return now;
	if (now >= last_arrival + link.idle_ns) {
		link.wakes++;
		last_arrival = now + link.wake_ns;
	} else {
		last_arrival = max(now, last_arrival + WRITE_GAP_NS);
	}
	return last_arrival;
}

/* Return when a write that is made now reaches the pins. */
u64 lcdsim_link_write(void)
{
	u64 now = ktime_get_ns(), arrival = cross(now);

	lockdep_assert_held(&lcdsim_lock);
	link.held_writes += arrival > now + WRITE_GAP_NS;
	return arrival;
}

static void wait_until(u64 ns)
{
	while (ktime_get_ns() < ns)
		cpu_relax();
}

/* Wait as a read does: for the link to wake, and for every earlier write. */
void lcdsim_link_read(void)
{
	lockdep_assert_held(&lcdsim_lock);
	if (link.wake_ns)
		wait_until(cross(ktime_get_ns()));
}

static int parse_word(void *data, const struct lcdsim_word *w)
{
	struct link *l = data;

	if (lcdsim_is(w, "wake_ns"))
		return lcdsim_number(w->value, 0, LONGEST_WAKE_NS, &l->wake_ns);
	if (lcdsim_is(w, "idle_ns"))
		return lcdsim_number(w->value, 1, NSEC_PER_SEC, &l->idle_ns);
	if (!lcdsim_is_bare(w, "zero"))
		return -EINVAL;
	l->wakes = 0;
	l->held_writes = 0;
	return 0;
}

/* Later writes must not overtake those that the old settings delayed. */
static void settle_on(const struct link *l)
{
	wait_until(last_arrival);
	link = *l;
}

static int control(void *unused, const char *line)
{
	struct link l;
	int err;

	spin_lock_irq(&lcdsim_lock);
	l = link;
	err = lcdsim_each_word(line, parse_word, &l);
	if (!err)
		settle_on(&l);
	spin_unlock_irq(&lcdsim_lock);
	return err;
}

LCDSIM_LINE_FILE(control);

void lcdsim_link_reset(void)
{
	spin_lock_irq(&lcdsim_lock);
	settle_on(&(struct link){ .idle_ns = USUAL_IDLE_NS });
	spin_unlock_irq(&lcdsim_lock);
}

static int state_show(struct seq_file *m, void *unused)
{
	spin_lock_irq(&lcdsim_lock);
	seq_printf(m, "wake_ns=%u\n", link.wake_ns);
	seq_printf(m, "idle_ns=%u\n", link.idle_ns);
	seq_printf(m, "wakes=%llu\n", link.wakes);
	seq_printf(m, "held_writes=%llu\n", link.held_writes);
	spin_unlock_irq(&lcdsim_lock);
	return 0;
}
DEFINE_SHOW_ATTRIBUTE(state);

void lcdsim_link_create_files(void)
{
	debugfs_create_file("gpio_control", 0200, lcdsim_debugfs, NULL, &control_fops);
	debugfs_create_file("gpio_state", 0444, lcdsim_debugfs, NULL, &state_fops);
}

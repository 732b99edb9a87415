// SPDX-License-Identifier: GPL-2.0-only
/*
 * Time for the buses.
 */

#include <linux/delay.h>
#include <linux/hrtimer.h>
#include <linux/timekeeping.h>

#include "bus/bus.h"

/* Below this, going to sleep costs more than it saves. */
#define MIN_SLEEP_NS		(10 * NSEC_PER_USEC)

/* Without high-resolution timers any sleep takes a tick, far too long for each character. */
#define MIN_TICK_SLEEP_NS	(200 * NSEC_PER_USEC)

/* ndelay() can fall short by two ticks of its counter, which runs at 19.2 MHz on a Pi 3. */
#define DELAY_GRAIN_NS		105

u64 auxlcd_now(void)
{
	return ktime_get_ns();
}

void auxlcd_wait_until(u64 deadline_ns)
{
	u32 min_sleep_ns = hrtimer_resolution > NSEC_PER_USEC ? MIN_TICK_SLEEP_NS : MIN_SLEEP_NS;
	u64 now;

	/* The clock has the last word, since ndelay() is allowed to return early. */
	while ((now = ktime_get_ns()) < deadline_ns) {
		u32 ns = deadline_ns - now;
		u32 us = DIV_ROUND_UP(ns, NSEC_PER_USEC);

		if (ns < min_sleep_ns)
			ndelay(ns);
		else
			usleep_range(us, us + us / 128);
	}
}

void auxlcd_spin(unsigned int ns)
{
	ndelay(ns + DELAY_GRAIN_NS);
}

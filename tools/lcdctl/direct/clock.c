// SPDX-License-Identifier: GPL-2.0-only
/*
 * Time for the driver's buses.
 */

#include <time.h>

#include "bus/bus.h"

/* A sleep overshoots by the timer slack, 50 us unless changed, so a shorter wait is spun. */
#define MIN_SLEEP_NS	(50 * NSEC_PER_USEC)

u64 auxlcd_now(void)
{
	struct timespec now;

	clock_gettime(CLOCK_MONOTONIC, &now);

	return (u64)now.tv_sec * NSEC_PER_SEC + now.tv_nsec;
}

/* Only the clock ends this, so a sleep that a signal cuts short is taken up again. */
void auxlcd_wait_until(u64 deadline_ns)
{
	struct timespec deadline = {
		.tv_sec = (time_t)(deadline_ns / NSEC_PER_SEC),
		.tv_nsec = (long)(deadline_ns % NSEC_PER_SEC),
	};
	u64 now;

	while ((now = auxlcd_now()) < deadline_ns)
		if (deadline_ns - now >= MIN_SLEEP_NS)
			clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL);
}

/*
 * Wait for the clock to tick, and count from then. A reading may be nearly a tick old,
 * which would cut the wait short, and a tick is a whole microsecond on a Pi 1.
 */
void auxlcd_spin(unsigned int ns)
{
	u64 first = auxlcd_now(), start;

	do {
		start = auxlcd_now();
	} while (start == first);

	auxlcd_wait_until(start + ns);
}

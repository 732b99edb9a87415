// SPDX-License-Identifier: GPL-2.0-only
/*
 * Changes one cell of /dev/lcd again and again, through several repairs, and prints
 * the shortest and the longest time from write() to the glass in microseconds.
 */

#include <limits.h>

#include "guest-io.h"

#define REPAIRS	4

static long long count_repairs(void)
{
	return number_in(COUNTERS, "repairs");
}

int main(void)
{
	int lcd = must_open(LCD, O_WRONLY | O_SYNC);
	long long last = count_repairs() + REPAIRS, shortest = LLONG_MAX, longest = 0;
	int i;

	for (i = 0; count_repairs() <= last; i++) {
		long long began = now(), took;

		put(lcd, "\033[H%d", i % 10);
		took = now() - began;
		shortest = took < shortest ? took : shortest;
		longest = took > longest ? took : longest;

		/* The worst moment to write is just after the worker has taken a job. */
		sleep_for(500 * US);
	}
	printf("%lld %lld\n", shortest / US, longest / US);

	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: starve-probe DRIVER-DIRECTORY DEVICE STRIDE
 *
 * Binds an unbound device with its first allocation failing, then with one STRIDE later,
 * and so on until a bind needs no more. Each must leave a display that works, or none.
 * Prints how many allocations were failed, and how many of those failed the bind.
 */

#include "guest-io.h"

static void judge(int step, bool bound)
{
	int lcd = open(LCD, O_WRONLY | O_SYNC | O_NONBLOCK);

	if (bound != !access(SYS "status", F_OK))
		errx(1, "allocation %d: the bind %s, but sysfs says otherwise", step,
		     bound ? "worked" : "failed");
	if (!bound && (lcd >= 0 || !access(COUNTERS, F_OK)))
		errx(1, "allocation %d: a failed bind left something behind", step);

	if (lcd >= 0) {
		put(lcd, "x");
		close(lcd);
	}
}

int main(int argc, char **argv)
{
	int nth = must_open("/proc/thread-self/fail-nth", O_RDWR), bind, unbind;
	int step, stride, failures = 0, refusals = 0;
	bool injected = true;

	if (argc != 4 || chdir(argv[1]))
		errx(2, "usage: starve-probe DRIVER-DIRECTORY DEVICE STRIDE");
	stride = (int)parse_number(argv[3]);
	bind = must_open("bind", O_WRONLY);
	unbind = must_open("unbind", O_WRONLY);

	for (step = 1; injected; step += stride) {
		bool bound;

		put(nth, "%d", step);
		bound = write(bind, argv[2], strlen(argv[2])) > 0;
		injected = !get_number(nth, "");
		put(nth, "0");

		judge(step, bound);
		if (bound)
			put(unbind, "%s", argv[2]);
		else if (!injected)
			errx(1, "the bind fails with no help");
		failures += injected;
		refusals += !bound;
	}
	printf("%d %d\n", failures, refusals);

	return 0;
}

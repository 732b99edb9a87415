// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: flood random|reinit KILOBYTES|endless
 *
 * Floods /dev/lcd with random bytes or with ESC[LI.
 *
 * Given a size, prints the microseconds that the writes took, those that an fsync() then
 * did, and the most kilobytes by which free memory fell. An endless flood is a child's
 * write of a gigabyte, which must outlast another writer's updates; prints the
 * microseconds that the slowest of those took, and those that killing the child did.
 */

#include <signal.h>
#include <sys/prctl.h>
#include <sys/uio.h>
#include <sys/wait.h>

#include "guest-io.h"

#define KILOBYTE	1000
#define BLOCK		100000
#define UPDATES		3

static char bytes[10 * BLOCK];
static bool is_random;

static void fill(size_t size)
{
	static unsigned short state[3];
	size_t i;

	for (i = 0; i < size; i++)
		bytes[i] = (char)(is_random ? nrand48(state) >> 8 : "\033[LI"[i % 4]);
}

static void measure(long long kilobytes)
{
	int lcd = must_open(LCD, O_WRONLY), memory = must_open("/proc/meminfo", O_RDONLY);
	long long took = 0, fall = 0, free_at_first, left, began;

	fill(BLOCK);
	free_at_first = get_number(memory, "MemFree:");

	for (left = kilobytes * KILOBYTE; left > 0; left -= BLOCK) {
		long long fallen;

		began = now();
		if (write(lcd, bytes, BLOCK) != BLOCK)
			err(1, "write");
		took += now() - began;

		fallen = free_at_first - get_number(memory, "MemFree:");
		fall = fallen > fall ? fallen : fall;
		if (is_random)
			fill(BLOCK);
	}

	/* A driver that queued the bytes would pay for them here. */
	began = now();
	if (fsync(lcd))
		err(1, "fsync");
	printf("%lld %lld %lld\n", took / US, (now() - began) / US, fall);
}

static void flood_for_ever(int started)
{
	static struct iovec parts[1000];
	int lcd = must_open(LCD, O_WRONLY);
	size_t i;

	prctl(PR_SET_PDEATHSIG, SIGKILL);
	for (i = 0; i < ARRAY_SIZE(parts); i++)
		parts[i] = (struct iovec) { bytes, sizeof(bytes) };

	put(started, "!");
	if (writev(lcd, parts, ARRAY_SIZE(parts)) < 0)
		err(1, "writev");
	_exit(0);
}

static void compete(void)
{
	int lcd = must_open(LCD, O_WRONLY | O_SYNC), started[2], status, i;
	long long slowest = 0, began;
	pid_t child;
	char mark;

	fill(sizeof(bytes));
	child = pipe(started) ? -1 : fork();
	if (child < 0)
		err(1, "fork");
	if (!child)
		flood_for_ever(started[1]);
	close(started[1]);
	if (read(started[0], &mark, 1) != 1)
		errx(1, "the flood did not start");

	for (i = 0; i < UPDATES; i++) {
		sleep_for(15 * MS);
		began = now();
		put(lcd, "\fme too");
		if (now() - began > slowest)
			slowest = now() - began;
	}

	began = now();
	kill(child, SIGKILL);
	if (waitpid(child, &status, 0) < 0 || !WIFSIGNALED(status))
		errx(1, "the flood ended by itself");
	printf("%lld %lld\n", slowest / US, (now() - began) / US);
}

int main(int argc, char **argv)
{
	if (argc != 3)
		errx(2, "usage: flood random|reinit KILOBYTES|endless");

	is_random = !strcmp(argv[1], "random");
	if (!strcmp(argv[2], "endless"))
		compete();
	else
		measure(parse_number(argv[2]));

	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Writes 1,000 full frames a second to the 20x4 in slot 0, and prints the time
 * of a write() to an idle bus and the longest to a busy one, in ns; the most
 * updates that reached the glass without a frame after it was written; and
 * the longest that a frame took to get there, in ns.
 */

#include "../../system/programs/guest-io.h"

#define FRAMES	1000
#define CODES	200	/* frame n is filled with the code FIRST + n % CODES */
#define FIRST	0x21

static long long write_frame(int fd, int number)
{
	char text[3 + 4 * 21] = "\033[H";
	long long start;
	int i;

	for (i = 0; i < 4 * 21; i++)
		text[3 + i] = (char)(i % 21 == 20 ? '\n' : FIRST + number % CODES);

	start = now();
	if (write(fd, text, sizeof(text)) != sizeof(text))
		err(1, "write");

	return now() - start;
}

/* An update ends with the last cell, so that tells which frame is whole on the glass. */
static int frame_shown(int newest)
{
	static struct lcdsim_snapshot panel;

	look_at(PANEL "snapshot", &panel);
	if (panel.violations.total)
		errx(1, "%s", panel.violations.first);

	return newest - (newest + CODES - (panel.cell[3][19].code - FIRST)) % CODES;
}

static long long larger(long long a, long long b)
{
	return a > b ? a : b;
}

int main(void)
{
	static long long written_at[FRAMES + 1];
	static int missed[FRAMES + 1];
	long long idle, busy = 0, behind = 0, lag = 0;
	int fd = must_open(LCD, O_WRONLY);
	int number, shown = 0;

	idle = write_frame(fd, 0);
	fsync(fd);
	written_at[0] = now();

	for (number = 1; number <= FRAMES; number++) {
		long long due = written_at[0] + number * 1000000LL;
		int frame;

		usleep(larger(due - now(), 0) / 1000);
		frame = frame_shown(number - 1);
		if (frame != shown) {
			lag = larger(lag, now() - written_at[shown + 1]);
			shown = frame;
			while (++frame < number)
				behind = larger(behind, ++missed[frame]);
		}

		written_at[number] = now();
		busy = larger(busy, write_frame(fd, number));
	}

	if (fsync(fd) || frame_shown(FRAMES) != FRAMES)
		errx(1, "the last frame is not on the glass");
	printf("%lld %lld %lld %lld\n", idle, busy, behind, lag);

	return 0;
}

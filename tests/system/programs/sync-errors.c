// SPDX-License-Identifier: GPL-2.0-only
/*
 * usage: sync-errors TEXT
 *
 * Writes TEXT to /dev/lcd in each way, and prints the outcome of each call.
 */

#include "guest-io.h"

static void report(const char *call, bool worked)
{
	printf("%s=%s\n", call, worked ? "ok" : strerrorname_np(errno));
}

int main(int argc, char **argv)
{
	ssize_t length;
	int lcd;

	if (argc != 2)
		errx(2, "usage: sync-errors TEXT");
	length = (ssize_t)strlen(argv[1]);

	lcd = must_open(LCD, O_WRONLY);
	report("write", write(lcd, argv[1], length) == length);
	report("fsync", !fsync(lcd));
	report("close", !close(lcd));

	lcd = must_open(LCD, O_WRONLY | O_SYNC);
	report("O_SYNC", write(lcd, argv[1], length) == length);

	return 0;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * Prints the status of /dev/lcd, and again each time that poll() says it has changed.
 */

#include <poll.h>

#include "guest-io.h"

int main(void)
{
	struct pollfd status = { .fd = must_open(SYS "status", O_RDONLY), .events = POLLPRI };
	char text[16];

	do {
		get(status.fd, text, sizeof(text));
		put(STDOUT_FILENO, "%s", text);
	} while (poll(&status, 1, -1) == 1);

	err(1, "poll");
}

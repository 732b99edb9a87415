// SPDX-License-Identifier: GPL-2.0-only
/*
 * Gives /dev/lcd buffers that are not there, or not all there. Each call must be EFAULT.
 */

#include <sys/mman.h>
#include <sys/uio.h>

#include "guest-io.h"

static void expect_fault(const char *what, ssize_t result)
{
	if (result != -1 || errno != EFAULT)
		errx(1, "%s gave %zd, errno %d", what, result, errno);
}

int main(void)
{
	size_t page = sysconf(_SC_PAGESIZE);
	int lcd = must_open(LCD, O_RDWR);
	char *good = mmap(NULL, 2 * page, PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	char *bad = good + page;
	struct iovec parts[] = { { good, 4 }, { bad, 4 } };

	if (good == MAP_FAILED)
		err(1, "mmap");
	memset(good, 'X', page);
	if (mprotect(good, page, PROT_READ) || mprotect(bad, page, PROT_NONE))
		err(1, "mprotect");

	expect_fault("a write from nowhere", write(lcd, bad, 4));
	expect_fault("a write that runs off its page", write(lcd, bad - 4, 8));
	expect_fault("a writev with one bad part", writev(lcd, parts, ARRAY_SIZE(parts)));
	expect_fault("a read to nowhere", read(lcd, bad, 4));
	expect_fault("a read to a read-only page", read(lcd, good, 4));

	put(lcd, " after");

	return 0;
}

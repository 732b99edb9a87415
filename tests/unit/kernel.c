// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the KUnit cases have from the kernel besides KUnit: a clock, and two string helpers.
 */

#include <kunit/test.h>
#include <stdarg.h>

#include "bus/bus.h"

static u64 now = NSEC_PER_SEC;

u64 auxlcd_now(void)
{
	return now;
}

void auxlcd_wait_until(u64 deadline_ns)
{
	now = max(now, deadline_ns);
}

void auxlcd_spin(unsigned int ns)
{
	now += ns;
}

int scnprintf(char *to, size_t size, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(to, size, format, arguments);
	va_end(arguments);

	return (int)strlen(to);
}

const void *memchr_inv(const void *start, int value, size_t size)
{
	for (const u8 *byte = start; size--; byte++)
		if (*byte != value)
			return byte;

	return NULL;
}

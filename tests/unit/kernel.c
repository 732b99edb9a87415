// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the KUnit cases have from the kernel besides KUnit: two string helpers.
 * Their clock is the fuzzer's, in wires.c.
 */

#include <kunit/test.h>
#include <stdarg.h>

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

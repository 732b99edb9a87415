/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Files and time, for test programs that run in the guest. Any failure ends the program.
 */
#ifndef GUEST_IO_H
#define GUEST_IO_H

#include <err.h>
#include <errno.h>
#include <fcntl.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#define LCD		"/dev/lcd"
#define SYS		"/sys/class/misc/lcd/"
#define COUNTERS	"/sys/kernel/debug/auxlcd/lcd"
#define PANEL		"/sys/kernel/debug/lcdsim/panel0/"

#define US		1000LL
#define MS		(1000 * US)
#define SECOND		(1000 * MS)

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline int must_open(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

/* The text goes out in one write. */
static inline void put(int fd, const char *format, ...)
{
	va_list arguments;
	char *text;
	int length;

	va_start(arguments, format);
	length = vasprintf(&text, format, arguments);
	va_end(arguments);

	if (length < 0 || write(fd, text, length) != length)
		err(1, "writing \"%s\"", format);
	free(text);
}

/* Read a file from its start into a string, and return the length. */
static inline size_t get(int fd, char *text, size_t size)
{
	ssize_t length = pread(fd, text, size - 1, 0);

	if (length < 0)
		err(1, "reading");
	text[length] = '\0';

	return length;
}

/* The number that follows @label in a file. */
static inline long long get_number(int fd, const char *label)
{
	char text[4096];
	const char *at;

	get(fd, text, sizeof(text));
	at = strstr(text, label);
	if (!at)
		errx(1, "no \"%s\" in \"%s\"", label, text);

	return strtoll(at + strlen(label), NULL, 10);
}

static inline long long parse_number(const char *text)
{
	char *end;
	long long value = strtoll(text, &end, 10);

	if (end == text || *end || value < 0)
		errx(2, "\"%s\" is not a number", text);

	return value;
}

static inline long long clock_ns(clockid_t clock)
{
	struct timespec time;

	clock_gettime(clock, &time);

	return time.tv_sec * SECOND + time.tv_nsec;
}

/* The simulator's clock. */
static inline long long now(void)
{
	return clock_ns(CLOCK_MONOTONIC);
}

static inline void sleep_until(long long ns)
{
	struct timespec time = { ns / SECOND, ns % SECOND };

	while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &time, NULL) == EINTR)
		;
}

static inline void sleep_for(long long ns)
{
	sleep_until(now() + ns);
}

#endif /* GUEST_IO_H */

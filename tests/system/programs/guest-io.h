/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Files, panels and time, for programs that run in the guest. Any failure ends the program.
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

#include "../../sim/snapshot.h"

#define LCD		"/dev/lcd"
#define SYS		"/sys/class/misc/lcd/"
#define COUNTERS	"/sys/kernel/debug/auxlcd/lcd"
#define SIM		"/sys/kernel/debug/lcdsim/"
#define PANEL		SIM "panel0/"

#define US		1000LL
#define MS		(1000 * US)
#define SECOND		(1000 * MS)

#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))

static inline int must_open(const char *path, int flags)
{
	int fd = open(path, flags, 0666);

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

static inline void store(const char *path, const char *text)
{
	int fd = must_open(path, O_WRONLY);

	put(fd, "%s", text);
	close(fd);
}

static inline long long number_after(const char *text, const char *label)
{
	const char *at = strstr(text, label);

	if (!at)
		errx(1, "no \"%s\" in \"%s\"", label, text);
	at += strlen(label);

	return strtoll(at + strcspn(at, "0123456789"), NULL, 10);
}

/* The first number after @label in an open file. */
static inline long long get_number(int fd, const char *label)
{
	char text[4096];

	get(fd, text, sizeof(text));

	return number_after(text, label);
}

/* The same by name, which also serves a file that cannot be rewound. */
static inline long long number_in(const char *path, const char *label)
{
	int fd = must_open(path, O_RDONLY);
	char text[16384];
	ssize_t length = read(fd, text, sizeof(text) - 1);

	if (length < 0)
		err(1, "%s", path);
	close(fd);
	text[length] = '\0';

	return number_after(text, label);
}

static inline void get_snapshot(int fd, struct lcdsim_snapshot *panel)
{
	if (pread(fd, panel, sizeof(*panel), 0) != sizeof(*panel))
		err(1, "snapshot");
}

static inline void look_at(const char *path, struct lcdsim_snapshot *panel)
{
	int fd = must_open(path, O_RDONLY);

	get_snapshot(fd, panel);
	close(fd);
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

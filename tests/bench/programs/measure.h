/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Clocks and simulator files for the benchmark's programs.
 */
#ifndef BENCH_MEASURE_H
#define BENCH_MEASURE_H

#include <err.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>
#include <unistd.h>

#include "snapshot.h"

#define SIM	"/sys/kernel/debug/lcdsim/"

static inline int open_file(const char *path, int flags)
{
	int fd = open(path, flags);

	if (fd < 0)
		err(1, "%s", path);

	return fd;
}

static inline void store(const char *path, const char *text)
{
	int fd = open_file(path, O_WRONLY);

	if (write(fd, text, strlen(text)) < 0)
		err(1, "%s", path);
	close(fd);
}

/* The first number after @key in a text file. */
static inline long long value_in(const char *path, const char *key)
{
	int fd = open_file(path, O_RDONLY);
	static char text[16384];
	ssize_t length = read(fd, text, sizeof(text) - 1);
	const char *found;

	close(fd);
	text[length < 0 ? 0 : length] = '\0';
	found = strstr(text, key);
	if (!found)
		errx(1, "no %s in %s", key, path);

	return strtoll(found + strcspn(found, "0123456789"), NULL, 10);
}

static inline void look(struct lcdsim_snapshot *panel)
{
	int fd = open_file(SIM "panel0/snapshot", O_RDONLY);

	if (pread(fd, panel, sizeof(*panel), 0) != sizeof(*panel))
		err(1, "snapshot");
	close(fd);
}

static inline long long now_ns(void)
{
	struct timespec time;

	clock_gettime(CLOCK_MONOTONIC, &time);

	return time.tv_sec * 1000000000LL + time.tv_nsec;
}

/* All other time is CPU time: any task's, interrupts and the simulator included. */
static inline long long idle_ns(void)
{
	return value_in("/proc/timer_list", ".idle_sleeptime");
}

#endif

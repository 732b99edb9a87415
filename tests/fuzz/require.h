/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Failing in a way that makes libFuzzer keep the input.
 */
#ifndef FUZZ_REQUIRE_H
#define FUZZ_REQUIRE_H

#include <stdio.h>

/* Describe the rig, and abort. */
void give_up(void);

#define require(condition, format, ...)						\
	do {									\
		if (!(condition)) {						\
			(void)fprintf(stderr, "FINDING: " format "\n", ##__VA_ARGS__); \
			give_up();						\
		}								\
	} while (0)

#endif /* FUZZ_REQUIRE_H */

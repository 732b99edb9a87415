/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pin maps, such as rs=20,e=21,data=6:13:19:26.
 */
#ifndef LCDCTL_PINMAP_H
#define LCDCTL_PINMAP_H

#include "bus/parallel.h"

#define PIN_SIZE	64

/* These follow the pins of the parallel bus. */
enum {
	PIN_LIGHT = AUXLCD_PINS,
	PINS
};

/**
 * struct pinmap - a pin map as it was written; "" for what it leaves out
 * @pin: a number or a name for each signal
 * @chip: the GPIO chip
 */
struct pinmap {
	char pin[PINS][PIN_SIZE];
	char chip[PIN_SIZE];
};

extern const char *const signal_names[PINS];

void parse_pinmap(struct pinmap *map, const char *option, const char *text);

#endif /* LCDCTL_PINMAP_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Pin maps, such as rs=20,e=21,data=6:13:19:26.
 */
#ifndef LCDCTL_PINMAP_H
#define LCDCTL_PINMAP_H

#include "bus/wiring.h"

#define PIN_SIZE	64

/**
 * struct pinmap - a pin map as it was written; "" for what it leaves out
 * @pin: a number or a name for each signal
 * @chip: the GPIO chip
 */
struct pinmap {
	char pin[AUXLCD_SIGNALS][PIN_SIZE];
	char chip[PIN_SIZE];
};

extern const char *const signal_names[AUXLCD_SIGNALS];

void parse_pinmap(struct pinmap *map, const char *option, const char *text);

#endif /* LCDCTL_PINMAP_H */

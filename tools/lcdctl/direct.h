/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The buses of direct mode.
 */
#ifndef LCDCTL_DIRECT_H
#define LCDCTL_DIRECT_H

#include "bus/bus.h"
#include "options.h"

/**
 * struct link - the way to a display that no driver has; a program has one
 * @enables: how many enable lines are wired
 * @has_light: the backlight can be switched
 * @can_read: R/W is on a GPIO line
 * @connect: take the hardware, or exit with a message
 * @set_light: optional; for a backlight that is not the bus's own. Returns 0 or -errno
 * @give_up: exit with a message for the bus's @error
 */
struct link {
	unsigned int enables;
	bool has_light;
	bool can_read;
	struct auxlcd_bus *(*connect)(void);
	int (*set_light)(bool lit);
	void (*give_up)(int error);
};

/* These check the options, and touch no hardware. */
struct link gpio_link(const struct args *args);
struct link backpack_link(const struct args *args);
struct link st7032_link(const struct args *args);

#endif /* LCDCTL_DIRECT_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The buses of direct mode.
 */
#ifndef LCDCTL_LINK_H
#define LCDCTL_LINK_H

#include "../options.h"
#include "bus/bus.h"

/**
 * struct link - the way to a display that no driver has; a program has one
 * @enables: how many enable pins are wired
 * @has_light: the backlight can be switched
 * @can_read: R/W is on a GPIO pin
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
struct link native_link(const struct args *args);

#endif /* LCDCTL_LINK_H */

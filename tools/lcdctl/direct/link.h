/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The buses of direct mode.
 */
#ifndef LCDCTL_LINK_H
#define LCDCTL_LINK_H

#include "../options.h"
#include "controller/boards.h"

#define STOP_THE_OTHER	"Stop that one. Only the driver lets programs share a display."

/**
 * struct link - the way to a display that no driver has; there is only one in a run
 * @enables: how many enable pins are wired
 * @max_light: the backlight's highest level; 0 if it cannot be switched
 * @has_colors: it has colours
 * @can_read: R/W is on a GPIO pin
 * @connect: take the hardware, or exit with a message
 * @set_light: optional; sets a backlight on a GPIO or a light chip. Returns false if
 *	the board may have lost power; the caller then sends everything again, and calls
 *	this again. It never returns false twice in a row
 * @give_up: exit with a message for the bus's @error
 */
struct link {
	unsigned int enables;
	unsigned int max_light;
	bool has_colors;
	bool can_read;
	struct auxlcd_bus *(*connect)(void);
	bool (*set_light)(unsigned int level, u32 color);
	void (*give_up)(int error);
};

/* These check the options, and touch no hardware. */
struct link gpio_link(const struct args *args);
struct link i2c_link(const struct args *args, const struct auxlcd_board *board);

#endif /* LCDCTL_LINK_H */

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_BRIDGE_DISPLAY_H
#define LCD_BRIDGE_DISPLAY_H

#include "frame.h"

/**
 * struct display - an auxlcd display, which may go and come back
 * @path: its node
 * @fd: the node, open for reading, or -1 while the display is gone
 * @sysfs: its folder of attributes
 * @watch: readable when something has happened to the node; -1 without inotify
 * @raw: it takes ROM codes, not UTF-8
 * @warned: we have already warned that a level could not be set
 * @shown: the frame that was last written
 * @light: the client's backlight level that was last set, or UNSET
 * @contrast: likewise
 */
struct display {
	const char *path;
	int fd, sysfs, watch;
	bool raw, warned;
	struct frame shown;
	int light, contrast;
};

void display_open(struct display *display, const char *path, struct orbital *module);
void display_check(struct display *display, struct orbital *module);
void display_show(struct display *display, const struct orbital *module,
		  const struct encoding *encoding);

#endif /* LCD_BRIDGE_DISPLAY_H */

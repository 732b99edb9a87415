/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The commands. Each gets the operands that follow its name.
 */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "../display.h"

#define CELL_DOTS	5

/* Part of a row, which lies wholly on the screen */
struct field {
	unsigned int x;
	unsigned int y;
	unsigned int width;
};

void run_print(const struct args *args);
void run_clear(const struct args *args);
void run_show(const struct args *args);
void run_info(const struct args *args);
void run_backlight(const struct args *args);
void run_contrast(const struct args *args);
void run_cursor(const struct args *args);
void run_glyph(const struct args *args);
void run_bar(const struct args *args);
void run_marquee(const struct args *args);
void run_test(const struct args *args);
void run_scan(const struct args *args);

/* select.c */
struct display *select_display(const struct args *args);
struct field select_field(const struct display *display, const struct args *args);

/* bar.c */
void draw_bar(struct display *display, struct field field, unsigned int dots);

#endif /* LCDCTL_COMMANDS_H */

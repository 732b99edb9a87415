/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The user's text, on its way from bytes to cells.
 */
#ifndef LCDCTL_TEXT_H
#define LCDCTL_TEXT_H

#include "../display.h"

/* The caller frees @data, which has a NUL after its @length bytes. */
struct bytes {
	char *data;
	size_t length;
};

/* One character for each cell, and '\n' between rows. The caller frees @ucs. */
struct cells {
	u32 *ucs;
	size_t count;
};

/* input.c */
struct bytes read_input(char *const *words, unsigned int count, char joint);
void decode_input(struct bytes *text, const char *encoding);

/* cells.c */
struct cells read_cells(const struct display *display, const struct args *args);

#endif /* LCDCTL_TEXT_H */

/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_BRIDGE_FRAME_H
#define LCD_BRIDGE_FRAME_H

#include "encoding.h"
#include "orbital.h"

/*
 * A frame needs at most four bytes for each cell, and 300 for escapes. It must stay within
 * 4 KiB, the longest write that the driver never mixes with another program's.
 */
#define FRAME_SIZE	2048

struct frame {
	size_t length;
	char bytes[FRAME_SIZE];
};

void frame_draw(struct frame *frame, const struct orbital *module, const struct encoding *encoding);
bool frame_equals(const struct frame *one, const struct frame *other);

#endif /* LCD_BRIDGE_FRAME_H */

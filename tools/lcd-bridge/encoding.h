/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCD_BRIDGE_ENCODING_H
#define LCD_BRIDGE_ENCODING_H

#include "base.h"

/* What each byte of the client's text means: a character that takes exactly one cell. */
struct encoding {
	u32 ucs[256];
};

const char *encoding_init(struct encoding *encoding, const char *name);
u32 encoding_read(const struct encoding *encoding, const u8 *row, int columns, int x);

#endif /* LCD_BRIDGE_ENCODING_H */

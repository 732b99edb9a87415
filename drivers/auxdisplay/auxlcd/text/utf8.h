/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * UTF-8, a byte at a time. The NLS helpers need a whole character at once, and
 * cannot tell one that is cut short from one that is invalid.
 */
#ifndef AUXLCD_UTF8_H
#define AUXLCD_UTF8_H

#include "../base.h"

#define AUXLCD_UTF8_MAX	4

/* The start of a character that may yet turn out valid. */
struct auxlcd_utf8 {
	u8 length;
	u8 bytes[AUXLCD_UTF8_MAX];
};

bool auxlcd_utf8_accepts(const struct auxlcd_utf8 *utf8, u8 byte);
bool auxlcd_utf8_add(struct auxlcd_utf8 *utf8, u8 byte, u32 *ucs);
unsigned int auxlcd_utf8_encode(u32 ucs, u8 out[AUXLCD_UTF8_MAX]);

#endif /* AUXLCD_UTF8_H */

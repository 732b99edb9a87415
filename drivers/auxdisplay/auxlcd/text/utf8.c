// SPDX-License-Identifier: GPL-2.0-only
/*
 * UTF-8 as RFC 3629 has it: no overlong forms, no surrogates, nothing above
 * U+10FFFF. The stricter the test, the more raw ROM codes get through.
 */

#include "utf8.h"

#define TAIL_BITS	6
#define TAIL_MASK	0x3f

/* Whether @byte can come next: the first of several bytes, or a further one. */
bool auxlcd_utf8_accepts(const struct auxlcd_utf8 *utf8, u8 byte)
{
	if (!utf8->length)
		return byte >= 0xc2 && byte <= 0xf4;
	if ((byte & ~TAIL_MASK) != 0x80)
		return false;
	if (utf8->length > 1)
		return true;

	switch (utf8->bytes[0]) {
	case 0xe0:
		return byte >= 0xa0;
	case 0xed:
		return byte < 0xa0;
	case 0xf0:
		return byte >= 0x90;
	case 0xf4:
		return byte < 0x90;
	default:
		return true;
	}
}

/* Add a byte that was accepted. Returns true, and sets @ucs, if it was the last. */
bool auxlcd_utf8_add(struct auxlcd_utf8 *utf8, u8 byte, u32 *ucs)
{
	unsigned int i, length;

	utf8->bytes[utf8->length++] = byte;
	length = 2 + (utf8->bytes[0] >= 0xe0) + (utf8->bytes[0] >= 0xf0);
	if (utf8->length < length)
		return false;

	*ucs = utf8->bytes[0] & (0x7f >> length);
	for (i = 1; i < length; i++)
		*ucs = *ucs << TAIL_BITS | (utf8->bytes[i] & TAIL_MASK);
	utf8->length = 0;

	return true;
}

/* Returns the number of bytes. */
unsigned int auxlcd_utf8_encode(u32 ucs, u8 out[AUXLCD_UTF8_MAX])
{
	unsigned int i, length = 1 + (ucs >= 0x80) + (ucs >= 0x800) + (ucs >= 0x10000);

	for (i = length - 1; i > 0; i--) {
		out[i] = 0x80 | (ucs & TAIL_MASK);
		ucs >>= TAIL_BITS;
	}
	out[0] = length > 1 ? 0xff00 >> length | ucs : ucs;

	return length;
}

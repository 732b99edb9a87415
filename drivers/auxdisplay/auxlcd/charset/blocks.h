/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Blocks of Unicode that repeat another block at a fixed distance, and so need
 * no entries of their own in the character tables.
 */
#ifndef AUXLCD_BLOCKS_H
#define AUXLCD_BLOCKS_H

#include "../base.h"

/* Turn full-width ASCII into ASCII. */
static inline u32 auxlcd_narrow(u32 ucs)
{
	return ucs >= 0xff01 && ucs <= 0xff5e ? ucs - 0xff01 + '!' : ucs;
}

/* Turn hiragana into katakana. */
static inline u32 auxlcd_katakana(u32 ucs)
{
	return ucs >= 0x3041 && ucs <= 0x3096 ? ucs - 0x3041 + 0x30a1 : ucs;
}

#endif /* AUXLCD_BLOCKS_H */

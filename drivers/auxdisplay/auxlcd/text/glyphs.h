/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * Who has each of a screen's glyph slots.
 */
#ifndef AUXLCD_GLYPHS_H
#define AUXLCD_GLYPHS_H

#include "screen.h"

/* loans.c */
void auxlcd_glyphs_lend(struct auxlcd_screen *screen);

/* glyphs.c */
void auxlcd_glyphs_set_charset(struct auxlcd_screen *screen, enum auxlcd_charset charset);
void auxlcd_glyphs_define(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count);
void auxlcd_glyphs_release(struct auxlcd_screen *screen, unsigned int slot);
u8 auxlcd_glyphs_lent(const struct auxlcd_screen *screen);
void auxlcd_glyphs_draw(const struct auxlcd_screen *screen, u8 cgram[AUXLCD_CGRAM_SIZE]);

#endif /* AUXLCD_GLYPHS_H */

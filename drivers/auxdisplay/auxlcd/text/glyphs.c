// SPDX-License-Identifier: GPL-2.0-only
/*
 * The glyphs that users define. Their dots are kept in the screen, apart from what is in
 * the controller's slots. So while no cell shows a user's glyph, the driver can use its
 * slot for a character that the ROM lacks, and put the glyph back later.
 */

#include "glyphs.h"

/* Mainline has room for 9 rows and ignores the ninth, so only 10 or more are a tall glyph. */
#define MIN_TALL_ROWS	10

/* Set the first @count rows of a user's glyph. */
void auxlcd_glyphs_define(struct auxlcd_screen *screen, unsigned int slot, const u8 *rows,
			  unsigned int count)
{
	struct auxlcd_glyphs *glyphs = &screen->glyphs;

	if (count >= MIN_TALL_ROWS && auxlcd_screen_is_tall(screen)) {
		slot -= slot % 2;
		glyphs->defined |= BIT(slot + 1);
	} else if (count > AUXLCD_GLYPH_ROWS) {
		count = AUXLCD_GLYPH_ROWS;
	}

	glyphs->defined |= BIT(slot);
	memcpy(auxlcd_slot_rows(glyphs->rows, slot), rows, count);
}

/* Blank a user's glyph, and mark its slot as undefined. */
void auxlcd_glyphs_release(struct auxlcd_screen *screen, unsigned int slot)
{
	struct auxlcd_glyphs *glyphs = &screen->glyphs;
	unsigned int count = auxlcd_screen_is_tall(screen) ? 2 : 1;

	for (slot -= slot % count; count--; slot++) {
		memset(auxlcd_slot_rows(glyphs->rows, slot), 0, AUXLCD_GLYPH_ROWS);
		glyphs->defined &= ~BIT(slot);
	}
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * What the glyph slots hold. Users' glyphs are kept apart from the loans, so a
 * slot can be borrowed while no cell shows it, and nothing of its glyph is lost.
 */

#include "glyphs.h"

/* Mainline has room for 9 rows and ignores the ninth, so only 10 or more are a tall glyph. */
#define MIN_TALL_ROWS	10

static u8 *slot_rows(u8 cgram[AUXLCD_CGRAM_SIZE], unsigned int slot)
{
	return &cgram[(size_t)slot * AUXLCD_GLYPH_ROWS];
}

/* Another ROM ends every loan. Characters are encoded afresh; raw codes stay as they are. */
void auxlcd_glyphs_set_charset(struct auxlcd_screen *screen, enum auxlcd_charset charset)
{
	enum auxlcd_charset old = screen->charset;
	unsigned int i;

	if (charset == old)
		return;

	memset(screen->glyphs.loans, 0, sizeof(screen->glyphs.loans));
	screen->charset = charset;

	for (i = 0; i < AUXLCD_CELLS; i++) {
		struct auxlcd_cell cell = screen->cells[i];

		if (cell.kind == AUXLCD_CELL_CODE || cell.kind == AUXLCD_CELL_STOPGAP)
			continue;

		if (charset != AUXLCD_RAW) {
			auxlcd_screen_put_char(screen, i, cell.ucs);
			continue;
		}

		if (cell.kind != AUXLCD_CELL_ROM)
			cell.code = auxlcd_rom_encode(old, auxlcd_plain(old, cell.ucs));
		auxlcd_screen_put_code(screen, i, cell.code);
	}
}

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
	memcpy(slot_rows(glyphs->rows, slot), rows, count);
}

/* Blank a user's glyph. */
void auxlcd_glyphs_release(struct auxlcd_screen *screen, unsigned int slot)
{
	struct auxlcd_glyphs *glyphs = &screen->glyphs;
	unsigned int count = auxlcd_screen_is_tall(screen) ? 2 : 1;

	for (slot -= slot % count; count--; slot++) {
		memset(slot_rows(glyphs->rows, slot), 0, AUXLCD_GLYPH_ROWS);
		glyphs->defined &= ~BIT(slot);
	}
}

/* The slots on loan, as a mask. The lower half of a tall glyph counts too. */
u8 auxlcd_glyphs_lent(const struct auxlcd_screen *screen)
{
	unsigned int slot;
	u8 lent = 0;

	for (slot = 0; slot < AUXLCD_SLOTS; slot++)
		if (screen->glyphs.loans[slot])
			lent |= BIT(slot);

	return auxlcd_screen_is_tall(screen) ? lent | lent << 1 : lent;
}

/* The loans must have been settled. */
void auxlcd_glyphs_draw(const struct auxlcd_screen *screen, u8 cgram[AUXLCD_CGRAM_SIZE])
{
	const struct auxlcd_glyphs *glyphs = &screen->glyphs;
	u8 lent = auxlcd_glyphs_lent(screen);
	unsigned int slot;

	memcpy(cgram, glyphs->rows, AUXLCD_CGRAM_SIZE);
	for (slot = 0; slot < AUXLCD_SLOTS; slot++) {
		u8 *rows = slot_rows(cgram, slot);

		if (glyphs->loans[slot])
			auxlcd_font_glyph(screen->charset, glyphs->loans[slot], rows);
		else if (lent & BIT(slot))
			memset(rows, 0, AUXLCD_GLYPH_ROWS);
	}
}

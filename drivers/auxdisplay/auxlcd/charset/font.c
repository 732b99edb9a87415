// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyphs to load into CGRAM for the characters that a ROM lacks.
 */
#include "blocks.h"
#include "charset.h"

#define COLUMNS		5

enum baseline {
	BASELINE_HIGH,		/* capitals fill rows 0 to 6 */
	BASELINE_LOW,		/* rows 1 to 7 */
	BASELINES
};

/* Columns, with the top dot in bit 0, take five bytes where rows would take eight. */
struct glyph {
	u16 ucs;
	u8 columns[BASELINES][COLUMNS];
};

/* glyphs[] is sorted. */
#include "font-tables.h"

static int compare_glyph(const void *key, const void *element)
{
	const struct glyph *glyph = element;
	const u32 *ucs = key;

	return *ucs < glyph->ucs ? -1 : *ucs > glyph->ucs;
}

static const struct glyph *find_glyph(u32 ucs)
{
	ucs = auxlcd_narrow(ucs);

	return bsearch(&ucs, glyphs, ARRAY_SIZE(glyphs), sizeof(*glyphs), compare_glyph);
}

bool auxlcd_font_has(u32 ucs)
{
	return find_glyph(ucs);
}

bool auxlcd_font_glyph(enum auxlcd_charset rom, u32 ucs, u8 rows[AUXLCD_GLYPH_ROWS])
{
	enum baseline baseline = rom == AUXLCD_ROM_A02 ? BASELINE_LOW : BASELINE_HIGH;
	const struct glyph *glyph = find_glyph(ucs);
	unsigned int x, y;

	if (!glyph)
		return false;

	for (y = 0; y < AUXLCD_GLYPH_ROWS; y++) {
		rows[y] = 0;
		for (x = 0; x < COLUMNS; x++)
			rows[y] = rows[y] << 1 | (glyph->columns[baseline][x] >> y & 1);
	}

	return true;
}

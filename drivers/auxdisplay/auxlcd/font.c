// SPDX-License-Identifier: GPL-2.0-only
/*
 * Glyphs to load into CGRAM for the characters that a ROM lacks.
 */
#include "charset.h"
#include "unicode.h"

#define COLUMNS		5

enum baseline {
	BASELINE_HIGH,		/* capitals fill rows 0 to 6 */
	BASELINE_LOW,		/* rows 1 to 7 */
	BASELINES
};

/*
 * font_chars[] is sorted, and font_columns[] runs parallel to it. A column has
 * its top dot in bit 0; five such bytes hold what would take eight as rows.
 */
#include "font-tables.h"

static int compare_char(const void *key, const void *element)
{
	const u32 *ucs = key, *entry = element;

	return *ucs < *entry ? -1 : *ucs > *entry;
}

bool auxlcd_font_glyph(enum auxlcd_charset rom, u32 ucs, u8 rows[AUXLCD_GLYPH_ROWS])
{
	enum baseline baseline = rom == AUXLCD_ROM_A02 ? BASELINE_LOW : BASELINE_HIGH;
	const u8 *columns;
	const u32 *entry;
	unsigned int x, y;

	ucs = auxlcd_narrow(ucs);
	entry = bsearch(&ucs, font_chars, ARRAY_SIZE(font_chars), sizeof(*font_chars),
			compare_char);
	if (!entry)
		return false;

	columns = font_columns[entry - font_chars][baseline];
	for (y = 0; y < AUXLCD_GLYPH_ROWS; y++) {
		rows[y] = 0;
		for (x = 0; x < COLUMNS; x++)
			rows[y] = rows[y] << 1 | (columns[x] >> y & 1);
	}

	return true;
}

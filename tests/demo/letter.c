// SPDX-License-Identifier: GPL-2.0-only
#include "charset/charset.h"
#include "letter.h"

#define ROM		AUXLCD_ROM_A00
#define ROM_DEGREE	0xdf
#define ROM_FIRST_KANA	0xa1
#define HALFWIDTH_KANA	0xff61
#define FIRST_CJK	0x2e80

struct shape {
	u32 ucs;
	u8 rows[AUXLCD_GLYPH_ROWS];
};

static struct shape font[FIRST_CJK];
static size_t font_size;

static void load_font(void)
{
	font[font_size++].ucs = ' ';
	for (u32 ucs = '!'; ucs < FIRST_CJK; ucs++) {
		if (auxlcd_rom_encode(ROM, ucs) < 0 &&
		    auxlcd_font_glyph(ROM, ucs, font[font_size].rows))
			font[font_size++].ucs = ucs;
	}
}

/* The driver draws what the ROM lacks, so the dots are matched against its font. */
static u32 letter_in_dots(const u8 *rows)
{
	if (!font_size)
		load_font();
	for (size_t i = 0; i < font_size; i++) {
		if (!memcmp(font[i].rows, rows, AUXLCD_GLYPH_ROWS))
			return font[i].ucs;
	}
	return 0;
}

uint32_t letter_in(const struct lcdsim_cell *cell)
{
	if (cell->glyph_rows)
		return letter_in_dots(cell->glyph);
	if (cell->code == ROM_DEGREE)
		return U'°';
	/* These are in the order of Unicode's half-width forms, which fit one column. */
	if (cell->code >= ROM_FIRST_KANA && cell->code < ROM_DEGREE)
		return HALFWIDTH_KANA + cell->code - ROM_FIRST_KANA;
	return auxlcd_rom_decode(ROM, cell->code);
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * How code points map to cells: which take none, which merge and which split.
 */
#include "blocks.h"
#include "charset.h"

#define FIRST_MARK		0x0300
#define ZERO_WIDTH_JOINER	0x200d
#define COMBINING_VOICED	0x3099
#define COMBINING_SEMI_VOICED	0x309a
#define SPACING_VOICED		0x309b

struct code_run {
	u32 first : 21;
	u32 more : 11;		/* how many follow the first */
};

struct composition {
	u16 base;
	u16 mark;
	u16 whole;
};

/* zero_width[] is sorted; so are accented[], by its parts, and voiced_kana[], by the whole. */
#include "unicode-tables.h"

static int compare_range(const void *key, const void *element)
{
	const struct code_run *range = element;
	u32 first = range->first;
	const u32 *ucs = key;

	return *ucs < first ? -1 : *ucs > first + range->more;
}

static int compare_parts(const void *key, const void *element)
{
	const struct composition *a = key, *b = element;

	return a->base != b->base ? a->base - b->base : a->mark - b->mark;
}

static int compare_whole(const void *key, const void *element)
{
	const struct composition *entry = element;
	const u32 *ucs = key;

	return *ucs < entry->whole ? -1 : *ucs > entry->whole;
}

/* The ROMs give a sound mark a cell of its own, after the kana. */
static u32 spacing_sound_mark(u32 combining)
{
	return combining - COMBINING_VOICED + SPACING_VOICED;
}

static bool split_kana(enum auxlcd_charset rom, u32 ucs, u32 parts[AUXLCD_MAX_SPELLING])
{
	const struct composition *kana;

	ucs = auxlcd_katakana(ucs);
	kana = bsearch(&ucs, voiced_kana, ARRAY_SIZE(voiced_kana), sizeof(*voiced_kana),
		       compare_whole);
	/* A ROM that has kana has both marks. */
	if (!kana || auxlcd_rom_encode(rom, kana->base) < 0)
		return false;

	parts[0] = kana->base;
	parts[1] = spacing_sound_mark(kana->mark);
	return true;
}

unsigned int auxlcd_spell(enum auxlcd_charset rom, u32 ucs, u32 parts[AUXLCD_MAX_SPELLING])
{
	parts[0] = ucs;
	if (ucs < 0x80)
		return 1;

	if (ucs == COMBINING_VOICED || ucs == COMBINING_SEMI_VOICED) {
		parts[0] = spacing_sound_mark(ucs);
		return auxlcd_rom_encode(rom, parts[0]) < 0 ? 0 : 1;
	}

	if (bsearch(&ucs, zero_width, ARRAY_SIZE(zero_width), sizeof(*zero_width), compare_range))
		return 0;

	return split_kana(rom, ucs, parts) ? 2 : 1;
}

u32 auxlcd_compose(u32 base, u32 mark)
{
	const struct composition key = { .base = base, .mark = mark };
	const struct composition *entry;

	if (mark < FIRST_MARK || key.base != base || key.mark != mark)
		return 0;

	entry = bsearch(&key, accented, ARRAY_SIZE(accented), sizeof(*accented), compare_parts);
	return entry ? entry->whole : 0;
}

static bool is_flag_half(u32 ucs)
{
	return ucs >= 0x1f1e6 && ucs <= 0x1f1ff;
}

/* Whole blocks of symbols, so that emoji yet to be assigned join too. */
static bool is_pictograph(u32 ucs)
{
	return (ucs >= 0x2190 && ucs <= 0x2bff) || (ucs >= 0x1f000 && ucs <= 0x1faff);
}

bool auxlcd_joins(u32 prev, u32 ucs)
{
	if (is_flag_half(ucs))
		return is_flag_half(prev);

	return prev == ZERO_WIDTH_JOINER && is_pictograph(ucs);
}

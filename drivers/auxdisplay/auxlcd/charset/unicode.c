// SPDX-License-Identifier: GPL-2.0-only
/*
 * How code points map to cells: which take none, which merge and which split.
 */
#include "blocks.h"
#include "charset.h"

#define FIRST_MARK		0x0300
#define NEGATING_STROKE		0x0338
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

/* A run of characters that is shown as another run of the same length, which starts at @shown */
struct variant_run {
	struct code_run run;
	u16 shown;
};

/* A character that is shown as several; zeros fill the rest. */
struct ligature {
	u16 ucs;
	u16 parts[AUXLCD_MAX_SPELLING - 1];
};

/*
 * All are sorted: accented[] by its parts, and voiced_kana[] by the whole.
 * narrow_in_terminals[] are those of zero_width[] that take one column in a terminal.
 */
#include "unicode-tables.h"

static int compare_range(const void *key, const void *element)
{
	const struct code_run *range = element;
	u32 first = range->first;
	const u32 *ucs = key;

	return *ucs < first ? -1 : *ucs > first + range->more;
}

static bool is_in(const struct code_run *runs, size_t count, u32 ucs)
{
	return bsearch(&ucs, runs, count, sizeof(*runs), compare_range);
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

static int compare_ligature(const void *key, const void *element)
{
	const struct ligature *entry = element;
	const u32 *ucs = key;

	return *ucs < entry->ucs ? -1 : *ucs > entry->ucs;
}

/* Returns how many parts @ucs is shown as, or 0 if it is shown as itself. */
static unsigned int respell(u32 ucs, u32 *parts)
{
	const struct variant_run *variant;
	const struct ligature *ligature;
	unsigned int count;

	if (ucs < variants[0].run.first)
		return 0;

	variant = bsearch(&ucs, variants, ARRAY_SIZE(variants), sizeof(*variants), compare_range);
	if (variant) {
		parts[0] = variant->shown + ucs - variant->run.first;
		return 1;
	}

	ligature = bsearch(&ucs, ligatures, ARRAY_SIZE(ligatures), sizeof(*ligatures),
			   compare_ligature);
	for (count = 0; ligature && count < ARRAY_SIZE(ligature->parts); count++) {
		if (!ligature->parts[count])
			break;
		parts[count] = ligature->parts[count];
	}

	return count;
}

/* "1" and a fifth are not "11/5". But two subscript digits are one number. */
static bool would_join_numbers(u32 prev, u32 first_part, unsigned int respelt)
{
	u32 parts[AUXLCD_MAX_SPELLING];
	unsigned int count;

	if (!auxlcd_is_digit(auxlcd_narrow(first_part)))
		return false;

	count = respell(prev, parts);
	if (!auxlcd_is_digit(count ? parts[count - 1] : auxlcd_narrow(prev)))
		return false;

	return count != respelt || count > 1;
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

static unsigned int spell_as_it_is(enum auxlcd_charset rom, u32 ucs, u32 *parts)
{
	parts[0] = ucs;
	if (ucs < 0x80)
		return 1;

	if (ucs == COMBINING_VOICED || ucs == COMBINING_SEMI_VOICED) {
		parts[0] = spacing_sound_mark(ucs);
		return auxlcd_rom_encode(rom, parts[0]) < 0 ? 0 : 1;
	}

	if (is_in(zero_width, ARRAY_SIZE(zero_width), ucs))
		return 0;

	return split_kana(rom, ucs, parts) ? 2 : 1;
}

unsigned int auxlcd_spell(enum auxlcd_charset rom, u32 prev, u32 ucs,
			  u32 parts[AUXLCD_MAX_SPELLING])
{
	unsigned int respelt = respell(ucs, parts);
	unsigned int count = respelt ?: spell_as_it_is(rom, ucs, parts);

	if (!would_join_numbers(prev, parts[0], respelt))
		return count;

	memmove(parts + 1, parts, count * sizeof(*parts));
	parts[0] = ' ';

	return count + 1;
}

unsigned int auxlcd_width(u32 ucs)
{
	if (ucs < 0x80)
		return 1;
	if (is_in(narrow_in_terminals, ARRAY_SIZE(narrow_in_terminals), ucs))
		return 1;
	if (is_in(wide, ARRAY_SIZE(wide), ucs))
		return 2;

	return !is_in(zero_width, ARRAY_SIZE(zero_width), ucs);
}

u32 auxlcd_compose(u32 base, u32 mark)
{
	const struct composition key = { .base = base, .mark = mark };
	const struct composition *entry;

	if (mark < FIRST_MARK || key.base != base || key.mark != mark)
		return 0;

	entry = bsearch(&key, accented, ARRAY_SIZE(accented), sizeof(*accented), compare_parts);
	if (entry)
		return entry->whole;

	/* "Not less than" must not become "less than". */
	return mark == NEGATING_STROKE ? AUXLCD_REPLACEMENT : 0;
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

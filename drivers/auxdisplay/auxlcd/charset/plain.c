// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plain stand-ins, for characters that are in neither the ROM nor CGRAM.
 */
#include "blocks.h"
#include "charset.h"

/* One step towards ASCII. The generator refuses steps that make a loop. */
struct stand_in {
	u16 ucs;
	u16 plain : 15;
	u16 same_letter : 1;	/* the step loses only an accent or a stroke */
};

/* stand_ins[] is sorted. */
#include "plain-tables.h"

static int compare_stand_in(const void *key, const void *element)
{
	const struct stand_in *entry = element;
	const u32 *ucs = key;

	return *ucs < entry->ucs ? -1 : *ucs > entry->ucs;
}

static const struct stand_in *find_step(u32 ucs)
{
	return bsearch(&ucs, stand_ins, ARRAY_SIZE(stand_ins), sizeof(*stand_ins),
		       compare_stand_in);
}

/* The digit that a subscript or the like is spelt as, or 0. */
static u32 spelt_digit(enum auxlcd_charset rom, u32 ucs)
{
	u32 parts[AUXLCD_MAX_SPELLING];

	if (auxlcd_spell(rom, 0, ucs, parts) != 1 || parts[0] == ucs)
		return 0;

	return auxlcd_is_digit(parts[0]) ? parts[0] : 0;
}

/* Follow the steps into the ROM. Clears @good if the result is another letter. */
static u32 follow(enum auxlcd_charset rom, u32 ucs, bool *good)
{
	const struct stand_in *step;

	ucs = auxlcd_katakana(auxlcd_narrow(ucs));
	while (auxlcd_rom_encode(rom, ucs) < 0) {
		u32 capital = auxlcd_other_case(ucs);

		if (capital < ucs && auxlcd_rom_encode(rom, capital) >= 0)
			return capital;

		step = find_step(ucs);
		*good &= step && step->same_letter;
		ucs = step ? step->plain : '?';
	}

	return ucs;
}

u32 auxlcd_plain(enum auxlcd_charset rom, u32 ucs)
{
	bool good = true;

	return spelt_digit(rom, ucs) ?: follow(rom, ucs, &good);
}

bool auxlcd_plain_is_good(enum auxlcd_charset rom, u32 ucs)
{
	bool good = true;

	follow(rom, ucs, &good);

	return good;
}

/*
 * A stand-in misleads if it looks like part of a number, as "2" does for a subscript two. A
 * character that is spelt as one digit always counts. Any other counts only if the font has it:
 * the font omits characters, such as dashes, whose stand-in keeps the meaning.
 */
bool auxlcd_plain_misleads(enum auxlcd_charset rom, u32 ucs)
{
	static const char in_numbers[] = "0123456789O+-.,/";
	bool good = true;
	u32 plain = follow(rom, ucs, &good);

	return spelt_digit(rom, ucs) ||
	       (!good && plain < 0x80 && strchr(in_numbers, (int)plain) && auxlcd_font_has(ucs));
}

u32 auxlcd_unaccented(u32 ucs)
{
	const struct stand_in *step = find_step(ucs);

	return step && step->same_letter ? step->plain : 0;
}

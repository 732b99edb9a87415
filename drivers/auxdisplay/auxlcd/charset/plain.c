// SPDX-License-Identifier: GPL-2.0-only
/*
 * Plain stand-ins, for characters that are in neither the ROM nor CGRAM.
 */
#include "blocks.h"
#include "charset.h"

/* One step towards ASCII. The generator refuses steps that make a loop. */
struct stand_in {
	u16 ucs;
	u16 plain;
};

/* stand_ins[] is sorted. */
#include "plain-tables.h"

static int compare_stand_in(const void *key, const void *element)
{
	const struct stand_in *entry = element;
	const u32 *ucs = key;

	return *ucs < entry->ucs ? -1 : *ucs > entry->ucs;
}

u32 auxlcd_plain(enum auxlcd_charset rom, u32 ucs)
{
	const struct stand_in *entry;

	ucs = auxlcd_katakana(auxlcd_narrow(ucs));
	while (auxlcd_rom_encode(rom, ucs) < 0) {
		entry = bsearch(&ucs, stand_ins, ARRAY_SIZE(stand_ins), sizeof(*stand_ins),
				compare_stand_in);
		if (!entry)
			return '?';
		ucs = entry->plain;
	}

	return ucs;
}

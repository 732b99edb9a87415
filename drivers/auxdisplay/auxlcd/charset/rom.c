// SPDX-License-Identifier: GPL-2.0-only
/*
 * Characters to ROM codes and back. The tables are model-labelled: a language model read
 * the pictures of the ROMs in the vendors' datasheets, and named each character.
 */
#include "blocks.h"
#include "charset.h"

#define ROMS		(AUXLCD_CHARSETS - AUXLCD_ROM_A00)
#define FIRST_CODE	0x10	/* CGRAM lies below */
#define ROM_CODES	(256 - FIRST_CODE)

struct rom_char {
	u32 ucs;
	u8 code[ROMS];		/* 0 where the ROM lacks it */
};

/*
 * rom_chars[] is sorted, and starts with all of printable ASCII.
 * rom_index[] gives the place in it of the character that each code shows.
 */
#include "rom-tables.h"

const char *const auxlcd_charset_names[AUXLCD_CHARSETS] = {
	[AUXLCD_RAW] = "raw",
	[AUXLCD_ROM_A00] = "a00",
	[AUXLCD_ROM_A02] = "a02",
	[AUXLCD_ROM_CYRILLIC] = "cyrillic",
	[AUXLCD_ROM_ST7032] = "st7032",
};

static int compare_rom_char(const void *key, const void *element)
{
	const struct rom_char *entry = element;
	const u32 *ucs = key;

	return *ucs < entry->ucs ? -1 : *ucs > entry->ucs;
}

static const struct rom_char *find_rom_char(u32 ucs)
{
	if (ucs >= ' ' && ucs <= '~')
		return &rom_chars[ucs - ' '];

	return bsearch(&ucs, rom_chars, ARRAY_SIZE(rom_chars), sizeof(*rom_chars),
		       compare_rom_char);
}

int auxlcd_rom_encode(enum auxlcd_charset rom, u32 ucs)
{
	const struct rom_char *entry = find_rom_char(auxlcd_narrow(ucs));
	u8 code = entry ? entry->code[rom - AUXLCD_ROM_A00] : 0;

	return code ? code : -ENOENT;
}

u32 auxlcd_rom_decode(enum auxlcd_charset rom, u8 code)
{
	if (code < FIRST_CODE)
		return code;

	return rom_chars[rom_index[rom - AUXLCD_ROM_A00][code - FIRST_CODE]].ucs;
}

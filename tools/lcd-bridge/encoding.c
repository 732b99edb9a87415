// SPDX-License-Identifier: GPL-2.0-only
/*
 * The client's character set. The client counts a cell for each byte, so each byte
 * must become one character that takes one cell, and never a control.
 */

#include <iconv.h>
#include <wchar.h>

#include "charset/charset.h"
#include "encoding.h"
#include "orbital.h"

/* The codes at which LCDd and lcd4linux expect these symbols in the module's ROM */
#define RIGHT_ARROW	0x7e
#define LEFT_ARROW	0x7f
#define FULL_BLOCK	0xff

#define NO_BREAK_SPACE	0xa0
#define SOFT_HYPHEN	0xad
#define FIRST_GREEK	0x370
#define FIRST_SYMBOL	0x2000

/* Returns '?' for a byte that is undefined, and WEOF for one that starts a longer sequence. */
static wint_t convert(iconv_t converter, char byte)
{
	wchar_t result[4] = { '?' };
	size_t left = 1, room = sizeof(result);
	char *in = &byte, *out = (char *)result;

	if (iconv(converter, &in, &left, &out, &room) == (size_t)-1 && errno == EINVAL)
		return WEOF;

	/* Some converters hold a letter back, in case an accent follows. */
	iconv(converter, NULL, NULL, &out, &room);

	return result[0];
}

static const char *convert_all(struct encoding *encoding, iconv_t converter)
{
	for (size_t byte = 0; byte < ARRAY_SIZE(encoding->ucs); byte++) {
		encoding->ucs[byte] = convert(converter, (char)byte);
		if (encoding->ucs[byte] == WEOF)
			return "has characters of several bytes, but each byte gets a cell";
	}

	/* LCDd's own menus are in ASCII. */
	for (u32 byte = ' '; byte < RIGHT_ARROW; byte++)
		if (encoding->ucs[byte] != byte)
			return "does not include ASCII";

	return NULL;
}

static const char *load(struct encoding *encoding, const char *name)
{
	const char *problem = "is not known here; 'iconv -l' lists those that are";
	iconv_t converter;

	/* To iconv an empty name means the locale's. */
	if (!*name)
		return problem;

	converter = iconv_open("WCHAR_T", name);
	if ((intptr_t)converter == -1)
		return problem;
	problem = convert_all(encoding, converter);
	iconv_close(converter);

	return problem;
}

/*
 * Returns a character for @ucs that takes exactly one cell. Left as they are, a combining
 * mark would take none in the driver, and a ligature several.
 */
static u32 fit_to_cell(u32 ucs)
{
	u32 parts[AUXLCD_MAX_SPELLING];
	unsigned int count = auxlcd_spell(AUXLCD_ROM_A02, 0, ucs, parts);

	if (ucs == SOFT_HYPHEN)
		return '-';
	if (!count || ucs < ' ' || (ucs >= LEFT_ARROW && ucs <= NO_BREAK_SPACE))
		return ' ';

	/* The first digit of a fraction would pass for a whole number. */
	return parts[0] != ucs && auxlcd_is_digit(parts[0]) ? '?' : parts[0];
}

/* With no @name it is Latin-1. Returns NULL, or what is wrong with the set. */
const char *encoding_init(struct encoding *encoding, const char *name)
{
	const char *problem = name ? load(encoding, name) : NULL;

	if (problem)
		return problem;

	for (size_t byte = 0; byte < ARRAY_SIZE(encoding->ucs); byte++)
		encoding->ucs[byte] = fit_to_cell(name ? encoding->ucs[byte] : byte);
	encoding->ucs[RIGHT_ARROW] = U'→';
	encoding->ucs[LEFT_ARROW] = U'←';

	return NULL;
}

static bool is_non_latin_letter(u32 ucs)
{
	return ucs >= FIRST_GREEK && ucs < FIRST_SYMBOL;
}

/* Whether any cell from @first to @last holds a letter that is not Latin. FF does not count. */
static bool has_letter(const struct encoding *encoding, const u8 *row, int first, int last)
{
	for (int x = first; x <= last; x++)
		if (row[x] != FULL_BLOCK && is_non_latin_letter(encoding->ucs[row[x]]))
			return true;

	return false;
}

/*
 * LCDd draws bars and the margins of titles with FF, which in CP1251 is also the letter я.
 * Only the rest of the row can tell them apart. No word has that letter three times running,
 * a title's blocks are set off by spaces, and the tip of a bar is a glyph.
 */
static bool block_is_letter(const struct encoding *encoding, const u8 *row, int columns, int x)
{
	int first = x, last = x, end = columns - 1;

	while (first > 0 && row[first - 1] == FULL_BLOCK)
		first--;
	while (last < end && row[last + 1] == FULL_BLOCK)
		last++;

	if (!is_non_latin_letter(encoding->ucs[FULL_BLOCK]) || last - first >= 2 ||
	    (last < end && row[last + 1] < GLYPHS))
		return false;

	/* я is a word by itself. */
	if (first == last && encoding->ucs[FULL_BLOCK] == U'я')
		return has_letter(encoding, row, 0, end);

	return has_letter(encoding, row, max(first - 1, 0), min(last + 1, end));
}

/* The character in cell @x of a @row of the client's bytes. */
u32 encoding_read(const struct encoding *encoding, const u8 *row, int columns, int x)
{
	if (row[x] == FULL_BLOCK && !block_is_letter(encoding, row, columns, x))
		return U'█';

	return encoding->ucs[row[x]];
}

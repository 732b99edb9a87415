/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * What each character ROM holds, and what to show for a character it lacks.
 */
#ifndef AUXLCD_CHARSET_H
#define AUXLCD_CHARSET_H

#include "../base.h"

#define AUXLCD_GLYPH_ROWS	8
#define AUXLCD_REPLACEMENT	0xfffd
#define AUXLCD_MAX_SPELLING	5

enum auxlcd_charset {
	AUXLCD_RAW,		/* no ROM is named: bytes are ROM codes */
	AUXLCD_ROM_A00,
	AUXLCD_ROM_A02,
	AUXLCD_ROM_CYRILLIC,
	AUXLCD_ROM_ST7032,
	AUXLCD_CHARSETS
};

/* As written in the device tree and sysfs: "raw", "a00" and so on. */
extern const char *const auxlcd_charset_names[AUXLCD_CHARSETS];

/* In all that follows, @rom is never AUXLCD_RAW, and @ucs is a code point. */

/**
 * auxlcd_rom_encode() - find a character, or one that looks the same, in a ROM
 * @rom: the ROM
 * @ucs: the character
 *
 * Return: its code, which is 0x10 or more, or -ENOENT.
 */
int auxlcd_rom_encode(enum auxlcd_charset rom, u32 ucs);

/**
 * auxlcd_rom_decode() - name the character that a ROM code shows
 * @rom: the ROM
 * @code: the code
 *
 * Return: @code itself below 0x10, where CGRAM is; a space for an empty glyph;
 * AUXLCD_REPLACEMENT if no single code point fits.
 */
u32 auxlcd_rom_decode(enum auxlcd_charset rom, u8 code);

/**
 * auxlcd_font_glyph() - draw a character to match the ROM's own letters
 * @rom: the ROM, which sets the baseline
 * @ucs: the character
 * @rows: receives the dots, top row first, in bits 4 to 0
 *
 * Return: false, with @rows untouched, if the font lacks it.
 */
bool auxlcd_font_glyph(enum auxlcd_charset rom, u32 ucs, u8 rows[AUXLCD_GLYPH_ROWS]);

bool auxlcd_font_has(u32 ucs);

/**
 * auxlcd_plain() - the nearest thing in a ROM to a character that it lacks
 * @rom: the ROM
 * @ucs: the character
 *
 * Return: a character that auxlcd_rom_encode() accepts; '?' as a last resort.
 */
u32 auxlcd_plain(enum auxlcd_charset rom, u32 ucs);

/* Whether that is the same letter: without its accent, or as a capital. */
bool auxlcd_plain_is_good(enum auxlcd_charset rom, u32 ucs);

/* Whether, beside a digit, it would seem to be a part of the number. */
bool auxlcd_plain_misleads(enum auxlcd_charset rom, u32 ucs);

/* The letter without its last accent or its stroke, or 0 if it has none. */
u32 auxlcd_unaccented(u32 ucs);

/* The other case of a Cyrillic letter, whose small letters are mostly small capitals; or 0. */
static inline u32 auxlcd_other_case(u32 ucs)
{
	if (ucs >= 0x410 && ucs < 0x450)
		return ucs < 0x430 ? ucs + 0x20 : ucs - 0x20;

	return 0;
}

static inline bool auxlcd_is_digit(u32 ucs)
{
	return ucs >= '0' && ucs <= '9';
}

/**
 * auxlcd_spell() - give a character's spelling: the characters, one a cell, that show it
 * @rom: the ROM
 * @prev: the code point before, or 0
 * @ucs: the character
 * @parts: receives the spelling; usually @ucs alone
 *
 * A character that cannot be shown is replaced by its Unicode compatibility form, such as
 * "kg" for U+338F, or by the same letter with only those accents that can be shown. If a
 * replacement would run two numbers together, a space is put first: "1" and U+2155 give "1
 * 1/5", and not "11/5".
 *
 * Return: how many: 0 for combining marks, joiners, variation selectors, the
 * byte order mark and C1 controls. In a ROM that has kana, a sound mark takes a
 * cell even if it is a combining one, and a voiced kana takes 2.
 */
unsigned int auxlcd_spell(enum auxlcd_charset rom, u32 prev, u32 ucs,
			  u32 parts[AUXLCD_MAX_SPELLING]);

/* How many cells a terminal gives the character, as glibc's wcwidth() counts: 0, 1 or 2. */
unsigned int auxlcd_width(u32 ucs);

/**
 * auxlcd_compose() - join a letter and a combining mark
 * @base: the letter
 * @mark: the mark
 *
 * Return: the precomposed character. If there is none that we can show, 0; or
 * AUXLCD_REPLACEMENT if @mark is the stroke that negates a sign.
 */
u32 auxlcd_compose(u32 base, u32 mark);

/**
 * auxlcd_joins() - tell whether two code points are parts of one emoji
 * @prev: the code point before
 * @ucs: this one
 *
 * The second half of a flag, and a pictograph after a zero-width joiner, share
 * the cell of what went before. After a true result, pass 0 as the next @prev.
 *
 * Return: true if @ucs takes no cell of its own.
 */
bool auxlcd_joins(u32 prev, u32 ucs);

/*
 * As auxlcd_spell(), for the next character of a text; a later part of an emoji takes no
 * cell. @prev is 0 at the start of the text, and is updated for the next call.
 */
static inline unsigned int auxlcd_spell_next(enum auxlcd_charset rom, u32 *prev, u32 ucs,
					     u32 parts[AUXLCD_MAX_SPELLING])
{
	u32 before = *prev;

	if (auxlcd_joins(before, ucs)) {
		*prev = 0;
		return 0;
	}
	*prev = ucs;

	return auxlcd_spell(rom, before, ucs, parts);
}

#endif /* AUXLCD_CHARSET_H */

// SPDX-License-Identifier: GPL-2.0-only
/*
 * A writer's text, from bytes to cells: UTF-8 where it is valid, and else ROM codes.
 */

#include "decode.h"

#define SHIFT_OUT	0x0e
#define SHIFT_IN	0x0f

bool auxlcd_speaks_utf8(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen)
{
	return screen->charset != AUXLCD_RAW && !terminal->raw;
}

/* SI and SO select a terminal's charset, and "tput sgr0" sends one. */
bool auxlcd_is_text(const struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
		    u8 byte)
{
	return (byte != SHIFT_IN && byte != SHIFT_OUT) || !auxlcd_speaks_utf8(terminal, screen);
}

static void put_code(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u8 code)
{
	int cell = auxlcd_cursor_take(&terminal->cursor, screen, code == ' ');

	if (cell >= 0)
		auxlcd_screen_put_code(screen, cell, code);
	terminal->letter = 0;
	terminal->previous = 0;
}

static void put_mark(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 mark)
{
	u32 composed;

	if (!terminal->letter || screen->cells[terminal->letter_cell].ucs != terminal->letter)
		return;

	composed = auxlcd_compose(terminal->letter, mark);
	if (composed) {
		auxlcd_screen_put_char(screen, terminal->letter_cell, composed);
		terminal->letter = composed;
	}
}

static void put_char(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 ucs)
{
	u32 parts[AUXLCD_MAX_SPELLING], previous = terminal->previous;
	bool joins = auxlcd_joins(previous, ucs);
	unsigned int i, count;

	terminal->previous = joins ? 0 : ucs;
	if (joins)
		return;

	count = auxlcd_spell(screen->charset, previous, ucs, parts);
	if (!count)
		put_mark(terminal, screen, ucs);

	for (i = 0; i < count; i++) {
		bool space = auxlcd_rom_encode(screen->charset, parts[i]) == ' ';
		int cell = auxlcd_cursor_take(&terminal->cursor, screen, space);

		terminal->letter = 0;
		if (cell < 0)
			continue;
		auxlcd_screen_put_char(screen, cell, parts[i]);
		terminal->letter = parts[i];
		terminal->letter_cell = cell;
	}
}

/* The bytes that looked like the start of a character were ROM codes after all. */
void auxlcd_give_up_utf8(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < terminal->utf8.length; i++)
		put_code(terminal, screen, terminal->utf8.bytes[i]);
	terminal->utf8.length = 0;
	if (auxlcd_speaks_utf8(terminal, screen))
		screen->events |= AUXLCD_EVENT_NOT_UTF8;
}

/* Latin text in UTF-16 has a zero in every other byte; here that would be a user's glyph 0. */
static bool looks_like_utf16(const struct auxlcd_terminal *terminal,
			     const struct auxlcd_screen *screen)
{
	return (terminal->zeros & 0x3f) == 0x15 && !(screen->glyphs.defined & BIT(0));
}

void auxlcd_put_text(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u8 byte)
{
	u32 ucs;

	terminal->zeros = terminal->zeros << 1 | (byte ? 0 : 1);

	if (!auxlcd_speaks_utf8(terminal, screen)) {
		put_code(terminal, screen, byte);
	} else if (byte >= ' ' && byte <= '~') {
		put_char(terminal, screen, byte);
	} else if (auxlcd_utf8_accepts(&terminal->utf8, byte)) {
		if (auxlcd_utf8_add(&terminal->utf8, byte, &ucs))
			put_char(terminal, screen, ucs);
	} else if (auxlcd_is_text(terminal, screen, byte)) {
		put_code(terminal, screen, byte);
		if (byte >= 0x80 || looks_like_utf16(terminal, screen))
			screen->events |= AUXLCD_EVENT_NOT_UTF8;
	}
}

/*
 * A write can end in what may be half a character or may be ROM codes, and the
 * next write may never come. Show them as codes, in a way that can be undone.
 * A scroll cannot, and the character may take no cell, so that has to wait.
 */
void auxlcd_show_stopgaps(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	unsigned int i;

	for (i = 0; i < terminal->utf8.length; i++) {
		int cell = auxlcd_cursor_foresee(&terminal->cursor, screen, i);

		if (cell < 0)
			break;
		terminal->stopgap_cells[i] = cell;
		terminal->covered[i] = screen->cells[cell];
		auxlcd_screen_put_code(screen, cell, terminal->utf8.bytes[i]);
		screen->cells[cell].kind = AUXLCD_CELL_STOPGAP;
	}
	terminal->stopgaps = i;
}

/* Returns how many were still there, not overwritten by another writer. */
unsigned int auxlcd_remove_stopgaps(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen)
{
	unsigned int i, removed = 0;

	for (i = 0; i < terminal->stopgaps; i++) {
		u8 cell = terminal->stopgap_cells[i];

		if (screen->cells[cell].kind == AUXLCD_CELL_STOPGAP) {
			auxlcd_screen_put_back(screen, cell, terminal->covered[i]);
			removed++;
		}
	}
	terminal->stopgaps = 0;

	return removed;
}

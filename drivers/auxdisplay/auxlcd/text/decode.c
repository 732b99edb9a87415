// SPDX-License-Identifier: GPL-2.0-only
/*
 * A writer's text, from bytes to cells: UTF-8 where it is valid, and else ROM codes.
 */

#include "steps.h"

/* DEC's special graphics from '_' on, but with the board of squares that curses means by 'h' */
static const u16 line_drawing[] = {
	0x0020, 0x25c6, 0x2592, 0x2409, 0x240c, 0x240d, 0x240a, 0x00b0,
	0x00b1, 0x2592, 0x240b, 0x2518, 0x2510, 0x250c, 0x2514, 0x253c,
	0x23ba, 0x23bb, 0x2500, 0x23bc, 0x23bd, 0x251c, 0x2524, 0x2534,
	0x252c, 0x2502, 0x2264, 0x2265, 0x03c0, 0x2260, 0x00a3, 0x00b7,
};

/* What @symbol means in the writer's character set */
static u32 translate(const struct auxlcd_terminal *terminal, u32 symbol)
{
	static const char extras[] = "+,-.0";
	static const u16 arrows_and_block[] = { 0x2192, 0x2190, 0x2191, 0x2193, 0x2588 };
	u8 modes = terminal->curses.modes;
	u32 ascii = auxlcd_value_of(symbol);
	const char *extra;

	if (!(modes & (modes & AUXLCD_MODE_G1 ? AUXLCD_MODE_G1_LINES : AUXLCD_MODE_G0_LINES)) ||
	    ascii <= ' ' || ascii > '~')
		return symbol;
	if (ascii >= '_')
		return line_drawing[ascii - '_'];

	/* The Linux console, screen and tmux have five more, and draw with the second set. */
	extra = modes & AUXLCD_MODE_G1 ? strchr(extras, (int)ascii) : NULL;

	return extra ? arrows_and_block[extra - extras] : symbol;
}

/* Write a symbol that takes one cell. */
void auxlcd_put_cell(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 symbol)
{
	bool space = symbol < 0x80 || auxlcd_is_code(symbol) ? (u8)symbol == ' ' :
		     auxlcd_screen_encode(screen, symbol) == ' ';
	int cell = terminal->parser.full_screen ? auxlcd_region_take(terminal, screen) :
		   auxlcd_cursor_take(&terminal->cursor, screen, space);

	terminal->curses.repeatable = symbol;
	terminal->letter.symbol = 0;
	if (cell < 0)
		return;

	if (terminal->curses.modes & AUXLCD_MODE_INSERT)
		auxlcd_region_insert(terminal, screen,
				     cell - screen->geometry.first[terminal->cursor.y], 1);
	auxlcd_screen_put(screen, cell, symbol);
	terminal->letter = screen->cells[cell];
	terminal->letter_cell = cell;
}

/* The mark is dropped if another writer has since changed the letter's cell. */
static void put_mark(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 mark)
{
	const struct auxlcd_cell *cell = &screen->cells[terminal->letter_cell];
	u32 composed = auxlcd_compose(terminal->letter.symbol, mark);

	if (!composed || !auxlcd_is_unchanged(*cell, terminal->letter))
		return;

	auxlcd_screen_put(screen, terminal->letter_cell, composed);
	terminal->letter = *cell;
}

/*
 * Write a character for a full-screen program, in exactly as many cells as a terminal gives
 * it, since the program has counted them so. Its spelling, the characters that stand in for
 * it, is used only if that fits.
 */
static void put_counted(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 ucs)
{
	unsigned int i, count, width = auxlcd_width(ucs);
	u32 parts[AUXLCD_MAX_SPELLING];

	count = auxlcd_spell(screen->rom, 0, ucs, parts);
	if (!width)
		put_mark(terminal, screen, ucs);

	/*
	 * Store the character itself if its spelling is too long. Also store a subscript
	 * digit itself, and not the plain digit, so that rendering can keep it apart from a
	 * digit beside it.
	 */
	if (count > width || (width == 1 && count == 1 && auxlcd_is_digit(parts[0]))) {
		parts[0] = ucs;
		count = 1;
	}

	/* A wide character is not divided between two rows. */
	if (width > 1 && terminal->cursor.x == auxlcd_region(terminal, screen).right - 1)
		auxlcd_put_cell(terminal, screen, ' ');

	for (i = 0; i < width; i++)
		auxlcd_put_cell(terminal, screen, i < count ? parts[i] : ' ');
}

/* Write a code, or a character in as many cells as its spelling takes. */
void auxlcd_put_symbol(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen, u32 symbol)
{
	u32 parts[AUXLCD_MAX_SPELLING], previous = terminal->previous;
	unsigned int i, count;

	symbol = translate(terminal, symbol);
	terminal->previous = 0;
	if (auxlcd_is_code(symbol)) {
		auxlcd_put_cell(terminal, screen, symbol);
		return;
	}
	if (terminal->parser.full_screen) {
		put_counted(terminal, screen, symbol);
		return;
	}

	count = auxlcd_spell_next(screen->rom, &previous, symbol, parts);
	terminal->previous = previous;
	if (!count)
		put_mark(terminal, screen, symbol);
	for (i = 0; i < count; i++)
		auxlcd_put_cell(terminal, screen, parts[i]);
}

static bool is_ascii_text(u32 symbol)
{
	return symbol >= ' ' && symbol <= '~';
}

/*
 * A short cut for the usual case, a run of ASCII within a row. If the writer's last action
 * wrote an ASCII character, this writes the ASCII characters at the start of @bytes, except
 * the last of them, and returns how many it wrote. The first and the last of a run thus
 * take the usual path, which keeps the writer's state right.
 */
size_t auxlcd_put_run(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		      const u8 *bytes, size_t count)
{
	struct auxlcd_cursor *cursor = &terminal->cursor;
	size_t done = 0;
	u32 kind;

	if (!is_ascii_text(auxlcd_value_of(terminal->letter.symbol)) || terminal->previous > '~' ||
	    terminal->parser.state || terminal->utf8.length)
		return 0;
	if (terminal->curses.modes || terminal->parser.full_screen || screen->leftward ||
	    screen->shift_on_write)
		return 0;
	if (cursor->parked || cursor->x < 0 || cursor->y >= screen->geometry.rows)
		return 0;

	kind = auxlcd_speaks_utf8(terminal, screen) ? 0 : AUXLCD_CODE;
	while (done + 1 < count && cursor->x + 1 < screen->geometry.columns &&
	       is_ascii_text(bytes[done]) && is_ascii_text(bytes[done + 1])) {
		auxlcd_screen_put(screen, screen->geometry.first[cursor->y] + cursor->x++,
				  kind | bytes[done++]);
		terminal->zeros <<= 1;
	}

	return done;
}

/* Latin text in UTF-16 has a zero in every other byte; here that would be a user's glyph 0. */
static bool looks_like_utf16(const struct auxlcd_terminal *terminal,
			     const struct auxlcd_screen *screen)
{
	return (terminal->zeros & 0x3f) == 0x15 && !(screen->glyphs.defined & BIT(0));
}

/* Turn an action for a byte of text into what the byte means. False if it means nothing yet. */
bool auxlcd_decode(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
		   struct auxlcd_action *action)
{
	u8 byte = action->code;

	terminal->zeros = terminal->zeros << 1 | (byte ? 0 : 1);
	action->verb = AUXLCD_DO_SYMBOL;
	action->symbol = AUXLCD_CODE | byte;

	if (!auxlcd_speaks_utf8(terminal, screen))
		return true;
	if (auxlcd_utf8_accepts(&terminal->utf8, byte))
		return auxlcd_utf8_add(&terminal->utf8, byte, &action->symbol);

	if (is_ascii_text(byte))
		action->symbol = byte;
	else if (auxlcd_is_shift(terminal, screen, byte))
		auxlcd_act_mode(action, AUXLCD_MODE_G1, byte == AUXLCD_SO);
	else if (byte >= 0x80 || looks_like_utf16(terminal, screen))
		screen->events |= AUXLCD_EVENT_NOT_UTF8;

	return true;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * A view is the screen's text as one frame shows it. All that is on the glass but not in
 * the screen exists only here: stand-ins, glyph slots lent to characters that the ROM
 * lacks, old rows that new text has yet to reach, and the bytes of characters that are not
 * yet complete.
 *
 * To make the next view, call auxlcd_view_take() on the last one, then
 * auxlcd_terminal_preview() for each writer, then a function of render.h.
 */
#ifndef AUXLCD_VIEW_H
#define AUXLCD_VIEW_H

#include "screen.h"

/**
 * struct auxlcd_loans - the glyph slots that draw characters which the ROM lacks
 * @chars: the character in each slot, or 0; it stays until the slot is needed
 * @in_use: the slots whose character is in the view, as a mask
 * @clears: the screen's count of clears when they were lent
 */
struct auxlcd_loans {
	u32 chars[AUXLCD_SLOTS];
	u8 in_use;
	u32 clears;
};

/**
 * struct auxlcd_view - what is shown; all zeroes is the view before the first
 * @symbols: for each cell
 * @loans: which characters are drawn in glyph slots
 * @at_rest: it has been taken, and the display was not shifted then
 * @has_old_text: some rows still show text that has been cleared from the screen
 */
struct auxlcd_view {
	u16 symbols[AUXLCD_CELLS];
	struct auxlcd_loans loans;
	bool at_rest;
	bool has_old_text;
};

/* view.c */
void auxlcd_view_take(struct auxlcd_view *view, const struct auxlcd_screen *screen, u8 old_rows);

/* loans.c */
void auxlcd_view_settle(struct auxlcd_view *view, const struct auxlcd_screen *screen,
			u8 codes[AUXLCD_CELLS]);
u32 auxlcd_view_shows(const struct auxlcd_view *view, const struct auxlcd_screen *screen,
		      const u8 codes[AUXLCD_CELLS], u8 cell);
u8 auxlcd_view_lent(const struct auxlcd_view *view, const struct auxlcd_screen *screen);

#endif /* AUXLCD_VIEW_H */

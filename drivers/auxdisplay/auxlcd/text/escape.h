/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * The escape parser: bytes in, actions out.
 */
#ifndef AUXLCD_ESCAPE_H
#define AUXLCD_ESCAPE_H

#include "../base.h"

#define AUXLCD_SO		0x0e
#define AUXLCD_SI		0x0f
#define AUXLCD_ESC		0x1b
#define AUXLCD_TALL_ROWS	11
#define AUXLCD_UNCHANGED	(-1)

enum auxlcd_verb {
	AUXLCD_DO_TEXT,		/* @code is a byte of text, for the decoder */
	AUXLCD_DO_SYMBOL,	/* from the decoder: write @symbol */
	AUXLCD_DO_BACKSPACE,
	AUXLCD_DO_NEWLINE,
	AUXLCD_DO_RETURN,
	AUXLCD_DO_CLEAR,	/* @code is a form feed, or else 0 */
	AUXLCD_DO_RESET,
	AUXLCD_DO_SAVE,		/* the cursor */
	AUXLCD_DO_RESTORE,
	AUXLCD_DO_GOTO,		/* to @x and @y; either may be AUXLCD_UNCHANGED */
	AUXLCD_DO_MOVE,		/* by @x and @y, stopping at the edges */
	AUXLCD_DO_ERASE_ROW,	/* @code is an enum auxlcd_extent */
	AUXLCD_DO_ERASE_SCREEN,	/* likewise */
	AUXLCD_DO_LETTER,	/* @code is the letter after ESC [ L */
	AUXLCD_DO_DEFINE,	/* glyph @code starts with the @count bytes of @rows */
	AUXLCD_DO_RELEASE,	/* glyph @code is no longer the user's */
	AUXLCD_DO_RAW,
	AUXLCD_DO_UTF8,

	/*
	 * curses.c carries the rest out. Unless it says otherwise, @x is a count.
	 * Those up to AUXLCD_DO_TAB edit text or move the cursor; message.c relies on that.
	 */
	AUXLCD_DO_INSERT_CHARS,	/* delete, if @x is negative */
	AUXLCD_DO_ERASE_CHARS,
	AUXLCD_DO_REPEAT,
	AUXLCD_DO_INSERT_ROWS,	/* delete, if @x is negative */
	AUXLCD_DO_SCROLL,	/* down; up, if @x is negative */
	AUXLCD_DO_INDEX,	/* one row down if @y is 1, or up if -1; to its start if @x is 1 */
	AUXLCD_DO_TAB,		/* back, if @x is negative */
	AUXLCD_DO_REGION,	/* the rows @x to @y, counted from 1; 0 for no limit */
	AUXLCD_DO_MARGINS,	/* the same for columns */
	AUXLCD_DO_SET_TAB,
	AUXLCD_DO_CLEAR_TABS,
	AUXLCD_DO_MODES,	/* set the AUXLCD_MODE_* bits in @x, and reset those in @y */
	AUXLCD_DO_SOFT_RESET,
};

#define AUXLCD_MODE_CURSOR	BIT(0)
#define AUXLCD_MODE_ALTERNATE	BIT(1)	/* the alternate screen */
#define AUXLCD_MODE_INSERT	BIT(2)
#define AUXLCD_MODE_NO_WRAP	BIT(3)
#define AUXLCD_MODE_MARGINS	BIT(4)	/* left and right margins may be set */
#define AUXLCD_MODE_G0_LINES	BIT(5)	/* the first character set is the line-drawing one */
#define AUXLCD_MODE_G1_LINES	BIT(6)	/* the second is */
#define AUXLCD_MODE_G1		BIT(7)	/* the second is in use */

/* Numbered as in ECMA-48's EL and ED. */
enum auxlcd_extent {
	AUXLCD_FROM_CURSOR,
	AUXLCD_TO_CURSOR,
	AUXLCD_WHOLE,
};

struct auxlcd_action {
	enum auxlcd_verb verb;
	int x;
	int y;
	u32 symbol;
	u8 code;
	u8 count;
	u8 rows[AUXLCD_TALL_ROWS];
};

/**
 * struct auxlcd_parser - all zeroes is a parser outside any sequence
 * @full_screen: control characters and ESC [ L mean what they do to a terminal
 * @state: which kind of sequence it is in
 * @length: how many bytes of that it has had
 * @body: the first of them
 */
struct auxlcd_parser {
	bool full_screen;
	u8 state;
	u16 length;
	u8 body[64];
};

bool auxlcd_parse(struct auxlcd_parser *parser, u8 byte, struct auxlcd_action *action);

/* csi.c, for the parser */
int auxlcd_parse_number(const u8 **text);
bool auxlcd_parse_csi(const u8 *text, u8 final, struct auxlcd_action *action);

/* These fill in an action, and return true. */
static inline bool auxlcd_act(struct auxlcd_action *action, enum auxlcd_verb verb, u8 code)
{
	action->verb = verb;
	action->code = code;

	return true;
}

static inline bool auxlcd_act_at(struct auxlcd_action *action, enum auxlcd_verb verb, int x, int y)
{
	action->x = x;
	action->y = y;

	return auxlcd_act(action, verb, 0);
}

static inline bool auxlcd_act_mode(struct auxlcd_action *action, int modes, bool on)
{
	return auxlcd_act_at(action, AUXLCD_DO_MODES, on ? modes : 0, on ? 0 : modes);
}

#endif /* AUXLCD_ESCAPE_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One writer's way onto the screen: its parser, its decoder and its cursor.
 */
#ifndef AUXLCD_TERMINAL_H
#define AUXLCD_TERMINAL_H

#include "cursor.h"
#include "utf8.h"
#include "view.h"

/* How a file was opened. These matter only in message mode. */
#define AUXLCD_APPEND		BIT(0)
#define AUXLCD_TRUNCATE		BIT(1)

/*
 * In message mode, what a newly opened file writes is a "message", which replaces the
 * screen. This is how far a writer has got with starting one.
 */
enum auxlcd_stage {
	AUXLCD_UNDER_WAY,	/* past it, or not writing a message at all */
	AUXLCD_FRESH,		/* text or a clear will replace the screen */
	AUXLCD_PLACED,		/* it has moved its cursor, so only a clear will */
};

/**
 * struct auxlcd_curses - a writer's state as a terminal; all zeroes after a reset
 * @modes: AUXLCD_MODE_* bits. While AUXLCD_MODE_ALTERNATE is set, leaving the
 *	alternate screen brings @behind back
 * @wide: the program takes the terminal to be wider than the display
 * @rows: how many rows the program takes the terminal to have, if more than the
 *	display
 * @margins: the scrolling region; its right and bottom are 0 for no limit
 * @own_tabs: the tab stops are those of @tabs, and not every eighth column
 * @tabs: a bit for each column
 * @repeatable: the last symbol written, or 0
 * @behind: the text that the alternate screen has covered
 * @has_run: the writer has been treated as a full-screen program at some time
 * @cursor_before: the screen's cursor when that last began
 * @marks_before: the screen's HD_CONTROL_MARKS when that first began
 */
struct auxlcd_curses {
	u8 modes;
	bool wide;
	int rows;
	struct auxlcd_area margins;
	bool own_tabs;
	u8 tabs[AUXLCD_MAX_COLUMNS / 8];
	u32 repeatable;
	u16 behind[AUXLCD_MAX_VISIBLE];
	bool has_run;
	struct auxlcd_cursor cursor_before;
	u8 marks_before;
};

/**
 * struct auxlcd_terminal - the state of one open file, which only that file changes
 * @flags: AUXLCD_APPEND, and AUXLCD_TRUNCATE until it has sent something
 * @parser: the escape sequence in progress
 * @utf8: the character in progress
 * @covered: copies of the screen's cells over which the bytes in @utf8 are shown, to
 *	tell whether others write to those cells
 * @interrupted: other writers have changed the screen since that character began
 * @overtaken: they have overwritten or removed those cells, so the character will be
 *	dropped
 * @cursor: where this writer is
 * @saved: where it asked to come back to
 * @saved_scrolls: the screen's count of scrolls at that time
 * @seen: the screen's counts after this writer's last write
 * @stage: how far it has got with starting a message
 * @after_setting: @stage is AUXLCD_FRESH, and the last action only set something, such
 *	as the backlight; a newline that comes next is ignored
 * @replaced_at: the screen's count of clears after this writer replaced it, or 0
 * @leftward: this writer has itself asked for right-to-left text
 * @shift_on_write: it has itself asked for the display to shift with each character
 * @zeros: which of the last bytes of text were zero, the last in bit 0
 * @raw: this writer sends ROM codes, even if the screen has a ROM
 * @previous: the last code point written, which can change how the next is shown
 * @letter: the cell that a combining mark would join, as it was written; or zeroes
 * @letter_cell: where that is
 * @curses: the state for the sequences that curses sends
 */
struct auxlcd_terminal {
	u8 flags;
	struct auxlcd_parser parser;
	struct auxlcd_utf8 utf8;
	struct auxlcd_cell covered[AUXLCD_UTF8_MAX];
	bool interrupted;
	bool overtaken;
	struct auxlcd_cursor cursor;
	struct auxlcd_cursor saved;
	u32 saved_scrolls;
	struct auxlcd_counts seen;
	enum auxlcd_stage stage;
	bool after_setting;
	u32 replaced_at;
	bool leftward;
	bool shift_on_write;
	u8 zeros;
	bool raw;
	u32 previous;
	struct auxlcd_cell letter;
	u8 letter_cell;
	struct auxlcd_curses curses;
};

void auxlcd_terminal_open(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
			  u8 flags);
bool auxlcd_terminal_starts_over(const struct auxlcd_terminal *terminal,
				 const struct auxlcd_screen *screen, const u8 *bytes, size_t count);
void auxlcd_terminal_write(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			   const u8 *bytes, size_t count);
void auxlcd_terminal_preview(const struct auxlcd_terminal *terminal,
			     const struct auxlcd_screen *screen, struct auxlcd_view *view);
void auxlcd_terminal_sync(const struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);
bool auxlcd_terminal_rewind(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);
void auxlcd_terminal_close(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);
void auxlcd_terminal_print(struct auxlcd_screen *screen, const char *text);

#endif /* AUXLCD_TERMINAL_H */

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * One writer's way onto the screen: its parser, its decoder and its cursor.
 */
#ifndef AUXLCD_TERMINAL_H
#define AUXLCD_TERMINAL_H

#include "cursor.h"
#include "utf8.h"

/**
 * struct auxlcd_terminal - the state of one open file
 * @parser: the escape sequence in progress
 * @utf8: the character in progress
 * @cursor: where this writer is
 * @saved: where it asked to come back to
 * @saved_scrolls: the screen's count of scrolls at that time
 * @fresh: it is a message that has neither placed the cursor nor written yet
 * @after_setting: and its last action was a setting
 * @zeros: which of the last bytes of text were zero, the last in bit 0
 * @raw: this writer sends ROM codes, even if the screen has a ROM
 * @previous: the code point before, on which the spelling of the next can depend
 * @letter: the character that a combining mark would join, or 0
 * @letter_cell: where that is
 * @stopgaps: how many bytes of @utf8 are being shown as ROM codes
 * @stopgap_cells: where
 * @covered: what those cells held
 */
struct auxlcd_terminal {
	struct auxlcd_parser parser;
	struct auxlcd_utf8 utf8;
	struct auxlcd_cursor cursor;
	struct auxlcd_cursor saved;
	u32 saved_scrolls;
	bool fresh;
	bool after_setting;
	u8 zeros;
	bool raw;
	u32 previous;
	u32 letter;
	u8 letter_cell;
	u8 stopgaps;
	u8 stopgap_cells[AUXLCD_UTF8_MAX];
	struct auxlcd_cell covered[AUXLCD_UTF8_MAX];
};

void auxlcd_terminal_open(struct auxlcd_terminal *terminal, const struct auxlcd_screen *screen,
			  bool append);
bool auxlcd_terminal_starts_over(const struct auxlcd_terminal *terminal,
				 const struct auxlcd_screen *screen, const u8 *bytes, size_t count);
void auxlcd_terminal_write(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen,
			   const u8 *bytes, size_t count);
void auxlcd_terminal_close(struct auxlcd_terminal *terminal, struct auxlcd_screen *screen);
void auxlcd_terminal_print(struct auxlcd_screen *screen, const char *text);

#endif /* AUXLCD_TERMINAL_H */
